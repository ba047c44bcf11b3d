"""Counts the stations, backdrops, overflows, basins and gullies of a sewer, from their sizes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..core.api import Bools, Floats, NodeKind, first_known, tr
from ..core.i18n import with_decimal_mark
from ..sewer.structures import fields as t
from ..terrain.site import Site
from .bill import BillLine, Key
from .laid import LaidWorks


def structure_lines(site: Site, works: LaidWorks, by_parts: bool) -> Iterator[BillLine]:
    """With `by_parts`, a station whose well has been sized is billed as its well and its pumps."""
    size, is_new = site.node_result, ~works.node_exists
    is_basin, is_overflow = (np.isfinite(size(each)) & is_new for each in (t.BED_M, t.CREST_M))
    yield from _stations(site, works, by_parts)
    for item, built in (("overflow", is_overflow), ("basin_outlet", is_basin)):
        yield BillLine.of(Key(item), built.sum())
    yield BillLine.of(Key("weir"), np.nansum(size(t.WEIR_M)[is_overflow]))
    yield BillLine.of(Key("basin"), np.nansum(size(t.STORE_M3)[is_basin]))

    fall_m = np.fmax(works.inverts_m[:, 1] - works.floor_m[works.network.end], 0)
    has_backdrop = np.isfinite(site.pipe_result(t.BACKDROP_MM)) & works.is_dug
    yield from _summed("backdrop", works.size_mm, fall_m * has_backdrop, "DN {size:g}")
    yield BillLine.of(Key("gully"), np.nansum(site.pipe_result(t.GULLIES)[works.is_dug]))


def _stations(site: Site, works: LaidWorks, by_parts: bool) -> Iterator[BillLine]:
    size, flow_ls = site.node_result, np.ceil(np.round(works.pump_ls, 6))
    is_sized = np.isfinite(size(t.WELL_M))
    is_station = ((works.node_kind == NodeKind.LIFT) | is_sized) & works.is_new_node
    in_parts = is_station & is_sized & by_parts
    yield from _summed("lift", flow_ls, is_station & ~in_parts, "{size:g} L/s")
    yield from _summed("lift_works", flow_ls, in_parts, "{size:g} L/s")
    ground_m = first_known(works.network.ground_m, size(t.TOP_M))
    shaft_m3 = np.pi / 4 * size(t.WELL_M) ** 2 * (ground_m - size(t.SUMP_M))
    yield from _summed("wet_well", size(t.WELL_M), shaft_m3 * in_parts, tr("{size:g} m across"))
    yield from _summed(
        "sewage_pump", np.ceil(size(t.PUMP_KW)), size(t.PUMPS) * in_parts, "{size:g} kW"
    )


def _summed(item: str, sizes: Floats, amounts: Floats | Bools, label: str) -> Iterator[BillLine]:
    sizes = np.round(np.nan_to_num(sizes), 1)
    for size in np.unique(sizes[amounts > 0]).tolist():
        detail = with_decimal_mark(label.format(size=size)) if size else ""
        yield BillLine.of(Key(item, size or None), np.nansum(amounts[sizes == size]), detail)
