"""The drawing font, and text measured in it."""

import logging
import math
import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

import shapely

from zapiska.drawings import osifont
from zapiska.drawings.shapes import Label, Stroke, placed

FONTS = ("isocpeur.ttf", "osifont.ttf")
FALLBACK = "DejaVuSans.ttf"  # comes with matplotlib
# LibreCAD ignores a style's font file and takes the font of its own that has the style's name; these two have Cyrillic.
_STYLE, _FALLBACK_STYLE = "OpenGostTypeA-Regular", "unicode"
_NARROWEST = 0.7
# Not after a sign that leads a number, nor between a number and a word as short as a unit.
_SPACE = re.compile(r"(?<![Ø№])(?<!DN)(?<!PN)(?<!ГОСТ)(?:(?<!\d) | (?![^\W\d]{1,3}\b|[°%]))")
_STAND_INS = str.maketrans({"−": "–", "\u00a0": " ", "\u2009": " ", "\u00ad": None, "\n": " ", "\t": " ", "\r": None})


@dataclass(frozen=True)
class Font:
    """`style` is its text style in the DXF. A wide face is squeezed to about the width of GOST lettering."""

    style: str
    file: str
    squeeze: float


@cache
def fonts() -> tuple[Font, Font]:
    """The font of the sheets, and the one for a text with a character that it lacks."""
    from ezdxf.fonts.fonts import font_manager

    logging.getLogger("fontTools").setLevel(logging.ERROR)
    if not font_manager.has_font(FALLBACK):
        spec = find_spec("matplotlib")
        assert spec is not None and spec.origin is not None
        font_manager.scan_folder(Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf")
    found = next((name for name in FONTS if font_manager.has_font(name)), None)
    if found == "osifont.ttf":
        osifont.mend(font_manager.get_ttf_font(found))
    return Font(_STYLE, found or FALLBACK, 1 if found else 0.8), Font(_FALLBACK_STYLE, FALLBACK, 0.8)


@cache
def _characters(file: str) -> frozenset[int]:
    from ezdxf.fonts.fonts import font_manager

    return frozenset(font_manager.get_ttf_font(file).getBestCmap())


def clean(text: str) -> str:
    return "".join(character for character in text.translate(_STAND_INS) if character >= " ")


@lru_cache(maxsize=8192)
def font_for(text: str) -> Font:
    main, fallback = fonts()
    return main if all(ord(character) in _characters(main.file) for character in clean(text)) else fallback


@lru_cache(maxsize=4096)
def _advance(file: str, character: str) -> float:
    from ezdxf.fonts.fonts import make_font

    font = make_font(file, 1)
    return font.text_width(f"H{character}H") - font.text_width("HH")


@lru_cache(maxsize=8192)
def text_width(text: str, height: float) -> float:
    font = font_for(text)
    return sum(_advance(font.file, character) for character in clean(text)) * height * font.squeeze


def label_box(label: Label, margin: float = 0) -> shapely.Polygon:
    width = text_width(label.text, label.height) * label.squeeze
    left = {"left": 0, "center": -width / 2, "right": -width}[label.align] - margin
    right, bottom, top = left + width + 2 * margin, -0.1 * label.height - margin, label.height + margin
    (corners,) = placed([Stroke([(left, bottom), (right, bottom), (right, top), (left, top)])], label.at, label.angle)
    assert isinstance(corners, Stroke)
    return shapely.Polygon(corners.points)


def wrap(text: str, height: float, width: float) -> list[str]:
    """At spaces, keeping a number with its unit or sign if they fit one line; a word longer than a line is cut."""
    lines: list[str] = []
    phrases = _SPACE.split(text)
    for word in (w for p in phrases for w in ([p] if text_width(p, height) <= width else p.split(" "))):
        if lines and text_width(f"{lines[-1]} {word}", height) <= width:
            lines[-1] += f" {word}"
        else:
            size = max(1, math.floor(len(word) * 1.5 * width / max(text_width(word, height), 1e-9)))
            lines += [word[start : start + size] for start in range(0, len(word), size)]
    return lines


def in_cell(text: str, box: tuple[float, float, float, float], height: float = 3.5, left: bool = False) -> list[Label]:
    """Text in a box, squeezed, then wrapped, then made smaller until it fits."""
    x0, y0, x1, y1 = box
    room = x1 - x0 - (2.5 if left else 1.5)
    while True:
        loose, tight = (wrap(text, height, room / squeeze) for squeeze in (0.9, _NARROWEST))
        fitting = [lines for lines in (loose, tight) if (1.45 * len(lines) - 0.15) * height <= y1 - y0]
        if fitting or height < 0.5:
            break
        height = next((size for size in (7, 5, 3.5, 2.5, 1.8) if size < height), 0.85 * height)
    lines = (fitting or [tight])[0]
    top = (y0 + y1) / 2 + (1.45 * (len(lines) - 1) - 0.9) * height / 2
    label = Label((0, 0), "", height, "left" if left else "center", room=room)
    x = x0 + 1.25 if left else (x0 + x1) / 2
    return [
        replace(
            label, at=(x, top - 1.45 * height * index), text=words, squeeze=min(1, room / text_width(words, height))
        )
        for index, words in enumerate(lines)
        if words.strip() and text_width(words, height)
    ]


def decimal(number: float, places: int = 1) -> str:
    return f"{round(number, places):.10g}".replace(".", ",")
