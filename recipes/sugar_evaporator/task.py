"""The assignment of a sugar factory's evaporating station, and what it leaves to the designer."""

from typing import Any

from zapiska.calc.evaporation.chamber import BatteryChoices
from zapiska.calc.evaporation.feed_pump import PumpChoices
from zapiska.calc.evaporation.solution import RICHEST_JUICE
from zapiska.calc.inputs import Section, number
from zapiska.calc.quantity import Quantity, Value


class Given(Section):
    beet_throughput: Value = number(Quantity("G_сут", "производительность завода по свёкле", "t/day"), ..., (50, 20000))
    juice_yield: Value = number(Quantity("g_с", "масса сока в процентах к массе свёклы", "percent"), ..., (60, 200))
    juice_solids: Value = number(Quantity("x_с", "массовая доля сухих веществ в соке", "percent"), ..., (5, 40))
    syrup_solids: Value = number(
        Quantity("x_сир", "массовая доля сухих веществ в сиропе", "percent"), ..., (20, RICHEST_JUICE)
    )
    tube_length: Value = number(Quantity("l", "длина кипятильных труб", "m"), ..., (1.5, 5))


def _bleed(effect: int, default: float) -> Any:
    named = Quantity(f"E_{effect}", f"отбор экстрапара из корпуса {effect}", "percent")
    return number(named, default, (0, 60), "к массе свёклы, по пособию")


def _flash(effect: int, default: float) -> Any:
    named = Quantity(f"e_{effect}", f"пар самоиспарения конденсата в корпусе {effect}", "percent")
    return number(named, default, (0, 10), "к массе свёклы, по пособию")


def _difference(effect: int, default: float) -> Any:
    named = Quantity(f"Δt_п{effect}", f"полезная разность температур в корпусе {effect}", "K")
    return number(named, default, (2, 30), "таблица Г.2 пособия")


class Choices(PumpChoices, BatteryChoices):
    bleed_1: Value = _bleed(1, 20.07)
    bleed_2: Value = _bleed(2, 14.22)
    bleed_3: Value = _bleed(3, 18.27)
    bleed_4: Value = _bleed(4, 2.67)
    flash_1: Value = _flash(1, 0.6)
    flash_2: Value = _flash(2, 1.65)
    flash_3: Value = _flash(3, 1.6)
    flash_4: Value = _flash(4, 2.2)
    useful_difference_1: Value = _difference(1, 6)
    useful_difference_2: Value = _difference(2, 7.5)
    useful_difference_3: Value = _difference(3, 10.5)
    useful_difference_4: Value = _difference(4, 12)
    drawn_effect: Value = number(
        Quantity("", "корпус, который вычерчивается"), 1, (1, 4), "самый нагруженный", whole=True
    )
