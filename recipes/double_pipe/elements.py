"""From the surface needed to a number of elements, and the pressure that each stream loses in them.

The note's text for it is elements.md and resistance.md.
"""

import math
from dataclasses import dataclass

from zapiska.calc import heat, hydraulics
from zapiska.calc.convection import Side
from zapiska.calc.fluid import Fluid
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.pipes import PIPES, Pipe, pipe_for
from zapiska.calc.quantity import ATMOSPHERE, GRAVITY, Quantity, Value, constant
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.double_pipe.battery import Battery
from zapiska.recipes.double_pipe.choices import BatteryChoices

TUBE = Side("tube_", "1", "во внутренней трубе")
ANNULUS = Side("annulus_", "2", "в кольцевом канале")
_MOST_ELEMENTS = 300

TUBE_LENGTH = Formula(
    "F / (pi * d)", gives=Quantity("L", "требуемая длина теплообменной трубы", "m"), takes={"F": "m^2", "d": "m"}
)
ELEMENTS = Formula("L / l", gives=Quantity("n_р", "расчётное число элементов"), takes={"L": "m", "l": "m"})
PATH = Formula("n * l", gives=Quantity("L_д", "действительная длина пути потока", "m"), takes={"n": "", "l": "m"})
FITTINGS = Formula(
    "inlet + (n - 1) * turn + outlet",
    gives=Quantity("Σζ", "сумма коэффициентов местных сопротивлений"),
    takes={"inlet": "", "n": "", "turn": "", "outlet": ""},
)
PUMP_PRESSURE = Formula(
    "(loss + line + rho * g * H) / mega",
    gives=Quantity("p", "избыточное давление, которое создаёт насос", "MPa"),
    takes={"loss": "Pa", "line": "Pa", "rho": "kg/m^3", "g": "m/s^2", "H": "m"},
    constants={"mega": (1e6, "Pa/MPa")},
)


@dataclass(frozen=True)
class Flow:
    """A stream in its channel. `size` is the hydraulic diameter, and `reynolds` is on that."""

    volume: Value
    density: Value
    velocity: Value
    size: Value
    reynolds: Value


def record_pipes(sheet: Worksheet, inner: Pipe, outer: Pipe) -> None:
    sheet.decisions |= {"inner_pipe": str(inner), "outer_pipe": str(outer)}
    for key, symbol, name, size in (
        ("tube_outside", "d_н", "наружный диаметр внутренней трубы", inner.outside),
        ("tube_bore", "d_в", "внутренний диаметр внутренней трубы", inner.bore),
        ("tube_wall", "δ", "толщина стенки внутренней трубы", inner.wall),
        ("jacket_outside", "D_н", "наружный диаметр наружной трубы", outer.outside),
        ("jacket_bore", "D_в", "внутренний диаметр наружной трубы", outer.bore),
        ("jacket_wall", "δ_к", "толщина стенки наружной трубы", outer.wall),
    ):
        sheet.record(key, constant(symbol, name, round(size, 6), "mm"))


def arrange_elements(
    sheet: Worksheet, choose: BatteryChoices, area: Value, inner: Pipe, outer: Pipe, annulus_flow: Value
) -> Battery:
    """The fewest elements that give the surface and fill a rectangle of rows and columns."""
    mean = sheet.compute("mean_diameter", heat.MEAN_DIAMETER, outside=sheet["tube_outside"], bore=sheet["tube_bore"])
    length = sheet.compute("tube_length", TUBE_LENGTH, F=area, d=mean)
    needed = sheet.compute("design_element_count", ELEMENTS, L=length, l=choose.element_length)
    if needed.number > _MOST_ELEMENTS:
        raise DesignError(
            say(
                f"a surface of {area.si:.4g} m² takes {needed.number:.0f} elements, and a battery holds at most "
                f"{_MOST_ELEMENTS}: widen the temperature difference, lengthen choose.element_length, or use a "
                "shell-and-tube exchanger",
                f"для поверхности {area} нужно элементов: {needed.number:.0f}, а в батарее их не более "
                f"{_MOST_ELEMENTS}: увеличьте разность температур или choose.element_length либо примените "
                "кожухотрубчатый аппарат",
            )
        )
    columns = math.ceil(needed.number / sheet.use(choose.most_rows).count) | 1
    rows = math.ceil(needed.number / columns)
    sheet.record("element_rows", constant("n_в", "число рядов по высоте", rows))
    sheet.record("element_columns", constant("n_г", "число элементов в ряду", columns))
    reason = "с округлением вверх" if columns == 1 else "с округлением вверх до целых рядов"
    count = sheet.choose("element_count", Quantity("n", "число элементов"), rows * columns, reason)
    named = Quantity("F_уст", "установленная поверхность теплопередачи")
    installed = sheet.compute("installed_area", heat.TUBE_SURFACE, named, d=mean, L=choose.element_length, n=count)
    sheet.compute("surface_margin", heat.SURFACE_MARGIN, installed=installed, needed=area)
    battery = Battery(
        inner, outer, _branch(sheet, choose, outer, annulus_flow), choose.element_length.mm, rows, columns
    )
    if battery.length < 4 * battery.inset + 400:
        raise DesignError(
            say(
                f"an element of {battery.length:g} mm (choose.element_length) has no room for branches and supports",
                f"на элементе длиной {battery.length:g} мм (choose.element_length) не размещаются патрубки и опоры",
            )
        )
    return battery


