"""A beam on two hinges at 0 and at the span, under point forces and couples in two planes.

A couple is positive when it raises the bending moment on passing it from the first support.
"""

from functools import reduce
from itertools import product

from numpy import cos, hypot, linspace, maximum, radians, sin, where

from mechwise.calculator import (
    Degrees,
    Megapascals,
    Millimetres,
    MillimetresToFourth,
    NewtonMillimetres,
    Newtons,
    Number,
    Plain,
    Radians,
    algorithm,
    calculator,
)

Positions = list[Millimetres]
Forces = list[Newtons]
Couples = list[NewtonMillimetres]
Directions = list[Degrees]
Senses = list[Plain]
SENSES = (1, -1)
DEFLECTION_POINTS = 101
# Below this a moment is what rounding leaves of a sum that is truly zero.
NEGLIGIBLE_MOMENT = 1e-3
# Where two senses give the same greatest moment, the other moments count for this much and break the tie.
TIE_WEIGHT = 1e-3


@calculator
def first_reaction(span: Millimetres, positions: Positions, forces: Forces, couples: Couples) -> Newtons:
    return (sum(force * (span - at) for at, force in zip(positions, forces, strict=True)) - sum(couples)) / span


@calculator
def second_reaction(forces: Forces, first: Newtons) -> Newtons:
    return sum(forces) - first


class _Plane:
    """The loads of one plane with their reactions, for Macaulay's method."""

    def __init__(self, span: Number, positions: Positions, forces: Forces, couples: Couples) -> None:
        first = first_reaction(span, positions, forces, couples)
        self.span = span
        self.loads = [(0, -first, 0), (span, first - sum(forces), 0), *zip(positions, forces, couples, strict=True)]

    def reaction(self, support: int) -> Number:
        return -self.loads[support - 1][1]

    def moments(self, x: Number) -> tuple[Number, Number]:
        """Just before x and just after it."""
        before = sum((x > at) * (couple - force * (x - at)) for at, force, couple in self.loads)
        return before, before + sum((x == at) * couple for at, _, couple in self.loads)

    def _bent(self, x: Number) -> Number:
        return sum((x > at) * (x - at) ** 2 * (couple / 2 - force * (x - at) / 6) for at, force, couple in self.loads)

    def _tilt(self) -> Number:
        return (self._bent(self.span) - self._bent(0)) / self.span

    def deflection(self, x: Number) -> Number:
        """Times the bending stiffness, as is the slope."""
        return self._bent(0) + self._tilt() * x - self._bent(x)

    def slope(self, x: Number) -> Number:
        turned = sum((x > at) * (x - at) * (couple - force * (x - at) / 2) for at, force, couple in self.loads)
        return self._tilt() - turned


class _Beam:
    """Both planes together. Each value is the resultant of the two."""

    def __init__(self, span: Number, positions: Positions, *loads: list[Number]) -> None:
        """The loads are the forces and the couples of the vertical plane, and then those of the horizontal."""
        self.stations = (0, span, *positions)
        self.planes = _Plane(span, positions, *loads[:2]), _Plane(span, positions, *loads[2:])

    def reaction(self, support: int) -> Number:
        return hypot(*(plane.reaction(support) for plane in self.planes))

    def moment(self, x: Number) -> Number:
        (before_v, after_v), (before_h, after_h) = (plane.moments(x) for plane in self.planes)
        moment = maximum(before_v**2 + before_h**2, after_v**2 + after_h**2) ** 0.5
        return moment * (moment > NEGLIGIBLE_MOMENT)

    def severity(self) -> Number:
        moments = [self.moment(x) for x in self.stations]
        return reduce(maximum, moments) + TIE_WEIGHT * sum(moments)

    def deflection(self, x: Number) -> Number:
        return hypot(*(plane.deflection(x) for plane in self.planes))

    def slope(self, x: Number) -> Number:
        return hypot(*(plane.slope(x) for plane in self.planes))


def _meshed_beam(rotation: Number, sense: Number, span: Number, positions: Positions, *meshes: list[Number]) -> _Beam:
    """The beam under its meshes, for one sense of rotation and one of the helices' thrust."""
    loads = []
    for direction, line, cross, couple, cone, helix in zip(*meshes, strict=True):
        up, aside, signed = cos(radians(direction)), sin(radians(direction)), couple * (cone + sense * helix)
        loads.append(
            (line * up - rotation * cross * aside, signed * up, line * aside + rotation * cross * up, signed * aside)
        )
    return _Beam(span, positions, *map(list, zip(*loads, strict=True)))


@algorithm
def moment_at(
    x: Millimetres,
    span: Millimetres,
    positions: Positions,
    vertical: Forces,
    vertical_couples: Couples,
    horizontal: Forces,
    horizontal_couples: Couples,
) -> NewtonMillimetres:
    """In each plane, add the moments of the forces and couples on one side of the section. Then M = √(M_v² + M_h²),
    on the worse side of a couple."""
    return _Beam(span, positions, vertical, vertical_couples, horizontal, horizontal_couples).moment(x)


