"""The ring, beams and clamps that carry a deck, by proportion. Sizes are in millimetres."""

import math
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.columns.deck import LEDGE, Deck, chord, segment
from zapiska.calc.parts import DETAILS, STANDARD, Part
from zapiska.calc.rounding import round_up

RING, BEAM_WIDTH, BEAM_WALL, THREAD = 8, 30, 4, 10
CLEARANCE = 15  # between a deck and the shell
CLAMP = (45, 30, 5)  # length, width and thickness
_CLAMP_PITCH = 250


@dataclass(frozen=True)
class Frame:
    """The deck runs from the shell on the left to x = `end`. A beam is a tee under each joint."""

    diameter: float
    thickness: float
    deck: Deck
    end: float = math.inf

    @property
    def radius(self) -> float:
        """Of the deck."""
        return self.diameter / 2 - CLEARANCE

    @property
    def beam_height(self) -> float:
        return round_up(30 + self.diameter / 40, 10)

    @property
    def area(self) -> float:
        return math.pi * self.radius**2 - segment(self.radius, min(self.end, self.radius))

    @property
    def clamps(self) -> list[float]:
        """Their angles round the ring, in degrees; one is at 180°."""
        count = round(round_up(math.pi * self.diameter / _CLAMP_PITCH, 4))
        angles = [360 * index / count for index in range(count)]
        return [angle for angle in angles if self.radius * math.cos(math.radians(angle)) < self.end - 2 * LEDGE]

    def parts(self, open_area: float) -> list[Part]:
        """`open_area` is that of the holes in the deck."""
        beams = sum(chord(self.diameter / 2, x) for x in self.deck.joints)
        tee = (BEAM_WIDTH + self.beam_height - BEAM_WALL) * BEAM_WALL
        clamps, bolt = len(self.clamps), round_up(RING + self.thickness + CLAMP[2] + 1.5 * THREAD, 5)
        return [
            Part("ring", DETAILS, "Кольцо опорное", mass.ring(self.diameter, self.diameter - 2 * LEDGE, RING)),
            Part("beams", DETAILS, f"Балки, комплект из {len(self.deck.joints)} шт.", mass.plate(tee, beams)),
            Part(
                "deck",
                DETAILS,
                f"Полотно из {len(self.deck.joints) + 1} секций",
                mass.plate(self.area - open_area, self.thickness),
            ),
            Part("clamp", DETAILS, "Планка прижимная", mass.plate(CLAMP[0] * CLAMP[1], CLAMP[2]), clamps),
            Part("bolt", STANDARD, f"Болт М{THREAD}×{bolt:g} ГОСТ 7798-70", mass.fastener(THREAD, bolt), clamps),
            Part("nut", STANDARD, f"Гайка М{THREAD} ГОСТ 5915-70", mass.fastener(THREAD, 0), clamps),
        ]
