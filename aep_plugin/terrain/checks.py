"""Finds where a drawn network is probably not what was meant, and gives each place a point."""

from dataclasses import dataclass

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Bools, Floats, Rule, Shapes, Table, tr
from ..core.field import computed
from ..core.style import Mark, PointStyle, has_word
from .ground import Holes
from .lines import crossing_points
from .network import Network
from .site import Site
from .tees import nearby_pipes

GAP = Rule("gap", N_("Two ends nearly meet"), N_("Snap them together, or raise TOLERANCE_M."))
NEAR_MISS = Rule(
    "near_miss",
    N_("An end stops just short of a pipe, or just past it"),
    N_("Snap it onto the pipe, or raise TOLERANCE_M."),
)
ISLAND = Rule(
    "island",
    N_("Not connected to the main part of the network"),
    N_("Join it, or give it a source or an outfall of its own."),
)
OVERLAP = Rule("overlap", N_("Two lines lie on one another"), N_("Delete one, or draw them apart."))
CROSSING = Rule(
    "crossing",
    N_("Two pipes cross without a junction"),
    N_("If they are connected, put a node there or set JOIN_CROSSINGS."),
)
DEM_HOLE = Rule("dem_hole", N_("A hole in the DEM was bridged"), N_("Check the ground there."))
NO_GROUND = Rule(
    "no_ground", N_("The ground level is unknown"), N_("Extend the DEM, or fill survey_m.")
)

PROBLEM = computed("problem", N_("Problem"), str)
SIZE_M = computed("size_m", N_("Gap or length (m)"))
MESSAGE = computed("message", N_("What to do"), str)

_MARKERS = {
    GAP: ("circle", "#e02020"),
    NEAR_MISS: ("triangle", "#f08a1d"),
    ISLAND: ("square", "#a030c0"),
    OVERLAP: ("diamond", "#e0c020"),
    NO_GROUND: ("pentagon", "#202020"),
    DEM_HOLE: ("pentagon", "#a0a0a0"),
    CROSSING: ("cross_fill", "#4aa3df"),
}
_STYLE = PointStyle(
    [
        Mark(has_word(PROBLEM, rule.code), rule.meaning, colour, shape, 3.5)
        for rule, (shape, colour) in _MARKERS.items()
    ]
)


@dataclass(frozen=True)
class Finding:
    """Places with one kind of problem. `size_m` is the width of a gap or the length concerned."""

    rule: Rule
    xy: Floats
    size_m: Floats


def on_islands(network: Network) -> Bools:
    """Tells which nodes are not in the longest connected piece."""
    return network.piece != _piece_lengths(network).argmax()


def find_problems(
    network: Network, holes: Holes, repeated: Shapes, reach_m: float
) -> list[Finding]:
    """Finds every kind of problem. `repeated` are the lines left out for lying on others."""
    crossings = np.unique(
        crossing_points(network.lines, np.zeros(network.pipe_count, dtype=bool)), axis=0
    )
    middle = network.plan.value_at(holes.pipe, (holes.start_m + holes.stop_m) / 2)
    length = holes.stop_m - holes.start_m
    return [
        *_loose_ends(network, reach_m),
        _islands(network),
        _overlaps(network.lines, repeated),
        Finding(DEM_HOLE, middle[holes.bridged], length[holes.bridged]),
        Finding(NO_GROUND, middle[~holes.bridged], length[~holes.bridged]),
        Finding(CROSSING, crossings, np.full(len(crossings), np.nan)),
    ]


def _piece_lengths(network: Network) -> Floats:
    return np.bincount(network.piece[network.start], network.length_m, network.piece.max() + 1)


def _loose_ends(network: Network, reach_m: float) -> list[Finding]:
    node, pipe, at_m, gap = nearby_pipes(network, np.flatnonzero(network.degree <= 1), reach_m)
    nearest = np.argsort(gap, kind="stable")
    nearest = nearest[np.unique(node[nearest], return_index=True)[1]]
    node, pipe, at_m, gap = node[nearest], pipe[nearest], at_m[nearest], gap[nearest]
    other = np.where(at_m < network.length_m[pipe] / 2, network.start[pipe], network.end[pipe])
    at_end = np.hypot(*(network.xy[other] - network.xy[node]).T) <= reach_m
    at_end &= (network.degree[other] == 1) & (other != node)
    # Two loose ends see each other, but make one gap.
    gaps = at_end & ((node < other) | ~np.isin(other, node[at_end]))
    return [
        Finding(GAP, (network.xy[node[gaps]] + network.xy[other[gaps]]) / 2, gap[gaps]),
        Finding(NEAR_MISS, network.xy[node[~at_end]], gap[~at_end]),
    ]


def _islands(network: Network) -> Finding:
    nodes = np.flatnonzero(on_islands(network))
    nodes = nodes[np.unique(network.piece[nodes], return_index=True)[1]]
    return Finding(ISLAND, network.xy[nodes], _piece_lengths(network)[network.piece[nodes]])


def _overlaps(lines: Shapes, repeated: Shapes) -> Finding:
    first, second = shapely.STRtree(lines).query(lines)
    first, second = lines[first[first < second]], lines[second[first < second]]
    shared = shapely.relate_pattern(first, second, "1********")
    both = np.concatenate([shapely.intersection(first[shared], second[shared]), repeated])
    middle = shapely.centroid(both)
    on_line = shapely.get_point(shapely.shortest_line(both, middle), 0)
    return Finding(OVERLAP, shapely.get_coordinates(on_line), shapely.length(both))


def problem_table(site: Site, findings: list[Finding]) -> Table:
    rules = [finding.rule for finding in findings for _ in finding.xy]
    points = shapely.points(np.vstack([finding.xy for finding in findings]))
    nearest = shapely.STRtree(site.network.lines).nearest(points)
    columns = {
        PROBLEM: [rule.code for rule in rules],
        f.CELL_PIPE: site.pipe_ids[nearest],
        SIZE_M: np.concatenate([finding.size_m for finding in findings]),
        MESSAGE: [f"{tr(rule.meaning)}. {tr(rule.remedy)}" for rule in rules],
    }
    return Table(columns, points, _STYLE)
