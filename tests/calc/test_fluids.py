import random
import subprocess
import sys

import pytest

from zapiska.calc import air, water
from zapiska.calc.fluid import TRANSPORT, steady, tabulated
from zapiska.calc.fluids import FLUIDS
from zapiska.calc.messages import DesignError
from zapiska.calc.quantity import ATMOSPHERE, constant
from zapiska.calc.worksheet import Worksheet


def celsius(number):
    return constant("t", "температура стенки", number, "degC")


def megapascals(number):
    return constant("P", "давление", number, "MPa")


@pytest.mark.parametrize(
    ("key", "boiling", "density", "heat_capacity"),
    [  # handbook values: the normal boiling point, and the liquid at 20 °C
        ("water", 100.0, 998, 4184),
        ("benzene", 80.1, 879, 1720),
        ("toluene", 110.6, 867, 1685),
        ("methanol", 64.6, 792, 2505),
        ("ethanol", 78.3, 789, 2400),
        ("freon_12", -29.8, 1329, 977),
        ("ethyl_acetate", 77.1, 901, 1920),
        ("chlorobenzene", 131.8, 1106, 1330),
        ("acetic_acid", 118.0, 1049, 2040),
        ("carbon_tetrachloride", 76.7, 1594, 850),
        ("diphenyl_mixture", 257.0, 1064, 1550),
    ],
)
def test_handbook_values(key, boiling, density, heat_capacity):
    fluid = FLUIDS[key]
    assert fluid.saturated(ATMOSPHERE).temperature.number == pytest.approx(boiling, abs=0.4)
    assert fluid.at(celsius(20)).density.si == pytest.approx(density, rel=0.005)
    assert fluid.at(celsius(20)).heat_capacity.si == pytest.approx(heat_capacity, rel=0.02)


def test_steam_table():
    boiling = water.saturation_temperature(megapascals(1))
    assert boiling.si == pytest.approx(453.035632, abs=1e-4)  # the verification value of IAPWS-IF97
    assert water.latent_heat(celsius(100)).si == pytest.approx(2256.5e3, rel=1e-3)
    assert water.steam_enthalpy(boiling).si == pytest.approx(2777.1e3, rel=1e-3)
    assert water.liquid_enthalpy(boiling).si == pytest.approx(762.7e3, rel=1e-3)
    assert water.steam_density(boiling).si == pytest.approx(5.145, rel=1e-3)


def test_air_table_agrees_with_the_gas_law_and_sutherland():
    for number in (-30, 20, 150, 300):
        sheet, state = Worksheet(), air.AIR.at(celsius(number), pressure=megapascals(0.3))
        density = sheet.compute("density", air.IDEAL_DENSITY, t=celsius(number), P=megapascals(0.3))
        viscosity = sheet.compute("viscosity", air.SUTHERLAND_VISCOSITY, t=celsius(number))
        assert state.density.si == pytest.approx(density.si, rel=0.003)
        assert state.viscosity.si == pytest.approx(viscosity.si, rel=0.02)


@pytest.mark.parametrize("fluid", FLUIDS.values(), ids=FLUIDS)
def test_physical_within_the_range_and_refused_beyond_it(fluid):
    generator, (low, high) = random.Random(1), fluid.limits
    for _ in range(30):
        cold = generator.uniform(max(low, 5), high - 3)
        assert all(fluid.number(name, cold) > 0 for name in (*TRANSPORT, "expansion"))
        assert fluid.number("density", cold) > fluid.number("density", cold + 3)
        assert (fluid.number("viscosity", cold) < fluid.number("viscosity", cold + 3)) == fluid.gas
        if fluid.boils:
            assert fluid.boiling_point(fluid.number("vapour_pressure", cold)) == pytest.approx(cold, abs=1e-6)
    for outside in (low - 1, high + 1, float("nan")):
        with pytest.raises(DesignError):
            fluid.at(celsius(outside)).record(Worksheet(), "")
    with pytest.raises(DesignError):
        fluid.saturated(megapascals(30))


def test_a_wall_beyond_the_data_is_a_warning():
    sheet, brine = Worksheet(), FLUIDS["cacl2_brine_25"]
    assert brine.nearest(sheet, celsius(10)).number == 10
    assert not sheet.warnings
    assert brine.nearest(sheet, celsius(70)).number == 40
    assert [doubt.code for doubt in sheet.warnings] == ["property-range"]


def test_own_properties_replace_the_table():
    oil = FLUIDS["amt_300_oil"].having(density=steady(800), viscosity=tabulated([0, 100], [3, 1]))
    assert (oil.number("density", 50), oil.number("viscosity", 25), oil.limits) == (800, 2.5, (0, 100))


def test_no_property_library_is_imported():
    code = "import sys, zapiska.calc.fluids; sys.exit(any(name in sys.modules for name in ('CoolProp', 'thermo')))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
