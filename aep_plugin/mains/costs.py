"""The yearly costs of a pumped design: its stations, and the table and chart of sizes."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..core import fields as f
from ..core.api import N_, Floats, Inputs, Ints, Outputs, Table, tr
from ..core.currency import Currency
from ..core.declarations import LayerOutput, Result
from ..core.standard import OUTPUT_CHART
from ..terrain.site import Site
from . import fields as m
from . import rules
from .charts import cost_chart, near_choice
from .design import MainDesign
from .economics import Economics
from .pieces import starts_a_run
from .pumped import Comparison

_MOST_STATIONS_LISTED = 8
_MOST_PIPES_NOTED = 20
ANNUAL_COST = Result("ANNUAL_COST", N_("Yearly cost"))
ENERGY_KWH = Result("ENERGY_KWH", N_("Energy (kWh a year)"))
OUTPUT_COSTS = LayerOutput("OUTPUT_COSTS", N_("Cost against diameter"))


@dataclass(frozen=True)
class Stations:
    """There is an entry for each node, NaN if it has no station. Energy and cost are yearly."""

    flow: Floats
    hmt_m: Floats
    power_kw: Floats
    energy_kwh: Floats
    cost: Floats
    pump_hours: float

    @classmethod
    def of(cls, design: MainDesign, economics: Economics) -> Stations:
        """A tank that pumps into several mains gives their sums, and the highest head."""
        count = design.scheme.network.node_count
        flow, power_kw, hmt_m = np.zeros(count), np.zeros(count), np.full(count, np.nan)
        for stretch in design.scheme.stretches():
            if stretch.scheme.pumped.any():
                head_m = np.empty(len(stretch.node))
                head_m[stretch.down] = design.pieces.head_dn_m[stretch.pipes]
                head_m[stretch.up] = design.pieces.head_up_m[stretch.pipes]
                nodes = stretch.node[stretch.feeders]
                lift_m = economics.pump_head_m(head_m[stretch.feeders] - stretch.feed_m)
                flow[nodes] += stretch.supply
                power_kw[nodes] += economics.power_kw(stretch.supply, lift_m)
                hmt_m[nodes] = np.fmax(hmt_m[nodes], lift_m)
        flow[np.isnan(hmt_m)] = power_kw[np.isnan(hmt_m)] = np.nan
        energy_kwh = power_kw * economics.hours_a_year
        cost = economics.station_cost(power_kw)
        return cls(flow, hmt_m, power_kw, energy_kwh, cost, economics.pumping.pump_hours)


def yearly_costs(
    site: Site, design: MainDesign, stations: Stations, economics: Economics, currency: Currency
) -> Outputs:
    annuity, pumping = economics.money.annuity, float(np.nansum(stations.cost))
    repayment = annuity * float(np.nansum(design.cost))
    sets = economics.pumping.pump_price_kw * np.nansum(stations.power_kw)
    found = Outputs({ANNUAL_COST: repayment + pumping, ENERGY_KWH: np.nansum(stations.energy_kwh)})
    found.record_figures(energy_price=economics.energy_price, annuity=annuity)
    found.record_figures(tariff=economics.has_tariff)
    found.record_figures(pump_capital=sets, running_cost=pumping - annuity * sets)
    if np.nansum(stations.power_kw):
        # A tank that pumps into several mains has their mean head, weighted by their flows.
        node = int(np.nanargmax(stations.power_kw))
        flow, kw = stations.flow[node], stations.power_kw[node]
        head_m = kw / economics.power_kw(flow, 1)
        found.record_figures("power", node=site.node_ids[node], flow=flow, head_m=head_m, kw=kw)
        levels = {"out_m": design.leaving_m[node], "in_m": design.scheme.works.outlet_m[node]}
        found.record_figures("power", hmt_m=stations.hmt_m[node], **levels)
    for node in np.flatnonzero(stations.hmt_m > 0)[:_MOST_STATIONS_LISTED]:
        line = tr("Station {name}: {flow:.4g} L/s at {head:.2f} m, {power:.1f} kW.")
        duty = {"flow": 1000 * stations.flow[node], "head": stations.hmt_m[node]}
        line = line.format(name=site.node_ids[node], power=stations.power_kw[node], **duty)
        found.say(line, is_tabled=True)
    line = tr("Yearly cost: {total}, of which {pipes} for pipes and {pumps} for pumping.")
    total, pipes, pumps = map(currency.words, (repayment + pumping, repayment, pumping))
    found.say(line.format(total=total, pipes=pipes, pumps=pumps))
    return found


def sizes_compared(given: Inputs, drawn: Site, design: MainDesign, economics: Economics) -> Outputs:
    """`drawn` has the pipes as they were given, before any change of class split them."""
    if not design.comparisons:
        text = N_("Gravity carries all the water, so nothing is pumped.")
        given.progress.warn("nothing_pumped", text)
        return Outputs()
    parts = sorted(design.comparisons, key=lambda part: part.pipe[0])
    rows = Comparison(
        *(np.concatenate([getattr(part, c.name) for part in parts]) for c in fields(Comparison))
    )
    table = _table(drawn, design, economics, rows)
    found = Outputs({OUTPUT_COSTS: table})
    noted = np.concatenate(near_choice(table, _MOST_PIPES_NOTED))
    found.record_table("sizes", table.take(noted))
    found.record_figures("size_terms", **_friction_terms(design, rows.pipe[noted], rows.row[noted]))
    if given.wants(OUTPUT_CHART):
        found[OUTPUT_CHART] = cost_chart(table, given.currency.name)
    return found


def _friction_terms(design: MainDesign, given_pipe: Ints, row: Ints) -> dict[str, Floats]:
    """Gives the terms of the head loss in these pipes with these rows of the catalogue."""
    sizes, pipe = design.scheme.sizes, np.searchsorted(design.scheme.given_pipe, given_pipe)
    friction, bore_m = sizes.friction.take((pipe, row)), sizes.catalogue.bore_m[row]
    flow = design.scheme.flow[pipe]
    terms = {"slope": friction.slope(flow, bore_m)}
    if not friction.law.is_darcy:
        return terms
    reynolds = sizes.velocity_ms[pipe, row] * bore_m / friction.viscosity
    return {**terms, "reynolds": reynolds, "factor": friction.darcy_factor(flow, bore_m)}


def _table(drawn: Site, design: MainDesign, economics: Economics, rows: Comparison) -> Table:
    scheme = design.scheme
    catalogue = scheme.sizes.catalogue
    flow = scheme.flow[np.searchsorted(scheme.given_pipe, rows.pipe)]
    chosen = rows.row[rows.chosen][np.cumsum(starts_a_run(rows.pipe)) - 1]
    guides_m = economics.guides_m(flow, catalogue.bore_m[chosen], catalogue.price[chosen])
    broken = {rules.HIGH_VELOCITY: rows.too_fast, rules.OVER_CLASS: rows.over_class}
    slow = {rules.LOW_VELOCITY: rows.velocity_ms < scheme.criteria.min_velocity_ms}
    columns = {
        f.PIPE_ID: drawn.pipe_ids[rows.pipe],
        f.DN: catalogue.dn[rows.row],
        f.DIAM_MM: catalogue.diam_mm[rows.row],
        f.MATERIAL: catalogue.material[rows.row],
        f.Q_LS: 1000 * flow,
        f.V_MS: rows.velocity_ms,
        f.HLOSS_M: rows.loss_m,
        f.HMT_M: rows.hmt_m,
        m.DRAWN_KW: rows.power_kw,
        m.ENERGY_KWH: rows.power_kw * economics.hours_a_year,
        m.METRE_COST: rows.metre_cost,
        m.CAPITAL: rows.capital,
        m.PIPES_COST: rows.pipes_cost,
        m.PUMPS_COST: rows.pumping_cost,
        m.YEAR_COST: rows.pipes_cost + rows.pumping_cost,
        f.CHOSEN: rows.chosen,
        f.STATUS: drawn.progress.codes(broken, len(flow)),
        f.ADVICE: drawn.progress.codes(slow, len(flow), otherwise=None),
        **{field: 1000 * guide_m for field, guide_m in zip(m.GUIDES_MM, guides_m)},
    }
    return Table(columns)
