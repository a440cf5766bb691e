"""A toothed member of a stage, and its table of data (GOST 2.403, 2.405 and 2.406)."""

from dataclasses import dataclass
from math import atan, degrees, radians, sin

from mechwise.drawing import facts, lettering
from mechwise.drawing.sheet import Table
from mechwise.geometry.drive import stage_of
from mechwise.geometry.part import Part
from mechwise.text import Text, say


@dataclass(frozen=True)
class Gear:
    #: What the shaft knows of it.
    load: Part
    #: It has no facts when the shaft stands alone.
    stage: Part

    @classmethod
    def at(cls, load: Part) -> "Gear":
        return cls(load, stage_of(load))

    @property
    def member(self) -> str:
        """How its facts begin in the stage."""
        return f"{self.load['element'].split('_')[-1]}_"

    @property
    def is_conical(self) -> bool:
        return bool(self.load["element"].startswith("bevel"))

    @property
    def is_a_worm_wheel(self) -> bool:
        return bool(self.load["element"] == "worm_wheel")

    @property
    def has_a_rim(self) -> bool:
        """One that is a part of its own, on a centre."""
        return self.is_a_worm_wheel and self.stage.get("wheel.rim_joint", "none") != "none"

    @property
    def tip_diameter(self) -> float:
        return float(
            self.stage.get(f"{self.member}tip_diameter", self.load["pitch_diameter"] + 2 * self.load["module"])
        )

    @property
    def outside_diameter(self) -> float:
        """The corners of a worm wheel's rim stand above the tips in its throat."""
        return float(self.stage.get(f"{self.member}outside_diameter", self.tip_diameter))

    @property
    def hub_diameter(self) -> float | None:
        """None where the record sizes no hub."""
        name = "wheel.hub_diameter" if self.member == "wheel_" else "pinion_hub_diameter"
        return float(self.stage[name]) if name in self.stage else None

    @property
    def root_diameter(self) -> float:
        return float(self.stage.get(f"{self.member}root_diameter", self.load["root_diameter"]))


def data_table(gear: Gear) -> Table:
    element, stage, own = gear.load["element"], gear.stage, gear.member
    if element == "worm":
        rows = _of_a_worm(gear)
    elif gear.is_a_worm_wheel:
        rows = _of_a_worm_wheel(gear)
    elif gear.is_conical:
        rows = _of_a_cone(gear)
    else:
        rows = _of_a_cylinder(gear)
    rows += [
        (say("Centre distance"), "a_w", stage.get("center_distance")),
        (say("Teeth of the mating gear"), "z", stage.get("pinion_teeth" if own == "wheel_" else "wheel_teeth")),
    ]
    shown = [
        (name, symbol, lettering.number(value) if isinstance(value, int | float) else value)
        for name, symbol, value in rows
        if value is not None
    ]
    return Table((65, 10, 35), shown)


_Rows = list[tuple[Text, str, object]]


def _angle(angle: float | None) -> str | None:
    return lettering.angle(angle) if angle else None


def _hand(gear: Gear, member: str = "") -> object:
    name = f"{member or gear.member}hand"
    return facts.amount(gear.stage, name) if name in gear.stage else None


def _standard(gear: Gear) -> Text | None:
    return say("GOST {number}", number=gear.stage["rack_standard"]) if "rack_standard" in gear.stage else None


def _accuracy(gear: Gear) -> tuple[Text, str, object]:
    grade = [str(gear.stage[name]) for name in ("accuracy_grade", "backlash_class") if name in gear.stage]
    return say("Accuracy grade"), "–", "-".join(grade) or None


def _of_a_cylinder(gear: Gear) -> _Rows:
    load, stage = gear.load, gear.stage
    return [
        (say("Module"), "m", load["module"]),
        (say("Number of teeth"), "z", stage.get(f"{gear.member}teeth")),
        (say("Helix angle"), "β", _angle(stage.get("helix_angle", load.get("helix_angle")))),
        (say("Hand of the helix"), "–", _hand(gear)),
        (say("Basic rack"), "–", _standard(gear)),
        (say("Profile shift coefficient"), "x", stage.get("profile_shift")),
        _accuracy(gear),
        (say("Base tangent length, nominal"), "W", stage.get(f"{gear.member}base_tangent")),
        (say("Teeth in the base tangent"), "z_W", stage.get(f"{gear.member}spanned_teeth")),
        (say("Pitch diameter"), "d", load["pitch_diameter"]),
    ]


def _of_a_cone(gear: Gear) -> _Rows:
    load, stage = gear.load, gear.stage
    addendum = degrees(atan(2 * load["module"] * sin(radians(load["cone_angle"])) / load["pitch_diameter"]))
    return [
        (say("Outer module"), "m_e", stage.get("outer_module")),
        (say("Number of teeth"), "z", stage.get(f"{gear.member}teeth")),
        (say("Basic rack"), "–", _standard(gear)),
        (say("Profile shift coefficient"), "x_e", stage.get("profile_shift")),
        (say("Pitch cone angle"), "δ", _angle(load["cone_angle"])),
        (say("Tip cone angle"), "δ_a", _angle(load["cone_angle"] + addendum)),
        _accuracy(gear),
        (say("Mean module"), "m", load["module"]),
        (say("Outer cone distance"), "R_e", stage.get("cone_distance")),
        (say("Mean pitch diameter"), "d", load["pitch_diameter"]),
        (say("Face width"), "b", load["face_width"]),
    ]


def _of_a_worm_wheel(gear: Gear) -> _Rows:
    load, stage = gear.load, gear.stage
    return [
        (say("Module"), "m", load["module"]),
        (say("Number of teeth"), "z_2", stage.get("wheel_teeth")),
        (say("Hand of the helix"), "–", _hand(gear, "worm_")),
        (say("Profile shift coefficient"), "x", stage.get("profile_shift")),
        (say("Basic worm"), "–", _standard(gear)),
        _accuracy(gear),
        (say("Pitch diameter"), "d_2", load["pitch_diameter"]),
        (say("Starts of the mating worm"), "z_1", stage.get("starts")),
    ]


def _of_a_worm(gear: Gear) -> _Rows:
    load, stage = gear.load, gear.stage
    return [
        (say("Module"), "m", load["module"]),
        (say("Number of starts"), "z_1", stage.get("starts")),
        (say("Lead angle"), "γ", _angle(stage.get("lead_angle", load.get("lead_angle")))),
        (say("Hand of the thread"), "–", _hand(gear)),
        (say("Basic worm"), "–", _standard(gear)),
        _accuracy(gear),
        (say("Pitch diameter"), "d_1", load["pitch_diameter"]),
        (say("Lead"), "p_z1", stage.get("lead")),
        (say("Diameter factor"), "q", stage.get("diameter_factor")),
    ]
