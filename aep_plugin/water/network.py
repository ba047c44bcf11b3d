"""Reads a distribution network: its model, its demand and how it is operated."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core import fields as f
from ..core import standard
from ..core.api import N_, NODE, Bools, Floats, InputError, Inputs, NodeKind, Progress, Table, tr
from ..core.built_in import built_in_table
from ..core.criteria import describe
from ..hydraulics.friction import HeadLossCriteria
from ..terrain.levelling import read_site
from ..terrain.site import Site
from . import fields as w
from .built import read_water_works
from .checks import ServiceCriteria, ServiceLimits
from .declarations import TIME
from .demand.fields import HOURLY_SHARES
from .demand.storage import HourlyProfile
from .devices import with_all_devices
from .from_fields import check_ground, is_fixed_head, roughness_field, water_model, with_valve_bores
from .hours import busiest_time_s, hours_of
from .library import IMPORTED, SECTIONS, Library
from .loads import CellDemand, read_demand, with_earlier_demand
from .model import WaterModel
from .nodal_demand import NodalDemand
from .operation import Operation, TimeCriteria
from .operation_fields import OperationReader
from .outlets import OutflowCriteria
from .over_time import run_over_time
from .sizing.tanks import low_levels
from .tank_feed import with_designed_day


@dataclass(frozen=True)
class WaterNetwork:
    site: Site  # It has a link of no length for each pump or valve that is drawn as a point.
    pipes: Table  # This has each declared field, in the network's order.
    nodes: Table
    model: WaterModel  # It has the demands of the first instant. An unknown bore is NaN.
    operation: Operation
    demand: NodalDemand
    cells: CellDemand | None
    ignored: Bools  # These nodes have a pump or a valve that plays no part.

    def sized_model(self) -> WaterModel:
        """Gives the model to analyse, or stops if a pipe has no bore."""
        self.site.required_on_pipes(
            f.DIAM_MM, self.model.is_pipe & (self.site.network.pipe_row >= 0)
        )
        return replace(with_valve_bores(self.model), length_m=self.site.laid_m())

    def limits(self, criteria: ServiceCriteria) -> ServiceLimits:
        nodes, ground = self.nodes, self.site.network.ground
        return ServiceLimits(
            criteria, nodes[f.PMIN_M], nodes[f.PMAX_M], self.pipes[f.PN_BAR], ground
        )


def read_water(
    given: Inputs,
    needs_ground: bool = True,
    earlier_demand: bool = False,
    site: Site | None = None,
    time: TimeCriteria | None = None,
    loads: tuple[NodalDemand, CellDemand | None] | None = None,
) -> WaterNetwork:
    """Reads the network of a step that declares `network_inputs` and `CRITERIA`.

    A step that follows a solve or a design may take the `earlier_demand` that it wrote. A design
    brings its own `site`, a plan its `loads`, and a step that always runs for days its `time`.
    """
    if site is None:
        given[standard.PIPES], given[standard.NODES]  # Both must have features.
    progress = given.progress
    built = read_water_works(site or read_site(given, needs_ground=False))
    site, pipes, nodes, ignored = with_all_devices(built)
    network, fixed = site.network, is_fixed_head(nodes)
    unlevelled = np.isnan(network.ground_m) & ~fixed & (network.degree > 0)
    if needs_ground and unlevelled.any():
        text = N_("the ground level is needed here. Extend the DEM, or fill survey_m.")
        raise InputError("no_ground", text, NODE, np.flatnonzero(unlevelled))

    library, head_loss = read_library(given, site), given.criteria(HeadLossCriteria)
    built = read_water_works(site)
    junctions = ~fixed & (nodes[f.NODE_KIND] != NodeKind.SOURCE)
    demand, cells = loads or read_demand(given, built, junctions)
    demand = with_earlier_demand(given, built, demand, library, fixed, earlier_demand)
    is_timed = time is not None or TIME in given.step.criteria
    outflow, time = given.criteria(OutflowCriteria), time or given.criteria(TimeCriteria)
    model = water_model(network, pipes, nodes, library, head_loss, outflow, progress)
    reader = OperationReader(model, pipes, nodes, library, time)
    operation = reader.read(demand, hourly_use(time.hourly_profile, progress), progress)
    # A new design or a fire takes the tanks at their floors, and not through their day.
    if time.duration_h > 0 and is_timed and built.is_designed:
        model, operation = with_designed_day(model, operation, nodes, *built.tank_inflows_ls)
    model = replace(model, demand=operation.demand_at(0, model.node_count))
    check_ground(model, operation)
    report_defaults(site, pipes, model, head_loss)
    _report_sources(site, model, any(draw.flow.any() for draw in operation.draws))
    return WaterNetwork(site, pipes, nodes, model, operation, demand, cells, ignored)


def read_library(given: Inputs, site: Site) -> Library:
    settings = given.settings
    if not settings.names("headloss") and IMPORTED in site.pipes[w.ORIGIN]:
        text = N_(
            "this is an imported model, but its settings table is missing, so its head-loss law, "
            "controls and further demands are not used. Give that table as SETTINGS."
        )
        given.progress.warn("settings_missing", text, standard.PIPES.name)
    library = Library.of_entries(
        (section, name, settings.texts(section, name))
        for section in SECTIONS
        for name in settings.names(section)
    )
    library.name_what_is_kept(standard.SETTINGS.name, given.progress)
    return library


def hourly_use(profile: HourlyProfile, progress: Progress) -> Floats:
    """Gives the percentage of the day's water that is used in each hour."""
    column = HOURLY_SHARES[profile]
    return built_in_table("PROFILES", "norms/hourly_profiles.csv", (column,), progress).required(
        column
    )


