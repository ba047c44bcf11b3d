"""These blocks make up a note. Every text is already translated, and is never markup."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Union

import numpy as np

from ..i18n import decimal_mark, tr
from ..table import Table
from .charts import chart_bytes
from .lettering import single_line

if TYPE_CHECKING:
    from matplotlib.figure import Figure

TEXT_WIDTH_MM = 170.0
# A table of more rows than the first goes to the annex, and than the second is in small type.
ANNEX_ROWS = 14
LONG_TABLE_ROWS = 60
_FEW_ROWS = 3
_GROUPED_FROM = 10_000
_TALLEST_PICTURE_MM = 215.0
_NO_BREAK = "\N{NO-BREAK SPACE}"
_SCRIPT = re.compile(r"([_^])\{([^{}]+)\}|(.(?:(?![_^]\{).)*)")


@dataclass(frozen=True)
class Heading:
    """Level 1 is a chapter, and level 2 is a section of it."""

    text: str
    level: int = 2
    on_new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    alarm: bool = False


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]
    alarm: bool = False


@dataclass(frozen=True)
class Formula:
    """In the equation `D^{5}` is raised and `Q_{p}` lowered. The legend explains its symbols."""

    equation: str
    legend: str = ""
    is_worked: bool = False  # It has numbers for symbols, and its legend names the case.

    def parts(self) -> Iterator[tuple[str, str]]:
        """Yields each piece of text, after "^", "_" or "".

        >>> list(Formula("Q_{p} = D^{5}").parts())
        [('', 'Q'), ('_', 'p'), ('', ' = D'), ('^', '5')]
        """
        for script, inner, plain in _SCRIPT.findall(self.equation):
            yield script, inner or plain


@dataclass(frozen=True)
class Column:
    """`decimals` is one count, or one for each row. With None, only the digits needed show.

    `strong` is one flag for each row, for cells in bold.
    """

    title: str
    values: Any
    decimals: Any = None
    total: bool = False
    strong: Any = None
    has_codes: bool = False  # These are codes of rules, which are explained under the table

    @property
    def is_numeric(self) -> bool:
        return any(_is_number(value) for value in self.values)

    def texts(self, rows: Iterable[int]) -> list[str]:
        decimals = np.broadcast_to(np.array(self.decimals, dtype=object), len(self.values))
        grouped_from = self._grouped_from()
        return [shown(self.values[row], decimals[row], "", grouped_from) for row in rows]

    def total_text(self) -> str:
        if not self.total:
            return ""
        return shown(np.nansum(self.values), self.decimals, "", self._grouped_from())

    def _grouped_from(self) -> int:
        """The digits of a column line up only if all its thousands are grouped, or none."""
        numbers = np.nan_to_num([value for value in self.values if _is_number(value)])
        most = max(np.abs(numbers).max(initial=0), abs(numbers.sum()) * self.total)
        return 1000 if most >= _GROUPED_FROM else _GROUPED_FROM


@dataclass(frozen=True)
class Grid:
    """In this table, `alarm` and `strong` flag the rows that are in red and in bold."""

    caption: str
    columns: Sequence[Column]
    alarm: Any = None
    strong: Any = None
    is_detail: bool = False  # It then goes to the annex, however short it is.

    def __len__(self) -> int:
        return len(self.columns[0].values) if self.columns else 0


@dataclass(frozen=True)
class Picture:
    png: bytes
    caption: str
    width_mm: float = TEXT_WIDTH_MM

    @property
    def size_mm(self) -> tuple[float, float]:
        across, down = struct.unpack(">II", self.png[16:24])
        width = min(self.width_mm, TEXT_WIDTH_MM, _TALLEST_PICTURE_MM * across / down)
        return width, width * down / across


@dataclass(frozen=True)
class Map:
    """The QGIS edge draws these tables, the first on top, over any `grey_pipes`."""

    tables: Sequence[Table]
    caption: str
    most_height_mm: float
    grey_pipes: Table | None = None


Block = Union[Heading, Paragraph, Bullets, Formula, Grid, Picture, Map]


@dataclass(frozen=True)
class TitlePage:
    title: str
    subtitle: str
    details: Sequence[tuple[str, str]]


@dataclass(frozen=True, eq=False)
class CalculationNote:
    cover: TitlePage
    blocks: Sequence[Block]
    max_rows: int  # A longer table is cut.


def chart(figure: Figure, caption: str, most_height_mm: float = np.inf) -> Picture:
    """The caption takes the place of the figure's own title."""
    figure.suptitle("", fontsize=1)
    figure.set_figheight(min(figure.get_figheight(), most_height_mm / 25.4))
    return Picture(chart_bytes(figure), caption, figure.get_figwidth() * 25.4)


def annexed(block: Block) -> Block:
    return replace(block, is_detail=True) if isinstance(block, Grid) else block


def facts(caption: str, *rows: tuple[str, Any, int | None]) -> Grid:
    """Makes a table of figures. A row is a label that ends with the unit, a value and decimals.

    A row with no value is left out.
    """
    known = [row for row in rows if shown(row[1])]
    columns = []
    for half in in_halves(known, ("", None, None)) or [[]]:
        labels, values, decimals = ([row[i] for row in half] for i in range(3))
        columns += [Column(tr("Item"), labels), Column(tr("Value"), values, decimals)]
    return Grid(caption, columns)


def in_halves(rows: Sequence[Any], blank: Any) -> list[list[Any]]:
    """Parts a long list into two of one height, which a table then sets side by side."""
    height = len(rows) if len(rows) <= _FEW_ROWS else (len(rows) + 1) // 2
    halves = filter(None, (rows[:height], rows[height:]))
    return [[*half, *[blank] * (height - len(half))] for half in halves]


def shown(
    value: Any, decimals: int | None = None, mark: str = "", grouped_from: int = _GROUPED_FROM
) -> str:
    """Gives a cell's text. Digits are grouped from 10,000 up, and no value shows as nothing.

    >>> [shown(v, 1).replace("\xa0", " ") for v in (12345.67, -0.01, float("nan"), "N1")]
    ['12 345.7', '0.0', '', 'N1']
    """
    if isinstance(value, (bool, np.bool_)):
        return tr("yes") if value else tr("no")
    if not _is_number(value):
        return "" if value is None else plain(str(value))
    if not np.isfinite(value):
        return ""
    grouping = "," if abs(value) >= grouped_from else ""
    if decimals is None:
        text = f"{value:{grouping}.{12 if grouping else 6}g}"
    else:
        # It is rounded twice, so that two sums that differ by noise show the same last digit.
        text = f"{round(round(float(value), 9), decimals) + 0.0:{grouping}.{decimals}f}"
    return text.replace(",", _NO_BREAK).replace(".", mark or decimal_mark())


def plain(text: str) -> str:
    """Puts the text on one line, and keeps the no-break spaces of its numbers."""
    return _NO_BREAK.join(map(single_line, text.split(_NO_BREAK)))


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float, np.number)) and not isinstance(value, bool)
