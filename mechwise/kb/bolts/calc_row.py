import numpy as np

from mechwise.calculator import Megapascals, Millimetres, MillimetresPerNewton, Number, Plain, algorithm, calculator


@calculator
def transverse_compliance(
    transverse_factor: Plain, bolt_modulus: Megapascals, shank_diameter: Millimetres
) -> MillimetresPerNewton:
    return transverse_factor / (bolt_modulus * shank_diameter)


@calculator
def hole_factor(shank_diameter: Millimetres, row_pitch: Millimetres, strip_width: Millimetres) -> Plain:
    return 1 + 3 * np.pi * shank_diameter**2 / (4 * row_pitch * strip_width)


@calculator
def sheet_compliance(
    thickness: Millimetres,
    hole_factor: Plain,
    row_pitch: Millimetres,
    part_modulus: Megapascals,
    strip_width: Millimetres,
) -> MillimetresPerNewton:
    return hole_factor * row_pitch / (part_modulus * strip_width * thickness)


@calculator
def seat_compliance(thickness: Millimetres, bolt_modulus: Megapascals) -> MillimetresPerNewton:
    return 1 / (0.9 * bolt_modulus * thickness)


def _row_matrices(count: int) -> tuple[Number, Number]:
    """For each span: the step between the loads of its two bolts, and the sum of the loads before it."""
    return np.diff(np.eye(count), axis=0), np.tri(count - 1, count)


@algorithm
def lap_shares(
    row_count: Plain,
    transverse_compliance: MillimetresPerNewton,
    first_sheet_compliance: MillimetresPerNewton,
    second_sheet_compliance: MillimetresPerNewton,
) -> Plain:
    """In each span the sheets differ in stretch by as much as its two bolts differ in slip:
    α_b·(N[i+1] − N[i]) = α_1·T_1 − α_2·T_2, where T is the force in a sheet. The shares add up to 1."""
    step, before = _row_matrices(row_count)
    spans = (transverse_compliance * step - first_sheet_compliance * before) / second_sheet_compliance - before
    matrix = np.vstack([spans, np.ones(row_count)])
    return tuple(np.linalg.solve(matrix, np.append(-np.ones(row_count - 1), 1)).tolist())


@algorithm
def strap_shares(
    sheet: MillimetresPerNewton,
    seat: MillimetresPerNewton,
    other_sheet: MillimetresPerNewton,
    other_seat: MillimetresPerNewton,
    row_count: Plain,
    second_sheet_compliance: MillimetresPerNewton,
    second_seat_compliance: MillimetresPerNewton,
) -> Plain:
    """In each span an outer sheet j and the middle one differ in stretch by as much as the two bolts differ in slip:
    c_j·ΔN_j + c_2·ΔN_2 = α_j·T_j − α_2·T_2, where T is the force in a sheet. Each outer sheet takes half the load."""
    step, before = _row_matrices(row_count)
    middle = second_seat_compliance * step / second_sheet_compliance - before
    own = (seat * step - sheet * before) / second_sheet_compliance
    other = (other_seat * step - other_sheet * before) / second_sheet_compliance
    totals = np.kron(np.eye(2), np.ones(row_count))
    matrix = np.vstack([np.hstack([own + middle, middle]), np.hstack([middle, other + middle]), totals])
    shares = np.linalg.solve(matrix, np.append(-np.ones(2 * row_count - 2), [0.5, 0.5]))
    return tuple(shares[:row_count].tolist())
