import numpy as np

from mechwise.calculator import Kilograms, KilogramsPerCubicMetre, Millimetres, Plain, algorithm, calculator


@calculator
def mass_by_ratio(mass_ratio: Plain, part_mass: Kilograms) -> Kilograms:
    return mass_ratio * part_mass


@calculator
def mass_of_a_bar(
    bar_diameter: Millimetres, overall_length: Millimetres, end_stock: Millimetres, density: KilogramsPerCubicMetre
) -> Kilograms:
    return np.pi / 4 * bar_diameter**2 * (overall_length + end_stock) * density / 10**9


@calculator
def solid_mass(
    largest_diameter: Millimetres, overall_length: Millimetres, density: KilogramsPerCubicMetre
) -> Kilograms:
    return np.pi / 4 * (1.05 * largest_diameter) ** 2 * 1.05 * overall_length * density / 10**9


@calculator
def utilisation(part_mass: Kilograms, blank_mass: Kilograms) -> Plain:
    return part_mass / blank_mass


@calculator
def cost_factor(
    accuracy_factor: Plain, complexity_factor: Plain, mass_factor: Plain, material_factor: Plain, volume_factor: Plain
) -> Plain:
    return accuracy_factor * complexity_factor * mass_factor * material_factor * volume_factor


@calculator
def gross_cost(base_price: Plain, mass: Kilograms, cost_factor: Plain) -> Plain:
    return base_price / 1000 * mass * cost_factor


@calculator
def scrap_credit(mass: Kilograms, part_mass: Kilograms, scrap_price: Plain) -> Plain:
    return (mass - part_mass) * scrap_price / 1000


@calculator
def cost_of_removal(mass: Kilograms, part_mass: Kilograms, removal_cost: Plain) -> Plain:
    return (mass - part_mass) * removal_cost


@algorithm
def second_least(costs: Plain) -> Plain:
    """Puts the costs in rising order and takes the second."""
    return np.sort(costs, axis=0)[1]


@calculator
def yearly_saving(next_cost: Plain, least_cost: Plain, yearly_volume: Plain) -> Plain:
    return (next_cost - least_cost) * yearly_volume
