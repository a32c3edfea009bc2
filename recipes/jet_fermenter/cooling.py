"""The aerator as a heat exchanger: its load, its surface and the baffles that keep the water moving."""

import math
from dataclasses import dataclass

from zapiska.calc import heat
from zapiska.calc.fermentation import balance, broth
from zapiska.calc.fermentation.balance import Coolant
from zapiska.calc.fermentation.regime import Hour, Regime
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import ATMOSPHERE, Quantity, Value, constant
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.jet_fermenter.task import Choices

_WATER_VELOCITY = 0.5  # m/s: the least that the manual advises
_CLOSEST_BAFFLES = 0.06  # m

BROTH_COOLING = Formula(
    "Q / (rho * V * c)",
    gives=Quantity("δt", "охлаждение жидкости в аэраторе", "K"),
    takes={"Q": "kW", "rho": "kg/m^3", "V": "m^3/s", "c": "kJ/(kg*K)"},
)
CROSSFLOW_VELOCITY = Formula(
    "Q * (n + 1) / (H * D * (1 - d / t))",
    gives=Quantity("v_мт", "скорость воды между трубами", "m/s"),
    takes={"Q": "m^3/s", "n": "", "H": "m", "D": "m", "d": "m", "t": "m"},
)


@dataclass(frozen=True)
class Duty:
    load: Value
    temperature: Value
    coolant: Coolant


def _duty(sheet: Worksheet, regime: Regime, choose: Choices, air_flow: Value, friction: Value) -> Duty:
    def aeration(_page: Worksheet, _hour: Hour, _prefix: str) -> tuple[Value, Value]:
        return air_flow, friction

    worst, _ = balance.cooling_load(sheet, regime, choose, ATMOSPHERE, aeration)
    warm = worst.hour.temperature
    return Duty(sheet["cooling_load"], warm, balance.cooling_water(sheet, choose, regime, warm))


def duty_without_air(regime: Regime, choose: Choices) -> Duty:
    """For the search, before the aerator, and so its air and its jets' heat, are known."""
    return _duty(Worksheet(), regime, choose, constant("", "", 0, "kg/s"), constant("", "", 0, "kW"))


def needed_surface(sheet: Worksheet, duty: Duty, density: Value, flow: Value, choose: Choices) -> Value:
    """In counter-current. Raises DesignError if this flow of broth would have to leave colder than the water comes."""
    drop = sheet.compute("broth_cooling", BROTH_COOLING, Q=duty.load, rho=density, V=flow, c=broth.HEAT_CAPACITY)
    cooled = sheet.compute("loop_return_temperature", heat.COOLED_TEMPERATURE, t=duty.temperature, drop=drop)
    difference = heat.mean_difference(sheet, "", (cooled, duty.coolant.inlet), (duty.temperature, duty.coolant.outlet))
    return sheet.compute("needed_area", heat.SURFACE, Q=duty.load, k=choose.aerator_coefficient, dt=difference)


def check_surface(sheet: Worksheet, regime: Regime, choose: Choices) -> None:
    duty = _duty(sheet, regime, choose, sheet["air_mass_flow"], sheet["friction_heat"])
    needed = needed_surface(sheet, duty, sheet["broth_density"], sheet["circulation_flow"], choose)
    if not sheet.check("surface", sheet["cooler_area"], "≥", needed):
        sheet.warn(
            "cooler-short",
            f"Поверхности труб ({sheet['cooler_area']}) не хватает: нужно {needed}. Ключ: `choose.surface_margin`.",
        )
    sheet.assumptions.append("Расход воздуха из режима не используется: воздух увлекают струи.")


def place_baffles(sheet: Worksheet) -> int:
    sizes = {
        "H": sheet["adopted_tube_length"],
        "D": sheet["aerator_bore"],
        "d": sheet["tube_outside"],
        "t": sheet["tube_pitch"],
    }
    flow, named = sheet["coolant_volume_flow"], Quantity("n_пер", "число поперечных перегородок")
    unbaffled = Worksheet().compute("v", CROSSFLOW_VELOCITY, Q=flow, n=Value(named, 0), **sizes)
    passes = min(math.ceil(_WATER_VELOCITY / unbaffled.si), math.floor(sizes["H"].si / _CLOSEST_BAFFLES))
    count = sheet.choose("baffle_count", named, passes - 1, "для скорости воды 0,5 м/с, но не чаще чем через 60 мм")
    velocity = sheet.compute("shell_water_velocity", CROSSFLOW_VELOCITY, Q=flow, n=count, **sizes)
    if velocity.si < _WATER_VELOCITY:
        sheet.warn(
            "slow-water",
            f"Скорость воды между трубами {velocity} ниже 0,5 м/с, и коэффициент теплопередачи может оказаться меньше "
            "принятого. Расход воды растёт, если понизить `choose.water_outlet_temperature`.",
        )
    return count.count
