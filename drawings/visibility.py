"""Hidden lines and partial views, by shapely."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.shapes import (
    Area,
    Circle,
    Item,
    Repeat,
    Shape,
    Stroke,
    areas,
    exploded,
    geometry,
    placed,
    strokes,
)


def _trim(items: Iterable[Item], region: BaseGeometry, keep_inside: bool) -> Shape:
    shapely.prepare(region)
    kept: Shape = []
    for item in items:
        if isinstance(item, Repeat):
            kept += _trim_repeat(item, region, keep_inside)
        elif not isinstance(item, Stroke | Circle | Area):
            kept.append(item)
        elif not region.intersects(whole := geometry(item)):
            kept += [item] * (not keep_inside)
        elif region.covers(whole):
            kept += [item] * keep_inside
        else:
            part = whole.intersection(region) if keep_inside else whole.difference(region)
            kept += (
                areas(part, item.fill, item.layer) if isinstance(item, Area) else strokes(part, item.kind, item.layer)
            )
    return kept


def _trim_repeat(repeat: Repeat, region: BaseGeometry, keep_inside: bool) -> Shape:
    """Copies that the region's edge does not cross stay a block."""
    outline = Stroke([(x, y) for x, y in shapely.get_coordinates(_all(repeat.items).envelope)])
    whole, crossed = [], []
    for place in repeat.places:
        box = _all(placed([outline], place[:2], place[2])).convex_hull
        if not region.intersects(box):
            whole += [place] * (not keep_inside)
        elif region.covers(box):
            whole += [place] * keep_inside
        else:
            crossed.append(place)
    pieces = _trim(exploded([replace(repeat, places=crossed)]), region, keep_inside)
    return [*([replace(repeat, places=whole)] if whole else []), *pieces]


def _all(items: Iterable[Item]) -> BaseGeometry:
    return shapely.GeometryCollection(
        [geometry(item) for item in exploded(items) if isinstance(item, Stroke | Circle | Area)]
    )


def behind(items: Iterable[Item], *covers: BaseGeometry) -> Shape:
    """What is still seen of the items when these regions lie in front of them."""
    return _trim(items, shapely.union_all(covers), keep_inside=False)


def stacked(layers: Sequence[tuple[Shape, BaseGeometry]]) -> Shape:
    """Things from front to back, each with the region that it covers."""
    return [
        item
        for index, (shape, _) in enumerate(layers)
        for item in behind(shape, *(cover for _, cover in layers[:index]))
    ]


def broken_out(items: Iterable[Item], region: BaseGeometry) -> Shape:
    """The part within a region, with a thin line where the region's edge breaks through it."""
    inside = _trim(items, region, keep_inside=True)
    touching = _all(item for item in inside if not isinstance(item, Stroke | Circle) or item.kind == "main")
    reach = 0.02 * region.length
    solid = touching.buffer(reach, quad_segs=2).buffer(-0.9 * reach, quad_segs=2)
    edge = shapely.line_merge(region.boundary.intersection(touching.buffer(0.25 * reach, quad_segs=2).union(solid)))
    return [*inside, *strokes(edge, "thin")]
