"""What each hydrant of a sized network can give."""

from __future__ import annotations

from ...core import fields as f
from ...core import groups, standard
from ...core.declarations import CriteriaSet
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.step import Step
from .. import declarations as water
from ..checks import ServiceCriteria
from ..fire.available import fire_flows
from ..fire.cases import HydrantCriteria
from ..fire.tables import HYDRANTS, required_flows, write_fire_flows
from ..network import read_water
from ..peak import at_its_weakest

_NOT_IN_A_FIRE = ("min_pressure_m", "max_pressure_m", "max_velocity_ms", "min_velocity_ms")


class FireFlow(Step):
    title = N_("Fire flow")
    group = groups.WATER
    help = N_(
        "Opens each hydrant in turn, at the peak hour and with the tanks at their floor_m. Gives "
        "the pressure at the required flow, and the flow that is available while the hydrant and "
        "every node with a demand keep the least fire pressure and every pipe stays full. "
        "limited_by names the place that gives way first.\n\n"
        "Pipes need their bore in diam_mm. The result of a design or of a solve brings its demand "
        "with it. Every node with a demand is a hydrant. To name them yourself, fill fire_ls on "
        "those nodes and set the fire flow to 0."
    )
    PARAMETERS = (
        *water.network_inputs(node_fields=(f.FIRE_LS,), time=water.ADVANCED_TIME),
        HYDRANTS,
        CriteriaSet(ServiceCriteria, "service", without=_NOT_IN_A_FIRE),
        standard.OUTPUT_NODES,
        standard.OUTPUT_SETTINGS,
        standard.VIOLATIONS,
    )

    def execute(self, job: Job) -> None:
        study = at_its_weakest(job, read_water(job.given, earlier_demand=True))
        criteria, cover_m = job.criteria(HydrantCriteria), job.criteria(ServiceCriteria).cover_m
        model, required = study.model, required_flows(study, criteria)
        job.log.stage(tr("Opening each hydrant"), 90)
        ground = study.site.network.ground
        found = fire_flows(model, required, criteria.fire_pressure_m, ground, cover_m, job.log)
        write_fire_flows(job, study, required, found)
