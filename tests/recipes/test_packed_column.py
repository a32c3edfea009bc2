"""The packed column against hand derivations and the `fluids` library."""

import math
import random

import fluids
import pytest

from zapiska import DesignError
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.packed_column.bed import resist
from zapiska.recipes.packed_column.design import design
from zapiska.recipes.packed_column.task import PACKINGS, Choices, Given

from inspection import inspect_note
from support import solution_of

# Stichlmair's constants for ceramic saddles of about the same size, from the example in the `fluids` documentation.
SADDLES = {"rhog": 5, "rhol": 1200, "mug": 5e-5, "voidage": 0.68, "specific_area": 260, "C1": 32, "C2": 7, "C3": 1}


def column(vapour=8, liquid=7, stages=20, given=(), **choices):
    task = Given(vapour_load=vapour, liquid_load=liquid, theoretical_stages=stages, **dict(given))
    return design(Worksheet(), task, Choices(**choices))


def test_the_example_by_hand():
    """2.222 and 1.944 kg/s in a column of 1.2 m, whose section is 1.131 m², through 10 m of rings."""
    sheet = solution_of("packed-column", {}).sheet
    group = 10 ** (-0.125 - 1.75 * 0.875**0.25 * (6.5 / 800) ** 0.125)
    channel, speed, film = 4 * 0.74 / 200, 2.222 / 6.5 / 1.131 / 0.74, 4 * 1.944 / 1.131 / (200 * 0.005)
    dry = 16 / (speed * channel * 6.5 / 5e-5) ** 0.2 * 10 / channel * 6.5 * speed**2 / 2
    narrowing = 3 * ((1.944 / 1.131 / 800) ** 2 * 200 / 0.74**3 * 1.74 / film**0.3 / 19.62) ** (1 / 3)
    expected = {
        "flooding_velocity": math.sqrt(group * 9.81 * 0.74**3 * 800 / (200 * 6.5 * 5**0.16)),
        "column_diameter": 1.2,
        "packing_height": 10,
        "section_count": 2,
        "section_height": 5,
        "dry_drop": dry,
        "pressure_drop": dry / (1 - narrowing) ** 3,
        "grid_load": (530 + 0.74 * 800) * 9.81 * 5,
    }
    assert {key: sheet[key].si for key in expected} == pytest.approx(expected, rel=0.002)


def test_rings_flood_sooner_and_resist_more_than_stichlmairs_saddles():
    """By the manual's table 4.1, saddles have 0.6 to 0.7 of the rings' resistance."""
    given = {"vapour_density": 5, "liquid_density": 1200, "liquid_viscosity": 0.001}
    sheet = column(8, 16, given=given, specific_surface=260, voidage=0.68).sheet
    flooding, velocity, liquid = (sheet[key].si for key in ("flooding_velocity", "section_velocity", "irrigation"))
    assert 0.5 < flooding / fluids.Stichlmair_flood(Vl=2 * flooding * 5 / 1200, **SADDLES) < 1
    assert 0.6 < fluids.Stichlmair_wet(Vg=velocity, Vl=liquid, **SADDLES) / sheet["unit_drop"].si < 0.7


@pytest.mark.parametrize(("stages", "count", "height"), [(36, 1, 7.2), (37, 2, 3.7), (72, 2, 7.2), (1, 1, 0.5)])
def test_a_section_is_at_most_six_diameters_high(stages, count, height):
    sheet = column(stages=stages, feed="none").sheet
    assert [sheet[key].si for key in ("column_diameter", "section_count", "section_height")] == [1.2, count, height]


def test_the_feed_comes_in_between_two_sections():
    found = column(stages=10)
    (_, lower), (upper, _) = found.beds
    assert lower + 750 < found.inlets["feed"] < upper - found.grid.depth
    assert found.manholes[1] - found.body.nozzles["manhole"].pipe.bore / 2 > lower
    assert "feed" not in column(stages=10, feed="none").body.nozzles


def test_the_manuals_stage_height_is_kept_with_a_warning():
    assert [doubt.code for doubt in column().sheet.warnings] == ["stage-height"]
    assert column(stage_height=0.5).sheet.warnings == []


def test_a_given_velocity_sets_the_diameter():
    solution = solution_of("packed-column", {"choose.packing_velocity": 0.2})
    inspect_note(solution)
    assert solution.sheet["required_diameter"].si == pytest.approx(math.sqrt(4 * 8 / 3.6 / (math.pi * 6.5 * 0.2)))
    assert solution.sheet["column_diameter"].si == 1.6


def test_a_steep_drop_brings_a_hold_down_grid():
    plain, steep = column(), column(flooding_constant=0.3, packing_velocity=0.5)
    assert plain.sheet["unit_drop"].si < 500 < steep.sheet["unit_drop"].si
    assert ["hold-down" in {part.key for part in found.parts} for found in (plain, steep)] == [False, True]


def test_slow_vapour_is_laminar():
    sheet = column(0.1, 0.1).sheet
    assert sheet["friction"].si == pytest.approx(140 / sheet["vapour_reynolds"].si)
    assert {"oversized", "dry-packing"} <= {doubt.code for doubt in sheet.warnings}


@pytest.mark.parametrize(
    ("words", "arguments"),
    [
        ("widest column", {"vapour": 200, "liquid": 180}),
        ("will not do", {"column_diameter": 0.8}),
        ("floods", {"packing_velocity": 1}),
        ("exceeds its pressure", {"stages": 40, "given": {"pressure": 1000}}),
    ],
)
def test_a_refusal_gives_its_reason(words, arguments):
    with pytest.raises(DesignError, match=words):
        column(**arguments)


def test_liquid_that_would_fill_the_packing_is_refused():
    sheet = column().sheet
    built = ("column_diameter", "section_area", "section_velocity", "specific_surface", "voidage", "loaded_height")
    deluge = Given(vapour_load=8, liquid_load=300, theoretical_stages=20)
    with pytest.raises(DesignError, match="free volume"):
        resist(Worksheet({key: sheet[key] for key in built}), deluge)


@pytest.mark.parametrize("packing", PACKINGS)
def test_the_internals_of_any_design_fit_and_pass_their_flows(packing):
    dice = random.Random(packing)
    for _ in range(8):
        vapour = dice.uniform(3, 50)
        liquid = vapour * dice.uniform(0.5, 1.5)
        found = column(vapour, liquid, dice.randint(3, 25), {"packing": packing})
        tray, grid, sheet = found.distributor, found.grid, found.sheet
        assert sheet["flooding_ratio"].si <= 0.75 and sheet["loaded_height"].si >= sheet["packing_height"].si - 1e-9
        each = 0.62 * math.pi / 4 * (tray.hole / 1e3) ** 2 * math.sqrt(2 * 9.81 * sheet["liquid_head"].si)
        assert each * tray.frame.deck.count == pytest.approx(liquid / 3.6 / 800)
        assert tray.frame.deck.pitch / math.sqrt(2) > (tray.nipple.outside + tray.hood[0]) / 2
        assert grid.pitch - 5 < found.rings.size
        assert sheet["beam_moment"].si * 1e3 / (grid.beam_width * grid.beam_height**2 / 6) < 160
        assert found.beds[-1][1] < found.inlets["reflux"] < found.body.demister - 800
