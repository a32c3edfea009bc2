"""The whole method, from the regime to the parts list."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from zapiska.calc import air, hydraulics, mass
from zapiska.calc.fermentation import balance, body, feed
from zapiska.calc.fermentation.body import Body
from zapiska.calc.fermentation.broth import broth_properties
from zapiska.calc.fermentation.oxygen import peak_demand
from zapiska.calc.fermentation.regime import Regime, RegimeInput, read_regime
from zapiska.calc.fermentation.vessel import size_vessel
from zapiska.calc.formula import Formula
from zapiska.calc.nozzles import Nozzles
from zapiska.calc.parts import DETAILS, UNITS, Part, in_order
from zapiska.calc.quantity import ATMOSPHERE, Quantity
from zapiska.calc.rounding import round_up
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.bubble_fermenter import aeration, cooling
from zapiska.recipes.bubble_fermenter.aeration import Air
from zapiska.recipes.bubble_fermenter.coolers import Coil, Cooler, Jacket, Loop, TubeRing
from zapiska.recipes.bubble_fermenter.holdup import check_holdup
from zapiska.recipes.bubble_fermenter.sparger import STUB, Sparger, size_sparger
from zapiska.recipes.bubble_fermenter.task import Choices

BLOWER_PRESSURE = Formula(
    "P + holes + line",
    gives=Quantity("P_н", "абсолютное давление нагнетания", "Pa"),
    takes={"P": "Pa", "holes": "Pa", "line": "Pa"},
)


@dataclass(frozen=True)
class Design:
    """What the drawings need besides the worksheet. Heights are in mm above the shell's lower edge."""

    sheet: Worksheet
    body: Body
    sparger: Sparger
    sparger_height: float
    cooler: Cooler
    parts: Sequence[Part]
    sparger_parts: Sequence[Part]


def design(sheet: Worksheet, given: RegimeInput, choose: Choices) -> Design:
    regime = read_regime(sheet, given.regime)
    demand = peak_demand(sheet, regime, choose)
    broth = broth_properties(sheet, demand.concentration, demand.hour.temperature)

    aeration.gas_velocity(sheet, broth, demand.kla, choose)
    vessel = size_vessel(sheet, choose, regime.greatest_volume, choose.gas_holdup, choose.foam_factor)
    supply = aeration.air_supply(sheet, regime, broth, vessel, choose)
    check_holdup(sheet, broth, vessel, choose)
    aeration.interface(sheet, choose)
    sparger = size_sparger(sheet, supply.flow, vessel.diameter, choose)
    sparger_height = round_up(sparger.collector.flange.outside / 2 + 60, 10)

    worst, balances = balance.cooling_load(sheet, regime, choose, supply.top_pressure, *aeration.aerations(sheet))
    coolant = balance.cooling_water(sheet, choose, regime, worst.hour.temperature)
    floor = round_up(2 * sparger_height + 50, 50)
    space = cooling.cooling_space(sheet, vessel, coolant, choose, floor, body.below_manhole(sheet))
    cooler = cooling.choose_cooler(sheet, space, worst.hour.temperature)
    cooling.check_every_hour(sheet, cooler, space, balances)

    _blower(sheet, supply, choose)
    nozzles = _nozzles(sheet, regime, supply, sparger, cooler, choose)
    jacket = (choose.jacket_pressure, sheet["jacket_height"]) if isinstance(cooler, Jacket) else None
    shell = body.size_body(sheet, regime, choose, nozzles, supply.top_pressure, jacket=jacket)

    sparger_parts = _sparger_parts(sparger, shell)
    own = [Part("sparger", UNITS, "Газораспределитель", sum(part.mass * part.count for part in sparger_parts))]
    parts = body.weigh_body(sheet, shell, [*own, *_cooler_parts(cooler, shell)], without=("air_in",))
    return Design(sheet, shell, sparger, sparger_height, cooler, parts, sparger_parts)


def _blower(sheet: Worksheet, supply: Air, choose: Choices) -> None:
    named = Quantity("Δp_0", "сопротивление газораспределителя")
    holes = sheet.compute(
        "sparger_loss",
        hydraulics.LOCAL_LOSS,
        named,
        zeta=choose.hole_resistance,
        rho=supply.density,
        v=sheet["hole_velocity"],
    )
    pressure = sheet.compute(
        "blower_pressure", BLOWER_PRESSURE, P=supply.pressure, holes=holes, line=choose.air_line_loss
    )
    hydraulics.size_blower(
        sheet,
        mass_flow=supply.mass_flow,
        suction=ATMOSPHERE,
        discharge=pressure,
        temperature=choose.suction_temperature,
        efficiency=choose.blower_efficiency,
    )
    sheet.assumptions.append("Для воздуходувной машины и насоса найдены рабочие параметры; марки выберите по каталогу.")


