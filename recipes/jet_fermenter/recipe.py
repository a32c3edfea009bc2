"""The recipe `jet-fermenter`."""

from zapiska.calc.fermentation.regime import RegimeInput
from zapiska.recipes.fermentation.figures import DISCIPLINE
from zapiska.recipes.jet_fermenter import design, prose, sheets
from zapiska.recipes.jet_fermenter.task import Choices
from zapiska.recipes.recipe import Recipe

RECIPE = Recipe(
    name="jet-fermenter",
    title="Струйно-инжекционный ферментатор для хлебопекарных дрожжей",
    package=__package__,
    topic="Кожухотрубный струйно-инжекционный ферментатор для выращивания хлебопекарных дрожжей",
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
        "nozzle_diameter",
        "jet_velocity",
        "tube_diameter",
        "tube_length",
        "element_count",
        "cooling_load",
        "cooler_area",
        "vessel_diameter",
        "working_height",
        "chamber_pressure_difference",
        "loop_pump_power",
        "mass",
    ),
)
