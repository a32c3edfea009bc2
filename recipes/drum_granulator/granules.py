"""Section 6.4 of the manual: the size of the granules, their spread, the recycle and the binder."""

import math
from itertools import pairwise

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, InputError, say
from zapiska.calc.quantity import Quantity, Value, within
from zapiska.calc.solver import solve
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Cell, Worksheet
from zapiska.recipes.drum_granulator.task import Choices, Input

_INTERCEPT, _SLOPE, _BAND = 0.144, 29, 0.001  # of the manual's fit, in metres
# The share falls with the mean size up to this one, in mm, and then rises again towards a pole.
TURNING_POINT, POLE = 3.3, 1000 * _INTERCEPT / _SLOPE
_USUAL_MOISTURE = 0.1  # kg/kg: about the most at which fertilisers still roll into granules
GRANULE_DIAMETER = Quantity("d_п", "средний диаметр гранул продукта", "mm")

SPREAD = Formula(
    f"1 / ({_INTERCEPT} - {_SLOPE} * d)",
    gives=Quantity("η", "параметр распределения гранул по размерам"),
    takes={"d": "m"},
    empirical=True,
    source=EQUIPMENT,
)
MARKETABLE_SHARE = Formula(
    "band * eta**eta * exp(-eta) / (d * gamma(eta))",
    gives=Quantity("P_р", "расчётная доля товарной фракции"),
    takes={"eta": "", "d": "m"},
    constants={"band": (_BAND, "m")},
    source=EQUIPMENT,
)
RECYCLE_FLOW = Formula(
    "G * (xi / (1 - xi))",
    gives=Quantity("G_рец", "расход рецикла", "kg/s"),
    takes={"G": "kg/s", "xi": ""},
    source=EQUIPMENT,
)
DENSITY = Formula(
    "(eta * d / mean)**eta * exp(-eta * d / mean) / (d * gamma(eta))",
    gives=Quantity("f", "плотность распределения массы гранул по размерам", "1/mm"),
    takes={"eta": "", "d": "mm", "mean": "mm"},
)
GROWTH = Formula(
    "d0 * exp(k * (E / (1 - xi + xi * (d0 / d_r)) - u0)**m)",
    gives=GRANULE_DIAMETER,
    takes={"d0": "mm", "k": "", "E": "kg/kg", "xi": "", "d_r": "mm", "u0": "kg/kg", "m": ""},
    source=EQUIPMENT,
)
LIQUID_CONTENT = GROWTH.solved_for("E", Quantity("E", "содержание жидкой фазы в материале"))
MOISTURE = Formula(
    "E / (1 + s + E * s)",
    gives=Quantity("U", "влагосодержание материала в барабане", "kg/kg"),
    takes={"E": "kg/kg", "s": "kg/kg"},
    source=EQUIPMENT,
)
BINDER_FLOW = Formula(
    "G * U / (1 - xi)",
    gives=Quantity("G_ж", "расход связующей жидкости", "kg/s"),
    takes={"G": "kg/s", "U": "kg/kg", "xi": ""},
    source=EQUIPMENT,
)


def density(size: float, mean: float) -> float:
    """The share of the mass in a millimetre of sizes, by the gamma distribution. Both sizes are in mm."""
    return DENSITY.evaluate({"eta": SPREAD.evaluate({"d": mean / 1000}), "d": size, "mean": mean}) if size else 0.0


def share_at(mean: float) -> float:
    """The manual's equation in logarithms, which do not overflow near its pole."""
    eta = SPREAD.evaluate({"d": mean / 1000})
    return 1000 * _BAND / mean * math.exp(eta * math.log(eta) - eta - math.lgamma(eta))


