"""From a worksheet, a recipe's text and the student's own to the whole note."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from zapiska.calc import sources as common
from zapiska.calc.messages import InputError, say, suggest
from zapiska.calc.rounding import NO_BREAK
from zapiska.calc.sources import Source
from zapiska.calc.step import Step
from zapiska.calc.worksheet import Worksheet
from zapiska.note import frontmatter
from zapiska.note.composer import Composer
from zapiska.note.document import Block, Contents, Heading, Note, PageCount, Paragraph, Text, plain
from zapiska.note.frontmatter import Title
from zapiska.note.markdown import Markers, Reader
from zapiska.note.owntext import Edits, OwnReader, SectionEdit, has_heading
from zapiska.note.style import Style
from zapiska.note.template import Illustration, Templates

FRONT = {"assignment": "задание", "abstract": "реферат"}
_STRUCTURAL = ("introduction", "conclusion")


@dataclass(frozen=True)
class Prose:
    """A recipe's text: templates in the `text` folders of `packages`.

    There is one for each of the recipe's sections, starting with its heading, and one each, with no heading, for
    `assignment` and `abstract`. The first of `sources` is the manual.
    """

    packages: Sequence[str]
    sources: Sequence[Source]
    figures: Mapping[str, Callable[[], Illustration]] = field(default_factory=dict)
    context: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Presentation:
    """All in a task that changes the note but not its numbers."""

    style: Style
    title: Title
    variant: int | None = None
    edits: Edits = field(default_factory=Edits)


class _Writer:
    def __init__(self, sheet: Worksheet, prose: Prose, shown: Presentation) -> None:
        self.composer, self.edits = Composer(shown.style, sheet), shown.edits
        # Whatever a recipe calls its manual, the task file replaces it as "manual".
        own = (replace(s, key=prose.sources[0].key) if s.key == "manual" else s for s in shown.edits.sources)
        self.sources = {source.key: source for source in (*common.COMMON, *prose.sources, *own)}
        self.sources.setdefault("manual", self.sources[prose.sources[0].key])
        self.reader, self.own = Reader(self.composer, Markers()), OwnReader(self.composer, self.sources)
        self.templates = Templates(self.reader, prose.packages, self.sources, prose.figures, prose.context)

    def section(self, name: str) -> list[Block]:
        self.composer.blocks = []
        edit, kind = (
            self.edits.sections.get(name, SectionEdit()),
            "structural" if name in (*_STRUCTURAL, *FRONT) else "numbered",
        )
        text = self.templates.render(name)
        heading, _, body = ("", "", text) if name in FRONT else text.lstrip().partition("\n")
        opening = edit.prepend or edit.replace
        if not (opening and has_heading(opening)):
            self.reader.read(heading, kind)
        if edit.prepend:
            self.own.add(edit.prepend, kind)
        if edit.replace:
            self.own.add(edit.replace, kind)
        else:
            self.reader.read(body, kind)
        if edit.append:
            self.own.add(edit.append, "numbered")
        for own in edit.after:
            self.own.add(own, "numbered", needs_heading=True)
        headless = name in FRONT and self.composer.blocks and isinstance(self.composer.blocks[0], Heading)
        return self.composer.blocks[1:] if headless else self.composer.blocks

    def appendices(self) -> list[Block]:
        self.composer.blocks = []
        for own in self.edits.appendices:
            self.own.add(own, "appendix", needs_heading=True)
        return self.composer.blocks

    def finish(self) -> None:
        problems = self.own.problems
        for label in dict.fromkeys(self.composer.finish()):
            if label in self.own.places:
                hint = suggest(label, [known for known in self.composer.labels if known[:5] == label[:5]])
                problems.append(
                    f"{self.own.places[label]}: "
                    + say(f"nothing is labelled {label!r}; ", f"нет метки «{label}»; ")
                    + hint[:300]
                )
            elif replaced := ", ".join(f"text.{name}" for name, edit in self.edits.sections.items() if edit.replace):
                problems.append(
                    say(
                        f"{replaced}: another section refers to {label}, which the replacement removes; append to "
                        "the section instead, or give your own table or formula this label",
                        f"{replaced}: другой раздел ссылается на {label}, а замена его удаляет; дополните раздел "
                        "(append) или дайте эту метку своей таблице или формуле",
                    )
                )
            else:
                raise KeyError(f"the recipe's text refers to {label}, which it does not hold")
        if problems:
            raise InputError(*problems)


def assemble(sheet: Worksheet, prose: Prose, sections: Sequence[str], shown: Presentation) -> tuple[Note, list[Step]]:
    """The note, and its substitution lines in the order in which it prints them."""
    writer, style = _Writer(sheet, prose, shown), shown.style
    assignment = writer.section("assignment")
    abstract = (
        writer.section("abstract") if style.front_matter == "report" or "abstract" in shown.edits.sections else []
    )
    body = [block for name in sections for block in writer.section(name)]
    appendices = writer.appendices()
    writer.finish()
    cited = writer.composer.cited
    blocks = [
        *frontmatter.title_page(style, shown.title, shown.variant),
        *frontmatter.assignment(style, shown.title, assignment, writer.sources[prose.sources[0].key].entry),
        *([_unlisted("РЕФЕРАТ"), _extent(writer.composer), *map(_keywords_apart, abstract)] if abstract else []),
        _unlisted("СОДЕРЖАНИЕ"),
        Contents(),
        *body,
        Heading(1, "", [Text("СПИСОК ИСПОЛЬЗОВАННЫХ ИСТОЧНИКОВ")]),
        *(Paragraph([Text(f"{index}{NO_BREAK}{source.entry}")]) for index, source in enumerate(cited, 1)),
        *appendices,
    ]
    return Note(shown.title.topic, style, blocks), writer.composer.steps


def _unlisted(name: str) -> Heading:
    return Heading(1, "", [Text(name)], listed=False)


def _keywords_apart(block: Block) -> Block:
    """Keywords, in capitals, have no indent and no hyphens."""
    return (
        replace(block, align="left", first=0)
        if isinstance(block, Paragraph) and plain(block.content).isupper()
        else block
    )


def _extent(composer: Composer) -> Paragraph:
    """The abstract's first line, in the abbreviations of ГОСТ 7.32."""
    totals = composer.totals
    counts = {
        "рис.": totals["figure"],
        "табл.": totals["table"],
        "источн.": len(composer.cited),
        "прил.": totals["appendix"],
    }
    rest = "".join(f", {count}{NO_BREAK}{name}" for name, count in counts.items() if count)
    return Paragraph([Text("Пояснительная записка "), PageCount(), Text(f"{NO_BREAK}с.{rest}")])
