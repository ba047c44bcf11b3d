"""The chapter on a pumping station."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.criteria import describe
from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph, annexed, chart, facts, shown
from ...core.note.chapter import Chapter, RecordedRun
from ...core.note.recorded import recorded_grid
from ...core.note.worked import worked
from ...hydraulics.chapter import ageing
from ...hydraulics.constants import GRAVITY
from ...hydraulics.friction import HeadLossCriteria
from ...hydraulics.water import Water, air_pressure
from .. import fields as m
from ..pumps import fields as p
from ..pumps.chart import StationCurves, pump_chart
from ..pumps.criteria import DutyCriteria, StationCriteria
from ..pumps.station_fields import BUILDINGS, Building
from .mains import replaced_prices

_RANKED = 4


def _pumps(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Choice of the pumps"))
    text = tr("The static lift is {lift:.2f} m, of a total head of {head:.2f} m.")
    yield Paragraph(text.format(lift=run.number("static_m"), head=run.number("wanted_head_m")))
    if run.criteria(DutyCriteria).length_m is not None:
        losses = run.criteria(HeadLossCriteria)
        yield from ageing(losses.friction().law, losses)
    yield from _specific_speed(run)
    sets = (p.RANK, p.MODEL, p.PARALLEL, p.SERIES, p.EFF_PCT, p.BEST_PCT, m.DRAWN_KW, p.NS)
    caption = tr("Ranking of the pumps")
    yield recorded_grid(run, "ranking", caption, *sets, m.YEAR_COST, f.STATUS, rows=slice(_RANKED))
    point = (p.Q_M3H, f.HMT_M, p.EFF_PCT, m.DRAWN_KW)
    # A lone pump's only point is the first of the ways below.
    if len(run.column("duty", p.RUNNING)) > 1:
        free = (p.RUNNING, p.EACH_M3H, *point, p.NPSHR_M, f.STATUS)
        yield recorded_grid(run, "duty", tr("Duty points before adjustment"), *free)
    points = (run.numbers("chart", name) for name in StationCurves._fields[1:])
    curves = StationCurves(np.array(run.texts("chart", "line")), *points)
    model = run.text("chosen_model")
    caption = tr("{item}: {detail}").format(item=tr("Pump and system curves"), detail=model)
    yield chart(pump_chart(model, curves), caption, 120)
    yield Paragraph(
        tr("With trimming, flow and head go as D². With speed, flow goes as N and head as N².")
    )
    ways = (p.WAY, p.RATIO, p.RPM, *point, p.HOURS, m.ENERGY_KWH, f.STATUS)
    yield recorded_grid(run, "ways", tr("Ways to meet the flow"), *ways)


def _specific_speed(run: RecordedRun) -> Iterator[Block]:
    """A curve that names no speed has none."""
    terms = run.terms("impeller", "rpm", "flow", "head_m")
    if np.isfinite(speed := run.terms("ranking", p.NS.name)[0]):
        legend = tr("Ns: specific speed, for one eye and one stage; N: rpm; Q: m³/s")
        yield Formula("N_{s} = N √Q / H^{3/4}", legend)
        model = run.text("chosen_model")
        yield worked("N_{s}", "$ × √($) / $^{3/4}", *terms, gives=speed, of=model)


def _npsh(run: RecordedRun) -> Iterator[Block]:
    legend = tr(
        "pa: air pressure at the altitude; pv: vapour pressure; z: suction lift; h: suction loss"
    )
    yield Formula("NPSH = (p_{a} − p_{v}) / (ρ g) − z − h", legend)
    water, level_m = run.criteria(Water), run.number("level_m")
    air_pa, lift_m = air_pressure(level_m), run.number("axis_m") - level_m
    template = "101325 × (1 − $ × $)^{5.25588}"
    yield worked("p_{a}", template, 2.25577e-5, level_m, gives=air_pa, unit="Pa")
    yield worked("z", "$ − $", run.number("axis_m"), level_m, gives=lift_m, unit="m")
    yield worked(
        "NPSH",
        "($ − $) / ($ × $) − $ − $",
        *(air_pa, water.vapour_head_m * water.weight, water.density, GRAVITY, lift_m),
        run.number("suction_loss_m"),
        gives=run.number("npshr_m") + run.number("npsh_spare_m"),
        unit="m",
    )


def _works(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Pipework and suction"))
    fittings = (p.SIDE, p.FITTING, p.COUNT, f.DIAM_MM, f.V_MS, p.K, f.HLOSS_M)
    yield from _npsh(run)
    yield annexed(recorded_grid(run, "losses", tr("Losses in the station"), *fittings))
    yield facts(
        tr("Pipework and suction"),
        (tr("Suction manifold (DN)"), run.number("suction_manifold_mm"), 0),
        (tr("Suction pipe (DN)"), run.number("suction_mm"), 0),
        (tr("Delivery pipe (DN)"), run.number("delivery_mm"), 0),
        (tr("Delivery manifold (DN)"), run.number("delivery_manifold_mm"), 0),
        (tr("NPSH required (m)"), run.number("npshr_m"), 2),
        (tr("Highest axis level (m)"), run.number("highest_axis_m"), 2),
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
    criteria = run.criteria(StationCriteria)
    if run.number("has_tank") != 1:
        yield from _sump(run, criteria)
    yield from _hall(run, criteria)


def _sump(run: RecordedRun, criteria: StationCriteria) -> Iterator[Block]:
    legend = tr("V: useful, safety and alarm volumes; S: area; a: alarm depth")
    yield Formula("V = Q t / 4 + Q t / 2 + S a", legend)
    passed = run.number("pumped_flow"), 60 * criteria.sump_time_min
    numbers = *passed, *passed, run.number("area_m2"), criteria.alarm_depth_m
    volume = run.number("sump_m3")
    yield worked("V", "$ × $ / 4 + $ × $ / 2 + $ × $", *numbers, gives=volume, unit="m³")


def _hall(run: RecordedRun, criteria: StationCriteria) -> Iterator[Block]:
    kind = tr(BUILDINGS[Building(run.text("building"))])
    yield Paragraph(
        tr("{item}: {detail}").format(item=tr("Type of building"), detail=kind.lower()) + "."
    )
    legend = tr(
        "L, B: length and width of the hall; n: sets, each l long and b wide; e: aisle; d: gap at "
        "the wall; m: erection bay; t: pipework"
    )
    yield Formula("L = n b + (n − 1) e + 2 d + m,   B = l + t + 2 d", legend)
    count, length, width = map(run.number, ("sets", "set_length_m", "set_width_m"))
    gap = criteria.aisle_m if criteria.wall_gap_m is None else criteria.wall_gap_m
    along = count, width, count - 1, criteria.aisle_m, gap, criteria.bay_m
    long_m, wide_m = run.number("hall_length_m"), run.number("hall_width_m")
    yield worked("L", "$ × $ + $ × $ + 2 × $ + $", *along, gives=long_m, unit="m")
    across = length, run.number("pipework_m"), gap
    yield worked("B", "$ + $ + 2 × $", *across, gives=wide_m, unit="m")
    hook, crane, height = map(run.number, ("hook_m", "crane_m", "hall_height_m"))
    if np.isfinite(hook):
        legend = tr(
            "H: height of the hall, raised to a standard one; a: height of the hook, which lifts "
            "a set clear of its plinth; b: trolley and beam"
        )
        yield Formula("H ≥ a + b", legend)
        unit = f"m ≤ {shown(height, 1, '.')} m"
        yield worked("a + b", "$ + $", hook, crane, gives=hook + crane, unit=unit)


def _motors(run: RecordedRun) -> Iterator[Block]:
    most_kw, margin, rating_kw = map(run.number, ("most_kw", "motor_margin", "motor_kw"))
    if np.isnan(rating_kw):
        return
    yield Heading(tr("Motors"))
    legend = tr(
        "P: greatest power of one pump, with its valve open and any number running (kW); m: "
        "margin; Pn: the next standard rating"
    )
    yield Formula("P_{n} ≥ P (1 + m)", legend)
    least_kw, unit = most_kw * (1 + margin), f"kW ≤ {shown(rating_kw, None, '.')} kW"
    yield worked("P (1 + m)", "$ × (1 + $)", most_kw, margin, gives=least_kw, unit=unit)


def _unused(run: RecordedRun) -> Iterator[str]:
    if run.subject and run.subject == run.criteria(DutyCriteria).station:
        yield "station"
    if run.number("has_tank") == 1:
        yield from ("sump_time_min", "sump_depth_m", "alarm_depth_m")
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
