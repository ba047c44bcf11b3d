"""Designs a system of mains, stretch by stretch."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core import fields as f
from ..core.api import Bools, Floats, Ints, Progress, Table, at_rows
from ..core.catalogue import Catalogue
from ..hydraulics.friction import HeadLossCriteria
from ..hydraulics.water import Water
from ..terrain.network import Network
from .aqueduct import AqueductCriteria, lay_aqueduct
from .break_tanks import break_tanks
from .crests import with_crest_tanks
from .criteria import GravityCriteria, MainCriteria, RelayCriteria
from .economics import Economics
from .flows import find_flows
from .gravity import split_main
from .pieces import Pieces, starts_a_run
from .pumped import Comparison, PumpedStretch
from .relays import with_relays
from .route import Route, gravity_serves
from .scheme import MainScheme
from .sizes import GivenMains, MainSizes
from .works import MainWorks

_SAME_HEAD_M = 1e-3


@dataclass(frozen=True)
class MainBrief:
    """Everything that a design is given."""

    network: Network
    works: MainWorks
    pipes: GivenMains
    catalogue: Catalogue
    criteria: MainCriteria
    losses: HeadLossCriteria
    water: Water

    def scheme(self, pumps: bool, progress: Progress) -> MainScheme:
        flows = find_flows(self.network, self.works, self.pipes.closed, pumps, progress)
        limits = (self.water.metres_per_bar, self.criteria.max_velocity_ms)
        laid_m = flows.network.laid_m
        sizes = MainSizes.of(self.catalogue, self.pipes, flows.flow, laid_m, self.losses, *limits)
        return MainScheme(
            flows.network,
            flows.works,
            flows.flow,
            flows.pumped,
            sizes,
            self.criteria,
            self.water,
            np.arange(self.network.pipe_count),
        )


@dataclass(frozen=True)
class MainDesign:
    """The scheme is split so that each of its pipes is one of the pieces."""

    scheme: MainScheme
    pieces: Pieces
    comparisons: tuple[Comparison, ...] = ()

    @cached_property
    def sizes(self) -> Table:
        """Gives each pipe's row of the catalogue."""
        rows = self.scheme.sizes.catalogue.table()
        return Table({field: at_rows(rows[field], self.pieces.row) for field in rows.columns})

    def as_laid(self, table: Floats) -> Floats:
        """Picks each pipe's value for its own size, from a table of pipes against sizes."""
        row = self.pieces.row
        return np.where(row >= 0, table[np.arange(len(row)), row], np.nan)

    @property
    def cost(self) -> Floats:
        return self.sizes[f.PRICE] * self.scheme.network.laid_m

    @property
    def is_open_channel(self) -> Bools:
        return np.isfinite(self.pieces.slope)

    @cached_property
    def leaving_m(self) -> Floats:
        """Gives the highest head with which water leaves each node."""
        head_m = np.full(self.scheme.network.node_count, np.nan)
        np.fmax.at(head_m, self.scheme.network.start, self.pieces.head_up_m)
        return head_m

    @cached_property
    def arriving_m(self) -> Floats:
        """Gives the lowest head with which water arrives at each node."""
        head_m = np.full(self.scheme.network.node_count, np.nan)
        np.fmin.at(head_m, self.scheme.network.end, self.pieces.head_dn_m)
        return head_m

    @property
    def head_m(self) -> Floats:
        return np.where(np.isnan(self.leaving_m), self.arriving_m, self.leaving_m)

    @property
    def excess_m(self) -> Floats:
        """Gives the head that a valve must take out, at a tank's inlet or where waters join."""
        works, highest_m = self.scheme.works, np.full(self.scheme.network.node_count, np.nan)
        np.fmax.at(highest_m, self.scheme.network.end, self.pieces.head_dn_m)
        joining_m = highest_m - self.head_m
        joining_m[~(joining_m > _SAME_HEAD_M) | self.is_open_channel.any()] = np.nan
        return np.where(works.is_tank, highest_m - works.inlet_m, joining_m)


def design_mains(
    scheme: MainScheme,
    gravity: GravityCriteria,
    economics: Economics | None,
    progress: Progress,
    relays: RelayCriteria | None = None,
) -> MainDesign:
    """With `economics`, a stretch is pumped if it has a pump or if gravity cannot serve it."""
    if economics is not None:
        scheme = with_pumps_needed(scheme)
        scheme = with_crest_tanks(scheme) if gravity.break_tanks else scheme
        if relays and relays.relay_stations:
            scheme = with_relays(scheme, relays, economics, progress)
    scheme = _with_break_tanks(scheme, gravity, progress)
    parts, comparisons = [], []
    for route in map(Route, scheme.stretches()):
        if economics is not None and route.stretch.scheme.pumped.any():
            pumped = PumpedStretch(route, economics, progress)
            parts.append(pumped.pieces().in_whole(route))
            comparisons += pumped.comparisons()
        else:
            parts.append(split_main(route, gravity.pipe_length_m, progress).in_whole(route))
    return replace(_assembled(scheme, parts), comparisons=tuple(comparisons))


def design_aqueduct(
    scheme: MainScheme, criteria: AqueductCriteria, progress: Progress
) -> MainDesign:
    routes = map(Route, scheme.stretches())
    return _assembled(scheme, [lay_aqueduct(r, criteria, progress).in_whole(r) for r in routes])


def with_pumps_needed(scheme: MainScheme) -> MainScheme:
    pumped = scheme.pumped.copy()
    for stretch in scheme.stretches():
        pumped[stretch.pipes] |= not gravity_serves(stretch)
    return replace(scheme, pumped=pumped)


def _with_break_tanks(
    scheme: MainScheme, gravity: GravityCriteria, progress: Progress
) -> MainScheme:
    pipes: list[Ints] = [np.empty(0, dtype=int)]
    places: list[Floats] = [np.empty(0)]
    for stretch in scheme.stretches():
        if not stretch.scheme.pumped.any():
            pipe, at_m = break_tanks(Route(stretch), gravity, progress)
            pipes.append(stretch.pipes[pipe])
            places.append(at_m)
    return scheme.split(np.concatenate(pipes), np.concatenate(places), tanks=True)


def _assembled(scheme: MainScheme, parts: list[Pieces]) -> MainDesign:
    """Pipes that no water reaches get no size, unless the user gave them one."""
    dry = np.flatnonzero(np.isnan(scheme.flow))
    allowed, is_fixed = scheme.sizes.allowed[dry], scheme.sizes.is_fixed[dry]
    strongest = np.where(allowed, scheme.sizes.rating_m, -1).argmax(axis=1)
    own = np.where(is_fixed | (allowed.sum(axis=1) == 1), strongest, -1)
    pieces = Pieces.joined([*parts, Pieces.of(dry, own)])
    inner = ~starts_a_run(pieces.pipe)
    return MainDesign(scheme.split(pieces.pipe[inner], pieces.begin_m[inner]), pieces)
