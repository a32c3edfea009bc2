"""The material balance of section 6.4, and a check of its given air states on the Ramzin chart."""

from zapiska.calc.drying import gas, plant
from zapiska.calc.drying.balance import GAS_FLOW, require_drying
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, InputError, say
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.fluid_bed_granulator.task import Input

_NOTICED = 3.5  # K; a chart is not read more finely than this

FEED = Formula(
    "G * ((1 - u2) / (1 - u1))",
    gives=Quantity("G_п", "расход исходной массы", "kg/s"),
    takes={"G": "kg/s", "u1": "", "u2": ""},
    source=EQUIPMENT,
)
EVAPORATED = Formula(
    "feed - G", gives=Quantity("W", "расход испаряемой влаги", "kg/s"), takes={"feed": "kg/s", "G": "kg/s"}
)
MEAN_TEMPERATURE = Formula(
    "t - drop", gives=Quantity("t_ср", "средняя температура воздуха", "degC"), takes={"t": "degC", "drop": "K"}
)
EXHAUST_TEMPERATURE = Formula(
    "(I - r * x) / (c + c_vapour * x)",
    gives=Quantity("t_2", "температура воздуха на выходе", "degC"),
    takes={"I": "kJ/kg", "x": "kg/kg"},
    constants=gas.CHART,
)


def air_demand(sheet: Worksheet, given: Input) -> Value:
    """The flow of dry air."""
    require_drying(given.initial_moisture, given.final_moisture)
    _require_order(given)
    x1, x2, t1 = given.inlet_humidity, given.outlet_humidity, given.gas_temperature
    feed = sheet.compute("feed_flow", FEED, G=given.product_flow, u1=given.initial_moisture, u2=given.final_moisture)
    evaporated = sheet.compute("evaporated_moisture", EVAPORATED, feed=feed, G=given.product_flow)
    flow = sheet.compute("gas_flow", GAS_FLOW, Quantity("L", "расход сухого воздуха"), W=evaporated, x1=x1, x2=x2)
    sheet.compute("mean_gas_temperature", MEAN_TEMPERATURE, t=t1, drop=given.mean_temperature_drop)

    named = Quantity("I_1", "энтальпия воздуха на входе на 1 кг сухого")
    enthalpy = sheet.compute("inlet_enthalpy", gas.ENTHALPY, named, t=t1, x=x1)
    t2 = sheet.compute("exhaust_temperature", EXHAUST_TEMPERATURE, I=enthalpy, x=x2)
    _check_states(sheet, given, t2)
    plant.volume_flows(sheet, flow, (t1, x1), (t2, x2))
    return flow


def _require_order(given: Input) -> None:
    x1, x2 = given.inlet_humidity, given.outlet_humidity
    if x2.number <= x1.number:
        raise InputError(
            say(
                f"input.outlet_humidity = {x2.number:g} must be above input.inlet_humidity = {x1.number:g}",
                f"влагосодержание на выходе {x2} (input.outlet_humidity) должно быть больше, чем на входе, {x1}",
            )
        )
    mean = given.gas_temperature.number - given.mean_temperature_drop.number
    if mean <= given.wet_bulb.number:
        raise InputError(
            say(
                f"input.gas_temperature less input.mean_temperature_drop is {mean:g} °C, and must be above "
                f"input.wet_bulb = {given.wet_bulb.number:g} °C",
                "средняя температура воздуха (input.gas_temperature минус input.mean_temperature_drop) должна быть "
                f"выше температуры мокрого термометра input.wet_bulb = {given.wet_bulb}",
            )
        )


def _check_states(sheet: Worksheet, given: Input, exhaust: Value) -> None:
    t1, x2 = given.gas_temperature, given.outlet_humidity
    named = Quantity("t_м", "температура мокрого термометра по диаграмме Рамзина", "degC")
    true = sheet.record("chart_wet_bulb", Value(named, gas.wet_bulb(t1.number, given.inlet_humidity.number)))
    if not sheet.check("unsaturated", exhaust, ">", true):
        most = Value(x2.quantity, gas.humidity(true.number))
        raise DesignError(
            say(
                f"air that enters at {t1.number:g} °C is saturated at {most.number:.4f} kg/kg and cannot reach "
                f"{x2.number:g}: raise input.gas_temperature or lower input.outlet_humidity",
                f"воздух, входящий при {t1}, насыщается при {most} и не может увлажниться до {x2}: повысьте "
                "input.gas_temperature или уменьшите input.outlet_humidity",
            )
        )
    if abs(true.number - given.wet_bulb.number) > _NOTICED:
        change = ((t1.number - given.wet_bulb.number) / (t1.number - true.number)) ** (0.6 / 0.65) - 1
        sheet.warn(
            "wet-bulb-differs",
            f"По диаграмме Рамзина температура мокрого термометра для входящего воздуха равна {true}, а задано "
            f"{given.wet_bulb}. В расчёте оставлено заданное значение (`input.wet_bulb`); с истинным время пребывания "
            f"изменилось бы на {100 * change:+.0f} %.",
        )
    middle = Value(t1.quantity, (t1.number + exhaust.number) / 2)
    sheet.assumptions.append(
        f"Температуры воздуха на выходе в задании нет. Она найдена по линии постоянной энтальпии, {exhaust}, и нужна "
        f"только для выходного штуцера. Полусумма температур тогда равна {middle}, но свойства воздуха взяты при "
        f"заданной средней, {sheet['mean_gas_temperature']}."
    )
