"""Compares a row of a result with the row that the last update wrote."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import shapely

from ..core import fields as f
from ..core.field import Field
from ..core.table import Table
from .features import Feature
from .fields import DRAWN_AS

SAME_PLACE_M = 0.01


def computed_fields(written: Table) -> dict[str, Field]:
    return {field.name: field for field in (*written.columns, DRAWN_AS) if not field.is_given}


def edited_cells(now: Feature, was: Feature, computed: Mapping[str, Field]) -> dict[str, Any]:
    """A form saves results as it shows them, rounded, and an empty tick box as false."""

    def is_only_shown(name: str, value: Any) -> bool:
        before = was.cells.get(name)
        if name in computed and isinstance(value, float) and isinstance(before, float):
            return abs(value - round(before, f.form_decimals(computed[name]))) < 1e-9
        return before is None and value == 0 and not isinstance(value, float)

    return {
        name: value
        for name, value in now.edits_since(was).items()
        if not is_only_shown(name, value)
    }


def typed_cells(now: Feature, was: Feature, written: Table) -> dict[str, Any]:
    """Gives the cells that the user has changed on a row of a result."""
    return edited_cells(now, was, computed_fields(written)) if now.cells != was.cells else {}


def is_edited(now: Feature, was: Feature, computed: Mapping[str, Field]) -> bool:
    return bool(edited_cells(now, was, computed)) or now.has_moved_since(was)


def is_turned(pipe: Feature, was: Feature) -> bool:
    now, then = (shapely.get_coordinates(each.shape)[[0, -1]] for each in (pipe, was))
    return bool(abs(now - then[::-1]).max() < SAME_PLACE_M < abs(now - then).max())
