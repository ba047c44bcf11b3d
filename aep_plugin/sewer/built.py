"""Reads a sewer back from its tables. Every later step starts from `read_sewer`."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, InputError, NodeKind, Rule, Table
from ..core.arrays import Bools, Floats, Texts, at_rows, first_known
from ..core.catalogue import wall_thickness_mm
from ..core.text import name_key
from ..terrain.site import Site
from . import fields as s
from .drainage import reduce_at
from .fields import SewerKind, SewerShape
from .given import GivenNodes, GivenSewers
from .inverts import FAR_FROM_ZERO_M, Inverts, read_inverts
from .rules import LEVEL_ASSUMED, PROPOSED
from .sections import profiles_of
from .structures import fields as t

_CIRCLES = (SewerShape.CIRCULAR, "circle", "round", "circulaire", "cercle", "rond", "force_main")
_EGGS = (SewerShape.EGG, "egg_shaped", "ovoid", "ovoide")


@dataclass(frozen=True)
class BuiltSewer:
    """A sewer as a design, a check or a survey left it, with whatever the user has edited since.

    `inverts`, `settled`, `laid` and the `_rows` follow the pipes' table. The rest follows the
    network. A field is read only once it is needed, so a bad cell stops only the steps that use it.
    """

    site: Site

    @cached_property
    def inverts(self) -> Inverts:
        return read_inverts(self.site)

    @cached_property
    def settled(self) -> GivenSewers:
        """Gives the user's word, which a design keeps. A pipe that exists stays where it lies."""
        pipes, fixed = self.site.pipes, self.inverts.fixed
        keep = pipes.flags(f.KEEP)
        lies = keep & ~advised(pipes, LEVEL_ASSUMED)
        up_m, down_m = np.where(lies, self.inverts.laid, fixed)
        as_designed = np.where(lies, pipes.result(f.INV_UP_M), np.nan)
        return replace(
            self._rows(first_known(np.fmin(*fixed), as_designed)),
            diam_mm=np.where(keep, pipes[f.DIAM_MM], np.nan),
            fix_dn=pipes[f.FIX_DN],
            up_m=up_m,
            down_m=down_m,
        )

    @cached_property
    def laid(self) -> GivenSewers:
        """Gives every pipe with its size and inverts, as a check needs it."""
        return self._rows(np.fmin(*self.inverts.fixed))

    def _rows(self, fixed_m: Floats) -> GivenSewers:
        pipes = self.site.pipes
        return replace(
            self._barrels,
            wall_mm=wall_thickness_mm(pipes[f.DIAM_MM], pipes[f.OUTER_MM], pipes[f.WALL_MM]),
            strickler=pipes[s.STRICKLER],
            as_drawn=pipes.flags(s.FIX_DIR) | _directed(pipes, fixed_m),
            spill=spill_rows(pipes),
        )

    @cached_property
    def _barrels(self) -> GivenSewers:
        pipes, (up_m, down_m) = self.site.pipes, self.inverts.laid
        sizes = {"diam_mm": pipes[f.DIAM_MM], "egg": self.egg_rows}
        return GivenSewers.of(len(pipes), up_m=up_m, down_m=down_m, **sizes)

    @cached_property
    def rising_rows(self) -> Bools:
        return rising_rows(self.site.pipes)

    @property
    def egg_rows(self) -> Bools:
        return _sections(self.site.pipes)[0]

    @property
    def odd_rows(self) -> Bools:
        """Tells which rows have a section that is neither circular nor egg-shaped."""
        return _sections(self.site.pipes)[1]

    @property
    def closed_rows(self) -> Bools:
        return self.site.pipes.flags(f.CLOSED)

    @property
    def is_levelled(self) -> bool:
        """Tells whether any pipe has an invert. If none has, these are pressure pipes."""
        return bool(np.isfinite(self.inverts.laid).any())

    @cached_property
    def pipes(self) -> GivenSewers:
        """Gives the bore, section and inverts alone. A piece of a line has its own inverts."""
        whole = self._barrels.take(self.site.network.pipe_row)
        if not self.is_levelled:
            return whole
        up_m, down_m = whole.up_m + (whole.down_m - whole.up_m) * self.site.span.T
        return replace(whole, up_m=up_m, down_m=down_m)

    @property
    def computed(self) -> Table:
        """Gives the inverts, and the water levels of the pipes that have not been edited since."""
        site, levels = self.site, self.pipes
        edited = self.inverts.edited[site.network.pipe_row]
        water = (f.FILL, s.HGL_UP_M, s.HGL_DN_M)
        found = Table({field: np.where(edited, np.nan, site.pipe(field)) for field in water})
        collector = site.pipe_result(s.COLLECTOR)
        return found | {f.INV_UP_M: levels.up_m, f.INV_DN_M: levels.down_m, s.COLLECTOR: collector}

    @property
    def rising(self) -> Bools:
        return self.rising_rows[self.site.network.pipe_row]

    @property
    def spill(self) -> Bools:
        return spill_rows(self.site.pipes)[self.site.network.pipe_row]

    @property
    def odd(self) -> Bools:
        return self.odd_rows[self.site.network.pipe_row]

    @property
    def profile(self) -> Texts:
        """Gives the `WideShape` of each pipe that has one, with all its sizes."""
        return at_rows(profiles_of(self.site.pipes), self.site.network.pipe_row)

    @property
    def device(self) -> Bools:
        """Tells which links are the pumps, weirs, orifices and outlets of an imported model."""
        return np.array(
            [word in tuple(s.LinkDevice) for word in self.site.pipe(s.DEVICE)], dtype=bool
        )

    @property
    def has_one_invert(self) -> Bools:
        lone = np.isnan(self.inverts.laid).sum(axis=0) == 1
        return (lone & ~self.rising_rows)[self.site.network.pipe_row]

    @property
    def kind(self) -> Texts:
        return pipe_kinds(self.rising, self.spill)

    @property
    def stated_kind(self) -> Texts:
        """Gives the `kind` field as it stands, which on pressure pipes is no `SewerKind`."""
        return self.site.pipe(s.KIND)

    @property
    def floor_m(self) -> Floats:
        """Gives the level of each manhole's floor, where it is known. It follows an edited pipe."""
        network, floor_m = self.site.network, self.site.node(f.INVERT_M)
        nodes, levels = np.append(network.start, network.end), self.pipes
        lowest = reduce_at(np.fmin, nodes, np.append(levels.up_m, levels.down_m), len(floor_m))
        unknown = (floor_m == 0) & (np.abs(lowest) > FAR_FROM_ZERO_M)
        edited = network.marks(nodes[np.tile(self.inverts.edited[network.pipe_row], 2)])
        return np.where(edited | unknown, lowest, floor_m)

    @property
    def section(self) -> Texts:
        return section_words(self.site)

    @cached_property
    def nodes(self) -> GivenNodes:
        """These include what a design proposed. One node may be a station and a basin at once."""
        result = self.site.node_result
        nodes = _nodes(self.site, np.ones(len(self.site.nodes), dtype=bool))
        return replace(
            nodes,
            lift=nodes.lift | (nodes.throttled & np.isfinite(result(f.PUMP_LS))),
            overflow=nodes.overflow | (nodes.lift & np.isfinite(result(t.CREST_M))),
            basin=nodes.basin | (nodes.lift & np.isfinite(result(t.BED_M))),
            limit_ls=first_known(
                nodes.limit_ls, np.where(nodes.throttled | nodes.lift, result(t.LET_LS), np.nan)
            ),
        )


