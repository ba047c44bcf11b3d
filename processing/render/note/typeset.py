"""Numbers headings and captions, and fits tables to the page, for both the PDF and the ODT."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Union

import numpy as np

from ....aep_plugin.core.api import Progress, tr
from ....aep_plugin.core.i18n import with_decimal_mark
from ....aep_plugin.core.note.blocks import (
    LONG_TABLE_ROWS,
    TEXT_WIDTH_MM,
    Block,
    Bullets,
    Formula,
    Grid,
    Heading,
    Paragraph,
    Picture,
    plain,
)
from .fonts import Type, words

PADDING_MM = 1.2
SHORT_TABLE_ROWS = 12  # No page break cuts such a table.
_SIZES_PT = (8.0, 7.5, 7.0, 6.5)
_LONGEST_UNBROKEN_MM = 36.0
# Word processors set the same text a little wider.
_SPARE_MM = 0.5


@dataclass(frozen=True)
class Row:
    cells: list[str]
    strong: list[bool]  # There is a flag for each cell.
    alarm: bool = False


@dataclass(frozen=True)
class Fitted:
    """A table that is as wide as the page."""

    caption: str
    header: list[str]
    rows: list[Row]
    to_right: list[bool]
    widths_mm: list[float]
    size_pt: float


Typeset = Union[Heading, Paragraph, Bullets, Formula, Fitted, Picture]


def typeset(blocks: Iterable[Block], max_rows: int, progress: Progress) -> Iterator[Typeset]:
    count: Counter[str] = Counter()
    for block in blocks:
        progress.step()
        if isinstance(block, Heading):
            count["chapter"] += block.level == 1
            count["section"] = 0 if block.level == 1 else count["section"] + 1
            number = f"{count['chapter']}.{count['section'] or ''}"
            yield replace(block, text=plain(f"{number} {block.text}"))
        elif isinstance(block, Picture):
            count["figure"] += 1
            text = tr("Figure {number}. {caption}")
            caption = text.format(number=count["figure"], caption=plain(block.caption))
            yield replace(block, caption=caption)
        elif isinstance(block, Grid):
            count["table"] += len(block) > 0
            yield from _table(block, count["table"], max_rows) if len(block) else ()
        elif isinstance(block, Bullets):
            yield replace(block, items=[plain(item) for item in block.items])
        elif isinstance(block, Paragraph):
            yield replace(block, text=plain(block.text))
        elif isinstance(block, Formula) and block.equation:
            yield replace(
                block, equation=with_decimal_mark(block.equation), legend=plain(block.legend)
            )


def _table(grid: Grid, number: int, max_rows: int) -> Iterator[Typeset]:
    alarm, strong = _flags(grid.alarm, grid), _flags(grid.strong, grid)
    kept = np.sort(np.argsort(~(alarm | strong), kind="stable")[:max_rows])
    texts = zip(*(column.texts(kept) for column in grid.columns))
    bold = np.column_stack([strong | _flags(column.strong, grid) for column in grid.columns])
    rows = [Row(list(cells), bold[row].tolist(), alarm[row]) for cells, row in zip(texts, kept)]
    if any(column.total for column in grid.columns):
        totals = [column.total_text() for column in grid.columns]
        rows.append(Row([totals[0] or tr("Total"), *totals[1:]], [True] * len(totals)))
    caption = tr("Table {number}. {caption}").format(number=number, caption=grid.caption)
    header = [plain(column.title) for column in grid.columns]
    to_right = [column.is_numeric for column in grid.columns]
    yield from _fitted(Fitted(plain(caption), header, rows, to_right, [], 0))
    if len(kept) < len(grid):
        text = tr(
            "This table shows {kept} of its {count} rows, those that break a rule before the "
            "others. Totals count every row."
        )
        yield Paragraph(text.format(kept=len(kept), count=len(grid)))


def _flags(flags: Any, grid: Grid) -> np.ndarray:
    return np.zeros(len(grid), bool) if flags is None else np.asarray(flags, bool)


def _fitted(table: Fitted) -> Iterator[Fitted]:
    """Sets a table in the largest type that fits, or in halves that share the first column."""
    needs = _needs(table)
    for size in _SIZES_PT[2 if len(table.rows) > LONG_TABLE_ROWS else 0 :]:
        least, usual, whole = needs * size / _SIZES_PT[0] + 2 * PADDING_MM + _SPARE_MM
        if least.sum() <= TEXT_WIDTH_MM:
            widths = _widened(_widened(least, usual), whole)
            widths += (TEXT_WIDTH_MM - widths.sum()) / len(widths)
            yield replace(table, widths_mm=widths.tolist(), size_pt=size)
            return
    middle = (len(table.header) + 1) // 2
    for half in (range(middle), [0, *range(middle, len(table.header))]):
        yield from _fitted(
            replace(
                table,
                header=[table.header[i] for i in half],
                rows=[
                    Row([row.cells[i] for i in half], [row.strong[i] for i in half], row.alarm)
                    for row in table.rows
                ],
                to_right=[table.to_right[i] for i in half],
            )
        )


def _needs(table: Fitted) -> np.ndarray:
    """Gives, for each column, the widths that break no word, few cells, and no cell."""
    light, bold = Type(_SIZES_PT[0]), Type(_SIZES_PT[0], bold=True)
    needs = []
    for index, title in enumerate(table.header):
        cells = Counter((r.cells[index], bold if r.strong[index] else light) for r in table.rows)
        whole = {(word, kind) for text, kind in (*cells, (title, bold)) for word in words(text)}
        least = min(max(kind.width(word) for word, kind in whole), _LONGEST_UNBROKEN_MM)
        widths = np.repeat([kind.width(text) for text, kind in cells], list(cells.values()))
        usual = max(np.quantile(widths, 0.8), widths.max() / 2)
        needs.append(np.maximum([0, usual, widths.max()], least))
    return np.transpose(needs)


def _widened(narrow: np.ndarray, wide: np.ndarray) -> np.ndarray:
    """Short columns get all that they want before long ones get more."""
    widths = narrow.copy()
    lacking = np.argsort(wide - narrow)
    for served, column in enumerate(lacking):
        share = (TEXT_WIDTH_MM - widths.sum()) / (len(lacking) - served)
        widths[column] = min(wide[column], narrow[column] + share)
    return widths
