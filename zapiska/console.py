"""Talking to the terminal: its language, its encoding, and what a build has changed."""

import codecs
import io
import locale
import os
import sys
import unicodedata
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from zapiska.calc.messages import LANGUAGE, say

if TYPE_CHECKING:
    from zapiska.building import Headline, Outcome

_MOST_PROBLEMS = 60
_PLAIN = {
    "→": "->",
    "–": "-",
    "—": "-",
    "−": "-",
    "«": '"',
    "»": '"',
    "·": "*",
    "×": "x",
    "≥": ">=",
    "≤": "<=",
    "⁻": "-",
    "…": "...",
}


def system_language() -> str:
    names = [os.environ.get(name, "") for name in ("LC_ALL", "LC_MESSAGES", "LANG")]
    name = next(filter(None, names), "")
    if not name and sys.platform == "win32":
        name = locale.getlocale()[0] or ""  # "Russian_Russia"
    return "ru" if name.lower().startswith("ru") else "en"


def _substitute(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    lost = error.object[error.start : error.end]
    return "".join(
        _PLAIN.get(c) or unicodedata.normalize("NFKD", c).encode("ascii", "ignore").decode() or "?" for c in lost
    ), error.end


def tolerate_legacy_encodings() -> None:
    """A cp866 or cp1251 console lacks → and ³: print the nearest plain characters instead of failing."""
    codecs.register_error("zapiska", _substitute)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="zapiska", line_buffering=True)


def complain(error: Exception) -> None:
    problems = [str(problem) for problem in error.args]
    for problem in problems[:_MOST_PROBLEMS]:
        print(say("error: ", "ошибка: ") + problem, file=sys.stderr)
    if (more := len(problems) - _MOST_PROBLEMS) > 0:
        print(say(f"and {more} more", f"и ещё {more}"), file=sys.stderr)


def unit_text(unit: str) -> str:
    if LANGUAGE.get() == "en":
        return unit
    from zapiska.calc.units import label

    return label(unit)


def moved(before: "Headline", after: "Headline") -> str:
    """vessel diameter 3,5 → 3,0 m; cooler: jacket → coil"""
    old, changes = {key: number for key, _, number, _ in before}, []
    for key, name, number, unit in after:
        if old.get(key, number) == number:
            continue
        if not name:
            changes.append(f"{key.replace('_', ' ')}: {old[key]} → {number}")
            continue
        pair = [
            text + ".0" * (text.isdigit() and len(text) < 3 and "." in other)
            for text, other in ((old[key], number), (number, old[key]))
        ]
        changes.append(
            f"{say(key.replace('_', ' '), name)} {' → '.join(pair).replace('.', ',')} {unit_text(unit)}".strip()
        )
    return "; ".join(changes)


def report(outcome: "Outcome", folder: Path, seconds: float) -> None:
    for notice in outcome.notices:
        print(notice)
    if changes := moved(outcome.before, outcome.after):
        print(changes)
    if outcome.changed:
        count, engine = len(outcome.changed), {"tex": ", XeLaTeX", "typst": ", Typst"}.get(outcome.engine, "")
        print(
            say(
                f"{folder}: files written: {count} ({seconds:.1f} s{engine})",
                f"{folder}: записано файлов: {count} ({seconds:.1f} с{engine})",
            )
        )
    else:
        print(say(f"{folder}: up to date", f"{folder}: без изменений"))
    if outcome.warnings:
        review = folder / "review.md"
        print(
            say(f"warnings: {outcome.warnings}; read {review}", f"замечаний: {outcome.warnings}; прочитайте {review}")
        )


def spans(numbers: Sequence[int]) -> str:
    """1-4, 6, 7"""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
