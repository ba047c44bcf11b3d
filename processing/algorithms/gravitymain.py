"""The cheapest gravity main, or a free-surface aqueduct."""

from __future__ import annotations

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.mains.aqueduct import AqueductCriteria, Conveyance
from ...aep_plugin.mains.criteria import GravityCriteria, MainCriteria
from ...aep_plugin.mains.design import design_aqueduct, design_mains
from ...aep_plugin.pressure_pipes import MaterialCriteria
from .. import groups, standard
from ..algorithm import Algorithm
from ..job import Job
from ..mains import inputs
from ..mains.outputs import write_design
from ..parameters import CriteriaSet


class GravityMain(Algorithm):
    TITLE = N_("Gravity main")
    GROUP = groups.MAINS
    HELP = N_(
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
    PARAMETERS = (
        inputs.PIPES,
        inputs.NODES,
        *standard.TERRAIN,
        CriteriaSet(MaterialCriteria, "catalogue"),
        standard.CATALOGUE,
        CriteriaSet(MainCriteria, "main", main=("min_pressure_m",)),
        CriteriaSet(AqueductCriteria, "aqueduct", main=("conveyance",)),
        *inputs.SHARED,
        standard.OUTPUT_SETTINGS,
        standard.COST,
        standard.VIOLATIONS,
    )

    def execute(self, job: Job) -> None:
        site, scheme = inputs.read_scheme(job, MaterialCriteria, pumps=False)
        job.log.stage(tr("Choosing the diameters"), 70)
        aqueduct = job.criteria(AqueductCriteria)
        if aqueduct.conveyance is Conveyance.FREE_SURFACE:
            design = design_aqueduct(scheme, aqueduct, job.log)
        else:
            design = design_mains(scheme, job.criteria(GravityCriteria), None, job.log)
        write_design(job, site, design)
