"""What the assignment gives, and what the method leaves to the designer."""

from zapiska.calc.inputs import Section, number, option
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.steels import STRESS_REASON
from zapiska.recipes.insulation.materials import MATERIALS
from zapiska.recipes.tubular.fluids import FLUIDS, PROCESSES

MEDIA = {"steam": "водяной пар"} | {key: fluid.name for key, fluid in FLUIDS.items()}
_MEDIUM = (-70, 600)


class Input(Section):
    process: str = option("процесс в межтрубном пространстве", PROCESSES)
    medium: str = option("среда в межтрубном пространстве", MEDIA)
    medium_pressure: Value = number(Quantity("P", "абсолютное давление среды", "MPa"), 0.1, (0.005, 2.3))
    medium_inlet_temperature: Value | None = number(
        Quantity("t_н", "начальная температура среды", "degC"), None, _MEDIUM
    )
    medium_outlet_temperature: Value | None = number(
        Quantity("t_к", "конечная температура среды", "degC"), None, _MEDIUM
    )
    medium_flow: Value | None = number(Quantity("V", "объёмный расход среды", "m^3/h"), None, (0.01, 500_000))
    insulation: str = option("материал изоляции", {key: material.name for key, material in MATERIALS.items()})
    surface_limit: Value = number(
        Quantity("t_и", "допустимая температура поверхности изоляции", "degC"), ..., (-40, 90)
    )
    ambient_temperature: Value = number(Quantity("t_0", "температура окружающего воздуха", "degC"), 20, (-40, 50))
    shell_diameter: Value = number(Quantity("D", "внутренний диаметр кожуха", "m"), ..., (0.15, 3))
    shell_length: Value = number(Quantity("L", "длина кожуха", "m"), ..., (1, 9))
    shell_wall: Value = number(Quantity("δ_к", "толщина стенки кожуха", "mm"), ..., (2, 40))


class Choices(Section):
    insulation_conductivity: Value | None = number(
        Quantity("λ_и", "теплопроводность изоляции", "W/(m*K)"), None, (0.015, 1.5), "по материалу"
    )
    insulation_density: Value | None = number(
        Quantity("ρ_и", "плотность изоляции", "kg/m^3"), None, (10, 2500), "ориентировочно для этого материала"
    )
    emissivity: Value = number(
        Quantity("ε", "степень черноты поверхности"), 0.9, (0.03, 1), "масляная краска", (0.75, 0.9)
    )
    thickness_step: Value = number(
        Quantity("Δδ", "шаг толщины изоляции", "mm"), 10, (1, 50), "по точности укладки", whole=True
    )
    relative_humidity: Value = number(
        Quantity("φ_0", "относительная влажность воздуха", "percent"),
        60,
        (10, 99),
        "обычная для производственного помещения",
    )
    working_time: Value = number(
        Quantity("τ", "время работы аппарата за год", "h"), 8000, (1, 8784), "непрерывное производство"
    )
    allowable_stress: Value | None = number(
        Quantity("[σ]", "допускаемое напряжение", "MPa"), None, (20, 400), STRESS_REASON
    )
    weld_factor: Value = number(Quantity("φ_ш", "коэффициент прочности сварного шва"), 0.9, (0.5, 1), "стыковой шов")
    corrosion_allowance: Value = number(
        Quantity("c", "прибавка на коррозию", "mm"), 1, (0, 10), "малоагрессивная среда"
    )
