"""The cheapest gravity main, or a free-surface aqueduct."""

from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet
from ...core.pressure_pipes import MaterialCriteria
from ...terrain.criteria import TERRAIN
from ..aqueduct import AqueductCriteria, Conveyance
from ..criteria import GravityCriteria, MainCriteria
from ..design import MainDesign, design_aqueduct, design_mains
from ..inputs import CRITERIA, NODES, OUTPUTS, PIPES, VARIANT, read_and_design
from ..results import main_outputs
from ..scheme import MainScheme


class GravityMain(Step):
    title = N_("Gravity main")
    group = groups.MAINS
    help = N_(
        "Splits a main, plain or branched, between catalogue sizes at the least cost, keeping "
        "the least pressure at every point of the ground. Places break-pressure tanks where the "
        "pressure at rest would pass the highest class, and gives the class by stretch, air "
        "valves, washouts and thrust blocks.\n\n"
        "The water leaves from the highest node with level_m that takes no water itself. Each "
        "end takes its base_ls, or is a tank with level_m and inflow_ls. Springs that join are "
        "nodes of kind source, with level_m and supply_ls.\n\n"
        "As a free-surface aqueduct, the main is laid at an even slope in calm flow, with drops "
        "where the ground falls faster."
    )
    inputs = (PIPES, NODES, standard.DEM, standard.CATALOGUE, VARIANT, standard.SETTINGS)
    criteria = (
        *TERRAIN,
        CriteriaSet(MaterialCriteria, "catalogue"),
        CriteriaSet(MainCriteria, "main", main=("min_pressure_m",)),
        CriteriaSet(AqueductCriteria, "aqueduct", main=("conveyance",)),
        *CRITERIA,
    )
    outputs = (*OUTPUTS, standard.OUTPUT_SETTINGS, standard.COST, standard.VIOLATIONS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        def design_of(scheme: MainScheme) -> MainDesign:
            progress.stage(tr("Choosing the diameters"), 70)
            aqueduct = given.criteria(AqueductCriteria)
            if aqueduct.conveyance is Conveyance.FREE_SURFACE:
                return design_aqueduct(scheme, aqueduct, progress)
            return design_mains(scheme, given.criteria(GravityCriteria), None, progress)

        drawn, design = read_and_design(given, MaterialCriteria, False, design_of)
        return main_outputs(given, drawn.on(design.scheme.network), design)
