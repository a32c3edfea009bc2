"""The binder's distributor: a pipe right through the drum, beside the chute, with sprayers aimed at the bed."""

from zapiska.calc.parts import stub_length
from zapiska.drawings.fittings import band, nozzle_outside
from zapiska.drawings.pieces import Piece, assembled, centre_line, revolved, sliced, turned
from zapiska.drawings.shapes import Circle, Point, Shape, cross, cut_ring, disc, heading, line, polar
from zapiska.drawings.visibility import behind
from zapiska.recipes.drum_granulator.design import Design
from zapiska.recipes.rotary.across import bed_region
from zapiska.recipes.rotary.side import bed_distance

SPRAYER_LENGTH = 90


def place(design: Design) -> Point:
    """Of the pipe's axis in a cross-section: above the axis, on the side away from the bed."""
    diameter = design.assembly.machine.drum.diameter
    return -round(0.17 * diameter, -1), round(0.12 * diameter, -1)


def _target(design: Design, along: float = 0) -> Point:
    """On the bed's surface, this share of the radius up its slope from the middle."""
    repose, radius = design.assembly.sheet["repose_angle"].to("deg"), design.assembly.machine.drum.radius
    return polar(along * radius, repose, polar(bed_distance(design.assembly), repose - 90))


def aim(design: Design) -> float:
    return heading(place(design), _target(design))


def along(design: Design) -> Piece:
    """Seen from the side, with the points of the nozzle "binder", and "distributor"."""
    assembly, height = design.assembly, place(design)[1]
    drum, pipe = assembly.machine.drum, assembly.nozzles["binder"].pipe
    first, last = (chamber.width - drum.inset for chamber in assembly.chambers)
    face, end = -first - stub_length(pipe) - 50, drum.length + last
    inlet = Piece(*nozzle_outside(pipe, end - face)).at((face, 0), 180).plus(centre_line(face - 40, end))
    points = {"binder": (face + 60, 0.0), "binder_face": (face, 0.0), "binder_tag": (face - 40, 0.0)}
    sprayer = turned(0, [(pipe.outside / 2 + 30, 27), (20, 40), (25, 34, 20)])
    sprayers = [sprayer.at((x, 0), -90) for x in design.sprayers]
    marked = inlet.marked(distributor=(0.72 * drum.length, 0), **points)
    return assembled(marked, *sprayers).at((0, height)).on("INTERNALS")


def sprays(design: Design) -> Piece:
    """Seen from the side, down to where the bed hides them."""
    top = place(design)[1] - design.assembly.nozzles["binder"].pipe.outside / 2 - 75
    drum = design.assembly.machine.drum
    bottom, spread = -0.9 * drum.radius, 0.14 * drum.diameter
    return Piece(
        [line((x, top), (x + side * spread, bottom), kind="thin") for x in design.sprayers for side in (-1, 0, 1)]
    )


def _sprayer_section(radius: float, wall: float) -> Piece:
    """A swirl sprayer screwed on a nipple, pointing right from a pipe of this outer radius."""
    end = radius + SPRAYER_LENGTH
    outer = [(end - 55, 13.5), (end - 55, 20), (end - 25, 20), (end, 10), (end, 3)]
    body = revolved([*outer, (end - 5, 3), (end - 18, 10.5), (end - 35, 10.5), (end - 35, 13.5)])
    nipple = band(radius - wall - 4, end - 35, 27, 21)
    swirler = turned(end - 35, [(14, 21)]).plus(*(line((end - 35, y - 5), (end - 21, y + 5)) for y in (-4, 4)))
    edges: Shape = [line((end, -3), (end, 3)), line((radius - wall - 4, -10.5), (radius - wall - 4, 10.5))]
    bore = Piece([*edges, centre_line(0, end + 12)], band(radius - wall - 4, end, 20))
    return assembled(swirler, sliced(body, "\\"), sliced(nipple), bore).marked(sprayer=(end - 28, 16))


def across(design: Design, spraying: bool) -> Piece:
    """The pipe, cut through a sprayer or beyond the last one, with the dam behind."""
    assembly, centre = design.assembly, place(design)
    pipe, radius = assembly.nozzles["binder"].pipe, assembly.machine.drum.radius
    ring = Piece(
        [*cut_ring(pipe.outside, pipe.bore, "\\"), *cross((0, 0), 0.7 * pipe.outside)], disc((0, 0), pipe.outside / 2)
    )
    if not spraying:
        dam = behind([Circle((0, 0), radius - design.rings[1])], bed_region(assembly))
        return ring.at(centre).plus(*dam)
    tip = polar(pipe.outside / 2 + SPRAYER_LENGTH, aim(design), centre)
    jets = [line(tip, _target(design, share), kind="thin") for share in (-0.3, -0.15, 0.15, 0.3)]
    return assembled(_sprayer_section(pipe.outside / 2, pipe.wall).at(centre, aim(design)), ring.at(centre)).plus(*jets)
