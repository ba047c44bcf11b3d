"""The small changes that lead from one layout to the next. Each keeps every node draining."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice

from .arcs import OUT
from .dice import Dice
from .estimate import NONE, PricedLayout
from .resizing import Move
from .task import Draft

_TRIES_A_STATION = 5
_NEAR_HOLLOWS = 60
_FARTHEST_MAIN = 400  # A rising main's end is looked for among this many nodes.


class Rerouting:
    """`guide` is another layout, whose ways down a node may borrow."""

    def __init__(self, estimate: PricedLayout, dice: Dice, guide: Draft) -> None:
        self.estimate, self.arcs, self.dice = estimate, estimate.arcs, dice
        task, self._guide = self.arcs.task, estimate.saved_of(guide)[1]
        self._ground = task.streets.network.ground_m.tolist()
        self._pinned, self._may_lift = task.pinned(guide).tolist(), task.criteria.allow_lifts
        self._is_ashore = (task.ashore & ~task.pinned(guide)).tolist()
        self._is_hollow = task.hollow.tolist()

    def offered(self, pipes: Iterable[int], nodes: Iterable[int]) -> list[Move]:
        """Lists what is worth trying on the layout as it stands."""
        estimate, arcs, exits = self.estimate, self.arcs, self.estimate.exit
        moves: list[Move] = []
        for arc in pipes:
            if exits[arcs.start[arc]] != arc and arcs.allowed[arc]:
                moves += [(self.reopen, arc), (self.reopen, arc ^ 1), (self.turn, arc)]
        for node in nodes:
            arc = exits[node]
            is_lifted = arc != NONE and (outcome := estimate.outcome[arc]) and outcome[2][4]
            if is_lifted and arc in arcs.main_m:
                kinds = (self.pump, self.follow, self.move_station, self.drain_station)
                moves += [(kind, node) for kind in kinds] * _TRIES_A_STATION
            elif is_lifted or self._is_hollow[node]:
                moves += [(self.pump, node), (self.follow, node)]
            if self._is_ashore[node]:
                moves.append((self.let_out, node))
        return moves

    def stations(self) -> list[int]:
        """Lists the nodes that a rising main leaves."""
        estimate, mains = self.estimate, self.arcs.main_m
        estimate.work += 1 + (len(estimate.exit) >> 5)
        return [
            node for node, arc in enumerate(estimate.exit) if arc in mains and estimate.outcome[arc]
        ]

    def kick(self, station: int) -> bool:
        """Drains a station, or moves it to another hollow, at up to about the price of one."""
        walk = self.arcs.task.streets.walk_from(station).by_distance()
        hollows = [node for node, _ in islice(walk, 1, _NEAR_HOLLOWS) if self._is_hollow[node]]
        hollows = [node for node in hollows if self.estimate.exit[node] != NONE]
        run = (
            self._reversible(self.dice.one_of(hollows), ())
            if hollows and self.dice.random() < 0.3
            else []
        )
        rise = self._pumped(run) if station in run else self.drain_station(station)
        if rise is not None and rise > self.arcs.task.criteria.lift_price:
            self.estimate.undo()
            return False
        return rise is not None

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
                    and self.dice.random() < 0.4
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
            run[: self.dice.one_of((climbing, max(climbing - 1, 1), self._some_of(run)))]
        )

    def move_station(self, station: int) -> float | None:
        run = self._reversible(self._above(station, 1 + self.dice.few(2)), ())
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
        arc = self.dice.one_of(passes)
        below, mains = estimate.below(arcs.end[arc]), []
        # If the next hollow pumps into this one, its station takes over this one's rising main.
        if station in below and estimate.exit[station] in arcs.main_m:
            if (host := next(n for n in below if estimate.exit[n] in arcs.main_m)) == station:
                return None
            below = below[: below.index(host) + 1]
            mains = [arcs.added(host, arcs.end[estimate.exit[station]])]
        run = self._reversible(arcs.start[arc], set(below))
        if station not in run:
            return None
        # The way out may be in reach only of a wider pipe, which lies flatter.
        first = estimate.exit[run[-2]] ^ 1 if run[1:] else arc
        wider = self.dice.few(1.5) * arcs.task.criteria.allow_oversizing
        return self._rerooted(run, arc, [(first, wider)], mains)

    def _pumped(self, run: list[int]) -> float | None:
        """Pumps a run of nodes from its first, to a manhole whose water does not come back."""
        estimate, arcs = self.estimate, self.arcs
        returns = {OUT: False, **dict.fromkeys(run, True)}
        skipped = self.dice.few(self.dice.one_of((1, 4, 20)))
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
        if self.dice.random() < 0.2:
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
        exits, outcomes, chance = self.estimate.exit, self.estimate.outcome, self.dice.random()
        dry = next((n for n, node in enumerate(run) if outcomes[exits[node]] is not None), 0)
        if chance < 0.15 and exits[run[-1]] >= self.arcs.gravity_count:
            return len(run)
        if chance < 0.55:
            forks = [n for n, node in enumerate(run[:40]) if len(self.arcs.leaving[node]) > 2]
            if forks := [n for n in forks if n >= dry]:
                return 1 + forks[min(self.dice.few(0.7), len(forks) - 1)]
        return min(1 + dry + self.dice.few(2), len(run))

    def _rerooted(
        self,
        run: list[int],
        arc: int,
        wider: Sequence[tuple[int, int]] = (),
        mains: Sequence[int] = (),
    ) -> float | None:
        """Drains a run of nodes backwards, and out of its first by `arc`."""
        estimate, arcs = self.estimate, self.arcs
        left = estimate.exit[run[-1]]
        if left == arc:
            return None
        exits = [arc, *mains, *(estimate.exit[node] ^ 1 for node in run[:-1])]
        turned = []
        if left < arcs.gravity_count and arcs.allowed[left ^ 1]:
            rise_m = self._ground[arcs.end[left]] - self._ground[run[-1]]
            turned = [left ^ 1] * (rise_m + self.dice.random() - 0.5 > 0)
        return estimate.change(exits, turned, wider)

    def _above(self, node: int, steps: int) -> int:
        estimate, arcs = self.estimate, self.arcs
        for _ in range(steps):
            inlets = [arc for arc in estimate.inlets[node] if arc < arcs.gravity_count]
            if feeding := [arc for arc in inlets if estimate.exit[arcs.start[arc]] == arc]:
                node = arcs.start[self.dice.one_of(feeding)]
        return node
