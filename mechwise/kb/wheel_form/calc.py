"""The hub, disc and rim of a wheel."""

from numpy import floor

from mechwise.calculator import Millimetres, calculator


@calculator
def pitch_diameter(tip_diameter: Millimetres, module: Millimetres) -> Millimetres:
    return tip_diameter - 2 * module


@calculator
def gear_root_diameter(tip_diameter: Millimetres, module: Millimetres) -> Millimetres:
    return tip_diameter - 4.5 * module


@calculator
def worm_root_diameter(tip_diameter: Millimetres, module: Millimetres) -> Millimetres:
    return tip_diameter - 4.4 * module


@calculator
def small_end_root_diameter(tip_diameter: Millimetres, module: Millimetres) -> Millimetres:
    return 0.7 * (tip_diameter - 4.4 * module)


@calculator
def metal_over_keyway(root_diameter: Millimetres, seat_diameter: Millimetres, keyway_depth: Millimetres) -> Millimetres:
    return (root_diameter - seat_diameter) / 2 - keyway_depth


@calculator
def usual_hub_diameter(seat_diameter: Millimetres) -> Millimetres:
    return 1.6 * seat_diameter


@calculator
def room_for_a_disc(root_diameter: Millimetres, usual_hub_diameter: Millimetres, module: Millimetres) -> Millimetres:
    return (root_diameter - usual_hub_diameter) / 2 - 4 * module


@calculator
def bore_of_a_rim(root_diameter: Millimetres, rim_thickness: Millimetres) -> Millimetres:
    return floor(root_diameter - 2 * rim_thickness)


@calculator
def bore_of_a_center_ring(
    root_diameter: Millimetres, rim_thickness: Millimetres, center_ring_thickness: Millimetres
) -> Millimetres:
    return floor(root_diameter - 2 * (rim_thickness + center_ring_thickness))


@calculator
def hole_circle_diameter(rim_bore: Millimetres, hub_diameter: Millimetres) -> Millimetres:
    return floor((rim_bore + hub_diameter) / 2)
