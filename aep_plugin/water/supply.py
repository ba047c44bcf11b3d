"""Which hubs the water reaches while some links are closed and some valves throttle."""

from __future__ import annotations

from collections import Counter

import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import spsolve

from ..core.arrays import Bools, Floats, Ints
from ..terrain.network import connected_labels
from .model import State
from .reduction import search
from .switches import Switches

# The head taken for a zone that wants water and has none, so that any link that can feed it opens.
STARVED_M = 1e6


class Zones:
    """The groups of hubs that plain pipes join, and the switches between the groups."""

    def __init__(self, start: Ints, end: Ints, switch_chain: Ints, fixed: Bools) -> None:
        """`start` and `end` are the hubs of each chain."""
        plain = np.ones(len(start), dtype=bool)
        plain[switch_chain] = False
        # The ends of switches stay apart, since a valve may hold one: each touches groups instead.
        is_end = np.zeros(len(fixed), dtype=bool)
        is_end[start[switch_chain]] = is_end[end[switch_chain]] = True
        inner = plain & ~is_end[start] & ~is_end[end]
        self.of_hub = connected_labels(len(fixed), start[inner], end[inner])
        self.count = int(self.of_hub.max()) + 1
        self._pipes = self.of_hub[start[plain & ~inner]], self.of_hub[end[plain & ~inner]]
        self._start, self._end = self.of_hub[start[switch_chain]], self.of_hub[end[switch_chain]]
        self._fixed = np.unique(self.of_hub[fixed])
        self._pieces: dict[bytes, tuple[Ints, Bools]] = {}

    def cut_off(self, state: Ints) -> Bools:
        """Tells which hubs have no open path to a fixed head."""
        piece, fed = self._pieces_when(state)
        return ~fed[piece][self.of_hub]

    def heads_when_cut_off(self, state: Ints, head: Floats, load: Floats) -> Floats:
        """`head` of each hub, completed where no water arrives.

        These heads only decide which links open. As in EPANET, water that is merely shut in
        stands at the mean of the heads around it.
        """
        piece, fed = self._pieces_when(state)
        if fed.all():
            return head
        hub_piece = piece[self.of_hub]
        wanted = np.bincount(hub_piece, load, len(fed))
        level = np.where(wanted == 0, np.nan, -np.sign(wanted) * STARVED_M)
        zone_head = np.empty(self.count)
        zone_head[self.of_hub] = head
        here = piece[np.concatenate([self._start, self._end])]
        beyond = np.concatenate([self._end, self._start])
        shut_in = ~fed & (wanted == 0)
        around = shut_in[here] & (fed | shut_in)[piece[beyond]] & (here != piece[beyond])
        if around.any():
            beyond = beyond[around]
            means = _mean_of_neighbours(here[around], piece[beyond], zone_head[beyond], fed)
            level = np.where(shut_in, means, level)
        return np.where(fed[hub_piece], head, level[hub_piece])

    def workable(self, switches: Switches, wanted: Ints, before: Ints, outlets: Ints) -> Ints:
        """Gives the wanted states, less any throttling that would leave a zone's head undefined.

        `outlets` are the hubs whose outflow depends on their head.
        """
        state = wanted.copy()
        while (state == State.ACTIVE).any():
            adrift = self._adrift(switches, state, outlets)
            start_adrift, end_adrift = adrift[self._start], adrift[self._end]
            blamed = np.where(switches.reduces, start_adrift, end_adrift)
            blamed |= switches.limits_flow & start_adrift
            blamed = np.flatnonzero(blamed & (state == State.ACTIVE))
            if not len(blamed):
                break
            # A valve that has only now passed its setting has the better claim to throttle.
            valve = blamed[np.argmax(before[blamed] == State.ACTIVE)]
            state[valve] = State.OPEN
            alone = (before[blamed] == State.OPEN).all() and len(blamed) == 1
            if alone and switches.holds[valve] and self._can_close(valve, state):
                state[valve] = State.CLOSED
        return state

    def feeding_adrift(self, switches: Switches, state: Ints, outlets: Ints) -> Bools:
        """Tells which switches could feed a zone whose head these states leave undefined."""
        adrift = self._adrift(switches, state, outlets)
        inward = np.where(adrift[self._end], switches.forward, switches.backward)
        return inward & (adrift[self._start] != adrift[self._end])

    def _can_close(self, valve: int, state: Ints) -> bool:
        closed = state.copy()
        closed[valve] = State.CLOSED
        return bool((self.cut_off(closed) == self.cut_off(state)).all())

    def _pieces_when(self, state: Ints) -> tuple[Ints, Bools]:
        """Gives the connected piece of each zone, and whether each piece has a fixed head."""
        passing = state != State.CLOSED
        key = passing.tobytes()
        if key not in self._pieces:
            piece = connected_labels(self.count, *self._joins(passing))
            fed = np.bincount(piece[self._fixed], minlength=piece.max() + 1) > 0
            if len(self._pieces) > 100:
                self._pieces.clear()
            self._pieces[key] = piece, fed
        return self._pieces[key]

    def _joins(self, switches: Bools) -> tuple[Ints, Ints]:
        first, second = self._pipes
        return np.append(first, self._start[switches]), np.append(second, self._end[switches])

    def _adrift(self, switches: Switches, state: Ints, outlets: Ints) -> Bools:
        """Tells from which fed zones a surplus of water could reach no fixed head or outlet."""
        holding = (state == State.ACTIVE) & switches.holds
        held = np.where(switches.reduces, self._end, self._start)[holding]
        other = np.where(switches.reduces, self._start, self._end)[holding]
        is_held = np.bincount(held, minlength=self.count) > 0
        first, second = self._joins(state == State.OPEN)
        source, sink = np.append(first, second), np.append(second, first)
        # A surplus at a held node can only go into its valve.
        passes = ~is_held[source]
        source, sink = np.append(source[passes], held), np.append(sink[passes], other)
        drains = np.unique(self.of_hub[outlets])
        roots = np.append(self._fixed, drains[~is_held[drains]])
        piece, fed = self._pieces_when(state)
        return (search(self.count, sink, source, roots, directed=True) < 0) & fed[piece]


