"""The pressures along the medium's path, its pumps, the nozzles, and the strength of all that is under pressure."""

from dataclasses import replace

from zapiska.calc import water
from zapiska.calc.convection import Side
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.motors import Motor
from zapiska.calc.nozzles import Nozzles
from zapiska.calc.pipes import rating_for
from zapiska.calc.quantity import ATMOSPHERE, Quantity, Value, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.vessels import GAUGE_PRESSURE
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.double_pipe import elements
from zapiska.recipes.double_pipe.battery import Battery
from zapiska.recipes.double_pipe.pumping import size_pump
from zapiska.recipes.double_pipe.strength import check_pipes, check_wall
from zapiska.recipes.sterilization_unit.column import Column
from zapiska.recipes.sterilization_unit.task import Choices, Inputs

COOLER_PRESSURE = Formula(
    "loss + line",
    gives=Quantity("p_охл", "избыточное давление, нужное перед охладителем", "MPa"),
    takes={"loss": "MPa", "line": "MPa"},
)
SHORTFALL = Formula(
    "needed - available",
    gives=Quantity("p_II", "давление, которое добавляет второй насос", "MPa"),
    takes={"needed": "MPa", "available": "MPa"},
)


def size_pumps(sheet: Worksheet, given: Inputs, choose: Choices, battery: Battery, lift: float) -> list[Motor]:
    """The feed pump and, if the column's pressure cannot drive the medium through the cooler, a second one.

    `lift` is the height of the holder in mm.
    """
    named = Quantity("p_к.и", "избыточное давление среды в колонке")
    absolute = _column_pressure(sheet, given, choose)
    held = sheet.compute("column_gauge", GAUGE_PRESSURE, named, P=absolute, P0=ATMOSPHERE).shown_in("MPa")
    height = constant("H_выд", "высота выдерживателя", round_up(lift / 1e3, 0.1), "m")
    named, density = Quantity("p_I", "давление насоса среды"), given.medium_density
    pressure = elements.pump_pressure(sheet, "feed_pressure", named, held, choose.line_pressure, density, height)
    motors = [size_pump(sheet, choose, Side("feed_", "I", "насоса среды"), pressure, sheet["throughput"], density)]

    needed = sheet.compute(
        "cooler_pressure", COOLER_PRESSURE, loss=sheet["tube_pressure_drop"], line=choose.line_pressure
    )
    if not sheet.check("self_flow", needed, "≤", held):
        added = sheet.compute("booster_pressure", SHORTFALL, needed=needed, available=held)
        pump = Side("booster_", "II", "второго насоса")
        motors.append(size_pump(sheet, choose, pump, added, sheet["holder_flow"], sheet["hot_density"]))
        sheet.warn(
            "booster-pump",
            f"Чтобы продавить среду через охладитель, нужно избыточное давление {needed}, а в колонке оно ограничено "
            "давлением пара. В пособии сопротивление не проверяется; здесь за выдерживателем добавлен второй насос.",
        )
    named, loss = Quantity("p_в", "избыточное давление воды перед охладителем"), sheet["annulus_pressure_drop"]
    top = elements.top_height(sheet, battery)
    elements.pump_pressure(sheet, "water_pressure", named, loss, choose.line_pressure, sheet["water_density"], top)
    return motors


def _column_pressure(sheet: Worksheet, given: Inputs, choose: Choices) -> Value:
    boiling = water.vapour_pressure(given.sterilization_temperature).shown_in("MPa")
    low, high = (
        sheet.record("boiling_pressure", boiling.called("p_кип", "давление кипения среды")),
        given.steam_pressure,
    )
    chosen = choose.adopt(sheet, "column_pressure", round((low.number + high.number) / 2, 3))
    if not low.number < chosen.number < high.number:
        raise DesignError(
            say(
                f"choose.column_pressure must be between {low.number:.3g} MPa, where the medium boils, and the steam's "
                f"{high.number:g} MPa",
                f"choose.column_pressure должно лежать между давлением кипения среды {low} и давлением пара {high}",
            )
        )
    return chosen


def steam_rating(sheet: Worksheet, given: Inputs) -> float:
    """The medium's path up to the cooler may come under the steam's full pressure."""
    named = Quantity("p_расч", "расчётное избыточное давление")
    pressure = sheet.compute("design_pressure", GAUGE_PRESSURE, named, P=given.steam_pressure, P0=ATMOSPHERE)
    return rating_for(pressure.to("MPa"))


def check_strength(sheet: Worksheet, choose: Choices, battery: Battery, column: Column) -> Battery:
    design = sheet["design_pressure"].shown_in("MPa")
    battery = check_pipes(
        sheet,
        choose,
        battery,
        tube_pressure=sheet.record("tube_pressure", _greater(design, sheet["cooler_pressure"])),
        annulus_pressure=sheet["water_pressure"],
        conductivity=choose.wall_conductivity,
        hottest=sheet["steam_temperature"],
    )
    sheet.record("heater_shell_bore", constant("D_к", "внутренний диаметр корпуса колонки", column.shell.bore, "mm"))
    sheet.record("heater_shell_wall", constant("δ_кол", "толщина стенки корпуса колонки", column.shell.wall, "mm"))
    check_wall(sheet, choose, "heater_shell", "кол", "корпуса колонки", design)
    check_wall(sheet, choose, "holder", "выд", "трубы выдерживателя", design)
    return battery


def _greater(*pressures: Value) -> Value:
    return max(pressures, key=lambda pressure: pressure.si).called("p_1", "расчётное давление во внутренней трубе")


def size_nozzles(sheet: Worksheet, given: Inputs, choose: Choices, battery: Battery, rating: float) -> Nozzles:
    """All of the medium's lines are of one size, that of the mixer's outlet."""
    nozzles, velocity = Nozzles(sheet), choose.nozzle_velocity
    nozzles.sized("steam", "Вход пара в колонку", sheet["steam_volume_flow"], choose.steam_velocity, shown=True)
    nozzles.sized("drain", "Выход среды из смесителя", sheet["holder_flow"], velocity, shown=True)
    nozzles.sized("water", "Вход воды в смеситель", sheet["throughput"], velocity)
    nozzles.adopted("hatch", "Люк загрузочный", 400 if given.mixer_diameter.si >= 1.8 else 100)
    nozzles.adopted("vent", "Воздушник", 50)
    nozzles.adopted("sterile", "Выход стерильной среды", battery.inner)
    nozzles.adopted("cold", "Вход охлаждающей воды", battery.branch)
    nozzles.adopted("warm", "Выход охлаждающей воды", battery.branch)
    steam = nozzles["steam"]
    nozzles.by_key["steam"] = replace(steam, pipe=steam.pipe.rated(rating))
    return nozzles
