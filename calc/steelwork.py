"""Rolled channels, and a welded stand of them under an apparatus, by proportion. Sizes are in millimetres."""

import math
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.rounding import round_up

_LONGEST_SPAN = 2500


@dataclass(frozen=True)
class Channel:
    height: float
    width: float
    web: float
    flange: float

    def mass(self, length: float) -> float:
        return mass.plate(self.height * self.web + 2 * (self.width - self.web) * self.flange, length)

    def __str__(self) -> str:
        return f"Швеллер {self.height / 10:g}"


# fmt: off
CHANNELS = tuple(Channel(*sizes) for sizes in (
    (80, 40, 4.5, 7.4), (100, 46, 4.5, 7.6), (120, 52, 4.8, 7.8), (160, 64, 5, 8.4), (200, 76, 5.2, 9),
    (240, 90, 5.6, 10), (300, 100, 6.5, 11), (400, 115, 8, 13.5),
))
# fmt: on


def channel_for(load: float) -> Channel:
    """For a frame that carries this many kilograms: 100 mm high for half a tonne, and twice that for eight."""
    return next((channel for channel in CHANNELS if channel.height >= 21 * load**0.25), CHANNELS[-1])


@dataclass(frozen=True)
class Stand:
    """A rectangular frame on two rows of legs. `length` and `width` are between the corner legs' axes.

    `height` is from the floor to the frame's top. A leg is two channels welded into a box, on a square foot.
    """

    length: float
    width: float
    height: float
    channel: Channel
    bays: int = 1

    @property
    def legs(self) -> int:
        return 2 * (self.bays + 1)

    @property
    def foot(self) -> float:
        return round_up(self.channel.height + 6 * self.hole, 10)

    @property
    def foot_thickness(self) -> float:
        return round_up(8 + 0.05 * self.channel.height, 2)

    @property
    def hole(self) -> float:
        """For an anchor bolt; a foot has two."""
        return 19 if self.channel.height <= 120 else 24 if self.channel.height <= 200 else 28

    @property
    def mass(self) -> float:
        beams = 2 * self.length + (self.bays + 1) * self.width
        legs = 2 * self.legs * (self.height - self.channel.height)
        return self.channel.mass(beams + legs) + self.legs * mass.plate(self.foot**2, self.foot_thickness)


def stand_for(length: float, width: float, height: float, load: float) -> Stand:
    """`load` is in kilograms."""
    return Stand(length, width, height, channel_for(load), max(1, math.ceil(length / _LONGEST_SPAN)))
