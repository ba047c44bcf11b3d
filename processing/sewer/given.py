"""Reads what the user has settled about the pipes and nodes of a sewer."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...aep_plugin.arrays import Bools, Floats, first_known
from ...aep_plugin.i18n import N_
from ...aep_plugin.problems import NODE, InputError
from ...aep_plugin.sewer.given import GivenNodes, GivenSewers
from ...aep_plugin.sewer.rules import PROPOSED
from ...aep_plugin.tables.text import name_key
from ..fields import common as f
from ..fields import sewer as s
from ..reading.table import Table
from ..site import Site

_CIRCLES = ("circular", "circle", "round", "circulaire", "cercle", "rond")
_EGGS = ("egg", "egg_shaped", "ovoid", "ovoide")


def rising_rows(pipes: Table) -> Bools:
    return pipes.texts(s.KIND) == "rising"


def sections(pipes: Table) -> tuple[Bools, Bools]:
    """Which rows are egg-shaped, and which have a section that we do not know."""
    words = np.array([name_key(word) if word else _CIRCLES[0] for word in pipes.texts(s.SECTION)])
    return np.isin(words, _EGGS), ~np.isin(words, _CIRCLES + _EGGS)


def given_pipes(pipes: Table, diam_mm: Floats) -> GivenSewers:
    """An earlier design or check has settled the direction of each line with a fixed invert."""
    up_m, down_m = pipes.numbers(f.FIX_UP_M), pipes.numbers(f.FIX_DN_M)
    directed = np.isfinite(pipes.numbers(f.INV_UP_M) + np.fmin(up_m, down_m))
    parent = pipes.texts(f.PARENT_ID)
    settled = set(parent[directed]) - {None}
    directed |= np.array([line in settled for line in parent])
    return GivenSewers(
        diam_mm=diam_mm,
        egg=sections(pipes)[0],
        strickler=pipes.numbers(s.STRICKLER),
        up_m=up_m,
        down_m=down_m,
        as_drawn=pipes.flags(s.FIX_DIR) | directed,
    )


def built_pipes(pipes: Table) -> GivenSewers:
    """With their own sizes, and the inverts of an earlier design where none is given."""
    given = given_pipes(pipes, pipes.numbers(f.DIAM_MM))
    return replace(
        given,
        up_m=first_known(given.up_m, pipes.numbers(f.INV_UP_M)),
        down_m=first_known(given.down_m, pipes.numbers(f.INV_DN_M)),
    )


def _proposed_rows(nodes: Table) -> Bools:
    advice = nodes.texts(f.ADVICE)
    return np.array([PROPOSED.code in (a or "").split(",") for a in advice], bool) & nodes.is_result


def given_nodes(site: Site, with_proposed: bool) -> GivenNodes:
    kind = site.nodes.texts(f.NODE_KIND)
    counts = with_proposed | ~_proposed_rows(site.nodes)

    def marked(word: str) -> Bools:
        hosts = site.host_row[counts & (kind == word)]
        return np.isin(site.network.node_row, hosts[hosts >= 0])

    flows = np.array([site.node(f.BASE_LS), site.node(f.INFLOW_LS)])
    if (flows < 0).any():
        text = N_("its inflow is negative, but water can only enter a sewer. Correct base_ls.")
        raise InputError("negative_inflow", text, NODE, np.flatnonzero((flows < 0).any(axis=0)))
    inflow_ls = np.where(np.isnan(flows).all(axis=0), np.nan, np.nansum(flows, axis=0))
    return GivenNodes(marked("outfall"), marked("lift"), site.node(f.LEVEL_M), inflow_ls)
