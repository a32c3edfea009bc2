"""Text and formulas as Typst code. Users' text only ever stands in a string literal."""

import re

from zapiska.note import mathtree as m
from zapiska.note.document import Inline, Line, Math, PageCount, Text

_LONG_WORD = re.compile(r"[^ ]{28,}")


def string(text: str) -> str:
    printable = "".join(character if character >= " " else " " for character in text)
    return '"' + printable.replace("\\", "\\\\").replace('"', '\\"') + '"'


def inline(item: Inline) -> str:
    if isinstance(item, Math):
        return f"box(${math(item.node)}$)"
    if not isinstance(item, Text):
        return "page-count" if isinstance(item, PageCount) else "str(page)"
    # A word longer than any real one, such as an address, may break anywhere.
    text = string(_LONG_WORD.sub(lambda word: word[0] if "_" * 8 in word[0] else "\u200b".join(word[0]), item.text))
    for wanted, function in ((item.solid, "solid"), (item.bold, "strong"), (item.italic, "emph")):
        text = f"{function}({text})" if wanted else text
    return text


def line(items: Line) -> str:
    return "[" + "".join(f"#{inline(item)};" for item in items) + "]"


def math(node: m.Node) -> str:
    match node:
        case m.Atom(text, italic):
            return text if text and text in m.LARGE else f"#{'it' if italic else 'up'}({string(text)});"
        case m.Sign(text):
            return "\\/" if text == m.SLASH else f" {text.replace('·', '⋅')} "
        case m.Row(items):  # an empty operand keeps a sign at a line's start spaced as a binary one
            return (
                '""' * isinstance(items[0], m.Sign) + "".join(map(math, items)) + '""' * isinstance(items[-1], m.Sign)
            )
        case m.Fraction(above, below):
            return f"frac({math(above)} , {math(below)} )"
        case m.Root(body, index):
            return f"root({math(index)} , {math(body)} )" if index else f"sqrt({math(body)} )"
        case m.Script(base, sub, sup):
            scripts = "".join(f" , {place}: {math(part)}" for place, part in (("b", sub), ("t", sup)) if part)
            return f"attach({math(base)}{scripts} )"
        case m.Fenced(body, left, right):
            return f"lr(\\{left}{math(body)}\\{right} )"
