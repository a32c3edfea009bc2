"""The upright cylinder that holds the aerated broth and its foam (equations 24 to 30 of the manual)."""

from dataclasses import dataclass

from zapiska.calc.fermentation.sources import MANUAL
from zapiska.calc.formula import Formula
from zapiska.calc.hydraulics import CIRCLE_AREA
from zapiska.calc.inputs import Section, number
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value, constant, range_text, within
from zapiska.calc.rounding import round_up
from zapiska.calc.worksheet import Cell, Worksheet

DIAMETER = Quantity("D_А", "внутренний диаметр аппарата", "m")
_SLENDERNESS = (3, 8)  # equation (30)
_SERIES = [step / 2 for step in range(2, 21)]  # table 2.5
_SMALL_SERIES = [0.6, 0.7, 0.8, 0.9]
_LOWEST, _TALLEST = 1.5, 45.0  # m: less leaves no room for the fittings, more is not built

LIQUID_HEIGHT = Formula(
    "V / S",
    gives=Quantity("H_ж", "высота слоя жидкости без воздуха", "m"),
    takes={"V": "m^3", "S": "m^2"},
    source=MANUAL.equation(25),
)
MIXTURE_HEIGHT = Formula(
    "H / (1 - phi)",
    gives=Quantity("H_см", "высота газожидкостного слоя", "m"),
    takes={"H": "m", "phi": ""},
    source=MANUAL.equation(27),
)
WORKING_HEIGHT = Formula(
    "H / K",
    gives=Quantity("H_г", "геометрическая высота рабочего объёма", "m"),
    takes={"H": "m", "K": ""},
    source=MANUAL.equation(29),
)
SLENDERNESS = Formula("H / D", gives=Quantity("λ_А", "отношение высоты к диаметру"), takes={"H": "m", "D": "m"})
VOLUME = Formula(
    "S * H", gives=Quantity("V_А", "геометрический объём цилиндрической части", "m^3"), takes={"S": "m^2", "H": "m"}
)


class VesselChoices(Section):
    vessel_diameter: Value | None = number(
        DIAMETER, None, (0.6, 10), "наибольший из ряда, при котором высота не меньше трёх диаметров"
    )


@dataclass(frozen=True)
class Vessel:
    diameter: Value
    section: Value
    liquid_height: Value
    mixture_height: Value
    working_height: Value
    slenderness: Value


def _heights(sheet: Worksheet, diameter: Value, volume: Value, holdup: Value, foam: Value) -> Vessel:
    section = sheet.compute("vessel_section", CIRCLE_AREA, Quantity("S_А", "площадь сечения аппарата"), d=diameter)
    liquid = sheet.compute("liquid_height", LIQUID_HEIGHT, V=volume, S=section)
    mixture = sheet.compute("mixture_height", MIXTURE_HEIGHT, H=liquid, phi=holdup)
    working = sheet.compute("working_height", WORKING_HEIGHT, H=mixture, K=foam)
    return Vessel(
        diameter, section, liquid, mixture, working, sheet.compute("slenderness", SLENDERNESS, H=working, D=diameter)
    )


def size_vessel(sheet: Worksheet, choose: VesselChoices, volume: Value, holdup: Value, foam: Value) -> Vessel:
    """The widest vessel of the series that is slender enough, unless the task sets its diameter."""

    def trial(metres: float) -> Vessel:
        return _heights(Worksheet(), Value(DIAMETER, metres, exact=True), volume, holdup, foam)

    least, greatest = _SLENDERNESS
    slender = [metres for metres in _SMALL_SERIES + _SERIES if trial(metres).slenderness.number >= least]
    diameter = choose.adopt(sheet, "vessel_diameter", max(slender, default=_SMALL_SERIES[0]))
    vessel = _heights(sheet, diameter, volume, holdup, foam)
    _require_buildable(vessel)

    series = _SERIES if diameter.number >= 1 else _SMALL_SERIES + _SERIES[:1]
    last = max([diameter.number, *slender]) + 0.5
    shown = sorted({diameter.number, *(metres for metres in series if metres <= max(last, 2))})
    rows: list[list[Cell]] = [
        [row.diameter, row.section, row.liquid_height, row.mixture_height, row.working_height, row.slenderness]
        for row in map(trial, shown)
    ]
    sheet.tabulate("diameters", rows)
    sheet.check("least_slenderness", vessel.slenderness, "≥", constant("", "наименьшее отношение", least))
    sheet.check("greatest_slenderness", vessel.slenderness, "≤", constant("", "наибольшее отношение", greatest))
    if not within(vessel.slenderness.number, _SLENDERNESS):
        sheet.warn(
            "slenderness",
            f"Отношение высоты к диаметру равно {vessel.slenderness}, а рекомендуется {range_text(_SLENDERNESS)}. "
            "Диаметр, в том числе промежуточный между значениями ряда, задаёт ключ `choose.vessel_diameter`.",
        )
    named = Quantity("H_ц", "высота цилиндрической обечайки", "m")
    shell = sheet.choose("shell_height", named, round_up(vessel.working_height.si, 0.1), "с округлением вверх")
    sheet.compute("vessel_volume", VOLUME, S=vessel.section, H=shell)
    sheet.departures += [
        "В формуле (29) пособия напечатано H_ж; по формулам (28) и (74) в числителе должна стоять H_см.",
        "Условие (30) «≥ 3 ÷ 8» прочитано как «от 3 до 8».",
    ]
    sheet.assumptions.append(
        "Как и в пособии, вся жидкость отнесена к цилиндрической части. Объём днища идёт в запас, поэтому настоящий "
        "уровень немного ниже показанного на чертеже."
    )
    return vessel


def _require_buildable(vessel: Vessel) -> None:
    height, diameter = vessel.working_height.si, vessel.diameter.si
    if not max(_LOWEST, 0.8 * diameter) <= height <= min(_TALLEST, 20 * diameter):
        raise DesignError(
            say(
                f"a vessel {diameter:g} m across would be {height:.3g} m tall; it must be {_LOWEST:g} to "
                f"{_TALLEST:g} m, "
                "and 0.8 to 20 diameters. Change choose.vessel_diameter, or check the regime's volumes",
                f"аппарат диаметром {vessel.diameter} имел бы высоту {vessel.working_height}, а она должна быть "
                "от 1,5 до "
                "45 м и от 0,8 до 20 диаметров. Измените choose.vessel_diameter или проверьте объёмы в режиме",
            )
        )
