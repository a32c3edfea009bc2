import math
import random

import pytest
from scipy.spatial import KDTree

from zapiska.calc.messages import DesignError
from zapiska.calc.pipes import Pipe
from zapiska.calc.quantity import constant
from zapiska.calc.strength import WallChoices
from zapiska.calc.tube_layout import TubeField, capacity, least_diameter
from zapiska.calc.tube_sheet import THICKNESS, size_tube_sheet
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings import bundle
from zapiska.drawings.shapes import Repeat
from zapiska.recipes.tubular.body import shell_pipe
from zapiska.recipes.tubular.catalogue import units

TUBE = Pipe(20, 25, 2)


def assert_sound(field):
    assert len(set(field.centres)) == field.count
    distances, _ = KDTree(field.centres + field.rods).query(field.centres, 2)
    assert distances[:, 1].min() >= field.pitch - 1e-6
    radii = [math.hypot(*centre) for centre in field.centres]
    assert max(radii) + field.tube.outside / 2 < field.diameter / 2
    assert not field.hole or min(radii) - field.tube.outside / 2 > field.hole / 2
    assert all(abs(y - lane) > field.tube.outside / 2 + 4 for y in field.rows for lane in field.partitions)


@pytest.mark.parametrize(("hexagons", "count"), [(1, 7), (2, 19), (3, 37), (6, 127), (7, 187), (8, 241), (13, 613)])
def test_a_circle_round_whole_hexagons_holds_the_manuals_count(hexagons, count):
    assert capacity(2 * 32 * hexagons + 25 + 8.01, TUBE, 32) == count


def test_every_bundle_of_the_catalogue_fits_its_shell():
    for row in {unit.bundle for unit in units()}:
        field = TubeField(shell_pipe(row.diameter, 5, 0.6).bore, row.tube, row.pitch, row.count, row.passes)
        assert_sound(field)
        assert len(field.per_pass) == row.passes
        assert max(field.per_pass) < 1.35 * min(field.per_pass)


def test_the_catalogues_surfaces_and_pass_areas_follow_from_its_tubes():
    for unit in units():
        tube, count = unit.bundle.tube, unit.bundle.count
        assert unit.area == pytest.approx(math.pi * tube.outside * unit.length * count * 1e-6, rel=0.02, abs=0.5)
        bores = math.pi / 4 * tube.bore**2 * count / unit.bundle.passes * 1e-6
        assert unit.bundle.pass_area == pytest.approx(bores, rel=0.16)


def test_the_least_diameter_is_just_enough():
    dice = random.Random(1)
    for _ in range(10):
        count, hole = dice.randint(5, 3000), dice.choice([0, 400])
        diameter = least_diameter(count, TUBE, 32, hole)
        assert capacity(diameter - 0.01, TUBE, 32, hole) < count <= capacity(diameter, TUBE, 32, hole)
        assert_sound(TubeField(diameter, TUBE, 32, count, hole=hole))
    with pytest.raises(DesignError, match="holds"):
        len(TubeField(200, TUBE, 32, 100).centres)


@pytest.mark.parametrize(("count", "drawn"), [(257, 257), (20000, 150)])
def test_a_plan_draws_every_tube_unless_there_are_too_many(count, drawn):
    shape, callout = bundle.plan(TubeField(least_diameter(count, TUBE, 32), TUBE, 32, count))
    assert [len(item.places) for item in shape if isinstance(item, Repeat)] == [drawn]
    assert callout.text.startswith(f"{count} отв.")


def test_a_tube_sheet_by_hand():
    sheet, field, pressure = Worksheet(), TubeField(600, TUBE, 32, 257), constant("p", "давление", 1, "MPa")
    thickness = size_tube_sheet(sheet, WallChoices(), field, pressure)
    bending = sheet["tube_sheet_bending_thickness"].mm
    assert 0.75 * 1 * 300**2 / bending**2 / (6.5 / 32) == pytest.approx(
        1.5 * 160, rel=0.005
    )  # a clamped plate's stress
    assert (thickness.mm, sheet.decisions["tube_joint"]) == (40, "grooved")
    assert sheet["tube_pull"].si == pytest.approx(32**2 * math.sin(math.pi / 3) - math.pi * 12.5**2, rel=1e-3)
    assert size_tube_sheet(Worksheet(), WallChoices(), field, pressure, stayed=True).mm < thickness.mm
    with pytest.raises(DesignError, match="too thin"):
        size_tube_sheet(Worksheet(), WallChoices(), field, pressure, chosen=constant(THICKNESS.symbol, "", 20, "mm"))
