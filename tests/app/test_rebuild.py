"""Only what changed is redone, the result is that of a clean build, and nothing is ever lost."""

import os
import random
import subprocess
import sys
from pathlib import Path

import pytest

import zapiska
from zapiska import cache, fingerprint, output, sheetfiles
from zapiska.cli import main
from zapiska.drawings import lettering
from zapiska.note.plots import Plot

from support import ENGINES, contents, write_regime, write_task

ZAPISKA = [sys.executable, "-m", "zapiska"]


def everything(_name):
    return True


def clean_build(task, folder, engine="typst", seed="1"):
    """In another process, on all cores, with an empty cache."""
    environment = os.environ | {"ZAPISKA_CACHE": f"{folder}-cache", "PYTHONHASHSEED": seed}
    subprocess.run(
        [*ZAPISKA, "build", task, "-o", folder, "--engine", engine], env=environment, check=True, capture_output=True
    )
    return contents(folder)


def differing(first, second):
    return [name for name in first.keys() | second.keys() if first.get(name) != second.get(name)]


@pytest.mark.parametrize("engine", ENGINES)
def test_after_random_edits_a_rebuild_has_the_bytes_of_a_clean_build(tmp_path, engine):
    chance = random.Random(engine)
    options = {
        "style": ['"gost-7.32"', '"eskd"', '"itmo"'],
        "title.supervisor": ['"А"', '"Б"'],
        "choose.cooler": ['"auto"', '"tubes"', '"external"'],
        "choose.foam_factor": ["0.6", "0.7"],
        "size": [0.2, 1, 1.01],
        "text": ["Раз {{ mass }}.", "Два."],
    }
    state = {key: values[0] for key, values in options.items()}
    for step in range(5):
        state |= {key: chance.choice(options[key]) for key in chance.sample([*options], 2)}
        task = write_task(
            tmp_path, "\n".join(f"{key} = {state[key]}" for key in [*options][:4]) + '\ntext.introduction = "a.md"'
        )
        write_regime(tmp_path, state["size"])
        (tmp_path / "a.md").write_text(state["text"], encoding="utf-8")
        zapiska.build(task, tmp_path / "out", engine=engine)
        if step % 2 == 0:
            assert (
                differing(contents(tmp_path / "out"), clean_build(task, tmp_path / f"clean{step}", engine, str(step)))
                == []
            )


def test_a_new_name_computes_no_geometry_and_draws_no_plot(tmp_path, monkeypatch):
    zapiska.build("bubble-fermenter", tmp_path, engine="typst")
    before = contents(tmp_path)
    monkeypatch.setattr(sheetfiles, "_drawings", None)
    monkeypatch.setattr(Plot, "render", None)
    monkeypatch.setattr("zapiska.recipes.figures.on_paper", None)
    zapiska.build("bubble-fermenter", tmp_path, engine="typst", settings={"title.supervisor": "Руководитель"})
    changed = differing(before, contents(tmp_path))
    assert {"note.pdf", "drawings/general-arrangement.dxf"} <= set(changed) and "results.json" not in changed


def test_a_build_says_what_moved_and_an_unchanged_one_loads_no_library(tmp_path, capsys):
    task, command = write_task(tmp_path), ["-o", str(tmp_path / "out"), "--only", "results"]
    main(["build", str(task), *command])
    write_task(tmp_path, '[choose]\nvessel_diameter = 3\ncooler = "tubes"')
    main(["build", str(task), *command])
    said = capsys.readouterr().out
    assert "vessel diameter 3,5 → 3,0 m" in said and "cooler: coil → tubes" in said
    script = (
        f"import sys; from zapiska.cli import main; main({['build', str(task), *command]!r}); print('sympy' in "
        "sys.modules)"
    )
    outputs = [subprocess.check_output([sys.executable, "-c", script], text=True) for _ in range(2)]
    assert "up to date" in outputs[1] and outputs[1].endswith("False\n")
    (tmp_path / "out" / "review.md").unlink()
    main(["build", str(task), *command])
    assert (tmp_path / "out" / "review.md").exists()


def test_the_fingerprint_follows_the_content_of_code_and_fonts(tmp_path, monkeypatch):
    monkeypatch.setattr(fingerprint, "_package_folders", lambda _: [tmp_path / "code"])
    monkeypatch.setattr(fingerprint, "_font_folders", lambda: [tmp_path / "fonts"])
    seen = set()
    for name, content in (
        ("code/a.py", "1"),
        ("code/a.py", "2"),
        ("code/text/a.md", "1"),
        *((f"fonts/{lettering.FONTS[0]}", n) for n in "12"),
    ):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content)
        seen.add(fingerprint.fingerprint.__wrapped__())
    assert len(seen) == 5


