"""The small changes that lead from one layout to the next. Each keeps every node draining."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random
from typing import Callable, Optional, TypeVar

import numpy as np

from .arcs import OUT
from .estimate import NONE, Estimate
from .task import Draft

# A move gives the rise in cost, or None if it found nothing to change.
Move = tuple[Callable[[int], Optional[float]], int]

_T = TypeVar("_T")

_TRIES_A_STATION = 12
_FARTHEST_MAIN = 400  # A rising main's end is looked for among this many nodes.
_DEEP_SHARE = 0.35  # Only a pipe that has used this much of its room may gain by lying flatter.


class Moves:
    """`guide` is another layout, whose ways down a node may borrow."""

    def __init__(self, estimate: Estimate, random: Random, guide: Draft) -> None:
        self.estimate, self.arcs, self._guide = estimate, estimate.arcs, estimate.saved_of(guide)[1]
        self.random = random.random
        task = self.arcs.task
        network, criteria = task.streets.network, task.criteria
        self._ground = network.ground_m.tolist()
        self._pinned = task.pinned(guide).tolist()
        self._asks_lift = task.nodes.lift.tolist()
        self._ashore = np.flatnonzero(task.ashore & ~task.pinned(guide)).tolist()
        self._hollows = np.flatnonzero(task.hollow).tolist()
        room_m = criteria.max_depth_m - criteria.min_cover_m
        self._deep_m = criteria.min_cover_m + _DEEP_SHARE * room_m
        self._may_lift, self._may_widen = criteria.allow_lifts, criteria.allow_oversizing

    def offered(self, reroutes: bool = True) -> list[Move]:
        """Lists what is worth trying on the layout as it stands."""
        estimate, arcs = self.estimate, self.arcs
        exits, outcomes, ground = estimate.exit, estimate.outcome, self._ground
        moves: list[Move] = []
        for arc in estimate.way:
            node, outcome = arcs.start[arc], outcomes[arc]
            if exits[node] != arc and reroutes and arcs.allowed[arc]:
                moves += [(self.reopen, arc), (self.reopen, arc ^ 1), (self.turn, arc)]
            if outcome is None:
                continue
            size, _, crown, _, lifted = outcome[2]
            if estimate.wider[arc] or ground[arcs.end[arc]] - crown > self._deep_m:
                moves.append((self.resize, arc))
            elif (
                size > outcome[1][1]
                and size > estimate.pricing.tariff.classes[outcome[1][0]].smallest
            ):
                moves.append((self.narrow, arc))
            if lifted and not self._asks_lift[node]:
                moves += [(self.move_lift, node), (self.avoid_lift, node)] * 2
                moves += [(self.pump, node), (self.follow, node)] * reroutes
        if reroutes:
            for node, arc in enumerate(exits):
                if arc in arcs.main_m and outcomes[arc] is not None:
                    kinds = (self.pump, self.move_station, self.drain_station, self.follow)
                    moves += [(kind, node) for kind in kinds] * (_TRIES_A_STATION // len(kinds))
            moves += [(kind, node) for node in self._hollows for kind in (self.pump, self.follow)]
            moves += [(self.let_out, node) for node in self._ashore]
        estimate.work += len(exits) >> 2
        return moves

    def reopen(self, arc: int) -> float | None:
        """Sends a node's water down a pipe that closed a loop, which now opens further on."""
        arcs, exits = self.arcs, self.estimate.exit
        node, end = arcs.start[arc], arcs.end[arc]
        if not arcs.allowed[arc] or exits[node] in (arc, NONE) or exits[end] == arc ^ 1:
            return None
        run = self._reversible(node, set(self.estimate.below(end)))
        return self._rerooted(run[: self._some_of(run)], arc) if run else None

    def turn(self, arc: int) -> float | None:
        """Turns a head pipe round."""
        estimate, arcs = self.estimate, self.arcs
        arc = estimate.way[arc >> 1]
        if estimate.exit[arcs.start[arc]] == arc or not arcs.allowed[arc ^ 1]:
            return None
        return estimate.change(turned=[arc ^ 1])

    def let_out(self, node: int) -> float | None:
        """Opens an outfall on the receiving water."""
        arc = self.arcs.added(node, OUT)
        if self.estimate.exit[node] in (arc, NONE):
            return None
        run = self._reversible(node, ())
        return self._rerooted(run[: self._some_of(run)], arc)

    def follow(self, node: int) -> float | None:
        """Sends a node's water the way that the guide takes, for a while or to the end."""
        exits, arcs, guide = self.estimate.exit, self.arcs, self._guide
        taken, passed = [], set()
        while node != OUT:
            if guide[node] == NONE:
                return None
            passed.add(node)
            if exits[node] != guide[node]:
                taken.append(guide[node])
            node = arcs.end[guide[node]]
            if taken and node != OUT:
                is_flowing = self.estimate.outcome[exits[node]] is not None
                if (
                    is_flowing
                    and self.random() < 0.4
                    and passed.isdisjoint(self.estimate.below(node))
                ):
                    break
        return self.estimate.change(taken) if taken else None

    def pump(self, node: int) -> float | None:
        """Gives a node a station, or another end to its rising main."""
        run = self._reversible(node, ()) if self.estimate.exit[node] != NONE else []
        if not run or not self._may_lift:
            return None
        climbing = 1
        while climbing < len(run) and self._ground[run[climbing]] > self._ground[run[climbing - 1]]:
            climbing += 1
        return self._pumped(
            run[: self._one_of((climbing, max(climbing - 1, 1), self._some_of(run)))]
        )

    def move_station(self, station: int) -> float | None:
        run = self._reversible(self._above(station, 1 + self._few(2)), ())
        return self._pumped(run) if station in run else None

    def drain_station(self, station: int) -> float | None:
        """Looks for a pass out of a station's basin, the lower the better, and drains it there."""
        estimate, arcs, ground = self.estimate, self.arcs, self._ground
        basin, passes = {station}, []
        frontier = [station]
        while frontier and len(basin) < _FARTHEST_MAIN:
            node = frontier.pop(0)
            for inlet in estimate.inlets[node]:
                above = arcs.start[inlet]
                if estimate.exit[above] == inlet < arcs.gravity_count and arcs.allowed[inlet ^ 1]:
                    basin.add(above)
                    frontier += [above] * (
                        ground[above] - ground[station] < estimate.pricing.deepest_m
                    )
            passes += arcs.leaving[node]
        estimate.work += len(basin)
        passes = [arc for arc in passes if arcs.end[arc] not in basin]
        if not passes:
            return None
        arc = self._one_of(passes)
        run = self._reversible(arcs.start[arc], set(estimate.below(arcs.end[arc])))
        return self._rerooted(run, arc) if station in run else None

    def resize(self, arc: int) -> float | None:
        """Widens a deep pipe or one above it, so that it lies flatter, or narrows it again."""
        estimate, arcs = self.estimate, self.arcs
        if estimate.way[arc >> 1] != arc:
            return None
        wider, chance = estimate.wider[arc], self.random()
        if wider and chance < 0.7:
            if chance < 0.25:
                return estimate.change(wider=[(arc, wider - (1 if wider > 0 else -1))])
            other = estimate.exit[arcs.end[arc]] if chance < 0.5 else self._critical(arc, 1)
            if other == arc or other >= arcs.gravity_count:
                return None
            return estimate.change(wider=[(arc, 0), (other, max(wider, estimate.wider[other]))])
        return self._widened(self._critical(arc, self._few(4)))

    def narrow(self, arc: int) -> float | None:
        return (
            self.estimate.change(wider=[(arc, -1)]) if self.estimate.way[arc >> 1] == arc else None
        )

    def move_lift(self, node: int) -> float | None:
        """Lifts earlier than the depth demands, where less water is to be lifted."""
        estimate, arcs = self.estimate, self.arcs
        if estimate.exit[node] >= arcs.gravity_count:
            return None
        earlier = arcs.start[self._critical(estimate.exit[node], 1 + self._few(3))]
        other = earlier if self.random() < 0.7 else arcs.end[estimate.exit[node]]
        switched = [node] * estimate.lifted[node] + [other] * (not estimate.lifted[other])
        return estimate.change(lifts=switched) if other != node else None

    def avoid_lift(self, node: int) -> float | None:
        estimate = self.estimate
        if estimate.lifted[node]:
            return estimate.change(lifts=[node])
        if estimate.exit[node] >= self.arcs.gravity_count:
            return None
        return self._widened(self._critical(estimate.exit[node], self._few(12)))

    def _widened(self, arc: int) -> float | None:
        outcome = self.estimate.outcome[arc]
        if outcome is None or not self._may_widen:
            return None
        return self.estimate.change(wider=[(arc, self.estimate.wider[arc] + 1 + self._few(0.7))])

    def _pumped(self, run: list[int]) -> float | None:
        """Pumps a run of nodes from its first, to a manhole whose water does not come back."""
        estimate, arcs = self.estimate, self.arcs
        returns = {OUT: False, **dict.fromkeys(run, True)}
        skipped = self._few(self._one_of((1, 4, 20)))
        for count, (end, _) in enumerate(arcs.task.streets.walk_from(run[0]).by_distance()):
            if count > _FARTHEST_MAIN:
                return None
            if estimate.exit[end] == NONE:
                continue
            way, node = [], end
            while node not in returns:
                way.append(node)
                node = arcs.end[estimate.exit[node]]
            returns.update(dict.fromkeys(way, returns[node]))
            estimate.work += 1 + (len(way) >> 3)
            if not returns[end] and (skipped := skipped - 1) < 0:
                break
        else:
            return None
        if self.random() < 0.2:
            end = self._past_a_station(end)
        return self._rerooted(run, arcs.added(run[0], end))

    def _past_a_station(self, node: int) -> int:
        """A main may as well go on to where the next station's goes, which spares that one."""
        for each in self.estimate.below(node):
            if self.estimate.exit[each] in self.arcs.main_m:
                return self.arcs.end[self.estimate.exit[each]]
        return node

    def _reversible(self, node: int, barred: set[int] | Sequence[int]) -> list[int]:
        """Lists the nodes from this one down whose water could run back to it."""
        exits, arcs, run = self.estimate.exit, self.arcs, []
        while node not in barred and not self._pinned[node]:
            run.append(node)
            arc = exits[node]
            if arc >= arcs.gravity_count or not arcs.allowed[arc ^ 1]:
                break
            node = arcs.end[arc]
        return run

    def _some_of(self, run: list[int]) -> int:
        """Chooses how much of a run to turn: mostly a little, or up to a fork, or all of it."""
        exits, outcomes, chance = self.estimate.exit, self.estimate.outcome, self.random()
        dry = next((n for n, node in enumerate(run) if outcomes[exits[node]] is not None), 0)
        if chance < 0.15 and exits[run[-1]] >= self.arcs.gravity_count:
            return len(run)
        if chance < 0.55:
            forks = [n for n, node in enumerate(run[:40]) if len(self.arcs.leaving[node]) > 2]
            if forks := [n for n in forks if n >= dry]:
                return 1 + forks[min(self._few(0.7), len(forks) - 1)]
        return min(1 + dry + self._few(2), len(run))

    def _rerooted(self, run: list[int], arc: int) -> float | None:
        """Drains a run of nodes backwards, and out of its first by `arc`."""
        estimate, arcs = self.estimate, self.arcs
        left = estimate.exit[run[-1]]
        if left == arc:
            return None
        exits = [arc, *(estimate.exit[node] ^ 1 for node in run[:-1])]
        turned = []
        if left < arcs.gravity_count and arcs.allowed[left ^ 1]:
            rise_m = self._ground[arcs.end[left]] - self._ground[run[-1]]
            turned = [left ^ 1] * (rise_m + self.random() - 0.5 > 0)
        return estimate.change(exits, turned)

    def _critical(self, arc: int, steps: int) -> int:
        """Goes up from a pipe, each time by the lowest inlet."""
        estimate, arcs = self.estimate, self.arcs
        for _ in range(steps):
            node = arcs.start[arc]
            inlets = estimate.inlets[node] if estimate.exit[node] == arc else ()
            levels = [
                (outcome[2][1], inlet)
                for inlet in inlets
                if inlet < arcs.gravity_count and (outcome := estimate.outcome[inlet])
            ]
            if not levels:
                break
            arc = min(levels)[1]
        return arc

    def _above(self, node: int, steps: int) -> int:
        estimate, arcs = self.estimate, self.arcs
        for _ in range(steps):
            inlets = [arc for arc in estimate.inlets[node] if arc < arcs.gravity_count]
            if feeding := [arc for arc in inlets if estimate.exit[arcs.start[arc]] == arc]:
                node = arcs.start[self._one_of(feeding)]
        return node

    def _few(self, mean: float) -> int:
        count = 0
        while self.random() * (mean + 1) < mean:
            count += 1
        return count

    def _one_of(self, options: Sequence[_T]) -> _T:
        return options[int(self.random() * len(options))]
