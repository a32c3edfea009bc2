import math

import fluids
import ht
import pytest

from zapiska.calc import air, heat, hydraulics, mass, pipes, strength, water
from zapiska.calc.fermentation.broth import broth_properties
from zapiska.calc.messages import DesignError
from zapiska.calc.quantity import ATMOSPHERE, Quantity, constant
from zapiska.calc.worksheet import Worksheet


def given(number, unit=""):
    return constant("x", "величина", number, unit)


def celsius(number):
    return given(number, "degC")


@pytest.mark.parametrize("temperatures", [(100, 60, 30, 70), (90, 40, 10, 35), (20, 10, 0, 5)])
def test_mean_difference_agrees_with_ht_for_equal_ends_and_at_zero_celsius(temperatures):
    hot_in, hot_out, cold_in, cold_out = map(celsius, temperatures)
    found = heat.mean_difference(Worksheet(), "", (hot_in, cold_out), (hot_out, cold_in))
    assert found.number == pytest.approx(30 if temperatures[0] == 100 else ht.LMTD(*temperatures))


def test_crossed_temperatures_are_refused():
    with pytest.raises(DesignError, match="cannot flow"):
        heat.mean_difference(Worksheet(), "", (celsius(50), celsius(60)), (celsius(40), celsius(10)))


@pytest.mark.parametrize("reynolds", [500, 5e3, 9e4, 5e5])
def test_friction_agrees_with_fluids(reynolds):
    found = hydraulics.friction_factor(Worksheet(), "f", given(reynolds))
    assert found.number == pytest.approx(fluids.friction_factor(reynolds, 0), rel=0.025)


def test_blower_power_agrees_with_fluids():
    power = hydraulics.size_blower(
        Worksheet(),
        mass_flow=given(2, "kg/s"),
        suction=ATMOSPHERE,
        discharge=given(2, "bar"),
        temperature=celsius(20),
        efficiency=given(0.75),
    )
    per_mole = fluids.isentropic_work_compression(T1=293.15, k=1.4, P1=101325, P2=2e5, eta=0.75)
    assert power.si == pytest.approx(per_mole * 2 / 0.028965, rel=0.005)


def test_pump_head_and_power_by_hand():
    # v = 0.01/(π·0.1²/4) = 1.273 m/s; Re = 1273, λ = 0.05027;
    # h = (0.05027·500 + 5)·1.273²/19.62 = 2.49 m; H = 10 + 10 + 2.49
    sheet = Worksheet()
    liquid = {"flow": given(0.01, "m^3/s"), "density": given(1000, "kg/m^3"), "viscosity": given(0.1, "Pa*s")}
    line = {"bore": given(100, "mm"), "length": given(50, "m"), "fittings": given(5), "lift": given(10, "m")}
    power = hydraulics.size_pump(sheet, **liquid, **line, back_pressure=given(98100, "Pa"), efficiency=given(0.5))
    assert (sheet["pump_head"].si, power.si) == pytest.approx((22.49, 4413), rel=1e-3)


def test_water_agrees_with_the_manuals_table_and_is_not_extrapolated():
    warm = celsius(30)
    found = [
        f(warm).si
        for f in (water.density, water.heat_capacity, water.viscosity, water.conductivity, water.vapour_pressure)
    ]
    assert found == pytest.approx([996, 4180, 804e-6, 0.618, 0.0433 * 98066.5], rel=0.01)
    assert water.density(celsius(0)).si == pytest.approx(999.8, abs=0.1)
    with pytest.raises(DesignError, match="-5"):
        water.density(celsius(-5))


def test_saturated_air_agrees_with_the_psychrometric_tables():
    found = air.saturated_enthalpy(Worksheet(), "a", Quantity("i", ""), celsius(30), ATMOSPHERE)
    assert found.to("kJ/kg") == pytest.approx(100, rel=0.01)


def test_broth_agrees_with_the_manuals_example():
    broth = broth_properties(Worksheet(), given(67.5, "kg/m^3"), celsius(30))
    assert broth.density.si == pytest.approx(1001.1, abs=0.2)
    assert broth.tension.si == pytest.approx(0.0711, abs=5e-5)


def walls(**choices):
    sheet = Worksheet()
    loads = {"gas_pressure": given(1, "MPa"), "density": given(1000, "kg/m^3"), "depth": given(0, "m")}
    strength.size_walls(sheet, strength.WallChoices(**choices), diameter=given(2, "m"), **loads)
    return sheet


def test_wall_by_hand():
    # 1·2000/(2·160·0.9 − 1) = 6.97 mm, plus 1 mm, makes a plate of 8; it bears 288·7/2007 = 1.004 MPa
    sheet = walls()
    found = [sheet[key].number for key in ("shell_design_wall", "wall_thickness", "allowed_pressure")]
    assert found == pytest.approx([6.969, 8, 1.0045], rel=1e-3)
    with pytest.raises(DesignError, match="wall_thickness"):
        walls(wall_thickness=6)


def test_head_area_is_that_of_half_a_spheroid():
    assert pytest.approx(fluids.geometry.SA_ellipsoidal_head(1, 0.25), rel=1e-3) == mass.HEAD_AREA


def test_flange_mass_is_near_the_standards():
    assert mass.flange(pipes.nominal_pipe(50)) == pytest.approx(1.33, rel=0.05)


@pytest.mark.parametrize("pipe", pipes.PIPES, ids=str)
def test_a_flanges_nuts_clear_its_pipe_its_rim_and_each_other(pipe):
    flange = pipe.flange
    assert pipe.outside + 1.7 * flange.thread < flange.bolt_circle < flange.outside - 1.7 * flange.thread
    assert math.pi * flange.bolt_circle / flange.bolts > 3 * flange.thread
