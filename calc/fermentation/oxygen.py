"""What the culture asks of the apparatus, hour by hour: oxygen in, heat out (section 2.1 of the manual)."""

from dataclasses import dataclass

from zapiska.calc import air
from zapiska.calc.fermentation.regime import CONCENTRATION, Hour, Regime, mark_hour
from zapiska.calc.fermentation.sources import MANUAL
from zapiska.calc.formula import Formula
from zapiska.calc.inputs import Section, number
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.rounding import rounded
from zapiska.calc.worksheet import Worksheet

STEP = constant("τ", "шаг режима", 1, "h")
SECONDS = {"hour": (3600.0, "s/h")}
_HEAT_PER_OXYGEN = 0.519e6 / 0.032  # J/kg: table 2.3, S. cerevisiae on sucrose
_CONCENTRATIONS = {"X0": "kg/m^3", "X1": "kg/m^3", "mu": "1/h", "tau": "h"}

GROWTH_RATE = Formula(
    "log(D1 / D0) / tau",
    gives=Quantity("μ", "удельная скорость роста дрожжей", "1/h"),
    takes={"D1": "kg", "D0": "kg", "tau": "h"},
    source=MANUAL,
)
MAINTENANCE_TERM = Formula(
    "X0 * X1 / (X0 + (X1 - X0) * exp(-mu * tau))",
    gives=Quantity("Y", "расчётная концентрация зрелых клеток", "kg/m^3"),
    takes=_CONCENTRATIONS,
    source=MANUAL.equation(9),
)
GROWTH_TERM = Formula(
    "mu * X0 * X1 * (X1 - X0) / (X0**2 * exp(mu * tau) + 2 * X0 * (X1 - X0) + (X1 - X0)**2 * exp(-mu * tau))",
    gives=Quantity("Z", "расчётная скорость прироста молодых клеток", "kg/(m^3*h)"),
    takes=_CONCENTRATIONS,
    source=MANUAL.equation(10),
)
_NEEDS = {"A": "kg/(kg*h)", "Y": "kg/m^3", "B": "kg/kg", "Z": "kg/(m^3*h)"}
OXYGEN_DEMAND = Formula(
    "(A * Y + B * Z) * V",
    gives=Quantity("M_п", "скорость потребления кислорода", "kg/h"),
    takes=_NEEDS | {"V": "m^3"},
    source=MANUAL.equation(8),
)
REQUIRED_KLA = Formula(
    "(A * Y + B * Z) * (1 - phi) / (hour * (C_eq - C))",
    gives=Quantity("β_V", "требуемый объёмный коэффициент массоотдачи", "1/s"),
    takes=_NEEDS | {"phi": "", "C_eq": "kg/m^3", "C": "kg/m^3"},
    constants=SECONDS,
    source=MANUAL.equation(13),
)
YEAST_GAIN = Formula("D1 - D0", gives=Quantity("ΔD", "прирост дрожжей за час", "kg"), takes={"D1": "kg", "D0": "kg"})
BIOLOGICAL_HEAT = Formula(
    "q * gain / hour",
    gives=Quantity("Q_б", "биологическое тепло", "kW"),
    takes={"q": "kJ/kg", "gain": "kg"},
    constants={"hour": (3600, "s")},
    source=MANUAL.equation(15),
)


class CultureChoices(Section):
    maintenance_oxygen: Value = number(
        Quantity("A", "потребность зрелых клеток в кислороде", "kg/(kg*h)"), 0.17, (0.001, 1), "по пособию"
    )
    growth_oxygen: Value = number(
        Quantity("B", "потребность молодых клеток в кислороде", "kg/kg"), 0.28, (0, 3), "по пособию"
    )
    equilibrium_oxygen: Value = number(
        Quantity("C^*", "равновесная концентрация кислорода", "mg/l"), 5.2, (1, 50), "при 30 °C и атмосферном давлении"
    )
    working_oxygen: Value = number(
        Quantity("C_р", "рабочая концентрация кислорода", "mg/l"),
        0.6,
        (0, 20),
        "наименьшая, при которой кислород не ограничивает рост",
        (0.6, float("inf")),
    )
    gas_holdup: Value = number(
        Quantity("φ_г", "объёмное газосодержание"), 0.3, (0.02, 0.6), "значение пособия для предварительного расчёта"
    )
    foam_factor: Value = number(
        Quantity("K_п", "коэффициент заполнения с учётом пены"), 0.7, (0.4, 0.9), "химическое пеногашение", (0.5, 0.8)
    )
    specific_heat_release: Value = number(
        Quantity("q_б", "теплота, выделяемая на 1 кг прироста дрожжей", "kJ/kg"), 3952, (500, 60000), "по пособию"
    )


@dataclass(frozen=True)
class Demand:
    hour: Hour
    concentration: Value
    growth_rate: Value
    maintenance: Value
    growth: Value
    oxygen: Value
    kla: Value


