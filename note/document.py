"""The note as data. Every number, reference and column width is settled here; a format only paginates and prints."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, Protocol

from zapiska.note import mathtree
from zapiska.note.mathtree import Node
from zapiska.note.style import Style

Align = Literal["justify", "left", "center", "right"]


@dataclass
class Text:
    """Printed as it stands, whatever it holds. A `solid` one is neither broken nor hyphenated."""

    text: str
    bold: bool = False
    italic: bool = False
    solid: bool = False


@dataclass(frozen=True)
class Math:
    node: Node


@dataclass(frozen=True)
class PageCount:
    """The number of pages in the whole note."""


@dataclass(frozen=True)
class PageNumber:
    """Of the page on which it is printed."""


Inline = Text | Math | PageCount | PageNumber
Line = Sequence[Inline]


class Picture(Protocol):
    @property
    def size(self) -> tuple[float, float]:
        """Width and height on the page, in mm."""

    @property
    def suffix(self) -> str:
        """The kind of file that `render` gives: "pdf", "png" or "jpg"."""

    def render(self) -> bytes: ...


@dataclass(frozen=True)
class Heading:
    """Level 1 starts a page.

    Without a number it is a structural heading, centred; an appendix's number is its letter.
    """

    level: int
    number: str
    title: Line
    listed: bool = True
    appendix: bool = False

    @property
    def label(self) -> str:
        return f"ПРИЛОЖЕНИЕ {self.number}" if self.appendix else self.number

    @property
    def entry(self) -> Line:
        """On one line, as the contents has it."""
        return [Text(f"{self.label} "), *self.title] if self.number else self.title


@dataclass(frozen=True)
class Paragraph:
    """`left` indents the whole and `first` the first line beyond it, in mm; None is the style's indent."""

    content: Line
    align: Align = "justify"
    first: float | None = None
    left: float = 0
    keep_with_next: bool = False
    single_spaced: bool = False
    size: float | None = None


@dataclass(frozen=True)
class Equation:
    lines: Sequence[Node]
    number: str = ""
    keep_with_next: bool = False


@dataclass(frozen=True)
class Table:
    """`widths` are in mm and include the padding. It starts only where `least_height` mm of the page are left."""

    number: str
    caption: Line
    header: Sequence[Line]
    rows: Sequence[Sequence[Line]]
    widths: Sequence[float]
    aligns: Sequence[Align]
    size: float
    least_height: float
    ruled: bool = True

    @property
    def title(self) -> Line:
        return [Text(f"Таблица {self.number}" + " – " * bool(self.caption)), *self.caption]


@dataclass(frozen=True)
class Figure:
    """`legend` explains the figure's marks, and stands between the picture and its caption."""

    number: str
    name: str
    picture: Picture
    caption: Line
    legend: Line = ()

    @property
    def title(self) -> Line:
        return [Text(f"Рисунок {self.number}" + " – " * bool(self.caption)), *self.caption]

    def width(self, style: Style) -> float:
        """Its own, unless the page is too small for that."""
        width, height = self.picture.size
        return round(width * min(1, style.text_width / width, 0.72 * style.text_height / height), 2)

    @property
    def file(self) -> str:
        return f"figures/{self.name}.{self.picture.suffix}"


@dataclass(frozen=True)
class Space:
    """A `stretching` one shares what is left of the page, in proportion to its height."""

    height: float
    stretching: bool = False


@dataclass(frozen=True)
class PageBreak:
    """Starts a page, even one that stays empty."""


@dataclass(frozen=True)
class Contents:
    """The list of headings. It follows a heading of its own."""


Block = Heading | Paragraph | Equation | Table | Figure | Space | PageBreak | Contents
CELL_PADDING = 1.5  # mm, at each side


@dataclass(frozen=True)
class Rule:
    """A horizontal or upright line, in mm from the page's lower left corner."""

    x0: float
    y0: float
    x1: float
    y1: float
    weight: float


@dataclass(frozen=True)
class Inscription:
    """`x` and `y` are on the baseline, in mm from the page's lower left corner."""

    x: float
    y: float
    align: Align
    size: float
    content: Inline


Frame = Sequence[Rule | Inscription]


@dataclass(frozen=True)
class Frames:
    """What is printed round the text: before the contents, on its first page, and from then on."""

    front: Frame
    contents: Frame
    body: Frame


@dataclass(frozen=True)
class Note:
    """The title page comes first, and has no page number. A style that is framed has `frames`."""

    title: str
    style: Style
    blocks: Sequence[Block] = field(default_factory=list)
    frames: Frames | None = None

    @property
    def listed(self) -> list[Heading]:
        return [block for block in self.blocks if isinstance(block, Heading) and block.listed]

    @property
    def figures(self) -> list[Figure]:
        return [block for block in self.blocks if isinstance(block, Figure)]


def plain(line: Line) -> str:
    return "".join(
        item.text if isinstance(item, Text) else mathtree.plain(item.node) if isinstance(item, Math) else ""
        for item in line
    )
