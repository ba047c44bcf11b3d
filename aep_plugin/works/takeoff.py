"""Counts what a network is built of, as the lines of a bill."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.api import N_, Criteria, Progress, criterion, tr
from ..core.arrays import Bools, Floats, Texts, first_known, is_known
from ..core.kinds import PLAIN_NODES, VALVE_NODES, LinkKind, NodeKind
from ..core.note.lettering import material_name
from ..mains.fields import FittingKind, Placed
from ..sewer.fields import SewerKind
from ..terrain.network import Network
from ..terrain.traces import Traces
from .bill import BillLine, Key
from .summits import summits
from .trench import Barrels, Earthworks

# These give the bill's item for each kind of link, node or fitting.
_DEVICES = {
    **dict.fromkeys(VALVE_NODES, "control_valve"),
    NodeKind.VALVE: "valve",
    NodeKind.CV: "check_valve",
    NodeKind.PUMP: "station",
}
_STRUCTURES = {NodeKind.OUTFALL: "outfall", NodeKind.LIFT: "lift", Placed.BREAK_TANK: "break_tank"}
_FITTINGS = {
    FittingKind.AIR_VALVE: "air_valve",
    FittingKind.WASHOUT: "washout",
    FittingKind.BEND: "block",
}
_OPEN_TO_AIR = (NodeKind.TANK, NodeKind.RESERVOIR, NodeKind.SOURCE, Placed.BREAK_TANK)


@dataclass(frozen=True)
class FittingCriteria(Criteria):
    junction_valves: bool = criterion(
        True,
        N_("Allow for valves at junctions"),
        help=N_("Unless isolating valves are drawn: one on each branch but the largest."),
    )
    relief_m: float = criterion(
        2.0,
        N_("Least height of a crest or a dip (m)"),
        0.01,
        1000,
        help=N_("For air valves and washouts, on pipes that no design has given any."),
    )
    hydrant_spacing_m: float = criterion(
        200.0,
        N_("Pipe for each hydrant allowed for (m)"),
        1,
        100_000,
        help=N_("Where a design tried a fire at nodes that have no fire_ls of their own."),
    )


@dataclass(frozen=True)
class LaidWorks:
    """A designed network. What is not known is NaN or None."""

    network: Network
    kind: Texts  # Each is a `LinkKind` or a `SewerKind`.
    laid_m: Floats
    size_mm: Floats  # This is the nominal size.
    material: Texts
    pn_bar: Floats
    barrels: Barrels
    inverts_m: Floats  # This is pipes × 2, and NaN unless the pipe is a gravity sewer.
    fittings: Mapping[FittingKind, Floats]  # A design has put this many on each pipe.
    cathodic: Bools
    node_kind: Texts  # This and the rest follow the nodes.
    floor_m: Floats
    pumped: Bools
    power_kw: Floats
    vessel_m3: Floats  # This is 0 for a vessel of unknown volume.
    hydrants: Bools  # The user named these as hydrants.
    fire_tried: Bools  # A design tried a fire at these.

    @cached_property
    def is_pipe(self) -> Bools:
        return is_pipe(self.kind)

    @cached_property
    def is_water_pipe(self) -> Bools:
        return self.is_pipe & ~self.is_gravity & (self.kind != SewerKind.RISING)

    @property
    def is_gravity(self) -> Bools:
        return np.isfinite(self.inverts_m[:, 0])

    @property
    def levels(self) -> Traces:
        """Gives the invert along a sewer, and the ground along any other pipe."""
        ground = self.network.ground
        return replace(ground, values=first_known(ground.between(*self.inverts_m.T), ground.values))


def is_pipe(kind: Texts) -> Bools:
    """Pumps and valves that are drawn as links have no trench. A `cv` is a pipe with a valve."""
    return np.array([each == LinkKind.CV or each not in _DEVICES for each in kind], dtype=bool)


def take_off(
    works: LaidWorks,
    earth: Earthworks,
    limits_m: Sequence[float],
    criteria: FittingCriteria,
    progress: Progress,
) -> list[BillLine]:
    return [
        *_earthworks(earth, limits_m),
        *_pipes(works),
        *_structures(works, limits_m),
        *_vessels(works),
        *_valves(works, criteria),
        *_hydrants(works, criteria),
        *_placed(works, criteria, progress),
    ]


def _bands(limits_m: Sequence[float], depths_m: Floats) -> list[tuple[float, str]]:
    """Gives each band's greatest depth and its name. The last ends at the deepest point."""
    highs = [*limits_m, math.ceil(depths_m.max(initial=limits_m[-1]))]
    text = tr("{low:g} to {high:g} m deep")
    return [(high, text.format(low=low, high=high)) for low, high in zip([0, *limits_m], highs)]


