"""What the user asked for, before any file is read."""

from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike, fspath
from pathlib import Path

from zapiska.calc.messages import InputError, suggest

ENGINES = ("auto", "tex", "typst")
PARTS = ("results", "note", "drawings")


@dataclass(frozen=True)
class Request:
    """`task` is a task file or a recipe's name."""

    task: str
    variant: int | None = None
    settings: tuple[tuple[str, object], ...] = ()
    engine: str = "auto"
    only: str | None = None

    @classmethod
    def of(
        cls,
        task: str | PathLike[str],
        variant: int | None = None,
        settings: Mapping[str, object] | None = None,
        engine: str = "auto",
        only: str | None = None,
    ) -> "Request":
        for name, given, known in (("engine", engine, ENGINES), ("only", only or PARTS[0], PARTS)):
            if given not in known:
                raise InputError(f"{name} = {given!r}: {suggest(given, known)}")
        return cls(fspath(task), variant, tuple((settings or {}).items()), engine, only)

    @property
    def name(self) -> str:
        """Of the default output folder."""
        return Path(self.task).stem + ("" if self.variant is None else f"-{self.variant}")

    def wants(self, part: str) -> bool:
        return self.only in (None, part)
