"""Small designs with their fittings, and what a checker would recompute from those layers."""

import functools
from collections import Counter

import networkx as nx
import numpy as np
import shapely

from aep.aep_plugin.core.pressure_pipes import PipeMaterial
from aep.aep_plugin.study.features import features_of
from aep.aep_plugin.water.fire.cases import Hydrants
from aep.aep_plugin.water.sizing.scheme import Effort, Zoning
from aep.tests.support.plain import drawn, perform


class Hillside:
    cell_m = 30.0

    def __init__(self, slope):
        self.slope = slope

    def levels(self, xy):
        return 200 - self.slope * xy[:, 0] + 4 * np.sin(xy[:, 0] / 110) * np.cos(xy[:, 1] / 150)

    def covers(self, xy):
        return np.ones(len(xy), dtype=bool)


def town(seed, slope=0.03):
    """A tank feeds uneven blocks through 1.2 km of pipe. Some streets are missing."""
    rng = np.random.default_rng(seed)
    xy = {
        (i, j): 140 * np.array([i, j]) + rng.uniform(-35, 35, 2) for i in range(7) for j in range(6)
    }
    streets = nx.grid_2d_graph(7, 6)
    for edge in list(streets.edges):
        if rng.random() < 0.3 and edge not in nx.bridges(streets):
            streets.remove_edge(*edge)
            streets.add_edges_from([] if nx.is_connected(streets) else [edge])
    tank = xy[0, 2] - [1200, 0]
    lines = [shapely.LineString([xy[a], xy[b]]) for a, b in streets.edges]
    homes = shapely.points(rng.uniform(0, [840, 700], (300, 2)))
    return {
        "PIPES": drawn([shapely.LineString([tank, xy[0, 2]]), *lines]),
        "NODES": drawn([shapely.Point(tank)], kind=["tank"], floor_m=[244.0], overflow_m=[248.0]),
        "CONSUMERS": drawn(homes, population=[20] * len(homes)),
        "DEM": Hillside(slope),
    }


@functools.cache
def fitted_town(seed, material=PipeMaterial.PE, slope=0.03):
    """Gives the town's inputs, and its design as the inputs of a later step."""
    inputs = town(seed, slope)
    options = {"EFFORT": Effort.QUICK, "HYDRANTS": Hydrants.PLACED, "PIPE_MATERIAL": material}
    zones = {"PRESSURE_ZONES": Zoning.VALVES} if slope > 0.03 else {}
    found = perform("designwater", inputs | options | zones)
    names = ("PIPES", "NODES", "FITTINGS", "SETTINGS")
    return inputs, {name: found[f"OUTPUT_{name}"] for name in names}


def records(table):
    return [{**each.cells, "shape": each.shape} for each in features_of(table)]


def billed(design, **more):
    """Gives the number of each item and size."""
    found = Counter()
    for line in records(perform("quantities", design | more)["OUTPUT"]):
        found[line["item"], line.get("size")] += line["quantity"]
    return found


def by_item(lines):
    found = Counter()
    for (item, _), quantity in lines.items():
        found[item] += quantity
    return found


def segments_of(pipes, fittings):
    """Gives each segment as its length, its nodes, and the pipes that lie in it by over 3 m."""
    graph, valves = nx.Graph(), [v for v in fittings if v["fitting"] in ("valve", "boundary")]
    for pipe in pipes:
        name, line = pipe["pipe_id"], pipe["shape"]
        cuts = sorted(line.project(v["shape"]) for v in valves if v["pipe_id"] == name)
        for number, length_m in enumerate(np.diff([0, *cuts, line.length])):
            graph.add_node((name, number), length_m=length_m)
        graph.add_edges_from([(pipe["from_node"], (name, 0)), (pipe["to_node"], (name, len(cuts)))])
    for part in nx.connected_components(graph):
        pieces = {each: graph.nodes[each]["length_m"] for each in part if isinstance(each, tuple)}
        own = {name for (name, _), length_m in pieces.items() if length_m > 3}
        yield sum(pieces.values()), part - pieces.keys(), own


def people_cut_off(pipes, nodes, shut_pipes, shut_nodes=()):
    graph = nx.MultiGraph()
    graph.add_nodes_from(node["node_id"] for node in nodes)
    for pipe in pipes:
        ends = pipe["from_node"], pipe["to_node"]
        if not (pipe["pipe_id"] in shut_pipes or pipe.get("closed") or set(ends) & set(shut_nodes)):
            graph.add_edge(*ends)
    (tank,) = (node["node_id"] for node in nodes if node.get("kind") == "tank")
    fed = nx.node_connected_component(graph, tank)
    return sum(node.get("served_pop", 0) for node in nodes if node["node_id"] not in fed)
