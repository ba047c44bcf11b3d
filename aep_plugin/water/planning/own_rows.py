"""Adds the works that a plan proposes to its inputs, so that they are read like the user's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.api import Field, Table, Texts, tr
from ...core.source import Origin
from ...terrain.site import Site
from ..sizing.valves import padded


def with_own_rows(site: Site, values: Mapping[Field, Sequence[Any]], ids: Texts) -> Site:
    """Gives the network's last links a row each among the pipes."""
    network, rows = site.network, len(site.pipes) + np.arange(len(ids))
    first = network.pipe_count - len(ids)
    return replace(
        site,
        network=replace(network, pipe_row=np.append(network.pipe_row[:first], rows)),
        pipes=with_rows(site.pipes, network.lines[first:], values),
        drawn=np.append(site.drawn, network.lines[first:]),
        row_ids=np.append(site.row_ids, ids),
        whole_row=np.append(site.whole_row, rows),
    )


def with_rows(table: Table, shapes: Any, values: Mapping[Field, Sequence[Any]]) -> Table:
    """Adds features of ours to an input, with these values and nothing else."""
    count, rows = len(shapes), [*range(len(table)), *[-1] * len(shapes)]
    columns = {field: padded(old, count) for field, old in table.columns.items()}
    for field, new in values.items():
        columns[field] = np.array([*table[field], *new], dtype=object)
    origins = [*table.source.origins, Origin(tr("Planned works"), range(1, count + 1))]
    return replace(
        table,
        columns=columns,
        shapes=np.append(table.shapes, shapes),
        solid=None if table.solid is None else np.append(table.solid, shapes),
        named=[column.take(rows) for column in table.named],
        source=replace(table.source, origins=origins),
        expressions={field: column.take(rows) for field, column in table.expressions.items()},
    )