def test_a_damaged_or_unwritable_cache_only_costs_time(tmp_path, monkeypatch):
    monkeypatch.setenv("ZAPISKA_CACHE", str(tmp_path))
    assert cache.cached(sorted, "ba") == ["a", "b"]
    (entry,) = cache.cache_folder().iterdir()
    entry.write_bytes(entry.read_bytes()[:-3])
    assert cache.cached(sorted, "ba") == ["a", "b"]
    monkeypatch.setenv("ZAPISKA_CACHE", str(entry))
    assert cache.cached(sorted, "ba") == ["a", "b"]


def test_a_hand_edit_is_left_until_it_must_go_and_then_kept_beside(tmp_path):
    output.publish(tmp_path, {"a.dxf": b"1", "old.dxf": b"1", "edited.dxf": b"1"}, everything, {})
    for name in ("a.dxf", "edited.dxf", "mine.txt"):
        (tmp_path / name).write_bytes(b"mine")
    assert "left as it is" in output.publish(tmp_path, {"a.dxf": b"1"}, everything, {}).notices[0]
    assert "a.edited-1.dxf" in output.publish(tmp_path, {"a.dxf": b"2"}, everything, {}).notices[0]
    assert contents(tmp_path) == {"a.dxf": b"2", "a.edited-1.dxf": b"mine", "edited.dxf": b"mine", "mine.txt": b"mine"}


def test_a_strangers_file_in_the_way_stops_the_build(tmp_path):
    (tmp_path / "note.docx").write_bytes(b"mine")
    with pytest.raises(zapiska.InputError, match=r"note\.docx"):
        output.publish(tmp_path, {"a": b"1", "note.docx": b"1"}, everything, {})
    assert contents(tmp_path) == {"note.docx": b"mine"}


@pytest.mark.parametrize(
    ("failure", "caught"),
    [(PermissionError(13, "in use", "note.pdf"), zapiska.ZapiskaError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_locked_pdf_or_an_interruption_leaves_the_old_output_whole(tmp_path, monkeypatch, failure, caught):
    old = {"a": b"1", "note.pdf": b"1"}
    output.publish(tmp_path, old, everything, {})
    replace = Path.replace

    def locked(source, target):
        if target.name == "note.pdf":
            raise failure
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(caught) as error:
        output.publish(tmp_path, {"a": b"2", "b": b"2", "note.pdf": b"2"}, everything, {})
    assert contents(tmp_path) == old
    assert caught is KeyboardInterrupt or "note.pdf cannot be written" in str(error.value)


@pytest.mark.parametrize("survived", range(1, 8))
def test_a_build_killed_while_writing_is_undone_or_finished_by_the_next(tmp_path, survived):
    output.publish(tmp_path, dict.fromkeys("abc", b"1"), everything, {})
    script = f"""
import os, pathlib
from zapiska import output
replace, calls = pathlib.Path.replace, []
pathlib.Path.replace = lambda *a: os._exit(9) if calls.append(1) or len(calls) == {survived} else replace(*a)
output.publish(pathlib.Path({str(tmp_path)!r}), dict.fromkeys("abc", b"2"), bool, {{}})
"""
    subprocess.run([sys.executable, "-c", script], check=False)
    assert set(contents(tmp_path)) == set("abc")
    assert output.publish(tmp_path, dict.fromkeys("abc", b"3"), everything, {}).notices == []
    assert contents(tmp_path) == dict.fromkeys("abc", b"3")


def test_two_builds_into_one_folder_leave_one_of_them_whole(tmp_path):
    script = (
        "import pathlib, sys\nfrom zapiska import output\nfor n in range(30): assert not "
        "output.publish(pathlib.Path(sys.argv[1]), dict.fromkeys('abcdef', f'{sys.argv[2]}{n}'.encode()), bool, "
        "{}).notices"
    )
    builds = [subprocess.Popen([sys.executable, "-c", script, tmp_path, mark]) for mark in "xy"]
    assert [build.wait() for build in builds] == [0, 0]
    assert contents(tmp_path) in (dict.fromkeys("abcdef", b"x29"), dict.fromkeys("abcdef", b"y29"))


def test_watch_follows_the_regime_and_survives_a_bad_save(tmp_path):
    task, folder = write_task(tmp_path), tmp_path / "out"
    with subprocess.Popen(
        [*ZAPISKA, "watch", task, "-o", folder, "--engine", "typst"],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ) as process:

        def next_report():
            return "".join(
                iter(lambda: (line := process.stdout.readline()).removeprefix("watching; Ctrl+C stops\n") and line, "")
            )

        try:
            next_report()
            good = contents(folder)
            (tmp_path / "regime.csv").write_text("hour")
            assert "no header" in next_report()
            assert contents(folder) == good
            write_regime(tmp_path, 0.1)
            assert "vessel diameter 3,5 → 1,5 m" in next_report()
        finally:
            process.kill()
    assert differing(contents(folder), clean_build(task, tmp_path / "clean")) == []
