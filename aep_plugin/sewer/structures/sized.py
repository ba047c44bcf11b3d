"""All the structures of a sewer with their sizes, their cost and the rules that they break."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Flags, Floats, Table, first_known
from ...hydraulics.part_full import Conduits
from ..drainage import reduce_at
from ..slopes import carrying_slope
from ..state import Sewer
from . import fields as t
from . import rules
from .basins import basin_columns
from .controls import basin_outflow
from .criteria import StructureChoices
from .gullies import gully_counts
from .stations import station_columns
from .storage import DAY_MIN

# An outlet that is not laid is sized at this slope, in one of these bores.
OUTLET_SLOPE = 0.005
_OUTLETS_M = np.array([0.3, 0.4, 0.5, 0.6, *np.arange(0.8, 5.1, 0.2)])
_SMALL_OUTFLOW_LS = 3.0
_SMALL_ORIFICE_MM = 50.0
_BACKDROP_PRICED_M = 0.3
_SAME_M = 0.02
_ROUNDING = 1 + 1e-6


@dataclass(frozen=True)
class Structures:
    sewer: Sewer

    @cached_property
    def nodes(self) -> Table:
        sewer, chambers = self.sewer, self.sewer.chambers
        stations, basins = station_columns(sewer), basin_columns(sewer)
        overflows = {
            t.SPILL_LS: chambers.spill_ls,
            t.CREST_M: chambers.crest_m,
            t.WEIR_M: chambers.weir_m,
            t.SPILL_MM: 1000 * self.outlet_bore_m,
        }
        return stations | {t.LET_LS: chambers.let_ls} | overflows | basins

    @cached_property
    def pipes(self) -> Table:
        bore_mm = np.where(self.has_backdrop, 1000 * self.sewer.pipes.height_m, np.nan)
        counts = gully_counts(self.sewer)
        return Table({t.BACKDROP_MM: bore_mm, t.GULLIES: np.where(counts > 0, counts, np.nan)})

    @cached_property
    def has_backdrop(self) -> Bools:
        """A pipe falls freely into a wet well, a basin or an overflow."""
        sewer, least_m = self.sewer, self.sewer.criteria.backdrop_m
        is_manhole = ~(sewer.nodes.lift | sewer.nodes.throttled)[sewer.network.end]
        return (sewer.drop_m > least_m + 5e-4) & (least_m > 0) & is_manhole & ~sewer.rising

    @cached_property
    def outlet_bore_m(self) -> Floats:
        sewer, spill_ls = self.sewer, self.sewer.chambers.spill_ls
        laid = self._of_outlet(sewer.pipes.height_m)
        wanted = np.flatnonzero(np.isfinite(spill_ls) & np.isnan(laid))
        sizes = Conduits(_OUTLETS_M, sewer.criteria.law())
        too_small = (
            carrying_slope(sizes, spill_ls[wanted, None] / 1000, sewer.criteria) > OUTLET_SLOPE
        )
        laid[wanted] = _OUTLETS_M[np.minimum(too_small.sum(axis=1), len(_OUTLETS_M) - 1)]
        return laid

    def _of_outlet(self, values: Floats) -> Floats:
        network, spill = self.sewer.network, self.sewer.flows.passing.spill
        found = reduce_at(np.fmax, network.start[spill], values[spill], network.node_count)
        return np.where(self.sewer.nodes.overflow, found, np.nan)

    def node_cost(self, prices: StructureChoices) -> Floats:
        """Gives the cost of basins and overflows. That of a station goes by its flow alone."""
        chambers = self.sewer.chambers
        if not self.sewer.nodes.throttled.any():
            return np.zeros(self.sewer.network.node_count)
        return (
            prices.chamber_price * np.isfinite(chambers.let_ls)
            + prices.weir_price * np.nan_to_num(chambers.weir_m)
            + prices.basin_price * np.nan_to_num(self.nodes[t.STORE_M3])
        )

    def pipe_cost(self, prices: StructureChoices) -> Floats:
        fall_m = np.where(self.has_backdrop, self.sewer.drop_m, 0)
        fall_m = fall_m * np.fmax(self.sewer.pipes.height_m / _BACKDROP_PRICED_M, 1)
        return prices.backdrop_price * fall_m + prices.gully_price * gully_counts(self.sewer)

    @cached_property
    def outfall_limit_ls(self) -> Floats:
        """Gives each outfall's own limit, or else that by the hectare. A spill has none."""
        sewer, flows, criteria = self.sewer, self.sewer.flows, self.sewer.criteria
        by_area = self.arriving(basin_outflow(flows.area_ha, flows.passing.dry_ls, criteria))
        unheld_ls = np.minimum(1000 * flows.total_m3s, criteria.least_let_ls)
        by_area = np.maximum(by_area, self.arriving(unheld_ls))
        by_area = np.where(sewer.nodes.basin | (criteria.limit_lsha is not None), by_area, np.nan)
        return np.where(sewer.nodes.outfall, first_known(sewer.nodes.limit_ls, by_area), np.nan)

    def arriving(self, values: Floats) -> Floats:
        network, kept = self.sewer.network, ~self.sewer.flows.passing.spill
        return np.bincount(network.end[kept], values[kept], network.node_count)

    @cached_property
    def over_limit(self) -> Bools:
        return self.arriving(1000 * self.sewer.flows.total_m3s) > self.outfall_limit_ls * _ROUNDING

    @cached_property
    def broken(self) -> Flags:
        """Gives the rules that each node breaks."""
        sewer, chambers, passing = self.sewer, self.sewer.chambers, self.sewer.flows.passing
        if not sewer.nodes.throttled.any():
            return {rules.OVER_LIMIT: self.over_limit}
        is_basin = sewer.nodes.basin & np.isfinite(chambers.let_ls)
        too_low = chambers.leaving(passing.dry_ls) > chambers.let_ls * _ROUNDING
        onward_m = np.where(sewer.nodes.lift, np.nan, chambers.leaving(sewer.grade_m[0]))
        # A regulator still works with some water behind it, but half the basin would be lost.
        drowned = onward_m > first_known((chambers.bed_m + chambers.top_m) / 2, chambers.crest_m)
        drowned |= self._of_outlet(sewer.grade_m[0]) > chambers.crest_m + _SAME_M
        return {
            rules.OVER_LIMIT: self.over_limit,
            rules.LIMIT_TOO_LOW: too_low,
            rules.SLOW_TO_EMPTY: is_basin & ~(self.nodes[t.EMPTY_H] <= sewer.criteria.max_empty_h),
            rules.DROWNED: drowned,
            rules.TYPED_INFLOW: is_basin & (chambers.leaving(passing.typed_ls) > 1e-6),
        }

    @property
    def advice(self) -> Flags:
        sewer, nodes = self.sewer, self.nodes
        has_outlet = np.isfinite(self._of_outlet(np.ones(sewer.network.pipe_count)))
        small = is_small_outlet(nodes[t.LET_LS], nodes[t.ORIFICE_MM])
        return {
            rules.SEPTIC: nodes[t.STAY_H] > sewer.criteria.max_stay_h,
            rules.HIGH_HEAD: nodes[f.HMT_M] > rules.USUAL_HEAD_M,
            rules.NO_OUTLET: np.isfinite(nodes[t.SPILL_LS]) & ~has_outlet,
            rules.NO_INLET: sewer.nodes.throttled & ~sewer.network.marks(sewer.network.end),
            rules.SMALL_OUTLET: small & np.isnan(nodes[f.PUMP_LS]),
            rules.BEYOND_RAIN: beyond_rain(nodes[t.STORM_MIN], sewer.criteria.rain.span_min),
        }


def is_small_outlet(flow_ls: Floats, orifice_mm: Floats) -> Bools:
    return (flow_ls < _SMALL_OUTFLOW_LS) | (orifice_mm < _SMALL_ORIFICE_MM)


def beyond_rain(storm_min: Floats, span_min: tuple[float, float]) -> Bools:
    """A lone Montana pair states no range, but none holds beyond a day."""
    longest = span_min[1] if np.isfinite(span_min[1]) else DAY_MIN
    return (storm_min < span_min[0] / 1.005) | (storm_min > longest * 1.005)
