"""The impellers: the regime of flow that they give, and where they sit on the shaft."""

from dataclasses import dataclass

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, InputError, say
from zapiska.calc.quantity import Quantity, Value, constant, within
from zapiska.calc.rounding import round_down
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.impellers import HEIGHTS
from zapiska.recipes.stirred_vessel.choices import Choices
from zapiska.recipes.stirred_vessel.kinds import CLOSE_CLEARANCE, KINDS, Kind
from zapiska.recipes.stirred_vessel.task import Given, require

TURBULENT = constant("", "наименьший критерий Рейнольдса", 1000)
_TIGHTEST = 1.05  # D/d

REYNOLDS = Formula(
    "n * d**2 / nu",
    Quantity("Re_ц", "центробежный критерий Рейнольдса"),
    {"n": "1/s", "d": "m", "nu": "m^2/s"},
    EQUIPMENT,
)
RATIO = Formula("D / d", Quantity("Г_D", "критерий геометрического подобия"), {"D": "m", "d": "m"}, EQUIPMENT)
PADDLE_DRAG = Formula("8.8 * k", Quantity("ζ", "коэффициент сопротивления мешалки"), {"k": ""}, EQUIPMENT)
TOP_HEIGHT = Formula(
    "h + (z - 1) * l", Quantity("H_м", "высота установки верхней мешалки", "m"), {"h": "m", "z": "", "l": "m"}
)


@dataclass(frozen=True)
class Stirrer:
    """`vessel` is its diameter. `heights` are the impellers' above the bottom, and `blade` their own, in mm."""

    key: str
    count: Value
    diameter: Value
    speed: Value
    vessel: Value
    ratio: Value
    reynolds: Value
    drag: Value
    heights: tuple[float, ...]
    blade: float

    @property
    def kind(self) -> Kind:
        return KINDS[self.key]

    @property
    def span(self) -> tuple[float, float]:
        """The lowest and the highest edge of the blades."""
        below = 0 if self.kind.upright_blades else self.blade / 2
        return self.heights[0] - below, self.heights[-1] - below + self.blade


def _refuse_mismatch(key: str, ratio: float) -> None:
    low, high = (_TIGHTEST, CLOSE_CLEARANCE) if KINDS[key].upright_blades else (CLOSE_CLEARANCE, 12)
    if not within(ratio, (low, high)):
        raise DesignError(
            say(
                f"the vessel is {ratio:.3g} impeller diameters wide, and the method for a {key} holds from {low:g} to "
                f"{high:g}: change input.impeller_diameter or input.impeller_type",
                f"отношение D/d равно {ratio:.3g}, а для мешалки типа «{KINDS[key].name}» методика пригодна от "
                f"{low:g} до {high:g}: измените input.impeller_diameter или input.impeller_type",
            )
        )


def _refuse_laminar(reynolds: float) -> None:
    raise DesignError(
        say(
            f"Re = {reynolds:.3g}, and the method holds only for turbulent mixing, above 1000: raise input.speed or "
            "input.impeller_diameter, and check that the viscosity is in mm²/s",
            f"Re = {reynolds:.3g}, а методика пригодна только для турбулентного перемешивания, выше 1000: увеличьте "
            "input.speed или input.impeller_diameter и проверьте, что вязкость задана в мм²/с",
        )
    )


def _heights(sheet: Worksheet, given: Given, choose: Choices, diameter: Value, blade: float) -> tuple[float, ...]:
    vessel, level, d = given.vessel_diameter.si, given.fill_height.si, diameter.si
    upright = KINDS[given.impeller_type].upright_blades
    lowest = min(0.5 * (vessel - d), vessel / 4) if upright else min(0.4 * d, level / 2)
    first = choose.adopt(sheet, "impeller_height", round(lowest, 4))
    if given.impeller_count.count == 1:
        sheet.record("top_impeller_height", Value(TOP_HEIGHT.gives, first.number, exact=True))
        return (first.mm,)
    spacing = choose.adopt(sheet, "impeller_spacing", d)
    if spacing.mm < 1.2 * blade:
        least = round_down(1.2 * blade + 10, 10)
        raise DesignError(
            say(
                f"the impellers run into each other: choose.impeller_spacing must be at least {least:g} mm",
                f"мешалки задевают друг друга: choose.impeller_spacing должно быть не меньше {least:g} мм",
            )
        )
    sheet.compute("top_impeller_height", TOP_HEIGHT, h=first, z=given.impeller_count, l=spacing)
    return tuple(first.mm + index * spacing.mm for index in range(given.impeller_count.count))


def set_stirrer(sheet: Worksheet, given: Given, choose: Choices) -> Stirrer:
    key, diameter, speed = given.impeller_type, given.impeller_diameter, given.speed
    if key not in KINDS:
        english = 'input.impeller_type: name one of {}, or set choose.mixing = "pneumatic"'
        russian = 'input.impeller_type: укажите один из типов {} или задайте choose.mixing = "pneumatic"'
        raise InputError(say(english, russian).format(", ".join(KINDS)))
    missing = (f"input.{name}" for name in ("impeller_diameter", "speed") if getattr(given, name) is None)
    require(*missing, since="input.impeller_type")
    assert diameter is not None
    assert speed is not None
    sheet.decisions["impeller"] = key

    ratio = sheet.compute("diameter_ratio", RATIO, D=given.vessel_diameter, d=diameter)
    _refuse_mismatch(key, ratio.number)
    reynolds = sheet.compute("reynolds", REYNOLDS, n=speed, d=diameter, nu=given.kinematic_viscosity)
    if not sheet.check("turbulence", reynolds, ">", TURBULENT):
        _refuse_laminar(reynolds.number)
    if key == "paddle":
        drag, share = sheet.compute("impeller_drag", PADDLE_DRAG, k=choose.blade_ratio), choose.blade_ratio.number
    else:
        drag, share = sheet.record("impeller_drag", Value(PADDLE_DRAG.gives, KINDS[key].drag, exact=True)), HEIGHTS[key]
    blade = round(share * diameter.mm)
    heights = _heights(sheet, given, choose, diameter, blade)
    count = sheet.use(given.impeller_count)
    return Stirrer(key, count, diameter, speed, given.vessel_diameter, ratio, reynolds, drag, heights, blade)
