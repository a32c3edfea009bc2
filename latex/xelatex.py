"""Running XeLaTeX: in a scratch folder, on a relative ASCII name, without shell escape, under a time limit."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from zapiska.calc.messages import ZapiskaError, say

_TIME_LIMIT = 180  # seconds for one run
_MOST_PASSES = 4
_FAULTS = re.compile(r"^(Missing character: .*|Overfull \\[hv]box .*|LaTeX Warning: .*undefined.*)$", re.MULTILINE)
_REPRODUCIBLE = {"SOURCE_DATE_EPOCH": "946684800", "FORCE_SOURCE_DATE": "1", "max_print_line": "1000"}


class TexError(ZapiskaError):
    """XeLaTeX is missing or failed."""


@dataclass(frozen=True)
class Typeset:
    """`faults` are the log's lines on missing glyphs and overfull lines; `memory` spares the next run a pass."""

    pdf: bytes
    faults: list[str]
    memory: dict[str, bytes]
    passes: int


def find_xelatex() -> str | None:
    return shutil.which("xelatex")


def run_xelatex(sources: Mapping[str, bytes], memory: Mapping[str, bytes] | None = None) -> Typeset:
    """Typeset note.tex, again and again until the contents and the page count stand still."""
    program = find_xelatex()
    if program is None:
        raise TexError(
            say(
                "XeLaTeX is not installed: use --engine typst, or see `zapiska doctor`",
                "XeLaTeX не установлен: укажите --engine typst или выполните `zapiska doctor`",
            )
        )
    with tempfile.TemporaryDirectory(prefix="zapiska-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        for path, content in {**sources, **(memory or {})}.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(content)
        passes = 0
        while passes < _MOST_PASSES:
            passes += 1
            before = _memory(folder)
            _run(
                [program, "-no-pdf", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "note.tex"],
                folder,
            )
            if _references(_memory(folder)) == _references(before):
                break
        driver = shutil.which("xdvipdfmx", path=str(Path(program).parent)) or "xdvipdfmx"
        _run([driver, "-q", "-E", "-z", "6", "note.xdv"], folder)
        return Typeset((folder / "note.pdf").read_bytes(), _FAULTS.findall(_log(folder)), _memory(folder), passes)


def _memory(folder: Path) -> dict[str, bytes]:
    return {name: (folder / name).read_bytes() for name in ("note.aux", "note.toc") if (folder / name).exists()}


def _references(memory: Mapping[str, bytes]) -> tuple[object, ...]:
    """What one pass hands to the next and the page shows. Tables have fixed widths, so their records do not count."""
    return memory.get("note.toc"), re.findall(rb"@abspage@last\{\d+\}", memory.get("note.aux", b""))


def _log(folder: Path) -> str:
    log = folder / "note.log"
    return log.read_bytes().decode("utf-8", "replace").replace("\r\n", "\n") if log.exists() else ""


def _run(command: list[str], folder: Path) -> None:
    try:
        done = subprocess.run(
            command,
            cwd=folder,
            env=os.environ | _REPRODUCIBLE,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_TIME_LIMIT,
        )
    except subprocess.TimeoutExpired as error:
        raise TexError(
            say(f"XeLaTeX did not finish in {_TIME_LIMIT} s", f"XeLaTeX не закончил работу за {_TIME_LIMIT} с")
        ) from error
    except OSError as error:
        raise TexError(say("XeLaTeX could not be started: ", "не удалось запустить XeLaTeX: ") + str(error)) from error
    if done.returncode:
        reason = re.search(r"^!.*(\n.*){0,4}", _log(folder), re.MULTILINE)
        said = reason[0] if reason else (done.stdout + done.stderr).decode("utf-8", "replace")[-600:]
        raise TexError(say("XeLaTeX failed: ", "ошибка XeLaTeX: ") + said.strip())