def granule_size(sheet: Worksheet, given: Input, choose: Choices) -> Value:
    from scipy.optimize import brentq

    wanted, low, high = sheet.use(given.marketable_share), choose.smallest_granule, choose.largest_granule
    if low.mm >= high.mm:
        keys = "choose.smallest_granule", "choose.largest_granule"
        raise InputError(say("{} must be below {}".format(*keys), "{} должен быть меньше {}".format(*keys)))
    if wanted.si < (least := share_at(TURNING_POINT)):
        percent = f"{math.ceil(1000 * least) / 10:g}"
        raise DesignError(
            say(
                f"no granule size gives a marketable share under {percent} % by the manual's equation, and "
                f"input.marketable_share is {wanted.number:g} %: ask the teacher to check it",
                f"по уравнению пособия доля товарной фракции ни при каком размере гранул не бывает меньше "
                f"{percent.replace('.', ',')} %, а задано {wanted} (input.marketable_share): "
                "уточните её у преподавателя",
            )
        )

    def shares(trial: Worksheet, diameter: Value) -> tuple[Value, Value]:
        eta = trial.compute("spread", SPREAD, d=diameter)
        return trial.compute("found_share", MARKETABLE_SHARE, eta=eta, d=diameter), wanted.shown_in("")

    start = 1.5 if wanted.si < share_at(1.5) else 1.0  # at 1 mm the equation gives a share of over 100 %
    diameter = solve(sheet, "granule_diameter", GRANULE_DIAMETER, (start, TURNING_POINT), shares)
    other = brentq(lambda mean: share_at(mean) - wanted.si, TURNING_POINT, POLE - 1e-3)
    second = sheet.record("second_root", Value(Quantity("d_п2", "второй корень уравнения", "mm"), other))
    sheet.warn(
        "two-roots",
        f"Уравнение для диаметра гранул имеет два корня: {diameter} и {second}. Принят меньший; пособие о втором не "
        "говорит. На размеры барабана выбор не влияет, а расход жидкости при большем корне выше.",
    )
    sheet.decisions["marketable"] = "yes" if within(diameter.mm, (sheet.use(low).mm, sheet.use(high).mm)) else "no"
    if sheet.decisions["marketable"] == "no":
        sheet.warn(
            "not-marketable",
            f"Средний диаметр гранул {diameter} лежит вне товарной фракции, от {low} до {high}. Проверьте "
            "`input.marketable_share`.",
        )
    sheet.compute("sieve_density", DENSITY, eta=sheet["spread"], d=low, mean=diameter)
    _fractions(sheet, diameter, low.mm, high.mm)
    return diameter


def _fractions(sheet: Worksheet, diameter: Value, low: float, high: float) -> None:
    from scipy.special import gammainc

    eta = sheet["spread"].number
    passed = [0, *(100 * float(gammainc(eta, eta * size / diameter.mm)) for size in (low, high)), 100]
    small, large = (f"{size:g}".replace(".", ",") for size in (low, high))
    kinds = (
        ("fine", "Мелкая", f"менее {small}", "В рецикл"),
        ("sieved", "Товарная", f"от {small} до {large}", "В продукт"),
        ("coarse", "Крупная", f"более {large}", "На дробление"),
    )
    rows: list[list[Cell]] = []
    for (key, name, sizes, fate), (before, after) in zip(kinds, pairwise(passed), strict=True):
        quantity = Quantity("", f"доля фракции {sizes} мм", "percent")
        share = sheet.record(f"{key}_share", Value(quantity, round(after - before, 2), exact=True))
        rows.append([name, sizes, share, fate])
    sheet.tabulate("fractions", rows, ["Фракция", "Размер, мм", "Доля, %", "Назначение"])