def hourly_demand(sheet: Worksheet, hour: Hour, choose: CultureChoices, prefix: str = "") -> Demand:
    at_start = Quantity("X_н", "концентрация дрожжей в начале часа")
    at_end = Quantity("X_к", "концентрация дрожжей в конце часа")
    start = sheet.compute(
        f"{prefix}start_concentration", CONCENTRATION, at_start, D=hour.start_yeast, V=hour.start_volume
    )
    end = sheet.compute(f"{prefix}end_concentration", CONCENTRATION, at_end, D=hour.yeast, V=hour.volume)
    rate = sheet.compute(f"{prefix}growth_rate", GROWTH_RATE, D1=hour.yeast, D0=hour.start_yeast, tau=STEP)
    maintenance = sheet.compute(f"{prefix}maintenance_term", MAINTENANCE_TERM, X0=start, X1=end, mu=rate, tau=STEP)
    growth = sheet.compute(f"{prefix}growth_term", GROWTH_TERM, X0=start, X1=end, mu=rate, tau=STEP)
    needs = {"A": choose.maintenance_oxygen, "Y": maintenance, "B": choose.growth_oxygen, "Z": growth}
    oxygen = sheet.compute(f"{prefix}oxygen_demand", OXYGEN_DEMAND, V=hour.volume, **needs)
    kla = sheet.compute(
        f"{prefix}required_kla",
        REQUIRED_KLA,
        phi=choose.gas_holdup,
        C_eq=choose.equilibrium_oxygen,
        C=choose.working_oxygen,
        **needs,
    )
    return Demand(hour, end, rate, maintenance, growth, oxygen, kla)


def hourly_heat(sheet: Worksheet, hour: Hour, choose: CultureChoices, prefix: str = "") -> tuple[Value, Value]:
    """The hour's gain in yeast and the heat that it releases."""
    gain = sheet.compute(f"{prefix}yeast_gain", YEAST_GAIN, D1=hour.yeast, D0=hour.start_yeast)
    return gain, sheet.compute(f"{prefix}biological_heat", BIOLOGICAL_HEAT, q=choose.specific_heat_release, gain=gain)


def peak_demand(sheet: Worksheet, regime: Regime, choose: CultureChoices) -> Demand:
    """Tabulate every hour, and work in full the one that needs the most oxygen and the one that gives the most heat."""
    if choose.working_oxygen.number >= choose.equilibrium_oxygen.number:
        raise DesignError(
            say(
                "oxygen cannot dissolve: choose.working_oxygen must be below choose.equilibrium_oxygen",
                "кислород не будет растворяться: choose.working_oxygen должно быть меньше choose.equilibrium_oxygen",
            )
        )
    demands = [hourly_demand(Worksheet(), hour, choose) for hour in regime.hours]
    sheet.tabulate(
        "oxygen",
        [[d.hour.number, d.concentration, d.growth_rate, d.maintenance, d.growth, d.oxygen, d.kla] for d in demands],
    )
    peak = hourly_demand(sheet, max(demands, key=lambda demand: demand.kla.number).hour, choose)
    mark_hour(sheet, "oxygen_hour", "час наибольшей потребности в кислороде", peak.hour)
    growing = [demand for demand in demands if demand.growth_rate.number > 0]
    if peak.growth_rate.number <= 0:  # an hour without growth would show the method on zeros
        sample = hourly_demand(sheet, max(growing, key=lambda demand: demand.kla.number).hour, choose, "sample_")
        mark_hour(sheet, "sample_hour", "час, для которого расчёт показан полностью", sample.hour)

    sheet.tabulate("heat", [[hour.number, *hourly_heat(Worksheet(), hour, choose)] for hour in regime.hours])
    hottest = max(regime.hours, key=lambda hour: hour.yeast.number - hour.start_yeast.number)
    _, heat = hourly_heat(sheet, hottest, choose)
    mark_hour(sheet, "heat_hour", "час наибольшего тепловыделения", hottest)

    _doubt_oxygen_supply(sheet, demands)
    _doubt_heat(sheet, heat, max((demand.oxygen for demand in demands), key=lambda value: value.number))
    sheet.departures.append(
        "В формуле (13) пособия напечатано умножение на 3600, а по размерности нужно деление. Единицы A и B там "
        "переставлены: принято A в кг/(кг·ч), B в кг/кг."
    )
    return peak


def _doubt_oxygen_supply(sheet: Worksheet, demands: list[Demand]) -> None:
    def supplied(demand: Demand) -> float:
        return demand.hour.air.to("m^3/h") * air.NORMAL_DENSITY.number * air.OXYGEN_SHARE

    if short := [demand for demand in demands if 0 < supplied(demand) < demand.oxygen.number]:
        worst, windiest = max(short, key=lambda demand: demand.oxygen.number), max(demands, key=supplied)
        sheet.warn(
            "oxygen-exceeds-air",
            f"На {worst.hour.number}-м часе дрожжам по расчёту нужно {worst.oxygen} кислорода, а весь воздух режима "
            f"({worst.hour.air}) несёт только {rounded(supplied(worst))} кг/ч; даже наибольший расход режима несёт "
            f"{rounded(supplied(windiest))} кг/ч. Кислорода не хватает в течение {len(short)} ч из {len(demands)}. "
            "Вероятно, завышен коэффициент A, а с ним β_V и расход воздуха. Ключи: `choose.maintenance_oxygen` (A), "
            "`choose.growth_oxygen` (B).",
        )


def _doubt_heat(sheet: Worksheet, heat: Value, oxygen: Value) -> None:
    by_oxygen = _HEAT_PER_OXYGEN * oxygen.si
    ratio = max(by_oxygen / heat.si, heat.si / by_oxygen)
    if ratio > 2:
        sheet.warn(
            "heat-estimates-differ",
            f"Две оценки биологического тепла расходятся в {rounded(ratio, 3)} раза: по приросту дрожжей, формула (15) "
            f"пособия, – {heat}; по потреблению кислорода, формула (16), – {rounded(by_oxygen / 1e3)} кВт. В записке "
            "принята первая. Ключи: `choose.specific_heat_release`, `choose.maintenance_oxygen`.",
        )
