"""The roller dryer in cross-section, seen from the drive, and from above. The roller turns anticlockwise."""

import math

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings import fittings, shafting, steelwork
from zapiska.drawings.pieces import Piece, assembled, block, centre_line, round_face, sliced, solid, turned
from zapiska.drawings.shapes import (
    Circle,
    Point,
    Shape,
    arc,
    arrowhead,
    cross,
    cut_ring,
    disc,
    line,
    placed,
    polar,
    strokes,
)
from zapiska.recipes.roller_dryer import along
from zapiska.recipes.roller_dryer.machine import BLADE, HOLDER, SHEET, Machine
from zapiska.recipes.stubs import stub_outside, stub_section

KNIFE_ANGLE = 25  # degrees between the blade and the roller's tangent at its edge
_LIP = 0.62  # of the radius: the depth of the trough's rim


def knife_edge(m: Machine) -> Point:
    """Three quarters of a turn from the bottom."""
    return -m.radius, 0.0


def _knife(m: Machine) -> Piece:
    """The blade points up against the film. Its holder rocks on a pivot, and a screw presses the holder's lever."""
    width, thickness = BLADE
    blade = shapely.Polygon([(0, 0), (-thickness, -8), (-thickness, -width), (0, -width)])
    top, pivot = -0.5 * width, (-thickness - HOLDER / 2, -0.5 * width - HOLDER / 2)
    bar = shapely.box(-thickness - HOLDER, top - HOLDER, -thickness, top).difference(
        shapely.Polygon([(-thickness - 20, top), (-thickness - HOLDER, top), (-thickness - HOLDER, top - 20)])
    )
    bolt = assembled(block(8, pivot[1] - 8, 15, pivot[1] + 8), block(-thickness - 22, pivot[1] - 5, 8, pivot[1] + 5))
    clamped = assembled(bolt, sliced(blade, "solid"), sliced(shapely.box(0, -width, 8, top - 5), "\\"), sliced(bar))
    points = {"knife": (-thickness / 2, -0.3 * width), "holder": (pivot[0] - 12, pivot[1] - 15), "pivot": pivot}
    knife = clamped.marked(**points).at(knife_edge(m), -KNIFE_ANGLE)
    (x, y), wall, reach = knife.points["pivot"], m.hood_sides[0], 120
    lever = solid(shapely.LineString([(x, y), (x - 20, y + reach)]).buffer(14))
    tip = x - 34
    steps = [(16, 90), (14, 30), (tip - wall + 70, 16)]
    nut = block(wall - 25, -18, wall - SHEET, 18)
    screw = assembled(nut, turned(wall - 100, steps)).plus(centre_line(wall - 115, tip + 10))
    return assembled(knife, lever, screw.marked(screw=(wall - 92, 28)).at((0, y + reach))).on("INTERNALS")


def _roller(m: Machine) -> Piece:
    """With the film from the paste to the knife, and the siphon and the far head behind."""
    r, pipe, dip = m.radius, m.siphon, math.degrees(math.asin(along.PASTE_LEVEL))
    film = line(*arc((0, 0), r + m.film, -dip, 180), kind="thin")
    siphon = solid(
        disc((0, 0), pipe.outside / 2).union(shapely.box(-pipe.outside / 2, 6 - m.bore / 2, pipe.outside / 2, 0))
    )
    pool = math.sqrt((m.bore / 2) ** 2 - (m.bore / 2 - along.POOL) ** 2)
    hub = round_face(1.3 * m.journal).plus(Circle((0, 0), m.passage / 2))
    turn: Shape = [
        line(*arc((0, 0), 0.36 * m.bore, 25, 58), kind="thin"),
        arrowhead(polar(0.36 * m.bore, 66), 152, 0.05 * m.bore, 11),
    ]
    shell = Piece([*cut_ring(2 * r, m.bore, "\\"), film, *turn], disc((0, 0), r))
    level = Piece([line((-pool, along.POOL - m.bore / 2), (pool, along.POOL - m.bore / 2), kind="thin")])
    return assembled(siphon.on("INTERNALS"), hub, level, shell).on("VESSEL")


