"""Flanged nozzles on a flat wall, as pieces that know where their letter and balloon go."""

from collections.abc import Mapping

from zapiska.calc.nozzles import Nozzle
from zapiska.calc.parts import stub_length
from zapiska.calc.pipes import Pipe
from zapiska.drawings import fittings
from zapiska.drawings.fittings import band
from zapiska.drawings.pieces import Piece, centre_line, sliced
from zapiska.drawings.shapes import Point, heading, line
from zapiska.drawings.view import Balloon, Remark, Tag


def _marked(piece: Piece, pipe: Pipe, key: str, stands: float = 0) -> Piece:
    length = stub_length(pipe)
    points = {key: (length / 2, pipe.outside / 2), f"{key}_face": (length, 0), f"{key}_tag": (length + stands + 30, 0)}
    return piece.plus(centre_line(-30, length + stands + 30)).marked(**points).on("NOZZLES")


def stub_section(pipe: Pipe, key: str, wall: float, closure: str = "") -> Piece:
    """Through a wall that ends at the origin, looking right. Its points are KEY, KEY_face and KEY_tag."""
    length = stub_length(pipe)
    lid, stands = fittings.closure(pipe, closure == "glass") if closure else ([], 0)
    tube = sliced(band(-wall, length - pipe.wall, pipe.outside, pipe.bore))
    flange = Piece([*fittings.flange_section(pipe), *lid]).at((length, 0))
    mouth = line((-wall, -pipe.bore / 2), (-wall, pipe.bore / 2))
    cover = band(-wall, length, pipe.outside).union(band(length - pipe.flange.thickness, length, pipe.flange.outside))
    return _marked(Piece([*tube.shape, mouth, *flange.shape], cover), pipe, key, stands)


def stub_outside(pipe: Pipe, key: str, behind: float = 0) -> Piece:
    """The same from outside, running on so far `behind` the origin."""
    length = stub_length(pipe)
    return _marked(Piece(*fittings.nozzle_outside(pipe, length + behind)).at((length, 0)), pipe, key)


def stub_tag(nozzle: Nozzle, key: str, points: Mapping[str, Point]) -> Tag:
    return Tag(points[f"{key}_tag"], heading(points[f"{key}_face"], points[f"{key}_tag"]), nozzle.letter)


def stub_remarks(nozzles: Mapping[str, Nozzle], points: Mapping[str, Point], number: Mapping[str, int]) -> list[Remark]:
    """The letter of each of these nozzles, and one balloon for each size."""
    sizes = {nozzle.pipe.nominal: key for key, nozzle in reversed([*nozzles.items()])}
    return [
        *(stub_tag(nozzle, key, points) for key, nozzle in nozzles.items()),
        *(Balloon(points[key], number[f"nozzle-{nominal}"]) for nominal, key in sizes.items()),
    ]
