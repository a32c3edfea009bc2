"""Drawing a flow diagram: for an A1 sheet with its tables, and small for the note."""

import math
import re
from dataclasses import dataclass

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from zapiska.drawings import flow_tables, frame, leaders, symbols
from zapiska.drawings.frame import Sheet
from zapiska.drawings.layout import centred, size_of, stack_texts
from zapiska.drawings.lettering import in_cell, label_box
from zapiska.drawings.routing import Cell, Router, straight_runs
from zapiska.drawings.scheme import COLUMN, ROW, Instrument, Scheme, Stream
from zapiska.drawings.shapes import (
    Circle,
    Kind,
    Label,
    Point,
    Repeat,
    Shape,
    Stroke,
    arrowhead,
    heading,
    line,
    on_layer,
    placed,
    polar,
)
from zapiska.drawings.space import Space
from zapiska.drawings.visibility import behind

_LOOSE_END = 7
_OUTWARD = {"left": (-1, 0), "right": (1, 0), "top": (0, 1), "bottom": (0, -1)}
_BUBBLE = 5  # mm: the radius of an instrument


@dataclass(frozen=True)
class _End:
    """Where a line touches a symbol, and the cells from there straight out to where routing takes over."""

    touch: Point
    cells: list[Cell]
    outward: Cell


def _along(cell: Cell, step: Cell, count: int) -> list[Cell]:
    return [(cell[0] + step[0] * n, cell[1] + step[1] * n) for n in range(count)]


def _around(cell: Cell, reach: int) -> set[Cell]:
    return {(cell[0] + x, cell[1] + y) for x in range(-reach, reach + 1) for y in range(-reach, reach + 1)}


