"""A plate-and-frame press: the size and number of its frames, its clamp and its parts. Sizes are in millimetres."""

import math
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.filtration.machine import Filter, assembled, rounded_up, too_large
from zapiska.calc.formula import Formula
from zapiska.calc.parts import BOUGHT, DETAILS, UNITS, Part
from zapiska.calc.quantity import Quantity
from zapiska.calc.rounding import round_up
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.batch_filter.clamp import Clamp, end_plates, size_clamp
from zapiska.recipes.batch_filter.nozzles import process_nozzles
from zapiska.recipes.batch_filter.task import Choices, Input

_SIDES = ((315, 20), (630, 36), (820, 44), (1000, 60), (1200, 70), (1500, 80), (2000, 80))  # and the most frames
_MOST_FRAMES = 120
_STROKE = 500  # room to move a frame aside and knock its cake out

FRAME_COUNT = Formula("F / (2 * a**2)", gives=Quantity("z_р", "расчётное число рам"), takes={"F": "m^2", "a": "m"})
BUILT_AREA = Formula(
    "2 * z * a**2", gives=Quantity("F_д", "действительная поверхность фильтрования", "m^2"), takes={"z": "", "a": "m"}
)
PACK_LENGTH = Formula(
    "z * s + (z - 1) * plate",
    gives=Quantity("L", "длина сжатого пакета", "mm"),
    takes={"z": "", "s": "mm", "plate": "mm"},
)
BORDER = Formula(
    "a * sqrt(p / (2 * stress))",
    gives=Quantity("b_р", "расчётная ширина стороны рамы", "mm"),
    takes={"a": "mm", "p": "MPa", "stress": "MPa"},
)


@dataclass(frozen=True)
class FramePress:
    """`channel` is the bore of the channels that the ears of plates and frames form."""

    side: float
    border: float
    count: int
    frame: float
    plate: float
    channel: float
    clamp: Clamp
    span: float
    thrust: float
    crosshead: float

    @property
    def half(self) -> float:
        return self.side / 2 + self.border

    @property
    def ear(self) -> float:
        """From the axis to a channel's."""
        return round_up(self.half + self.channel / 2, 5)

    @property
    def ear_radius(self) -> float:
        return self.channel / 2 + 25

    @property
    def pack(self) -> float:
        return self.count * self.frame + (self.count - 1) * self.plate

    @property
    def crosshead_at(self) -> float:
        """From the thrust plate's face."""
        return round_up(self.pack + self.thrust + self.clamp.stroke + 100 + self.clamp.housing[0], 10)

    @property
    def axis_height(self) -> float:
        return round_up(max(self.ear + self.ear_radius + 400, 800), 50)


def design(sheet: Worksheet, given: Input, choose: Choices) -> Filter[FramePress]:
    usual = next((side for side, most in _SIDES if given.area.si <= 2e-6 * side**2 * most * 1.001), _SIDES[-1][0])
    side = choose.adopt(sheet, "frame_side", usual)
    needed = sheet.compute("frame_design_count", FRAME_COUNT, F=given.area, a=side)
    if needed.number > _MOST_FRAMES:
        raise too_large(
            f"{needed.number:.0f} frames of {side.mm:g} mm (choose.frame_side) are needed, and a "
            f"press holds {_MOST_FRAMES}",
            f"нужно {needed.number:.0f} рам со стороной {side} (choose.frame_side), а пресс вмещает {_MOST_FRAMES}",
        )
    frames = max(2, math.ceil(needed.number - 1e-9))
    count = sheet.choose("element_count", Quantity("z", "число рам"), frames, "с округлением вверх")
    sheet.compute("built_area", BUILT_AREA, z=count, a=side)
    frame, plate = sheet.steps["cake_limit"].operands["s"], choose.plate_thickness
    sheet.compute("pack_length", PACK_LENGTH, z=count, s=frame, plate=plate)
    needed = sheet.compute("border_design_width", BORDER, a=side, p=given.pressure_drop, stress=choose.machine_stress)
    named = Quantity("b", "ширина стороны рамы", "mm")
    border = rounded_up(sheet, "border_width", named, needed, 5, choose.seal_width.mm + 15).mm

    nozzles = process_nozzles(sheet, choose)
    nozzles.adopted("air", "Вход сжатого воздуха", 32)
    nozzles.adopted("drip", "Слив из поддона", 50)
    clamp = size_clamp(sheet, choose, [side], 2, _STROKE)
    outside = side.mm + 2 * border
    span = round_up(max(outside, clamp.housing[1]) + 2 * clamp.tie + 40, 10)
    thrust, crosshead = end_plates(sheet, choose, span, (outside, clamp.housing[1] - clamp.screw), "траверсы")
    channel = max(nozzles[key].pipe.nominal for key in ("feed", "filtrate"))
    press = FramePress(side.mm, border, frames, frame.mm, plate.mm, channel, clamp, span, thrust, crosshead)
    sheet.assumptions.append(
        "Сторона рамы взята из ряда 315, 630, 820, 1000, 1200, 1500, 2000 мм, принятого в программе, а не по каталогу "
        "(ключ `choose.frame_side`). Каналы, стойки, поддон и ход зажима назначены конструктивно."
    )
    return assembled(sheet, press, nozzles, _parts(press, given.area.si))


def _parts(press: FramePress, area: float) -> list[Part]:
    outside, inside, length = (2 * press.half) ** 2, press.side**2, press.crosshead_at + press.crosshead + press.thrust
    plate = mass.plate(outside - 0.6 * inside, press.plate)
    return [
        Part("thrust", UNITS, "Плита упорная", mass.plate(2 * press.half * press.span, press.thrust)),
        Part("pressing", UNITS, "Плита нажимная", mass.plate(outside, press.thrust)),
        Part("leg", UNITS, "Стойка", mass.plate(press.span * press.axis_height, 14), 2),
        Part("tray", UNITS, "Поддон", mass.plate((press.pack + press.clamp.stroke) * 2.6 * press.half, 3)),
        Part("plate", DETAILS, "Плита", plate, press.count - 1),
        Part("frame", DETAILS, "Рама", mass.plate(outside - inside, press.frame), press.count),
        Part("crosshead", DETAILS, "Траверса", mass.plate(press.span * press.clamp.housing[1], press.crosshead)),
        Part("cloth", BOUGHT, "Салфетка фильтровальная", 0.6 * area / press.count, press.count + 1),
        *press.clamp.parts(length),
    ]
