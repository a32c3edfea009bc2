"""The disc filter on its sheet."""

import shapely

from zapiska.calc.filtration.machine import Filter
from zapiska.drawings import drives
from zapiska.drawings.fittings import band
from zapiska.drawings.lettering import decimal
from zapiska.drawings.pieces import Piece, block, round_face, sliced, solid
from zapiska.drawings.shapes import Circle, Repeat, arc, disc, line, polar, rectangle
from zapiska.recipes.blocks import characteristic
from zapiska.recipes.continuous_filter import rotor_views
from zapiska.recipes.continuous_filter.disc import Discs
from zapiska.recipes.filtration.elements import bar
from zapiska.recipes.filtration.scene import Draft, Scene, together
from zapiska.recipes.filtration.sheets import Views

_NECK = 40  # the pipe that joins a sector to the shaft
_STIRRER = 50  # its shaft
_POCKET = 70  # from the cake to a pocket's wall


def views(design: Filter[Discs]) -> Views:
    discs, draft, sheet = design.machine, Draft(design), design.sheet
    main = _along(draft.scene(), discs)
    across = _across(main.cut_at(x=_places(discs)[discs.count // 3] - discs.pitch / 2), discs)
    plan = _from_above(main.seen_from("top", (_places(discs)[-1] - discs.pitch / 2, 0)), discs)
    details = [
        rotor_views.head_detail(main, discs.rotor),
        _sector_detail(main, discs),
        rotor_views.zone_diagram(draft.scene("Схема зон"), discs.rotor).at_most(90),
    ]
    characteristics = [
        characteristic("Частота вращения", sheet["working_speed"]),
        characteristic("Число дисков", sheet["disc_count"]),
        characteristic("Число секторов в диске", sheet["sector_count"]),
    ]
    requirements = [
        rotor_views.head_requirement(design.sheet),
        "Секторы каждого диска выставить в одну плоскость; ножи не должны касаться ткани.",
        "Корыто испытать наливом воды.",
    ]
    return Views(main, [across, plan.at_most(320)], details, across, characteristics, requirements)


def _places(discs: Discs) -> list[float]:
    return [discs.pitch * (index - (discs.count - 1) / 2) for index in range(discs.count)]


def _stirrer_at(discs: Discs) -> float:
    return -(discs.rotor.diameter / 2 + discs.rotor.trough) / 2


def _sector(discs: Discs, x: float, way: int) -> Piece:
    """Edge on, with its neck and the strap on its rim."""
    radius, half, neck = discs.rotor.diameter / 2, discs.thickness / 2, min(_NECK, discs.thickness - 8) / 2
    body = block(x - half, way * discs.inner, x + half, way * radius).plus(
        line((x, way * discs.inner), (x, way * radius), kind="hidden")
    )
    strap = block(x - half - 8, way * radius, x + half + 8, way * (radius + 12))
    return together([body, strap, block(x - neck, way * 0.41 * discs.rotor.shaft, x + neck, way * discs.inner)])


def _along(scene: Scene, discs: Discs) -> Scene:
    rotor, places = discs.rotor, _places(discs)
    radius, d, half, (left, right) = rotor.diameter / 2, rotor.shaft, rotor.length / 2, rotor_views.shaft_ends(rotor)
    rotor_views.frame_along(scene, rotor)
    y = _stirrer_at(discs)
    paddles = [
        block(x + discs.pitch / 2 - 40, y - 70, x + discs.pitch / 2 + 40, y + 70)
        for x in (places[0] - discs.pitch, *places)
    ]
    scene.add(block(-half - 70, y - _STIRRER / 2, half + 70, y + _STIRRER / 2), together(paddles), layer="INTERNALS")
    scene.add(*(block(way * (half + rotor_views.WALL), y - 55, way * (half + 55), y + 55) for way in (1, -1)))
    scene.add(drives.geared_motor(30, 63, 160).at((half + 70, y)))
    scene.axis((-half - 90, y), (half + 90, y))
    cells = [(25, right), (left, -25)] if rotor.heads == 2 else [(-half, right)]
    hollow = shapely.union_all(
        [band(20 - half, half - 20, 0.36 * d), *(rotor_views.channels(rotor, *ends) for ends in cells)]
    )
    scene.add(solid(band(left, right, d)), sliced(band(left, right, d).difference(hollow), "\\"))
    scene.add(together(_sector(discs, x, way) for x in places for way in (1, -1)), layer="INTERNALS")
    rotor_views.ends_along(scene, rotor)
    scene.mark(
        {
            "sector": (places[0], 0.8 * radius),
            "shaft": (places[0] + discs.pitch / 2, 0.455 * d),
            "stirrer": (places[0] + discs.pitch / 2, y - 45),
        }
    )
    if discs.count > 1:
        scene.size((places[0], radius), (places[-1], radius), "top", f"{discs.count - 1}×{decimal(discs.pitch)}=<>")
    scene.size((places[0], -radius), (places[0], radius), "left", "Ø<>")
    return scene


def _across(scene: Scene, discs: Discs) -> Scene:
    """Between two discs, through a chute for the cake."""
    rotor, step = discs.rotor, 360 / discs.sectors
    radius, d, inner, edge = rotor.diameter / 2, rotor.shaft, discs.inner, rotor_views.rim(rotor)
    rotor_views.trough_across(scene, rotor)
    gap = 700 / radius
    sector = line(
        *arc((0, 0), radius, gap, step - gap),
        *arc((0, 0), inner, step - gap * radius / inner, gap * radius / inner),
        polar(radius, gap),
    )
    neck = bar(min(_NECK, 2.4 * d / discs.sectors), polar(d / 2, step / 2), polar(inner, step / 2))
    strap = bar(12, *arc((0, 0), radius + 6, -3, 3))
    folds = [
        line(polar(1.15 * inner, share * step), polar(0.95 * radius, share * step), kind="thin")
        for share in (1 / 3, 2 / 3)
    ]
    stud = [line((d / 2, 0), (radius + 40, 0), kind="thin"), rectangle(radius + 12, -14, radius + 28, 14)]
    places = [(0.0, 0.0, 90 + step * n) for n in range(discs.sectors)]
    scene.add(
        Piece([Repeat("SECTOR", [sector, *neck.shape, *strap.shape, *folds, *stud], places)], disc((0, 0), radius)),
        layer="INTERNALS",
    )
    cells = [
        disc(polar(0.33 * d, 90 + step * (n + 0.5)), min(0.08, 0.85 / discs.sectors) * d) for n in range(discs.sectors)
    ]
    scene.add(
        round_face(d), sliced(disc((0, 0), d / 2).difference(shapely.union_all([disc((0, 0), 0.18 * d), *cells])), "\\")
    )
    scene.add(
        block(-12, _stirrer_at(discs) - 70, 12, _stirrer_at(discs) + 70),
        sliced(disc((0, _stirrer_at(discs)), _STIRRER / 2)),
        layer="INTERNALS",
    )
    start, out, low = 0.9 * inner, rotor.trough + 120, rotor.floor + rotor.channel.height + 80
    slope = [(start, edge), (start, edge - 0.15 * radius), (0.8 * radius, low)]
    scene.add(
        solid(shapely.Polygon([*slope, (out, low), (out, edge)])),
        sliced(shapely.MultiLineString([slope, [(out, low), (out, edge)]]).buffer(4), "solid"),
    )
    blade = shapely.Polygon([(inner, 0.03 * radius), (radius + 40, 0.03 * radius), (radius + 40, edge), (inner, edge)])
    scene.add(solid(blade))
    rotor_views.level_across(scene, rotor)
    scene.mark({"knife": (0.8 * radius, edge / 2), "stud": polar(radius + 20, 90 - step)})
    scene.note(polar(inner, 90 + 1.5 * step), f"R{decimal(inner, 0)}")
    scene.note((0.93 * radius, 0.8 * low), "Течка осадка")
    return scene


def _from_above(scene: Scene, discs: Discs) -> Scene:
    rotor, places, half = discs.rotor, _places(discs), discs.thickness / 2
    radius, pocket, (left, right) = rotor.diameter / 2, half + rotor.cake + _POCKET, rotor_views.shaft_ends(rotor)
    rotor_views.frame_from_above(scene, rotor)
    walls = [-rotor.length / 2, *(x + way * pocket for x in places for way in (-1, 1)), rotor.length / 2]
    chutes = [(x0, -rotor.trough - 120, x1, -0.9 * discs.inner) for x0, x1 in zip(walls[::2], walls[1::2], strict=True)]
    scene.add(
        together(
            block(*chute).plus(line((chute[0], -0.8 * radius), (chute[2], -0.8 * radius), kind="thin"))
            for chute in chutes
        )
    )
    scene.add(
        together(
            block(x + way * (half + 5), -radius - 40, x + way * (pocket + 15), -discs.inner)
            for x in places
            for way in (1, -1)
        )
    )
    scene.add(block(left, -rotor.shaft / 2, right, rotor.shaft / 2))
    joints = sorted({round(polar(radius, 90 + 360 * n / discs.sectors)[0]) for n in range(discs.sectors)})
    scene.add(
        together(
            block(x - half, -radius, x + half, radius).plus(*(line((x - half, y), (x + half, y)) for y in joints))
            for x in places
        ),
        layer="INTERNALS",
    )
    rotor_views.ends_from_above(scene, rotor)
    return scene


def _sector_detail(main: Scene, discs: Discs) -> Scene:
    """The rim of a sector: perforated walls in a cloth bag, with cake on both faces."""
    x, top, half, cake = _places(discs)[-1], discs.rotor.diameter / 2, discs.thickness / 2, discs.rotor.cake
    reach = half + cake + 45
    scene, low = main.zoom((x, top - 0.45 * reach), reach, blank=True), top - 2 * reach
    body = shapely.box(x - half, low, x + half, top)
    holes = shapely.union_all([shapely.box(x - half, top - y - 5, x + half, top - y) for y in range(22, 250, 13)])
    walls = body.difference(shapely.box(x - half + 3, low, x + half - 3, top - 8))
    scene.add(
        sliced(
            shapely.box(x - half - cake, low, x + half + cake, top - 16).buffer(-0.45 * cake).buffer(0.45 * cake),
            "nonmetal",
        )
    )
    strap = shapely.box(x - half - 8, top - 10, x + half + 8, top + 12)
    scene.add(
        sliced(strap, "\\"),
        sliced(body.buffer(1.3), "solid"),
        solid(body),
        solid(walls),
        sliced(walls.difference(holes), "/"),
    )
    scene.draw(Circle((x, top - 0.8 * reach), 0.45 * half, "thin"))
    scene.axis((x, low), (x, top + 25))
    scene.mark({"cloth": (x - half - 0.7, top - 13)})
    scene.size((x - half, top - 1.1 * reach), (x + half, top - 1.1 * reach), "bottom")
    scene.note((x + half + cake / 2, top - 0.6 * reach), "Осадок")
    return scene
