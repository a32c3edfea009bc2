"""Items as a DXF for real CAD: R2010, millimetres, model space only, and the same bytes for the same items."""

import io
import re
from collections.abc import Iterable

import ezdxf
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf import const

from zapiska.drawings import dimensioning, lettering
from zapiska.drawings.shapes import Area, Circle, Dimension, Item, Kind, Label, Point, Repeat, Stroke, polar
from zapiska.drawings.space import Bounds

_MAIN_WEIGHT, _THIN_WEIGHT = 60, 25  # hundredths of a millimetre
_LAYERS = {  # colour, line type, weight
    "THIN": (7, "Continuous", _THIN_WEIGHT),
    "AXES": (1, "CENTER", _THIN_WEIGHT),
    "HIDDEN": (8, "DASHED", 30),
    "CUT_PLANES": (7, "Continuous", 90),
    "HATCHING": (8, "Continuous", _THIN_WEIGHT),
    "DIMENSIONS": (5, "Continuous", _THIN_WEIGHT),
    "DETAIL_DIMENSIONS": (5, "Continuous", _THIN_WEIGHT),
    "DETAIL_DIMENSIONS_LIVE": (5, "Continuous", _THIN_WEIGHT),
    dimensioning.BREAK_LAYER: (5, "Continuous", _THIN_WEIGHT),
    "TEXT": (7, "Continuous", _THIN_WEIGHT),
}
_KIND_LAYERS = {"thin": "THIN", "axis": "AXES", "hidden": "HIDDEN", "heavy": "CUT_PLANES"}
_ALIGNS = {"left": TextEntityAlignment.LEFT, "center": TextEntityAlignment.CENTER, "right": TextEntityAlignment.RIGHT}
_ATTACHMENTS = {"left": const.MTEXT_MIDDLE_LEFT, "center": const.MTEXT_MIDDLE_CENTER, "right": const.MTEXT_MIDDLE_RIGHT}
_PATTERNS = {"/": ("ANSI31", 0), "\\": ("ANSI31", 90), "nonmetal": ("ANSI37", 0), "concrete": ("DASH", 45)}
_CONTROL_CODES = re.compile(r"%%|[\\^]")


def to_dxf(items: Iterable[Item], bounds: Bounds, sheet_scale: float = 1, scale: float = 1) -> Drawing:
    """`sheet_scale` is that of the main view. `scale` enlarges dashes and hatching, for a model at full size."""
    ezdxf.options.write_fixed_meta_data_for_testing = True
    document = ezdxf.new("R2010", units=ezdxf.units.MM)
    document.linetypes.add("CENTER", [16.0, 12.0, -1.5, 1.0, -1.5], description="____ . ____")
    document.linetypes.add("DASHED", [5.5, 4.0, -1.5], description="__ __ __")
    for name, (colour, linetype, weight) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=linetype, lineweight=weight)
    document.layers.get("DETAIL_DIMENSIONS_LIVE").freeze()
    for font in lettering.fonts():
        document.styles.add(font.style, font=font.file).dxf.width = font.squeeze
    x0, y0, x1, y1 = bounds
    settings = {"$LWDISPLAY": 1, "$MEASUREMENT": 1, "$LTSCALE": scale, "$TEXTSTYLE": lettering.fonts()[0].style}
    for key, value in (
        settings | {f"${name.upper()}": value for name, value in _dimension_style(sheet_scale).items()}
    ).items():
        document.header[key] = value
    space = document.modelspace()
    space.dxf.extmin, space.dxf.extmax, space.dxf.limmin, space.dxf.limmax = (
        (x0, y0, 0),
        (x1, y1, 0),
        (x0, y0),
        (x1, y1),
    )
    document.set_modelspace_vport(1.05 * (y1 - y0), ((x0 + x1) / 2, (y0 + y1) / 2))
    _Writer(document, sheet_scale, scale).write(space, items)
    return document


def dxf_bytes(document: Drawing) -> bytes:
    document.classes.add_required_classes(document.dxfversion)
    for key in sorted(document.classes.classes):  # their order follows the hash seed
        document.classes.classes[key] = document.classes.classes.pop(key)
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


_DIMENSION_STYLE = {
    "dimtxt": dimensioning.TEXT_HEIGHT,
    "dimasz": dimensioning.ARROW,
    "dimexe": dimensioning.OVERSHOOT,
    "dimgap": dimensioning.TEXT_GAP,
    "dimexo": 0,
    "dimtad": 1,
    "dimtih": 0,
    "dimtoh": 0,
    "dimtofl": 1,
    "dimadec": 1,
    "dimzin": 8,
    "dimazin": 2,
    "dimdsep": ord(","),
    "dimtsz": 0,
    "dimscale": 1,
}


def _dimension_style(scale: float) -> dict[str, object]:
    return _DIMENSION_STYLE | {
        "dimlfac": scale,
        "dimdec": dimensioning.decimals(scale),
        "dimtxsty": lettering.fonts()[0].style,
    }


def _rounded(point: Point) -> Point:
    return round(point[0], 4) + 0.0, round(point[1], 4) + 0.0


