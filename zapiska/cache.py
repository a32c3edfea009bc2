"""Remembering the results of pure functions, on disk, by the content of their arguments and of the program.

The cache is in the user's own cache folder, not in the output: outputs get passed round, and a pickle must be trusted.
"""

import os
import pickle
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from zapiska.fingerprint import digest, fingerprint

_LARGEST = 300_000_000  # bytes
_Result = TypeVar("_Result")


def cache_folder() -> Path:
    from platformdirs import user_cache_dir

    return Path(os.environ.get("ZAPISKA_CACHE") or user_cache_dir("zapiska", appauthor=False)) / "entries"


def _entry(key: str) -> Path:
    return cache_folder() / digest(f"{fingerprint()} {key}".encode(errors="backslashreplace"))


def recall(key: str) -> Any:
    """None if there is no such entry, or it is damaged."""
    with suppress(OSError):
        path = _entry(key)
        content = path.read_bytes()
        if content[:64] == digest(content[64:]).encode():
            path.touch()
            return pickle.loads(content[64:])
    return None


def remember(key: str, result: object) -> None:
    """A cache that cannot be written only costs time."""
    content = pickle.dumps(result)
    with suppress(OSError):
        cache_folder().mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=cache_folder(), delete=False) as file:
            file.write(digest(content).encode() + content)
        Path(file.name).replace(_entry(key))


def cached(function: Callable[..., _Result], *arguments: object) -> _Result:
    """The arguments' repr must tell all about them, as that of plain data and dataclasses does."""
    key = f"{function.__module__}.{function.__qualname__}{arguments!r}"
    result: _Result | None = recall(key)
    if result is None:
        result = function(*arguments)
        remember(key, result)
    return result


def prune() -> None:
    """Drop the entries least recently used, down to the size limit."""
    with suppress(OSError):
        entries = sorted(
            ((entry.stat(), entry.path) for entry in os.scandir(cache_folder())), key=lambda pair: -pair[0].st_mtime
        )
        total = 0
        for status, path in entries:
            total += status.st_size
            if total > _LARGEST:
                Path(path).unlink()
