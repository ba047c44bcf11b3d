"""Makes the sample's tables."""

from collections.abc import Mapping
from typing import Any

import shapely

from ..core import fields as f
from ..core.api import Field, Table
from ..core.style import NodeStyle, PipeStyle

Row = Mapping[Field, Any]


def numbered(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{number}" for number in range(1, count + 1)]


def pipe_layer(prefix: str, lines: Any, colour: str) -> Table:
    return Table({f.PIPE_ID: numbered(prefix, len(lines))}, lines, PipeStyle(colour=colour))


def node_layer(xy: Any, *rows: Row) -> Table:
    """A field that a row leaves out is NULL."""
    fields = dict.fromkeys(field for row in rows for field in row)
    columns = {field: [row.get(field) for row in rows] for field in fields}
    return Table(columns, shapely.points(xy), NodeStyle(size_mm=1.2))
