"""Makes nodes and topology from bare lines."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, Table, tr
from ...core.declarations import POINTS, CriteriaSet, LayerInput, LayerOutput, Result
from ...core.problems import NODE, PIPE, codes
from ...core.standard import DEM, OUTPUT_NODES, OUTPUT_PIPES
from ...core.style import BY_SLOPE, NodeStyle, PipeStyle
from ..checks import ISLAND, NO_GROUND, find_problems, on_islands, problem_table
from ..criteria import TERRAIN, CheckCriteria
from ..levelling import read_site
from ..network import Network
from ..site import Site
from ..tables import node_table, pipe_table

OUTPUT_PROBLEMS = LayerOutput("OUTPUT_PROBLEMS", N_("Problems"), POINTS)
LENGTH_M = Result("LENGTH_M", N_("Plan length (m)"))
PIECES = Result("PIECES", N_("Connected pieces"))

_PLACED = (f.NODE_ID, f.SURVEY_M)
_DEVICE = (*_PLACED, f.SETTING, f.CURVE, f.CLOSED)
_STORAGE = (*f.TANK, f.SUPPLY_LS)


class BuildNetwork(Step):
    title = N_("Build network")
    group = groups.PREPARE
    help = N_(
        "Makes pipes and nodes from bare lines, with their lengths, ground levels and slopes. "
        "Ends that nearly meet are joined, and a line is split where another ends on it or a node "
        "lies on it. Lines that only cross are not joined, unless you ask.\n\n"
        "Tanks, reservoirs, pumps and valves that are kept in separate layers become nodes of "
        "that kind. Fields that you map with an expression are written under their standard "
        "names, so that later steps find them.\n\n"
        "The problems layer has a point for each gap, near miss, island, overlap, crossing and "
        "DEM hole. Look at it before you design."
    )
    inputs = (
        standard.pipes(
            *f.PIPE_SIZE, f.KEEP, f.ROUGH_MM, f.HW_C, f.MINOR_PCT, f.MINOR_K, f.CLOSED, f.PN_BAR
        ),
        standard.nodes(f.BASE_LS, f.FIRE_LS, f.PMIN_M, f.PMAX_M, *_STORAGE),
        DEM,
        LayerInput("TANKS", N_("Tanks"), POINTS, (*_PLACED, *_STORAGE), advanced=True),
        LayerInput("RESERVOIRS", N_("Reservoirs"), POINTS, (*_PLACED, *_STORAGE), advanced=True),
        LayerInput("PUMPS", N_("Pumps"), POINTS, (*_DEVICE, f.POWER_KW), advanced=True),
        LayerInput("VALVES", N_("Valves"), POINTS, (*_DEVICE, f.NODE_KIND), advanced=True),
        standard.SETTINGS,
    )
    criteria = (*TERRAIN, CriteriaSet(CheckCriteria, "terrain"))
    outputs = (
        OUTPUT_PIPES,
        OUTPUT_NODES,
        OUTPUT_PROBLEMS,
        replace(standard.OUTPUT_SETTINGS, by_default=False),
        LENGTH_M,
        PIECES,
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        site = read_site(given, needs_ground=False)
        network = site.network
        if np.isfinite(site.pipes.result(f.INV_UP_M)).any():
            text = N_(
                "it is a designed sewer, and its inverts and flows are not kept. Design it again "
                "before its quantities, profiles or export."
            )
            progress.warn("design_dropped", text, "PIPES")
        progress.stage(tr("Checking the network"), 50)
        # With no level anywhere, the user wants the topology alone.
        levelled = DEM in given or bool(np.isfinite(network.ground_m).any())
        no_ground = np.isnan(network.ground.least(network.ground.values)) & levelled
        island = on_islands(network)
        pipes = {
            f.STATUS: progress.status(PIPE, {NO_GROUND: no_ground}, network.pipe_count),
            f.ADVICE: progress.advice(PIPE, {ISLAND: island[network.start]}, network.pipe_count),
        }
        unlevelled = np.isnan(network.ground_m) & levelled
        nodes = {
            f.STATUS: progress.status(NODE, {NO_GROUND: unlevelled}, network.node_count),
            f.ADVICE: codes({ISLAND: island}, network.node_count, otherwise=None),
        }
        found = _figures(network)
        if given.wants(OUTPUT_PIPES):
            found[OUTPUT_PIPES] = pipe_table(
                site, Table(pipes), PipeStyle(BY_SLOPE if levelled else None)
            )
        if given.wants(OUTPUT_NODES):
            to_fill = (f.SURVEY_M, f.LEVEL_M, f.BASE_LS)
            found[OUTPUT_NODES] = node_table(site, Table(nodes), NodeStyle(), blank=to_fill)
        if given.wants(OUTPUT_PROBLEMS):
            found |= _problems(site, given.criteria(CheckCriteria))
        return found


def _figures(network: Network) -> Outputs:
    pieces = len(np.unique(network.piece[network.start]))
    line = tr("Pipes: {pipes}, {km:.3f} km. Nodes: {nodes}. Pieces: {pieces}. Loops: {loops}.")
    summary = line.format(
        pipes=network.pipe_count,
        km=network.length_m.sum() / 1000,
        nodes=network.node_count,
        pieces=pieces,
        loops=network.pipe_count - np.count_nonzero(network.degree) + pieces,
    )
    return Outputs({LENGTH_M: network.length_m.sum(), PIECES: pieces}, [summary])


def _problems(site: Site, criteria: CheckCriteria) -> Outputs:
    findings = find_problems(site.network, site.holes, site.repeated, criteria.near_miss_m)
    counts = [
        tr("{problem}: {count}.").format(problem=tr(finding.rule.meaning), count=len(finding.xy))
        for finding in findings
        if len(finding.xy)
    ]
    return Outputs({OUTPUT_PROBLEMS: problem_table(site, findings)}, counts)
