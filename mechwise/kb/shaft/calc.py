"""Diameters, stresses and stiffness."""

from numpy import amax, cbrt, hypot, log10, maximum, pi, sqrt

from mechwise.calculator import (
    CubicMillimetres,
    Megapascals,
    Micrometres,
    Millimetres,
    MillimetresToFourth,
    NewtonMetres,
    NewtonMillimetres,
    Newtons,
    NewtonsPerMillimetre,
    Plain,
    Radians,
    RadiansPerMillimetre,
    Rpm,
    calculator,
)


@calculator
def alternating_allowable(ultimate_strength: Megapascals) -> Megapascals:
    return 0.0868 * ultimate_strength


@calculator
def static_allowable(yield_strength: Megapascals) -> Megapascals:
    return 0.8 * yield_strength


@calculator
def allowable_end_stress(ultimate_strength: Megapascals) -> Megapascals:
    return 0.6 * 0.0868 * ultimate_strength


@calculator
def hollow_torsion_diameter(
    torque: NewtonMillimetres, bore_ratio: Plain, allowable_shear_stress: Megapascals
) -> Millimetres:
    return cbrt(torque / (0.2 * (1 - bore_ratio**4) * allowable_shear_stress))


@calculator
def equivalent_moment(bending_moment: NewtonMetres, torque_weight: Plain, torque: NewtonMetres) -> NewtonMetres:
    return hypot(bending_moment, torque_weight * torque)


@calculator
def required_diameter(equivalent_moment: NewtonMillimetres, allowable_bending_stress: Megapascals) -> Millimetres:
    return cbrt(equivalent_moment / (0.1 * allowable_bending_stress))


@calculator
def keyed_required_diameter(
    keyway_allowance: Plain, equivalent_moment: NewtonMillimetres, allowable_bending_stress: Megapascals
) -> Millimetres:
    return keyway_allowance * cbrt(equivalent_moment / (0.1 * allowable_bending_stress))


@calculator
def keyed_hollow_required_diameter(
    keyway_allowance: Plain,
    equivalent_moment: NewtonMillimetres,
    bore_ratio: Plain,
    allowable_bending_stress: Megapascals,
) -> Millimetres:
    return keyway_allowance * cbrt(equivalent_moment / (0.1 * (1 - bore_ratio**4) * allowable_bending_stress))


@calculator
def hollow_required_diameter(
    equivalent_moment: NewtonMillimetres, bore_ratio: Plain, allowable_bending_stress: Megapascals
) -> Millimetres:
    return cbrt(equivalent_moment / (0.1 * (1 - bore_ratio**4) * allowable_bending_stress))


@calculator
def round_modulus(factor: Plain, diameter: Millimetres) -> CubicMillimetres:
    return factor * diameter**3


@calculator
def hollow_modulus(factor: Plain, diameter: Millimetres, bore_ratio: Plain) -> CubicMillimetres:
    return factor * diameter**3 * (1 - bore_ratio**4)


@calculator
def keyed_section_modulus(
    diameter: Millimetres, keyway_width: Millimetres, keyway_depth: Millimetres
) -> CubicMillimetres:
    return pi * diameter**3 / 32 - keyway_width * keyway_depth * (diameter - keyway_depth) ** 2 / (2 * diameter)


@calculator
def keyed_polar_modulus(
    diameter: Millimetres, keyway_width: Millimetres, keyway_depth: Millimetres
) -> CubicMillimetres:
    return pi * diameter**3 / 16 - keyway_width * keyway_depth * (diameter - keyway_depth) ** 2 / (2 * diameter)


@calculator
def keyed_hollow_modulus(
    divisor: Plain, diameter: Millimetres, bore_ratio: Plain, keyway_width: Millimetres, keyway_depth: Millimetres
) -> CubicMillimetres:
    return pi * diameter**3 * (1 - bore_ratio**4) / divisor - (
        keyway_width * keyway_depth * (diameter - keyway_depth) ** 2 / (2 * diameter)
    )


