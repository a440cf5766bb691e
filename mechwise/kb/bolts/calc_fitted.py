import numpy as np

from mechwise.calculator import Megapascals, Millimetres, Newtons, Plain, calculator


@calculator
def shank_for_shear(peak_shear: Newtons, joint_faces: Plain, allowable_shear_stress: Megapascals) -> Millimetres:
    return np.sqrt(4 * peak_shear / (np.pi * joint_faces * allowable_shear_stress))


@calculator
def shank_shear_stress(peak_shear: Newtons, joint_faces: Plain, shank_diameter: Millimetres) -> Megapascals:
    return 4 * peak_shear / (np.pi * joint_faces * shank_diameter**2)


@calculator
def crushing_stress(peak_shear: Newtons, shank_diameter: Millimetres, bearing_length: Millimetres) -> Megapascals:
    return peak_shear / (shank_diameter * bearing_length)
