"""The accumulator's central tube and circulation cup (section 3.2 of the manual)."""

from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.fermentation.sources import MANUAL
from zapiska.calc.fermentation.vessel import Vessel
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.parts import UNITS, Part
from zapiska.calc.pipes import Pipe, pipe_for
from zapiska.calc.quantity import Quantity, constant
from zapiska.calc.rounding import round_down, round_up
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.jet_fermenter.task import Choices

LARGEST_VOLUME = 50  # m³ in one accumulator
CUP_WALL, RIB = 4, 8  # mm
_FLOWS = {"gas": "m^3/s", "liquid": "m^3/s", "W": "m/s"}

CENTRAL_BORE = Formula(
    "sqrt(4 * (gas + liquid) / (pi * W))",
    gives=Quantity("d_ц.т.р", "расчётный диаметр центральной трубы", "m"),
    takes=_FLOWS,
    source=MANUAL.equation(76),
)
CUP_BORE = Formula(
    "sqrt(4 * (gas + liquid) / (pi * W) + d**2)",
    gives=Quantity("d_ц.с.р", "расчётный диаметр циркуляционного стакана", "m"),
    takes=_FLOWS | {"d": "m"},
    source=MANUAL.equation(78),
)
CENTRAL_LENGTH = Formula(
    "H - gap",
    gives=Quantity("H_ц.т", "длина погружения центральной трубы", "m"),
    takes={"H": "m", "gap": "m"},
    source=MANUAL.equation(79),
)
CUP_HEIGHT = Formula("k * H", gives=Quantity("H_ц.с.р", "расчётная высота стакана", "m"), takes={"k": "", "H": "m"})


@dataclass(frozen=True)
class Internals:
    """In mm. The cup's cylinder starts at the shell's lower edge, and the central tube ends `gap` above that."""

    central: Pipe
    gap: float
    cup: float
    cup_height: float

    @property
    def rib_height(self) -> float:
        return round_up(min(0.15 * self.cup, 0.12 * self.cup_height), 10)


def size_internals(sheet: Worksheet, vessel: Vessel, choose: Choices) -> Internals:
    flows = {"gas": sheet["air_flow"], "liquid": sheet["circulation_flow"]}
    central = pipe_for(
        sheet.compute("central_design_bore", CENTRAL_BORE, W=choose.central_velocity, **flows).mm, least=50
    )
    sheet.choose(
        "central_bore",
        Quantity("d_ц.т", "внутренний диаметр центральной трубы", "mm"),
        central.bore,
        f"труба {central}",
    )
    outside = constant("d_ц.т^н", "наружный диаметр центральной трубы", central.outside, "mm")
    wanted = sheet.compute("cup_design_bore", CUP_BORE, W=choose.cup_velocity, d=outside, **flows)
    cup = sheet.choose(
        "cup_bore", Quantity("d_ц.с", "диаметр стакана", "mm"), round_up(wanted.mm, 50), "с округлением вверх"
    )
    if cup.mm > 0.85 * vessel.diameter.mm:
        raise DesignError(
            say(
                f"a cup {cup.si:g} m across does not fit an accumulator of {vessel.diameter.si:g} m: raise "
                "choose.cup_velocity or choose.vessel_diameter",
                f"стакан диаметром {cup} не помещается в накопителе диаметром {vessel.diameter}: увеличьте "
                "choose.cup_velocity или choose.vessel_diameter",
            )
        )
    wanted = sheet.compute("cup_design_height", CUP_HEIGHT, k=choose.cup_height_ratio, H=vessel.liquid_height)
    height = sheet.choose(
        "cup_height",
        Quantity("H_ц.с", "высота стакана", "mm"),
        max(100, round_down(wanted.mm, 50)),
        "с округлением вниз",
    )
    millimetres = round_up(min(central.bore, height.mm / 4), 50)
    gap = sheet.choose(
        "central_gap", Quantity("h_ц.т", "зазор под центральной трубой", "mm"), millimetres, "около её диаметра"
    )
    sheet.compute("central_length", CENTRAL_LENGTH, H=sheet["shell_height"], gap=gap)
    sheet.departures.append(
        "По формуле (80) пособия стакан вдвое выше слоя жидкости и поднялся бы над уровнем или выше корпуса. Принято "
        "2/3 высоты слоя, чтобы он оставался затопленным; ключ `choose.cup_height_ratio`."
    )
    if (volume := sheet["liquid_volume"]).si > LARGEST_VOLUME:
        units = int(round_up(volume.si * choose.parallel_units.count / LARGEST_VOLUME, 1))
        sheet.warn(
            "accumulator-too-large",
            f"В накопителе {volume} жидкости, а пособие ограничивает его объём {LARGEST_VOLUME} м³. Чтобы "
            "разделить режим "
            f"между аппаратами, задайте `choose.parallel_units = {units}`.",
        )
    return Internals(central, gap.mm, cup.mm, height.mm)


def internal_parts(internals: Internals, diameter: float, height: float) -> list[Part]:
    cup, outside = internals.cup, internals.cup + 2 * CUP_WALL
    ribs = mass.plate(8 * internals.rib_height * (diameter - outside) / 2, RIB)
    return [
        Part(
            "central", UNITS, "Труба центральная", mass.tube(internals.central, height + diameter / 4 - internals.gap)
        ),
        Part(
            "cup",
            UNITS,
            "Стакан циркуляционный",
            mass.ring(outside, cup, internals.cup_height) + 1.15 * mass.ring(outside, 0, CUP_WALL) + ribs,
        ),
    ]
