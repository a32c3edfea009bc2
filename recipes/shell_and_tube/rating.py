"""How much heat one bundle of the catalogue can pass: velocities, film coefficients, wall temperatures and K."""

from dataclasses import dataclass, replace

from zapiska.calc import heat, phase_change
from zapiska.calc.convection import Side, regime
from zapiska.calc.formula import Formula
from zapiska.calc.hydraulics import MASS_VELOCITY
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.shell_and_tube.layout import Layout
from zapiska.recipes.shell_and_tube.streams import Stream
from zapiska.recipes.shell_and_tube.task import Choices
from zapiska.recipes.tubular.catalogue import Unit

_VELOCITY = Quantity("w", "скорость", "m/s")
_AREA = heat.SURFACE.gives
SHARED_VELOCITY = Formula("G / (m * rho * S)", gives=_VELOCITY, takes={**MASS_VELOCITY.takes, "m": ""})
SAFE_FLUX = Formula(
    f"{phase_change.SAFE_FLUX_SHARE} * q",
    gives=Quantity("[q]", "допускаемая плотность теплового потока", "W/m^2"),
    takes={"q": "W/m^2"},
)
MEAN_FLUX = Formula(
    "K * dt",
    gives=Quantity("q", "расчётная плотность теплового потока", "W/m^2"),
    takes={"K": "W/(m^2*K)", "dt": "K"},
)
FLUX_SURFACE = Formula("Q / q", gives=_AREA, takes={"Q": "W", "q": "W/m^2"})


@dataclass(frozen=True)
class Battery:
    """Equal units: `parallel` lines of `series` each."""

    unit: Unit
    parallel: int = 1
    series: int = 1

    @property
    def count(self) -> int:
        return self.parallel * self.series

    @property
    def area(self) -> float:
        return self.count * self.unit.area

    @property
    def outside(self) -> Value:
        return constant("d_н", "наружный диаметр трубы", self.unit.bundle.tube.outside, "mm")

    @property
    def bore(self) -> Value:
        return constant("d", "внутренний диаметр трубы", self.unit.bundle.tube.bore, "mm")

    @property
    def length(self) -> Value:
        return constant("l", "длина труб", self.unit.length / 1000, "m")

    def flow_area(self, in_tubes: bool) -> Value:
        if in_tubes:
            return constant("f_т", "площадь сечения одного хода по трубам", self.unit.bundle.pass_area, "m^2")
        return constant("f_м", "площадь узкого сечения межтрубного пространства", self.unit.bundle.shell_area, "m^2")

    def velocity(self, sheet: Worksheet, key: str, named: Quantity, flow: Value, density: Value, area: Value) -> Value:
        if self.parallel == 1:
            return sheet.compute(key, MASS_VELOCITY, named, G=flow, rho=density, S=area)
        lines = constant("m_пар", "число параллельно включённых аппаратов", self.parallel)
        return sheet.compute(key, SHARED_VELOCITY, named, G=flow, m=lines, rho=density, S=area)


def side_of(layout: Layout, stream: Stream) -> Side:
    if stream is layout.tubes:
        return Side("tube_", stream.medium.index, "в трубах")
    return Side("shell_", stream.medium.index, "в межтрубном пространстве")


def _convection(sheet: Worksheet, layout: Layout, stream: Stream, battery: Battery) -> heat.Film:
    side, state, fluid, inside = side_of(layout, stream), stream.state, stream.medium.fluid, stream is layout.tubes
    size, area = battery.bore if inside else battery.outside, battery.flow_area(inside)
    velocity = battery.velocity(
        sheet, f"{side.prefix}velocity", side.named(_VELOCITY), stream.flow, state.density, area
    )
    reynolds, prandtl = side.reynolds(sheet, state, velocity, size), side.prandtl(sheet, state)
    walled = replace(fluid, genitive=f"{fluid.genitive} при температуре стенки")

    def film(trial: Worksheet, wall: Value) -> Value:
        at_wall = None
        if not fluid.gas:
            near = walled.at(fluid.nearest(trial, wall), f"ст{stream.medium.index}")
            trial.record(f"{side.prefix}wall_property_temperature", near.temperature)
            at_wall = side.prandtl(trial, near, at_wall=True)
        if not inside:
            return side.coefficient(trial, side.across_bundle(trial, reynolds, prandtl, at_wall), state, size)
        laminar = regime(reynolds) == "laminar"
        grashof = side.grashof(trial, state, state.expansion, size, wall, state.temperature) if laminar else None
        return side.coefficient(trial, side.in_tube(trial, reynolds, prandtl, at_wall, grashof), state, size)

    return film


