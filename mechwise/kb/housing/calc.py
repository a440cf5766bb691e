"""The walls, flanges and seats of a cast housing."""

from mechwise.calculator import Micrometres, Millimetres, calculator


@calculator
def required_wall_thickness(center_distance: Millimetres) -> Millimetres:
    return 0.02 * center_distance + 1


@calculator
def wall_of_one_stage(center_distance: Millimetres) -> Millimetres:
    return 0.025 * center_distance + 1


@calculator
def wall_of_several_stages(center_distance: Millimetres) -> Millimetres:
    return 0.025 * center_distance + 3


@calculator
def flange_thickness(wall_thickness: Millimetres) -> Millimetres:
    return 1.5 * wall_thickness


@calculator
def seat_cylindricity(seat_tolerance: Micrometres) -> Micrometres:
    return seat_tolerance / 4
