"""Expressions of rules, parsed into a whitelisted tree of tuples. Nothing a rule says is run as Python.

Nodes: (const, value), (slot, index), (list, *items), (op, sign, a, b), (neg, a), (call, name, *arguments),
(item, list, position), (compare, signs, *operands), (and, *parts), (or, *parts), (not, a), (known, slot node),
(column, table, column, values).
"""

import ast
import math
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase
from itertools import takewhile
from typing import Any, Literal, NamedTuple

from mechwise.engine.knowledge.references import Reference, parse_python, reference_of
from mechwise.errors import KnowledgeError
from mechwise.text import say

Tree = tuple[Any, ...]
LONGEST = 1000
DEEPEST = 50
OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.Mod: "%", ast.FloorDiv: "//"}
COMPARISONS = {
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip
CONSTANTS = {"true": True, "false": False}


def _round_to(rounding: Callable[[float], float]) -> Callable[..., float]:
    return lambda number, step=1: round(rounding(number / step) * step, 10)


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "abs": abs,
    "min": min,
    "max": max,
    "sum": sum,
    "len": len,
    "prod": math.prod,
    "sqrt": math.sqrt,
    "round": _round_to(lambda steps: math.floor(steps + 0.5 + 1e-9)),
    "ceil": _round_to(lambda steps: math.ceil(steps - 1e-9)),
    "floor": _round_to(lambda steps: math.floor(steps + 1e-9)),
    "count": lambda items, wanted: sum(item == wanted for item in items),
    "matches": lambda text, *forms: any(fnmatchcase(str(text), form) for form in forms),
    "before": lambda text, mark: str(text).partition(mark)[0],
    "after": lambda text, mark: str(text).rpartition(mark)[2],
    "last_of": lambda text, signs: next((sign for sign in reversed(str(text).upper()) if sign in signs), ""),
    "leading_number": lambda text: int("".join(takewhile(str.isdigit, str(text)))),
}


class Slot(NamedTuple):
    """One thing that a rule reads."""

    kind: Literal["value", "given", "index", "numbered"]
    reference: Reference


class Slots:
    """The things that one rule reads, each once, in the order that they are first met."""

    def __init__(self, columns: Callable[[str, str], tuple[Any, ...]] | None = None) -> None:
        self.all: list[Slot] = []
        self._index: dict[tuple[str, str], int] = {}
        self._columns = columns
        #: Whether known() has been met.
        self.asks_known = False

    def add(self, kind: Any, reference: Reference) -> Tree:
        key = kind, reference.written
        if key not in self._index:
            self._index[key] = len(self.all)
            self.all.append(Slot(kind, reference))
        return "slot", self._index[key]

    def parse(self, written: str) -> Tree:
        if len(written) > LONGEST:
            raise KnowledgeError(say("an expression may have at most {limit} characters.", limit=LONGEST))
        level: list[ast.AST] = [whole := parse_python(written)]
        if len(written) < DEEPEST // 2:
            return self.tree(whole)
        for _ in range(DEEPEST):
            if not (level := [child for node in level for child in ast.iter_child_nodes(node)]):
                return self.tree(whole)
        raise KnowledgeError(say("nested deeper than {limit} levels.", limit=DEEPEST))

    def tree(self, node: ast.expr) -> Tree:
        match node:
            case ast.Constant(value=int() | float() | str() as value):
                return "const", value
            case ast.Name(id=name) if name in CONSTANTS:
                return "const", CONSTANTS[name]
            case ast.Name(id="k" | "last"):
                return self.add("index", reference_of(node))
            case ast.Name() | ast.Attribute():
                return self.add("value", reference_of(node))
            case ast.Subscript(value=items, slice=position) if not isinstance(position, ast.Slice):
                return "item", self.tree(items), self.tree(position)
            case ast.List(elts=items) | ast.Tuple(elts=items):
                return "list", *map(self.tree, items)
            case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int() | float() as value)):
                return "const", -value
            case ast.UnaryOp(op=ast.USub() | ast.Not() as operator, operand=operand):
                return "neg" if isinstance(operator, ast.USub) else "not", self.tree(operand)
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in OPERATORS:
                return "op", OPERATORS[type(operator)], self.tree(left), self.tree(right)
            case ast.BoolOp(op=operator, values=parts):
                return "and" if isinstance(operator, ast.And) else "or", *map(self.tree, parts)
            case ast.Compare(left=left, ops=signs, comparators=rest) if all(type(s) in COMPARISONS for s in signs):
                return "compare", tuple(COMPARISONS[type(sign)] for sign in signs), *map(self.tree, [left, *rest])
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._call(name, arguments)
        raise KnowledgeError(say("`{text}` is not allowed in a rule.", text=ast.unparse(node)))

    def _call(self, name: str, arguments: list[ast.expr]) -> Tree:
        match name, arguments:
            case "given" | "numbered", [argument]:
                return self.add(name, reference_of(argument))
            case "known", [argument]:
                self.asks_known = True
                return "known", self.add("value", reference_of(argument))
            case "column", [ast.Name(id=table), ast.Name(id=column)] if self._columns:
                return "column", table, column, self._columns(table, column)
            case _, [_, *_] if name in FUNCTIONS:
                return "call", name, *map(self.tree, arguments)
        raise KnowledgeError(
            say("there is no function {name}. A calculator stands alone, as the whole value of `set`.", name=name)
        )


def children(tree: Tree) -> Tree:
    if tree[0] in ("const", "slot", "column", "member"):
        return ()
    return tree[2:] if tree[0] in ("op", "call", "compare", "over") else tree[1:]


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    for child in children(tree):
        yield from walk(child)


def slots_in(*trees: Tree | None) -> list[int]:
    found: dict[int, None] = {}
    waiting = [tree for tree in reversed(trees) if tree]
    while waiting:
        if (tree := waiting.pop())[0] == "slot":
            found[tree[1]] = None
        else:
            waiting += children(tree)[::-1]
    return list(found)


def conjuncts(tree: Tree | None) -> list[Tree]:
    if tree is None:
        return []
    return [part for child in tree[1:] for part in conjuncts(child)] if tree[0] == "and" else [tree]


def needed_slots(tree: Tree, outcome: bool = True) -> set[int]:
    """The slots that must have values for a condition to come out this way."""
    if tree[0] == "not":
        return needed_slots(tree[1], not outcome)
    if tree[0] == "known":
        return set(slots_in(tree)) if outcome else set()
    if tree[0] in ("and", "or"):
        parts = [needed_slots(part, outcome) for part in tree[1:]]
        return set.union(*parts) if (tree[0] == "and") == outcome else set.intersection(*parts)
    return set(slots_in(tree))
