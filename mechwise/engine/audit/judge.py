"""A verdict on each of the author's values, in the order of the calculation."""

import math
from collections.abc import Mapping
from typing import Any

from mechwise.engine import formulas
from mechwise.engine.audit.borders import Borders
from mechwise.engine.audit.claims import Claim, is_number
from mechwise.engine.audit.findings import Finding, Verdict
from mechwise.engine.audit.mistakes import Detective
from mechwise.engine.audit.retrace import Retracer
from mechwise.engine.audit.runs import OwnRun, RightRun
from mechwise.engine.audit.unstated import Unstated
from mechwise.engine.inference import verdicts
from mechwise.engine.inference.recording import Recorder
from mechwise.engine.knowledge.grounding import program_for
from mechwise.engine.knowledge.program import GroundRule, Node
from mechwise.engine.record import Check, Record, Step
from mechwise.text import Text, say, sentences


class Judge:
    def __init__(
        self, right: RightRun, record: Record, claims: dict[str, Claim], rounded: Mapping[str, float] | None = None
    ) -> None:
        """`rounded` are steps that the work leaves out, with the values that the author is taken to have had."""
        self.rounded = dict(rounded or {})
        self.right, self.record, self.claims, self.program = right, record, claims, right.program
        for name, claim in claims.items():
            claim.settle_comma(right.memory.values.get(name))
        self.own = OwnRun(right, self.program, claims)
        for name, value in self.rounded.items():
            self.own.fix(name, value)
        self.own.go()
        self.retracer = Retracer(self.own, claims)
        matched = (name for name, claim in claims.items() if claim.agrees(self.own.expected(name)))
        self.unstated = Unstated(self.retracer, right.decisions, matched)
        self._own_objections = _by_subject(self._own_failures())
        self._right_objections = _by_subject([check for check in record.checks if not check.passed])
        #: How far each stated number may lie from the one that the author went on with.
        self._blur: dict[str, float] = {}
        #: To be asked once the findings are made.
        self.borders = Borders(self.retracer, self._blur)
        #: For each value, the slips that it carries.
        self._slips: dict[str, tuple[str, ...]] = {}
        #: Numbers that are right by some choice that the work does not state.
        self.adopted: set[str] = set()

    def _own_failures(self) -> list[Check]:
        own, recorder = self.own, Recorder(self.own, ())
        failed = [
            rule.node
            for rule, firing in own.fired.items()
            if rule.kind in ("require", "advise") and firing.result is False
        ]
        pinned = [self.program.nodes[name] for name in own.pinned if name in self.claims]
        return [check for node in (*pinned, *failed) for check in recorder.judgements_of(node)]

    def findings(self) -> list[Finding]:
        found = []
        for name, node in self.program.nodes.items():
            behind = () if self._slips.keys().isdisjoint(node.inputs) else self._slips_behind(node)
            if name not in self.claims:
                if behind and name in self.own.makers:
                    self._slips[name] = behind
            elif name in self.right.free:
                found.append(self._choice(node, behind))
            else:
                found.append(self._result(node, behind))
        order = {name: number for number, name in enumerate(self.record.facts)}
        return sorted(found, key=lambda finding: order.get(finding.fact, len(order)))

    def _slips_behind(self, node: Node) -> tuple[str, ...]:
        return tuple(dict.fromkeys(slip for source in node.inputs for slip in self._slips.get(source, ())))

    def _finding(self, node: Node, verdict: Verdict, because: Text, rule: GroundRule | None = None) -> Finding:
        topic = (rule or node.rules[0]).spec.topic if node.rules else self.program.topic
        claim, method = self.claims[node.name], topic.method_in_force(self.program.shape.method)
        if claim.other_reading:
            because = sentences(
                [because, say("Its comma was read so as to give {value}.", value=node.about.amount(claim.value))]
            )
        return Finding(
            node.name, node.about, verdict, claim.value, because, method, rule=rule.spec.note if rule else None
        )

    def _choice(self, node: Node, behind: tuple[str, ...]) -> Finding:
        claim = self.claims[node.name]
        own, right = self._own_objections.get(node.name), self._right_objections.get(node.name)
        if not claim.fact.admits(claim.value):
            finding = self._finding(node, "violation", say("It must satisfy {valid}.", valid=claim.fact.entry.valid))
        elif right and right.hard and behind and not (own and own.hard):
            finding = self._objection(node, "carried", right)
            finding.carried_from = behind
        elif right:
            finding = self._objection(node, "violation" if right.hard else "advice", right)
        else:
            because = (
                say("It is the author's to choose.") if node.rules else say("It is an input, and is taken as stated.")
            )
            finding = self._finding(node, "ok", because)
            finding.expected = finding.right = claim.value
        return finding

    def _objection(self, node: Node, verdict: Verdict, check: Check) -> Finding:
        finding = self._finding(
            node, verdict, say("Here {finding}. {because}", finding=check.finding, because=check.rule.because)
        )
        finding.rule, finding.method = check.rule, check.method
        return finding

    def _result(self, node: Node, behind: tuple[str, ...]) -> Finding:
        name, claim = node.name, self.claims[node.name]
        rule, right = self.own.rule_for(name), self.right.memory.values.get(name)
        if name in self.right.memory.given:
            rule, behind = None, ()
        expected = self.own.expected(name) if rule else right
        finding = self._finding(node, *self._verdict(node, rule, expected, right, behind), rule)
        finding.expected, finding.right = expected, right
        if finding.verdict == "slip":
            self._slips[name] = (*behind, name)
            if rule:
                self._investigate(finding, rule)
        elif behind and (finding.verdict != "ok" or _distance(claim.value, expected) < _distance(claim.value, right)):
            self._slips[name] = behind
            finding.carried_from = behind if finding.verdict == "carried" else ()
        if is_number(claim.value):
            self._blur[name] = min(
                claim.excused_rounding, _distance(claim.value, expected) + _distance(claim.value, right)
            )
        return finding

    def _verdict(
        self, node: Node, rule: GroundRule | None, expected: Any, right: Any, behind: tuple[str, ...]
    ) -> tuple[Verdict, Text]:
        name, claim, amount = node.name, self.claims[node.name], node.about.amount
        if expected is None:
            return "unchecked", self._what_is_missing(name)
        if claim.agrees(right):
            return "ok", say("It is right.")
        if claim.agrees(expected) or (rule and is_number(expected) and claim.agrees(expected, self._doubt(name))):
            if behind and right is not None:
                message = "It only carries the slip in {slips}. The right value is {right}."
                return "carried", say(message, slips=behind[:3], right=amount(right))
            return "ok", say("It follows from the author's own numbers.")
        if rule is None and behind:
            return "unchecked", say(
                "After the slip in {slips}, the author's own numbers give it no value.", slips=behind[:3]
            )
        if rule is None:
            return "slip", say("It should be {right}.", right=amount(right))
        if excuse := self.unstated.excuse(name):
            if excuse.fits and not behind:
                self.adopted.add(name)
                return "ok", excuse.because
            return "unchecked", excuse.because
        return "slip", say(
            "The author's own numbers give {expected}, not {claimed}.",
            expected=amount(expected),
            claimed=amount(claim.value),
        )

    def _doubt(self, name: str) -> float:
        return self.retracer.doubt(name, self._blur)

    def _what_is_missing(self, name: str) -> Text:
        if needs := self.record.unknown.get(name):
            return say("It cannot be worked out without {needs}.", needs=needs)
        if name in self.record.unknown:
            return say("It cannot be worked out, since a step before it fails.")
        return say("It does not apply to this design under the method {method}.", method=self.record.method)

    def _investigate(self, finding: Finding, rule: GroundRule) -> None:
        name = finding.fact
        doubt = self._doubt(name) if is_number(finding.expected) else 0
        if mistake := Detective(self.retracer, name, rule).find(doubt, lambda: self._by_other_methods(name)):
            finding.cause, finding.explanation = mistake.kind, mistake.text
        memory, nodes = self.own.memory, self.program.nodes
        inputs = verdicts.inputs_of(rule, memory)
        step = Step(name, finding.expected, "computed", finding.about, rule.spec.note, inputs, rule.bindings)
        if inputs and formulas.has_formula(step) and not rule.spec.note.is_link:
            facts = {source: Step(source, memory.values[source], "given", nodes[source].about) for source in inputs}
            finding.working = f"{formulas.symbolic(step, facts)} = {formulas.substituted(step, facts)}"

    def _by_other_methods(self, name: str) -> Mapping[str, Any]:
        """Only methods that have a rule of their own for this step, or for one left out before it, are run."""
        methods = {
            method: None
            for step in self.retracer.path(name)[0]
            for other in step.spec.topic.rules
            if other.target and step.spec.target and other.target.pattern == step.spec.target.pattern
            for method in other.entry.method or step.spec.topic.entry.methods[:1]
            if method != step.spec.topic.method_in_force(self.program.shape.method)
        }
        shape = self.program.shape
        programs = {m: program_for(self.program.topic, shape._replace(method=m), whole=True) for m in methods}
        return {
            method: OwnRun(self.right, program, self.claims, only=name).go().expected(name)
            for method, program in programs.items()
            if name in program.nodes
        }


def _by_subject(checks: list[Check]) -> dict[str | None, Check]:
    """For each fact the gravest check that it fails."""
    return {check.subject: check for check in sorted(checks, key=lambda check: check.hard)}


def _distance(claimed: Any, other: Any) -> float:
    if is_number(claimed) and is_number(other):
        return float(abs(claimed - other))
    return 0 if claimed == other else math.inf
