"""The calculation of one part, in order: what it starts from, its steps, and its checks where they fall due."""

from collections.abc import Callable

from mechwise.engine.record import Check, Step
from mechwise.reports.checks import worst_cases
from mechwise.reports.composer import Composer
from mechwise.reports.families import Family, families_of, member_of
from mechwise.reports.numbers import NO_BREAK
from mechwise.reports.outline import Part, has_a_value, is_link
from mechwise.reports.relevance import Relevance, was_revised
from mechwise.reports.steps import StepWriter
from mechwise.reports.tables import write_grids
from mechwise.text import joined, phrase, say


class Working:
    def __init__(self, out: Composer) -> None:
        self.out, self.record, self.steps = out, out.record, StepWriter(out)
        #: The facts that stand in the tables of like parts.
        self.tabulated: set[str] = set()
        #: The steps and the checks that the text has written out.
        self.told: set[str] = set()
        self.verdicts: list[Check] = []

    def write(self, part: Part, level: int, after: list[Part], draw: Callable[[], None]) -> None:
        """`level` is that of the headings inside it. What it shares with the parts that it comes `after` is brief.

        `draw` puts in its figures, which are wanted before its like parts are singled out or tabulated."""
        families, passages = families_of(part, self.record), part.passages(self.record)
        relevance = Relevance(part, self.record)
        due = _due(part, families, [step for _, steps in passages for step in steps])
        known_rules = {step.rule.id for other in after for step in other.steps if step.rule}
        told = self._told(part, families, relevance, after)
        unannounced = {f.label: f for f in families if f.governing is not None and len(f.members) > 2}
        self.steps.location = part.location
        self.steps.initial_data(self._taken_over(part, {step.name for step in part.steps if relevance.tells(step)}))
        if after:
            self.out.paragraph(say("The formulas are those given above, and values that stay the same are left out."))
        for title, steps in passages:
            if title and told.intersection(step.name for step in steps) and not after:
                self.steps.flush()
                self.out.heading(title, level)
            for step in steps:
                if step.name in told:
                    is_essential = step.name in relevance.essential
                    member = member_of(step.about.location, part)
                    if member and member[0] in unannounced and is_essential and step.origin == "computed":
                        self.steps.flush()
                        draw()
                        self._announce(unannounced.pop(member[0]))
                    if step.rule and step.rule.id in known_rules:
                        self.steps.repeat(step, in_full=step.name in relevance.designed and not member)
                    else:
                        self.steps.write(step, is_essential)
                for item in due.get(step.name, ()):
                    if isinstance(item, Family) and len(item.members) > 2:
                        self.steps.flush()
                        draw()
                    self._settle(item, part, relevance)
        for step in part.steps:
            if step.name in relevance.mentioned:
                self.steps.mention(step)
        self.steps.flush()
        self.tabulated |= {step.name for family in families for step in family.steps}
        self.told |= told

    def _told(self, part: Part, families: list[Family], relevance: Relevance, after: list[Part]) -> set[str]:
        """A later part tells only what is essential and new, and does not stand in one of its tables."""
        earlier = [step for other in after for step in other.steps if step.rule]
        known_rules = {step.rule.id for step in earlier if step.rule}
        known_values = {(step.about.label, step.value) for step in earlier}
        in_tables = {step.name for family in families for step in family.steps}
        passed_over = {name for family in families for name in family.only_tabulated()}

        def is_news(step: Step) -> bool:
            if step.rule and step.rule.id not in known_rules:
                return not after or relevance.retells(step)
            is_idle = step.name in in_tables or (step.about.label, step.value) in known_values
            return step.name in self.steps.checked or was_revised(step) or (relevance.retells(step) and not is_idle)

        return {s.name for s in part.steps if relevance.tells(s) and s.name not in passed_over and is_news(s)}

    def _taken_over(self, part: Part, told: set[str]) -> list[Step]:
        """The values that the part's own steps read, and that were worked out for it elsewhere."""
        own = {step.name for step in part.steps}
        read = dict.fromkeys(name for step in part.steps if step.name in told for name in step.inputs)
        taken: dict[object, Step] = {}
        for step in (self.record.facts[name] for name in read):
            source = step.bindings[step.rule.formula[1]] if step.rule and step.rule.formula and is_link(step) else None
            is_handed_in = step.name in own and source is not None and source not in own
            is_of_this_part = step.name not in own and step.about.location == part.location
            if part.location and (is_handed_in or is_of_this_part) and has_a_value(step) and step.value != 0:
                taken.setdefault(source or step.name, step)
        return sorted(taken.values(), key=lambda step: [number or 0 for _, number in step.about.location])

    def _announce(self, family: Family) -> None:
        message = "The calculation is written out for the governing case, {place}, and tabulated for the others."
        self.out.paragraph(say(message, place=joined([family.label, str(family.governing)], NO_BREAK)))

    def _settle(self, item: Check | Family, part: Part, relevance: Relevance) -> None:
        self.steps.flush()
        if isinstance(item, Check):
            self.steps.check(item)
            self.verdicts.append(item)
        else:
            lead = phrase("The values for all the like parts are gathered below ({tables}).")
            write_grids(self.out, lead, [item.grid(part, self.record, relevance)])


def _due(part: Part, families: list[Family], ordered: list[Step]) -> dict[str, list[Check | Family]]:
    """The main checks and the tables, by the step after which each can be written."""
    position = {step.name: place for place, step in enumerate(ordered)}
    due: dict[str, list[Check | Family]] = {}
    for check in worst_cases(part.checks):
        if (check.rule.is_main or not check.passed) and ordered:
            last = max((position[name] for name in check.inputs if name in position), default=-1)
            due.setdefault(ordered[last].name, []).append(check)
    for family in families:
        due.setdefault(max((step.name for step in family.steps), key=position.__getitem__), []).append(family)
    return due
