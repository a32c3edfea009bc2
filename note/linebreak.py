"""Breaking a long formula at an operator, which is repeated on the next line (ГОСТ 7.32, 6.8.1)."""

from zapiska.note.mathtree import (
    MINUS,
    RELATIONS,
    TIMES,
    Atom,
    Fenced,
    Fraction,
    Node,
    Root,
    Script,
    Sign,
    items_of,
    row,
)
from zapiska.note.measure import width
from zapiska.note.typeset import slashed

_SIGNS = 2.6  # ems for a repeated sign at each end of a line


def break_lines(node: Node, limit: float) -> list[Node]:
    """Lines no wider than `limit` ems, as far as the formula has signs to break at."""
    if width(node) <= limit:
        return [node]
    rest, lines = _open(node, limit - _SIGNS - width(items_of(node)[0]), 0), []
    while sum(width(item) for item, _ in rest) > limit and (cut := _best_break(rest, limit)):
        sign, depth = rest[cut]
        sign = Sign("×") if sign == Sign(TIMES) else sign
        lines.append(row(*(item for item, _ in rest[:cut]), sign))
        rest = [(sign, depth), *rest[cut + 1 :]]
    return [*lines, row(*(item for item, _ in rest))]


def _open(node: Node, limit: float, depth: int) -> list[tuple[Node, int]]:
    """The formula as a flat run of items with their depth in brackets. Whatever is wider than a line is undone."""
    found: list[tuple[Node, int]] = []
    items = items_of(node)
    for item in items:
        match item if width(item) > limit else None:
            case Fraction(above, below):
                alone = not any(other == Sign(TIMES) or other == Sign("/") for other in items)
                flat = slashed(above, below)
                found += _open(flat if alone else Fenced(flat), limit, depth + 1)
            case Root(body, index):
                exponent = slashed(Atom("1"), index) if index else Atom("0,5")
                found += _open(Script(Fenced(body), sup=exponent), limit, depth)
            case Script(Fenced(body, left, right), sub, sup):
                found += [(Atom(left), depth), *_open(body, limit, depth + 1), (Script(Atom(right), sub, sup), depth)]
            case Fenced(body, left, right):
                found += [(Atom(left), depth), *_open(body, limit, depth + 1), (Atom(right), depth)]
            case _:
                found.append((item, depth))
    return found


def _best_break(items: list[tuple[Node, int]], limit: float) -> int:
    """Late in the line, but sooner at = than at + or ·, outside brackets, and never inside 2·10⁻⁵."""
    best, best_score, used = 0, -1e9, 0.0
    for index, (item, depth) in enumerate(items[:-1]):
        used += width(item)
        if used > limit and best:
            break
        following = items[index + 1][0]
        in_number = isinstance(following, Script) and following.base == Atom("10")
        if index and isinstance(item, Sign) and not in_number:
            rank = 0 if item.text in RELATIONS else 1 if item.text in ("+", MINUS, "/") else 2
            score = used / limit - 0.12 * rank - 0.2 * depth
            if score > best_score:
                best, best_score = index, score
    return best
