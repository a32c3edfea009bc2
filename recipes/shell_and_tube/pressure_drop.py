"""The resistance of each side of one unit, and the power that overcomes it."""

from zapiska.calc import hydraulics
from zapiska.calc.formula import Formula
from zapiska.calc.hydraulics import LOCAL_LOSS
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.shell_and_tube.connections import shares
from zapiska.recipes.shell_and_tube.layout import Layout
from zapiska.recipes.shell_and_tube.rating import Battery, side_of
from zapiska.recipes.shell_and_tube.streams import Stream
from zapiska.recipes.shell_and_tube.task import Choices
from zapiska.recipes.tubular.body import Body

_DROP = Quantity("Δp", "сопротивление", "Pa")
_NOZZLE_VELOCITY = Quantity("w", "скорость в штуцере", "m/s")
_THROUGH = {"G": "kg/s", "rho": "kg/m^3", "d": "m"}
NOZZLE_VELOCITY = Formula("4 * G / (pi * rho * d**2)", gives=_NOZZLE_VELOCITY, takes=_THROUGH)
SHARED_NOZZLE_VELOCITY = Formula("4 * G / (pi * m * rho * d**2)", gives=_NOZZLE_VELOCITY, takes=_THROUGH | {"m": ""})
CROSSINGS = Formula("x + 1", gives=Quantity("n_х", "число поперечных ходов в межтрубном пространстве"), takes={"x": ""})
SERIES_LOSS = Formula("m * dp", gives=_DROP, takes={"m": "", "dp": "Pa"})


def pressure_drops(sheet: Worksheet, choose: Choices, layout: Layout, battery: Battery, body: Body) -> None:
    """Leaves SIDE_pressure_drop for both sides; for one that changes phase it is that of the vapour nozzle."""
    for name, stream in (("tube", layout.tubes), ("shell", layout.shell)):
        side, change = side_of(layout, stream), stream.medium.change
        density = stream.state.vapour_density if change else stream.state.density
        nozzle = body.nozzles[f"{name}_{'out' if change == 'boiling' else 'in'}"]
        bore = constant(f"d_ш{side.index}", f"внутренний диаметр штуцера {nozzle.letter}", nozzle.pipe.bore, "mm")
        named, lines = Quantity(f"w_ш{side.index}", f"скорость в штуцере {nozzle.letter}"), shares(stream, battery)
        formula, share = NOZZLE_VELOCITY, {}
        if lines > 1:
            formula, share = SHARED_NOZZLE_VELOCITY, {"m": sheet["unit_count" if change else "parallel_units"]}
        at_nozzle = sheet.compute(
            f"{name}_nozzle_velocity", formula, named, G=stream.flow, rho=density, d=bore, **share
        )
        if change:
            zeta = {
                ("shell", "condensing"): choose.shell_inlet_resistance,
                ("shell", "boiling"): choose.shell_outlet_resistance,
            }.get((name, change), choose.chamber_outlet_resistance)
            named = Quantity(f"Δp_{'т' if name == 'tube' else 'м'}", "потеря давления в паровом штуцере")
            sheet.compute(f"{name}_pressure_drop", LOCAL_LOSS, named, zeta=zeta, rho=density, v=at_nozzle)
            continue
        key = f"{name}_{'unit_' * (battery.series > 1)}pressure_drop"
        drop = (_tubes if name == "tube" else _shell)(sheet, key, choose, stream, battery, at_nozzle)
        if battery.series > 1:
            named = Quantity(f"Δp_общ{side.index}", f"сопротивление всех аппаратов {side.of}")
            drop = sheet.compute(f"{name}_pressure_drop", SERIES_LOSS, named, m=sheet["series_units"], dp=drop)
        named = stream.medium.quantity("V", "секундный объёмный расход", mark="с")
        volume = sheet.compute(f"{name}_volume_flow", hydraulics.VOLUME_FLOW, named, G=stream.flow, rho=density)
        named = stream.medium.quantity("N", "мощность на перемещение")
        sheet.compute(
            f"{name}_power", hydraulics.DRIVING_POWER, named, V=volume, dp=drop, eta=choose.machine_efficiency
        )


def _local(sheet: Worksheet, key: str, zeta: Value, stream: Stream, velocity: Value) -> Value:
    where = zeta.quantity.name.removeprefix("коэффициент ").replace("сопротивления", "сопротивление")
    named = Quantity(zeta.quantity.symbol.replace("ζ", "Δp"), where)
    return sheet.compute(key, LOCAL_LOSS, named, zeta=zeta, rho=stream.state.density, v=velocity)


def _tubes(sheet: Worksheet, key: str, choose: Choices, stream: Stream, battery: Battery, at_nozzle: Value) -> Value:
    velocity, named = sheet["tube_velocity"], Quantity("λ_т", "коэффициент трения в трубах")
    friction = hydraulics.friction_factor(sheet, "tube_friction_factor", sheet["tube_reynolds"], named)
    along = {"L": battery.length, "d": battery.bore, "rho": stream.state.density, "v": velocity}
    return sheet.compute(
        key,
        hydraulics.TUBE_SIDE_LOSS,
        z=sheet["tube_passes"],
        friction=sheet.compute("tube_friction_loss", hydraulics.FRICTION_LOSS, friction=friction, **along),
        inlet=_local(sheet, "chamber_inlet_loss", choose.chamber_inlet_resistance, stream, at_nozzle),
        entry=_local(sheet, "tube_entry_loss", choose.tube_entry_resistance, stream, velocity),
        leaving=_local(sheet, "tube_exit_loss", choose.tube_exit_resistance, stream, velocity),
        outlet=_local(sheet, "chamber_outlet_loss", choose.chamber_outlet_resistance, stream, at_nozzle),
    )


def _shell(sheet: Worksheet, key: str, choose: Choices, stream: Stream, battery: Battery, at_nozzle: Value) -> Value:
    density, named = stream.state.density, Quantity("w_в", "скорость в вырезе перегородки")
    window = battery.velocity(sheet, "window_velocity", named, stream.flow, density, sheet["window_area"])
    sizes = {"D": sheet["shell_diameter"], "d": battery.outside}
    friction = sheet.compute("bundle_friction_factor", hydraulics.BUNDLE_FRICTION, Re=sheet["shell_reynolds"], **sizes)
    named = Quantity("Δp_пуч", "сопротивление одного поперечного хода")
    return sheet.compute(
        key,
        hydraulics.SHELL_SIDE_LOSS,
        n=sheet.compute("crossing_count", CROSSINGS, x=sheet["baffle_count"]),
        crossing=sheet.compute(
            "crossing_loss", LOCAL_LOSS, named, zeta=friction, rho=density, v=sheet["shell_velocity"]
        ),
        inlet=_local(sheet, "shell_inlet_loss", choose.shell_inlet_resistance, stream, at_nozzle),
        turn=_local(sheet, "baffle_loss", choose.baffle_resistance, stream, window),
        outlet=_local(sheet, "shell_outlet_loss", choose.shell_outlet_resistance, stream, at_nozzle),
    )
