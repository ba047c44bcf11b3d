"""The register of the sheets that were issued, and the index that each sheet bears."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from ..core.api import N_, Floats, Table, Word, tr
from ..core.field import computed
from ..core.note.lettering import shorten
from ..core.note.palette import GREY, RED
from .paper import DATE_LAYER, INDEX_LAYER, KEY_LAYER, MARGIN_MM, TITLE_LAYER
from .shapes import RIGHT, Drawing, Polyline

_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # I and O would be read as figures.
_MOST_RECALLED = 3
_UNSEEN_MM = 0.01


class SheetChange(Word):
    NEW = "new"
    CHANGED = "changed"
    WITHDRAWN = "withdrawn"


CHANGE_WORDS = {
    SheetChange.NEW: N_("New sheet"),
    SheetChange.CHANGED: N_("Changed sheet"),
    SheetChange.WITHDRAWN: N_("Withdrawn sheet"),
}
REGISTER_FIELDS = (
    computed("revision", N_("Revision"), str),
    computed("issued_on", N_("Date"), str),
    computed("purpose", N_("Purpose of the revision"), str),
    computed("document", N_("Document"), str),
    computed("sheet", N_("Sheet"), int),
    computed("drawing", N_("Drawing"), str),
    computed("sheet_is", N_("Change"), str, words=CHANGE_WORDS),
    computed("drawn", N_("Fingerprint of the sheet"), str),
    computed("labels", N_("Labels of the sheet"), str),
)


class Revision(NamedTuple):
    index: str  # type: ignore[assignment]
    date: str
    purpose: str


class IssuedSheet(NamedTuple):
    """One row of the register."""

    revision: Revision
    document: str
    sheet: int
    title: str
    change: str
    digest: str = ""
    labels: str = ""

    @property
    def facts(self) -> dict[str, str]:
        try:
            return dict(json.loads(self.labels))
        except (ValueError, TypeError):
            return {}


class Register:
    """Its rows are in the order in which they were issued."""

    def __init__(self, rows: Iterable[IssuedSheet] = ()) -> None:
        self.rows = list(rows)
        self._history: dict[tuple[str, int], list[IssuedSheet]] = {}
        for row in self.rows:
            self._history.setdefault((row.document, row.sheet), []).append(row)

    @classmethod
    def read(cls, table: Table | None) -> Register:
        rows = zip(*(table[each] for each in REGISTER_FIELDS)) if table else ()
        return cls(
            IssuedSheet(
                Revision(index, date or "", purpose or ""),
                *(document, int(sheet)),
                *(each or "" for each in rest),
            )
            for index, date, purpose, document, sheet, *rest in rows
            if index and document and sheet > 0
        )

    def table(self) -> Table:
        columns = zip(*((*row.revision, *row[1:]) for row in self.rows))
        return Table(dict(zip(REGISTER_FIELDS, map(list, columns))))

    @property
    def digest(self) -> str:
        """Changes with whatever the title blocks show of the register."""
        shown = repr([(*row.revision, row.document, row.sheet, row.digest) for row in self.rows])
        return hashlib.blake2b(shown.encode(errors="replace"), digest_size=8).hexdigest()

    @property
    def next_index(self) -> str:
        used = {row.revision.index for row in self.rows}
        indexes = [first + last for first in ("", *_LETTERS) for last in _LETTERS]
        return indexes[max((n + 1 for n, each in enumerate(indexes) if each in used), default=0)]

    @property
    def in_force(self) -> dict[tuple[str, int], IssuedSheet]:
        last = {key: rows[-1] for key, rows in self._history.items()}
        return {key: row for key, row in last.items() if row.change != SheetChange.WITHDRAWN}

    def changes(
        self, documents: Mapping[str, Sequence[Drawing]], revision: Revision
    ) -> Iterator[IssuedSheet]:
        """Gives the rows that issuing these, which are all the sheets there are, would add."""
        before = self.in_force
        for document, sheets in documents.items():
            for number, sheet in enumerate(sheets, 1):
                was, digest = before.pop((document, number), None), sheet_digest(sheet)
                if was is None or was.digest != digest:
                    title = next(each.text for each in sheet.texts if each.layer == TITLE_LAYER)
                    change = SheetChange.CHANGED if was else SheetChange.NEW
                    labels = json.dumps(sheet.facts, ensure_ascii=False)
                    yield IssuedSheet(
                        revision, document, number, title, change.value, digest, labels
                    )
        for was in before.values():
            yield IssuedSheet(revision, *was[1:4], SheetChange.WITHDRAWN.value)

    def stamped(self, document: str, number: int, sheet: Drawing) -> Drawing:
        """A sheet that is not as it was issued must not pass for the one that was."""
        if not self.rows:
            return sheet
        history = self._history.get((document, number), [])
        is_issued = bool(history) and history[-1].digest == sheet_digest(sheet)
        cells = {INDEX_LAYER: history[-1].revision.index + "+" * (not is_issued)} if history else {}
        cells |= {DATE_LAYER: history[-1].revision.date} if is_issued else {}
        texts = [each._replace(text=cells.get(each.layer, each.text)) for each in sheet.texts]
        sheet, y = replace(sheet, texts=texts), MARGIN_MM - 2.5
        recalled = "   |   ".join(
            " · ".join(row.revision) for row in history[::-1][:_MOST_RECALLED]
        )
        recalled = shorten(recalled, sheet.width - 2 * MARGIN_MM - 90)
        sheet.write(recalled, sheet.width - MARGIN_MM, y, RIGHT, colour=GREY, layer=KEY_LAYER)
        if not is_issued:
            text = tr("Working copy: not issued in this state")
            sheet.write(text, MARGIN_MM, y, size=3, bold=True, colour=RED, layer=KEY_LAYER)
        return sheet


def sheet_digest(sheet: Drawing) -> str:
    """Hashes what a sheet shows of the works, to a tenth of a millimetre."""
    found = hashlib.blake2b(digest_size=12)
    lines = [each for each in sheet.lines if each.pen.layer != KEY_LAYER]
    texts = [each for each in sheet.texts if each.layer not in (INDEX_LAYER, DATE_LAYER, KEY_LAYER)]
    places = np.vstack([_bends(lines), [(each.x, each.y) for each in texts]])
    # Round places are common, so the steps are set off them.
    found.update(np.floor(10 * np.nan_to_num(places) + 0.317).astype("<i8").tobytes())
    words = [*(f"{each.pen.layer}{each.pen.colour}" for each in lines), *(t.text for t in texts)]
    found.update("\n".join(words).encode(errors="replace"))
    return found.hexdigest()


def _bends(lines: Sequence[Polyline]) -> Floats:
    """A vertex on a straight stretch does not show. A pipe gains some when only its depth bends."""
    points = [each.points for each in lines if len(each.points) > 1]
    if not points:
        return np.empty((0, 2))
    line = np.repeat(np.arange(len(points)), [len(each) for each in points])
    shapes = shapely.linestrings(np.nan_to_num(np.vstack(points)), indices=line)
    return shapely.get_coordinates(shapely.simplify(shapes, _UNSEEN_MM, preserve_topology=False))
