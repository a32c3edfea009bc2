"""The general arrangement: the column in section, whole, from above and across, with details."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

import shapely

from zapiska.calc.columns.body import MANHOLE_RISE
from zapiska.calc.rounding import round_down, round_up
from zapiska.drawings.breaks import Break
from zapiska.drawings.documents import DrawingSet, Product
from zapiska.drawings.layout import Drawing
from zapiska.drawings.lettering import decimal
from zapiska.drawings.pieces import Piece
from zapiska.drawings.shapes import Shape, cut, cut_ring, line, on_layer, placed
from zapiska.drawings.upright import Upright
from zapiska.drawings.view import Balloon, Callout, CutLine, Remark, Sight, Size, View
from zapiska.drawings.visibility import behind
from zapiska.recipes.blocks import Characteristics, characteristic, positions, view_letters
from zapiska.recipes.columns import body as common
from zapiska.recipes.tray_column import tray_views
from zapiska.recipes.tray_column.design import BAFFLE, Design, seal_pan_drop
from zapiska.recipes.tray_column.tables import SLOT_LENGTH
from zapiska.recipes.tray_column.tray import PLATE


def product(design: Design) -> Product:
    return Product("Колонна тарельчатая", design.sheet["mass"].si, design.parts, unit=positions(design.parts)["tray"])


def drawings(design: Design) -> DrawingSet:
    return DrawingSet(lambda: _arrangement(design), lambda: tray_views.assembly(design))


def _side(design: Design, number: int) -> int:
    """1 if the liquid runs to the right on this tray, as it does on the lowest; -1 if to the left."""
    return 1 if number % 2 or not design.tray.weirs else -1


def _on_tray(design: Design, number: int, shape: Shape) -> Shape:
    return placed(
        shape if _side(design, number) > 0 else Piece(shape, shapely.Polygon()).mirrored().shape,
        (0, design.levels[number - 1]),
    )


def _vessel(design: Design) -> Upright:
    """A liquid comes in over its tray's inlet pocket. Manholes between trays keep clear of the downcomers."""
    levels, count = design.levels, len(design.levels)
    rise = max(250, round_up(design.body.nozzles["reflux"].pipe.outside / 2 + 60, 50))

    def inlet(number: int, room: float) -> tuple[float, float]:
        return levels[number - 1] + min(rise, round_down(room / 2, 10)), 90 + 90 * _side(design, number)

    own = {
        "reflux": inlet(count, 2 * rise),
        "feed": inlet(design.feed, levels[design.feed] - levels[design.feed - 1]),
        "manhole top": (levels[-1] + MANHOLE_RISE, 90 - 90 * _side(design, count)),
    }
    own |= {
        f"manhole {n}": (levels[n - 1] + min(MANHOLE_RISE, (levels[n] - levels[n - 1]) / 2), 90) for n in design.opened
    }
    return common.upright_body(design.body, own)


def _drops(design: Design) -> list[float]:
    """From each tray to what takes its liquid."""
    return [seal_pan_drop(design.tray), *(high - low for low, high in pairwise(design.levels))]


def _trays(design: Design, numbers: Sequence[int], section: Shape) -> Shape:
    weirs, drops = design.tray.weirs, _drops(design)
    aprons = [tray_views.apron(weirs, drops[number - 1]) if weirs else [] for number in numbers]
    return [item for n, apron in zip(numbers, aprons, strict=True) for item in _on_tray(design, n, section + apron)]


def _internals(design: Design, vessel: Upright) -> Shape:
    tray, levels, radius = design.tray, design.levels, vessel.radius
    items = _trays(design, range(1, len(levels) + 1), tray_views.tray_section(tray, fine=False))
    manholes, _ = common.far_manholes(vessel)
    if not (weirs := tray.weirs):
        pipes = [common.spray_pipe(design.body, vessel.ports[key].offset, laterals=True) for key in ("reflux", "feed")]
        return [*items, *pipes[0][0], *pipes[1][0], *behind(manholes, pipes[1][1])]
    floor = levels[0] - seal_pan_drop(tray)
    plate = shapely.box(-weirs.inlet, floor - PLATE, radius, floor)
    pan = plate.union(shapely.box(-weirs.inlet, floor, PLATE - weirs.inlet, floor + weirs.inlet_height))
    baffle = _on_tray(design, len(levels), cut(shapely.box(-weirs.foot - PLATE, weirs.gap, -weirs.foot, BAFFLE)))
    return [*items, *on_layer("INTERNALS", [*cut(pan), *baffle]), *manholes]


def _spacings(design: Design, x: float) -> list[Remark]:
    """A chain of sizes up the trays, each run of equal spacings as one."""
    sizes: list[Remark] = []
    for step, run in groupby(pairwise(design.levels), key=lambda pair: round(pair[1] - pair[0], 1)):
        pairs = [*run]
        template = f"{len(pairs)}×{decimal(step)}=<>" if len(pairs) > 1 else "<>"
        sizes.append(Size((x, pairs[0][0]), (x, pairs[-1][1]), "right", template))
    return sizes


def _breaks(design: Design, view: View) -> list[Break]:
    """Both ends and the feed stay in sight, and every edge falls between two trays."""
    levels, feed = design.levels, design.feed
    edges = [-1e9, *(high - 0.45 * design.tray.spacing for high in levels[1:]), 1e9]  # edges[n] is above tray n
    last = len(levels)
    kept = [
        (edges[0], edges[min(2, last)]),
        (edges[max(0, feed - 2)], edges[feed + 1]),
        (edges[max(0, last - 3)], edges[-1]),
    ]
    return [
        Break(max(edge for edge in edges if edge <= gap.low + 1), min(edge for edge in edges if edge >= gap.high - 1))
        for gap in common.breaks_for(view, kept)
    ]


