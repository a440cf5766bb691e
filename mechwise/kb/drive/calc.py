"""The duty of a drive, its ratios, and the speed and torque of its shafts."""

from numpy import log, maximum, minimum, pi, prod, sin, sqrt

from mechwise.calculator import (
    Kilowatts,
    Metres,
    MetresPerSecond,
    Millimetres,
    NewtonMetres,
    Newtons,
    Percent,
    Plain,
    Rpm,
    calculator,
    moved_to,
)


@calculator
def pulling_power(pull_force: Newtons, belt_speed: MetresPerSecond) -> Kilowatts:
    return pull_force * belt_speed / 1000


@calculator
def delivered_power(rated_power: Kilowatts, efficiency: Plain) -> Kilowatts:
    return rated_power * efficiency


@calculator
def drum_speed(belt_speed: MetresPerSecond, drum_diameter: Metres) -> Rpm:
    return 60 * belt_speed / (pi * drum_diameter)


@calculator
def sprocket_speed(belt_speed: MetresPerSecond, sprocket_teeth: Plain, chain_pitch: Millimetres) -> Rpm:
    return 60000 * belt_speed / (sprocket_teeth * chain_pitch)


@calculator
def sprocket_diameter(chain_pitch: Millimetres, sprocket_teeth: Plain) -> Millimetres:
    return chain_pitch / sin(pi / sprocket_teeth)


@calculator
def pulling_torque(diameter: Metres, pull_force: Newtons) -> NewtonMetres:
    return pull_force * diameter / 2


@calculator
def overall_efficiency(stages: list[Plain], bearing_efficiency: Plain) -> Plain:
    return prod(stages, axis=0) * bearing_efficiency ** len(stages)


@calculator
def required_power(output_power: Kilowatts, efficiency: Plain) -> Kilowatts:
    return output_power / efficiency


@calculator
def corrected_efficiency(overall: Plain, estimated: Plain, true: Plain) -> Plain:
    return overall * true / estimated


@calculator
def weighted_share(torque_shares: list[Plain], time_shares: list[Plain], exponent: Plain) -> Plain:
    return sum(torque**exponent * time for torque, time in zip(torque_shares, time_shares, strict=True))


@calculator
def product(ratios: list[Plain]) -> Plain:
    return prod(ratios, axis=0)


@calculator
def middle_motor_speed(output_speed: Rpm, least_total_ratio: Plain, greatest_total_ratio: Plain) -> Rpm:
    return output_speed * (least_total_ratio + greatest_total_ratio) / (2 * 0.95)


@calculator
def total_ratio(motor_speed: Rpm, output_speed: Rpm) -> Plain:
    return motor_speed / output_speed


@calculator
def first_ratio(synchronous_speed: Rpm, output_speed: Rpm) -> Plain:
    return 0.95 * synchronous_speed / output_speed


@calculator
def ratio_level(fixed: list[Plain], least: list[Plain], greatest: list[Plain], total_ratio: Plain) -> Plain:
    return log(total_ratio / (prod(fixed, axis=0) * prod(least, axis=0))) / log(
        prod(greatest, axis=0) / prod(least, axis=0)
    )


@calculator
def open_share(least_ratio: Plain, greatest_ratio: Plain, ratio_level: Plain) -> Plain:
    return least_ratio * (greatest_ratio / least_ratio) ** ratio_level


@calculator
def reducer_ratio(open_ratios: list[Plain], total_ratio: Plain) -> Plain:
    return total_ratio / prod(open_ratios, axis=0)


@calculator
def bevel_share(reducer_ratio: Plain) -> Plain:
    return minimum(sqrt(reducer_ratio / 1.5), 3)


@calculator
def share_beside_a_worm(reducer_ratio: Plain) -> Plain:
    return minimum(maximum(reducer_ratio / 20, 2), 2.5)


@calculator
def slow_share(reducer_ratio: Plain) -> Plain:
    return sqrt(reducer_ratio / 1.35)


@calculator
def remaining_share(other_ratio: Plain, reducer_ratio: Plain) -> Plain:
    return reducer_ratio / other_ratio


@calculator
def next_speed(speed: Rpm, ratio: Plain) -> Rpm:
    return speed / ratio


@calculator
def actual_speed(ratios: list[Plain], motor_speed: Rpm) -> Rpm:
    return motor_speed / prod(ratios, axis=0)


@calculator
def speed_error(speed: Rpm, output_speed: Rpm) -> Percent:
    return (speed - output_speed) / output_speed * 100


@calculator
def last_torque(output_torque: NewtonMetres, bearing_efficiency: Plain) -> NewtonMetres:
    return output_torque / bearing_efficiency


@calculator
def previous_torque(torque: NewtonMetres, ratio: Plain, efficiency: Plain, bearing_efficiency: Plain) -> NewtonMetres:
    return torque / (ratio * efficiency * bearing_efficiency)


__getattr__ = moved_to("calc", "drive.calc_reducer")
