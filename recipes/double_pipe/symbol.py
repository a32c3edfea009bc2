"""A double-pipe exchanger on a flow diagram."""

import shapely

from zapiska.drawings.shapes import Shape, arc, geometry, line, rectangle
from zapiska.drawings.symbols import Symbol


def double_pipe() -> Symbol:
    """The inner stream runs from left+3 to right-3; the annulus's ends are top-4 and bottom+4."""
    jackets: Shape = [rectangle(-5, y - 0.8, 5, y + 0.8) for y in (3, 0, -3)]
    tube = line((-8, 3), *arc((5.8, 1.5), 1.5, 90, -90), *arc((-5.8, -1.5), 1.5, 90, 270), (8, -3))
    branches = [line((x, y0), (x, y1)) for x, y0, y1 in ((-4, 5, 3.8), (4, 2.2, 0.8), (-4, -0.8, -2.2), (4, -3.8, -5))]
    ends = [geometry(stroke).buffer(0.1, cap_style="flat") for stroke in (tube, *branches)]
    return Symbol([*jackets, tube, *branches], shapely.union_all([shapely.box(-5, -3.8, 5, 3.8), *ends]))
