"""A task file's TOML, as Notepad saves it and as people type it, with --set applied."""

import re
import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from zapiska.calc.messages import InputError, say
from zapiska.decoding import decode, read_bytes

_FILE_NAME = re.compile(r'"[^"\n]*\.(?:csv|tsv|txt|xlsx|md|markdown)"', re.IGNORECASE)
_DEEPEST = 30
_TEXT_TABLES = ("title", "text", "sources")


def _slashes(match: re.Match[str]) -> str:
    """A Windows path is meant as typed, though TOML would read the \\r of data\\regime.csv as a control character."""
    if re.search(r"\\u[0-9a-fA-F]{4}", match[0]):
        return match[0]
    return re.sub(r"\\+", "/", re.sub(r'^"\\{2,}(?=[^\\]+\\)', '"//', match[0]))


def read_toml(path: Path) -> dict[str, Any]:
    text = _FILE_NAME.sub(_slashes, decode(read_bytes(path), path))
    text = re.sub(r"(?m)^[^\"'\n]*", lambda start: start[0].replace("\u00a0", " "), text)
    if re.search(rf"(?:[\[{{][^\[\]{{}}]*){{{_DEEPEST}}}|^[\[ ]*(?:[\w-]+\.){{{_DEEPEST}}}", text, re.MULTILINE):
        raise InputError(say(f"{path}: nested more than {_DEEPEST} deep", f"{path}: вложенность больше {_DEEPEST}"))
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(_syntax_error(path, text, str(error))) from error


def _syntax_error(path: Path, text: str, error: str) -> str:
    place = re.search(r"line (\d+)", error)
    lines = text.split("\n")
    number = int(place[1]) if place else len(lines)
    line = lines[number - 1].strip()
    if re.search("= *[«“„”‘]", line):
        hint = say('use straight quotes, "like these"', 'нужны прямые кавычки: "такие"')
    elif "\\" in line:
        hint = say(
            "put a text with a backslash in single quotes", "текст с обратной косой чертой возьмите в одинарные кавычки"
        )
    elif "overwrite" in error or "twice" in error:
        hint = say("this key or table is given twice", "этот ключ или раздел задан дважды")
    elif re.search(r"= *[^\s\"']", line):
        hint = say(
            'a text, or a number with a comma or a unit, needs quotes: key = "3,5 m"',
            'текст, а также число с запятой или единицей пишут в кавычках: key = "3,5 м"',
        )
    else:
        hint = say('expected key = "value" or [table]', 'ожидается ключ = "значение" или [раздел]') + f" ({error})"
    return f"{path}:{number}: {line[:80]}: {hint}"


def apply_settings(data: dict[str, Any], settings: Iterable[tuple[str, object]]) -> None:
    for key, value in settings:
        *tables, name = key.strip().split(".")
        target = data
        for table in tables:
            target = target.setdefault(table, {})
            if not isinstance(target, dict):
                raise InputError(say(f"--set {key}: {table} is not a table", f"--set {key}: {table} – не раздел"))
        if isinstance(value, Path):
            value = str(value)
        typed = isinstance(value, str) and not (tables and tables[0] in _TEXT_TABLES)
        target[name] = _typed(str(value)) if typed else value


def _typed(text: str) -> object:
    """A number, a truth value or a quoted text as TOML has it; anything else is text."""
    if re.fullmatch(r"[-+\d.e]{1,30}|true|false|\"[^\"\\]*\"|'[^']*'", text.strip()):
        try:
            return tomllib.loads(f"value = {text}")["value"]
        except ValueError:
            pass
    return text
