"""The sources and the tanks that a route must join."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...core import fields as f
from ...core.api import N_, NODE, Bools, Floats, InputError, Inputs, Table, first_known
from ...core.standard import DEM, NODES
from ...terrain.criteria import DemCriteria
from ...terrain.ground import drape
from ...terrain.network import Network
from ...terrain.nodes import point_coordinates, read_nodes
from ..works import MainWorks

_SAME_PLACE_M = 1.0
_MOST_ENDS = 40
_OF_WORKS = (
    *(f.NODE_KIND, f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M),
    *(f.SUPPLY_LS, f.INFLOW_LS, f.BASE_LS, f.PMIN_M, f.PMAX_M),
)


@dataclass(frozen=True)
class RouteEnds:
    """There is an entry for each end. Flows are in m³/s."""

    nodes: Table
    xy: Floats
    ground_m: Floats
    works: MainWorks

    @cached_property
    def names(self) -> list[str]:
        return [name or str(n) for n, name in enumerate(self.nodes[f.NODE_ID], 1)]

    @cached_property
    def gives(self) -> Bools:
        """With no source named, the water leaves from the highest end that takes none."""
        works = self.works
        gives = works.is_source | np.isfinite(works.supply)
        spare_m = np.where(np.isnan(works.inflow) & (works.draw == 0), works.outlet_m, np.nan)
        if not gives.any() and np.isfinite(spare_m).any():
            gives[np.nanargmax(spare_m)] = True
        return gives

    @cached_property
    def flow(self) -> Floats:
        """Gives what each end sends or takes. One alone may be left to make up the balance."""
        works, gives = self.works, self.gives
        asked = first_known(works.inflow, np.where(works.draw > 0, works.draw, np.nan))
        flow, way = np.where(gives, works.supply, asked), np.where(gives, 1, -1)
        if np.isnan(flow).sum() == 1:
            flow = first_known(flow, -way * np.nansum(way * flow))
        return flow

    def level_m(self, end: int, leaving: bool, least_pressure_m: float) -> float:
        """Gives the level from which water leaves an end, or that it must reach there."""
        works = self.works
        tap_m = self.ground_m[end] + first_known(works.pmin_m, least_pressure_m)[end]
        return float(first_known((works.outlet_m if leaving else works.inlet_m)[[end]], tap_m)[0])


def read_ends(given: Inputs) -> RouteEnds:
    progress, _ = given.progress, given[NODES]
    nodes = read_nodes(given)
    # The nodes that an earlier design added are no ends.
    nodes = nodes.take(np.flatnonzero(nodes.result(f.AUTO) != 1))
    progress.locators[NODE] = nodes.source.locate
    progress.pointers[NODE] = progress.pointers[nodes.name]
    xy = point_coordinates(nodes)
    if not 2 <= len(xy) <= _MOST_ENDS:
        text = N_(
            "a route joins from 2 to {most} ends, and there are {count}. Give only the sources "
            "and the tanks."
        )
        raise InputError("ends_count", text, NODES.name, most=_MOST_ENDS, count=len(xy))
    if len(twins := cKDTree(xy).query_pairs(_SAME_PLACE_M, output_type="ndarray")):
        text = N_("these ends stand in the same place. Move or delete one.")
        raise InputError("ends_together", text, NODE, twins[0])

    # Each end is levelled as a design would level it, on a pipe of no length.
    ends, blank = np.arange(len(xy)), np.full(len(xy), np.nan)
    dem, max_hole_m = given[DEM], given.criteria(DemCriteria).max_hole_m
    network = Network.straight(xy, ends, ends, blank)
    network = drape(network, dem, nodes[f.SURVEY_M], blank, max_hole_m, progress).network
    if len(off := np.flatnonzero(np.isnan(network.ground_m) | ~dem.covers(xy))):
        text = N_(
            "this end lies outside the DEM, or in a hole of it. Extend the DEM, move the end, or "
            "check the CRS of both layers."
        )
        raise InputError("end_off_dem", text, NODE, off)
    works = MainWorks.of(network, nodes.only(_OF_WORKS), progress)
    found = RouteEnds(nodes, xy, network.ground_m, works)
    if found.gives.all() or not found.gives.any():
        text = N_(
            "one end must give water and another take it. Give the source its level_m and "
            "supply_ls, and the tank its level_m alone."
        )
        raise InputError("no_direction", text, NODES.name)
    if not (found.flow > 0).all():
        text = N_(
            "the flow is not known. Fill supply_ls on each source, or else inflow_ls on each "
            "tank and base_ls on each other end."
        )
        raise InputError("no_flow", text, NODE, np.flatnonzero(~(found.flow > 0)))
    return found
