"""Counts what a network is built of, as the lines of a bill."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Bools, Floats, Ints, Texts, first_known, is_known
from ..core.criteria import Criteria, criterion
from ..core.i18n import N_, tr, with_decimal_mark
from ..core.kinds import MANHOLE_ROLES, PLAIN_NODES, LinkKind, NodeKind
from ..core.note.lettering import material_name
from ..core.rates import Key
from ..mains.fields import FittingKind, Placed
from ..mains.pumps.station_fields import MOTOR_KW
from ..terrain.summits import summits
from .bill import BillLine
from .laid import DEVICES, LaidWorks
from .parts import SIZELESS_ITEMS
from .sewer_lines import ListedSewers
from .station_lines import station_lines
from .trench import Earthworks
from .village_lines import is_village, small_pumps, village_lines

_FITTINGS = {
    FittingKind.AIR_VALVE: "air_valve",
    FittingKind.WASHOUT: "washout",
    FittingKind.BEND: "block",
    FittingKind.LINE_VALVE: "valve",
    FittingKind.RELIEF_VALVE: "relief_valve",
    FittingKind.FLOW_VALVE: "control_valve",
}
_VALVES = tuple(DEVICES[kind] for kind in (NodeKind.VALVE, NodeKind.PRV, NodeKind.CV))
_OPEN_TO_AIR = (NodeKind.TANK, NodeKind.RESERVOIR, NodeKind.SOURCE, Placed.BREAK_TANK)


@dataclass(frozen=True)
class FittingCriteria(Criteria):
    junction_valves: bool = criterion(
        True,
        N_("Allow for valves at junctions"),
        help=N_("Unless isolating valves are drawn: one on each branch but the largest."),
    )
    itemise_stations: bool = criterion(
        False,
        N_("Bill pumping stations item by item"),
        help=N_("Where the nodes hold their pumps and building. Otherwise each is a lump sum."),
    )
    spur_m: float = criterion(
        100.0,
        N_("Longest spur to a tap that needs no valve (m)"),
        0,
        10_000,
        help=N_("Where dead ends have a base_ls. Such a spur makes no junction."),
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


def take_off(
    works: LaidWorks,
    earth: Earthworks,
    limits_m: Sequence[float],
    criteria: FittingCriteria,
    listed: ListedSewers,
) -> list[BillLine]:
    by_rule = (*_hydrants(works, criteria), *_placed(works, criteria))
    return [
        *_earthworks(earth, limits_m, ~listed.pipes),
        *listed.pipe_lines(),
        *_pipes(works, ~listed.pipes),
        *_structures(works, limits_m, listed),
        *_plant(works, criteria),
        *_valves(works, criteria),
        *(line for line in by_rule if line.key.item not in works.parts.covers),
        *_parts(works),
    ]


def _bands(limits_m: Sequence[float], depths_m: Floats) -> list[tuple[float, str]]:
    """Gives each band's greatest depth and its name. The last ends at the deepest point."""
    highs = [*limits_m, math.ceil(depths_m.max(initial=limits_m[-1]))]
    text = tr("{low:g} to {high:g} m deep")
    return [(high, text.format(low=low, high=high)) for low, high in zip([0, *limits_m], highs)]


def _earthworks(earth: Earthworks, limits_m: Sequence[float], pipes: Bools) -> Iterator[BillLine]:
    yield BillLine.of(Key("topsoil"), earth.topsoil[pipes].sum())
    for (high, name), volume in zip(_bands(limits_m, earth.deepest_m), earth.by_band[pipes].T):
        yield BillLine.of(Key("digging", high), volume.sum(), name)
    yield BillLine.of(Key("bedding"), earth.bed[pipes].sum())
    yield BillLine.of(Key("surround"), earth.surround[pipes].sum())
    yield BillLine.of(Key("backfill"), (earth.backfill - earth.surround)[pipes].sum())
    yield BillLine.of(Key("surplus"), earth.surplus[pipes].sum())


def _pipes(works: LaidWorks, pipes: Bools) -> Iterator[BillLine]:
    lengths: dict[Key, float] = defaultdict(float)
    extra_m: dict[Key, float] = defaultdict(float)
    for row in np.flatnonzero(works.is_dug & pipes):
        size, pn_bar = _known(works.size_mm[row]), _known(works.pn_bar[row])
        key = Key("egg" if works.barrels.egg[row] else "pipe", size, works.material[row], pn_bar)
        lengths[key] += works.laid_m[row]
        if works.price_pct[row] > 100:
            extra_m[key] += works.laid_m[row] * (works.price_pct[row] / 100 - 1)
    if dear_m := works.laid_m[works.is_dug & pipes & (works.price_pct > 100)].sum():
        parts = tuple((key, float(length_m / dear_m)) for key, length_m in extra_m.items())
        yield replace(BillLine.of(Key("dear_place"), dear_m), made_of=parts)
    yield BillLine.of(Key("abandon"), works.laid_m[works.replaces & pipes].sum())
    for key in sorted(lengths, key=lambda key: (key.material or "", key.size, key.pn_bar or 0)):
        material = material_name(key.material or "")
        words = (material, f"DN {key.size:g}", key.pn_bar and f"PN {key.pn_bar:g}")
        yield BillLine.of(key, lengths[key], " ".join(word for word in words if word))