class Review:
    """Turns the states that the switches call for into states that can be solved."""

    def __init__(self, zones: Zones, switches: Switches, outlets: Ints) -> None:
        self._zones, self._switches, self._outlets = zones, switches, outlets
        self._seen: Counter[bytes] = Counter()
        self._untried = ~switches.by_power  # None has been tried as a standby.

    def first(self, before: Ints | None) -> Ints:
        self.wanted = self._switches.first_state(before)
        return self._workable(self.wanted, np.full(len(self.wanted), State.CLOSED))

    def visits(self, state: Ints) -> int:
        """Counts how often the flows have settled in these states, and called for others."""
        return self._seen[state.tobytes()]

    def next(self, state: Ints, wanted: Ints, settled: bool, start_head: Floats) -> Ints:
        # A pump of constant power that stalls never restarts, so all else is tried first.
        by_power = self._switches.by_power
        if not settled or (wanted != state)[~by_power].any():
            wanted = np.where(by_power, state, wanted)
        self.wanted = wanted
        if np.array_equal(wanted, state):
            return state
        changed = self._workable(wanted, state)
        if settled and np.array_equal(changed, state):
            return self._with_relief(state, wanted, start_head)
        visits = self.visits(state)
        self._seen[state.tobytes()] += settled
        # Switches that all change together can go round in a circle; singly they seldom do.
        for switch in np.roll(np.flatnonzero(changed != state), visits) if visits else ():
            single = self._workable(
                np.where(np.arange(len(state)) == switch, changed, state), state
            )
            if not np.array_equal(single, state):
                return single
        return changed

    def _with_relief(self, state: Ints, wanted: Ints, start_head: Floats) -> Ints:
        """A valve that alone feeds a zone cannot throttle, unless a standby supply then opens."""
        standby = self._zones.feeding_adrift(self._switches, wanted, self._outlets)
        standby &= self._untried & (state == State.CLOSED)
        self._untried &= ~standby
        opened = np.where(self._switches.must_reduce(start_head), State.ACTIVE, State.OPEN)
        return self._workable(np.where(standby, opened, wanted), state)

    def _workable(self, wanted: Ints, before: Ints) -> Ints:
        return self._zones.workable(self._switches, wanted, before, self._outlets)


def _mean_of_neighbours(here: Ints, beyond: Ints, head: Floats, known: Bools) -> Floats:
    """Gives the mean head of the pieces beyond each piece, from `head` where it is known."""
    count = len(known)
    given, own = known[beyond], np.arange(count)
    solvable = search(count, beyond, here, np.flatnonzero(known), directed=True) >= 0
    coupled = ~given & solvable[here]
    diagonal = np.maximum(np.bincount(here, minlength=count), 1)
    entries = np.append(diagonal, -np.ones(coupled.sum()))
    places = np.append(own, here[coupled]), np.append(own, beyond[coupled])
    matrix = csc_matrix((entries, places), shape=(count, count))
    means = spsolve(matrix, np.bincount(here[given], head[given], count).astype(float))
    return np.where(solvable, means, np.nan)
