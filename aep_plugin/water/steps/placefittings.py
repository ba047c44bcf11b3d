"""The valves and fittings of a water network that has its sizes."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, Table
from ...terrain.criteria import TERRAIN
from ...terrain.levelling import read_site
from .. import fields as w
from ..built import read_water_works
from ..declarations import SERVICE
from ..fire.tables import HYDRANTS
from ..fittings.criteria import FITTING_CRITERIA
from ..fittings.outputs import OUTPUT_FITTINGS, fitting_outputs
from ..fittings.pipework import DesignedPipes
from ..fittings.settled import FITTINGS
from ..sizing.fields import NEED_LS

_OWN = replace(
    FITTINGS,
    help=N_(
        "Your own valves, air valves and washouts, which stay. In an earlier result, clear "
        "proposed on those that you have moved, and tick omit where you want none."
    ),
)
_NODE_RESULTS = (f.DEMAND_LS, f.HEAD_M, w.STATIC_M, w.SERVED_POP, NEED_LS)


class PlaceFittings(Step):
    title = N_("Place valves and fittings")
    group = groups.WATER
    help = N_(
        "Gives a designed water network its isolating valves, hydrants, air valves, washouts, "
        "tees, bends, reducers, caps and thrust blocks, each as a point with its sizes. With "
        "buildings, each gets a connection, and a reducing valve if its pressure at rest is too "
        "high. Quantities and estimate then counts this layer.\n\n"
        "A design gives the same layer. Run this to keep fittings of your own, or to try other "
        "rules, without choosing the sizes again. Nothing is proposed on a pipe that exists."
    )
    inputs = (
        standard.pipes(*f.PIPE_SIZE, f.PN_BAR, f.PIPE_KIND, f.KEEP, f.CLOSED, f.SETTING, w.SERVES),
        standard.nodes(
            *(f.BASE_LS, f.FIRE_LS, f.PMAX_M, f.LEVEL_M, f.FLOOR_M, f.SUPPLY_LS, f.KEEP),
            required=True,
        ),
        *(_OWN, standard.CONSUMERS, standard.DEM, standard.SETTINGS),
    )
    criteria = (
        *TERRAIN,
        replace(FITTING_CRITERIA, main=("segment_m",)),
        replace(SERVICE, without=("max_velocity_ms", "min_velocity_ms"), main=("max_pressure_m",)),
        replace(HYDRANTS, without=("fire_flow_ls", "fire_pressure_m")),
    )
    outputs = (OUTPUT_FITTINGS, standard.OUTPUT_SETTINGS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        built = read_water_works(read_site(given, needs_ground=False))
        site = built.site
        pipes = built.pipes | built.flows
        nodes = built.nodes | Table({field: site.node_result(field) for field in _NODE_RESULTS})
        pipework = DesignedPipes(site.network, pipes, nodes)
        site.required_on_pipes(f.DIAM_MM, pipework.is_pipe & np.isnan(pipework.dn))
        if not nodes.has(w.STATIC_M):
            text = N_(
                "these are not a design's nodes, so the pressure at rest is unknown. Thrusts are "
                "taken at the running pressure, or else at the pipe's class."
            )
            progress.warn("not_designed", text, standard.NODES.name)
        return fitting_outputs(given, site, pipes, nodes)
