"""A group's list: who gets which recipe and variant."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from zapiska.calc.messages import InputError, say
from zapiska.grids import read_grids
from zapiska.headings import TOTALS, Wanted, find_table
from zapiska.registry import variants_of
from zapiska.request import Request
from zapiska.task import no_such_variant, recipe_of

_COLUMNS = (
    Wanted(
        "name",
        "ФИО",
        (r"(student'?s? |full )?name|student", r"ф\.? ?и\.? ?о\.?( студента)?|студент|фамилия.*|имя"),
        True,
    ),
    Wanted("recipe", "рецепт", ("recipe|task", "рецепт|аппарат|задание"), False),
    Wanted("variant", "вариант", ("variant", "(№ |номер )?варианта?"), False),
    Wanted("book", "зачётная книжка", ("record[ -]?book.*", "(№ |номер )?(зач.*|шифр)"), False),
    Wanted("group", "группа", ("group", "группа"), False),
    Wanted("regime", "режим", ("regime", "(файл )?режима?"), False),
)
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|summary\.csv)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Assignment:
    """One build of a batch, into the subfolder `folder`."""

    folder: str
    request: Request
    student: str = ""


def read_roster(path: Path, common: Request) -> list[Assignment]:
    """`common.task` serves the rows that name no recipe."""
    table = find_table(read_grids(path), _COLUMNS)
    assignments: list[Assignment] = []
    problems, taken = [], set[str]()
    for number, row in table.rows:
        cells = {
            key: row[index].strip("-–—") and row[index] for key, (index, _) in table.columns.items() if index < len(row)
        }
        if not any(cells.values()) or [*row] == table.header or TOTALS.fullmatch(next(filter(None, row))):
            continue
        try:
            request = _request(cells, path.parent, common)
        except _BadCell as error:
            key, message = error.args
            index = table.columns.get(key, table.columns["name"])[0]
            problems.append(f"{table.cell(number, index)} = {cells.get(key, '')!r}: {message}")
        else:
            assignments.append(Assignment(_folder(cells["name"], taken), request, cells["name"]))
    if problems or not assignments:
        raise InputError(*problems or [say(f"{path}: no students", f"{path}: в списке нет студентов")])
    return assignments


class _BadCell(Exception):
    """A column's key, and what is wrong in it."""


def _request(cells: dict[str, str], folder: Path, common: Request) -> Request:
    if not cells.get("name"):
        raise _BadCell("name", say("the student's name is missing", "нет имени студента"))
    named = cells.get("recipe", "").replace("\\", "/")
    task = (str(folder / named) if named.endswith(".toml") else named.lower()) or common.task
    if not task:
        raise _BadCell(
            "recipe",
            say(
                "no recipe: add that column, or name one after `batch`",
                "нет рецепта: добавьте столбец или укажите его после `batch`",
            ),
        )
    try:
        recipe = recipe_of(task)
    except InputError as error:
        raise _BadCell("recipe", str(error)) from error
    variants, key = variants_of(recipe), "variant" if cells.get("variant") else "book"
    variant = None
    if cells.get("variant") or variants:
        digits = cells.get(key, "") if key == "variant" else re.sub(r"\D", "", cells.get(key, ""))[-2:]
        whole = re.fullmatch(r"(\d{1,6})([.,]0+)?", digits, re.ASCII)
        if not whole or (variant := int(whole[1])) not in variants:
            raise _BadCell(key, no_such_variant(recipe))
    own = {"title.student": cells["name"], "title.group": cells.get("group")}
    if regime := cells.get("regime"):
        own["input.regime"] = str((folder / regime.replace("\\", "/")).absolute())
    return replace(
        common, task=task, variant=variant, settings=(*common.settings, *((k, v) for k, v in own.items() if v))
    )


def _folder(name: str, taken: set[str]) -> str:
    """A name that any system accepts, and that differs from the others even where case does not count."""
    base = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "_", name)[:80].strip(" .") or "_"
    base = f"_{base}" if _RESERVED.fullmatch(base) else base
    folder, copy = base, 1
    while folder.casefold() in taken:
        copy += 1
        folder = f"{base} ({copy})"
    taken.add(folder.casefold())
    return folder
