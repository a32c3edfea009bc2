"""The whole method, from the regime to the parts list."""

from collections.abc import Sequence
from dataclasses import dataclass

from zapiska.calc import air, hydraulics
from zapiska.calc.fermentation import balance, body, feed
from zapiska.calc.fermentation.body import Body
from zapiska.calc.fermentation.broth import Broth, broth_properties
from zapiska.calc.fermentation.oxygen import peak_demand
from zapiska.calc.fermentation.regime import Regime, RegimeInput, read_regime
from zapiska.calc.fermentation.vessel import size_vessel
from zapiska.calc.formula import Formula
from zapiska.calc.nozzles import Nozzles
from zapiska.calc.parts import UNITS, Part, stub_length
from zapiska.calc.quantity import ATMOSPHERE, Quantity
from zapiska.calc.rounding import round_up, rounded
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.jet_fermenter import bundle as aerator
from zapiska.recipes.jet_fermenter import cooling, pressures
from zapiska.recipes.jet_fermenter.accumulator import Internals, internal_parts, size_internals
from zapiska.recipes.jet_fermenter.bundle import Bundle, Head
from zapiska.recipes.jet_fermenter.element import size_element
from zapiska.recipes.jet_fermenter.search import find_sizes
from zapiska.recipes.jet_fermenter.task import Choices

AERATOR_NOZZLES = ("air_in", "loop_in", "cooling_in", "cooling_out")

TOTAL_FLOW = Formula(
    "n * Q", gives=Quantity("Q_ц", "расход циркулирующей жидкости", "m^3/s"), takes={"n": "", "Q": "m^3/s"}
)
JETS_HEAT = Formula("n * N", gives=balance.FRICTION, takes={"n": "", "N": "kW"})


@dataclass(frozen=True)
class Design:
    """What the drawings need besides the worksheet."""

    sheet: Worksheet
    body: Body
    bundle: Bundle
    baffles: int
    head: Head
    internals: Internals
    parts: Sequence[Part]
    head_parts: Sequence[Part]


def design(sheet: Worksheet, given: RegimeInput, choose: Choices) -> Design:
    regime = read_regime(sheet, given.regime, sheet.use(choose.parallel_units).count)
    demand = peak_demand(sheet, regime, choose)
    broth = broth_properties(sheet, demand.concentration, demand.hour.temperature)

    sizes = find_sizes(
        sheet, broth, demand.kla, regime.greatest_volume, choose, cooling.duty_without_air(regime, choose)
    )
    size_element(sheet, sizes, broth, demand.kla, regime.greatest_volume, choose)
    pressures.pressure_balance(sheet, sizes, broth)
    _totals(sheet, choose)
    bundle = aerator.lay_out_bundle(sheet)
    cooling.check_surface(sheet, regime, choose)
    baffles = cooling.place_baffles(sheet)

    vessel = size_vessel(sheet, choose, regime.greatest_volume, sheet["flow_holdup"], choose.foam_factor)
    internals = size_internals(sheet, vessel, choose)
    nozzles = _nozzles(sheet, regime, choose)
    pressures.air_inlet(sheet, nozzles["air_in"].pipe.bore)
    shell = body.size_body(sheet, regime, choose, nozzles, ATMOSPHERE, cone_angle=choose.cone_angle)
    head = aerator.head_for(bundle, nozzles["air_in"].pipe, nozzles["loop_in"].pipe)
    top = shell.height + shell.diameter / 4 + stub_length(bundle.shell) + bundle.length + head.top
    _circulation_pump(sheet, broth, shell, top, choose)

    head_parts = aerator.head_parts(bundle, head, nozzles)
    own = [
        Part("aerator-head", UNITS, "Головка аэратора", sum(part.mass * part.count for part in head_parts)),
        Part("exchanger", UNITS, "Теплообменник-аэратор", aerator.exchanger_mass(bundle, nozzles)),
        *internal_parts(internals, shell.diameter, shell.height),
    ]
    return Design(
        sheet, shell, bundle, baffles, head, internals, body.weigh_body(sheet, shell, own, AERATOR_NOZZLES), head_parts
    )


