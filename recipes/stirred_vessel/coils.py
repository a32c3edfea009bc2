"""Where the coils stand. Heights are in mm above the shell's lower edge, as their nozzles pass through the shell."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.pipes import PIPES, Pipe, pipe_for, pipe_of
from zapiska.calc.rounding import round_down, round_up
from zapiska.recipes.stirred_vessel.internals import Device


@dataclass(frozen=True)
class Coil:
    """A concentric coil, or sections between two ring headers. `lead` is the pipe of its nozzles, at `low` and `high`.

    `winding` is the diameter of the tube's axis, and `first` the height of the lowest turn.
    """

    device: Device
    tube: Pipe
    lead: Pipe
    winding: float
    pitch: float
    first: float
    low: float
    high: float

    @property
    def turns(self) -> int:
        return self.device.sizes["turns"].count

    @property
    def mass(self) -> float:
        turns = mass.tube(self.tube, math.pi * self.winding * self.turns * self.device.count)
        return turns + mass.tube(self.lead, 4 * math.pi * self.device.radius.mm) * (self.device.kind == "section")


def tube_of(outside: float) -> Pipe:
    """Of just this diameter, with the wall of the nearest standard pipe."""
    return pipe_of(outside, min(PIPES, key=lambda pipe: abs(pipe.outside - outside)).wall)


def _coil(device: Device, level: float, pitch_ratio: float) -> Coil:
    tube, turns = tube_of(device.sizes["tube_diameter"].mm), device.sizes["turns"].count
    lead = tube if device.kind == "coil" else pipe_for(tube.bore * math.sqrt(device.count / 2), tube.nominal)
    low = round_up(lead.flange.outside / 2 + 20, 10)
    if device.kind == "coil":
        room = round_down((level - low - tube.outside) / turns, 1)
        pitch = max(tube.outside, min(round(pitch_ratio * tube.outside), room))
        return Coil(device, tube, lead, device.sizes["diameter"].mm, pitch, low, low, low + turns * pitch)
    pitch, gap = max(tube.outside, device.sizes["pitch"].mm), round_up(lead.outside / 2 + 1.5 * tube.outside, 10)
    winding = device.sizes["diameter"].mm - tube.outside  # a section is given by its overall width
    return Coil(device, tube, lead, winding, pitch, low + gap, low, low + turns * pitch + 2 * gap)


def place_coils(devices: Sequence[Device], level: float, pitch_ratio: float) -> list[Coil]:
    """As low as their nozzles allow; a concentric one is wound closer if it would stand out of the liquid."""
    return [_coil(device, level, pitch_ratio) for device in devices if device.kind in ("section", "coil")]
