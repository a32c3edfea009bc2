"""A suspension and the cake that it gives: the task's data, and the material balance."""

from dataclasses import dataclass

from zapiska.calc.air import MASS_FLOW
from zapiska.calc.formula import Formula
from zapiska.calc.inputs import Section, number
from zapiska.calc.messages import DesignError, InputError, say
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet

_DENSITIES = {"solid": "kg/m^3", "liquid": "kg/m^3"}

SUSPENSION_DENSITY = Formula(
    "solid * liquid / (solid - x * (solid - liquid))",
    gives=Quantity("ρ_с", "плотность суспензии", "kg/m^3"),
    takes={**_DENSITIES, "x": ""},
    source=EQUIPMENT,
)
CAKE_DENSITY = Formula(
    "solid * liquid / (liquid + W * (solid - liquid))",
    gives=Quantity("ρ_о", "плотность влажного осадка", "kg/m^3"),
    takes={**_DENSITIES, "W": ""},
    source=EQUIPMENT,
)
CAKE_RATIO = Formula(
    "x * liquid / (cake * (1 - W - x))",
    gives=Quantity("x_о", "отношение объёмов осадка и фильтрата"),
    takes={"x": "", "liquid": "kg/m^3", "cake": "kg/m^3", "W": ""},
    source=EQUIPMENT,
)
SOLIDS_RATIO = Formula(
    "x * liquid * (1 - W) / (1 - W - x)",
    gives=Quantity("x_т", "масса твёрдой фазы на кубический метр фильтрата", "kg/m^3"),
    takes={"x": "", "liquid": "kg/m^3", "W": ""},
    source=EQUIPMENT,
)
CAKE_FLOW = Formula(
    "rho * x * V",
    gives=Quantity("G_о", "производительность по влажному осадку", "kg/s"),
    takes={"rho": "kg/m^3", "x": "", "V": "m^3/s"},
)
PRODUCTS_FLOW = Formula(
    "filtrate + cake",
    gives=Quantity("G_вых", "суммарный расход фильтрата и осадка", "kg/s"),
    takes={"filtrate": "kg/s", "cake": "kg/s"},
)
WASH_FLOW = Formula(
    "v * G",
    gives=Quantity("Q_пр", "средний расход промывной жидкости", "m^3/s"),
    takes={"v": "m^3/kg", "G": "kg/s"},
)
FILTRATE_FLOW = Quantity("V_ф", "производительность по фильтрату", "m^3/s")
THROUGHPUT = Quantity("G_с", "производительность по суспензии", "kg/s")


class SuspensionInput(Section):
    pressure_drop: Value = number(Quantity("Δp", "перепад давления на фильтре", "MPa"), ..., (0.005, 1.6))
    medium_resistance: Value = number(Quantity("R_п", "сопротивление фильтрующей перегородки", "1/m"), ..., (1e6, 1e13))
    drying_time: Value = number(Quantity("τ_с", "продолжительность осушки осадка", "s"), ..., (1, 7200))
    solids_fraction: Value = number(
        Quantity("x_м", "массовая доля твёрдой фазы в суспензии", "percent"), ..., (0.05, 80)
    )
    liquid_density: Value = number(Quantity("ρ_ж", "плотность жидкой фазы", "kg/m^3"), ..., (500, 3000))
    solid_density: Value = number(Quantity("ρ_т", "плотность твёрдой фазы", "kg/m^3"), ..., (500, 12000))
    cake_moisture: Value = number(Quantity("W", "влажность осадка", "percent"), ..., (2, 95))
    filtrate_viscosity: Value = number(Quantity("μ", "вязкость фильтрата", "Pa*s"), ..., (1e-4, 1))
    wash_viscosity: Value | None = number(Quantity("μ_пр", "вязкость промывной жидкости", "Pa*s"), None, (1e-4, 1))
    wash_volume: Value | None = number(
        Quantity("v_пр", "объём промывной жидкости на килограмм осадка", "m^3/kg"), None, (0, 0.05)
    )


@dataclass(frozen=True)
class Suspension:
    density: Value
    cake_density: Value
    cake_ratio: Value
    solids_ratio: Value


def required(given: Section, key: str, english: str, russian: str) -> Value:
    """An input that may be left out, but not in this case."""
    if (value := getattr(given, key)) is None:
        raise InputError(say(f"input.{key} is required {english}", f"input.{key}: нужно задать {russian}"))
    assert isinstance(value, Value)
    return value


def balance(sheet: Worksheet, given: SuspensionInput) -> Suspension:
    """How much cake a cubic metre of filtrate leaves behind."""
    for key in type(given).model_fields:
        if isinstance(value := getattr(given, key), Value):
            sheet.use(value)
    x, moisture, solid, liquid = given.solids_fraction, given.cake_moisture, given.solid_density, given.liquid_density
    if x.si + moisture.si > 0.995:
        raise DesignError(
            say(
                f"a suspension with {x.number:g} % of solids (input.solids_fraction) is no wetter than a cake with "
                f"{moisture.number:g} % of moisture (input.cake_moisture), so it gives no filtrate",
                f"суспензия с долей твёрдой фазы {x} (input.solids_fraction) не жиже осадка влажностью {moisture} "
                "(input.cake_moisture), поэтому фильтрата из неё не получить",
            )
        )
    if liquid.si > solid.si:
        sheet.decisions["floating"] = "yes"
        sheet.warn(
            "doubtful-data",
            f"Жидкость ({liquid}) плотнее твёрдой фазы ({solid}), и частицы будут всплывать. Вероятно, в задании "
            "опечатка: уточните у преподавателя. Расчёт выполнен по заданным числам.",
        )
    density = sheet.compute("suspension_density", SUSPENSION_DENSITY, solid=solid, liquid=liquid, x=x)
    cake = sheet.compute("cake_density", CAKE_DENSITY, solid=solid, liquid=liquid, W=moisture)
    return Suspension(
        density,
        cake,
        sheet.compute("cake_ratio", CAKE_RATIO, x=x, liquid=liquid, cake=cake, W=moisture),
        sheet.compute("solids_ratio", SOLIDS_RATIO, x=x, liquid=liquid, W=moisture),
    )


def products(sheet: Worksheet, given: SuspensionInput, suspension: Suspension, filtrate: Value, washed: bool) -> None:
    """Mean flows of filtrate and cake, whose sum checks the balance, and of wash liquid."""
    liquid = sheet.compute(
        "filtrate_mass_flow",
        MASS_FLOW,
        Quantity("G_ф", "массовый расход фильтрата"),
        rho=given.liquid_density,
        Q=filtrate,
    )
    cake = sheet.compute("cake_flow", CAKE_FLOW, rho=suspension.cake_density, x=suspension.cake_ratio, V=filtrate)
    sheet.compute("products_flow", PRODUCTS_FLOW, filtrate=liquid, cake=cake)
    if washed and given.wash_volume:
        sheet.compute("wash_flow", WASH_FLOW, v=given.wash_volume, G=cake)
