"""Steel pipes and their flanges. All sizes are in millimetres."""

from dataclasses import dataclass, replace

from zapiska.calc.messages import DesignError, say
from zapiska.calc.rounding import exactly, round_up, rounded

RATINGS = (0.6, 1.0, 1.6, 2.5)


@dataclass(frozen=True)
class Flange:
    outside: float
    bolt_circle: float
    thickness: float
    hole: float
    bolts: int
    thread: int


@dataclass(frozen=True)
class Pipe:
    """`rating` is the nominal pressure of its flanges in MPa, one of RATINGS."""

    nominal: int
    outside: float
    wall: float
    rating: float = 0.6

    @property
    def bore(self) -> float:
        return self.outside - 2 * self.wall

    @property
    def flange(self) -> Flange:
        """By ГОСТ 1255-67 up to DN 80, and beyond it by proportion, since we hold no larger table."""
        heavy = RATINGS.index(self.rating)
        if self.standard_flange and not heavy:
            return _FLANGES[self.nominal]
        if self.standard_flange:
            outside, between, *thicknesses, thread = _HEAVY_FLANGES[self.nominal]
            bolts = 8 if self.nominal >= 65 and self.rating == RATINGS[-1] else 4
            return Flange(outside, between, thicknesses[heavy - 1], thread + 2, bolts, thread)
        thread = 16 if self.nominal <= 250 else 20 if self.nominal <= 500 else 24 if self.nominal <= 900 else 30
        thread = min(30, thread + 4 * (heavy > 1))
        circle = round_up(self.outside + 4 * thread + 0.01 * self.nominal + 10 * bool(heavy), 5)
        bolts = int(round_up(circle / (1.9 * thread), 4))
        thickness = round((14 + 0.022 * self.nominal) * (1 + 0.22 * heavy))
        return Flange(round_up(circle + 2.4 * thread, 5), circle, thickness, thread + 2, bolts, thread)

    @property
    def standard_flange(self) -> bool:
        return self.nominal in _FLANGES

    def rated(self, rating: float) -> "Pipe":
        return replace(self, rating=rating)

    def __str__(self) -> str:
        return f"{exactly(self.outside)}×{exactly(self.wall)}"


_FLANGES = {
    15: Flange(80, 55, 10, 12, 4, 10),
    20: Flange(90, 65, 12, 12, 4, 10),
    25: Flange(100, 75, 12, 12, 4, 10),
    32: Flange(120, 90, 13, 14, 4, 12),
    40: Flange(130, 100, 13, 14, 4, 12),
    50: Flange(140, 110, 13, 14, 4, 12),
    65: Flange(160, 130, 13, 14, 4, 12),
    80: Flange(185, 150, 15, 18, 4, 16),
}
_HEAVY_FLANGES = {  # outside, bolt circle, thickness for 1, 1.6 and 2.5 MPa, thread
    15: (95, 65, 10, 12, 14, 12),
    20: (105, 75, 12, 14, 16, 12),
    25: (115, 85, 12, 16, 16, 12),
    32: (135, 100, 14, 16, 18, 16),
    40: (145, 110, 15, 17, 19, 16),
    50: (160, 125, 15, 19, 21, 16),
    65: (180, 145, 17, 21, 21, 16),
    80: (195, 160, 17, 21, 23, 16),
}
# fmt: off
PIPES = tuple(Pipe(*sizes) for sizes in (
    (15, 18, 2), (20, 25, 2), (25, 32, 2), (32, 38, 2), (40, 45, 2), (50, 57, 3), (65, 76, 3), (80, 89, 3),
    (100, 108, 3), (125, 133, 4), (150, 159, 4), (200, 219, 5), (250, 273, 5), (300, 325, 6), (350, 377, 6),
    (400, 426, 6), (450, 480, 6), (500, 530, 6), (600, 630, 8), (700, 720, 8), (800, 820, 8), (900, 920, 8),
    (1000, 1020, 10), (1200, 1220, 10), (1400, 1420, 10), (1600, 1620, 12), (2000, 2020, 12),
))
# fmt: on


def nominal_pipe(nominal: int) -> Pipe:
    return next(pipe for pipe in PIPES if pipe.nominal == nominal)


def pipe_for(bore: float, least: int = 0) -> Pipe:
    """The smallest pipe of at least this bore and this nominal size."""
    for pipe in PIPES:
        if pipe.bore >= bore and pipe.nominal >= least:
            return pipe
    raise DesignError(
        say(
            f"a pipe with a bore of {bore:.0f} mm is needed, and the largest is {PIPES[-1].bore:g} mm: "
            "share the duty between several units",
            f"нужна труба внутренним диаметром {bore:.0f} мм, а наибольшая имеет {PIPES[-1].bore:g} мм: "
            "разделите нагрузку между несколькими аппаратами",
        )
    )


def pipe_of(outside: float, wall: float) -> Pipe:
    """A pipe of any size, with the flanges of the smallest standard one that can be bored to take it."""
    standard = next((pipe for pipe in PIPES if pipe.outside >= outside - 3), PIPES[-1])
    return Pipe(standard.nominal, outside, wall)


def rating_for(megapascals: float) -> float:
    """The least nominal pressure of a flange that bears this gauge pressure."""
    if megapascals > RATINGS[-1]:
        raise DesignError(
            say(
                f"the pressure reaches {megapascals:.3g} MPa, and flat welded flanges bear {RATINGS[-1]} MPa: take "
                "wider pipes, or share the duty between several units",
                f"давление достигает {rounded(megapascals, 3)} МПа, а плоские приварные фланцы выдерживают 2,5 МПа: "
                "возьмите трубы большего диаметра или разделите нагрузку между несколькими аппаратами",
            )
        )
    return next(rating for rating in RATINGS if rating >= megapascals)
