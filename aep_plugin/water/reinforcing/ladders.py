"""Lists the ways to reinforce each pipe as if they were its sizes, so that one search serves.

A pipe and its twin stand as one pipe. It has the bore at which their whole flow would run as fast
as the faster of the two, and its friction is scaled to lose what they lose.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.api import Bools, Floats, Ints
from ...hydraulics.friction import Friction
from ..model import WaterModel
from ..sizing.problem import WaterSizes

NOTHING, LAID, DOUBLED = 0, 1, 2
# A pipe that is not laid stays in the equations, with so many times the friction of the narrowest.
_UNLAID = 1e6
_SPLITS = 8
# A first pipe costs much and a wider one little more, so a move may pass over several sizes.
_STEPS = (-99, -2, -1, 1, 2, 4, 6)


@dataclass(frozen=True)
class Offers:
    """What could be laid in each link's place, and beside it. A row is that of the link."""

    own: WaterSizes  # A kept pipe has only itself here.
    instead: WaterSizes
    beside: WaterSizes
    beside_m: Floats  # This is the twin's length.
    beside_friction: Friction
    is_optional: Bools
    may_replace: Bools
    may_double: Bools
    upkeep: float  # A twin weighs so much more than its price, where the pipe could be replaced.


@dataclass(frozen=True)
class Ladders:
    sizes: WaterSizes
    action: Ints  # Each rank of each link is `NOTHING`, `LAID` or `DOUBLED`.
    new_bore_m: Floats  # This is the bore of the pipe that it lays.

    @classmethod
    def of(cls, offers: Offers, model: WaterModel, flow: Floats) -> Ladders:
        """The pairs lose exactly what they stand for at this `flow`, and nearly so at others."""
        own, instead, flow = offers.own, offers.instead, flow[:, None]
        share = np.broadcast_to(model.friction.minor_share, len(flow))[:, None]
        unlaid = np.where(offers.is_optional[:, None], _UNLAID, share)
        upkeep = 1 + offers.upkeep * offers.may_replace[:, None]
        pair_m, pair_share = _pairs(offers, model, flow)
        stays = offers.is_optional | offers.may_replace | offers.may_double
        nothing = own.bore_m[:, :1], own.roughness[:, :1], unlaid, 0.0, np.nan
        alone = [(s.bore_m, s.roughness, share, s.cost, s.bore_m) for s in (own, instead)]
        beside = offers.beside
        doubled = pair_m, beside.roughness, pair_share, beside.cost * upkeep, beside.bore_m
        parts = (
            (NOTHING, stays, nothing),
            (LAID, offers.is_optional | ~stays, alone[0]),
            (LAID, offers.may_replace, alone[1]),
            (DOUBLED, offers.may_double, doubled),
        )
        blocks = [np.broadcast_arrays(kind, may[:, None], *rest) for kind, may, rest in parts]
        action, may, bore_m, roughness, minor, cost, new_m = map(np.hstack, zip(*blocks))
        friction = replace(model.friction.take(np.s_[:, None]), roughness=roughness)
        with np.errstate(all="ignore"):  # A pump or a valve has no length, and may have no bore.
            loss = replace(friction, minor_share=minor).loss(flow, bore_m, model.length_m[:, None])
        rank, last = _worth_doing(np.where(may, cost, np.inf), np.nan_to_num(loss))
        action, bore_m, roughness, minor, cost, new_m = (
            np.take_along_axis(table, rank, 1)
            for table in (action, bore_m, roughness, minor, cost, new_m)
        )
        sizes = WaterSizes(bore_m, roughness, cost, last, minor_share=minor, steps=_STEPS)
        return cls(sizes, action, new_m)

    def nearest(self, other: Ladders, rank: Ints) -> Ints:
        """Gives the ranks here of another ladder's design."""
        cost = other.sizes.at(other.sizes.cost, rank)
        return np.abs(self.sizes.cost - cost[:, None]).argmin(axis=1)


def _pairs(offers: Offers, model: WaterModel, flow: Floats) -> tuple[Floats, Floats]:
    """Gives the bore and the share of minor losses that stand for each pipe with each twin."""
    links, beside = np.flatnonzero(offers.may_double)[:, None], offers.beside
    bore_m, share = beside.bore_m.copy(), np.zeros(beside.bore_m.shape)
    rows, flow, friction = links[:, 0], flow[links[:, 0]], model.friction.take(links)
    old_m, new_m, roughness = model.bore_m[links], beside.bore_m[rows], beside.roughness[rows]
    old = friction.resistance(old_m, model.length_m[links])
    new = replace(offers.beside_friction.take(links), roughness=roughness).resistance(
        new_m, offers.beside_m[links]
    )
    odds = (new_m / old_m) ** 2.6  # This is the twin's flow over the old pipe's.
    for _ in range(_SPLITS):
        in_old = flow / (1 + odds)
        loss = old.loss_and_gradient(in_old)[0]
        odds = odds * np.sqrt(loss / new.loss_and_gradient(flow - in_old)[0])
    bore_m[rows] = np.sqrt(flow / np.maximum(in_old / old_m**2, (flow - in_old) / new_m**2))
    one = replace(friction, roughness=roughness)
    minor, whole = (
        replace(one, minor_share=each).loss(flow, bore_m[rows], model.length_m[links])
        for each in (-1.0, 0.0)
    )
    share[rows] = np.maximum((loss - minor) / (whole - minor), 1e-3) - 1
    return bore_m, share


def _worth_doing(cost: Floats, loss: Floats) -> tuple[Ints, Ints]:
    """Gives the columns that lose less than every cheaper one, in order, and the last's place."""
    order = np.lexsort((loss, cost))
    cost, loss = (np.take_along_axis(table, order, 1) for table in (cost, loss))
    is_worth = np.isfinite(cost)
    is_worth[:, 1:] &= loss[:, 1:] < np.minimum.accumulate(loss, axis=1)[:, :-1] * (1 - 1e-6)
    last = is_worth.sum(axis=1) - 1
    columns = np.minimum(np.arange(last.max() + 1), last[:, None])
    worth = np.take_along_axis(np.argsort(~is_worth, axis=1, kind="stable"), columns, 1)
    return np.take_along_axis(order, worth, 1), last
