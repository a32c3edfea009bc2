"""From items to the files of a sheet. The PDF is printed from the DXF itself, so the two cannot differ."""

import random
from dataclasses import dataclass
from typing import TYPE_CHECKING

from zapiska.drawings.frame import Sheet
from zapiska.drawings.lettering import text_width
from zapiska.drawings.shapes import Point, Shape
from zapiska.drawings.space import Bounds, extents

if TYPE_CHECKING:
    from ezdxf.document import Drawing


def _svg(document: "Drawing", bounds: Bounds, weight: float) -> str:
    from ezdxf.addons.drawing import Frontend, RenderContext, config, layout
    from ezdxf.math import BoundingBox2d

    from zapiska.drawings.svg import FastSvgBackend

    x0, y0, x1, y1 = bounds
    backend = FastSvgBackend()
    settings = config.Configuration(
        color_policy=config.ColorPolicy.BLACK, background_policy=config.BackgroundPolicy.OFF, lineweight_scaling=weight
    )
    state = random.getstate()
    random.seed(0)  # ezdxf shifts every hatch pattern by a random hair
    try:
        Frontend(RenderContext(document), backend, settings).draw_layout(document.modelspace())
    finally:
        random.setstate(state)
    page = layout.Page(x1 - x0, y1 - y0)
    return backend.get_string(
        page, settings=layout.Settings(fit_page=True), render_box=BoundingBox2d([(x0, y0), (x1, y1)])
    )


def to_pdf(documents: list["Drawing"], bounds: Bounds, weight: float = 1) -> bytes:
    """A page for each document. `weight` thins the lines."""
    import typst

    width, height = bounds[2] - bounds[0], bounds[3] - bounds[1]
    project = {f"{index}.svg": _svg(document, bounds, weight).encode() for index, document in enumerate(documents)}
    pages = "\n#pagebreak()\n".join(f'#image("{name}", width: 100%, height: 100%)' for name in project)
    source = f"#set document(date: none)\n#set page(width: {width}mm, height: {height}mm, margin: 0mm)\n{pages}"
    fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)
    pdf: bytes = typst.compile({"main.typ": source.encode(), **project}, font_paths=fonts, pdf_tags=False)  # type: ignore[call-overload]
    return pdf


def warm_up() -> None:
    """Load ezdxf and the font once, before workers are forked, rather than in each of them."""
    import zapiska.drawings.dxf
    import zapiska.drawings.svg  # noqa: F401

    text_width("".join(map(chr, (*range(0x20, 0x7F), *range(0x410, 0x450)))), 1)


def sheet_files(name: str, sheets: list[Sheet]) -> dict[str, bytes]:
    """NAME.dxf, NAME-2.dxf and so on, and all the sheets in NAME.pdf."""
    from zapiska.drawings.dxf import dxf_bytes, to_dxf

    bounds = (0, 0, *sheets[0].size)
    documents = [to_dxf(sheet.items, bounds, sheet.scale or 1) for sheet in sheets]
    names = [name, *(f"{name}-{number}" for number in range(2, len(sheets) + 1))]
    files = {f"{stem}.dxf": dxf_bytes(document) for stem, document in zip(names, documents, strict=True)}
    return files | {f"{name}.pdf": to_pdf(documents, bounds)}


def model_file(shape: Shape) -> bytes:
    """Geometry at full size, without frame or notes."""
    from zapiska.drawings.dxf import dxf_bytes, to_dxf

    x0, y0, x1, y1 = bounds = extents(shape)
    return dxf_bytes(to_dxf(shape, bounds, scale=max(1, round(max(x1 - x0, y1 - y0) / 1500))))


@dataclass(frozen=True)
class Sketch:
    """Items on paper, as a picture for the note."""

    items: Shape
    suffix: str = "pdf"

    @property
    def bounds(self) -> Bounds:
        x0, y0, x1, y1 = extents(self.items)
        return round(x0 - 1, 1), round(y0 - 1.5, 1), round(x1 + 1, 1), round(y1 + 1, 1)

    @property
    def size(self) -> Point:
        x0, y0, x1, y1 = self.bounds
        return x1 - x0, y1 - y0

    def render(self) -> bytes:
        from zapiska.drawings.dxf import to_dxf

        return to_pdf([to_dxf(self.items, self.bounds)], self.bounds, weight=0.45)
