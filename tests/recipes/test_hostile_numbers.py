"""Any numbers give a design with finite, positive sizes, or a refusal with its reason, within seconds.

With ZAPISKA_SWEEP set, there are ten times the trials, and every tenth is also drawn.
"""

import math
import os
import random
import time

import pytest

from zapiska import DesignError, InputError, reports
from zapiska.calc.inputs import Number, Option
from zapiska.drawings.layout import arrange
from zapiska.registry import find_recipe, recipe_names, variants_of

from support import solution_of

SWEEP = bool(os.environ.get("ZAPISKA_SWEEP"))
TRIALS = 150 if SWEEP else 15
SECONDS = 10  # of processor time
SIZES = ("_diameter", "_length", "_thickness", "_area", "_width", "_volume")


def hostile(spec, dice):
    if isinstance(spec, Option):
        return dice.choice([*spec.options])
    low, high = spec.accepted
    high = min(high, 1e15)
    spread = math.exp(dice.uniform(math.log(low), math.log(high))) if low > 0 else dice.uniform(low, high)
    number = dice.choices([spread, low, high, dice.choice([0, -1, 10 * high])], [12, 3, 3, 1])[0]
    return round(number) if spec.whole else float(f"{number:.4g}")


def trials(name):
    recipe, dice = find_recipe(name), random.Random(name)
    specs = {
        f"{table}.{key}": spec
        for table, model in (("input", recipe.inputs), ("choose", recipe.choices))
        for key in model.model_fields
        if isinstance(spec := model.spec(key), Number | Option)
    }
    for _ in range(TRIALS):
        keys = dice.sample([*specs], dice.randint(1, 4))
        yield dice.choice([*variants_of(recipe)] or [None]), {key: hostile(specs[key], dice) for key in keys}


def attempt(name, variant, settings, drawn):
    """Whether there is a design."""
    started = time.process_time()
    try:
        solution = solution_of(name, settings | {"study.points": 0}, variant)
        reports.results_json(solution)  # refuses a number that is not finite
        assert time.process_time() - started < SECONDS
        sizes = {key: value.si for key, value in solution.sheet.values.items() if key.endswith(SIZES)}
        assert {key: size for key, size in sizes.items() if size < 0} == {}
        product = solution.recipe.product(solution.design)
        assert product.mass > 0
        assert [part for part in product.parts if part.mass < 0 or part.count < 1] == []
        if drawn:
            drawings = solution.recipe.drawings(solution.design)
            for drawing in filter(None, (drawings.arrangement, drawings.assembly)):
                arrange(drawing())
            assert time.process_time() - started < 2 * SECONDS
    except (InputError, DesignError) as refusal:
        assert len(str(refusal)) > 20
        return False
    return True


@pytest.mark.parametrize("name", recipe_names())
def test_any_numbers_give_a_design_or_a_reason(name):
    faults, designs = [], 0
    for index, (variant, settings) in enumerate(trials(name)):
        try:
            designs += attempt(name, variant, settings, SWEEP and index % 10 == 0)
        except Exception as error:
            faults.append(f"variant {variant}, {settings}: {error!r}"[:400])
    assert not faults, "\n".join(faults)
    assert designs
