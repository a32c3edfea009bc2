import pytest

from zapiska.calc.feeders import size_rotary_feeder, size_screw
from zapiska.calc.messages import DesignError
from zapiska.calc.quantity import constant
from zapiska.calc.worksheet import Worksheet


def duty(tonnes_an_hour, fill):
    return constant("G", "расход", tonnes_an_hour, "t/h"), constant("ρ", "", 1000, "kg/m^3"), constant("ψ", "", fill)


def test_rotary_feeder_by_hand():
    # 100 l/min. DN 150 holds 0.85·π/4·0.23²·0.15 = 5.297 l, so 100/(0.7·5.297) = 26.97 rpm; DN 125 would need 47.
    sheet = Worksheet()
    assert size_rotary_feeder(sheet, *duty(6, 0.7)).pipe.nominal == 150
    assert sheet["feeder_speed"].number == pytest.approx(26.97, rel=1e-3)


def test_screw_by_hand():
    # 100 l/min. DN 200 sweeps π/4·(0.195² − 0.04²)·0.16 = 4.577 l, so 100/(0.4·4.577) = 54.62 rpm.
    sheet = Worksheet()
    assert size_screw(sheet, *duty(6, 0.4)).pipe.nominal == 200
    assert sheet["screw_speed"].number == pytest.approx(54.62, rel=1e-3)


@pytest.mark.parametrize("size", [size_rotary_feeder, size_screw])
def test_a_flow_beyond_the_largest_feeder_is_refused(size):
    with pytest.raises(DesignError, match="cannot pass"):
        size(Worksheet(), *duty(2000, 0.5))
