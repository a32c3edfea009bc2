"""Process-engineering coursework from one task file. docs/reference.md lists the public API."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from zapiska.calc.messages import DesignError, InputError, ZapiskaError

__all__ = ["DesignError", "InputError", "ZapiskaError", "build", "calculate"]
__version__ = "0.1.0"


def calculate(
    task: str | PathLike[str], *, variant: int | None = None, settings: Mapping[str, object] | None = None
) -> dict[str, Any]:
    """The content of results.json for a task file or a recipe's name. `settings` are dotted keys, as for --set."""
    from zapiska.reports import results
    from zapiska.request import Request
    from zapiska.solution import Solution
    from zapiska.task import load_task

    return results(Solution(load_task(Request.of(task, variant, settings))))


def build(
    task: str | PathLike[str],
    output: str | PathLike[str],
    *,
    variant: int | None = None,
    settings: Mapping[str, object] | None = None,
    engine: str = "auto",
    only: str | None = None,
) -> list[Path]:
    """Build into a folder, in this process; the files that belong to the output."""
    from zapiska.building import build_folder
    from zapiska.request import Request
    from zapiska.workers import Workers

    with Workers(1) as workers:
        return build_folder(Request.of(task, variant, settings, engine, only), Path(output), workers).files
