"""Gives a layout its flows, sizes and inverts."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from functools import cached_property
from itertools import count

import numpy as np

from ..core.api import Bools, Floats, Ints, Progress
from ..core.catalogue import Catalogue
from ..hydraulics.part_full import Conduits
from . import rules
from .beside import Beside
from .clearing import with_clear_crossings
from .criteria import DesignCriteria, Junctions
from .crossings import Crossings, Dips
from .dipping import with_mains_dipped
from .drainage import Drainage, reduce_at
from .falls import MARGIN_MM, MM, Falls
from .flows import Loads, SewerFlows, design_flows
from .given import GivenNodes, GivenSewers
from .houses import Drains
from .laying import Laying
from .layout import SewerLayout
from .lifts import pumped_ls, rising_mains
from .positions import Positions
from .result import SewerDesign
from .rising_fittings import needed_bar
from .search import least_cost, top_down
from .sinking import Sinking
from .sizes import Catalogues, SewerSizes, joined
from .slopes import dry_weather_m3s
from .state import Sewer
from .structures.controls import Controls

_FIRST_GUESS_MS = 2.0
_MOST_ROUNDS = 12


class Sizing:
    """`given` is for the streets alone, and `loads` for the layout's rising mains too."""

    def __init__(
        self,
        layout: SewerLayout,
        given: GivenSewers,
        loads: Loads,
        catalogues: Catalogues,
        criteria: DesignCriteria,
        beside: Beside | None = None,
    ) -> None:
        streets = np.where(layout.rising, -1, np.arange(layout.network.pipe_count))
        given = given.take(streets)
        self.given = replace(
            given, strickler=np.nan_to_num(given.strickler, nan=criteria.strickler)
        )
        self.layout, self.loads = layout, loads
        self.catalogues, self.criteria, self.beside = catalogues, criteria, beside or Beside()
        self.gravity = np.flatnonzero(layout.served & ~layout.rising)
        self.trees = layout.network.take(self.gravity)
        self.controls = Controls(layout.network, layout.nodes, self.given.spill)
        self.tree_drainage = self.controls.of_trees(self.gravity)
        # Pipes that lead nowhere may still form loops, so each is given a start of its own.
        network = layout.network
        apart = network.node_count + np.arange(network.pipe_count)
        start = np.where(layout.served, network.start, apart)
        drainage = Drainage(start, network.end, apart[-1] + 1, np.ones(len(start)))
        self.drainage = self.controls.kept(drainage)
        self.least_m3s: Floats = np.zeros(network.pipe_count)
        self.least_bar: Floats = np.zeros(network.pipe_count)
        self.first_flows = self.flows(np.full(network.pipe_count, _FIRST_GUESS_MS))

    def again(self, layout: SewerLayout, given: GivenSewers, loads: Loads) -> Sizing:
        """Starts afresh on the same layout, with other structures on it."""
        return Sizing(layout, given, loads, self.catalogues, self.criteria, self.beside)

    def carrying(self, least_m3s: Floats) -> Sizing:
        """Gives the same sizing, in which each pipe and pump is fit for at least this flow."""
        again = copy(self)
        again.least_m3s = least_m3s
        again.first_flows = again.flows(np.full(len(least_m3s), _FIRST_GUESS_MS))
        return again

    def pieces_needed(self) -> Floats:
        """Gives how many times too long each street is for its ground."""
        needed = np.zeros(self.layout.network.pipe_count)
        needed[self.gravity] = self._falls(self.first_flows.total_m3s).pieces_needed()
        return needed[~self.layout.rising]

    @cached_property
    def crossings(self) -> Crossings:
        return Crossings.of(self.layout.network, self.layout.rising)

    @cached_property
    def drains(self) -> Drains:
        return self.beside.drains(self.layout.network)

    def _sinking(self, falls: Falls) -> Sinking:
        drains = self.drains.take(np.isin(self.drains.pipe, self.gravity))
        drains = drains._replace(pipe=np.searchsorted(self.gravity, drains.pipe))
        return Sinking(falls, self.beside.obstacles, drains)

    def design(self, progress: Progress) -> SewerDesign:
        first = self._unflooded(None, progress)
        clear = with_clear_crossings(first, lambda dips: self._unflooded(dips, progress))
        around = clear.wall_m, self.beside.obstacles, self.crossings, self.criteria.set_out
        design = replace(clear, sewer=with_mains_dipped(clear.sewer, *around), sizing=self)
        if self.criteria.set_out and self.catalogues.stronger:
            bar = needed_bar(design.sewer)
            is_weak = (bar > design.sizes.pn_bar) & (design.sizes.pn_bar >= self.least_bar)
            if is_weak.any():
                again = copy(self)
                again.least_bar = np.where(is_weak, bar, self.least_bar)
                return again.carrying(self.least_m3s).design(progress)
        return design

    def _unflooded(self, dips: Dips | None, progress: Progress) -> SewerDesign:
        """Designs it, and matches crowns where a large sewer would flood a small one."""
        free = np.isnan(self.given.diam_mm) & np.isnan(self.given.up_m)
        matched = free & (self.criteria.junctions is Junctions.CROWNS)
        design = self._settled(matched, dips, progress)
        if design.sewer.flooded.any() and not design.sewer.broken[rules.CAPACITY].any():
            below_flood = self.drainage.gather(design.sewer.flooded[self.layout.network.start]) > 0
            cured = self._settled(matched | (free & below_flood), dips, progress)
            return min(design, cured, key=lambda tried: tried.faults)
        return design

    def _settled(self, matched: Bools, dips: Dips | None, progress: Progress) -> SewerDesign:
        """Designs again until the sewer carries the flows of its own travel times."""
        flow = self.first_flows.total_m3s
        design = self._sized(flow, self.first_flows, matched, dips, progress)
        # The pumps of a lift that the search has placed may give more than its inflow.
        has_new_pumps = (
            self.criteria.carry_pumped and (design.sewer.nodes.lift > self.layout.nodes.lift).any()
        )
        if not (self.criteria.times_matter or has_new_pumps):
            return design
        for attempt in count():
            flows = self.flows(design.sewer.travel_ms, design.sewer.nodes)
            sized, design = design, replace(design, sewer=replace(design.sewer, flows=flows))
            if not self.criteria.times_matter and design.faults <= sized.faults:
                break
            if attempt == _MOST_ROUNDS or (attempt and (flows.total_m3s <= flow).all()):
                break
            # A growing allowance ends the swapping between designs of nearly equal cost.
            needed = flows.total_m3s * (1 + 0.005 * 2**attempt)
            flow = np.where(flows.total_m3s <= flow, flow, needed) if attempt else needed
            design = self._sized(flow, flows, matched, dips, progress)
        return design

    def flows(self, travel_ms: Floats, nodes: GivenNodes | None = None) -> SewerFlows:
        network, nodes, criteria = self.layout.network, nodes or self.layout.nodes, self.criteria
        pumps = self._pumps_ls if criteria.carry_pumped else None
        controls = replace(self.controls, nodes=nodes, pumps_ls=pumps)
        loads, inflow = self.loads, nodes.inflow_ls
        return design_flows(network, self.drainage, loads, inflow, travel_ms, criteria, controls)

    def _pumps_ls(self, pipes: Ints, inflow_ls: Floats) -> Floats:
        inflow_ls = np.maximum(inflow_ls, 1000 * self.least_m3s[pipes])
        bore_m = self._main_sizes(inflow_ls / 1000, self.least_bar[pipes]).bore_m
        return pumped_ls(inflow_ls, np.where(self.layout.rising[pipes], bore_m, np.nan))

    def _mains(self, flow_m3s: Floats) -> Catalogue:
        return self._main_sizes(flow_m3s[self.layout.rising], self.least_bar[self.layout.rising])

    def _main_sizes(self, flow_m3s: Floats, least_bar: Floats) -> Catalogue:
        limit = min(self.criteria.rising_velocity_ms, self.criteria.max_velocity_ms)
        return rising_mains(flow_m3s, least_bar, self.catalogues, limit)

    def _falls(self, flow_m3s: Floats) -> Falls:
        network, given = self.layout.network, self.given.take(self.gravity)
        least_mm = np.zeros(network.node_count)
        np.maximum.at(least_mm, network.end[self.layout.rising], self._mains(flow_m3s).diam_mm)
        sizes = SewerSizes.open_to(
            given, least_mm[self.trees.start], self.catalogues, self.criteria
        )
        flow = flow_m3s[self.gravity]
        dry = dry_weather_m3s(self.first_flows, self.criteria)[self.gravity]
        return Falls(self.trees, self.tree_drainage, given, sizes, flow, self.criteria, dry)

    def _sized(
        self,
        flow_m3s: Floats,
        flows: SewerFlows,
        matched: Bools,
        dips: Dips | None,
        progress: Progress,
    ) -> SewerDesign:
        layout, network, criteria = self.layout, self.layout.network, self.criteria
        flow_m3s = np.maximum(flow_m3s, self.least_m3s)
        falls, mains = self._falls(flow_m3s), self._mains(flow_m3s)
        buried = np.full(network.pipe_count, np.nan)
        buried[layout.rising] = criteria.min_cover_m + mains.bore_m + MARGIN_MM / MM
        if dips is not None:
            dips = dips._replace(pipe=np.searchsorted(self.gravity, dips.pipe))
        up, down = network.ground_m[network.start] - buried, network.ground_m[network.end] - buried
        pumped_m = reduce_at(np.fmin, network.end, down, network.node_count)[self.trees.start]
        positions = Positions.of(falls, dips, progress)
        laying = Laying(
            falls, positions, layout.nodes, matched[self.gravity], self._sinking(falls), pumped_m
        )
        choice = (least_cost if criteria.least_cost else top_down)(laying, progress)

        sizes = self._size_of_each(falls.sizes.rows.take(choice.size), mains)
        up[self.gravity], down[self.gravity] = choice.up_m, choice.down_m
        lift = layout.nodes.lift & ~layout.nodes.outfall
        lift[self.trees.start[choice.lifted]] = True
        pipes = Conduits(sizes.bore_m, criteria.law(self.given.strickler), self.given.egg)
        nodes = replace(layout.nodes, lift=lift)
        sewer = Sewer(
            network,
            self.drainage,
            nodes,
            pipes,
            up,
            down,
            layout.rising,
            self.loads,
            flows,
            criteria,
            progress,
        )
        around = self.crossings, self.beside.obstacles, self.drains
        return SewerDesign(sewer, sizes, self.given, layout.served, criteria, *around)

    def _size_of_each(self, gravity: Catalogue, mains: Catalogue) -> Catalogue:
        row: Ints = np.full(self.layout.network.pipe_count, -1)
        row[self.gravity] = np.arange(len(gravity))
        row[self.layout.rising] = len(gravity) + np.arange(len(mains))
        return joined(gravity, mains, Catalogue.of([np.nan], [np.nan])).take(row)
