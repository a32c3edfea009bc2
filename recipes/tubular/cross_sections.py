"""The exchanger cut across: at the tube sheet, and through the shell's inlet."""

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.calc.columns.deck import chord
from zapiska.calc.tube_layout import ROD
from zapiska.drawings import bundle, fittings, lugs, saddles
from zapiska.drawings.fittings import band, moved
from zapiska.drawings.lettering import decimal
from zapiska.drawings.pieces import Piece, assembled, round_face, sliced
from zapiska.drawings.shapes import Circle, Repeat, Shape, cross, cut, cut_ring, disc, line, on_layer, placed, polar
from zapiska.drawings.view import Callout, Remark, Size, View
from zapiska.recipes.tubular.body import Body
from zapiska.recipes.tubular.section import faces, hangs, shield


def _half_chord(radius: float, y: float) -> float:
    return chord(radius, y) / 2


def tube_sheet(body: Body, title: str) -> View:
    """Seen from the front chamber, with the chamber taken off: every hole, and the grooves for the partitions."""
    flange, field = body.shell.flange, body.field
    holes, count = bundle.plan(field)
    pitch_radius, rim = flange.bolt_circle / 2, flange.outside / 2
    bolts = [polar(pitch_radius, (index + 0.5) * 360 / flange.bolts) for index in range(flange.bolts)]
    shape: Shape = [
        Circle((0, 0), rim),
        Circle((0, 0), body.radius),
        Circle((0, 0), pitch_radius - flange.hole / 2 - 2, "thin"),
        Circle((0, 0), pitch_radius, "axis"),
        Repeat("SHEET_BOLT_HOLE", [Circle((0, 0), flange.hole / 2)], [(x, y, 0) for x, y in bolts]),
        *cross((0, 0), 1.05 * rim),
    ]
    for index, y in enumerate(field.partitions):
        for edge in (y - body.plate / 2, y + body.plate / 2):
            half = _half_chord(body.radius, edge)
            shape.append(line((-half, edge), (half, edge), kind="hidden" if index % 2 else "main"))
    remarks: list[Remark] = [
        count,
        Callout(
            polar(flange.hole / 2, 135, min(bolts, key=lambda at: at[0] - at[1])),
            f"{flange.bolts} отв. Ø{decimal(flange.hole)}",
        ),
        *(Size((-r, 0), (r, 0), "bottom", "Ø<>") for r in (pitch_radius, rim)),
        *(Size((0, 0), (_half_chord(body.radius, y), y), "right") for y in field.partitions if y > 0),
    ]
    return View(title, [*on_layer("TUBES", shape), *holes], remarks)


def _cut_nozzles(body: Body) -> Piece:
    """Those in the plane of the shell's inlet."""
    inside, shape, covers = disc((0, 0), body.radius), Shape(), []
    for key, ((x, y), direction) in faces(body).items():
        if y and x == body.length - body.shell_nozzle:
            pipe = body.nozzles[key].pipe
            cover, wall = fittings.pipe_run(pipe, shapely.LineString([(0, 0), polar(abs(y) - pipe.wall, direction)]))
            shape += [*cut(wall.difference(inside)), *placed(fittings.flange_section(pipe), (0, y), direction)]
            flange = moved(band(-pipe.flange.thickness, 0, pipe.flange.outside), (0, y), direction)
            covers.append(cover.union(flange).difference(disc((0, 0), body.radius - 0.5)))
    return Piece(on_layer("NOZZLES", shape), shapely.union_all(covers))


def _lagging(body: Body, nozzles: BaseGeometry) -> Piece:
    outside = body.shell.outside / 2
    return sliced(disc((0, 0), outside + body.insulation).difference(disc((0, 0), outside).union(nozzles)), "nonmetal")


def through_inlet(body: Body, title: str) -> View:
    """Looking towards the front: the tubes, the last baffle with its window, the tie rods and the supports."""
    shell, field, radius = body.shell, body.field, body.radius
    nozzles, closed = _cut_nozzles(body), hangs(body, len(body.baffles) - 1)
    tubes, _ = bundle.plan(field)
    edge = -closed * body.baffle_edge
    half = _half_chord(body.baffle_radius, edge)
    inside: Shape = [*tubes, *on_layer("INTERNALS", [line((-half, edge), (half, edge))])]
    inside += on_layer("INTERNALS", [item for at in field.rods for item in placed(cut_ring(ROD, 0.1), at)])
    height = shield(body).coords[0][1]
    width = min(0.35 * body.nozzles["shell_in"].pipe.bore, 0.8 * _half_chord(radius, min(abs(height), radius - 1)))
    inside += on_layer("INTERNALS", cut(shapely.box(-width, height - 1.5, width, height + 1.5)))
    wall = disc((0, 0), shell.outside / 2).difference(disc((0, 0), radius)).difference(nozzles.cover)
    pieces = [nozzles, Piece([*inside, *on_layer("VESSEL", cut(wall, "\\"))], disc((0, 0), shell.outside / 2))]
    if body.insulation:
        pieces.append(_lagging(body, nozzles.cover).on("INSULATION"))
    widest = max(shell.flange.outside, body.compensator.outside if body.compensator else 0)
    top, bottom = nozzles.bounds[3], -widest / 2
    remarks: list[Remark] = [Size((half, edge), (0, -closed * radius), "right")]
    if body.vertical:
        pieces.append(Piece(lugs.plan(body.lugs, 45)))
        at = polar(body.lugs.bolt_circle / 2, 135)
        remarks += [
            Callout(polar(body.lugs.hole / 2, 135, at), f"{body.lugs.count} отв. Ø{decimal(body.lugs.hole)}"),
            Size((0, bottom), (0, top), "left", "<>*"),
        ]
    else:
        saddle, bottom = body.saddle, -body.saddle.height
        pieces.append(saddles.end(saddle))
        remarks += [
            *(Size((-size / 2, bottom), (size / 2, bottom), "bottom") for size in (saddle.bolt_span, saddle.length)),
            Size((-saddle.length / 2, bottom), (-radius, 0), "left"),
            Size((-saddle.length / 2, bottom), (0, top), "left", "<>*"),
        ]
    if body.compensator:
        pieces.append(round_face(body.compensator.outside).on("VESSEL"))
    pieces.append(round_face(shell.flange.outside).on("VESSEL"))
    reach = 0.53 * max(shell.flange.outside, shell.outside + 2 * body.insulation)
    axes = [line((-reach, 0), (reach, 0), kind="axis"), line((0, bottom - 15), (0, top + 15), kind="axis")]
    return View(title, [*assembled(*pieces).shape, *axes], remarks)
