"""An empty Word document with the styles and the options of a note."""

from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH as ALIGN
from docx.enum.text import WD_LINE_SPACING, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from mechwise import language
from mechwise.reports.document import (
    INDENT,
    TABLE_SIZE,
    TEXT_SIZE,
    TEXT_WIDTH,
)

_LOCALES = {"en": "en-GB", "ru": "ru-RU", "uz": "uz-Latn-UZ"}
#: For each style: its size, whether it is bold, its alignment, its first indent, and the points before and after it.
_STYLES = {
    "Normal": (TEXT_SIZE, False, ALIGN.LEFT, 0, 0, 0),
    "Body Text": (TEXT_SIZE, False, ALIGN.JUSTIFY, INDENT, 0, 0),
    "Small Print": (TABLE_SIZE, False, ALIGN.JUSTIFY, INDENT, 0, 0),
    "Heading 1": (14, True, ALIGN.LEFT, INDENT, 20, 12),
    "Heading 2": (TEXT_SIZE, True, ALIGN.LEFT, INDENT, 14, 10),
    "Heading 3": (TEXT_SIZE, True, ALIGN.LEFT, INDENT, 12, 6),
    "Caption": (TEXT_SIZE, False, ALIGN.LEFT, 0, 8, 4),
    "Formula": (TEXT_SIZE, False, ALIGN.CENTER, 0, 3, 3),
    "Cell": (TABLE_SIZE, False, ALIGN.LEFT, 0, 0, 0),
    "Form": (8, False, ALIGN.LEFT, 0, 0, 0),
    "Cover": (14, False, ALIGN.CENTER, 0, 0, 8),
    "Gap": (1, False, ALIGN.LEFT, 0, 0, 0),
    "toc 1": (TEXT_SIZE, False, ALIGN.LEFT, 0, 0, 0),
    "toc 2": (TEXT_SIZE, False, ALIGN.LEFT, 5, 0, 0),
}


def blank_document(title: str, author: str) -> Any:
    word = docx.Document()
    about = word.core_properties
    about.title, about.author, about.comments = title[:255], author[:255], ""
    about.created = about.modified = datetime.now(UTC)
    _set_styles(word)
    _set_options(word)
    _drop_leftovers(word)
    return word


def elements(pieces: Iterable[str]) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{''.join(pieces)}</w:body>"))


def _set_styles(word: Any) -> None:
    styles = word.styles
    for name, (size, is_bold, alignment, indent, before, after) in _STYLES.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        # The template's fonts of the theme would win over a font that is named.
        style.element.get_or_add_rPr().clear()
        font, form = style.font, style.paragraph_format
        font.name, font.size, font.bold, font.color.rgb = "Times New Roman", Pt(size), is_bold, RGBColor(0, 0, 0)
        form.alignment, form.first_line_indent = alignment, Mm(indent)
        form.line_spacing_rule = WD_LINE_SPACING.SINGLE
        form.space_before, form.space_after, form.widow_control = Pt(before), Pt(after), True
        if name.startswith("toc"):
            form.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    for spoken in styles.element.iter(qn("w:lang")):
        spoken.set(qn("w:val"), _LOCALES[language.current()])


def _set_options(word: Any) -> None:
    """Word finds the page numbers of the contents on opening, and lays tables out as it does since 2013."""
    settings = word.settings.element
    compatibility = settings.find(qn("w:compat"))
    mode = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"'
    update, setting = elements(['<w:updateFields w:val="true"/>', f"<w:compatSetting {mode}/>"])
    compatibility.addprevious(update)
    compatibility[:] = [setting]


def _drop_leftovers(word: Any) -> None:
    """The template has a second copy of its styles, which would disagree with ours, and a picture of itself."""
    for links in (word.part.rels, word.part.package.rels):
        for key, link in list(links.items()):
            if link.reltype.endswith(("stylesWithEffects", "thumbnail")):
                del links[key]
