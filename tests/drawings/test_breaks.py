"""Broken views, and the parts of a tall apparatus."""

import pytest

from zapiska.calc.pipes import nominal_pipe
from zapiska.calc.supports import skirt_for
from zapiska.drawings.breaks import GAP, Break, breaks_between
from zapiska.drawings.demister import Demister
from zapiska.drawings.dxf import to_dxf
from zapiska.drawings.layout import Drawing, arrange
from zapiska.drawings.lettering import wrap
from zapiska.drawings.projection import on_paper
from zapiska.drawings.shapes import Dimension, Label, Stroke, line, placed, polar, rectangle
from zapiska.drawings.space import collisions, extents
from zapiska.drawings.textblocks import stamp_mass
from zapiska.drawings.upright import Port, Upright
from zapiska.drawings.view import Balloon, CutLine, Sight, Size, Tag, UprightCut, View


def tower():
    shape = [rectangle(-1000, 0, 1000, 40000), line((0, -100), (0, 40100), kind="axis")]
    sizes = [
        Size((-1000, 0), (-1000, 40000), "left", "<>*"),
        Size((1000, 38000), (1000, 40000), "right"),
        Size((-1000, 1000), (1000, 1000), "across", "Ø<>"),
    ]
    return View("", shape, sizes, [Break(3000, 18000), Break(21000, 37000)])


def test_a_break_shortens_the_view_and_keeps_its_numbers_true():
    items = on_paper(tower(), 20)
    assert extents(i for i in items if isinstance(i, Stroke) and i.kind == "main")[3] == pytest.approx(450 + 2 * GAP)
    sizes = {i.label.text: (i.template, i.layer == "DIM_BREAK") for i in items if isinstance(i, Dimension)}
    assert sizes == {"40000*": ("40000*", True), "2000": ("<>", False), "Ø2000": ("Ø<>", False)}
    waves = [i for i in items if isinstance(i, Stroke) and i.kind == "thin"]
    assert [(round(w.points[0][0]), round(w.points[-1][0])) for w in waves] == [(-50, 50)] * 4
    assert sum(isinstance(i, Stroke) and i.kind == "axis" for i in items) == 1


def test_only_a_dimension_across_a_break_is_typed_in():
    items = on_paper(tower(), 20)
    found = to_dxf(items, extents(items), 20).modelspace().query("DIMENSION")
    assert {d.dxf.text: d.dxf.layer for d in found} == {"40000*": "DIM_BREAK", "<>": "DIMENSIONS", "Ø<>": "DIMENSIONS"}
    assert [round(d.get_measurement() * 20) for d in found if d.dxf.layer == "DIMENSIONS"] == [2000, 2000]


def test_a_lying_view_breaks_along_its_length():
    size = Size((-40000, -1000), (0, -1000), "bottom")
    view = View("", placed(tower().shape, angle=90), [size], [Break(-37000, -3000, "length")])
    assert view.size == pytest.approx((6200, 2000))
    (dimension,) = (i for i in on_paper(view, 20) if isinstance(i, Dimension))
    assert dimension.label.text == "40000"
    assert dimension.points[1][0] - dimension.points[0][0] == pytest.approx(300 + GAP)


def test_a_letter_goes_with_the_stretch_left_out_and_a_balloon_there_is_refused():
    view = tower()
    view.remarks.append(Tag((1000, 9000), 0, "А"))
    assert not any(isinstance(i, Label) for i in on_paper(view, 20))
    view.remarks.append(Balloon((1000, 9000), 1))
    with pytest.raises(ValueError, match="9000"):
        on_paper(view, 20)


def test_the_whole_view_has_a_scale_of_its_own():
    sheet = arrange(Drawing(tower(), [tower().unbroken()]))
    assert sheet.scale == 15
    assert "Общий вид без разрыва (1:200)" in [i.text for i in sheet.items if isinstance(i, Label)]


def test_cutting_planes_and_arrows_keep_clear_on_every_side():
    remarks = [CutLine(500, "А"), UprightCut(500, "Б"), UprightCut(1500, "В", leftward=True)]
    remarks += [Sight(letter, side) for letter, side in zip("ГДЕЖ", ("left", "right", "top", "bottom"), strict=True)]
    items = on_paper(View("", [rectangle(0, 0, 2000, 1000)], remarks), 10)
    assert collisions(items) == []
    at = {i.text: i.at for i in items if isinstance(i, Label)}
    assert at["Б"][0] > 50 and at["В"][0] < 150
    assert at["Г"][0] < 0 and at["Д"][0] > 200 and at["Е"][1] > 100 and at["Ж"][1] < 0


