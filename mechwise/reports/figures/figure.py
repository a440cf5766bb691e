"""A figure of the note: its caption, its place, and the means to draw it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from mechwise.engine.record import Location
from mechwise.reports.figures.rendering import png_of, svg_of
from mechwise.reports.figures.sheet import Sheet
from mechwise.text import Text

FULL_WIDTH = 165.0


@dataclass(frozen=True)
class Figure:
    """It is drawn anew at each call, in the language of that moment."""

    caption: Text
    #: The part that it belongs to; empty for the whole.
    location: Location
    width_mm: float
    draw: Callable[[], Sheet] = field(repr=False, compare=False)

    def svg(self) -> str:
        """Self-contained, with its glyphs as paths."""
        return svg_of(self.draw(), self.width_mm)

    def png(self) -> bytes:
        return png_of(self.draw(), self.width_mm)
