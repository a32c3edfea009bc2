"""`make gallery`: the pictures in docs/images, made from the recipes' examples."""

import tempfile
from pathlib import Path

import pdfplumber
from PIL import Image

import zapiska

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
HEIGHT = 1300  # pixels


def picture(path: Path, words: str = "") -> Image.Image:
    """The first page that has these words."""
    with pdfplumber.open(path) as pdf:
        page = next(page for page in pdf.pages if not words or words in page.extract_text())
        return page.to_image(height=HEIGHT, antialias=True).original.convert("L")


def save(name: str, *pictures: Image.Image) -> None:
    row = Image.new("L", (sum(each.width + 8 for each in pictures) + 8, HEIGHT + 16), "silver")
    x = 8
    for each in pictures:
        row.paste(each, (x, 8))
        x += each.width + 8
    row.quantize(16).save(IMAGES / f"{name}.png", optimize=True)


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    for recipe in ("bubble-fermenter", "jet-fermenter"):
        with tempfile.TemporaryDirectory() as name:
            zapiska.build(recipe, name)
            general, assembly = (
                picture(Path(name, "drawings", f"{sheet}.pdf")) for sheet in ("general-arrangement", "assembly")
            )
            save(recipe, general, assembly)
            if recipe == "bubble-fermenter":
                save("page-and-sheet", picture(Path(name, "note.pdf"), "– капиллярная постоянная"), general)


if __name__ == "__main__":
    main()
