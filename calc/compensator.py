"""A lens compensator on a shell: how many lenses, and their sizes by proportion, in millimetres."""

import math
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import Quantity
from zapiska.calc.rounding import round_up

MOST_LENSES = 4  # more would leave the shell too weak in bending

ELONGATION = Formula(
    "alpha * l * dt",
    gives=Quantity("Δl", "разность температурных удлинений труб и кожуха", "mm"),
    takes={"alpha": "1/K", "l": "mm", "dt": "K"},
)
LENS_COUNT = Formula(
    "ceil(dl / travel)", gives=Quantity("n_л", "число линз компенсатора"), takes={"dl": "mm", "travel": "mm"}
)


@dataclass(frozen=True)
class Compensator:
    """`inside` is the shell's bore, and `width` that of one lens with its neck."""

    inside: float
    outside: float
    wall: float
    width: float
    lenses: int

    @property
    def length(self) -> float:
        return self.width * self.lenses

    @property
    def mass(self) -> float:
        sides = 2 * self.lenses * mass.ring(self.outside, self.inside, self.wall)
        return sides + mass.plate(math.pi * (self.inside + self.outside) * self.length, self.wall)


def compensator_for(diameter: float, lenses: int = 1) -> Compensator:
    height = min(150, round_up(40 + 0.08 * diameter, 5))
    return Compensator(
        diameter, round_up(diameter + 2 * height, 10), 3 + (diameter > 500), round_up(0.9 * height, 10), lenses
    )
