"""Nodes and topology from bare lines."""

from __future__ import annotations

import numpy as np

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import NODE, PIPE, codes
from ...aep_plugin.terrain.checks import ISLAND, NO_GROUND, find_problems, on_islands
from ...aep_plugin.terrain.criteria import CheckCriteria
from .. import groups, standard
from ..algorithm import Algorithm
from ..fields import common as f
from ..fields.water import POWER_KW
from ..job import Job
from ..parameters import POINTS, CriteriaSet, LayerInput, LayerOutput, Result
from ..site import Site
from ..styles.nodes import NodeStyle
from ..styles.pipes import BY_SLOPE, PipeStyle
from ..writing.network import node_output, pipe_output
from ..writing.problems import problem_output

_PLACED = (f.NODE_ID, f.SURVEY_M)
_DEVICE = (*_PLACED, f.SETTING, f.CURVE, f.CLOSED)
_STORAGE = (*f.TANK, f.SUPPLY_LS)


class BuildNetwork(Algorithm):
    TITLE = N_("Build network")
    GROUP = groups.PREPARE
    HELP = N_(
        "Makes pipes and nodes from bare lines, with their lengths, ground levels and slopes. "
        "Ends that nearly meet are joined, and a line is split where another ends on it or a node "
        "lies on it. Lines that only cross are not joined, unless you ask.\n\n"
        "Tanks, reservoirs, pumps and valves that are kept in separate layers become nodes of "
        "that kind. Fields that you map with an expression are written under their standard "
        "names, so that later steps find them.\n\n"
        "The problems layer has a point for each gap, near miss, island, overlap, crossing and "
        "DEM hole. Look at it before you design."
    )
    PARAMETERS = (
        standard.pipes(
            *f.PIPE_SIZE, f.KEEP, f.ROUGH_MM, f.HW_C, f.MINOR_PCT, f.MINOR_K, f.CLOSED, f.PN_BAR
        ),
        standard.nodes(f.BASE_LS, f.FIRE_LS, f.PMIN_M, f.PMAX_M, *_STORAGE),
        *standard.TERRAIN,
        LayerInput("TANKS", N_("Tanks"), POINTS, (*_PLACED, *_STORAGE), advanced=True),
        LayerInput("RESERVOIRS", N_("Reservoirs"), POINTS, (*_PLACED, *_STORAGE), advanced=True),
        LayerInput("PUMPS", N_("Pumps"), POINTS, (*_DEVICE, POWER_KW), advanced=True),
        LayerInput("VALVES", N_("Valves"), POINTS, (*_DEVICE, f.NODE_KIND), advanced=True),
        CriteriaSet(CheckCriteria, "terrain"),
        standard.SETTINGS,
        standard.OUTPUT_PIPES,
        standard.OUTPUT_NODES,
        LayerOutput("OUTPUT_PROBLEMS", N_("Problems"), POINTS),
        LayerOutput("OUTPUT_SETTINGS", N_("Settings"), by_default=False),
        Result("LENGTH_M", N_("Plan length (m)")),
        Result("PIECES", N_("Connected pieces")),
    )

    def execute(self, job: Job) -> None:
        site = job.site(needs_ground=False)
        network = site.network
        if site.pipes.is_result and site.pipes.has(f.INV_UP_M):
            text = N_(
                "it is a designed sewer, and its inverts and flows are not kept. Design it again "
                "before its quantities, profiles or export."
            )
            job.log.warn("design_dropped", text, "PIPES")
        job.log.stage(tr("Checking the network"), 50)
        # With no level anywhere, the user wants the topology alone.
        levelled = job.dem is not None or bool(np.isfinite(network.ground_m).any())
        no_ground = np.isnan(network.ground.least(network.ground.values)) & levelled
        island = on_islands(network)
        pipes = {
            f.STATUS: job.status(PIPE, {NO_GROUND: no_ground}, network.pipe_count),
            f.ADVICE: job.advice(PIPE, {ISLAND: island[network.start]}, network.pipe_count),
        }
        unlevelled = np.isnan(network.ground_m) & levelled
        nodes = {
            f.STATUS: job.status(NODE, {NO_GROUND: unlevelled}, network.node_count),
            f.ADVICE: codes({ISLAND: island}, network.node_count, otherwise=None),
        }
        if job.wants("OUTPUT_PIPES"):
            style = PipeStyle(BY_SLOPE if levelled else None)
            job.write("OUTPUT_PIPES", pipe_output(site, pipes, style))
        if job.wants("OUTPUT_NODES"):
            to_fill = (f.SURVEY_M, f.LEVEL_M, f.BASE_LS)
            job.write("OUTPUT_NODES", node_output(site, nodes, NodeStyle(), blank=to_fill))
        _summarise(job, site)
        if job.wants("OUTPUT_PROBLEMS"):
            _write_problems(job, site)


def _summarise(job: Job, site: Site) -> None:
    network = site.network
    pieces = len(np.unique(network.piece[network.start]))
    job.result("LENGTH_M", network.length_m.sum())
    job.result("PIECES", pieces)
    line = tr("Pipes: {pipes}, {km:.3f} km. Nodes: {nodes}. Pieces: {pieces}. Loops: {loops}.")
    job.summarise(
        line.format(
            pipes=network.pipe_count,
            km=network.length_m.sum() / 1000,
            nodes=network.node_count,
            pieces=pieces,
            loops=network.pipe_count - np.count_nonzero(network.degree) + pieces,
        )
    )


def _write_problems(job: Job, site: Site) -> None:
    reach_m = job.criteria(CheckCriteria).near_miss_m
    findings = find_problems(site.network, site.holes, site.repeated, reach_m)
    job.write("OUTPUT_PROBLEMS", problem_output(site, findings))
    for finding in findings:
        if len(finding.xy):
            line = tr("{problem}: {count}.")
            job.summarise(line.format(problem=tr(finding.rule.meaning), count=len(finding.xy)))
