"""The document as one HTML file, with MathML and its figures inside it."""

from base64 import b64encode
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path

from mechwise import language
from mechwise.reports import forms
from mechwise.reports.document import Block, Document, Formula, Heading, Inline, Paragraph, Picture, Table, TitleSheet
from mechwise.reports.maths import Atom, Fenced, Fraction, Node, Root, Row, Script
from mechwise.text import say

_STYLE = Path(__file__).with_name("page.css")


def write(document: Document) -> bytes:
    """A page of the web has no sheets to number, so the calculation is one long sheet."""
    anchors = {id(heading): f"section-{place}" for place, heading in enumerate(document.contents, 1)}
    links = (
        f'<a href="#{anchors[id(heading)]}" class="{"inner" * (heading.level > 1)}">{escape(str(heading))}</a>'
        for heading in document.contents
    )
    contents = f'<h2 class="plain">{escape(str(say("Contents")))}</h2><nav>{"".join(links)}</nav>'
    body = "\n".join(_block(block, anchors.get(id(block))) for block in document.blocks)
    lines = [
        f'<!DOCTYPE html>\n<html lang="{language.current()}"><head><meta charset="utf-8"/>',
        f"<title>{escape(document.title)}</title><style>{_STYLE.read_text(encoding='utf-8')}</style></head><body>",
        _sheet(_title_sheet(document.title_sheet), []),
        _sheet(f'<div class="text">{contents}</div>', forms.first_form(document.stamp, "", "")),
        _sheet(f'<main class="text">{body}</main>', forms.later_form(document.stamp, "")),
        *_specifications(document),
        "</body></html>",
    ]
    return "\n".join(lines).encode()


def _sheet(body: str, form: list[forms.Cell]) -> str:
    cells = "".join(
        f'<div class="{"left" * c.is_left}" style="left:{c.x}mm;top:{c.y}mm;width:{c.width}mm;height:{c.height}mm;'
        f'font-size:{c.size}pt">{escape(c.text)}</div>'
        for c in form
    )
    block = f'<div class="form" style="height:{forms.height_of(form)}mm">{cells}</div>' if form else ""
    return f'<section class="sheet"><div class="frame">{body}{block}</div></section>'


def _title_sheet(sheet: TitleSheet) -> str:
    def lines(texts: Iterable[str]) -> str:
        return "".join(f"<p>{escape(text)}</p>" for text in texts)

    signatures = "".join(
        f'<span>{escape(role)}</span><span class="line"></span><span>{escape(name)}</span>'
        for role, name in sheet.signatures
    )
    return (
        f'<div class="text title"><div>{lines(sheet.top)}</div><div><h1>{escape(sheet.kind)}</h1>{lines(sheet.middle)}'
        f'</div><div class="signatures">{signatures}</div><div>{lines(sheet.bottom)}</div></div>'
    )


def _block(block: Block, anchor: str | None) -> str:
    match block:
        case Heading(level, number):
            attributes = (f' id="{anchor}"' if anchor else "") + ("" if number else ' class="plain"')
            return f"<h{level + 1}{attributes}>{escape(str(block))}</h{level + 1}>"
        case Paragraph(content, role):
            return f"<p>{_inline(content)}</p>" if role == "text" else f'<p class="{role}">{_inline(content)}</p>'
        case Formula(lines, number):
            written = "".join(f'<math display="block">{mathml_of(line)}</math>' for line in lines)
            mark = f'<span class="number">({number})</span>' if number else ""
            return f'<div class="formula">{written}{mark}</div>'
        case Table():
            return _table(block)
        case Picture(caption, figure):
            # As an image, the drawing's own ids and styles cannot meet those of another.
            image = f"data:image/svg+xml;base64,{b64encode(figure.svg().encode()).decode()}"
            return (
                f'<figure><img src="{image}" alt="{escape(caption)}" style="width:{block.width}mm"/>'
                f"<figcaption>{escape(caption)}</figcaption></figure>"
            )


def _inline(content: Inline) -> str:
    return "".join(escape(part) if isinstance(part, str) else f"<math>{mathml_of(part)}</math>" for part in content)


def _columns(widths: Iterable[float]) -> str:
    return f"""<colgroup>{"".join(f'<col style="width:{width}mm"/>' for width in widths)}</colgroup>"""


def _row(cells: Iterable[str], prose: tuple[int, ...], kind: str) -> str:
    written = (f'<td class="prose">{cell}</td>' if n in prose else f"<td>{cell}</td>" for n, cell in enumerate(cells))
    return f"""<tr{f' class="{kind}"' if kind else ""}>{"".join(written)}</tr>"""


def _table(table: Table) -> str:
    head = "".join(f"<th>{_inline(cell)}</th>" for cell in table.head)
    rows = (_row(map(_inline, row), table.prose, "marked" * (n in table.marked)) for n, row in enumerate(table.rows))
    return (
        f"<table><caption>{escape(table.caption)}</caption>{_columns(table.widths)}"
        f"<thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table>"
    )


def _specifications(document: Document) -> Iterator[str]:
    head = "".join(
        f'<th><span class="{"upright" * (place in forms.UPRIGHT_COLUMNS)}" style="display:inline-block">'
        f"{escape(str(text))}</span></th>"
        for place, text in enumerate(forms.SPECIFICATION_HEAD)
    )
    for form, rows in forms.specification_sheets(document):
        body = "".join(_row(map(escape, row.cells), forms.LEFT_COLUMNS, "heading" * row.is_heading) for row in rows)
        table = f'<table class="specification">{_columns(forms.SPECIFICATION_WIDTHS)}<tr>{head}</tr>{body}</table>'
        yield _sheet(table, form)


def mathml_of(node: Node) -> str:
    match node:
        case Atom(text, "variable"):
            return f"<mrow>{''.join(f'<mi>{letter}</mi>' for letter in text)}</mrow>"
        case Atom(text, kind):
            tag = {"number": "mn", "sign": "mo"}.get(kind, "mtext")
            return f"<{tag}>{escape(text.replace(' ', chr(0xA0)))}</{tag}>"
        case Row(items):
            return f"<mrow>{''.join(map(mathml_of, items))}</mrow>"
        case Fraction(above, below):
            return f'<mfrac displaystyle="true">{mathml_of(above)}{mathml_of(below)}</mfrac>'
        case Root(body, degree):
            return (
                f"<msqrt>{mathml_of(body)}</msqrt>"
                if degree == 2
                else f"<mroot>{mathml_of(body)}<mn>{degree}</mn></mroot>"
            )
        case Script(base, below, above):
            tag = f"m{'sub' * bool(below)}{'sup' * bool(above)}"
            return f"<{tag}>{''.join(mathml_of(part) for part in (base, below, above) if part)}</{tag}>"
        case Fenced(body, left, right):
            return f'<mrow><mo form="prefix">{left}</mo>{mathml_of(body)}<mo form="postfix">{right}</mo></mrow>'
