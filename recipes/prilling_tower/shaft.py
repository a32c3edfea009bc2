"""The tower's diameter and height by section 6.4, and the air that rises through it."""

from zapiska.calc import fluidisation
from zapiska.calc.fluidisation import Medium
from zapiska.calc.formula import Formula
from zapiska.calc.hydraulics import CIRCLE_DIAMETER, VOLUME_FLOW
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import GRAVITY, Quantity, Value, within
from zapiska.calc.rounding import round_up
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.prilling_tower.task import DIAMETERS, HEIGHTS, Choices, Input

# What section 6.1 says of industrial towers.
_USUAL_HEIGHT, _USUAL_AIR_VELOCITY, _USUAL_IRRIGATION = 40, 0.4, 600  # m, m/s, kg/(m²·h)
_MOST_SHRINKAGE = 1.25  # a salt's density over that of its melt

IRRIGATED_AREA = Formula(
    "G / q", gives=Quantity("F_ор", "площадь орошения", "m^2"), takes={"G": "kg/s", "q": "kg/(m^2*s)"}
)
DIAMETER = Formula(
    "D + margin",
    gives=Quantity("D", "диаметр башни", "m"),
    takes={"D": "m"},
    constants={"margin": (0.7, "m")},
    source=EQUIPMENT,
)
LARGEST_GRANULE = Formula(
    "d + more", gives=Quantity("d", "наибольший диаметр гранул", "m"), takes={"d": "m", "more": "m"}
)
HEIGHT = Formula(
    "-7.5 + 10130 * d + (11.08 - 7063 * d + 1179000 * d**2) * L + (-0.16 - 131 * d + 94000 * d**2) * L**2",
    gives=Quantity("H", "необходимая высота башни", "m"),
    takes={"d": "m", "L": "kg/kg"},
    source=EQUIPMENT,
    valid={"d": (0.00275, 0.0045), "L": (2, 5.5)},  # the span of the manual's own variants
    empirical=True,
)
AIR_FLOW = Formula("L * G", gives=Quantity("G_в", "расход воздуха", "kg/s"), takes={"L": "kg/kg", "G": "kg/s"})
AIR_VELOCITY = Formula(
    "L * q / rho",
    gives=Quantity("w", "скорость воздуха в орошаемом сечении", "m/s"),
    takes={"L": "kg/kg", "q": "kg/(m^2*s)", "rho": "kg/m^3"},
)
FALL_TIME = Formula(
    "H / (v - w)", gives=Quantity("τ", "время падения гранулы", "s"), takes={"H": "m", "v": "m/s", "w": "m/s"}
)


def size_shaft(sheet: Worksheet, given: Input, choose: Choices) -> None:
    area = sheet.compute("irrigated_area", IRRIGATED_AREA, G=given.product_flow, q=given.irrigation_density)
    irrigated = sheet.compute(
        "irrigated_diameter", CIRCLE_DIAMETER, Quantity("D_ор", "диаметр орошаемого сечения"), S=area
    )
    diameter = sheet.compute("tower_diameter", DIAMETER, D=irrigated)
    largest = sheet.compute("largest_granule_diameter", LARGEST_GRANULE, d=given.granule_diameter, more=given.oversize)
    height = sheet.compute("tower_height", HEIGHT, d=largest, L=given.air_ratio)
    for key, needed, step, limits, keys in (
        ("shaft_diameter", diameter, 0.5, DIAMETERS, "input.product_flow, input.irrigation_density"),
        ("fall_height", height, 1, HEIGHTS, "input.granule_diameter, input.air_ratio"),
    ):
        shown = float(needed.printed)  # a reader would not round 11,00 up to 11,5
        if not within(size := round_up(shown, step), limits):
            raise DesignError(
                say(
                    f"the method gives {needed.key} = {needed.si:.3g} m, and a tower is built only from {limits[0]:g} "
                    f"to {limits[1]:g} m: check {keys}",
                    f"{needed.quantity.name} получается {needed}, а башни строят только от {limits[0]:g} до "
                    f"{limits[1]:g} м: проверьте {keys}",
                )
            )
        if (adopted := choose.adopt(sheet, key, size)).si < shown:
            raise DesignError(
                say(
                    f"choose.{key} = {adopted.si:g} m is below the {needed.si:.4g} m needed: soft granules would stick",
                    f"choose.{key} = {adopted} меньше необходимых {needed}: незастывшие гранулы будут налипать",
                )
            )
    _doubts(sheet, given, largest, height)


