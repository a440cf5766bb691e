"""Lays a drive's stages out one after another, in plan and not to scale."""

from typing import NamedTuple

from mechwise.geometry.drive import CLOSED
from mechwise.geometry.part import Part
from mechwise.reports.figures import symbols
from mechwise.reports.figures.sheet import THIN, Sheet
from mechwise.reports.figures.symbols import BEVEL_PINION_RADIUS, BEVEL_WHEEL_RADIUS, TOE, Axis

#: The length of bare shaft on each side of an open stage.
LEAD = 9.0


class Callout(NamedTuple):
    """The point of a stage that a leader starts from, and the point where its number stands."""

    start: complex
    end: complex


class Layout:
    """Each method draws from the axis that it gets, and returns the axis where the power leaves."""

    def __init__(self, drive: Part) -> None:
        self.sheet = Sheet()
        #: One for each stage, and a last one for a drum or a sprocket.
        self.callouts: list[Callout] = []
        #: A point on each shaft, from the motor's onward.
        self.shafts: list[Axis] = []
        self._stages = drive.numbered("stage", "transmission")
        self._kinds = [stage["transmission"] for stage in self._stages]
        axis = Axis(self.sheet)
        self.motor = axis.at(-symbols.MOTOR_LENGTH / 2)
        symbols.motor(axis)
        self.shafts.append(axis.moved(3.5))
        while (done := len(self.callouts)) < len(self._kinds):
            if self._kinds[done] in CLOSED:
                axis = self._reducer(axis, [kind for kind in self._kinds[done:] if kind in CLOSED])
                continue
            if done and self._kinds[done - 1] not in CLOSED:
                axis = self._in_bearings(axis, 12)
            axis = self._open_stage(axis, self._kinds[done])
        self._driven_shaft(axis, drive.get("duty"))

    def _call_out(self, axis: Axis, start: complex, end: complex) -> None:
        self.callouts.append(Callout(axis.at(start), axis.at(end)))

    def _open_stage(self, axis: Axis, kind: str) -> Axis:
        lead = LEAD if kind == "coupling" else LEAD + 3.5
        symbols.shaft(axis, 0, lead)
        axis = axis.moved(lead)
        if kind == "open_bevel":
            return self._open_bevel(axis)
        driven = self._coupling(axis) if kind == "coupling" else self._parallel_stage(axis, kind)
        symbols.shaft(driven, 0, lead)
        return driven.moved(lead)

    def _coupling(self, axis: Axis) -> Axis:
        symbols.coupling_half(axis, 1)
        symbols.coupling_half(axis.moved(3.8), -1)
        self._call_out(axis, 1.9 - 4j, 4 - 12j)
        return axis.moved(3.8)

    def _parallel_stage(self, axis: Axis, kind: str) -> Axis:
        radii = (6.0, 12.0)
        distance = sum(radii) + (0 if kind == "open_spur" else 15)
        if kind == "open_spur":
            self._gear_pair(axis, radii, 0)
        else:
            (symbols.belt if kind == "v_belt" else symbols.chain)(axis, radii, distance)
        self._call_out(axis, complex(-1, distance + 8), complex(-8, distance + 15))
        return axis.moved(distance * 1j)

    def _open_bevel(self, axis: Axis) -> Axis:
        wheel = self._bevel_pair(axis.moved(BEVEL_WHEEL_RADIUS), 1)
        symbols.shaft(wheel, TOE * BEVEL_PINION_RADIUS, BEVEL_PINION_RADIUS + LEAD)
        self._call_out(wheel, 6 + 8j, -2 + 15j)
        return wheel.moved(BEVEL_PINION_RADIUS + LEAD)

    def _in_bearings(self, axis: Axis, span: float) -> Axis:
        symbols.shaft(axis, 0, span)
        symbols.bearing(axis)
        symbols.bearing(axis.moved(span))
        self.shafts.append(axis.moved(span / 2))
        return axis.moved(span)

    def _driven_shaft(self, axis: Axis, duty: str | None) -> None:
        span = {"drum": symbols.DRUM_LENGTH + 12, "sprocket": 22}.get(duty or "", 14)
        symbols.shaft(self._in_bearings(axis, span), 0, 9)
        self.shafts[-1] = axis.moved(span + 7)
        if duty in ("drum", "sprocket"):
            (symbols.drum if duty == "drum" else symbols.conveyor_sprocket)(axis.moved(span / 2))
            self._call_out(axis, span / 2 - 6j, span / 2 + 6 - 15j)

    @staticmethod
    def _gear_pair(axis: Axis, radii: tuple[float, float], slant: int) -> Axis:
        wheel = axis.moved(sum(radii) * 1j)
        symbols.gear(axis, radii[0], slant)
        symbols.gear(wheel, radii[1], -slant)
        return wheel

    @staticmethod
    def _bevel_pair(apex: Axis, wheel_side: int) -> Axis:
        symbols.shaft(apex, -BEVEL_WHEEL_RADIUS, -TOE * BEVEL_WHEEL_RADIUS)
        symbols.bevel_gear(apex, -BEVEL_WHEEL_RADIUS, BEVEL_PINION_RADIUS)
        symbols.bevel_gear(apex.turned(), wheel_side * BEVEL_PINION_RADIUS, BEVEL_WHEEL_RADIUS)
        return apex.turned()

    @staticmethod
    def _between_walls(axis: Axis, start: float, end: float) -> None:
        symbols.shaft(axis, start - 2, end + 2)
        symbols.bearing(axis.moved(start), is_in_a_wall=True)
        symbols.bearing(axis.moved(end), is_in_a_wall=True)

    def _worm_pair(self, axis: Axis, start: float, end: float) -> Axis:
        """The wheel's shaft runs from `start` to `end` across the worm, and whichever is higher hides the other."""
        stage = self._stages[self._kinds.index("worm")]
        is_above, wheel = stage.get("worm_position") == "above", axis.turned()
        if not is_above:
            symbols.worm(axis)
        symbols.worm_wheel(wheel)
        symbols.shaft(wheel, start - 2, end + 2)
        if is_above:
            symbols.shaft(axis, -symbols.WORM_WHEEL_RADIUS, symbols.WORM_WHEEL_RADIUS)
            symbols.worm(axis)
        return wheel

    def _reducer(self, axis: Axis, kinds: list[str]) -> Axis:
        """The axis is at the wall where the power enters."""
        self.shafts.append(axis.moved(-5))
        slants = [int(kind == "helical") for kind in kinds]
        if kinds[0] == "bevel":
            output = self._bevel_reducer(axis, slants[1:])
        elif kinds[0] == "worm":
            output = self._worm_reducer(axis, slants[1:])
        elif kinds[-1] == "worm":
            output = self._gears_before_a_worm(axis, slants[0])
        else:
            output = self._cylindrical_reducer(axis, slants)
        self.shafts.append(output.moved(5.5))
        return output

    def _cylindrical_reducer(self, axis: Axis, slants: list[int]) -> Axis:
        """The fast pair lies far from the input end, and the slow one far from the output end."""
        radii = [(5.0, 12.0), (6.0, 15.0)][-len(slants) :]
        width = 11 + 13 * len(slants)
        axis.box(-10j, complex(width, sum(map(sum, radii)) + 19), THIN)
        self._between_walls(axis, 0, width)
        for number, (pair, slant) in enumerate(zip(radii, slants, strict=True)):
            if number:
                self.shafts.append(axis.moved(width + 5))
            lane = width - 12 - 13 * number
            # Both gears of the middle shaft have one hand, so that their thrusts oppose.
            wheel = self._gear_pair(axis.moved(lane), pair, slant * (-1) ** number)
            axis = wheel.moved(-lane)
            self._between_walls(axis, 0, width)
            if number + 1 < len(slants):
                self._call_out(wheel, 1.5 - 20j, 6 - 31j)
            else:
                self._call_out(wheel, -1.5 + 13j, -5 + 25j)
        return axis.moved(width)

    def _bevel_reducer(self, axis: Axis, slants: list[int]) -> Axis:
        apex, near, far = axis.moved(31), 23 if slants else 15, 71 if slants else 49
        neck = [-3.9j, 13 - 3.9j, complex(13, -near), complex(far, -near)]
        axis.polygon(*neck, complex(far, 15), 13 + 15j, 13 + 3.9j, 3.9j, pen=THIN)
        self._between_walls(axis, 2, 11)
        symbols.shaft(axis, 0, 31 - BEVEL_WHEEL_RADIUS)
        side = 1 if slants else -1
        wheel = self._bevel_pair(apex, side)
        self._between_walls(wheel, -near, 15)
        self._call_out(wheel, side * 6 - 7j, side * 22 - 13j)
        return self._slow_pair(wheel, (6, 15), slants[0], 15) if slants else wheel.moved(15)

    def _worm_reducer(self, axis: Axis, slants: list[int]) -> Axis:
        near, far = 23 if slants else 15, 75 if slants else 44
        axis.box(-near * 1j, far + 15j, THIN)
        symbols.shaft(axis, -2, 46)
        symbols.bearing(axis, is_in_a_wall=True)
        symbols.bearing(axis.moved(44), is_in_a_wall=not slants)
        wheel = self._worm_pair(axis.moved(22), -near, 15)
        symbols.bearing(wheel.moved(-near), is_in_a_wall=True)
        symbols.bearing(wheel.moved(15), is_in_a_wall=True)
        self._call_out(wheel, 1.2 - 12j, 21 - 21j)
        return self._slow_pair(wheel, (8, 21), slants[0], 15) if slants else wheel.moved(15)

    def _slow_pair(self, crossing: Axis, radii: tuple[float, float], slant: int, wall: float) -> Axis:
        """The cylindrical pair behind a bevel or worm wheel."""
        self.shafts.append(crossing.moved(wall + 5))
        wheel = self._gear_pair(crossing.moved(-14), radii, slant)
        self._between_walls(wheel.moved(14), -23, wall)
        self._call_out(wheel, complex(-1.5, radii[1] - 2.5), complex(-14, radii[1] + 4))
        return wheel.moved(14 + wall)

    def _gears_before_a_worm(self, axis: Axis, slant: int) -> Axis:
        axis.box(-10j, 55 + 46j, THIN)
        self._between_walls(axis, 0, 55)
        wheel = self._gear_pair(axis.moved(46), (6, 18), slant)
        self._call_out(wheel, 1.5 + 15j, 15 + 21j)
        worm = wheel.moved(-46)
        self._between_walls(worm, 0, 55)
        self.shafts.append(worm.moved(60))
        output = self._worm_pair(worm.moved(22), -13, 22)
        symbols.bearing(output.moved(-13))
        symbols.bearing(output.moved(22), is_in_a_wall=True)
        self._call_out(output, 1.2 - 12j, 28 - 21j)
        return output.moved(22)
