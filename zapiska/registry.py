"""Finding recipes: our own folders, and other packages' entry points in the group "zapiska.recipes"."""

import csv
from functools import cache
from importlib import import_module
from importlib.metadata import entry_points
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, cast

from zapiska.calc.messages import InputError, say, suggest

if TYPE_CHECKING:
    from zapiska.recipes.recipe import Recipe

AnyRecipe: TypeAlias = "Recipe[Any, Any, Any]"
_GROUP = "zapiska.recipes"


def _own() -> list[str]:
    return sorted(
        folder.name.replace("_", "-") for folder in files(_GROUP).iterdir() if (folder / "recipe.py").is_file()
    )


def recipe_names() -> list[str]:
    return sorted({*_own(), *entry_points(group=_GROUP).names})


@cache
def find_recipe(name: str) -> AnyRecipe:
    if name in _own():
        return cast(AnyRecipe, import_module(f"{_GROUP}.{name.replace('-', '_')}.recipe").RECIPE)
    if name in entry_points(group=_GROUP).names:
        return cast(AnyRecipe, entry_points(group=_GROUP)[name].load())
    raise InputError(say(f"no recipe {name!r}; ", f"нет рецепта «{name}»; ") + suggest(name, recipe_names()))


def folder_of(recipe: AnyRecipe) -> Path:
    return Path(str(files(recipe.package)))


def variants_of(recipe: AnyRecipe) -> dict[int, dict[str, str]]:
    """The filled cells of each variant in the manual's table."""
    table = folder_of(recipe) / "variants.csv"
    rows = csv.DictReader(table.read_text(encoding="utf-8").splitlines()) if table.exists() else ()
    return {int(row.pop("variant")): {key: cell for key, cell in row.items() if cell} for row in rows}


def variant_tables(recipe: AnyRecipe, variant: int | None) -> dict[str, dict[str, str]]:
    """A variant's keys by table of the task file. A column is "TABLE.KEY", or just the key of [input]."""
    tables: dict[str, dict[str, str]] = {"input": {}, "choose": {}, "study": {}}
    for column, cell in ({} if variant is None else variants_of(recipe)[variant]).items():
        table, _, key = column.rpartition(".")
        tables[table or "input"][key] = cell
    return tables
