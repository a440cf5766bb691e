"""What the goal still lacks, as questions with the most deciding first."""

from collections import Counter

from mechwise.engine.inference.run import Run
from mechwise.engine.knowledge.evaluation import UNKNOWN
from mechwise.engine.record import Question, Record
from mechwise.text import Text


class Lacks:
    def __init__(self, run: Run, want: tuple[str, ...]) -> None:
        self.memory, self.program = run.memory, run.program
        nodes = self.program.nodes
        self.checks = [
            node.name
            for node in self.program.judging
            if node.rules[0].kind == "require" and (run.active is None or node.name in run.active)
            if not ((firing := run.fired.get(node.rules[0])) and firing.result is not None)
            if self.memory.is_suspect(node) and self.memory.standing(node.rules[0]) is UNKNOWN
        ]
        named = [name if name in nodes else self.program.stand_in(name) for name in want]
        goal = named if want else [*self.program.goal, *self.program.pending.values()]
        self.goal = [name for name in goal if name and self.memory.read(name) is UNKNOWN]
        if not want:
            self.goal += self.checks
        self.waits: dict[str, list[str]] = {}
        self._follow([*self.goal, *self.checks])
        #: For each unknown node, the answers that it needs.
        self.answers: dict[str, dict[str, None]] = {}
        for name in sorted(self.waits, key=lambda name: nodes[name].rank):
            own = [name] if not self.waits[name] and self.memory.must_be_asked(name) else []
            self.answers[name] = dict.fromkeys(own + [a for source in self.waits[name] for a in self.answers[source]])

    def _follow(self, names: list[str]) -> None:
        for name in names:
            if name not in self.waits:
                self.waits[name] = self.memory.waits_for(name)
                names += self.waits[name]

    def write_into(self, record: Record) -> None:
        nodes = self.program.nodes
        record.unknown = {name: tuple(needs) for name, needs in self.answers.items() if nodes[name].fact}
        record.unchecked = {
            name.lstrip("#").replace("#", ": "): tuple(self.answers[name]) for name in self.checks if self.answers[name]
        }
        asked = dict.fromkeys(answer for name in self.goal for answer in self.answers[name])
        weight = Counter(answer for needs in self.answers.values() for answer in needs)
        # An answer that settles which parts there are decides more than can be counted yet.
        for name in sorted(asked, key=lambda name: (name not in self.program.structural, -weight[name])):
            fact = nodes[name].fact
            assert fact and fact.entry.ask
            record.questions.append(Question(name, fact.ask, nodes[name].about, self._path_from(name)))
        waiting = [nodes[name] for name, sources in self.waits.items() if not asked.keys().isdisjoint(sources)]
        conditions = [rule.bindings[s] for node in waiting for rule in node.rules for s in rule.spec.when_slots]
        settled = [record.facts[name] for name in conditions if isinstance(name, str) and name in record.facts]
        record.pivots = tuple({step.name: None for step in settled if step.origin in ("assumed", "chosen")})

    def _path_from(self, answer: str) -> tuple[Text, ...]:
        """The labels along the shortest chain of facts from an answer to the goal."""
        paths: dict[str, tuple[str, ...]] = {name: (name,) for name in self.goal if self.program.nodes[name].fact} or {
            name: (name,) for name in self.goal
        }
        queue = list(paths)
        for name in queue:
            for source in self.waits[name]:
                if source not in paths:
                    paths[source] = (source, *paths[name])
                    queue.append(source)
        direct = [name for name, sources in self.waits.items() if answer in sources]
        chain = paths[answer][1:] if answer in paths else direct[:1]
        labels = dict.fromkeys(self.program.nodes[name].about.label for name in chain)
        # A part that is handed the answer has it under the same label.
        return tuple(label for label in labels if label and label != self.program.nodes[answer].about.label)
