"""Reads a main, and finds its steady flow."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...aep_plugin.arrays import Bools, first_known
from ...aep_plugin.hydraulics.friction import HeadLossCriteria
from ...aep_plugin.hydraulics.water import Water
from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import NODE, PIPE, InputError
from ...aep_plugin.surge.criteria import (
    Event,
    EventCriteria,
    LimitCriteria,
    ProtectionCriteria,
    RunCriteria,
    Scenario,
)
from ...aep_plugin.surge.main import Fittings, Main
from ...aep_plugin.surge.running import Running, Works, running_state
from ...aep_plugin.surge.wave_speed import WaveCriteria, wave_speeds
from ...aep_plugin.water.from_fields import water_model, with_valve_bores
from ...aep_plugin.water.model import WaterModel
from ...aep_plugin.water.outlets import OutflowCriteria
from ..fields import common as f
from ..fields import mains as m
from ..fields import surge as s
from ..fields.field import Field
from ..job import Job
from ..reading.table import is_known
from ..settings import RESULT
from ..site import Site
from ..water.devices import with_point_devices
from ..water.study import read_library, report_defaults
from .air_valves import with_air_valves

Columns = dict[str, Any]

_HEAD_TOLERANCE_M = 0.5
_SUMP_REACH_M = 100.0


def read_scenario(job: Job) -> Scenario:
    return Scenario(
        job.criteria(EventCriteria),
        job.criteria(ProtectionCriteria),
        job.criteria(RunCriteria),
        job.criteria(LimitCriteria),
        job.criteria(Water),
    )


def read_main(job: Job, scenario: Scenario) -> tuple[Site, Main]:
    job.required_table("PIPES")
    job.required_table("NODES")
    site, air_valves = with_air_valves(job, job.site(), scenario.protection)
    site, pipes, nodes, ignored = with_point_devices(site)
    for name, values in air_valves.items():
        nodes[name][: len(values)] = first_known(nodes[name][: len(values)], values)
    ignored &= ~_complete_sources(site, nodes)
    if len(idle := np.flatnonzero(ignored)):
        text = N_("this pump or valve plays no part. A pump needs supply_ls, a curve or power_kw.")
        job.log.warn("device_ignored", text, NODE, idle)
    if scenario.event.event is Event.OPEN:  # the steady flow is the one that the event leads to
        pipes["closed"] &= pipes["kind"] != "tcv"

    job.log.stage(tr("Solving the steady flow"), 25)
    model = _model(job, site, pipes, nodes)
    running = running_state(model, _works(site, nodes, scenario.event.event), job.log)
    job.record.put(RESULT, "headloss_law", model.friction.law)
    _check_steady(site, running)
    used = model.is_pipe & ~model.closed
    wave_ms = wave_speeds(pipes, used, job.criteria(WaveCriteria), scenario.water.density, job.log)
    fittings = Fittings(**{field.name: nodes[field.name] for field in s.FITTINGS})
    chosen, is_valve = nodes["operated"], nodes["kind"] == "valve"
    return site, Main(site.network, running, wave_ms, pipes["pn_bar"], fittings, chosen, is_valve)


def _earlier(site: Site, field: Field) -> Any:
    """An earlier step's result at each node. The user's own field of that name is not one."""
    return site.node(field) if site.nodes.is_result else np.full(site.network.node_count, np.nan)


def _complete_sources(site: Site, nodes: Columns) -> Bools:
    """Whatever has a supply is a source, unless it is a tank, which then pumps on.

    Returns the nodes that stand for a station.
    """
    nodes["supply_ls"] = first_known(nodes["supply_ls"], _earlier(site, f.PUMP_LS))
    stores = (nodes["kind"] == "tank") | (nodes["kind"] == "reservoir")
    is_pump = nodes["kind"] == "pump"
    is_link = is_pump & (is_known(nodes["curve"]) | (nodes["power_kw"] > 0))
    nodes["supply_ls"][is_link] = np.nan
    moved = _move_to_sumps(site, nodes, is_pump & ~is_link)
    nodes["kind"] = np.where((nodes["supply_ls"] > 0) & ~stores, "source", nodes["kind"])
    return moved | (nodes["kind"] == "source")


def _move_to_sumps(site: Site, nodes: Columns, is_pump: Bools) -> Bools:
    """A pump drawn on the main, beside a tank, is that tank's station and adds no water."""
    network, supply = site.network, nodes["supply_ls"].copy()
    has_level = ~np.isnan(first_known(nodes["level_m"], nodes["floor_m"], nodes["overflow_m"]))
    sumps = np.flatnonzero(has_level & (network.degree > 0))
    moved = np.zeros(network.node_count, dtype=bool)
    for pump in np.flatnonzero(is_pump & ~has_level & (network.degree > 1)):
        gap_m = np.hypot(*(network.xy[sumps] - network.xy[pump]).T)
        if gap_m.min(initial=np.inf) > _SUMP_REACH_M:
            if supply[pump] > 0:
                text = N_(
                    "the pump is more than {reach:g} m from a tank or a source. As a booster it "
                    "needs a curve or power_kw. As a station with a sump, it needs level_m."
                )
                raise InputError("booster", text, NODE, pump, reach=_SUMP_REACH_M)
            continue
        sump = sumps[gap_m.argmin()]
        if np.isnan(supply[sump]) and supply[pump] > 0:
            nodes["supply_ls"][sump] = np.nansum([nodes["supply_ls"][sump], supply[pump]])
        nodes["supply_ls"][pump] = np.nan
        nodes["operated"][sump] |= nodes["operated"][pump]
        nodes["inertia"][sump] = np.fmax(*nodes["inertia"][[sump, pump]])
        nodes["operated"][pump], moved[pump] = False, nodes["supply_ls"][sump] > 0
    return moved


