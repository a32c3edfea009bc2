"""Plots: what is printed on them."""

import io
import warnings

import pdfplumber
import pytest

from zapiska.note.plots import Guide, Mark, Panels, Plot, Series


def printed(picture):
    with warnings.catch_warnings():
        warnings.simplefilter("error")  # matplotlib warns of a glyph that the font lacks
        content = picture.render()
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        page = pdf.pages[0]
        assert (page.width, page.height) == pytest.approx([side * 72 / 25.4 for side in picture.size])
        assert all(char["x0"] >= 0 and char["x1"] <= page.width for char in page.chars)
        return "".join(char["text"] for char in page.chars)


def test_powers_of_ten_and_dollars_are_printed():
    series = [Series("", [1e-5, 1e7], [1e-5, 2e-4])]
    text = printed(Plot("цена, $ за $", "N, с⁻¹", series, [Mark(10, 1e-4, "3·10⁻⁵", side="n")], log="x"))
    assert "цена, $ за $" in text
    assert "3·10−5" in text
    assert "107" in text


def test_panels_are_lettered_and_a_guide_is_labelled():
    plot = Plot("x", "y", [Series("", [1, 2], [1, 3])], size=(80, 60), guides=[Guide([1, 2], [2, 2], "предел")])
    text = printed(Panels([plot, plot], columns=2))
    assert (text.count("предел"), text.count("а)"), text.count("б)")) == (2, 1, 1)
