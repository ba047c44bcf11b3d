"""Chooses the sizes of a pumped stretch for the least yearly cost, by integer programming.

Pipes cannot be sized one by one: when a crest or a second tank sets the pump's head, losses
beyond it cost nothing, up to a point.
"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import bmat, coo_matrix, identity

from ..core.api import N_, PIPE, Bools, Floats, InputError, Ints
from .economics import Economics
from .nominal import NominalOptions
from .scheme import Stretch

# This stands for a limit that does not exist; every real head is well inside it.
_NO_LIMIT_M = 3e4
# The search stops within this share of the least cost, or after this many branches.
_GAP, _MOST_BRANCHES = 1e-7, 300
# Of the sizes too wide to pay, this many are tried. If the last is taken, all are.
_SPARE_SIZES = 2


def cheapest(
    stretch: Stretch,
    options: NominalOptions,
    head_price: Floats,
    economics: Economics,
    leeway: float,
) -> tuple[Ints, float]:
    """Gives each pipe's size, and the share by which the cost may lie above the least.

    `head_price` is what stronger classes add to each pipe's cost for a metre more head.
    A quick choice is accepted if it is within the share `leeway` of the least cost.
    If no choice keeps within the classes, the strongest are taken.
    """
    speed = np.where(options.allowed, options.velocity_ms, np.inf)
    slow = speed <= np.maximum(stretch.scheme.sizes.max_velocity_ms, speed.min(axis=0))
    slow &= options.allowed
    strongest = options.rating_m == np.where(slow, options.rating_m, 0).max(axis=0)
    holding = options.most_end_m >= options.end_m
    solve = partial(_solve, stretch, options, head_price, economics, leeway)
    needless = slow & _too_wide(stretch, options, head_price, economics, slow)
    spare = np.cumsum(needless, axis=0) * needless
    found = solve(slow & (spare <= _SPARE_SIZES), True)
    if found is None or (spare[found[0], np.arange(len(head_price))] == _SPARE_SIZES).any():
        found = solve(slow, True) or solve(slow & (holding | strongest), False)
    if found is not None:
        return found
    text = N_("no choice of sizes was found. Check the levels and the catalogue.")
    raise InputError("no_choice", text, PIPE, stretch.scheme.given_pipe)


def _too_wide(
    stretch: Stretch,
    options: NominalOptions,
    head_price: Floats,
    economics: Economics,
    usable: Bools,
) -> Bools:
    """Marks sizes that would not pay even if their loss raised every head, but for their class."""
    annuity, pipes = economics.money.annuity, np.arange(len(head_price))
    metre_cost = _metre_cost(stretch, economics).sum() + annuity * head_price.clip(0).sum()
    end_m = options.end_m.clip(-_NO_LIMIT_M)
    cost = annuity * (options.cost - head_price * end_m) + metre_cost * options.loss_m
    best = np.where(usable, cost, np.inf).argmin(axis=0), pipes
    return (options.loss_m < options.loss_m[best]) & (
        options.least_end_m >= options.least_end_m[best]
    )


def _metre_cost(stretch: Stretch, economics: Economics) -> Floats:
    """Gives a year's cost of a metre more head, at each station."""
    return economics.power_kw(stretch.supply, 1.0) * economics.cost_of_kw


def _solve(
    stretch: Stretch,
    options: NominalOptions,
    head_price: Floats,
    economics: Economics,
    leeway: float,
    usable: Bools,
    within_class: bool,
) -> tuple[Ints, float] | None:
    """The unknowns are a yes or no for each option, each port's head, and each pump's."""

    def column(name: str) -> Floats:
        return getattr(options, name)[size, pipe]

    def by_pipe(values: Floats) -> coo_matrix:
        return coo_matrix((values, (pipe, np.arange(len(pipe)))))

    def at(ports: Ints) -> coo_matrix:
        rows = np.arange(len(ports))
        return coo_matrix((np.ones(len(ports)), (rows, ports)), (len(ports), len(stretch.node)))

    pipe, size = np.nonzero(usable.T)
    ones, zeros, pumps = np.ones(len(head_price)), np.zeros(len(head_price)), len(stretch.feeders)
    datum_m = stretch.feed_m[0]
    least_m, most_m, end_m = (
        np.clip(column(name) - datum_m, -_NO_LIMIT_M, _NO_LIMIT_M)
        for name in ("least_end_m", "most_end_m", "end_m")
    )
    lift_m = economics.pumping.station_loss_m - stretch.feed_m + datum_m
    matrix = bmat(
        [
            [by_pipe(np.ones(len(pipe))), None, None],
            [by_pipe(column("loss_m")), at(stretch.down) - at(stretch.up), None],
            [by_pipe(-least_m), at(stretch.down), None],
            [by_pipe(-most_m), at(stretch.down), None],
            [None, -at(stretch.feeders), identity(pumps)],
        ]
    )
    lower = np.concatenate([ones, zeros, zeros, zeros - np.inf, lift_m])
    cap = zeros if within_class else zeros + np.inf
    upper = np.concatenate([ones, zeros, zeros + np.inf, cap, lift_m + np.inf])
    counts = [len(pipe), len(stretch.node), pumps]
    capital = np.append(
        column("cost") - head_price[pipe] * end_m, np.bincount(stretch.down, head_price, counts[1])
    )
    cost = np.append(economics.money.annuity * capital, _metre_cost(stretch, economics))
    cost *= 1e4 / (np.median(np.abs(cost[cost != 0])) if cost.any() else 1)
    constraints = LinearConstraint(matrix.tocsr(), lower, upper)
    is_choice = np.repeat([True, False, False], counts)

    def solved(whole: Bools, barred: Any = False) -> Any:
        most = np.where(barred, 0, np.where(is_choice, 1, np.inf))
        return milp(
            cost,
            constraints=constraints,
            integrality=whole,
            bounds=Bounds(np.repeat([0, -np.inf, 0], counts), most),
            options={"mip_rel_gap": _GAP, "node_limit": _MOST_BRANCHES},
        )

    # If pipes may mix sizes, few do. Choosing among the mixed sizes alone is quick, and near.
    if leeway > 0 and (mixed := solved(np.zeros_like(is_choice))).x is not None:
        found = solved(is_choice, is_choice & (mixed.x < 1e-9))
        if found.x is not None and found.fun - mixed.fun <= leeway * abs(found.fun):
            return size[found.x[: len(pipe)] > 0.5], leeway
    found = solved(is_choice)
    return None if found.x is None else (size[found.x[: len(pipe)] > 0.5], found.mip_gap)
