"""The automatic tower press ФПАКМ: its plates, clamp and parts. Sizes are in millimetres."""

import math
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.filtration.machine import Filter, assembled, rounded_up, too_large
from zapiska.calc.formula import Formula
from zapiska.calc.parts import BOUGHT, DETAILS, UNITS, Part
from zapiska.calc.quantity import Quantity, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.batch_filter.clamp import Clamp, end_plates, size_clamp
from zapiska.recipes.batch_filter.nozzles import process_nozzles
from zapiska.recipes.batch_filter.task import Choices, Input

_LARGEST_PLATE = 6  # m²
_ASPECT = constant("k_пл", "отношение длины плиты к её ширине", 1.25)

WIDTH = Formula(
    "sqrt(F / (z * k))", gives=Quantity("B_р", "расчётная ширина камеры", "m"), takes={"F": "m^2", "z": "", "k": ""}
)
LENGTH = Formula(
    "F / (z * B)", gives=Quantity("L_р", "расчётная длина камеры", "m"), takes={"F": "m^2", "z": "", "B": "m"}
)
BUILT_AREA = Formula(
    "z * L * B",
    gives=Quantity("F_д", "действительная поверхность фильтрования", "m^2"),
    takes={"z": "", "L": "m", "B": "m"},
)
STROKE = Formula(
    "z * (l - s)", gives=Quantity("H_х", "ход нажимной плиты", "mm"), takes={"z": "", "l": "mm", "s": "mm"}
)


@dataclass(frozen=True)
class Fpakm:
    """With its plates apart. `length` runs along the cloth. Heights are above the floor."""

    length: float
    width: float
    border: float
    count: int
    pitch: float
    plate: float
    cake: float
    clamp: Clamp
    span: float
    thrust: float
    base: float

    @property
    def base_at(self) -> float:
        """The underside of the base plate: the screw's tail and the cloth washer are below it."""
        return round_up(self.clamp.stroke + 700, 50)

    @property
    def pressing_at(self) -> float:
        return round_up(self.base_at + self.base + self.clamp.housing[0] + 100, 10)

    def level(self, index: int) -> float:
        """Of a run of the cloth, from the lowest; that of `count` is the underside of the thrust plate."""
        return self.pressing_at + self.thrust + index * self.pitch


def design(sheet: Worksheet, given: Input, choose: Choices) -> Filter[Fpakm]:
    area, (pitch, plate) = given.area, (sheet.steps["cake_limit"].operands[name] for name in "ls")
    count = choose.adopt(sheet, "plate_count", min(24, max(2, 2 * math.ceil(1.5 * math.sqrt(area.si)))))
    if area.si / count.number > _LARGEST_PLATE:
        raise too_large(
            f"each of {count.count} plates (choose.plate_count) would be over {_LARGEST_PLATE} m²",
            f"каждая из {count.count} плит (choose.plate_count) была бы больше {_LARGEST_PLATE} м²",
        )
    sheet.record("element_count", count.called("z", "число фильтровальных плит"))
    needed = sheet.compute("chamber_design_width", WIDTH, F=area, z=count, k=_ASPECT)
    width = rounded_up(sheet, "chamber_width", Quantity("B", "ширина камеры", "mm"), needed, 50, 400)
    needed = sheet.compute("chamber_design_length", LENGTH, F=area, z=count, B=width)
    length = rounded_up(sheet, "chamber_length", Quantity("L", "длина камеры", "mm"), needed, 10, 500)
    sheet.compute("built_area", BUILT_AREA, z=count, L=length, B=width)
    stroke = sheet.compute("clamp_stroke", STROKE, z=count, l=pitch, s=plate)

    nozzles = process_nozzles(sheet, choose)
    nozzles.adopted("air", "Вход сжатого воздуха", 32)
    nozzles.adopted("squeeze", "Вход воды для отжима осадка", 32)
    nozzles.adopted("rinse", "Вход воды для регенерации ткани", 25)
    nozzles.adopted("drain", "Слив из камеры регенерации", 50)
    clamp = size_clamp(sheet, choose, (length, width), 4, stroke.mm)
    border = choose.seal_width.mm + 25
    span = round_up(width.mm + 2 * border + 2 * clamp.tie, 10)
    outside = length.mm + 2 * border
    thrust, base = end_plates(sheet, choose, span, (outside, outside - clamp.screw), "опорной плиты")
    cake = sheet["cake_thickness"].mm
    press = Fpakm(length.mm, width.mm, border, count.count, pitch.mm, plate.mm, cake, clamp, span, thrust, base)
    sheet.assumptions.append(
        "Число и размеры плит подобраны под заданную поверхность, а не по каталогу (ключ `choose.plate_count`). "
        "Устройство плиты, ролики, коллекторы, бункеры, привод ткани и камера регенерации вычерчены по пропорциям. "
        "Отжим осадка диафрагмой в расчёте цикла, как и в пособии, не учитывается."
    )
    return assembled(sheet, press, nozzles, _parts(press))


def _parts(press: Fpakm) -> list[Part]:
    length, width = press.length + 2 * press.border, press.width + 2 * press.border
    ends, height = length * (press.span + 3 * press.clamp.tie), press.level(press.count) + press.thrust - press.base_at
    roller = 0.4 * mass.ring(press.pitch, 0, width)
    return [
        Part("plate", UNITS, "Плита фильтровальная", 0.4 * mass.plate(length * width, press.plate), press.count),
        Part("thrust", UNITS, "Плита упорная", mass.plate(ends, press.thrust)),
        Part("pressing", UNITS, "Плита нажимная", mass.plate(length * width, press.thrust)),
        Part("base", UNITS, "Плита опорная со стойками", mass.plate(ends, press.base) + 0.12 * press.base_at),
        Part("roller", UNITS, "Ролик разгрузочный", roller, press.count),
        Part("drum", UNITS, "Привод ткани", 60 + 0.25 * mass.ring(240, 0, width)),
        Part("tension", UNITS, "Устройство натяжное", 30 + 0.8 * mass.ring(120, 0, width)),
        Part("washer", UNITS, "Камера регенерации", mass.plate(1.5 * length * width, 4)),
        Part("hopper", UNITS, "Бункер", mass.plate(2500 * width, 3), 2),
        Part("collector", UNITS, "Коллектор", mass.ring(90, 60, press.count * press.plate), 2),
        Part("knife", DETAILS, "Нож", mass.plate(60 * width, 3), press.count),
        Part("diaphragm", DETAILS, "Диафрагма резиновая", 0.15 * mass.plate(length * width, 4), press.count),
        Part("cloth", BOUGHT, "Лента фильтровальная", 6e-7 * width * ((press.count + 4) * length + 4 * height)),
        *press.clamp.parts(height),
    ]
