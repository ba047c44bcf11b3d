"""Least-cost sizes for a water network."""

from __future__ import annotations

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.pressure_pipes import MaterialCriteria
from ...aep_plugin.water.analysis import analyse
from ...aep_plugin.water.operation import TimeCriteria
from ...aep_plugin.water.sizing.design import design_water
from ...aep_plugin.water.sizing.scheme import SizingCriteria
from ...aep_plugin.water.sizing.verdict import judge
from .. import groups, standard
from ..algorithm import Algorithm
from ..fields import common as f
from ..job import Job
from ..parameters import CriteriaSet
from ..water import parameters as water
from ..water.design import as_designed, read_brief, scheme_of, write_design
from ..water.fire import HYDRANTS
from ..water.peak import at_peak_hour
from ..water.series import wants_series, write_series
from ..water.study import read_water


class DesignWater(Algorithm):
    TITLE = N_("Design water network")
    GROUP = groups.WATER
    HELP = N_(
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
        study, brief = at_peak_hour(job, read_water(job, earlier_demand=True)), read_brief(job)
        job.log.stage(tr("Choosing the sizes"), 85)
        design = design_water(scheme_of(job, study), brief, job.log)
        study = as_designed(study, design, brief)
        write_design(job, study, design, judge(design, brief, job.log))
        time = job.criteria(TimeCriteria)
        if time.duration_h > 0 and wants_series(job):
            limits = study.limits(brief.service)
            analysis = analyse(study.model, study.operation, time, limits, job.log, True)
            write_series(job, study, analysis, time)
