"""What the assignment gives, and what the method leaves to the designer."""

from typing import Any, NamedTuple

from zapiska.calc.fluid import PROPERTIES
from zapiska.calc.inputs import Section, number, option, text
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.steels import CARBON_GRADE, STAINLESS_GRADE, STRESS_REASON
from zapiska.calc.strength import WallChoices
from zapiska.calc.tube_sheet import THICKNESS
from zapiska.recipes.tubular.catalogue import DIAMETERS, LENGTHS
from zapiska.recipes.tubular.fluids import FLUIDS, PROCESSES


class Utility(NamedTuple):
    name: str
    fluid: str
    change: str = ""


UTILITIES = {
    "condensing_steam": Utility("насыщенный водяной пар", "water", "condensing"),
    "water": Utility("вода", "water"),
    "barrage_water": Utility("барражная вода", "water"),
    "recycled_water": Utility("оборотная вода", "water"),
    "air": Utility("воздух", "air"),
    "cacl2_brine_25": Utility("рассол (25 %-й раствор хлорида кальция)", "cacl2_brine_25"),
    "amt_300_oil": Utility("масло АМТ-300", "amt_300_oil"),
    "diphenyl_mixture": Utility("жидкая дифенильная смесь", "diphenyl_mixture"),
    "condensing_diphenyl_mixture": Utility("пар дифенильной смеси", "diphenyl_mixture", "condensing"),
    "condensing_freon_12": Utility("пар фреона-12", "freon_12", "condensing"),
    "boiling_freon_12": Utility("кипящий фреон-12", "freon_12", "boiling"),
}
TEMPERATURES, PRESSURES, FLOWS = (-70, 600), (0.005, 2.3), (0.01, 500_000)
_OWN = {"density": (0.1, 3000), "heat_capacity": (300, 6000), "viscosity": (5e-6, 5), "conductivity": (0.01, 2)}
_ZETA = "обычное справочное значение"


def _own(name: str, whose: str) -> Any:
    general = PROPERTIES[name]
    return number(Quantity(general.symbol, f"{general.name} {whose} вместо табличной", general.unit), None, _OWN[name])


def _zeta(index: int, where: str, default: float) -> Any:
    return number(Quantity(f"ζ_{index}", f"коэффициент сопротивления {where}"), default, (0, 10), _ZETA)


class Input(Section):
    process: str = option("что происходит с продуктом", PROCESSES)
    product: str = option(
        "продукт",
        {key: fluid.name for key, fluid in FLUIDS.items()} | {"other": "другая жидкость: задайте четыре её свойства"},
    )
    product_flow: Value | None = number(
        Quantity("V", "объёмный расход продукта (при испарении и конденсации – жидкого)", "m^3/h"), None, FLOWS
    )
    product_capacity: Value | None = number(
        Quantity("G", "массовый расход продукта, если не задан объёмный", "t/h"), None, (0.01, 5000)
    )
    product_inlet_temperature: Value | None = number(
        Quantity("t_н", "начальная температура продукта", "degC"), None, TEMPERATURES
    )
    product_outlet_temperature: Value | None = number(
        Quantity("t_к", "конечная температура продукта", "degC"), None, TEMPERATURES
    )
    product_pressure: Value = number(Quantity("P", "абсолютное давление продукта", "MPa"), 0.1, PRESSURES)
    utility: str = option("теплоноситель или хладагент", {key: utility.name for key, utility in UTILITIES.items()})
    utility_flow: Value | None = number(
        Quantity("V", "объёмный расход теплоносителя, если не задана его конечная температура", "m^3/h"), None, FLOWS
    )
    utility_inlet_temperature: Value | None = number(
        Quantity("t_н", "начальная температура теплоносителя", "degC"), None, TEMPERATURES
    )
    utility_outlet_temperature: Value | None = number(
        Quantity("t_к", "конечная температура теплоносителя", "degC"), None, TEMPERATURES
    )
    utility_pressure: Value | None = number(
        Quantity("P", "абсолютное давление теплоносителя; у пара без него подбирается, у прочих 0,1", "MPa"),
        None,
        PRESSURES,
    )
    product_name: str = text("название продукта, если product = other", "жидкий продукт")
    product_density: Value | None = _own("density", "продукта")
    product_heat_capacity: Value | None = _own("heat_capacity", "продукта")
    product_viscosity: Value | None = _own("viscosity", "продукта")
    product_conductivity: Value | None = _own("conductivity", "продукта")
    utility_density: Value | None = _own("density", "теплоносителя")
    utility_heat_capacity: Value | None = _own("heat_capacity", "теплоносителя")
    utility_viscosity: Value | None = _own("viscosity", "теплоносителя")
    utility_conductivity: Value | None = _own("conductivity", "теплоносителя")


