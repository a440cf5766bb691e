"""How the fits, tolerances and materials of a record are written on a drawing."""

from mechwise.drawing import lettering
from mechwise.drawing.signs import Tolerance
from mechwise.drawing.sketch import Size
from mechwise.geometry.part import Part
from mechwise.text import Amount, Text, joined, say

#: Sections take the letters after that of the datum.
DATUM = 0


def amount(part: Part, name: str) -> Amount:
    return part.about(name).amount(part[name])


def fitted_diameter(fit: Part, side: str) -> Size:
    """The side is `shaft` or `hole`."""
    upper, lower = fit.get(f"{side}_upper_deviation"), fit.get(f"{side}_lower_deviation")
    return Size("Ø", fit.get(f"{side}_field", ""), None if None in (upper, lower) else (upper / 1000, lower / 1000))


def slot_depth(load: Part) -> Size:
    return Size(deviations=(load["slot_depth_tolerance"], 0) if "slot_depth_tolerance" in load else None)


def unusual_joint(load: Part) -> Text:
    """What the outline of a slot cannot tell. One parallel key needs no words."""
    key, spline = load.part("key"), load.part("spline")
    if "size" in spline:
        return say("Splines {size}", size=spline["size"])
    if spline.has("major_diameter", "module"):
        return say("Involute splines {diameter}×{module}", diameter=spline["major_diameter"], module=spline["module"])
    count = key.get("key_count", 1)
    if key.has("pin_diameter", "key_length"):
        message = "Round keys Ø{diameter}×{length}, {count} off, drilled at assembly"
        return say(message, diameter=key["pin_diameter"], length=key["key_length"], count=count)
    if not key.has("key_width", "key_height"):
        return Text()
    size = {"width": key["key_width"], "height": key["key_height"]}
    kind = Text()
    if "disc_diameter" in key:
        kind = say("Woodruff key {width}×{height}, Ø{diameter}", diameter=key["disc_diameter"], **size)
    elif key.get("key_type") == "taper":
        kind = say("Taper key {width}×{height}", **size)
    return joined([kind, say("Keyways: {count}", count=count) if count > 1 else None], ". ")


def cylindricity(micrometres: float | None) -> list[Tolerance]:
    return [Tolerance("cylindricity", micrometres)] if micrometres else []


def runout(micrometres: float | None) -> list[Tolerance]:
    return [Tolerance("runout", micrometres, lettering.letter(DATUM))] if micrometres else []


def steel(part: Part, member: str = "") -> Text:
    grade, standard = part.get(f"{member}steel"), part.get(f"{member}steel_standard")
    if grade and standard:
        return say("Steel {grade} GOST {number}", grade=grade, number=standard)
    return say("Steel {grade}", grade=grade) if grade else Text()


def mass(shaft: Part, cubic_millimetres: float) -> float | None:
    return shaft["density"] * cubic_millimetres / 1e9 if "density" in shaft else None


def heat_treatment(part: Part, member: str = "") -> list[Text]:
    """The member is `pinion_`, `wheel_` or `worm_` in a stage, and nothing in a shaft."""
    if f"{member}treatment" not in part:
        return []
    treatment = amount(part, f"{member}treatment")
    for name, unit in ((f"{member}rockwell_hardness", "HRC"), (f"{member}hardness", "HB")):
        if name in part:
            hardness = f"{part[name]:.0f} {unit}"
            return [say("Heat treatment: {treatment}; hardness {hardness}.", treatment=treatment, hardness=hardness)]
    return [say("Heat treatment: {treatment}.", treatment=treatment)]


def general_tolerances(shaft: Part) -> list[Text]:
    if "free_size_grade" not in shaft:
        return []
    message = "Limit deviations not shown: holes H{grade}, shafts h{grade}, other sizes ±IT{grade}/2."
    return [say(message, grade=shaft["free_size_grade"])]
