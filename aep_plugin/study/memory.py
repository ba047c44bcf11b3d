"""What a study remembers between updates, and how that is stored as JSON."""

from __future__ import annotations

import json
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, is_dataclass, replace
from typing import Any

import numpy as np
import shapely

from ..core import style
from ..core.cells import as_cells
from ..core.field import SCHEMA, Field
from ..core.i18n import N_
from ..core.problems import InputError
from ..core.source import NamedColumn
from ..core.stored import stored_role
from ..core.study import Concern, StepRun
from ..core.table import Table
from .features import Feature

# This is raised whenever an older release could misread a study. Older ones must still open.
FORMAT = 1


@dataclass(frozen=True)
class Settled:
    """What the user has decided about one network, as bare lines and points that a design reads.

    A line whose `drawn_as` is in `replaced` gives way to its `pipes`, and is left out if it has
    none. `replaced` also keeps the shape that the line had, to tell when it has been redrawn.
    """

    pipes: Sequence[Feature] = ()
    nodes: Sequence[Feature] = ()
    replaced: Mapping[str, Any] = field(default_factory=dict)
    lines_drawn: int = 0


@dataclass(frozen=True)
class Memory:
    """`written` has each result layer as the last update left it, so that edits can be found."""

    runs: Mapping[str, StepRun] = field(default_factory=dict)
    settled: Mapping[str, Settled] = field(default_factory=dict)
    written: Mapping[str, Table] = field(default_factory=dict)
    concerns: Sequence[Concern] = ()  # These tell which of the last edits were not kept.


_STYLES = (style.Classes, style.Mark, style.Labels, *style.Style.__subclasses__())
_CLASSES: dict[str, Any] = {
    k.__name__: k for k in (Memory, Settled, StepRun, Concern, Feature, *_STYLES)
}
_KINDS = {kind.__name__: kind for kind in (float, int, bool, str)}


def to_bytes(memory: Memory) -> bytes:
    return zlib.compress(json.dumps(_plain(memory)).encode(), 3)


def from_bytes(stored: bytes, stored_format: int) -> Memory:
    if stored_format > FORMAT:
        text = N_("its format, {found:g}, comes from a newer AEP. Update the plugin.")
        raise InputError("newer_format", text, "STUDY", found=stored_format)
    try:
        parts = json.loads(zlib.decompress(stored))["Memory"]
        runs = _cached(parts.pop("runs")) or {}
        return replace(_revived({"Memory": parts}), runs=runs)
    except (zlib.error, ValueError, KeyError, TypeError) as error:
        text = N_("its record of decisions is damaged. Give its layers to New study.")
        raise InputError("damaged_study", text, "STUDY") from error


def _plain(value: Any) -> Any:
    """Each dict has one key, which says what it holds."""
    if isinstance(value, Table):
        ours = [
            [f.name, _title(f), f.kind.__name__, as_cells(f, v)] for f, v in value.columns.items()
        ]
        theirs = [[c.name, None, c.kind.__name__, list(c.cells)] for c in value.named]
        shapes = None if value.shapes is None else shapely.to_wkb(value.shapes, hex=True).tolist()
        return {"Table": [ours + theirs, shapes, _plain(value.style)]}
    if isinstance(value, shapely.Geometry):
        return {"shape": value.wkb_hex}
    if is_dataclass(value) or hasattr(value, "_fields"):
        names = getattr(value, "_fields", None) or [each.name for each in fields(value)]
        return {type(value).__name__: {name: _plain(getattr(value, name)) for name in names}}
    if isinstance(value, Mapping):
        return {"dict": {key: _plain(item) for key, item in value.items()}}
    if isinstance(value, (list, tuple, np.ndarray)):
        return list(map(_plain, value))
    return value.item() if isinstance(value, np.generic) else value


def _revived(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(_revived, value))
    if not isinstance(value, dict):
        return value
    ((kind, content),) = value.items()
    if kind == "Table":
        return _table(*content)
    if kind == "shape":
        return shapely.from_wkb(content)
    members = {name: _revived(item) for name, item in content.items()}
    return members if kind == "dict" else _CLASSES[kind](**members)


def _title(known: Field) -> str:
    return f"{known.alias}{'*' * known.is_given}{' '.join(known.on)}"


def _cached(value: Any) -> Any:
    """What can be computed again is simply forgotten if another release stored it differently."""
    try:
        return _revived(value)
    except (KeyError, TypeError):
        return None


def _table(columns: list[Any], shapes: Any, look: Any) -> Table:
    """Several fields may share a name, so the title tells them apart where it can."""
    # A variant of a field is declared after it, and must not be taken for it.
    known: dict[Any, Any] = {(each.name, each.kind.__name__): each for each in SCHEMA[::-1]}
    known.update({(each.name, each.kind.__name__, _title(each)): each for each in SCHEMA[::-1]})
    ours, theirs = {}, []
    for name, alias, kind, cells in columns:
        if alias and (found := known.get((name, kind, alias)) or known.get((name, kind))):
            ours[found] = np.array(cells, dtype=object)
        else:
            theirs.append(NamedColumn(name, cells, _KINDS.get(kind, str)))
    geometry = None if shapes is None else shapely.from_wkb(np.array(shapes, dtype=object))
    role = stored_role([NamedColumn(column[0], ()) for column in columns])
    return Table(ours, geometry, _cached(look), theirs, role)


def same_look(first: Table, second: Table) -> bool:
    return bool(_plain(first.style) == _plain(second.style))
