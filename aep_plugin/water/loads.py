"""Gathers demand at the nodes from catchments, consumers, pipe lengths and the nodes' own field."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..core import fields as f
from ..core import standard
from ..core.api import N_, Bools, Floats, InputError, Inputs, Ints, Table, first_known, is_known
from ..core.settings import RESULT
from ..terrain.cells import Cells, bisector_cells, nearest_line_cells
from ..terrain.horizon import FutureTown, at_horizon, forecast_zones, ratio_of
from ..terrain.loads import read_catchments, read_consumers
from ..terrain.site import Site
from . import fields as w
from .built import BuiltWater
from .demand.fields import MEAN_M3, PEAK_M3
from .library import Library
from .nodal_demand import (
    DemandCriteria,
    NodalDemand,
    Sharing,
    daily_use,
    ends_that_serve,
    length_shares,
)


@dataclass(frozen=True)
class CellDemand:
    cells: Cells
    domestic: Floats  # This is each piece's use, in m³/s on a mean day.


def read_demand(
    given: Inputs, built: BuiltWater, junctions: Bools, taps: Ints | None = None
) -> tuple[NodalDemand, CellDemand | None]:
    """Tanks and sources take no share, since nobody is served straight from them.

    The valves that a design placed change nothing, so that its result shares the demand as it did.
    Each consumer goes to its node among the `taps`, or else to the nearest.
    """
    reader = _DemandReader(given, built, junctions & ~built.valve_nodes)
    cells = reader.add_catchments()
    reader.add_consumers(taps)
    criteria, town = reader.criteria, reader.town
    # PEAK_FACTOR multiplies every flow, so it must not meet one that is peaked already.
    other_ls = town.other_peak_ls if criteria.peak_factor is None else town.other_mean_ls
    if town.spread_people or criteria.spread_ls or other_ls:
        use = daily_use(np.asarray(town.spread_people), reader.allowance_lpd)
        reader.add_by_length(town.spread_people, float(use), (criteria.spread_ls + other_ls) / 1000)
    return NodalDemand(criteria, *reader.totals), cells


def with_earlier_demand(
    given: Inputs,
    built: BuiltWater,
    demand: NodalDemand,
    library: Library,
    fixed: Bools,
    allowed: bool,
) -> NodalDemand:
    """Takes demand_ls from an earlier result, if that is allowed and no load is given anew."""
    site, criteria = built.site, demand.criteria
    spread = criteria.spread_population or criteria.spread_ls
    if not (standard.CATCHMENTS in given or standard.CONSUMERS in given or spread):
        if site.nodes.stores_result(w.DAY_LS) and not given.is_set("PEAK_FACTOR"):
            demand = _as_designed(site, criteria)
            given.record.put(RESULT, "served_ls", 1000 * np.maximum(demand.peak, 0).sum())
            return demand
        # Where demand varies, demand_ls is only that of the first instant.
        varies = is_known(site.node(f.PATTERN)) | (site.node(w.EMITTER) > 0)
        leaky = (site.pipe(w.LEAK_MM2) > 0) | (site.pipe(w.LEAK_GROW) > 0)
        varies[site.network.start[leaky]] = varies[site.network.end[leaky]] = True
        varies |= np.array([name in library.demands for name in site.node_ids])
        # At a main's receiving tank, demand_ls is what the pipe brings, not what is drawn there.
        base = first_known(np.where(varies | fixed, np.nan, built.demand_ls / 1000), demand.base)
        if allowed and not given.is_set("PEAK_FACTOR") and not np.allclose(base, demand.base):
            text = N_(
                "demand_ls of the earlier run is used, {total:.2f} L/s in all, and not base_ls. "
                "To work it out again, give the catchments, the consumers or PEAK_FACTOR."
            )
            given.progress.warn(
                "earlier_demand", text, standard.NODES.name, total=base.sum() * 1000
            )
            as_given = np.where(varies | fixed, demand.peak, base)
            nobody = np.zeros_like(as_given)
            return NodalDemand(replace(criteria, peak_factor=None), nobody, nobody, as_given)
        if (people := np.nansum(built.population)) and not demand.population.any():
            text = N_(
                "the earlier run served {people:.0f} people, who are not counted now. Give its "
                "catchments or consumers again."
            )
            given.progress.warn("people_dropped", text, standard.NODES.name, people=people)
    _report_factors(given, demand)
    given.record.put(RESULT, "served_ls", 1000 * np.maximum(demand.peak, 0).sum())
    return demand


def _as_designed(site: Site, criteria: DemandCriteria) -> NodalDemand:
    """The nodes' base_ls is read anew, so that an edit to it counts."""
    fields = (w.HOUR_LS, w.DAY_LS, f.BASE_LS, w.EXTRA_LS)
    hour, day, base, extra = (np.nan_to_num(site.node(field)) / 1000 for field in fields)
    factor = criteria.peak_factor
    if factor is None and site.nodes.has(w.FACTOR):
        factor = float(np.nanmax(site.nodes[w.FACTOR]))
    found = NodalDemand(
        replace(criteria, peak_factor=factor),
        np.nan_to_num(site.node(w.SERVED_POP)),
        day,
        base + extra,
        float(hour.sum() / day.sum()) if day.any() else 1.0,
    )
    text = N_(
        "the design's demand is used, {total:.2f} L/s in all. To work it out again, give the "
        "catchments or the consumers."
    )
    site.progress.note("designed_demand", text, standard.NODES.name, total=found.peak.sum() * 1000)
    return found