def rising_air(sheet: Worksheet, given: Input, choose: Choices) -> None:
    density, ratio = given.air_density, given.air_ratio
    flow = sheet.compute("air_flow", AIR_FLOW, L=ratio, G=given.product_flow)
    sheet.compute("air_volume_flow", VOLUME_FLOW, Quantity("Q_в", "объёмный расход воздуха"), G=flow, rho=density)
    velocity = sheet.compute("air_velocity", AIR_VELOCITY, L=ratio, q=given.irrigation_density, rho=density)
    granule = {"d": given.granule_diameter, "rho_s": given.granule_density}
    terminal = sheet.compute("terminal_velocity", fluidisation.NEWTON_VELOCITY, g=GRAVITY, rho=density, **granule)
    if not sheet.check("granules_fall", velocity, "<", terminal):
        raise DesignError(
            say(
                f"the air rises at {velocity.si:.3g} m/s, and the granules fall only at {terminal.si:.3g} m/s: lower "
                "input.air_ratio or input.irrigation_density",
                f"воздух поднимается со скоростью {velocity}, а гранулы витают уже при {terminal}: уменьшите "
                "input.air_ratio или input.irrigation_density",
            )
        )
    sheet.compute("fall_time", FALL_TIME, H=sheet["fall_height"], v=terminal, w=velocity)
    dust = fluidisation.entrained_diameter(
        sheet, Medium(density, choose.air_viscosity, given.granule_density), velocity
    )
    if not within(velocity.si, (0, _USUAL_AIR_VELOCITY)):
        sheet.warn(
            "fast-air",
            f"Скорость воздуха, {velocity}, выше обычных для башен 0,3–0,4 м/с, и унос пыли будет больше обычного: "
            f"уносятся частицы до {dust.shown_in('um')}. До скорости витания гранул, {terminal}, ещё далеко.",
        )


def _doubts(sheet: Worksheet, given: Input, largest: Value, height: Value) -> None:
    if height.si > _USUAL_HEIGHT:
        sheet.warn(
            "tall-tower",
            f"Высота башни, {height}, больше {_USUAL_HEIGHT} м, которые пособие называет для промышленных башен. Для "
            "таких крупных гранул обычно ставят внизу охладитель с кипящим слоем или уменьшают их размер.",
        )
    more = Value(height.quantity, HEIGHT.evaluate({"d": largest.si, "L": 1.1 * given.air_ratio.si}))
    if more.si > height.si:
        sheet.warn(
            "height-grows-with-air",
            f"По формуле пособия башня становится тем выше, чем больше воздуха: при расходе на 10 % больше заданного "
            f"высота равна {more} вместо {height}. Охлаждение при этом должно улучшаться, а свойств плава в формуле "
            "нет вовсе. Это лишь аппроксимация опытов; тепловым расчётом высота не проверена.",
        )
    if (ratio := given.granule_density.si / given.melt_density.si) > _MOST_SHRINKAGE or ratio < 1 / _MOST_SHRINKAGE:
        sheet.warn(
            "densities-differ",
            f"Плотность гранул, {given.granule_density}, отличается от плотности плава, {given.melt_density}, на "
            f"{100 * abs(ratio - 1):.0f} %. Так сильно при застывании она не меняется; данные взяты как есть.",
        )
    if (hourly := given.irrigation_density.shown_in("kg/(m^2*h)")).number > _USUAL_IRRIGATION:
        sheet.assumptions.append(
            f"Заданная плотность орошения равна {hourly}, тогда как для леечных разбрызгивателей пособие называет "
            "500–600 кг/(м²·ч). Она оставлена по заданию."
        )
