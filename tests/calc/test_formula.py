import importlib
import pkgutil

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import zapiska.calc
import zapiska.recipes
from zapiska.calc.dimensions import DimensionError
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.solver import solve
from zapiska.calc.worksheet import Worksheet

from support import calculator

X = Quantity("x", "величина")


def step_of(text, **numbers):
    sheet = Worksheet()
    sheet.compute(
        "x", Formula(text, X, dict.fromkeys(numbers, "")), **{name: Value(X, n) for name, n in numbers.items()}
    )
    return sheet.steps["x"]


def every_formula():
    for package in (zapiska.calc, zapiska.recipes):
        for found in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            for name, thing in vars(importlib.import_module(found.name)).items():
                if isinstance(thing, Formula):
                    yield pytest.param(thing, id=f"{found.name}.{name}")


@pytest.mark.parametrize("formula", [*every_formula()])
def test_every_formula_gives_the_unit_it_claims_or_is_declared_empirical_with_its_range_or_source(formula):
    formula.check_dimensions()
    assert not formula.empirical or formula.valid or formula.source


@pytest.mark.parametrize(
    ("text", "takes", "gives"),
    [
        ("a + b", {"a": "m", "b": "s"}, "m"),
        ("a + b", {"a": "kW", "b": "W"}, "kW"),
        ("a * b", {"a": "kg/s", "b": "kJ/kg"}, "W"),
        ("exp(a)", {"a": "m"}, ""),
        ("sqrt(a)", {"a": "m"}, "m"),
    ],
)
def test_units_that_disagree_in_kind_or_size_are_caught(text, takes, gives):
    with pytest.raises(DimensionError):
        Formula(text, Quantity("x", "", gives), takes).check_dimensions()


def test_a_sum_that_cancels_is_zero():
    assert step_of("a - 3 * b", a=0.3, b=0.1).result.number == 0


def test_only_the_operands_of_a_close_difference_get_more_figures():
    step = step_of("(a - b) * c", a=1000.26, b=999.91, c=3.14159265)
    assert step.substituted == "(1000.26-999.91)*3.142"


@pytest.mark.parametrize("text", ["a / (b - b)", "sqrt(-a)", "log(-a)", "(-a)**0.5", "exp(1000 * a * b)"])
def test_a_formula_without_a_value_is_an_error_and_never_zero(text):
    with pytest.raises(DesignError, match="x has no value"):
        step_of(text, a=1.0, b=2.0)


@given(
    st.sampled_from(
        ["(a - b) / c", "a / (b - c)", "log(a / b) * c", "a**1.75 - b * c", "sqrt(a**2 + b) - c", "a - (b - c)"]
    ),
    st.floats(0.001, 1e4),
    st.floats(1e-6, 2),
    st.floats(1e-6, 2),
)
def test_a_calculator_repeats_any_substitution(text, a, first, second):
    b, c = a * (1 + first), a * (1 + first) * (1 + second)
    step = step_of(text, a=a, b=b, c=c)
    assert calculator(step.substituted) == pytest.approx(float(step.result.printed), rel=0.005, abs=0)


@pytest.mark.parametrize(
    "text",
    ["1.5 * x**0.7 * a", "a / (x - b)", "a - b * x**2", "exp(-x / a) + b", "a * log(x / b)", "sqrt(x) / a + b", "a**x"],
)
def test_a_rearranged_formula_undoes_the_original(text):
    numbers = {"x": 1.7, "a": 2.3, "b": 0.4}
    solved = Formula(text, X, dict.fromkeys(numbers, "")).solved_for("x", X)
    assert solved.evaluate(numbers | {"result": float(sympy.sympify(text).subs(numbers))}) == pytest.approx(1.7)


def test_use_outside_the_range_is_a_warning():
    sheet, formula = Worksheet(), Formula("w", X, {"w": "m/s"}, valid={"w": (0, 0.45)}, empirical=True)
    sheet.compute("inside", formula, w=constant("w", "скорость", 45, "cm/s"))
    assert not sheet.warnings
    sheet.compute("outside", formula, w=constant("w", "скорость", 0.9, "m/s"))
    assert [(doubt.code, "0,9" in doubt.message) for doubt in sheet.warnings] == [("out-of-range", True)]


def test_a_choice_outside_its_range_is_a_warning():
    sheet = Worksheet()
    sheet.choose("k", X, 0.9, "по опыту", (0.5, 0.8), "choose.k")
    assert "choose.k" in sheet.warnings[0].message


def test_a_check_shows_the_true_sign_and_tells_close_sides_apart():
    sheet = Worksheet()
    assert not sheet.check("c", Value(X, 2.99996), "≥", constant("", "", 3))
    assert (sheet.checks["c"].found_relation, *map(str, sheet.checks["c"].sides)) == ("<", "2,99996", "3")


def square_against(target, text="x**2"):
    formula = Formula(text, Quantity("y", "квадрат"), {"x": ""})
    return lambda sheet, guess: (sheet.compute("y", formula, x=guess), constant("", "", target))


def test_an_implicit_equation_leaves_its_last_pass_and_its_trials():
    sheet = Worksheet()
    assert solve(sheet, "x", X, (0, 2), square_against(2)).number == pytest.approx(2**0.5)
    assert sheet.steps["y"].substituted == "1.414**2"
    assert sheet.tables["x"].rows[-1][1] == sheet["x"]


@pytest.mark.parametrize("balance", [square_against(-1), square_against(0.5, "floor(x)")])
def test_a_solver_that_fails_is_an_error_and_never_the_first_guess(balance):
    with pytest.raises(DesignError, match="no solution"):
        solve(Worksheet(), "x", X, (0, 2), balance)
