"""An upright vessel on a skirt, with a manhole and a drain, as it is built. Sizes are in millimetres."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from zapiska.calc import mass, parts
from zapiska.calc.formula import Formula
from zapiska.calc.nozzles import Nozzle
from zapiska.calc.parts import DETAILS, UNITS, Part
from zapiska.calc.pipes import Pipe
from zapiska.calc.quantity import Quantity
from zapiska.calc.supports import Skirt

GAUGE_PRESSURE = Formula(
    "P - P0", gives=Quantity("p_изб", "избыточное давление над жидкостью", "Pa"), takes={"P": "Pa", "P0": "Pa"}
)


@dataclass(frozen=True)
class Vessel:
    """Heights are above the shell's lower edge; `level` is the liquid's. The nozzles include "manhole" and "drain"."""

    diameter: float
    wall: float
    height: float
    level: float
    skirt: Skirt
    nozzles: Mapping[str, Nozzle]
    steel: str

    def reach(self, pipe: Pipe) -> float:
        """From the axis to the face of a side nozzle."""
        return self.diameter / 2 + self.wall + parts.stub_length(pipe)

    def fittings(self) -> list[Part]:
        """The skirt, the drain through it, and the manholes with their covers and fasteners."""
        drain, neck, count = self.nozzles["drain"].pipe, self.nozzles["manhole"].pipe, self.nozzles["manhole"].count
        elbow = mass.tube(drain, self.reach(drain) + 2 * drain.outside) + mass.flange(drain)
        bolts = parts.bolts("manhole", neck, 2 * neck.flange.thickness + parts.GASKET)
        return [
            Part("support", UNITS, "Опора", self.skirt.mass),
            Part("manhole", UNITS, "Горловина люка", parts.nozzle_mass(neck), count),
            Part("drain", UNITS, f"Труба сливная DN {drain.nominal}", elbow),
            Part("manhole-cover", DETAILS, "Крышка люка", mass.cover(neck), count),
            parts.gasket("manhole", neck, count),
            replace(bolts, count=bolts.count * count),
            parts.nuts("manhole", neck, count),
        ]
