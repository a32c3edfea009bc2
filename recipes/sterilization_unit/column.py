"""The heater column as it is built round its perforated element, by proportion. Sizes are in millimetres."""

from dataclasses import dataclass, replace

from zapiska.calc import mass, parts
from zapiska.calc.lugs import Lugs, lugs_for
from zapiska.calc.parts import DETAILS, GASKET, UNITS, Part
from zapiska.calc.pipes import Pipe, nominal_pipe, pipe_for
from zapiska.calc.rounding import round_up
from zapiska.calc.steelwork import Stand, stand_for
from zapiska.recipes.double_pipe.battery import neck
from zapiska.recipes.sterilization_unit.heater import Perforation

SEAT = 8  # the depth of the recess in a cover that takes the element's end and its sealing ring
SEAL = 3
_STEAM_GAP = 45  # round the element, for the steam to reach its far side


@dataclass(frozen=True)
class Column:
    """The medium rises through the element, which two covers clamp in a shell filled with steam."""

    holes: Perforation
    steam: Pipe
    line: Pipe

    @property
    def shell(self) -> Pipe:
        bore = max(self.holes.element.outside + 2 * _STEAM_GAP, 1.2 * self.steam.outside)
        return pipe_for(bore).rated(self.steam.rating)

    @property
    def small(self) -> Pipe:
        """Of the nozzles for the drain and the gauge."""
        return nominal_pipe(25).rated(self.steam.rating)

    @property
    def height(self) -> float:
        """Between the faces of the shell's flanges."""
        return round_up(max(self.holes.length, self.steam.flange.outside) + 2 * neck(self.shell), 10)

    @property
    def element_length(self) -> float:
        return self.height + 2 * (GASKET + SEAT - SEAL)

    @property
    def plate(self) -> float:
        """The thickness of a cover."""
        return self.shell.flange.thickness + SEAT - 2

    @property
    def cone(self) -> float:
        return round_up(max(60, 1.5 * abs(self.holes.element.bore - self.line.bore)), 10)

    @property
    def cover(self) -> float:
        """From the face of the shell's flange to that of the medium's nozzle."""
        return round_up(GASKET + self.plate + self.cone + neck(self.line), 5)

    @property
    def reach(self) -> float:
        """From the axis to the face of a side nozzle."""
        return round_up(self.shell.flange.outside / 2 + neck(self.steam), 10)

    @property
    def lugs(self) -> Lugs:
        """Two, at the front and the back, that stand out beyond the flanges."""
        lugs, rim = lugs_for(self.shell.outside, 100, 0.3 * self.height), self.shell.flange.outside
        reach = round_up((rim - self.shell.outside) / 2 + 90, 10)
        return replace(lugs, count=2, reach=reach, bolt_circle=round_up(rim + 100, 10))

    @property
    def bottom(self) -> float:
        """The shell's lower face above the floor."""
        return round_up(self.cover + 600, 50)

    @property
    def stand(self) -> Stand:
        span = self.lugs.bolt_circle
        return stand_for(2 * self.reach + 200, span, self.bottom + round_up(0.2 * self.height, 10), 100)

    def parts(self) -> list[Part]:
        shell, element, line = self.shell, self.holes.element, self.line
        stubs = [mass.tube(p, self.reach - shell.outside / 2) + mass.flange(p) for p in (self.steam, self.small)]
        cover = (
            mass.ring(shell.flange.outside, element.bore, self.plate) + mass.tube(line, self.cover) + mass.flange(line)
        )
        bolts = parts.bolts("cover", shell, shell.flange.thickness + GASKET + self.plate)
        return parts.in_order(
            [
                Part("cover", UNITS, "Крышка с патрубком", cover, 2),
                Part("steam", UNITS, f"Штуцер DN {self.steam.nominal}", stubs[0]),
                Part("small", UNITS, "Штуцер вспомогательный DN 25", stubs[1], 2),
                Part("lug", UNITS, "Лапа", self.lugs.mass, 2),
                Part("shell", DETAILS, f"Обечайка {shell}", mass.tube(shell, self.height)),
                Part("flange", DETAILS, f"Фланец DN {shell.nominal}", mass.flange(shell), 2),
                Part("element", DETAILS, f"Элемент греющий {element}", mass.tube(element, self.element_length)),
                Part("seal", DETAILS, "Кольцо уплотнительное", mass.ring(element.outside, element.bore, SEAL) / 4, 2),
                parts.gasket("cover", shell, 2),
                replace(bolts, count=2 * bolts.count),
                parts.nuts("cover", shell, 2),
            ]
        )

    @property
    def mass(self) -> float:
        return sum(part.mass * part.count for part in self.parts())
