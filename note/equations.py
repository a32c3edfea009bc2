"""Steps and checks as the note shows them: formula and number, «где», substitution, result."""

from zapiska.calc.expression import variables
from zapiska.calc.formula import RESULT, Formula
from zapiska.calc.quantity import Value, with_unit
from zapiska.calc.rounding import NO_BREAK, exactly
from zapiska.calc.step import Check, Step
from zapiska.calc.units import label
from zapiska.note import mathtree as m
from zapiska.note import phrases
from zapiska.note.document import Equation, Inline, Paragraph, Text
from zapiska.note.linebreak import break_lines
from zapiska.note.mathtree import Atom, Node, Sign, row
from zapiska.note.style import Style
from zapiska.note.typeset import typeset

_NUMBER_ROOM = 3.2  # ems kept free at each side of a numbered formula, so that it stays centred
_WHERE = 1.58  # ems: the width of «где » in Times
_EQUALS = Sign("=")


def display(style: Style, node: Node, number: str = "") -> Equation:
    limit = style.text_width / style.em - 2 * _NUMBER_ROOM * bool(number)
    return Equation(break_lines(node, limit), number)


def origin_of(step: Step) -> Step:
    """A step that uses a rearranged formula, seen as a use of the formula as it was first written."""
    if step.formula.origin is None:
        raise ValueError(f"{step.result.key} does not use a rearranged formula")
    formula, unknown = step.formula.origin
    operands = {name: value for name, value in step.operands.items() if name != RESULT}
    return Step(formula, operands | {unknown: step.result}, step.operands[RESULT])


def symbolic(step: Step) -> Node:
    operands = _constants(step.formula) | {
        name: m.symbol(value.quantity.symbol) for name, value in step.operands.items()
    }
    return row(m.symbol(step.result.quantity.symbol), _EQUALS, typeset(step.formula.expr, operands))


def _constants(formula: Formula) -> dict[str, Node]:
    return {name: m.number(exactly(number)) for name, (number, _) in formula.constants.items()}


def substitution(step: Step) -> Node:
    numbers = {name: m.number(printed) for name, printed in step.numbers.items()}
    result = step.result
    worked = typeset(step.formula.expr, numbers)
    return row(m.symbol(result.quantity.symbol), _EQUALS, worked, _EQUALS, phrases.upright(str(result)))


def comparison(check: Check) -> Node:
    def side(value: Value, number: str) -> Node:
        figures = phrases.upright(with_unit(number, check.left.quantity.unit))
        return row(m.symbol(value.quantity.symbol), _EQUALS, figures) if value.quantity.symbol else figures

    left, right = map(str, check.sides)
    return row(side(check.left, left), Sign(check.found_relation), side(check.right, right))


def in_order_of_appearance(step: Step) -> list[Value]:
    """The result and the operands, each in the unit that the formula wants."""
    used = step.operands
    names = [name for name in variables(step.formula.expr) if name in used]
    return [step.result, *(used[name].shown_in(step.formula.takes[name]) for name in names)]


def legend(style: Style, values: list[Value], computed: set[str]) -> list[Paragraph]:
    """A line for each symbol.

    One that no formula gives is followed by its value, so the reader sees where it is from.
    """
    lines = []
    hang = round(_WHERE * style.em, 2)
    for index, value in enumerate(values):
        content: list[Inline] = [phrases.symbol(value.quantity), Text(f"{NO_BREAK}– {value.quantity.name}")]
        if value.key in computed:
            content += phrases.unit_suffix(value.quantity.unit)
        else:
            content += [Text(", "), *phrases.named(value)]
        content.append(Text(";" if index < len(values) - 1 else "." * (not label(value.quantity.unit).endswith("."))))
        first = [] if index else [Text("где ", solid=True)]
        lines.append(Paragraph([*first, *content], align="left", left=hang, first=0 if index else -hang))
    return lines


def closed(node: Node, mark: str) -> Node:
    """With the comma or full stop that the sentence needs after it."""
    return node if mark == "." and m.plain(node).endswith(".") else row(node, Atom(mark))
