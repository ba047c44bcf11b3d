"""Designs the mains on a set of lines, as Pumped main or Gravity main will, to learn their cost."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.api import Floats, Ints, Progress
from ...core.catalogue import Catalogue
from ...core.progress import Quiet
from ...hydraulics.friction import HeadLossCriteria
from ...terrain.ground import Surface, drape
from ...terrain.network import Network
from .. import checks
from ..costs import Stations
from ..criteria import GravityCriteria, MainCriteria, RelayCriteria
from ..design import MainBrief, MainDesign, design_mains, with_pumps_needed
from ..economics import Economics
from ..inputs import MAIN_SAMPLES_PER_CELL
from ..sizes import GivenMains, MainSizes
from ..stronger import needs_iron, with_iron
from ..works import MainWorks
from .criteria import RouteCriteria
from .ends import RouteEnds
from .estimate import Conveying, PipePrices
from .land import Alignment, OpenLand


class RoutedLine(NamedTuple):
    """Nodes are numbered by the ends, and then by the tees. The line was laid to join `serves`."""

    alignment: Alignment
    start: int
    end: int
    serves: int


@dataclass(frozen=True)
class TriedRoute:
    lines: Sequence[RoutedLine]
    design: MainDesign
    stations: Stations
    annuity: float
    extras: Floats  # The ground makes each line this share dearer than its pipes.
    works_cost: float  # This is the yearly repayment of trench, stations and tanks, if counted.
    break_tanks: int
    faults: int

    @cached_property
    def capital(self) -> float:
        return float(np.nansum(self.design.cost))

    @cached_property
    def ground_cost(self) -> float:
        extra = self.extras[self.design.scheme.given_pipe]
        return self.annuity * float(np.nansum(self.design.cost * extra))

    @property
    def pumping_cost(self) -> float:
        return float(np.nansum(self.stations.cost))

    @property
    def cost(self) -> float:
        pipes = self.annuity * self.capital
        return pipes + self.ground_cost + self.works_cost + self.pumping_cost

    @property
    def is_pumped(self) -> bool:
        return bool((self.stations.hmt_m > 0).any())

    def rank(self) -> tuple[bool, float]:
        return self.faults > 0, self.cost

    def head_at(self, line: int, at_m: float) -> float:
        """Gives the running head at a distance along one of the lines."""
        pieces, own = self.design.pieces, self.design.scheme.given_pipe == line
        stops_m = np.cumsum(self.design.scheme.network.length_m[own])
        heads_m = np.append(pieces.head_up_m[own][0], pieces.head_dn_m[own])
        return float(np.interp(at_m, np.append(0, stops_m), heads_m))


@dataclass(frozen=True)
class RouteBrief:
    """Everything that a route is designed from."""

    ends: RouteEnds
    dem: Surface
    max_hole_m: float
    pumped: Catalogue
    falling: Catalogue  # This one is laid if nothing is pumped.
    iron: Catalogue | None  # This one is added if the other is not enough.
    criteria: MainCriteria
    gravity: GravityCriteria
    relays: RelayCriteria
    losses: HeadLossCriteria
    economics: Economics
    route: RouteCriteria
    progress: Progress

    def conveying(self, flow: float, from_m: float, to_m: float, among_pumps: bool) -> Conveying:
        limits = self.economics.water.metres_per_bar, self.criteria.max_velocity_ms
        one_pipe = _new_pipes(1), np.array([flow]), np.ones(1), self.losses, *limits
        pumped = PipePrices(MainSizes.of(self.pumped, *one_pipe))
        falling = pumped if among_pumps else PipePrices(MainSizes.of(self.falling, *one_pipe))
        return Conveying(
            flow, from_m, to_m, pumped, falling, self.criteria, self.economics, self.route
        )

    def tried(self, lines: Sequence[RoutedLine], land: OpenLand) -> TriedRoute | None:
        """Gives None if a line leaves the DEM. Flows that cannot be shared out raise an error."""
        quiet = Quiet(self.progress)
        network = self._network(lines, quiet)
        if network is None:
            return None
        brief = MainBrief(
            network,
            self._works(network.degree),
            _new_pipes(len(lines)),
            self.pumped,
            self.criteria,
            self.losses,
            self.economics.water,
        )
        scheme = brief.scheme(True, quiet)
        pumps = bool(with_pumps_needed(scheme).pumped.any())
        catalogue = self.pumped if pumps else self.falling

        def design_in(catalogue: Catalogue) -> MainDesign:
            scheme = replace(brief, catalogue=catalogue).scheme(pumps, quiet)
            economics = self.economics if pumps else None
            return design_mains(scheme, self.gravity, economics, quiet, self.relays)

        design = design_in(catalogue)
        if self.iron and needs_iron(design):
            design = design_in(with_iron(catalogue, self.iron))
        closed = np.zeros(design.scheme.network.pipe_count, dtype=bool)
        velocity_ms = design.as_laid(design.scheme.sizes.velocity_ms)
        broken = checks.pipe_rules(design, velocity_ms, closed, self.gravity.max_pressure_m)
        sections = (land.sections(line.alignment, line.alignment.xy[None]) for line in lines)
        extras = [np.nansum(s.extra * s.step_m) / np.nansum(s.step_m) for s in sections]
        stations, annuity = Stations.of(design, self.economics), self.economics.money.annuity
        is_station = stations.hmt_m > 0
        tanks = (design.scheme.works.is_tank & ~is_station)[network.node_count :].sum()
        return TriedRoute(
            lines,
            design,
            stations,
            annuity,
            np.nan_to_num(extras),
            annuity * float(self.route.works_price(network.laid_m.sum(), is_station.sum(), tanks)),
            int(tanks),
            int(np.any(list(broken.values()), axis=0).sum()),
        )

    def _network(self, lines: Sequence[RoutedLine], progress: Progress) -> Network | None:
        start, end = np.array([(line.start, line.end) for line in lines]).T
        count = max(len(self.ends.xy), start.max() + 1, end.max() + 1)
        xy, survey_m = np.zeros((count, 2)), np.full(count, np.nan)
        xy[: len(self.ends.xy)], survey_m[: len(self.ends.xy)] = self.ends.xy, self.ends.ground_m
        for line in lines:
            xy[[line.start, line.end]] = line.alignment.xy[[0, -1]]
        shapes = np.array([line.alignment.line for line in lines])
        lengths_m = np.array([shape.length for shape in shapes])
        network = Network.straight(xy, start, end, survey_m, lengths_m)
        network = replace(network, lines=shapes, fixed=~network.fixed)
        # Levels that are given as a survey would vouch for a hole of any size.
        surveyed = np.abs(survey_m - self.dem.levels(xy)) > 1e-6
        levels = np.where(surveyed, survey_m, np.nan), np.full(count, np.nan)
        draped = drape(network, self.dem, *levels, self.max_hole_m, progress, MAIN_SAMPLES_PER_CELL)
        is_known = np.isfinite(draped.network.ground.values).all()
        is_small = (draped.holes.stop_m - draped.holes.start_m) < self._widest_hole_m
        return draped.network if is_known and is_small.all() else None

    @property
    def _widest_hole_m(self) -> float:
        return max(self.max_hole_m, 3 * self.dem.cell_m) + self.dem.cell_m

    def _works(self, degree: Ints) -> MainWorks:
        """While some ends are not yet joined, the sources give what the others take."""
        ends = self.ends
        works, joined = ends.works, degree[: len(ends.xy)] > 0
        taken, given = (ends.flow[joined & side].sum() for side in (~ends.gives, ends.gives))
        if not joined.all():
            supply = np.where(np.isnan(works.supply), np.nan, ends.flow * taken / given)
            inflow = np.where(ends.gives | (works.draw > 0), works.inflow, ends.flow)
            works = replace(works, supply=supply, inflow=inflow)
        return works.with_tanks(np.full(len(degree) - len(ends.xy), np.nan))


def _new_pipes(count: int) -> GivenMains:
    blank, none = np.full(count, np.nan), np.zeros(count, dtype=bool)
    own = Catalogue(
        *(np.full(count, None) if c.name == "material" else blank for c in fields(Catalogue))
    )
    return GivenMains(blank, blank, blank, blank, none, none, blank, own)
