"""A rule's formula as typeset mathematics, in symbols and in the numbers that were used."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from mechwise.engine.formulas import has_formula
from mechwise.engine.record import Step
from mechwise.reports import maths
from mechwise.reports.maths import SLASH, TIMES, Atom, Fenced, Fraction, Node, Root, Row, Script, row
from mechwise.reports.numbers import converted, digits_of, mantissa_and_power, unit_suffix
from mechwise.text import Amount, list_mark

_SUM, _PRODUCT, _QUOTIENT, _FUNCTION, _POWER, _ATOM = range(6)
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_OF_AN_ANGLE = {"sin", "cos", "tan"}
_CALLS = {*_FENCES, *_OF_AN_ANGLE, "sqrt", "cbrt", "min", "max", "sum", "prod", "len", "radians", "degrees"}
_CALLS |= {"arcsin", "arccos", "arctan", "ln", "lg", "exp", "sign", "round"}
#: Of a longer list only the ends are written.
MOST_TERMS = 12
Written = tuple[Node, int]


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def branches(tree: Any) -> Iterator[Any]:
    yield tree
    if tree[0] in ("op", "call", "over", "neg", "list"):
        for child in tree[1 if tree[0] in ("neg", "list") else 2 :]:
            yield from branches(child)


def number(value: float, digits: int = 6) -> Node:
    mantissa, power = mantissa_and_power(value, digits)
    if not power:
        return Atom(mantissa, "number")
    ten = Script(Atom("10", "number"), above=Atom(power.replace("-", "−"), "number"))
    return ten if mantissa == "1" else row(Atom(mantissa, "number"), TIMES, ten)


def with_unit(amount: Amount) -> Node:
    written = number(amount.value, digits_of(amount))
    return row(written, Atom(unit_suffix(amount.unit))) if amount.unit else written


class Equation:
    """The formula of one step."""

    def __init__(self, step: Step, facts: Mapping[str, Step]) -> None:
        assert step.rule
        self.step, self.rule, self._facts = step, step.rule, facts
        self._branches = list(branches(self.rule.formula)) if has_formula(step) else []
        slots = dict.fromkeys(branch[1] for branch in self._branches if branch[0] in ("slot", "member"))
        #: The facts in the formula, each with the unit that it is taken in.
        self.operands = [(source, self.unit_in(slot, source)) for slot in slots for source in self.sources(slot)]
        self._symbols = Counter({s.name: s.about.symbol for s, _ in self.operands}.values())

    def sources(self, slot: int) -> list[Step]:
        binding = self.step.bindings[slot]
        names = (binding,) if isinstance(binding, str) else binding if isinstance(binding, tuple) else ()
        return [self._facts[name] for name in names if name in self._facts]

    def unit_in(self, slot: int, source: Step) -> str:
        unit = self.rule.slot_units[slot]
        return source.about.unit if unit is None else unit

    @property
    def is_arithmetic(self) -> bool:
        """Counting words or picking from a list is no formula to print."""
        return (
            len(self._branches) > 1
            and all(map(self._is_arithmetic, self._branches))
            and bool(self.operands)
            and all(is_number(source.value) for source, _ in self.operands)
            and self._branches[0][:2] != ("call", "len")
        )

    def _is_arithmetic(self, branch: Any) -> bool:
        match branch:
            case ("const", value):
                return is_number(value)
            case ("call", name, *_):
                return name in _CALLS
            case ("op", sign, *_):
                return sign in ("+", "-", "*", "/", "^")
            case ("slot", slot):
                return isinstance(self.step.bindings[slot], int | tuple) or bool(self.sources(slot))
        return branch[0] in ("pi", "member", "over", "neg", "list")

    @property
    def has_symbols(self) -> bool:
        return "" not in self._symbols and self.step.about.symbol != "/".join(self._symbols)

    @property
    def weight(self) -> int:
        """How much there is to it: a quotient counts for two operations."""
        heavy = {"/": 2, "radians": 0, "degrees": 0}
        return sum(heavy.get(branch[1], 1) for branch in self._branches if branch[0] in ("op", "call", "over"))

    @property
    def has_a_root(self) -> bool:
        return any(branch[:2] in (("call", "sqrt"), ("call", "cbrt")) for branch in self._branches)

    def symbol_of(self, source: Step) -> Node:
        """Like parts share a symbol, and are told apart by their numbers."""
        written = source.about.symbol
        numbers = [number for _, number in source.about.location if number is not None]
        if self._symbols[written] > 1 and numbers:
            written += f"{',' if '_' in written else '_'}{numbers[-1]}"
        return maths.symbol(written)

    def in_symbols(self, stacked: bool) -> Node:
        return _Typesetter(self, stacked, in_numbers=False).write(self.rule.formula)[0]

    def in_numbers(self, stacked: bool) -> Node:
        return _Typesetter(self, stacked, in_numbers=True).write(self.rule.formula)[0]

    @property
    def results(self) -> list[Amount]:
        """Where the formula works in another unit than the fact, in both."""
        amount, own = self.step.amount, self.rule.result_unit
        return [amount] if own is None or own == amount.unit else [converted(amount, own)._replace(digits=5), amount]


class _Typesetter:
    def __init__(self, equation: Equation, stacked: bool, in_numbers: bool) -> None:
        self.equation, self.stacked, self.in_numbers = equation, stacked, in_numbers

    def write(self, tree: Any, member: int = 0) -> Written:
        match tree:
            case ("const", value):
                return _number(value)
            case ("slot", slot) if isinstance(part := self.equation.step.bindings[slot], int):
                return _number(part)
            case ("slot", _) | ("list", *_):
                terms = self._terms(tree, member)
                return terms[0] if len(terms) == 1 else (_listed(terms), _SUM)
            case ("member", slot):
                return self._leaf(self.equation.sources(slot)[member], slot)
            case ("over", sign, body):
                count = min(len(self.equation.sources(b[1])) for b in branches(body) if b[0] == "member")
                return _chain([self.write(body, number) for number in range(count)], sign)
            case ("neg", operand):
                return row(Atom("−"), _within(self.write(operand, member), _PRODUCT)), _SUM
            case ("op", "/", left, right):
                return self._quotient(self.write(left, member), self.write(right, member))
            case ("op", "^", left, right):
                exponent = _Typesetter(self.equation, False, self.in_numbers).write(right, member)[0]
                return _power(self.write(left, member), exponent)
            case ("op", sign, left, right):
                return _chain([self.write(left, member), self.write(right, member)], sign)
            case ("call", name, *arguments):
                return self._call(name, arguments, member)
        return Atom("π"), _ATOM

    def _terms(self, tree: Any, member: int) -> list[Written]:
        if tree[0] == "list":
            return [term for item in tree[1:] for term in self._terms(item, member)]
        if tree[0] == "slot" and not isinstance(self.equation.step.bindings[tree[1]], int):
            return [self._leaf(source, tree[1]) for source in self.equation.sources(tree[1])]
        return [self.write(tree, member)]

    def _leaf(self, source: Step, slot: int) -> Written:
        if not self.in_numbers:
            written = source.about.symbol
            level = _QUOTIENT if "/" in written or "·" in written else _FUNCTION if " " in written else _ATOM
            return self.equation.symbol_of(source), level
        unit = self.equation.unit_in(slot, source)
        node, level = _number(converted(source.amount, unit).value)
        return (row(node, Atom("°")) if unit == "deg" else node), level

    def _quotient(self, above: Written, below: Written) -> Written:
        if self.stacked:
            return Fraction(above[0], below[0]), _FUNCTION
        return row(_within(above, _PRODUCT), SLASH, _within(below, _FUNCTION)), _QUOTIENT

    def _call(self, name: str, arguments: list[Any], member: int) -> Written:
        terms = [term for argument in arguments for term in self._terms(argument, member)]
        if name in ("sum", "prod"):
            return _chain(terms, "+" if name == "sum" else "*")
        if name == "len":
            return _number(len(terms))
        if name == "radians" and arguments[0][0] == "const":
            return row(terms[0][0], Atom("°")), _ATOM
        if name in ("radians", "degrees") or (name in ("min", "max") and len(terms) == 1):
            return terms[0]
        if name in ("ceil", "floor", "round") and len(terms) == 2:
            # To a whole number of steps.
            steps = Fenced(self._quotient(*terms)[0], *_FENCES.get(name, "()"))
            return _chain([terms[1], (steps if name in _FENCES else row(Atom(name), steps), _ATOM)], "*")
        inside = _listed(terms)
        if name in ("sqrt", "cbrt"):
            return Root(inside, 2 if name == "sqrt" else 3), _POWER
        if name in _FENCES:
            return Fenced(inside, *_FENCES[name]), _ATOM
        if name in _OF_AN_ANGLE and terms[0][1] == _ATOM:
            return row(maths.function_name(name), Atom(maths.THIN_SPACE), inside), _FUNCTION
        return row(maths.function_name(name), Fenced(inside)), _FUNCTION


def _number(value: float) -> Written:
    node = number(value)
    level = _PRODUCT if isinstance(node, Row) else _POWER if isinstance(node, Script) else _ATOM
    return node, _SUM if value < 0 else level


def _within(written: Written, level: int) -> Node:
    return written[0] if written[1] >= level else Fenced(written[0])


def _power(base: Written, exponent: Node) -> Written:
    node = _within(base, _ATOM)
    if isinstance(node, Script):
        return Script(Fenced(node), above=exponent) if node.above else Script(node.base, node.below, exponent), _POWER
    return Script(node, above=exponent), _POWER


def _shortened(terms: list[Written]) -> list[Written]:
    return terms if len(terms) <= MOST_TERMS else [*terms[:3], (Atom("…"), _ATOM), terms[-1]]


def _listed(terms: list[Written]) -> Node:
    nodes = [node for term, _ in _shortened(terms) for node in (Atom(list_mark()), term)][1:]
    return nodes[0] if len(nodes) == 1 else row(*nodes)


def _is_negative(node: Node) -> bool:
    first = node.items[0] if isinstance(node, Row) and node.items else node
    return isinstance(first, Atom) and first.text.startswith("−")


def _chain(terms: list[Written], sign: str) -> Written:
    if len(terms) < 2:
        return terms[0] if terms else _number(1 if sign == "*" else 0)
    nodes: list[Node] = []
    for place, (node, level) in enumerate(terms := _shortened(terms)):
        if sign == "*":
            # a/b·c could be read as a/(b·c).
            is_fenced = level == _SUM or (level == _QUOTIENT and place < len(terms) - 1)
        else:
            is_fenced = place > 0 and (_is_negative(node) or (sign == "-" and level == _SUM))
        nodes += [TIMES if sign == "*" else Atom(sign.replace("-", "−"), "sign"), Fenced(node) if is_fenced else node]
    ends_in_quotient = terms[-1][1] == _QUOTIENT
    if sign == "*" and ends_in_quotient:
        nodes[-1] = Fenced(nodes[-1])
    return row(*nodes[1:]), _PRODUCT if sign == "*" else _SUM
