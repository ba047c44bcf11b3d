"""Undoes the splits of an earlier design, so that designing again starts from the same route."""

from __future__ import annotations

import numpy as np
import shapely

from ..core import fields as f
from ..core.arrays import Bools, Ints, is_known
from ..core.field import Field
from ..core.job import Job
from ..core.source import NamedColumn
from ..core.table import Table
from ..terrain.network import connected_labels
from . import fields as m
from .ports import groups

_SAME_PLACE_M = 0.01


def forget_earlier_design(job: Job) -> frozenset[str]:
    """Returns the ids of the pieces that took in others, but are still only part of a line."""
    pipes, nodes = job.required_table("PIPES"), job.required_table("NODES")
    if not pipes.role:
        return frozenset()
    _forget_defaults(pipes)
    ours = _placed_by_us(job, nodes)
    before, after = _joints(job, pipes, set(nodes[f.NODE_ID][ours]))
    if len(before) == 0:
        return frozenset()
    joints = set(pipes[f.TO_NODE][before])
    job.keep_rows("NODES", np.flatnonzero([i not in joints for i in nodes[f.NODE_ID]]))
    following = dict(zip(before.tolist(), after.tolist()))
    chains = []
    for group in groups(connected_labels(len(pipes), before, after), np.arange(len(pipes))):
        chain = np.setdiff1d(group, after)[:1].tolist()
        while chain[-1] in following:
            chain.append(following[chain[-1]])
        chains.append(chain)
    job.keep_rows("PIPES", np.array([chain[0] for chain in chains]))
    joined = job.required_table("PIPES")
    _join(pipes, chains, joined)
    partial = is_known(joined[f.PARENT_ID]) & [len(chain) > 1 for chain in chains]
    return frozenset(joined[f.PIPE_ID][partial])


def _forget_defaults(pipes: Table) -> None:
    pairs = ((f.ROUGH_MM, m.AUTO_ROUGH), (f.HW_C, m.AUTO_ROUGH), (f.MINOR_PCT, m.AUTO_MINOR))
    hazen = pipes.has(f.HW_C) and (pipes[f.HW_C] != pipes[m.AUTO_ROUGH]).any()
    for field, filled in pairs:
        if field not in pipes.expressions and pipes.has(filled) and (field is not f.HW_C or hazen):
            values = pipes[field]
            values[np.isclose(values, pipes[filled])] = np.nan
            vars(pipes)["expressions"] = {
                **pipes.expressions,
                field: NamedColumn(field.name, _cells(values)),
            }


def _placed_by_us(job: Job, nodes: Table) -> Bools:
    """A node stays if the user has cleared its `auto`, or given it a flow or a survey."""
    ours = nodes.flags(f.AUTO) & is_known(nodes[m.PLACED])
    for field in (f.BASE_LS, f.SUPPLY_LS, f.INFLOW_LS, f.PMIN_M, f.PMAX_M, f.SURVEY_M):
        ours &= ~(np.abs(nodes[field]) > 0)
    return ours


def _joints(job: Job, pipes: Table, ours: set[str]) -> tuple[Ints, Ints]:
    """The rows before and after each of our nodes that only joins two pieces of one line."""
    starts, ends = pipes[f.FROM_NODE].tolist(), pipes[f.TO_NODE].tolist()
    if not ours:
        return np.empty(0, dtype=int), np.empty(0, dtype=int)
    names, counts = np.unique(np.array(starts + ends, dtype=str), return_counts=True)
    leaving = {name: row for row, name in enumerate(starts)}
    plain = ours & set(names[counts == 2]) & set(leaving)
    before = np.array([row for row, name in enumerate(ends) if name in plain], dtype=int)
    after = np.array([leaving[ends[row]] for row in before], dtype=int)
    lines = shapely.get_geometry(pipes.shapes, 0)  # a shapefile makes every line multipart
    tips = shapely.get_point(lines[before], -1), shapely.get_point(lines[after], 0)
    alike = (shapely.distance(*tips) < _SAME_PLACE_M) & ~pipes.flags(f.KEEP)[before]
    for field in (f.PARENT_ID, f.KEEP, f.CLOSED, f.ROUGH_MM, f.HW_C, f.MINOR_PCT, m.SOIL_OHM_M):
        values = pipes[field].astype(str)
        alike &= values[before] == values[after]
    return before[alike], after[alike]


def _join(pieces: Table, chains: list[list[int]], joined: Table) -> None:
    def put(field: Field, cells: list[object]) -> None:
        vars(joined)["expressions"] = {**joined.expressions, field: NamedColumn(field.name, cells)}

    for row, chain in enumerate(chains):
        if chain[1:]:
            parts = [shapely.get_coordinates(pieces.shapes[piece]) for piece in chain]
            line = np.vstack([parts[0], *(part[1:] for part in parts[1:])])
            joined.shapes[row] = shapely.simplify(shapely.linestrings(line), 1e-7)
    put(f.TO_NODE, [pieces[f.TO_NODE][chain[-1]] for chain in chains])
    for field in (f.FIXLEN_M, f.MINOR_K):
        put(field, _cells([pieces[field][chain].sum() for chain in chains]))
    # A line that is whole again takes back its name.
    firsts = [chain[0] for chain in chains]
    ids, parents = pieces[f.PIPE_ID][firsts], pieces[f.PARENT_ID][firsts]
    _, family, sizes = np.unique(parents.astype(str), return_inverse=True, return_counts=True)
    whole = is_known(parents) & (sizes[family] == 1) & [len(chain) > 1 for chain in chains]
    put(f.PIPE_ID, np.where(whole, parents, ids).tolist())
    put(f.PARENT_ID, [None if is_whole else name for is_whole, name in zip(whole, parents)])


def _cells(numbers: object) -> list[object]:
    return [None if np.isnan(number) else number for number in np.asarray(numbers).tolist()]
