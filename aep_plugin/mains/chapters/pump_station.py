"""The chapter on a pumping station."""

from collections.abc import Iterator
from dataclasses import replace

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
from ..pumps.criteria import DutyCriteria, SelectionCriteria, Way
from ..pumps.station_fields import Building, model_name
from .mains import replaced_prices
from .openings import station_opening
from .station_building import building

_RANKED = 4


def _pumps(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Choice of the pumps"))
    yield from _head(run)
    if run.criteria(DutyCriteria).length_m is not None:
        losses = run.criteria(HeadLossCriteria)
        yield from ageing(losses.friction().law, losses)
    if run.text("chosen_model").startswith("Generic"):
        text = tr("A generic pump is named by its flow (m³/h) and its head (m) at best efficiency.")
        yield Paragraph(text)
    yield from _specific_speed(run)
    sets = (p.RANK, p.MODEL, p.PARALLEL, p.SERIES, p.EFF_PCT, p.BEST_PCT, m.DRAWN_KW, p.NS)
    caption = tr("Ranking of the pumps")
    grid = recorded_grid(run, "ranking", caption, *sets, m.YEAR_COST, f.STATUS, rows=slice(_RANKED))
    columns = [
        replace(c, values=list(map(model_name, c.values))) if c.title == tr(p.MODEL.alias) else c
        for c in grid.columns
    ]
    yield replace(grid, columns=columns)
    point = (p.Q_M3H, f.HMT_M, p.EFF_PCT, m.DRAWN_KW)
    # A lone pump's only point is the first of the ways below.
    if len(run.column("duty", p.RUNNING)) > 1:
        free = (p.RUNNING, p.EACH_M3H, *point, p.NPSHR_M, f.STATUS)
        yield recorded_grid(run, "duty", tr("Duty points before adjustment"), *free)
    points = (run.numbers("chart", name) for name in StationCurves._fields[1:])
    curves = StationCurves(np.array(run.texts("chart", "line")), *points)
    model = model_name(run.text("chosen_model"))
    caption = tr("{item}: {detail}").format(item=tr("Pump and system curves"), detail=model)
    yield chart(pump_chart(model, curves), caption, 120)
    yield Paragraph(
        tr("With trimming, flow and head go as D². With speed, flow goes as N and head as N².")
    )
    ways = (p.WAY, p.RATIO, p.RPM, *point, p.HOURS, m.ENERGY_KWH, f.STATUS)
    can_run = np.isfinite(run.column("ways", f.HMT_M))
    yield recorded_grid(run, "ways", tr("Ways to meet the flow"), *ways, rows=can_run)
    yield from _power(run)


def _head(run: RecordedRun) -> Iterator[Block]:
    static_m, main_m, head_m = map(run.number, ("static_m", "main_loss_m", "wanted_head_m"))
    if np.isnan(main_m):
        text = tr("The static lift is {lift:.2f} m, of a total head of {head:.2f} m.")
        yield Paragraph(text.format(lift=static_m, head=head_m))
        return
    if run.text("station"):
        yield Paragraph(
            tr(
                "The main was sized with an assumed efficiency. The head and the energy below "
                "count the station's own losses and the pumps' curves, and are those to order by."
            )
        )
    legend = tr("Hg: static lift; hc: loss in the main; hs: loss in the station, with any riser")
    yield Formula("H = H_{g} + h_{c} + h_{s}", legend)
    losses_m = main_m, round(head_m - static_m - main_m, 6)
    yield worked("H", "$ + $ + $", static_m, *losses_m, gives=head_m, unit="m")


def _power(run: RecordedRun) -> Iterator[Block]:
    row = int(run.column("ways", f.CHOSEN).argmax())
    terms = (p.WAY, p.Q_M3H, f.HMT_M, p.EFF_PCT, m.DRAWN_KW)
    way, flow_m3h, head_m, efficiency_pct, kw = (run.column("ways", each)[row] for each in terms)
    drive_pct = run.criteria(SelectionCriteria).drive_efficiency_pct if way == Way.SPEED else 100
    legend = tr("P: power drawn; η: efficiency of the pumps; ηv: that of a speed drive, if any")
    yield Formula("P = ρ g Q H / (η η_{v})", legend)
    numbers = run.criteria(Water).density, GRAVITY, flow_m3h / 3600, head_m
    shares = efficiency_pct / 100, drive_pct / 100
    yield worked("P", "$ × $ × $ × $ / ($ × $) / 1000", *numbers, *shares, gives=kw, unit="kW")


def _specific_speed(run: RecordedRun) -> Iterator[Block]:
    """A curve that names no speed has none."""
    terms = run.terms("impeller", "rpm", "flow", "head_m")
    if np.isfinite(speed := run.terms("ranking", p.NS.name)[0]):
        legend = tr(
            "Ns: specific speed at best efficiency, for one eye and one stage; "
            "N: rated speed (rpm); Q: m³/s"
        )
        yield Formula("N_{s} = N √Q / H^{3/4}", legend)
        model = model_name(run.text("chosen_model"))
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
    if run.number("submersible") == 1:
        yield Paragraph(tr("The pumps are submersible, and have no suction pipe."))
    if np.isfinite(loss_m := run.number("riser_loss_m")):
        text = tr("The riser loses {loss} m, which is counted in the pump's head.")
        yield Paragraph(text.format(loss=shown(loss_m, 2)))
    if np.isnan(run.number("npshr_m")):
        yield Paragraph(tr("The curve gives no NPSH at the duty, so cavitation is not checked."))
    else:
        yield from _npsh(run)
        yield Paragraph(
            tr(
                "That is the NPSH available at the duty as adjusted. The highest axis also keeps "
                "the least margin with any number of pumps running free at their rated speed."
            )
        )
    fittings = (p.SIDE, p.FITTING, p.COUNT, f.DIAM_MM, f.V_MS, p.K, f.HLOSS_M)
    caption = tr("Losses in the station")
    yield annexed(recorded_grid(run, "losses", caption, *fittings, totals=[f.HLOSS_M]))
    yield facts(
        tr("Pipework and suction"),
        (tr("Suction manifold (DN)"), run.number("suction_manifold_mm"), 0),
        (tr("Suction pipe (DN)"), run.number("suction_mm"), 0),
        (tr("Delivery pipe (DN)"), run.number("delivery_mm"), 0),
        (tr("Delivery manifold (DN)"), run.number("delivery_manifold_mm"), 0),
        (tr("Ground level (m)"), run.number("ground_m"), 2),
        (tr("Lowest water level (m)"), run.number("level_m"), 2),
        (tr("Level of the pump axis (m)"), run.number("axis_m"), 2),
        (tr("Highest axis level (m)"), run.number("highest_axis_m"), 2),
        (tr("NPSH required (m)"), run.number("npshr_m"), 2),
        (tr("NPSH available less required (m)"), run.number("npsh_spare_m"), 2),
    )
    yield from _motors(run)
    if run.text("building") != Building.BOREHOLE:
        yield from building(run)


def _motors(run: RecordedRun) -> Iterator[Block]:
    most_kw, margin, rating_kw = map(run.number, ("most_kw", "motor_margin", "motor_kw"))
    if np.isnan(rating_kw):
        return
    yield Heading(tr("Motors"))
    legend = tr(
        "P: greatest power of one pump, with its valve open and any number running (kW); m: "
        "margin; x: share of the rated speed, to which a motor's power is in proportion; "
        "Pn: the next standard rating"
    )
    yield Formula("P_{n} ≥ P (1 + m) / x", legend)
    speed = np.nan_to_num(run.number("motor_speed"), nan=1)
    least_kw, unit = most_kw * (1 + margin) / speed, f"kW ≤ {shown(rating_kw, None, '.')} kW"
    numbers = most_kw, margin, speed
    yield worked("P (1 + m) / x", "$ × (1 + $) / $", *numbers, gives=least_kw, unit=unit)


def _unused(run: RecordedRun) -> Iterator[str]:
    if run.subject and run.subject == run.criteria(DutyCriteria).station:
        yield "station"
    if run.number("has_tank") == 1:
        yield from ("sump_time_min", "sump_depth_m", "alarm_depth_m")
    if run.criteria(DutyCriteria).length_m is None:
        yield from describe(HeadLossCriteria)
    if run.number("submersible") == 1:
        yield from ("suction_ms", "suction_manifold_ms")
    if run.text("building") == Building.BOREHOLE:
        yield from ("sump_time_min", "sump_depth_m", "alarm_depth_m", "aisle_m", "bay_m")
        yield from ("wall_gap_m", "pipework_m", "plinth_m", "submersible")
    else:
        yield from ("submergence_m", "riser_loss", "casing_mm")
    yield from replaced_prices(run)


CHAPTERS = (
    Chapter(
        "pumpstation",
        N_("Pumping station"),
        lambda run: (*_pumps(run), *_works(run)),
        _unused,
        opening=station_opening,
    ),
)
