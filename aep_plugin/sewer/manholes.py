"""Manholes at bends, at dips and crests, and at even distances between."""

import numpy as np
import shapely

from ..core.api import N_, Bools, Floats, InputError, Ints, count_within
from ..core.limits import MAX_FEATURES
from ..terrain.network import Network
from .criteria import DesignCriteria
from .drainage import first_of_each, reduce_at

# Two manholes do not fit in less than the first, and are not worth building within the second.
_ROOM_M = 1.0
_SHORTEST_PIPE_M = 5.0
_ASIDE_M = 3.0
_SET_OUT_ROOM_M = 3.0
_CLEARLY_LOWER_M = 0.05
# Pipes this near to needing a drop manhole get one with the others, since new manholes move the
# cells and so the flows.
_NEARLY = 0.85

Cuts = tuple[Ints, Floats]


def check_spacing(criteria: DesignCriteria) -> None:
    if 0 < criteria.max_spacing_m < _SHORTEST_PIPE_M:
        text = N_(
            "MAX_SPACING_M is {spacing:g} m, under the limit of {limit:g} m between manholes. Give "
            "it in metres, or give 0 to add no manholes."
        )
        raise InputError(
            "spacing_too_small", text, spacing=criteria.max_spacing_m, limit=_SHORTEST_PIPE_M
        )


def place_manholes(network: Network, untouched_rows: Bools, criteria: DesignCriteria) -> Network:
    """Splits pipes until none needs it, so that placing them again on the result adds none."""
    while criteria.max_spacing_m > 0:
        for find in (_corners, _curves, _dips_and_crests, _long_runs):
            pipe, at_m = find(network, criteria)
            wanted = ~untouched_rows[network.pipe_row[pipe]]
            if wanted.any():
                network = network.split(pipe[wanted], at_m[wanted])[0]
                break
        else:
            break
    return network


def lowest_points(network: Network, free: Bools) -> Cuts:
    """Finds where a `free` pipe dips clearly below every node of its connected piece."""
    ground, used = network.ground, np.flatnonzero(network.degree > 0)
    piece = network.piece[network.start][ground.owner]
    lowest_node = reduce_at(
        np.fmin, network.piece[used], network.ground_m[used], network.node_count
    )
    below = free[ground.owner] & (ground.values < lowest_node[piece] - _CLEARLY_LOWER_M)
    dips = np.flatnonzero(below & _clear_of_ends(network, ground.owner, ground.at, _ROOM_M))
    lowest = dips[first_of_each(piece[dips], ground.values[dips])]
    return ground.owner[lowest], ground.at[lowest]


def steep_cuts(network: Network, too_long: Floats, criteria: DesignCriteria) -> Cuts:
    """Cuts steep pipes evenly. `too_long` is how many times too long each is for its ground."""
    pieces = np.minimum(np.ceil(too_long / _NEARLY), network.length_m // _SHORTEST_PIPE_M)
    is_needed = criteria.max_spacing_m > 0 and ((too_long > 1) & (pieces > 1)).any()
    return _even_cuts(network, pieces * is_needed)


def halving_cuts(network: Network, pipes: Bools, criteria: DesignCriteria) -> Cuts:
    has_room = (network.length_m >= 2 * _room_m(criteria)) & (criteria.max_spacing_m > 0)
    return _even_cuts(network, 2.0 * (pipes & has_room))


def _room_m(criteria: DesignCriteria) -> float:
    return _SET_OUT_ROOM_M if criteria.set_out else _ROOM_M


def _even_cuts(network: Network, pieces: Floats) -> Cuts:
    if pieces.sum() > MAX_FEATURES:
        text = N_(
            "the manholes would cut the lines into {count:.0f} pipes, over the limit of "
            "{limit}. Check the layer's CRS and the distance between manholes."
        )
        raise InputError("too_many_manholes", text, "PIPES", count=pieces.sum(), limit=MAX_FEATURES)
    added = np.maximum(pieces, 1).astype(int) - 1
    pipe = np.repeat(np.arange(network.pipe_count), added)
    step_m = network.length_m[pipe] / pieces[pipe]
    return pipe, _off_other_pipes(network, pipe, (count_within(added) + 1) * step_m, step_m / 3)


def _off_other_pipes(network: Network, pipe: Ints, at_m: Floats, most_m: Floats) -> Floats:
    """Shifts a manhole along its pipe if it would stand on another that crosses there."""
    tree = shapely.STRtree(network.lines)

    def is_blocked(at_m: Floats) -> Bools:
        places = shapely.points(network.plan.value_at(pipe, at_m))
        cut, other = tree.query(places, predicate="dwithin", distance=_ROOM_M)
        return np.isin(np.arange(len(pipe)), cut[other != pipe[cut]])

    if len(pipe) == 0 or not (blocked := is_blocked(at_m)).any():
        return at_m
    shifted = at_m - np.minimum(_ASIDE_M, most_m)
    return np.where(blocked & ~is_blocked(shifted), shifted, at_m)


def _long_runs(network: Network, criteria: DesignCriteria) -> Cuts:
    return _even_cuts(network, np.ceil(network.length_m / criteria.max_spacing_m - 1e-9))


def _corners(network: Network, criteria: DesignCriteria) -> Cuts:
    plan = network.plan
    steps = np.diff(plan.values[:, 0] + 1j * plan.values[:, 1])
    turn = np.pad(np.degrees(np.abs(np.angle(steps[1:] * steps[:-1].conj()))), 1)
    sharp = np.flatnonzero(
        (turn > criteria.max_bend_deg + 1e-3)
        & _clear_of_ends(network, plan.owner, plan.at, _room_m(criteria))
    )
    pipe, at_m = plan.owner[sharp], plan.at[sharp]
    # A cluster of corners is cut at its sharpest, and what remains is looked at again.
    apart = (np.diff(pipe, prepend=-1) != 0) | (np.diff(at_m, prepend=0) >= _room_m(criteria))
    sharpest = first_of_each(np.cumsum(apart), -turn[sharp].round(3))
    return pipe[sharpest], at_m[sharpest]


def _curves(network: Network, criteria: DesignCriteria) -> Cuts:
    plan = network.plan
    place = network.xy[:, 0] + 1j * network.xy[:, 1]
    origin, chord = place[network.start], place[network.end] - place[network.start]
    from_start = plan.values[:, 0] + 1j * plan.values[:, 1] - origin[plan.owner]
    offset = np.abs((from_start * np.exp(-1j * np.angle(chord))[plan.owner]).imag)
    return _farthest(network, plan.owner, plan.at, offset, criteria.max_offset_m)


def _dips_and_crests(network: Network, criteria: DesignCriteria) -> Cuts:
    ground = network.ground
    even = ground.between(network.ground_m[network.start], network.ground_m[network.end])
    sag = np.abs(ground.values - even)
    return _farthest(network, ground.owner, ground.at, sag, criteria.max_sag_m)


def _farthest(network: Network, pipe: Ints, at_m: Floats, offset: Floats, limit: float) -> Cuts:
    over = np.flatnonzero(offset > limit)
    over = over[_clear_of_ends(network, pipe[over], at_m[over], _SHORTEST_PIPE_M)]
    farthest = over[first_of_each(pipe[over], -offset[over].round(3))]
    return pipe[farthest], at_m[farthest]


def _clear_of_ends(network: Network, pipe: Ints, at_m: Floats, room_m: float) -> Bools:
    return np.minimum(at_m, network.length_m[pipe] - at_m) >= room_m - 1e-6
