"""Reads a sewer back from its tables. Every later step starts from `read_sewer`."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, InputError, NodeKind, Table
from ..core.arrays import Bools, Floats, Texts, at_rows, first_known
from ..core.text import name_key
from ..terrain.site import Site
from . import fields as s
from .fields import SewerKind, SewerShape
from .given import GivenNodes, GivenSewers
from .rules import PROPOSED

_CIRCLES = (SewerShape.CIRCULAR, "circle", "round", "circulaire", "cercle", "rond")
_EGGS = (SewerShape.EGG, "egg_shaped", "ovoid", "ovoide")


@dataclass(frozen=True)
class BuiltSewer:
    """A sewer as a design, a check or a survey left it, with whatever the user has edited since.

    `settled`, `laid` and the `_rows` follow the pipes' table. The rest follows the network.
    """

    site: Site
    settled: GivenSewers  # This is the user's word, which a new design keeps.
    rising_rows: Bools
    odd_rows: Bools  # These have a section that is neither circular nor egg-shaped.

    @cached_property
    def laid(self) -> GivenSewers:
        """This adds a design's sizes and inverts to `settled`. An invert that is fixed wins."""
        pipes, settled = self.site.pipes, self.settled
        return replace(
            settled,
            diam_mm=pipes[f.DIAM_MM],
            up_m=first_known(settled.up_m, pipes[f.INV_UP_M]),
            down_m=first_known(settled.down_m, pipes[f.INV_DN_M]),
        )

    @property
    def closed_rows(self) -> Bools:
        return self.site.pipes.flags(f.CLOSED)

    @property
    def is_levelled(self) -> bool:
        """Tells whether any pipe has an invert. If none has, these are pressure pipes."""
        return bool(self.laid.has_invert.any())

    @cached_property
    def pipes(self) -> GivenSewers:
        """A piece of a line has its own inverts, at its start and its end."""
        whole = self.laid.take(self.site.network.pipe_row)
        if not self.is_levelled:
            return whole
        up_m, down_m = whole.up_m + (whole.down_m - whole.up_m) * self.site.span.T
        return replace(whole, up_m=up_m, down_m=down_m)

    @property
    def computed(self) -> Table:
        """Gives the water levels with the inverts that they go with. Fixed ones only fill gaps."""
        site = self.site
        water = site.pipe_values((f.FILL, s.HGL_UP_M, s.HGL_DN_M))
        up_m = first_known(site.pipe(f.INV_UP_M), site.pipe(f.FIX_UP_M))
        down_m = first_known(site.pipe(f.INV_DN_M), site.pipe(f.FIX_DN_M))
        up_m, down_m = up_m + (down_m - up_m) * site.span.T
        collector = site.pipe_result(s.COLLECTOR)
        return water | {f.INV_UP_M: up_m, f.INV_DN_M: down_m, s.COLLECTOR: collector}

    @property
    def rising(self) -> Bools:
        return self.rising_rows[self.site.network.pipe_row]

    @property
    def odd(self) -> Bools:
        return self.odd_rows[self.site.network.pipe_row]

    @property
    def has_one_invert(self) -> Bools:
        lone = np.isnan(self.laid.up_m) != np.isnan(self.laid.down_m)
        return (lone & ~self.rising_rows)[self.site.network.pipe_row]

    @property
    def kind(self) -> Texts:
        return pipe_kinds(self.rising)

    @property
    def stated_kind(self) -> Texts:
        """Gives the `kind` field as it stands, which on pressure pipes is no `SewerKind`."""
        return self.site.pipe(s.KIND)

    @property
    def floor_m(self) -> Floats:
        """Gives the level of each manhole's floor, where it is known."""
        return self.site.node(f.INVERT_M)

    @property
    def section(self) -> Texts:
        return section_words(self.site)

    @cached_property
    def nodes(self) -> GivenNodes:
        """These include the outfalls and stations that a design proposed."""
        return _nodes(self.site, np.ones(len(self.site.nodes), dtype=bool))


def read_sewer(site: Site) -> BuiltSewer:
    pipes = site.pipes
    egg, odd = _sections(pipes)
    up_m, down_m = pipes[f.FIX_UP_M], pipes[f.FIX_DN_M]
    keep = pipes.flags(f.KEEP)
    settled = GivenSewers.of(
        len(pipes),
        diam_mm=np.where(keep, pipes[f.DIAM_MM], np.nan) if keep.any() else np.nan,
        fix_dn=pipes[f.FIX_DN],
        egg=egg,
        strickler=pipes[s.STRICKLER],
        up_m=up_m,
        down_m=down_m,
        as_drawn=pipes.flags(s.FIX_DIR) | _directed(pipes, np.fmin(up_m, down_m)),
    )
    return BuiltSewer(site, settled, rising_rows(pipes), odd)


def rising_rows(pipes: Table) -> Bools:
    return pipes[s.KIND] == SewerKind.RISING


def pipe_kinds(rising: Bools) -> Texts:
    return np.array([SewerKind.GRAVITY, SewerKind.RISING], dtype=object)[rising.astype(int)]


def section_words(site: Site) -> Texts:
    """Gives each pipe's section as a `SewerShape`, or else as it was typed."""
    egg, odd = _sections(site.pipes)
    words = np.where(egg, SewerShape.EGG, np.where(odd, site.pipes[s.SECTION], SewerShape.CIRCULAR))
    return at_rows(words, site.network.pipe_row)


def settled_nodes(site: Site) -> GivenNodes:
    """Gives the outfalls and stations that the user asked for, and none that we proposed."""
    advice = site.nodes.result(f.ADVICE)
    proposed = [PROPOSED.code in (codes or "").split(",") for codes in advice]
    return _nodes(site, ~np.array(proposed, dtype=bool))


def _nodes(site: Site, counted_rows: Bools) -> GivenNodes:
    def marked(kind: NodeKind) -> Bools:
        hosts = site.host_row[counted_rows & (site.nodes[f.NODE_KIND] == kind)]
        return np.isin(site.network.node_row, hosts[hosts >= 0])

    flows = np.array([site.node(f.BASE_LS), site.node(f.INFLOW_LS)])
    if (flows < 0).any():
        text = N_("its inflow is negative, but water can only enter a sewer. Correct base_ls.")
        raise InputError("negative_inflow", text, NODE, np.flatnonzero((flows < 0).any(axis=0)))
    inflow_ls = np.where(np.isnan(flows).all(axis=0), np.nan, np.nansum(flows, axis=0))
    outfall, lift = marked(NodeKind.OUTFALL), marked(NodeKind.LIFT)
    return GivenNodes(outfall, lift, site.node(f.LEVEL_M), inflow_ls)


def _sections(pipes: Table) -> tuple[Bools, Bools]:
    """Tells which rows are egg-shaped, and which have a section that we do not know."""
    words = np.array([name_key(word) if word else SewerShape.CIRCULAR for word in pipes[s.SECTION]])
    return np.isin(words, _EGGS), ~np.isin(words, _CIRCLES + _EGGS)


def _directed(pipes: Table, fixed_m: Floats) -> Bools:
    """Tells which lines have a fixed invert, and a direction that a design or check has settled."""
    directed, parent = np.isfinite(pipes[f.INV_UP_M] + fixed_m), pipes[f.PARENT_ID]
    lines = set(parent[directed]) - {None}
    return directed | np.array([line in lines for line in parent], dtype=bool)
