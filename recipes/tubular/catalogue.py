"""Standard exchangers with fixed tube sheets, by ГОСТ 15118 and 15120.

In catalogue.csv a numbered column is a tube length in metres and holds the surface, on the tubes' outside diameter.
The last three are flow areas. All areas are in square metres.
"""

import csv
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from zapiska.calc.pipes import Pipe

TUBES = {20: Pipe(15, 20, 2), 25: Pipe(20, 25, 2)}
PITCHES = {20: 26, 25: 32}
DIAMETERS = (159, 273, 325, 400, 600, 800, 1000, 1200)
LENGTHS = (1, 1.5, 2, 3, 4, 6, 9)


@dataclass(frozen=True)
class Bundle:
    """A row of the catalogue, in millimetres and square metres."""

    diameter: float
    tube: Pipe
    passes: int
    count: int
    window_area: float
    between_area: float
    pass_area: float

    @property
    def pitch(self) -> float:
        return PITCHES[round(self.tube.outside)]

    @property
    def shell_area(self) -> float:
        """The narrowest section of the shell side."""
        return min(self.window_area, self.between_area)


@dataclass(frozen=True)
class Unit:
    bundle: Bundle
    length: float  # mm
    area: float


@cache
def units() -> list[Unit]:
    found = []
    for row in csv.DictReader(files(__package__).joinpath("catalogue.csv").read_text(encoding="utf-8").splitlines()):
        areas = (float(row[name]) for name in ("window", "between", "pass"))
        bundle = Bundle(int(row["shell"]), TUBES[int(row["tube"])], int(row["passes"]), int(row["count"]), *areas)
        found += [Unit(bundle, 1000 * length, float(cell)) for length in LENGTHS if (cell := row[f"{length:g}"])]
    return found
