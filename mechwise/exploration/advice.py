"""Which warnings another design may have: only those of the first design, and none of them worse."""

import math
from dataclasses import dataclass

from mechwise.engine.knowledge.program import GroundRule
from mechwise.engine.record import Check, Record
from mechwise.exploration.rows import NOISE


def warnings_of(record: Record) -> list[Check]:
    return [check for check in record.checks if not check.passed and not check.hard]


@dataclass
class Tolerance:
    #: By rule, the worst margin that is allowed. None allows every warning.
    margins: dict[str, float] | None = None
    count: float = math.inf

    @classmethod
    def of(cls, first: Record) -> "Tolerance":
        margins: dict[str, float] = {}
        for check in (warnings := warnings_of(first)):
            margin = -math.inf if check.margin is None else check.margin - NOISE
            margins[check.rule.id] = min(margin, margins.get(check.rule.id, 0))
        return cls(margins, len(warnings))

    def least_margin(self, rule: GroundRule) -> float | None:
        """None for a check that must pass."""
        if rule.kind != "advise":
            return None
        return -math.inf if self.margins is None else self.margins.get(rule.spec.note.id)

    def admits(self, record: Record) -> bool:
        warnings = warnings_of(record)
        if self.margins is None:
            return True
        return len(warnings) <= self.count and all(
            check.rule.id in self.margins and (check.margin or 0) >= self.margins[check.rule.id] for check in warnings
        )
