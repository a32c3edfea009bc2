"""Text and formulas as LaTeX source. Users' text is escaped character by character, so none of it is ever a command."""

import re

from zapiska.note import mathtree as m
from zapiska.note.document import Inline, Line, Math, PageCount, Text

_ESCAPES = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"},
    **{"\u00a0": "~", "\u00ad": r"\-", m.THIN: r"\,", "[": "{[}", "]": "{]}"},
}
_SPECIAL = re.compile(
    f"[{re.escape(''.join(_ESCAPES))}]|[^ -~А-яЁё«»–—°·×±²³№α-ωΑ-Ω−…]"
)  # the latter not in every font
_SIGNS = {"·": r"\cdot", "−": "-", "×": r"\times", "≤": r"\leq", "≥": r"\geq", "≈": r"\approx", "/": "/"}
_FENCES = {"{": r"\{", "}": r"\}", "⌈": r"\lceil", "⌉": r"\rceil", "⌊": r"\lfloor", "⌋": r"\rfloor"}
_LARGE = {"∑": r"\sum", "∏": r"\prod", "∫": r"\int"}
_LONG_WORD = re.compile(r"[^ ]{28,}")


def escape(text: str) -> str:
    return _SPECIAL.sub(lambda one: _ESCAPES.get(one[0], f"\\rare{{{one[0]}}}" if one[0].isprintable() else " "), text)


def _breakable(text: str) -> str:
    """A word longer than any real one, such as an address, may break anywhere."""
    if not _LONG_WORD.search(text):
        return escape(text)
    long = {index for match in _LONG_WORD.finditer(text) if "_" * 8 not in match[0] for index in range(*match.span())}
    return "".join(escape(one) + (r"\anywhere{}" if index in long else "") for index, one in enumerate(text))


def inline(item: Inline) -> str:
    if isinstance(item, Math):
        return f"${math(item.node)}$"
    if not isinstance(item, Text):
        return r"\pagecount{}" if isinstance(item, PageCount) else r"\thepage{}"
    text = f"\\mbox{{{escape(item.text)}}}" if item.solid else _breakable(item.text)
    for wanted, command in ((item.bold, "textbf"), (item.italic, "textit")):
        text = f"\\{command}{{{text}}}" if wanted else text
    return text


def line(items: Line) -> str:
    return "".join(map(inline, items))


def math(node: m.Node) -> str:
    match node:
        case m.Atom(text, italic):
            return _atom(text, italic)
        case m.Sign(text):
            return f" {_SIGNS.get(text, text)} "
        case m.Row(items):  # an empty group keeps a sign at a line's end or start spaced as a binary one
            return (
                "{}" * isinstance(items[0], m.Sign) + "".join(map(math, items)) + "{}" * isinstance(items[-1], m.Sign)
            )
        case m.Fraction(above, below):
            return f"\\frac{{{math(above)}}}{{{math(below)}}}"
        case m.Root(body, index):
            return "\\sqrt" + (f"[{{{math(index)}}}]" if index else "") + f"{{{math(body)}}}"
        case m.Script(base, sub, sup):
            scripts = "".join(f"{mark}{{{math(part)}}}" for mark, part in (("_", sub), ("^", sup)) if part)
            bare = isinstance(base, m.Atom) and (len(base.text) == 1)
            return (math(base) if bare else f"{{{math(base)}}}") + scripts
        case m.Fenced(body, left, right):
            return f"{{\\left{_FENCES.get(left, left)} {math(body)}\\right{_FENCES.get(right, right)} }}"


def _atom(text: str, italic: bool) -> str:
    if text in _LARGE:
        return _LARGE[text] + " "
    if italic and text.isascii() and text.isalpha():
        return text
    if re.fullmatch(r"[−\d,\u00a0]+", text):
        return text.replace("−", "{-}").replace(",", "{,}").replace("\u00a0", r"\,")
    return f"\\text{'it' * italic}{{{escape(text)}}}"
