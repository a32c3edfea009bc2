"""The note's sketch of the exchanger."""

from collections.abc import Sequence

from zapiska.calc.parts import Part
from zapiska.drawings.view import Balloon, View
from zapiska.note.template import Illustration
from zapiska.recipes.blocks import positions
from zapiska.recipes.figures import sketch
from zapiska.recipes.tubular.body import Body
from zapiska.recipes.tubular.views import main_view, stood

_SHOWN = ("shell", "front", "rear", "support", "sheet", "tube", "baffle", "compensator", "insulation")


def apparatus(body: Body, parts: Sequence[Part], view: View | None = None) -> Illustration:
    """`view` is a main view of the caller's own, lying down."""
    number = positions(parts)
    view = view or main_view(body, number)
    view.remarks.append(Balloon((body.sheet / 2, body.radius + 10), number["sheet"], above=True))
    return sketch(stood(view) if body.vertical else view, parts, _SHOWN, (110, 160) if body.vertical else (155, 90))
