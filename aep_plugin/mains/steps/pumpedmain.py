"""Economic diameters of pumped mains, well fields and chains of stations."""

from __future__ import annotations

from ...core import groups, standard
from ...core.declarations import CriteriaSet, LayerOutput, Result
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.standard import OUTPUT_CHART
from ...core.step import Step
from ...terrain.criteria import TERRAIN
from .. import inputs
from ..costs import write_comparison, write_totals
from ..criteria import GravityCriteria, MainCriteria
from ..design import design_mains
from ..economics import MoneyCriteria, PumpingCriteria
from ..stations import Stations
from ..tables import write_design


class PumpedMain(Step):
    title = N_("Pumped main")
    group = groups.MAINS
    help = N_(
        "Chooses the diameter of every pipe for the least yearly cost of pipes and energy, with "
        "a grade line that clears every crest. Gives each station's head, power and energy, the "
        "pressure class by stretch, air valves, washouts and thrust blocks, and the cost of "
        "every other size.\n\n"
        "A well or an intake is a node of kind source, with level_m and supply_ls. A tank has "
        "level_m, or floor_m and overflow_m. Several sources may feed one main. Where a main "
        "fills several tanks, give their inflow_ls.\n\n"
        "A tank on the way is a relay station if it has supply_ls, or if gravity cannot carry "
        "its water on. Otherwise the next stretch is designed as a gravity main."
    )
    PARAMETERS = (
        inputs.PIPES,
        inputs.NODES,
        standard.DEM,
        *TERRAIN,
        CriteriaSet(inputs.RisingMaterial, "pumped_main", main=("pipe_material",)),
        standard.CATALOGUE,
        CriteriaSet(PumpingCriteria, "pumping", main=("pump_hours", "efficiency_pct")),
        CriteriaSet(MoneyCriteria, "money", main=("energy_price",)),
        inputs.TARIFF,
        CriteriaSet(MainCriteria, "main"),
        *inputs.SHARED,
        LayerOutput("OUTPUT_COSTS", N_("Cost against diameter")),
        OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        Result("ANNUAL_COST", N_("Yearly cost")),
        Result("ENERGY_KWH", N_("Energy (kWh a year)")),
        standard.COST,
        standard.VIOLATIONS,
    )

    def execute(self, job: Job) -> None:
        given, scheme = inputs.read_scheme(job, inputs.RisingMaterial, pumps=True)
        economics = inputs.read_economics(job)
        job.log.stage(tr("Choosing the diameters"), 70)
        design = design_mains(scheme, job.criteria(GravityCriteria), economics, job.log)
        stations = Stations.of(design, economics)
        site = write_design(job, given, design, stations)
        write_totals(job, site, design, stations, economics)
        write_comparison(job, given.pipe_ids, design, economics)
