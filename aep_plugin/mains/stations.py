"""The head, power, energy and yearly cost of each pumping station of a design."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from .design import MainDesign
from .economics import Economics


@dataclass(frozen=True)
class Stations:
    """There is an entry for each node, NaN if it has no station. Energy and cost are yearly."""

    flow: Floats
    hmt_m: Floats
    power_kw: Floats
    energy_kwh: Floats
    cost: Floats

    @classmethod
    def of(cls, design: MainDesign, economics: Economics) -> Stations:
        """A tank that pumps into several mains gives their sums, and the highest head."""
        count = design.scheme.network.node_count
        flow, power_kw, hmt_m = np.zeros(count), np.zeros(count), np.full(count, np.nan)
        for stretch in design.scheme.stretches():
            if stretch.scheme.pumped.any():
                head_m = np.empty(len(stretch.node))
                head_m[stretch.down] = design.pieces.head_dn_m[stretch.pipes]
                head_m[stretch.up] = design.pieces.head_up_m[stretch.pipes]
                nodes = stretch.node[stretch.feeders]
                lift_m = economics.pump_head_m(head_m[stretch.feeders] - stretch.feed_m)
                flow[nodes] += stretch.supply
                power_kw[nodes] += economics.power_kw(stretch.supply, lift_m)
                hmt_m[nodes] = np.fmax(hmt_m[nodes], lift_m)
        flow[np.isnan(hmt_m)] = power_kw[np.isnan(hmt_m)] = np.nan
        energy_kwh = power_kw * economics.hours_a_year
        return cls(flow, hmt_m, power_kw, energy_kwh, economics.station_cost(power_kw))
