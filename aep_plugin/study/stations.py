"""Chooses the pumps and the air vessel of each station on the mains."""

from __future__ import annotations

import numpy as np

from ..core import fields as f
from ..core.arrays import Ints
from ..core.i18n import tr
from ..core.kinds import NodeKind
from ..core.table import Table
from ..mains import fields as m
from ..mains.fields import Regime
from ..mains.pumps.station import with_equipment
from ..terrain.network import connected_labels
from . import layers
from .layers import MAIN
from .wiring import Wiring


def equip_stations(wiring: Wiring) -> list[str]:
    """Writes each station and each vessel on its node, and names the steps that sized them."""
    pipes, nodes = wiring.designed(MAIN).values()
    is_station, runs = (nodes[f.HMT_M] > 0) & (nodes[f.PUMP_LS] > 0), {}
    for name in nodes[f.NODE_ID][is_station]:
        own = {
            **wiring.designed(MAIN),
            "STATION": name,
            "CURVES": wiring.stored.table(layers.PUMP_CURVES),
        }
        step, title = f"pumps {name}", tr("Pumps of {name}").format(name=name)
        runs[step] = wiring.run(step, title, "pumpstation", own, (MAIN.name,), MAIN, True, name)
    for rows in _pumped_stretches(pipes, nodes):
        at_pump = is_station & np.isin(nodes[f.NODE_ID], pipes[f.FROM_NODE][rows])
        names = ", ".join(nodes[f.NODE_ID][at_pump])
        own = {"PIPES": pipes.take(rows), "NODES": _nodes_of(pipes.take(rows), nodes)}
        step, title = f"vessel {names}", tr("Air vessel of {name}").format(name=names)
        runs[step] = wiring.run(step, title, "sizevessel", own, (MAIN.name,), MAIN, True, names)
    for run in runs.values():
        for output in ("OUTPUT_STATION", "OUTPUT_VESSELS"):
            if output in run.tables:
                nodes = with_equipment(nodes, run.tables[output])
    wiring.results[MAIN.nodes.name] = nodes
    return list(runs)


def _pumped_stretches(pipes: Table, nodes: Table) -> list[Ints]:
    """A wave does not pass a free surface, so the pumped pipes are parted at each tank."""
    rows = np.flatnonzero((pipes[m.REGIME] == Regime.PUMPED) & (pipes[f.Q_LS] > 0))
    is_open = np.isfinite(nodes[m.EXCESS_M]) | (nodes[f.NODE_KIND] == NodeKind.TANK)
    number = {name: n for n, name in enumerate(nodes[f.NODE_ID])}
    start, end = (
        np.array([number[name] for name in pipes[each][rows]], dtype=int)
        for each in (f.FROM_NODE, f.TO_NODE)
    )
    # Each pipe that arrives in a tank ends at a node of its own.
    end = np.where(is_open[end], len(nodes) + np.arange(len(rows)), end)
    stretch = connected_labels(len(nodes) + len(rows), start, end)[start]
    return [rows[stretch == each] for each in np.unique(stretch)]


def _nodes_of(pipes: Table, nodes: Table) -> Table:
    """A tank that ends the stretch is only a tank here, whatever it pumps on beyond it."""
    own = nodes.take(
        np.flatnonzero(np.isin(nodes[f.NODE_ID], [*pipes[f.FROM_NODE], *pipes[f.TO_NODE]]))
    )
    ends = ~np.isin(own[f.NODE_ID], pipes[f.FROM_NODE])
    onward = [field for field in (f.HMT_M, f.PUMP_LS, f.SUPPLY_LS, f.INFLOW_LS) if field in own]
    return own | {field: np.where(ends, np.nan, own[field]) for field in onward}
