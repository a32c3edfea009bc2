"""What the designer of any double-pipe battery chooses."""

from typing import Any

from zapiska.calc.inputs import Section, number
from zapiska.calc.quantity import Quantity, Value

ELEMENT_LENGTH = Quantity("l", "рабочая длина элемента", "m")
ELEMENT_LENGTHS = (1, 12)
LINE_PRESSURE = Quantity("Δp_л", "потери во внешней линии и противодавление", "MPa")
WALL_CONDUCTIVITY = Quantity("λ_ст", "теплопроводность стенки", "W/(m*K)")


def _resistance(index: str, of: str, default: float) -> Any:
    quantity = Quantity(f"ζ_{index}", f"коэффициент сопротивления {of}")
    return number(quantity, default, (0, 20), "ориентировочное справочное значение")


class BatteryChoices(Section):
    element_length: Value = number(ELEMENT_LENGTH, 3, ELEMENT_LENGTHS, "трубу такой длины удобно чистить", (1.5, 9))
    most_rows: Value = number(
        Quantity("n_max", "наибольшее число рядов по высоте"), 18, (2, 30), "по высоте помещения", whole=True
    )
    bend_resistance: Value = _resistance("к", "калача", 2)
    crossover_resistance: Value = _resistance("п", "перехода из одного кожуха в другой", 2.5)
    inlet_resistance: Value = _resistance("вх", "входа", 1.5)
    outlet_resistance: Value = _resistance("вых", "выхода", 1)
    nozzle_velocity: Value = number(
        Quantity("w_ш", "допускаемая скорость в штуцере", "m/s"), 1.6, (0.2, 5), "напорное движение", (0.5, 2.5)
    )
    line_pressure: Value = number(LINE_PRESSURE, 0.1, (0, 2), "компоновка цеха не задана")
    pump_efficiency: Value = number(Quantity("η_н", "КПД насоса"), 0.7, (0.1, 0.95), "центробежный насос")
    motor_efficiency: Value = number(Quantity("η_дв", "КПД электродвигателя"), 0.8, (0.3, 1), "небольшой двигатель")
    allowable_stress: Value | None = number(
        Quantity("[σ]", "допускаемое напряжение", "MPa"), None, (20, 400), "по марке стали и температуре"
    )
    elastic_modulus: Value = number(
        Quantity("E", "модуль упругости стали", "MPa"), 2e5, (5e4, 3e5), "обычное значение для стали"
    )
    steel_expansion: Value | None = number(
        Quantity("α_t", "коэффициент линейного расширения стали", "1/K"), None, (5e-6, 30e-6), "для этого класса стали"
    )
    corrosion_allowance: Value = number(
        Quantity("c", "прибавка на коррозию и минусовый допуск", "mm"), 0.8, (0, 5), "для холоднотянутых труб"
    )
