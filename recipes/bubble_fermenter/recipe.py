"""The recipe `bubble-fermenter`."""

from zapiska.calc.fermentation.regime import RegimeInput
from zapiska.recipes.bubble_fermenter import design, prose, sheets
from zapiska.recipes.bubble_fermenter.task import Choices
from zapiska.recipes.fermentation.figures import DISCIPLINE
from zapiska.recipes.recipe import Recipe

RECIPE = Recipe(
    name="bubble-fermenter",
    title="Барботажный ферментатор для хлебопекарных дрожжей",
    package=__package__,
    topic="Барботажный ферментатор для выращивания хлебопекарных дрожжей",
    discipline=DISCIPLINE,
    inputs=RegimeInput,
    choices=Choices,
    method=design.design,
    sections=prose.SECTIONS,
    prose=prose.prose,
    product=sheets.product,
    drawings=sheets.drawings,
    headline=(
        "required_kla",
        "biological_heat",
        "gas_velocity",
        "vessel_diameter",
        "working_height",
        "air_flow",
        "cooling_load",
        "cooler",
        "cooler_area",
        "coolant_flow",
        "hole_count",
        "blower_power",
        "wall_thickness",
        "mass",
    ),
)
