"""The prose and figures that both convective dryers' notes have."""

from collections.abc import Callable, Mapping, Sequence

from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.scheme import Scheme
from zapiska.note.assemble import Prose
from zapiska.note.template import Illustration
from zapiska.recipes.drying import charts
from zapiska.recipes.figures import scheme_figure


def convective_prose(
    sheet: Worksheet, packages: Sequence[str], scheme: Scheme, figures: Mapping[str, Callable[[], Illustration]]
) -> Prose:
    """`packages` hold the recipe's own text. The sections balance, auxiliaries and control come ready made."""
    shared = {
        "scheme": lambda: scheme_figure(scheme),
        "ramzin": lambda: charts.ramzin_chart(sheet),
        "drying_curve": lambda: charts.drying_curves(sheet),
    }
    heating = "furnace" if "blower" in scheme.positions else "heater"
    context = {"position": scheme.positions, "instruments": scheme.instruments, "heating": heating}
    return Prose((*packages, __package__), [EQUIPMENT], {**shared, **figures}, context)