def _structures(
    works: LaidWorks, limits_m: Sequence[float], listed: ListedSewers
) -> Iterator[BillLine]:
    network, gravity = works.network, works.is_gravity
    ends = np.column_stack([network.start, network.end])
    lowest = np.full(network.node_count, np.nan)
    np.fmin.at(lowest, ends[gravity].ravel(), works.inverts_m[gravity].ravel())
    is_plain = np.array([kind in PLAIN_NODES for kind in works.node_kind])
    # Where no kind says otherwise, a sewer's last node is its outfall.
    is_last = np.isfinite(lowest) & ~is_known(works.node_kind)
    is_last[network.start] = False
    is_manhole = is_plain & ~is_last & np.isfinite(lowest) & works.is_new_node
    depth, in_table = (
        network.ground_m - np.fmin(lowest, works.floor_m),
        is_manhole & listed.manholes,
    )
    yield from listed.manhole_lines(np.flatnonzero(in_table), depth[in_table])
    depth = depth[is_manhole & ~in_table]
    band = np.searchsorted(limits_m, np.round(depth, 6))
    for number, (high, name) in enumerate(_bands(limits_m, depth)):
        yield BillLine.of(Key("manhole", high), (band == number).sum(), name)
    is_outfall = is_last | (works.node_kind == NodeKind.OUTFALL)
    yield BillLine.of(Key("outfall"), (is_outfall & works.is_new_node).sum())


def _plant(works: LaidWorks, criteria: FittingCriteria) -> Iterator[BillLine]:
    """A station, a vessel or a tank that is designed on a kept main is new all the same."""
    network, kind, new = works.network, works.node_kind, ~works.node_exists
    is_lift = np.array([each in MANHOLE_ROLES for each in kind], dtype=bool)
    stations = (works.pumped & ~is_lift) | ((kind == NodeKind.PUMP) & works.is_new_node)
    # Pumps side by side, on one suction node, stand in one station.
    stations[network.start[(works.kind == LinkKind.PUMP) & ~works.exists]] = True
    stations &= ~small_pumps(works)
    # A new station may stand at a tank that exists.
    is_itemised = criteria.itemise_stations & (works.stations[MOTOR_KW] > 0)
    is_itemised &= new | (kind == NodeKind.TANK)
    yield from _by_rating("station", np.ceil(works.power_kw[stations & new & ~is_itemised]), "kW")
    yield from station_lines(works.stations.take(np.flatnonzero(is_itemised)))
    volumes_m3 = np.repeat(works.vessel_m3 / works.shells, works.shells * (works.vessel_m3 >= 0))
    yield from _by_rating("vessel", np.ceil(np.round(100 * volumes_m3, 6)) / 100, "m³")
    tanks = (kind == Placed.BREAK_TANK) & (network.degree > 0) & new
    yield BillLine.of(Key("break_box" if is_village(works) else "break_tank"), tanks.sum())
    yield from village_lines(works)
    towers, held_m3 = (works.tower_m > 0) & new, np.nan_to_num(works.tank_m3)
    for size in np.unique(held_m3[towers]).tolist():
        height_m = works.tower_m[towers & (held_m3 == size)].sum()
        yield BillLine.of(Key("tower", size or None), height_m, f"{size:g} m³" if size else "")


def _by_rating(item: str, ratings: Floats, unit: str) -> Iterator[BillLine]:
    for size, count in zip(*np.unique(np.nan_to_num(ratings), return_counts=True)):
        name = with_decimal_mark(f"{size:g} {unit}") if size else ""
        yield BillLine.of(Key(item, float(size) or None), count, name)


def _hydrants(works: LaidWorks, criteria: FittingCriteria) -> Iterator[BillLine]:
    """A design tries a fire at every served node, which is far more than are built."""
    new = works.is_new_node
    named, tried = (int((nodes & new).sum()) for nodes in (works.hydrants, works.fire_tried))
    spacing_m = criteria.hydrant_spacing_m
    allowed = min(tried, math.ceil(works.laid_m[works.is_water_pipe].sum() / spacing_m))
    text = tr("allowance, at most one for {spacing:g} m of pipe").format(spacing=spacing_m)
    yield BillLine.of(Key("hydrant"), max(named, allowed), text if allowed > named else "")


