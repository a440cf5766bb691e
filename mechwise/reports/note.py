"""The explanatory note of a record."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from mechwise.engine.record import Check, Location, Record, Step, location_text
from mechwise.reports import front
from mechwise.reports.checks import worst_cases, write_checks
from mechwise.reports.composer import Composer
from mechwise.reports.conclusion import write_conclusion
from mechwise.reports.document import Document
from mechwise.reports.outline import Part, Section, least_margin, sections_of
from mechwise.reports.parts_list import note_code
from mechwise.reports.relevance import was_revised, without_estimates
from mechwise.reports.specification import specifications_of
from mechwise.reports.tables import Grid, grid_of, write_grids
from mechwise.reports.trust import write_trust
from mechwise.reports.working import Working
from mechwise.text import Text, joined, phrase, say

if TYPE_CHECKING:
    from mechwise.reports.figures import Figure

#: The margin from which a secondary check is not worth a row in a long note.
FAR_OFF = 1.0
_RESULTS = phrase("The results are gathered below ({tables}).")


def note_of(record: Record, figures: Sequence["Figure"] = ()) -> Document:
    document = front.empty_document(record, say("Explanatory note"), note_code(record))
    document.blocks = _Note(without_estimates(record), figures).write().blocks
    document.specifications = specifications_of(record)
    return document


class _Note:
    def __init__(self, record: Record, figures: Sequence["Figure"]) -> None:
        self.record, self.out = record, Composer(record)
        self.working, self.sections = Working(self.out), sections_of(record)
        self.whole = self.sections[0].parts[0]
        self._figures: dict[Part, list[Figure]] = {}
        for figure in figures:
            self._figures.setdefault(self._part_at(figure.location), []).append(figure)

    def _part_at(self, location: Location) -> Part:
        parts = (part for section in self.sections for part in section.parts)
        return max((p for p in parts if location[: len(p.location)] == p.location), key=lambda p: len(p.location))

    @property
    def _is_composite(self) -> bool:
        return len(self.sections) > 4

    def write(self) -> Composer:
        out, record = self.out, self.record
        self._introduction()
        front.write_assignment(out, [step for step in record.facts.values() if step.origin == "given"])
        if self._is_composite:
            out.heading(say("Technical characteristic"))
            lead = phrase("The design that the following sections arrive at has these main data ({tables}).")
            grids = [grid_of(block, record) for block in record.summary]
            listed = Grid(say("Main data"), (), [row for grid in grids if not grid.headings for row in grid.rows])
            write_grids(out, lead, [listed, *(grid for grid in grids if grid.headings)], ())
            self._draw(self.whole)
        for section in self.sections:
            self._section(section)
        write_trust(out, self.working.told)
        write_conclusion(out)
        out.list_of_sources()
        return out

    def _introduction(self) -> None:
        out, method = self.out, self.record.facts.get("method")
        out.heading(say("Introduction"), numbered=False)
        titles = dict.fromkeys(str(section.parts[0].use.title) for section in self.sections)
        topics = joined((title[:1].lower() + title[1:] if title[1:2].islower() else title for title in titles), "; ")
        out.paragraph(
            say(
                "This note sets out the calculation for the theme “{product}”.",
                product=front.names_of(self.record)["product"],
            ),
            say("It covers: {topics}.", topics=topics),
            say("The method is that of {source}.", source=out.cite(method.rule.source))
            if method and method.rule
            else None,
        )
        out.paragraph(
            say("Each formula and each reason is given once, where it is first used."),
            say("Results are rounded for print, and the calculation goes on with the unrounded values."),
            say("The calculation is not complete: see the conclusion.")
            if self.record.status in ("needs_input", "infeasible")
            else None,
        )

    def _section(self, section: Section) -> None:
        out = self.out
        out.heading(self._title(section))
        start = len(out.blocks)
        if section.parts[1:]:
            self._like_parts(section)
        else:
            self._work(part := section.parts[0], 2, [])
            write_checks(out, self._worth_a_row(part.checks), part.location)
            if part.location or (part is self.whole and not self._is_composite):
                write_grids(out, _RESULTS, self._summary(part), part.location)
        out.items(say("Conclusions and instructions:"), self._placed_advice(section))
        if len(out.blocks) == start:
            out.paragraph(say("Nothing is worked out at this step."))

    def _placed_advice(self, section: Section) -> list[Text]:
        """What does not hold for all the parts says which it is for."""
        places: dict[str, tuple[Text, dict[Part, Text]]] = {}
        for part in section.parts:
            for one in part.conclusions:
                places.setdefault(str(one.text), (one.text, {}))[1][part] = location_text(part.location)
        return [
            text
            if len(where) >= len(section.parts)
            else say("{place}: {finding}", place=joined(where.values(), "; "), finding=text)
            for text, where in places.values()
        ]

    def _title(self, section: Section) -> Text:
        part = section.parts[0]
        if part.is_closing:
            return say("{title}: results that rest on its parts", title=part.use.title)
        if part is self.whole and self._is_composite:
            return say("{title}: general calculation", title=part.use.title)
        if len(section.parts) == 1 and any(number is not None for _, number in part.location):
            return say("{label} ({place})", label=part.use.title, place=location_text(part.location))
        return part.use.title

    def _worth_a_row(self, checks: list[Check]) -> list[Check]:
        """A long note passes over followed advice, limits that are far off, and checks that its text has told."""
        if not self._is_composite:
            return worst_cases(checks)
        return [
            check
            for check in worst_cases(checks)
            if check not in self.working.verdicts
            and (not check.passed or check.rule.is_main or (check.hard and (check.margin or 0) < FAR_OFF))
        ]

    def _work(self, part: Part, level: int, after: list[Part]) -> None:
        self.working.write(part, level, after, lambda: self._draw(part))
        self._draw(part)

    def _draw(self, part: Part) -> None:
        for figure in self._figures.pop(part, ()):
            self.out.figure(figure)

    def _summary(self, part: Part) -> list[Grid]:
        """One table of the part's main values, and those of its like parts that have not been tabulated yet."""
        grids = [grid_of(block, self.record) for block in part.use.summary]
        listed = [row for grid in grids if not grid.headings for row in grid.rows]
        if part is self.whole:
            listed += [
                [self.record.facts.get(name)]
                for name in self.record.want
                if [self.record.facts.get(name)] not in listed
            ]
        others = [
            grid
            for grid in grids
            if grid.headings and any(s and s.name not in self.working.tabulated for row in grid.rows for s in row)
        ]
        return [Grid(say("Main results"), (), listed), *(others if part is self.whole else ())]

    def _like_parts(self, section: Section) -> None:
        out, worked = self.out, section.worked
        if worked[1:]:
            for place, part in enumerate(worked):
                out.heading(location_text(part.location), 2)
                self._work(part, 3, worked[:place])
            out.heading(say("Results for all the cases"), 2)
        else:
            governs = least_margin(worked[0].checks) < float("inf")
            message = (
                "The calculation is written out for the governing case, {place}, and tabulated for the others."
                if governs
                else "The calculation is written out for one case, {place}, and tabulated for the others."
            )
            out.paragraph(say(message, place=location_text(worked[0].location)))
            self._work(worked[0], 2, [])
        write_grids(out, _RESULTS, self._side_by_side(section, worked))
        for part in section.parts:
            for step in part.steps if part not in worked else ():
                if was_revised(step):
                    taken = say("{label} – {value}.", label=step.about.title, value=step.amount)
                    out.paragraph(taken, *self.working.steps.refusals(step))
            self._draw(part)
        everywhere = self._worth_a_row([c for part in section.parts for c in part.checks if not c.rule.is_main])
        main = [check for part in section.parts for check in self._worth_a_row(part.checks) if check.rule.is_main]
        write_checks(out, main + everywhere, ())

    def _side_by_side(self, section: Section, worked: list[Part]) -> list[Grid]:
        summaries = [[grid_of(block, self.record) for block in part.use.summary] for part in section.parts]
        columns = [[row[0] for grid in grids if not grid.headings for row in grid.rows] for grids in summaries]
        headings = tuple(location_text(part.location) for part in section.parts)
        rows: list[list[Step | None]] = [list(row) for row in zip(*columns, strict=True)]
        if self._is_composite and not worked[1:]:
            # What all the parts have alike has just been told.
            rows = [row for row in rows if not self._is_told_for_all(row)]
        return [
            Grid(say("Main results"), headings, rows),
            *(
                grid._replace(title=say("{label} ({place})", label=grid.title, place=heading))
                for part, heading, grids in zip(section.parts, headings, summaries, strict=True)
                for grid in grids
                if grid.headings and part not in worked and not self._is_composite
            ),
        ]

    def _is_told_for_all(self, row: list[Step | None]) -> bool:
        values = {step and step.value for step in row}
        return len(values) == 1 and any(step and step.name in self.working.told for step in row)
