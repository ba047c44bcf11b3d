"""Reads a laid scheme as a water network, with the demand that it was planned for."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core import fields as f
from ...core.api import Floats, Inputs, Ints, first_known
from .. import fields as w
from ..fittings.hydrants import marking_hydrants, with_hydrants
from ..network import WaterNetwork, at_peak_hour, read_water
from ..nodal_demand import Sharing
from .fields import PLANNED
from .laying import LaidScheme
from .supplied import Supplied


def planned_network(given: Inputs, scheme: Supplied, laid: LaidScheme) -> WaterNetwork:
    town, before = scheme.town, laid.site.network
    site, hydrants = with_hydrants(given, laid.site, ~laid.shut)
    network, node = site.network, laid.node[: town.ways.node_count]

    def moved(values: Floats, elsewhere: float = 0.0) -> Floats:
        found = np.full(network.node_count, elsewhere)
        found[node[node >= 0]] = values[node >= 0]
        return found

    # The pieces of a pipe follow one another, and only the first starts at an old node.
    parent: Ints = np.cumsum(network.start < before.node_count) - 1
    loads: dict[str, Any] = {
        name: moved(getattr(town.demand, name)) for name in ("population", "domestic", "base")
    }
    if (cells := town.cells) is not None:
        own = cells.cells
        if town.demand.criteria.sharing is Sharing.NODE_CELLS:
            own = replace(own, site=node[own.site], site_xy=network.xy)
        else:
            pipe = np.searchsorted(parent, laid.pipe[own.site])
            own = replace(own, site=pipe, site_xy=network.midpoints)
        cells = replace(cells, cells=own)
    water = read_water(given, site=site, loads=(replace(town.demand, **loads), cells))
    shut = laid.shut[parent]
    closed = water.model.closed | shut
    marks = {f.CLOSED: closed, w.AUTO_SHUT: shut, PLANNED: shut, w.AUTO_SET: laid.proposed[parent]}
    pmin_m = first_known(water.nodes[f.PMIN_M], moved(town.pmin_m, np.nan))
    water = replace(
        water,
        pipes=water.pipes | marks,
        nodes=water.nodes | {f.PMIN_M: pmin_m},
        model=replace(water.model, closed=closed),
    )
    return marking_hydrants(at_peak_hour(water), hydrants, scheme.costs.brief.fire)
