"""Humid gas, the balance of a convective dryer and its kinetics."""

import random

import pytest

from zapiska.calc.drying import gas, kinetics
from zapiska.calc.drying.balance import convective_balance
from zapiska.calc.drying.task import ConvectiveChoices, ConvectiveInput
from zapiska.calc.messages import DesignError, InputError
from zapiska.calc.quantity import constant
from zapiska.calc.worksheet import Worksheet

SALT = {"product_flow": 2.5, "initial_moisture": 12, "final_moisture": 2}
SALT |= {"gas_temperature": 120, "product_temperature": 60}


def balanced(choices=None, **changes):
    sheet, given, choose = Worksheet(), ConvectiveInput(**SALT | changes), ConvectiveChoices(**choices or {})
    humidity = gas.ambient_humidity(sheet, given.ambient_temperature, constant("φ", "влажность", 0.6))
    return sheet, given, choose, convective_balance(sheet, given, choose, humidity)


def test_humid_air_agrees_with_psychrometric_tables():
    assert gas.humidity(20) == pytest.approx(0.0147, rel=0.005)
    assert gas.humidity(60) == pytest.approx(0.1525, rel=0.005)
    assert gas.wet_bulb(30, gas.humidity(30, 0.5)) == pytest.approx(22.0, abs=0.2)
    assert gas.dew_point(gas.humidity(30, 0.5)) == pytest.approx(18.4, abs=0.1)
    assert gas.humidity(120) == float("inf")


def test_the_balances_close_for_any_duty():
    chance = random.Random(5)
    for _ in range(25):
        u1, u2, t1 = chance.uniform(8, 40), chance.uniform(0.5, 6), chance.uniform(110, 600)
        sheet, given, _, found = balanced(
            initial_moisture=u1, final_moisture=u2, gas_temperature=t1, product_temperature=80
        )
        x1, x2 = found.inlet_humidity.si, found.outlet_humidity.si
        assert found.feed.si * (100 - u1) == pytest.approx(given.product_flow.si * (100 - u2))
        assert found.gas_flow.si * (x2 - x1) == pytest.approx(found.feed.si - given.product_flow.si)
        lost = found.gas_flow.si * (gas.enthalpy(t1, x1) - gas.enthalpy(80, x2))
        assert lost == pytest.approx(sheet["heat_demand"].number - sheet["evaporation_heat"].number)
        assert found.wet_bulb.number == pytest.approx(gas.wet_bulb(80, x2), abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "error", "words"),
    [
        ({"final_moisture": 12}, InputError, "input.final_moisture"),
        ({"product_temperature": 130}, DesignError, "the gas must cool"),
        ({"gas_temperature": 800, "product_temperature": 45}, DesignError, "cannot hold"),
    ],
)
def test_an_impossible_duty_is_refused(changes, error, words):
    with pytest.raises(error, match=words):
        balanced(**changes)


@pytest.mark.parametrize(("final", "periods"), [(2, "two"), (10, "one")])
def test_the_drying_curve_reaches_the_final_moisture_on_time(final, periods):
    sheet, given, choose, found = balanced(final_moisture=final)
    beta, surface = constant("β", "β", 0.15, "kg/(m^2*s)"), constant("f", "f", 6, "m^2/kg")
    time = kinetics.two_periods(sheet, given, choose, found, beta, surface)
    assert sheet.decisions["periods"] == periods
    assert kinetics.content_at(sheet, 0) == pytest.approx(12 / 88)
    assert kinetics.content_at(sheet, time.si) == pytest.approx(final / (100 - final))
    assert kinetics.fit_periods(Worksheet(), given, choose, time).si == pytest.approx(sheet["drying_rate"].si)
