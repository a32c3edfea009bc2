"""Formulas as Word's own, editable equations (Office Math Markup)."""

from xml.sax.saxutils import escape, quoteattr

from zapiska.note import mathtree as m

_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def equation(node: m.Node) -> str:
    items = m.items_of(node)  # a sign at either end of a line needs an operand, or LibreOffice shows an error mark
    ends = [m.Atom("\u200b")] * isinstance(items[0], m.Sign), [m.Atom("\u200b")] * isinstance(items[-1], m.Sign)
    return f"<m:oMath>{_omml(m.row(*ends[0], node, *ends[1]))}</m:oMath>"


def _tag(name: str, node: m.Node | None) -> str:
    return f"<m:{name}>{_omml(node) if node else ''}</m:{name}>"


def _run(text: str, properties: str) -> str:
    return f'<m:r>{properties}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _omml(node: m.Node) -> str:
    match node:
        case m.Atom(text, italic):
            return _run(text, _MATH_FONT) if italic else _run(text or "\u200b", "<m:rPr><m:nor/></m:rPr>")
        case m.Sign(text):
            return _run(text.replace("·", "⋅"), _MATH_FONT)
        case m.Row(items):
            return "".join(map(_omml, items))
        case m.Fraction(above, below):
            centred = _run("\u200b", "")  # LibreOffice pushes to the left whatever starts with plain text
            return f"<m:f><m:num>{centred}{_omml(above)}</m:num><m:den>{centred}{_omml(below)}</m:den></m:f>"
        case m.Root(body, index):
            hidden = "" if index else '<m:radPr><m:degHide m:val="1"/></m:radPr>'
            return f"<m:rad>{hidden}{_tag('deg', index)}{_tag('e', body)}</m:rad>"
        case m.Script(base, sub, sup):
            name = "s" + "Sub" * bool(sub) + "Sup" * bool(sup)
            scripts = "".join(_tag(place, part) for place, part in (("sub", sub), ("sup", sup)) if part)
            return f"<m:{name}>{_tag('e', base)}{scripts}</m:{name}>"
        case m.Fenced(body, left, right):
            return (
                f"<m:d><m:dPr><m:begChr m:val={quoteattr(left)}/><m:endChr m:val={quoteattr(right)}/>"
                f"</m:dPr>{_tag('e', body)}</m:d>"
            )
