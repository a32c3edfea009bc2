"""Widths in ems, estimated for a Times-like face and a little on the wide side.

Lines of a formula and columns of a table are laid out here, once, so that every output format breaks them alike.
"""

from zapiska.note.mathtree import RELATIONS, SLASH, Atom, Fenced, Fraction, Node, Root, Row, Script, Sign

MM_PER_POINT = 25.4 / 72
_SCRIPT = 0.76
_WIDTHS = {
    character: width
    for characters, width in (
        (" \u00a0\u2009.,:;·'ijlt/", 0.28),
        ("()[]-!frI²³¹⁰⁴⁵⁶⁷⁸⁹⁻", 0.35),
        ("аеёгзстэяьвacesz°", 0.46),
        ("0123456789бдклорухчъ«»–", 0.51),
        ("жмфшщыюmw", 0.76),
        ("ЖМФШЩЫЮMW%№—℃@", 1.0),
        ("\u00ad", 0),
    )
    for character in characters
}


def text_width(text: str) -> float:
    return sum(_WIDTHS.get(character, 0.73 if character.isupper() else 0.55) for character in text)


def width(node: Node | None) -> float:
    match node:
        case Atom():
            return text_width(node.text) + 0.08 * node.italic
        case Sign():
            return 1.3 if node.text in RELATIONS else 0.55 if node.text == SLASH else 0.8 if node.text == "·" else 1.2
        case Row():
            return sum(map(width, node.items))
        case Fraction():
            return max(width(node.above), width(node.below)) + 0.4
        case Root():
            return width(node.body) + 1.1
        case Script():
            return width(node.base) + _SCRIPT * max(width(node.sub), width(node.sup)) + 0.08
        case Fenced():
            return width(node.body) + 1.1
    return 0
