import ast
import json
import os
import re
import subprocess
import sys
import zipfile

import pytest

from zapiska.recipes import kit

from support import ROOT, page_texts

GUIDE = (ROOT / "docs" / "writing-a-recipe.md").read_text(encoding="utf-8")


def test_the_guide_lists_the_kits_names_and_no_others():
    listed = re.findall(r"`(\w+)`", GUIDE[GUIDE.index("| for | names |") :])
    assert sorted(listed) == sorted(kit.__all__) == sorted(name for name in vars(kit) if not name.startswith("_"))


def test_the_plate_cooler_needs_nothing_of_ours_but_the_kit():
    folder = ROOT / "recipes" / "plate_cooler"
    used = {
        f"{getattr(node, 'module', None) or ''}.{alias.name}".strip(".")
        for path in folder.glob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Import | ast.ImportFrom)
        for alias in node.names
    }
    ours = {name for name in used if name.startswith("zapiska") and ".plate_cooler." not in name}
    assert ours
    assert ours <= {f"zapiska.recipes.kit.{name}" for name in kit.__all__}


def test_the_guides_recipe_installs_through_its_entry_point_and_builds(tmp_path):
    source, site, output = tmp_path / "source", tmp_path / "site", tmp_path / "output"
    for name, content in re.findall(r"^`([\w/.]+)`\n\n```\w+\n(.*?)^```", GUIDE, re.MULTILINE | re.DOTALL):
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_text(content, encoding="utf-8")
    built = subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation"], cwd=source, capture_output=True
    )
    assert built.returncode == 0, built.stdout + built.stderr
    with zipfile.ZipFile(next((source / "dist").glob("*.whl"))) as wheel:
        wheel.extractall(site)

    command = [sys.executable, "-m", "zapiska", "build", "tank", "--variant", "2", "--engine", "typst", "-o", output]
    path = os.pathsep.join(filter(None, (str(site), os.environ.get("PYTHONPATH"))))
    done = subprocess.run(command, cwd=site, env=os.environ | {"PYTHONPATH": path}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    results = json.loads((output / "results.json").read_text(encoding="utf-8"))["results"]
    assert results["design_height"]["value"] == pytest.approx(4.974, rel=1e-3)  # 40/(π·1.6²)
    assert "4,974" in " ".join(page_texts(output / "note.pdf"))
    assert (output / "drawings" / "general-arrangement.dxf").is_file()
