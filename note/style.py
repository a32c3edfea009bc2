"""A department's rules for the note, as data."""

from dataclasses import dataclass
from typing import Literal

from zapiska.note.measure import MM_PER_POINT

PAGE_WIDTH, PAGE_HEIGHT = 210, 297
PAGE_NUMBERS = ("bottom-center", "bottom-right", "top-center", "top-right")
TALLER_BLOCK = 25  # mm that form 2, on the contents page, takes beyond form 2а
SINGLE_SPACING = 1.15  # of the font size: what a word processor calls one line of Times New Roman


@dataclass(frozen=True)
class Style:
    """Lengths are in mm, the font size in points, the spacing in lines."""

    name: str
    left: float = 30
    right: float = 15
    top: float = 20
    bottom: float = 20
    font_size: float = 14
    spacing: float = 1.5
    indent: float = 12.5
    page_number: str = "bottom-center"  # one of PAGE_NUMBERS; a framed page has its number in the title block
    front_matter: Literal["report", "itmo", "form"] = "report"
    framed: bool = False

    @property
    def text_width(self) -> float:
        return PAGE_WIDTH - self.left - self.right

    @property
    def text_height(self) -> float:
        return PAGE_HEIGHT - self.top - self.bottom

    @property
    def em(self) -> float:
        return self.font_size * MM_PER_POINT

    @property
    def small_size(self) -> float:
        """For tables and the legends of figures."""
        return min(self.font_size, 12)


STYLES = {
    style.name: style
    for style in (
        Style("gost-7.32"),
        Style("eskd", left=25, right=10, top=15, bottom=30, indent=15, front_matter="form", framed=True),
        Style("itmo", left=20, right=10, page_number="top-center", front_matter="itmo"),
    )
}
