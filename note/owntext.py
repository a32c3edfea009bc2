"""The student's own Markdown.

It is data, not a template: it can name values, sources and pictures, and nothing else.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from urllib.parse import unquote

from markdown_it.tree import SyntaxTreeNode

from zapiska.calc import units
from zapiska.calc.messages import say, suggest
from zapiska.calc.quantity import Value
from zapiska.calc.rounding import NO_BREAK
from zapiska.calc.sources import Source
from zapiska.note import phrases
from zapiska.note.composer import Composer
from zapiska.note.document import Inline, Line, Paragraph, Picture, Text, plain
from zapiska.note.markdown import Markers, Reader, literal, parser
from zapiska.note.mathtree import Atom, Node

_NAME = re.compile(r"\{\{([^{}]*)\}\}")
_FIELD = re.compile(r"(\{\{[^{}]*\}\}|\[@[\w-]+(?:[;,] *@[\w-]+)*(?:, [^\[\]]{1,40})?\])")
_PICTURE = re.compile(r"(!\[[^\]\n]{0,500}\]\()(?!<)([^\n<>\"]{1,500}?\.\w{2,4})\)")
_KINDS = {"figure": "рисунок", "table": "таблица", "formula": "формула"}
_WIDEST_TABLE = 20


@dataclass(frozen=True)
class OwnText:
    """`pictures` holds each picture that the text names, by the path written there."""

    file: str
    text: str
    pictures: Mapping[str, Picture] = field(default_factory=dict)


@dataclass(frozen=True)
class SectionEdit:
    """What the student does to one section. The texts in `after` are new sections that follow it."""

    replace: OwnText | None = None
    prepend: OwnText | None = None
    append: OwnText | None = None
    after: Sequence[OwnText] = ()


@dataclass(frozen=True)
class Edits:
    sections: Mapping[str, SectionEdit] = field(default_factory=dict)
    appendices: Sequence[OwnText] = ()
    sources: Sequence[Source] = ()


def prepared(text: str) -> str:
    """Markdown would not take a picture's path with spaces, and would eat its backslashes."""
    return _PICTURE.sub(lambda match: match[1] + "<" + match[2].replace("\\", "/") + ">)", text)


def pictures_named(text: str) -> Iterator[tuple[str, int]]:
    """Each picture's path and line. Raises ValueError for a text nested so deeply that some of it would be dropped."""
    line = 1
    for token in parser().parse(text):
        line = token.map[0] + 1 if token.map else line
        if token.level >= parser().options["maxNesting"] - 1:
            raise ValueError(line)
        for child in token.children or ():
            line += child.type in ("softbreak", "hardbreak")
            if child.type == "image":
                yield unquote(str(child.attrs["src"])), line


