"""The flights of a drum dryer, seen along the drum and across it."""

import math

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import moved
from zapiska.drawings.pieces import Piece, assembled, block, solid
from zapiska.drawings.shapes import Point, Repeat, cut, disc, polar
from zapiska.recipes.drum_dryer.design import HELICES, Flights
from zapiska.recipes.rotary.machine import Drum
from zapiska.recipes.rotary.parts import RING_THICKNESS
from zapiska.recipes.rotary.side import grains

LIP_ANGLE = 60  # degrees that the lip is bent forward


def profile(drum: Drum, flights: Flights) -> list[Point]:
    """Root, bend and tip of the flight at the bottom, which moves to the right."""
    bend = (0.0, flights.height - drum.radius)
    return [(0.0, -drum.radius), bend, polar(flights.lip, 90 - LIP_ANGLE, bend)]


def blade(drum: Drum, flights: Flights) -> BaseGeometry:
    axis = shapely.LineString(profile(drum, flights))
    return axis.buffer(flights.thickness / 2, cap_style="flat", join_style="mitre")


def _turns(flights: Flights, row: int) -> list[float]:
    return [360 * (index + row % 2 / 2) / flights.count for index in range(flights.count)]


def across(drum: Drum, flights: Flights, bed: BaseGeometry) -> Piece:
    """One row, and the material that pours from the flights on their way over the top."""
    section, turns = blade(drum, flights), _turns(flights, 0)
    tips = [
        moved(shapely.Point(profile(drum, flights)[-1]), (0, 0), turn).centroid for turn in turns if 100 < turn < 215
    ]
    half = 0.016 * drum.diameter
    curtain = shapely.union_all([shapely.box(tip.x - half, -drum.radius, tip.x + half, tip.y) for tip in tips])
    falling = curtain.intersection(disc((0, 0), drum.radius - flights.height)).difference(bed)
    cover = shapely.union_all([moved(section, (0, 0), turn) for turn in turns])
    row = Repeat("FLIGHT", cut(section), [(0, 0, turn) for turn in turns])
    return Piece([row, *grains(falling, 0.025 * drum.diameter)], cover)


def along(drum: Drum, flights: Flights) -> Piece:
    """Those on the far wall. Its points are "helix" and "flight"."""
    pieces = _helices(drum, flights)
    for row in range(flights.rows):
        start = flights.helix_length + row * flights.row_length
        far = sorted((turn for turn in _turns(flights, row) if turn > 180), key=lambda turn: -abs(turn - 270))
        named = min(far, key=lambda turn: abs(turn - 230))
        for turn in far:
            _, low, _, high = moved(blade(drum, flights), (0, 0), turn).bounds
            plate = block(start + 10, low, start + flights.row_length - 10, high)
            if row == (2 * flights.rows - 1) // 3 and turn == named:
                plate = plate.marked(flight=(start + 0.7 * flights.row_length, (low + high) / 2))
            pieces.append(plate)
    return assembled(*pieces)


def _helices(drum: Drum, flights: Flights) -> list[Piece]:
    """Each blade climbs the far wall towards the discharge, so that the turning drum screws the feed inwards."""
    start, length = RING_THICKNESS, flights.helix_length - RING_THICKNESS
    twist, pieces = math.degrees(length / drum.radius), []
    for turn in range(-180, 90, 360 // HELICES):
        stations = [(start + length * n / 12, turn + twist * n / 12) for n in range(13)]
        if len(seen := [(x, angle) for x, angle in stations if abs(angle) <= 90]) > 1:
            outer, inner = (
                [(x, polar(radius, angle)[1]) for x, angle in seen]
                for radius in (drum.radius, drum.radius - flights.height)
            )
            strip = solid(shapely.make_valid(shapely.Polygon([*outer, *inner[::-1]])))
            middle = len(seen) // 2
            point = outer[middle][0], (outer[middle][1] + inner[middle][1]) / 2
            pieces.append(strip.marked(helix=point) if turn == 0 else strip)
    return pieces
