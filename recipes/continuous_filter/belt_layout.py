"""Where the belt filter's parts stand, in the axes of its main view."""

import shapely

from zapiska.drawings import shafting
from zapiska.drawings.pieces import Piece, sliced
from zapiska.drawings.shapes import line
from zapiska.recipes.continuous_filter.belt import BELT, CHAMBER, Belt
from zapiska.recipes.filtration.elements import Roller
from zapiska.recipes.filtration.scene import Scene

ROLLER = 60  # its radius
CURB = 70  # the height of the belt's edges
EDGE = 60  # of the belt, beyond its working width


def belt_top(belt: Belt) -> float:
    """The belt's working face."""
    return belt.drum / 2 + BELT


def frame_top(belt: Belt) -> float:
    return -shafting.housing_height(belt.shaft)


def floor_of(belt: Belt) -> float:
    return frame_top(belt) - belt.stand.height


def cloth_rollers(belt: Belt) -> list[Roller]:
    """The cloth's, clockwise from the roller where it sheds the cake. It passes under the rubber belt."""
    top, left, right = belt_top(belt), -belt.lead, belt.length + belt.lead
    low = -top - 180
    return [
        ((right + top + 250, top - ROLLER), -ROLLER),
        ((right + top - 20, low), -ROLLER),
        ((right - 500, low - 2 * ROLLER - 40), -ROLLER),
        ((0.45 * belt.length, low - ROLLER - 40), ROLLER),
        ((left - top - 150, low - 2 * ROLLER - 40), -ROLLER),
        ((left - top - 150, top - ROLLER), -ROLLER),
    ]


def collectors(scene: Scene, belt: Belt) -> list[tuple[str, float, float]]:
    """Each one's nozzle, and the stretch of chambers that it drains."""
    if "washings" in scene.draft.nozzles:
        return [("filtrate", 0, belt.zones[0]), ("washings", belt.zones[0], belt.length)]
    return [("filtrate", 0, belt.length)]


def collector_at(belt: Belt) -> float:
    return round(belt.drum / 2 - CHAMBER - 200, -1)


def spray_places(scene: Scene, belt: Belt) -> list[float]:
    if "wash" not in scene.draft.nozzles:
        return []
    start, length = belt.zones[:2]
    count = max(1, round(length / 700))
    return [start + length * (index + 0.4) / count for index in range(count)]


def cut_belt(belt: Belt) -> Piece:
    """The rubber belt's upper run cut across, with its edges and the slot over the chambers."""
    half, table, top = belt.width / 2, belt.drum / 2, belt_top(belt)
    curbs = [
        shapely.Polygon(
            [(w * half, top), (w * (half + 25), top + CURB), (w * (half + 45), top + CURB), (w * (half + EDGE), top)]
        )
        for w in (1, -1)
    ]
    rubber = shapely.union_all([shapely.box(-half - EDGE, table, half + EDGE, top), *curbs])
    grooves = shapely.box(-half, top - 8, half, top).union(shapely.box(-15, table, 15, top))
    return Piece([*sliced(rubber.difference(grooves), "nonmetal").shape, line((-half, top), (half, top))], rubber)
