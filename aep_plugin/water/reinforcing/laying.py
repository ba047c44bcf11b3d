"""Puts the chosen works on a site, and takes an earlier design's back off its pipes."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, Field, Floats, Ints, Table, at_rows, is_known
from ...terrain.names import unused_ids
from ...terrain.site import Site
from .. import fields as w
from .fields import OF_THE_OLD, OLD_MM, OLD_PIPE, REMEDY, WORK, Work


def with_old_pipes(pipes: Table) -> Table:
    """Brings back each pipe that a design replaced, unless its successor was kept or settled."""
    ours = is_known(pipes.result(OLD_PIPE)) & ~pipes.flags(f.KEEP) & np.isnan(pipes[f.FIX_DN])
    if not ours.any():
        return pipes
    columns = {field: pipes[field].copy() for field in (*OF_THE_OLD, f.KEEP)}
    for row in np.flatnonzero(ours):
        old = _read(pipes[OLD_PIPE][row])
        for field, values in columns.items() if f.DIAM_MM.name in old else ():
            value = {**old, f.KEEP.name: 1}.get(field.name)
            is_fit = isinstance(value, str if field.kind is str else (int, float))
            values[row] = value if is_fit else _blank(field)
    return pipes | columns


def with_optional_open(pipes: Table) -> Table:
    """A model often holds the pipes that may be laid as closed ones. Nobody lays a shut pipe."""
    shut = pipes.flags(f.OPTIONAL) & ~pipes.flags(f.KEEP) & pipes.flags(f.CLOSED)
    if not shut.any():
        return pipes
    text = N_("it is optional, so it is open if it is laid.")
    pipes.progress.note("optional_opened", text, pipes.name, np.flatnonzero(shut))
    return pipes | {f.CLOSED: np.where(shut, np.nan, pipes[f.CLOSED])}


@dataclass(frozen=True)
class ReinforcedSite:
    site: Site
    link: Ints  # Each of its pipes is this one of the earlier site, or is its twin.
    is_twin: Bools
    node: Ints  # Each of its nodes is this one of the earlier site.
    columns: Table  # These say what each pipe replaces.


def laid(site: Site, is_unlaid: Bools, is_replaced: Bools, is_doubled: Bools) -> ReinforcedSite:
    """Each new pipe gets a row of its own, which starts as a copy of the old pipe's."""
    network, count = site.network, len(site.pipes)
    stay, doubled = np.flatnonzero(~is_unlaid), np.flatnonzero(is_doubled)
    link = np.append(stay, doubled)
    is_twin = np.arange(len(link)) >= len(stay)
    is_new = is_twin | is_replaced[link]
    new, twins = link[is_new], is_twin[is_new]
    # A line of which a piece is replaced or left out falls apart, and each piece keeps its name.
    row = network.pipe_row[link]
    is_own = is_new | np.isin(row, network.pipe_row[is_unlaid | is_replaced])
    own = link[is_own]
    rows = np.append(np.arange(count), network.pipe_row[own])
    row[is_own] = count + np.arange(len(own))
    pipes = site.pipes.take(rows)

    def filled(field: Field, at: Ints, values: object) -> Floats:
        column = pipes[field].copy()
        column[at] = values
        return column

    ids = site.pipe_ids[link]
    ids[is_twin] = unused_ids((f"{name}b" for name in ids[is_twin]), [*site.row_ids, *ids])
    shared = [each for each in pipes.source.declared if each.additive and pipes.has(each)]
    columns = {field: filled(field, row[is_own], site.pipe(field)[own]) for field in shared}
    columns[f.PARENT_ID] = filled(f.PARENT_ID, row[is_own], site.parent_ids[own])
    for field in (*OF_THE_OLD, f.KEEP, f.FIX_DN):
        if pipes.has(field):
            columns[field] = filled(field, row[is_new], _blank(field))
    if twins.any():
        # The next design may do without a twin, and the old pipe keeps its homes.
        for field, value in ((f.OPTIONAL, 1), (w.SERVES, 0), (REMEDY, None)):
            columns[field] = filled(field, row[is_twin], value)
        columns[f.PARENT_ID][row[is_twin]] = None
    reached = network.take(link).degree > 0
    node = np.flatnonzero(reached | (network.degree == 0))
    number = np.full(network.node_count, -1)
    number[node] = np.arange(len(node))
    changed = replace(
        site.on(replace(network.take(link), pipe_row=row).with_nodes(node, number), node),
        pipes=pipes | columns,
        drawn=np.append(site.drawn, network.lines[own]),
        row_ids=np.append(site.row_ids, ids[is_own]),
        whole_row=site.whole_row[rows],
    )
    old = np.full(len(link), None)
    old[is_new & ~is_twin] = _written(site, new[~twins])
    work = np.where(site.pipe(f.KEEP)[link], str(Work.KEEP), str(Work.NEW)).astype(object)
    work[is_new] = np.where(twins, str(Work.DOUBLE), str(Work.REPLACE))
    old_mm = at_rows(site.pipe(f.DIAM_MM), np.where(is_new, link, -1))
    return ReinforcedSite(
        changed, link, is_twin, node, Table({WORK: work, OLD_MM: old_mm, OLD_PIPE: old})
    )


def _blank(field: Field) -> float | None:
    return None if field.kind is str else np.nan


def _written(site: Site, links: Ints) -> list[str]:
    known = {each.name: site.pipe(each)[links].tolist() for each in OF_THE_OLD}
    rows = (zip(known, values) for values in zip(*known.values()))
    return [
        json.dumps({name: v for name, v in row if v is not None and v == v}, ensure_ascii=False)
        for row in rows
    ]


def _read(text: str) -> dict[str, object]:
    try:
        old = json.loads(text)
    except ValueError:
        return {}
    return old if isinstance(old, dict) else {}
