import ast
import shutil
import subprocess
import sys
import zipfile

import pytest

from support import ROOT

MAY_IMPORT = {
    "calc": set(),
    "drawings": set(),
    "note": {"calc"},
    "latex": {"note", "calc"},  # of calc, only its errors
    "export": {"note"},
    "recipes": {"calc", "note", "drawings"},
}


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_a_folder_imports_only_what_lies_below_it(folder):
    used = set()
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = (f"{getattr(node, 'module', None) or ''}.{alias.name}".strip(".") for alias in node.names)
                used |= {name.split(".")[1] for name in names if name.startswith("zapiska.")}
    assert used <= MAY_IMPORT[folder] | {folder}


def test_the_wheel_holds_every_module_and_data_file_in_one_package(tmp_path):
    for name in ("zapiska", *MAY_IMPORT):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    expected = {
        f"zapiska/{path.relative_to(tmp_path).as_posix().removeprefix('zapiska/')}" for path in tmp_path.rglob("*.*")
    }
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, tmp_path)
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation"], cwd=tmp_path, check=True, capture_output=True
    )
    with zipfile.ZipFile(next((tmp_path / "dist").glob("*.whl"))) as wheel:
        assert {name for name in wheel.namelist() if ".dist-info" not in name} == expected
