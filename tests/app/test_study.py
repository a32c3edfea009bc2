import math

import pytest

import zapiska
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.study import Study

from inspection import inspect_note, paragraphs
from support import solution_of

DIAMETERS = {"study.vary": "choose.vessel_diameter", "study.from": "3 м", "study.to": 4, "study.points": 5}
HEIGHT = DIAMETERS | {"study.result": "working_height"}


@pytest.mark.parametrize(
    ("function", "trend", "form", "exponent"),
    [
        (lambda x: 5 - 2 * x, "falling", "linear", None),
        (lambda x: 3 / math.sqrt(x), "falling", "power", -0.5),
        (lambda x: math.log(x), "rising", "slowing", None),
        (lambda x: math.exp(x), "rising", "quickening", None),
        (lambda x: x // 3, "rising", "stepped", None),
    ],
)
def test_a_monotonic_curve_is_told_by_its_form(function, trend, form, exponent):
    study = curve(function)
    assert (study.trend, study.form, study.exponent) == (trend, form, exponent)


@pytest.mark.parametrize(
    ("function", "trend"),
    [(lambda x: 7, "constant"), (lambda x: x * (9 - x), "peak"), (lambda x: x + 9 / x, "trough"), (math.sin, "uneven")],
)
def test_other_curves(function, trend):
    assert curve(function).trend == trend


def curve(function):
    quantity = Quantity("x", "величина")
    return Study("input.x", "y", [(Value(quantity, x), Value(quantity, function(x))) for x in range(1, 10)], None)


def test_the_method_is_run_at_each_point_and_the_note_says_what_came_out():
    """At one volume, the height goes as the inverse square of the diameter."""
    solution = solution_of("bubble-fermenter", HEIGHT)
    inspect_note(solution)
    assert "близка к степенной с показателем −2" in paragraphs(solution.text.blocks)
    points = zapiska.calculate("bubble-fermenter", settings=HEIGHT)["study"]["points"]
    assert [point["input"]["value"] for point in points] == [3, 3.25, 3.5, 3.75, 4]
    assert points[0]["result"]["value"] / points[-1]["result"]["value"] == pytest.approx(16 / 9)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        (DIAMETERS, "study.result: is required"),
        (HEIGHT | {"study.result": "working_hight"}, "working_height"),
        (HEIGHT | {"study.vary": "choose.cooler"}, "key of a number"),
        (HEIGHT | {"study.from": "3 кг"}, "study.from"),
        (HEIGHT | {"study.to": 3}, "must differ"),
        (HEIGHT | {"study.points": 1000}, "from 2 to 41"),
    ],
)
def test_a_bad_study_is_named(settings, words):
    with pytest.raises(zapiska.InputError, match=words):
        zapiska.calculate("bubble-fermenter", settings=settings)
