"""A formula done once with the study's own numbers, so that a checker can redo the line."""

from __future__ import annotations

import math
import re

from .blocks import Formula, shown

_DIGITS = 5
_NOISE = 1e-10


def worked(
    symbol: str, template: str, *numbers: float, gives: float, unit: str = "", of: str = ""
) -> Formula:
    """Each `$` takes the next number. The line is left out of the note if one is unknown.

    `gives` is the figure that the design used, not one computed for this line. `of` names the case.

    >>> worked("P", "$ × (1 + $)^{$}", 1200, 0.02, 25, gives=1968.727).equation
    'P = 1200 × (1 + 0.02)^{25} = 1968.7'
    >>> worked("h", "$ − $", 2.5e-7, -3, gives=3, unit="m").equation
    'h = (2.5 × 10^{−7}) − (−3) = 3 m'
    """
    if not all(map(math.isfinite, (*numbers, gives))):
        return Formula("", is_worked=True)
    texts = (
        text if re.fullmatch(r"[\d.\s]+", text) else f"({text})" for text in map(_text, numbers)
    )
    expression = re.sub(r"\$", lambda _: next(texts), template)
    return Formula(f"{symbol} = {expression} = {_text(gives)} {unit}".rstrip(), of, True)


def _text(number: float) -> str:
    power = math.floor(math.log10(abs(number))) if abs(number) > _NOISE else 0
    if power < -4:
        return f"{number / 10**power:.{_DIGITS}g} × 10^{{{power}}}".replace("-", "−")
    rounded = round(float(number), max(_DIGITS - 1 - power, 0)) + 0.0
    return shown(rounded, mark=".").replace("-", "−")