def _nozzles(
    sheet: Worksheet, regime: Regime, supply: Air, sparger: Sparger, cooler: Cooler, choose: Choices
) -> Nozzles:
    named = Quantity("ρ_отр", "плотность отработанного воздуха")
    density = sheet.compute(
        "exhaust_density", air.DENSITY, named, t=sheet["highest_temperature"], P=supply.top_pressure
    )
    named = Quantity("Q_отр", "объёмный расход отработанного воздуха")
    exhaust = sheet.compute("exhaust_flow", hydraulics.VOLUME_FLOW, named, G=supply.mass_flow, rho=density)
    nozzles = Nozzles(sheet)
    nozzles.sized("air_in", "Вход воздуха", supply.flow, choose.collector_velocity, least=sparger.collector.nominal)
    nozzles.sized("air_out", "Выход воздуха", exhaust, choose.exhaust_velocity, shown=True)
    feed.add_liquid_nozzles(nozzles, regime, choose)
    for key, purpose, loop_purpose in (("cooling_in", "Вход", "Выход"), ("cooling_out", "Выход", "Возврат")):
        if isinstance(cooler, Loop):
            nozzles.sized(key, f"{loop_purpose} жидкости контура охлаждения", cooler.flow, choose.liquid_velocity)
        else:
            nozzles.sized(key, f"{purpose} охлаждающей воды", sheet["coolant_volume_flow"], choose.liquid_velocity)
    feed.add_service_nozzles(nozzles, sheet["vessel_diameter"])
    return nozzles


def _sparger_parts(sparger: Sparger, shell: Body) -> list[Part]:
    collector, pipe, count = sparger.collector, sparger.pipe, 2 * len(sparger.tubes)
    length = shell.reach(collector) + sparger.end
    lengths = sorted({tube.length for tube in sparger.tubes}, reverse=True)
    tubes = [
        Part(f"tube-{size:g}", DETAILS, f"Трубка {pipe}, L = {size:g}", mass.tube(pipe, size), 2 * alike)
        for size in lengths
        for alike in [sum(tube.length == size for tube in sparger.tubes)]
    ]
    return in_order(
        [
            Part("collector", DETAILS, f"Коллектор {collector}", mass.tube(collector, length)),
            Part("flange", DETAILS, f"Фланец DN {collector.nominal}", mass.flange(collector)),
            Part("cap", DETAILS, "Заглушка коллектора", mass.ring(collector.bore, 0, 2 * collector.wall)),
            Part("stub", DETAILS, f"Патрубок {pipe}", mass.tube(pipe, STUB.mm), count),
            Part("coupling", DETAILS, "Муфта", 2 * mass.tube(pipe, 1.6 * sparger.margin), count),
            Part("plug", DETAILS, "Заглушка трубки", mass.ring(pipe.bore, 0, 2 * pipe.wall), count),
            *tubes,
        ]
    )


def _cooler_parts(cooler: Cooler, shell: Body) -> list[Part]:
    match cooler:
        case Jacket():
            inside = shell.diameter + 2 * (shell.wall + cooler.gap)
            spiral = mass.ring(inside, inside - 2 * cooler.gap, 3) * cooler.height / cooler.pitch
            return [
                Part(
                    "cooler",
                    UNITS,
                    "Рубашка",
                    mass.ring(inside + 2 * shell.jacket_wall, inside, cooler.height) + spiral,
                )
            ]
        case Coil():
            turns = mass.tube(cooler.pipe, math.pi * cooler.circle * (sum(cooler.rows) - len(cooler.rows) / 2))
            return [Part("cooler", UNITS, "Змеевик", turns + 2 * mass.tube(cooler.header, cooler.height))]
        case TubeRing():
            tubes = mass.tube(cooler.pipe, cooler.count * cooler.length)
            return [
                Part(
                    "cooler",
                    UNITS,
                    "Теплообменник трубчатый",
                    tubes + 2 * mass.tube(cooler.header, math.pi * cooler.circle),
                )
            ]
    return []