class _Diagram:
    """Laid out in grid cells, and drawn at `unit` millimetres to the cell with lettering of this height."""

    def __init__(self, scheme: Scheme, unit: float, height: float, instruments: bool) -> None:
        self.scheme, self.unit, self.height, self.in_full = scheme, unit, height, instruments
        self.instruments = list(scheme.instruments) if instruments else []
        self.centres = {item.key: (round(item.column * COLUMN), round(-item.row * ROW)) for item in scheme.drawn}
        self.bodies = {item.key: affinity.translate(item.draw().body, *self.centres[item.key]) for item in scheme.drawn}
        x0, y0, x1, y1 = map(round, shapely.total_bounds([*self.bodies.values()]))
        self.router = Router((x0 - 7, y0 - 7), (x1 + 7, y1 + 7))
        for body in self.bodies.values():
            left, bottom, right, top = body.bounds
            xs, ys = (
                range(math.floor(left) - 1, math.ceil(right) + 2),
                range(math.floor(bottom) - 1, math.ceil(top) + 2),
            )
            self.router.blocked.update((x, y) for x in xs for y in ys)
        self.items: Shape = []
        self.spoken_for: set[Cell] = set()

    def paper(self, point: Point) -> Point:
        return point[0] * self.unit, point[1] * self.unit

    def end(self, address: str, length: int = 3) -> _End:
        match = re.fullmatch(r"(\w+)\.(left|right|top|bottom)([-+]\d+)?", address)
        if not match or match[1] not in self.centres:
            raise ValueError(f"the scheme has no place {address!r}")
        (dx, dy), shift, (x, y) = _OUTWARD[match[2]], int(match[3] or 0), self.centres[match[1]]
        x, y = x + shift * abs(dy), y + shift * abs(dx)
        far = shapely.Point(x + 50 * dx, y + 50 * dy)
        hit = shapely.LineString([(x, y), (far.x, far.y)]).intersection(self.bodies[match[1]])
        tx, ty = shapely.shortest_line(hit, far).coords[0][:2]
        first = (math.floor(tx * dx + 1.01) * dx if dx else x, math.floor(ty * dy + 1.01) * dy if dy else y)
        left, bottom, right, top = self.bodies[match[1]].bounds
        deep = math.floor(max((right - tx) * dx, (left - tx) * dx, (top - ty) * dy, (bottom - ty) * dy))
        return _End((tx, ty), _along(first, (dx, dy), length + deep), (dx, dy))

    def draw(self) -> Shape:
        for draw in dict.fromkeys(item.draw for item in self.scheme.drawn):
            places = [(*self.paper(self.centres[item.key]), 0.0) for item in self.scheme.drawn if item.draw is draw]
            self.items.append(
                Repeat(draw.__name__.strip("_").upper(), placed(draw().shape, scale=self.unit), places, "EQUIPMENT")
            )
        bubbles = {item: self.attach(item) for item in self.instruments if item.at}
        regulated = {item.regulates: item for item in self.instruments if item.regulates}
        streams = self.scheme.streams
        ends = [self.ends(stream, stream.key in regulated) for stream in streams]
        routes = [self.connect(*pair) for pair in ends]
        covers = []
        for stream, (_, path) in zip(streams, routes, strict=True):
            if self.instruments and (stream.valve or stream.key in regulated):
                covers.append(self.valve(path, regulated.get(stream.key), bubbles))
        pipes: Shape = [item for points, _ in routes for item in self.pipe(points)]
        numbers = [
            self.number(stream, path, index, routes)
            for index, (stream, (_, path)) in enumerate(zip(streams, routes, strict=True))
        ]
        self.items += on_layer(
            "STREAMS", behind(pipes, *covers, *(label_box(label, 0.25 * self.height) for label in numbers))
        )
        self.items += numbers
        space = Space(self.items)
        space.add(self.items_with_text())
        for key, number in self.scheme.positions.items():
            self.items += leaders.position(
                affinity.scale(self.bodies[key], self.unit, self.unit, origin=(0, 0)), number, space, 1.4 * self.height
            )
        for stream, (_, path), label in zip(streams, routes, numbers, strict=True):
            if stream.text and self.in_full:
                self.items += leaders.callout(
                    self.text_place(path, label, stream.text, space), stream.text, space, self.height, arrow=False
                )
        return self.items

    def text_place(self, path: list[Cell], number: Label, text: str, space: Space) -> Point:
        """The point of a line nearest its middle that is clear of its number and valve, and has room for the text."""

        def roomy(point: Point) -> bool:
            knees = (polar(11, degrees, point) for degrees in (45, 135, 315, 225))
            labels = (
                Label(knee, f" {text} ", self.height, "left" if knee[0] > point[0] else "right") for knee in knees
            )
            return any(not space.clashes(label) for label in labels)

        cells = sorted(
            range(len(path) - 1), key=lambda index: (path[index] in self.spoken_for, abs(2 * index - len(path)))
        )
        points = [self.paper(path[index]) for index in cells]
        clear = [point for point in points if math.dist(point, number.at) > 2 * self.height] or points
        return next(filter(roomy, clear), clear[0])

    def items_with_text(self) -> Shape:
        return [item for item in self.items if isinstance(item, Label)]

    def ends(self, stream: Stream, regulated: bool) -> tuple[_End | None, _End | None]:
        length = (
            3
            if stream.source and stream.target
            else _LOOSE_END + 3 * (regulated or (stream.valve and bool(self.instruments)))
        )
        source, target = (self.end(address, length) if address else None for address in (stream.source, stream.target))
        for end in filter(None, (source, target)):
            self.router.blocked.update(end.cells)
            if not (source and target):  # a line that passed by the tip would seem joined to it
                self.router.blocked |= _around(_along(end.cells[-1], end.outward, 2)[1], 1)
        return source, target

    def connect(self, source: _End | None, target: _End | None) -> tuple[list[Point], list[Cell]]:
        """The corners of a line, and its cells."""
        if source and target:
            inward = (-target.outward[0], -target.outward[1])
            shared = [cell for cell in source.cells if cell in target.cells]
            between = [] if shared else self.router.route(source.cells[-1], source.outward, target.cells[-1], inward)
            path = list(dict.fromkeys([*source.cells, *between, *reversed(target.cells)]))
        else:
            path = source.cells if source else target.cells[::-1] if target else []
        self.router.occupy(path)
        corners: list[Point] = [run[0] for run in straight_runs(path)[1:]]
        return [source.touch if source else path[0], *corners, target.touch if target else path[-1]], path

    def pipe(self, points: list[Point]) -> Shape:
        corners = [*map(self.paper, points)]
        return [
            Stroke(corners),
            arrowhead(corners[-1], heading(corners[-2], corners[-1]), 0.9 * self.height + 0.3 * self.unit, 17),
        ]

    def bubble(self, instrument: Instrument, cell: Cell) -> None:
        x, y = self.paper(cell)
        number = str(self.instruments.index(instrument) + 1)
        texts = [
            *in_cell(instrument.letters, (x - 4.3, y + 0.2, x + 4.3, y + 3.7), 2.5),
            *in_cell(number, (x - 4, y - 3.9, x + 4, y - 0.4), 2.5),
        ]
        divider = [line((x - _BUBBLE, y), (x + _BUBBLE, y), kind="thin")] * bool(instrument.regulates)  # on the panel
        self.items += on_layer("INSTRUMENTS", [Circle((x, y), _BUBBLE), *divider, *texts])
        self.router.blocked |= _around(cell, 1)

    def link(self, points: list[Point], kind: Kind, *bubbles: Cell) -> None:
        covers = [shapely.Point(self.paper(cell)).buffer(_BUBBLE) for cell in bubbles]
        self.items += behind([Stroke([*map(self.paper, points)], kind)], *covers)

    def attach(self, instrument: Instrument) -> tuple[Cell, Cell]:
        """Put an instrument on its equipment; its cell, and the direction away from the equipment."""
        end = self.end(instrument.at or "", 3)
        self.bubble(instrument, end.cells[-1])
        self.link([end.touch, end.cells[-1]], "thin", end.cells[-1])
        if instrument.regulates:
            self.router.blocked.update(_along(end.cells[-1], end.outward, 3))
        return end.cells[-1], end.outward

    def valve(
        self, path: list[Cell], instrument: Instrument | None, bubbles: dict[Instrument, tuple[Cell, Cell]]
    ) -> BaseGeometry:
        """Put a valve on a line, with its actuator and the signal to it if it regulates; the region that it covers."""
        cell, side = self.valve_place(path, 0 if instrument is None else 3 if instrument.at else 6)
        symbol, angle = symbols.valve(), 0 if side[1] else 90
        self.items += on_layer("EQUIPMENT", placed(symbol.shape, self.paper(cell), angle, 0.8 * self.unit))
        self.spoken_for |= _around(cell, 2)
        self.router.blocked |= _around(cell, 1)
        if instrument:
            stem = _along(cell, side, 6)
            rim, top = ((cell[0] + side[0] * reach, cell[1] + side[1] * reach) for reach in (1.5, 2.5))
            self.items += on_layer(
                "INSTRUMENTS",
                [Circle(self.paper(stem[2]), self.unit / 2), line(self.paper(cell), self.paper(rim), kind="thin")],
            )
            self.router.blocked.update(stem[:4])
            if instrument.at:
                start, outward = bubbles[instrument]
                signal = self.router.route(_along(start, outward, 3)[2], outward, stem[3], (-side[0], -side[1]))
                self.router.occupy(signal)
                self.spoken_for.update(signal)
                self.link([start, *(run[0] for run in straight_runs(signal)), stem[3], top], "hidden", start)
            else:
                self.bubble(instrument, stem[5])
                self.link([top, stem[5]], "hidden", stem[5])
        return affinity.translate(
            affinity.rotate(shapely.box(-0.8 * self.unit, -1, 0.8 * self.unit, 1), angle), *self.paper(cell)
        )

    def valve_place(self, path: list[Cell], room: int) -> tuple[Cell, Cell]:
        """The cell nearest the line's start that is on a straight, with this many cells free to one side."""
        for run in straight_runs(path):
            for cell in run[2:-2]:
                for side in ((0, 1), (0, -1)) if run[0][1] == run[-1][1] else ((1, 0), (-1, 0)):
                    beside = {near for spot in _along(cell, side, room + 1)[2:] for near in _around(spot, 1)}
                    crossed = any(not self.router.free(near) for near in _around(cell, 1) if near not in path)
                    if not crossed and all(map(self.router.free, beside)):
                        return cell, side
        raise ValueError(f"no room for a valve on the line from {path[0]}: move the equipment apart")

    def number(
        self, stream: Stream, path: list[Cell], index: int, routes: list[tuple[list[Point], list[Cell]]]
    ) -> Label:
        """The medium's number, in a gap of the line where it is farthest from bends, valves and other lines."""
        others = self.spoken_for.union(*(cells for other, (_, cells) in enumerate(routes) if other != index))

        def merit(option: tuple[list[Cell], int]) -> tuple[int, float]:
            run, place = option
            clear = next((reach for reach in (2, 1, 0) if not _around(run[place], reach) & others), -1)
            return clear + min(place, len(run) - 2 - place, 2), min(place + 0.5, len(run) - 2 - place)

        run, place = max(((run, place) for run in straight_runs(path) for place in range(len(run))), key=merit)
        x, y = self.paper(run[place])
        return Label((x, y - 0.45 * self.height), str(self.scheme.medium_numbers[stream.medium]), self.height, "center")


