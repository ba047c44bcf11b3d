"""The main beyond a pumping station, from the layers of a pumped design."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.arrays import Bools, Floats, Ints, first_known
from ...core.field import Field
from ...core.i18n import N_
from ...core.job import Job
from ...core.problems import InputError
from ...core.table import Table
from ...core.words import listed
from ...hydraulics.friction import HeadLossCriteria
from ...hydraulics.water import Water
from ...terrain.plan import pasted_copies
from .. import fields as m
from .criteria import DutyCriteria
from .system import StationMain, StationOutlets

_SAME_HEAD_M = 1e-3
# A source whose water lies deeper than this is a borehole.
_DEEPEST_SUMP_M = 15.0


def designed_main(job: Job, duty: DutyCriteria, with_allowance: bool) -> StationMain:
    """A parameter wins over the layers. The allowance is the design's own for station losses."""
    if (copied := pasted_copies(job.required_table("PIPES"))).any():
        text = N_("left out where it repeats another line. Delete it, or draw twin pipes apart.")
        job.log.warn("duplicate_line", text, "PIPES", np.flatnonzero(copied))
        job.keep_rows("PIPES", np.flatnonzero(~copied))
    pipes, nodes = job.required_table("PIPES"), job.required_table("NODES")
    station = _station(nodes, duty.station)
    if duty.length_m is not None or duty.diam_mm is not None:
        job.log.warn("main_twice", N_("LENGTH_M and DIAM_MM are not used, since PIPES is given."))
    excess_m = dict(zip(nodes[f.NODE_ID], nodes[m.EXCESS_M]))
    at_end_m = np.array([excess_m.get(name, np.nan) for name in pipes[f.TO_NODE]])
    rows, feeding, share = _downstream(pipes, nodes[f.NODE_ID][station], ~np.isnan(at_end_m))

    def column(field: Field) -> Floats:
        return pipes.required(field, rows)[rows]

    flow, bore_m, up_m = column(f.Q_LS) / 1000, column(f.DIAM_MM) / 1000, column(m.HEAD_UP_M)
    losses = (pipes[field][rows] for field in (f.ROUGH_MM, f.HW_C, f.MINOR_PCT))
    friction = job.criteria(HeadLossCriteria).friction(*losses)
    own_flow, hmt_m = nodes[f.PUMP_LS][station] / 1000, nodes[f.HMT_M][station]
    bare_m = up_m[feeding < 0].max() - hmt_m
    kind, ground_m = nodes[f.NODE_KIND][station], float(nodes[f.GROUND_M][station])
    levels = (f.FLOOR_M, f.LEVEL_M)[:: -1 if kind == "source" else 1]
    designed_m = float(first_known(*(nodes[field][station] for field in levels), bare_m))
    level_m = designed_m if duty.level_m is None else duty.level_m
    is_alone = bool((flow <= own_flow * 1.001).all())
    outlets = _outlets(pipes, rows, at_end_m[rows], is_alone)
    datum_m = level_m if duty.static_m is None else outlets.lift_m.max() - duty.static_m
    rating_m = pipes[f.PN_BAR][rows] * job.criteria(Water).metres_per_bar
    # A pipe that the design left above its class is the design's fault, and not the pump's.
    room_m = np.maximum(first_known(rating_m - column(m.SERVICE_M), np.inf), 0)
    return StationMain(
        duty.flow_m3h / 3600 if duty.flow_m3h else float(own_flow),
        level_m,
        friction,
        bore_m,
        # The lengths that give the design's own losses, whatever law and fittings it counted.
        column(f.HLOSS_M) / friction.loss(flow, bore_m, 1.0),
        feeding,
        share,
        flow - share * own_flow,
        replace(outlets, lift_m=outlets.lift_m - datum_m),
        up_m + room_m,
        main_r=float(with_allowance * max(designed_m - bare_m, 0) / own_flow**2),
        ground_m=ground_m,
        is_borehole=kind != "tank" and ground_m - level_m > _DEEPEST_SUMP_M,
    )


def _outlets(pipes: Table, rows: Ints, excess_m: Floats, is_alone: bool) -> StationOutlets:
    """With levels for lifts: each tank, and each pipe's point of least pressure."""
    fields = (m.HEAD_UP_M, m.HEAD_DN_M, m.LEAST_M, m.LEAST_AT_M, f.LENGTH_M, m.REST_M)
    up_m, down_m, least_m, at_m, length_m, rest_m = (pipes.required(c, rows)[rows] for c in fields)
    along, tanks = at_m / np.maximum(length_m, 1e-9), np.flatnonzero(~np.isnan(excess_m))
    # Where no tank sets the head, the tightest point of the ground does.
    kept_m = 0 if (excess_m < _SAME_HEAD_M).any() else max(least_m.min(), 0)
    ground_m = up_m + along * (down_m - up_m) - np.maximum(least_m - kept_m, 0)
    # The level at rest is that of the highest crest, which may be on another station's pipe.
    highest = np.zeros(int(is_alone), dtype=int)
    return StationOutlets(
        np.concatenate([np.arange(len(rows)), tanks, highest]),
        np.concatenate([along, np.ones(len(tanks)), 0.0 * highest]),
        np.concatenate([ground_m, (down_m - excess_m)[tanks], np.minimum(rest_m, up_m)[highest]]),
    )


def _station(nodes: Table, wanted: str) -> int:
    ids = nodes[f.NODE_ID]
    stations = np.flatnonzero((nodes[f.HMT_M] > 0) & (nodes[f.PUMP_LS] > 0))
    if len(stations) == 0:
        text = N_("there is no pumping station here. Give the results of Pumped main.")
        raise InputError("no_station", text, nodes.name)
    chosen = stations[ids[stations] == wanted] if wanted else stations
    if len(chosen) != 1:
        known = listed(len(stations), lambda number: ids[stations[number]])
        raise InputError(
            "which_station", N_("set STATION to one of: {known}."), nodes.name, known=known
        )
    return int(chosen[0])


def _downstream(pipes: Table, station: str, ends_in_tank: Bools) -> tuple[Ints, Ints, Floats]:
    """The rows of the pipes, the place among them of each one's feeder, and its share of water."""
    starts, ends, flow = pipes[f.FROM_NODE], pipes[f.TO_NODE], pipes[f.Q_LS]
    waiting = (pipes[m.REGIME] == "pumped") & (flow > 0)
    found: list[tuple[int, int, float]] = []
    forks = [(station, -1, 1.0)]
    while forks:
        node, feeding, share = forks.pop()
        onward = np.flatnonzero(waiting & (starts == node))
        waiting[onward] = False
        for row, part in zip(onward, share * flow[onward] / flow[onward].sum()):
            if not ends_in_tank[row]:
                forks.append((ends[row], len(found), part))
            found.append((int(row), feeding, part))
    if not found:
        text = N_("no pumped pipe leaves {station}. Give pipes and nodes from the same design.")
        raise InputError("no_main", text, pipes.name, station=station)
    rows, feeders, shares = map(np.array, zip(*found))
    return rows, feeders, shares