def report_defaults(
    site: Site, pipes: Table, model: WaterModel, criteria: HeadLossCriteria
) -> None:
    log, law = site.pipes.progress, model.friction.law
    names = describe(HeadLossCriteria)["headloss_law"].options or {}
    log.note("head_loss_law", N_("head-loss law: {law}."), law=tr(names[law]))
    for field in (f.ROUGH_MM, f.HW_C, w.MANNING_N, f.MINOR_PCT):
        if field in (roughness_field(law), f.MINOR_PCT):
            values = pipes[field][model.is_pipe]
            site.pipes.with_default(field, values, getattr(criteria, field.name))
            if hint := site.pipes.hint(field):
                text = N_("there is no {field}, so every pipe takes the default.{hint}")
                log.warn("roughness_unread", text, standard.PIPES.name, field=field.name, hint=hint)


def _report_sources(site: Site, model: WaterModel, has_demand: bool) -> None:
    if not (model.fixed & (site.network.degree > 0)).any():
        text = N_(
            "no node on the pipes sets the water level. Give a tank or a reservoir its level_m, "
            "above the same datum as the ground.{hint}"
        )
        raise InputError("no_source", text, standard.NODES.name, hint=site.nodes.hint(f.LEVEL_M))
    if not has_demand and model.emitters is None and model.leaks is None:
        text = N_(
            "there is no demand at all. Fill base_ls, or give catchments or consumers with a "
            "population.{hint}"
        )
        site.pipes.progress.warn(
            "no_demand", text, standard.NODES.name, hint=site.nodes.hint(f.BASE_LS)
        )


def at_peak_hour(water: WaterNetwork) -> WaterNetwork:
    """Takes demands that follow patterns at their busiest step, instead of their first."""
    if all(len(draw.pattern.factors) == 1 for draw in water.operation.draws):
        return water
    busiest = busiest_time_s(water.operation)
    text = N_("demand follows patterns, and is taken at its peak, {hours:g} h from the start.")
    water.site.progress.note("peak_of_patterns", text, hours=busiest / 3600)
    demand = water.operation.demand_at(busiest, water.model.node_count)
    return replace(water, model=replace(water.model, demand=demand))


def at_its_weakest(water: WaterNetwork, time: TimeCriteria) -> WaterNetwork:
    """Takes the peak hour, the tanks low, and the links as any controls set them at the start.

    Pumps and reservoirs that follow patterns are as at the peak hour.
    """
    model, operation = water.sized_model(), water.operation
    if operation.controls or operation.speed_patterns or operation.level_patterns:
        instant = replace(time, duration_h=0, tank_limits=False)
        model = next(run_over_time(model, operation, instant, water.site.progress)).solution.model
    model = hours_of(water.model, operation)[0].supplying(model)
    low = replace(model, level_m=low_levels(model, water.nodes))
    return at_peak_hour(replace(water, model=low))
