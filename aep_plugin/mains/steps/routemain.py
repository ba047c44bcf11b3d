"""The route of a main over the DEM, for the least yearly cost."""

from dataclasses import replace

from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.currency import CURRENCY
from ...core.declarations import CriteriaSet
from ...hydraulics.friction import HeadLossCriteria
from ...hydraulics.water import Water
from ...terrain.criteria import DemCriteria
from ..criteria import GravityCriteria, MainCriteria, RelayCriteria
from ..economics import MoneyCriteria, PumpingCriteria
from ..inputs import NODES, TARIFF, RisingMaterial
from ..routing.criteria import RouteCriteria
from ..routing.reading import BUILDINGS, ROADS, choose_routes, read_route_brief
from ..routing.tables import FIGURES, OUTPUT_ROUTES, route_outputs


class RouteMain(Step):
    title = N_("Route a main")
    group = groups.MAINS
    help = N_(
        "Finds the route from a source to a tank with the least yearly cost of pipes and energy. "
        "It weighs length against pumping over crests, pressure classes and steep ground, follows "
        "roads where that pays, and never crosses a barrier. It says whether gravity or pumping "
        "wins, and gives other routes to compare.\n\n"
        "The source has level_m and supply_ls. The tank has level_m, or floor_m and overflow_m. "
        "With more ends, each joins the main where that costs least: give every source its "
        "supply_ls and every tank its inflow_ls.\n\n"
        "Give the pipes and the same nodes to Pumped main or Gravity main, which size the route."
    )
    inputs = (
        replace(NODES, label=N_("Sources and tanks")),
        replace(standard.DEM, required=True),
        *(ROADS, standard.BARRIERS, BUILDINGS),
        *(standard.CATALOGUE, TARIFF, standard.SETTINGS),
    )
    criteria = (
        CriteriaSet(RouteCriteria, "route"),
        CriteriaSet(DemCriteria, "terrain", without=("ground_from_z",)),
        CriteriaSet(RisingMaterial, "pumped_main", main=("pipe_material",)),
        CriteriaSet(PumpingCriteria, "pumping", main=("pump_hours",), without=("iron_price_kg",)),
        CriteriaSet(MoneyCriteria, "money", main=("energy_price",)),
        CriteriaSet(MainCriteria, "main", without=("min_velocity_ms", "test_factor")),
        CriteriaSet(GravityCriteria, "gravity_main"),
        CriteriaSet(RelayCriteria, "relays"),
        CriteriaSet(HeadLossCriteria, "headloss"),
        CriteriaSet(Water, "water_properties", without=("temperature_c",)),
        CURRENCY,
    )
    outputs = (standard.OUTPUT_PIPES, OUTPUT_ROUTES, standard.OUTPUT_SETTINGS, *FIGURES)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        progress.stage(tr("Reading the layers"), 10)
        brief = read_route_brief(given)
        return route_outputs(given, brief, choose_routes(given, brief))
