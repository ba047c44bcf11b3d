"""Names the links off the streets, so that a name means one pipe through all the updates."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import Table
from ...terrain.names import EarlierPipes, with_new_ids
from ...terrain.site import Site
from ..declarations import OUTPUT_COLLECTORS

LINK_PREFIX = "X"
# Among its earlier results, a design may be told of all the names that its links ever had.
LINK_NAMES = "link_names"


def link_names(pipes: Table | None) -> set[str]:
    """Gives the names that are like those that we give."""
    names = pipes[f.PIPE_ID] if pipes else ()
    return {name for name in names if re.fullmatch(rf"{LINK_PREFIX}\d+(\.\d+)*", name or "")}


def with_links_named(site: Site, drawn_rows: int, earlier: Mapping[str, Table]) -> Site:
    """Numbers the links that are laid, since most of those that were tried are not.

    A pipe keeps its name while it joins the same two manholes, so these must have their own.
    """
    ids, network = site.row_ids.copy(), site.network
    laid = np.flatnonzero(network.pipe_row >= drawn_rows)
    rows = network.pipe_row[laid]
    ids[drawn_rows:] = ""
    ids[rows] = None
    # Unlike the pipes themselves, their table is handed on when a criterion has changed.
    pipes = earlier.get(OUTPUT_COLLECTORS.name)
    used, known = link_names(pipes) | link_names(earlier.get(LINK_NAMES)), EarlierPipes.of(pipes)
    if known is not None:
        free = used - {*site.row_ids[:drawn_rows]}
        by_ends = {ends: name for ends, name in known.by_ends.items() if name in free}
        known, taken = EarlierPipes(by_ends, frozenset(used), rows), set(ids)
        for row, *ends in zip(rows, *site.node_ids[[network.start[laid], network.end[laid]]]):
            name = by_ends.get(frozenset(ends))
            if name and ids[row] is None and _stem(name) not in taken:
                ids[row] = _stem(name)
                taken.add(ids[row])
    ids = with_new_ids(ids, LINK_PREFIX, [*site.pipes[f.PARENT_ID], *map(_stem, used)])
    return replace(site, row_ids=ids, earlier_pipes=known)


def _stem(name: str) -> str:
    return name.partition(".")[0]
