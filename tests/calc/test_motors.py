import pytest

from zapiska.calc.messages import DesignError
from zapiska.calc.motors import choose_motor, standard_power
from zapiska.calc.quantity import constant
from zapiska.calc.worksheet import Worksheet


@pytest.mark.parametrize(("needed", "rated"), [(0.001, 0.12), (3, 3), (3.01, 4), (16, 18.5)])
def test_the_next_standard_power(needed, rated):
    assert standard_power(needed) == rated


def test_a_motor_is_adopted_from_watts():
    sheet = Worksheet()
    motor = choose_motor(sheet, "motor_power", constant("N", "мощность", 4100, "W"))
    assert sheet["motor_power"].si == 5500
    assert motor.name == "Электродвигатель 5,5 кВт"


def test_no_motor_is_large_enough():
    with pytest.raises(DesignError, match="largest motor"):
        standard_power(1200)
