"""A roller chain and its sprockets."""

from numpy import cbrt, pi, sin, sqrt, tan

from mechwise.calculator import (
    KilogramsPerMetre,
    Kilowatts,
    Megapascals,
    Metres,
    MetresPerSecond,
    Millimetres,
    NewtonMetres,
    Newtons,
    PerSecond,
    Plain,
    Rpm,
    SquareMillimetres,
    calculator,
)


@calculator
def service_factor(
    dynamic_factor: Plain, adjustment_factor: Plain, slope_factor: Plain, lubrication_factor: Plain, shift_factor: Plain
) -> Plain:
    return dynamic_factor * adjustment_factor * slope_factor * lubrication_factor * shift_factor


@calculator
def trial_driving_teeth(ratio: Plain) -> Plain:
    return 29 - 2 * ratio


@calculator
def required_pitch(
    driving_torque: NewtonMetres,
    service_factor: Plain,
    driving_teeth: Plain,
    trial_pressure: Megapascals,
    strand_factor: Plain,
) -> Millimetres:
    return 28 * cbrt(driving_torque * service_factor / (driving_teeth * trial_pressure * strand_factor))


@calculator
def chain_speed(driving_speed: Rpm, driving_teeth: Plain, pitch: Millimetres) -> MetresPerSecond:
    return driving_speed * driving_teeth * pitch / 60000


@calculator
def tangential_force(power: Kilowatts, chain_speed: MetresPerSecond) -> Newtons:
    return 1000 * power / chain_speed


@calculator
def hinge_area(pitch: Millimetres) -> SquareMillimetres:
    return 0.28 * pitch**2


@calculator
def hinge_pressure(
    tangential_force: Newtons, service_factor: Plain, hinge_area: SquareMillimetres, strand_factor: Plain
) -> Megapascals:
    return tangential_force * service_factor / (hinge_area * strand_factor)


@calculator
def trial_links(
    trial_center_distance: Millimetres, pitch: Millimetres, driving_teeth: Plain, driven_teeth: Plain
) -> Plain:
    return (
        2 * trial_center_distance / pitch
        + (driving_teeth + driven_teeth) / 2
        + pitch / trial_center_distance * ((driven_teeth - driving_teeth) / (2 * pi)) ** 2
    )


@calculator
def free_links(links: Plain, driving_teeth: Plain, driven_teeth: Plain) -> Plain:
    return links - (driving_teeth + driven_teeth) / 2


@calculator
def center_distance(pitch: Millimetres, free_links: Plain, driving_teeth: Plain, driven_teeth: Plain) -> Millimetres:
    return 0.25 * pitch * (free_links + sqrt(free_links**2 - 8 * ((driven_teeth - driving_teeth) / (2 * pi)) ** 2))


@calculator
def mounting_distance(center_distance: Millimetres) -> Millimetres:
    return 0.995 * center_distance


@calculator
def impact_frequency(driving_teeth: Plain, driving_speed: Rpm, links: Plain) -> PerSecond:
    return 4 * driving_teeth * driving_speed / (60 * links)


@calculator
def allowable_impacts(pitch: Millimetres) -> PerSecond:
    return 508 / pitch


@calculator
def sag_force(sag_factor: Plain, chain_mass: KilogramsPerMetre, center_distance: Metres) -> Newtons:
    return 9.81 * sag_factor * chain_mass * center_distance


@calculator
def centrifugal_force(chain_mass: KilogramsPerMetre, chain_speed: MetresPerSecond) -> Newtons:
    return chain_mass * chain_speed**2


@calculator
def breaking_safety(
    breaking_load: Newtons,
    dynamic_factor: Plain,
    tangential_force: Newtons,
    centrifugal_force: Newtons,
    sag_force: Newtons,
) -> Plain:
    return breaking_load / (dynamic_factor * tangential_force + centrifugal_force + sag_force)


@calculator
def pitch_diameter(teeth: Plain, pitch: Millimetres) -> Millimetres:
    return pitch / sin(pi / teeth)


@calculator
def tip_diameter(teeth: Plain, pitch: Millimetres, roller_diameter: Millimetres) -> Millimetres:
    return pitch * (0.7 + 1 / tan(pi / teeth) - 0.31 * roller_diameter / pitch)


@calculator
def root_diameter(diameter: Millimetres, roller_diameter: Millimetres) -> Millimetres:
    return diameter - 2 * (0.5025 * roller_diameter + 0.05)


@calculator
def printed_root_diameter(diameter: Millimetres, roller_diameter: Millimetres) -> Millimetres:
    return diameter - (roller_diameter - 0.175 * sqrt(diameter))


@calculator
def tip_gap(
    center_distance: Millimetres, driving_tip_diameter: Millimetres, driven_tip_diameter: Millimetres
) -> Millimetres:
    return center_distance - (driving_tip_diameter + driven_tip_diameter) / 2


@calculator
def tooth_width(share: Plain, inner_width: Millimetres) -> Millimetres:
    return share * inner_width - 0.15


@calculator
def sprocket_width(strands: Plain, strand_spacing: Millimetres, tooth_width: Millimetres) -> Millimetres:
    return (strands - 1) * strand_spacing + tooth_width
