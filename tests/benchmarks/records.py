"""The public least-cost problems on five seeds. EPANET confirms each design and gives its cost."""

import os
import time
from pathlib import Path

from aep.tests.support import reinforcing
from aep.tests.support.least_cost import PROBLEMS, confirmed_cost, design

from .measure import Ratio

NORMAL, THOROUGH = 1, 2
_REINFORCEMENTS = (
    ("New York", reinforcing.new_york, reinforcing.confirmed_new_york, 5, 38.65e6),
    ("Exeter", reinforcing.exeter, reinforcing.confirmed_exeter, 1, 1.05 * 16_272_180),
)


def ratios(folder):
    sites = Path(os.environ.get("AEP_SITES", "")) / "benchmarks"
    if not sites.is_dir():
        return
    runs = [(name, NORMAL, seed) for name in PROBLEMS for seed in range(1, 6)]
    for name, effort, seed in [*runs, ("Pescara", THOROUGH, 1), ("Balerma", THOROUGH, 1)]:
        problem, start = PROBLEMS[name], time.process_time()
        result = design(problem, sites, EFFORT=effort, SEED=seed)
        seconds = time.process_time() - start
        cost = round(confirmed_cost(problem, sites, result, folder))
        work = f"{name}, effort {effort}, seed {seed}: {cost:,} in {seconds:.0f} s"
        allowed = problem.allowed / problem.record if effort == NORMAL else 1
        yield Ratio(work, cost, problem.record, allowed, "")
    for name, posed, confirmed, seeds, allowed in _REINFORCEMENTS:
        for seed in range(1, seeds + 1):
            start = time.process_time()
            result = posed(sites, SEED=seed)
            seconds = time.process_time() - start
            cost, record = round(confirmed(sites, result)), reinforcing.RECORDS[name]
            work = f"{name}, effort {NORMAL}, seed {seed}: {cost:,} in {seconds:.0f} s"
            yield Ratio(work, cost, record, allowed / record, "")
