"""Writes the fittings of a design as their layer, and says what they come to."""

from __future__ import annotations

from collections import Counter

import numpy as np
import shapely

from ...core import fields as f
from ...core import standard
from ...core.api import N_, PIPE, Inputs, Outputs, Table, at_rows, first_known, tr
from ...core.declarations import POINTS, LayerOutput
from ...terrain.levelling import on_ground
from ...terrain.loads import read_consumers
from ...terrain.site import Site
from ...terrain.summits import SUMMIT_SAMPLES_PER_CELL
from ..checks import ServiceCriteria
from ..fire.cases import HydrantCriteria
from . import fields as p
from .criteria import ValveCriteria
from .fields import FREE_KINDS, PartKind
from .pipework import DesignedPipes, Fitting
from .placing import FittingBrief, nodes_of, place_fittings, places_of, valve_places
from .settled import FITTINGS, NO_FITTINGS, LocatedFittings, kinds_of, locate_fittings
from .styles import FITTING_STYLE
from .valves import valved_at

OUTPUT_FITTINGS = LayerOutput("OUTPUT_FITTINGS", N_("Valves and fittings"), POINTS)
# A study places them in a step of their own, so that to move a valve resizes nothing.
DESIGN_FITTINGS = LayerOutput(OUTPUT_FITTINGS.name, OUTPUT_FITTINGS.label, POINTS, in_study=False)


def fitting_outputs(given: Inputs, site: Site, pipes: Table, nodes: Table) -> Outputs:
    """`pipes` and `nodes` have the given and the computed fields, in the order of the network."""
    pipework, criteria = DesignedPipes(site.network, pipes, nodes), given.criteria(ValveCriteria)
    dem = given.get(standard.DEM)
    brief = FittingBrief(
        criteria,
        given.criteria(ServiceCriteria),
        given.criteria(HydrantCriteria),
        _settled(given, pipework),
        read_consumers(given, site.network.lines),
        dem,
        (on_ground(given, site, False, SUMMIT_SAMPLES_PER_CELL) if dem else site).network,
    )
    given.progress.stage(tr("Placing the fittings"), 90)
    order = list(PartKind)
    fittings = place_fittings(pipework, brief, given.progress)
    fittings.sort(key=lambda each: (order.index(each.kind), each.pipe, each.at_m))
    table = _table(site, pipework, fittings, brief)
    found = Outputs({OUTPUT_FITTINGS: table})
    _summarise(found, table, fittings)
    _check_segments(found, site, pipework, fittings, criteria)
    return found


def _settled(given: Inputs, pipework: DesignedPipes) -> LocatedFittings:
    """What an earlier run proposed is proposed afresh."""
    table = given.get(FITTINGS)
    if table is None:
        return NO_FITTINGS
    table = table.take(np.flatnonzero(~table.flags(p.PROPOSED)))
    kinds = kinds_of(table)
    # An earlier run lists the user's hydrants too, and those come back from their nodes.
    is_listed = (kinds == PartKind.HYDRANT) & (table[p.PROPOSED] == 0)
    is_free = np.array([kind in FREE_KINDS for kind in kinds], dtype=bool)
    if len(others := np.flatnonzero(~is_free & ~is_listed)):
        text = N_(
            "it is not kept: only a valve, an air valve or a washout can be placed here. For a "
            "hydrant, give a node its fire_ls and design again."
        )
        given.progress.warn("fitting_not_kept", text, table.name, others)
    ids = pipework.pipes[f.PIPE_ID]
    return locate_fittings(table, FREE_KINDS, pipework.network, pipework.is_live, ids)


