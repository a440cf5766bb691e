"""The room that the stages take up inside the reducer."""

from mechwise.calculator import Millimetres, calculator


@calculator
def lane_offset(before: list[Millimetres], lane_width: Millimetres, gear_gap: Millimetres) -> Millimetres:
    return sum(width + gear_gap for width in before) + lane_width / 2


@calculator
def inner_width(lanes: list[Millimetres], gear_gap: Millimetres) -> Millimetres:
    return sum(width + gear_gap for width in lanes) - gear_gap


@calculator
def clearance(distance: Millimetres, one_diameter: Millimetres, other_diameter: Millimetres) -> Millimetres:
    return distance - (one_diameter + other_diameter) / 2


@calculator
def distance_past_a_wheel(tip_diameter: Millimetres, first_diameter: Millimetres) -> Millimetres:
    return (tip_diameter + 1.5 * first_diameter + 8) / 2 + 5
