"""The note as a Word document with native equations, styles and fields."""

import io
import tempfile
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from zapiska.export import omml
from zapiska.export.word_markup import JUSTIFICATION, field, field_mark, frame_shapes, inline, line, paragraph, twips
from zapiska.export.word_package import PAGE_OF
from zapiska.export.word_styles import spacing, style_definitions
from zapiska.note import document as d
from zapiska.note.measure import MM_PER_POINT
from zapiska.note.style import PAGE_HEIGHT, PAGE_WIDTH, TALLER_BLOCK

_PIXELS_PER_INCH = 220
_NUMBER_WIDTH = 15  # mm, of the cell for a formula's number and of its counterweight at the left
_KEEP = "<w:keepNext/>"


def as_raster(name: str, content: bytes) -> bytes:
    """Word cannot place a PDF."""
    if not name.endswith(".pdf"):
        return content
    import typst

    fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)
    with tempfile.TemporaryDirectory(prefix="zapiska-", ignore_cleanup_errors=True) as folder:
        Path(folder, "figure.pdf").write_bytes(content)
        Path(folder, "main.typ").write_bytes(b'#set page(width: auto, height: auto, margin: 0pt)\n#image("figure.pdf")')
        picture = typst.Compiler(Path(folder, "main.typ"), font_paths=fonts).compile(format="png", ppi=_PIXELS_PER_INCH)
    assert isinstance(picture, bytes)
    return picture


def _elements(xml: str) -> list[Any]:
    return list(
        parse_xml(f'<w:root {nsdecls("w", "m", "wp", "r")} xmlns:v="urn:schemas-microsoft-com:vml">{xml}</w:root>')
    )


def draft(note: d.Note, pictures: Mapping[str, bytes]) -> dict[str, bytes]:
    """The parts of the file, with its page numbers still to be put in by `word_package.finish`."""
    document: Any = docx.Document()
    document.styles.element[:] = _elements("".join(style_definitions(note.style)))
    settings = (
        '<w:autoHyphenation/><w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    )
    document.settings.element[:] = _elements(settings)
    about = document.core_properties
    about.title, about.author, about.comments, about.created = note.title[:250], "", "", datetime(2000, 1, 1)

    body = document.element.body
    body[:-1] = _elements("".join(_Body(note).blocks()))
    slots = [element for element in body.iter("{*}r") if not len(element)]
    for number, (figure, slot) in enumerate(zip(note.figures, slots, strict=True), 1):
        drawing = document.part.new_pic_inline(io.BytesIO(pictures[figure.file]), Mm(figure.width(note.style)), None)
        drawing.docPr.id = number
        slot.add_drawing(drawing)
    _set_pages(document, note)

    stream = io.BytesIO()
    document.save(stream)
    with zipfile.ZipFile(stream) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _set_pages(document: Any, note: d.Note) -> None:
    style = note.style
    for section in document.sections:
        section.page_width, section.page_height = Mm(PAGE_WIDTH), Mm(PAGE_HEIGHT)
        section.left_margin, section.right_margin = Mm(style.left), Mm(style.right)
        section.top_margin, section.bottom_margin = Mm(style.top), Mm(style.bottom)
        section.header_distance, section.footer_distance = Mm(style.top / 2 - 2), Mm(style.bottom / 2 - 2)
    last = document.sections[-1]
    last.different_first_page_header_footer = True

    def fill(part: Any, content: str, properties: str = "") -> None:
        part.is_linked_to_previous = False
        part._element[:] = _elements(paragraph("Header", content, properties))

    if note.frames is None:
        edge, side = style.page_number.split("-")
        fill(last.header if edge == "top" else last.footer, inline(d.PageNumber()), f'<w:jc w:val="{side}"/>')
        return
    for header, frame in (
        (document.sections[0].header, note.frames.front),
        (last.first_page_header, note.frames.contents),
        (last.header, note.frames.body),
    ):
        fill(header, "".join(frame_shapes(frame)))
    fill(last.first_page_footer, "", _exactly(style.bottom / 2 + 2 + TALLER_BLOCK))


def _exactly(height: float) -> str:
    return f'<w:spacing w:line="{max(20, twips(height))}" w:lineRule="exact"/>'


def _table(widths: Sequence[float], rows: Sequence[str], ruled: bool = False, padding: float = d.CELL_PADDING) -> str:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "<w:tblBorders>" + "".join(f'<w:{side} w:val="single" w:sz="4"/>' for side in sides) + "</w:tblBorders>"
    margins = "".join(f'<w:{side} w:w="{twips(padding)}" w:type="dxa"/>' for side in ("left", "right"))
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    properties = (
        f'<w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>{borders * ruled}<w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar>"
    )
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"


def _row(widths: Sequence[float], cells: Sequence[str], header: bool = False) -> str:
    boxes = (
        f'<w:tc><w:tcPr><w:tcW w:w="{twips(w)}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>{cell}</w:tc>'
        for w, cell in zip(widths, cells, strict=True)
    )
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * header}</w:trPr>{''.join(boxes)}</w:tr>"