def _earthworks(earth: Earthworks, limits_m: Sequence[float]) -> Iterator[BillLine]:
    yield BillLine.of(Key("topsoil"), earth.topsoil.sum())
    for (high, name), volume in zip(_bands(limits_m, earth.deepest_m), earth.by_band.T):
        yield BillLine.of(Key("digging", high), volume.sum(), name)
    yield BillLine.of(Key("bedding"), earth.bed.sum())
    yield BillLine.of(Key("surround"), earth.surround.sum())
    yield BillLine.of(Key("backfill"), (earth.backfill - earth.surround).sum())
    yield BillLine.of(Key("surplus"), earth.surplus.sum())


def _pipes(works: LaidWorks) -> Iterator[BillLine]:
    lengths: dict[Key, float] = defaultdict(float)
    for row in np.flatnonzero(works.is_pipe):
        size, pn_bar = _known(works.size_mm[row]), _known(works.pn_bar[row])
        key = Key("egg" if works.barrels.egg[row] else "pipe", size, works.material[row], pn_bar)
        lengths[key] += works.laid_m[row]
    for key in sorted(lengths, key=lambda key: (key.material or "", key.size, key.pn_bar or 0)):
        material = material_name(key.material or "")
        words = (material, f"DN {key.size:g}", key.pn_bar and f"PN {key.pn_bar:g}")
        yield BillLine.of(key, lengths[key], " ".join(word for word in words if word))


def _structures(works: LaidWorks, limits_m: Sequence[float]) -> Iterator[BillLine]:
    network, gravity = works.network, works.is_gravity
    ends = np.column_stack([network.start, network.end])
    lowest = np.full(network.node_count, np.nan)
    np.fmin.at(lowest, ends[gravity].ravel(), works.inverts_m[gravity].ravel())
    is_plain = np.array([kind in PLAIN_NODES for kind in works.node_kind])
    # Where no kind says otherwise, a sewer's last node is its outfall.
    is_last = np.isfinite(lowest) & ~is_known(works.node_kind)
    is_last[network.start] = False
    is_manhole = is_plain & ~is_last & np.isfinite(lowest)
    depth = (network.ground_m - np.fmin(lowest, works.floor_m))[is_manhole]
    band = np.searchsorted(limits_m, np.round(depth, 6))
    for number, (high, name) in enumerate(_bands(limits_m, depth)):
        yield BillLine.of(Key("manhole", high), (band == number).sum(), name)
    kind = np.where(is_last, NodeKind.OUTFALL, works.node_kind)[network.degree > 0]
    yield from (BillLine.of(Key(item), (kind == own).sum()) for own, item in _STRUCTURES.items())
    stations = (works.pumped & (works.node_kind != NodeKind.LIFT)) | (
        works.node_kind == NodeKind.PUMP
    )
    # Pumps side by side, on one suction node, stand in one station.
    stations[network.start[works.kind == LinkKind.PUMP]] = True
    power_kw = np.ceil(np.nan_to_num(works.power_kw[stations]))
    for size, count in zip(*np.unique(power_kw, return_counts=True)):
        name = f"{size:g} kW" if size else ""
        yield BillLine.of(Key("station", float(size) or None), count, name)


