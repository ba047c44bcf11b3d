"""Writes a solved or designed water network as its tables. `read_water_works` is the way back."""

from __future__ import annotations

import numpy as np

from ..core import fields as f
from ..core.api import NODE, PIPE, LinkKind, Table, is_known
from ..terrain.checks import NO_GROUND
from . import fields as w
from .analysis import pressure_zones
from .checks import IGNORED_DEVICE, Findings
from .declarations import DEVICE
from .from_fields import supply
from .loads import demand_columns
from .model import Solution, SolverKind, State
from .network import WaterNetwork

_STATES = np.array([w.LinkState[state.name] for state in State], dtype=object)


def water_tables(
    water: WaterNetwork, solution: Solution, found: Findings, by_link: Solution | None = None
) -> tuple[Table, Table]:
    """Gives the links and the nodes in the network's order, and reports the rules they break.

    The links' results come from `by_link`, if the solver had nodes that the site has not.
    """
    return _links(water, by_link or solution, found), _nodes(water, solution, found)


def link_columns(water: WaterNetwork, solution: Solution) -> Table:
    """A loss and a velocity have no sign, so they do not depend on how a line was drawn."""
    model, loss = solution.model, solution.loss_m
    loss = np.where(model.kind == SolverKind.PUMP, loss, np.abs(loss))
    loss[solution.state == State.CLOSED] = 0
    return Table(
        {
            f.PIPE_ID: water.pipes[f.PIPE_ID],
            f.PIPE_KIND: np.where(
                is_known(water.pipes[f.PIPE_KIND]), water.pipes[f.PIPE_KIND], LinkKind.PIPE
            ),
            f.Q_LS: solution.flow * 1000,
            f.V_MS: np.where(model.kind == SolverKind.PUMP, np.nan, solution.velocity_ms),
            f.HLOSS_M: loss,
            w.STATE: _STATES[solution.state],
        }
    )


def node_columns(water: WaterNetwork, solution: Solution) -> Table:
    """`demand_ls` is what is asked for, with what emitters let out; supply is `outflow_ls`."""
    model, pumped = solution.model, supply(water.nodes)
    asked = model.demand + pumped
    drawn = np.where(model.fixed, asked, solution.drawn + pumped * ~solution.cut_off)
    unmet = np.where(asked > 0, np.clip(asked - drawn, 0, asked), 0)
    given = np.where(pumped > 0, pumped * ~solution.cut_off, np.nan)
    return Table(
        {
            f.DEMAND_LS: np.where(solution.cut_off, asked, drawn + unmet) * 1000,
            f.HEAD_M: solution.head_m,
            f.PRESS_M: solution.pressure_m,
            w.UNMET_LS: unmet * 1000,
            w.OUTFLOW_LS: np.where(model.fixed, asked - solution.drawn, given) * 1000,
        }
    )


def _links(water: WaterNetwork, solution: Solution, found: Findings) -> Table:
    model, links, progress = solution.model, link_columns(water, solution), water.site.progress
    length = np.where(model.is_pipe & (model.length_m > 0), model.length_m, np.nan)
    links |= {
        w.HLOSS_MKM: 1000 * links[f.HLOSS_M] / length,
        f.ZONE: pressure_zones(model),
        f.STATUS: progress.status(PIPE, found.pipe_status, model.link_count),
        f.ADVICE: progress.advice(PIPE, found.pipe_advice, model.link_count),
    }
    for field in DEVICE:  # A point's own fields go on the link that stands for it.
        if water.pipes[field].any() if field.kind is bool else water.pipes.has(field):
            links |= {field: water.pipes[field]}
    for field in (w.AUTO_SET, w.AUTO_SHUT):  # The next design must still know its own.
        if water.site.pipes.stores_result(field):
            links |= {field: water.site.pipe(field)}
    return links


def _nodes(water: WaterNetwork, solution: Solution, found: Findings) -> Table:
    model, nodes, progress = solution.model, node_columns(water, solution), water.site.progress
    if water.demand.population.any():
        nodes |= {w.SERVED_POP: water.demand.population}
    if water.demand.designed_factor is not None:
        nodes |= demand_columns(water.demand, water.nodes[f.BASE_LS])
    if (pumped := supply(water.nodes) > 0).any():
        nodes |= {f.HMT_M: np.where(pumped, solution.head_m - water.nodes[f.LEVEL_M], np.nan)}
    unusable = {NO_GROUND: np.isnan(model.ground_m), IGNORED_DEVICE: water.ignored}
    return nodes | {
        f.STATUS: progress.status(NODE, {**found.node_status, **unusable}, model.node_count),
        f.ADVICE: progress.advice(NODE, found.node_advice, model.node_count),
    }
