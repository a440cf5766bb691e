"""Names as rules write them: speed, support1.reaction, shaft[k-1].torque, stage[:].ratio."""

import ast
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from mechwise.errors import KnowledgeError
from mechwise.text import say

_NUMBERED = re.compile(r"(.*?)(\d+)")
# Words such as `pass` and `class` are good names for parts and facts. Quoted text is skipped.
_RESERVED = re.compile(r"""'[^']*'|"[^"]*"|\b(pass|class|yield|return|break|global|from|as|with|try|raise|lambda)\b""")
_TO_FULL_WIDTH = 0xFEE0
_NUMBER_OF_PART = re.compile(r"\d+(?=\.)")


class Segment(NamedTuple):
    part: str
    #: None for the current one (or a single part), a number, an index expression or a slice.
    number: int | ast.expr | None = None


class Reference(NamedTuple):
    path: tuple[Segment, ...]
    fact: str
    written: str

    @property
    def pattern(self) -> str:
        """The name without numbers, as facts.yaml declares it."""
        return ".".join([*(segment.part for segment in self.path), self.fact]) if self.path else self.fact

    @property
    def is_list(self) -> bool:
        return ":" in self.written


def pattern_of(name: str) -> str:
    """stage2.module -> stage.module"""
    return _NUMBER_OF_PART.sub("", name)


def _widened(match: re.Match[str]) -> str:
    """Python reads a full-width letter as the plain one, but only after it has looked for its reserved words."""
    return chr(ord(match[1][0]) + _TO_FULL_WIDTH) + match[1][1:] if match[1] else match[0]


def parse_python(written: str) -> ast.expr:
    try:
        return ast.parse(_RESERVED.sub(_widened, written.strip().replace("\n", " ")), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise KnowledgeError(say("cannot read the expression `{text}`.", text=written)) from None


def parse_reference(written: str) -> Reference:
    if written.isidentifier():
        return Reference((), written, written)
    return _parse_dotted(written)


@lru_cache(maxsize=4096)
def _parse_dotted(written: str) -> Reference:
    return reference_of(parse_python(written))


def reference_of(node: ast.expr) -> Reference:
    if isinstance(node, ast.Name):
        return Reference((), node.id, node.id)
    if isinstance(node, ast.Attribute):
        return Reference(_path_of(node.value), node.attr, ast.unparse(node))
    raise KnowledgeError(say("`{text}` is not the name of a fact.", text=ast.unparse(node)))


def parse_path(written: str) -> tuple[Segment, ...]:
    return _path_of(parse_python(written))


def _path_of(node: ast.expr) -> tuple[Segment, ...]:
    index: int | ast.expr | None = None
    if isinstance(node, ast.Subscript):
        index, node = node.slice, node.value
    if not isinstance(node, ast.Name | ast.Attribute):
        raise KnowledgeError(say("`{text}` is not the name of a part.", text=ast.unparse(node)))
    before, part = ((), node.id) if isinstance(node, ast.Name) else (_path_of(node.value), node.attr)
    if numbered := _NUMBERED.fullmatch(part):
        part, index = numbered[1], int(numbered[2])
    return (*before, Segment(part, index))


def index_value(node: ast.expr, names: Mapping[str, Any]) -> int:
    """Whole-number arithmetic on k, last and structural facts."""
    match node:
        case ast.Constant(value=int(number)):
            return number
        case ast.Name(id=name) if name in names:
            return int(names[name])
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub() | ast.Mult() as operator, right=right):
            a, b = index_value(left, names), index_value(right, names)
            return a + b if isinstance(operator, ast.Add) else a - b if isinstance(operator, ast.Sub) else a * b
    raise KnowledgeError(
        say("the index `{text}` may use only k, last, structural facts, + - and *.", text=ast.unparse(node))
    )
