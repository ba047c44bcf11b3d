"""The lines of a bill that a sewer design prices by the same rules."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import shapely

from ..core import fields as f
from ..core.arrays import Bools, Floats, Ints, Texts
from ..core.declarations import LINES, LayerInput
from ..core.i18n import N_, tr
from ..core.note.lettering import material_name
from ..core.rates import Key
from ..core.table import Table
from ..sewer.costs import mean_level
from ..sewer.fields import HOUSE_PUMP, WAYLEAVE_M
from ..sewer.price_fields import SewerItem
from ..sewer.price_table import DepthPrices, PriceTable
from ..sewer.street_works import PAVINGS, Paving
from ..terrain.site import Site
from .bill import BillLine
from .laid import LaidWorks
from .trench import Earthworks, TrenchCriteria

CONNECTIONS = LayerInput(
    "HOUSE_CONNECTIONS",
    N_("House connections"),
    LINES,
    advanced=True,
    help=N_("Those of a sewer design, to bill them with their pumps."),
)


def connection_lines(drains: Table | None, pipe_ids: Texts, exists: Bools) -> Iterator[BillLine]:
    """A building beside a pipe that exists is taken as connected, but may still need a pump."""
    if drains:
        is_new = ~np.isin(drains[f.CELL_PIPE].astype(str), pipe_ids[exists].astype(str))
        yield BillLine.of(Key("connection"), np.nansum(shapely.length(drains.shapes[is_new])))
        yield BillLine.of(Key("connection_box"), is_new.sum())
        yield BillLine.of(Key("house_pump"), drains.flags(HOUSE_PUMP).sum())


def street_lines(
    works: LaidWorks, earth: Earthworks, criteria: TrenchCriteria, paved: Mapping[Paving, Floats]
) -> Iterator[BillLine]:
    """Gives the shoring and the road surfaces. A trench with sloping sides needs no shoring."""
    laid_m = works.laid_m * works.is_dug
    if not criteria.side_slope:
        yield BillLine.of(Key("shoring"), criteria.shored_m2(earth.mean_depth_m) @ laid_m)
    top_m = earth.width_m + 2 * criteria.side_slope * earth.mean_depth_m
    for each, share in paved.items():
        area_m2 = top_m @ (laid_m * share)
        yield BillLine.of(Key("paving", material=str(each)), area_m2, tr(PAVINGS[each]))


def wayleave_line(site: Site, works: LaidWorks) -> BillLine:
    return BillLine.of(Key("wayleave"), np.nansum(site.pipe_result(WAYLEAVE_M)[~works.exists]))


@dataclass(frozen=True)
class ListedSewers:
    """The sewers and manholes that the user's table prices whole, by size and depth."""

    works: LaidWorks
    prices: PriceTable

    @property
    def pipes(self) -> Bools:
        return self.works.is_gravity & self.works.is_dug & self._of(SewerItem.SEWER).is_listed

    @property
    def manholes(self) -> Bools:
        """Marks the nodes that a pipe leaves for whose size the table has a manhole."""
        leaving = self.works.is_gravity & self._of(SewerItem.MANHOLE).is_listed
        return self.works.network.marks(self.works.network.start[leaving])

    def pipe_lines(self) -> Iterator[BillLine]:
        works, rows = self.works, np.flatnonzero(self.pipes)
        depth_m = mean_level(works.network.ground)[rows] - works.inverts_m[rows].mean(axis=1)
        return self._lines(SewerItem.SEWER, rows, depth_m, works.laid_m[rows])

    def manhole_lines(self, nodes: Ints, depth_m: Floats) -> Iterator[BillLine]:
        works, leaving = self.works, np.zeros(self.works.network.node_count, dtype=int)
        rows = np.flatnonzero(works.is_gravity & self._of(SewerItem.MANHOLE).is_listed)
        rows = rows[np.argsort(works.size_mm[rows], kind="stable")]
        leaving[works.network.start[rows]] = rows
        return self._lines(SewerItem.MANHOLE, leaving[nodes], depth_m, np.ones(len(nodes)))

    def _of(self, item: SewerItem) -> DepthPrices:
        return DepthPrices(self.prices, item, self.works.size_mm, self.works.material)

    def _lines(
        self, item: SewerItem, rows: Ints, depth_m: Floats, quantity: Floats
    ) -> Iterator[BillLine]:
        upto_m = self._of(item).upto_m(rows, depth_m)
        # What lies below the table gets a line of its own, which has no price.
        upto_m = np.where(depth_m.round(6) > upto_m, np.ceil(depth_m), upto_m)
        sums: dict[tuple[str, float, float], float] = defaultdict(float)
        for row, limit, amount in zip(rows, upto_m.tolist(), quantity):
            size = round(float(self.works.size_mm[row]), 1)
            sums[self.works.material[row] or "", size, limit] += amount
        for (material, size, limit), amount in sorted(sums.items()):
            name = f"{material_name(material)} DN {size:g}".strip()
            if math.isfinite(limit):
                name = tr("{size}, up to {depth:g} m deep").format(size=name, depth=limit)
            key = Key(str(item), size, material or None, None, limit if limit < math.inf else None)
            yield BillLine.of(key, amount, name)
