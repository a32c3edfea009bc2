"""The recipe `shell-and-tube`."""

from zapiska.calc.sources import EQUIPMENT_COURSE
from zapiska.recipes.recipe import Recipe
from zapiska.recipes.shell_and_tube import design, prose, sheets
from zapiska.recipes.shell_and_tube.task import Choices, Input

RECIPE = Recipe(
    name="shell-and-tube",
    title="Кожухотрубчатый теплообменник",
    package=__package__,
    topic="Расчёт и выбор кожухотрубчатого теплообменника",
    discipline=EQUIPMENT_COURSE,
    inputs=Input,
    choices=Choices,
    method=design.design,
    sections=prose.SECTIONS,
    prose=prose.prose,
    product=sheets.product,
    drawings=sheets.drawings,
    headline=(
        "heat_duty",
        "product_mass_flow",
        "utility_mass_flow",
        "utility_outlet_temperature",
        "mean_temperature_difference",
        "heat_transfer_coefficient",
        "heat_transfer_area",
        "installed_area",
        "unit_count",
        "exchanger_type",
        "orientation",
        "shell_diameter",
        "tube_diameter",
        "tube_length",
        "tube_count",
        "tube_passes",
        "tube_pressure_drop",
        "shell_pressure_drop",
        "wall_thickness",
        "tube_sheet_thickness",
        "mass",
    ),
)
