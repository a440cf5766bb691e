import numpy as np

from mechwise.calculator import (
    CubicMillimetres,
    Megapascals,
    Millimetres,
    MillimetresToFourth,
    NewtonMillimetres,
    Newtons,
    Plain,
    SquareMillimetres,
    calculator,
)


@calculator
def strips_area(face_width: Millimetres, face_length: Millimetres, face_gap: Millimetres) -> SquareMillimetres:
    return face_width * (face_length - face_gap)


@calculator
def strips_inertia_x(face_width: Millimetres, face_length: Millimetres, face_gap: Millimetres) -> MillimetresToFourth:
    return face_width * (face_length**3 - face_gap**3) / 12


@calculator
def strips_inertia_y(face_width: Millimetres, face_length: Millimetres, face_gap: Millimetres) -> MillimetresToFourth:
    return (face_length - face_gap) * face_width**3 / 12


@calculator
def ring_area(outer: Millimetres, inner: Millimetres) -> SquareMillimetres:
    return np.pi * (outer**2 - inner**2) / 4


@calculator
def ring_inertia(face_outer_diameter: Millimetres, face_inner_diameter: Millimetres) -> MillimetresToFourth:
    return np.pi * (face_outer_diameter**4 - face_inner_diameter**4) / 64


@calculator
def ring_polar_moment(face_outer_diameter: Millimetres, face_inner_diameter: Millimetres) -> CubicMillimetres:
    return np.pi * (face_outer_diameter**3 - face_inner_diameter**3) / 12


@calculator
def rectangle_polar_moment(a: Millimetres, b: Millimetres) -> CubicMillimetres:
    return (
        a * b * np.hypot(a, b)
        + a**3 / 2 * np.log((b + np.hypot(a, b)) / a)
        + b**3 / 2 * np.log((a + np.hypot(a, b)) / b)
    ) / 6


@calculator
def hole_share(bolt_count: Plain, hole_diameter: Millimetres, face_area: SquareMillimetres) -> Plain:
    return bolt_count * np.pi * hole_diameter**2 / (4 * face_area)


@calculator
def corner_pressure(
    moment_x: NewtonMillimetres,
    edge_y: Millimetres,
    face_inertia_x: MillimetresToFourth,
    moment_y: NewtonMillimetres,
    edge_x: Millimetres,
    face_inertia_y: MillimetresToFourth,
) -> Megapascals:
    return np.abs(moment_x) * edge_y / face_inertia_x + np.abs(moment_y) * edge_x / face_inertia_y


@calculator
def rim_pressure(
    tilting_moment: NewtonMillimetres, edge_y: Millimetres, face_inertia_x: MillimetresToFourth
) -> Megapascals:
    return tilting_moment * edge_y / face_inertia_x


@calculator
def opening_pressure(axial_load: Newtons, face_area: SquareMillimetres, tilt_pressure: Megapascals) -> Megapascals:
    return axial_load / face_area + tilt_pressure
