"""The recipe `batch-filter`."""

from zapiska.calc.sources import EQUIPMENT_COURSE
from zapiska.recipes.batch_filter import design, prose
from zapiska.recipes.batch_filter.sheets import FAMILY
from zapiska.recipes.batch_filter.task import Choices, Input
from zapiska.recipes.recipe import Recipe

RECIPE = Recipe(
    name="batch-filter",
    title="Фильтр периодического действия: ФПАКМ, листовой, рамный, нутч или друк",
    package=__package__,
    topic="Расчёт фильтра периодического действия",
    discipline=EQUIPMENT_COURSE,
    inputs=Input,
    choices=Choices,
    method=design.design,
    sections=prose.SECTIONS,
    prose=prose.prose,
    product=FAMILY.product,
    drawings=FAMILY.drawings,
    headline=(
        "optimal_cake_thickness",
        "cake_thickness",
        "filtration_time",
        "washing_time",
        "cycle_time",
        "mean_filtration_rate",
        "suspension_throughput",
        "mass",
    ),
    limits={"optimal_cake_thickness": "cake_limit"},
)