def _film(sheet: Worksheet, layout: Layout, stream: Stream, battery: Battery) -> heat.Film:
    side, state, medium = side_of(layout, stream), stream.state, stream.medium
    boils = state.temperature
    if medium.change == "condensing":
        size = battery.length if layout.vertical else battery.outside
        return lambda trial, wall: phase_change.condensation(
            trial,
            side,
            state,
            latent_heat=state.latent_heat,
            saturation=boils,
            wall=wall,
            size=size,
            vertical=layout.vertical,
        )
    if medium.change and stream is layout.shell and medium.fluid.key == "water":
        formula = phase_change.WATER_BOILING_ON_BUNDLE
        return lambda trial, wall: side.compute(
            trial, "film_coefficient", formula, p=medium.pressure, wall=wall, t=boils
        )
    if medium.change:
        vapour, tension = state.vapour_density, state.surface_tension
        return lambda trial, wall: phase_change.boiling(
            trial, side, state, vapour_density=vapour, tension=tension, saturation=boils, wall=wall
        )
    return _convection(sheet, layout, stream, battery)


def rate(sheet: Worksheet, choose: Choices, layout: Layout, battery: Battery, tabulated: bool = False) -> Value:
    """The surface that the duty needs with this bundle. `tabulated` adds the load characteristic."""
    balance, hot, cold = layout.balance, layout.balance.hot, layout.balance.cold
    thickness = constant("δ", "толщина стенки трубы", battery.unit.bundle.tube.wall, "mm")
    films = _film(sheet, layout, hot, battery), _film(sheet, layout, cold, battery)
    wall = heat.Wall(hot.state.temperature, cold.state.temperature, *films, thickness, layout.conductivity)
    surface, hot_alpha, _, _, cold_alpha, _ = wall.solve(sheet)
    if tabulated:
        wall.load_characteristic(sheet, "load_characteristic", surface)
    metal = {"delta": thickness, "k": layout.conductivity}
    clean = sheet.compute("clean_coefficient", heat.CLEAN_COEFFICIENT, alpha1=hot_alpha, alpha2=cold_alpha, **metal)
    overall = sheet.compute("heat_transfer_coefficient", heat.DERATED_COEFFICIENT, phi=choose.fouling_factor, K=clean)

    difference = balance.difference
    if battery.unit.bundle.passes > 1 and layout.correction and not layout.correction.exact:
        difference = sheet.compute(
            "corrected_difference", heat.CORRECTED_DIFFERENCE, eps=layout.correction, dt=difference
        )
    if cold.medium.change:
        state = cold.state
        critical = phase_change.critical_flux(
            sheet,
            "critical_flux",
            latent_heat=state.latent_heat,
            density=state.density,
            vapour_density=state.vapour_density,
            tension=state.surface_tension,
        )
        safe = sheet.compute("safe_flux", SAFE_FLUX, q=critical)
        if not sheet.check("boiling_flux", sheet.compute("mean_flux", MEAN_FLUX, K=overall, dt=difference), "≤", safe):
            return sheet.compute("heat_transfer_area", FLUX_SURFACE, Q=balance.duty, q=safe)
    return sheet.compute("heat_transfer_area", heat.SURFACE, Q=balance.duty, k=overall, dt=difference)