def demand_columns(demand: NodalDemand, base_ls: Floats) -> Table:
    """Gives what `_as_designed` reads back, so that an edit to base_ls counts."""
    extra = (demand.base * 1000 - np.nan_to_num(base_ls)).round(9)
    columns = {
        w.HOUR_LS: demand.domestic * demand.domestic_factor * 1000,
        w.DAY_LS: demand.domestic_day * 1000,
    }
    if extra.any():
        columns[w.EXTRA_LS] = extra
    if demand.base_factor != 1:
        columns[w.FACTOR] = np.full(len(extra), demand.base_factor)
    return Table(columns)


class _DemandReader:
    def __init__(self, given: Inputs, built: BuiltWater, junctions: Bools) -> None:
        site = built.site
        self.given, self.site, self.network = given, site, built.uncut
        self.criteria = given.criteria(DemandCriteria, **_factors_of_zones(given))
        on_pipes = site.network.degree > 0
        self.serves = junctions & on_pipes if (junctions & on_pipes).any() else on_pipes
        # Rows of people, their mean use, and flows that are given as such.
        self.totals = np.zeros((3, self.network.node_count))
        self.totals[2] = np.nan_to_num(site.node(f.BASE_LS)) / 1000
        lines, criteria = self.network.lines, self.criteria
        catchments, consumers = read_catchments(given, lines), read_consumers(given, lines)
        given_ls = 1000 * np.maximum(self.totals[2], 0).sum() + criteria.spread_ls
        given_ls += np.nansum(consumers.base_ls) if consumers else 0
        town = FutureTown(catchments, consumers, criteria.spread_population)
        self.town = at_horizon(given, town, given_ls)
        self.allowance_lpd = self.town.allowance(given, criteria.allowance_lpd)

    def add_catchments(self) -> CellDemand | None:
        given, network, sharing = self.given, self.network, self.criteria.sharing
        catchments = self.town.catchments
        if catchments is None:
            return None
        use = daily_use(catchments.population, self._allowance(given[standard.CATCHMENTS]))
        if sharing is Sharing.LENGTH:
            self.add_by_length(float(catchments.population.sum()), float(use.sum()), 0)
            return None
        if sharing is Sharing.NODE_CELLS:
            xy = np.where(self.serves[:, None], network.xy, np.nan)
            cells = bisector_cells(xy, catchments, given.progress)
        else:
            pipes = np.flatnonzero(network.length_m * self._weights() > 0)
            cells = nearest_line_cells(network.lines[pipes], catchments, given.progress)
            cells = replace(cells, site=pipes[cells.site], site_xy=network.midpoints)
        for row, amounts in enumerate((cells.population, cells.share_of(use))):
            by_site = cells.by_site(amounts)
            at_nodes = sharing is Sharing.NODE_CELLS
            self.totals[row] += (
                by_site if at_nodes else ends_that_serve(network, by_site, self.serves)
            )
        return CellDemand(cells, cells.share_of(use))

    def add_consumers(self, nearest: Ints | None) -> None:
        consumers = self.town.consumers
        if consumers is None:
            return
        if nearest is None:
            nodes = np.flatnonzero(self.serves)
            nearest = nodes[consumers.nearest(shapely.points(self.network.xy[nodes]))]
        people = np.nan_to_num(consumers.population)
        use = daily_use(people, self._allowance(consumers.table))
        for row, amounts in enumerate((people, use, np.nan_to_num(consumers.base_ls) / 1000)):
            self.totals[row] += np.bincount(nearest, amounts, self.network.node_count)

    def add_by_length(self, people: float, use: float, base: float) -> None:
        shares = length_shares(self.network, self._weights(), self.serves)
        self.totals += np.outer([people, use, base], shares)

    def _weights(self) -> Floats:
        weight = first_known(self.site.pipe(w.SERVES), 1.0)
        if not (self.network.length_m * weight).any():
            text = N_("no pipe serves anyone along its length. Give some a `serves` above 0.")
            raise InputError("nothing_served", text, standard.PIPES.name)
        return weight

    def _allowance(self, table: Table) -> Floats:
        return first_known(table[f.ALLOW_LPD], self.allowance_lpd)


def _factors_of_zones(given: Inputs) -> dict[str, str | None]:
    """A forecast's zones show the factors that it used, even without its settings table."""
    zones = forecast_zones(given)
    if zones is None:
        return {}
    use_m3, is_usual = zones[f.USE_M3], np.isnan(zones[f.ALLOW_LPD])
    return {
        "allowance_lpd": ratio_of(1000 * use_m3[is_usual], zones[f.FUTURE][is_usual]),
        "leakage_pct": ratio_of(100 * zones[MEAN_M3], use_m3, 100),
        "peak_day": ratio_of(zones[PEAK_M3], zones[MEAN_M3]),
    }


def _report_factors(given: Inputs, demand: NodalDemand) -> None:
    criteria, log = demand.criteria, given.progress
    if demand.designed_factor is not None:
        return  # A village's peak comes from its hourly profile, and not from these factors.
    if criteria.peak_factor is not None:
        text = N_("every demand is multiplied by PEAK_FACTOR, {factor:g}, and by nothing else.")
        log.note("peak_factor", text, factor=criteria.peak_factor)
    elif demand.population.any():
        text = N_(
            "the demand of {people:.0f} people is raised to the peak hour by {factor:.3f}: leakage "
            "{leakage:g} %, Kj {day:g}, Ko {hour:.3f}. Any base_ls is taken as given."
        )
        factors = {"leakage": criteria.leakage_pct, "day": criteria.peak_day}
        people, whole = demand.population.sum(), demand.domestic_factor
        log.note(
            "peak_factor", text, people=people, factor=whole, hour=demand.hour_factor, **factors
        )
    elif demand.base.any():
        log.note("peak_factor", N_("there is no peak factor: base_ls is taken as given."))
