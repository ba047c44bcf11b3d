"""Small mains as layers, entered as a user would."""

import numpy as np

from aep.tests.support.layers import dem, lines, points, rows, table
from aep.tests.support.running import run


def one_main(length_m, start, end, **pipe):
    """A pipe of a fixed length between two nodes, each given as a dict of its fields."""
    names = {*start, *end}
    nodes = {name: [start.get(name), end.get(name)] for name in names}
    pipe = {name: [value] for name, value in pipe.items()}
    ends = [(0, 0), (length_m, 0)]
    return {
        "PIPES": lines([ends], pipe_id=["main"], fixlen_m=[float(length_m)], **pipe),
        "NODES": points(ends, node_id=["start", "end"], **nodes),
    }


def rising_main(flow_ls, length_m, lift_m, **pipe):
    source = {"kind": "source", "level_m": 100.0, "survey_m": 100.0, "supply_ls": float(flow_ls)}
    tank = {"kind": "tank", "level_m": 100.0 + lift_m, "survey_m": 100.0 + lift_m}
    return one_main(length_m, source, tank, **pipe)


def tree(nodes, links, **pipe):
    """`nodes` maps a name to its place and fields; `links` are pairs of names."""
    names = {name for _, fields in nodes.values() for name in fields}
    columns = {name: [fields.get(name) for _, fields in nodes.values()] for name in names}
    paths = [[nodes[first][0], nodes[second][0]] for first, second in links]
    return {
        "PIPES": lines(paths, pipe_id=[f"{first}-{second}" for first, second in links], **pipe),
        "NODES": points([place for place, _ in nodes.values()], node_id=list(nodes), **columns),
    }


def along(tmp_path, distances, levels, cell=10.0):
    """A DEM whose ground follows this profile along x."""
    bounds = (-105, -505, distances[-1] + 105, 505)
    return dem(tmp_path / "dem.tif", lambda x, y: np.interp(x, distances, levels), bounds, cell)


def catalogue(prices, **columns):
    return table(
        diam_mm=[float(d) for d in prices], price=list(map(float, prices.values())), **columns
    )


def design(name, **parameters):
    """The run, with its `pipes` in order and its `nodes` by id."""
    result = run(name, **parameters)
    result.pipes = rows(result["OUTPUT_PIPES"])
    result.nodes = {row["node_id"]: row for row in rows(result["OUTPUT_NODES"])}
    return result
