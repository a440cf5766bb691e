"""The turned bodies of bevel gears."""

from mechwise.calculator import Millimetres, calculator


@calculator
def toe_diameter(root_diameter: Millimetres, face_width: Millimetres, cone_distance: Millimetres) -> Millimetres:
    return root_diameter * (1 - face_width / cone_distance)
