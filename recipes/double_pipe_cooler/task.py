"""What a task gives and what the designer chooses."""

from typing import Any

from zapiska.calc.fluid import PROPERTIES
from zapiska.calc.fluids import FLUIDS
from zapiska.calc.food_fluids import MILK, SALT_RANGE
from zapiska.calc.inputs import Section, number, option, text
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.steels import STAINLESS
from zapiska.recipes.double_pipe.choices import WALL_CONDUCTIVITY, BatteryChoices

BRINE, OWN = "nacl_brine", "other"
LIQUIDS = {key: fluid for key, fluid in {MILK.key: MILK, **FLUIDS}.items() if not fluid.gas}
_NAMES = {key: fluid.name for key, fluid in LIQUIDS.items()} | {
    BRINE: "рассол хлористого натрия",
    OWN: "другая жидкость: задайте её название и четыре свойства",
}
_UNNAMED = "жидкость с заданными свойствами"
_TEMPERATURES = (-80, 300)
_ACCEPTED = {"density": (400, 3000), "heat_capacity": (500, 6000), "viscosity": (5e-5, 2), "conductivity": (0.03, 2)}


def _property(name: str, index: str, of: str) -> Any:
    general = PROPERTIES[name]
    quantity = Quantity(f"{general.symbol}_{index}", f"{general.name} {of} при средней температуре", general.unit)
    return number(quantity, None, _ACCEPTED[name])


def _size(symbol: str, name: str, accepted: tuple[float, float], reason: str) -> Any:
    return number(Quantity(symbol, name, "mm"), None, accepted, reason)


class Inputs(Section):
    """A property that is given replaces the liquid's own."""

    product: str = option("охлаждаемый продукт", _NAMES)
    product_flow: Value = number(Quantity("G", "производительность по продукту", "kg/h"), ..., (10, 200_000))
    product_inlet_temperature: Value = number(
        Quantity("t_1н", "начальная температура продукта", "degC"), ..., _TEMPERATURES
    )
    product_outlet_temperature: Value = number(
        Quantity("t_1к", "конечная температура продукта", "degC"), ..., _TEMPERATURES
    )
    coolant: str = option("хладоноситель", {BRINE: _NAMES[BRINE]} | _NAMES)
    coolant_inlet_temperature: Value = number(
        Quantity("t_2н", "начальная температура хладоносителя", "degC"), ..., _TEMPERATURES
    )
    coolant_outlet_temperature: Value | None = number(
        Quantity("t_2к", "конечная температура хладоносителя", "degC"), None, _TEMPERATURES
    )
    salt_content: Value | None = number(Quantity("ξ", "содержание соли в рассоле", "percent"), None, SALT_RANGE)
    product_name: str = text("название продукта, если он задан как other", _UNNAMED)
    product_density: Value | None = _property("density", "1", "продукта")
    product_heat_capacity: Value | None = _property("heat_capacity", "1", "продукта")
    product_viscosity: Value | None = _property("viscosity", "1", "продукта")
    product_conductivity: Value | None = _property("conductivity", "1", "продукта")
    coolant_name: str = text("название хладоносителя, если он задан как other", _UNNAMED)
    coolant_density: Value | None = _property("density", "2", "хладоносителя")
    coolant_heat_capacity: Value | None = _property("heat_capacity", "2", "хладоносителя")
    coolant_viscosity: Value | None = _property("viscosity", "2", "хладоносителя")
    coolant_conductivity: Value | None = _property("conductivity", "2", "хладоносителя")


class Choices(BatteryChoices):
    flow: str = option("схема движения", {"counter": "противоток", "parallel": "прямоток"})
    coolant_ratio: Value = number(
        Quantity("k_G", "кратность расхода хладоносителя"),
        3,
        (0.1, 50),
        "при ней хладоноситель нагревается умеренно, а насос остаётся небольшим",
    )
    greatest_velocity: Value = number(
        Quantity("w_доп", "наибольшая скорость жидкости в каналах", "m/s"),
        1.6,
        (0.1, 4),
        "выше неё сопротивление растёт гораздо быстрее теплоотдачи",
        (0.5, 2.5),
    )
    inner_pipe: Value | None = _size("d_н", "наружный диаметр внутренней трубы", (14, 219), "по скорости продукта")
    inner_wall: Value | None = _size("δ", "толщина стенки внутренней трубы", (1, 12), "обычная для этого диаметра")
    outer_pipe: Value | None = _size("D_н", "наружный диаметр наружной трубы", (25, 325), "по скорости хладоносителя")
    outer_wall: Value | None = _size("δ_к", "толщина стенки наружной трубы", (1, 12), "обычная для этого диаметра")
    wall_conductivity: Value = number(WALL_CONDUCTIVITY, STAINLESS.conductivity, (10, 65), "коррозионностойкая сталь")
    fouling_factor: Value = number(
        Quantity("φ", "коэффициент использования поверхности"),
        0.75,
        (0.2, 1),
        "поверхность загрязняется умеренно",
        (0.4, 0.8),
    )
    liquid_expansion: Value = number(
        Quantity("β", "коэффициент объёмного расширения жидкости", "1/K"),
        5e-4,
        (1e-5, 3e-3),
        "нужен при ламинарном течении жидкости other",
    )
