"""Least cost when a pipe may be laid partly in two sizes, by successive linear programmes.

Each programme is the network linearised at the last design. Its unknowns are the changes of every
head, flow and resistance, so that it can move water from one side of a loop to the other.
"""

from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import bmat, csr_matrix, diags, identity

from ...core.arrays import Floats
from .problem import BORE_EXPONENT
from .trial import Bench, Trial

# What a metre of missing head weighs, as a share of the whole cost.
_PENALTY = 1.0
_LEAST_FLOW = 1e-7
_FAINT_M = 0.03
_LONG_PROGRAMME_LINKS = 1000


class Reach(NamedTuple):
    """How far one programme may trust its linearisation."""

    sizes: int
    flow_share: float


_FULL = ((3, 0.5), (2, 0.5), (2, 0.4), (1, 0.3), (1, 0.2), (1, 0.1), (1, 0.05), (1, 0.02))
_LONG = (*((1, 0.5),) * 5, (1, 0.4), (1, 0.3), (1, 0.3), (1, 0.2), (1, 0.1))
_SHORT = ((2, 0.5), (1, 0.5), (1, 0.4), (1, 0.25), (1, 0.08))


def relax(bench: Bench, rank: Any, work: float, is_far: bool = False) -> Floats:
    """Gives fractional ranks, at about the cheapest design in the valley where `rank` lies.

    Fewer programmes are solved if all of them would pass the `work` allowed. More are solved if
    `rank` is far from any good design.
    """
    rank, links = rank.astype(float), len(rank)
    each = 4000 + 40 * links + links**2 / 30
    plans = (_LONG, _FULL) if is_far else (_FULL,)
    for reach in next((p for p in plans if len(p) * (each + bench.work_per_trial) < work), _SHORT):
        bench.work += each
        before, rank = rank, _RelaxedProgramme(bench, bench.trial(rank), Reach(*reach)).solve()
        if np.abs(rank - before).max() < 1e-3:
            break
    return rank


def _under_hull(worth: Floats, cost: Floats) -> Floats:
    """Lowers each row's costs to their convex hull, or the programme would take steps out of turn.

    >>> _under_hull(np.array([[0.0, 1, 2, 3]]), np.array([[0.0, 5, 6, 12]])).tolist()
    [[0.0, 3.0, 6.0, 12.0]]
    """
    hull = cost.copy()
    for first, last in combinations(range(cost.shape[1]), 2):
        gained = worth[:, first : last + 1] - worth[:, [first]]
        share = np.divide(gained, gained[:, -1:], out=np.zeros(gained.shape), where=gained > 0)
        chord = cost[:, [first]] + share * (cost[:, [last]] - cost[:, [first]])
        hull[:, first : last + 1] = np.minimum(hull[:, first : last + 1], chord)
    return hull


