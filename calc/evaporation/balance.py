"""Material balances of a solution that loses only water."""

from collections.abc import Sequence
from functools import cache

from zapiska.calc.evaporation.place import Place
from zapiska.calc.evaporation.sources import MANUAL
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value

EVAPORATION = Quantity("W", "расход выпаренной воды", "kg/s")
SOLIDS = Quantity("x", "концентрация раствора на выходе", "percent")
_CONTENTS = {"G": "kg/s", "x0": "percent", "x": "percent"}

PRODUCT_FLOW = Formula(
    "G * (x0 / x)", gives=Quantity("G_к", "расход упаренного раствора", "kg/s"), takes=_CONTENTS, source=MANUAL
)
EVAPORATED_WATER = Formula(
    "G * (1 - x0 / x)",
    gives=Quantity("W", "общий расход выпаренной воды", "kg/s"),
    takes=_CONTENTS,
    source=MANUAL.equation("1.22"),
)
REMAINING_FLOW = Formula(
    "G - W", gives=Quantity("G", "расход раствора на выходе", "kg/s"), takes={"G": "kg/s", "W": "kg/s"}
)
OUTLET_SOLIDS = Formula("G0 * x0 / G", gives=SOLIDS, takes={"G0": "kg/s", "x0": "percent", "G": "kg/s"})
MEAN_SOLIDS = Formula(
    "(a + b) / 2",
    gives=Quantity("x_ср", "средняя концентрация раствора", "percent"),
    takes={"a": "percent", "b": "percent"},
)
STEAM_ECONOMY = Formula(
    "D / W", gives=Quantity("d", "удельный расход греющего пара", "kg/kg"), takes={"D": "kg/s", "W": "kg/s"}
)


def require_thickening(feed: Value, product: Value) -> None:
    if product.number <= feed.number:
        raise DesignError(
            say(
                f"evaporation can only thicken a solution, but the product has {product.number:g} % of solids and "
                f"the feed {feed.number:g} %",
                f"выпаривание только сгущает раствор, а задано {product} в продукте при {feed} в исходном растворе",
            )
        )


def concentrate(places: Sequence[Place], feed: Value, solids: Value, evaporation: Sequence[Value]) -> None:
    """Each effect's outlet flow, and its outlet and mean concentration, with forward feed."""
    flow, before = feed, solids
    for place, water in zip(places, evaporation, strict=True):
        flow = place.compute("outlet_flow", REMAINING_FLOW, G=flow, W=water)
        after = place.compute("solids", OUTLET_SOLIDS, G0=feed, x0=solids, G=flow)
        place.compute("mean_solids", MEAN_SOLIDS, a=before, b=after)
        before = after


def numbered(letter: str, values: Sequence[Value]) -> dict[str, Value]:
    """The operands of a formula with a term for each effect."""
    return {f"{letter}{index}": value for index, value in enumerate(values)}


@cache  # the note recognises a formula used again by its identity
def first_evaporation(count: int, unit: str) -> Formula:
    """W_1 of the system W_(i+1) = W_i - E_i, with the sum of all W_i given."""
    terms = [f"{count - 1 - index} * E{index}".removeprefix("1 * ") for index in range(count - 1)]
    return Formula(
        f"({' + '.join(['W', *terms])}) / {count}",
        gives=Quantity(EVAPORATION.symbol, EVAPORATION.name, unit),
        takes=dict.fromkeys(("W", *(f"E{index}" for index in range(count - 1))), unit),
        source=MANUAL.equation("3.2"),
    )
