"""Reads back which of a design's tables a stored layer is.

A layer keeps nothing but its columns when it is saved, so the format marks each role by a pair of
computed fields that only a design writes.
"""

from collections.abc import Sequence

from . import fields as f
from .field import CATCHMENT
from .problems import NODE, PIPE
from .source import NamedColumn

_MARKS = {
    PIPE: (f.FROM_NODE, f.LAID_M),
    NODE: (f.AUTO, f.GROUND_M),
    CATCHMENT: (f.AREA_HA, f.FLOWLEN_M),
}


def stored_role(columns: Sequence[NamedColumn]) -> str:
    """Gives PIPE, NODE or CATCHMENT, or nothing for a layer that is the user's own."""
    names = {column.name.lower() for column in columns}
    return next((role for role, marks in _MARKS.items() if names >= {m.name for m in marks}), "")
