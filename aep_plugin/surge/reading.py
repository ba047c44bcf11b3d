"""Reads a main with its air valves, and finds its steady flow."""

from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, InputError, Inputs, LinkKind, NodeKind, Table, tr
from ..core.arrays import Bools, first_known, is_known
from ..core.standard import NODES, PIPES
from ..hydraulics.friction import HeadLossCriteria
from ..hydraulics.water import Water
from ..mains import fields as m
from ..mains.built import BuiltMain, read_main
from ..mains.fields import Regime
from ..terrain.levelling import read_site
from ..terrain.nodes import point_coordinates, with_geometry
from ..terrain.site import Site
from ..water.built import read_water_works
from ..water.devices import with_point_devices
from ..water.from_fields import water_model, with_valve_bores
from ..water.model import WaterModel
from ..water.network import read_library, report_defaults
from ..water.outlets import OutflowCriteria
from . import fields as s
from .built import VESSELS, listed_vessels
from .criteria import Event, EventCriteria, LimitCriteria, ProtectionCriteria, RunCriteria, Scenario
from .declarations import AIR_VALVES
from .main import ProtectionSizes, SurgeMain
from .running import Running, RunningWorks, running_state
from .sources import settle_sources
from .wave_speed import WaveCriteria, wave_speeds

_HEAD_TOLERANCE_M = 0.5
_FARTHEST_M = 20.0
_SAME_PLACE_M = 1.0
_PROTECTING = (m.FittingKind.AIR_VALVE, m.FittingKind.RELIEF_VALVE)


def read_scenario(given: Inputs) -> Scenario:
    return Scenario(
        given.criteria(EventCriteria),
        given.criteria(ProtectionCriteria),
        given.criteria(RunCriteria),
        given.criteria(LimitCriteria),
        given.criteria(Water),
    )


def read_surge_main(given: Inputs, scenario: Scenario) -> tuple[Site, SurgeMain]:
    _ = given[PIPES], given[NODES]  # Neither may be empty.
    site, air_valves = with_air_valves(given, read_site(given), scenario.protection)
    site, pipes, nodes, ignored = with_point_devices(read_water_works(site))
    for field, sizes in air_valves.columns.items():
        later = np.full(len(nodes) - len(sizes), np.nan)  # Each device has since added a node.
        nodes |= {field: first_known(nodes[field], np.append(sizes, later))}
    # A lone vessel comes back as criteria, which the user may change.
    if len(given.settings.texts(VESSELS, f.NODE_ID.name)) > 1:
        for field in (s.AIR_M3, s.ORIFICE_MM, s.VESSEL_M3):
            nodes |= {field: first_known(listed_vessels(site, given.settings, field), nodes[field])}
    main, progress = read_main(site), given.progress
    unpumped = main.falls_from | (not scenario.event.event.of_pumps)
    nodes, stations = settle_sources(main, nodes, unpumped)
    if len(idle := np.flatnonzero(ignored & ~stations & (site.network.degree > 0))):
        text = N_("this pump or valve plays no part. A pump needs supply_ls, a curve or power_kw.")
        progress.warn("device_ignored", text, NODE, idle)
    if scenario.event.event is Event.OPEN:  # The steady flow is the one that the event leads to.
        pipes |= {f.CLOSED: pipes[f.CLOSED] & (pipes[f.PIPE_KIND] != LinkKind.TCV)}

    progress.stage(tr("Solving the steady flow"), 25)
    model = _model(given, main, pipes, nodes)
    running = running_state(model, _works(main, nodes, unpumped), progress)
    _check_steady(main, running)
    used, waves = model.is_pipe & ~model.closed, given.criteria(WaveCriteria)
    wave_ms, walls = wave_speeds(pipes, used, waves, scenario.water.density, progress)
    fittings = ProtectionSizes(*(nodes[field] for field in s.FITTINGS))
    chosen, is_valve = nodes[s.OPERATED], nodes[f.NODE_KIND] == NodeKind.VALVE
    return site, SurgeMain(
        site.network, running, wave_ms, walls, pipes[f.PN_BAR], fittings, chosen, is_valve
    )


