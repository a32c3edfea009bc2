import shutil
import subprocess

import pytest

from zapiska.cli import main
from zapiska.latex import xelatex

from support import RECIPES, contents, needs, page_texts


@needs("latexmk")
@pytest.mark.parametrize("recipe", RECIPES)
def test_the_source_compiles_alone_with_a_clean_log(built, tmp_path, recipe):
    shutil.copytree(built(recipe) / "latex", tmp_path / "alone")
    subprocess.run(
        ["latexmk", "-xelatex", "-interaction=nonstopmode", "note.tex"],
        cwd=tmp_path / "alone",
        check=True,
        capture_output=True,
    )
    log = (tmp_path / "alone" / "note.log").read_text(errors="replace")
    assert not [fault for fault in ("Missing character", "Overfull", "undefined", "Float too large") if fault in log]
    assert page_texts(tmp_path / "alone" / "note.pdf") == page_texts(built(recipe, "tex") / "note.pdf")


@needs("xelatex")
def test_a_right_memory_saves_a_pass_and_changes_no_byte(built):
    sources = contents(built() / "latex")
    first = xelatex.run_xelatex(sources)
    second = xelatex.run_xelatex(sources, first.memory)
    assert (first.passes >= 2, second.passes, second.pdf == first.pdf) == (True, 1, True)


@needs("xelatex")
def test_the_real_error_is_shown_from_a_log_in_another_encoding():
    source = "\\documentclass{article}\\begin{document}\\message{привет}\\nosuchcommand\\end{document}".encode("cp1251")
    with pytest.raises(xelatex.TexError, match=r"(?s)Undefined control sequence.*nosuchcommand"):
        xelatex.run_xelatex({"note.tex": source})


@needs("xelatex")
def test_a_run_that_never_ends_is_stopped(monkeypatch):
    monkeypatch.setattr(xelatex, "_TIME_LIMIT", 1)
    with pytest.raises(xelatex.TexError, match="did not finish"):
        xelatex.run_xelatex({"note.tex": b"\\def\\a{\\a}\\a"})


@needs("xelatex")
def test_a_russian_folder_with_spaces_builds(tmp_path):
    folder = tmp_path / "Мои курсовые" / "вариант 3"
    assert main(["new", "bubble-fermenter", "-o", str(folder / "задание.toml")]) == 0
    assert (
        main(["build", str(folder / "задание.toml"), "-o", str(folder / "итог"), "--engine", "tex", "--only", "note"])
        == 0
    )
    assert "ВВЕДЕНИЕ" in "".join(page_texts(folder / "итог" / "note.pdf"))


def test_without_tex_auto_uses_typst_and_tex_says_what_is_missing(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", str(tmp_path))
    command = ["build", "bubble-fermenter", "--only", "note", "--set", "title.student=без TeX", "-o"]
    assert main([*command, str(tmp_path / "a")]) == 0
    assert "Typst" in capsys.readouterr().out
    assert main([*command, str(tmp_path / "b"), "--engine", "tex"]) == 1
    assert "XeLaTeX is not installed" in capsys.readouterr().err
