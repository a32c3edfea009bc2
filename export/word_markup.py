"""Lines, fields and page frames as WordprocessingML."""

from collections.abc import Iterator
from xml.sax.saxutils import escape

from zapiska.export import omml
from zapiska.export.word_package import PAGE_COUNT
from zapiska.note import document as d
from zapiska.note.measure import MM_PER_POINT
from zapiska.note.style import PAGE_HEIGHT

_ON_PAGE = "position:absolute;z-index:-1;mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
JUSTIFICATION = {"justify": "both", "left": "left", "center": "center", "right": "right"}


def twips(millimetres: float) -> int:
    return round(millimetres / MM_PER_POINT * 20)


def _size(points: float | None) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/>' if points else ""


def field_mark(kind: str, instruction: str = "") -> str:
    code = (
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>{field_mark("separate")}'
        if instruction
        else ""
    )
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>{code}'


def field(instruction: str, shown: str, size: float | None = None) -> str:
    runs = field_mark("begin", instruction) + f"<w:r><w:t>{shown}</w:t></w:r>" + field_mark("end")
    return runs.replace("<w:r>", f"<w:r><w:rPr>{_size(size)}</w:rPr>")


def inline(item: d.Inline, size: float | None = None) -> str:
    match item:
        case d.Math(node):
            return omml.equation(node)
        case d.PageCount():
            return field("NUMPAGES", PAGE_COUNT, size)
        case d.PageNumber():
            return field("PAGE", "1", size)
    text = escape(item.text.replace("\t", " ")).replace("\u00ad", '</w:t><w:softHyphen/><w:t xml:space="preserve">')
    return (
        f"<w:r><w:rPr>{'<w:b/>' * item.bold}{'<w:i/>' * item.italic}{_size(size)}</w:rPr><w:t "
        f'xml:space="preserve">{text}</w:t></w:r>'
    )


def line(items: d.Line, size: float | None = None) -> str:
    return "".join(inline(item, size) for item in items)


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def frame_shapes(frame: d.Frame) -> Iterator[str]:
    """Lines and text boxes anchored to the page, to go in a header."""
    for item in frame:
        if isinstance(item, d.Rule):
            corners = (min(item.x0, item.x1), max(item.y0, item.y1)), (max(item.x0, item.x1), min(item.y0, item.y1))
            start, end = (f"{x / MM_PER_POINT:.2f}pt,{(PAGE_HEIGHT - y) / MM_PER_POINT:.2f}pt" for x, y in corners)
            shape = (
                f'<v:line style="{_ON_PAGE}" from="{start}" to="{end}" '
                f'strokeweight="{item.weight / MM_PER_POINT:.2f}pt"/>'
            )
        else:
            width = min(item.x - 1, 209 - item.x) * 2 if item.align == "center" else 209 - item.x
            left, top = (
                item.x - width / 2 * (item.align == "center"),
                PAGE_HEIGHT - item.y - 0.9 * item.size * MM_PER_POINT,
            )
            box = ";".join(
                f"{name}:{value / MM_PER_POINT:.2f}pt"
                for name, value in (("margin-left", left), ("margin-top", top), ("width", width), ("height", 8))
            )
            text = paragraph(
                "TableText",
                inline(item.content, item.size),
                f'<w:spacing w:before="0" w:after="0"/><w:jc w:val="{item.align}"/>',
            )
            shape = (
                f'<v:rect style="{_ON_PAGE};{box}" filled="f" stroked="f"><v:textbox inset="0,0,0,0">'
                f"<w:txbxContent>{text}</w:txbxContent></v:textbox></v:rect>"
            )
        yield f"<w:r><w:pict>{shape}</w:pict></w:r>"
