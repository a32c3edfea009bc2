"""What the method leaves to the designer of a bubble fermenter."""

from zapiska.calc.fermentation.feed import FermenterChoices
from zapiska.calc.inputs import number, option
from zapiska.calc.quantity import Quantity, Value

COOLERS = {
    "jacket": "рубашка",
    "coil": "змеевик",
    "tubes": "встроенный трубчатый теплообменник",
    "external": "выносной пластинчатый теплообменник",
}


def _coefficient(symbol: str, of: str) -> Quantity:
    return Quantity(symbol, f"коэффициент теплопередачи {of}", "W/(m^2*K)")


class Choices(FermenterChoices):
    oxygen_diffusivity: Value = number(
        Quantity("D_AB", "коэффициент диффузии кислорода", "m^2/s"), 2.8e-9, (5e-10, 1e-8), "как в воде"
    )
    air_flow_source: str = option(
        "расход воздуха для газораспределителя и воздуходувной машины",
        {"computed": "по уравнению массоотдачи", "regime": "наибольший по режиму"},
    )
    top_pressure_ratio: Value = number(
        Quantity("k_д", "отношение давления над жидкостью к атмосферному"), 1.1, (1, 3), "сопротивление воздуховода"
    )
    cooler: str = option("теплообменное устройство", {"auto": "первое, которое помещается", **COOLERS})
    jacket_coefficient: Value = number(_coefficient("k_руб", "рубашки"), 300, (50, 3000), "таблица 2.7 пособия")
    coil_coefficient: Value = number(
        _coefficient("k_зм", "змеевика"), 450, (50, 3000), "таблица 2.7 пособия", (400, 500)
    )
    tubes_coefficient: Value = number(
        _coefficient("k_тр", "встроенных труб"), 450, (50, 3000), "таблица 2.7 пособия", (400, 500)
    )
    external_coefficient: Value = number(
        _coefficient("k_пл", "пластинчатого теплообменника"), 2000, (200, 12000), "таблица 2.7 пособия", (1000, 10000)
    )
    water_velocity: Value = number(
        Quantity("v_х", "наибольшая скорость воды в каналах", "m/s"), 1, (0.2, 3), "по пособию", (0.5, 1)
    )
    jacket_pressure: Value = number(
        Quantity("p_руб", "избыточное давление воды в рубашке", "MPa"), 0.2, (0.01, 0.6), "слив без подпора"
    )
    loop_cooling: Value = number(
        Quantity("δt", "охлаждение жидкости в выносном контуре", "K"), 3, (0.5, 15), "чтобы не переохлаждать клетки"
    )
    collector_velocity: Value = number(
        Quantity("v_к", "скорость воздуха в коллекторе", "m/s"),
        45,
        (3, 80),
        "чтобы коллектор не загромождал сечение",
        (10, 50),
    )
    tube_ratio: Value = number(
        Quantity("k_т", "отношение диаметров коллектора и трубки"), 5.5, (2, 10), "середина диапазона пособия", (4, 8)
    )
    hole_diameter: Value | None = number(
        Quantity("d_0", "диаметр отверстия", "mm"),
        None,
        (0.5, 8),
        "наименьший, при котором отверстия размещаются",
        (0.8, 3),
    )
    hole_resistance: Value = number(
        Quantity("ξ_0", "коэффициент сопротивления газораспределителя"),
        2.7,
        (1, 10),
        "истечение с коэффициентом расхода 0,61",
    )
    air_line_loss: Value = number(
        Quantity("Δp_в", "сопротивление фильтра, охладителя и воздуховода", "Pa"), 5000, (0, 1e5), "их схема не задана"
    )
    suction_temperature: Value = number(
        Quantity("t_вс", "температура всасываемого воздуха", "degC"), 20, (-40, 45), "нормальные условия цеха"
    )
    blower_efficiency: Value = number(
        Quantity("η_ад", "адиабатный КПД воздуходувной машины"), 0.75, (0.3, 0.95), "центробежная машина"
    )