@algorithm
def greatest_moment(
    span: Millimetres,
    positions: Positions,
    vertical: Forces,
    vertical_couples: Couples,
    horizontal: Forces,
    horizontal_couples: Couples,
) -> NewtonMillimetres:
    """Find M = √(M_v² + M_h²) at both supports and on both sides of every load, and take the greatest."""
    beam = _Beam(span, positions, vertical, vertical_couples, horizontal, horizontal_couples)
    return reduce(maximum, map(beam.moment, beam.stations))


@algorithm
def worse_rotation(
    span: Millimetres,
    positions: Positions,
    directions: Directions,
    line_forces: Forces,
    cross_forces: Forces,
    couples: Couples,
    cone_senses: Senses,
    helix_senses: Senses,
) -> Plain:
    """Find the greatest bending moment with the shaft turning each way and the helices thrusting each way, and keep
    the rotation that gives most."""
    loads = span, positions, directions, line_forces, cross_forces, couples, cone_senses, helix_senses
    forward, backward = (
        maximum(*(_meshed_beam(turn, sense, *loads).severity() for sense in SENSES)) for turn in SENSES
    )
    return where(forward + NEGLIGIBLE_MOMENT >= backward, 1, -1)


@algorithm
def worse_sense(
    rotation: Plain,
    span: Millimetres,
    positions: Positions,
    directions: Directions,
    line_forces: Forces,
    cross_forces: Forces,
    couples: Couples,
    cone_senses: Senses,
    helix_senses: Senses,
) -> Plain:
    """Find the greatest bending moment with the helices thrusting as +1 and as -1, and keep the sense that gives
    more."""
    loads = span, positions, directions, line_forces, cross_forces, couples, cone_senses, helix_senses
    positive, negative = (_meshed_beam(rotation, sense, *loads).severity() for sense in SENSES)
    return where(positive + NEGLIGIBLE_MOMENT >= negative, 1, -1)


@algorithm
def greatest_reaction(
    support: Plain,
    span: Millimetres,
    positions: Positions,
    side_forces: Forces,
    directions: Directions,
    line_forces: Forces,
    cross_forces: Forces,
    couples: Couples,
    cone_senses: Senses,
    helix_senses: Senses,
) -> Newtons:
    """Find the reaction with the shaft turning each way and the helices thrusting each way, and take the greatest.
    Then add the share of each coupling's side force, which may point the same way."""
    loads = span, positions, directions, line_forces, cross_forces, couples, cone_senses, helix_senses
    reactions = (_meshed_beam(turn, sense, *loads).reaction(support) for turn, sense in product(SENSES, SENSES))
    arms = [(span - at if support == 1 else at) / span for at in positions]
    return reduce(maximum, reactions) + sum(force * abs(arm) for force, arm in zip(side_forces, arms, strict=True))


@algorithm
def deflection_at(
    x: Millimetres,
    span: Millimetres,
    positions: Positions,
    vertical: Forces,
    vertical_couples: Couples,
    horizontal: Forces,
    horizontal_couples: Couples,
    elastic_modulus: Megapascals,
    inertia: MillimetresToFourth,
) -> Millimetres:
    """Integrate E·J·y'' = -M twice in each plane, with no deflection at the supports. Then y = √(y_v² + y_h²)."""
    beam = _Beam(span, positions, vertical, vertical_couples, horizontal, horizontal_couples)
    return beam.deflection(x) / (elastic_modulus * inertia)


@algorithm
def greatest_deflection(
    span: Millimetres,
    positions: Positions,
    vertical: Forces,
    vertical_couples: Couples,
    horizontal: Forces,
    horizontal_couples: Couples,
    elastic_modulus: Megapascals,
    inertia: MillimetresToFourth,
) -> Millimetres:
    """Find y = √(y_v² + y_h²) at a hundred points between the supports, and take the greatest."""
    beam = _Beam(span, positions, vertical, vertical_couples, horizontal, horizontal_couples)
    return beam.deflection(linspace(0, span, DEFLECTION_POINTS)).max(axis=0) / (elastic_modulus * inertia)


@algorithm
def slope_at(
    support: Plain,
    span: Millimetres,
    positions: Positions,
    vertical: Forces,
    vertical_couples: Couples,
    horizontal: Forces,
    horizontal_couples: Couples,
    elastic_modulus: Megapascals,
    inertia: MillimetresToFourth,
) -> Radians:
    """Integrate E·J·y'' = -M once in each plane, with no deflection at the supports. Then θ = √(θ_v² + θ_h²)."""
    beam = _Beam(span, positions, vertical, vertical_couples, horizontal, horizontal_couples)
    return beam.slope((support - 1) * span) / (elastic_modulus * inertia)