class _Body:
    def __init__(self, note: d.Note) -> None:
        self.note, self.style = note, note.style
        self.listed = 0

    def blocks(self) -> Iterator[str]:
        for block, following in zip(self.note.blocks, [*self.note.blocks[1:], None], strict=True):
            if self.note.frames and isinstance(following, d.Contents):  # the frames change here
                yield paragraph("Normal", "", f"{_exactly(0)}<w:sectPr/>")
            yield self.block(block)
        yield paragraph("Normal", "", _exactly(0))

    def block(self, block: d.Block) -> str:
        match block:
            case d.Heading():
                return self.heading(block)
            case d.Paragraph():
                return self.paragraph(block)
            case d.Equation():
                return self.equation(block)
            case d.Table():
                return self.table(block)
            case d.Figure():
                legend = paragraph("Figure", line(block.legend)) if block.legend else ""
                return paragraph("Figure", "<w:r/>") + legend + paragraph("Caption", line(block.title))
            case d.Space(height):
                return paragraph("Normal", "", _exactly(height))
            case d.PageBreak():
                return paragraph("Normal", "", f"<w:pageBreakBefore/>{_exactly(0)}")
            case d.Contents():
                return self.contents()

    def heading(self, heading: d.Heading) -> str:
        if not heading.listed:
            return paragraph("FrontHeading", line(heading.title))
        text = (
            f"{line([d.Text(heading.label + ' ')])}<w:r><w:br/></w:r>{line(heading.title)}"
            if heading.appendix
            else line(heading.entry)
        )
        marked = (
            f'<w:bookmarkStart w:id="{self.listed}" w:name="_Toc{self.listed:06}"/>{text}<w:bookmarkEnd '
            f'w:id="{self.listed}"/>'
        )
        self.listed += 1
        centred = '<w:ind w:firstLine="0"/><w:jc w:val="center"/>' * (heading.appendix or not heading.number)
        return paragraph(f"Heading{heading.level}", marked, centred)

    def contents(self) -> str:
        entries, last = [], len(self.note.listed) - 1
        for index, heading in enumerate(self.note.listed):
            page = field(f"PAGEREF _Toc{index:06} \\h", PAGE_OF.format(index))
            link = (
                f'<w:hyperlink w:anchor="_Toc{index:06}">{line(heading.entry)}<w:r><w:tab/></w:r>{page}</w:hyperlink>'
            )
            opening = field_mark("begin", 'TOC \\o "1-3" \\h \\z') * (index == 0)
            entries.append(paragraph(f"Toc{heading.level}", opening + link + field_mark("end") * (index == last)))
        return "".join(entries)

    def paragraph(self, block: d.Paragraph) -> str:
        properties = (
            _KEEP * block.keep_with_next
            + "<w:suppressAutoHyphens/>" * (block.align != "justify")
            + spacing(1) * block.single_spaced
        )
        if block.first is not None or block.left:
            first = self.style.indent if block.first is None else block.first
            properties += (
                f'<w:ind w:left="{twips(block.left)}" '
                f'w:{"hanging" if first < 0 else "firstLine"}="{twips(abs(first))}"/>'
            )
        if block.align != "justify":
            properties += f'<w:jc w:val="{JUSTIFICATION[block.align]}"/>'
        return paragraph("Normal", line(block.content, block.size), properties)

    def equation(self, block: d.Equation) -> str:
        """A numbered one stands in a table without rules: beside any text, Word would shrink it to inline size."""
        keeps = [_KEEP] * (len(block.lines) - 1) + [_KEEP * block.keep_with_next]
        lines = [
            paragraph("Formula", f"<m:oMathPara>{omml.equation(node)}</m:oMathPara>", keep)
            for node, keep in zip(block.lines, keeps, strict=True)
        ]
        if not block.number:
            return "".join(lines)
        widths = (_NUMBER_WIDTH, self.style.text_width - 2 * _NUMBER_WIDTH, _NUMBER_WIDTH)
        number = paragraph("Formula", line([d.Text(f"({block.number})")]), f'{keeps[-1]}<w:jc w:val="right"/>')
        return _table(widths, [_row(widths, [paragraph("Formula", "", keeps[-1]), "".join(lines), number])], padding=0)

    def table(self, table: d.Table) -> str:
        size = None if table.size == self.style.small_size else table.size
        whole = table.least_height > (len(table.rows) + 2) * table.size * MM_PER_POINT * 1.15

        def row(cells: Sequence[d.Line], aligns: Sequence[d.Align], keep: bool, header: bool = False) -> str:
            loose = "" if table.ruled else spacing(1, 7, 7)
            texts = [
                paragraph("TableText", line(cell, size), f'{_KEEP * keep}{loose}<w:jc w:val="{JUSTIFICATION[align]}"/>')
                for cell, align in zip(cells, aligns, strict=True)
            ]
            return _row(table.widths, texts, header)

        rows = [
            row(cells, table.aligns, keep=(whole or index < 2) and index < len(table.rows) - 1)
            for index, cells in enumerate(table.rows)
        ]
        if not table.ruled:
            return _table(table.widths, rows)
        header = row(table.header, ["center"] * len(table.header), keep=True, header=True)
        caption = paragraph("Caption", line(table.title), f'{_KEEP}{spacing(1, 6, 4)}<w:jc w:val="left"/>')
        return caption + _table(table.widths, [header, *rows], ruled=True) + paragraph("Normal", "", _exactly(4))
