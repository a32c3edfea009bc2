"""One use of a formula, and the rounded numbers that let a calculator repeat it."""

import math
import operator
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from zapiska.calc import expression
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import Value
from zapiska.calc.rounding import DIGITS, Printed, exactly, rounded

_TOLERANCE = 0.002  # well inside the 0.5 % that is promised
_MOST_DIGITS = 15
_RELATIONS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge}


def inputs(formula: Formula, operands: Mapping[str, Value]) -> dict[str, float]:
    numbers = {name: operands[name].to(unit) for name, unit in formula.takes.items()}
    return numbers | {name: number for name, (number, _) in formula.constants.items()}


@dataclass(frozen=True)
class Step:
    formula: Formula
    operands: Mapping[str, Value]
    result: Value

    @cached_property
    def numbers(self) -> dict[str, Printed]:
        """What is substituted: four figures, and more for just those operands that the result depends on too finely."""
        full = inputs(self.formula, self.operands)
        shown = {
            name: exactly(number) if name not in self.operands or self.operands[name].exact else rounded(number)
            for name, number in full.items()
        }
        for digits in range(DIGITS + 1, _MOST_DIGITS + 1):
            if self._miss({name: float(number) for name, number in shown.items()}) <= _TOLERANCE:
                break
            for name, number in full.items():
                if self._miss(full | {name: float(shown[name])}) > _TOLERANCE / (2 * len(full)):
                    shown[name] = rounded(number, digits)
        return shown

    def _miss(self, numbers: Mapping[str, float]) -> float:
        try:
            found = self.formula.evaluate(numbers)
        except (ArithmeticError, ValueError, TypeError):  # rounding made a divisor zero
            return math.inf
        wanted = self.result.number
        return abs(found - wanted) / abs(wanted) if wanted else math.inf if found else 0.0

    @property
    def substituted(self) -> str:
        return expression.python(self.formula.expr, {name: number.python for name, number in self.numbers.items()})


@dataclass(frozen=True)
class Check:
    """A condition of the design, such as F_г ≥ F."""

    left: Value
    relation: str
    right: Value

    @property
    def holds(self) -> bool:
        left, right = self.left.si, self.right.si
        return bool(_RELATIONS[self.relation](right if math.isclose(left, right) else left, right))

    @property
    def found_relation(self) -> str:
        """The sign that is true of the numbers."""
        return self.relation if self.holds else {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}[self.relation]

    @property
    def sides(self) -> tuple[Printed, Printed]:
        """Both numbers in the left one's unit, with enough figures to tell them apart."""
        left, right = self.left, self.right.shown_in(self.left.quantity.unit)
        shown = left.printed, right.printed
        for digits in range(DIGITS + 1, _MOST_DIGITS):
            if shown[0] != shown[1] or math.isclose(left.number, right.number):
                break
            shown = rounded(left.number, digits), rounded(right.number, digits)
        return shown
