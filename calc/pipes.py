"""Steel pipes and their flanges. All sizes are in millimetres."""

from dataclasses import dataclass

from zapiska.calc.messages import DesignError, say
from zapiska.calc.rounding import exactly, round_up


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
    nominal: int
    outside: float
    wall: float

    @property
    def bore(self) -> float:
        return self.outside - 2 * self.wall

    @property
    def flange(self) -> Flange:
        """For 0.6 MPa: by ГОСТ 1255-67 up to DN 80, and beyond it by proportion, since we hold no larger table."""
        if self.nominal in _FLANGES:
            return _FLANGES[self.nominal]
        thread = 16 if self.nominal <= 250 else 20 if self.nominal <= 500 else 24 if self.nominal <= 900 else 30
        circle = round_up(self.outside + 4 * thread + 0.01 * self.nominal, 5)
        bolts = int(round_up(circle / (1.9 * thread), 4))
        return Flange(
            round_up(circle + 2.4 * thread, 5), circle, round(14 + 0.022 * self.nominal), thread + 2, bolts, thread
        )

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
