"""Where a task comes from, and the problems found in it: gathered, so that all are reported at once."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from zapiska.calc.messages import say, suggest
from zapiska.fingerprint import file_digest
from zapiska.request import Request


@dataclass
class TaskSource:
    """`files` are those that were asked for, each with a digest of what it held just before it was read."""

    request: Request
    path: Path
    is_example: bool
    files: dict[Path, str | None]
    problems: list[str] = field(default_factory=list)

    def is_set(self, key: str) -> bool:
        """Whether the key comes from --set."""
        return any(key == name for name, _ in self.request.settings)

    def complain(self, key: str, value: object, message: str) -> None:
        origin = "--set" if self.is_set(key) else f"{self.request.task}:"
        shown = "" if value is None else f" = {repr(value)[:60]}"
        self.problems.append(f"{origin} {key}{shown}: {message}")

    def known(
        self, prefix: str, given: Mapping[str, Any], keys: Sequence[str], elsewhere: Iterable[str] = ()
    ) -> dict[str, Any]:
        """The entries whose keys are known. `elsewhere` holds the full names of other tables' keys."""
        for key in (key for key in given if key not in keys):
            misplaced = next((name for name in elsewhere if name.endswith(f".{key}")), None)
            hint = suggest(misplaced, [misplaced]) if misplaced else suggest(key, keys)
            self.complain(prefix + key, None, say("unknown key; ", "неизвестный ключ; ") + hint)
        return {key: value for key, value in given.items() if key in keys}

    def table(self, data: Mapping[str, Any], name: str) -> dict[str, Any]:
        if isinstance(found := data.get(name, {}), dict):
            return found
        self.complain(name, found, say(f"expected a table, [{name}]", f"ожидается раздел [{name}]"))
        return {}

    def locate(self, name: str, key: str) -> Path:
        """Relative to the task file; a path from --set is first looked for in the current folder."""
        path = Path(name.strip().replace("\\", "/"))
        from_shell = self.is_set(key) and (self.is_example or file_digest(self.track(path)))
        return self.track(path if from_shell else self.path.parent / path)

    def track(self, path: Path) -> Path:
        self.files[path.absolute()] = file_digest(path)
        return path
