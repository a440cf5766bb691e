import numpy as np

from mechwise.calculator import Millimetres, NewtonMillimetres, Newtons, Plain, Radians, calculator


@calculator
def wedged_friction(flank_friction: Plain) -> Plain:
    return flank_friction / np.cos(np.pi / 6)


@calculator
def lead_angle(pitch: Millimetres, pitch_diameter: Millimetres) -> Radians:
    return np.arctan(pitch / (np.pi * pitch_diameter))


@calculator
def friction_angle(thread_friction: Plain) -> Radians:
    return np.arctan(thread_friction)


@calculator
def thread_torque(
    preload: Newtons, pitch_diameter: Millimetres, lead_angle: Radians, friction_angle: Radians
) -> NewtonMillimetres:
    return preload * pitch_diameter / 2 * np.tan(lead_angle + friction_angle)


@calculator
def ring_friction_torque(
    nut_friction: Plain, preload: Newtons, bearing_diameter: Millimetres, hole_diameter: Millimetres
) -> NewtonMillimetres:
    return (
        nut_friction
        * preload
        * (bearing_diameter**3 - hole_diameter**3)
        / (3 * (bearing_diameter**2 - hole_diameter**2))
    )


@calculator
def mean_friction_torque(
    nut_friction: Plain, preload: Newtons, bearing_diameter: Millimetres, hole_diameter: Millimetres
) -> NewtonMillimetres:
    return nut_friction * preload * (bearing_diameter + hole_diameter) / 4


@calculator
def loosening_torque(
    preload: Newtons,
    pitch_diameter: Millimetres,
    lead_angle: Radians,
    friction_angle: Radians,
    nut_torque: NewtonMillimetres,
) -> NewtonMillimetres:
    return preload * pitch_diameter / 2 * np.tan(friction_angle - lead_angle) + nut_torque


@calculator
def hand_force(wrench_torque: NewtonMillimetres, diameter: Millimetres) -> Newtons:
    return wrench_torque / (15 * diameter)
