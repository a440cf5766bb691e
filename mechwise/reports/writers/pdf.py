"""The document as PDF, through typst. Every text is passed as a string, so none can be taken for markup."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import typst

from mechwise import language
from mechwise.reports import forms
from mechwise.reports.document import Block, Document, Formula, Heading, Inline, Paragraph, Picture, Table
from mechwise.reports.maths import Atom, Fenced, Fraction, Node, Root, Row, Script
from mechwise.text import say

_PAGE = Path(__file__).with_name("page.typ")
_COUNTERS = {forms.SHEET: "sheet-number", forms.SHEETS: "sheet-count"}


def write(document: Document) -> bytes:
    """With typst's own fonts alone, so that the pages are the same on every machine."""
    data: bytes = typst.compile(source(document).encode(), ignore_system_fonts=True)
    return data


def source(document: Document) -> str:
    sheet, stamp = document.title_sheet, document.stamp
    first, later = forms.first_form(stamp), forms.later_form(stamp)
    signatures = _array(_strings(pair) for pair in sheet.signatures)
    contents = _string(str(say("Contents")))
    lines = [
        f"#set document(title: {_string(document.title)})",
        f"#set text(lang: {_string(language.current())})",
        _PAGE.read_text(encoding="utf-8"),
        f"#title-sheet({_strings(sheet.top)}, {_string(sheet.kind)}, {_strings(sheet.middle)}, {signatures}, "
        f"{_strings(sheet.bottom)})",
        f"#page(margin: margins({forms.FIRST_HEIGHT}), background: context if here().page() == 2 "
        f"{{ frame({_form(first)}) }} else {{ frame({_form(later)}) }})"
        f"[#align(center, heading(outlined: false, {contents})) #outline(title: none, depth: 2, indent: 5mm)]",
        f"#set page(margin: margins({forms.LATER_HEIGHT}), background: frame({_form(later)}))",
        *(f"#{call}" for call in _calls(document.blocks)),
        "#metadata(none) <last-sheet>",
        *(f"#{call}" for call in _specifications(document)),
    ]
    return "\n".join(lines)


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _array(items: Iterable[object]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _strings(texts: Iterable[str]) -> str:
    return _array(map(_string, texts))


def _form(cells: list[forms.Cell]) -> str:
    written = (
        _array([*cell[:4], _COUNTERS.get(cell.text) or _string(cell.text), cell.size, str(cell.is_left).lower()])
        for cell in cells
    )
    return f"{forms.height_of(cells)}, {_array(written)}"


def _calls(blocks: list[Block]) -> Iterator[str]:
    previous_role = ""
    for block in blocks:
        match block:
            case Heading(level, number):
                yield f"title({level}, {str(bool(number)).lower()}, {_string(str(block))})"
            case Paragraph(content, role):
                name = "further-legend" if role == previous_role == "legend" else "text-of" if role == "text" else role
                yield f"{name}({_inline(content)})"
            case Formula(lines, number):
                mark = _string(f"({number})") if number else "none"
                yield f"formula({_array(f'${_maths(line)}$.body' for line in lines)}, {mark})"
            case Table():
                yield _table(block)
            case Picture(caption, figure):
                yield f"picture({_string(figure.svg())}, {block.width}, {_string(caption)})"
        previous_role = block.role if isinstance(block, Paragraph) else ""


def _inline(content: Inline) -> str:
    return "[" + "".join(f"#{_string(p)};" if isinstance(p, str) else f"${_maths(p)}$" for p in content) + "]"


def _table(table: Table) -> str:
    cells = (
        f"strong({_inline(cell)})" if place in table.marked else _inline(cell)
        for place, row in enumerate(table.rows)
        for cell in row
    )
    names = table.number, table.caption, str(say("Table {number}, continued", number=table.number))
    shape = _array(table.widths), _array(table.prose), str(table.is_short).lower()
    return f"table-of({', '.join([*map(_string, names), *shape, _array(map(_inline, table.head)), _array(cells)])})"


def _specifications(document: Document) -> Iterator[str]:
    head = _strings(map(str, forms.SPECIFICATION_HEAD))
    shape = ", ".join(map(_array, (forms.SPECIFICATION_WIDTHS, forms.UPRIGHT_COLUMNS, forms.LEFT_COLUMNS)))
    for form, rows in forms.specification_sheets(document):
        cells = (
            f"align(center, underline({_string(cell)}))" if row.is_heading else _string(cell)
            for row in rows
            for cell in row.cells
        )
        yield f"specification({_form(form)}, {shape}, {head}, {_array(cells)})"


def _maths(node: Node) -> str:
    match node:
        case Atom(text, "sign"):
            return f"class({_string('relation' if text == '=' else 'binary')}, {_string(text)})"
        case Atom(text, kind):
            # A string of several letters would be set apart from its neighbours, unless it is told to be ordinary.
            return f'class("normal", {"italic" if kind == "variable" else "upright"}({_string(text)}))'
        case Row(items):
            return "".join(map(_maths, items))
        case Fraction(above, below):
            return f"display(frac({_maths(above)}, {_maths(below)}))"
        case Root(body, degree):
            return f"sqrt({_maths(body)})" if degree == 2 else f"root({degree}, {_maths(body)})"
        case Script(base, below, above):
            scripts = [f"{side}: {_maths(script)}" for side, script in (("br", below), ("tr", above)) if script]
            return f"attach({_maths(base)}, {', '.join(scripts)})"
        case Fenced(body, left, right):
            return f'lr(class("opening", \\{left}){_maths(body)}class("closing", \\{right}))'
