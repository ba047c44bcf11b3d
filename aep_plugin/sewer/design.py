"""Designs a sewer along bare streets."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np

from ..core.api import N_, Bools, Floats, InputError, Ints, Progress, first_known
from ..hydraulics.part_full import Conduits
from ..terrain.network import Network
from .beside import Beside
from .criteria import DesignCriteria
from .drainage import reduce_at
from .flows import Loads
from .given import GivenNodes, GivenSewers
from .layout import Course, with_lowest_outfalls
from .layouts.by_ground import gravity_routes
from .layouts.choice import Offer, offers, too_dear
from .layouts.freedom import Freedom
from .layouts.task import LayoutTask
from .manholes import check_spacing, halving_cuts, lowest_points, place_manholes, steep_cuts
from .result import SewerDesign
from .routing import Streets
from .rules import NO_OUTFALL
from .setting_out import set_out
from .sizes import Catalogues
from .sizing import Sizing
from .slopes import least_slope
from .structures.outlets import Riverside
from .structures.placing import with_structures

# Variants are tried until this many pipes have been designed in all.
_TRIAL_PIPES = 6000
_MOST_HALVINGS = 4


class SewerSurroundings(Protocol):
    """What must be looked up again whenever manholes have been added."""

    def levelled(self, network: Network, kept_nodes: Ints | None = None) -> Network:
        """Gives it the ground that it would have if it had been drawn so, on the nodes kept."""

    def loads(self, network: Network) -> Loads:
        """Gives the loads of pipes that run downstream. Rising mains have no row, and take none."""


@dataclass(frozen=True)
class SewerBrief:
    """`pipes` has an entry for each row of the input, and `nodes` for each node of the streets."""

    site: SewerSurroundings
    pipes: GivenSewers
    nodes: GivenNodes
    catalogues: Catalogues
    criteria: DesignCriteria
    beside: Beside = field(default_factory=Beside)
    freedom: Freedom = field(default_factory=Freedom)
    riverside: Riverside = field(default_factory=Riverside)


class _SizedCourse(NamedTuple):
    course: Course
    design: SewerDesign


def design_sewer(streets: Network, brief: SewerBrief, progress: Progress) -> SewerDesign:
    """Designs a sewer whose first nodes are those of the streets that its `course` keeps."""
    check_spacing(brief.criteria)
    task = _layout_task(streets, brief, progress)

    def demerit(design: SewerDesign, handicap: float = 0.0) -> tuple[int, int, float]:
        stations = int(design.sewer.nodes.lift.sum()) * task.spares_pumps
        return (
            design.faults,
            stations,
            brief.freedom.on_land(design, streets, brief.nodes).cost + handicap,
        )

    tried: list[tuple[Offer, _SizedCourse]] = []
    for offer in offers(task, brief.freedom.earlier, progress):
        if not offer.is_last_resort or all(_breaks_rules(trial.design) for _, trial in tried):
            tried.append((offer, _with_curing_manholes(offer.course, brief, progress)))
    offer, best = min(tried, key=lambda each: demerit(each[1].design, each[0].handicap))
    if offer.raised and demerit(best.design)[1] > brief.nodes.lift.sum():
        # The search sees no crossings, and one may have sunk a sewer too low for its outfall.
        safer = offer.raised(_pumped_outfalls(best.design))
        if safer.key != offer.course.key:
            other = _with_curing_manholes(safer, brief, progress)
            if demerit(other.design)[:2] < demerit(best.design)[:2]:
                offer, best = offer._replace(course=safer), other
    for criteria in _other_ways(best.design, task):
        other = _with_curing_manholes(offer.course, replace(brief, criteria=criteria), progress)
        best = min(best, other, key=lambda trial: demerit(trial.design))
    design = with_structures(best.design, best.course.kept_nodes, brief, progress)
    return replace(design, course=best.course)


def left_on_site(streets: Network, brief: SewerBrief, progress: Progress) -> tuple[Network, Bools]:
    """Gives the streets with their manholes, and marks those that are too dear to sewer."""
    check_spacing(brief.criteria)
    task = _layout_task(streets, brief, progress)
    left, on_street = too_dear(task, brief.criteria.on_site_price or 0, progress), ~task.off_street
    return task.streets.network.take(np.flatnonzero(on_street)), left[on_street]


def _pumped_outfalls(design: SewerDesign) -> Floats:
    """Gives the places of the outfalls that lie below a station."""
    sewer, network = design.sewer, design.sewer.network
    is_pumped = sewer.drainage.gather(sewer.nodes.lift[network.start]) > 0
    return network.xy[network.end[is_pumped & sewer.nodes.outfall[network.end]]]


def _breaks_rules(design: SewerDesign) -> bool:
    """What leads to no outfall does so in any layout, and does not count."""
    flags = (*design.broken_pipes.items(), *design.broken_nodes.items())
    return any(broken.any() for rule, broken in flags if rule is not NO_OUTFALL)


def _other_ways(design: SewerDesign, task: LayoutTask) -> Iterator[DesignCriteria]:
    """The sizing is exact for given flows, but sees no travel times, flooding or last resorts."""
    criteria, sewer = design.criteria, design.sewer
    if criteria.least_cost and (criteria.times_matter or _breaks_rules(design)):
        yield replace(criteria, least_cost=False)
    if task.spares_pumps and sewer.nodes.lift.sum() > sewer.rising.sum():
        yield replace(criteria, allow_lifts=False)


def _layout_task(network: Network, brief: SewerBrief, progress: Progress) -> LayoutTask:
    network, locked = _with_settled_directions(network, brief, progress)
    freedom, criteria = brief.freedom, brief.criteria
    if not (brief.nodes.outfall.any() or freedom.has_water) and criteria.max_spacing_m > 0:
        pipe, at_m = lowest_points(
            network, ~locked[network.pipe_row] & ~freedom.off_street(network)
        )
        network = brief.site.levelled(network.split(pipe, at_m)[0]) if len(pipe) else network
    network = _with_manholes(network, brief, progress)
    streets, nodes = _streets(network, locked, brief)
    # The links take their share of the loads only once they are chosen.
    off_street = freedom.off_street(network)
    on_street = np.flatnonzero(~off_street)
    loads = brief.site.loads(network.take(on_street)).spread(on_street, network.pipe_count)
    given, optional = brief.pipes.on_pieces(network), freedom.optional(network)
    shore = freedom.shore(network, criteria)
    # The water sets the level of the user's outfall on it too, unless that has its own.
    level_m = first_known(nodes.level_m, np.where(nodes.outfall, shore[1], np.nan))
    nodes = replace(nodes, level_m=level_m)
    return LayoutTask(
        streets, given, loads, optional, off_street, nodes, *shore, brief.catalogues, criteria
    )


def _with_curing_manholes(course: Course, brief: SewerBrief, progress: Progress) -> _SizedCourse:
    """Designs the sewer, and halves the pipes whose faults a drop or a lift would cure."""
    if not course.served.any():
        text = N_("no pipe can flow to an outfall. Check the fixed directions, or allow lifts.")
        raise InputError("nothing_drains", text, "PIPES")
    best = trial = _designed(course, brief, progress)
    in_vain, count = 0, best.design.sewer.network.pipe_count
    while in_vain < np.clip(_TRIAL_PIPES // count, 1, _MOST_HALVINGS):
        pipe, at_m = halving_cuts(trial.course.streets, trial.design.cramped, brief.criteria)
        if len(pipe) == 0:
            break
        trial = _designed(_split(trial.course, pipe, at_m, brief, progress), brief, progress)
        is_better = trial.design.faults < best.design.faults
        best, in_vain = (trial, 0) if is_better else (best, in_vain + 1)
    return best


def _designed(course: Course, brief: SewerBrief, progress: Progress) -> _SizedCourse:
    """Designs a course, with the manholes that its steep streets need."""
    while True:
        sizing = _sizing(course, brief)
        progress.step()
        pipe, at_m = steep_cuts(course.streets, sizing.pieces_needed(), brief.criteria)
        if len(pipe) == 0:
            return _SizedCourse(course, sizing.design(progress))
        course = _split(course, pipe, at_m, brief, progress)


def _split(
    course: Course, pipe: Ints, at_m: Floats, brief: SewerBrief, progress: Progress
) -> Course:
    """Adds these manholes, and any that the shorter pipes then call for."""
    course = course.on(brief.site.levelled(course.streets.split(pipe, at_m)[0]))
    return course.on(_with_manholes(course.streets, brief, progress))


def _sizing(course: Course, brief: SewerBrief) -> Sizing:
    layout, given = course.layout(), brief.pipes.on_pieces(course.streets)
    levelled = partial(brief.site.levelled, kept_nodes=course.kept_nodes)
    layout = set_out(layout, given, brief.beside.obstacles, brief.criteria, levelled)
    loads = brief.site.loads(layout.network)
    return Sizing(layout, given, loads, brief.catalogues, brief.criteria, brief.beside)


def _streets(network: Network, locked_rows: Bools, brief: SewerBrief) -> tuple[Streets, GivenNodes]:
    criteria, freedom = brief.criteria, brief.freedom
    smallest = np.array([max(criteria.least_bore_mm, brief.catalogues.circular.diam_mm[0])]) / 1000
    slope = least_slope(Conduits(smallest, criteria.law()), criteria)
    streets = Streets(network, locked_rows[network.pipe_row], float(slope[0]))
    own = np.arange(network.node_count)
    nodes = brief.nodes.take(np.where(own < len(brief.nodes.outfall), own, -1))
    if freedom.shore(network, criteria)[0].any():
        return streets, nodes
    return streets, with_lowest_outfalls(streets, nodes, freedom.off_street(network))


def _with_settled_directions(
    network: Network, brief: SewerBrief, progress: Progress
) -> tuple[Network, Bools]:
    """Turns each line with a fixed invert one way as a whole, and tells which rows are settled."""
    given = brief.pipes
    unsettled = given.has_invert & ~given.as_drawn
    if unsettled.any():
        streets, nodes = _streets(network, given.as_drawn, brief)
        nodes = replace(
            nodes, outfall=nodes.outfall | brief.freedom.shore(network, brief.criteria)[0]
        )
        no_pits = np.zeros(network.node_count, dtype=bool)
        routes = gravity_routes(streets, nodes, no_pits, brief.criteria, progress)
        against = np.where(streets.against_drawing(routes), 1, -1) * network.length_m
        by_route = np.bincount(network.pipe_row, against, len(unsettled)) > 0
        backwards = network.reverse(np.ones(network.pipe_count, dtype=bool))
        as_drawn, otherwise = (_misplaced(n, given, brief.criteria) for n in (network, backwards))
        turned = unsettled & np.where(as_drawn == otherwise, by_route, otherwise < as_drawn)
        network = network.reverse(turned[network.pipe_row])
    locked = given.as_drawn | given.has_invert
    # The others start downhill, so that ties between manhole sites do not depend on the drawing.
    rise = (network.ground_m[network.end] - network.ground_m[network.start]).round(3)
    uphill = np.where(rise == 0, network.start > network.end, rise > 0)
    turned = uphill & ~locked[network.pipe_row]
    return network.reverse(turned), locked


def _misplaced(network: Network, rows: GivenSewers, criteria: DesignCriteria) -> Floats:
    """Scores each row for flowing this way: 2 if a fixed invert is in the air, 1 if too deep."""
    given, ground = rows.on_pieces(network), network.ground_m
    depth = np.array([ground[network.start] - given.up_m, ground[network.end] - given.down_m])
    fault = (2.0 * (depth < 0) + (depth > criteria.max_depth_m)).max(axis=0)
    return np.nan_to_num(reduce_at(np.fmax, network.pipe_row, fault, len(rows.up_m)))


def _with_manholes(network: Network, brief: SewerBrief, progress: Progress) -> Network:
    while (placed := place_manholes(network, brief.pipes.existing, brief.criteria)) is not network:
        progress.step()
        network = brief.site.levelled(placed)
    return network