def _vessels(works: LaidWorks) -> Iterator[BillLine]:
    volumes_m3 = np.ceil(np.round(100 * works.vessel_m3[np.isfinite(works.vessel_m3)], 6)) / 100
    for size, count in zip(*np.unique(volumes_m3, return_counts=True)):
        yield BillLine.of(Key("vessel", float(size) or None), count, f"{size:g} m³" if size else "")


def _hydrants(works: LaidWorks, criteria: FittingCriteria) -> Iterator[BillLine]:
    """A design tries a fire at every served node, which is far more than are built."""
    on_pipes = works.network.degree > 0
    named, tried = (int((nodes & on_pipes).sum()) for nodes in (works.hydrants, works.fire_tried))
    spacing_m = criteria.hydrant_spacing_m
    allowed = min(tried, math.ceil(works.laid_m[works.is_water_pipe].sum() / spacing_m))
    text = tr("allowance, at most one for {spacing:g} m of pipe").format(spacing=spacing_m)
    yield BillLine.of(Key("hydrant"), max(named, allowed), text if allowed > named else "")


def _valves(works: LaidWorks, criteria: FittingCriteria) -> Iterator[BillLine]:
    network = works.network
    largest = np.full(network.node_count, np.nan)
    np.fmax.at(largest, np.append(network.start, network.end), np.tile(works.size_mm, 2))
    sizes = np.append(first_known(works.size_mm, largest[network.start]), largest)
    items = np.array([_DEVICES.get(kind, "") for kind in (*works.kind, *works.node_kind)])
    for item in ("valve", "control_valve", "check_valve"):
        yield from _by_size(item, sizes, items == item)
    if criteria.junction_valves and not (items == _DEVICES[NodeKind.VALVE]).any():
        pipes = np.tile(np.flatnonzero(works.is_water_pipe), 2)
        node = np.append(network.start, network.end)[np.tile(works.is_water_pipe, 2)]
        order = np.lexsort((-works.size_mm[pipes], node))
        node, pipes = node[order], pipes[order]
        is_junction = np.bincount(node, minlength=network.node_count) >= 3
        is_branch = np.diff(node, prepend=-1) == 0
        yield from _by_size("valve", works.size_mm[pipes], is_branch & is_junction[node])


def _placed(works: LaidWorks, criteria: FittingCriteria, progress: Progress) -> Iterator[BillLine]:
    counts = {_FITTINGS[kind]: np.nan_to_num(count) for kind, count in works.fittings.items()}
    ground = works.network.ground
    bare = works.is_water_pipe & np.isnan(works.fittings[FittingKind.AIR_VALVE])
    pipes = np.flatnonzero(bare & np.isfinite(ground.least(ground.values)))
    if len(pipes):
        part, vented = works.network.take(pipes), np.isin(works.node_kind, _OPEN_TO_AIR)
        for item, sign in (("air_valve", 1), ("washout", -1)):
            found = summits(part, sign * part.ground.values, criteria.relief_m, vented, progress)
            counts[item] += np.bincount(pipes[found], minlength=len(bare))
    yield BillLine.of(Key("cathodic"), works.cathodic @ works.laid_m)
    for item, count in counts.items():
        yield from _by_size(item, works.size_mm, count)


def _by_size(item: str, size_mm: Floats, count: Floats | Bools) -> Iterator[BillLine]:
    size_mm = np.round(np.nan_to_num(size_mm), 1)
    for size in np.unique(size_mm[count > 0]).tolist():
        name = tr("on DN {size:g}").format(size=size) if size else ""
        yield BillLine.of(Key(item, size or None), count[size_mm == size].sum(), name)


def _known(value: float) -> float | None:
    return None if math.isnan(value) else round(float(value), 1)
