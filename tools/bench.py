"""`make bench`: the speed of a rebuild, as a ratio to a clean latexmk of the same note. See docs/performance.md."""

import itertools
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

RUNS = 5
ZAPISKA = (sys.executable, "-m", "zapiska")
TARGETS = {"tex": 1.2, "typst": 0.9, "watch": 0.3, "unchanged": 0.1, "help": 0.1}
_edits = itertools.count(1)


def run(*command: str, cwd: Path) -> float:
    started = time.perf_counter()
    subprocess.run(command, cwd=cwd, check=True, capture_output=True)
    return time.perf_counter() - started


def write_regime(path: Path, original: str, times: int = 1) -> None:
    """A regime that no earlier run has seen, in which every volume and mass differs; `times` as many hours long."""
    header, *lines = original.splitlines()
    rows = [[float(cell) for cell in line.split(",")] for line in lines]
    factor, written = 1 + 0.004 * next(_edits), [header]
    for hour in range((len(rows) - 1) * times + 1):
        index, share = divmod(hour, times)
        row = [
            a + (b - a) * share / times for a, b in zip(rows[index], rows[min(index + 1, len(rows) - 1)], strict=True)
        ]
        written.append(",".join(f"{number:.6g}" for number in (hour, row[1] * factor, row[2] * factor**2, *row[3:])))
    path.write_text("\n".join(written))


def latexmk(folder: Path) -> float:
    shutil.rmtree(folder / "clean", ignore_errors=True)
    shutil.copytree(folder / "tex" / "latex", folder / "clean")
    return run("latexmk", "-xelatex", "-interaction=nonstopmode", "note.tex", cwd=folder / "clean")


def watching(folder: Path, edit: Callable[[], None]) -> Iterator[float]:
    command = (*ZAPISKA, "watch", "task.toml", "-o", "watch", "--engine", "typst", "--lang", "en")
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        pdf, idle = folder / "watch" / "note.pdf", (line for line in process.stdout if line.startswith("watching"))
        try:
            for _ in range(RUNS):
                next(idle)
                before = pdf.stat().st_mtime_ns
                edit()
                started = time.perf_counter()
                while pdf.stat().st_mtime_ns == before:
                    time.sleep(0.005)
                yield time.perf_counter() - started
        finally:
            process.kill()


def peak_memory(*command: str, cwd: Path) -> tuple[float, float]:
    """Seconds, and the megabytes of the largest process in the command's tree."""
    probe = "import resource as r, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True); "
    probe += "print(r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss)"
    started = time.perf_counter()
    kilobytes = int(subprocess.check_output((sys.executable, "-c", probe, *command), cwd=cwd))
    return time.perf_counter() - started, kilobytes / 1024


def ratios(folder: Path, original: str) -> bool:
    def edit() -> None:
        write_regime(folder / "regime.csv", original)

    def build(engine: str) -> float:
        return run(*ZAPISKA, "build", "task.toml", "-o", engine, "--engine", engine, cwd=folder)

    times: dict[str, list[float]] = {name: [] for name in ("latexmk", *TARGETS)}
    build("tex")
    for _ in range(RUNS):
        for engine in ("tex", "typst"):
            edit()
            times[engine].append(build(engine))
        times["unchanged"].append(build("typst"))
        times["help"].append(run(*ZAPISKA, "--help", cwd=folder))
        times["latexmk"].append(latexmk(folder))
    times["watch"] = [*watching(folder, edit)]
    medians = {name: statistics.median(values) for name, values in times.items()}
    for name, seconds in medians.items():
        target = f"at most {TARGETS[name]}" if name in TARGETS else ""
        print(f"{name:<12}{seconds:6.2f} s {seconds / medians['latexmk']:6.2f} x  {target}")
    return all(medians[name] <= target * medians["latexmk"] for name, target in TARGETS.items())


def scaling(folder: Path, original: str) -> None:
    for times in (1, 10):
        write_regime(folder / "regime.csv", original, times)
        seconds, megabytes = peak_memory(*ZAPISKA, "build", "task.toml", "-o", "long", "--engine", "typst", cwd=folder)
        print(f"regime of {17 * times:>3} hours  {seconds:6.1f} s {megabytes:5.0f} MB")
    for students in (4, 40):
        rows = ["name,recipe,regime"]
        for number in range(students):
            write_regime(folder / f"{number}.csv", original)
            rows.append(f"{number},bubble-fermenter,{number}.csv")
        (folder / "group.csv").write_text("\n".join(rows))
        command = (*ZAPISKA, "batch", "--roster", "group.csv", "-o", f"group{students}", "--engine", "typst")
        seconds, megabytes = peak_memory(*command, cwd=folder)
        print(f"batch of {students:>2} students {seconds:6.1f} s {megabytes:5.0f} MB")


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
        os.environ["ZAPISKA_CACHE"] = str(folder / "cache")
        run(*ZAPISKA, "new", "bubble-fermenter", "-o", "task.toml", cwd=folder)
        original = (folder / "regime.csv").read_text()
        met = ratios(folder, original)
        if "--ratios" not in sys.argv:
            scaling(folder, original)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
