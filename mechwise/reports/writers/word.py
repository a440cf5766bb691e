"""The document as DOCX, with Word's own styles, fields and equations, so that all of it can be edited."""

import io
from collections.abc import Iterable

from docx.shared import Mm

from mechwise.reports import forms
from mechwise.reports.document import (
    TEXT_WIDTH,
    Block,
    Document,
    Formula,
    Heading,
    Paragraph,
    Picture,
    SpecificationRow,
    Table,
    TitleSheet,
)
from mechwise.reports.writers import word_markup as xml
from mechwise.reports.writers.word_blank import blank_document, elements
from mechwise.reports.writers.word_markup import CENTRED, KEPT, cell, paragraph, run, table_row
from mechwise.text import say

_LAST_SHEET = "LastSheet"
_FIELDS = {forms.SHEET: "PAGE", forms.SHEETS: f"PAGEREF {_LAST_SHEET}"}
_NUMBER_WIDTH = 19


def write(document: Document) -> bytes:
    file = _File(document)
    file.sheets([])
    file.add(_title_sheet(document.title_sheet))
    file.sheets(forms.later_form(document.stamp), first=forms.first_form(document.stamp))
    file.add(_contents(document.contents))
    file.calculation()
    for form, rows in forms.specification_sheets(document):
        file.sheets(form, is_ruled=True)
        file.add([_specification(rows)])
    file.add([paragraph("", "Gap")])
    data = io.BytesIO()
    file.word.save(data)
    return data.getvalue()


class _File:
    def __init__(self, document: Document) -> None:
        self.document, self._has_sheets = document, False
        self.word = blank_document(document.title, document.stamp.author)

    def add(self, pieces: Iterable[str]) -> None:
        end = self.word.element.body.sectPr
        for element in elements(pieces):
            end.addprevious(element)

    def sheets(self, form: list[forms.Cell], first: list[forms.Cell] | None = None, is_ruled: bool = False) -> None:
        """Starts a section of framed sheets. On ruled ones the table reaches the frame."""
        if self._has_sheets:
            section = self.word.add_section()
            self.word.element.body.sectPr.getprevious().style = "Gap"
        else:
            section, self._has_sheets = self.word.sections[0], True
        left, right, top = (20, 5, 5) if is_ruled else (25, 8, 15)
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin, section.right_margin, section.top_margin = Mm(left), Mm(right), Mm(top)
        section.bottom_margin, section.header_distance, section.footer_distance = Mm(top), Mm(2), Mm(4.5)
        section.different_first_page_header_footer = bool(first)
        pages = [(section.header, section.footer, form)]
        if first:
            pages.append((section.first_page_header, section.first_page_footer, first))
        for header, footer, cells in pages:
            gap = paragraph("", "Gap", f'<w:spacing w:after="{0 if is_ruled else xml.twips(9)}"/>')
            block = [gap, xml.title_block(cells, _FIELDS, 20 - left)] if cells else []
            header.is_linked_to_previous = footer.is_linked_to_previous = False
            header._element[:] = elements([paragraph(xml.frame(), "Gap")])
            footer._element[:] = elements([*block, paragraph("", "Gap")])

    def calculation(self) -> None:
        marks = {id(heading): place for place, heading in enumerate(self.document.contents, 1)}
        pieces, previous = list[str](), None
        for block in self.document.blocks:
            if isinstance(block, Picture):
                self.add(pieces)
                holder = self.word.add_paragraph(style="Formula")
                holder.paragraph_format.keep_with_next = True
                holder.add_run().add_picture(io.BytesIO(block.figure.png()), width=Mm(block.width))
                pieces = []
            pieces.append(_block(block, previous, marks.get(id(block))))
            previous = block
        self.add([*pieces, paragraph(xml.bookmark(0, _LAST_SHEET, run(" ")), "Gap")])


