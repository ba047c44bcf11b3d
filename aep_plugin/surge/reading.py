"""Reads a main, and finds its steady flow."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.arrays import Bools, first_known
from ..core.i18n import N_, tr
from ..core.job import Job
from ..core.problems import NODE, PIPE, InputError
from ..core.settings import RESULT
from ..core.table import Table
from ..hydraulics.friction import HeadLossCriteria
from ..hydraulics.water import Water
from ..mains import fields as m
from ..terrain.levelling import read_site
from ..terrain.site import Site
from ..water.built import read_water_works
from ..water.devices import with_point_devices
from ..water.from_fields import water_model, with_valve_bores
from ..water.model import WaterModel
from ..water.network import read_library, report_defaults
from ..water.outlets import OutflowCriteria
from . import fields as s
from .criteria import Event, EventCriteria, LimitCriteria, ProtectionCriteria, RunCriteria, Scenario
from .main import ProtectionSizes, SurgeMain
from .placed_air_valves import with_air_valves
from .running import Running, RunningWorks, running_state
from .sources import Columns, designed_upstream, earlier, falls_from, settle_sources
from .wave_speed import WaveCriteria, wave_speeds

_HEAD_TOLERANCE_M = 0.5


def read_scenario(job: Job) -> Scenario:
    return Scenario(
        job.criteria(EventCriteria),
        job.criteria(ProtectionCriteria),
        job.criteria(RunCriteria),
        job.criteria(LimitCriteria),
        job.criteria(Water),
    )


def read_main(job: Job, scenario: Scenario) -> tuple[Site, SurgeMain]:
    job.required_table("PIPES")
    job.required_table("NODES")
    site, air_valves = with_air_valves(
        job,
        read_site(
            job.given,
        ),
        scenario.protection,
    )
    site, links, points, ignored = with_point_devices(read_water_works(site))
    pipes, nodes = ({key.name: t[key] for key in t.columns} for t in (links, points))
    for name, values in air_valves.items():
        nodes[name][: len(values)] = first_known(nodes[name][: len(values)], values)
    unpumped = falls_from(site) | (not scenario.event.event.of_pumps)
    ignored &= ~settle_sources(site, nodes, unpumped)
    if len(idle := np.flatnonzero(ignored & (site.network.degree > 0))):
        text = N_("this pump or valve plays no part. A pump needs supply_ls, a curve or power_kw.")
        job.log.warn("device_ignored", text, NODE, idle)
    if scenario.event.event is Event.OPEN:  # the steady flow is the one that the event leads to
        pipes["closed"] &= pipes["kind"] != "tcv"

    job.log.stage(tr("Solving the steady flow"), 25)
    model = _model(job, site, _table(links, pipes), _table(points, nodes))
    running = running_state(model, _works(site, nodes, unpumped), job.log)
    job.record.put(RESULT, "headloss_law", model.friction.law)
    _check_steady(site, running)
    used = model.is_pipe & ~model.closed
    wave_ms = wave_speeds(pipes, used, job.criteria(WaveCriteria), scenario.water.density, job.log)
    fittings = ProtectionSizes(**{field.name: nodes[field.name] for field in s.FITTINGS})
    chosen, is_valve = nodes["operated"], nodes["kind"] == "valve"
    return site, SurgeMain(
        site.network, running, wave_ms, pipes["pn_bar"], fittings, chosen, is_valve
    )


def _table(table: Table, columns: Columns) -> Table:
    return Table({field: columns[field.name] for field in table.columns})


def _model(job: Job, site: Site, pipes: Table, nodes: Table) -> WaterModel:
    network, head_loss = site.network, job.criteria(HeadLossCriteria)
    library = read_library(job.given, site)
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
    earlier_ls = np.where(nodes[f.NODE_KIND] != "source", earlier(site, f.DEMAND_LS), np.nan)
    earlier_ls[model.fixed & (earlier_ls < 0)] = np.nan
    demand = first_known(nodes[f.BASE_LS], earlier_ls, 0.0) / 1000
    return replace(with_valve_bores(model), demand=demand, closed=model.closed | aqueduct)


def _works(site: Site, nodes: Columns, unpumped: Bools) -> RunningWorks:
    return RunningWorks(
        supply=nodes["supply_ls"] / 1000,
        outlet_m=first_known(nodes["floor_m"], nodes["level_m"], nodes["overflow_m"]),
        inlet_m=first_known(nodes["overflow_m"], nodes["level_m"]),
        inflow=nodes["inflow_ls"] / 1000,
        excess_m=earlier(site, m.EXCESS_M),
        unpumped=unpumped,
        regime=site.pipe(m.REGIME),
        upstream=designed_upstream(site),
    )


def _check_steady(site: Site, running: Running) -> None:
    solution, log = running.solution, site.pipes.progress
    solution.model.friction.warn_if_too_smooth(solution.flow, solution.model.bore_m, log)
    gap_m = np.abs(solution.head_m[: site.network.node_count] - earlier(site, f.HEAD_M))
    if len(apart := np.flatnonzero(gap_m > _HEAD_TOLERANCE_M)):
        text = N_(
            "the steady head differs by up to {gap:.1f} m from head_m of the earlier run. Unless "
            "you changed the main, give that run's settings table as SETTINGS."
        )
        log.warn("steady_differs", text, NODE, apart, gap=gap_m[apart].max())
