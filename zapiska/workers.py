"""Running independent jobs on all cores."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from types import TracebackType
from typing import Any, Self, TypeVar

from zapiska.calc.messages import LANGUAGE

_MOST = 8
_Result = TypeVar("_Result")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker(language: str) -> None:
    """Ctrl+C is the parent's business, and a worker must not outlive a parent that is killed."""

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    LANGUAGE.set(language)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow_parent, daemon=True).start()


class Workers:
    """With a count of 1, a job runs at once in this process. Otherwise the processes start with the first job."""

    def __init__(self, count: int | None = None) -> None:
        self.count = min(count or cores(), _MOST)
        self._pool: ProcessPoolExecutor | None = None

    def submit(self, function: Callable[..., _Result], *arguments: Any) -> "Future[_Result]":
        if self.count == 1:
            done: Future[_Result] = Future()
            done.set_result(function(*arguments))
            return done
        if self._pool is None:
            # A forked worker has the libraries loaded already, but forking is safe only on Linux and before any thread.
            fork = sys.platform == "linux" and threading.active_count() == 1
            context = multiprocessing.get_context("fork" if fork else "spawn")
            self._pool = ProcessPoolExecutor(self.count, context, _start_worker, (LANGUAGE.get(),))
        return self._pool.submit(function, *arguments)

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        if self._pool:
            if error:
                for child in multiprocessing.active_children():
                    child.terminate()
            self._pool.shutdown(cancel_futures=True)