def _trough(m: Machine) -> Piece:
    r, inner, level = m.radius, m.trough_radius, -along.PASTE_LEVEL * m.radius
    pipe, rim = m.nozzles["overflow"].pipe, -_LIP * r
    half = min(0.9 * r, 0.9 * inner)
    spout, right = level + pipe.bore / 2, m.hood_sides[1]
    top = max(rim, spout + pipe.outside)

    def outline(grown: float) -> BaseGeometry:
        bowl = disc((0, 0), inner + grown).union(shapely.box(0, -0.8 * inner - 30 - grown, right + grown - SHEET, 0))
        return bowl.intersection(shapely.box(-half - grown, -2 * inner, right + grown - SHEET, top))

    overflow = stub_section(pipe, "overflow", SHEET).at((right, spout))
    metal = (
        outline(SHEET).difference(outline(0)).difference(overflow.cover).difference(shapely.box(-2 * inner, rim, 0, 0))
    )
    paste = outline(0).intersection(shapely.box(-2 * inner, -2 * inner, 2 * inner, level)).difference(disc((0, 0), r))
    dashes = [
        line((x, y), (x + 14, y), kind="thin")
        for n, y in enumerate(range(int(level) - 10, -int(inner), -12))
        for x in range(-int(inner) + 13 * (n % 2), int(right), 26)
        if paste.contains(shapely.LineString([(x - 3, y), (x + 17, y)]))
    ]
    surface = shapely.LineString([(-inner, level), (right, level)]).intersection(paste.buffer(0.1))
    liquid = Piece([*strokes(surface, "thin"), *dashes], outline(0))
    feed = stub_outside(m.nozzles["feed"].pipe, "feed", 10).at((0, -inner - SHEET), -90)
    return assembled(overflow, sliced(metal, "\\").on("VESSEL"), liquid, feed)


def _hood(m: Machine) -> Piece:
    """Its left wall runs on down as the hopper's. On the right it is open, for the air to come in."""
    (left, right), pipe = m.hood_sides, m.nozzles["product"].pipe
    mouth, neck = hopper_axis(m), pipe.outside / 2 - SHEET / 2
    near = -0.9 * m.radius - SHEET
    outer = [
        (mouth - neck, m.hopper_bottom),
        (left, m.frame_top),
        *along.hood_outline(m, left, right, 0),
        (right, 0.3 * m.radius),
    ]
    inner = [(mouth + neck, m.hopper_bottom), (near - SHEET, m.frame_top), (near - SHEET, -_LIP * m.radius)]
    exhaust = stub_section(m.nozzles["exhaust"].pipe, "exhaust", SHEET).at((0, m.roof), 90)
    product = stub_section(pipe, "product", SHEET).at((mouth, m.hopper_bottom), -90)
    walls = shapely.MultiLineString([outer, inner]).buffer(SHEET / 2, cap_style="flat", join_style="mitre")
    opening = shapely.box(
        -m.nozzles["exhaust"].pipe.outside / 2, m.roof - 10, m.nozzles["exhaust"].pipe.outside / 2, m.roof + 10
    )
    funnel = Piece([], shapely.Polygon([*outer[:2], *inner[1::-1]]))
    end_plate = solid(shapely.Polygon([(left, m.frame_top), *outer[2:-1], (right, m.frame_top)]))
    cut = assembled(exhaust, product, sliced(walls.difference(opening)), funnel, end_plate)
    return cut.marked(hopper=((left + mouth - neck) / 2, (m.frame_top + m.hopper_bottom) / 2)).on("VESSEL")


