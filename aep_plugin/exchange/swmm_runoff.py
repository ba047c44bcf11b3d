"""What enters a SWMM model in a storm: the runoff of each pipe's cell, and the dry-weather flow."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..core import fields as f
from ..core.api import Floats
from ..sewer import fields as s
from .ids import valid_ids
from .swmm_model import Section, SwmmModel
from .swmm_rain import Storm, clock

_PAVED_N = 0.015


def subcatchments(
    model: SwmmModel,
    storm: Storm,
    inlet_min: float,
    node_ids: Sequence[str],
    link_ids: Sequence[str],
) -> Iterator[Section]:
    """A share C of each cell is sealed and loses nothing. The rest soaks up all its rain."""
    flows, network = model.flows, model.built.site.network
    pipes = model.conduits[flows[s.OWN_ACT_HA][model.conduits] > 0]
    # An outlet may be a node or a subcatchment, so SWMM refuses a name that both have.
    nodes = {name.upper() for name in node_ids}
    names = (link_ids[pipe] for pipe in pipes)
    wished = [f"S_{name}" if name.upper() in nodes else name for name in names]
    ids = valid_ids([*node_ids, *wished], "S")[len(node_ids) :]
    active_ha = flows[s.OWN_ACT_HA][pipes]
    area_ha = np.maximum(flows[s.OWN_HA][pipes], active_ha)
    slope = np.fmax(np.abs(network.slope[pipes]), 0.005)
    width_m = 10_000 * active_ha / overland_m(inlet_min, _wettest_mmh(storm, inlet_min), slope)
    numbers = np.column_stack([area_ha, 100 * active_ha / area_ha, width_m, 100 * slope])
    outlets = (node_ids[node] for node in network.start[pipes])
    gauge = [("Rain", "INTENSITY", clock(storm.step_min), 1, "TIMESERIES", "Storm")]
    yield "RAINGAGES", "Name Format Interval Catch Source", gauge
    rows = (
        (name, "Rain", node, *(f"{number:.7g}" for number in row), 0)
        for name, node, row in zip(ids, outlets, numbers)
    )
    yield "SUBCATCHMENTS", "Name Gage Outlet Area Imperv Width Slope Curb", rows
    surfaces = ((name, _PAVED_N, 0.2, 0, 0, 100, "OUTLET") for name in ids)
    yield "SUBAREAS", "Name N-Imperv N-Perv S-Imperv S-Perv PctZero RouteTo", surfaces
    soaking = ((name, 5000, 5000, 1, 1, 0) for name in ids)
    yield "INFILTRATION", "Name MaxRate MinRate Decay DryTime MaxInfil", soaking


def overland_m(minutes: float, mmh: float, slope: Floats) -> Floats:
    """Gives the length of paving that a kinematic wave crosses in t = (n L / √I)^0.6 / i^0.4.

    A cell with this length responds in the inlet time that the design assumed, whatever its shape.

    >>> round(float(overland_m(5, 137, np.array(0.01))))
    101
    """
    return (60 * minutes * (mmh / 3.6e6) ** 0.4) ** (5 / 3) * np.sqrt(slope) / _PAVED_N


def _wettest_mmh(storm: Storm, minutes: float) -> float:
    steps = int(np.clip(round(minutes / storm.step_min), 1, len(storm.mmh)))
    return float(np.convolve(storm.mmh, np.ones(steps), "valid").max() / steps)


def dry_inflow_ls(model: SwmmModel) -> Floats:
    """Gives what enters at each node besides the rain, which is never negative.

    Foul peaks do not add up, so all are scaled to give the peak at the outfalls. A typed flow adds
    what it has over the computed one. One that is under it takes nothing away from a real storm.
    """
    flows, network = model.flows, model.built.site.network
    foul = model.inflow_ls(flows[s.FOUL_LS])
    foul[(foul < 0) & (model.overflow | model.basin)] = 0  # What is spilled did enter.
    piece, entering = network.piece[model.node], np.maximum(foul, 0)
    share = np.bincount(piece, foul) / np.maximum(np.bincount(piece, entering), 1e-12)
    rest = np.maximum(flows[f.Q_LS] - flows[s.STORM_LS] - flows[s.FOUL_LS], 0)
    points = np.zeros(len(foul))
    points[: network.node_count] = np.nan_to_num(model.built.nodes.inflow_ls)
    # Pumps send on more than they get, but that is no water.
    gained = model.inflow_ls(rest) * ~(model.sump | model.overflow | model.basin)
    steady = np.maximum(gained, points * (model.used & ~model.outfall))
    return entering * np.clip(share, 0, 1)[piece] + steady
