"""The fonts that a note is set in, each list in order of preference. The last of each is always to hand."""

from importlib.util import find_spec
from pathlib import Path

TEXT_FONTS = ("Times New Roman", "Liberation Serif", "STIXGeneral")
MATH_FONTS = ("TeX Gyre Termes Math", "Cambria Math", "New Computer Modern Math")


def bundled_fonts() -> Path:
    """The folder of matplotlib's fonts, STIX and DejaVu among them, found without the cost of importing it."""
    spec = find_spec("matplotlib")
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"
