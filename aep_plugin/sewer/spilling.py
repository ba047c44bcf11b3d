"""Steady flow through a sewer that may divide, run backwards and spill at its manholes.

Each pipe passes K √(Δh / L), with the conveyance K of the depth at the end where water enters.
That flow rises with the level there and falls with the other, so the levels have one solution.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import spsolve

from ..core.api import Bools, Floats, Ints, Progress
from .drainage import reduce_at

FILLS = np.linspace(0, 1, 41)
# Water leaves a pipe that does not fall at about its critical depth, this share of the entry's.
_BRINK = 0.7
# Under this loss the flow is taken as proportional to it, so that it has a derivative.
_LEAST_LOSS_M = 1e-4
_NUDGE_M = 1e-6
_FIRST_STEP_M, _LONGEST_STEP_M = 0.1, 2.0
_MOST_STEPS = 600
_BALANCED = 1e-4


class SteadyFlow(NamedTuple):
    flow_m3s: Floats
    head_m: Floats
    spilled_m3s: Floats
    is_settled: bool


@dataclass(frozen=True)
class Links:
    """`passing` has a row for each link: its flow under a loss of 1 m, at each of `FILLS`."""

    start: Ints
    end: Ints
    up_m: Floats
    down_m: Floats
    height_m: Floats
    passing: Floats

    def flow(self, first_m: Floats, last_m: Floats) -> Floats:
        forwards = first_m >= last_m
        high, low = np.maximum(first_m, last_m), np.minimum(first_m, last_m)
        sill = np.maximum(self.up_m, self.down_m)
        depth = np.clip(high - sill, 0, self.height_m)
        brink = np.minimum(
            np.where(forwards, self.down_m, self.up_m) + depth, sill + _BRINK * depth
        )
        loss = np.maximum(high - np.maximum(low, brink), 0)
        place = depth / self.height_m * (len(FILLS) - 1)
        below, rows = np.minimum(place.astype(int), len(FILLS) - 2), np.arange(len(place))
        least, most = self.passing[rows, below], self.passing[rows, below + 1]
        passed = (least + (most - least) * (place - below)) * loss / np.sqrt(loss + _LEAST_LOSS_M)
        return np.where(forwards, passed, -passed)


def steady_flow(
    links: Links,
    inflow_m3s: Floats,
    rim_m: Floats,
    held_m: Floats,
    guess_m: Floats,
    progress: Progress,
) -> SteadyFlow:
    """Solves by Newton's method. A node with a `held_m` keeps that level, whatever reaches it."""
    start, end, count = links.start, links.end, len(inflow_m3s)
    ends, inverts = np.append(start, end), np.append(links.up_m, links.down_m)
    floor_m = reduce_at(np.fmin, ends, inverts, count)
    is_held = np.isfinite(held_m) | np.isnan(floor_m)
    floor_m = np.nan_to_num(np.where(np.isfinite(held_m), held_m, floor_m))
    rim_m = np.where(is_held, floor_m, np.maximum(np.nan_to_num(rim_m, nan=np.inf), floor_m))
    head = np.clip(np.nan_to_num(guess_m, nan=-np.inf), floor_m, rim_m)
    reach_m, last = np.full(count, _FIRST_STEP_M), np.zeros(count)
    for _ in range(_MOST_STEPS):
        progress.step()
        flow = links.flow(head[start], head[end])
        surplus = inflow_m3s + np.bincount(end, flow, count) - np.bincount(start, flow, count)
        stuck = is_held | ((head >= rim_m) & (surplus > 0)) | ((head <= floor_m) & (surplus < 0))
        error = np.where(stuck, 0, surplus)
        through = np.bincount(ends, np.tile(np.abs(flow), 2), count)
        if is_settled := bool((np.abs(error) <= _BALANCED * through + 1e-6).all()):
            break
        step = _newton_step(links, head, flow, error, stuck, reach_m)
        # A node that swings takes shorter steps, and one that keeps its way longer ones.
        reach_m = np.clip(reach_m * np.where(step * last < 0, 0.4, 1.4), 1e-4, _LONGEST_STEP_M)
        head[:], last[:] = np.clip(head + np.clip(step, -reach_m, reach_m), floor_m, rim_m), step
    spilled = np.where(stuck & ~is_held, np.maximum(surplus, 0), 0)
    return SteadyFlow(flow, np.where(is_held, held_m, head), spilled, is_settled)


def _newton_step(
    links: Links, head: Floats, flow: Floats, error: Floats, stuck: Bools, reach_m: Floats
) -> Floats:
    start, end, count = links.start, links.end, len(head)
    by_first = (links.flow(head[start] + _NUDGE_M, head[end]) - flow) / _NUDGE_M
    by_last = (links.flow(head[start], head[end] + _NUDGE_M) - flow) / _NUDGE_M
    rows, columns = np.concatenate([start, start, end, end]), np.tile(np.append(start, end), 2)
    values = np.concatenate([by_first, by_last, -by_first, -by_last]) * ~stuck[rows]
    # A dry node's level changes no flow, so it is given a storage that fills within its reach.
    storage = np.abs(error) / reach_m + stuck + 1e-9
    matrix = coo_matrix((values, (rows, columns)), shape=(count, count)) + diags(storage)
    return np.nan_to_num(spsolve(matrix.tocsc(), error))
