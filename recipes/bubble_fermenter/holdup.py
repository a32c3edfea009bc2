"""Checking the assumed gas hold-up by the correlation of table 2.6 whose range is nearest to the design."""

import math
from collections.abc import Mapping

from zapiska.calc.fermentation.broth import Broth
from zapiska.calc.fermentation.sources import MANUAL
from zapiska.calc.fermentation.vessel import MIXTURE_HEIGHT, Vessel
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import GRAVITY, Quantity, Range, Value, range_text, within
from zapiska.calc.worksheet import Cell, Worksheet
from zapiska.recipes.bubble_fermenter.task import Choices

_HOLDUP = Quantity("φ_пр", "газосодержание по эмпирическому уравнению")
_TABLE = MANUAL.table("2.6")

# The rows for air and aqueous liquids that are explicit in the hold-up and whose ranges are printed whole.
WIDE_COLUMNS = Formula(
    "1 / (2 + 0.35 / w * cbrt(rho * sigma / 72))",
    gives=_HOLDUP,
    takes={"w": "m/s", "rho": "g/cm^3", "sigma": "mN/m", "D": "m"},
    valid={"w": (0.004, 0.45), "D": (0.1, math.inf), "rho": (0.78, 1.7), "sigma": (25, 76)},
    empirical=True,
    source=_TABLE,
)
NARROW_COLUMNS = Formula(
    "0.505 * w**0.47 * (0.072 / sigma)**(2 / 3) * (0.001 / mu)**0.05",
    gives=_HOLDUP,
    takes={"w": "m/s", "sigma": "N/m", "mu": "Pa*s", "D": "m"},
    valid={"w": (0.042, 0.38), "D": (0.1, 0.19), "sigma": (0.0375, 0.0748), "mu": (0.0007, 0.0138)},
    empirical=True,
    source=_TABLE,
)
SLOW_GAS = Formula(
    "0.728 * (w * (rho / (sigma * g))**0.25) - 0.485 * (w * (rho / (sigma * g))**0.25)**2"
    " + 0.0975 * (w * (rho / (sigma * g))**0.25)**3",
    gives=_HOLDUP,
    takes={"w": "m/s", "rho": "kg/m^3", "sigma": "N/m", "g": "m/s^2", "D": "m"},
    valid={"w": (0.0014, 0.14), "D": (0.05, 0.1), "rho": (800, 1100), "sigma": (0.0612, 0.072)},
    source=_TABLE,
)
_SYSTEMS = {
    WIDE_COLUMNS: "вода, растворы солей, масла",
    NARROW_COLUMNS: "вода, растворы метанола",
    SLOW_GAS: "вода, растворы глицерина",
}


def _distance(formula: Formula, state: Mapping[str, Value]) -> float:
    """How far the design lies outside the formula's ranges: the sum of the logarithms of the excesses."""

    def excess(number: float, limits: Range) -> float:
        return abs(math.log(number / min(max(number, limits[0]), limits[1])))

    return sum(excess(state[name].to(formula.takes[name]), limits) for name, limits in formula.valid.items())


def check_holdup(sheet: Worksheet, broth: Broth, vessel: Vessel, choose: Choices) -> None:
    velocity = sheet["gas_velocity"]
    state = {
        "w": velocity,
        "D": vessel.diameter,
        "rho": broth.density,
        "sigma": broth.tension,
        "mu": broth.viscosity,
        "g": GRAVITY,
    }
    best = min(_SYSTEMS, key=lambda formula: _distance(formula, state))
    rows: list[list[Cell]] = [
        [system, range_text(formula.valid["w"]), range_text(formula.valid["D"]), "принято" if formula is best else None]
        for formula, system in _SYSTEMS.items()
    ]
    sheet.tabulate("holdup_ranges", rows, ["Жидкости в опытах", "$w_г$, м/с", "$D_А$, м", "Уравнение"])
    sheet.decisions["holdup_range"] = "inside" if within(velocity.si, best.valid["w"]) else "outside"
    holdup = sheet.compute("checked_holdup", best, **{name: state[name] for name in best.takes})
    named = Quantity("H_пр", "высота слоя при этом газосодержании")
    height = sheet.compute("checked_mixture_height", MIXTURE_HEIGHT, named, H=vessel.liquid_height, phi=holdup)
    sheet.check("mixture_fits", height, "<", sheet["shell_height"])
    sheet.departures.append(
        "В первом уравнении таблицы 2.6 плотность подставляется в г/см³, а поверхностное натяжение – в мН/м."
    )
    if abs(holdup.number / choose.gas_holdup.number - 1) > 0.2:
        sheet.warn(
            "holdup-differs",
            f"Газосодержание по таблице 2.6 равно {holdup}, а размеры найдены при {choose.gas_holdup}. Слой "
            "поднимется до "
            f"{height} при высоте обечайки {sheet['shell_height']}. Пересчитать можно ключом `choose.gas_holdup`.",
        )
