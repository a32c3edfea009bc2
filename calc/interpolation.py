"""Reading between the rows of a table."""

from bisect import bisect_left
from collections.abc import Sequence

from zapiska.calc.quantity import within


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linearly, for rising `xs`. Raises ValueError outside them: the caller knows what to tell the user."""
    if not within(x, (xs[0], xs[-1])):
        raise ValueError(f"{x:g} is outside {xs[0]:g}…{xs[-1]:g}")
    return extend(x, xs, ys)


def extend(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """The same, but beyond the table its nearest segment is carried on."""
    right = min(max(bisect_left(xs, x), 1), len(xs) - 1)
    share = (x - xs[right - 1]) / (xs[right] - xs[right - 1])
    return ys[right - 1] + share * (ys[right] - ys[right - 1])
