"""The chapter on a pumping station."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.criteria import describe
from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph, chart, facts, shown
from ...core.note.chapter import Chapter, RecordedRun
from ...core.note.recorded import recorded_grid
from ...hydraulics.chapter import ageing
from ...hydraulics.friction import HeadLossCriteria
from .. import fields as m
from ..pumps import fields as p
from ..pumps.chart import StationCurves, pump_chart
from ..pumps.criteria import DutyCriteria
from ..pumps.station_fields import BUILDINGS, Building
from .mains import replaced_prices


def _pumps(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Choice of the pumps"))
    yield facts(
        tr("Duty"),
        (tr("Wanted flow (m³/h)"), run.number("wanted_m3h"), 1),
        (tr("Static lift (m)"), run.number("static_m"), 2),
        (tr("Total pump head (m)"), run.number("wanted_head_m"), 2),
    )
    if run.criteria(DutyCriteria).length_m is not None:
        losses = run.criteria(HeadLossCriteria)
        yield from ageing(losses.friction().law, losses)
    yield Formula(
        "N_{s} = N √Q / H^{3/4}",
        tr("Ns: specific speed, for one eye and one stage; N: rpm; Q: m³/s"),
    )
    sets = (p.RANK, p.MODEL, p.PARALLEL, p.SERIES, p.EFF_PCT, p.BEST_PCT, m.DRAWN_KW, p.NS)
    caption = tr("Ranking of the pumps")
    yield recorded_grid(run, "ranking", caption, *sets, m.YEAR_COST, f.STATUS, rows=slice(10))
    point = (p.Q_M3H, f.HMT_M, p.EFF_PCT, m.DRAWN_KW)
    yield recorded_grid(
        run, "duty", tr("Duty points"), p.RUNNING, p.EACH_M3H, *point, p.NPSHR_M, f.STATUS
    )
    points = (run.numbers("chart", name) for name in StationCurves._fields[1:])
    curves = StationCurves(np.array(run.texts("chart", "line")), *points)
    yield chart(pump_chart(run.text("chosen_model"), curves), tr("Pump and system curves"))

    yield Heading(tr("Ways to meet the flow"))
    yield Paragraph(
        tr("With trimming, flow and head go as D². With speed, flow goes as N and head as N².")
    )
    ways = (p.WAY, p.RATIO, p.RPM, *point, p.HOURS, m.ENERGY_KWH, f.STATUS)
    yield recorded_grid(run, "ways", tr("Ways to meet the flow"), *ways)


def _works(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Pipework and suction"))
    fittings = (p.SIDE, p.FITTING, p.COUNT, f.DIAM_MM, f.V_MS, p.K, f.HLOSS_M)
    yield recorded_grid(run, "losses", tr("Losses in the station"), *fittings)
    legend = tr(
        "pa: air pressure at the altitude; pv: vapour pressure; z: suction lift; h: suction loss"
    )
    yield Formula("NPSH = (p_{a} − p_{v}) / (ρ g) − z − h", legend)
    yield facts(
        tr("Pipework and suction"),
        (tr("Suction manifold (DN)"), run.number("suction_manifold_mm"), 0),
        (tr("Suction pipe (DN)"), run.number("suction_mm"), 0),
        (tr("Delivery pipe (DN)"), run.number("delivery_mm"), 0),
        (tr("Delivery manifold (DN)"), run.number("delivery_manifold_mm"), 0),
        (tr("Water level (m)"), run.number("level_m"), 2),
        (tr("NPSH required (m)"), run.number("npshr_m"), 2),
        (tr("Level of the pump axis (m)"), run.number("axis_m"), 2),
        (tr("Highest axis level (m)"), run.number("highest_axis_m"), 2),
        (tr("NPSH available less required (m)"), run.number("npsh_spare_m"), 2),
    )
    if np.isnan(run.number("npshr_m")):
        yield Paragraph(tr("The curve gives no NPSH at the duty, so cavitation is not checked."))
    else:
        yield Paragraph(
            tr(
                "The NPSH above is that of the duty as adjusted. The highest axis also keeps the "
                "least margin with any number of pumps running free at their rated speed, as far "
                "as the curve gives their NPSH."
            )
        )
    yield from _motors(run)
    if run.text("building") == Building.BOREHOLE:
        yield Paragraph(
            tr("The pump is submersible and hangs in the borehole, with no sump or hall.")
        )
        if np.isfinite(loss_m := run.number("riser_loss_m")):
            text = tr("Its riser loses {loss} m, which is counted in the pump's head.")
            yield Paragraph(text.format(loss=shown(loss_m, 2)))
        return
    yield Heading(tr("Sump and machine hall"))
    yield Formula(
        "V = Q t / 4 + Q t / 2 + S a",
        tr("V: useful, safety and alarm volumes; S: area; a: alarm depth"),
    )
    yield facts(
        tr("Sump and machine hall"),
        (tr("Useful volume (m³)"), run.number("useful_m3"), 1),
        (tr("Volume of the sump (m³)"), run.number("sump_m3"), 1),
        (tr("Area of the sump (m²)"), run.number("area_m2"), 1),
        (tr("Type of building"), tr(BUILDINGS[Building(run.text("building"))]), None),
        (tr("Length of a set (m)"), run.number("set_length_m"), 1),
        (tr("Width of a set (m)"), run.number("set_width_m"), 1),
        (tr("Length of the machine hall (m)"), run.number("hall_length_m"), 1),
        (tr("Width of the machine hall (m)"), run.number("hall_width_m"), 1),
        (tr("Height of the machine hall (m)"), run.number("hall_height_m"), 1),
        (tr("Depth of the pit (m)"), run.number("pit_m"), 2),
        (tr("Capacity of the crane (t)"), run.number("crane_t"), 1),
    )
    if run.number("has_tank") == 1:
        yield Paragraph(tr("The pumps draw from the tank, and need no sump of their own."))
    if np.isfinite(run.number("hook_m")):
        legend = tr(
            "H: height of the hall, raised to a standard one; a: height of the hook, which lifts "
            "a set clear of its plinth; b: trolley and beam"
        )
        hook, crane, height = (run.number(n) for n in ("hook_m", "crane_m", "hall_height_m"))
        worked = (
            f"{shown(hook, 2)} + {shown(crane, 2)} = {shown(hook + crane, 2)} ≤ {shown(height, 1)}"
        )
        yield Formula(f"a + b = {worked} = H", legend)


def _motors(run: RecordedRun) -> Iterator[Block]:
    most_kw, margin, rating_kw = map(run.number, ("most_kw", "motor_margin", "motor_kw"))
    if np.isnan(rating_kw):
        return
    yield Heading(tr("Motors"))
    legend = tr(
        "P: greatest power of one pump, with its valve open and any number running (kW); m: "
        "margin; Pn: the next standard rating"
    )
    worked = f"{shown(most_kw, 1)} × {shown(1 + margin, 2)} = {shown(most_kw * (1 + margin), 1)}"
    yield Formula(f"P (1 + m) = {worked} ≤ {shown(rating_kw, None)} = P_{{n}}", legend)


def _unused(run: RecordedRun) -> Iterator[str]:
    if run.criteria(DutyCriteria).length_m is None:
        yield from describe(HeadLossCriteria)
    if run.text("building") == Building.BOREHOLE:
        yield from ("sump_time_min", "sump_depth_m", "alarm_depth_m", "aisle_m", "bay_m")
        yield from ("wall_gap_m", "pipework_m", "plinth_m", "submersible")
    else:
        yield from ("submergence_m", "riser_loss", "casing_mm")
    yield from replaced_prices(run)


CHAPTERS = (
    Chapter(
        "pumpstation", N_("Pumping station"), lambda run: (*_pumps(run), *_works(run)), _unused
    ),
)
