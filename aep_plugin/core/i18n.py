"""Marks text for translation. The QGIS edge installs the translator."""

from typing import Callable

_translate: Callable[[str], str] = str


def N_(text: str) -> str:
    """Marks a literal that `tr` translates later, once the user's language is known."""
    return text


def tr(text: str) -> str:
    """The text in the user's language. Give a literal, or a text marked with `N_`."""
    return _translate(text)


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
