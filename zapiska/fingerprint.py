"""A digest of all that an output depends on besides the task: our code and data, libraries, fonts and TeX."""

import hashlib
import os
import re
import shutil
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

_PACKAGES = ("", ".calc", ".drawings", ".export", ".latex", ".note", ".recipes")
_LARGEST = 200_000_000  # bytes
_OUR_FONTS = re.compile(
    r"(times|liberationserif|isocpeur|osifont|cambria|texgyretermes-math|dejavusans\.|stixgeneral)", re.IGNORECASE
)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def file_digest(path: Path) -> str | None:
    """None for a file that is missing or unreadable. One far too large for any of ours is known by its size."""
    try:
        size = path.stat().st_size
        return None if not path.is_file() else digest(path.read_bytes()) if size < _LARGEST else str(size)
    except (OSError, ValueError):
        return None


def _files(folders: Iterable[Path]) -> Iterator[Path]:
    for folder in folders:
        for root, names, files in os.walk(folder):
            names[:] = sorted(name for name in names if name != "__pycache__")
            yield from (Path(root, name) for name in sorted(files))


def _package_folders(names: Iterable[str]) -> Iterator[Path]:
    for name in names:
        if spec := find_spec(name):
            yield from map(Path, spec.submodule_search_locations or [])


def _font_folders() -> list[Path]:
    home, variable = Path.home(), os.environ.get
    windows = [
        Path(variable("WINDIR", "C:/Windows"), "Fonts"),
        Path(variable("LOCALAPPDATA", home), "Microsoft/Windows/Fonts"),
    ]
    mac = [Path("/System/Library/Fonts"), Path("/Library/Fonts"), home / "Library/Fonts"]
    unix = [
        *map(Path, ("/usr/share/fonts", "/usr/local/share/fonts", "/usr/share/texmf/fonts/opentype")),
        home / ".fonts",
        home / ".local/share/fonts",
    ]
    return {"win32": windows, "darwin": mac}.get(sys.platform, unix)


def _distributions() -> list[Path]:
    """The names of these folders hold every installed library's version."""
    return sorted(found for entry in dict.fromkeys(sys.path) if entry for found in Path(entry).glob("*.dist-info"))


def _other_recipes(distributions: Iterable[Path]) -> Iterator[str]:
    for path in (folder / "entry_points.txt" for folder in distributions):
        if path.is_file() and (
            group := re.search(r"^\[zapiska\.recipes\]([^\[]*)", path.read_text("utf-8"), re.MULTILINE)
        ):
            yield from re.findall(r"= *(\w+)", group[1])


@cache
def fingerprint() -> str:
    distributions = _distributions()
    code = _files(_package_folders([*(f"zapiska{name}" for name in _PACKAGES), *_other_recipes(distributions)]))
    fonts = [*_files(_font_folders())]
    tex = shutil.which("xelatex")
    facts = [
        sys.version,
        *(path.name for path in (*distributions, *fonts)),
        *(
            f"{path.name} {file_digest(path)}"
            for path in (*code, *(font for font in fonts if _OUR_FONTS.match(font.name)))
        ),
        f"{tex} {Path(tex).stat().st_mtime_ns}" if tex else "",
    ]
    return digest("\n".join(facts).encode(errors="replace"))
