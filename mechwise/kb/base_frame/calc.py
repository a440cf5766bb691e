"""The outline and the section of a base."""

from numpy import maximum

from mechwise.calculator import Metres, Millimetres, calculator


@calculator
def length_in_line(
    motor_length: Millimetres, coupling_gap: Millimetres, motor_shaft_length: Millimetres, reducer_depth: Millimetres
) -> Millimetres:
    return motor_length + coupling_gap + motor_shaft_length + reducer_depth


@calculator
def width_in_line(motor_width: Millimetres, near_side: Millimetres, far_side: Millimetres) -> Millimetres:
    return maximum(motor_width / 2, near_side) + maximum(motor_width / 2, far_side)


@calculator
def depth_side_by_side(
    motor_length: Millimetres, motor_shaft_length: Millimetres, reducer_depth: Millimetres
) -> Millimetres:
    return maximum(motor_length, reducer_depth + motor_shaft_length)


@calculator
def length_side_by_side(
    motor_width: Millimetres, belt_center_distance: Millimetres, far_side: Millimetres
) -> Millimetres:
    return motor_width / 2 + 1.1 * belt_center_distance + far_side


@calculator
def seat_step(reducer_axis_height: Millimetres, motor_axis_height: Millimetres) -> Millimetres:
    return reducer_axis_height - motor_axis_height


@calculator
def required_flange_width(bolt_diameter: Millimetres) -> Millimetres:
    return 2.25 * bolt_diameter + 10


@calculator
def reduced_size(base_length: Metres, base_width: Metres, base_height: Metres) -> Metres:
    return (2 * base_length + base_width + base_height) / 3


@calculator
def foot_flange_thickness(plate_wall: Millimetres) -> Millimetres:
    return 1.5 * plate_wall
