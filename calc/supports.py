"""A skirt under a vertical vessel, by proportion. Sizes are in millimetres."""

import math
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.rounding import round_up


@dataclass(frozen=True)
class Skirt:
    inside: float
    wall: float
    height: float
    ring_inside: float
    ring_outside: float
    ring_thickness: float
    bolt_circle: float
    bolts: int
    hole: float
    opening: float

    @property
    def mass(self) -> float:
        shell = mass.ring(self.inside + 2 * self.wall, self.inside, self.height)
        return shell + mass.ring(self.ring_outside, self.ring_inside, self.ring_thickness)


def skirt_for(diameter: float, wall: float, head_depth: float, drain: float) -> Skirt:
    """Tall enough for the bottom head and for the elbow of a drain of this outside diameter."""
    ledge = round_up(70 + 0.015 * diameter, 10)
    height = round_up(head_depth + 2.5 * drain + 350, 50)
    circle = round_up(diameter + 2 * wall + ledge, 10)
    return Skirt(
        inside=diameter,
        wall=wall,
        height=height,
        ring_inside=diameter - ledge,
        ring_outside=circle + ledge,
        ring_thickness=round_up(14 + 0.004 * diameter, 2),
        bolt_circle=circle,
        bolts=int(round_up(math.pi * circle / 700, 4)),
        hole=28 if diameter <= 2000 else 35 if diameter <= 4000 else 42,
        opening=min(500, round_up(0.6 * (height - head_depth), 50)),
    )
