"""A centrifugal pump with its motor on a base, by proportion. It stands on y = 0, with its delivery on x = 0."""

from dataclasses import dataclass

from zapiska.drawings import drives
from zapiska.drawings.fittings import Pipe
from zapiska.drawings.pieces import Piece, assembled, block, round_face, turned
from zapiska.drawings.shapes import Circle

_BASE = 100


@dataclass(frozen=True)
class Pump:
    """`frame` is the height of the motor's axis over its feet. It draws from the left and delivers upwards."""

    frame: float
    pipe: Pipe

    @property
    def casing(self) -> float:
        return max(2.6 * self.frame, 1.6 * self.pipe.flange.outside)

    @property
    def axis(self) -> float:
        return round(_BASE + self.casing / 2 + 40, -1)

    @property
    def suction(self) -> float:
        """From the delivery's axis to the suction flange."""
        return self.pipe.outside + 90

    @property
    def delivery(self) -> float:
        """The height of its flange."""
        return self.axis + self.casing / 2 + 90

    @property
    def _motor_at(self) -> float:
        return 0.7 * self.pipe.outside + self.casing

    @property
    def length(self) -> float:
        """From the delivery's axis to the motor's end."""
        return self._motor_at + drives.MOTOR_LENGTH * self.frame

    def _body(self, look: drives.Look) -> Piece:
        pipe, rim, width = self.pipe, self.pipe.flange, 0.7 * self.pipe.outside
        inlet = turned(-self.suction, [(rim.thickness, rim.outside), (self.suction - rim.thickness, pipe.outside)])
        bracket = turned(
            width, [(0.6 * self.casing, 0.6 * self.casing, 0.35 * self.casing), (0.4 * self.casing, 0.45 * self.casing)]
        )
        volute = block(-width, -self.casing / 2, width, self.casing / 2, corner=0.6 * width)
        return assembled(volute, inlet, bracket, drives.motor(self.frame, look).at((self._motor_at, 0)))

    def from_side(self) -> Piece:
        """Its point "pump" is on the casing."""
        pipe, rim, under = self.pipe, self.pipe.flange, self.axis - self.frame
        outlet = turned(
            self.axis, [(self.delivery - self.axis - rim.thickness, pipe.outside), (rim.thickness, rim.outside)]
        )
        feet = [
            block(-0.5 * pipe.outside, _BASE, self.casing / 2, self.axis),
            block(self._motor_at + 0.5 * self.frame, _BASE, self._motor_at + 2.4 * self.frame, under),
        ]
        base = block(-pipe.outside, 0, self.length, _BASE)
        whole = assembled(self._body("side").at((0, self.axis)), outlet.at((0, 0), 90), *feet, base)
        return whole.on("EQUIPMENT").marked(pump=(0, self.axis - 0.3 * self.casing))

    def from_above(self) -> Piece:
        outlet = round_face(self.pipe.flange.outside).plus(Circle((0, 0), self.pipe.bore / 2))
        base = block(-self.pipe.outside, -0.6 * self.casing, self.length, 0.6 * self.casing)
        return assembled(outlet, self._body("top"), base).on("EQUIPMENT")
