"""The recipes' sheets, from 2 to 200 m³, and their files as CAD reads them."""

import json
import subprocess

import ezdxf
import pdfplumber
import pytest
from ezdxf import bbox

from zapiska.drawings import lettering
from zapiska.drawings.view import Balloon, Tag

from inspection import inspect_sheets, true_sizes
from support import MM, RECIPES, needs, page_texts, solve, write_regime

LARGE = ("general-arrangement", "flow-diagram", "assembly")
CASES = [
    *((recipe, size, {}) for recipe in RECIPES for size in (0.03, 0.1, 1, 3)),
    *(("bubble-fermenter", size, {"cooler": kind}) for size in (0.03, 0.5) for kind in ("coil", "tubes", "external")),
]


@pytest.mark.parametrize(("recipe", "size", "choices"), CASES, ids=str)
def test_nothing_crosses_a_text_or_leaves_the_frame(tmp_path, recipe, size, choices):
    inspect_sheets(solve(recipe, write_regime(tmp_path, size), **choices))


@pytest.mark.parametrize("recipe", RECIPES)
def test_the_text_fits_in_the_fallback_font_too(monkeypatch, recipe):
    caches = (lettering.fonts, lettering.font_for, lettering.text_width)
    monkeypatch.setattr(lettering, "FONTS", ())
    try:
        for function in caches:
            function.cache_clear()
        assert lettering.fonts()[0].file == "DejaVuSans.ttf"
        inspect_sheets(solve(recipe))
    finally:
        for function in caches:
            function.cache_clear()


@pytest.mark.parametrize(("recipe", "size", "choices"), CASES, ids=str)
def test_every_part_has_one_balloon_and_every_nozzle_its_letter(tmp_path, recipe, size, choices):
    solution = solve(recipe, write_regime(tmp_path, size), **choices)
    design, drawings = solution.design, solution.recipe.drawings(solution.design)
    unit_parts = design.sparger_parts if recipe == "bubble-fermenter" else design.head_parts
    for drawing, parts in ((drawings.assembly(), unit_parts), (drawings.arrangement(), design.parts)):
        remarks = [remark for view in (drawing.main, *drawing.views, *drawing.details) for remark in view.remarks]
        assert sorted(r.position for r in remarks if isinstance(r, Balloon)) == [*range(1, len(parts) + 1)]
    assert {r.text for r in remarks if isinstance(r, Tag)} == {nozzle.letter for nozzle in design.body.nozzles.values()}
    assert solution.sheet["mass"].si == pytest.approx(sum(part.mass * part.count for part in design.parts), abs=6)


@pytest.mark.parametrize("recipe", RECIPES)
class TestFiles:
    @pytest.mark.parametrize("name", [*LARGE, "specification", "register"])
    def test_the_dxf_and_the_pdf_are_the_papers_size(self, built, recipe, name):
        box = bbox.extents(ezdxf.readfile(built(recipe) / "drawings" / f"{name}.dxf").modelspace(), fast=True)
        with pdfplumber.open(built(recipe) / "drawings" / f"{name}.pdf") as pdf:
            page = [round(pdf.pages[0].width / MM), round(pdf.pages[0].height / MM)]
        assert [round(n) for n in (*box.extmin.vec2, *box.extmax.vec2)] == [0, 0, *page]
        assert sorted(page) == ([594, 841] if name in LARGE else [210, 297])

    def test_dimensions_measure_what_they_show_and_show_the_results(self, built, recipe):
        measured = true_sizes(built(recipe) / "drawings" / "general-arrangement.dxf")
        results = json.loads((built(recipe) / "results.json").read_bytes())["results"]
        assert {
            round(results[key]["value"] * 1000) for key in ("vessel_diameter", "shell_height", "wall_thickness")
        } <= measured

    def test_parts_have_layers_weights_and_blocks_and_the_model_is_full_size(self, built, recipe):
        document = ezdxf.readfile(built(recipe) / "drawings" / "general-arrangement-model.dxf")
        space = document.modelspace()
        assert {"VESSEL", "NOZZLES", "SUPPORT", "AXES", "HATCHING"} <= {entity.dxf.layer for entity in space}
        assert [document.layers.get(name).dxf.lineweight for name in ("VESSEL", "AXES")] == [60, 25]
        assert len(space.query("INSERT")) > 10
        width = bbox.extents(space.query("*[layer=='VESSEL']")).size.x
        assert width == pytest.approx({"bubble-fermenter": 3520, "jet-fermenter": 4020}[recipe])

    def test_the_register_has_true_counts(self, built, recipe):
        folder = built(recipe) / "drawings"
        texts = [*ezdxf.readfile(folder / "register.dxf").modelspace().query("TEXT")]

        def count_beside(words):
            row = next(text for text in texts if words in text.dxf.text).dxf.insert.y
            return next(int(t.dxf.text) for t in texts if abs(t.dxf.insert.y - row) < 2 and t.dxf.insert.x > 168)

        assert count_beside("Пояснительная") == len(page_texts(built(recipe) / "note.pdf"))
        assert (
            count_beside("Спецификация")
            == len([*folder.glob("specification*.dxf")])
            == len(page_texts(folder / "specification.pdf"))
        )


@needs("librecad")
@needs("xvfb-run")
def test_librecad_prints_the_sheet(built, tmp_path):
    (tmp_path / "sheet.dxf").write_bytes((built() / "drawings" / "general-arrangement.dxf").read_bytes())
    subprocess.run(
        ["xvfb-run", "-a", "librecad", "dxf2pdf", "-a", "sheet.dxf"],
        cwd=tmp_path,
        check=True,
        capture_output=True,
        timeout=200,
    )
    with pdfplumber.open(tmp_path / "sheet.pdf") as pdf:
        assert len(pdf.pages[0].lines) + len(pdf.pages[0].curves) > 5000
