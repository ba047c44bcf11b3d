"""Finishes a design: places its basins and overflows, lays their outlets, and sizes it again."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...core.api import Bools, Ints, Progress
from ...terrain.network import Network
from ..given import GivenNodes
from ..manholes import place_manholes, steep_cuts
from ..result import SewerDesign
from ..sizing import Sizing
from .outlets import linked
from .proposals import Proposals

if TYPE_CHECKING:
    from ..design import SewerBrief


def with_structures(
    design: SewerDesign, kept_nodes: Ints, brief: SewerBrief, progress: Progress
) -> SewerDesign:
    """The design's first nodes are the `kept_nodes` of the streets."""
    design = _clear_of_tail_water(design, progress)
    proposals = Proposals(design, brief.site.levelled, brief.riverside)
    drawn = _drawn(design.sewer.network, kept_nodes, brief)

    def built(nodes: GivenNodes) -> SewerDesign:
        held = _sized_with(design, proposals.needed(nodes), progress)
        return _with_outlets(_with_shallow_basins(held, progress), brief, drawn, progress)

    best, nodes = built(proposals.nodes), proposals.saving(progress)
    while (added := nodes.throttled & ~proposals.nodes.throttled).any():
        trial = built(nodes)
        # The estimate sees no crossing and no flood, so a proposal that causes one is withdrawn.
        at_fault = added & _at_fault(trial)[: len(added)]
        if trial.faults <= best.faults or not at_fault.any():
            return min(best, trial, key=lambda each: (each.faults, each.cost))
        nodes = replace(nodes, basin=nodes.basin & ~at_fault, overflow=nodes.overflow & ~at_fault)
    return best


def _drawn(network: Network, kept_nodes: Ints, brief: SewerBrief) -> Network:
    """Gives the outlets that the user drew, on the nodes of the design."""
    if (drawn := brief.riverside.drawn) is None:
        return network.take(np.empty(0, dtype=int))
    drawn = drawn.take(np.flatnonzero(np.isin([drawn.start, drawn.end], kept_nodes).all(axis=0)))
    start, end = np.searchsorted(kept_nodes, [drawn.start, drawn.end])
    nodes = {name: getattr(network, name) for name in ("xy", "ground_m", "node_row")}
    return replace(drawn, start=start, end=end, **nodes)


def _sized_with(design: SewerDesign, nodes: GivenNodes, progress: Progress) -> SewerDesign:
    sizing: Sizing = design.sizing
    before = sizing.layout.nodes
    if all(np.array_equal(a, b, True) for a, b in zip(vars(before).values(), vars(nodes).values())):
        return design
    return sizing.again(replace(sizing.layout, nodes=nodes), sizing.given, sizing.loads).design(
        progress
    )


def _with_shallow_basins(design: SewerDesign, progress: Progress) -> SewerDesign:
    """A wider basin is better than a deep one that must be pumped out, or that breaks a rule."""
    sewer, network, nodes = design.sewer, design.sewer.network, design.sizing.layout.nodes
    if not nodes.basin.any():
        return design
    is_strained = (_at_fault(design) | (sewer.nodes.lift & ~nodes.lift))[network.start]
    on_its_way = sewer.drainage.onward(is_strained) + sewer.drainage.gather(is_strained) > 0
    shallow = nodes.basin & network.marks(network.start[on_its_way])
    wider = _sized_with(design, replace(nodes, shallow=shallow), progress)
    if _strain(wider) >= _strain(design):
        return design
    # Each basin gets its depth back unless that costs something. They are tried by halves.
    basins = np.flatnonzero(shallow)
    groups = _halves(basins[np.argsort(network.ground_m[basins])])
    while groups:
        group = groups.pop()
        fewer = shallow & ~network.marks(group)
        trial = _sized_with(design, replace(nodes, shallow=fewer), progress)
        if _strain(trial) <= _strain(wider):
            wider, shallow = trial, fewer
        else:
            groups += _halves(group)
    return wider


def _strain(design: SewerDesign) -> tuple[int, int]:
    return design.faults, int(design.sewer.nodes.lift.sum())


