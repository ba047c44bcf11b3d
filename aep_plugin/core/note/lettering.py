"""Tells how much room text takes. Whatever font a renderer finds, it keeps within this room."""

import unicodedata
from functools import lru_cache

from ..i18n import N_, tr

TEXT_MM = 2.5  # This font size gives capitals of 1.8 mm.
LINE_MM = 3.0
CAPITAL_SHARE = 0.72

# These are upper bounds on the widths of a sans-serif font such as Arial, as shares of its size.
_WIDTHS = {
    **dict.fromkeys("ijl.,:;!|'’ ftI/", 0.30),
    **dict.fromkeys("r()[]-·²³", 0.36),
    **dict.fromkeys("0123456789abcdeghknopqsuvxyzéèêàâçôûL_", 0.58),
    **dict.fromkeys("ABCDEFGHJKNOPQRSTUVXYZØÉw=+<>", 0.78),
}
_BOLD = 1.1
_MATERIALS = (N_("concrete"), N_("ductile iron"), N_("steel"))


@lru_cache(maxsize=4096)
def text_width(text: str, size: float = TEXT_MM, bold: bool = False) -> float:
    return size * (_BOLD if bold else 1) * sum(_WIDTHS.get(letter, 1.0) for letter in text)


def single_line(text: str) -> str:
    r"""Line breaks and other control characters become spaces.

    >>> single_line("Main\r\nStreet")
    'Main Street'
    """
    if not text.isprintable():
        text = "".join(" " if unicodedata.category(c) in ("Cc", "Cs") else c for c in text)
    return " ".join(text.split())


def shorten(text: str, room: float, size: float = TEXT_MM, bold: bool = False) -> str:
    """Cuts the middle out of a text until it fits, since names often differ only at their end.

    >>> shorten("Collector of the old town 12", 20)
    'Collect…own 12'
    """
    text = short = single_line(text)
    keep = min(len(text) // 2, int(room / size * 2))
    while keep > 0 and text_width(short, size, bold) > room:
        short = f"{text[:keep]}…{text[len(text) - keep + 1 :]}"
        keep -= 1
    return short


def material_name(material: str) -> str:
    """Translates the materials of the built-in catalogues, and leaves any other as typed."""
    return tr(material) if material in _MATERIALS else material
