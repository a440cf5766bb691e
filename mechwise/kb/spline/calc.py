from numpy import floor

from mechwise.calculator import Megapascals, Millimetres, NewtonMillimetres, Plain, calculator


@calculator
def straight_mean_diameter(major_diameter: Millimetres, minor_diameter: Millimetres) -> Millimetres:
    return (major_diameter + minor_diameter) / 2


@calculator
def straight_height(major_diameter: Millimetres, minor_diameter: Millimetres, chamfer: Millimetres) -> Millimetres:
    return (major_diameter - minor_diameter) / 2 - 2 * chamfer


@calculator
def involute_count(major_diameter: Millimetres, module: Millimetres) -> Plain:
    return floor(major_diameter / module - 1.1)


@calculator
def involute_root_diameter(major_diameter: Millimetres, module: Millimetres) -> Millimetres:
    return major_diameter - 2.2 * module


@calculator
def pitch_diameter(spline_count: Plain, module: Millimetres) -> Millimetres:
    return spline_count * module


@calculator
def required_length(
    torque: NewtonMillimetres,
    mean_diameter: Millimetres,
    spline_count: Plain,
    bearing_height: Millimetres,
    load_sharing_factor: Plain,
    allowable_crushing_stress: Megapascals,
) -> Millimetres:
    return (
        2 * torque / (mean_diameter * spline_count * bearing_height * load_sharing_factor * allowable_crushing_stress)
    )


@calculator
def crushing_stress(
    torque: NewtonMillimetres,
    mean_diameter: Millimetres,
    spline_count: Plain,
    bearing_height: Millimetres,
    spline_length: Millimetres,
    load_sharing_factor: Plain,
) -> Megapascals:
    return 2 * torque / (mean_diameter * spline_count * bearing_height * spline_length * load_sharing_factor)


@calculator
def allowable_torque(
    allowable_crushing_stress: Megapascals,
    mean_diameter: Millimetres,
    spline_count: Plain,
    bearing_height: Millimetres,
    spline_length: Millimetres,
    load_sharing_factor: Plain,
) -> NewtonMillimetres:
    return (
        allowable_crushing_stress * mean_diameter * spline_count * bearing_height * spline_length * load_sharing_factor
    ) / 2
