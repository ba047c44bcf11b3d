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
    >>> worked("z", "$ − $", 618.957012, 618.5, gives=0.457012).equation
    'z = 618.95701 − 618.5 = 0.45701'
    """
    if not all(map(math.isfinite, (*numbers, gives))):
        return Formula("", is_worked=True)
    digits = _DIGITS
    # The difference of two close levels would not come out from five digits of each.
    if "−" in template and "(" not in template and "/" not in template and abs(gives) > _NOISE:
        digits += min(
            max(math.ceil(math.log10(max(*map(abs, numbers), _NOISE) / abs(gives))) - 1, 0), _DIGITS
        )
    plain = (_text(number, digits) for number in numbers)
    texts = (text if re.fullmatch(r"[\d.\s]+", text) else f"({text})" for text in plain)
    expression = re.sub(r"\$", lambda _: next(texts), template)
    return Formula(f"{symbol} = {expression} = {_text(gives)} {unit}".rstrip(), of, True)


def _text(number: float, digits: int = _DIGITS) -> str:
    power = math.floor(math.log10(abs(number))) if abs(number) > _NOISE else 0
    if power < -4:
        return f"{number / 10**power:.{_DIGITS}g} × 10^{{{power}}}".replace("-", "−")
    text = shown(float(number), max(digits - 1 - power, 0), mark=".")
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")
