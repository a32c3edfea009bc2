"""Where the tubes stand in a tube sheet: at the corners of equilateral triangles. Sizes are in millimetres.

Rows run along x, and the partitions between passes lie along the rows.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise

import numpy as np
from numpy.typing import NDArray

from zapiska.calc.messages import DesignError, say
from zapiska.calc.pipes import Pipe

Points = NDArray[np.float64]
ROD = 12  # a tie rod's diameter
_EDGE = 4  # the least gap between a tube and a wall
_LANE = 12  # between two tubes that have a partition between them
_FLATTENING = 1.05  # spare places are left at the top and bottom, under the nozzles


def _lattice(pitch: float, heights: list[float], radius: float, hole: float = 0, odd: int = 0) -> Points:
    """The places of these rows that lie between two radii; every other row is shifted by half a pitch."""
    reach = math.ceil(radius / pitch) + 1
    x = (np.arange(-reach, reach + 1)[None, :] + (np.arange(len(heights))[:, None] + odd) % 2 / 2) * pitch
    y = np.broadcast_to(np.array(heights)[:, None], x.shape)
    distance = np.hypot(x, y)
    kept = (distance <= radius) & (distance >= hole)
    return np.column_stack([x[kept], y[kept]])


def _whole(pitch: float, radius: float, hole: float = 0) -> Points:
    step = pitch * math.sqrt(3) / 2
    rows = max(0, math.floor(radius / step))
    return _lattice(pitch, [step * row for row in range(-rows, rows + 1)], radius, hole, rows)


def _margin(tube: Pipe) -> float:
    return tube.outside / 2 + _EDGE


def _hole_radius(tube: Pipe, hole: float) -> float:
    return hole / 2 + _margin(tube) if hole else 0


def capacity(diameter: float, tube: Pipe, pitch: float, hole: float = 0) -> int:
    """How many tubes of one pass fit a shell of this bore, round a central pipe `hole` across."""
    return len(_whole(pitch, diameter / 2 - _margin(tube), _hole_radius(tube, hole)))


def least_diameter(count: int, tube: Pipe, pitch: float, hole: float = 0) -> float:
    """The smallest bore that holds this many tubes of one pass."""
    inner = _hole_radius(tube, hole)
    places = _whole(pitch, math.sqrt(0.28 * count * pitch**2 + inner**2) + 3 * pitch, inner)
    return 2 * (float(np.sort(np.hypot(*places.T))[count - 1]) + _margin(tube)) + 1e-6


def _nearest(places: Points, count: int, flattening: float) -> Points:
    """Equally distant places are taken in opposite pairs, which keeps the field balanced."""
    x, y = places.T
    return places[np.lexsort((x, np.sign(x * y), np.abs(y), np.hypot(x, flattening * y).round(3)))[:count]]


@dataclass(frozen=True)
class TubeField:
    """Exactly `count` tubes in a shell whose bore is `diameter`. `passes` is 1 or even; `hole` is a central pipe's."""

    diameter: float
    tube: Pipe
    pitch: float
    count: int
    passes: int = 1
    hole: float = 0

    def _halves(self, splits: tuple[int, ...], radius: float) -> tuple[Points, list[float]]:
        """The places, and the partitions' heights, with a partition before each of these rows of either half."""
        step, lane = self.pitch * math.sqrt(3) / 2, max(self.tube.outside + _LANE, self.pitch)
        heights = [
            lane / 2 + row * step + (lane - step) * sum(row >= split for split in splits)
            for row in range(math.ceil(self.diameter / 2 / step))
        ]
        upper, lanes = _lattice(self.pitch, heights, radius), [heights[split] - lane / 2 for split in splits]
        return np.vstack([upper, upper * (1, -1)]), sorted([0.0, *lanes, *(-y for y in lanes)])

    @cached_property
    def _splits(self) -> tuple[int, ...]:
        """Those that hold all the tubes and share them most evenly between the passes."""

        def fault(splits: tuple[int, ...]) -> tuple[int, int]:
            places, lanes = self._halves(splits, self.diameter / 2 - _margin(self.tube))
            taken = _nearest(places, self.count, _FLATTENING)
            shares = np.bincount(np.searchsorted(lanes, taken[:, 1]), minlength=self.passes)
            return self.count - len(taken), int(np.ptp(shares))

        rows = math.floor(0.4 * self.diameter / self.pitch)
        return min(combinations(range(1, rows + 1), self.passes // 2 - 1), key=fault, default=())

    def _places(self, radius: float) -> Points:
        if self.passes == 1:
            return _whole(self.pitch, radius, _hole_radius(self.tube, self.hole))
        return self._halves(self._splits, radius)[0]

    @property
    def room(self) -> int:
        """The most tubes that this shell and these passes could hold."""
        return len(self._places(self.diameter / 2 - _margin(self.tube)))

    @cached_property
    def centres(self) -> list[tuple[float, float]]:
        """Raises DesignError if the tubes do not fit."""
        places = self._places(self.diameter / 2 - _margin(self.tube))
        if len(places) < self.count:
            raise DesignError(
                say(
                    f"a shell of {self.diameter:g} mm holds {len(places)} tubes, and {self.count} are needed",
                    f"в кожухе диаметром {self.diameter:g} мм помещается труб: {len(places)}, а нужно {self.count}",
                )
            )
        return [(x, y) for x, y in _nearest(places, self.count, 1 if self.hole else _FLATTENING).tolist()]

    @cached_property
    def partitions(self) -> list[float]:
        """Their heights, from the lowest."""
        return [] if self.passes == 1 else self._halves(self._splits, 0)[1]

    @cached_property
    def rows(self) -> list[float]:
        return sorted({y for _, y in self.centres})

    @property
    def per_pass(self) -> list[int]:
        edges = [-math.inf, *self.partitions, math.inf]
        return [sum(low < y < high for _, y in self.centres) for low, high in pairwise(edges)]

    @cached_property
    def outer_diameter(self) -> float:
        """Of the circle round all the tubes."""
        return 2 * max(math.hypot(*centre) for centre in self.centres) + self.tube.outside

    @cached_property
    def rods(self) -> list[tuple[float, float]]:
        """Up to four places without a tube, near the diagonals, for the rods that tie the baffles."""
        taken = {(round(x), round(y)) for x, y in self.centres}
        places = self._places(self.diameter / 2 - ROD / 2 - 1).tolist()
        free = [(x, y) for x, y in places if (round(x), round(y)) not in taken]
        aim = 0.35 * self.outer_diameter
        corners = [(aim * across, aim * up) for across in (1, -1) for up in (1, -1)]
        return sorted({min(free, key=lambda place: math.dist(place, corner)) for corner in corners}) if free else []
