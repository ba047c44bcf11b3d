"""Shares out the valves and fittings that a bill counts, node by node and pipe by pipe."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..core import fields as f
from ..core.api import Ints, Table, Texts, tr
from ..core.kinds import PLAIN_LINKS
from ..core.note.blocks import shown
from ..core.note.lettering import material_name
from ..terrain.site import Site
from ..water.fittings.fields import PartKind
from ..water.fittings.pipework import leg_headings, side_at
from ..water.fittings.settled import kinds_of
from ..works.items import ITEMS
from ..works.laid import LaidWorks
from ..works.parts import SIZELESS_ITEMS, is_on_a_house
from ..works.takeoff import bought_devices
from .devices import device_duty, device_name
from .node_sketch import SketchedArm, SketchedPart
from .paper import coordinates, natural_order
from .part_words import described, included_in, rating_of

_INNER_M = 0.02


class BookedPart(NamedTuple):
    item: str  # This and the size make its line of the bill.
    size_mm: float
    look: PartKind | None
    text: str
    pipe: int
    at_m: float
    node: int  # This is -1 for one between two nodes.
    included: tuple[str, ...] = ()  # Its price covers these parts too.


class NodeDetail(NamedTuple):
    name: str
    ground_m: float
    arms: list[SketchedArm]
    arm_texts: list[str]
    parts: list[SketchedPart]
    # Each has a mark, a number, a description, and the parts that its price covers.
    rows: list[tuple[str, int, str, tuple[str, ...]]]
    remarks: list[str]


class NodeBook:
    """The two sides of a control valve share a detail. Nodes that merely coincide do not."""

    def __init__(self, site: Site, works: LaidWorks, fittings: Table) -> None:
        self._site, self._works, network = site, works, site.network
        self._ends = np.column_stack([network.start, network.end])
        self._place = network.xy.round(2) @ [1, 1j]
        self._is_inner = np.equal(*self._place[self._ends.T]) & (network.length_m < _INNER_M)
        links = (np.ones(self._is_inner.sum()), tuple(self._ends[self._is_inner].T))
        _, group = connected_components(coo_matrix(links, (network.node_count,) * 2))
        self._host = np.unique(group, return_index=True)[1][group]
        self._duties = np.array([site.pipe_result(e) for e in (f.SETTING, f.Q_LS, f.HLOSS_M)]).T
        self._heading = leg_headings(network)
        self._node_bar = np.full(network.node_count, np.nan)
        np.fmax.at(self._node_bar, self._host[self._ends].ravel(), np.repeat(works.pn_bar, 2))
        self.parts = [*self._devices(), *self._fittings(fittings.take(works.parts.row))]

    def details(self) -> Iterator[NodeDetail]:
        parts, legs, ids = defaultdict(list), defaultdict(list), self._site.node_ids
        for part in self.parts:
            parts[part.node].append(part)
        for pipe, side in np.argwhere(np.tile(~self._is_inner[:, None], 2)):
            legs[self._host[self._ends[pipe, side]]].append((pipe, side))
        for node in sorted(
            parts.keys() & legs.keys(), key=lambda node: natural_order(str(ids[node]))
        ):
            yield self._detail(node, legs[node], parts[node])

    def between_nodes(self) -> list[tuple[str, ...]]:
        """Gives a row for each fitting along a pipe, but none for house connections."""
        site = self._site
        along = [part for part in self.parts if part.node < 0 and np.isfinite(part.at_m)]
        along.sort(key=lambda part: (natural_order(site.pipe_ids[part.pipe]), part.at_m))
        start_ids = site.node_ids[site.network.start]
        return [
            (site.pipe_ids[part.pipe], start_ids[part.pipe], shown(part.at_m, 1), part.text)
            for part in along
        ]

    def totals(self) -> list[tuple[str, ...]]:
        """Gives each line of the bill, with its number at nodes, elsewhere, and in all."""
        counts = Counter((part.item, part.size_mm, part.node >= 0) for part in self.parts)
        lines = sorted({key[:2] for key in counts}, key=lambda k: (list(ITEMS).index(k[0]), k[1]))
        rows = []
        for item, size_mm in lines:
            numbers = [counts[item, size_mm, True], counts[item, size_mm, False]]
            size = f"{size_mm:g}" if size_mm else ""
            rows.append((tr(ITEMS[item].label), size, *map(str, (*numbers, sum(numbers)))))
        return rows

    def _devices(self) -> Iterator[BookedPart]:
        for item, size_mm, node in zip(*bought_devices(self._works)):
            rating = rating_of(self._node_bar[self._host[node]])
            text = f"{tr(ITEMS[item].label)} DN {size_mm:g}{rating}"
            yield BookedPart(item, _billed(item, size_mm), None, text, -1, np.nan, self._host[node])

    def _fittings(self, table: Table) -> Iterator[BookedPart]:
        network, counted, kinds = self._site.network, self._works.parts, kinds_of(table)
        pipe, points = counted.pipe, shapely.centroid(table.shapes)
        share = shapely.line_locate_point(network.lines[pipe], points, normalized=True)
        at_m = np.nan_to_num(share) * network.length_m[pipe]
        side, is_house = side_at(network, pipe, at_m), is_on_a_house(kinds)
        node = np.where((side < 0) | is_house, -1, self._host[self._ends[pipe, side]])
        at_m[is_house] = np.nan
        # Every part of a node is of the highest class that meets there.
        pn_bar = np.where(node < 0, self._works.pn_bar[pipe], self._node_bar[node])
        is_end = (node >= 0) & (network.degree[self._ends[pipe, side]] == 1)
        for row, (kind, item, size_mm) in enumerate(zip(kinds, counted.item, counted.size_mm)):
            text = "" if is_house[row] else described(table, row, kind, size_mm)
            rating = rating_of(pn_bar[row]) if text and kind is not PartKind.BLOCK else ""
            included = tuple(each + rating for each in included_in(kind, size_mm, is_end[row]))
            place = pipe[row], at_m[row], node[row]
            yield BookedPart(item, _billed(item, size_mm), kind, text + rating, *place, included)

    def _detail(
        self, node: int, legs: list[tuple[int, int]], parts: list[BookedPart]
    ) -> NodeDetail:
        site, works = self._site, self._works
        legs = sorted(legs, key=lambda leg: (90 - self._heading[leg]) % 360)
        letters = [ascii_uppercase[number % 26] for number in range(len(legs))]
        arms = [
            SketchedArm(letter, self._heading[leg], works.exists[leg[0]])
            for letter, leg in zip(letters, legs)
        ]
        texts = []
        for pipe, side in legs:
            pn_bar, size_mm = works.pn_bar[pipe], works.size_mm[pipe]
            words = (
                f"{site.pipe_ids[pipe]} → {site.node_ids[self._ends[pipe, 1 - side]]},",
                material_name(works.material[pipe] or ""),
                f"DN {size_mm:g}" if size_mm > 0 else "",
                f"PN {pn_bar:g}" if pn_bar > 0 else "",
            )
            texts.append(" ".join(filter(None, words)))
        counts, arm_of = (
            Counter(part.text for part in parts),
            {p: n for n, (p, _) in enumerate(legs)},
        )
        marks = {text: str(number) for number, text in enumerate(counts, 1)}
        at = np.array([self._ends[leg] for leg in legs])
        inner = np.flatnonzero(self._is_inner & (self._host[self._ends[:, 0]] == node))
        # A valve between two nodes is drawn on the pipe that is alone on one side of it.
        sides = (np.flatnonzero(at == end) for end in self._ends[inner].ravel())
        arm_of[-1] = next((int(s[0]) for s in sides if len(s) == 1 and len(inner) == 1), -1)
        sketched = [
            SketchedPart(part.look, arm_of.get(part.pipe, 0), marks[part.text]) for part in parts
        ]
        included = {part.text: part.included for part in parts}
        rows = [(marks[text], count, text, included[text]) for text, count in counts.items()]
        remarks = list(self._remarks(node, inner, at, np.array(letters)))
        name = " / ".join(site.node_ids[self._host == node])
        return NodeDetail(name, site.network.ground_m[node], arms, texts, sketched, rows, remarks)

    def _remarks(self, node: int, inner: Ints, at: Ints, letters: Texts) -> Iterator[str]:
        """`inner` are the links within the detail, and each arm leaves from its node in `at`."""
        site = self._site
        for link in inner:
            if (kind := self._works.kind[link]) not in PLAIN_LINKS:
                text = tr("{item}: {detail}")
                yield text.format(
                    item=site.pipe_ids[link], detail=device_name(kind, self._duties[link, 0])
                )
                ends = (", ".join(letters[at == n]) or site.node_ids[n] for n in self._ends[link])
                duty = device_duty(kind, *self._duties[link])
                yield " · ".join(filter(None, (" → ".join(ends), duty)))
        beside = (self._place == self._place[node]) & (self._host != node)
        for other in np.unique(self._host[beside & (site.network.degree > 0)]):
            yield tr("Not joined to {name}, in the same place").format(name=site.node_ids[other])
        yield "   ".join(coordinates(site.network.xy[node], 2))


def _billed(item: str, size_mm: float) -> float:
    return 0.0 if item in SIZELESS_ITEMS else round(float(np.nan_to_num(size_mm)), 1)
