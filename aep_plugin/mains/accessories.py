"""Air valves, washouts, thrust blocks and cathodic protection along a designed main."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.arrays import Bools, Floats, Ints, Texts, first_known
from ..core.text import name_key
from ..terrain.network import connected_labels
from ..terrain.summits import summits
from ..terrain.traces import Traces
from ..water.fittings.thrust import bend_thrust, is_welded, turns
from .criteria import AccessoryCriteria
from .design import MainDesign
from .fields import FittingKind
from .ports import groups
from .scheme import MainScheme
from .valves import MainRun, throttled_inlets

# These are fittings of one kind: their pipes, their distances along them, and their angles.
_Found = tuple[FittingKind, Ints, Floats, Floats]
_METAL = re.compile(r"steel|acier|iron|fonte|ductile|galva|inox|^(di|ci|fd|fg|gi|gs|ms)$")
_NOT_METAL = re.compile(
    r"^(pe|pp|prv|grp|frp|ac)(\d|_|hd|bd|$)|pvc|dpe|poly|plasti|b.ton|concrete|[ce]ment"
)


@dataclass(frozen=True)
class Accessories:
    kind: Texts
    pipe: Ints
    at_m: Floats
    angle_deg: Floats
    service_m: Floats  # This is the greatest pressure there, running or at rest.
    thrust_n: Floats  # This is the thrust under the test pressure.
    valve_dn: Floats
    air_flow: Floats  # An air valve must pass this.
    opens_m: Floats  # A relief valve opens at this pressure.

    def count(self, kind: FittingKind, pipe_count: int) -> Ints:
        return np.bincount(self.pipe[self.kind == kind], minlength=pipe_count)


def find_accessories(design: MainDesign, criteria: AccessoryCriteria) -> Accessories:
    scheme, pieces = design.scheme, design.pieces
    network = scheme.network
    found: list[_Found] = [(FittingKind.BEND, np.empty(0, dtype=int), np.empty(0), np.empty(0))]
    found += _high_and_low(scheme, np.isfinite(pieces.service_m), criteria.bump_m)
    place = np.zeros(network.pipe_count, dtype=int)  # Pipes are placed in the order of flow.
    welded = is_welded(design.sizes[f.MATERIAL])
    runs = [MainRun(design, run) for run in _runs(scheme, np.isfinite(pieces.service_m))]
    reliefs = _relief_valves(runs, criteria)
    found += _line_valves(runs, found, criteria.line_valve_m)
    ends = np.array(list(reliefs), dtype=int)
    found.append((FittingKind.RELIEF_VALVE, ends, network.length_m[ends], np.nan * ends))
    if criteria.flow_valves:
        ends = throttled_inlets(design)
        found.append((FittingKind.FLOW_VALVE, ends, network.length_m[ends], np.nan * ends))
    for run in (each.pipes for each in runs):
        place[run] = place.max() + 1 + np.arange(len(run))
        plan = network.plan.take(run)
        vertices, angle_deg = turns(plan, criteria.bend_deg)
        is_loose = ~welded[run[plan.owner[vertices]]] | ~welded[run[plan.owner[vertices - 1]]]
        vertices, angle_deg = vertices[is_loose], angle_deg[is_loose]
        found.append((FittingKind.BEND, run[plan.owner[vertices]], plan.at[vertices], angle_deg))
    kinds = np.array([kind for kind, pipes, _, _ in found for _ in pipes], dtype=object)
    pipe, at_m, angle_deg = (np.concatenate(column) for column in list(zip(*found))[1:])
    order = np.lexsort((at_m, place[pipe]))
    kinds, pipe, at_m, angle_deg = kinds[order], pipe[order], at_m[order], angle_deg[order]

    grade = Traces.straight(network.length_m, pieces.head_up_m, pieces.head_dn_m)
    level_m = network.ground.value_at(pipe, at_m) - scheme.criteria.cover_m
    service_m = np.maximum(grade.value_at(pipe, at_m), pieces.rest_m[pipe]) - level_m
    test_pa = scheme.criteria.test_factor * scheme.water.weight * np.maximum(service_m, 0)
    # A socket joint is pushed on over the pipe's outer diameter.
    diameter_m = first_known(design.sizes[f.OUTER_MM], design.sizes[f.DIAM_MM])[pipe] / 1000
    thrust_n = bend_thrust(test_pa, diameter_m, angle_deg)

    valve_dn, air_flow, opens_m = np.full((3, len(pipe)), np.nan)
    for each in runs:
        rows = (kinds == FittingKind.AIR_VALVE) & np.isin(pipe, each.pipes)
        valve_dn[rows], air_flow[rows] = each.air_valves(pipe[rows], at_m[rows])
    rows = (kinds == FittingKind.LINE_VALVE) | (kinds == FittingKind.FLOW_VALVE)
    valve_dn[rows] = first_known(design.sizes[f.DN], design.sizes[f.DIAM_MM])[pipe[rows]]
    for row in np.flatnonzero(kinds == FittingKind.RELIEF_VALVE):
        valve_dn[row], opens_m[row] = reliefs[pipe[row]]
    sizes = valve_dn, air_flow, opens_m
    return Accessories(kinds, pipe, at_m, angle_deg, service_m, thrust_n, *sizes)


def _line_valves(runs: list[MainRun], found: list[_Found], spacing_m: float) -> list[_Found]:
    pipe, at_m = (np.concatenate([each[column] for each in found]) for column in (1, 2))
    valves = []
    for run in runs if spacing_m else ():
        own = np.isin(pipe, run.pipes)
        on, along_m = run.line_valves(spacing_m, run.along(pipe[own], at_m[own]))
        valves.append((FittingKind.LINE_VALVE, on, along_m, np.nan * along_m))
    return valves


def _relief_valves(runs: list[MainRun], criteria: AccessoryCriteria) -> dict[int, Any]:
    """Gives the size and the set pressure of each, by the pipe at whose end it stands."""
    sized = (run.relief_valve(criteria.closing_s) for run in runs if criteria.relief_valves)
    return {int(run.pipes[-1]): valve for run, valve in zip(runs, sized) if valve}


def needs_protection(material: Texts, soil_ohm_m: Floats, criteria: AccessoryCriteria) -> Floats:
    """Gives 1 for metal in corrosive soil, 0 if either is ruled out, and NaN if that is unknown."""
    soil_ohm_m = first_known(
        soil_ohm_m, np.nan if criteria.soil_ohm_m is None else criteria.soil_ohm_m
    )
    names = [name_key(name or "") for name in material]
    metal = np.array([bool(_METAL.search(name)) for name in names])
    inert = np.array([bool(_NOT_METAL.search(name)) for name in names]) & ~metal
    needed = metal & (soil_ohm_m < criteria.corrosive_ohm_m)
    return np.select([needed, inert | (soil_ohm_m >= criteria.corrosive_ohm_m)], [1, 0], np.nan)


def _high_and_low(scheme: MainScheme, pressed: Bools, bump_m: float) -> Iterator[_Found]:
    network, pipes = scheme.network, np.flatnonzero(pressed)
    if len(pipes) == 0:
        return
    part, nodes = network.take(pipes), np.arange(network.node_count)
    # Water stands in the open at a source, and where a pipe meets a channel.
    is_open = scheme.works.is_tank | ~np.isin(nodes, network.end) | (part.degree < network.degree)
    is_tap = (network.degree == 1) & np.isin(nodes, network.end[scheme.flow > 0])
    for kind, sign in ((FittingKind.AIR_VALVE, 1), (FittingKind.WASHOUT, -1)):
        rows = summits(part, sign * part.ground.values, bump_m, is_open, is_tap)
        yield kind, pipes[part.ground.owner[rows]], part.ground.at[rows], np.full(len(rows), np.nan)


def _runs(scheme: MainScheme, pressed: Bools) -> list[Ints]:
    """Chains the pipes in the order of flow. At a fork, the greater flow carries the chain on."""
    network = scheme.network
    pipes = np.flatnonzero(pressed)
    pipes = pipes[np.argsort(scheme.flow[pipes], kind="stable")]
    entering, leaving = np.full((2, network.node_count), -1)
    entering[network.end[pipes]], leaving[network.start[pipes]] = pipes, pipes
    through = (entering >= 0) & (leaving >= 0) & ~scheme.works.is_tank
    run = connected_labels(network.pipe_count, entering[through], leaving[through])
    ordered = [stretch.pipes for stretch in scheme.stretches()]
    in_order = np.concatenate([np.empty(0, dtype=int), *ordered])
    return groups(run, in_order[pressed[in_order]])
