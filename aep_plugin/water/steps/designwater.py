"""Least-cost sizes for a water network."""

from __future__ import annotations

from ...core import fields as f
from ...core import groups, standard
from ...core.declarations import CriteriaSet
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.pressure_pipes import MaterialCriteria
from ...core.step import Step
from .. import declarations as water
from ..analysis import analyse
from ..fire.tables import HYDRANTS
from ..network import read_water
from ..operation import TimeCriteria
from ..peak import at_peak_hour
from ..series import wants_series, write_series
from ..sizing.design import design_water
from ..sizing.scheme import SizingCriteria
from ..sizing.tables import as_designed, read_brief, scheme_of, write_design
from ..sizing.verdict import judge


class DesignWater(Step):
    title = N_("Design water network")
    group = groups.WATER
    help = N_(
        "Chooses a catalogue size for every pipe of a branched or looped network, at least cost. "
        "The design holds the least pressure and the greatest velocity at the peak hour, the pipe "
        "class at rest, and a fire at each hydrant in turn. Draw the pipes, give a tank or a "
        "reservoir its level_m, and add a DEM and the demand: catchments, consumers or base_ls.\n\n"
        "A pipe whose keep is true stays as it is, so an existing network can be extended. A tank "
        "in line parts the network: it is filled at its overflow_m with the peak day's flow, or "
        "its inflow_ls, and serves from its floor_m.\n\n"
        "A node that no sizing can serve is flagged with the reason, and the rest is designed. On "
        "steep ground, let the design form pressure zones.\n\n"
        "Every node with a demand is a hydrant. To name them yourself, fill fire_ls on those "
        "nodes and set the fire flow to 0."
    )
    PARAMETERS = (
        *water.network_inputs((f.KEEP, *f.PIPE_SIZE), (f.FIRE_LS,), water.ADVANCED_TIME),
        water.SERVICE,
        HYDRANTS,
        CriteriaSet(MaterialCriteria, "catalogue"),
        standard.CATALOGUE,
        CriteriaSet(SizingCriteria, "sizing"),
        standard.OUTPUT_PIPES,
        standard.OUTPUT_NODES,
        standard.OUTPUT_CATCHMENTS,
        standard.OUTPUT_PROFILES,
        *water.SERIES_OUTPUTS,
        water.OUTPUT_LOOPS,
        standard.OUTPUT_SETTINGS,
        standard.COST,
        standard.VIOLATIONS,
    )

    def execute(self, job: Job) -> None:
        study, brief = (
            at_peak_hour(job, read_water(job.given, earlier_demand=True)),
            read_brief(job),
        )
        job.log.stage(tr("Choosing the sizes"), 85)
        design = design_water(scheme_of(job, study), brief, job.log)
        study = as_designed(study, design, brief)
        write_design(job, study, design, judge(design, brief, job.log))
        time = job.criteria(TimeCriteria)
        if time.duration_h > 0 and wants_series(job):
            limits = study.limits(brief.service)
            analysis = analyse(study.model, study.operation, time, limits, job.log, True)
            write_series(job, study, analysis, time)
