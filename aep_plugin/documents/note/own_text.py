"""The user's own paragraphs, on the site or for any chapter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.api import N_, Table
from ...core.declarations import TABLE, LayerInput
from ...core.field import given
from ...core.note.blocks import Block, Bullets, Heading, Paragraph
from ...core.text import name_key

CHAPTER = given("chapter", N_("Title of the chapter (empty for the site)"), str)
PROSE = given("prose", N_("Your text"), str, synonyms=("text", "texte"))
OWN_TEXT = LayerInput(
    "TEXT",
    N_("Your own text for the note"),
    TABLE,
    (CHAPTER, PROSE),
    advanced=True,
    help=N_("Each line is a paragraph. One that starts with # is a heading, and with - a bullet."),
)


class OwnText:
    """Text for a chapter that the note does not have goes with the site, so that none is lost."""

    def __init__(self, table: Table | None, titles: Sequence[str]) -> None:
        self._lines: dict[int | None, list[str]] = {}
        names = [name_key(title) for title in titles]
        for row, text in enumerate(table[PROSE] if table else ()):
            wanted = name_key(table[CHAPTER][row] or "") if table else ""
            place = next((n for n, name in enumerate(names) if wanted and wanted in name), None)
            self._lines.setdefault(place, []).extend((text or "").splitlines())

    def blocks(self, chapter: int | None = None) -> Iterator[Block]:
        for line in filter(None, map(str.strip, self._lines.get(chapter, ()))):
            if line.startswith("#"):
                yield Heading(line.lstrip("# "))
            else:
                yield Bullets([line[2:]]) if line.startswith("- ") else Paragraph(line)
