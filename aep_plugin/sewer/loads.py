"""Shares catchments and buildings among a sewer's pipes."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints, at_rows, ratio
from ..core.fields import ALLOW_LPD, BASE_LS, RUNOFF_C
from ..core.i18n import N_
from ..core.inputs import Inputs
from ..core.standard import CATCHMENTS, DEM
from ..core.table import Table
from ..terrain.catchments import Catchments
from ..terrain.cells import Cells, bisector_cells, nearest_line_cells
from ..terrain.criteria import CellSite
from ..terrain.horizon import FutureTown, Horizon, at_horizon
from ..terrain.loads import read_catchments, read_consumers
from ..terrain.network import Network, share_of_row
from ..terrain.site import Site
from ..terrain.slopes import mean_slope
from .criteria import SewerCells, SewerCriteria, StormMethod, System
from .drainage import first_of_each, reduce_at
from .fields import DRAIN_HA, FIX_Q_LS
from .fine_ground import on_fine_ground
from .flows import SECONDS_A_DAY, Loads
from .houses import Drains
from .obstacles import Obstacles, read_obstacles


class ServedTown:
    """The ground and the loads around a sewer, which a design asks for as it adds manholes.

    Rising mains and closed pipes are sealed, and take no load.
    """

    def __init__(
        self, given: Inputs, site: Site, criteria: SewerCriteria, sealed_rows: Bools
    ) -> None:
        self.given, self.site, self.criteria = given, site, criteria
        self.sealed_rows = np.append(sealed_rows, True)
        self.sharing = given.criteria(SewerCells)
        catchments = read_catchments(given, site.network.lines, self.sharing.default_runoff_c)
        consumers = read_consumers(given, site.network.lines)
        given_ls = np.nansum(site.node(BASE_LS)) + (
            np.nansum(consumers.base_ls) if consumers else 0
        )
        today = FutureTown(catchments, consumers)
        self.future, self.people_today = at_horizon(given, today, given_ls), today.people
        # The layers may already hold the people of the horizon, as a design's cells do.
        if (horizon := Horizon.read(given.settings)) and horizon.future:
            self.people_today = self.future.people * horizon.today / horizon.future
        self.catchments, self.consumers = self.future.catchments, self.future.consumers
        self.dem = given.get(DEM)
        self._last: tuple[Floats, Cells] | None = None

    def levelled(self, network: Network, kept_nodes: Ints | None = None) -> Network:
        # A layout may have dropped the nodes of the streets that it leaves unlaid.
        known = np.arange(network.node_count) if kept_nodes is None else kept_nodes
        known = known[known < len(self.site.node_ids)]
        site = self.site.on(network, known)
        if self.dem is None:
            return network
        return on_fine_ground(self.given, site).network

    def loads(self, network: Network) -> Loads:
        count = network.pipe_count
        loads = Loads.of(count)
        if (cells := self.cells(network)) is not None:
            loads = self._of_cells(cells, count)
        loads = self._with_typed(loads, network)
        if self.future.spread_people or self.future.other_mean_ls:
            along = network.length_m * ~self.sealed_rows[network.pipe_row]
            people = loads.population + self.future.spread_people * along / along.sum()
            water_ls = self.future.other_mean_ls * along / along.sum()
            loads = replace(loads, population=people, water_ls=water_ls)
        if self.consumers is None:
            return loads
        pipe, people = self.pipe_of_consumers(network), np.nan_to_num(self.consumers.population)
        # A flow that is given stands for the building's people.
        metered = np.isfinite(self.consumers.base_ls)
        water_ls = loads.water_ls + np.bincount(pipe, np.nan_to_num(self.consumers.base_ls), count)
        people = people * ~metered
        beyond_ls = people * self._beyond_ls(self.consumers.table)
        return replace(
            loads,
            population=loads.population + np.bincount(pipe, people, count),
            water_ls=water_ls,
            beyond_ls=loads.beyond_ls + np.bincount(pipe, beyond_ls, count),
        )

    def cells(self, network: Network) -> Cells | None:
        """Gives the cells, which are drawn again only if their sites have moved."""
        if self.catchments is None:
            return None
        pipes, sharing = self._gravity(network), self.sharing
        if sharing.cells_by is CellSite.NODE:
            place = np.unique(network.xy.round(3) @ [1, 1j], return_inverse=True)[1]
            pipes = pipes[first_of_each(place[network.start[pipes]], network.start[pipes])]
        xy = (
            network.xy[network.start] if sharing.cells_by is CellSite.NODE else network.midpoints
        )[pipes]
        if (
            self._last is None
            or self._last[0].shape != xy.shape
            or np.abs(self._last[0] - xy).max() > 1e-6
        ):
            around = self.catchments, self.given.progress, sharing.own_sites_only
            by_line = sharing.cells_by is CellSite.NEAREST_PIPE
            drawn = (
                nearest_line_cells(network.lines[pipes], *around)
                if by_line
                else bisector_cells(xy, *around)
            )
            self._last = xy, drawn
        site_xy = np.full((network.pipe_count, 2), np.nan)
        site_xy[pipes] = xy
        return replace(self._last[1], site_xy=site_xy, site=pipes[self._last[1].site])

    def replace_catchments(self, catchments: Catchments) -> None:
        self.catchments, self._last = catchments, None

    def pipe_of_consumers(self, network: Network) -> Ints:
        if self.consumers is None:
            return np.empty(0, dtype=int)
        pipes = self._gravity(network)
        return pipes[self.consumers.nearest(network.lines[pipes])]

    def drains(self, network: Network) -> Drains:
        if self.consumers is None:
            return Drains.none()
        pipe, xy = self.pipe_of_consumers(network), self.consumers.xy
        return Drains.of(network, pipe, xy, self.building_ground_m, self.obstacles, self.criteria)

    @cached_property
    def building_ground_m(self) -> Floats:
        xy = self.consumers.xy if self.consumers else np.empty((0, 2))
        return self.dem.levels(xy) if self.dem else np.full(len(xy), np.nan)

    @cached_property
    def obstacles(self) -> Obstacles:
        return read_obstacles(self.given, self.criteria)

    def _beyond_ls(self, table: Table) -> Floats:
        """Gives what one person of each row uses beyond the usual allowance."""
        return np.nan_to_num(table[ALLOW_LPD] - self.criteria.allowance_lpd) / SECONDS_A_DAY

    def _with_typed(self, loads: Loads, network: Network) -> Loads:
        """Adds the areas and the flows that are typed on the pipes."""
        pipes, row = self.site.pipes, network.pipe_row
        loads = replace(loads, fixed_ls=at_rows(pipes[FIX_Q_LS], row))
        if not pipes.has(DRAIN_HA):
            return loads
        if self.catchments is not None:
            text = N_(
                "drain_ha is added to the catchments' area. Clear it if they hold that ground."
            )
            pipes.progress.warn("area_twice", text, pipes.name)
        share = share_of_row(row, network.length_m) * ~self.sealed_rows[row]
        area = np.nan_to_num(at_rows(pipes[DRAIN_HA], row)) * share
        runoff_c = np.nan_to_num(
            at_rows(pipes.numbers(RUNOFF_C, self.sharing.default_runoff_c), row)
        )
        return replace(
            loads, area_ha=loads.area_ha + area, active_ha=loads.active_ha + area * runoff_c
        )

    def _gravity(self, network: Network) -> Ints:
        """Lists the unsealed pipes by position, so that ties do not depend on feature order."""
        pipes = np.flatnonzero(~self.sealed_rows[network.pipe_row])
        return pipes[np.lexsort(network.midpoints[pipes].round(2).T)]

    def _of_cells(self, cells: Cells, count: int) -> Loads:
        area, beyond_ls = cells.area_ha, self._beyond_ls(self.given[CATCHMENTS])[cells.catchment]
        loads = Loads.of(
            count,
            area_ha=cells.by_site(area),
            active_ha=cells.by_site(area * cells.runoff_c),
            population=cells.by_site(cells.population),
            beyond_ls=cells.by_site(cells.population * beyond_ls),
        )
        rational = self.criteria.storm_method in (StormMethod.FIXED, StormMethod.MONTANA)
        if rational or self.criteria.system is System.FOUL:
            return loads
        slope = mean_slope(cells.shapes, self.dem) if self.dem else area * np.nan
        known = cells.by_site(area * np.isfinite(slope))
        return replace(
            loads,
            slope=ratio(cells.by_site(area * np.nan_to_num(slope)), known),
            flow_length_m=np.nan_to_num(reduce_at(np.fmax, cells.site, cells.flow_length_m, count)),
        )
