"""Reads a distribution network: its model, its demand and how it is operated."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.arrays import Bools, Floats
from ..core.criteria import describe
from ..core.i18n import N_, tr
from ..core.job import Job
from ..core.problems import NODE, InputError
from ..hydraulics.friction import HeadLossCriteria
from ..terrain.levelling import read_site
from ..terrain.site import Site
from . import fields as w
from .checks import ServiceCriteria, ServiceLimits
from .demand.fields import HOURLY_SHARES
from .devices import with_point_devices
from .from_fields import check_ground, is_fixed_head, water_model, with_valve_bores
from .library import IMPORTED, SECTIONS, Library
from .loads import CellDemand, read_demand, with_earlier_demand
from .model import WaterModel
from .nodal_demand import NodalDemand
from .operation import Operation, TimeCriteria
from .operation_fields import OperationReader
from .outlets import OutflowCriteria


@dataclass(frozen=True)
class WaterStudy:
    site: Site  # with a link of no length for each pump or valve that is drawn as a point
    pipes: dict[str, Any]  # each declared field by name, in the network's order
    nodes: dict[str, Any]
    model: WaterModel  # with the demands of the first instant; an unknown bore is NaN
    operation: Operation
    demand: NodalDemand
    cells: CellDemand | None
    ignored: Bools  # nodes with a pump or a valve that plays no part
    has_dem: bool

    def sized_model(self) -> WaterModel:
        """The model to analyse, or an error if a pipe has no bore."""
        self.site.required_on_pipes(
            f.DIAM_MM, self.model.is_pipe & (self.site.network.pipe_row >= 0)
        )
        return replace(with_valve_bores(self.model), length_m=self._laid_m())

    def _laid_m(self) -> Floats:
        """With no DEM, the length that an earlier step measured over one stands."""
        site, network = self.site, self.site.network
        if self.has_dem or not site.pipes.role:
            return network.laid_m
        unchanged = np.isclose(site.pipe(f.LENGTH_M), network.length_m, rtol=1e-4) & ~network.fixed
        return np.fmax(network.laid_m, np.where(unchanged, site.pipe(f.LAID_M), np.nan))

    def limits(self, criteria: ServiceCriteria) -> ServiceLimits:
        nodes, ground = self.nodes, self.site.network.ground
        return ServiceLimits(
            criteria, nodes["pmin_m"], nodes["pmax_m"], self.pipes["pn_bar"], ground
        )


def read_water(job: Job, needs_ground: bool = True, earlier_demand: bool = False) -> WaterStudy:
    """For an algorithm that declares `network_inputs`.

    A step that follows a solve or a design may take the `earlier_demand` that it wrote.
    """
    job.required_table("PIPES")
    job.required_table("NODES")
    site, pipes, nodes, ignored = with_point_devices(read_site(job.given, needs_ground=False))
    network, fixed = site.network, is_fixed_head(nodes)
    unlevelled = np.isnan(network.ground_m) & ~fixed & (network.degree > 0)
    if needs_ground and unlevelled.any():
        text = N_("the ground level is needed here. Extend the DEM, or fill survey_m.")
        raise InputError("no_ground", text, NODE, np.flatnonzero(unlevelled))

    library, head_loss = read_library(job, site), job.criteria(HeadLossCriteria)
    demand, cells = read_demand(job, site, ~fixed & (nodes["kind"] != "source"))
    demand = with_earlier_demand(job, site, demand, library, fixed, earlier_demand)
    outflow, time = job.criteria(OutflowCriteria), job.criteria(TimeCriteria)
    model = water_model(network, pipes, nodes, library, head_loss, outflow, job.log)
    reader = OperationReader(model, pipes, nodes, library, time)
    operation = reader.read(demand, _hourly_use(job, time), job.log)
    model = replace(model, demand=operation.demand_at(0, model.node_count))
    check_ground(model, operation)
    report_defaults(site, pipes, model, head_loss)
    _report_sources(site, model, any(draw.flow.any() for draw in operation.draws))
    return WaterStudy(
        site, pipes, nodes, model, operation, demand, cells, ignored, job.dem is not None
    )


def read_library(job: Job, site: Site) -> Library:
    settings = job.settings
    if not settings.names("headloss") and IMPORTED in site.pipes[w.ORIGIN]:
        text = N_(
            "this is an imported model, but its settings table is missing, so its head-loss law, "
            "controls and further demands are not used. Give that table as SETTINGS."
        )
        job.log.warn("settings_missing", text, "PIPES")
    return Library.of_entries(
        (section, name, settings.texts(section, name))
        for section in SECTIONS
        for name in settings.names(section)
    )


def _hourly_use(job: Job, time: TimeCriteria) -> Floats:
    column = HOURLY_SHARES[time.hourly_profile]
    return job.table_or("PROFILES", "norms/hourly_profiles.csv", (column,)).required(column)


def report_defaults(
    site: Site, pipes: dict[str, Any], model: WaterModel, criteria: HeadLossCriteria
) -> None:
    log, law = site.pipes.progress, model.friction.law
    names = describe(HeadLossCriteria)["headloss_law"].options or {}
    log.note("head_loss_law", N_("head-loss law: {law}."), law=tr(names[law]))
    for field in (f.ROUGH_MM, f.HW_C, w.MANNING_N, f.MINOR_PCT):
        if field.name in (law.roughness_field, f.MINOR_PCT.name):
            values = pipes[field.name][model.is_pipe]
            site.pipes.with_default(field, values, getattr(criteria, field.name))
            if hint := site.pipes.hint(field):
                text = N_("there is no {field}, so every pipe takes the default.{hint}")
                log.warn("roughness_unread", text, "PIPES", field=field.name, hint=hint)


def _report_sources(site: Site, model: WaterModel, has_demand: bool) -> None:
    if not (model.fixed & (site.network.degree > 0)).any():
        text = N_(
            "no node on the pipes sets the water level. Give a tank or a reservoir its level_m, "
            "above the same datum as the ground.{hint}"
        )
        raise InputError("no_source", text, "NODES", hint=site.nodes.hint(f.LEVEL_M))
    if not has_demand and model.emitters is None:
        text = N_(
            "there is no demand at all. Fill base_ls, or give catchments or consumers with a "
            "population.{hint}"
        )
        site.pipes.progress.warn("no_demand", text, "NODES", hint=site.nodes.hint(f.BASE_LS))
