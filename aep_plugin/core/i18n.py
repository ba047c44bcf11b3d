"""Marks text for translation. The QGIS edge installs the translator."""

from typing import Callable

_translate: Callable[[str], str] = str


def N_(text: str) -> str:
    """Marks a literal that `tr` translates later, once the user's language is known."""
    return text


def tr(text: str) -> str:
    """Translates a literal, or a text that is marked with `N_`, into the user's language."""
    return _translate(text)


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
