"""The search against enumeration, and against the public records."""

import numpy as np
import pytest

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.catalogue import Catalogue
from aep.aep_plugin.core.problems import Cancelled
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.hydraulics.friction import Friction, Law
from aep.aep_plugin.terrain.network import Network
from aep.aep_plugin.water.checks import ServiceCriteria
from aep.aep_plugin.water.fire.cases import HydrantCriteria
from aep.aep_plugin.water.model import WaterModel
from aep.aep_plugin.water.sizing.design import design_water
from aep.aep_plugin.water.sizing.scheme import Effort, SizingBrief, SizingCriteria, WaterScheme
from aep.tests.support import least_cost
from aep.tests.support.epanet import solve_model
from aep.tests.support.water_design import cheapest_by_enumeration
from aep.tests.support.water_networks import grid_xy, town

CATALOGUE = Catalogue.of([60, 100, 150, 200], [9, 17, 31, 48])


def small_network(seed):
    """Seven pipes: a tree, or one or two loops, and every third network has a second reservoir."""
    rng = np.random.default_rng(seed)
    count = int(rng.integers(6, 9))
    pairs = [(int(rng.integers(node)), node) for node in range(1, count)]
    while len(pairs) < 7:
        pairs = list(dict.fromkeys([*pairs, tuple(sorted(rng.choice(count, 2, False).tolist()))]))
    level = np.append(rng.uniform(50, 65), np.full(count - 1, np.nan))
    if seed % 3 == 2:
        level[-1] = level[0] - rng.uniform(0, 6)
    ground = np.where(np.isnan(level), rng.uniform(0, 20, count), level - 25)
    demand = np.isnan(level) * rng.uniform(0.001, 0.008, count)
    friction = Friction(Law.HAZEN_WILLIAMS, 130.0)
    lengths = rng.uniform(200, 900, 7)
    return WaterModel.of_pipes(*np.transpose(pairs), lengths, 0.1, friction, ground, demand, level)


def designed(model, catalogue, fire_ls, effort=Effort.NORMAL, progress=None):
    xy = grid_xy(model.node_count)
    network = Network.straight(xy, model.start, model.end, model.ground_m, model.length_m)
    nodes = Table({f.NODE_KIND: np.full(model.node_count, None)})
    pipes = Table({f.KEEP: np.zeros(model.link_count, dtype=bool)})
    service = ServiceCriteria(max_pressure_m=0, max_velocity_ms=2)
    brief = SizingBrief(catalogue, service, HydrantCriteria(fire_ls), SizingCriteria(effort=effort))
    scheme = WaterScheme(network, model, model.demand, pipes, nodes)
    return design_water(scheme, brief, progress or Progress())


@pytest.mark.parametrize(("seed", "fire_ls"), [(0, 0), (1, 10), (2, 0), (3, 10), (4, 0), (5, 10)])
def test_small_networks_equal_enumeration(seed, fire_ls, tmp_path):
    model = small_network(seed)
    cheapest = cheapest_by_enumeration(model, CATALOGUE, tmp_path, 2, fire_ls)
    assert designed(model, CATALOGUE, fire_ls).cost.sum() == pytest.approx(cheapest)


def test_a_network_too_large_to_take_at_once_is_feasible_and_tight(tmp_path):
    catalogue = Catalogue.of([30, 45, 60, 100, 150, 200, 300], [4, 6, 9, 17, 31, 48, 90])
    design = designed(town(900), catalogue, 0, Effort.QUICK)
    model = design.peak.model
    head, flow, _ = solve_model(model, tmp_path)
    assert (head - model.ground_m)[~model.fixed].min() == pytest.approx(20.05, abs=0.055)
    assert np.abs(flow / (np.pi / 4 * model.bore_m**2)).max() < 2.001


def test_the_search_stops_when_cancelled():
    class Impatient(Progress):
        def step(self, fraction=None):
            if fraction:
                raise Cancelled

    with pytest.raises(Cancelled):
        designed(town(200), CATALOGUE, 0, Effort.THOROUGH, Impatient())


@pytest.mark.parametrize(("name", "effort"), [("two-loop", 1), ("Hanoi", 0), ("Balerma", 0)])
def test_public_records(name, effort, sites, tmp_path):
    problem, folder = least_cost.PROBLEMS[name], sites / "benchmarks"
    result = least_cost.design(problem, folder, EFFORT=effort)
    assert result["VIOLATIONS"] == 0
    assert least_cost.confirmed_cost(problem, folder, result, tmp_path) == pytest.approx(
        result["COST"]
    )
    assert result["COST"] <= problem.allowed
