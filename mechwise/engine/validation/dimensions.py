"""Units and option names in rules.

The engine converts for calculators, tables and plain links. Inside an expression it does not, so there the units must
be the very same. A bare number takes the unit of its neighbour.
"""

from collections.abc import Iterator

from mechwise import units
from mechwise.engine.knowledge.expression import Tree, children, walk
from mechwise.engine.knowledge.facts import FactSpec
from mechwise.engine.knowledge.rules import Call, LookUp, RuleSpec, Term
from mechwise.engine.knowledge.topic import Topic
from mechwise.errors import KnowledgeError, suggestion
from mechwise.text import Text, say, sentences

_KEEP_THE_UNIT = ("abs", "min", "max", "sum", "round", "ceil", "floor")


def declaration_faults(topic: Topic) -> Iterator[KnowledgeError]:
    """A topic and one that it uses may declare the same fact, but not in different units."""
    for prefix, part in topic.family():
        for pattern, fact in part.facts.items():
            if (own := topic.facts.get(prefix + pattern)) and own.unit != fact.unit:
                message = "unit mismatch: {name} is in {unit} here and in {other} in the topic {topic}."
                text = say(message, name=own.pattern, unit=repr(own.unit), other=repr(fact.unit), topic=part.name)
                yield KnowledgeError(text, own.place)


def rule_faults(rule: RuleSpec) -> Iterator[KnowledgeError]:
    try:
        _Units(rule).check()
    except KnowledgeError as error:
        yield KnowledgeError(error.cause, rule.place)


def _mismatch(how: Text) -> KnowledgeError:
    return KnowledgeError(say("unit mismatch: {error}.", error=how))


def _with_unit(what: object, unit: str) -> Text:
    return say("{what} ({unit})", what=what, unit=unit or say("no unit"))


def _convertible(source: object, source_unit: str, target: object, target_unit: str) -> None:
    try:
        units.factor(source_unit, target_unit)
    except units.UnitError:
        source, target = _with_unit(source, source_unit), _with_unit(target, target_unit)
        raise _mismatch(say("{source} cannot be converted to {target}", source=source, target=target)) from None


class _Units:
    def __init__(self, rule: RuleSpec) -> None:
        self.rule = rule

    def check(self) -> None:
        rule = self.rule
        for tree in filter(None, (rule.when, rule.demand.tree if rule.demand else None)):
            self.unit(tree)
        for call in filter(None, (rule.call, rule.misprint)):
            self._call(call)
        terms: list[Term | None] = [rule.value]
        if offer := rule.offer:
            terms += [*(offer.options or ()), *(offer.range or ()), offer.least, offer.most, offer.default]
        for look_up in filter(None, (rule.look_up, offer.rows if offer else None)):
            self._look_up(look_up)
        for term in filter(None, terms):
            assert rule.fact
            self._fits(term.tree, rule.fact.unit, rule.fact.pattern, converts=term is rule.value)

    def _fact(self, tree: Tree) -> FactSpec | None:
        if tree[0] == "item":
            return self._fact(tree[1])
        slot = self.rule.slots[tree[1]] if tree[0] == "slot" else None
        return self.rule.topic.fact(slot.reference) if slot and slot.kind == "value" else None

    def _fits(self, tree: Tree, unit: str, what: object, converts: bool = True) -> None:
        if converts and tree[0] == "slot" and (fact := self._fact(tree)):
            _convertible(fact.pattern, fact.unit, what, unit)
        elif (found := self.unit(tree)) and not found.same_as(units.parse(unit)):
            message = "the expression in {names} does not come out in the unit of {what}"
            raise _mismatch(say(message, names=self._names(tree), what=_with_unit(what, unit)))

    def _call(self, call: Call) -> None:
        assert self.rule.fact
        calculator, fact = call.calculator, self.rule.fact
        for argument, (name, unit) in zip(call.arguments, calculator.parameters.items(), strict=True):
            self._fits(argument, unit, say("the parameter {name}", name=name))
        _convertible(f"{calculator.function.__name__}()", calculator.unit, fact.pattern, fact.unit)

    def _look_up(self, look_up: LookUp) -> None:
        query, fact = look_up.query, self.rule.fact
        assert fact
        for term, column in zip((*look_up.keys, look_up.position), (*query.keys, query.axis), strict=True):
            if term:
                self._fits(term.tree, query.table.unit(column) or "", say("the column {name}", name=column))
        unit, read = query.table.unit(query.column), say("the column {name}", name=query.column)
        if (unit is not None) != fact.is_numeric:
            raise _mismatch(say("of {name} and {column}, only one holds numbers", name=fact.pattern, column=read))
        _convertible(read, unit or "", fact.pattern, fact.unit)

    def unit(self, tree: Tree) -> units.Unit | None:
        """None for a bare number."""
        if tree[0] in ("slot", "item"):
            return units.parse(fact.unit) if (fact := self._fact(tree)) else None
        if tree[0] == "column":
            return units.parse(self.rule.topic.shelf[tree[1]].unit(tree[2]) or "")
        parts = [self.unit(part) for part in children(tree)]
        match tree[:2]:
            case ("op", "*" | "/" as sign) if any(parts):
                return (parts[0] or units.PLAIN).times(parts[1] or units.PLAIN, 1 if sign == "*" else -1)
            case ("op", "^") if parts[0] and tree[3][0] == "const":
                return units.PLAIN.times(parts[0], tree[3][1])
            case ("call", "sqrt") if parts[0]:
                return units.PLAIN.times(parts[0], 0.5)
            case ("compare", _):
                self._options(tree)
                self._common(parts, tree)
            case ("op", "+" | "-" | "%") | ("neg", _) | ("list", _):
                return self._common(parts, tree)
            case ("call", name) if name in _KEEP_THE_UNIT:
                return self._common(parts, tree)
        return None

    def _common(self, parts: list[units.Unit | None], tree: Tree) -> units.Unit | None:
        known = [part for part in parts if part]
        if not all(part.same_as(known[0]) for part in known):
            raise _mismatch(say("{names} are added or compared in different units", names=self._names(tree)))
        return known[0] if known else None

    def _names(self, tree: Tree) -> list[Text]:
        facts = [fact for node in walk(tree) if node[0] == "slot" and (fact := self._fact(node))]
        return [_with_unit(name, unit) for name, unit in {fact.pattern: fact.unit for fact in facts}.items()]

    def _options(self, tree: Tree) -> None:
        """A misspelt option would make its rule silently false."""
        facts = [fact for side in tree[2:] if (fact := self._fact(side))]
        sides = [side for side in tree[2:] if side[0] in ("const", "list")]
        words = [node[1] for side in sides for node in walk(side) if node[0] == "const" and isinstance(node[1], str)]
        for fact in facts:
            declared = self.rule.topic.vocabulary.items()
            options = {option for _, alike in declared if fact in alike for one in alike for option in one.options}
            for word in words:
                if fact.is_numeric or (options and word not in options):
                    text = say("unreachable: {word} is no option of {name}.", word=repr(word), name=fact.pattern)
                    raise KnowledgeError(sentences([text, suggestion(word, options)]))
