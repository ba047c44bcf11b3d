"""The note's type and colours. Sizes are in points, and the room that a text takes is in mm."""

import re
from dataclasses import dataclass
from functools import cached_property

from qgis.PyQt.QtGui import QFont, QFontInfo, QFontMetricsF

from ....aep_plugin.core.note.palette import GREY, INK, RED
from ..painting import sans_font

NAVY = "#123f6b"
TINT = "#f0f4f8"
RULE = "#b8c4d0"
MM_PER_PT = 25.4 / 72
# Qt sizes fonts in whole dots.
DOTS_PER_PT = 10
DOTS_PER_MM = DOTS_PER_PT / MM_PER_PT

_BREAK = re.compile(r"(?<!«) (?![:;?»%])(?!(?<=\d )(?:[km]?m[²³]?|L/s|kW|ha|s)\b)")


@dataclass(frozen=True)
class Type:
    size: float
    bold: bool = False
    colour: str = INK

    @property
    def line_mm(self) -> float:
        return 1.35 * self.size * MM_PER_PT

    def font(self) -> QFont:
        return sans_font(round(self.size * DOTS_PER_PT), self.bold)

    def family(self) -> str:
        """Names the font that this computer has."""
        return QFontInfo(self.font()).family()

    @cached_property
    def _metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font())

    def width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text) / DOTS_PER_MM

    def wrap(self, text: str, room: float) -> list[str]:
        """Breaks the text into lines that fit. Only a word longer than a line is broken."""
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
    """Splits where a line may break. A figure keeps its unit, and a French mark its word.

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
