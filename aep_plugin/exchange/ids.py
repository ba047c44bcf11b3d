"""Names that EPANET and SWMM accept, made from whatever users call their features."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Any

EPANET_ID_LENGTH = 31
# An id is printable ASCII, less what starts a comment, a quotation or a section.
_FORBIDDEN = re.compile(r'[^!-~]|[;"]|^\[')
_COMMENT_LENGTH = 200


def valid_ids(names: Iterable[Any], prefix: str, longest: int = EPANET_ID_LENGTH) -> list[str]:
    """Gives a valid id for each name, unique even without regard to case, as SWMM needs.

    A name that is already valid keeps its id, unless an earlier one has it. A missing name becomes
    `prefix` and its position.

    >>> valid_ids(["Rue de l'Été", "a;b", "a_b", "A_B", None], "P")
    ["Rue_de_l'Ete", 'a_b_2', 'a_b', 'A_B_3', 'P5']
    """
    given = ["" if name is None else str(name) for name in names]
    ids = [_cleaned(name)[:longest] or f"{prefix}{row + 1}" for row, name in enumerate(given)]
    taken: set[str] = set()
    waiting = []
    for row in sorted(range(len(ids)), key=lambda row: ids[row] != given[row]):
        if ids[row].upper() in taken:
            waiting.append(row)
        taken.add(ids[row].upper())
    last_number: dict[str, int] = {}
    for row in sorted(waiting):
        stem = ids[row]
        while ids[row].upper() in taken:
            number = last_number[stem.upper()] = last_number.get(stem.upper(), 1) + 1
            ids[row] = f"{stem[: longest - len(str(number)) - 1]}_{number}"
        taken.add(ids[row].upper())
    return ids


def original_name_comment(name: Any, written_id: str) -> str:
    """Gives the comment that ends a line, so that a changed name stands beside its id.

    >>> original_name_comment("a\\nb", "a_b"), original_name_comment("a", "a")
    (' ;a b', '')
    """
    if name is None or str(name) in ("", written_id):
        return ""
    return " ;" + one_line(str(name))


def one_line(text: str) -> str:
    """Blanks line breaks and control characters, and shortens the text to fit a line of a file."""
    return "".join(c if c.isprintable() else " " for c in text[:_COMMENT_LENGTH])


def _cleaned(name: str) -> str:
    if not name.isascii():
        letters = unicodedata.normalize("NFKD", name)
        name = "".join(c for c in letters if not unicodedata.combining(c))
    return _FORBIDDEN.sub("_", name.strip())
