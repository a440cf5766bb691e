"""Turns a finished run into its record."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import filterfalse, islice
from operator import attrgetter
from typing import Any

from mechwise.engine.inference import verdicts
from mechwise.engine.inference.questions import Lacks
from mechwise.engine.inference.run import Run
from mechwise.engine.inference.search import Decision, Failure
from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.knowledge.evaluation import NOT_APPLICABLE
from mechwise.engine.knowledge.ordering import depth_first
from mechwise.engine.knowledge.program import INEXACT, GroundRule, Node
from mechwise.engine.knowledge.topic import METHOD
from mechwise.engine.record import Check, Conclusion, Origin, Reading, Record, Rejected, Step, TableRow, location_text
from mechwise.errors import InvalidInputError
from mechwise.tables import Query, Row
from mechwise.text import Amount, Text, joined, say, sentences

MOST_NAMED = 3


class Recorder:
    def __init__(self, run: Run, want: tuple[str, ...]) -> None:
        self.run, self.memory, self.program, self.want = run, run.memory, run.program, want
        self.method = run.program.shape.method

    def record(self) -> Record:
        topic, values = self.program.topic, self.memory.values
        record = Record(topic.name, "solved", knowledge=topic.base.version, method=self.method, want=self.want)
        record.uses = self.program.uses
        record.summary, record.subject = record.uses[0].summary, record.uses[0].title
        record.sources = topic.base.titles
        record.facts = {name: self._step(name) for name in filter(values.__contains__, self.program.facts)}
        for node in self._judged():
            record.checks += self._checks(node)
            record.conclusions += self._conclusions(node)
        self._leave_out_unused(record)
        record.facts = self._in_book_order(record.facts)
        if self.run.stopped_at:
            record.status, record.error = "infeasible", self._dead_end(self.run.stopped_at, record)
            return record
        Lacks(self.run, self.want).write_into(record)
        record.not_applicable = self._not_applicable()
        if not any(check.hard and not check.passed for check in record.checks):
            record.checks += islice(self._impossible_values(record), 1)
        if any(check.hard and not check.passed for check in record.checks):
            record.status = "fails_checks"
        elif record.questions:
            record.status = "needs_input"
        return record

    def _not_applicable(self) -> tuple[str, ...]:
        absent: Iterator[str] = filterfalse(self.memory.values.__contains__, self.program.facts)
        if self.run.active is not None:
            absent = filter(self.run.active.__contains__, absent)
        return tuple([name for name in absent if self.memory.read(name) is NOT_APPLICABLE])

    def _judged(self) -> list[Node]:
        """The nodes that can have a verdict or a conclusion, in their order."""
        run, nodes = self.run, self.program.nodes
        fired = [node for node in self.program.judging if not run.fired.keys().isdisjoint(node.rules)]
        facts = [nodes[name] for name in (*self.memory.given, *run.pinned, *run.ever_lacked)]
        return sorted({*fired, *facts}, key=attrgetter("rank"))

    def _step(self, name: str) -> Step:
        value = self.memory.values[name]
        if (rule := self.run.makers.get(name)) is None:
            node = self.program.nodes[name]
            offers = self.run.pinned[name][0] if name in self.run.pinned else []
            return Step(name, value, "given", node.about, range=next((o.range for o in offers if o.range), None))
        node, detail = rule.node, self.run.fired[rule].detail
        if detail is None and rule.is_plain and rule.kind == "set" and not rule.earlier:
            origin: Origin = "computed" if rule.operands else "looked_up"
            return Step(name, value, origin, node.about, rule.spec.note, rule.operands, rule.bindings)
        if isinstance(detail, Decision):
            return self._choice(node, value, detail)
        inputs = verdicts.inputs_of(rule, self.memory)
        if rule.spec.entry.otherwise:
            inputs = tuple(dict.fromkeys([*inputs, *self._present(_conditions(rule.earlier))]))
        origin = "assumed" if rule.kind == "assume" else "computed" if inputs and not detail else "looked_up"
        reading = None
        if detail and rule.spec.look_up:
            reading = self._reading(rule.spec.look_up.query, detail.how, detail.rows)
        return Step(name, value, origin, node.about, rule.spec.note, inputs, rule.bindings, reading)

    def _present(self, names: Iterable[str]) -> Iterator[str]:
        return filter(self.memory.values.__contains__, names)

    def _choice(self, node: Node, value: Any, decision: Decision) -> Step:
        offer = decision.options[decision.value]
        rule, row = offer.rule, offer.options.get(decision.value)
        used = [name for other in (rule, *(r for r, _ in decision.exclusions)) for name in self._inputs(other)]
        inputs = tuple(dict.fromkeys([*used, *self._present(_conditions(node.says))]))
        step = Step(node.name, value, "chosen", node.about, rule.spec.note, inputs, rule.bindings)
        step.range, step.options = offer.range, tuple(decision.options)
        if row and rule.spec.offer and rule.spec.offer.rows:
            step.reading = self._reading(
                rule.spec.offer.rows.query, "listed", (row,), rule.spec.offer.entry.between or ()
            )
        rejected = {
            option: Rejected(
                option, excluder.spec.note.because, excluder.spec.note.id, False, bool(excluder.spec.local)
            )
            for excluder, excluded in reversed(decision.exclusions)
            for option in excluded
        }
        for old in self.run.search.rejections.get(node.name, ()):
            if old.value != decision.value:
                rejected[old.value] = Rejected(old.value, old.because, old.rule, tried=True)
        step.rejected = tuple(rejected.values())
        return step

    def _inputs(self, rule: GroundRule) -> tuple[str, ...]:
        return verdicts.inputs_of(rule, self.memory)

    def _reading(self, query: Query, how: str, rows: tuple[Row, ...], also: tuple[str, ...] = ()) -> Reading:
        return _reading(self.program.topic.base, query, how, rows, also)

    def _checks(self, node: Node) -> Iterator[Check]:
        yield from self.judgements_of(node)
        for rule in node.rules:
            if (firing := self.run.fired.get(rule)) is None or firing.result is None:
                continue
            if isinstance(failure := firing.result, Failure):
                yield verdicts.bare_check(failure.rule, self.memory, self.method, False, failure.hard, failure.finding)
            elif node.name in self.memory.given and rule.kind == "set" and _ties_facts_together(rule):
                yield from self._disagreement(rule, firing.result)

    def judgements_of(self, node: Node) -> Iterator[Check]:
        """The verdict of a check, or what the rules hold against a pinned choice."""
        memory = self.memory
        if node.name in self.run.pinned:
            yield from verdicts.judge_pinned(memory.values[node.name], *self.run.pinned[node.name], memory, self.method)
        for rule in node.rules:
            firing = self.run.fired.get(rule) if rule.kind in ("require", "advise") else None
            if firing and isinstance(firing.result, bool):
                yield verdicts.verdict(rule, memory, self.method, firing.result)

    def _disagreement(self, rule: GroundRule, derived: Any) -> Iterator[Check]:
        """A given overrides a rule. But one that a formula ties to other givens alone must agree with them."""
        node, given = rule.node, self.memory.given[rule.node.name]
        if not verdicts.disagrees(given, derived):
            return
        finding = say(
            "{name} is given as {given}, but {inputs} would make it {derived}",
            name=node.name,
            given=node.about.amount(given),
            inputs=self._inputs(rule),
            derived=node.about.amount(derived),
        )
        operands = [
            binding for slot in rule.spec.value_slots if isinstance(binding := rule.bindings[slot], str | tuple)
        ]
        names = [name for binding in operands for name in ((binding,) if isinstance(binding, str) else binding)]
        is_exact = not any(self.memory.basis_of(name) & INEXACT for name in names)
        if is_exact and rule.spec.call and not (node.fact and node.fact.entry.estimate):
            raise InvalidInputError(say("the givens contradict each other: {why}. Leave one of them out.", why=finding))
        yield verdicts.bare_check(rule, self.memory, self.method, False, False, finding)

    def _impossible_values(self, record: Record) -> Iterator[Check]:
        """No design passes with a size below zero, even where no rule has foreseen the givens that lead to it."""
        for name, step in record.facts.items():
            if step.origin == "computed" and type(step.value) in (int, float) and step.value < 0:
                rule = self.run.makers[name]
                if rule.node.fact and not rule.node.fact.admits(step.value):
                    message = "{label} comes out as {value}, which cannot be. Check {givens}"
                    givens = [ground.name for ground in record.grounds([name]) if ground.origin == "given"][:4]
                    finding = say(message, label=step.about.label, value=step.amount, givens=givens)
                    yield verdicts.bare_check(rule, self.memory, self.method, False, True, finding)

    def _conclusions(self, node: Node) -> Iterator[Conclusion]:
        for rule in node.rules:
            if rule.kind == "conclude" and (firing := self.run.fired.get(rule)) and firing.result is True:
                text = verdicts.sentence(rule, rule.spec.entry.conclude or "", self.memory.arguments(rule), self.memory)
                yield Conclusion(rule.spec.note, rule.part, rule.location, text, self._inputs(rule))

    def _leave_out_unused(self, record: Record) -> None:
        """With `want`, all that it does not need; otherwise only the assumptions that nothing used."""
        roots = [*self.memory.given, METHOD, *(name for check in record.checks for name in check.inputs)]
        roots += [name for found in record.conclusions for name in found.inputs]
        if self.want:
            kept = {step.name for step in record.grounds([*roots, *self.want])}
            record.facts = {name: step for name, step in record.facts.items() if name in kept}
            return
        used = {*roots, *self.program.goal}
        # Backwards, so that all which can use a fact has been seen before it.
        for step in reversed(list(record.facts.values())):
            if step.origin != "assumed" or step.name in used:
                used.update(step.inputs)
            else:
                del record.facts[step.name]

    def _in_book_order(self, facts: dict[str, Step]) -> dict[str, Step]:
        """The firing order must allow for rules that did not apply. The record follows the rules that did."""
        nodes, makers = self.program.nodes, self.run.makers

        def position(name: str) -> int:
            if name in makers:
                return makers[name].position
            return nodes[name].rules[0].position if nodes[name].rules and name not in self.memory.given else -1

        starts = sorted(facts, key=position)
        return {name: facts[name] for name in depth_first(starts, lambda name: facts[name].inputs)}

    def _dead_end(self, failure: Failure, record: Record) -> Text:
        search, nodes = self.run.search, self.program.nodes
        end = search.given_up[failure.name]
        others = [other for name, other in end.conflict.items() if name != failure.name][:MOST_NAMED]
        pinned = [name for name, _, _ in failure.rule.revise if name in self.memory.given]
        behind = [step.name for step in record.grounds(self._inputs(failure.rule)) if step.origin == "given"]
        relax = [
            say("{label} ({place})", label=nodes[name].about.label, place=name)
            for name in list(dict.fromkeys(pinned + behind))[: MOST_NAMED + 1]
        ]
        rules = list(dict.fromkeys(found.rule.spec.note.id for found in (failure, *others)))
        tried = [nodes[name].about.title for name in end.exhausted if not search.is_spent]
        return sentences(
            [
                say("No design passes: {finding}.", finding=_with_its_place(failure)),
                failure.rule.spec.note.because,
                say("Other options fail because {findings}.", findings=joined(map(_with_its_place, others), "; "))
                if others
                else None,
                say("Every {choices} was tried.", choices=tried) if tried else None,
                say("The search stopped at its limit of revisions.") if search.is_spent else None,
                say("Try changing: {facts}.", facts=joined(relax, "; ")) if relax else None,
                say("(Rules: {rules}.)", rules=rules),
            ]
        )


@lru_cache(maxsize=4096)
def _reading(base: KnowledgeBase, query: Query, how: str, rows: tuple[Row, ...], also: tuple[str, ...]) -> Reading:
    shown = filter(None, (*query.keys, query.axis, *also, query.column))
    units = {column: query.table.columns[column] or "" for column in shown}
    return Reading(
        query.table.name,
        how,
        tuple(
            TableRow(
                row.line,
                {column: Amount(row.cells[column], unit) for column, unit in units.items()},
                base.cite(row.source),
                row.status,
                Text(row.note, topic="tables"),
            )
            for row in rows
        ),
        query.table.local,
    )


@lru_cache(maxsize=4096)
def _conditions(rules: tuple[GroundRule, ...]) -> list[str]:
    """The facts that these rules' conditions read."""
    bindings = [r.bindings[s] for r in rules for s in r.spec.when_slots if r.spec.slot_kinds[s] == "value"]
    return [name for name in bindings if isinstance(name, str)]


def _ties_facts_together(rule: GroundRule) -> bool:
    """A calculator, a link or plain arithmetic does. A constant, a table or a rounding only proposes a value."""
    formula = rule.spec.note.formula
    is_arithmetic = formula is not None and formula[0] == "op" and rule.spec.value_slots
    return bool(rule.spec.call or rule.spec.note.is_link or is_arithmetic)


def _with_its_place(failure: Failure) -> Text:
    place = location_text(failure.rule.location)
    return say("{label} ({place})", label=failure.finding, place=place) if place else failure.finding
