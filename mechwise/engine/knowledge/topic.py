"""One folder of knowledge, read and compiled."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from mechwise import plainyaml
from mechwise.engine.knowledge.calculators import Calculator
from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.files import read_yaml, validated, variants
from mechwise.engine.knowledge.references import Reference, parse_path, pattern_of
from mechwise.engine.knowledge.rules import RuleSpec, actions
from mechwise.engine.knowledge.schema import FactEntry, RuleEntry, TopicEntry
from mechwise.errors import KnowledgeError, MechwiseError, Place, suggestion
from mechwise.text import Text, phrase, say, sentences

if TYPE_CHECKING:
    from mechwise.engine.knowledge.base import KnowledgeBase

METHOD = "method"
LONGEST_NAME = 200


class _Faults(NamedTuple):
    """Gives a fault its file and line. While the knowledge is being checked, notes it and goes on."""

    noted: list[KnowledgeError] | None
    place: Place
    kind: type[MechwiseError]

    def __enter__(self) -> None:
        pass

    def __exit__(self, _type: object, error: BaseException | None, _traceback: object) -> bool:
        if not isinstance(error, self.kind):
            return False
        fault = KnowledgeError(error.cause, error.place or self.place)
        if self.noted is None:
            raise fault from None
        self.noted.append(fault)
        return True


class Topic:
    def __init__(self, base: "KnowledgeBase", folder: Path) -> None:
        self.base, self.folder, self.name, self.shelf = base, folder, folder.name, base.shelf
        #: A topic of the user's own has no files but those in the local folder.
        self.is_local = self.name not in base.own_names
        self.place = Place(str(folder / "topic.yaml"), 1)
        self.entry = validated(TopicEntry, read_yaml(folder / "topic.yaml", plainyaml.Mapping), self.place)

    def said(self, message: str) -> Text:
        return Text(message, topic=self.name)

    def faults_at(self, place: Place, kind: type[MechwiseError] = MechwiseError) -> "_Faults":
        return _Faults(self.base.faults, place, kind)

    @cached_property
    def facts(self) -> dict[str, FactSpec]:
        return self.base.keep(f"{self.name}-facts", self._read_facts)

    def _local_files(self, kind: str) -> list[Path]:
        return self.base.local.of_topic(self.name, kind) if self.base.local else []

    def _read_facts(self) -> dict[str, FactSpec]:
        own = [] if self.is_local else sorted(self.folder.glob("facts*.yaml"))
        return self._facts_in(own) | self._facts_in(self._local_files("facts"))

    def _facts_in(self, paths: list[Path]) -> dict[str, FactSpec]:
        found: dict[str, FactSpec] = {}
        for path in paths:
            declared = read_yaml(path, plainyaml.Mapping)
            for key, data in declared.items():
                place = Place(str(path), declared.lines[key])
                with self.faults_at(place):
                    for pattern, variant in variants(key, data):
                        if pattern in found:
                            raise KnowledgeError(say("{name} is declared twice.", name=pattern))
                        found[pattern] = FactSpec(pattern, self._fact_entry(variant, place), place, self.name)
        return found

    def _fact_entry(self, data: Any, place: Place) -> FactEntry:
        entry = validated(FactEntry, data, place)
        if entry.listed_in is None:
            return entry
        table, column = entry.listed_in
        return entry.model_copy(update={"options": [*self.shelf[table].values(column), *(entry.options or ())]})

    @cached_property
    def entries(self) -> list[tuple[RuleEntry, Place]]:
        """A local rule takes the place of the one with its id, and does away with those that it `replaces`."""
        local = self._entries_in(self._local_files("rules"))
        gone = {name for entry, _ in local if not entry.method for name in entry.replaces}
        merged = []
        for entry, place in self._own_entries:
            instead = [other for other in local if other[0].id == entry.id]
            merged += instead or ([] if entry.id in gone else [(entry, place)])
        return merged + [other for other in local if other[0].id not in self.own_ids]

    @cached_property
    def _own_entries(self) -> list[tuple[RuleEntry, Place]]:
        return self._entries_in([] if self.is_local else [self.folder / name for name in self.entry.rules])

    @cached_property
    def own_ids(self) -> set[str]:
        """Those of the built-in rules, whether or not they are overridden."""
        return {entry.id for entry, _ in self._own_entries}

    def local_name(self, place: Place) -> str:
        """How a file of the local folder is cited. Empty for a built-in file."""
        local = self.base.local
        return local.name_of(Path(place.file)) if local and Path(place.file) in local.files else ""

    def _entries_in(self, paths: list[Path]) -> list[tuple[RuleEntry, Place]]:
        found = []
        for path in paths:
            for data in read_yaml(path, plainyaml.Sequence):
                place = Place(str(path), getattr(data, "line", 1))
                with self.faults_at(place):
                    found += [(validated(RuleEntry, variant, place), place) for _, variant in variants("", data)]
        return found

    @cached_property
    def calculators(self) -> dict[str, Calculator]:
        """Its own, and under other names those that several topics share."""
        paths = [*self.base.folder.glob("calc*.py"), *sorted((self.base.folder / self.name).glob("calc*.py"))]
        return {name: found for path in paths for name, found in self.base.calculators_in(str(path)).items()}

    @cached_property
    def rules(self) -> list[RuleSpec]:
        return self.base.keep(f"{self.name}-rules", self._compile_rules)

    def _compile_rules(self) -> list[RuleSpec]:
        compiled = []
        for entry, place in self.entries:
            for target, value in actions(entry):
                with self.faults_at(place):
                    rule = RuleSpec(self, entry, place, target, value)
                    read = [reference for kind, reference in rule.slots if kind in ("value", "given")]
                    for reference in filter(None, (rule.target, *read, *(name for name, _ in rule.revise))):
                        if reference.written not in self.facts:
                            self.fact(reference)
                    compiled.append(rule)
        return compiled

    def rules_of(self, method: str) -> list[RuleSpec]:
        """The rules in force. A method's rule for a fact replaces the common rules for that fact."""
        method = self.method_in_force(method)
        usual = self.entry.methods[0]
        overlay = [rule for rule in self.rules if method in rule.entry.method and usual not in rule.entry.method]
        targets = {rule.target.written for rule in overlay if rule.target and rule.kind != "exclude"}
        replaced = {name for rule in overlay for name in rule.entry.replaces}

        def stays(rule: RuleSpec) -> bool:
            if rule.entry.method:
                return method in rule.entry.method
            overlaid = rule.target is not None and rule.kind != "exclude" and rule.target.written in targets
            return not overlaid and rule.entry.id not in replaced

        return list(filter(stays, self.rules))

    def method_in_force(self, method: str) -> str:
        return method if method in self.entry.methods else self.entry.methods[0]

    @cached_property
    def uses(self) -> list[tuple[str, "Topic"]]:
        """The topics that this one uses, each with its prefix as a pattern."""
        return self.base.keep(f"{self.name}-uses", self._find_uses)

    def _find_uses(self) -> list[tuple[str, "Topic"]]:
        found = []
        for entry, place in self.entries:
            if entry.use:
                with self.faults_at(place):
                    path = parse_path(entry.as_) if entry.as_ else ()
                    found.append(("".join(f"{segment.part}." for segment in path), self.base.topic(entry.use)))
        return list(dict.fromkeys(found))

    def family(self, prefix: str = "", above: tuple[str, ...] = ()) -> Iterator[tuple[str, "Topic"]]:
        """This topic and all below it, each with its prefix."""
        if self.name in above:
            raise KnowledgeError(say("topics use each other in a cycle: {names}.", names=above), self.place)
        yield prefix, self
        for inner, topic in self.uses:
            yield from topic.family(prefix + inner, (*above, self.name))

    @cached_property
    def vocabulary(self) -> dict[str, list[FactSpec]]:
        """Every fact that may be named from this topic, by pattern. The outermost declaration comes first."""
        found = {METHOD: [self.method_fact]}
        for prefix, topic in self.family():
            for pattern, fact in topic.facts.items():
                found.setdefault(prefix + pattern, []).append(fact)
        return found

    @cached_property
    def method_fact(self) -> FactSpec:
        titles = {name: method.title or name for name, method in self.base.methods.items()}
        entry = FactEntry(label=phrase("method of calculation"), options=titles)
        return FactSpec(METHOD, entry, self.place)

    @cached_property
    def all_methods(self) -> list[str]:
        """Its own methods and those of the topics below it."""
        return list(dict.fromkeys(method for _, topic in self.family() for method in topic.entry.methods))

    @cached_property
    def method_rule(self) -> RuleSpec:
        method = self.entry.methods[0]
        about = self.base.method(method, self.place)
        entry = RuleEntry.model_validate(
            {"id": "usual-method", "assume": {METHOD: method}, "because": about.because, "source": about.source}
        )
        return RuleSpec(self, entry, self.place, METHOD, method)

    def _below(self, pattern: str, above: tuple[str, ...] = ()) -> Iterator[tuple["Topic", str]]:
        """Each topic that a name may belong to, with the rest of the name. Topics are read only as they are reached."""
        yield self, pattern
        for prefix, topic in self.uses:
            if pattern.startswith(prefix) and topic.name not in above:
                yield from topic._below(pattern.removeprefix(prefix), (*above, self.name))

    def is_counted(self, part: str) -> bool:
        """Whether the number of a repeated part depends on what the task gives."""
        for topic, rest in self._below(part):
            if rest in topic.entry.parts:
                slots = (slot for rule in topic.rules for slot in rule.slots if slot.kind == "numbered")
                in_count = f"numbered({rest})" in (topic.entry.parts[rest].count or "")
                if in_count or any(slot.reference.fact == rest for slot in slots):
                    return True
                if topic is self:
                    break
        return False

    def declarations(self, name: str) -> Iterator[FactSpec]:
        """The outermost comes first."""
        if name == METHOD:
            yield self.method_fact
        for topic, rest in self._below(pattern_of(name)):
            if rest in topic.facts:
                yield topic.facts[rest]

    def find(self, name: str) -> FactSpec | None:
        if name in self.facts:
            return self.facts[name]
        return _first_declaration(self, name) if len(name) <= LONGEST_NAME else None

    def fact(self, reference: Reference) -> FactSpec:
        if not (found := self.find(reference.pattern)):
            unknown = say("unknown fact {name}.", name=reference.written)
            raise KnowledgeError(sentences([unknown, suggestion(reference.pattern, self.vocabulary)]))
        return found

    def example_names(self) -> dict[str, FactSpec]:
        """Every fact that may be named from this topic, with number 1 for each repeated part."""
        parts = {prefix + part for prefix, t in self.family() for part, entry in t.entry.parts.items() if entry.count}

        def numbered(pattern: str) -> str:
            pieces = pattern.split(".")
            return ".".join(p + "1" * (".".join(pieces[: i + 1]) in parts) for i, p in enumerate([*pieces[:-1], ""]))

        return {numbered(name) + name.rpartition(".")[2]: facts[0] for name, facts in self.vocabulary.items()}


@lru_cache(maxsize=8192)
def _first_declaration(topic: Topic, name: str) -> FactSpec | None:
    """An audit looks up each of a work's thousand names several times."""
    return next(topic.declarations(name), None)
