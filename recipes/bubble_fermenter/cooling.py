"""Choosing among the four kinds of cooler, and sizing the one chosen (sections 2.3.2 and 2.3.3 of the manual)."""

import math
from collections.abc import Callable, Sequence

from zapiska.calc import air, heat
from zapiska.calc.fermentation.balance import Balance, Coolant
from zapiska.calc.fermentation.vessel import Vessel
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.rounding import rounded
from zapiska.calc.worksheet import Cell, Worksheet
from zapiska.recipes.bubble_fermenter import coolers
from zapiska.recipes.bubble_fermenter.coolers import Cooler, Space
from zapiska.recipes.bubble_fermenter.holdup import WIDE_COLUMNS
from zapiska.recipes.bubble_fermenter.task import COOLERS, Choices

ZONE_HEIGHT = Formula(
    "top - bottom", gives=Quantity("H_т", "высота зоны теплообмена", "m"), takes={"top": "m", "bottom": "m"}
)
CHANNEL_AREA = Formula(
    "Q / v", gives=Quantity("S_х", "наименьшее проходное сечение для воды", "m^2"), takes={"Q": "m^3/s", "v": "m/s"}
)
_SIZERS: dict[str, Callable[[Worksheet, Space, Value], Cooler]] = {
    "jacket": coolers.size_jacket,
    "coil": coolers.size_coil,
    "tubes": coolers.size_tubes,
}
_OF = {"jacket": ("руб", "рубашки"), "coil": ("зм", "змеевика"), "tubes": ("тр", "труб"), "external": ("пл", "пластин")}


def cooling_space(
    sheet: Worksheet, vessel: Vessel, coolant: Coolant, choose: Choices, floor: float, ceiling: float
) -> Space:
    """The room for a cooler: above the sparger's `floor`, below the level and the manhole's `ceiling` (mm)."""
    named = Quantity("h_0", "высота, занятая газораспределителем", "m")
    bottom = sheet.choose("cooler_bottom", named, floor / 1e3, "по размерам коллектора")
    top = vessel.mixture_height
    if ceiling < top.mm:
        top = constant("H_л", "высота до нижней кромки люка", ceiling / 1e3, "m")
    height = sheet.compute("cooling_zone", ZONE_HEIGHT, top=top, bottom=bottom)
    channel = sheet.compute("channel_area", CHANNEL_AREA, Q=coolant.flow, v=choose.water_velocity)
    sheet.departures.append(
        "В формулах (41) и (47) пособия охлаждающее устройство занимает всю высоту H_см. Здесь оно начинается над "
        "газораспределителем, иначе его нельзя вычертить, поэтому располагаемая поверхность немного меньше."
    )
    return Space(vessel.diameter, floor, height, channel, coolant, choose)


def choose_cooler(sheet: Worksheet, space: Space, broth_temperature: Value) -> Cooler:
    """The first kind that has room for the surface it needs, unless `choose.cooler` names one."""
    choose, coolant, load = space.choose, space.coolant, sheet["cooling_load"]
    difference = heat.mean_difference(
        sheet, "", (broth_temperature, coolant.inlet), (broth_temperature, coolant.outlet)
    )
    available = {
        "jacket": coolers.jacket_room(sheet, space),
        "coil": coolers.coil_room(sheet, space),
        "tubes": coolers.tubes_room(sheet, space),
    }
    rows: list[list[Cell]] = []
    fitting = []
    for kind, (index, of) in _OF.items():
        k = getattr(choose, f"{kind}_coefficient")
        named = Quantity(f"F_{index}", f"требуемая поверхность {of}")
        needed = sheet.compute(f"{kind}_needed_area", heat.SURFACE, named, Q=load, k=k, dt=difference)
        fits = kind == "external" or sheet.check(f"{kind}_fits", available[kind], "≥", needed)
        fitting += [kind] * fits
        rows.append([COOLERS[kind].capitalize(), k, needed, available.get(kind), "да" if fits else "нет"])
    columns = ["Устройство", "$k$, Вт/(м²·К)", "Нужно $F$, м²", "Можно разместить $F^г$, м²", "Подходит"]
    sheet.tabulate("coolers", rows, columns)

    kind = fitting[0] if choose.cooler == "auto" else choose.cooler
    if kind not in fitting:
        needed, room = sheet[f"{kind}_needed_area"], available[kind]
        raise DesignError(
            say(
                f"choose.cooler = {kind!r} needs {needed.si:.4g} m² and the vessel has room for "
                f"{max(room.si, 0):.4g} m²: "
                f"take {' or '.join(fitting)}, or lower choose.water_inlet_temperature",
                f"для choose.cooler = {kind!r} нужно {needed}, а в аппарате помещается {room}: "
                f"выберите {' или '.join(fitting)} либо понизьте choose.water_inlet_temperature",
            )
        )
    sheet.decisions["cooler"] = kind
    sheet.decisions["cooler_choice"] = "first" if kind == fitting[0] else "by task"
    if kind == "external":
        return coolers.size_loop(sheet, space, broth_temperature)
    return _SIZERS[kind](sheet, space, coolers.with_margin(sheet, sheet[f"{kind}_needed_area"], choose))


def _holdup(sheet: Worksheet, balance: Balance, choose: Choices) -> float:
    """The regime's own air, when it is what sets the load, lifts the level less than the hold-up assumed."""
    if sheet.decisions["governing_case"] == "first" or not balance.hour.air.number:
        return choose.gas_holdup.number
    flow = balance.hour.air.si * air.NORMAL_DENSITY.si / sheet["air_density"].si
    state = {
        "w": flow / sheet["vessel_section"].si,
        "rho": sheet["broth_density"].to("g/cm^3"),
        "sigma": sheet["broth_tension"].to("mN/m"),
    }
    return min(choose.gas_holdup.number, WIDE_COLUMNS.evaluate(state))


def check_every_hour(sheet: Worksheet, cooler: Cooler, space: Space, balances: Sequence[Balance]) -> None:
    """Warn if, in some hour, a colder broth or a lower level leaves the cooler short of that hour's load."""
    if isinstance(cooler, coolers.Loop):
        return
    k = getattr(space.choose, f"{sheet.decisions['cooler']}_coefficient").si
    capacity = sheet["cooling_load"].si / (space.coolant.outlet.si - space.coolant.inlet.si)  # of the water stream, W/K

    def removable(balance: Balance) -> float:
        level = 1e3 * balance.hour.volume.si / sheet["vessel_section"].si / (1 - _holdup(sheet, balance, space.choose))
        wetted = min(1, max(0, (level - cooler.bottom) / cooler.height)) * sheet["cooler_area"].si
        return (
            capacity * (balance.hour.temperature.si - space.coolant.inlet.si) * (1 - math.exp(-k * wetted / capacity))
        )

    worst = max(balances, key=lambda balance: balance.load.si - removable(balance))
    if worst.load.si > removable(worst):
        sheet.warn(
            "cooler-short",
            f"На {worst.hour.number}-м часе нужно отводить {worst.load}, а при уровне и температуре этого часа "
            "устройство "
            f"отведёт {rounded(removable(worst) / 1e3)} кВт. Пособие такой проверки не требует. Ключи: "
            "`choose.water_inlet_temperature`, `choose.cooler`, `choose.surface_margin`.",
        )