def _sizes(works: LaidWorks) -> Floats:
    """Gives a size to each link and then each node. One that has none takes its largest pipe's."""
    network = works.network
    largest = np.full(network.node_count, np.nan)
    np.fmax.at(largest, np.append(network.start, network.end), np.tile(works.size_mm, 2))
    return np.append(first_known(works.size_mm, largest[network.start]), largest)


def bought_devices(works: LaidWorks) -> tuple[Texts, Floats, Ints]:
    """Gives the item, the size and the node of each new valve that is a link or a node."""
    items = np.array([DEVICES.get(kind, "") for kind in (*works.kind, *works.node_kind)])
    items[np.flatnonzero(works.counted_at_node)] = ""
    bought = np.append(~works.exists, works.is_new_node) & [item in _VALVES for item in items]
    nodes = np.append(works.network.start, np.arange(works.network.node_count))
    return items[bought].astype(object), _sizes(works)[bought], nodes[bought]


def _valves(works: LaidWorks, criteria: FittingCriteria) -> Iterator[BillLine]:
    network, is_new, (items, sizes, _) = works.network, ~works.exists, bought_devices(works)
    items, sizes = np.append(items, works.parts.item), np.append(sizes, works.parts.size_mm)
    for item in _VALVES:
        yield from _by_size(item, sizes, items == item)
    are_drawn = works.parts.has_valves or (works.node_kind == NodeKind.VALVE).any()
    if criteria.junction_valves and not are_drawn:
        is_main = works.is_water_pipe & ~_spurs(works, criteria.spur_m)
        pipes = np.tile(np.flatnonzero(is_main), 2)
        node = np.append(network.start, network.end)[np.tile(is_main, 2)]
        order = np.lexsort((-works.size_mm[pipes], is_new[pipes], node))
        node, pipes = node[order], pipes[order]
        is_junction = np.bincount(node, minlength=network.node_count) >= 3
        is_branch = (np.diff(node, prepend=-1) == 0) & is_new[pipes]
        yield from _by_size("valve", works.size_mm[pipes], is_branch & is_junction[node])


def _parts(works: LaidWorks) -> Iterator[BillLine]:
    """The valves of the layer are counted with those that are nodes or links."""
    parts = works.parts
    for item in sorted(parts.covers.difference(_VALVES)):
        yield from _by_size(item, parts.size_mm * (item not in SIZELESS_ITEMS), parts.item == item)
    yield BillLine.of(Key("service_pipe"), parts.service_pipe_m)


def _spurs(works: LaidWorks, most_m: float) -> Bools:
    """Finds the short dead ends of a network of taps, which are connections and not branches."""
    network, is_spur = works.network, np.zeros(works.network.pipe_count, dtype=bool)
    ends, beyond_m = np.array([network.start, network.end]), np.zeros(network.node_count)
    while works.taps.any():
        is_tip = np.bincount(ends[:, ~is_spur].ravel(), minlength=network.node_count) == 1
        is_tip &= ~np.isin(works.node_kind, _OPEN_TO_AIR)
        tip, root = np.where(is_tip[network.end], ends[::-1], ends)
        hanging_m = beyond_m[tip] + network.length_m
        short = is_tip[tip] & ~is_spur & (hanging_m < most_m)
        if not short.any():
            break
        np.add.at(beyond_m, root[short], hanging_m[short])
        is_spur |= short
    return is_spur


def _placed(works: LaidWorks, criteria: FittingCriteria) -> Iterator[BillLine]:
    counts = {_FITTINGS[kind]: np.nan_to_num(count) for kind, count in works.fittings.items()}
    ground = works.network.ground
    # A valve does not end the line, so its link is followed too.
    bare = (works.is_water_pipe | ~works.is_pipe) & np.isnan(works.fittings[FittingKind.AIR_VALVE])
    pipes = np.flatnonzero(bare & np.isfinite(ground.least(ground.values)))
    if len(pipes):
        part, vented = (
            works.network.take(pipes),
            np.isin(works.node_kind, _OPEN_TO_AIR) | works.pumped,
        )
        for item, sign in (("air_valve", 1), ("washout", -1)):
            found = summits(part, sign * part.ground.values, criteria.relief_m, vented, works.taps)
            counts[item] += np.bincount(pipes[part.ground.owner[found]], minlength=len(bare))
    yield BillLine.of(Key("cathodic"), works.cathodic @ works.laid_m)
    for item, count in counts.items():
        yield from _by_size(item, _sizes(works)[: len(bare)], count * ~works.exists)


def _by_size(item: str, size_mm: Floats, count: Floats | Bools) -> Iterator[BillLine]:
    size_mm = np.round(np.nan_to_num(size_mm), 1)
    for size in np.unique(size_mm[count > 0]).tolist():
        name = tr("on DN {size:g}").format(size=size) if size else ""
        yield BillLine.of(Key(item, size or None), count[size_mm == size].sum(), name)


def _known(value: float) -> float | None:
    return None if math.isnan(value) else round(float(value), 1)