class Choices(WallChoices):
    orientation: str = option(
        "положение аппарата",
        {"auto": "вертикальное при кипении в трубах", "horizontal": "горизонтальное", "vertical": "вертикальное"},
    )
    tube_side: str = option(
        "какая среда идёт по трубам", {"auto": "по свойствам сред", "product": "продукт", "utility": "теплоноситель"}
    )
    exchanger_type: str = option(
        "тип аппарата", {"auto": "по разности температур", "fixed": "Н, без компенсатора", "compensated": "К"}
    )
    steel: str = option(
        "марка стали",
        {"auto": "по свойствам сред", CARBON_GRADE: "углеродистая", STAINLESS_GRADE: "коррозионностойкая"},
    )
    shell_diameter: Value | None = number(
        Quantity("D", "диаметр кожуха", "mm"), None, (DIAMETERS[0], DIAMETERS[-1]), "по каталогу", whole=True
    )
    tube_diameter: Value | None = number(
        Quantity("d_н", "наружный диаметр трубы", "mm"), None, (20, 25), "по каталогу", whole=True
    )
    tube_passes: Value | None = number(Quantity("z", "число ходов по трубам"), None, (1, 6), "по каталогу", whole=True)
    tube_length: Value | None = number(Quantity("l", "длина труб", "m"), None, (LENGTHS[0], LENGTHS[-1]), "по каталогу")
    steam_approach: Value = number(
        Quantity("Δt_п", "превышение температуры пара над конечной температурой продукта", "K"),
        22,
        (3, 150),
        "чтобы продукт не перегревался у стенки",
        (20, 25),
    )
    heat_efficiency: Value = number(
        Quantity("η_п", "коэффициент полезного использования теплоты"), 1, (0.7, 1), "аппарат теплоизолирован"
    )
    fouling_factor: Value = number(
        Quantity("φ", "коэффициент, учитывающий загрязнение поверхности"),
        0.75,
        (0.2, 1),
        "аппарат не требует частой чистки",
        (0.4, 0.8),
    )
    least_margin: Value = number(
        Quantity("Δ_min", "наименьший запас поверхности", "percent"),
        10,
        (0, 100),
        "на неточность уравнений теплоотдачи",
    )
    wall_conductivity: Value | None = number(
        Quantity("λ_ст", "теплопроводность материала труб", "W/(m*K)"), None, (5, 400), "по справочным данным для стали"
    )
    liquid_velocity_limit: Value = number(
        Quantity("[w]", "наибольшая скорость жидкости", "m/s"),
        3,
        (0.3, 6),
        "во избежание эрозии и больших потерь напора",
    )
    gas_velocity_limit: Value = number(
        Quantity("[w]_г", "наибольшая скорость газа или пара", "m/s"),
        30,
        (5, 80),
        "во избежание вибрации труб",
        (8, 30),
    )
    condensate_velocity: Value = number(
        Quantity("w_ж", "скорость насыщенной жидкости в штуцере", "m/s"), 0.5, (0.1, 3), "движение самотёком"
    )
    machine_efficiency: Value = number(
        Quantity("η", "КПД насоса или газодувки"), 0.7, (0.2, 0.95), "обычное значение для центробежных машин"
    )
    chamber_inlet_resistance: Value = _zeta(1, "входа в распределительную камеру", 1)
    tube_entry_resistance: Value = _zeta(2, "входа в трубы", 1)
    tube_exit_resistance: Value = _zeta(3, "выхода из труб", 1.5)
    chamber_outlet_resistance: Value = _zeta(4, "выхода из камеры", 0.5)
    shell_inlet_resistance: Value = _zeta(6, "входа в межтрубное пространство", 1.5)
    baffle_resistance: Value = _zeta(7, "поворота у перегородки", 1.5)
    shell_outlet_resistance: Value = _zeta(8, "выхода из межтрубного пространства", 1.5)
    allowable_stress: Value | None = number(  # type: ignore[assignment]
        Quantity("[σ]", "допускаемое напряжение", "MPa"), None, (20, 400), STRESS_REASON
    )
    corrosion_allowance: Value | None = number(  # type: ignore[assignment]
        Quantity("c_к", "прибавка на коррозию и минусовый допуск", "mm"), None, (0, 10), "по стойкости стали"
    )
    tube_sheet_thickness: Value | None = number(THICKNESS, None, (10, 100), "по расчёту")
    lens_travel: Value = number(
        Quantity("Δl_л", "допускаемая деформация одной линзы", "mm"), 5, (1, 20), "ориентировочно, с запасом"
    )
