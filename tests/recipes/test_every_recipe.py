"""Every variant is computed and its text is written; each example is also drawn and built.

With ZAPISKA_SWEEP set, the sheets of every variant are inspected too.
"""

import os
import tomllib
from dataclasses import replace

import pytest

import zapiska
from zapiska.cli import main
from zapiska.registry import find_recipe, recipe_names, variants_of
from zapiska.request import Request
from zapiska.solution import Solution
from zapiska.task import load_task

from inspection import inspect_note, inspect_sheets
from support import ROOT

REFUSED = {("shell-and-tube", 7)}
VARIANTS = [(name, number) for name in recipe_names() for number in variants_of(find_recipe(name))]


@pytest.mark.parametrize(("recipe", "variant"), VARIANTS)
def test_a_variant_is_designed_or_refused(recipe, variant):
    task = load_task(Request(recipe, variant))
    if (recipe, variant) in REFUSED:
        with pytest.raises(zapiska.DesignError):
            Solution(task)
        return
    sweep = os.environ.get("ZAPISKA_SWEEP")
    if task.study and not sweep:  # its two ends
        task = replace(task, study=replace(task.study, values=task.study.values[:: len(task.study.values) - 1]))
    solution = Solution(task)
    inspect_note(solution)
    assert all(part.mass >= 0 and part.count > 0 for part in solution.recipe.product(solution.design).parts)
    if sweep:
        inspect_sheets(solution)


@pytest.mark.parametrize("recipe", recipe_names())
def test_an_example_is_drawn_and_built(recipe, built):
    solution = Solution(load_task(Request(recipe)))
    inspect_note(solution)
    inspect_sheets(solution)
    assert (built(recipe) / "note.pdf").stat().st_size > 50_000


@pytest.mark.parametrize("recipe", recipe_names())
def test_a_new_task_file_gives_the_examples_results(recipe, tmp_path):
    assert main(["new", recipe, "-o", str(tmp_path / "task.toml")]) == 0
    assert tomllib.loads((tmp_path / "task.toml").read_text(encoding="utf-8"))["recipe"] == recipe
    assert zapiska.calculate(tmp_path / "task.toml")["results"] == zapiska.calculate(recipe)["results"]


@pytest.mark.parametrize("recipe", recipe_names())
def test_a_recipe_has_its_page(recipe):
    assert f"../images/{recipe}.png" in (ROOT / "docs" / "recipes" / f"{recipe}.md").read_text(encoding="utf-8")
