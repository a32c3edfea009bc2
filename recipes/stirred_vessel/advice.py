"""Data that can be computed but not built, or that depart from the manual's advice. They are never changed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Range, Value, constant, range_text, within
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.stirred_vessel.body import Body
from zapiska.recipes.stirred_vessel.coils import Coil
from zapiska.recipes.stirred_vessel.internals import Device
from zapiska.recipes.stirred_vessel.sparger import Sparger
from zapiska.recipes.stirred_vessel.stirrer import Stirrer

_ASK = " Расчёт выполнен по заданным размерам; уточните их у преподавателя."
_DENSEST = 2500  # kg/m³: no usual liquid or slurry is heavier
_NEAR_THRESHOLD = 0.05
_SEVERAL_FROM = 1.3  # H/D


@dataclass(frozen=True)
class Finding:
    """`code` is the warning's. The note words it from the two values and the names of the devices."""

    code: str
    values: tuple[Value, ...] = ()
    names: tuple[str, ...] = ()


class Findings(list[Finding]):
    def __init__(self, sheet: Worksheet) -> None:
        super().__init__()
        self.sheet = sheet

    def add(self, code: str, message: str, *values: Value, names: Sequence[str] = ()) -> None:
        self.sheet.warn(code, message)
        self.append(Finding(code, values, tuple(names)))


def _mm(length: float) -> Value:
    return constant("", "", round(length, 1), "mm")


def check_fit(found: Findings, body: Body, devices: Sequence[Device], coils: Sequence[Coil]) -> None:
    level, ring = found.sheet["fill_height"], next((device for device in devices if device.kind == "coil"), None)
    for device in devices:
        names, about = [device.name], f"Устройство «{device.name}»"
        if device.outer > body.radius + 0.01:
            by = _mm(device.outer - body.radius)
            found.add(
                "cuts-wall", f"{about} заходит в стенку на {by}; на чертеже сдвинуто к оси.{_ASK}", by, names=names
            )
        if device.height > level.mm and "height" in device.sizes:
            message = f"{about} погружено на {device.sizes['height']}, а жидкости всего {level}.{_ASK}"
            found.add("deeper-than-liquid", message, device.sizes["height"], names=names)
        if ring and device is not ring and device.inner < ring.outer and ring.inner < device.outer:
            found.add("cuts-coil", f"{about} пересекается с витками змеевика.{_ASK}", names=names)
        if device.count > 1 and device.kind == "section" and _sections_touch(device):
            found.add("sections-overlap", f"Секции змеевика не помещаются на своей окружности.{_ASK}")
        if (
            device.kind == "section"
            and (pitch := device.sizes["pitch"]).mm < (tube := device.sizes["tube_diameter"]).mm
        ):
            message = f"Шаг навивки секции {pitch} меньше диаметра трубы {tube}; на чертеже витки сомкнуты.{_ASK}"
            found.add("turns-overlap", message, pitch, tube)
    for coil in (coil for coil in coils if coil.high > body.level):
        by = _mm(coil.high - body.level)
        found.add("coil-emerges", f"Змеевик не помещается под уровнем жидкости: он выше на {by}.{_ASK}", by)
    if ring and (tube := ring.sizes["tube_diameter"]).mm > 160:
        hint = " В варианте 14 это, вероятно, опечатка вместо 45 мм." * (tube.mm == 245)
        message = f"Труба змеевика диаметром {tube} неправдоподобно толста.{hint} Ключ: `input.coil_tube_diameter`."
        found.add("doubtful-coil", message, tube)
    if (density := found.sheet["density"]).si > _DENSEST:
        message = f"Плотность {density} неправдоподобно велика; возможна опечатка. Мощность пропорциональна плотности."
        found.add("doubtful-density", message, density)


def _sections_touch(device: Device) -> bool:
    return 2 * device.radius.mm * math.sin(math.pi / device.count) < device.sizes["diameter"].mm


def refuse_outside(body: Body, stirrer: Stirrer) -> None:
    """The blades must clear the bottom and stay in the shell."""
    low, high = stirrer.span
    bottom = 0 if stirrer.kind.upright_blades else body.depth * (1 - math.sqrt(1 - stirrer.ratio.number**-2))
    if low <= bottom:
        raise DesignError(
            say(
                f"the lowest impeller strikes the bottom: raise choose.impeller_height by over {bottom - low:.0f} mm",
                f"нижняя мешалка задевает днище: увеличьте choose.impeller_height более чем на {bottom - low:.0f} мм",
            )
        )
    if high > body.depth + body.height or stirrer.heights[0] >= body.depth + body.level:
        raise DesignError(
            say(
                f"the impellers reach {high:.0f} mm above the bottom and do not fit in the liquid: take fewer or "
                "smaller ones, lower choose.impeller_height or choose.impeller_spacing, or raise input.fill_height",
                f"мешалки доходят до {high:.0f} мм над днищем и не помещаются в жидкости: уменьшите их число или "
                "диаметр, choose.impeller_height или choose.impeller_spacing либо увеличьте input.fill_height",
            )
        )


