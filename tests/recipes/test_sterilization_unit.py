import random
from functools import cache

import pytest

import zapiska

from inspection import inspect_note
from support import solution_of

RECIPE = "sterilization-unit"
KEYS = (
    "mixer_volume",
    "heater_duty",
    "steam_flow",
    "holder_length",
    "cooler_duty",
    "cooling_water_flow",
    "cooler_area",
)

# The manual works three separate problems. The recipe's example is the second, that of the column and the holder.
PROBLEMS = {
    "mixer": {
        "input.fermenter_volume": 2.5,
        "input.medium_density": 1050,
        "input.mixer_diameter": 1.4,
        "input.process_duration": 0.5,
        "choose.impeller_diameter": 0.45,
        "choose.impeller_speed": 180,
    },
    "heater": {},
    "cooler": {"choose.hot_density": 1050, "choose.hot_viscosity": 0.0077},
}
AS_PRINTED = [
    *(
        ("mixer", *row)
        for row in (
            ("mixer_working_volume", 1.75),
            ("mixer_volume", 2.5),
            ("cone_height", 0.1875),
            ("cone_volume", 0.096),
            ("cylinder_design_height", 1.562),
            ("cylinder_height", 1.6),
            ("mixer_built_volume", 2.65),
            ("mixer_built_working_volume", 1.85),
            ("impeller_design_speed", 3.4),
            ("mixing_reynolds", 487_000),
            ("depth_factor", 1),
        )
    ),
    *(
        ("heater", *row)
        for row in (
            ("useful_heat", 1115e3),
            ("heater_duty", 1137e3),
            ("steam_enthalpy", 2748e3),  # its appendix; the example's 2758 is a slip
            ("condensate_enthalpy", 547.2e3),
            ("steam_flow", 0.515),
            ("steam_specific_volume", 0.3818),
            ("steam_volume_flow", 710 / 3600),
            ("column_velocity", 0.294),
            ("heating_time", 1.36),
            ("holder_flow", 11 / 3600),
            ("holder_bore", 0.309),
        )
    ),
    *(
        ("cooler", *row)
        for row in (
            ("medium_flow", 11_440 / 3600),
            ("cooler_duty", 1330e3),
            ("cooling_water_flow", 4.23),
            ("mean_temperature_difference", 25.6),
            ("moist_heat_capacity", 3950),
            ("molar_mass", 18.5e-3),
            ("medium_conductivity", 0.572),
            ("tube_section", 0.003632),
            ("tube_velocity", 0.835),
            ("tube_reynolds", 7750),
            ("tube_prandtl", 53.3),
            ("transition_number", 26),
            ("tube_film_coefficient", 1215),
            ("annulus_section", 0.006586),
            ("heated_diameter", 0.1105),
            ("annulus_velocity", 0.65),
            ("annulus_film_coefficient", 6400),
            ("clean_coefficient", 950),
            ("heat_transfer_coefficient", 870),
            ("cooler_area", 60),
        )
    ),
]
SLIPS = [  # the problem, the key, what the manual prints, and what its own formula gives
    ("mixer", "froude_factor", 0.529, 0.838),
    ("mixer", "power_number", 0.435, 0.274),
    ("mixer", "mixing_power", 230, 144),
    ("mixer", "shaft_power", 450, 280),
    ("mixer", "mixer_needed_power", 600, 373),
    ("heater", "holder_velocity", 2.22 / 60, 2.44 / 60),
    ("heater", "holder_length", 33.3, 36.6),
    ("heater", "design_holder_tubes", 8.35, 9.16),
    ("heater", "holder_tubes", 8, 10),
    ("cooler", "annulus_prandtl", 3.66, 3.42),
]


def calculate(variant=None, settings=None):
    found = zapiska.calculate(RECIPE, variant=variant, settings=settings)
    return {key: result["value"] for key, result in found["results"].items()}, {w["code"] for w in found["warnings"]}


@cache
def worked(problem):
    return calculate(settings=PROBLEMS[problem])[0]


@pytest.mark.parametrize(("problem", "key", "printed"), AS_PRINTED)
def test_the_worked_example(problem, key, printed):
    assert worked(problem)[key] == pytest.approx(printed, rel=0.01)


@pytest.mark.parametrize(("problem", "key", "printed", "right"), SLIPS)
def test_the_examples_slips_are_corrected(problem, key, printed, right):
    assert worked(problem)[key] == pytest.approx(right, rel=0.005)
    assert worked(problem)[key] != pytest.approx(printed, rel=0.05)


