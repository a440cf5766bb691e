import numpy as np

from mechwise.calculator import (
    Megapascals,
    Millimetres,
    MillimetresPerNewton,
    Newtons,
    Plain,
    SquareMillimetres,
    calculator,
)


@calculator
def cone_diameter(
    depth: Plain, bearing_diameter: Millimetres, cone_height: Millimetres, cone_slope: Plain
) -> Millimetres:
    return bearing_diameter + 2 * depth * cone_height * cone_slope


@calculator
def printed_cone_diameter(
    depth: Plain, bearing_diameter: Millimetres, cone_height: Millimetres, cone_slope: Plain
) -> Millimetres:
    return bearing_diameter + depth * cone_height * cone_slope


@calculator
def shank_compliance(
    grip: Millimetres,
    threaded_length: Millimetres,
    shank_area: SquareMillimetres,
    minor_area: SquareMillimetres,
    bolt_modulus: Megapascals,
) -> MillimetresPerNewton:
    return ((grip - threaded_length) / shank_area + threaded_length / minor_area) / bolt_modulus


@calculator
def thread_compliance(
    bolt_modulus: Megapascals, pitch_diameter: Millimetres, pitch: Millimetres, diameter: Millimetres
) -> MillimetresPerNewton:
    return 0.49 / (bolt_modulus * pitch_diameter) * np.sqrt(1.44 + 9.28 * pitch / diameter)


@calculator
def head_compliance(bolt_modulus: Megapascals, head_height: Millimetres) -> MillimetresPerNewton:
    return 0.15 / (bolt_modulus * head_height)


@calculator
def cone_compliance(
    top: Millimetres,
    bottom: Millimetres,
    hole_diameter: Millimetres,
    cone_count: Plain,
    part_modulus: Megapascals,
    cone_slope: Plain,
) -> MillimetresPerNewton:
    return (
        cone_count
        * np.log((top + hole_diameter) * (bottom - hole_diameter) / ((top - hole_diameter) * (bottom + hole_diameter)))
        / (np.pi * part_modulus * hole_diameter * cone_slope)
    )


@calculator
def contact_compliance(
    contacts: Plain,
    area: SquareMillimetres,
    contact_approach: Millimetres,
    contact_exponent: Plain,
    trial_preload: Newtons,
) -> MillimetresPerNewton:
    return contacts * contact_approach * contact_exponent * (trial_preload / area) ** (contact_exponent - 1) / area


@calculator
def layer_compliance(
    gasket_thickness: Millimetres, gasket_modulus: Megapascals, cone_base_area: SquareMillimetres
) -> MillimetresPerNewton:
    return gasket_thickness / (gasket_modulus * cone_base_area)


@calculator
def load_share(bolt_compliance: MillimetresPerNewton, part_compliance: MillimetresPerNewton) -> Plain:
    return part_compliance / (bolt_compliance + part_compliance)
