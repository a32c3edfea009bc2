"""The note as a pylatex document."""

from importlib.resources import files

from pylatex import Command, Document, LongTable, NoEscape, Package, Tabular

from zapiska.latex import markup
from zapiska.note import document as d
from zapiska.note.style import PAGE_HEIGHT, TALLER_BLOCK, Style

STYLE_FILE = "zapiska.sty"


def latex_sources(note: d.Note) -> dict[str, bytes]:
    """note.tex and its style file. The figures belong beside them, each at its `file`."""
    style = note.style
    document = Document(
        documentclass="article", fontenc=None, inputenc=None, lmodern=False, textcomp=False, page_numbers=None
    )
    margins = [f"{side}={getattr(style, side):g}mm" for side in ("left", "right", "top", "bottom")]
    document.packages.clear()
    document.packages.append(Package("geometry", options=["a4paper", *margins]))
    settings = {
        "notesize": f"{style.font_size:g}",
        "notespacing": f"{style.spacing:g}",
        "noteindent": f"{style.indent:g}mm",
    }
    document.preamble += [NoEscape(f"\\newcommand\\{name}{{{value}}}") for name, value in settings.items()]
    document.preamble += [Package("zapiska"), NoEscape(_decoration(note))]
    document.content_separator = "\n"
    for block in note.blocks:
        document.append(NoEscape(_block(block, style) + "\n"))
    text = "% !TeX program = xelatex\n" + document.dumps() + "\n"
    return {"note.tex": text.encode(), STYLE_FILE: (files(__package__) / STYLE_FILE).read_bytes()}


def _command(name: str, *arguments: str) -> str:
    return str(Command(name, [NoEscape(argument) for argument in arguments]).dumps())


def _decoration(note: d.Note) -> str:
    if note.frames is None:
        return _command("onpages", _page_number(note.style))
    frames = ("%\n".join(map(_framing, frame)) for frame in (note.frames.front, note.frames.contents, note.frames.body))
    return _command("framed", *frames, f"{TALLER_BLOCK}mm")


def _framing(item: d.Rule | d.Inscription) -> str:
    if isinstance(item, d.Rule):
        x, y = min(item.x0, item.x1) - item.weight / 2, min(item.y0, item.y1) - item.weight / 2
        sides = (f"{abs(side) + item.weight:g}mm" for side in (item.x1 - item.x0, item.y1 - item.y0))
        return f"\\put({x:g},{y:g}){{{_command('rule', *sides)}}}"
    text = f"\\typesize{{{item.size:g}}}{{1}}{markup.inline(item.content)}"
    return f"\\put({item.x:g},{item.y:g}){{\\makebox[0pt][{item.align[0]}]{{{text}}}}}"


def _page_number(style: Style) -> str:
    edge, side = style.page_number.split("-")
    x, anchor = (style.left + style.text_width / 2, "") if side == "center" else (style.left + style.text_width, "[r]")
    y = style.bottom / 2 + 1 if edge == "bottom" else PAGE_HEIGHT - style.top / 2 - 1
    return f"\\ifnum\\value{{page}}>1 \\put({x:g},{y:g}){{\\makebox(0,0){anchor}{{\\thepage}}}}\\fi"


def _block(block: d.Block, style: Style) -> str:
    match block:
        case d.Heading():
            return _heading(block)
        case d.Paragraph():
            return _paragraph(block, style)
        case d.Equation(lines, number, keep):
            tags = [""] * (len(lines) - 1) + [f"({number})" if number else ""]
            formulas = (_command("formula", markup.math(line), tag) for line, tag in zip(lines, tags, strict=True))
            return "\\formulagap" + "\\nobreak\n".join(formulas) + "\\nobreak" * keep + "\\formulagap"
        case d.Table():
            return _table(block, style)
        case d.Figure():
            legend = (
                f"{{\\typesize{{{style.small_size:g}}}{{1}}{markup.line(block.legend)}\\par}}\\vskip 4bp "
                if block.legend
                else ""
            )
            return _command("notefigure", block.file, f"{block.width(style):g}mm", legend, markup.line(block.title))
        case d.Space(height, stretching):
            return f"\\vskip 0pt plus {height:g}fill\\relax" if stretching else f"\\vskip {height:g}mm\\relax"
        case d.PageBreak():
            return "\\clearpage\\hbox{}\\kern-\\baselineskip"
        case d.Contents():
            return "\\contents"


def _heading(heading: d.Heading) -> str:
    entry = markup.line(heading.entry)
    if heading.appendix:
        text = _command("structural", f"{heading.label}\\break {markup.line(heading.title)}")
    else:
        text = _command(
            "subheading" if heading.level > 1 else "chapterheading" if heading.number else "structural", entry
        )
    return text + (
        _command("listed", str(heading.level), f"\\unexpanded{{\\unexpanded{{{entry}}}}}") if heading.listed else ""
    )


def _paragraph(paragraph: d.Paragraph, style: Style) -> str:
    text = markup.line(paragraph.content)
    if (paragraph.align, paragraph.first, paragraph.left) != ("justify", None, 0):
        first = style.indent if paragraph.first is None else paragraph.first
        text = _command("para", paragraph.align, f"{paragraph.left:g}mm", f"{first:g}mm", text)
    if paragraph.size or paragraph.single_spaced:
        spacing = 1 if paragraph.single_spaced else style.spacing
        text = f"{{\\typesize{{{paragraph.size or style.font_size:g}}}{{{spacing:g}}}{text}\\par}}"
    return text + "\\par\\nobreak" * paragraph.keep_with_next


def _table(table: d.Table, style: Style) -> str:
    columns = [
        f"{align[0].upper().replace('J', 'L')}{{{width:g}mm}}"
        for align, width in zip(table.aligns, table.widths, strict=True)
    ]
    count, size = len(columns), f"\\typesize{{{table.size:g}}}{{1}}"
    if not table.ruled:
        bare = Tabular("".join(columns), width=count)
        for row in table.rows:
            bare.append(NoEscape(" & ".join(map(markup.line, row)) + "\\\\[5mm]"))
        return f"{{{size}\\noindent{bare.dumps()}\\par}}"

    long = LongTable("|" + "|".join(columns) + "|", width=count)
    header = " & ".join(f"\\centering\\arraybackslash {markup.line(cell)}" for cell in table.header)
    for caption, end in (
        (markup.line(table.title), "endfirsthead"),
        (f"Продолжение таблицы {table.number}", "endhead"),
    ):
        long.append(
            NoEscape(f"{_command('tablecaption', str(count), caption)}\\\\ \\hline\n{header}\\\\ \\hline\\{end}")
        )
    for row in table.rows:
        long.append(NoEscape(" & ".join(map(markup.line, row)) + "\\\\ \\hline"))
    return f"\\Needspace{{{table.least_height:.0f}mm}}{{{size}\n{long.dumps()}}}"
