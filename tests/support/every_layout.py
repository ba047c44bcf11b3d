"""Small seeded streets, and the cost of their best layout, found by designing every one."""

from itertools import product

import numpy as np

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.sewer.criteria import DesignCriteria, System
from aep.aep_plugin.sewer.design import SewerBrief, design_sewer
from aep.aep_plugin.sewer.given import GivenNodes, GivenSewers
from aep.aep_plugin.sewer.layout import Course, along
from aep.aep_plugin.sewer.routing import Streets
from aep.aep_plugin.sewer.sizing import Sizing
from aep.aep_plugin.terrain.network import Network

from .sewers import FormulaSite, catalogues, grid


def small_streets(seed, loops):
    """A ladder of streets with no further manholes, its brief, and the design that is searched."""
    random = np.random.default_rng(seed)
    xy, ends = grid(loops + 1, 2, 200)
    xy, (start, end) = np.array(xy) + random.uniform(-50, 50, (len(xy), 2)), np.transpose(ends)
    ground_m = 100 + random.uniform(0, (1, 4, 12)[seed % 3], len(xy))
    streets = Network.straight(xy, start, end, ground_m)
    system = System.FOUL if seed % 2 else System.STORM
    brief = SewerBrief(
        FormulaSite(None, random.uniform(0.1, 8 if seed % 2 else 2, len(start))),
        GivenSewers.of(len(start)),
        GivenNodes.of(len(xy), outfall=np.arange(len(xy)) == 0),
        catalogues(),
        DesignCriteria(system=system, max_spacing_m=0, max_depth_m=8),
    )
    return streets, brief, design_sewer(streets, brief, Progress())


def cheapest_of_all(streets, brief):
    """Tries every tree, every way of its head pipes, and every rising main from one station."""
    least, rising_main = np.inf, brief.criteria.lift_price
    for has_station in (False, True):
        for course in _courses(streets, brief, has_station):
            # No pipe costs less than the smallest, and so some stations need not be designed.
            floor = brief.catalogues.circular.price[0] * streets.length_m.sum()
            if floor + rising_main * has_station < least and _is_diggable(course, brief.criteria):
                layout, given = course.layout(), brief.pipes.on_pieces(course.streets)
                loads = brief.site.loads(layout.network)
                sizing = Sizing(layout, given, loads, brief.catalogues, brief.criteria)
                design = sizing.design(Progress())
                least = least if design.faults else min(least, design.cost)
    return least


def _is_diggable(course, criteria):
    return (-course.streets.slope * course.streets.length_m < criteria.max_depth_m).all()


def _courses(streets, brief, has_station):
    pipes, nodes = np.arange(streets.pipe_count), np.arange(streets.node_count)
    walks = Streets(streets, pipes < 0, 0.0)
    mains = [[(a, b)] for a, b in product(nodes[1:], nodes) if a != b] if has_station else [[]]
    for turned, main in product(product((False, True), repeat=len(pipes)), mains):
        network, pumped = streets.reverse(np.array(turned)), dict(main)
        drained = [node for node in nodes[1:] if node not in pumped]
        for exits in product(*(pipes[network.start == node] for node in drained)):
            below = {0: 0, **pumped, **dict(zip(drained, network.end[list(exits)]))}
            reached = nodes
            for _ in nodes:
                reached = [below[node] for node in reached]
            if not any(reached):
                lift = np.isin(nodes, list(pumped))
                yield Course(
                    network,
                    ~np.isin(pipes, exits),
                    pipes >= 0,
                    along(streets, [walks.walk_from(a).path(b) for a, b in main]),
                    GivenNodes.of(len(nodes), outfall=nodes == 0, lift=lift),
                    nodes < 0,
                )
