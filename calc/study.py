"""A parameter study: one result against one input, and what can be said of the curve."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from zapiska.calc.quantity import Value, within

_SAME = 1e-4  # of the result: changes smaller than this do not show in four figures
_STRAIGHT = 0.015  # of the whole change


@dataclass(frozen=True)
class Study:
    """`vary` and `result` are keys. A point's result is None where the method gives no design.

    `design` is the project's own point, if it has a value for both. `limit` is the result that bounds this one.
    """

    vary: str
    result: str
    points: Sequence[tuple[Value, Value | None]]
    design: tuple[Value, Value] | None
    limit: "Study | None" = None

    @property
    def found(self) -> list[tuple[Value, Value]]:
        return [(x, y) for x, y in self.points if y is not None]

    @property
    def covers_design(self) -> bool:
        return bool(
            self.design and within(self.design[0].number, (self.points[0][0].number, self.points[-1][0].number))
        )

    @property
    def least(self) -> tuple[Value, Value]:
        return min(self.found, key=lambda point: point[1].number)

    @property
    def greatest(self) -> tuple[Value, Value]:
        return max(self.found, key=lambda point: point[1].number)

    @property
    def _signs(self) -> list[int]:
        numbers = [y.number for _, y in self.found]
        same = _SAME * max(map(abs, numbers))
        return [(after - before > same) - (before - after > same) for before, after in pairwise(numbers)]

    @property
    def trend(self) -> str:
        """One of "constant", "rising", "falling", "peak", "trough" and "uneven"."""
        moves = [sign for sign in self._signs if sign]
        runs = tuple(sign for index, sign in enumerate(moves) if not index or sign != moves[index - 1])
        return {(): "constant", (1,): "rising", (-1,): "falling", (1, -1): "peak", (-1, 1): "trough"}.get(
            runs, "uneven"
        )

    @property
    def form(self) -> str:
        """Of a rising or falling curve: "stepped", "linear", "power", "slowing", "quickening" or, unknown, ""."""
        x, y = ([value.number for value in column] for column in zip(*self.found, strict=True))
        if len(x) < 4:
            return ""
        if 0 in self._signs:
            return "stepped"
        bulge = _bulge(x, y)
        if max(map(abs, bulge)) < _STRAIGHT:
            return "linear"
        if self.exponent is not None:
            return "power"
        return "slowing" if min(bulge) > -_STRAIGHT else "quickening" if max(bulge) < _STRAIGHT else ""

    @property
    def exponent(self) -> float | None:
        """n, if the result goes as the input to the power n. Degrees Celsius have no true zero, and so no power."""
        values = [value for point in self.found for value in point]
        if any(value.number <= 0 or value.quantity.unit == "degC" for value in values):
            return None
        x, y = ([math.log(value.number) for value in values[start::2]] for start in (0, 1))
        if y[0] == y[-1] or max(map(abs, _bulge(x, y))) >= _STRAIGHT:
            return None
        return round((y[-1] - y[0]) / (x[-1] - x[0]), 2)


def _bulge(x: Sequence[float], y: Sequence[float]) -> list[float]:
    """At each point, the share of the whole change in y made so far, less that in x."""
    return [(b - y[0]) / (y[-1] - y[0]) - (a - x[0]) / (x[-1] - x[0]) for a, b in zip(x, y, strict=True)]
