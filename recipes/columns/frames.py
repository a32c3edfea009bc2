"""A deck on its ring and beams, drawn with its top at y = 0, and the details of its fastening."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.calc.columns.deck import LEDGE, chord
from zapiska.calc.columns.frame import BEAM_WALL, BEAM_WIDTH, CLAMP, RING, THREAD, Frame
from zapiska.drawings.fittings import upright_band
from zapiska.drawings.shapes import Circle, Point, Repeat, Shape, Stroke, cross, cut, disc, line, polar, strokes
from zapiska.drawings.view import SCALES, Balloon, Remark, Size, View
from zapiska.drawings.visibility import behind

_BOLT = LEDGE + 10  # from the shell to a clamp's bolt


def _beam(frame: Frame, x: float) -> BaseGeometry:
    top = -frame.thickness
    flange = upright_band(top - BEAM_WALL, top, BEAM_WIDTH, x=x)
    return flange.union(upright_band(top - frame.beam_height, top, BEAM_WALL, x=x))


def _clamp(frame: Frame) -> tuple[Shape, BaseGeometry]:
    """The one at 180°: a strip that hooks under the ring and bears on the deck with its heel."""
    (length, _, thickness), under = CLAMP, -frame.thickness - RING
    x = _BOLT - frame.diameter / 2
    low, far = under - thickness, x + length / 2
    strip = shapely.box(x - length / 2, low, far, under).union(shapely.box(far - thickness, under, far, under + RING))
    bolt = [
        upright_band(y0, y1, width * THREAD, x=x)
        for y0, y1, width in (
            (0, 0.65 * THREAD, 1.7),
            (low, 0, 1),
            (low - 0.8 * THREAD, low, 1.7),
            (low - 1.3 * THREAD, low - 0.8 * THREAD, 1),
        )
    ]
    cover = shapely.union_all(bolt)
    items = [*cut(strip.difference(cover)), *(item for piece in bolt for item in strokes(piece))]
    return [*items, line((x, low - 1.6 * THREAD), (x, THREAD), kind="axis")], cover.union(strip)


def frame_section(frame: Frame, holes: Sequence[BaseGeometry] = (), fine: bool = True) -> Shape:
    """Cut across the beams. Only a `fine` one has its clamp."""
    under, inner = -frame.thickness, frame.diameter / 2 - LEDGE
    clamp, clamped = _clamp(frame) if fine else ([], shapely.Polygon())
    beams = [_beam(frame, x) for x in frame.deck.joints]
    plate = shapely.box(-frame.radius, under, min(frame.end, frame.radius), 0)
    joints = [shapely.box(x - 0.5, under, x + 0.5, 0) for x in frame.deck.joints]
    far = [*strokes(plate), line((-inner, under - RING), (min(inner, frame.end), under - RING))]
    return [
        *cut(plate.difference(shapely.union_all([*holes, *joints, clamped]))),
        *cut(upright_band(under - RING, under, frame.diameter, 2 * inner), "\\"),
        *(item for beam in beams for item in cut(beam, "\\")),
        *behind(far, clamped, *beams),
        *clamp,
    ]


def frame_plan(frame: Frame, fine: bool = True) -> Shape:
    """The outline and the joints, and on a `fine` one the deck's edge, the ring and the heads of the bolts."""
    reach = frame.diameter / 2
    plate = disc((0, 0), frame.radius).intersection(shapely.box(-reach, -reach, min(frame.end, reach), reach))
    items: Shape = [
        line((x, -chord(frame.radius, x) / 2), (x, chord(frame.radius, x) / 2), kind="main" if fine else "thin")
        for x in frame.deck.joints
    ]
    if fine:
        head = Stroke([polar(0.85 * THREAD, 60 * corner) for corner in (*range(6), 0)], "thin")
        items += [
            *strokes(plate),
            *behind([Circle((0, 0), reach - LEDGE)], plate),
            *strokes(disc((0, 0), reach - LEDGE).boundary.intersection(plate), "hidden"),
            Repeat("CLAMP_BOLT", [head], [(*polar(reach - _BOLT, angle), angle) for angle in frame.clamps]),
        ]
    return [*items, Circle((0, 0), reach), *cross((0, 0), 1.04 * reach)]


def clamp_detail(section: View, frame: Frame, number: Mapping[str, int], letter: str) -> View:
    edge, under = -frame.diameter / 2, -frame.thickness - RING
    x, low = edge + _BOLT, under - CLAMP[2]
    points = {
        "ring": (edge + 8, under + RING / 2),
        "clamp": (x + CLAMP[0] / 2 - 2, low + 2),
        "bolt": (x + 3, 3),
        "nut": (x + 5, low - 4),
    }
    remarks: list[Remark] = [
        *(Balloon(point, number[key]) for key, point in points.items()),
        Size((edge, under), (edge + LEDGE, under), "bottom"),
        Size((edge, under + RING), (-frame.radius, 0), "top"),
        Size((edge, under), (edge, under + RING), "left"),
    ]
    return section.detail(letter, (edge + 36, -10), 48, remarks)


def joint_detail(section: View, frame: Frame, number: Mapping[str, int], letter: str) -> View:
    joints, top = frame.deck.joints, -frame.thickness
    x, foot = joints[len(joints) // 2], top - frame.beam_height
    remarks: list[Remark] = [
        Balloon((x, (top + foot) / 2), number["beams"]),
        Size((x + BEAM_WALL / 2, foot), (x + BEAM_WIDTH / 2, top), "right"),
        Size((x - BEAM_WIDTH / 2, top - BEAM_WALL), (x + BEAM_WIDTH / 2, top - BEAM_WALL), "bottom"),
        Size((x - BEAM_WIDTH / 2, top), (x - BEAM_WIDTH / 2, 0), "left"),
    ]
    return section.detail(letter, (x, 0.42 * foot), 0.7 * frame.beam_height, remarks)


def joint_sizes(frame: Frame) -> list[Remark]:
    """The widths of the panels, under the plan."""
    ends: list[Point] = [(x, -chord(frame.radius, x) / 2) for x in frame.deck.joints]
    return [Size(left, right, "bottom") for left, right in pairwise(ends)]


def plan_scale(frame: Frame, flat: bool = False) -> float:
    """Small enough to leave the section room under the plan; a `flat` tray needs less."""
    return next(scale for scale in SCALES if frame.diameter / scale <= (440 if flat else 360))


def assembly_requirements(steel: str) -> list[str]:
    return [
        "*Размеры для справок.",
        f"Материал деталей – сталь {steel}. Сварка аргонодуговая.",
        "Опорное кольцо и балки приварить к корпусу; секции полотна завести через люк и закрепить прижимными планками.",
        "Стыки секций между собой и с кольцом уплотнить.",
        "Отклонение полотна от горизонтали – не более 1 мм на 1 м диаметра.",
    ]