def _flakes(m: Machine) -> Piece:
    """The dried film, falling from the knife."""
    x, top = -m.radius - 125, -130
    spots = [(x + 22 * math.sin(2.4 * n), top - 24 * n) for n in range(int((top - m.frame_top) / 24))]
    return Piece([line(polar(-8, 67 * n, spot), polar(8, 67 * n, spot), kind="thin") for n, spot in enumerate(spots)])


def hopper_axis(m: Machine) -> float:
    return round((m.hood_sides[0] - 0.9 * m.radius) / 2, -1)


def section(m: Machine) -> Piece:
    (left, right), stand = m.frame_sides, m.stand
    beams = [
        steelwork.channel_section(stand.channel, (x + side * stand.channel.width / 2, m.frame_top), -side)
        for x, side in ((left, -1), (right, 1))
    ]
    frame = steelwork.stand_side(stand, (left + right) / 2, m.floor, end_on=True)
    whole = assembled(_knife(m), _roller(m), _trough(m), _flakes(m), _hood(m), *beams, frame)
    x0, _, x1, _ = frame.bounds
    return whole.plus(*cross((0, 0), m.radius + 25), *steelwork.ground(x0 - 30, x1 + 30, m.floor, 15))


def plan(m: Machine) -> Piece:
    """The knife's side is at the top."""
    (far, near), j = m.hood_sides, m.journal
    x, pipe, steam = m.casing + SHEET, m.nozzles["exhaust"].pipe, m.nozzles["steam"].pipe
    hips = [line((side * x, -y), (0, 0)) for side in (-1, 1) for y in (far, near)]
    gland, flange = shafting.seal_size(j)
    joint = turned(
        m.joint_at - gland,
        [
            (0.3 * gland, 0.8 * flange),
            (0.59 * gland, 0.62 * flange),
            (0.11 * gland, flange),
            (18, flange),
            (m.joint_length - 18, along.joint_outside(m)),
        ],
    )
    inlet = (m.joint_at + m.joint_length / 2 + 10, 0.0)
    wheel = turned(-far + 70, [(14, 30), (16, 90)])
    screw = assembled(wheel, turned(-far, [(25, 36), (45, 16)]))
    bearing = assembled(
        turned(-0.75 * j, [(0.15 * j, 2.3 * j), (1.2 * j, 2.5 * j), (0.15 * j, 2.3 * j)]),
        block(-0.7 * j, -2.4 * j, 0.7 * j, 2.4 * j),
    )
    half = m.stand.channel.width / 2
    beams = [
        block(at - half, -m.frame_sides[1] + half, at + half, -m.frame_sides[0] - half)
        for at in (along.posts(m)[1], -m.bearing_at)
    ]
    whole = assembled(
        Piece(fittings.flange_face(pipe), disc((0, 0), pipe.flange.outside / 2)).on("NOZZLES"),
        Piece(placed(fittings.flange_face(steam), inlet), disc(inlet, steam.flange.outside / 2)).on("NOZZLES"),
        block(-x, -near, x, -far).plus(*hips).on("VESSEL"),
        *(screw.at((side * (m.length / 2 + 20), 0), 90).on("INTERNALS") for side in (-1, 1)),
        stub_outside(m.nozzles["overflow"].pipe, "overflow").at((0, -near), -90),
        stub_outside(m.siphon, "condensate").at((m.joint_at + m.joint_length, 0)),
        along.drive(m, "top"),
        joint.on("EQUIPMENT"),
        *(bearing.at((side * m.bearing_at, 0)).on("SUPPORT") for side in (-1, 1)),
        block(m.coupling_at, -j / 2, m.joint_at, j / 2).on("VESSEL"),
        assembled(*beams).on("SUPPORT"),
        steelwork.stand_plan(m.stand, stand_middle(m)),
    )
    return whole.plus(centre_line(m.coupling_at, m.joint_at + m.joint_length)).marked(inlet=inlet)


def stand_middle(m: Machine) -> Point:
    """In plan."""
    return sum(m.frame_ends) / 2, -sum(m.frame_sides) / 2
