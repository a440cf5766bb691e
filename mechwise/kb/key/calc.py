from numpy import sqrt

from mechwise.calculator import Megapascals, Millimetres, NewtonMillimetres, Plain, calculator


@calculator
def height_above_slot(key_height: Millimetres, shaft_depth: Millimetres) -> Millimetres:
    return key_height - shaft_depth


@calculator
def half_height(height: Millimetres) -> Millimetres:
    return height / 2


@calculator
def required_working_length(
    torque: NewtonMillimetres,
    shaft_diameter: Millimetres,
    bearing_height: Millimetres,
    allowable_crushing_stress: Megapascals,
) -> Millimetres:
    return 2 * torque / (shaft_diameter * bearing_height * allowable_crushing_stress)


@calculator
def crushing_stress(
    torque: NewtonMillimetres, shaft_diameter: Millimetres, bearing_height: Millimetres, working_length: Millimetres
) -> Megapascals:
    return 2 * torque / (shaft_diameter * bearing_height * working_length)


@calculator
def shear_stress(
    torque: NewtonMillimetres, shaft_diameter: Millimetres, key_width: Millimetres, working_length: Millimetres
) -> Megapascals:
    return 2 * torque / (shaft_diameter * key_width * working_length)


@calculator
def printed_shear_stress(
    torque: NewtonMillimetres, shaft_diameter: Millimetres, key_width: Millimetres, working_length: Millimetres
) -> Megapascals:
    return 4 * torque / (shaft_diameter * key_width * working_length)


@calculator
def segment_chord(key_height: Millimetres, disc_diameter: Millimetres) -> Millimetres:
    return 2 * sqrt(key_height * (disc_diameter - key_height))


@calculator
def required_pin_length(
    torque: NewtonMillimetres,
    shaft_diameter: Millimetres,
    pin_diameter: Millimetres,
    key_count: Plain,
    allowable_crushing_stress: Megapascals,
) -> Millimetres:
    return 4 * torque / (shaft_diameter * pin_diameter * key_count * allowable_crushing_stress)


@calculator
def pin_crushing_stress(
    torque: NewtonMillimetres,
    shaft_diameter: Millimetres,
    working_length: Millimetres,
    pin_diameter: Millimetres,
    key_count: Plain,
) -> Megapascals:
    return 4 * torque / (shaft_diameter * working_length * pin_diameter * key_count)


@calculator
def required_wedge_length(
    torque: NewtonMillimetres,
    key_width: Millimetres,
    friction: Plain,
    shaft_diameter: Millimetres,
    allowable_crushing_stress: Megapascals,
) -> Millimetres:
    return 12 * torque / (key_width * (key_width + 6 * friction * shaft_diameter) * allowable_crushing_stress)


@calculator
def wedge_crushing_stress(
    torque: NewtonMillimetres,
    key_width: Millimetres,
    working_length: Millimetres,
    friction: Plain,
    shaft_diameter: Millimetres,
) -> Megapascals:
    return 12 * torque / (key_width * working_length * (key_width + 6 * friction * shaft_diameter))
