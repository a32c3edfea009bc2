import json
import os
import re
import subprocess
import sys

import pytest

import zapiska
from zapiska.cli import main
from zapiska.presentation import surname
from zapiska.registry import find_recipe

from support import RECIPES, ROOT, contents, write_regime, write_task


def run(capsys, *words):
    status = main([*map(str, words)])
    captured = capsys.readouterr()
    return status, captured.out + captured.err


def test_list(capsys):
    listed = json.loads(run(capsys, "list", "--json")[1])
    assert {entry["name"]: entry["variants"] for entry in listed}.items() >= {
        "bubble-fermenter": [],
        "jet-fermenter": [],
    }.items()


@pytest.mark.parametrize("recipe", RECIPES)
def test_new_writes_every_key_gives_the_examples_result_and_never_overwrites(tmp_path, capsys, recipe):
    (tmp_path / "regime.csv").write_text("mine")
    task = tmp_path / "task.toml"
    assert run(capsys, "new", recipe, "-o", task)[0] == 0
    text = task.read_text(encoding="utf-8")
    assert all(
        f"# {key} = " in text for key in (*find_recipe(recipe).choices.model_fields, *find_recipe(recipe).sections)
    )
    assert zapiska.calculate(task) == zapiska.calculate(recipe)
    assert run(capsys, "new", recipe, "-o", task)[0] == 2
    assert ((tmp_path / "regime.csv").read_text(), task.read_text(encoding="utf-8")) == ("mine", text)


def test_calc_prints_what_build_writes(capsys, built):
    assert json.loads(run(capsys, "calc", "bubble-fermenter", "--json")[1]) == json.loads(
        (built() / "results.json").read_bytes()
    )
    assert re.search(
        r"vessel_diameter +3 m", run(capsys, "calc", "bubble-fermenter", "--set", "choose.vessel_diameter=300 см")[1]
    )


def test_review_reports_the_doubts_with_figures_and_keys(built):
    review = (built() / "review.md").read_text(encoding="utf-8")
    assert all(
        words in review for words in ("1479", "0,8913", "11,9 раза", "choose.maintenance_oxygen", "формуле (13)")
    )


@pytest.mark.parametrize(
    ("part", "names"), [("results", set()), ("note", {"note.pdf", "note.docx", "latex"}), ("drawings", {"drawings"})]
)
def test_only(tmp_path, capsys, part, names):
    assert run(capsys, "build", "bubble-fermenter", "--only", part, "--engine", "typst", "-o", tmp_path)[0] == 0
    assert {name.split("/")[0] for name in contents(tmp_path)} == {"results.json", "review.md", *names}


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        ("[choose]\nvesel_diameter = 3", "choose.vesel_diameter: unknown key; did you mean 'vessel_diameter'"),
        ("foam_factor = 0.6", "did you mean 'choose.foam_factor'"),
        ('[choose]\nvessel_diameter = "3 кг"', "choose.vessel_diameter = '3 кг': expected a number from 0.6 to 10 m"),
        ("[choose]\nfoam_factor = nan", "choose.foam_factor = nan: expected a number"),
        ("[choose]\nfoam_factor = true", "choose.foam_factor = True"),
        ("[choose]\nfoam_factor = 0,6", "task.toml:4: foam_factor = 0,6: a text, or a number with a comma"),
        ('[choose]\ncooler = "coils"', "did you mean 'coil'"),
        ("[title]\nstudent = «Имя»", "straight quotes"),
        ("title = 5", "expected a table"),
        ('style = "gost"', "did you mean 'gost-7.32'"),
        ("variant = 3", "no numbered variants"),
        ('style = "eskd"\n[layout]\nleft = 15', "layout.left = 15: expected a number from 23"),
        ("x = " + "[" * 5000, "nested more than"),
    ],
    ids=lambda text: text[:30],
)
def test_bad_input_is_status_2_and_names_the_key(tmp_path, capsys, extra, message):
    status, said = run(capsys, "build", write_task(tmp_path, extra), "-o", tmp_path / "out")
    assert (status, message in said, (tmp_path / "out").exists()) == (2, True, False), said


def test_all_problems_of_a_task_come_at_once(tmp_path, capsys):
    task = write_task(tmp_path, 'style = "x"\n[choose]\nfoam_factor = 9\ngas_holdup = 9')
    (tmp_path / "regime.csv").unlink()
    assert run(capsys, "calc", task)[1].count("error: ") == 4


@pytest.mark.parametrize(
    "words",
    [
        ["build", "no-such"],
        ["build", "no.toml"],
        ["build"],
        ["calc", "jet-fermenter", "--set", "x"],
        ["calc", "jet-fermenter", "--set", "format=2"],
    ],
)
def test_a_bad_command_is_status_2(capsys, words):
    assert run(capsys, *words)[0] == 2


def test_an_impossible_design_is_status_3(capsys):
    status, said = run(capsys, "calc", "bubble-fermenter", "--set", "choose.cooler=jacket")
    assert (status, "take coil" in said) == (3, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize("path", ["данные\\regime.csv", "данные\\\\regime.csv"])
def test_a_task_saved_by_notepad_with_a_windows_path(tmp_path, encoding, path):
    (tmp_path / "данные").mkdir()
    write_regime(tmp_path / "данные")
    (tmp_path / "t.toml").write_bytes(
        f'recipe = "bubble-fermenter"\r\n[input]\r\nregime = "{path}"\r\n'.encode(encoding)
    )
    assert zapiska.calculate(tmp_path / "t.toml") == zapiska.calculate("bubble-fermenter")


def test_a_task_of_format_1_still_opens():
    found = zapiska.calculate(ROOT / "tests" / "data" / "format-1.toml")
    assert (found["format"], found["results"]["vessel_diameter"], found["decisions"]) == (
        1,
        {"value": 3, "unit": "m"},
        {"cooler": "tubes"},
    )


def test_russian_by_locale_or_option(capsys, monkeypatch):
    assert "ошибка: нет рецепта" in run(capsys, "--lang", "ru", "calc", "x")[1]
    monkeypatch.setenv("LC_MESSAGES", "ru_RU.UTF-8")
    assert "нужно указать: TASK" in run(capsys, "calc")[1]
    assert "error: no recipe" in run(capsys, "calc", "x", "--lang", "en")[1]


@pytest.mark.parametrize(
    ("words", "expected"), [(["--help"], "собрать записку"), (["calc", "bubble-fermenter"], "м3/с")]
)
def test_a_legacy_console_gets_readable_russian(words, expected):
    done = subprocess.run(
        [sys.executable, "-m", "zapiska", "--lang", "ru", *words],
        env=os.environ | {"PYTHONIOENCODING": "cp866"},
        capture_output=True,
    )
    assert (done.returncode, expected in done.stdout.decode("cp866")) == (0, True)


def test_doctor(capsys):
    status, said = run(capsys, "doctor")
    assert (status, [*re.findall("PDF engine|Text font|Drawing font", said)]) == (
        0,
        ["PDF engine", "Text font", "Drawing font"],
    )


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("Фамилия И. О.", "Фамилия"),
        ("доц. И.О. Фамилия", "Фамилия"),
        ("Фамилия Имя Отчествович", "Фамилия"),
        ("Имя Фамилия", "Имя Фамилия"),
        ("", ""),
    ],
)
def test_a_title_block_takes_the_surname_only_where_it_is_sure(name, shown):
    assert surname(name) == shown