def main_view(design: Design) -> tuple[View, Upright]:
    body, levels, tray, number = design.body, design.levels, design.tray, positions(design.parts)
    vessel = _vessel(design)
    view, edge, count = common.body_view(vessel, body, number), vessel.radius + body.wall, len(levels)
    view.shape += _internals(design, vessel)
    view.breaks = _breaks(design, view)
    points = {"tray": (0.45 * vessel.radius, levels[1] - tray.frame.thickness / 2)}
    if weirs := tray.weirs:
        points["seal-pan"] = ((vessel.radius - weirs.inlet) / 2, levels[0] - seal_pan_drop(tray))
        points["baffle"] = (-_side(design, count) * weirs.foot, levels[-1] + BAFFLE - 60)
    else:
        points["spray"] = (-0.7 * vessel.radius, vessel.ports["reflux"].offset + body.nozzles["reflux"].pipe.bore / 2)
    sizes: list[Remark] = [
        Size((edge, 0), (edge, levels[0]), "right"),
        Size((edge, levels[-1]), (edge, body.height), "right"),
    ]
    chain = _spacings(design, edge)
    sizes += common.visible(chain, view.breaks)
    if chain[0] not in sizes:
        sizes.append(Size((edge, levels[0]), (edge, levels[1]), "right"))
    if design.opened:
        sizes.append(Size((edge, levels[0]), (edge, levels[-1]), "right", "<>*"))
    for key, on in (("reflux", count), ("feed", design.feed)):
        face, direction = vessel.face(key)
        sizes.append(Size((-edge if direction else edge, levels[on - 1]), face, "left" if direction else "right"))
    view.remarks += [
        *common.far_manholes(vessel)[1],
        *sizes,
        *(Balloon(point, number[key]) for key, point in points.items()),
        *(
            Callout((-0.25 * vessel.radius, levels[n - 1] - tray.frame.thickness), f"Тарелка {n}")
            for n in sorted({1, design.feed, count})
        ),
    ]
    return view, vessel


def _bare_trays(design: Design) -> Shape:
    radius, weirs, items = design.body.diameter / 2, design.tray.weirs, Shape()
    for number, drop in enumerate(_drops(design), 1):
        path = [(weirs.outlet, 0), (weirs.outlet, -0.7 * drop)] if weirs else [(radius, 0)]
        items += _on_tray(design, number, [line((-radius, 0), *path, kind="thin")])
    return items


def _tray_details(design: Design, main: View, vessel: Upright, letters: Iterator[str]) -> list[View]:
    """The edges of the lowest tray, drawn more finely than the main view can."""
    tray, y, radius = design.tray, design.levels[0], vessel.radius
    section = tray_views.tray_section(tray, fine=True, only=tray.deck.rows[-1:])
    fine = replace(main, shape=[*vessel.section()[0], *_trays(design, (1, 2), section)])
    if not (weirs := tray.weirs):
        x = tray.deck.rows[0].x
        slot = Size((x - SLOT_LENGTH / 2, y), (x + SLOT_LENGTH / 2, y), "top")
        return [fine.detail(next(letters), (75 - radius, y - 10), 100, [slot])]
    edge = -weirs.foot - 2 * PLATE
    pocket = [
        Size((edge, y), (edge, y + weirs.gap), "left"),
        Size((weirs.inlet, y), (weirs.inlet, y + weirs.inlet_height), "right"),
    ]
    weir = [Size((weirs.outlet + 2 * PLATE, y), (weirs.outlet + PLATE, y + weirs.height), "right")]
    start = tray.deck.rows[-1].x - (tray.caps.diameter / 2 if tray.caps else 30)
    reach = max((weirs.outlet - start) / 2 + 40, weirs.height + 20)
    return [
        fine.detail(next(letters), ((edge + weirs.inlet) / 2, y + 40), max(weirs.gap + 25, weirs.inlet - edge), pocket),
        fine.detail(next(letters), ((start + weirs.outlet) / 2, y + 25), reach, weir),
    ]


def _arrangement(design: Design) -> Drawing:
    body, tray, sheet = design.body, design.tray, design.sheet
    (main, vessel), number, letters = main_view(design), positions(design.parts), view_letters(body.nozzles)
    top, letter = common.top_view(vessel, body, number, next(letters)), next(letters)
    shape = [
        *on_layer("VESSEL", cut_ring(body.diameter + 2 * body.wall, body.diameter)),
        *tray_views.tray_plan(tray, False),
    ]
    across = View(f"{letter}–{letter}", shape, [*tray_views.weir_sizes(tray), tray_views.element_callout(tray)])
    main.remarks += [Sight(top.title), CutLine(design.levels[0] + 0.5 * tray.spacing, letter)]
    details = [
        *_tray_details(design, main, vessel, letters),
        *common.body_details(main, vessel, body, number, letters),
    ]
    if main.breaks:
        sizes = _spacings(design, vessel.radius + body.wall)
        details.insert(0, common.whole_view(main, vessel, body, _bare_trays(design), sizes))
    own: Characteristics = [
        f"{design.parts[number['tray'] - 1].name}{' с переливом' if tray.weirs else ' провальная'}.",
        characteristic("Число тарелок", sheet["tray_count"]),
    ]
    turned = ["Соседние тарелки развернуть на 180°. Тарелки нумеруются снизу."] if tray.weirs else []
    return Drawing(main, [top, across], details, common.sheet_texts(sheet, vessel, body, own, turned))
