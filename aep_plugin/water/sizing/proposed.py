"""Takes the valves and the closures of an earlier design away, so that they are proposed afresh."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import N_, Bools, Floats, LinkKind, Table, Texts, is_known
from ...core.kinds import PLAIN_LINKS
from ...terrain.network import connected_labels
from ...terrain.rejoin import rejoined
from .. import fields as w
from ..planning.fields import PLANNED

ZONE_BOUNDARY = "zone_boundary"
# Pieces that differ in any of these have been edited, and stay apart.
_TRAITS = (f.FIX_DN, f.PIPE_KIND, f.ROUGH_MM, f.HW_C, w.MANNING_N, f.MINOR_PCT, w.SERVES)
_SAME_SETTING = 1e-4
_SAME_HEAD_M = 0.02


def as_drawn(pipes: Table, nodes: Table) -> tuple[Table, Table, frozenset[str]]:
    """What the user has since kept, shut or set otherwise stays. So do a plan's valves and zones.

    The result is as `rejoined`.
    """
    if not pipes.stores_result(f.FROM_NODE) or pipes.stores_result(PLANNED):
        return pipes, nodes, frozenset()
    bare = set(nodes[f.NODE_ID][placed_by_us(nodes)])
    start, end = pipes[f.FROM_NODE], pipes[f.TO_NODE]
    bare_start, bare_end = (np.array([name in bare for name in ids], bool) for ids in (start, end))
    is_point = shapely.length(pipes.shapes) == 0
    placed = is_point & bare_start & (bare_end | (pipes[f.PIPE_KIND] == LinkKind.FCV))
    if pipes.stores(w.AUTO_SET):
        proposed, shut = pipes[w.AUTO_SET], pipes.flags(w.AUTO_SHUT)
    else:
        proposed, shut = _unmarked(pipes, nodes, placed)
    ours = placed & (np.abs(pipes[f.SETTING] - proposed) < _SAME_SETTING)
    ours &= ~pipes.flags(f.KEEP) & ~pipes.flags(f.CLOSED)
    if (edited := is_known(proposed) & ~ours).any():
        text = N_("this valve was proposed by a design and then edited, so it now stays as it is.")
        pipes.progress.note("valve_settled", text, pipes.name, np.flatnonzero(edited))
    shut = shut & ~_around_settled_zones(pipes, edited, ours)
    closed = np.where(shut, np.nan, pipes[f.CLOSED])
    if not (ours | shut).any():
        return pipes, nodes, frozenset()
    text = N_("the earlier design's valves and zones are taken out, and are proposed afresh.")
    pipes.progress.note("proposed_afresh", text, pipes.name, np.flatnonzero(ours | shut))

    merged = dict(zip(start[ours], end[ours]))
    start, end = ([merged.get(name, name) for name in ids] for ids in (start, end))
    pipes = pipes | {f.FROM_NODE: start, f.TO_NODE: end, f.CLOSED: closed}
    pipes = pipes.take(np.flatnonzero(~ours))
    nodes = nodes.take(np.flatnonzero([name not in merged for name in nodes[f.NODE_ID]]))
    cuts = bare & set(merged.values())
    return rejoined_at(pipes, nodes, np.array([name in cuts for name in nodes[f.NODE_ID]]))


def rejoined_at(pipes: Table, nodes: Table, cuts: Bools) -> tuple[Table, Table, frozenset[str]]:
    kept_bore = np.where(pipes.flags(f.KEEP), pipes[f.DIAM_MM], 0)
    traits = [kept_bore, pipes.flags(f.CLOSED), *(pipes[field] for field in _TRAITS)]
    return rejoined(pipes, nodes, cuts, traits)


def placed_by_us(nodes: Table) -> Bools:
    """A node is the user's once its `auto` is cleared, or any given field is filled in."""
    ours = nodes.result(f.AUTO) == 1
    for field in set(nodes.source.declared) - {f.NODE_ID}:
        ours &= ~(nodes.flags(field) if field.kind is bool else is_known(nodes[field]))
    return ours


def _unmarked(pipes: Table, nodes: Table, placed: Bools) -> tuple[Floats, Bools]:
    """Older results have no `auto_set`. Their valves still show what they held at rest."""
    at_rest = dict(zip(nodes[f.NODE_ID], nodes.result(w.STATIC_M)))
    held = np.array([at_rest.get(name, np.nan) for name in pipes[f.TO_NODE]], dtype=float)
    setting, valves = pipes[f.SETTING], placed & (pipes[f.PIPE_KIND] == LinkKind.PRV)
    proposed = np.where(np.abs(held - setting) > _SAME_HEAD_M, held, setting)
    advised = np.array([ZONE_BOUNDARY in (codes or "") for codes in pipes[f.ADVICE]], dtype=bool)
    return np.where(valves, proposed, np.nan), advised & valves.any()


def _around_settled_zones(pipes: Table, settled: Bools, ours: Bools) -> Bools:
    """A zone whose valve stays must keep its boundary, or the water would go round the valve."""
    names: Texts = np.append(pipes[f.FROM_NODE], pipes[f.TO_NODE]).astype(str)
    start, end = np.unique(names, return_inverse=True)[1].reshape(2, -1)
    is_pipe = np.array([kind in PLAIN_LINKS for kind in pipes[f.PIPE_KIND]], dtype=bool)
    joins = (is_pipe | ours) & ~pipes.flags(f.CLOSED)
    zone = connected_labels(len(names), start[joins], end[joins])
    held = zone[end[settled & (pipes[f.PIPE_KIND] == LinkKind.PRV)]]
    return (zone[start] != zone[end]) & (np.isin(zone[start], held) | np.isin(zone[end], held))
