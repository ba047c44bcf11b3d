"""The main beyond a pumping station, from the layers of a pumped design."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, Floats, InputError, Inputs, Ints, NodeKind, Progress, Table, first_known
from ...core.standard import NODES, PIPES
from ...core.words import listed
from ...hydraulics.friction import HeadLossCriteria
from ...hydraulics.water import Water
from ...terrain.criteria import JoiningCriteria
from ...terrain.nodes import with_geometry
from ...terrain.plan import read_plan
from ...terrain.site import Site
from ..built import BuiltMain, read_main
from ..fields import Regime
from .criteria import DutyCriteria
from .system import DEEPEST_SUMP_M, StationMain, StationOutlets

_SAME_HEAD_M = 1e-3


def designed_main(given: Inputs, duty: DutyCriteria, with_allowance: bool) -> StationMain:
    """A parameter wins over the layers. The allowance is the design's own for station losses."""
    site = _read_site(given, given[PIPES], with_geometry(given[NODES]))
    main = read_main(site)
    station = _station(main, duty.station)
    if duty.length_m is not None or duty.diam_mm is not None:
        text = N_("LENGTH_M and DIAM_MM are not used, since PIPES is given.")
        given.progress.warn("main_twice", text)
    rows, feeding, share = _beyond(main, station)
    main.require_heads(rows)

    flow, up_m = main.flow_ls[rows] / 1000, main.head_up_m[rows]
    bore_m, laid_m = site.pipe(f.DIAM_MM)[rows] / 1000, site.laid_m()[rows]
    losses = (site.pipe(field)[rows] for field in (f.ROUGH_MM, f.HW_C, f.MINOR_PCT, f.MINOR_K))
    friction = given.criteria(HeadLossCriteria).friction(*losses)
    # The layers do not say which law, age or viscosity the design took. If this run's give other
    # losses, they are scaled to the design's own. Otherwise the calibration is 1.
    loss_m = friction.loss(flow, bore_m, laid_m)
    calibration = np.divide(main.loss_m[rows], loss_m, out=np.ones(len(rows)), where=loss_m > 0)

    own_flow, kind = main.pump_ls[station] / 1000, site.node(f.NODE_KIND)[station]
    bare_m = up_m[feeding < 0].max() - main.hmt_m[station]
    levels = (f.LEVEL_M, f.FLOOR_M) if kind == NodeKind.SOURCE else (f.FLOOR_M, f.LEVEL_M)
    designed_m = float(first_known(*(site.node(field)[station] for field in levels), bare_m))
    level_m = designed_m if duty.level_m is None else duty.level_m
    outlets = _outlets(main, rows, is_alone=bool((flow <= own_flow * 1.001).all()))
    datum_m = level_m if duty.static_m is None else outlets.lift_m.max() - duty.static_m
    rating_m = site.pipe(f.PN_BAR)[rows] * given.criteria(Water).metres_per_bar
    # A pipe that the design left above its class is the design's fault, and not the pump's.
    room_m = np.maximum(first_known(rating_m - main.service_m[rows], np.inf), 0)
    ground_m = float(site.node(f.GROUND_M)[station]) if duty.ground_m is None else duty.ground_m
    return StationMain(
        duty.flow_m3h / 3600 if duty.flow_m3h else float(own_flow),
        level_m,
        friction,
        bore_m,
        laid_m,
        feeding,
        share,
        flow - share * own_flow,
        replace(outlets, lift_m=outlets.lift_m - datum_m),
        up_m + room_m,
        calibration,
        main_r=float(with_allowance * max(designed_m - bare_m, 0) / own_flow**2),
        ground_m=ground_m,
        is_borehole=kind != NodeKind.TANK and ground_m - level_m > DEEPEST_SUMP_M,
        has_tank=bool(kind == NodeKind.TANK and np.isfinite(site.node(f.FLOOR_M)[station])),
        name=site.node_ids[station],
    )


def _read_site(given: Inputs, pipes: Table, nodes: Table) -> Site:
    """Joins the layers without repeating what the design has already said of their drawing."""
    quiet = [replace(t, source=replace(t.source, progress=Progress())) for t in (pipes, nodes)]
    site = read_plan(given, quiet[0], quiet[1], JoiningCriteria())
    return replace(site, pipes=pipes, nodes=nodes)


def _outlets(main: BuiltMain, rows: Ints, is_alone: bool) -> StationOutlets:
    """Gives each tank and each pipe's point of least pressure, with levels in place of lifts."""
    up_m, down_m, rest_m = main.head_up_m[rows], main.head_dn_m[rows], main.rest_m[rows]
    least_m, along = main.least_m[rows], main.least_along[rows]
    excess_m = main.spare_m[rows]
    tanks = np.flatnonzero(~np.isnan(excess_m))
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


def _station(main: BuiltMain, wanted: str) -> int:
    ids, nodes, stations = main.site.node_ids, main.site.nodes, np.flatnonzero(main.is_station)
    stations = stations[np.argsort(main.site.network.node_row[stations])]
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


def _beyond(main: BuiltMain, station: int) -> tuple[Ints, Ints, Floats]:
    """Gives the station's pipes, the place among them of each one's feeder, and its share."""
    site, starts, ends, flow = main.site, main.upstream, main.downstream, main.flow_ls
    waiting = (main.regime == Regime.PUMPED) & (flow > 0)
    ends_in_tank = ~np.isnan(main.excess_m[ends])
    found: list[tuple[int, int, float]] = []
    forks = [(station, -1, 1.0)]
    while forks:
        node, feeding, share = forks.pop()
        onward = np.flatnonzero(waiting & (starts == node))
        onward = onward[np.argsort(site.network.pipe_row[onward])]
        waiting[onward] = False
        for row, part in zip(onward, share * flow[onward] / flow[onward].sum()):
            if not ends_in_tank[row]:
                forks.append((ends[row], len(found), part))
            found.append((int(row), feeding, part))
    if not found:
        text = N_("no pumped pipe leaves {station}. Give pipes and nodes from the same design.")
        raise InputError("no_main", text, site.pipes.name, station=site.node_ids[station])
    rows, feeders, shares = map(np.array, zip(*found))
    return rows, feeders, shares
