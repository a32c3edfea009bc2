"""The nozzles: the manual's rough bore for the shell's diameter, or a wider one if the velocity asks for it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from zapiska.calc.hydraulics import SHELL_NOZZLE_BORE
from zapiska.calc.nozzles import Nozzle, Nozzles
from zapiska.calc.pipes import PIPES, pipe_for
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.rounding import rounded
from zapiska.calc.worksheet import Cell, Worksheet
from zapiska.recipes.shell_and_tube.layout import Layout
from zapiska.recipes.shell_and_tube.rating import Battery
from zapiska.recipes.shell_and_tube.streams import Stream
from zapiska.recipes.shell_and_tube.task import Choices
from zapiska.recipes.tubular.body import SMALL_NOZZLE, WIDEST_NOZZLE, finished, has_room, usual_nozzle

_FLOW = Quantity("V_ш", "объёмный расход через штуцер", "m^3/s")


class Passage(NamedTuple):
    """`flow` is through one unit's nozzle, in m³/s, and `least` its smallest DN."""

    key: str
    purpose: str
    flow: float
    velocity: Value
    least: int

    @property
    def bore(self) -> float:
        return 1000 * math.sqrt(4 * self.flow / (math.pi * self.velocity.si))


def shares(stream: Stream, battery: Battery) -> int:
    """Among how many units a stream is divided. One that changes phase is led to each unit apart."""
    return battery.count if stream.medium.change else battery.parallel


def _passages(choose: Choices, layout: Layout, battery: Battery) -> Iterator[Passage]:
    usual = usual_nozzle(battery.unit.bundle.diameter).nominal
    for side, stream in (("tube", layout.tubes), ("shell", layout.shell)):
        medium, of = stream.medium, stream.medium.fluid.genitive
        flow = stream.volume_flow / shares(stream, battery)
        if not medium.change:
            limit = choose.gas_velocity_limit if medium.fluid.gas else choose.liquid_velocity_limit
            yield Passage(f"{side}_in", f"Вход {of}", flow, limit, usual)
            yield Passage(f"{side}_out", f"Выход {of}", flow, limit, usual)
            continue
        steam = medium.fluid.key == "water"
        vapour = flow * stream.state.density.si / stream.state.vapour_density.si, choose.gas_velocity_limit, usual
        liquid = flow, choose.condensate_velocity, 2 * SMALL_NOZZLE
        of_vapour = "водяного пара" if steam else f"пара {of}"
        if medium.change == "condensing":
            yield Passage(f"{side}_in", f"Вход {of_vapour}", *vapour)
            yield Passage(f"{side}_out", "Выход конденсата", *liquid)
        else:
            yield Passage(f"{side}_in", f"Вход {of}", *liquid)
            yield Passage(f"{side}_out", f"Выход {of_vapour}", *vapour)


def fit(choose: Choices, layout: Layout, battery: Battery, lenses: int) -> bool:
    diameter, passages = battery.unit.bundle.diameter, [*_passages(choose, layout, battery)]
    if any(passage.bore > PIPES[-1].bore for passage in passages):
        return False
    pipes = [pipe_for(passage.bore, passage.least).rated(layout.pressure.number) for passage in passages]
    return all(pipe.bore <= WIDEST_NOZZLE * diameter for pipe in pipes[:2]) and all(
        has_room(diameter, battery.unit.length, pipe, lenses) for pipe in pipes[2:]
    )


def size_nozzles(sheet: Worksheet, choose: Choices, layout: Layout, battery: Battery) -> dict[str, Nozzle]:
    sheet.compute("usual_nozzle_bore", SHELL_NOZZLE_BORE, D=sheet["shell_diameter"])
    nozzles = Nozzles(sheet)
    figures: dict[str, list[Cell]] = {}
    for passage in _passages(choose, layout, battery):
        key, flow = passage.key, Value(_FLOW, passage.flow)
        pipe = nozzles.sized(key, passage.purpose, flow, passage.velocity, key == "shell_in", passage.least).pipe
        velocity = passage.velocity.si * (passage.bore / pipe.bore) ** 2
        figures[key] = [str(rounded(number, 3)) for number in (passage.flow, passage.bore, velocity)]
    found = finished(nozzles, layout.pressure.number)
    rows: list[list[Cell]] = []
    for key, nozzle in found.items():
        flow_cell, least_bore, real_velocity = figures.get(key, [None] * 3)
        rows.append([nozzle.letter, nozzle.purpose, flow_cell, least_bore, str(nozzle.pipe.nominal), real_velocity])
    sheet.tabulate(
        "nozzles", rows, ["Штуцер", "Назначение", _FLOW, "$d_р$, мм", "DN", Quantity("w_ш", "скорость", "m/s")]
    )
    return found
