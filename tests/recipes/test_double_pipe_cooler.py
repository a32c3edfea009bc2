import math
import random

import fluids
import ht
import pytest

import zapiska
from zapiska.calc.food_fluids import MILK, nacl_brine
from zapiska.calc.pipes import PIPES, RATINGS
from zapiska.recipes.double_pipe import battery_views

from inspection import inspect_note, inspect_sheets
from support import solution_of

RECIPE = "double-pipe-cooler"
KEYS = (
    "heat_duty",
    "brine_outlet_temperature",
    "mean_temperature_difference",
    "heat_transfer_coefficient",
    "heat_transfer_area",
)
OIL = {
    "input.product": "other",
    "input.product_name": "масло_подсолнечное #1",
    "input.product_density": 900,
    "input.product_heat_capacity": 2000,
    "input.product_viscosity": 0.03,
    "input.product_conductivity": 0.16,
    "input.product_flow": 900,
    "input.product_outlet_temperature": 40,
    "input.coolant": "water",
    "input.coolant_inlet_temperature": 15,
    "choose.most_rows": 5,
}


def calculate(variant=None, **settings):
    found = zapiska.calculate(RECIPE, variant=variant, settings=settings)
    return {key: result["value"] for key, result in found["results"].items()}, {w["code"] for w in found["warnings"]}


@pytest.mark.parametrize(
    ("variant", "expected"), [(0, (34680, 269.93, 16.87, 1007, 2.041)), (47, (211600, 283.48, 47.3, 1160, 3.857))]
)
def test_the_reference_variants(variant, expected):
    results, _ = calculate(variant)
    assert [results[key] for key in KEYS] == pytest.approx(expected, rel=1e-3)
    assert results["brine_outlet_temperature"] == pytest.approx(expected[1], abs=0.02)


