"""Building a filter's views: pieces painted from back to front, with their nozzles, balloons and sizes."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.calc.filtration.machine import Filter
from zapiska.calc.parts import stub_length
from zapiska.drawings import fittings
from zapiska.drawings.fittings import band
from zapiska.drawings.pieces import Piece, assembled, centre_line, round_face, sliced
from zapiska.drawings.shapes import Circle, Item, Point, Shape, disc, line, polar
from zapiska.drawings.space import extents
from zapiska.drawings.view import (
    Balloon,
    Callout,
    CutLine,
    Lens,
    Remark,
    Side,
    Sight,
    Size,
    Tag,
    UprightCut,
    View,
)
from zapiska.drawings.visibility import broken_out
from zapiska.recipes.blocks import positions, view_letters


def together(pieces: Iterable[Piece]) -> Piece:
    """Pieces that do not overlap, as one; this is much quicker than hiding each behind the rest."""
    every = list(pieces)
    return Piece([item for piece in every for item in piece.shape], shapely.union_all([p.cover for p in every]))


class Draft:
    """One sheet's views. They share the letters, and give each part its balloon once."""

    def __init__(self, design: Filter[Any]) -> None:
        self.nozzles, self.letters = design.nozzles, view_letters(design.nozzles)
        self.unmarked = positions(design.parts)

    def scene(self, title: str = "") -> "Scene":
        return Scene(self, title)


@dataclass
class Scene:
    """What is added later hides what was added before. Only what lies within the `window` is shown."""

    draft: Draft
    title: str
    window: BaseGeometry | None = None
    pieces: list[Piece] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    balloons: dict[str, tuple[Point, int]] = field(default_factory=dict)
    longest: float | None = None

    def add(self, *pieces: Piece, layer: str = "VESSEL") -> None:
        self.pieces += [piece.on(layer) for piece in pieces]

    def draw(self, *items: Item, layer: str = "INTERNALS") -> None:
        """Lines that hide nothing."""
        self.add(Piece([*items]), layer=layer)

    def axis(self, start: Point, end: Point) -> None:
        self.draw(line(start, end, kind="axis"))

    def mark(self, points: Mapping[str, Point]) -> None:
        """Balloons for those of these keys that are parts and have none yet."""
        unmarked = self.draft.unmarked
        self.balloons |= {key: (point, unmarked.pop(key)) for key, point in points.items() if key in unmarked}

    def size(self, start: Point, end: Point, side: Side, template: str = "<>", lift: float = 0) -> None:
        self.remarks.append(Size(start, end, side, template, lift))

    def chain(self, side: Side, *points: Point) -> None:
        for start, end in pairwise(points):
            self.size(start, end, side)

    def note(self, point: Point, text: str) -> None:
        self.remarks.append(Callout(point, text))

    def nozzle(
        self, key: str, root: Point, direction: float, cut: bool = False, length: float = 0, beyond: float = 0
    ) -> Point:
        """Growing from `root` in this direction, seen from the side or cut. Returns the middle of its face.

        `beyond` is how far whatever is bolted to it stands out.
        """
        nozzle = self.draft.nozzles[key]
        pipe, length = nozzle.pipe, length or stub_length(nozzle.pipe)
        shape, cover = fittings.nozzle_outside(pipe, length)
        if cut:
            wall = sliced(band(-length, -pipe.wall, pipe.outside, pipe.bore))
            shape = [
                *wall.shape,
                *fittings.flange_section(pipe),
                line((-length, -pipe.bore / 2), (-length, pipe.bore / 2)),
            ]
        face = polar(length, direction, root)
        rim = (-pipe.flange.thickness / 2, (pipe.flange.outside + pipe.flange.bolt_circle) / 4 + 3)
        piece = Piece([*shape, centre_line(-length - 15, 20)], cover, {f"nozzle-{pipe.nominal}": rim}).at(
            face, direction
        )
        self.add(piece, layer="NOZZLES")
        self.mark(piece.points)
        self.remarks.append(Tag(polar(25 + beyond, direction, face), direction, nozzle.letter))
        return face

    def flange(self, key: str, centre: Point, direction: float = 45) -> None:
        """A nozzle seen along its axis."""
        nozzle = self.draft.nozzles[key]
        radius = nozzle.pipe.flange.outside / 2
        self.add(Piece(fittings.flange_face(nozzle.pipe), disc((0, 0), radius)).at(centre), layer="NOZZLES")
        self.mark({f"nozzle-{nozzle.pipe.nominal}": polar(0.8 * radius, direction + 180, centre)})
        self.remarks.append(Tag(polar(radius, direction, centre), direction, nozzle.letter))

    def roller(self, centre: Point, diameter: float, layer: str = "INTERNALS") -> None:
        """Seen from its end."""
        self.add(round_face(diameter, centre).plus(Circle(centre, diameter / 6, "thin")), layer=layer)

    def seen_from(self, side: Literal["left", "right", "top", "bottom"], at: Point | None = None) -> "Scene":
        """A new view, with its arrow on this one."""
        letter = next(self.draft.letters)
        self.remarks.append(Sight(letter, side, at))
        return self.draft.scene(letter)

    def cut_at(self, *, x: float | None = None, y: float = 0, leftward: bool = False) -> "Scene":
        """A new section, with its plane on this view: upright at `x`, or else level at `y`."""
        letter = next(self.draft.letters)
        self.remarks.append(CutLine(y, letter) if x is None else UprightCut(x, letter, leftward))
        return self.draft.scene(f"{letter}–{letter}")

    def zoom(self, centre: Point, radius: float, blank: bool = False) -> "Scene":
        """A detail of this place: what is drawn here so far or, if `blank`, a finer picture to be drawn afresh.

        The balloons of nozzles move to it, where there is more room for them.
        """
        letter, window = next(self.draft.letters), disc(centre, radius)
        self.remarks.append(Lens(centre, radius, letter))
        near = [piece for piece in self.pieces if piece.cover.is_empty or piece.cover.intersects(window)]
        small = [key for key, (at, _) in self.balloons.items() if "nozzle" in key and math.dist(at, centre) < radius]
        balloons = {} if blank else {key: self.balloons.pop(key) for key in small}
        return Scene(self.draft, letter, window, [] if blank else near, balloons=balloons)

    def at_most(self, millimetres: float) -> "Scene":
        """Keep an auxiliary view this small on paper, so that it leaves room for the main one."""
        self.longest = millimetres
        return self

    def view(self) -> View:
        shape: Shape = assembled(*reversed(self.pieces)).shape
        if self.window is not None:
            shape = broken_out(shape, self.window)
        bounds = extents(shape)
        view = View(self.title, shape, [*self.remarks, *(_balloon(*mark, bounds) for mark in self.balloons.values())])
        return view.within(self.longest) if self.longest else view


def _balloon(point: Point, position: int, bounds: Sequence[float]) -> Balloon:
    """On the nearest side of a long view, so that its leader stays short."""
    left, bottom, right, top = bounds
    beside = min(point[0] - left, right - point[0])
    under, over = point[1] - bottom, top - point[1]
    if over < 0.05 * (top - bottom) and right - left > 0.9 * (top - bottom):
        return Balloon(point, position, above=True)
    if right - left < 1.2 * (top - bottom) or beside < 1.2 * min(under, over):
        return Balloon(point, position)
    return Balloon(point, position, below=under <= over, above=under > over)
