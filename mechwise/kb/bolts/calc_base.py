from typing import Annotated, TypeAlias

import numpy as np

from mechwise.calculator import (
    Megapascals,
    Millimetres,
    MillimetresPerNewton,
    MillimetresToFourth,
    NewtonMillimetres,
    NewtonMillimetresPerRadian,
    Newtons,
    NewtonsPerMillimetre,
    Number,
    Plain,
    Radians,
    SquareMillimetres,
    calculator,
)

NewtonsPerCubicMillimetre: TypeAlias = Annotated[Number, "N/mm^3"]


@calculator
def bar_compliance(
    anchor_length: Millimetres, bolt_modulus: Megapascals, minor_area: SquareMillimetres
) -> MillimetresPerNewton:
    return anchor_length / (bolt_modulus * minor_area)


@calculator
def lift_stiffness(
    base_stiffness: NewtonsPerCubicMillimetre,
    face_area: SquareMillimetres,
    bolt_count: Plain,
    bolt_compliance: MillimetresPerNewton,
) -> NewtonsPerMillimetre:
    return base_stiffness * face_area + bolt_count / bolt_compliance


@calculator
def tilt_stiffness(
    inertia: MillimetresToFourth,
    spread: SquareMillimetres,
    base_stiffness: NewtonsPerCubicMillimetre,
    bolt_compliance: MillimetresPerNewton,
) -> NewtonMillimetresPerRadian:
    return base_stiffness * inertia + spread / bolt_compliance


@calculator
def tilt(moment: NewtonMillimetres, stiffness: NewtonMillimetresPerRadian) -> Radians:
    return np.abs(moment) / stiffness


@calculator
def anchor_force(
    plate_lift: Millimetres,
    plate_tilt_x: Radians,
    reach_y: Millimetres,
    plate_tilt_y: Radians,
    reach_x: Millimetres,
    bolt_compliance: MillimetresPerNewton,
) -> Newtons:
    return np.maximum(plate_lift + plate_tilt_x * reach_y + plate_tilt_y * reach_x, 0) / bolt_compliance


@calculator
def base_relief(
    base_stiffness: NewtonsPerCubicMillimetre,
    plate_lift: Millimetres,
    plate_tilt_x: Radians,
    edge_y: Millimetres,
    plate_tilt_y: Radians,
    edge_x: Millimetres,
) -> Megapascals:
    return base_stiffness * (plate_lift + plate_tilt_x * edge_y + plate_tilt_y * edge_x)


@calculator
def base_pressure(
    preload: Newtons,
    bolt_count: Plain,
    face_area: SquareMillimetres,
    base_stiffness: NewtonsPerCubicMillimetre,
    plate_lift: Millimetres,
    plate_tilt_x: Radians,
    edge_y: Millimetres,
    plate_tilt_y: Radians,
    edge_x: Millimetres,
) -> Megapascals:
    return preload * bolt_count / face_area + base_stiffness * (
        plate_tilt_x * edge_y + plate_tilt_y * edge_x - plate_lift
    )


@calculator
def rigid_base_pressure(
    preload: Newtons, bolt_count: Plain, axial_load: Newtons, face_area: SquareMillimetres, tilt_pressure: Megapascals
) -> Megapascals:
    return (preload * bolt_count - axial_load) / face_area + tilt_pressure
