"""The recipe `double-pipe-cooler`."""

from zapiska.recipes.double_pipe_cooler import design, prose, sheets
from zapiska.recipes.double_pipe_cooler.task import Choices, Inputs
from zapiska.recipes.recipe import Recipe

RECIPE = Recipe(
    name="double-pipe-cooler",
    title="Охладитель молока и других жидкостей типа «труба в трубе»",
    package=__package__,
    topic="Охладитель типа «труба в трубе» для жидкого продукта",
    discipline="Процессы и аппараты биотехнологических производств",
    inputs=Inputs,
    choices=Choices,
    method=design.design,
    sections=prose.SECTIONS,
    prose=prose.prose,
    product=sheets.product,
    drawings=sheets.drawings,
    headline=(
        "heat_duty",
        "coolant_mass_flow",
        "coolant_outlet_temperature",
        "mean_temperature_difference",
        "heat_transfer_coefficient",
        "heat_transfer_area",
        "inner_pipe",
        "outer_pipe",
        "element_count",
        "tube_pressure_drop",
        "annulus_pressure_drop",
        "product_pump_power",
        "coolant_pump_power",
        "mass",
    ),
    style="eskd",
)