@pytest.mark.parametrize("variant", [0, 14, 25, 39, 43, 56, 62, 77, 81, 98])
def test_freezing_is_reported_by_the_two_digits(variant):
    _, warnings = calculate(variant)
    assert ("coolant-near-freezing" in warnings) == (variant // 10 in (0, 2, 7, 9))
    assert ("product-freezes" in warnings) == (variant % 10 <= 4)


def test_milk_and_brine_follow_their_tables():
    assert MILK.number("viscosity", 25) == pytest.approx((17.9e-4 + 13.3e-4) / 2)
    # At -7.5 °C, 18.8 % gives 34.96 and 21.2 % gives 38.735; 20 % is midway
    assert nacl_brine(20).number("viscosity", -7.5) == pytest.approx(36.85e-4, rel=1e-3)
    assert [nacl_brine(percent).melting for percent in (15, 20)] == pytest.approx([-10.9, -16.5], abs=0.11)
    with pytest.raises(zapiska.DesignError, match="known from"):
        nacl_brine(7).number("density", 25)


def test_any_duty_agrees_with_the_effectiveness_method_and_with_fluids():
    dice = random.Random(6)
    for _ in range(12):
        flow = dice.choice(["counter", "parallel"])
        given = {
            "input.product": dice.choice(["milk", "water", "ethanol", "toluene"]),
            "input.coolant": dice.choice(["water", "cacl2_brine_25"]),
            "input.product_flow": dice.uniform(300, 15000),
            "input.product_inlet_temperature": dice.uniform(55, 75),
            "input.product_outlet_temperature": dice.uniform(35, 45),
            "input.coolant_inlet_temperature": dice.uniform(5, 12),
            "choose.flow": flow,
        }
        r, _ = calculate(**given)
        rating = ht.effectiveness_NTU_method(
            r["product_mass_flow"],
            r["coolant_mass_flow"],
            r["product_heat_capacity"],
            r["coolant_heat_capacity"],
            subtype="counterflow" if flow == "counter" else "parallel",
            Thi=r["product_inlet_temperature"],
            Tci=r["coolant_inlet_temperature"],
            UA=r["heat_transfer_coefficient"] * r["heat_transfer_area"],
        )
        assert (rating["Tho"], rating["Tco"]) == pytest.approx(
            (r["product_outlet_temperature"], r["coolant_outlet_temperature"]), abs=0.01
        )
        count = r["element_count"]
        assert count * 3 * math.pi * r["mean_diameter"] >= r["heat_transfer_area"]
        resistance = fluids.friction_factor(r["tube_reynolds"], 0) * 3 * count / r["tube_bore"] + 2 * count + 0.5
        expected = fluids.dP_from_K(resistance, r["product_density"], r["tube_velocity"])
        assert r["tube_pressure_drop"] == pytest.approx(expected, rel=0.03)


def test_a_given_coolant_outlet_sets_its_flow():
    # 3400/3600·3864·58 W warm water by 20 K at 4184 J/(kg·K)
    water = {"input.coolant": "water", "input.coolant_inlet_temperature": 10, "input.coolant_outlet_temperature": 30}
    assert calculate(47, **water)[0]["coolant_mass_flow"] == pytest.approx(2.529, rel=2e-3)


def test_thermal_stress_by_hand():
    # 1547·67.67·(1/2871 + 0.001/17.5) = 42.4 K; 17e-6·2e5·42.4·688/(688 + 188.5) = 113 MPa
    assert calculate(47)[0]["tube_thermal_stress"] == pytest.approx(113.3e6, rel=3e-3)


def test_a_viscous_liquid_of_ones_own_flows_laminar_in_a_wide_battery():
    solution = solution_of(RECIPE, OIL)
    sheet, battery = solution.design.sheet, solution.design.battery
    assert sheet.decisions["tube_regime"] == "laminar"
    assert sheet["hot_flux"].si == pytest.approx(sheet["cold_flux"].si, rel=1e-4)
    assert battery.columns == 3
    assert battery_views.ports(battery)["tube_bottom"][2] == battery.lowest
    inspect_note(solution)
    inspect_sheets(solution)


def test_a_hot_product_gets_expansion_joints_and_a_high_pressure_heavier_flanges():
    hot = {"input.product": "water", "input.product_inlet_temperature": 170, "input.product_outlet_temperature": 120}
    solution = solution_of(RECIPE, hot | {"choose.line_pressure": 1, "input.coolant": "cacl2_brine_25"})
    battery = solution.design.battery
    assert battery.lens
    assert (battery.inner.rating, battery.inner.flange.outside) == (1.6, 115)  # DN 25 in the guidelines' table
    inspect_note(solution)


@pytest.mark.parametrize("rating", RATINGS)
def test_rated_flanges_leave_room_for_their_nuts(rating):
    for pipe in PIPES:
        flange = pipe.rated(rating).flange
        assert pipe.outside + 1.7 * flange.thread < flange.bolt_circle < flange.outside - 1.7 * flange.thread


@pytest.mark.parametrize(
    ("settings", "error", "words"),
    [
        ({"input.coolant_inlet_temperature": -14.5}, zapiska.DesignError, "coolant freezes at"),
        ({"input.coolant_inlet_temperature": 12}, zapiska.DesignError, "cannot cool"),
        ({"choose.flow": "parallel", "choose.coolant_ratio": 2}, zapiska.DesignError, "raise choose.coolant_ratio"),
        ({"choose.outer_pipe": 38}, zapiska.DesignError, "does not go into"),
        (
            {"input.product": "water", "input.product_inlet_temperature": 130, "choose.coolant_ratio": 9},
            zapiska.DesignError,
            "would boil",
        ),
        ({"input.product_outlet_temperature": 70}, zapiska.InputError, "less than the inlet"),
        ({"input.product": "other"}, zapiska.InputError, "input.product_viscosity"),
    ],
)
def test_what_cannot_be_built_is_refused_with_its_reason(settings, error, words):
    with pytest.raises(error, match=words):
        calculate(**settings)
