"""The recipe `sterilization-unit`."""

from zapiska.recipes.recipe import Recipe
from zapiska.recipes.sterilization_unit import design, prose, sheets
from zapiska.recipes.sterilization_unit.task import Choices, Inputs

RECIPE = Recipe(
    name="sterilization-unit",
    title="Установка непрерывной стерилизации питательной среды",
    package=__package__,
    topic="Установка непрерывной стерилизации питательной среды",
    discipline="Процессы и аппараты биотехнологических производств",
    inputs=Inputs,
    choices=Choices,
    method=design.design,
    sections=prose.SECTIONS,
    prose=prose.prose,
    product=sheets.product,
    drawings=sheets.drawings,
    headline=(
        "mixer_volume",
        "cylinder_height",
        "mixer_motor_power",
        "heater_duty",
        "steam_flow",
        "hole_count",
        "holder_length",
        "holder_tubes",
        "cooler_duty",
        "cooling_water_flow",
        "heat_transfer_coefficient",
        "cooler_area",
        "element_count",
        "mass",
    ),
    style="eskd",
)
