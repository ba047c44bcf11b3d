"""The chapter on the choice of a main's route."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ...core import fields as f
from ...core.api import N_, tr
from ...core.note import palette
from ...core.note.blocks import Block, Formula, Heading, Paragraph, chart
from ...core.note.chapter import Chapter, RecordedRun
from ...core.note.charts import add_axes, add_legend, new_figure
from ...core.note.recorded import recorded_grid
from ...core.note.worked import worked
from ...hydraulics.chapter import criteria_of_other_laws
from ...hydraulics.friction import HeadLossCriteria
from .. import fields as m
from ..criteria import RelayCriteria
from ..pumps.fields import EXTRA_PCT
from ..routing import fields as r
from ..routing.criteria import RouteCriteria
from .mains import replaced_prices
from .openings import route_opening

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _routes(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    yield Paragraph(
        tr(
            "The shortest ways over the ground are sought under a series of ceilings, both for "
            "gravity and for pumping. They are straightened, and their bends are moved while that "
            "lowers the cost. The main is then sized on each, and the one with the least yearly "
            "cost is kept. The route must still be walked: soil, land and crossings are not known."
        )
    )
    legend = tr(
        "C: yearly cost; A: annuity; P: price of the pipes; G: extra for steep, built-up or "
        "roadless ground; W: repayment of the works; E: pumping"
    )
    yield Formula("C = A P + G + W + E", legend)
    terms = (m.CAPITAL, r.GROUND_COST, r.WORKS_COST, m.PUMPS_COST, m.YEAR_COST)
    *parts, total = (run.column("routes", term)[0] for term in terms)
    numbers, case = (run.number("annuity"), *parts), tr("Route {range}").format(range=1)
    yield worked("C", "$ × $ + $ + $ + $", *numbers, gives=total, unit=run.currency, of=case)
    if run.criteria(RouteCriteria).price_works:
        yield from _works(run)
    yield Heading(tr("Routes compared"))
    ground_fields = (m.REGIME, f.LENGTH_M, r.ROAD_PCT, r.CREST_M, r.STATIONS, f.HMT_M)
    yield recorded_grid(run, "routes", tr("Routes compared"), r.ROUTE, *ground_fields)
    yield recorded_grid(
        run, "routes", tr("Yearly cost"), r.ROUTE, m.PIPES_COST, *terms[1:], EXTRA_PCT
    )
    caption = tr("Plan of the routes, and the ground along them")
    if run.numbers("plans", "part").any():
        caption = tr("Plan of the routes, and the ground along their last branch")
    yield chart(_chart(run), caption, 115)


def _works(run: RecordedRun) -> Iterator[Block]:
    legend = tr(
        "L: laid length; t: price of the trench; n, s: stations and their price; "
        "m, b: break-pressure tanks and their price"
    )
    yield Formula("W = A (L t + n s + m b)", legend)
    laid_m, trench, station, tanks, tank = run.terms(
        "works", "laid_m", "trench", "station", "tanks", "tank"
    )
    stations, cost = (run.column("routes", each)[0] for each in (r.STATIONS, r.WORKS_COST))
    numbers = run.number("annuity"), laid_m, trench, stations, station, tanks, tank
    yield worked("W", "$ × ($ × $ + $ × $ + $ × $)", *numbers, gives=cost, unit=run.currency)


def _chart(run: RecordedRun) -> Figure:
    figure = new_figure(height_mm=150)
    plan = add_axes(figure, tr("East of the source (m)"), tr("North of the source (m)"), (2, 1, 1))
    ground = add_axes(figure, tr("Chainage (m)"), tr("Ground level (m)"), (2, 1, 2))
    plan.set_aspect("equal", "datalim")
    route, part, x, y = (run.numbers("plans", name) for name in ("route", "part", "x", "y"))
    of, at_m, level_m = (run.numbers("profiles", name) for name in ("route", "at_m", "ground_m"))
    for number, colour in zip(np.unique(route), palette.SERIES):
        look = {"color": colour, "linewidth": 2 if number == 1 else 1, "zorder": 9 - number}
        for own in np.unique(part[route == number]):
            rows = (route == number) & (part == own)
            plan.plot(x[rows], y[rows], **look)
        label = tr("Route {range}").format(range=int(number))
        ground.plot(at_m[of == number], level_m[of == number], label=label, **look)
    add_legend(ground)
    return figure


def _unused(run: RecordedRun) -> Iterator[str]:
    yield from criteria_of_other_laws(run.criteria(HeadLossCriteria).friction().law)
    yield from replaced_prices(run)
    if not run.criteria(RouteCriteria).price_works:
        yield from ("trench_price", "station_price", "break_tank_price")
    if run.number("has_roads") == 0:
        yield from ("off_road_extra_pct", "road_offset_m")
    if run.number("has_buildings") == 0:
        yield "built_up_extra_pct"
    if not run.criteria(RelayCriteria).relay_stations:
        yield "max_pump_head_m"


CHAPTERS = (
    Chapter(
        "routemain",
        N_("Route of the main"),
        _routes,
        _unused,
        has_plan=False,
        opening=route_opening,
    ),
)
