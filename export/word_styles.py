"""A style of the note as Word's paragraph styles, so that text which the student adds looks like the rest."""

from collections.abc import Iterator

from zapiska.export.word_markup import twips
from zapiska.note.style import Style

_TIMES = " ".join(f'w:{script}="Times New Roman"' for script in ("ascii", "hAnsi", "cs", "eastAsia"))
_NO_HYPHENS, _FLUSH = "<w:suppressAutoHyphens/>", '<w:ind w:firstLine="0"/>'


def spacing(lines: float, before: float = 0, after: float = 0) -> str:
    """Space before and after is in points."""
    return (
        f'<w:spacing w:before="{round(20 * before)}" w:after="{round(20 * after)}" w:line="{round(240 * lines)}" '
        'w:lineRule="auto"/>'
    )


def _style(name: str, paragraph: str, run: str = "", base: str = "Normal") -> str:
    identifier = "".join(word[0].upper() + word[1:] for word in name.split())
    inherits = f'<w:basedOn w:val="{base}"/><w:next w:val="Normal"/>' if base else ""
    return (
        f'<w:style w:type="paragraph" w:default="{int(not base)}" w:styleId="{identifier}"><w:name w:val="{name}"/>'
        f"{inherits}<w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{run}</w:rPr></w:style>"
    )


def _aligned(side: str) -> str:
    return f'<w:jc w:val="{side}"/>'


def style_definitions(style: Style) -> Iterator[str]:
    font = f'<w:rFonts {_TIMES}/><w:sz w:val="{round(2 * style.font_size)}"/><w:lang w:val="ru-RU"/>'
    small, lines = f'<w:sz w:val="{round(2 * style.small_size)}"/>', style.spacing
    yield f"<w:docDefaults><w:rPrDefault><w:rPr>{font}</w:rPr></w:rPrDefault></w:docDefaults>"
    yield _style(
        "Normal",
        f'<w:widowControl/>{spacing(lines)}<w:ind w:firstLine="{twips(style.indent)}"/>{_aligned("both")}',
        base="",
    )
    for level in (1, 2, 3):
        gaps = spacing(lines, 0, 12) if level == 1 else spacing(lines, 12, 6)
        breaks = "<w:keepNext/><w:keepLines/>" + "<w:pageBreakBefore/>" * (level == 1)
        yield _style(
            f"heading {level}",
            f'{breaks}{_NO_HYPHENS}{gaps}{_aligned("left")}<w:outlineLvl w:val="{level - 1}"/>',
            "<w:b/>",
        )
        leader = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(style.text_width)}"/></w:tabs>'
        yield _style(
            f"toc {level}",
            f'{leader}{_NO_HYPHENS}<w:ind w:left="{twips(5 * (level - 1))}" w:firstLine="0"/>{_aligned("left")}',
        )
    yield _style(
        "Front Heading",
        f"<w:keepNext/><w:pageBreakBefore/>{spacing(lines, 0, 12)}{_FLUSH}{_aligned('center')}",
        "<w:b/>",
    )
    yield _style("caption", f"<w:keepLines/>{_NO_HYPHENS}{spacing(1, 4, 12)}{_FLUSH}{_aligned('center')}")
    yield _style("Figure", f"<w:keepNext/>{_NO_HYPHENS}{spacing(1, 4, 0)}{_FLUSH}{_aligned('center')}", small)
    yield _style("Formula", f"{spacing(1, 3, 7)}{_FLUSH}{_aligned('center')}")
    yield _style("Table Text", f"{_NO_HYPHENS}{spacing(1, 1, 1)}{_FLUSH}{_aligned('left')}", small)
    for name in ("header", "footer"):
        yield _style(name, f"{spacing(1)}{_FLUSH}")
