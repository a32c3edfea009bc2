"""mypy sees the top-level folders as one package only through a tree of links, which this makes in build/typing."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("calc", "drawings", "export", "latex", "note", "recipes")


def main() -> int:
    tree = ROOT / "build" / "typing" / "zapiska"
    shutil.rmtree(tree, ignore_errors=True)
    tree.mkdir(parents=True)
    for source in [*(ROOT / "zapiska").glob("*.py"), *(ROOT / name for name in FOLDERS)]:
        try:
            (tree / source.name).symlink_to(source, source.is_dir())
        except OSError:  # Windows allows links only in developer mode
            (shutil.copytree if source.is_dir() else shutil.copy)(source, tree / source.name)
    return subprocess.run(
        [sys.executable, "-m", "mypy", "zapiska", str(ROOT / "tools"), "--config-file", str(ROOT / "pyproject.toml")],
        cwd=tree.parent,
    ).returncode


if __name__ == "__main__":
    sys.exit(main())
