"""What each hydrant of a sized network can give."""

from dataclasses import replace

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ..checks import ServiceCriteria
from ..declarations import ADVANCED_TIME, CRITERIA, SERVICE, network_inputs
from ..fire.available import fire_flows
from ..fire.cases import HydrantCriteria
from ..fire.tables import HYDRANTS, fire_outputs, required_flows
from ..hours import ever_served, hours_of
from ..network import at_its_weakest, read_water
from ..operation import TimeCriteria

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
    inputs = network_inputs(node_fields=(f.FIRE_LS,))
    criteria = (
        *(*CRITERIA, ADVANCED_TIME),
        replace(HYDRANTS, without=("hydrant_reach_m",)),
        replace(SERVICE, without=_NOT_IN_A_FIRE),
    )
    outputs = (standard.OUTPUT_NODES, standard.OUTPUT_SETTINGS, standard.VIOLATIONS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        water = at_its_weakest(read_water(given, earlier_demand=True), given.criteria(TimeCriteria))
        criteria, cover_m = given.criteria(HydrantCriteria), given.criteria(ServiceCriteria).cover_m
        model = water.model
        served = ever_served(model, hours_of(model, water.operation))
        required = required_flows(water, criteria, served)
        pressures = criteria.fire_pressure_m, criteria.held_m(water.nodes[f.PMIN_M], served)
        progress.stage(tr("Opening each hydrant"), 90)
        ground = water.site.network.ground
        found = fire_flows(model, required, *pressures, ground, cover_m, progress)
        return fire_outputs(given, water, required, found)
