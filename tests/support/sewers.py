"""Small sewers on ground given by a formula, designed without QGIS."""

from dataclasses import dataclass, replace

import numpy as np

from aep.aep_plugin.core.arrays import count_within
from aep.aep_plugin.core.catalogue import Catalogue
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.sewer.criteria import DesignCriteria
from aep.aep_plugin.sewer.design import SewerBrief, design_sewer
from aep.aep_plugin.sewer.flows import Loads
from aep.aep_plugin.sewer.given import GivenNodes, GivenSewers
from aep.aep_plugin.sewer.sizes import Catalogues
from aep.aep_plugin.sewer.tables import node_columns, pipe_columns
from aep.aep_plugin.terrain.network import Network
from aep.aep_plugin.terrain.traces import Traces

BORES = np.array([200, 300, 400, 500, 600, 800, 1000, 1200, 1500, 2000])


def catalogues(bores=BORES):
    def priced(sizes):
        return Catalogue.of(sizes, 20 + 3e-4 * np.square(sizes))

    return Catalogues(priced(bores), priced([750, 900, 1200]), priced([80, 100, 150, *BORES]))


@dataclass
class FormulaSite:
    """Each row of the input spreads its hectares along its length."""

    ground_at: object
    area_ha: np.ndarray
    runoff_c: object = 0.5

    def levelled(self, network, kept_nodes=None):
        if self.ground_at is None:
            return network
        steps = np.ceil(network.length_m / 2).astype(int)
        at = count_within(steps + 1) * np.repeat(network.length_m / steps, steps + 1)
        ground = Traces(np.append(0, np.cumsum(steps + 1)), at, at)
        ground = replace(ground, values=self.ground_at(network.plan.value_at(ground.owner, at)))
        return replace(network, ground_m=self.ground_at(network.xy), ground=ground)

    def loads(self, network):
        row = network.pipe_row
        share = (row >= 0) * network.length_m / np.bincount(row + 1, network.length_m)[row + 1]
        area, active = self.area_ha[row] * share, (self.area_ha * self.runoff_c)[row] * share
        return Loads.of(len(row), area_ha=area, active_ha=active, population=100 * area)


def designed(xy, ends, ground, outfalls=(), *, area_ha=0.5, runoff_c=0.5, **more):
    """`ground` is a function of x and y, or the level of each node.

    `more` holds criteria, `bores`, and the dicts `pipes` and `nodes` of what is given.
    """
    xy, (start, end) = np.array(xy, dtype=float), np.transpose(ends)
    formula = ground if callable(ground) else None
    site = FormulaSite(formula, np.full(len(start), area_ha), np.array(runoff_c))
    streets = site.levelled(Network.straight(xy, start, end, ground(xy) if formula else ground))
    outfall = np.isin(np.arange(len(xy)), outfalls)
    pipes = GivenSewers.of(len(start), **more.pop("pipes", {}))
    nodes = GivenNodes.of(len(xy), outfall=outfall, **more.pop("nodes", {}))
    sizes = catalogues(more.pop("bores", BORES))
    brief = SewerBrief(site, pipes, nodes, sizes, DesignCriteria(**more))
    return design_sewer(streets, brief, Progress())


def street(*x):
    """Nodes along the x axis, each joined to the next."""
    return [(at, 0) for at in x], [(i, i + 1) for i in range(len(x) - 1)]


def grid(columns, rows, step=70):
    xy = [(step * i, step * j) for j in range(rows) for i in range(columns)]
    ends = [(n, n + 1) for n in range(len(xy)) if (n + 1) % columns]
    return xy, ends + [(n, n + columns) for n in range(len(xy) - columns)]


def profile(x, level):
    return lambda xy: np.interp(xy[:, 0], x, level)


def records(design):
    """The pipes and the nodes, as a dict for each."""
    network = design.sewer.network
    pipes = {field.name: values for field, values in pipe_columns(design.sewer).columns.items()}
    pipes |= {
        "pipe_id": np.arange(network.pipe_count),
        "from_node": network.start,
        "to_node": network.end,
        "diam_mm": design.sizes.diam_mm,
        "shape": network.lines,
    }
    nodes = {field.name: values for field, values in node_columns(design.sewer).columns.items()}
    nodes |= {"node_id": np.arange(network.node_count)}
    return [[dict(zip(table, row)) for row in zip(*table.values())] for table in (pipes, nodes)]


def broken_codes(design):
    flags = (*design.broken_pipes.items(), *design.broken_nodes.items())
    return {rule.code for rule, broken in flags if broken.any()}
