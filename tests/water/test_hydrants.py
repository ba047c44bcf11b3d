"""Hydrants are placed before sizing: few, and one within reach of every building."""

import numpy as np
import pytest
import shapely
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.spatial.distance import cdist

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.terrain.network import Network
from aep.aep_plugin.water.fire.cases import Hydrants
from aep.aep_plugin.water.fittings.hydrant_sites import hydrant_sites
from aep.aep_plugin.water.sizing.fields import NEED_LS
from aep.tests.support.plain import Ground, along_x, drawn, given_to, perform, points_at


def grid(side, block_m):
    number = np.arange(side * side).reshape(side, side)
    start = np.append(number[:-1].ravel(), number[:, :-1].ravel())
    end = np.append(number[1:].ravel(), number[:, 1:].ravel())
    xy = block_m * np.column_stack(np.divmod(number.ravel(), side))
    return Network.straight(xy, start, end, np.zeros(side * side))


@pytest.mark.parametrize("seed", range(3))
def test_nearly_as_few_as_an_exact_cover_by_junctions(seed):
    network, homes = grid(11, 130.0), np.random.default_rng(seed).uniform(0, 1300, (250, 2))
    sites = hydrant_sites(network, homes, 200)
    xy = np.vstack([network.xy[sites.node], network.plan.value_at(sites.pipe, sites.at_m)])
    assert cdist(homes, xy).min(axis=1).max() <= 200
    ones, covers = np.ones(network.node_count), cdist(homes, network.xy) <= 200
    fewest = milp(ones, constraints=LinearConstraint(covers, 1), integrality=ones, bounds=Bounds(0))
    assert len(xy) <= 1.1 * fewest.fun + 1


def test_a_junction_is_taken_where_it_does_as_well():
    sites = hydrant_sites(grid(3, 100.0), np.array([[0.0, 0], [200, 200], [0, 200]]), 200)
    assert (sites.node.tolist(), len(sites.pipe)) == ([4], 0)


def street(**more):
    homes = [shapely.Point(x, 20) for x in range(300, 1401, 50)] + [shapely.Point(700, 260)]
    nodes = {"kind": ["reservoir", None], "level_m": [150, None], **more}
    return {
        "PIPES": along_x(0, 1400),
        "NODES": points_at(0, 1400, **nodes),
        "CONSUMERS": drawn(homes, population=[4] * len(homes)),
        "DEM": Ground((0, 100), (1400, 100)),
        "HYDRANTS": Hydrants.PLACED,
    }


def hydrants_x(nodes):
    return sorted(shapely.get_x(nodes.shapes[nodes[NEED_LS] > 0]))


def test_a_long_street_is_cut_and_a_far_building_is_named():
    given = given_to("designwater", street())
    found = given.step.perform(given).values
    nodes = found["OUTPUT_NODES"]
    assert len(hydrants_x(nodes)) == 3 and not nodes.has(f.FIRE_LS)
    gaps = np.abs(np.subtract.outer(np.arange(300, 1401, 50), hydrants_x(nodes))).min(axis=1)
    assert np.hypot(gaps, 20).max() <= 200
    assert [p.rows for p in given.progress.warnings if p.kind == "no_hydrant_near"] == [[23]]

    result = {name: found[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    assert hydrants_x(perform("fireflow", result)["OUTPUT_NODES"]) == hydrants_x(nodes)
    again = perform("designwater", {**street(), **result})["OUTPUT_NODES"]
    assert hydrants_x(again) == hydrants_x(nodes) and len(again) == len(nodes)


def test_a_given_hydrant_stays_and_counts():
    nodes = perform("designwater", street(fire_ls=[None, 8]))["OUTPUT_NODES"]
    assert sorted(nodes[NEED_LS][nodes[NEED_LS] > 0]) == [8, 17, 17, 17]
    assert hydrants_x(nodes)[-1] == 1400
