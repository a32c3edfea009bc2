"""A sum of as many terms as a design happens to have."""

from collections.abc import Sequence
from functools import cache

from zapiska.calc.formula import Formula
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.worksheet import Worksheet


@cache  # the note recognises a formula used again by its identity
def _sum_of(count: int, gives: Quantity) -> Formula:
    names = [f"a{index}" for index in range(count)]
    return Formula(" + ".join(names), gives, dict.fromkeys(names, gives.unit))


def total(sheet: Worksheet, key: str, gives: Quantity, terms: Sequence[Value]) -> Value:
    """A step of the note if there are two terms or more; otherwise only a value."""
    if len(terms) < 2:
        return sheet.record(key, Value(gives, sum(term.to(gives.unit) for term in terms)))
    return sheet.compute(key, _sum_of(len(terms), gives), **{f"a{index}": term for index, term in enumerate(terms)})
