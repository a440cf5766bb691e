import numpy as np

from mechwise.calculator import Megapascals, Newtons, Plain, SquareMillimetres, calculator, moved_to


@calculator
def preload_for_slip(
    slip_safety: Plain, peak_shear: Newtons, joint_faces: Plain, friction: Plain, separating_load: Newtons
) -> Newtons:
    return slip_safety * peak_shear / (joint_faces * friction) + separating_load


@calculator
def printed_preload_for_slip(slip_safety: Plain, peak_shear: Newtons, joint_faces: Plain, friction: Plain) -> Newtons:
    return slip_safety * peak_shear / (joint_faces * friction)


@calculator
def slip_margin(
    kept_preload: Newtons, separating_load: Newtons, joint_faces: Plain, friction: Plain, peak_shear: Newtons
) -> Plain:
    return joint_faces * friction * (kept_preload - separating_load) / peak_shear


@calculator
def printed_slip_margin(kept_preload: Newtons, joint_faces: Plain, friction: Plain, peak_shear: Newtons) -> Plain:
    return joint_faces * friction * kept_preload / peak_shear


@calculator
def preload_for_closure(
    closure_safety: Plain, opening_pressure: Megapascals, face_area: SquareMillimetres, bolt_count: Plain
) -> Newtons:
    return closure_safety * np.maximum(opening_pressure, 0) * face_area / bolt_count


@calculator
def preload_for_sealing(sealing_pressure: Megapascals, face_area: SquareMillimetres, bolt_count: Plain) -> Newtons:
    return sealing_pressure * face_area / bolt_count


@calculator
def relief_of_the_face(load_share: Plain, peak_pull: Newtons) -> Newtons:
    return (1 - load_share) * peak_pull


@calculator
def force_in_bolt(preload: Newtons, load_share: Plain, peak_pull: Newtons) -> Newtons:
    return preload + load_share * peak_pull


@calculator
def residual_clamp(preload: Newtons, load_share: Plain, peak_pull: Newtons) -> Newtons:
    return preload - (1 - load_share) * peak_pull


__getattr__ = moved_to("bolts.calc_base", "bolts.calc_compliance", "bolts.calc_heat")
