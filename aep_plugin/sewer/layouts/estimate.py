"""A layout and its cost, which is kept up to date by pricing again only what a change reaches."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import inf, isnan
from typing import Any

import numpy as np

from .arcs import OUT
from .pricing import Outcome, Pricing
from .task import Draft

NONE = -1
Saved = tuple[list[int], list[int], list[int], list[bool]]


class PricedLayout:
    """A change is noted in a journal, so that it can be undone. `work` counts what was priced."""

    def __init__(self, pricing: Pricing, draft: Draft) -> None:
        self.pricing, self.arcs, task = pricing, pricing.arcs, pricing.arcs.task
        self.work, self.cost = 0, 0.0
        self._inflow, self._wanted = pricing.tariff.node_load, task.wanted.tolist()
        self._journal: list[tuple[list[Any], int, Any]] = []
        self._cost_before = 0.0
        self.restore(self.saved_of(draft))

    def saved_of(self, draft: Draft) -> Saved:
        arcs, way = self.arcs, 2 * np.arange(len(draft.turned)) + draft.turned
        exits = np.where(draft.exit >= 0, way[draft.exit], NONE)
        for node in np.flatnonzero(draft.outfall | (draft.pumped_to >= 0)).tolist():
            exits[node] = arcs.added(
                node, OUT if draft.outfall[node] else int(draft.pumped_to[node])
            )
        return way.tolist(), exits.tolist(), [0] * arcs.gravity_count, arcs.task.nodes.lift.tolist()

    def saved(self) -> Saved:
        return self.way[:], self.exit[:], self.wider[:], self.lifted[:]

    def restore(self, saved: Saved) -> None:
        """Takes up a layout, and prices the whole of it."""
        arcs = self.arcs
        self.way: list[int] = saved[0][:]  # Each pipe flows as this arc.
        self.exit: list[int] = saved[1][:]  # Each node drains by this arc.
        self.wider: list[int] = saved[2][:]  # Each arc is this many sizes above the obvious one.
        self.lifted: list[bool] = saved[3][:]  # These nodes have a lift in line.
        self.inlets: list[tuple[int, ...]] = [()] * len(self.exit)
        self.outcome: list[Outcome] = [None] * len(arcs.start)
        active = self.active()
        for arc in active:
            if arcs.end[arc] != OUT:
                self.inlets[arcs.end[arc]] += (arc,)
        self.cost = 0.0
        self._reprice(active)

    def active(self) -> list[int]:
        pipes = [arc for arc in self.way if self.arcs.allowed[arc]]
        return pipes + [arc for arc in self.exit if arc >= self.arcs.gravity_count]

    def draft(self) -> Draft:
        arcs, exits = self.arcs, np.array(self.exit)
        is_other = exits >= arcs.gravity_count
        end = np.array([arcs.end[arc] for arc in self.exit])
        pipe = np.where(is_other | (exits < 0), -1, exits // 2)
        return Draft(
            np.array(self.way) % 2 == 1, pipe, np.where(is_other, end, -1), is_other & (end == OUT)
        )

    def station_count(self) -> int:
        """Counts the lifts in line too."""
        return sum(outcome[2][4] for outcome in self.outcome if outcome)

    def below(self, node: int) -> list[int]:
        """Lists a node and all that its water passes."""
        exits, end, nodes = self.exit, self.arcs.end, []
        while node != OUT:
            nodes.append(node)
            node = end[exits[node]]
        self.work += len(nodes) >> 4
        return nodes

    def change(
        self,
        exits: Sequence[int] = (),
        turned: Sequence[int] = (),
        wider: Sequence[tuple[int, int]] = (),
        lifts: Sequence[int] = (),
    ) -> float:
        """Makes arcs the exits of their nodes, turns pipes, resizes them, and switches lifts.

        It gives the rise in cost. The caller sees to it that every node still drains.
        """
        arcs, self._journal, self._cost_before = self.arcs, [], self.cost
        self.outcome += [None] * (len(arcs.start) - len(self.outcome))
        gravity, stale = arcs.gravity_count, [*exits, *turned]
        left = [self.exit[arcs.start[arc]] for arc in exits]
        for arc in exits:
            self._put(self.exit, arcs.start[arc], arc)
        for arc in left:
            if arc >= gravity and arc not in exits:
                stale += self._close(arc)
        for arc in (*exits, *turned):
            if arc < gravity and self.way[arc >> 1] != arc:
                self._put(self.way, arc >> 1, arc)
                stale += self._close(arc ^ 1)
            if (end := arcs.end[arc]) != OUT and arc not in self.inlets[end]:
                self._put(self.inlets, end, (*self.inlets[end], arc))
        stale += [arc for arc in left if arc < gravity and self.way[arc >> 1] == arc]
        for arc, sizes in wider:
            self._put(self.wider, arc, sizes)
            stale.append(arc)
        for node in lifts:
            self._put(self.lifted, node, not self.lifted[node])
            stale.append(self.exit[node])
        self._reprice(stale)
        return self.cost - self._cost_before

    def undo(self) -> None:
        for values, index, value in reversed(self._journal):
            values[index] = value
        self._journal, self.cost = [], self._cost_before

    def _put(self, values: list[Any], index: int, value: Any) -> None:
        self._journal.append((values, index, values[index]))
        values[index] = value

    def _close(self, arc: int) -> list[int]:
        """Takes an arc out of the layout, and gives the one that it fed."""
        if (outcome := self.outcome[arc]) is not None:
            self.cost -= outcome[2][3]
            self._put(self.outcome, arc, None)
        if (end := self.arcs.end[arc]) == OUT:
            return []
        self._put(self.inlets, end, tuple(each for each in self.inlets[end] if each != arc))
        return [self.exit[end]]

    def in_order(self, first: Iterable[int]) -> list[int]:
        """Lists these arcs and all below them, each after those that feed it."""
        exits, end, seen, runs = self.exit, self.arcs.end, set(), []
        for arc in first:
            run = []
            while arc not in seen:
                seen.add(arc)
                run.append(arc)
                if (node := end[arc]) == OUT:
                    break
                arc = exits[node]
            runs.append(run)
        return [arc for run in reversed(runs) for arc in run]

    def _reprice(self, first: list[int]) -> None:
        arcs, pricing, outcomes, exits = self.arcs, self.pricing, self.outcome, self.exit
        starts, ends, gravity, inlets = arcs.start, arcs.end, arcs.gravity_count, self.inlets
        stale, note, order = set(first), self._journal.append, self.in_order(first)
        work, rise = 8 + (len(order) >> 3), 0.0
        for arc in order:
            if arc not in stale:
                continue
            node, load, is_laid = starts[arc], arcs.load[arc], arcs.needed[arc]
            size, invert, crown, lifted = 0, inf, inf, False
            if exits[node] == arc:
                if self._wanted[node]:
                    load, is_laid = load + self._inflow[node], True
                for inlet in inlets[node]:
                    if (above := outcomes[inlet]) is not None:
                        load, is_laid, priced = load + above[0], True, above[2]
                        size = priced[0] if priced[0] > size else size
                        invert = priced[1] if priced[1] < invert else invert
                        crown = priced[2] if priced[2] < crown else crown
                lifted = self.lifted[node]
            old, new = outcomes[arc], None
            if is_laid:
                wider = 0
                if arc < gravity:
                    wider, settled = self.wider[arc], arcs.gravity[arc][-1]
                    if settled is not None and not isnan(settled.flow_ls):
                        load = 1j * settled.flow_ls
                asked = (pricing.flow_class(load), size, invert, crown, wider, lifted)
                if old is not None and old[1] == asked:
                    priced = old[2]
                else:
                    priced = (pricing.pipe if arc < gravity else pricing.other)(arc, asked)
                    work += 1
                new = (load, asked, priced)
                rise += priced[3]
            work += 1
            if old is not None:
                rise -= old[2][3]
            note((outcomes, arc, old))
            outcomes[arc] = new
            is_same = old is new or (old and new and old[0] == load and old[2][:3] == priced[:3])
            if not is_same and ends[arc] != OUT:
                stale.add(exits[ends[arc]])
        self.cost += rise
        self.work += work
