"""The moves that keep a layout, but change its sizes or its lifts in line."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable, Optional

from .dice import Dice
from .estimate import PricedLayout

# A move is made at an arc or a node. It gives the rise in cost, or None if it changed nothing.
Move = tuple[Callable[[int], Optional[float]], int]

_DEEP_SHARE = 0.35  # Only a pipe that has used this much of its room may gain by lying flatter.


class Resizing:
    def __init__(self, estimate: PricedLayout, dice: Dice) -> None:
        self.estimate, self.arcs, self.dice = estimate, estimate.arcs, dice
        task, criteria = self.arcs.task, self.arcs.task.criteria
        room_m = criteria.max_depth_m - criteria.min_cover_m
        deep_m = criteria.min_cover_m + _DEEP_SHARE * room_m
        self._deep_below = (task.streets.network.ground_m - deep_m).tolist()
        self._asks_lift, self._may_widen = task.nodes.lift.tolist(), criteria.allow_oversizing

    def offered(self, pipes: Iterable[int]) -> list[Move]:
        """Lists what is worth trying on the layout as it stands."""
        estimate, arcs, classes = self.estimate, self.arcs, self.estimate.pricing.tariff.classes
        moves: list[Move] = []
        for arc in pipes:
            if (outcome := estimate.outcome[arc]) is None:
                continue
            _, (flow, inlet_size, *_), (size, _, crown, _, lifted) = outcome
            if estimate.wider[arc] or crown < self._deep_below[arcs.end[arc]]:
                moves.append((self.resize, arc))
            elif size > inlet_size and size > classes[flow].smallest:
                moves.append((self.narrow, arc))
            if lifted and not self._asks_lift[node := arcs.start[arc]]:
                moves += [(self.move_lift, node), (self.avoid_lift, node)] * 2
        return moves

    def resize(self, arc: int) -> float | None:
        """Widens a deep pipe or one above it, so that it lies flatter, or narrows it again."""
        estimate, arcs = self.estimate, self.arcs
        if estimate.way[arc >> 1] != arc:
            return None
        wider, chance = estimate.wider[arc], self.dice.random()
        if wider and chance < 0.7:
            if chance < 0.25:
                return estimate.change(wider=[(arc, wider - (1 if wider > 0 else -1))])
            other = estimate.exit[arcs.end[arc]] if chance < 0.5 else self._critical(arc, 1)
            if other == arc or other >= arcs.gravity_count:
                return None
            return estimate.change(wider=[(arc, 0), (other, max(wider, estimate.wider[other]))])
        return self._widened(self._critical(arc, self.dice.few(4)))

    def narrow(self, arc: int) -> float | None:
        return (
            self.estimate.change(wider=[(arc, -1)]) if self.estimate.way[arc >> 1] == arc else None
        )

    def move_lift(self, node: int) -> float | None:
        """Lifts earlier than the depth demands, where less water is to be lifted."""
        estimate, arcs = self.estimate, self.arcs
        if estimate.exit[node] >= arcs.gravity_count:
            return None
        earlier = arcs.start[self._critical(estimate.exit[node], 1 + self.dice.few(3))]
        other = earlier if self.dice.random() < 0.7 else arcs.end[estimate.exit[node]]
        switched = [node] * estimate.lifted[node] + [other] * (not estimate.lifted[other])
        return estimate.change(lifts=switched) if other != node else None

    def avoid_lift(self, node: int) -> float | None:
        estimate = self.estimate
        if estimate.lifted[node]:
            return estimate.change(lifts=[node])
        if estimate.exit[node] >= self.arcs.gravity_count:
            return None
        return self._widened(self._critical(estimate.exit[node], self.dice.few(12)))

    def _widened(self, arc: int) -> float | None:
        outcome = self.estimate.outcome[arc]
        if outcome is None or not self._may_widen:
            return None
        return self.estimate.change(
            wider=[(arc, self.estimate.wider[arc] + 1 + self.dice.few(0.7))]
        )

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
