"""Mending osifont in memory. Debian 12's build has black boxes for э, Э, ё and Ё, and ь and з as tall as capitals."""

from typing import Any

# letter: the glyph to make it from, and whether that is mirrored
_DONORS = {
    "ё": ("ë", False),
    "Ё": ("Ë", False),
    "э": ("є", True),
    "Э": ("Є", True),
    "ь": ("Ь", False),
    "з": ("З", False),
}


def mend(font: Any) -> None:
    """`font` is a fontTools font; a sound one is left alone."""
    from fontTools.pens.transformPen import TransformPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    names, outlines, metrics = font.getBestCmap(), font["glyf"], font["hmtx"]
    if not all(ord(letter) in names for letter in "ёëЁËэєЭЄьЬзЗн") or outlines[names[ord("ё")]].numberOfContours != 1:
        return
    for letter, (donor, mirrored) in _DONORS.items():
        source, target = names[ord(donor)], names[ord(letter)]
        shrunk = letter in "ьз"
        down = outlines[names[ord("н")]].yMax / outlines[source].yMax if shrunk else 1
        across = 0.88 if shrunk else 1
        advance = round(metrics[source][0] * across)
        pen = TTGlyphPen(font.getGlyphSet())
        font.getGlyphSet()[source].draw(
            TransformPen(pen, (-across if mirrored else across, 0, 0, down, advance * mirrored, 0))
        )
        outlines[target] = glyph = pen.glyph()
        glyph.recalcBounds(outlines)
        metrics[target] = advance, glyph.xMin
