"""The hydrants of a network, and their fire flows as layers."""

import numpy as np

from ...core import fields as f
from ...core import standard
from ...core.api import N_, NODE, Bools, Floats, InputError, Inputs, NodeKind, Outputs, Texts, tr
from ...core.declarations import CriteriaSet
from ...core.style import Classes, NodeStyle
from ...terrain.tables import node_table
from ..checks import NO_SOURCE
from ..network import WaterNetwork
from ..sizing import fields as s
from ..tables import node_columns
from .available import LOW_WITHOUT_FIRE, FireFlows
from .cases import FIRE_SHORT, HydrantCriteria, Hydrants

HYDRANTS = CriteriaSet(HydrantCriteria, "hydrants")

_STYLE = NodeStyle(
    Classes(
        '100 * "avail_ls" / "need_ls"',
        N_("Available: {range} % of the need"),
        (50, 100, 150, 300),
        ("#c1271d", "#f2a63b", "#8fce7a", "#2c8c5a", "#1769aa"),
    ),
    "\"node_id\" || coalesce('\\n' || format_number(\"avail_ls\", 1) || ' L/s', '')",
)


def required_flows(water: WaterNetwork, criteria: HydrantCriteria, served: Bools) -> Floats:
    model, nodes = water.model, water.nodes
    junctions = ~model.fixed & (nodes[f.NODE_KIND] != NodeKind.SOURCE)
    fire_ls = nodes[f.FIRE_LS]
    if criteria.hydrants is Hydrants.PLACED:
        placed = np.isnan(fire_ls) & (water.site.node(s.NEED_LS) > 0)
        fire_ls = np.where(placed, criteria.fire_flow_ls, fire_ls)
    required = criteria.flows(fire_ls, served, junctions)
    if not required.any():
        text = N_(
            "there is no hydrant. Fill fire_ls on some nodes, or set FIRE_FLOW_LS and take every "
            "junction as a hydrant."
        )
        raise InputError("no_hydrant", text, standard.NODES.name)
    return required


def fire_outputs(given: Inputs, water: WaterNetwork, required: Floats, found: FireFlows) -> Outputs:
    count, hydrants = water.model.node_count, found.fires.node
    columns = {s.NEED_LS: np.where(required > 0, required * 1000, np.nan)}
    for field, values in (
        (s.FIRE_M, found.pressure_m),
        (s.SPARE_M, found.at_required.spare_m),
        (s.AVAIL_LS, found.available * 1000),
        (s.LIMITED_BY, _gauge_names(water, found)[found.limiting]),
    ):
        columns[field] = np.full(count, None if field.kind is str else np.nan)
        columns[field][hydrants] = values
    short = np.isin(np.arange(count), hydrants[found.at_required.falls_short])
    broken = {
        NO_SOURCE: found.no_fire.cut_off & (required > 0),
        FIRE_SHORT: short,
        LOW_WITHOUT_FIRE: found.already_low[:count],
    }
    columns[f.STATUS] = given.progress.status(NODE, broken, count)
    outputs = Outputs(summary=_summary(water, found) if len(hydrants) else ())
    if given.wants(standard.OUTPUT_NODES):
        nodes = node_columns(water, found.no_fire) | columns
        outputs[standard.OUTPUT_NODES] = node_table(water.site, nodes, _STYLE)
    outputs.record_figures("water", headloss_law=water.model.friction.law)
    return outputs


def _gauge_names(water: WaterNetwork, found: FireFlows) -> Texts:
    return np.append(water.site.node_ids, water.pipes[f.PIPE_ID][found.gauges.crest_pipe])


def hydrants_line(met: Bools) -> str:
    line = tr("Hydrants that give their fire flow: {met} of {count}.")
    return line.format(met=met.sum(), count=len(met))


def _summary(water: WaterNetwork, found: FireFlows) -> list[str]:
    weakest = np.argmin(found.available / found.fires.flow)
    line = tr("The weakest is {node}, with {available:.1f} L/s for a need of {need:.1f} L/s.")
    flows = {"available": found.available[weakest] * 1000, "need": found.fires.flow[weakest] * 1000}
    line = line.format(node=water.site.node_ids[found.fires.node[weakest]], **flows)
    return [hydrants_line(~found.at_required.falls_short), line]
