"""Economic diameters of pumped mains, well fields and chains of stations."""

from __future__ import annotations

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.mains.criteria import GravityCriteria, MainCriteria
from ...aep_plugin.mains.design import design_mains
from ...aep_plugin.mains.economics import MoneyCriteria, PumpingCriteria
from ...aep_plugin.mains.stations import Stations
from .. import groups, standard
from ..algorithm import Algorithm
from ..job import Job
from ..mains import inputs
from ..mains.costs import write_comparison, write_totals
from ..mains.outputs import write_design
from ..parameters import CriteriaSet, LayerOutput, Result
from ..writing.charts import OUTPUT_CHART


class PumpedMain(Algorithm):
    TITLE = N_("Pumped main")
    GROUP = groups.MAINS
    HELP = N_(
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
        *standard.TERRAIN,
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
