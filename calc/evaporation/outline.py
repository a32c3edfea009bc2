"""The shape of a body, by proportion. Sizes are in millimetres, and heights are above the lower tube sheet's face."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from zapiska.calc import mass
from zapiska.calc.evaporation.chamber import Kind, Separator
from zapiska.calc.nozzles import Nozzle
from zapiska.calc.parts import GASKET
from zapiska.calc.pipes import Flange, Pipe
from zapiska.calc.rounding import round_up

Profile = Sequence[tuple[float, float]]  # inside radii and heights, upwards
NECK = 300  # the straight piece behind a flange of the chamber
DISTRIBUTOR = 600  # the straight part of a film body's top
_ABOVE_MESH = 400


@dataclass(frozen=True)
class Joint(Pipe):
    """A shell as a pipe, for the flange that is bolted to a tube sheet. It has room for a wall `thickest`."""

    thickest: float = 0

    @property
    def flange(self) -> Flange:
        thread = 16 if self.nominal <= 1000 else 24 if self.nominal <= 4000 else 30
        circle = round_up(self.nominal + 2 * self.thickest + 4 * thread, 10)
        bolts = int(round_up(math.pi * circle / (5 * thread), 4))
        thickness = round_up(22 + 0.008 * self.nominal, 2)
        return Flange(round_up(circle + 2.4 * thread, 10), circle, thickness, thread + 3, bolts, thread)


@dataclass(frozen=True)
class Outline:
    """`lower` and `upper` are the parts bolted under and over the chamber; one of them is the separator.

    `floor` and `roof` bound the separator's cylinder, `level` is its liquid, and `mesh` its demister's underside.
    """

    lower: Profile
    upper: Profile
    floor: float
    roof: float
    level: float
    mesh: float

    @property
    def height(self) -> float:
        return self.upper[-1][1] - self.lower[0][1]


def cone_angle(diameter: float) -> float:
    """Half the angle at a bottom's apex: a wide one is flatter, to hold less solution."""
    return 45 if diameter <= 1200 else 60 if diameter <= 3000 else 70


def _bottom(radius: float, top: float) -> Profile:
    return [(0, top - round(radius / math.tan(math.radians(cone_angle(2 * radius))))), (radius, top)]


def _head(radius: float, base: float) -> Profile:
    angles = [math.radians(degrees) for degrees in range(0, 90, 3)]
    return [*((radius * math.cos(a), base + radius / 2 * math.sin(a)) for a in angles), (0, base + radius / 2)]


def outline(
    kind: Kind, diameter: float, length: float, separator: Separator, nozzles: Mapping[str, Nozzle], loop: Pipe | None
) -> Outline:
    """`loop` is the circulation pipe of a forced body."""
    radius, wide, top = diameter / 2, separator.diameter / 2, length + GASKET
    if kind == "film":
        roof = -NECK - round_up((wide - radius) * 0.6, 10)
        mesh = roof - round_up(nozzles["vapour"].pipe.flange.outside + _ABOVE_MESH, 50)
        level = mesh - separator.height
        lower = [*_bottom(wide, level - 300), (wide, roof), (radius, -NECK), (radius, -GASKET)]
        return Outline(lower, [(radius, top), *_head(radius, length + DISTRIBUTOR)], level - 300, roof, level, mesh)
    sump = -round_up(nozzles["feed"].pipe.flange.outside + 250, 50)
    upper = [(radius, top)]
    if loop:
        waist = loop.bore / 2
        taper = round_up(max(radius - waist, 100), 10)
        lower = [(waist, sump - taper), (radius, sump), (radius, -GASKET)]
        neck = length + NECK + taper
        floor = neck + NECK + round_up(wide - waist, 10)
        upper += [(radius, length + NECK), (waist, neck), (waist, neck + NECK), (wide, floor)]
        level = floor + round_up(loop.outside + 350, 50)
    else:
        lower = [*_bottom(radius, sump), (radius, -GASKET)]
        floor = level = length + NECK + wide - radius if wide > radius else length
        upper += [(radius, length + NECK), (wide, floor)] if wide > radius else []
    mesh = level + separator.height
    return Outline(lower, [*upper, *_head(wide, mesh + _ABOVE_MESH)], floor, mesh + _ABOVE_MESH, level, mesh)


def revolved_mass(profile: Profile, wall: float) -> float:
    return mass.plate(sum(math.pi * (a[0] + b[0] + wall) * math.dist(a, b) for a, b in pairwise(profile)), wall)


def revolved_volume(profile: Profile) -> float:
    """In cubic metres."""
    return sum(math.pi / 3 * (b[1] - a[1]) * (a[0] ** 2 + a[0] * b[0] + b[0] ** 2) for a, b in pairwise(profile)) * 1e-9
