"""A bubble cap, a valve and a patch of holes or slots, drawn with the deck's top at y = 0."""

import math
from collections.abc import Mapping

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import upright_band
from zapiska.drawings.lettering import decimal
from zapiska.drawings.shapes import Circle, Repeat, Shape, cross, cut, line, polar, rectangle, strokes
from zapiska.drawings.view import Balloon, Callout, Remark, Size, View
from zapiska.drawings.visibility import behind
from zapiska.recipes.tray_column.geometry import VALVE
from zapiska.recipes.tray_column.tables import SLOT_LENGTH
from zapiska.recipes.tray_column.tray import CAP_WALL, PLATE, VALVE_LIFT, Caps, Tray

_STUD, _NUT = 8, 13


def _bell(caps: Caps, inset: float = 0) -> BaseGeometry:
    corner, half = 0.12 * caps.diameter - inset, caps.diameter / 2 - inset
    rounded = shapely.box(corner - half, -99, half - corner, caps.top - inset - corner).buffer(corner, quad_segs=4)
    return rounded.intersection(shapely.box(-half, caps.clearance, half, caps.top))


def _slots(caps: Caps) -> Shape:
    """Those on one half of the cap, as they are seen from the side."""
    radius, low = caps.diameter / 2, caps.clearance
    half, high = math.degrees(caps.slot_width / caps.diameter), low + caps.slot_height
    edges = [
        (polar(radius, middle - half)[0], polar(radius, middle + half)[0])
        for middle in (360 * index / caps.slots for index in range(1, caps.slots // 2))
    ]
    return [line((a, low), (a, high), (b, high), (b, low), kind="thin") for a, b in edges]


def _nut(caps: Caps) -> Shape:
    return [
        *strokes(upright_band(caps.top, caps.top + 6.5, _NUT)),
        *strokes(upright_band(caps.top + 6.5, caps.top + 11, _STUD)),
    ]


def cap_section(caps: Caps) -> Shape:
    """Through two slots. The stud stands on a bar across the riser."""
    outside, high = caps.riser + 2 * CAP_WALL, caps.riser_height
    bell, stud = _bell(caps), upright_band(high, caps.top, _STUD)
    slots = upright_band(0, caps.clearance + caps.slot_height, 2 * caps.diameter)
    riser = upright_band(0, high, outside)
    wall = bell.difference(_bell(caps, CAP_WALL))
    return [
        *cut(wall.difference(slots).difference(stud), "/"),
        *strokes(wall.intersection(slots)),
        *cut(upright_band(0, high, outside, caps.riser), "\\"),
        *strokes(upright_band(high - 10, high, caps.riser)),
        *strokes(stud),
        *_nut(caps),
        *behind(
            [*_slots(caps), line((-caps.diameter / 2, caps.clearance), (caps.diameter / 2, caps.clearance))], riser
        ),
        line((0, -PLATE - 6), (0, caps.top + 15), kind="axis"),
    ]


def cap_outside(caps: Caps, fine: bool) -> Shape:
    bell = _bell(caps)
    riser = behind(strokes(upright_band(0, caps.riser_height, caps.riser + 2 * CAP_WALL)), bell)
    return [*strokes(bell), *([*riser, *_slots(caps), *_nut(caps)] if fine else [])]


def valve_section(hole: float) -> Shape:
    """Fully lifted. One leg is in the plane, and another is seen beyond it."""
    top, foot, x = VALVE_LIFT + CAP_WALL, -PLATE - CAP_WALL, hole / 2 - 0.5
    disc = upright_band(VALVE_LIFT, top, VALVE)
    leg = shapely.box(x - CAP_WALL, foot, x, top).union(shapely.box(x - CAP_WALL, foot, x + 4, -PLATE))
    return [
        *cut(disc.union(leg), "\\"),
        rectangle(-x / 2 - 3, foot - 3, -x / 2 + 3, VALVE_LIFT),
        line((0, foot - 6), (0, top + 5), kind="axis"),
    ]


def valve_outside(hole: float, fine: bool) -> Shape:
    """A coarse one is lifted further than it can be, to part it from the deck's line."""
    half, legs = VALVE / 2, (1 - hole / 2, hole / 2 - 1)
    if not fine:
        return [line((-half, 16), (half, 16)), *(line((x, 16), (x, -20), kind="thin") for x in legs)]
    spans = ((0, VALVE_LIFT), (-PLATE - CAP_WALL, -PLATE))
    disc = rectangle(-half, VALVE_LIFT, half, VALVE_LIFT + CAP_WALL)
    return [disc, *(rectangle(x - 1, low, x + 1, high) for x in legs for low, high in spans)]


def from_above(tray: Tray, fine: bool) -> Shape:
    """One element."""
    if tray.kind == "grid":
        half = SLOT_LENGTH / 2
        return [line((-half, 0), (half, 0), kind="thin")]
    if tray.kind == "sieve":
        return [Circle((0, 0), tray.opening / 2, "thin")]
    size = tray.caps.diameter if tray.caps else VALVE
    outline = Circle((0, 0), size / 2, "main" if fine or tray.caps else "thin")
    return [outline, *[Circle((0, 0), _NUT / 2, "thin")] * bool(fine and tray.caps)]


def element_view(tray: Tray, number: Mapping[str, int]) -> View:
    """One cap or valve in section on a piece of the deck, or the pattern of the holes or slots."""
    if tray.kind in ("sieve", "grid"):
        return _pattern(tray)
    hole, size = tray.opening / 2, (tray.caps.diameter if tray.caps else VALVE) / 2
    plate = shapely.box(-1.4 * size, -PLATE, 1.4 * size, 0)
    deck = [*cut(plate.difference(shapely.box(-hole, -9, hole, 9))), *strokes(shapely.box(-hole, -PLATE, hole, 0))]
    bore = Size((-hole, -PLATE), (hole, -PLATE), "bottom", "Ø<>")
    remarks: list[Remark]
    if not (caps := tray.caps):
        remarks = [
            bore,
            Size((-size, VALVE_LIFT + CAP_WALL), (size, VALVE_LIFT + CAP_WALL), "top", "Ø<>"),
            Size((-1.2 * size, 0), (-size, VALVE_LIFT), "left"),
            Size((1.4 * size, -PLATE), (1.4 * size, 0), "right"),
            Balloon((0.4 * size, VALVE_LIFT + 1), number["element"]),
        ]
        return View(
            "Клапан в верхнем положении",
            [*behind(deck, shapely.box(-hole / 2 - 2.7, -9, -hole / 2 + 3.2, 9)), *valve_section(tray.opening)],
            remarks,
        )
    slot = caps.clearance + caps.slot_height
    remarks = [
        bore,
        Size((-size, slot), (size, slot), "top", "Ø<>"),
        Size((-1.2 * size, 0), (-size, caps.clearance), "left"),
        Size((-size, caps.clearance), (-size, slot), "left"),
        Size((1.2 * size, 0), (hole, caps.riser_height), "right"),
        Size((1.2 * size, 0), (0.7 * size, caps.top), "right"),
        Callout((size - 1, 0.6 * slot), f"{caps.slots} прорезей шириной {decimal(caps.slot_width)}"),
        Balloon((-0.5 * size, caps.top - 1), number["element"]),
        Balloon((-hole - 1, caps.riser_height - 6), number["riser"]),
    ]
    return View("Колпачок", [*deck, *cap_section(caps)], remarks)


def _pattern(tray: Tray) -> View:
    pitch, rows, half = tray.deck.pitch, tray.deck.row_pitch, tray.opening / 2
    remarks: list[Remark]
    if tray.kind == "grid":
        end = SLOT_LENGTH / 2
        one: Shape = [rectangle(-end, -half, end, half)]
        places = [(column * rows, row * pitch, 0.0) for column in (0, 1) for row in range(6)]
        window = shapely.box(-end - 12, -pitch, rows + end + 12, 6 * pitch)
        remarks = [
            Size((-end, 5 * pitch), (end, 5 * pitch), "top"),
            Size((-end, 0), (rows - end, 0), "bottom"),
            Size((rows + end, 4 * pitch - half), (rows + end, 4 * pitch + half), "right"),
            Size((-end, pitch + half), (-end, 2 * pitch + half), "left"),
        ]
    else:
        one = [Circle((0, 0), half), *cross((0, 0), 1.6 * half)]
        places = [(column * rows, (row + column % 2 / 2) * pitch, 0.0) for column in range(5) for row in range(4)]
        window = shapely.box(-0.6 * pitch, -0.6 * pitch, 4 * rows + 0.6 * pitch, 4.1 * pitch)
        remarks = [
            Size((0, 0), (0, pitch), "left"),
            Size((4 * rows, pitch), (3 * rows, 1.5 * pitch), "right"),
            Size((0, 0), (rows, pitch / 2), "bottom"),
            Callout(polar(half, 45, (4 * rows, 3 * pitch)), f"Ø{decimal(tray.opening)}"),
        ]
    title = "Разметка щелей" if tray.kind == "grid" else "Разметка отверстий"
    return View(title, [Repeat("OPENING", one, places), *strokes(window, "thin")], remarks)