def _table(
    site: Site, pipework: DesignedPipes, fittings: list[Fitting], brief: FittingBrief
) -> Table:
    network, (pipe, at_m) = site.network, places_of(fittings)

    def numbers(name: str) -> np.ndarray:
        return np.array([getattr(each, name) for each in fittings], dtype=float)

    xy, ground_m = network.plan.value_at(pipe, at_m), network.ground.value_at(pipe, at_m)
    for row, each in enumerate(fittings):
        xy[row] = xy[row] if each.building_xy is None else each.building_xy
    on_main_m = pipework.pressure_at(pipe, at_m, brief.service.cover_m)
    is_house = np.array([each.building_xy is not None for each in fittings], dtype=bool)
    columns = {
        p.PART_KIND: np.array([each.kind for each in fittings], dtype=object),
        f.NODE_ID: at_rows(site.node_ids, nodes_of(pipework, fittings)),
        f.PIPE_ID: pipework.pipes[f.PIPE_ID][pipe],
        p.AT_M: at_m,
        f.DN: first_known(numbers("dn"), pipework.dn[pipe]),
        p.OTHER_DN: numbers("other_dn"),
        p.ANGLE_DEG: numbers("angle_deg"),
        f.MATERIAL: pipework.pipes[f.MATERIAL][pipe],
        f.PN_BAR: pipework.pipes[f.PN_BAR][pipe],
        p.REST_PRESSURE_M: np.where(is_house, numbers("pressure_m"), on_main_m),
        p.HOLDS: np.array([each.holds for each in fittings], dtype=object),
        p.THRUST_KN: numbers("thrust_kn"),
        p.BEARING_M2: numbers("thrust_kn") / brief.valves.bearing_kpa,
        p.SERVICE_PIPE_M: numbers("run_m"),
        p.EXISTS: numbers("exists") == 1,
        p.PROPOSED: numbers("is_proposed") == 1,
    }
    places = np.column_stack([xy, ground_m]) if np.isfinite(ground_m).all() else xy
    return Table(columns, shapely.points(places), FITTING_STYLE)


def _summarise(found: Outputs, table: Table, fittings: list[Fitting]) -> None:
    new = table.take(np.flatnonzero(~table.flags(p.EXISTS)))
    counts = Counter(new[p.PART_KIND])
    found.record_table(
        "fittings", Table({p.PART_KIND: [*counts], p.PART_COUNT: [*counts.values()]})
    )
    if new.has(p.THRUST_KN):
        fields = (
            p.HOLDS,
            f.PIPE_ID,
            f.DN,
            p.ANGLE_DEG,
            p.REST_PRESSURE_M,
            p.THRUST_KN,
            p.BEARING_M2,
        )
        greatest = int(np.nanargmax(table[p.THRUST_KN]))
        found.record_table("thrust", table.take([greatest]).only(fields))
        found.record_figures("thrust", diameters_m=fittings[greatest].thrust_on_m)
    line = tr(
        "Isolating valves: {valve}. Hydrants: {hydrant}. Air valves: {air_valve}. Washouts: "
        "{washout}."
    )
    by_word = {kind.value: counts[kind] for kind in PartKind}
    found.say(line.format(**by_word))
    if counts[PartKind.CONNECTION] or counts[PartKind.HOUSE_VALVE]:
        line = tr("House connections: {connection}. Reducing valves on connections: {house_valve}.")
        found.say(line.format(**by_word))


def _check_segments(
    found: Outputs,
    site: Site,
    pipework: DesignedPipes,
    fittings: list[Fitting],
    criteria: ValveCriteria,
) -> None:
    whole = valved_at(pipework, valve_places(pipework, fittings))
    lengths_m = whole.lengths_m(pipework.is_live)
    found.record_figures(segments=(lengths_m > 0).sum(), longest_segment_m=lengths_m.max())
    is_long = (lengths_m > criteria.segment_m)[whole.segments[0]] & pipework.is_new[whole.parent]
    if is_long.any():
        text = N_(
            "up to {length:.0f} m of pipe lie between two valves here, since one was left out. "
            "Add a valve."
        )
        longest = lengths_m[whole.segments[0][is_long]].max()
        site.progress.warn("long_segment", text, PIPE, whole.parent[is_long], length=longest)
