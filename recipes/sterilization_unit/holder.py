"""The holder: enough upright tubes to keep the medium hot for the holding time."""

import math
from dataclasses import dataclass

from zapiska.calc import convection, hydraulics, mass, water
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.parts import GASKET
from zapiska.calc.pipes import Pipe, pipe_of
from zapiska.calc.quantity import Quantity, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.steelwork import Stand, stand_for
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.double_pipe.battery import neck
from zapiska.recipes.sterilization_unit.task import Inputs

_MOST_TUBES = 150

DILUTED_FLOW = Formula(
    "V + D / rho",
    gives=Quantity("V_выд", "расход среды с конденсатом", "m^3/s"),
    takes={"V": "m^3/s", "D": "kg/s", "rho": "kg/m^3"},
)
TUBE_BORE = Formula(
    "D - 2 * s", gives=Quantity("d_выд", "внутренний диаметр трубы выдерживателя", "mm"), takes={"D": "mm", "s": "mm"}
)
LENGTH = Formula(
    "w * tau", gives=Quantity("L_выд", "требуемая длина труб выдерживателя", "m"), takes={"w": "m/s", "tau": "s"}
)
SECTIONS = Formula("L / l", gives=Quantity("n_выд.р", "расчётное число труб"), takes={"L": "m", "l": "m"})
ACTUAL_TIME = Formula(
    "n * l / (minute * w)",
    gives=Quantity("τ_д", "действительное время выдержки", "min"),
    takes={"n": "", "l": "m", "w": "m/s"},
    constants={"minute": (60, "s/min")},
)


@dataclass(frozen=True)
class Holder:
    """In mm. The medium rises through the first tube and snakes along each row of tubes in turn."""

    pipe: Pipe
    length: float
    count: int

    @property
    def in_row(self) -> int:
        return min(self.count, math.ceil(math.sqrt(1.3 * self.count)))

    @property
    def rows(self) -> int:
        return math.ceil(self.count / self.in_row)

    @property
    def pitch(self) -> float:
        return round_up(max(2 * self.pipe.outside, self.pipe.flange.outside + 120), 50)

    @property
    def axes(self) -> list[tuple[float, float]]:
        """In plan, in the order of the flow."""
        cells = (divmod(index, self.in_row) for index in range(self.count))
        return [(self.pitch * (self.in_row - 1 - step if row % 2 else step), self.pitch * row) for row, step in cells]

    @property
    def bend_reach(self) -> float:
        """From a tube's flange to the middle of its bend's axis."""
        return GASKET + neck(self.pipe) + self.pitch / 2

    @property
    def cap(self) -> float:
        """How far a bend, or the reducer at either end of the run, stands out from the tubes."""
        return round_up(self.bend_reach + self.pipe.outside / 2, 10)

    @property
    def bottom(self) -> float:
        """The tubes' lower flanges above the floor, with room under the bends to drain them."""
        return round_up(self.cap + 550, 50)

    @property
    def top(self) -> float:
        return self.bottom + self.length

    @property
    def mass(self) -> float:
        bend = math.pi * self.pitch / 2 + 2 * neck(self.pipe)
        return self.count * (mass.tube(self.pipe, self.length + bend) + 4 * mass.flange(self.pipe))

    @property
    def stand(self) -> Stand:
        """The tubes hang in it by lugs."""
        water_ = self.count * 1e-6 * math.pi / 4 * self.pipe.bore**2 * self.length
        height = round_up(self.bottom + 0.6 * self.length, 100)
        return stand_for(self.in_row * self.pitch + 200, self.rows * self.pitch + 200, height, (self.mass + water_) / 4)


def size_holder(sheet: Worksheet, given: Inputs) -> Holder:
    hot = water.density(given.sterilization_temperature).called("ρ_к", "плотность конденсата")
    condensate = {"D": sheet["steam_flow"], "rho": sheet.record("condensate_density", hot)}
    flow = sheet.compute("holder_flow", DILUTED_FLOW, V=sheet["throughput"], **condensate)
    bore = sheet.compute("holder_bore", TUBE_BORE, D=given.holder_outside, s=given.holder_wall)
    named = Quantity("w_выд", "скорость среды в выдерживателе")
    velocity = sheet.compute("holder_velocity", hydraulics.PIPE_VELOCITY, named, Q=flow, d=bore)
    length = sheet.compute("holder_length", LENGTH, w=velocity, tau=given.holding_time)
    section = given.holder_section_length
    needed = sheet.compute("design_holder_tubes", SECTIONS, L=length, l=section)
    if needed.number > _MOST_TUBES:
        raise DesignError(
            say(
                f"the holder needs {needed.number:.0f} tubes, and at most {_MOST_TUBES} can be arranged: raise "
                "input.holder_outside or input.holder_section_length",
                f"выдерживателю нужно труб: {needed.number:.0f}, а разместить можно не более {_MOST_TUBES}: увеличьте "
                "input.holder_outside или input.holder_section_length",
            )
        )
    named = Quantity("n_выд", "число труб выдерживателя")
    count = sheet.choose("holder_tubes", named, math.ceil(needed.number), "с округлением вверх")
    sheet.check(
        "holding",
        sheet.compute("actual_holding_time", ACTUAL_TIME, n=count, l=section, w=velocity),
        "≥",
        given.holding_time,
    )

    named = Quantity("Re_выд", "критерий Рейнольдса в выдерживателе")
    medium = {"rho": given.medium_density, "mu": given.medium_viscosity}
    reynolds = sheet.compute("holder_reynolds", convection.REYNOLDS, named, w=velocity, d=bore, **medium)
    sheet.decisions["holder_regime"] = convection.regime(reynolds)
    if sheet.decisions["holder_regime"] == "laminar":
        sheet.warn(
            "laminar-holder",
            f"Течение в выдерживателе ламинарное (Re = {reynolds}): среда у оси трубы проходит его вдвое быстрее "
            "расчётного времени. Уменьшите `input.holder_outside` или удвойте `input.holding_time`.",
        )
    holder = Holder(pipe_of(given.holder_outside.mm, given.holder_wall.mm), section.mm, count.count)
    sheet.record("holder_rows", constant("n_р.выд", "число рядов труб", holder.rows))
    sheet.record("holder_pitch", constant("t_выд", "шаг труб выдерживателя", holder.pitch, "mm"))
    return holder
