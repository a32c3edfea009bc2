"""Sympy expressions that keep the author's order and brackets.

Every node is built unevaluated and binary, as Python parses it. A difference is a sum with a negation, a negation is
a product with -1, and a quotient is a product with a power of -1; `terms`, `negated` and `factors` read them back.
"""

import ast
import math
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

import sympy

Expr: TypeAlias = Any  # sympy ships no types

_NATIVE = {
    **{name: getattr(sympy, name) for name in ("exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "floor")},
    "gamma": sympy.gamma,
    "abs": sympy.Abs,
    "ceil": sympy.ceiling,
}
# sympy's Min and Max would sort their arguments, and it has no log10 or radians of its own.
_FUNCTIONS = _NATIVE | {name: sympy.Function(name) for name in ("log10", "radians", "min", "max")}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
MATH: dict[str, Any] = {**vars(math), "abs": abs, "min": min, "max": max}


def negative(expr: Expr) -> Expr:
    return sympy.Mul(sympy.S.NegativeOne, expr, evaluate=False)


def add(left: Expr, right: Expr) -> Expr:
    return sympy.Add(left, right, evaluate=False)


def multiply(left: Expr, right: Expr) -> Expr:
    if (positive := negated(left)) is not None:  # -a*b reads as -(a*b)
        return negative(multiply(positive, right))
    return sympy.Mul(left, right, evaluate=False)


def power(base: Expr, exponent: Expr) -> Expr:
    return sympy.Pow(base, exponent, evaluate=False)


def divide(left: Expr, right: Expr) -> Expr:
    return multiply(left, power(right, sympy.S.NegativeOne))


def call(name: str, *arguments: Expr) -> Expr:
    if name in ("sqrt", "cbrt"):
        return power(arguments[0], sympy.Rational(1, 2 if name == "sqrt" else 3))
    return _FUNCTIONS[name](*arguments, evaluate=False)


_OPERATORS: dict[type, Callable[[Expr, Expr], Expr]] = {
    ast.Add: add,
    ast.Sub: lambda left, right: add(left, negative(right)),
    ast.Mult: multiply,
    ast.Div: divide,
    ast.Pow: power,
}


def parse(text: str) -> Expr:
    return _build(ast.parse(text, mode="eval").body)


def _build(node: ast.expr) -> Expr:
    match node:
        case ast.Constant(value=int(number)):
            return sympy.Integer(number)
        case ast.Constant(value=float(number)):
            return sympy.Float(number, 17)
        case ast.Name(id=name):
            return sympy.pi if name == "pi" else sympy.Symbol(name)
        case ast.UnaryOp(op=ast.USub()):
            return negative(_build(node.operand))
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return _OPERATORS[type(node.op)](_build(node.left), _build(node.right))
        case ast.Call(func=ast.Name(id=name)) if name in (*_FUNCTIONS, "sqrt", "cbrt"):
            return call(name, *map(_build, node.args))
    raise ValueError(f"a formula cannot contain {ast.unparse(node)!r}")


def function_name(expr: Expr) -> str | None:
    return _NAMES.get(expr.func)


def negated(expr: Expr) -> Expr | None:
    """The x of -x, or None if the expression is no negation."""
    if expr.is_Mul and expr.args[0] is sympy.S.NegativeOne:
        return sympy.Mul(*expr.args[1:], evaluate=False)
    return None


def terms(expr: Expr) -> list[Expr]:
    """The terms of a sum, left to right. A sum that the author bracketed on the right stays one term."""
    return [*terms(expr.args[0]), *expr.args[1:]] if expr.is_Add else [expr]


def factors(expr: Expr) -> tuple[list[Expr], list[Expr]]:
    """The factors above and below the fraction bar of a product."""
    parts = expr.args if expr.is_Mul else (expr,)
    below = [part for part in parts if part.is_Pow and part.exp is sympy.S.NegativeOne]
    return [part for part in parts if part not in below], [part.base for part in below]


def variables(expr: Expr) -> list[str]:
    """In order of first appearance."""
    if expr.is_Symbol:
        return [expr.name]
    return list(dict.fromkeys(name for argument in expr.args for name in variables(argument)))


def python(expr: Expr, numbers: Mapping[str, str]) -> str:
    """The expression in Python's `math` syntax, with these numbers in place of its variables."""

    def operand(part: Expr) -> str:
        text = python(part, numbers)
        plain = (part.is_Atom and not any(sign in text for sign in "-/")) or function_name(part)
        return text if plain or (part.is_Pow and part.exp is sympy.S.Half) else f"({text})"

    if expr.is_Symbol:
        return numbers[expr.name]
    if expr.is_Atom:
        return repr(float(expr)) if expr.is_Float else str(expr)
    if name := function_name(expr):
        return f"{name}({', '.join(python(argument, numbers) for argument in expr.args)})"
    if expr.is_Add:
        first, *rest = terms(expr)
        signed = (f"+{operand(term)}" if negated(term) is None else f"-{operand(negated(term))}" for term in rest)
        return python(first, numbers) + "".join(signed)
    if (positive := negated(expr)) is not None:
        return f"-{operand(positive)}"
    above, below = factors(expr)
    if expr.is_Mul or below:
        return "/".join(["*".join(map(operand, above)) or "1", *map(operand, below)])
    if expr.exp is sympy.S.Half:
        return f"sqrt({python(expr.base, numbers)})"
    return f"{operand(expr.base)}**{operand(expr.exp)}"


def evaluator(expr: Expr) -> Callable[[Mapping[str, float]], float]:
    """A fast numeric form. A sum that cancels to rounding noise, such as 0.3 - 3*0.1, gives exactly zero."""
    names = variables(expr)
    function = sympy.lambdify([*map(sympy.Symbol, names)], terms(expr), [MATH, "math"], docstring_limit=0)

    def evaluate(numbers: Mapping[str, float]) -> float:
        parts = function(*(numbers[name] for name in names))
        total = math.fsum(parts)  # refuses a complex number
        if not math.isfinite(total):
            raise OverflowError(total)
        return 0.0 if abs(total) < 1e-13 * max(map(abs, parts)) else total

    return evaluate
