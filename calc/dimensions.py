"""Checking that a formula, fed in the units it takes, gives exactly the unit it claims."""

import math
from collections.abc import Mapping
from typing import Any

from zapiska.calc.expression import Expr, function_name
from zapiska.calc.units import registry


class DimensionError(ValueError):
    """A formula's units do not agree, in kind or in size (kW against W)."""


def check_units(expr: Expr, takes: Mapping[str, str], gives: str) -> None:
    _same(_unit_of(expr, takes), _one(gives), "the result")


def _one(unit: str) -> Any:
    return registry().Quantity(1.0, "K" if unit == "degC" else "" if unit == "rad" else unit)


def _same(found: Any, wanted: Any, where: object) -> Any:
    ratio = (found / wanted).to_base_units()
    if any(abs(power) > 1e-9 for power in ratio.dimensionality.values()) or not math.isclose(ratio.magnitude, 1):
        raise DimensionError(f"{where}: {found.units} where {wanted.units} is needed")
    return wanted


def _unit_of(expr: Expr, takes: Mapping[str, str]) -> Any:
    if expr.is_Atom:
        return _one(takes[expr.name] if expr.is_Symbol else "")
    first, *rest = parts = [_unit_of(argument, takes) for argument in expr.args]
    name = function_name(expr)
    if expr.is_Mul:
        return math.prod(parts)
    if expr.is_Add or name in ("abs", "min", "max", "ceil", "floor"):
        for part in (part for part, argument in zip(rest, expr.args[1:], strict=True) if argument != 0):
            _same(part, first, expr)  # a plain zero suits any unit
        return first
    if expr.is_Pow and not expr.exp.free_symbols:
        return first ** float(expr.exp)
    for part in parts:
        _same(part, _one("deg" if name == "radians" else ""), expr)
    return _one("")