@pytest.mark.parametrize("pad", [None, 900])
def test_a_demister_spans_its_shell(pad):
    demister = Demister(1600, 5000, 150, pad)
    x0, y0, x1, y1 = extents(demister.section())
    assert (x0, x1, y1) == pytest.approx((-800, 800, demister.top), abs=0.1)
    assert y0 == pytest.approx(5000, abs=7)
    assert extents(demister.from_above())[2] == pytest.approx((pad or 1590) / 2)


def test_a_vessel_stands_on_its_skirt():
    skirt = skirt_for(1600, 6, 400, 89)
    shape, _ = Upright(1600, 6, 9000, skirt).section()
    x0, _, x1, y1 = extents(item for item in shape if item.layer == "SUPPORT")
    assert x1 - x0 == pytest.approx(skirt.ring_outside)
    assert -150 < y1 <= 0


@pytest.mark.parametrize(("cone", "lowest"), [(None, -406), (45, -808.5)])
def test_a_vessel_with_no_skirt_drains_straight_down(cone, lowest):
    vessel = Upright(1600, 6, 2000, None, cone, {"outlet": Port("А", nominal_pipe(80), "bottom", 0, 0, 110)})
    shape, (tag,) = vessel.section()
    assert vessel.floor == pytest.approx(lowest, abs=0.1)
    assert vessel.face("outlet") == ((0, round(lowest - 110, -1)), 270)
    assert tag.point[1] < lowest - 110
    assert not any(item.layer == "SUPPORT" for item in [*shape, *vessel.from_above()[0]])


def test_balloons_stand_in_a_row_above_a_lying_view():
    remarks = [Balloon((x, 800), x // 500, above=True) for x in (500, 1000, 1500)]
    items = on_paper(View("", [rectangle(0, 0, 2000, 1000)], [*remarks, Size((0, 1000), (2000, 1000), "top")]), 10)
    (height,) = {i.at[1] for i in items if isinstance(i, Label)}
    assert height > 100 and collisions(items) == []


def test_breaks_spare_what_must_be_seen():
    kept = [(-1000, 3000), (2500, 4000), (9000, 10000), (18000, 20000)]
    assert breaks_between(kept, 0) == []
    assert breaks_between(kept, 300) == [Break(13500, 14500)]
    assert breaks_between(kept, 9000) == [Break(6000, 7000), Break(10000, 18000)]
    assert breaks_between(kept, 99000) == [Break(4000, 9000), Break(10000, 18000)]


def test_a_tilted_size_measures_along_an_inclined_part():
    ends = [(0, 0), polar(10000, -4)]
    remarks = [Size(*ends, "bottom", tilt=-4), Size(*ends, "bottom"), UprightCut(ends[1][0] / 2, "А", tilt=-4)]
    items = on_paper(View("", placed([rectangle(0, 0, 10000, 2000)], angle=-4), remarks), 25)
    found = to_dxf(items, extents(items), 25).modelspace().query("DIMENSION")
    assert [round(d.get_measurement() * 25) for d in found] == [10000, 9976]
    assert [i.label.text for i in items if isinstance(i, Dimension)] == ["10000", "9976"]
    assert collisions(items) == []


def test_a_sheet_stands_upright_only_for_a_larger_scale():
    sheets = [arrange(Drawing(View("", [rectangle(0, 0, 1500, height)]))) for height in (4500, 7000)]
    assert [(sheet.scale, sheet.size[0]) for sheet in sheets] == [(10, 841), (10, 594)]


def test_a_line_does_not_break_between_a_number_and_its_unit():
    text = "Испытать давлением 0,9 МПа через штуцер DN 50 при 20 °C"
    for width in range(22, 100, 3):
        lines = wrap(text, 3.5, width)
        assert all(any(pair in row for row in lines) for pair in ("0,9 МПа", "DN 50", "20 °C"))


def test_a_great_mass_is_in_tonnes():
    assert [*map(stamp_mass, (2.54, 19878, 1_199_400))] == ["2,5", "19878", "1199 т"]