def recycle_and_binder(sheet: Worksheet, given: Input, choose: Choices, diameter: Value) -> Value:
    xi, product = choose.recycle_share, given.product_flow
    if diameter.mm <= given.nucleus_diameter.mm:
        raise DesignError(
            say(
                f"granules of {diameter.mm:.3g} mm cannot grow from nuclei of {given.nucleus_diameter.mm:g} mm: "
                "lower input.nucleus_diameter or input.marketable_share",
                f"гранулы диаметром {diameter} не могут вырасти из зародышей диаметром {given.nucleus_diameter}: "
                "уменьшите input.nucleus_diameter или input.marketable_share",
            )
        )
    sheet.compute("recycle_flow", RECYCLE_FLOW, G=product, xi=xi)
    sizes = {"d0": given.nucleus_diameter, "d_r": given.recycle_diameter, "result": diameter}
    law = {"u0": given.nucleus_moisture, "k": choose.growth_factor, "m": choose.growth_exponent}
    liquid = sheet.compute("liquid_content", LIQUID_CONTENT, xi=xi, **sizes, **law)
    moisture = sheet.compute("bed_moisture", MOISTURE, E=liquid, s=given.solubility)
    binder = sheet.compute("binder_flow", BINDER_FLOW, G=product, U=moisture, xi=xi)
    flows = {"Исходный порошок": product.si, "Рецикл": sheet["recycle_flow"].si, "Связующая жидкость": binder.si}
    flows["Всего"] = sum(flows.values())
    values = {name: Value(binder.quantity, flow) for name, flow in flows.items()}
    rows: list[list[Cell]] = [[name, flow, flow.shown_in("t/h")] for name, flow in values.items()]
    sheet.tabulate("flows", rows, ["Поток", "Расход, кг/с", "Расход, т/ч"])
    _binder_doubt(sheet, given, choose)
    _recycle_doubt(sheet, xi)
    if given.recycle_moisture:
        sheet.use(given.recycle_moisture)
        sheet.assumptions.append(
            f"Влагосодержание рецикла {given.recycle_moisture} задано, но ни в одну формулу пособия не входит."
        )
    return binder


def _binder_doubt(sheet: Worksheet, given: Input, choose: Choices) -> None:
    moisture, xi, s = sheet["bed_moisture"], choose.recycle_share.si, given.solubility.si
    sheet.decisions["moisture"] = "high" if moisture.si > 1.5 * _USUAL_MOISTURE else "usual"
    message = (
        "Уравнение роста гранул в пособии напечатано неясно: перед скобкой, по-видимому, потерян коэффициент. Принят "
        f"коэффициент {choose.growth_factor}; при нём влагосодержание равно {moisture}, а расход жидкости – "
        f"{sheet['binder_flow']} при производительности {given.product_flow.shown_in('kg/s')}."
    )
    if sheet.decisions["moisture"] == "high":
        message += " Такая масса – уже пульпа: удобрения окатывают примерно при 0,03–0,1 кг/кг."
        nuclei = 1 - xi + xi * given.nucleus_diameter.mm / given.recycle_diameter.mm
        excess = _USUAL_MOISTURE * (1 + s) / (1 - _USUAL_MOISTURE * s) / nuclei - given.nucleus_moisture.si
        if excess > 0:
            growth = math.log(sheet["granule_diameter"].mm / given.nucleus_diameter.mm)
            factor = Value(choose.growth_factor.quantity, growth / excess**choose.growth_exponent.si)
            message += f" Влагосодержание 0,1 кг/кг получается при коэффициенте {factor}."
    sheet.warn("growth-law", f"{message} Сверьте уравнение с печатным пособием (`choose.growth_factor`).")


def _recycle_doubt(sheet: Worksheet, xi: Value) -> None:
    """What the screen rejects should be what is recycled, but the manual sets the two apart."""
    sieved, returned = sheet["sieved_share"], xi.shown_in("percent")
    surplus = sieved.number + returned.number - 100
    sheet.decisions["screening"] = "surplus" if surplus > 5 else "shortage" if surplus < -5 else "even"
    if sheet.decisions["screening"] != "even":
        outcome = "часть годных гранул придётся дробить" if surplus > 0 else "годных гранул меньше, чем нужно продукта"
        sheet.warn(
            "recycle-balance",
            f"По найденному распределению годных гранул {sieved} (задано {sheet['marketable_share']}), а в рецикл "
            f"возвращается {returned} выгружаемой массы. В сумме должно быть 100 %, поэтому {outcome}. Пособие эти "
            "доли не согласует; объём барабана зависит от `choose.recycle_share`.",
        )
