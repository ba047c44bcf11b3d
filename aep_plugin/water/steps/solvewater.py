"""Flows and pressures in a water network."""

from dataclasses import replace

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...terrain.profiles import ProfileLine, Stroke
from .. import fields as w
from ..analysis import analyse
from ..checks import ServiceCriteria
from ..declarations import CRITERIA, OUTPUTS, SERVICE, TIME, network_inputs
from ..loop_table import loop_outputs
from ..network import read_water
from ..operation import TimeCriteria
from ..quality.criteria import CHLORINE, COLOUR, FRESHNESS, NODE_STYLES, ColourCriteria, NodeColour
from ..quality.watch import QualityWatch
from ..results import water_outputs
from ..series import series_outputs, wants_series
from ..tables import water_tables
from ..village.likely import checked_at_likely_flows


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
        "choose Style, Restore Default first.\n\n"
        "Such a run also follows the age of the water and its chlorine, which the nodes show as "
        "they are at its end, and at their worst on its last day. Run for several days."
    )
    inputs = network_inputs()
    criteria = (*CRITERIA, TIME, SERVICE, CHLORINE, FRESHNESS, COLOUR)
    outputs = (*OUTPUTS, standard.VIOLATIONS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        water = read_water(given, needs_ground=False)
        time, limits = given.criteria(TimeCriteria), water.limits(given.criteria(ServiceCriteria))
        progress.stage(tr("Solving the network"), 60)
        model = water.sized_model()
        has_series, style = wants_series(given), NODE_STYLES[NodeColour.PRESSURE]
        watch = QualityWatch(given, water, time, has_series) if time.duration_h > 0 else None
        analysis = analyse(
            model, water.operation, time, limits, progress, has_series, watch.see if watch else None
        )
        findings = analysis.findings
        if watch:
            findings = replace(findings, node_advice={**findings.node_advice, **watch.advice()})
        first, lines = analysis.first, []
        findings, *of_taps = checked_at_likely_flows(water, first, limits, findings, watch is None)
        pipes, nodes = water_tables(water, first, findings)
        pipes, nodes = pipes | of_taps[0], nodes | of_taps[1]
        pipes |= {f.LAID_M: first.model.length_m}
        if watch:
            nodes |= watch.columns() | {w.PLOW_M: analysis.lowest_m, w.PHIGH_M: analysis.highest_m}
            style = NODE_STYLES[given.criteria(ColourCriteria).node_colour]
        elif analysis.at_rest:
            nodes |= {w.STATIC_M: analysis.at_rest.pressure_m}
            network, level = water.site.network, nodes[w.STATIC_M] + model.ground_m
            lines.append(ProfileLine.at_nodes(tr("Level at rest"), network, level, Stroke.STATIC))
        found = water_outputs(given, water, first, (pipes, nodes), tr("Water network"), lines)
        found |= loop_outputs(given, first, pipes[f.PIPE_ID])
        if given.wants(standard.OUTPUT_NODES):
            found[standard.OUTPUT_NODES] = replace(found[standard.OUTPUT_NODES], style=style)
        found |= series_outputs(given, water, analysis, watch.series if watch else (), style)
        return found | watch.summary() if watch else found
