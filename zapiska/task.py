"""A task, checked: what to compute, and how to present it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from zapiska.calc.inputs import Column, Record, Section
from zapiska.calc.messages import InputError, say, suggest
from zapiska.console import spans
from zapiska.note.assemble import Presentation
from zapiska.ownfiles import read_edits
from zapiska.presentation import TITLE_KEYS, read_style, read_title
from zapiska.records import read_records
from zapiska.registry import AnyRecipe, find_recipe, folder_of, recipe_names, variant_tables, variants_of
from zapiska.request import Request
from zapiska.study import STUDY_KEYS, Plan, read_plan
from zapiska.taskfile import apply_settings, read_toml
from zapiska.tasksource import TaskSource

FORMAT = 1
_TABLES = ("title", "input", "choose", "study", "layout", "text", "sources")
_Section = TypeVar("_Section", bound=Section)


@dataclass(frozen=True)
class Problem:
    """All that the numbers and the geometry depend on."""

    recipe: str
    given: Section
    chosen: Section


@dataclass(frozen=True)
class Task:
    """`remarks` are for review.md: what reading the files passed over."""

    problem: Problem
    shown: Presentation
    remarks: Sequence[str] = ()
    study: Plan | None = None


def task_path(task: str) -> tuple[Path, bool]:
    """The file of a task, and whether it is a recipe's example."""
    path = Path(task)
    if path.suffix or len(path.parts) != 1 or (len(task) < 200 and path.is_file()):
        return path, False
    return folder_of(find_recipe(task)) / "example.toml", True


def recipe_of(task: str) -> AnyRecipe:
    return find_recipe(str(read_toml(task_path(task)[0]).get("recipe")))


def load_task(request: Request, files: dict[Path, str | None] | None = None) -> Task:
    """The files that are read are added to `files` with their digests, even if the task is refused."""
    source = TaskSource(request, *task_path(request.task), {} if files is None else files)
    data = read_toml(source.track(source.path))
    apply_settings(data, request.settings)
    recipe = _recipe(source, data)
    keys = {
        "input": recipe.inputs.model_fields,
        "choose": recipe.choices.model_fields,
        "title": TITLE_KEYS,
        "study": STUDY_KEYS,
    }
    everywhere = [f"{table}.{key}" for table, names in keys.items() for key in names]
    source.known("", data, ("format", "recipe", "style", "variant", *_TABLES), everywhere)
    tables = {name: source.table(data, name) for name in _TABLES}
    tables |= {name: source.known(f"{name}.", tables[name], [*known], everywhere) for name, known in keys.items()}

    variant = data.get("variant") if request.variant is None else request.variant
    if isinstance(variant, str) and re.fullmatch(r" *[0-9]{1,6} *", variant):  # "07", as in a record book
        variant = int(variant)
    remarks: list[str] = []
    preset = _preset(source, recipe, variant)
    if variant is not None and source.is_example:  # a variant replaces the example's data, but not --set
        tables |= {
            name: {key: value for key, value in tables[name].items() if source.is_set(f"{name}.{key}")}
            for name in preset
        }
    given = _section(source, recipe.inputs, "input", preset["input"] | tables["input"], remarks)
    chosen = _section(source, recipe.choices, "choose", preset["choose"] | tables["choose"], remarks)
    study = read_plan(source, recipe, preset["study"], tables["study"])
    style, title = (
        read_style(source, data.get("style", recipe.style), tables["layout"]),
        read_title(source, recipe, tables["title"]),
    )
    edits = read_edits(source, [*recipe.sections, *["study"] * bool(study)], tables["text"], tables["sources"])
    if source.problems or given is None or chosen is None:
        raise InputError(*source.problems)
    return Task(Problem(recipe.name, given, chosen), Presentation(style, title, variant, edits), remarks, study)


def _recipe(source: TaskSource, data: Mapping[str, Any]) -> AnyRecipe:
    version, name = data.get("format", FORMAT), data.get("recipe")
    if type(version) is not int or version != FORMAT:
        english = f"expected the number {FORMAT}; a later format needs a newer zapiska"
        source.complain(
            "format",
            version,
            say(english, f"нужно число {FORMAT}; для более нового формата обновите zapiska"),
        )
    elif not isinstance(name, str):
        source.complain(
            "recipe", name, say("a recipe must be named; ", "нужно указать рецепт; ") + suggest("", recipe_names())
        )
    else:
        try:
            return find_recipe(name.strip())
        except InputError as error:
            source.complain("recipe", name, str(error))
    raise InputError(*source.problems)


def no_such_variant(recipe: AnyRecipe) -> str:
    if numbers := spans([*variants_of(recipe)]):
        return say(f"{recipe.name} has the variants {numbers}", f"у рецепта {recipe.name} есть варианты {numbers}")
    return say(
        f"{recipe.name} has no numbered variants: each student is given their own data for [input]",
        f"у рецепта {recipe.name} нет нумерованных вариантов: данные для [input] выдаются каждому студенту",
    )


def _preset(source: TaskSource, recipe: AnyRecipe, variant: object) -> dict[str, dict[str, str]]:
    """The manual's row, which lies under the task's own keys."""
    if variant is not None and (type(variant) is not int or variant not in variants_of(recipe)):
        source.complain("variant", variant, no_such_variant(recipe))
        raise InputError(*source.problems)
    return variant_tables(recipe, variant)


def _section(
    source: TaskSource, model: type[_Section], name: str, given: dict[str, Any], remarks: list[str]
) -> _Section | None:
    def read_table(key: str, file: str, columns: Sequence[Column]) -> list[Record]:
        try:
            records, unused = read_records(source.locate(file, f"{name}.{key}"), columns)
        except InputError as error:
            source.problems += error.args
            return []
        if unused:
            remarks.append(f"В таблице `{name}.{key}` не использованы столбцы: {'; '.join(unused)}.")
        return records

    try:
        return model.model_validate(given, context={"read_table": read_table})
    except ValidationError as error:
        for detail in error.errors():
            key = ".".join(map(str, (name, *detail["loc"])))
            if detail["type"] == "missing":
                source.complain(key, None, say("is required", "нужно задать"))
            else:
                source.complain(key, detail["input"], detail["msg"].removeprefix("Value error, "))
    return None
