"""The loops of a solved network, so that a checker can add up the losses round each."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..core.api import Bools, Floats, Ints, Progress
from .model import Solution, State
from .reduction import Forest, Reduction, links_to_parents, search
from .switches import Switches, switching

Step = tuple[int, int]  # This is a link or a chain, and 1 to go with it or -1 against it.


@dataclass(frozen=True)
class Loop:
    """A closed ring, or a path from one fixed head to another."""

    links: list[int]
    senses: list[int]
    losses_m: Floats  # These follow the way round, and each comes from its link's own flow.
    level_drop_m: float  # This is from the first fixed head to the last, and 0 for a ring.
    between_sources: bool

    @property
    def closure_m(self) -> float:
        return float(self.losses_m.sum() - self.level_drop_m)


def find_loops(solution: Solution, progress: Progress) -> list[Loop]:
    """Gives a short loop for each independent energy equation. Most are blocks of the plan."""
    model = solution.model
    live = np.flatnonzero((solution.state != State.CLOSED) & ~solution.cut_off[model.start])
    start, end = model.start[live], model.end[live]
    reduced = Reduction.of(start, end, model.fixed)
    chains = _chain_steps(reduced, start, end)
    loss = link_losses(solution)
    loops = []
    for circuit in _circuits(reduced, model.fixed[reduced.hubs]):
        progress.step()
        steps = [
            (link, sense * way) for chain, way in circuit for link, sense in chains[chain][::way]
        ]
        rows, senses = np.array(steps).T
        first = np.where(senses > 0, start[rows], end[rows])[0]
        last = np.where(senses > 0, end[rows], start[rows])[-1]
        drop = solution.head_m[first] - solution.head_m[last]
        links = live[rows]
        loops.append(
            Loop(links.tolist(), senses.tolist(), senses * loss[links], drop, first != last)
        )
    return loops


def link_losses(solution: Solution) -> Floats:
    """Gives losses from the flows alone, save in valves that throttle as much as they must."""
    model = solution.model
    loss = model.link_resistance().loss_and_gradient(solution.flow)[0]
    links = np.flatnonzero(switching(model))
    loss[links] = Switches(model, links).open_loss(solution.flow[links], loss[links], loss[links])[
        0
    ]
    return np.where(solution.state == State.ACTIVE, solution.loss_m, loss)


def _chain_steps(reduced: Reduction, start: Ints, end: Ints) -> list[list[Step]]:
    """Gives the links of each chain, in order from its start."""
    towards_hub = dict(zip(reduced.hanging.tolist(), reduced.hanger.tolist()))
    starts, ends = start.tolist(), end.tolist()

    def climb(node: int) -> list[Step]:
        steps = []
        while (link := towards_hub.get(node)) is not None:
            steps.append((link, 1 if starts[link] == node else -1))
            node = starts[link] + ends[link] - node
        return steps

    return [
        [
            *((step, -sense) for step, sense in climb(starts[link])[::-1]),
            (link, 1),
            *climb(ends[link]),
        ]
        for link in reduced.closing.tolist()
    ]


def _circuits(reduced: Reduction, fixed: Bools) -> Iterator[list[Step]]:
    """Gives each chain outside a spanning forest, with the shortest way back along earlier ones."""
    start, end, count = reduced.chain_start, reduced.chain_end, len(fixed)
    parent = search(count, start, end, np.flatnonzero(fixed))
    parent[parent == count] = -1
    depth = Forest(parent).sum_above(np.ones(count))
    in_tree = np.isin(np.arange(len(start)), links_to_parents(parent, start, end))
    order = np.lexsort((depth[start] + depth[end], ~in_tree)).tolist()
    # All fixed heads count as one place, so that a path between two of them closes too.
    place = np.where(fixed, count, np.arange(count))
    starts, ends = place[start].tolist(), place[end].tolist()
    ways: list[list[tuple[int, Step]]] = [[] for _ in range(count + 1)]
    for chain in order:
        first, last = starts[chain], ends[chain]
        if not in_tree[chain]:
            circuit = [(chain, 1), *_shortest_way(ways, last, first)]
            leaves = [(starts if way > 0 else ends)[step] for step, way in circuit]
            turn = leaves.index(count) if count in leaves else 0
            yield circuit[turn:] + circuit[:turn]
        ways[first].append((last, (chain, 1)))
        ways[last].append((first, (chain, -1)))


def _shortest_way(ways: list[list[tuple[int, Step]]], origin: int, goal: int) -> list[Step]:
    came = {origin: (origin, (0, 0))}
    queue = deque([origin])
    while goal not in came:
        here = queue.popleft()
        for there, step in ways[here]:
            if there not in came:
                came[there] = here, step
                queue.append(there)
    steps = []
    while goal != origin:
        goal, step = came[goal]
        steps.append(step)
    return steps[::-1]
