"""What a step gives back: tables, files, figures, and a record for the calculation note."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from .declarations import Output, Result
from .settings import RESULT, Settings
from .table import Table


class Outputs:
    """Values are keyed by the outputs that a step declares, and parts are joined with `|`.

    `summary` has the translated lines that end the log. `record` has whatever else the note or a
    later step needs, and goes into the settings table.
    """

    def __init__(
        self, values: Mapping[Any, Any] | None = None, summary: Iterable[str] = (), crs: Any = None
    ) -> None:
        self.values: dict[str, Any] = {}
        self.summary = list(summary)
        self.tabled: list[str] = []  # The note has these lines of the summary in a table.
        self.record = Settings()
        self.crs = crs  # The shapes are in this CRS, if the step read no layer.
        for output, value in (values or {}).items():
            self[output] = value

    def __getitem__(self, output: Output) -> Any:
        return self.values[output.name]

    def __setitem__(self, output: Output, value: Any) -> None:
        """A figure is recorded too, and NaN is no value."""
        if isinstance(output, Result):
            value = value.item() if isinstance(value, np.generic) else value
            value = None if isinstance(value, float) and np.isnan(value) else value
            self.record.put(RESULT, output.name.lower(), value)
        self.values[output.name] = value

    def __or__(self, other: Outputs) -> Outputs:
        joined = Outputs(summary=[*self.summary, *other.summary], crs=self.crs or other.crs)
        joined.values = {**self.values, **other.values}
        joined.tabled = [*self.tabled, *other.tabled]
        joined.record = self.record | other.record
        return joined

    def say(self, line: str, is_tabled: bool = False) -> None:
        self.summary.append(line)
        self.tabled += [line] * is_tabled

    def record_figures(self, section: str = "", /, **figures: Any) -> None:
        """Records numbers, texts or sequences in the section `result`, or in `result.<section>`."""
        self.record.put_all(f"{RESULT}.{section}".rstrip("."), figures)

    def record_table(self, section: str, table: Table) -> None:
        """Records a table as `result.<section>`, so that the note can do without its layer."""
        self.record_figures(section, **{field.name: table[field] for field in table.columns})