class _RelaxedProgramme:
    """Its columns are the steps between sizes, then the changes of heads, flows and relative
    resistances, then what each rule lacks."""

    def __init__(self, bench: Bench, trial: Trial, reach: Reach) -> None:
        self.bench, self.problem, self.trial, self.reach = bench, bench.problem, trial, reach
        sizes, links = self.problem.sizes, np.arange(len(trial.rank))
        nearest = np.rint(trial.rank).astype(int)
        width = max(sizes.cost.shape[1] - 1, 1) if sizes.is_lumpy else reach.sizes
        window = np.arange(-width, width + 1)
        self.ranks = np.clip(nearest[:, None] + window, 0, sizes.last[:, None])
        self.resistance = self._relative_resistance()
        self.drop = -np.diff(self.resistance)  # Each size drops this to the next.
        self.link, self.step = np.nonzero((self.drop > 0) & sizes.is_free[:, None])
        cost = sizes.cost[links[:, None], self.ranks]
        if sizes.is_lumpy:
            cost[sizes.free] = _under_hull(-self.resistance[sizes.free], cost[sizes.free])
        self.price = np.diff(cost)[self.link, self.step]

    def solve(self) -> Floats:
        equal, balance = self._equations()
        rules, spare = self._rules()
        steps, count = len(self.link), rules.shape[0]
        scale = max(self.trial.cost, 1e-9) / len(self.ranks)
        cost = np.zeros(equal.shape[1] + count)
        cost[:steps], cost[equal.shape[1] :] = self.price / scale, _PENALTY * len(self.ranks)
        found = self._run(
            c=cost,
            A_ub=bmat([[-rules, -identity(count)]]),
            b_ub=spare,
            A_eq=bmat([[equal, csr_matrix((equal.shape[0], count))]]),
            b_eq=balance,
            bounds=np.vstack([self._bounds(), np.tile([0, np.inf], (count, 1))]),
        )
        if found.x is None:
            return self.trial.rank
        dropped = np.bincount(
            self.link, found.x[:steps] * self.drop[self.link, self.step], len(self.ranks)
        )
        before = self.resistance[:, :1] - self.resistance[:, :-1]
        taken = (dropped[:, None] - before) / np.where(self.drop > 0, self.drop, np.inf)
        rank = np.round(self.ranks[:, 0] + taken.clip(0, 1).sum(axis=1), 6)
        return rank[self.problem.sizes.lead]

    def _run(self, **programme: Any) -> Any:
        if len(self.ranks) < _LONG_PROGRAMME_LINKS:
            return linprog(**programme, method="highs-ds")
        return self.bench.progress.wait_for(lambda: linprog(**programme, method="highs-ipm"))

    def _relative_resistance(self) -> Floats:
        """Gives the resistance of each size in the window, against the present design's."""
        free, peak = np.flatnonzero(self.problem.sizes.last > 0), self.trial.peak
        flow = self.problem.telling_flow(peak.flow)
        now = peak.model.friction.take(free).loss(
            flow[free], peak.model.bore_m[free], peak.model.length_m[free]
        )
        resistance = np.ones(self.ranks.shape)
        resistance[free] = self.problem.losses(flow, free, self.ranks[free]) / now[:, None]
        return resistance

    def _equations(self) -> tuple[Any, Floats]:
        """States each link's loss, each node's balance, and each link's resistance by its steps."""
        model, count = self.problem.model, len(self.ranks)
        links, shape = np.arange(count), (count, model.node_count)
        sensitivity = self.bench.sensitivity(self.trial)
        at_start, at_end = sensitivity.at_start, sensitivity.at_end
        greater = np.maximum(at_start, at_end)
        passes = greater > 0
        greater[~passes] = 1
        starts = csr_matrix((np.ones(count), (links, model.start)), shape=shape)
        ends = csr_matrix((np.ones(count), (links, model.end)), shape=shape)
        heads = diags(at_start / greater) @ starts - diags(at_end / greater) @ ends
        flows = diags(np.where(passes, -self._flow_unit / greater, 1.0))
        balance = (ends - starts).T.tocsr()[~model.fixed]
        column = np.full(self.drop.shape, -1)
        column[self.link, self.step] = np.arange(len(self.link))
        column = column[self.problem.sizes.lead]
        moves = column >= 0
        places = np.nonzero(moves)[0], column[moves]
        steps = csr_matrix((self.drop[moves], places), (count, len(self.link)))
        matrix = bmat(
            [
                [None, heads, flows, diags(-self.trial.loss_m)],
                [None, None, balance, None],
                [steps, None, None, identity(count)],
            ]
        )
        return matrix, np.append(np.zeros(count + balance.shape[0]), self.resistance[:, 0] - 1)

    def _rules(self) -> tuple[Any, Floats]:
        """Gives rows whose product with the unknowns, plus today's spare, may not be negative."""
        gauged = np.flatnonzero(np.isfinite(self.trial.spare_m))
        by_flow, by_resistance, spare_speed = self._speed_rules()
        in_others, spare_in_others = self._other_rules()
        in_order, spare_in_order = self._order_rules()
        no_steps = csr_matrix((len(gauged), len(self.link)))
        matrix = bmat(
            [
                [no_steps, self.problem.gauges.reading[gauged], None, None],
                [None, None, by_flow, by_resistance],
                [None, None, None, in_others],
                [None, None, None, in_order],
            ]
        )
        spares = self.trial.spare_m[gauged], spare_speed, spare_in_others, spare_in_order
        return matrix, np.concatenate(spares)

    def _order_rules(self) -> tuple[Any, Floats]:
        """A metre of a feeder resists no more than a metre of what it feeds."""
        sizes, count = self.problem.sizes, len(self.ranks)
        if not (ties := sizes.ties):
            return csr_matrix((0, count)), np.empty(0)
        fed, feeder, own = ties.fed, ties.feeder[ties.fed], np.arange(len(ties.fed))
        now = sizes.at(ties.named_bore_m**-BORE_EXPONENT, self.trial.rank)
        share = now[feeder] / now[fed]
        places = np.tile(own, 2), np.append(fed, feeder)
        return csr_matrix(
            (np.append(np.ones(len(fed)), -share), places), (len(fed), count)
        ), 1 - share

    def _speed_rules(self) -> tuple[Any, Any, Floats]:
        """A velocity limit caps a pipe's resistance, and the cap falls as its flow grows."""
        peak, power = self.trial.peak, BORE_EXPONENT / 2
        used = self.problem.peak.used(peak) ** power
        fast = np.flatnonzero(
            used * (1 + self.reach.flow_share) ** power * self.resistance[:, 0] > 1
        )
        places, shape = (np.arange(len(fast)), fast), (len(fast), len(used))
        by_flow = csr_matrix((-power * self._flow_unit / peak.flow[fast], places), shape)
        return by_flow, csr_matrix((-used[fast], places), shape), 1 - used[fast]

    def _other_rules(self) -> tuple[Any, Floats]:
        """Leaves out the faint answers to distant pipes, which would make the programme dense."""
        others = self.trial.others
        rows = others.elasticity.multiply(abs(others.elasticity) > _FAINT_M).tocsr()
        may_bind = others.spare_m < abs(rows) @ (self.resistance[:, 0] - 1)
        may_bind |= others.spare_m < 0
        return rows[may_bind], others.spare_m[may_bind]

    def _bounds(self) -> Floats:
        flow = np.abs(self.trial.peak.flow) / self._flow_unit
        greatest = np.concatenate(
            [
                np.where(self.problem.model.fixed, 0, np.inf),
                self.reach.flow_share * (flow + 1),
                np.full(len(flow), np.inf),
            ]
        )
        steps = np.tile([0.0, 1.0], (len(self.link), 1))
        return np.vstack([steps, np.column_stack([-greatest, greatest])])

    @property
    def _flow_unit(self) -> float:
        return max(float(np.median(np.abs(self.trial.peak.flow))), _LEAST_FLOW)
