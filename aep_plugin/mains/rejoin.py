"""Undoes the splits of an earlier design, so that designing again starts from the same route."""

import numpy as np

from ..core import fields as f
from ..core.api import Table, is_known
from ..core.catalogue import Catalogue
from ..core.kept_sizes import kept_sizes
from ..terrain.rejoin import rejoined
from ..water.sizing.reading import without_old_walls
from ..water.sizing.typed import with_typed_sizes
from . import fields as m
from .edits import with_edited_nodes

_OF_A_LINE = (f.FIX_DN, f.CLOSED, f.ROUGH_MM, f.HW_C, f.MINOR_PCT, m.SOIL_OHM_M)


def route_as_drawn(
    pipes: Table, nodes: Table, catalogue: Catalogue
) -> tuple[Table, Table, frozenset[str]]:
    """Gives the pipes and nodes without what a design added to them.

    Also gives the ids of the pieces that took in others, but are still only part of a line.
    """
    regime = pipes.result(m.REGIME)
    pipes = _without_defaults(pipes)
    pipes = with_typed_sizes(pipes, catalogue, is_known(regime), regime != m.Regime.AQUEDUCT)
    pipes |= kept_sizes(pipes, catalogue, pipes.name, pipes.progress)
    pipes = without_old_walls(pipes, catalogue, ~pipes.flags(f.KEEP))
    nodes, slid = with_edited_nodes(pipes, nodes)
    ours = (nodes.result(f.AUTO) == 1) & is_known(nodes.result(m.PLACED))
    kept_apart = np.where(pipes.flags(f.KEEP), np.arange(len(pipes)), -1)
    traits = [kept_apart, *(pipes[field] for field in _OF_A_LINE)]
    return rejoined(pipes, nodes, ours, traits, slid)


def _without_defaults(pipes: Table) -> Table:
    pairs = ((f.ROUGH_MM, m.AUTO_ROUGH), (f.HW_C, m.AUTO_ROUGH), (f.MINOR_PCT, m.AUTO_MINOR))
    hazen = pipes.has(f.HW_C) and (pipes[f.HW_C] != pipes.result(m.AUTO_ROUGH)).any()
    return pipes | {
        field: np.where(np.isclose(pipes[field], pipes.result(filled)), np.nan, pipes[field])
        for field, filled in pairs
        if field not in pipes.expressions and (field is not f.HW_C or hazen)
    }
