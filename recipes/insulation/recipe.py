"""The recipe `insulation`."""

from zapiska.calc.sources import EQUIPMENT_COURSE
from zapiska.recipes.insulation import design, prose, sheets
from zapiska.recipes.insulation.task import Choices, Input
from zapiska.recipes.recipe import Recipe

RECIPE = Recipe(
    name="insulation",
    title="Тепловая изоляция кожухотрубчатого теплообменника",
    package=__package__,
    topic="Расчёт тепловой изоляции кожухотрубчатого теплообменника",
    discipline=EQUIPMENT_COURSE,
    inputs=Input,
    choices=Choices,
    method=design.design,
    sections=prose.SECTIONS,
    prose=prose.prose,
    product=sheets.product,
    drawings=sheets.drawings,
    headline=(
        "medium_temperature",
        "surface_heat_transfer_coefficient",
        "insulation_thickness",
        "heat_loss",
        "adopted_thickness",
        "adopted_surface_temperature",
        "adopted_heat_loss",
        "bare_heat_loss",
        "insulation_mass",
        "mass",
    ),
)