def read_sewer(site: Site) -> BuiltSewer:
    return BuiltSewer(site)


def rising_rows(pipes: Table) -> Bools:
    return pipes[s.KIND] == SewerKind.RISING


def spill_rows(pipes: Table) -> Bools:
    return pipes[s.KIND] == SewerKind.SPILL


def pipe_kinds(rising: Bools, spill: Bools) -> Texts:
    kinds = np.array([SewerKind.GRAVITY, SewerKind.RISING, SewerKind.SPILL], dtype=object)
    return kinds[np.where(spill, 2, rising)]


def section_words(site: Site) -> Texts:
    """Gives each pipe's section as a `SewerShape`, or else as it was typed."""
    egg, odd = _sections(site.pipes)
    words = np.where(egg, SewerShape.EGG, np.where(odd, site.pipes[s.SECTION], SewerShape.CIRCULAR))
    return at_rows(words, site.network.pipe_row)


def settled_nodes(site: Site) -> GivenNodes:
    """Gives the structures that the user asked for or gave a limit, and none that we proposed."""
    return _nodes(site, ~advised(site.nodes, PROPOSED) | np.isfinite(site.nodes[t.LIMIT_LS]))


def advised(table: Table, rule: Rule) -> Bools:
    advice = table.result(f.ADVICE)
    return np.array([rule.code in (codes or "").split(",") for codes in advice], dtype=bool)


def _nodes(site: Site, counted_rows: Bools) -> GivenNodes:
    def marked(kind: NodeKind) -> Bools:
        hosts = site.host_row[counted_rows & (site.nodes[f.NODE_KIND] == kind)]
        return np.isin(site.network.node_row, hosts[hosts >= 0])

    flows = np.array([site.node(f.BASE_LS), site.node(f.INFLOW_LS)])
    if (flows < 0).any():
        text = N_("its inflow is negative, but water can only enter a sewer. Correct base_ls.")
        raise InputError("negative_inflow", text, NODE, np.flatnonzero((flows < 0).any(axis=0)))
    inflow_ls = np.where(np.isnan(flows).all(axis=0), np.nan, np.nansum(flows, axis=0))
    return GivenNodes.of(
        len(inflow_ls),
        outfall=marked(NodeKind.OUTFALL),
        lift=marked(NodeKind.LIFT),
        level_m=site.node(f.LEVEL_M),
        inflow_ls=inflow_ls,
        overflow=marked(NodeKind.OVERFLOW),
        basin=marked(NodeKind.BASIN),
        limit_ls=site.node(t.LIMIT_LS),
        tail_m=site.node(t.TAIL_M),
    )


def _sections(pipes: Table) -> tuple[Bools, Bools]:
    """Tells which rows are egg-shaped, and which have a section that we do not know."""
    words = np.array([name_key(word) if word else SewerShape.CIRCULAR for word in pipes[s.SECTION]])
    return np.isin(words, _EGGS), ~np.isin(words, _CIRCLES + _EGGS)


def _directed(pipes: Table, fixed_m: Floats) -> Bools:
    """Tells which lines have a fixed invert, and a direction that a design or check has settled."""
    directed, parent = np.isfinite(pipes[f.INV_UP_M] + fixed_m), pipes[f.PARENT_ID]
    lines = set(parent[directed]) - {None}
    return directed | np.array([line in lines for line in parent], dtype=bool)