def check_clearance(found: Findings, stirrer: Stirrer, devices: Sequence[Device]) -> None:
    """Against the devices that reach down to the blades."""
    sheet, radius = found.sheet, stirrer.diameter.mm / 2
    near = [d for d in devices if "height" not in d.sizes or sheet["fill_height"].mm - d.height < stirrer.span[1]]
    if near:
        named = Quantity("d_max", "наибольший диаметр мешалки, не задевающей внутренних устройств", "m")
        sheet.record("largest_impeller", Value(named, 2 * min(device.inner for device in near) / 1e3))
    for device in (device for device in near if device.inner < radius):
        by = _mm(radius - device.inner)
        message = f"Устройство «{device.name}» заходит в круг, ометаемый мешалкой, на {by}: такой аппарат не собрать."
        found.add("cuts-impeller", message + _ASK, by, names=[device.name])


def _outside(found: Findings, what: str, value: Value, usual: Range, kind: str) -> None:
    if not within(value.number, (0.98 * usual[0], 1.02 * usual[1])):
        limits = range_text(usual, value.quantity.unit)
        message = f"Величина «{what}» равна {value}, а для мешалки типа «{kind}» пособие называет {limits}."
        found.add("unusual-for-impeller", message, value, names=[what, limits])


def check_stirrer(found: Findings, stirrer: Stirrer) -> None:
    sheet, kind = found.sheet, stirrer.kind
    level, vessel, d = sheet["fill_height"].si, stirrer.vessel.si, stirrer.diameter.si
    viscosity = Value(Quantity("", "", "Pa*s"), sheet["kinematic_viscosity"].si * sheet["density"].si)
    _outside(found, "частота вращения", stirrer.speed, kind.speeds, kind.name)
    _outside(found, "отношение диаметров аппарата и мешалки", stirrer.ratio, kind.ratios, kind.name)
    _outside(found, "диаметр мешалки", stirrer.diameter, kind.diameters, kind.name)
    _outside(found, "вязкость жидкости", viscosity, (0, kind.viscosity), kind.name)
    if stirrer.key == "disc" and (volume := sheet["liquid_volume"]).si > 4:
        found.add("large-for-disc", f"Дисковые мешалки применяют в объёме до 4 м³, а здесь {volume}.", volume)
    if stirrer.count.count > 1 and level / vessel <= _SEVERAL_FROM:
        ratio = Value(Quantity("", ""), level / vessel)
        found.add("several-impellers", f"Несколько мешалок ставят при H/D > 1,3, а здесь H/D = {ratio}.", ratio)

    low, high = (0.5 * (vessel - d), 5 * (vessel - d)) if kind.upright_blades else (0.4 * d, d)
    limit = vessel / 4 if kind.upright_blades else level / 2
    allowed = (min(low, limit) - 1e-4, min(high, limit) + 1e-4)
    spacing = sheet.values.get("impeller_spacing")
    if not within(stirrer.heights[0] / 1e3, allowed) or (spacing and spacing.si < d):
        advised = range_text((round(allowed[0], 2), round(allowed[1], 2)), "m")
        sheet.warn(
            "outside-advice",
            f"По пособию нижнюю мешалку ставят на высоте {advised}"
            ", а расстояние между мешалками берут не меньше их диаметра. Ключи: `choose.impeller_height`, "
            "`choose.impeller_spacing`.",
        )
    if not (check := sheet.checks["vortex"]).holds:
        found.add(
            "impeller-uncovered",
            "Жидкость не покрывает верхнюю мешалку: аппарат в заданном виде непригоден, а мощность условна. "
            "Уменьшите частоту вращения, поставьте перегородки, заполните аппарат целиком или сместите вал.",
        )
    elif (spare := check.left.si - check.right.si) < allowed[1] - stirrer.heights[0] / 1e3:
        by = _mm(round(spare * 1e3))
        found.add("height-essential", f"Мешалки нельзя поднимать: верхнюю покрывает лишь {by} жидкости.", by)
    if abs(sheet["internals_resistance"].si / sheet["threshold_resistance"].si - 1) < _NEAR_THRESHOLD:
        found.add(
            "near-threshold",
            "Сопротивление внутренних устройств близко к граничному 0,1·D·H: при небольшом изменении их размеров "
            "методика переходит к другим формулам, и мощность меняется скачком.",
        )


def check_sparger(sheet: Worksheet, body: Body, sparger: Sparger, devices: Sequence[Device]) -> None:
    if sparger.height + sparger.pipe.outside > body.depth + body.level or sheet.decisions["surface"] == "full":
        raise DesignError(
            say(
                "air needs liquid above the sparger and a free surface to leave by: raise input.fill_height, "
                'and keep choose.surface = "free"',
                "воздуху нужны слой жидкости над барботёром и свободная поверхность: увеличьте input.fill_height "
                'и оставьте choose.surface = "free"',
            )
        )
    edge = (sparger.diameter + sparger.pipe.outside) / 2
    for device in devices:
        if device.inner < edge and device.height > body.depth + body.level - sparger.height:
            message = f"Устройство «{device.name}» задевает кольцо барботёра; уменьшите `choose.sparger_ratio`."
            sheet.warn("cuts-sparger", message)
