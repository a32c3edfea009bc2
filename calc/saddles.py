"""A saddle under a horizontal vessel, by proportion. Sizes are in millimetres."""

import math
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.rounding import round_up


@dataclass(frozen=True)
class Saddle:
    """It wraps 120° of a shell `shell` across. `height` is from the floor to the axis, and `width` along the axis."""

    shell: float
    height: float
    length: float
    width: float
    plate: float
    bolt_span: float
    hole: float

    @property
    def mass(self) -> float:
        web = self.length * (self.height - 0.42 * self.shell)
        ribs = 3 * self.width * (self.height - 0.35 * self.shell)
        return mass.plate(web + ribs + self.width * (self.length + math.pi * self.shell / 3), self.plate)


def saddle_for(shell: float, clearance: float = 200) -> Saddle:
    """`clearance` is the least room between the shell and the floor."""
    length = round_up(0.87 * shell + 20, 10)
    return Saddle(
        shell=shell,
        height=round_up(shell / 2 + clearance, 10),
        length=length,
        width=round_up(80 + 0.12 * shell, 20),
        plate=round_up(5 + shell / 160, 2),
        bolt_span=round_up(0.6 * length, 10),
        hole=19 if shell < 500 else 24 if shell < 1100 else 28,
    )