def _halves(nodes: Ints) -> list[Ints]:
    return np.array_split(nodes, 2) if len(nodes) > 1 else []


def _clear_of_tail_water(design: SewerDesign, progress: Progress) -> SewerDesign:
    """Tries a station at the last manhole of each sewer that a drowned outfall floods."""
    sewer, network, nodes = design.sewer, design.sewer.network, design.sizing.layout.nodes
    is_drowned = design.served & (nodes.tail_m[network.end] > sewer.down_m + sewer.pipes.height_m)
    floods = sewer.drainage.gather(sewer.flooded[network.start]) > 0
    lift = network.marks(network.start[is_drowned & floods & nodes.outfall[network.end]])
    if not (lift.any() and design.criteria.allow_lifts):
        return design
    pumped = _sized_with(design, replace(nodes, lift=nodes.lift | lift), progress)
    return min(design, pumped, key=lambda each: each.faults)


def _with_outlets(
    design: SewerDesign, brief: SewerBrief, drawn: Network, progress: Progress
) -> SewerDesign:
    network, criteria, riverside, outlets = (
        design.sewer.network,
        design.criteria,
        brief.riverside,
        drawn,
    )
    bare = np.flatnonzero(np.isfinite(design.sewer.chambers.crest_m) & ~network.marks(drawn.start))
    if len(bare) and len(riverside.waters):
        lines = riverside.links(network.xy[bare], network.lines)
        is_known = riverside.has_ground(lines)
        if is_known.any():
            outlets = _appended(outlets, linked(network, bare[is_known], lines[is_known]))
    if outlets.pipe_count == 0:
        return design
    mouths = np.arange(network.node_count, outlets.node_count)
    # The last row stands for the outlets that we lay.
    exists = np.append(brief.pipes.existing, False)
    while True:
        outlets = place_manholes(brief.site.levelled(outlets), exists, criteria)
        sizing = _sizing_with(design, brief, outlets, mouths)
        pipe, at_m = steep_cuts(outlets, sizing.pieces_needed()[-outlets.pipe_count :], criteria)
        if len(pipe) == 0:
            return sizing.design(progress)
        outlets = outlets.split(pipe, at_m)[0]


def _sizing_with(design: SewerDesign, brief: SewerBrief, outlets: Network, mouths: Ints) -> Sizing:
    """An outlet's crown starts under the crest, so that the weir spills freely."""
    sizing, before = design.sizing, design.sewer.network
    network, own = _appended(before, outlets), np.arange(outlets.node_count)
    own[before.node_count :] = -1
    nodes = sizing.layout.nodes.take(own)
    nodes.outfall[np.setdiff1d(outlets.end, outlets.start)] = True
    if len(mouths):
        nodes.level_m[mouths] = brief.riverside.lowest_m(network, design.criteria)[mouths]
    crest_m = np.append(design.sewer.chambers.crest_m, np.nan)[own][outlets.start]
    spills = np.ones(outlets.pipe_count, dtype=bool)
    given = replace(brief.pipes.on_pieces(outlets), spill=spills, crown_m=crest_m)
    layout = replace(
        sizing.layout,
        network=network,
        nodes=nodes,
        served=np.append(design.served, spills),
        outlets=outlets.pipe_count,
    )
    return sizing.again(layout, sizing.given.followed_by(given), brief.site.loads(network))


def _appended(first: Network, second: Network) -> Network:
    """Puts the pipes of both on the nodes of the second, which begin with those of the first."""
    if first.pipe_count == 0:
        return second
    return replace(first, xy=second.xy, ground_m=second.ground_m, node_row=second.node_row).plus(
        second
    )


def _at_fault(design: SewerDesign) -> Bools:
    """Tells which nodes break a rule, or have an outlet or a next pipe that does."""
    network, passing = design.sewer.network, design.sewer.flows.passing
    pipes = np.any(list(design.broken_pipes.values()), axis=0)
    further = design.sewer.drainage.onward(pipes) > 0
    nodes = np.any(list(design.broken_nodes.values()), axis=0)
    return nodes | network.marks(network.start[np.where(passing.spill, further, pipes)])
