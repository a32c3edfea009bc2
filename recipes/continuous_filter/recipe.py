"""The recipe `continuous-filter`."""

from zapiska.calc.sources import EQUIPMENT_COURSE
from zapiska.recipes.continuous_filter import design, prose
from zapiska.recipes.continuous_filter.sheets import FAMILY
from zapiska.recipes.continuous_filter.task import Choices, Input
from zapiska.recipes.recipe import Recipe

RECIPE = Recipe(
    name="continuous-filter",
    title="Вакуум-фильтр непрерывного действия: барабанный, дисковый или ленточный",
    package=__package__,
    topic="Расчёт вакуум-фильтра непрерывного действия",
    discipline=EQUIPMENT_COURSE,
    inputs=Input,
    choices=Choices,
    method=design.design,
    sections=prose.SECTIONS,
    prose=prose.prose,
    product=FAMILY.product,
    drawings=FAMILY.drawings,
    headline=(
        "filtrate_flow",
        "filtration_time",
        "washing_time",
        "cycle_time",
        "required_area",
        "unit_area",
        "unit_count",
        "motor_power",
        "mass",
    ),
)
