"""Puts lists, places and sums of money into words for a message."""

from typing import Callable

from .i18n import tr

_MOST_LISTED = 8


def listed(count: int, name_of: Callable[[int], str]) -> str:
    """Gives the first few of `count` names, and says how many more there are."""
    names = ", ".join(name_of(i) for i in range(min(count, _MOST_LISTED)))
    if count <= _MOST_LISTED:
        return names
    return tr("{names} and {count} more").format(names=names, count=count - _MOST_LISTED)


def titled(label: str, name: str) -> str:
    """Names an input by what it is and by its layer, as in: Pipes "streets"."""
    return tr('{label} "{name}"').format(label=label, name=name)


def money(amount: float, currency: str = "") -> str:
    """Writes a sum with spaces between thousands, since many users read a comma as decimal."""
    return f"{amount:,.0f}".replace(",", "\N{NO-BREAK SPACE}") + f" {currency}".rstrip()
