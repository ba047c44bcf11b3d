"""Rising mains, and the duty of each lift station."""

from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats, Ints, first_known
from ..core.catalogue import Catalogue
from ..hydraulics.friction import Friction, velocity
from .drainage import reduce_at
from .sizes import Catalogues, joined
from .state import SCOURING_MS, Sewer

# A main that carries sewage slimes, and has bends and valves.
SLIMED = Friction(roughness=0.5e-3, minor_share=0.1)
# No pump that passes solids gives less.
SMALLEST_PUMP_LS = 3.5


class Duties(NamedTuple):
    """Each node has an entry, which is NaN where there is no station."""

    flow_m3s: Floats
    lift_m: Floats
    head_m: Floats


def rising_sizes(flow_m3s: Floats, catalogue: Catalogue, max_velocity_ms: float) -> Ints:
    """Gives the smallest row that keeps within the velocity, else the largest."""
    too_fast = velocity(flow_m3s[:, None], catalogue.bore_m) > max_velocity_ms
    return np.minimum(too_fast.sum(axis=1), len(catalogue) - 1)


def rising_mains(
    flow_m3s: Floats, least_bar: Floats, catalogues: Catalogues, max_velocity_ms: float
) -> Catalogue:
    """A main that is too weak gives way to the cheapest of its bore or more that is not."""
    usual, stronger = catalogues.rising, catalogues.stronger
    rows = rising_sizes(flow_m3s, usual, max_velocity_ms)
    weak = np.flatnonzero(usual.pn_bar[rows] < least_bar)
    if stronger is None or not len(weak):
        return usual.take(rows)
    for main in weak:
        is_wide = stronger.diam_mm >= usual.diam_mm[rows[main]]
        if len(fit := np.flatnonzero(is_wide & (stronger.pn_bar >= least_bar[main]))):
            rows[main] = len(usual) + fit[stronger.price[fit].argmin()]
    return joined(usual, stronger).take(rows)


def pumped_ls(inflow_ls: Floats, main_m: Floats) -> Floats:
    """Gives what pumps deliver: the inflow, or more to scour their main, or else not to clog."""
    scouring_ls = 1000 * SCOURING_MS * np.pi / 4 * main_m**2
    return np.maximum(inflow_ls, first_known(scouring_ls, SMALLEST_PUMP_LS))


def duties(sewer: Sewer) -> Duties:
    """Pumps lift from the lowest inlet to the crown of the outlet, or of a main's highest point.

    They give the inflow, or as much more as scours their main.
    """
    network, bore = sewer.network, sewer.pipes.height_m
    flow = np.maximum(sewer.flows.total_m3s, sewer.rising * SCOURING_MS * sewer.pipes.area())
    top = np.where(sewer.rising, sewer.invert.greatest(sewer.invert.values), sewer.up_m) + bore
    lift = np.fmax(top, sewer.nodes.water_m[network.end]) - sewer.suction_m[network.start]
    loss = np.zeros(network.pipe_count)
    mains = sewer.rising & np.isfinite(bore)
    loss[mains] = SLIMED.loss(flow[mains], bore[mains], network.laid_m[mains])
    pumped = sewer.nodes.lift[network.start] & ~sewer.flows.passing.spill
    return Duties._make(
        reduce_at(np.fmax, network.start[pumped], values[pumped], network.node_count)
        for values in (flow, lift, lift + loss)
    )
