"""Controls as sentences in EPANET's form, which is also how the settings table holds them.

LINK P1 OPEN IF NODE T1 BELOW 2.5
LINK V2 35 AT TIME 6:30
LINK P1 CLOSED AT CLOCKTIME 10 PM
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

_WORDS = re.compile(r'"([^"]*)"?|(\S+)')
_LARGEST = 1e15
_HOURS_PER = {"SEC": 1 / 3600, "MIN": 1 / 60, "HOU": 1.0, "DAY": 24.0}


@dataclass(frozen=True)
class ControlText:
    link: str
    action: str | float  # This is OPEN, CLOSED or a setting.
    condition: str  # This is ABOVE, BELOW, TIME or CLOCKTIME.
    value: float  # This is hours, or a pressure or a level above the node's ground.
    node: str = ""

    @classmethod
    def parse(cls, words: Sequence[str]) -> ControlText:
        """Raises ValueError.

        >>> ControlText.parse(split_words('pump "P 1" closed at clocktime 10:30 pm'))
        ControlText(link='P 1', action='CLOSED', condition='CLOCKTIME', value=22.5, node='')
        """
        if len(words) < 6:
            raise ValueError(words)
        action = keyword(words[2], "OPEN", "CLOSED") or to_number(words[2])
        if when := keyword(words[4], "TIME", "CLOCKTIME"):
            return cls(words[1], action, when, to_hours(*words[5:7]))
        if len(words) < 8 or not (side := keyword(words[6], "ABOVE", "BELOW")):
            raise ValueError(words)
        return cls(words[1], action, side, to_number(words[7]), words[5])

    def __str__(self) -> str:
        action = self.action if isinstance(self.action, str) else number_text(self.action)
        start = f"LINK {quoted(self.link)} {action}"
        if self.node:
            return f"{start} IF NODE {quoted(self.node)} {self.condition} {number_text(self.value)}"
        return f"{start} AT {self.condition} {clock_text(round(self.value * 3600))}"


def split_words(line: str) -> list[str]:
    if '"' not in line:
        return line.split()
    return [in_quotes or plain for in_quotes, plain in _WORDS.findall(line)]


def quoted(name: str) -> str:
    return name if split_words(name) == [name] else f'"{name}"'


def keyword(word: str, *keywords: str) -> str:
    """Gives the first keyword that the word begins with, in any case, as EPANET does, or ""."""
    word = word.upper()
    return next((known for known in keywords if word.startswith(known)), "")


def to_number(word: str) -> float:
    """Raises ValueError for all but an ordinary number."""
    number = float(word)
    if not abs(number) < _LARGEST or "_" in word:
        raise ValueError(word)
    return number


def to_hours(time: str, unit: str = "") -> float:
    """Raises ValueError.

    >>> to_hours("1:30"), to_hours("90", "min"), to_hours("12", "AM")
    (1.5, 1.5, 0.0)
    """
    parts = [to_number(part) for part in time.split(":")]
    hours = math.fsum(part / 60**place for place, part in enumerate(parts[:3]))
    span, half = keyword(unit, *_HOURS_PER), keyword(unit, "AM", "PM")
    if hours < 0 or len(parts) > 3 or (unit and not (span or half)) or (half and hours >= 13):
        raise ValueError(time)
    if half:
        return hours % 12 + 12 * (half == "PM")
    return hours * _HOURS_PER[span] if span and len(parts) == 1 else hours


def number_text(number: float) -> str:
    return f"{number:.12g}"


def clock_text(seconds: int) -> str:
    return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
