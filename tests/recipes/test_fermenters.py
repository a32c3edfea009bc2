import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import zapiska

from support import RECIPES, calculator, solve, write_regime

JET = {"nozzle_diameter": "8 mm", "jet_velocity": "10 м/с", "tube_diameter": 25}


def results(recipe, regime=None, **choices):
    keys = {f"choose.{key}": value for key, value in choices.items()} | ({"input.regime": regime} if regime else {})
    found = zapiska.calculate(recipe, settings=keys)
    return {key: entry["value"] for key, entry in found["results"].items()}, found


def codes(found):
    return {warning["code"] for warning in found["warnings"]}


def test_the_bubble_fermenters_reference_values():
    values, found = results("bubble-fermenter")
    expected = {
        "required_kla": 0.9194,
        "biological_heat": 560960,
        "gas_velocity": 0.891,
        "vessel_diameter": 3.5,
        "working_height": 14.42,
        "air_flow": 8.575,
    }
    assert {key: values[key] for key in expected} == pytest.approx(expected, rel=1e-3)
    assert found["results"]["cooling_temperature"] == {"value": 304.15, "unit": "K"}
    assert {"oxygen-exceeds-air", "gas-velocity", "heat-estimates-differ"} <= codes(found)


def test_the_jet_fermenters_reference_values():
    values, found = results("jet-fermenter", **JET)
    assert [values[key] for key in ("required_kla", "tube_length", "element_count")] == pytest.approx(
        [0.9194, 2.629, 113], rel=1e-3
    )
    assert values["element_losses"] == pytest.approx(48e3, rel=0.02)
    assert "accumulator-too-large" in codes(found)


def test_the_manuals_example_hour_corrected():
    hour, gain, heat = solve("bubble-fermenter").sheet.tables["heat"].rows[1]
    assert (hour.number, gain.number, round(heat.number)) == (2, 320, 351)


def test_the_heat_balance_and_the_holdup_by_hand():
    # Hour 8, with the regime's air: G = 3500·1.293/3600 = 1.257 kg/s; saturated at 31 °C and 111.5 kPa, i = 98.1 kJ/kg.
    # 561 − 15.9 + 1.257·30.15 + 69.7·1.257/2.084 − 1.257·98.1 − 56.1 = 445.6 kW. Δt = 8/ln 2 = 11.54 K.
    values, _ = results("bubble-fermenter")
    assert values["cooling_load"] == pytest.approx(445.6e3, rel=2e-3)
    assert values["coil_needed_area"] == pytest.approx(445.6e3 / 450 / 11.54, rel=2e-3)
    assert values["checked_holdup"] == pytest.approx(1 / (2 + 0.35 / 0.891 * (1.006 * 71 / 72) ** (1 / 3)), rel=2e-3)


@pytest.mark.parametrize(
    ("size", "water", "cooler"), [(0.1, 15, "jacket"), (1, 15, "coil"), (3, 15, "tubes"), (1, 26, "external")]
)
def test_the_first_cooler_that_fits_is_taken(tmp_path, size, water, cooler):
    values, found = results("bubble-fermenter", write_regime(tmp_path, size), water_inlet_temperature=water)
    assert found["decisions"] == {"cooler": cooler}
    kinds = ["jacket", "coil", "tubes", "external"]
    assert all(values[f"{kind}_room"] < values[f"{kind}_needed_area"] for kind in kinds[: kinds.index(cooler)])
    assert values["cooler_area"] >= values[f"{cooler}_needed_area"]


def test_the_doubts_go_when_their_causes_do():
    _, found = results("bubble-fermenter", maintenance_oxygen=0.02)
    assert not {"oxygen-exceeds-air", "gas-velocity", "heat-estimates-differ"} & codes(found)


def test_the_weakest_wall_is_the_one_checked(tmp_path):
    # The cone: 288·9/(4000/0.5 + 9) = 0.3236 MPa. Under a jacket 2950 long: 2·(1500/2950)·(9/15.9)^2.5 = 0.2451 MPa.
    assert results("jet-fermenter")[0]["allowed_pressure"] == pytest.approx(0.3236e6, rel=1e-3)
    assert results("bubble-fermenter", write_regime(tmp_path, 0.1))[0]["allowed_outer_pressure"] == pytest.approx(
        0.2451e6, rel=1e-3
    )


def test_parallel_units_share_the_regime():
    values, found = results("jet-fermenter", parallel_units=2, **JET)
    assert (values["liquid_volume"], values["element_count"]) == (34, 57)
    assert values["required_kla"] == pytest.approx(0.9194, rel=1e-3)
    assert "accumulator-too-large" not in codes(found)


@pytest.mark.parametrize(
    ("recipe", "choices", "reason"),
    [
        ("bubble-fermenter", {"water_inlet_temperature": 31}, "water cannot cool"),
        ("bubble-fermenter", {"cooler": "jacket"}, "room for"),
        ("bubble-fermenter", {"vessel_diameter": 1}, "would be 177 m tall"),
        ("bubble-fermenter", {"working_oxygen": 6}, "cannot dissolve"),
        ("bubble-fermenter", {"hole_diameter": 0.5}, "run into each other"),
        ("jet-fermenter", {"nozzle_diameter": 5, "jet_velocity": 10, "tube_diameter": 36}, "stable"),
        ("jet-fermenter", {"cup_velocity": 0.01}, "does not fit"),
    ],
)
def test_an_impossible_design_is_refused_with_its_reason(recipe, choices, reason):
    with pytest.raises(zapiska.DesignError, match=reason):
        results(recipe, **choices)


@settings(max_examples=20)
@given(size=st.floats(0.03, 3), growth=st.floats(0.2, 1.3), columns=st.sampled_from([4, 5, 8]))
@pytest.mark.parametrize("recipe", RECIPES)
def test_any_regime_gives_a_sound_design_that_a_calculator_repeats(tmp_path_factory, recipe, size, growth, columns):
    solution = solve(recipe, write_regime(tmp_path_factory.mktemp("regime"), size, growth, columns))
    values = {key: value.si for key, value in solution.sheet.values.items()}
    assert all(map(math.isfinite, values.values()))
    for step in solution.steps:
        assert calculator(step.substituted) == pytest.approx(float(step.result.printed), rel=0.005, abs=0), (
            step.result.key
        )
    assert (
        values["slenderness"] >= 3
        and values["vessel_volume"] * 0.7 * (1 - values.get("flow_holdup", 0.3)) >= 68 * size * 0.9999
    )
    if recipe == "bubble-fermenter":
        sparger = solution.design.sparger
        root = sparger.collector.outside / 2 + 100
        assert all(
            math.hypot(abs(tube.offset) + sparger.pipe.outside / 2, root + tube.length) <= sparger.circle / 2 + 1e-6
            for tube in sparger.tubes
        )
        assert values["hole_count"] * math.pi * values["hole_diameter"] ** 2 / 4 == pytest.approx(
            values["collector_area"], rel=0.05
        )
    else:
        bundle = solution.design.bundle
        tubes = sorted(point for element in bundle.elements for point in element)
        assert len({(round(x), round(y)) for x, y in tubes}) == 3 * values["element_count"]
        assert max(math.hypot(*point) for point in tubes) + bundle.tube.outside / 2 < bundle.shell.bore / 2
        assert values["liquid_tube_velocity"] > values["least_velocity"] and 1.5 <= values["adopted_tube_length"] <= 4
        assert values["cooler_area"] >= values["needed_area"]
