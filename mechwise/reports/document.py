"""The document that every format is written from. Its texts are already in the reader's language."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from mechwise.reports.maths import Node, Row

if TYPE_CHECKING:
    from mechwise.reports.figures import Figure

#: In millimetres: 5 from the frame on the left, and 3 on the right.
TEXT_WIDTH = 177
INDENT = 15
#: In points.
TEXT_SIZE, TABLE_SIZE = 12, 10
MM_IN_A_POINT = 25.4 / 72
#: Words, with mathematics among them.
Inline = tuple[str | Node, ...]
#: A lead stays on the page of what follows it, a legend has no indent, and small print has the size of a table's.
Role = Literal["text", "lead", "legend", "small"]


@dataclass(frozen=True)
class Heading:
    level: int
    #: Empty for the introduction and the like, which are centred.
    number: str
    text: str

    def __str__(self) -> str:
        return f"{self.number} {self.text}".strip()


@dataclass(frozen=True)
class Paragraph:
    content: Inline
    role: Role = "text"


@dataclass(frozen=True)
class Formula:
    lines: tuple[Row, ...]
    number: str = ""


@dataclass(frozen=True)
class Table:
    number: str
    caption: str
    head: tuple[Inline, ...]
    rows: tuple[tuple[Inline, ...], ...]
    #: In millimetres.
    widths: tuple[float, ...]
    #: The columns of running text, which are set flush left.
    prose: tuple[int, ...] = (0,)
    #: The rows that tell of a fault, which are set in bold.
    marked: frozenset[int] = frozenset()

    @property
    def is_short(self) -> bool:
        """It is kept on one page."""
        return len(self.rows) <= 3


@dataclass(frozen=True)
class Picture:
    caption: str
    figure: "Figure"

    @property
    def width(self) -> float:
        return min(self.figure.width_mm, TEXT_WIDTH)


Block = Heading | Paragraph | Formula | Table | Picture


@dataclass(frozen=True)
class Stamp:
    """What a title block says."""

    code: str
    product: str
    kind: str
    organisation: str
    author: str
    checker: str


@dataclass(frozen=True)
class TitleSheet:
    top: tuple[str, ...]
    kind: str
    middle: tuple[str, ...]
    #: Each role with its name, and room to sign between them.
    signatures: tuple[tuple[str, str], ...]
    bottom: tuple[str, ...]


@dataclass(frozen=True)
class SpecificationRow:
    #: Format, zone, item, designation, name, quantity and remark.
    cells: tuple[str, ...] = ("",) * 7
    is_heading: bool = False


@dataclass(frozen=True)
class Specification:
    stamp: Stamp
    sheets: tuple[tuple[SpecificationRow, ...], ...]


@dataclass
class Document:
    title_sheet: TitleSheet
    stamp: Stamp
    blocks: list[Block] = field(default_factory=list)
    specifications: list[Specification] = field(default_factory=list)

    @property
    def title(self) -> str:
        return f"{self.stamp.product}. {self.stamp.kind}"

    @property
    def contents(self) -> list[Heading]:
        return [block for block in self.blocks if isinstance(block, Heading) and block.level <= 2]