def _extent(scheme: Scheme) -> Point:
    """In cells, with room for the lines round the outermost equipment."""
    columns, rows = [item.column for item in scheme.drawn], [item.row for item in scheme.drawn]
    return (max(columns) - min(columns)) * COLUMN + 24, (max(rows) - min(rows)) * ROW + 26


def figure(scheme: Scheme, width: float) -> Shape:
    """Without valves and instruments, about this many millimetres wide."""
    return _Diagram(scheme, min(2, width / _extent(scheme)[0]), 2.2, instruments=False).draw()


def sheet(scheme: Scheme) -> Sheet:
    texts, column = stack_texts(frame.A1, flow_tables.legends(scheme))
    x0, y0, _, y1 = frame.field(frame.A1)
    if column[3] > y1:
        raise ValueError("the flow diagram's tables do not fit the sheet")
    if scheme.figures:
        table = flow_tables.computed(scheme.figures, column[0] - x0 - 30)
        height = size_of(table)[1]
        texts += centred(table, ((x0 + column[0]) / 2, y0 + 10 + height / 2))
        y0 += height + 15
    across, down = _extent(scheme)
    unit = min((column[0] - x0 - 10) / across, (y1 - y0 - 30) / down, 8)
    diagram, room = _Diagram(scheme, unit, 3.5, instruments=True).draw(), column[0] - x0 - 4
    for _ in range(3):  # texts on the outermost lines may stand beyond the estimate
        if (width := size_of(diagram)[0]) > room:
            unit *= (room - 10) / width
            diagram = _Diagram(scheme, unit, 3.5, instruments=True).draw()
    return Sheet(frame.A1, [*texts, *centred(diagram, ((x0 + column[0]) / 2, (y0 + y1) / 2 - 5))])
