import numpy as np

from mechwise.calculator import (
    CubicMillimetres,
    Megapascals,
    Millimetres,
    NewtonMillimetres,
    Newtons,
    NewtonsPerMillimetre,
    Plain,
    SquareMillimetres,
    calculator,
    moved_to,
)


@calculator
def force_on_cover(pressure: Megapascals, cover_diameter: Millimetres) -> Newtons:
    return pressure * np.pi * cover_diameter**2 / 4


@calculator
def resultant(along_x: Newtons, along_y: Newtons) -> Newtons:
    return np.hypot(along_x, along_y)


@calculator
def resultant_moment(moment_x: NewtonMillimetres, moment_y: NewtonMillimetres) -> NewtonMillimetres:
    return np.hypot(moment_x, moment_y)


@calculator
def torque_of_force(shear_force_y: Newtons, shear_arm: Millimetres) -> NewtonMillimetres:
    return shear_force_y * shear_arm


@calculator
def mean(positions: list[Millimetres]) -> Millimetres:
    return sum(positions) / len(positions)


@calculator
def sum_of_squares(offsets: list[Millimetres]) -> SquareMillimetres:
    return sum(offset**2 for offset in offsets)


@calculator
def sum_of_products(along_x: list[Millimetres], along_y: list[Millimetres]) -> SquareMillimetres:
    return sum(x * y for x, y in zip(along_x, along_y, strict=True))


@calculator
def spread_of_circle(bolt_count: Plain, bolt_circle: Millimetres) -> SquareMillimetres:
    return bolt_count * bolt_circle**2 / 8


@calculator
def pull_gradient(
    moment: NewtonMillimetres,
    other_moment: NewtonMillimetres,
    spread: SquareMillimetres,
    other_spread: SquareMillimetres,
    spread_product: SquareMillimetres,
) -> NewtonsPerMillimetre:
    return (moment * other_spread - other_moment * spread_product) / (spread * other_spread - spread_product**2)


@calculator
def line_gradient(
    moment: NewtonMillimetres,
    other_moment: NewtonMillimetres,
    spread: SquareMillimetres,
    other_spread: SquareMillimetres,
    spread_product: SquareMillimetres,
) -> NewtonsPerMillimetre:
    return (moment * spread + other_moment * spread_product) / (spread + other_spread) ** 2


@calculator
def uncarried_moment(
    moment_x: NewtonMillimetres,
    moment_y: NewtonMillimetres,
    gradient_x: NewtonsPerMillimetre,
    gradient_y: NewtonsPerMillimetre,
    spread_x: SquareMillimetres,
    spread_y: SquareMillimetres,
    spread_product: SquareMillimetres,
) -> NewtonMillimetres:
    return np.hypot(
        moment_x - gradient_y * spread_y - gradient_x * spread_product,
        moment_y - gradient_x * spread_x - gradient_y * spread_product,
    )


@calculator
def pull_at(
    axial_load: Newtons,
    bolt_count: Plain,
    gradient_x: NewtonsPerMillimetre,
    offset_x: Millimetres,
    gradient_y: NewtonsPerMillimetre,
    offset_y: Millimetres,
) -> Newtons:
    return axial_load / bolt_count + gradient_x * offset_x + gradient_y * offset_y


@calculator
def torque_force(
    x: Millimetres, y: Millimetres, in_plane_torque: NewtonMillimetres, polar_spread: SquareMillimetres
) -> Newtons:
    return np.abs(in_plane_torque) * np.hypot(x, y) / polar_spread


@calculator
def printed_torque_force(
    x: Millimetres, y: Millimetres, in_plane_torque: NewtonMillimetres, bolt_count: Plain
) -> Newtons:
    return np.abs(in_plane_torque) / (bolt_count * np.hypot(x, y))


@calculator
def shear_along_x(
    shear_force_x: Newtons,
    bolt_count: Plain,
    in_plane_torque: NewtonMillimetres,
    offset_y: Millimetres,
    polar_spread: SquareMillimetres,
) -> Newtons:
    return shear_force_x / bolt_count - in_plane_torque * offset_y / polar_spread


@calculator
def shear_along_y(
    shear_force_y: Newtons,
    bolt_count: Plain,
    in_plane_torque: NewtonMillimetres,
    offset_x: Millimetres,
    polar_spread: SquareMillimetres,
) -> Newtons:
    return shear_force_y / bolt_count + in_plane_torque * offset_x / polar_spread


@calculator
def equal_share(force: Newtons, bolt_count: Plain) -> Newtons:
    return np.maximum(force, 0) / bolt_count


@calculator
def pull_on_circle(
    axial_load: Newtons, tilting_moment: NewtonMillimetres, bolt_count: Plain, bolt_circle: Millimetres
) -> Newtons:
    return np.maximum(axial_load / bolt_count + 4 * tilting_moment / (bolt_count * bolt_circle), 0)


@calculator
def shear_on_circle(
    shear_force: Newtons, in_plane_torque: NewtonMillimetres, bolt_count: Plain, bolt_circle: Millimetres
) -> Newtons:
    return shear_force / bolt_count + 2 * np.abs(in_plane_torque) / (bolt_count * bolt_circle)


@calculator
def shear_over_face(
    in_plane_torque: NewtonMillimetres,
    face_area: SquareMillimetres,
    face_polar_moment: CubicMillimetres,
    bolt_count: Plain,
) -> Newtons:
    return np.abs(in_plane_torque) * face_area / (bolt_count * face_polar_moment)


__getattr__ = moved_to("bolts.calc_face")
