"""A pump that drives a stream through the battery. The note's text for it is pump_duty.md."""

from zapiska.calc import hydraulics, motors, pumps
from zapiska.calc.convection import Side
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import GRAVITY, Quantity, Value, constant
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.double_pipe.choices import BatteryChoices

_COUPLING = constant("η_п", "КПД передачи (вал насоса соединён с двигателем муфтой)", 1)

HEAD = Formula(
    "p / (rho * g)", gives=Quantity("H", "напор насоса", "m"), takes={"p": "Pa", "rho": "kg/m^3", "g": "m/s^2"}
)


def size_pump(
    sheet: Worksheet, choose: BatteryChoices, pump: Side, pressure: Value, flow: Value, density: Value
) -> motors.Motor:
    """`pump` gives the keys' prefix, the symbols' index and the end of the names, such as «насоса продукта»."""
    named = pump.named(Quantity("H", "напор"))
    sheet.compute(f"{pump.prefix}pump_head", HEAD, named, p=pressure, rho=density, g=GRAVITY)
    named, duty = pump.named(Quantity("N", "мощность на валу")), {"V": flow, "dp": pressure}
    shaft = sheet.compute(
        f"{pump.prefix}pump_power", hydraulics.DRIVING_POWER, named, eta=choose.pump_efficiency, **duty
    )
    installed = pumps.size_motor(sheet, pump.prefix, shaft, _COUPLING, choose.motor_efficiency, pump.index)
    named = pump.named(Quantity("N_ном", "мощность электродвигателя", "kW"))
    power = motors.standard_power(installed.to("kW"))
    return motors.Motor(sheet.choose(f"{pump.prefix}motor_power", named, power, "ближайшая большая в стандартном ряду"))
