"""The times to form and to wash an incompressible cake at a constant pressure drop."""

from dataclasses import dataclass

from zapiska.calc.filtration.suspension import Suspension, SuspensionInput, required
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet

SPECIFIC_RESISTANCE = Quantity("r_т", "удельное массовое сопротивление осадка", "m/kg")
CAKE_THICKNESS = Quantity("h_о", "толщина осадка", "mm")
CYCLE_TIME = Quantity("τ_ц", "продолжительность цикла", "s")
_CAKE = {"x": "kg/m^3", "r": "m/kg"}
_LAYER = {"b": "s/m^2", "h": "m", "xo": "", "v0": "m"}
_DEEPEST_VACUUM = 0.095  # MPa
_USUAL_VACUUM = 0.09

FILTRATION_CONSTANT = Formula(
    "mu * x * r / (2 * dp)",
    gives=Quantity("b_1", "константа фильтрования", "s/m^2"),
    takes={"mu": "Pa*s", **_CAKE, "dp": "Pa"},
)
EQUIVALENT_FILTRATE = Formula(
    "R / (x * r)",
    gives=Quantity("v_0", "удельный объём фильтрата, эквивалентный сопротивлению перегородки", "m"),
    takes={"R": "1/m", **_CAKE},
)
WASHING_CONSTANT = Formula(
    "v * rho * xo * mu * x * r / dp",
    gives=Quantity("b_2", "константа промывки", "s/m^2"),
    takes={"v": "m^3/kg", "rho": "kg/m^3", "xo": "", "mu": "Pa*s", **_CAKE, "dp": "Pa"},
)
FILTRATION_TIME = Formula(
    "b * h * (h + 2 * xo * v0) / xo**2",
    gives=Quantity("τ", "продолжительность фильтрования", "s"),
    takes=_LAYER,
    source=EQUIPMENT.equation("2.3"),
)
WASHING_TIME = Formula(
    "b * h * (h + xo * v0) / xo**2",
    gives=Quantity("τ_пр", "продолжительность промывки", "s"),
    takes=_LAYER,
    source=EQUIPMENT.equation("2.4"),
)
MEAN_RATE = Formula(
    "h / (xo * t)",
    gives=Quantity("w_ц", "средняя за цикл скорость фильтрования", "m/s"),
    takes={"h": "m", "xo": "", "t": "s"},
    source=EQUIPMENT,
)


@dataclass(frozen=True)
class Kinetics:
    """`b2` is None where the cake is not washed."""

    b1: Value
    v0: Value
    b2: Value | None
    cake_ratio: Value

    def filtration_time(self, sheet: Worksheet, thickness: Value) -> Value:
        return sheet.compute("filtration_time", FILTRATION_TIME, b=self.b1, h=thickness, xo=self.cake_ratio, v0=self.v0)

    def washing_time(self, sheet: Worksheet, thickness: Value) -> Value:
        if self.b2 is None:
            return sheet.record("washing_time", Value(WASHING_TIME.gives, 0, exact=True))
        return sheet.compute("washing_time", WASHING_TIME, b=self.b2, h=thickness, xo=self.cake_ratio, v0=self.v0)


def constants(
    sheet: Worksheet, given: SuspensionInput, suspension: Suspension, resistance: Value, washable: bool = True
) -> Kinetics:
    cake, drop = {"x": suspension.solids_ratio, "r": resistance}, given.pressure_drop
    b1 = sheet.compute("filtration_constant", FILTRATION_CONSTANT, mu=given.filtrate_viscosity, dp=drop, **cake)
    v0 = sheet.compute("equivalent_filtrate", EQUIVALENT_FILTRATE, R=given.medium_resistance, **cake)
    b2 = None
    if washable and given.wash_volume and given.wash_volume.number:
        viscosity = required(given, "wash_viscosity", "with input.wash_volume", "вместе с input.wash_volume")
        wet = {"v": given.wash_volume, "rho": suspension.cake_density, "xo": suspension.cake_ratio}
        b2 = sheet.compute("washing_constant", WASHING_CONSTANT, mu=viscosity, dp=drop, **wet, **cake)
    sheet.departures += [
        "В пособии коэффициент забивки ткани Kп стоит в знаменателе скорости фильтрования, так что забивка повышала бы "
        "скорость. Здесь он учтён один раз и снижает производительность, как в формулах пособия для дисковых фильтров.",
        "Выражения для констант b₁, b₂, v₀ и формула (2.4) в нашем экземпляре пособия не читаются и выведены из "
        "основного уравнения фильтрования.",
    ]
    return Kinetics(b1, v0, b2, suspension.cake_ratio)


def check_vacuum(sheet: Worksheet, drop: Value) -> None:
    """A vacuum filter has only the atmosphere to push the filtrate."""
    if drop.to("MPa") > _DEEPEST_VACUUM:
        raise DesignError(
            say(
                f"a vacuum filter cannot hold a pressure drop of {drop.number:g} MPa (input.pressure_drop): the "
                f"atmosphere gives no more than {_DEEPEST_VACUUM} MPa; lower it, or take a pressure filter",
                f"в вакуум-фильтре не создать перепад давления {drop} (input.pressure_drop): атмосфера даёт не больше "
                "0,095 МПа; уменьшите перепад или возьмите фильтр, работающий под давлением",
            )
        )
    if drop.to("MPa") > _USUAL_VACUUM:
        sheet.warn("deep-vacuum", f"При перепаде {drop} тёплый фильтрат может вскипать в линии вакуума.")