class OwnReader(Reader):
    """Gathers `problems` and goes on. `places` remembers where each reference was made, in case it points nowhere."""

    def __init__(self, composer: Composer, sources: Mapping[str, Source]) -> None:
        super().__init__(composer, Markers())
        self.sources = sources
        self.problems: list[str] = []
        self.places: dict[str, str] = {}

    def add(self, own: OwnText, kind: str, needs_heading: bool = False) -> None:
        self.own, self.line = own, 1
        if needs_heading and not has_heading(own):
            self.complain(
                say(
                    "a new section or appendix starts with its title: # Title",
                    "новый раздел или приложение начинается с названия: # Название",
                )
            )
        self.read(own.text, kind)

    def complain(self, message: str) -> None:
        self.problems.append(f"{self.own.file}:{self.line}: {message}")

    def heading(self, level: int, title: Line, kind: str) -> None:
        """The note numbers its headings itself, so a typed number is dropped."""
        if title and isinstance(first := title[0], Text):
            title = [
                replace(first, text=re.sub(r"^\d{1,2}((\.\d{1,2})+\.?|\.| (?=[А-ЯЁ])) *", "", first.text)),
                *title[1:],
            ]
        super().heading(level, title, kind)

    def block(self, node: SyntaxTreeNode, kind: str = "numbered", depth: int = 0) -> None:
        """Wherever a picture is named, it stands after that block."""
        super().block(node, kind, depth)
        if node.parent is not None and node.parent.is_root:
            for image in (child for child in node.walk() if child.type == "image"):
                path = unquote(str(image.attrs["src"]))
                label = "figure:" + path.rpartition("/")[2].rpartition(".")[0]
                label += (
                    "'" * (label in self.composer.labels) * len(self.composer.labels)
                )  # a reference means the first
                self.mention("figure", label)
                self.composer.figure(label, self.own.pictures[path], self.phrase(image.content))

    def table(self, node: SyntaxTreeNode, caption: Line, label: str) -> None:
        if len(node.children[0].children[0].children) > _WIDEST_TABLE:
            self.complain(
                say(
                    f"a table may have {_WIDEST_TABLE} columns at most",
                    f"в таблице может быть не более {_WIDEST_TABLE} столбцов",
                )
            )
            return
        label = label or f"{self.own.file}:{self.line}"
        if f"table:{label}" in self.composer.labels:
            self.complain(say(f"the label {label!r} is taken", f"метка «{label}» уже занята"))
        self.mention("table", f"table:{label}")
        super().table(node, caption, label)

    def mention(self, kind: str, label: str) -> None:
        """GOST wants every figure and table mentioned before it appears; add the mention if the student has not."""
        blocks, word = self.composer.blocks, _KINDS[kind]
        last = blocks[-1] if blocks else None
        if self.composer.is_referred_to(label) or (
            isinstance(last, Paragraph) and re.search(rf"{word[:5]}\w* \d", plain(last.content).lower())
        ):
            return
        mention = [Text(f"{word}{NO_BREAK}", solid=True), self.composer.reference(label)]
        if (
            isinstance(last, Paragraph)
            and last.first is None
            and isinstance(end := last.content[-1], Text)
            and not end.solid
        ):
            body = end.text.rstrip(".:;")
            blocks[-1] = replace(
                last,
                content=[
                    *last.content[:-1],
                    replace(end, text=f"{body} ("),
                    *mention,
                    Text(f"){end.text[len(body) :]}"),
                ],
            )
        else:
            lead = "Иллюстрация приведена ниже (" if kind == "figure" else "Данные приведены ниже ("
            blocks.append(Paragraph([Text(lead), *mention, Text(").")]))

    def words(self, text: str, look: Text) -> Iterator[Inline]:
        for index, piece in enumerate(_FIELD.split(text)):
            if index % 2 == 0:
                yield from literal(piece, look)
            elif piece.startswith("["):
                yield self.citation(piece[1:-1])
            elif (label := piece[2:-2].strip()).partition(":")[0] in _KINDS:
                self.places.setdefault(label, f"{self.own.file}:{self.line}")
                yield self.composer.reference(label)
            elif value := self.value(label):
                shown = phrases.amount(value)
                yield replace(shown, bold=look.bold, italic=look.italic) if isinstance(shown, Text) else shown

    def citation(self, text: str) -> Text:
        keys, place = re.findall(r"@([\w-]+)", text), re.sub(r"^@[\w-]+([;,] *@[\w-]+)*", "", text)
        for key in (key for key in keys if key not in self.sources):
            self.complain(
                say(f"no source {key!r} in [sources]; ", f"в [sources] нет источника «{key}»; ")
                + suggest(key, self.sources)
            )
        numbers = sorted(
            int(self.composer.citation(self.sources[key]).text[1:-1]) for key in keys if key in self.sources
        )
        return Text(f"[{', '.join(map(str, numbers))}{place}]", solid=True)

    def value(self, text: str) -> Value | None:
        """KEY, or KEY, UNIT."""
        key, _, unit = (part.strip() for part in text.replace("|", ",").partition(","))
        values = self.composer.sheet.values
        if key not in values:
            hint = suggest(key, values)
            hint = (
                hint
                if len(hint) < 100
                else say("the names are those in results.json", "имена перечислены в results.json")
            )
            self.complain(say(f"no value {key[:60]!r}; ", f"нет величины «{key[:60]}»; ") + hint)
            return None
        try:
            return values[key].shown_in(units.read_unit(unit)) if unit else values[key]
        except ValueError:
            self.complain(say(f"{key} cannot be given in {unit!r}", f"величину {key} нельзя выразить в «{unit}»"))
            return None

    def math(self, text: str) -> Node:
        def number(match: re.Match[str]) -> str:
            value = self.value(match[1]) if re.fullmatch(r" *[a-z]\w{2,} *([,|].*)?", match[1]) else match[0]
            return value if isinstance(value, str) else f"\\text{{{value}}}"

        try:
            return super().math(_NAME.sub(number, text))
        except ValueError as error:
            self.complain(f"${text.strip()[:60]}$: {error}")
            return Atom("")


def has_heading(own: OwnText) -> bool:
    return bool(re.match(r"\s*# ", own.text))
