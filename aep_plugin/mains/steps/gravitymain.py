"""The cheapest gravity main, or a free-surface aqueduct."""

from __future__ import annotations

from ...core import groups, standard
from ...core.declarations import CriteriaSet
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.pressure_pipes import MaterialCriteria
from ...core.step import Step
from ...terrain.criteria import TERRAIN
from .. import inputs
from ..aqueduct import AqueductCriteria, Conveyance
from ..criteria import GravityCriteria, MainCriteria
from ..design import design_aqueduct, design_mains
from ..tables import write_design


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
    PARAMETERS = (
        inputs.PIPES,
        inputs.NODES,
        standard.DEM,
        *TERRAIN,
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
