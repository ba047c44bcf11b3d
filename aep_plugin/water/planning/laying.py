"""Turns a chosen scheme into a site: its streets, tanks, mains, valves, boosters and boundaries."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import Bools, Field, Floats, Ints, LinkKind, NodeKind, Table, first_known
from ...terrain.names import with_new_ids
from ...terrain.network import Network
from ...terrain.site import Site
from ...terrain.traces import Traces
from .. import fields as w
from ..sizing.valves import padded
from .earlier import Wishes
from .own_rows import with_own_rows, with_rows
from .supplied import Feed, Supplied, Through
from .ways import ground_between

_SHUT_M = 2.0  # A boundary is a shut piece of this length.
_BESIDE_M = 2.0  # A main runs this far from the axis of its street.
_PUMP_DROOP_M = 2.0  # A booster holds its head so nearly, from no flow to its duty.


@dataclass(frozen=True)
class LaidScheme:
    site: Site
    node: Ints  # Each node of the scheme has this number on the site, or -1.
    pipe: Ints  # Each street has a piece of this number on the site, or -1.
    shut: Bools
    proposed: Floats  # This is the setting of each valve and booster that we placed.


@dataclass(frozen=True)
class _NewLink:
    start: int
    end: int
    xy: Floats
    at_m: Floats
    ground_m: Floats
    prefix: str
    values: Mapping[Field, Any]
    proposed: float = np.nan


def lay_scheme(scheme: Supplied, wishes: Wishes) -> LaidScheme:
    return _Layer(scheme, wishes).laid()


class _Layer:
    def __init__(self, scheme: Supplied, wishes: Wishes) -> None:
        self.wishes = wishes
        self.scheme, self.site, self.ways = scheme, scheme.town.site, scheme.ways
        self.streets = self.site.network
        self.xy, self.ground_m = list(self.ways.xy), list(self.ways.ground_m)
        self.links: list[_NewLink] = []

    def laid(self) -> LaidScheme:
        scheme, ways, count = self.scheme, self.ways, self.streets.pipe_count
        on_street = {each.path[0]: each for each in scheme.feeds if scheme.is_on_street(each)}
        ends = {node for each in scheme.feeds for node in (each.source, each.target)}
        held = scheme.held | np.isin(np.arange(ways.node_count), list(ends))
        is_open = ways.trimmed(scheme.open_streets(), scheme.wanted, held)
        kept = (is_open | scheme.wanted)[:count]
        kept[list(on_street)] = True
        parts = (scheme.zone[ways.start] != scheme.zone[ways.end]) & np.isfinite(ways.crest_m)
        network, parent, shut = self._parted(kept, parts[:count] & kept, on_street)
        number = {
            n: n if n < ways.node_count else self._twin_of(scheme.place[n]) for n in sorted(ends)
        }
        for feed in (each for each in scheme.feeds if not scheme.is_on_street(each)):
            self._feed(feed, number)
        for way in (count + np.flatnonzero(is_open[count:])).tolist():
            self._main(ways.start[way], ways.end[way], ways.start[way], [way])
        return self._assembled(network, parent, shut)

    def _parted(
        self, kept: Bools, parts: Bools, on_street: Mapping[int, Feed]
    ) -> tuple[Network, Ints, Bools]:
        """Cuts each street between two zones where its homes change sides, for a valve."""
        streets, lived_in = self.streets, self.scheme.town.lived_in
        cuts: list[tuple[int, float]] = []
        middles = {}
        for pipe in np.flatnonzero(parts).tolist():
            length_m, (first, second) = streets.length_m[pipe], lived_in[:, pipe]
            gap_m = min(_SHUT_M, length_m / 3)
            at_m = length_m / 2 if first == second else length_m - gap_m / 2 if first else gap_m / 2
            if pipe in on_street:
                places = [float(np.clip(at_m, gap_m, length_m - gap_m))]
            else:
                places, middles[pipe] = [at_m - gap_m / 2, at_m + gap_m / 2], at_m
            cuts += [(pipe, each) for each in places if 1e-6 < each < length_m - 1e-6]
        streets = replace(streets, xy=self.ways.xy, ground_m=self.ways.ground_m)
        network, parent = streets.split(*np.reshape(cuts, (-1, 2)).T)
        self.xy, self.ground_m = list(network.xy), list(network.ground_m)
        shut, start = np.zeros(len(parent), dtype=bool), network.start.copy()
        for pipe, at_m in middles.items():
            pieces = np.flatnonzero(parent == pipe)
            shut[pieces[np.searchsorted(np.cumsum(network.length_m[pieces]), at_m)]] = True
        for pipe, feed in on_street.items():
            if parts[pipe]:
                piece = np.flatnonzero(parent == pipe)[1]
                sides = [int(start[piece]), self._twin_of(int(start[piece]))]
                start[piece] = sides[1]
                self._device(feed, *(sides if feed.source == streets.start[pipe] else sides[::-1]))
        pieces = np.flatnonzero(kept[parent])
        return replace(network, start=start).take(pieces), parent[pieces], shut[pieces]

    def _twin_of(self, node: int) -> int:
        self.xy.append(self.xy[node])
        self.ground_m.append(self.ground_m[node])
        return len(self.xy) - 1

    def _device(self, feed: Feed, start: int, end: int) -> None:
        scheme, level_m = self.scheme, self.scheme.top_m[feed.target]
        setting = max(np.floor(100 * (level_m - self.ground_m[end])) / 100, 0.1)
        prefix, values = "PRV", {f.PIPE_KIND: LinkKind.PRV, f.SETTING: setting}
        if feed.through is Through.VALVE:
            typed = self.wishes.setting_at(self.xy[end], scheme.town.dem)
            values[f.SETTING] = setting if typed is None else typed
        if feed.through is Through.BOOSTER:
            lift_m = max(level_m - scheme.top_m[feed.source], 5 * _PUMP_DROOP_M)
            duty_ls = 1000 * self._flow_beyond(feed) + scheme.costs.brief.fire.fire_flow_ls
            points = ((n * max(duty_ls, 0.1), lift_m - n**2 * _PUMP_DROOP_M) for n in range(3))
            curve = "; ".join(f"{flow:.2f} {head:.2f}" for flow, head in points)
            prefix, values = "B", {f.PIPE_KIND: LinkKind.PUMP, f.SETTING: 1.0, f.CURVE: curve}
            setting = 1.0
        xy, ground_m = np.array([self.xy[end]] * 2), np.full(2, self.ground_m[end])
        self.links.append(_NewLink(start, end, xy, np.zeros(2), ground_m, prefix, values, setting))

    def _flow_beyond(self, feed: Feed) -> float:
        scheme = self.scheme
        zones = {scheme.zone[feed.target]}
        for each in scheme.feeds:
            if scheme.zone[each.source] in zones:
                zones.add(scheme.zone[each.target])
        return float(scheme.flow[np.isin(scheme.zone, list(zones))].sum())

    def _feed(self, feed: Feed, number: Mapping[int, int]) -> None:
        """A booster stands at the start of its main, and a reducing valve at the end."""
        start, end = number[feed.source], number[feed.target]
        if not feed.path and feed.through is not Through.PIPE:
            self._device(feed, start, end)
            return
        if feed.through is Through.BOOSTER:
            self._device(feed, start, start := self._twin_of(start))
        elif feed.through is Through.VALVE:
            self._device(feed, end := self._twin_of(end), number[feed.target])
        taps = [n for n, node in enumerate(feed.nodes[1:-1], 1) if node in number]
        joints = [start, *(number[feed.nodes[n]] for n in taps), end]
        for a, b, first, last in zip([0, *taps], [*taps, len(feed.path)], joints, joints[1:]):
            self._main(first, last, self.scheme.place[feed.nodes[a]], feed.path[a:b])

    def _main(self, start: int, end: int, node: int, path: Sequence[int]) -> None:
        """`node` is where the path begins, among the ways."""
        prefix = "F" if node in self.scheme.head_nodes else "M"
        places, at_m, levels = [self.ways.xy[[node]]], [np.zeros(1)], [self.ways.ground_m[[node]]]
        for way in path:
            xy, at, ground_m = self._course(way)
            if self.ways.start[way] != node:
                xy, at, ground_m = xy[::-1], at[-1] - at[::-1], ground_m[::-1]
            node = self.ways.start[way] + self.ways.end[way] - node
            places.append(xy[1:])
            at_m.append(at_m[-1][-1] + at[1:])
            levels.append(ground_m[1:])
        xy, at = np.vstack(places), np.concatenate(at_m)
        if min(path) < self.streets.pipe_count:
            xy = _beside(xy)
        at *= shapely.length(shapely.linestrings(xy)) / at[-1]
        values = {w.SERVES: 0.0, f.FIX_DN: self.wishes.size_of(xy)}
        self.links.append(_NewLink(start, end, xy, at, np.concatenate(levels), prefix, values))

    def _course(self, way: int) -> tuple[Floats, Floats, Floats]:
        """Gives a way's vertices, and its ground against distance."""
        if way < self.streets.pipe_count:
            return shapely.get_coordinates(self.streets.lines[way]), *self.streets.ground[way]
        ends = [self.ways.start[way], self.ways.end[way]]
        xy = self.ways.xy[ends]
        ground_m = ground_between(self.scheme.town.dem, xy[:1], xy[1:])[0]
        at = np.linspace(0, self.ways.length_m[way], len(ground_m))
        shift_m = np.nan_to_num(self.ways.ground_m[ends] - ground_m[[0, -1]])
        ground_m += np.interp(at, at[[0, -1]], shift_m)
        ground_m[[0, -1]] = self.ways.ground_m[ends]
        known = np.isfinite(ground_m)
        return xy, at, np.interp(at, at[known], ground_m[known])

    def _assembled(self, streets: Network, parent: Ints, shut: Bools) -> LaidScheme:
        site, links, added = self.site, self.links, len(self.links)
        lines = np.array([shapely.linestrings(each.xy) for each in links], dtype=object)
        ground, link_ids = streets.ground, np.full(added, None)
        nodes, node_row = self._nodes()
        network = Network(
            np.array(self.xy),
            np.array(self.ground_m),
            node_row,
            np.append(streets.start, [each.start for each in links]).astype(int),
            np.append(streets.end, [each.end for each in links]).astype(int),
            np.append(streets.lines, lines),
            np.append(streets.pipe_row, np.full(added, -1)),
            np.append(streets.fixed, np.zeros(added, dtype=bool)),
            Traces(
                np.cumsum([0, *np.diff(ground.offsets), *(len(each.at_m) for each in links)]),
                np.concatenate([ground.at, *(each.at_m for each in links)]),
                np.concatenate([ground.values, *(each.ground_m for each in links)]),
            ),
        )
        for prefix in sorted({each.prefix for each in links}):
            rows = np.flatnonzero([each.prefix == prefix for each in links])
            link_ids[rows] = with_new_ids(link_ids[rows], prefix, site.row_ids)
        fields = dict.fromkeys(field for each in links for field in each.values)
        values = {field: [each.values.get(field) for each in links] for field in fields}
        kept = np.flatnonzero((network.degree > 0) | (node_row >= 0))
        number = np.full(network.node_count, -1)
        number[kept] = np.arange(len(kept))
        ids = padded(site.node_ids, network.node_count - len(site.node_ids))
        ids = np.where(node_row >= len(site.nodes), nodes[f.NODE_ID][node_row], ids)[kept]
        laid = replace(
            site,
            network=network.with_nodes(kept, number),
            nodes=nodes,
            first_ids=site.namer.completed(ids, network.xy[kept]),
            host_row=np.append(site.host_row, np.arange(len(site.nodes), len(nodes))),
        )
        piece = np.full(self.streets.pipe_count, -1)
        piece[parent] = np.arange(len(parent))
        settings = [each.proposed for each in links]
        proposed = np.append(np.full(len(parent), np.nan), settings)
        laid = with_own_rows(laid, values, link_ids)
        return LaidScheme(
            laid, number[: self.ways.node_count], piece, padded(shut, added), proposed
        )

    def _nodes(self) -> tuple[Table, Ints]:
        """Adds the new tanks, and gives the user's whatever levels and volume they lack."""
        scheme, site = self.scheme, self.site
        new = [head for head in scheme.heads if head.is_new]
        names = with_new_ids(np.full(len(new), None), "T", [*site.node_ids, *site.nodes[f.NODE_ID]])
        points = shapely.points(np.reshape([head.xy for head in new], (-1, 2)))
        nodes = with_rows(
            site.nodes, points, {f.NODE_ID: list(names), f.NODE_KIND: [NodeKind.TANK] * len(new)}
        )
        node_row = padded(self.streets.node_row, len(self.xy) - self.streets.node_count, -1)
        node_row[self.streets.node_count :][: len(new)] = len(site.nodes) + np.arange(len(new))
        planned = np.full((3, len(nodes)), np.nan)
        for number, (head, node) in enumerate(zip(scheme.heads, scheme.head_nodes)):
            if not head.is_built:
                volume_m3 = scheme.costs.volume_m3(scheme.day_flow_of(number))
                planned[:, node_row[node]] = head.low_m, head.top_m, volume_m3
        planned[2, nodes.flags(f.KEEP)] = np.nan
        fields = (f.FLOOR_M, f.OVERFLOW_M, f.VOLUME_M3)
        return nodes | {k: first_known(nodes[k], v) for k, v in zip(fields, planned)}, node_row


def _beside(xy: Floats) -> Floats:
    """Moves a line aside, but for its ends, so that it can be told from the street's own pipe."""
    line = shapely.linestrings(xy)
    aside = shapely.offset_curve(line, _BESIDE_M, join_style="mitre", mitre_limit=2)
    if aside.geom_type != "LineString" or not 0.8 < aside.length / line.length < 1.2:
        return xy
    inner = shapely.get_coordinates(aside)
    step_m = min(2 * _BESIDE_M, aside.length / 3)
    run_m = np.append(0, np.cumsum(np.hypot(*np.diff(inner, axis=0).T)))
    tips = shapely.get_coordinates(shapely.line_interpolate_point(aside, [step_m, -step_m]))
    inner = inner[(run_m > step_m) & (run_m < aside.length - step_m)]
    return np.vstack([xy[0], tips[0], inner, tips[1], xy[-1]])
