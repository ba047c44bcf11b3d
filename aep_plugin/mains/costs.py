"""The yearly costs of a pumped design: its stations, and the table and chart of sizes."""

from __future__ import annotations

from dataclasses import fields

import numpy as np

from ..core import fields as f
from ..core.arrays import Texts
from ..core.i18n import N_, tr
from ..core.job import Job, Output, write_chart
from ..core.words import money
from ..terrain.site import Site
from . import fields as m
from . import rules
from .charts import cost_chart, near_choice
from .columns import Columns
from .design import MainDesign
from .economics import Economics
from .pumped import Comparison
from .stations import Stations

_MOST_STATIONS_LISTED = 8
_MOST_PIPES_NOTED = 20


def write_totals(
    job: Job, site: Site, design: MainDesign, stations: Stations, economics: Economics
) -> None:
    repayment = economics.money.annuity * float(np.nansum(design.cost))
    pumping, energy_kwh = float(np.nansum(stations.cost)), np.nansum(stations.energy_kwh)
    job.result("ANNUAL_COST", repayment + pumping)
    job.result("ENERGY_KWH", energy_kwh)
    sets = economics.pumping.pump_price_kw * np.nansum(stations.power_kw)
    job.record.put_all(
        "result",
        {
            "annuity": economics.money.annuity,
            "pump_capital": sets,
            "running_cost": pumping - economics.money.annuity * sets,
        },
    )
    for node in np.flatnonzero(stations.hmt_m > 0)[:_MOST_STATIONS_LISTED]:
        line = tr("Station {name}: {flow:.4g} L/s at {head:.2f} m, {power:.1f} kW.")
        duty = {"flow": 1000 * stations.flow[node], "head": stations.hmt_m[node]}
        job.summarise(line.format(name=site.node_ids[node], power=stations.power_kw[node], **duty))
    line = tr("Yearly cost: {total}, of which {pipes} for pipes and {pumps} for pumping.")
    job.summarise(
        line.format(total=money(repayment + pumping), pipes=money(repayment), pumps=money(pumping))
    )


def write_comparison(job: Job, pipe_ids: Texts, design: MainDesign, economics: Economics) -> None:
    """`pipe_ids` are those of the pipes as given, before any change of class splits them."""
    if not design.comparisons:
        job.log.warn("nothing_pumped", N_("Gravity carries all the water, so nothing is pumped."))
        return
    table = _table(job, pipe_ids, design, economics)
    by_name = {field.name: values for field, values in table.items()}
    noted = np.concatenate(near_choice(by_name, _MOST_PIPES_NOTED))
    job.record.put_all("result.sizes", {name: values[noted] for name, values in by_name.items()})
    if job.wants("OUTPUT_COSTS"):
        job.write("OUTPUT_COSTS", Output(table))
    if job.wants("OUTPUT_CHART"):
        write_chart(job, "OUTPUT_CHART", cost_chart(by_name))


def _table(job: Job, pipe_ids: Texts, design: MainDesign, economics: Economics) -> Columns:
    parts = sorted(design.comparisons, key=lambda part: part.pipe[0])
    rows = Comparison(
        *(np.concatenate([getattr(part, c.name) for part in parts]) for c in fields(Comparison))
    )
    scheme = design.scheme
    catalogue = scheme.sizes.catalogue
    flow = scheme.flow[np.searchsorted(scheme.given_pipe, rows.pipe)]
    chosen = np.repeat(rows.row[rows.chosen], [len(part.row) for part in parts])
    guides_m = economics.guides_m(flow, catalogue.bore_m[chosen], catalogue.price[chosen])
    broken = {rules.HIGH_VELOCITY: rows.too_fast, rules.OVER_CLASS: rows.over_class}
    slow = {rules.LOW_VELOCITY: rows.velocity_ms < scheme.criteria.min_velocity_ms}
    return {
        f.PIPE_ID: pipe_ids[rows.pipe],
        f.DN: catalogue.dn[rows.row],
        f.DIAM_MM: catalogue.diam_mm[rows.row],
        f.MATERIAL: catalogue.material[rows.row],
        f.Q_LS: 1000 * flow,
        f.V_MS: rows.velocity_ms,
        f.HLOSS_M: rows.loss_m,
        f.HMT_M: rows.hmt_m,
        m.CAPITAL: rows.capital,
        m.PIPES_COST: rows.pipes_cost,
        m.PUMPS_COST: rows.pumping_cost,
        m.YEAR_COST: rows.pipes_cost + rows.pumping_cost,
        m.CHOSEN: rows.chosen,
        f.STATUS: job.codes(broken, len(flow)),
        f.ADVICE: job.codes(slow, len(flow), otherwise=None),
        **{m.GUIDES_MM[name]: 1000 * guide_m for name, guide_m in guides_m.items()},
    }
