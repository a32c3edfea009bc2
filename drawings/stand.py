"""An upright drive on a vessel's cover: a stand in section with seal, bearings and coupling, under a geared motor."""

from dataclasses import dataclass

import shapely

from zapiska.drawings import drives, shafting
from zapiska.drawings.fittings import band
from zapiska.drawings.pieces import Piece, assembled, centre_line, revolved, round_face, sliced, turned
from zapiska.drawings.shapes import Circle, Repeat, Shape, line, polar, strokes

BOLTS = 8


@dataclass(frozen=True)
class UprightDrive:
    """The origin is on the axis, at the face of the pad that carries it. `frame` is the height of the motor's axis."""

    shaft: float
    frame: float
    face_seal: bool = False
    elastic: bool = False

    @property
    def wall(self) -> float:
        return round(6 + 0.08 * self.shaft)

    @property
    def neck(self) -> float:
        """The stand's bore at its top."""
        return round(max(4.4 * self.shaft + 20, 0.7 * drives.gear_size(self.shaft, self.frame)), -1)

    @property
    def mouth(self) -> float:
        """The stand's bore at its foot."""
        return round(max(shafting.seal_size(self.shaft)[1] + 60, 1.3 * self.neck), -1)

    @property
    def bolt_circle(self) -> float:
        return round(self.mouth + 7 * self.wall, -1)

    @property
    def base(self) -> float:
        """The diameter of the lower flange, and so of the pad."""
        return round(self.bolt_circle + 4 * self.wall, -1)

    @property
    def bearing_span(self) -> float:
        return 3 * self.shaft

    @property
    def bearing_at(self) -> float:
        """The underside of the bearings' cartridge; below it is room to repack the seal."""
        return shafting.seal_size(self.shaft)[0] + 0.8 * self.shaft + 30

    @property
    def coupling_at(self) -> float:
        """Where the vessel's shaft ends."""
        return round(self.bearing_at + self.bearing_span + shafting.coupling_length(self.shaft) / 2 + 0.6 * self.shaft)

    @property
    def stand_height(self) -> float:
        return round(self.coupling_at + shafting.coupling_length(self.shaft) / 2 + 0.5 * self.shaft + 2 * self.wall, -1)

    def section(self, shaft_below: float) -> Piece:
        """With this length of shaft under the origin.

        Its points are "seal", "packing", "bearing", "coupling", "stand", "gear", "motor" and "end".
        """
        d, height = self.shaft, self.stand_height
        shaft = turned(-shaft_below, [(shaft_below + self.coupling_at, d), (height - self.coupling_at, d)])
        seat = self.bearing_at + self.bearing_span / 2
        return assembled(
            drives.geared_motor(d, self.frame, self.neck + 9 * self.wall).at((height, 0)),
            shaft.plus(centre_line(-shaft_below - d, height)),
            shafting.face_seal(d) if self.face_seal else shafting.gland(d),
            shafting.bearing_cartridge(d, self.bearing_span, 3.8 * d).at((self.bearing_at, 0)),
            shafting.coupling(d, self.elastic, section=True).at((self.coupling_at, 0)),
            self._stand(seat),
        ).at((0, 0), 90)

    def _stand(self, seat: float) -> Piece:
        """A cone between two flanges, with a shelf for the bearings and a window above and below it."""
        t, height, low, high = self.wall, self.stand_height, self.mouth / 2, self.neck / 2
        inside = revolved([(0, 0), (0, low), (height, high), (height, 0)])
        cone = revolved([(0, low), (0, low + t), (height, high + t), (height, high)])
        flanges = band(0, 2 * t, self.base).union(band(height - 2 * t, height, self.neck + 9 * t)).difference(inside)
        shelf = band(seat - 1.5 * t, seat, self.mouth, 2.5 * self.shaft).intersection(inside.buffer(t / 2))
        far: Shape = [line((x, -high), (x, high)) for x in (seat - 1.5 * t, seat)]
        for start, end in ((3.5 * t, seat - 3.5 * t), (seat + 0.3 * self.shaft + 2 * t, height - 3.5 * t)):
            window = inside.buffer(-1.3 * t).intersection(shapely.box(start, -low, end, low))
            far += strokes(window.buffer(-2 * t).buffer(2 * t, quad_segs=4), "thin")
        bolts = [
            turned(2 * t, [(t, 2.4 * t)]).plus(centre_line(-2 * t, 4 * t)).at((0, side * self.bolt_circle / 2))
            for side in (1, -1)
        ]
        metal = sliced(shapely.union_all([cone, flanges, shelf]), "/")
        return assembled(metal, *bolts, Piece(far, inside)).marked(
            stand=(0.75 * height, -(0.25 * low + 0.75 * high + t / 2))
        )

    def from_above(self) -> Piece:
        heads = [(*polar(self.bolt_circle / 2, 360 / BOLTS * (n + 0.5)), 0.0) for n in range(BOLTS)]
        base = round_face(self.base).plus(
            Circle((0, 0), self.mouth / 2 + self.wall), Repeat("STAND_BOLT", [Circle((0, 0), 1.2 * self.wall)], heads)
        )
        return assembled(
            drives.motor_end(self.frame, flanged=True).at((0, 0), 90),
            round_face(1.12 * drives.gear_size(self.shaft, self.frame)),
            round_face(self.neck + 9 * self.wall),
            base,
        )
