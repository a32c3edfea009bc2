"""Implicit equations, solved on the same formulas that the note prints."""

from collections.abc import Callable
from itertools import takewhile

from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Range, Value, range_text
from zapiska.calc.worksheet import Cell, Worksheet

Balance = Callable[[Worksheet, Value], tuple[Value, Value]]
_MOST_ROWS = 8


def solve(sheet: Worksheet, key: str, unknown: Quantity, bracket: Range, balance: Balance) -> Value:
    """Find the unknown at which the two values that `balance` returns are equal.

    The converged pass goes on the worksheet, and the trials that led to it into the table `key`.
    """
    from scipy.optimize import brentq

    trials: list[tuple[Value, Value, Value]] = []

    def residual(number: float) -> float:
        guess = Value(unknown, number)
        left, right = balance(Worksheet(), guess)
        trials.append((guess, left, right))
        return left.si - right.si

    span = range_text(bracket, unknown.unit)
    failure = DesignError(
        say(
            f"the equation for {key} has no solution between {bracket[0]:g} and {bracket[1]:g} {unknown.unit}",
            f"уравнение для величины «{unknown.name}» не имеет решения в пределах {span}",
        )
    )
    try:
        root = brentq(residual, *bracket, xtol=1e-12 * (bracket[1] - bracket[0]), rtol=1e-10)
    except (ValueError, RuntimeError) as error:
        raise failure from error
    found = sheet.record(key, Value(unknown, root))
    left, right = balance(sheet, found)
    if abs(left.si - right.si) > 1e-4 * max(abs(left.si), abs(right.si), 1e-6):  # a jump, not a root
        raise failure
    rough = [*takewhile(lambda trial: trial[0].printed != found.printed, trials)]  # later ones would print alike
    rows: list[list[Cell]] = [[str(number), *trial] for number, trial in enumerate(rough[: _MOST_ROWS - 1], 1)]
    rows.append([str(len(rough) + 1), found, left, right])
    sheet.tabulate(key, rows, ["Приближение", unknown, left.quantity, right.quantity])
    return found
