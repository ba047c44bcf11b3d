"""The age of the water in a network, and the chlorine that is left."""

from dataclasses import replace

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, NODE, Inputs, Outputs, Progress, Step, Table, tr
from ...core.declarations import POINTS, LayerOutput
from ...terrain.tables import node_table
from ..declarations import ADVANCED_TIME, CRITERIA, network_inputs
from ..network import read_water
from ..operation import TimeCriteria
from ..over_time import run_over_time
from ..quality import criteria as q
from ..quality.watch import QualityWatch

OUTPUT = LayerOutput("OUTPUT", N_("Water age and chlorine"), POINTS)


class WaterQuality(Step):
    title = N_("Check water age and chlorine")
    group = groups.WATER
    help = N_(
        "Runs a designed or an existing network for some days, and gives each node the greatest "
        "age and the least chlorine of the last day. It points out where water that is drawn is "
        "too old, or has too little chlorine left.\n\n"
        "Water is new where it enters the network or a tank. To dose it again, fill dose_mgl on a "
        "node. A design runs its peak day again and again, so on a quiet day the water is "
        "older.\n\n"
        "Solve water network gives the same values through time, with the flows and pressures."
    )
    inputs = network_inputs()
    criteria = (
        q.SPAN,
        replace(q.CHLORINE, main=("chlorine_mgl", "bulk_decay_day")),
        q.FRESHNESS,
        *CRITERIA,
        replace(ADVANCED_TIME, without=("duration_h", "report_step_min", "tank_limits")),
    )
    outputs = (OUTPUT, standard.OUTPUT_SETTINGS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        hours = 24 * given.criteria(q.SpanCriteria).quality_days
        time = replace(given.criteria(TimeCriteria), duration_h=hours)
        water = read_water(given, needs_ground=False, time=time)
        progress.stage(tr("Following the water"), 95)
        watch, site = QualityWatch(given, water, time), water.site
        for instant in run_over_time(water.sized_model(), water.operation, time, progress):
            watch.see(instant)
        advice = progress.advice(NODE, watch.advice(), site.network.node_count)
        nodes = node_table(site, watch.columns() | Table({f.ADVICE: advice}))
        shown = nodes.only((f.NODE_ID, f.NODE_KIND, *watch.columns().columns, f.ADVICE))
        return (
            Outputs({OUTPUT: Table(shown.columns, nodes.shapes, q.WORST_STYLE)}) | watch.summary()
        )
