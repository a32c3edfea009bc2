"""What tests share: regimes to feed in, and ways to read what comes out."""

import math
import shutil
from pathlib import Path

import pdfplumber
import pytest

from zapiska.request import Request
from zapiska.solution import Solution
from zapiska.task import load_task

ROOT = Path(__file__).resolve().parent.parent
REGIME = (ROOT / "recipes" / "fermentation" / "regime.csv").read_text()
HEADER = REGIME.splitlines()[0].split(",")
ROWS = [line.split(",") for line in REGIME.splitlines()[1:]]
MM = 72 / 25.4
AWKWARD = "& % $ # _ { } \\ ~ ^ @ < > \"a\" 'b' -- α ℃ №"
RECIPES = ("bubble-fermenter", "jet-fermenter")


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


ENGINES = ("typst", pytest.param("tex", marks=needs("xelatex")))


def write_regime(folder, size=1.0, growth=1.0, columns=8, name="regime.csv"):
    """The manual's regime, `size` times as large, with `growth` times the yeast in the same liquid."""
    factors = (1, size, size * growth, 1, size, size, size, size)
    rows = [[f"{float(cell) * factor:.6g}" for cell, factor in zip(row, factors, strict=True)] for row in ROWS]
    path = folder / name
    path.write_text("\n".join(",".join(row[:columns]) for row in (HEADER, *rows)))
    return path


def write_task(folder, extra="", recipe="bubble-fermenter"):
    write_regime(folder)
    path = folder / "task.toml"
    path.write_text(f'format = 1\nrecipe = "{recipe}"\n{extra}\n[input]\nregime = "regime.csv"\n', encoding="utf-8")
    return path


def solve(task, regime=None, **choices):
    settings = {f"choose.{key}": value for key, value in choices.items()} | ({"input.regime": regime} if regime else {})
    return solution_of(task, settings)


def solution_of(task, settings=None, variant=None):
    return Solution(load_task(Request.of(task, variant=variant, settings=settings)))


def calculator(line):
    return eval(line, {**vars(math), "abs": abs, "min": min, "max": max, "__builtins__": {}})


def page_texts(path):
    with pdfplumber.open(path) as pdf:
        return [(page.extract_text(x_tolerance=2) or "").replace("\u00a0", " ") for page in pdf.pages]


def squeezed(text):
    """Without spaces. A font has one glyph for both kinds of hyphen, so a PDF may give either back."""
    return "".join(text.split()).replace("\u00ad", "-")


def contents(folder):
    """Every file of an output but our own records."""
    files = (path for path in sorted(folder.rglob("*")) if path.is_file() and ".zapiska" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
