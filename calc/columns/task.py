"""The data and the choices that any column has."""

from zapiska.calc.inputs import Section, number
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.strength import WallChoices

_BY_DIAMETER = "по пособию для этого диаметра"


class Loads(Section):
    vapour_load: Value = number(Quantity("G_п", "нагрузка по пару", "t/h"), ..., (0.05, 1000))
    liquid_load: Value = number(Quantity("G_ж", "нагрузка по жидкости", "t/h"), ..., (0.05, 1000))
    theoretical_stages: Value = number(Quantity("N_т", "число теоретических ступеней"), ..., (1, 200))
    vapour_density: Value = number(Quantity("ρ_п", "плотность пара", "kg/m^3"), 6.5, (0.01, 100))
    liquid_density: Value = number(Quantity("ρ_ж", "плотность жидкости", "kg/m^3"), 800, (400, 2000))
    pressure: Value = number(Quantity("P", "абсолютное давление в колонне", "Pa"), 101325, (1000, 7e5))
    vapour_viscosity: Value = number(Quantity("μ_п", "вязкость пара", "Pa*s"), 5e-5, (2e-6, 2e-4))
    liquid_viscosity: Value = number(Quantity("μ_ж", "вязкость жидкости", "Pa*s"), 0.005, (5e-5, 0.1))


class ColumnChoices(WallChoices):
    column_diameter: Value | None = number(
        Quantity("D", "внутренний диаметр колонны", "m"), None, (0.8, 4), "наименьший подходящий из ряда диаметров"
    )
    top_height: Value | None = number(Quantity("H_с", "высота сепарационной части", "m"), None, (0.8, 4), _BY_DIAMETER)
    sump_height: Value | None = number(Quantity("H_к", "высота кубовой части", "m"), None, (1.8, 8), _BY_DIAMETER)
    demister_thickness: Value = number(
        Quantity("δ_отб", "толщина сетчатого пакета отбойника", "mm"), 100, (50, 300), "обычная для вязаной сетки"
    )
    vapour_nozzle_head: Value = number(
        Quantity("q_ш", "наибольший динамический напор пара в штуцере", "Pa"),
        750,
        (50, 5000),
        "чтобы струя не искажала распределение пара по сечению",
    )
    liquid_inlet_velocity: Value = number(
        Quantity("v_вх", "скорость жидкости во входном штуцере", "m/s"), 1.2, (0.2, 3), "подача насосом", (0.5, 2.5)
    )
    liquid_outlet_velocity: Value = number(
        Quantity("v_вых", "скорость жидкости в выходном штуцере", "m/s"), 0.5, (0.1, 2), "слив самотёком", (0.1, 0.8)
    )
    foundation_pressure: Value = number(
        Quantity("[q]", "допускаемое давление на бетон фундамента", "MPa"), 6, (1, 25), "с запасом для тяжёлого бетона"
    )
