"""A panel of an exploration's chart in ASCII, which every console has."""

from mechwise.exploration import chart
from mechwise.text import show_number

PLOT_HEIGHT = 12


def text_plot(panel: chart.Panel, width: int) -> list[str]:
    across, up, points = panel
    height = (len(up.ticks) - 1) * max(PLOT_HEIGHT // (len(up.ticks) - 1), 1)
    grid = [[" "] * (width + len(points)) for _ in range(height + 1)]
    for point in points:
        row, column = grid[round((1 - up.share(point.y)) * height)], round(across.share(point.x) * width)
        while point.letter and row[column].isalnum():
            column += 1
        row[column] = point.letter or "."
    labels = {round((1 - up.share(tick)) * height): show_number(tick) for tick in up.ticks}
    margin = max(map(len, labels.values()))
    lines = [f"{labels.get(n, ''):>{margin}} {'+' if n in labels else '|'}{''.join(row)}" for n, row in enumerate(grid)]
    rule, numbers = ["-"] * (width + 1), ""
    for tick in across.ticks:
        rule[column := round(across.share(tick) * width)] = "+"
        if len(numbers) < column or not numbers:
            numbers = numbers.ljust(column) + show_number(tick)
    indent = " " * (margin + 2)
    closing = [indent + "".join(rule), indent + numbers, indent + across.title.rjust(width)]
    return [line.rstrip() for line in (up.title, *lines, *closing)]
