"""The hydrants of a network, and their fire flows as layers."""

from __future__ import annotations

import numpy as np

from ...core import fields as f
from ...core.arrays import Bools, Floats, Texts
from ...core.declarations import CriteriaSet
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.kinds import NodeKind
from ...core.problems import NODE, InputError
from ...core.settings import RESULT
from ...core.style import Classes, NodeStyle
from ...core.table import Table
from ...terrain.tables import node_table
from ..checks import NO_SOURCE
from ..network import WaterNetwork
from ..sizing import fields as s
from ..tables import node_columns
from .available import LOW_WITHOUT_FIRE, FireFlows
from .cases import FIRE_SHORT, HydrantCriteria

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


def required_flows(study: WaterNetwork, criteria: HydrantCriteria) -> Floats:
    model, nodes = study.model, study.nodes
    junctions = ~model.fixed & (nodes[f.NODE_KIND] != NodeKind.SOURCE)
    required = criteria.flows(nodes[f.FIRE_LS], model.demand > 0, junctions)
    if not required.any():
        text = N_(
            "there is no hydrant. Fill fire_ls on some nodes, or set FIRE_FLOW_LS and take every "
            "junction as a hydrant."
        )
        raise InputError("no_hydrant", text, "NODES")
    return required


def write_fire_flows(job: Job, study: WaterNetwork, required: Floats, found: FireFlows) -> None:
    count, hydrants = study.model.node_count, found.fires.node
    columns = {
        **node_columns(study, found.no_fire),
        s.NEED_LS: np.where(required > 0, required * 1000, np.nan),
    }
    for field, values in (
        (s.FIRE_M, found.pressure_m),
        (s.SPARE_M, found.at_required.spare_m),
        (s.AVAIL_LS, found.available * 1000),
        (s.LIMITED_BY, _gauge_names(study, found)[found.limiting]),
    ):
        columns[field] = np.full(count, None if field.kind is str else np.nan)
        columns[field][hydrants] = values
    short = np.isin(np.arange(count), hydrants[found.at_required.falls_short])
    broken = {
        NO_SOURCE: found.no_fire.cut_off & (required > 0),
        FIRE_SHORT: short,
        LOW_WITHOUT_FIRE: found.already_low[:count],
    }
    columns[f.STATUS] = job.status(NODE, broken, count)
    if job.wants("OUTPUT_NODES"):
        job.write("OUTPUT_NODES", node_table(study.site, Table(columns), _STYLE))
    job.record.put(f"{RESULT}.water", "headloss_law", study.model.friction.law)
    if len(hydrants):
        _summarise(job, study, found)


def _gauge_names(study: WaterNetwork, found: FireFlows) -> Texts:
    return np.append(study.site.node_ids, study.pipes[f.PIPE_ID][found.gauges.crest_pipe])


def summarise_hydrants(job: Job, met: Bools) -> None:
    line = tr("Hydrants that give their fire flow: {met} of {count}.")
    job.summarise(line.format(met=met.sum(), count=len(met)))


def _summarise(job: Job, study: WaterNetwork, found: FireFlows) -> None:
    summarise_hydrants(job, ~found.at_required.falls_short)
    weakest = np.argmin(found.available / found.fires.flow)
    line = tr("The weakest is {node}, with {available:.1f} L/s for a need of {need:.1f} L/s.")
    flows = {"available": found.available[weakest] * 1000, "need": found.fires.flow[weakest] * 1000}
    job.summarise(line.format(node=study.site.node_ids[found.fires.node[weakest]], **flows))
