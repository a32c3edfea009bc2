"""Solving a formula for one of its variables as a person would, by undoing the operations round it one by one.

sympy.solve gives the same function, but multiplied out and reordered, with 0.7 turned into a tenth root.
"""

import sympy

from zapiska.calc.expression import Expr, add, call, divide, factors, function_name, multiply, negated, negative, power

_INVERSES = {"exp": "log", "log": "exp", "sin": "asin", "cos": "acos", "tan": "atan"}


def isolate(expr: Expr, unknown: Expr, result: Expr) -> Expr:
    """The unknown, given that `expr` equals `result`. It must occur exactly once; a root is the positive one."""
    if expr == unknown:
        return result
    holders = [argument for argument in expr.args if argument.has(unknown)]
    if len(holders) != 1:
        raise ValueError(f"{unknown} does not occur exactly once: solve for it numerically")
    inner, equal = _undo(expr, holders[0], unknown, result)
    return isolate(inner, unknown, equal)


def _undo(expr: Expr, holder: Expr, unknown: Expr, result: Expr) -> tuple[Expr, Expr]:
    if name := function_name(expr):
        return holder, power(sympy.Integer(10), result) if name == "log10" else call(_INVERSES[name], result)
    if (positive := negated(expr)) is not None:
        return positive, negative(result)
    other = next(argument for argument in expr.args if argument is not holder)
    if expr.is_Add:
        if negated(holder) is not None:
            return negated(holder), add(other, negative(result))
        return holder, add(result, negative(other) if negated(other) is None else negated(other))
    if expr.is_Mul:
        above, below = factors(expr)
        if not below:
            over, under = factors(result)
            return holder, divide(over[0], multiply(other, under[0])) if over and under else divide(result, other)
        if below[0].has(unknown):
            return below[0], divide(above[0], result)
        return holder, multiply(below[0], result) if below[0].is_Number else multiply(result, below[0])
    if holder is expr.exp:
        return holder, divide(call("log", result), call("log", other))
    if other in (2, 3):
        return holder, call("sqrt" if other == 2 else "cbrt", result)
    return holder, power(result, 1 / other if other.is_Rational and other.p == 1 else divide(sympy.S.One, other))