@calculator
def stress(moment: NewtonMillimetres, modulus: CubicMillimetres) -> Megapascals:
    return moment / modulus


@calculator
def axial_stress(net_axial_force: Newtons, diameter: Millimetres) -> Megapascals:
    return net_axial_force / (pi * diameter**2 / 4)


@calculator
def hollow_axial_stress(net_axial_force: Newtons, diameter: Millimetres, bore_ratio: Plain) -> Megapascals:
    return net_axial_force / (pi * diameter**2 * (1 - bore_ratio**2) / 4)


@calculator
def bending_endurance(ultimate_strength: Megapascals) -> Megapascals:
    return 0.43 * ultimate_strength


@calculator
def torsion_endurance(bending_endurance: Megapascals) -> Megapascals:
    return 0.6 * bending_endurance


@calculator
def finish_factor(roughness: Micrometres, ultimate_strength: Megapascals) -> Plain:
    return 1 - 0.22 * log10(maximum(roughness, 1)) * (log10(ultimate_strength / 20) - 1)


@calculator
def between_columns(mild: Plain, strong: Plain, ultimate_strength: Megapascals) -> Plain:
    return mild + (strong - mild) * (ultimate_strength - 700) / 300


@calculator
def partial_safety(
    endurance: Megapascals,
    concentration: Plain,
    amplitude: Megapascals,
    sensitivity: Plain,
    mean: Megapascals,
    size_factor: Plain,
    finish_factor: Plain,
) -> Plain:
    return endurance / (concentration * amplitude / (size_factor * finish_factor) + sensitivity * mean)


@calculator
def combined_safety(bending_safety: Plain, torsion_safety: Plain) -> Plain:
    return bending_safety * torsion_safety / hypot(bending_safety, torsion_safety)


@calculator
def peak_stress(peak_factor: Plain, bending_amplitude: Megapascals, shear_stress: Megapascals) -> Megapascals:
    return peak_factor * sqrt(bending_amplitude**2 + 4 * shear_stress**2)


@calculator
def printed_peak_stress(peak_factor: Plain, bending_amplitude: Megapascals, shear_stress: Megapascals) -> Megapascals:
    return peak_factor * hypot(bending_amplitude, shear_stress)


@calculator
def overload_safety(peak_stresses: list[Megapascals], yield_strength: Megapascals) -> Plain:
    return yield_strength / amax(peak_stresses, axis=0)


@calculator
def inertia(stiffness_diameter: Millimetres) -> MillimetresToFourth:
    return pi * stiffness_diameter**4 / 64


@calculator
def hollow_inertia(stiffness_diameter: Millimetres, bore_ratio: Plain) -> MillimetresToFourth:
    return pi * stiffness_diameter**4 * (1 - bore_ratio**4) / 64


@calculator
def stepped_deflection(
    deflection: Millimetres,
    stiffness_diameter: Millimetres,
    step_diameter: Millimetres,
    face_width: Millimetres,
    span: Millimetres,
) -> Millimetres:
    return deflection * (1 + ((stiffness_diameter / step_diameter) ** 4 - 1) * (1 - face_width / span) ** 3)


@calculator
def twist(torque: NewtonMillimetres, shear_modulus: Megapascals, inertia: MillimetresToFourth) -> RadiansPerMillimetre:
    return torque / (shear_modulus * 2 * inertia)


@calculator
def twist_angle(twist: RadiansPerMillimetre, length: Millimetres) -> Radians:
    return twist * length


@calculator
def disc_weight(pitch_diameter: Millimetres, face_width: Millimetres) -> Newtons:
    return 7.7e-5 * pi * pitch_diameter**2 / 4 * face_width


@calculator
def central_stiffness(
    elastic_modulus: Megapascals, inertia: MillimetresToFourth, span: Millimetres
) -> NewtonsPerMillimetre:
    return 48 * elastic_modulus * inertia / span**3


@calculator
def critical_speed(stiffness: NewtonsPerMillimetre, whirling_weight: Newtons) -> Rpm:
    return 946 * sqrt(stiffness / whirling_weight)