def test_the_examples_holes_agree_as_far_as_its_old_steam_table_does():
    found = [worked("heater")[key] for key in ("jet_velocity", "hole_area", "design_hole_count")]
    assert found == pytest.approx([213.5, 924e-6, 294], rel=0.02)
    six_rows = calculate(settings={"choose.holes_in_row": 50})[0]
    assert (six_rows["hole_rows"], six_rows["holes_per_row"]) == (6, 50)


def test_the_examples_water_agrees_as_far_as_its_table_of_viscosity_does():
    assert worked("cooler")["annulus_reynolds"] == pytest.approx(133_400, rel=0.015)


def test_the_examples_impeller_before_it_is_rounded():
    settings = {key: value for key, value in PROBLEMS["mixer"].items() if key.startswith("input")}
    assert calculate(settings=settings)[0]["impeller_diameter"] == pytest.approx(0.462)


@pytest.mark.parametrize(
    ("variant", "expected"),
    [(1, (40, 1.791e6, 0.8092, 93.8, 1.942e6, 6.087, 65.12)), (4, (35, 1.343e6, 0.6128, 105.8, 1.536e6, 4.877, 53.95))],
)
def test_the_reference_variants(variant, expected):
    results, _ = calculate(variant)
    assert [results[key] for key in KEYS] == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("variant", range(1, 11))
def test_doubtful_data_is_flagged(variant):
    _, warnings = calculate(variant)
    assert ("impossible-density" in warnings) == (variant >= 8)
    assert ("shallow-mixer" if variant == 7 else "slender-mixer") in warnings
    assert ("impeller-ratio" in warnings) == (variant in (6, 7))
    assert ("filling-time" in warnings) == (variant not in (2, 3, 6))


def test_any_unit_holds_its_medium_balances_its_heat_and_stands_apart():
    dice = random.Random(7)
    for _ in range(8):
        settings = {
            "input.fermenter_volume": dice.uniform(10, 60),
            "input.process_duration": dice.uniform(2, 4),
            "input.mixer_diameter": round(dice.uniform(1.8, 3.2), 1),
            "input.holding_time": dice.uniform(2, 40),
            "input.sterilization_temperature": dice.uniform(120, 140),
        }
        design = solution_of(RECIPE, settings).design
        r, layout = {key: value.si for key, value in design.sheet.values.items()}, design.layout
        held = layout.holder.count * layout.holder.length * 1e-9 * 3.1416 / 4 * layout.holder.pipe.bore**2
        assert held >= r["holder_flow"] * r["holding_time"]
        assert layout.column.holes.rows * layout.column.holes.in_row * 3.1416e-6 >= r["hole_area"]
        # The medium leaves as warm as it came, so the water takes the useful heat and the condensate's.
        condensate = r["steam_flow"] * 4186 * (r["sterilization_temperature"] - 303.15)
        assert r["cooling_water_flow"] * 4198 * 75 == pytest.approx(r["useful_heat"] + condensate)
        assert 0 < layout.pump_x < layout.column_x < layout.holder_x < layout.cooler_x
        assert len(set(layout.holder.axes)) == layout.holder.count
        assert min(z for route in layout.routes for _, _, z in route) > layout.column.line.outside


@pytest.mark.parametrize("problem", ["mixer", "cooler"])
def test_the_note_reads_with_an_adopted_impeller_and_in_transitional_flow(problem):
    inspect_note(solution_of(RECIPE, PROBLEMS[problem]))


@pytest.mark.parametrize(
    ("key", "value", "error", "words"),
    [
        ("input.steam_pressure", 0.25, zapiska.DesignError, "cannot heat"),
        ("input.water_outlet_temperature", 130, zapiska.DesignError, "cannot take heat"),
        ("input.water_inlet_temperature", 30, zapiska.DesignError, "cannot take heat"),
        ("input.medium_viscosity", 0.05, zapiska.DesignError, "laminar"),
        ("input.fermenter_volume", 1, zapiska.DesignError, "cover the propeller"),
        ("choose.column_pressure", 0.2, zapiska.DesignError, "where the medium boils"),
        ("input.water_outlet_temperature", 15, zapiska.InputError, "water_inlet_temperature"),
        ("input.outer_pipe_bore", 76, zapiska.InputError, "inner_pipe_outside"),
    ],
)
def test_what_cannot_be_built_is_refused_with_its_reason(key, value, error, words):
    with pytest.raises(error, match=words):
        calculate(settings={key: value})
