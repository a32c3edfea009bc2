"""What is already on the paper, so that lettering and leaders can keep clear of it."""

from collections.abc import Iterable

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.lettering import label_box
from zapiska.drawings.shapes import Area, Circle, Item, Label, Point, Repeat, Stroke, exploded, geometry

Bounds = tuple[float, float, float, float]


def extents(items: Iterable[Item]) -> Bounds:
    xs, ys = zip(*(point for item in items for point in _extremes(item)), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _extremes(item: Item) -> Iterable[Point]:
    match item:
        case Stroke():
            return item.points
        case Area():
            return item.rings[0]
        case Circle((x, y), radius):
            return (x - radius, y - radius), (x + radius, y + radius)
        case Label():
            x0, y0, x1, y1 = label_box(item).bounds
            return (x0, y0), (x1, y1)
        case Repeat() if item.items and not any(angle for _, _, angle in item.places):
            x0, y0, x1, y1 = extents(item.items)
            return [point for x, y, _ in item.places for point in ((x + x0, y + y0), (x + x1, y + y1))]
    return [point for part in exploded([item]) for point in _extremes(part)]


class Space:
    def __init__(self, items: Iterable[Item]) -> None:
        self._drawn = shapely.STRtree([geometry(item) for item in exploded(items) if not isinstance(item, Label)])
        self._lines: list[BaseGeometry] = []
        self._leaders: list[BaseGeometry] = []
        self._texts: list[BaseGeometry] = []

    def add(self, items: Iterable[Item], leader: bool = False, margin: float = 0.5) -> None:
        for item in exploded(items):
            if isinstance(item, Label):
                self._texts.append(label_box(item, margin))
            else:
                (self._leaders if leader else self._lines).append(geometry(item))

    def touches(self, region: BaseGeometry) -> int:
        """How many lines and texts reach into a region."""
        others = [*self._lines, *self._leaders, *self._texts]
        return len(self._drawn.query(region, "intersects")) + _hits(region, others)

    def clashes(self, label: Label) -> int:
        return self.touches(label_box(label, 0.5))

    def leader_cost(self, path: BaseGeometry) -> float:
        """In millimetres of detour worth making: never through a text or a leader, unwillingly across other lines."""
        barred = _hits(path, [*self._texts, *self._leaders])
        return 1000 * barred + 6 * _hits(path, self._lines) + min(15, len(self._drawn.query(path, "intersects")))


def _hits(region: BaseGeometry, others: list[BaseGeometry]) -> int:
    return int(shapely.intersects(others, region).sum()) if others else 0


def collisions(items: Iterable[Item]) -> list[str]:
    """Texts that touch a line or another text. A sheet fit to hand in has none."""
    flat = list(exploded(items))
    labels = [item for item in flat if isinstance(item, Label)]
    boxes = [label_box(label, -0.05) for label in labels]
    tree = shapely.STRtree([*boxes, *(geometry(item) for item in flat if not isinstance(item, Label))])
    return [label.text for label, box in zip(labels, boxes, strict=True) if len(tree.query(box, "intersects")) > 1]
