import re
import subprocess
import zipfile

import docx
import pytest
from lxml import etree

from support import RECIPES, needs, page_texts

SPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}


def body_of(folder):
    with zipfile.ZipFile(folder / "note.docx") as archive:
        return etree.fromstring(archive.read("word/document.xml"))


def find(element, path):
    return element.xpath(path, namespaces=SPACES)


def letters_and_figures(text):
    return re.sub(r"[\W_]", "", text)


@pytest.mark.parametrize("recipe", RECIPES)
def test_word_has_the_formulas_and_numbers_of_the_latex_source(built, recipe):
    source, body = (built(recipe) / "latex" / "note.tex").read_text(encoding="utf-8"), body_of(built(recipe))
    in_tex = re.findall(r"\\formula\{(.*)\}\{(\(.*?\))?\}", source)
    shown = find(body, "//m:oMathPara")
    assert len(shown) > 150
    assert [letters_and_figures("".join(find(line, ".//m:t/text()"))) for line in shown] == [
        letters_and_figures(re.sub(r"\\[a-z]+", "", line)) for line, _ in in_tex
    ]
    assert find(body, "//w:tr[.//m:oMathPara]/w:tc[last()]//w:t/text()") == [number for _, number in in_tex if number]
    assert len(find(body, "//m:f")) == source.count("\\frac")


def test_styles_contents_headers_and_figures_are_words_own(built):
    document, body = docx.Document(built() / "note.docx"), body_of(built())
    headings = [paragraph.text for paragraph in document.paragraphs if paragraph.style.name.startswith("Heading")]
    entries = [
        paragraph.text.split("\t") for paragraph in document.paragraphs if paragraph.style.name.startswith("toc")
    ]
    assert [title for title, _ in entries] == headings
    pages = page_texts(built() / "note.pdf")
    assert all(title in pages[int(page) - 1] for title, page in entries)
    assert find(body, "//w:instrText[contains(., 'TOC')]") and document.settings.element.xpath("w:updateFields")
    assert sum(paragraph.style.name == "Caption" for paragraph in document.paragraphs) == 7 + 13
    assert (len(document.inline_shapes), len(find(body, "//w:tblHeader"))) == (7, 13)


@pytest.mark.parametrize(
    ("style", "margins"), [("gost-7.32", [30, 15, 20, 20]), ("itmo", [20, 10, 20, 20]), ("eskd", [25, 10, 15, 30])]
)
def test_margins_follow_the_style(built, style, margins):
    for section in docx.Document(built(style=style) / "note.docx").sections:
        assert [round(getattr(section, f"{side}_margin").mm) for side in ("left", "right", "top", "bottom")] == margins


@needs("soffice")
def test_libreoffice_opens_it_with_every_formula_and_a_true_sheet_count(built, tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        "pdf",
        "--outdir",
        tmp_path,
        built(style="eskd") / "note.docx",
    ]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    pages = page_texts(tmp_path / "note.pdf")
    assert "СОДЕРЖАНИЕ" in pages[3] and f"4 {len(pages)}" in pages[3]
    assert "0,8913" in "".join(pages) and "¿" not in "".join(pages)