def _branch(sheet: Worksheet, choose: BatteryChoices, outer: Pipe, flow: Value) -> Pipe:
    """For the annulus's flow, but no wider than the jacket that it is welded to."""
    named = Quantity("d_ш", "расчётный диаметр патрубка кожуха")
    bore = sheet.compute("branch_design_bore", hydraulics.BORE, named, Q=flow, v=choose.nozzle_velocity)
    widest = max((pipe for pipe in PIPES if pipe.outside <= outer.outside), key=lambda p: p.outside, default=PIPES[0])
    branch = pipe_for(min(bore.mm, widest.bore), least=min(20, widest.nominal))
    sheet.decisions |= {"branch_pipe": str(branch), "branch": "capped" if branch.bore < bore.mm else "sized"}
    actual = sheet.record("branch_bore", constant("d_п", "внутренний диаметр патрубка кожуха", branch.bore, "mm"))
    named = Quantity("w_п", "скорость в патрубке кожуха")
    sheet.compute("branch_velocity", hydraulics.PIPE_VELOCITY, named, Q=flow, d=actual)
    return branch


def pressure_drops(sheet: Worksheet, choose: BatteryChoices, tube: Flow, annulus: Flow) -> tuple[Value, Value]:
    count = sheet["element_count"]
    path = sheet.compute("path_length", PATH, n=count, l=choose.element_length)
    ends = {"inlet": choose.inlet_resistance, "outlet": choose.outlet_resistance}

    def drop(side: Side, flow: Flow, turn: Value) -> Value:
        named = side.named(Quantity("λ_тр", "коэффициент трения"))
        friction = hydraulics.friction_factor(sheet, f"{side.prefix}friction", flow.reynolds, named)
        fittings = side.compute(sheet, "fittings", FITTINGS, n=count, turn=turn, **ends)
        stream = {"d": flow.size, "rho": flow.density, "v": flow.velocity}
        return side.compute(
            sheet, "pressure_drop", hydraulics.PRESSURE_LOSS, friction=friction, L=path, zeta=fittings, **stream
        )

    return drop(TUBE, tube, choose.bend_resistance), drop(ANNULUS, annulus, choose.crossover_resistance)


def pump_pressure(
    sheet: Worksheet, key: str, gives: Quantity, loss: Value, line: Value, density: Value, height: Value
) -> Value:
    return sheet.compute(key, PUMP_PRESSURE, gives, loss=loss, line=line, rho=density, g=GRAVITY, H=height)


def top_height(sheet: Worksheet, battery: Battery) -> Value:
    """What a pump on the floor must lift its liquid by."""
    metres = math.ceil((battery.highest + battery.stub) / 100) / 10
    return sheet.record("lift", constant("H_г", "высота подъёма жидкости до верхнего штуцера", metres, "m"))


def refuse_boiling(fluid: Fluid, hottest: Value, line: Value) -> None:
    """The pressure in a channel is never below that of the line which it discharges into."""
    curve, celsius = fluid.curves.get("vapour_pressure"), hottest.to("degC")
    if curve is None or celsius < curve.limits[0]:
        return
    needed = (fluid.number("vapour_pressure", celsius) - ATMOSPHERE.si) / 1e6
    if needed > line.to("MPa"):
        raise DesignError(
            say(
                f"{fluid.key.replace('_', ' ')} would boil at {celsius:.4g} °C: raise choose.line_pressure above "
                f"{needed:.3g} MPa",
                f"при температуре {fluid.genitive} {hottest} начнётся кипение: поднимите choose.line_pressure выше "
                f"{Value(line.quantity, needed)}",
            )
        )
