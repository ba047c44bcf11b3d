"""The economic diameters of pumped mains, well fields and chains of stations."""

from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet
from ...terrain.criteria import TERRAIN
from .. import costs
from ..costs import Stations
from ..criteria import GravityCriteria, MainCriteria, RelayCriteria
from ..design import MainDesign, design_mains
from ..economics import MoneyCriteria, PumpingCriteria
from ..inputs import (
    CRITERIA,
    NODES,
    OUTPUTS,
    PIPES,
    TARIFF,
    VARIANT,
    RisingMaterial,
    read_and_design,
    read_economics,
)
from ..results import main_outputs
from ..scheme import MainScheme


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
    inputs = (PIPES, NODES, standard.DEM, standard.CATALOGUE, TARIFF, VARIANT, standard.SETTINGS)
    criteria = (
        *TERRAIN,
        CriteriaSet(RisingMaterial, "pumped_main", main=("pipe_material",)),
        CriteriaSet(PumpingCriteria, "pumping", main=("pump_hours", "efficiency_pct")),
        CriteriaSet(MoneyCriteria, "money", main=("energy_price",)),
        CriteriaSet(MainCriteria, "main"),
        CriteriaSet(RelayCriteria, "relays", main=("relay_stations",)),
        *CRITERIA,
    )
    outputs = (
        *OUTPUTS,
        costs.OUTPUT_COSTS,
        standard.OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        costs.ANNUAL_COST,
        costs.ENERGY_KWH,
        standard.COST,
        standard.VIOLATIONS,
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        def design_of(scheme: MainScheme) -> MainDesign:
            progress.stage(tr("Choosing the diameters"), 70)
            gravity, relays = given.criteria(GravityCriteria), given.criteria(RelayCriteria)
            return design_mains(scheme, gravity, read_economics(given), progress, relays)

        drawn, design = read_and_design(given, RisingMaterial, True, design_of)
        economics = read_economics(given)
        site, stations = drawn.on(design.scheme.network), Stations.of(design, economics)
        return (
            main_outputs(given, site, design, stations)
            | costs.yearly_costs(site, design, stations, economics, given.currency)
            | costs.sizes_compared(given, drawn, design, economics)
        )