def _title_sheet(sheet: TitleSheet) -> list[str]:
    def lines(texts: Iterable[str], space: float, look: str = "") -> list[str]:
        before = f'<w:spacing w:before="{xml.twips(space)}"/>'
        return [paragraph(run(text, look), "Cover", "" if place else before) for place, text in enumerate(texts)]

    # Long names take their further lines from the spaces between the fields.
    taken = sum(3 + 6 * (1 + len(text) // 60) for text in (*sheet.top, *sheet.middle, *sheet.bottom))
    space = max(0, 205 - taken) / 5.5
    widths, left = (84, 41, 52), '<w:jc w:val="left"/>'
    signatures = (
        table_row(
            (
                cell(paragraph(run(text), "Cover", left), w)
                for text, w in zip((role, "_" * 14, name), widths, strict=True)
            ),
            15,
        )
        for role, name in sheet.signatures
    )
    return [
        *lines(sheet.top or [""], 0),
        *lines([sheet.kind.upper()], 2 * space, xml.BOLD + xml.size(18)),
        *lines(sheet.middle, 0),
        paragraph("", "Gap", f'<w:spacing w:before="{xml.twips(1.5 * space)}"/>'),
        xml.table(widths, signatures, line=0),
        *lines(sheet.bottom, 2 * space),
    ]


def _contents(headings: list[Heading]) -> list[str]:
    lines = [paragraph(run(str(say("Contents")), xml.BOLD), "Cover")]
    for place, heading in enumerate(headings, 1):
        entry = run(str(heading)) + xml.TAB + xml.field(f"PAGEREF _Toc{place} \\h")
        lines.append(paragraph(f'<w:hyperlink w:anchor="_Toc{place}">{entry}</w:hyperlink>', f"toc{heading.level}"))
    return lines


def _block(block: Block, previous: Block | None, mark: int | None) -> str:
    match block:
        case Heading(level, number):
            look = "<w:pageBreakBefore/>" * (previous is None) + (
                "" if number else f'<w:ind w:firstLine="0"/>{CENTRED}'
            )
            text = run(str(block))
            return paragraph(xml.bookmark(mark, f"_Toc{mark}", text) if mark else text, f"Heading{level}", look)
        case Paragraph(content, role):
            look = KEPT * (role == "lead")
            if role == "legend":
                is_further = isinstance(previous, Paragraph) and previous.role == "legend"
                look = f'<w:ind w:left="{xml.twips(7 * is_further)}" w:firstLine="0"/>'
            return paragraph(xml.inline(content), "SmallPrint" if role == "small" else "BodyText", look)
        case Formula():
            return _formula(block)
        case Table():
            return _table(block)
        case Picture(caption):
            return paragraph(run(caption), "Caption", f'<w:spacing w:before="0" w:after="200"/>{CENTRED}')


def _formula(formula: Formula) -> str:
    """An equation is set in full size only when it is alone in its paragraph, so its number stands in another cell."""
    lines = "".join(
        paragraph(f"<m:oMathPara>{xml.equation(line)}</m:oMathPara>", "Formula", KEPT * (line is not formula.lines[-1]))
        for line in formula.lines
    )
    if not formula.number:
        return lines
    widths = _NUMBER_WIDTH, TEXT_WIDTH - 2 * _NUMBER_WIDTH, _NUMBER_WIDTH
    bodies = paragraph("", "Normal"), lines, paragraph(run(f"({formula.number})"), "Normal")
    return xml.table(widths, [table_row(map(cell, bodies, widths), 5)], padding=0, line=0)


def _table(table: Table) -> str:
    rows = []
    for place, row in enumerate((table.head, *table.rows), -1):
        keep = KEPT * (place < 1 or (table.is_short and place < len(table.rows) - 1)) * (place < len(table.rows) - 1)
        cells = (
            cell(
                paragraph(
                    xml.inline(content, xml.BOLD * (place in table.marked)),
                    "Cell",
                    keep + CENTRED * (place < 0 or column not in table.prose),
                ),
                table.widths[column],
            )
            for column, content in enumerate(row)
        )
        rows.append(table_row(cells, forms.ROW_HEIGHT, is_head=place < 0))
    gap = paragraph("", "Gap", '<w:spacing w:after="140"/>')
    return paragraph(run(table.caption), "Caption", KEPT) + xml.table(table.widths, rows) + gap


def _specification(rows: Iterable[SpecificationRow]) -> str:
    widths, upright = forms.SPECIFICATION_WIDTHS, '<w:textDirection w:val="btLr"/>'
    head = (
        cell(paragraph(run(str(text)), "Cell", CENTRED), widths[place], upright * (place in forms.UPRIGHT_COLUMNS))
        for place, text in enumerate(forms.SPECIFICATION_HEAD)
    )
    written = [table_row(head, forms.HEAD_HEIGHT, is_exact=True)]
    for row in rows:
        texts = (
            paragraph(
                run(text, xml.UNDERLINED * row.is_heading),
                "Cell",
                CENTRED * (row.is_heading or n not in forms.LEFT_COLUMNS),
            )
            for n, text in enumerate(row.cells)
        )
        # A little under the form's 8 mm, which leaves room for the paragraph that Word needs after a table.
        written.append(table_row(map(cell, texts, widths), forms.ROW_HEIGHT - 0.06, is_exact=True))
    return xml.table(widths, written, padding=0.6, line=6)