class _Writer:
    def __init__(self, document: Drawing, sheet_scale: float, scale: float) -> None:
        self.document, self.sheet_scale, self.scale = document, sheet_scale, scale

    def write(self, target: BaseLayout, items: Iterable[Item], part: str = "PARTS", layer: str = "") -> None:
        """`part` is the layer for main lines that name none; `layer` overrides every item's."""
        for item in items:
            match item:
                case Stroke():
                    closed = len(item.points) > 3 and item.points[0] == item.points[-1]
                    points = [*map(_rounded, item.points[: -1 if closed else None])]
                    attributes = {"layer": layer or self._layer(item.kind, item.layer or part)}
                    if len(points) == 2:
                        target.add_line(points[0], points[1], attributes)
                    else:
                        target.add_lwpolyline(points, close=closed, dxfattribs=attributes)
                case Circle():
                    target.add_circle(
                        _rounded(item.centre), item.radius, {"layer": self._layer(item.kind, item.layer or part)}
                    )
                case Area():
                    self._area(target, item, layer)
                case Label():
                    self._label(target, item)
                case Repeat():
                    self._repeat(target, item, item.layer or part)
                case Dimension():
                    self._dimension(target, item)

    def _layer(self, kind: Kind, part: str) -> str:
        name = _KIND_LAYERS.get(kind, part)
        if name not in self.document.layers:
            self.document.layers.add(name, lineweight=_MAIN_WEIGHT)
        return name

    def _area(self, target: BaseLayout, area: Area, layer: str) -> None:
        if area.fill == "solid" and len(area.rings[0]) == 3:
            target.add_solid([*map(_rounded, area.rings[0])], {"layer": layer or "THIN"})
            return
        hatch = target.add_hatch(const.BYLAYER, {"layer": "THIN" if area.fill == "solid" else "HATCHING"})
        if area.fill != "solid":
            name, angle = _PATTERNS[area.fill]
            hatch.set_pattern_fill(name, const.BYLAYER, angle, 0.6 * self.scale)
        for index, ring in enumerate(area.rings):
            points = [*map(_rounded, ring)]
            flags = const.BOUNDARY_PATH_OUTERMOST if index else const.BOUNDARY_PATH_EXTERNAL
            hatch.paths.add_polyline_path(points[:-1] if points[0] == points[-1] else points, flags=flags)

    def _label(self, target: BaseLayout, label: Label, layer: str = "TEXT", multiline: bool = False) -> None:
        text, font = lettering.clean(label.text), lettering.font_for(label.text)
        width = round(font.squeeze * label.squeeze, 3)
        attributes = {"layer": layer, "style": font.style, "rotation": round(label.angle % 360, 4)}
        if not multiline and not _CONTROL_CODES.search(text):
            entity = target.add_text(text, height=label.height, dxfattribs=attributes | {"width": width})
            entity.set_placement(_rounded(label.at), align=_ALIGNS[label.align])
            return
        # TEXT has no way to escape %%c that every reader knows; MTEXT has.
        escaped = re.sub(r"%(?=%)|\\\\", r"\g<0>{}", re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ "))
        block = target.add_mtext(
            escaped if width == 1 else f"\\W{width};{escaped}", attributes | {"char_height": label.height}
        )
        block.set_location(_middle(label), attachment_point=_ATTACHMENTS[label.align])

    def _repeat(self, target: BaseLayout, repeat: Repeat, part: str) -> None:
        name, copy = repeat.name, 1
        while name in self.document.blocks:
            copy += 1
            name = f"{repeat.name}_{copy}"
        self.write(self.document.blocks.new(name), repeat.items, part)
        for x, y, angle in repeat.places:
            target.add_blockref(
                name, _rounded((x, y)), {"layer": self._layer("main", part), "rotation": round(angle % 360, 4)}
            )

    def _dimension(self, target: BaseLayout, dimension: Dimension) -> None:
        """The entity that CAD measures with, and our own picture of it for programs that do not redraw it."""
        style = f"ESKD_{dimension.scale:g}".replace(".", "_")
        if style not in self.document.dimstyles:
            self.document.dimstyles.new(style, _dimension_style(dimension.scale))
        # LibreCAD redraws every dimension with the drawing's one $DIMLFAC, and so would show false numbers on a view
        # at another scale. There the live dimension goes on a frozen layer, and a copy of its picture is shown.
        # A dimension across a break has its true number typed in, so every program shows it alike.
        broken = dimension.layer == dimensioning.BREAK_LAYER
        rescaled = dimension.angle is not None and dimension.scale != self.sheet_scale and not broken
        attributes = {"layer": dimension.layer if broken else "DETAIL_DIMENSIONS_LIVE" if rescaled else "DIMENSIONS"}
        if dimension.angle is None:
            vertex, start, end, base = dimension.points
            entity = target.add_angular_dim_3p(
                base, vertex, start, end, dimstyle=style, dxfattribs=attributes
            ).dimension
        else:
            start, end, base = dimension.points
            entity = target.add_linear_dim(
                base, start, end, text=dimension.template, angle=dimension.angle, dimstyle=style, dxfattribs=attributes
            ).dimension
        pictures = {attributes["layer"]: self.document.blocks.new_anonymous_block("D")}
        entity.dxf.geometry = pictures[attributes["layer"]].name
        if rescaled:
            pictures["DETAIL_DIMENSIONS"] = copy = self.document.blocks.new(f"DIMENSION_{entity.dxf.handle}")
            target.add_blockref(copy.name, (0, 0), {"layer": "DETAIL_DIMENSIONS"})
        for layer, picture in pictures.items():
            self.write(picture, dimension.lines, layer=layer)
            self._label(picture, dimension.label, layer, multiline=layer != "DETAIL_DIMENSIONS")
        entity.dxf.text_midpoint = _middle(dimension.label)
        entity.dxf.dimtype |= const.DIM_USER_LOCATION_OVERRIDE


def _middle(label: Label) -> Point:
    return _rounded(polar(label.height / 2, label.angle + 90, label.at))