def _model(job: Job, site: Site, pipes: Columns, nodes: Columns) -> WaterModel:
    network, head_loss = site.network, job.criteria(HeadLossCriteria)
    nodes = {**nodes, "emitter": np.zeros(network.node_count)}
    library = read_library(job, site)
    model = water_model(network, pipes, nodes, library, head_loss, OutflowCriteria(), job.log)
    if not (model.fixed & (network.degree > 0)).any():
        text = N_("no tank or reservoir sets the water level. Give one its level_m.{hint}")
        raise InputError("no_source", text, "NODES", hint=site.nodes.hint(f.LEVEL_M))
    site.required_on_pipes(f.DIAM_MM, model.is_pipe & (network.pipe_row >= 0))
    report_defaults(site, pipes, model, head_loss)
    aqueduct = site.pipe(m.REGIME) == "aqueduct"
    if aqueduct.any():
        text = N_("it has a free surface, and so no water hammer.")
        job.log.warn("aqueduct", text, PIPE, np.flatnonzero(aqueduct))
    earlier_ls = np.where(nodes["kind"] != "source", _earlier(site, f.DEMAND_LS), np.nan)
    earlier_ls[model.fixed & (earlier_ls < 0)] = np.nan
    demand = first_known(nodes["base_ls"], earlier_ls, 0.0) / 1000
    return replace(with_valve_bores(model), demand=demand, closed=model.closed | aqueduct)


def _works(site: Site, nodes: Columns, event: Event) -> Works:
    regime, network = site.pipe(m.REGIME), site.network
    falling = np.isin(np.arange(network.node_count), network.start[regime == "gravity"])
    return Works(
        supply=nodes["supply_ls"] / 1000,
        outlet_m=first_known(nodes["floor_m"], nodes["level_m"], nodes["overflow_m"]),
        inlet_m=first_known(nodes["overflow_m"], nodes["level_m"]),
        inflow=nodes["inflow_ls"] / 1000,
        excess_m=_earlier(site, m.EXCESS_M),
        unpumped=falling | (not event.of_pumps),
        regime=regime,
    )


def _check_steady(site: Site, running: Running) -> None:
    solution, log = running.solution, site.pipes.log
    solution.model.friction.warn_if_too_smooth(solution.flow, solution.model.bore_m, log)
    gap_m = np.abs(solution.head_m[: site.network.node_count] - _earlier(site, f.HEAD_M))
    if len(apart := np.flatnonzero(gap_m > _HEAD_TOLERANCE_M)):
        text = N_(
            "the steady head differs by up to {gap:.1f} m from head_m of the earlier run. Unless "
            "you changed the main, give that run's settings table as SETTINGS."
        )
        log.warn("steady_differs", text, NODE, apart, gap=gap_m[apart].max())
