"""Flows and pressures in a water network."""

from __future__ import annotations

from ...core import fields as f
from ...core import groups, standard
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.step import Step
from .. import declarations as water
from ..analysis import analyse
from ..checks import ServiceCriteria
from ..network import read_water
from ..operation import TimeCriteria
from ..series import wants_series, write_series
from ..tables import analysis_columns, write_water


class SolveWater(Step):
    title = N_("Solve water network")
    group = groups.WATER
    help = N_(
        "Finds the flow in every pipe and the pressure at every node of a branched or looped "
        "network, and flags what breaks your criteria. Pipes need their bore in diam_mm, and at "
        "least one node needs a water level in level_m.\n\n"
        "Demand comes from the nodes' base_ls, from consumers, from catchments shared by "
        "bisector cells or by pipe length, or from all of these. Unless you set the peak factor, "
        "demand from population is raised to the peak hour.\n\n"
        "A pump or a valve is a line, or a point on a pipe, whose kind is pump, cv, prv, psv, fcv, "
        "tcv, pbv or gpv. Its setting is a pressure in m, a flow in L/s, a loss coefficient or a "
        "relative speed. A pump's curve is a name from the settings table, or flows in L/s and "
        'heads in m, such as "0 60; 20 50; 40 25".\n\n'
        "With a duration, tanks fill and empty, and demands follow their patterns. The pipes and "
        "nodes then show the first instant, and the rules broken at any time. Ask for the results "
        "over time to play them with the temporal controller; on a file that you open later, "
        "choose Style, Restore Default first."
    )
    PARAMETERS = (
        *water.network_inputs(),
        water.SERVICE,
        standard.OUTPUT_PIPES,
        standard.OUTPUT_NODES,
        standard.OUTPUT_CATCHMENTS,
        standard.OUTPUT_PROFILES,
        *water.SERIES_OUTPUTS,
        water.OUTPUT_LOOPS,
        standard.OUTPUT_SETTINGS,
        standard.VIOLATIONS,
    )

    def execute(self, job: Job) -> None:
        study = read_water(job.given, needs_ground=False)
        time, limits = job.criteria(TimeCriteria), study.limits(job.criteria(ServiceCriteria))
        job.log.stage(tr("Solving the network"), 60)
        keep = wants_series(job)
        analysis = analyse(study.sized_model(), study.operation, time, limits, job.log, keep)
        pipes = {f.LAID_M: analysis.first.model.length_m}
        nodes = analysis_columns(analysis, over_time=time.duration_h > 0)
        title = tr("Water network")
        write_water(job, study, analysis.first, analysis.findings, title, pipes, nodes)
        write_series(job, study, analysis, time)
