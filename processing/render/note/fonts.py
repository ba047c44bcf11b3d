"""The note's type and colours, and how much room a text takes. Sizes in points, room in mm."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from qgis.PyQt.QtGui import QFont, QFontInfo, QFontMetricsF

from ....aep_plugin.core.note.palette import GREY, INK, RED

NAVY = "#123f6b"
TINT = "#f0f4f8"
RULE = "#b8c4d0"
MM_PER_PT = 25.4 / 72
# Qt sizes fonts in whole dots.
DOTS_PER_PT = 10
DOTS_PER_MM = DOTS_PER_PT / MM_PER_PT

_BREAK = re.compile(r"(?<!«) (?![:;?»%])(?!(?<=\d )(?:[km]?m[²³]?|L/s|kW|ha|s)\b)")
_FAMILIES = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans Condensed", "sans-serif"]


@dataclass(frozen=True)
class Type:
    size: float
    bold: bool = False
    colour: str = INK

    @property
    def line_mm(self) -> float:
        return 1.35 * self.size * MM_PER_PT

    def font(self) -> QFont:
        font = QFont(_FAMILIES[0])
        font.setFamilies(_FAMILIES)
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        font.setPixelSize(round(self.size * DOTS_PER_PT))
        font.setBold(self.bold)
        return font

    def family(self) -> str:
        """The font that this computer has."""
        return QFontInfo(self.font()).family()

    @cached_property
    def _metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font())

    def width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text) / DOTS_PER_MM

    def wrap(self, text: str, room: float) -> list[str]:
        """Lines that fit. A word is broken only if it is longer than a line."""
        if len(text) < 200 and self.width(text) <= room:
            return [text]
        lines = [""]
        for word in words(text):
            joined = f"{lines[-1]} {word}".lstrip(" ")
            if self.width(joined) <= room:
                lines[-1] = joined
                continue
            lines += [""] if lines[-1] else []
            for letter in word:
                lines += [""] if lines[-1] and self.width(lines[-1] + letter) > room else []
                lines[-1] += letter
        return lines


def words(text: str) -> list[str]:
    """What a line break may part: not a figure from its unit, nor French marks from their word.

    >>> words("de « a » : 120 m³ max")
    ['de', '« a » :', '120 m³', 'max']
    """
    return _BREAK.split(text)


TITLE = Type(26, True, NAVY)
SUBTITLE = Type(15, colour=GREY)
HEADINGS = {1: Type(16, True, NAVY), 2: Type(11.5, True, NAVY)}
BODY = Type(9.5)
STRONG = Type(9.5, True)
ALARM = Type(9.5, colour=RED)
EQUATION = Type(10.5)
CAPTION = Type(8.5, True, NAVY)
SMALL = Type(8, colour=GREY)
