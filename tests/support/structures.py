"""Runs sewers with basins, overflows and stations through the steps and SWMM, without QGIS."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
import shapely
from swmm.toolkit import solver
from swmm.toolkit.shared_enum import LinkType, NodeType, ObjectType

from aep.aep_plugin.core.criteria import describe
from aep.aep_plugin.core.step import find_step
from aep.aep_plugin.works import fields as w
from aep.tests.support import plain


class Slope(plain.Ground):
    """A DEM whose level is any function of x and y."""

    def __init__(self, level):
        self.level = level

    def levels(self, xy):
        return self.level(xy[:, 0], xy[:, 1]) + 0.0


def perform(step_id, **values):
    """An option is given by its word."""
    for declared in find_step(step_id).criteria:
        for name, each in describe(declared.kind).items():
            if each.options and isinstance(word := values.get(name.upper()), str):
                values[name.upper()] = type(next(iter(each.options)))(word)
    return plain.perform(step_id, values)


def lines(*paths, **columns):
    return plain.drawn([shapely.LineString(path) for path in paths], **columns)


def points(*places, **columns):
    return plain.drawn([shapely.Point(place) for place in places], **columns)


def records(table):
    names = {field.name: values for field, values in table.columns.items()}
    return [
        dict(zip(names, row), shape=shape) for *row, shape in zip(*names.values(), table.shapes)
    ]


def of_kind(found, kind, layer="OUTPUT_NODES"):
    return [row for row in records(found[layer]) if row["kind"] == kind]


def leaving(found, node, kind="gravity"):
    pipes = of_kind(found, kind, "OUTPUT_PIPES")
    (pipe,) = (row for row in pipes if row["from_node"] == node["node_id"])
    return pipe


def layers_of(found):
    return {"PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"]}


@dataclass
class Peaks:
    continuity_pct: float
    flooded_m3: float
    flow_ls: dict
    volume_m3: dict
    head_m: dict
    starts: dict


def swmm_peaks(text, folder):
    """Gives the greatest values of a run of this input file."""
    (path := folder / "model.inp").write_text(text)
    solver.swmm_open(str(path), str(folder / "model.rpt"), str(folder / "model.out"))
    try:
        solver.swmm_start(True)
        while solver.swmm_stride(86_400) > 0:
            pass
        links, nodes = _ids(ObjectType.LINK), _ids(ObjectType.NODE)
        flows = {name: solver.link_get_stats(i).maxFlow for i, name in enumerate(links)}
        heads = {
            name: solver.node_get_parameter(i, 0) + solver.node_get_stats(i).maxDepth
            for i, name in enumerate(nodes)
        }
        tanks = [i for i in range(len(nodes)) if solver.node_get_type(i) == NodeType.STORAGE]
        volumes = {nodes[i]: solver.storage_get_stats(i).maxVol for i in tanks}
        pumps = [i for i in range(len(links)) if solver.link_get_type(i) == LinkType.PUMP]
        starts = {links[i]: solver.pump_get_stats(i).startUps for i in pumps}
        flooded = solver.system_get_routing_totals().flooding
        solver.swmm_end()
        error = solver.swmm_get_mass_balance()[1]
    finally:
        solver.swmm_close()
    return Peaks(error, flooded, flows, volumes, heads, starts)


def in_swmm(found, folder, **criteria):
    return swmm_peaks(perform("exportswmm", **layers_of(found), **criteria)["OUTPUT"], folder)


def _ids(kind):
    return [
        solver.project_get_id(kind, i) for i in np.arange(solver.project_get_count(kind)).tolist()
    ]


def billed(found, **more):
    """Gives the quantity of each item of a design's bill."""
    bill, quantities = perform("quantities", **layers_of(found), **more)["OUTPUT"], Counter()
    for item, quantity in zip(bill[w.ITEM], bill[w.QUANTITY]):
        quantities[item] += quantity
    return quantities