def _totals(sheet: Worksheet, choose: Choices) -> None:
    count = sheet["element_count"]
    sheet.compute("circulation_flow", TOTAL_FLOW, n=count, Q=sheet["jet_flow"])
    flow = sheet.compute(
        "air_flow", TOTAL_FLOW, Quantity("Q_в", "общий расход воздуха"), n=count, Q=sheet["jet_air_flow"]
    )
    density = sheet.compute("air_density", air.DENSITY, t=choose.air_temperature, P=ATMOSPHERE)
    supplied = sheet.compute("air_mass_flow", air.MASS_FLOW, rho=density, Q=flow).to("kg/h") * air.OXYGEN_SHARE
    sheet.compute("friction_heat", JETS_HEAT, n=count, N=sheet["jet_power"])
    if supplied < sheet["oxygen_demand"].number:
        in_tubes = count.number * sheet["element_volume"].si
        sheet.warn(
            "oxygen-exceeds-injected-air",
            f"Струи увлекают {flow.shown_in('m^3/h')} воздуха, то есть {rounded(supplied)} кг/ч кислорода, а дрожжам "
            "по расчёту "
            f"нужно {sheet['oxygen_demand']}. Методика обеспечивает β_V только в трубах ({rounded(in_tubes, 2)} м³ из "
            f"{sheet['liquid_volume']}) и этого баланса не проверяет. Ключи: `choose.maintenance_oxygen`, "
            "`choose.residence_time`.",
        )


def _nozzles(sheet: Worksheet, regime: Regime, choose: Choices) -> Nozzles:
    nozzles, liquid = Nozzles(sheet), choose.liquid_velocity
    nozzles.sized("air_in", "Вход воздуха", sheet["air_flow"], choose.exhaust_velocity)
    nozzles.sized("air_out", "Выход воздуха", sheet["air_flow"], choose.exhaust_velocity)
    feed.add_liquid_nozzles(nozzles, regime, choose, loop=sheet["circulation_flow"])
    nozzles.sized("loop_in", "Вход жидкости в аэратор", sheet["circulation_flow"], liquid, shown=True)
    nozzles.sized("cooling_in", "Вход охлаждающей воды", sheet["coolant_volume_flow"], liquid)
    nozzles.sized("cooling_out", "Выход охлаждающей воды", sheet["coolant_volume_flow"], liquid)
    feed.add_service_nozzles(nozzles, sheet["vessel_diameter"])
    return nozzles


def _circulation_pump(sheet: Worksheet, broth: Broth, shell: Body, top: float, choose: Choices) -> None:
    """`top` is the height of the aerator's inlet above the shell's lower edge, in mm."""
    pipe, named = shell.nozzles["loop_in"].pipe, Quantity("Δp_с", "перепад давления на соплах")
    jets = sheet.compute(
        "nozzle_pressure",
        hydraulics.LOCAL_LOSS,
        named,
        zeta=choose.nozzle_resistance,
        rho=broth.density,
        v=sheet["jet_velocity"],
    )
    length, lift = (
        round_up((top + shell.skirt.height + 2 * shell.diameter) / 1e3, 1),
        round_up((top - sheet["liquid_height"].mm) / 1e3, 0.1),
    )
    hydraulics.size_pump(
        sheet,
        flow=sheet["circulation_flow"],
        density=broth.density,
        viscosity=broth.viscosity,
        bore=sheet.choose(
            "loop_bore", Quantity("d_ц", "внутренний диаметр трубы контура", "mm"), pipe.bore, f"труба {pipe}"
        ),
        length=sheet.choose("loop_length", Quantity("L_ц", "длина контура", "m"), length, "по высоте аппарата"),
        fittings=choose.loop_fittings,
        lift=sheet.choose(
            "loop_lift",
            Quantity("H_под.ц", "высота подъёма в контуре", "m"),
            lift,
            "от уровня жидкости до крышки аэратора",
        ),
        back_pressure=jets,
        efficiency=choose.loop_efficiency,
        prefix="loop_",
    )
    sheet.assumptions.append("Для насосов найдены рабочие параметры; марки выберите по каталогу.")
