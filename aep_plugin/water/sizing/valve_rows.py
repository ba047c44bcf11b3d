"""The rows of a design's result for the flow valves of its tanks, which it solved as demands."""

import numpy as np

from ...core import fields as f
from ...core.api import N_, PIPE, Ints, Rule, Table
from ...core.problems import OK
from .. import fields as w
from ..network import WaterNetwork
from .design import WaterDesign

FLOW_VALVE = Rule(
    "flow_valve",
    N_("Flow valve at the inlet of a tank, which also shuts when the tank is full"),
    is_fact=True,
)


def with_valve_rows(
    water: WaterNetwork, design: WaterDesign, pipes: Table, nodes: Table
) -> tuple[Table, Table]:
    """`water` has the valves and their nodes last. The tables do not have them yet."""
    layout, peak, model = design.layout, design.peak, water.model
    if not model.is_pipe.all() or w.AUTO_SET in pipes:
        # The field is there even if it is empty, to show that the other valves are the user's.
        pipes |= {field: water.pipes[field][: len(pipes)] for field in (w.AUTO_SET, w.AUTO_SHUT)}
    inlets = np.flatnonzero(layout.is_inlet)[layout.needs_valve]
    if not len(inlets):
        return pipes, nodes
    is_valve = np.arange(model.link_count) >= len(pipes)
    own = water.pipes.only((f.PIPE_ID, f.PIPE_KIND, f.SETTING, w.AUTO_SET))
    advice = water.site.progress.advice(PIPE, {FLOW_VALVE: is_valve}, len(is_valve))
    valves = own.take(np.flatnonzero(is_valve)) | {
        f.Q_LS: peak.drawn[inlets] * 1000,
        f.HLOSS_M: np.abs(peak.head_m[inlets] - peak.head_m[layout.origin[inlets]]),
        w.STATE: np.full(len(inlets), w.LinkState.ACTIVE, dtype=object),
        f.ZONE: pipes[f.ZONE][_a_link_at(design, inlets)],
        f.COST: np.zeros(len(inlets)),
        f.STATUS: [OK] * len(inlets),
        f.ADVICE: advice[is_valve],
    }
    before_valves = Table(
        {
            f.DEMAND_LS: np.zeros(len(inlets)),
            w.UNMET_LS: np.zeros(len(inlets)),
            f.HEAD_M: peak.head_m[inlets],
            f.PRESS_M: peak.pressure_m[inlets],
            w.STATIC_M: design.at_rest.pressure_m[inlets],
            f.STATUS: [OK] * len(inlets),
        }
    )
    return _appended(pipes | {f.SETTING: own[f.SETTING][~is_valve]}, valves), _appended(
        nodes, before_valves
    )


def _a_link_at(design: WaterDesign, nodes: Ints) -> Ints:
    model = design.layout.model
    link = np.zeros(model.node_count, dtype=int)
    link[model.start] = link[model.end] = np.arange(model.link_count)
    return link[nodes]


def _appended(table: Table, rows: Table) -> Table:
    return Table({field: np.append(table[field], rows[field]) for field in table.columns})
