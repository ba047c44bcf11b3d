"""Marks text for translation. The QGIS edge installs the translator."""

import re
from collections.abc import Iterable
from numbers import Real
from string import Formatter
from typing import Any, Callable

_translate: Callable[[str], str] = str
_decimal_mark = "."
_GROUPED_FROM = 10_000
_POINT = re.compile(r"(?<=\d)\.(?=\d)")


def N_(text: str) -> str:
    """Marks a literal that `tr` translates later, once the user's language is known."""
    return text


def tr(text: str) -> str:
    """Translates a literal, or a text that is marked with `N_`, into the user's language.

    The numbers that `format` then puts in it have that language's decimal mark.
    """
    translated = _translate(text)
    return _Sentence(translated) if _decimal_mark != "." and "{" in text else translated


def counted(count: float, one: str, many: str) -> str:
    """Both texts are marked with `N_`, and `many` has `{count:.0f}`.

    >>> [counted(n, "one tank", "{count:.0f} tanks") for n in (1, 3)]
    ['one tank', '3 tanks']
    """
    return tr(one if count == 1 else many).format(count=count)


def listed(items: Iterable[str]) -> str:
    """Joins items as a sentence does.

    >>> listed(["T1", "T2", "T3"])
    'T1, T2 and T3'
    """
    *first, last = list(items) or [""]
    return tr("{first} and {last}").format(first=", ".join(first), last=last) if first else last


def decimal_mark() -> str:
    return _decimal_mark


def with_decimal_mark(numbers: str) -> str:
    """Rewrites a text of numbers and formulas. A name such as P7.2 must not be in it."""
    return _POINT.sub(_decimal_mark, numbers)


def install_translator(translate: Callable[[str], str], mark: str = ".") -> None:
    global _translate, _decimal_mark
    _translate, _decimal_mark = translate, mark


class _NumberFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        if not isinstance(value, Real):
            return text
        if re.fullmatch(r"\.\df", format_spec) and abs(float(value)) >= _GROUPED_FROM:
            text = format(value, f",{format_spec}")
        return with_decimal_mark(text.replace(",", "\N{NO-BREAK SPACE}"))


class _Sentence(str):
    def format(self, *args: Any, **values: Any) -> str:
        return _NumberFormatter().format(str(self), *args, **values)
