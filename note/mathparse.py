"""Reading the LaTeX notation that Markdown has between dollars. Nothing of it ever reaches TeX as typed."""

import re
import unicodedata

from zapiska.calc.messages import say
from zapiska.note import mathtree as m
from zapiska.note.mathtree import Atom, Fenced, Fraction, Node, Root, Script, Sign, row

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi "
    "psi omega"
)
_CHARACTERS = {
    **{name: unicodedata.lookup(f"GREEK SMALL LETTER {name.replace('lambda', 'lamda')}") for name in _GREEK.split()},
    **{
        name.title(): unicodedata.lookup(f"GREEK CAPITAL LETTER {name.replace('lambda', 'lamda')}")
        for name in _GREEK.split()
    },
    **{"varphi": "φ", "varepsilon": "ε", "vartheta": "ϑ", "varrho": "ρ", "infty": "∞", "partial": "∂", "nabla": "∇"},
    **{"sum": "∑", "prod": "∏", "int": "∫", "circ": "∘", "degree": "°", "prime": "′", "ldots": "…", "dots": "…"},
    **{"cdot": "·", "times": "×", "pm": "±", "div": "÷", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠"},
    **{"neq": "≠", "approx": "≈", "sim": "∼", "to": "→", "rightarrow": "→", "equiv": "≡", "propto": "∝"},
    **{",": m.THIN, ";": " ", ":": " ", " ": " ", "quad": "   ", "qquad": "      ", "!": ""},
    **{character: character for character in "%&#_${}"},
}
_TYPED = {"-": m.MINUS, "*": "∗", "'": "′", "~": " "}
_FUNCTIONS = "sin cos tan tg ctg cot arcsin arccos arctan arctg ln lg log exp min max lim Re Pr".split()  # noqa: SIM905
_WORDS = ("text", "mathrm", "textrm", "operatorname", "mathit")
_SIGNS = m.RELATIONS + "+−·×±÷/"
_CLOSERS = {"(": ")", "[": "]"}
_TOKEN = re.compile(
    rf"\\(?:{'|'.join(_WORDS)})\s*\{{[^{{}}]*\}}|\\[A-Za-z]+|\\.|\d+(?:(?:[.,]|\{{,\}})\d+)?|[А-Яа-яЁё]+(?:\.[А-Яа-яЁё]+)*|\S",
    re.DOTALL,
)
_DEEPEST = 20


def parse_math(text: str) -> Node:
    """Raises ValueError, naming what is not understood."""
    return _Parser(_TOKEN.findall(text)[::-1]).sequence(None)


class _Parser:
    def __init__(self, reversed_tokens: list[str]) -> None:
        self.tokens = reversed_tokens
        self.depth = 0

    def take(self) -> str:
        if not self.tokens:
            raise ValueError(say("the formula ends too soon: check its braces", "формула оборвана: проверьте скобки"))
        return self.tokens.pop()

    def sequence(self, closer: str | None) -> Node:
        items: list[Node] = []
        while (self.tokens or closer) and (token := self.take()) != closer:
            if token in ("_", "^"):
                items.append(self.script(items.pop() if items else Atom(""), token))
                continue
            node = self.item(token)
            unary = isinstance(node, Sign) and node.text in "+−±" and (not items or isinstance(items[-1], Sign))
            items.append(Atom(m.plain(node)) if unary else node)
        return row(*items) if items else Atom("")

    def script(self, base: Node, mark: str) -> Node:
        argument = self.item(self.take())
        argument = Atom(argument.text) if isinstance(argument, Sign) else argument
        old = base if isinstance(base, Script) and (base.sub if mark == "_" else base.sup) is None else Script(base)
        return Script(old.base, argument, old.sup) if mark == "_" else Script(old.base, old.sub, argument)

    def item(self, token: str) -> Node:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise ValueError(say("the formula is nested too deeply", "слишком глубокая вложенность в формуле"))
        node = self.command(token[1:]) if token.startswith("\\") else self.character(token)
        self.depth -= 1
        return node

    def character(self, token: str) -> Node:
        if token == "{":
            return self.sequence("}")
        if token == "}":
            raise ValueError(say("a } has no {", "лишняя закрывающая скобка }"))
        if token in _CLOSERS and self.closes(token):
            return Fenced(self.sequence(_CLOSERS[token]), token, _CLOSERS[token])
        text = _TYPED.get(token, token.replace("{,}", ","))
        return Sign(text) if text in _SIGNS else Atom(text + m.THIN) if text in ",;" else m.letters(text)

    def closes(self, opener: str) -> bool:
        """Whether this bracket has its pair within the same group; (0; 1] has not."""
        depth = 0
        for token in reversed(self.tokens):
            if depth == 0 and token in (")", "]", "}"):
                return token == _CLOSERS[opener]
            depth += (token in ("(", "[", "{")) - (token in (")", "]", "}"))
        return False

    def command(self, name: str) -> Node:
        if name.endswith("}") and len(name) > 1:
            return Atom(name[name.index("{") + 1 : -1], italic=name.startswith("mathit"))
        if name in ("frac", "dfrac", "tfrac"):
            return Fraction(self.item(self.take()), self.item(self.take()))
        if name == "sqrt":
            index = self.sequence("]") if self.tokens[-1:] == ["["] and self.take() else None
            return Root(self.item(self.take()), index)
        if name == "left":
            left, body, right = self.take(), self.sequence("\\right"), self.take()
            if (left + right).replace("\\", "") not in ("()", "[]", "{}", "||", "(]", "[)"):
                raise ValueError(
                    say(f"brackets {left} {right} are not supported", f"скобки {left} {right} не поддерживаются")
                )
            return Fenced(body, left[-1], right[-1])
        if name in _FUNCTIONS:
            bare = self.tokens[-1:] in ([], ["("], ["_"], ["^"], ["}"], ["\\left"])
            return Atom(name if bare else name + m.THIN)
        if name not in _CHARACTERS:
            raise ValueError(say(f"the command \\{name} is not supported", f"команда \\{name} не поддерживается"))
        text = _CHARACTERS[name]
        return Sign(text) if text and text in _SIGNS else Atom(text)
