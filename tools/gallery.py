"""`make gallery`: the pictures in docs/images, made from the recipes' examples. Recipes' names limit it to them."""

import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import pdfplumber
from PIL import Image

import zapiska
from zapiska.registry import recipe_names

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
HEIGHT, GAP = 1200, 8  # pixels
COLUMNS, THUMBNAIL = 3, (600, 424)


def picture(path: Path, words: str = "") -> Image.Image:
    """The first page that has these words."""
    with pdfplumber.open(path) as pdf:
        page = next(page for page in pdf.pages if not words or words in page.extract_text())
        return page.to_image(height=HEIGHT, antialias=True).original.convert("L")


def save(name: str, *rows: Sequence[Image.Image]) -> None:
    """The pictures are all of one height."""
    width, height = max(sum(each.width + GAP for each in row) for row in rows), rows[0][0].height + GAP
    whole = Image.new("L", (width + GAP, height * len(rows) + GAP), "silver")
    for index, row in enumerate(rows):
        x = GAP
        for each in row:
            whole.paste(each, (x, GAP + index * height))
            x += each.width + GAP
    whole.quantize(8).save(IMAGES / f"{name}.png", optimize=True)


def thumbnail(recipe: str) -> Image.Image:
    sheet = Image.open(IMAGES / f"{recipe}.png").convert("L")
    sheet.thumbnail(THUMBNAIL, Image.Resampling.LANCZOS)
    cell = Image.new("L", THUMBNAIL, "silver")
    cell.paste(sheet, ((THUMBNAIL[0] - sheet.width) // 2, 0))
    return cell


def main() -> None:
    for recipe in sys.argv[1:] or recipe_names():
        with tempfile.TemporaryDirectory() as name:
            zapiska.build(recipe, name, engine="typst")
            general = picture(Path(name, "drawings", "general-arrangement.pdf"))
            save(recipe, [general])
            if recipe == "bubble-fermenter":
                save("page-and-sheet", [picture(Path(name, "note.pdf"), "– капиллярная постоянная"), general])
    cells = [thumbnail(recipe) for recipe in recipe_names()]
    save("gallery", *(cells[start : start + COLUMNS] for start in range(0, len(cells), COLUMNS)))


if __name__ == "__main__":
    main()
