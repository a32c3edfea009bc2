"""`zapiska watch`: one warm process that builds again whenever the task or a file that it names is saved."""

import gc
import time
import traceback
from collections.abc import Sequence
from pathlib import Path

from zapiska import console
from zapiska.building import build_folder
from zapiska.calc.messages import ZapiskaError, say
from zapiska.fingerprint import file_digest
from zapiska.request import Request
from zapiska.task import task_path
from zapiska.workers import Workers

_POLL = 0.04  # seconds. A few small files are watched, and polling works on network and synced folders too.

Contents = dict[Path, str | None]


def _stamps(paths: Sequence[Path]) -> list[tuple[int, int] | None]:
    def stamp(path: Path) -> tuple[int, int] | None:
        try:
            status = path.stat()
        except (OSError, ValueError):
            return None
        return status.st_mtime_ns, status.st_size

    return [*map(stamp, paths)]


def _wait_for_change(read: Contents) -> None:
    """Until some file differs from what the build read, and the editor has finished writing it."""
    paths, checked, before = [*read], None, None
    while True:
        now = _stamps(paths)
        if now == before and now != checked:
            checked = now
            if any(file_digest(path) != digest for path, digest in read.items()):
                return
        before = now
        time.sleep(_POLL)


def watch_task(request: Request, folder: Path) -> None:
    task_path(request.task)
    with Workers() as workers:
        first = True
        while True:
            read: Contents = {}
            started = time.perf_counter()
            try:
                outcome = build_folder(request, folder, workers, read, preview=not first)
                console.report(outcome, folder, time.perf_counter() - started)
                first = False
            except ZapiskaError as error:
                console.complain(error)
            except Exception:  # a fault of ours must not end the watch either
                traceback.print_exc()
            print(say("watching; Ctrl+C stops", "жду изменений; Ctrl+C – выход"))
            gc.collect()  # now, while nobody waits
            _wait_for_change(read)
