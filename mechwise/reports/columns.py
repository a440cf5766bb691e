"""Shares the width of the page among the columns of a table."""

from statistics import fmean

from mechwise.reports import maths
from mechwise.reports.document import MM_IN_A_POINT, TABLE_SIZE, TEXT_WIDTH, Inline

_LETTER, _PADDING = 0.53 * TABLE_SIZE * MM_IN_A_POINT, 2.8


def extent(cell: Inline) -> tuple[float, float]:
    """In millimetres: the width of a cell's longest word, and of all of it in one line."""
    words = [
        width
        for part in cell
        for width in (
            [len(word) * _LETTER for word in part.split(" ")]
            if isinstance(part, str)
            else [maths.width(part) * TABLE_SIZE * MM_IN_A_POINT]
        )
    ]
    return min(max(words, default=0), 45) + _PADDING, sum(words) + 0.5 * _LETTER * len(words) + _PADDING


def widths_of(head: tuple[Inline, ...], rows: list[tuple[Inline, ...]]) -> tuple[float, ...]:
    """Each column gets its longest word, and the rest of the line is shared by what each would like to have."""
    columns = [[extent(cell) for cell in column] for column in zip(head, *rows, strict=True)]
    least = [max(word for word, _ in column) for column in columns]
    lines = [[line for _, line in column] for column in columns]
    # One long cell may wrap, and does not widen its whole column.
    wanted = [max(word, min(max(line), 2 * fmean(line), 200)) for word, line in zip(least, lines, strict=True)]
    if sum(wanted) <= TEXT_WIDTH or sum(least) >= TEXT_WIDTH:
        shares = wanted if sum(wanted) <= TEXT_WIDTH else least
        return tuple(round(share * TEXT_WIDTH / sum(shares), 1) for share in shares)
    part = (TEXT_WIDTH - sum(least)) / (sum(wanted) - sum(least))
    return tuple(round(word + part * (line - word), 1) for word, line in zip(least, wanted, strict=True))
