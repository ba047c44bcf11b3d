"""What a table remembers of the layer or file that it was read from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from .field import Field
from .i18n import tr
from .progress import Progress
from .words import listed


@dataclass(frozen=True)
class NamedColumn:
    """A column as a file holds it: a name, and cells that nothing has checked yet."""

    name: str
    cells: Sequence[Any]
    kind: type = str  # This is float, int, str, bool, datetime, or object for any other.
    storage: tuple[int, ...] = ()  # Only the QGIS edge knows what these codes mean.
    is_key: bool = False  # A GeoPackage's own fid is not one of the user's fields.

    @property
    def is_numeric(self) -> bool:
        return self.kind in (int, float)

    def take(self, rows: Sequence[int]) -> NamedColumn:
        """Keeps only these rows. Row -1 gives an empty cell."""
        cells = self.cells
        return replace(self, cells=[cells[row] if row >= 0 else None for row in rows])


@dataclass(frozen=True)
class Origin:
    """One layer or file, with the number by which its user knows each row."""

    label: str
    numbers: Sequence[int]
    in_lines: bool = False
    title: str = ""  # This is the layer's own name.
    layer: Any = None  # The QGIS edge keeps its layer here, to draw it. Steps do not look inside.
    address: str = ""  # It is the same for a layer that was given twice.
    made_by: tuple[str, str] | None = None  # A study knows the run and the output that gave it.

    def place(self, numbers: list[int]) -> str:
        if self.in_lines:
            text = tr("{layer}, lines {numbers}") if numbers[1:] else tr("{layer}, line {numbers}")
        elif numbers[1:]:
            text = tr("{layer}, features {numbers}")
        else:
            text = tr("{layer}, feature {numbers}")
        some = listed(len(numbers), lambda i: str(numbers[i]))
        return text.format(layer=self.label, numbers=some)


@dataclass(frozen=True)
class TableSource:
    """The input that a table stands for, and where doubts about its cells are reported."""

    name: str = ""  # This is the input's parameter, which a problem gives as its table.
    origins: Sequence[Origin] = ()  # There are several where layers are stacked.
    progress: Progress = field(default_factory=Progress)
    declared: Sequence[Field] = ()  # The step reads these fields.
    has_crs: bool = True
    decimal: str = ""  # The file as a whole suggests this decimal mark.

    def locate(self, rows: list[int]) -> str:
        places, first = [], 0
        for origin in self.origins:
            last = first + len(origin.numbers)
            numbers = [origin.numbers[r - first] for r in dict.fromkeys(rows) if first <= r < last]
            if numbers:
                places.append(origin.place(numbers))
            first = last
        return "; ".join(places) or self.origins[0].label

    def take(self, rows: Sequence[int]) -> TableSource:
        """Keeps only these rows. Where layers are stacked, the rows must stay in their order."""
        kept, first = [], 0
        for origin in self.origins:
            last = first + len(origin.numbers)
            kept.append(
                replace(
                    origin, numbers=[origin.numbers[r - first] for r in rows if first <= r < last]
                )
            )
            first = last
        return replace(self, origins=kept)
