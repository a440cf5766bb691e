"""An upright rectangle on paper. Drawings and figures each add what concerns their own kind of point."""

from typing import NamedTuple, Self


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def grown(self, margin: float) -> Self:
        return type(self)(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def moved(self, x: float, y: float) -> Self:
        return type(self)(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def meets(self, other: "Bounds") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )
