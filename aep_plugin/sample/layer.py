"""One of the sample's layers, before it is written."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Shapes


@dataclass(frozen=True)
class SampleLayer:
    """Columns under their standard field names, with NaN for NULL. A table has no shapes."""

    shapes: Shapes | None
    columns: Mapping[str, Any]


def numbered(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{number}" for number in range(1, count + 1)]


def from_rows(shapes: Shapes | None, *rows: Mapping[str, Any]) -> SampleLayer:
    """A number that a row leaves out is NULL."""
    names = dict.fromkeys(name for row in rows for name in row)
    return SampleLayer(shapes, {name: [row.get(name, np.nan) for row in rows] for name in names})
