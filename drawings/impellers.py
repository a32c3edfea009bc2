"""Impellers on an upright shaft, from the side and from above, by their diameter and the shaft's.

The origin is on the axis: in the middle plane of the blades or, for a frame and an anchor, at the lowest edge.
Each has the points "impeller" (on a blade), "tip" (the right end of its diameter) and "foot" (where a shaft may end).
"""

from itertools import pairwise

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import moved
from zapiska.drawings.pieces import Piece, assembled, block, round_face, sliced, solid
from zapiska.drawings.shapes import Circle, Shape, disc, line, polar

HEIGHTS = {"propeller": 0.1, "paddle": 0.1, "turbine": 0.2, "disc": 0.08, "frame": 0.8, "anchor": 0.7}  # of d
STRIPS = {"frame": 0.07, "anchor": 0.1}  # the width of a blade, of d
_TEETH = 16


def blade_thickness(diameter: float) -> float:
    return max(3, 2 * round(1 + diameter / 400))


def hub_diameter(diameter: float, shaft: float) -> float:
    return round(max(1.6 * shaft, 0.07 * diameter))


def _hub(diameter: float, shaft: float, blade: float, middle: float = 0) -> Piece:
    half, reach = hub_diameter(diameter, shaft) / 2, max(0.8 * shaft, 0.6 * blade)
    screw = Circle((0, middle + 0.55 * reach), 0.12 * shaft)
    return block(-half, middle - reach, half, middle + reach).plus(screw).marked(foot=(0, middle - reach))


def from_side(kind: str, diameter: float, shaft: float, height: float | None = None) -> Piece:
    """`kind` is a key of HEIGHTS, which gives the blades' `height` unless it is stated."""
    r, h, t = diameter / 2, height or HEIGHTS[kind] * diameter, blade_thickness(diameter)
    if kind in STRIPS:
        return _gate(kind, diameter, shaft, h)
    hub = _hub(diameter, shaft, h if kind in ("paddle", "propeller") else 0)
    if kind == "paddle":
        lap = hub_diameter(diameter, shaft) / 2 + 0.08 * diameter
        bolts: Shape = [
            Circle((side * (lap - 0.04 * diameter), y * h), 0.1 * h) for side in (1, -1) for y in (-0.25, 0.25)
        ]
        pieces = [hub, block(-lap, -h / 2, lap, h / 2).plus(*bolts), block(-r, -h / 2, r, h / 2)]
    elif kind == "propeller":
        near, far = (_pitched_blade(r, h, degrees) for degrees in (240, 120))
        pieces = [near, hub, _pitched_blade(r, h, 0), far]
    elif kind == "turbine":
        blades = [
            [block(side * share * r / 2, -h / 2, side * share * r, h / 2) for side in (1, -1)] for share in (0.5, 1)
        ]
        pieces = [*blades[0], block(-0.75 * r, -t / 2, 0.75 * r, t / 2), hub, *blades[1]]
    else:
        edges = [polar(r, 180 + 360 * n / _TEETH)[0] for n in range(_TEETH // 2 + 1)]
        teeth = [
            solid(shapely.Polygon([(x0, 0), (x0, (-1) ** n * h / 2), (x1, (-1) ** n * h / 4), (x1, 0)]))
            for n, (x0, x1) in enumerate(pairwise(edges))
        ]
        pieces = [block(-r, -t / 2, r, t / 2), *teeth, hub]
    return assembled(*pieces).marked(impeller=(0.85 * r, 0.15 * h), tip=(r, 0))


def _petal(radius: float) -> BaseGeometry:
    """A propeller's blade from above, along x."""
    root = shapely.Polygon([(0, -0.07 * radius), (0.6 * radius, 0), (0, 0.07 * radius)])
    return affinity.scale(disc((0.64 * radius, 0), 0.36 * radius), 1, 0.62).union(root).convex_hull


def _pitched_blade(radius: float, height: float, degrees: float) -> Piece:
    """The petal, tilted about its own axis to this height and turned about the shaft."""
    cos, sin = polar(1, degrees)
    petal = _petal(radius)
    return solid(affinity.affine_transform(petal, [cos, -sin, 0, height / (2 * petal.bounds[3]), 0, 0]))


def _gate(kind: str, diameter: float, shaft: float, height: float) -> Piece:
    """A strip that follows an ellipsoidal bottom and rises along the wall; a frame has two cross-bars as well."""
    r, strip = diameter / 2, STRIPS[kind] * diameter
    rise = min(r / 2, 0.6 * height)
    outline = affinity.scale(disc((0, rise), r), 1, rise / r).union(shapely.box(-r, rise, r, 3 * diameter))
    blade = outline.difference(outline.buffer(-strip)).intersection(shapely.box(-r, 0, r, height))
    levels = [strip / 2, *([height - 1.5 * strip, (height - strip) / 2] if kind == "frame" else [])]
    bars = [solid(shapely.box(-r, y - strip / 2, r, y + strip / 2).intersection(outline)) for y in levels[1:]]
    hubs = [_hub(diameter, shaft, strip, y) for y in levels]
    return assembled(*hubs, solid(blade), *bars).marked(impeller=(r - strip / 2, 0.7 * height), tip=(r, height))


def from_above(kind: str, diameter: float, shaft: float) -> Piece:
    """With the shaft cut just above it, and the circle that it sweeps."""
    r, t, hub = diameter / 2, blade_thickness(diameter), hub_diameter(diameter, shaft)
    point = (0.8 * r, 0.0)
    if kind == "propeller":
        blades = [solid(moved(_petal(r), (0, 0), degrees)) for degrees in (0, 120, 240)]
    elif kind == "turbine":
        blades = [block(r / 2, -t / 2, r, t / 2).at((0, 0), degrees) for degrees in range(0, 360, 60)]
        blades.append(round_face(0.75 * diameter))
        point = polar(0.6 * r, 30)
    elif kind == "disc":
        teeth: Shape = [
            line(
                polar(r, 360 * n / _TEETH), polar(0.84 * r, 360 * (n + 0.8) / _TEETH), polar(r, 360 * (n + 1) / _TEETH)
            )
            for n in range(_TEETH)
        ]
        blades = [round_face(diameter).plus(*teeth)]
    else:
        lap, strip = hub / 2 + 0.08 * diameter, STRIPS.get(kind, 0) * diameter
        uprights = [block(side * (r - strip), -t / 2, side * r, t / 2) for side in (1, -1) if strip]
        blades = [*uprights, block(-r, -t / 2, r, t / 2), block(-lap, -1.5 * t, lap, 1.5 * t)]
    swept = Piece([Circle((0, 0), r, "axis")] if kind != "disc" else [])
    key = block(-0.14 * shaft, 0.38 * shaft, 0.14 * shaft, 0.6 * shaft)
    pieces = [key, sliced(disc((0, 0), shaft / 2)), round_face(hub), *blades, swept]
    return assembled(*pieces).marked(impeller=point, tip=(r, 0))