def _model(given: Inputs, main: BuiltMain, pipes: Table, nodes: Table) -> WaterModel:
    site, progress = main.site, given.progress
    network, head_loss = site.network, given.criteria(HeadLossCriteria)
    library = read_library(given, site)
    model = water_model(network, pipes, nodes, library, head_loss, OutflowCriteria(), progress)
    if not (model.fixed & (network.degree > 0)).any():
        text = N_("no tank or reservoir sets the water level. Give one its level_m.{hint}")
        raise InputError("no_source", text, NODES.name, hint=site.nodes.hint(f.LEVEL_M))
    site.required_on_pipes(f.DIAM_MM, model.is_pipe & (network.pipe_row >= 0))
    report_defaults(site, pipes, model, head_loss)
    aqueduct = main.regime == Regime.AQUEDUCT
    if aqueduct.any():
        text = N_("it has a free surface, and so no water hammer.")
        progress.warn("aqueduct", text, PIPE, np.flatnonzero(aqueduct))
    earlier_ls = np.where(nodes[f.NODE_KIND] != NodeKind.SOURCE, main.demand_ls, np.nan)
    earlier_ls[model.fixed & (earlier_ls < 0)] = np.nan
    demand = first_known(nodes[f.BASE_LS], earlier_ls, 0.0) / 1000
    return replace(with_valve_bores(model), demand=demand, closed=model.closed | aqueduct)


def _works(main: BuiltMain, nodes: Table, unpumped: Bools) -> RunningWorks:
    burnt_m, pumped = np.full(len(nodes), np.nan), main.regime == Regime.PUMPED
    np.fmax.at(burnt_m, main.downstream[pumped], main.spare_m[pumped])
    return RunningWorks(
        supply=nodes[f.SUPPLY_LS] / 1000,
        outlet_m=first_known(nodes[f.FLOOR_M], nodes[f.LEVEL_M], nodes[f.OVERFLOW_M]),
        inlet_m=first_known(nodes[f.OVERFLOW_M], nodes[f.LEVEL_M]),
        inflow=nodes[f.INFLOW_LS] / 1000,
        excess_m=burnt_m,
        unpumped=unpumped,
        regime=main.regime,
        upstream=main.upstream,
    )


def _check_steady(main: BuiltMain, running: Running) -> None:
    solution, log = running.solution, main.site.progress
    solution.model.friction.warn_if_too_smooth(solution.flow, solution.model.bore_m, log)
    gap_m = np.abs(solution.head_m[: main.site.network.node_count] - main.head_m)
    if len(apart := np.flatnonzero(gap_m > _HEAD_TOLERANCE_M)):
        text = N_(
            "the steady head differs by up to {gap:.1f} m from head_m of the earlier run. Unless "
            "you changed the main, give that run's settings table as SETTINGS."
        )
        log.warn("steady_differs", text, NODE, apart, gap=gap_m[apart].max())


def with_air_valves(given: Inputs, site: Site, criteria: ProtectionCriteria) -> tuple[Site, Table]:
    """Gives the site cut at the air valves and relief valves, and their fields at each node."""
    if not given.get(AIR_VALVES):
        return site, Table()
    table, network = with_geometry(given[AIR_VALVES]), site.network
    fitting = table[m.FITTING]
    rows = np.flatnonzero(~is_known(fitting) | np.isin(fitting, _PROTECTING))
    points = shapely.points(point_coordinates(table)[rows])
    (_, pipe), gap_m = shapely.STRtree(network.lines).query_nearest(
        points, return_distance=True, all_matches=False
    )
    if (gap_m > _FARTHEST_M).any():
        text = N_("it is {gap:.0f} m from the main. Move it onto a pipe, or delete it.")
        raise InputError("off_main", text, table.name, rows[gap_m > _FARTHEST_M], gap=gap_m.max())
    length_m = network.length_m[pipe]
    at_m = length_m * shapely.line_locate_point(network.lines[pipe], points, normalized=True)
    node = np.where(at_m < length_m / 2, network.start[pipe], network.end[pipe])
    inner = np.minimum(at_m, length_m - at_m) > _SAME_PLACE_M
    places = np.column_stack([pipe, at_m.round(1)])[inner]
    cuts, cut = np.unique(places, axis=0, return_inverse=True)
    node[inner] = network.node_count + cut.ravel()
    network = network.split(*cuts.T)[0]

    table = table.take(rows)
    is_relief = fitting[rows] == m.FittingKind.RELIEF_VALVE
    vents, reliefs = np.flatnonzero(~is_relief), np.flatnonzero(is_relief)
    own_mm = first_known(table[s.VENT_MM], table[m.VALVE_DN])[vents]
    sizes = {
        s.VENT_MM: (vents, table.with_default(s.VENT_MM, own_mm, criteria.air_valve_mm)),
        s.RELEASE_MM: (vents, table[s.RELEASE_MM][vents]),
        s.RELIEF_MM: (reliefs, table[m.VALVE_DN][reliefs]),
        s.RELIEF_M: (reliefs, table[m.OPENS_M][reliefs]),
    }
    columns = {field: np.full(network.node_count, np.nan) for field in sizes}
    for field, (own, values) in sizes.items():
        columns[field][node[own]] = values
    return site.on(network), Table(columns)
