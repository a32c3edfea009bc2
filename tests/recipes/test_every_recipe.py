"""Every variant is computed and its text is written; a rotating sample is built whole.

ZAPISKA_SWEEP=1 also lays out the sheets of every variant, and ZAPISKA_SWEEP=full builds them all.
"""

import os
import random
import tomllib
from dataclasses import replace
from datetime import date

import pytest

import zapiska
from zapiska.cli import main
from zapiska.registry import find_recipe, recipe_names, variants_of
from zapiska.request import Request
from zapiska.solution import Solution
from zapiska.task import load_task

from inspection import inspect_files, inspect_note, inspect_sheets
from support import ROOT, solution_of

SWEEP = os.environ.get("ZAPISKA_SWEEP")
REFUSED = {("shell-and-tube", 7)}
VARIANTS = [(name, number) for name in recipe_names() for number in variants_of(find_recipe(name))]


@pytest.mark.parametrize(("recipe", "variant"), VARIANTS)
def test_a_variant_is_designed_or_refused(recipe, variant):
    task = load_task(Request(recipe, variant))
    if (recipe, variant) in REFUSED:
        with pytest.raises(zapiska.DesignError):
            Solution(task)
        return
    if task.study and not SWEEP:  # its two ends
        task = replace(task, study=replace(task.study, values=task.study.values[:: len(task.study.values) - 1]))
    solution = Solution(task)
    assert bool(solution.study) == bool(task.study)
    inspect_note(solution)
    assert all(part.mass >= 0 and part.count > 0 for part in solution.recipe.product(solution.design).parts)
    if SWEEP == "1":
        inspect_sheets(solution)


def builds():
    """For each recipe, its example or a variant, by the week's seed; in a full sweep, all of them."""
    dice = random.Random(os.environ.get("ZAPISKA_SEED") or f"{date.today():%G-%V}")
    for name in recipe_names():
        tasks = [task for task in [(name, None), *VARIANTS] if task[0] == name and task not in REFUSED]
        yield from tasks if SWEEP == "full" else [dice.choice(tasks)]


@pytest.mark.parametrize(("recipe", "variant"), [*builds()])
def test_a_whole_build_passes_inspection(recipe, variant, tmp_path):
    zapiska.build(recipe, tmp_path, variant=variant, engine="typst")
    solution = solution_of(recipe, variant=variant)
    inspect_note(solution)
    inspect_sheets(solution)
    inspect_files(tmp_path, solution.task.shown.style)


@pytest.mark.parametrize("recipe", recipe_names())
def test_a_new_task_file_gives_the_examples_results(recipe, tmp_path):
    assert main(["new", recipe, "-o", str(tmp_path / "task.toml")]) == 0
    assert tomllib.loads((tmp_path / "task.toml").read_text(encoding="utf-8"))["recipe"] == recipe
    assert zapiska.calculate(tmp_path / "task.toml")["results"] == zapiska.calculate(recipe)["results"]


@pytest.mark.parametrize("recipe", recipe_names())
def test_a_recipe_has_its_page(recipe):
    assert f"../images/{recipe}.png" in (ROOT / "docs" / "recipes" / f"{recipe}.md").read_text(encoding="utf-8")
