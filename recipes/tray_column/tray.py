"""A tray as it is built, with the liquid running from left to right. Sizes are in millimetres."""

import math
from dataclasses import dataclass, replace

from zapiska.calc import mass
from zapiska.calc.columns.deck import PANEL, Deck, chord
from zapiska.calc.columns.frame import Frame
from zapiska.calc.parts import DETAILS, UNITS, Part, in_order
from zapiska.calc.rounding import round_up
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.tray_column import geometry
from zapiska.recipes.tray_column.geometry import VALVE, VALVE_HOLE
from zapiska.recipes.tray_column.tables import SLOT_LENGTH
from zapiska.recipes.tray_column.task import Choices

PLATE, CAP_WALL = 3, 2  # of weirs and aprons; of caps, risers and valves
VALVE_LIFT = 8
_SEAL = 15  # by which an inlet weir tops the apron's edge


@dataclass(frozen=True)
class Caps:
    diameter: float
    riser: float
    riser_height: float
    clearance: float
    slots: int
    slot_width: float
    slot_height: float

    @property
    def top(self) -> float:
        """Above the deck. The gap over the riser has about the area of its bore."""
        return round(self.riser_height + 0.3 * self.riser + CAP_WALL)


@dataclass(frozen=True)
class Weirs:
    """`inlet` and `outlet` are their x; the `gap` is under the apron that comes down behind the inlet weir."""

    inlet: float
    outlet: float
    length: float
    height: float
    gap: float
    radius: float

    @property
    def inlet_height(self) -> float:
        return self.gap + _SEAL

    @property
    def foot(self) -> float:
        """The x of an apron's lower edge: far enough behind the next tray's inlet weir to let the liquid out."""
        return max(self.outlet, -self.inlet + min(self.gap, (self.radius + self.inlet) // 2))


@dataclass(frozen=True)
class Tray:
    """`opening` is the diameter of a hole in the deck, or the width of a slot."""

    kind: str
    frame: Frame
    spacing: float
    opening: float
    weirs: Weirs | None
    caps: Caps | None

    @property
    def deck(self) -> Deck:
        return self.frame.deck

    @property
    def parts(self) -> list[Part]:
        count, radius = self.deck.count, self.frame.diameter / 2
        hole = self.opening * (SLOT_LENGTH if self.kind == "grid" else math.pi / 4 * self.opening)
        found = self.frame.parts(count * hole)
        if weirs := self.weirs:
            found += [
                Part(key, DETAILS, name, mass.plate(chord(radius, x) * height, PLATE))
                for key, name, x, height in (
                    ("weir", "Перегородка сливная", weirs.outlet, weirs.height + 30),
                    ("apron", "Планка сливная", weirs.outlet, self.spacing - weirs.gap),
                    ("inlet-weir", "Перегородка переливная", weirs.inlet, weirs.inlet_height),
                )
            ]
        if caps := self.caps:
            side = mass.ring(caps.diameter, caps.diameter - 2 * CAP_WALL, caps.top - caps.clearance)
            riser = mass.ring(caps.riser + 2 * CAP_WALL, caps.riser, caps.riser_height) + mass.fastener(8, caps.top / 2)
            found += [
                Part("element", DETAILS, "Колпачок капсульный", side + mass.ring(caps.diameter, 0, CAP_WALL), count),
                Part("riser", UNITS, "Патрубок паровой со шпилькой и гайкой", riser, count),
            ]
        elif self.kind == "valve":
            found.append(Part("element", DETAILS, "Клапан дисковый", 1.2 * mass.ring(VALVE, 0, CAP_WALL), count))
        return in_order(found)

    @property
    def mass(self) -> float:
        return sum(part.mass * part.count for part in self.parts)


def build_tray(sheet: Worksheet, choose: Choices, kind: str, deck: Deck) -> Tray:
    diameter, spacing = sheet["column_diameter"].mm, sheet["tray_spacing"].mm
    if kind == "grid":
        return Tray(kind, Frame(diameter, sheet["deck_thickness"].mm, deck), spacing, choose.slot_width.mm, None, None)
    length, height, gap = (sheet[key].mm for key in ("weir_length", "weir_height", "apron_gap"))
    weirs = Weirs(*geometry.weirs(sheet), length, height, gap, diameter / 2)
    pocket = diameter / 2 + weirs.inlet  # its floor is cut into panels too
    pieces = math.ceil(pocket / PANEL)
    joints = [weirs.inlet - 2 * PLATE - pocket * index / pieces for index in reversed(range(pieces))]
    frame = Frame(diameter, PLATE, replace(deck, joints=[*joints, *deck.joints]), weirs.outlet)
    if kind != "bubble_cap":
        return Tray(kind, frame, spacing, VALVE_HOLE if kind == "valve" else choose.hole_diameter.mm, weirs, None)
    slot, clearance = sheet["cap_slot_height"].mm, choose.cap_clearance.mm
    caps = Caps(
        diameter=sheet["cap_diameter"].mm,
        riser=round(sheet["riser_bore"].mm),
        riser_height=round_up(max(weirs.height, clearance + slot) + 15, 5),
        clearance=clearance,
        slots=sheet["cap_slots"].count,
        slot_width=sheet["cap_slot_width"].mm,
        slot_height=slot,
    )
    return Tray(kind, frame, spacing, caps.riser, weirs, caps)
