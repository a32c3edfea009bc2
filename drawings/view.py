"""A view as a recipe describes it: full-size geometry and what to say about it. Nothing here is on paper yet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from zapiska.drawings.shapes import Point, Shape, disc
from zapiska.drawings.visibility import broken_out

Side = Literal["left", "right", "top", "bottom", "across"]


@dataclass(frozen=True)
class Size:
    """A linear dimension outside the view on one side, or straight `across` between its points. <> is its number."""

    start: Point
    end: Point
    side: Side
    template: str = "<>"
    lift: float = 0  # mm on paper from the points to a line across


@dataclass(frozen=True)
class Angle:
    vertex: Point
    radius: float
    start: float
    end: float


@dataclass(frozen=True)
class Balloon:
    """It stands in a column beside the view, or in a row `below` it."""

    point: Point
    position: int
    below: bool = False


@dataclass(frozen=True)
class Tag:
    """A nozzle's letter, as near the point as it can stand, by preference in this direction."""

    point: Point
    direction: float
    text: str


@dataclass(frozen=True)
class Callout:
    """A text on a shelf, with an arrow to the point."""

    point: Point
    text: str


@dataclass(frozen=True)
class Lens:
    """The circle round what a detail shows."""

    centre: Point
    radius: float
    letter: str


@dataclass(frozen=True)
class CutLine:
    """A cutting plane across the view, looked at from above or, if `upward`, from below."""

    height: float
    letter: str
    upward: bool = False


@dataclass(frozen=True)
class Sight:
    """The arrow for a view from above that is not in line with this one."""

    letter: str


Remark = Size | Angle | Balloon | Tag | Callout | Lens | CutLine | Sight


@dataclass
class View:
    title: str
    shape: Shape
    remarks: list[Remark] = field(default_factory=list)

    def detail(self, letter: str, centre: Point, radius: float, remarks: Sequence[Remark] = ()) -> "View":
        """Circle a place on this view, and return the view of that place alone."""
        self.remarks.append(Lens(centre, radius, letter))
        return View(letter, broken_out(self.shape, disc(centre, radius)), [*remarks])
