"""The chapter on a village scheme: its spring, its tanks, the taps open at once, the orifices."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import N_, tr
from ...core.criteria import describe
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...hydraulics.constants import GRAVITY
from ..nodal_demand import DemandCriteria
from ..planning.criteria import SchemeCriteria, SchemePrices
from ..village import fields as v
from ..village.criteria import VillageCriteria
from ..village.orifices import DISCHARGE
from ..village.pricing import TANK_MARGIN
from ..village.standposts import SELDOM_PASSED
from .design import design_results, unused_in_design
from .network import solver_method

_PARTS = {
    "pipework": N_("Pipes"),
    "tanks": N_("Tanks and towers"),
    "break_tanks": N_("Break-pressure tanks"),
    "cures": N_("Valves and cisterns at standposts"),
}
_USED = ("new_tanks", "tank_price", "tower_price_m")


def village_sections(run: RecordedRun) -> Iterator[Block]:
    yield from _demand(run)
    yield from _tanks(run)
    yield from _open_taps(run)
    yield from _orifices(run)
    yield from solver_method(run)
    yield from design_results(run)


def _figure(run: RecordedRun, name: str, section: str = "village") -> float:
    return run.terms(section, name)[0]


def _demand(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Standposts and the spring"))
    use, day_ls, yield_ls = (
        run.criteria(DemandCriteria),
        *(_figure(run, n) for n in ("day_ls", "yield_ls")),
    )
    text = tr(
        "Each person draws {allowance:g} L a day, which leakage and the peak day raise. "
        "A standpost whose people are not known is taken to run throughout the busiest hour."
    )
    yield Paragraph(text.format(allowance=use.allowance_lpd))
    yield Formula(
        "Q_{d} = Q_{h} / K",
        tr("Q_{d}: mean of the peak day; Q_{h}: busiest hour; K: hourly factor"),
    )
    numbers = day_ls * _figure(run, "hour_factor"), _figure(run, "hour_factor")
    yield worked("Q_{d}", "$ / $", *numbers, gives=day_ls, unit="L/s")
    text = tr(
        "The spring's yield is not known. It must be {need:.2f} L/s or more in the dry season."
    )
    if np.isfinite(yield_ls):
        text = tr("The springs yield {flow:.2f} L/s, for a need of {need:.2f} L/s.")
    yield Paragraph(text.format(flow=yield_ls, need=day_ls))


def _tanks(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Tanks"))
    yield Paragraph(
        tr(
            "Each tank is filled at the mean flow of all that lies beyond it, and meets the peak "
            "of its own standposts. Tanks and break-pressure tanks are added, moved and dropped "
            "along the route while that lowers the cost of the whole, "
            "with the cheapest pipes each time."
        )
    )
    names, day_m3 = run.texts("stores", "names"), run.numbers("stores", "day_m3")
    if len(names):
        row, needed_m3 = int(np.argmax(day_m3)), run.numbers("stores", "needed_m3")
        yield Formula(
            "V = k s D", tr("k: margin; s: swing of the hourly balance; D: peak day (m³)")
        )
        name, numbers = (
            tr("Tank {name}").format(name=names[row]),
            (TANK_MARGIN, _figure(run, "swing"), day_m3[row]),
        )
        reserve_m3 = needed_m3[row] - np.prod(numbers)
        template, more = ("$ × $ × $ + $", [reserve_m3]) if reserve_m3 > 0.01 else ("$ × $ × $", [])
        yield worked("V", template, *numbers, *more, gives=needed_m3[row], unit="m³", of=name)
        columns = [
            Column(tr("Tank"), names),
            Column(tr("Peak day (m³)"), day_m3, 1),
            Column(tr(f.INFLOW_LS.alias), run.numbers("stores", "inflow_ls"), 2),
            Column(tr("Volume needed (m³)"), needed_m3, 1),
            Column(tr(f.VOLUME_M3.alias), run.numbers("stores", "volume_m3"), 0),
        ]
        yield Grid(tr("Inflow and volume of each tank"), columns)
    columns = [Column(tr("Part"), [tr(label) for label in _PARTS.values()])]
    for section, title in (("chosen", tr("Scheme chosen")), ("single", tr("With a single tank"))):
        amounts = [_figure(run, name, section) for name in _PARTS]
        columns.append(Column(run.priced(title), amounts, 0, True))
    yield Grid(tr("Estimates by which the tanks were chosen"), columns)


def _open_taps(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Taps open at once"))
    yield Paragraph(
        tr(
            "Each tap is open for a share of the busiest hour. A pipe is sized for the flow that "
            "is passed for only a twentieth of that hour, and for the inflow of any tank beyond."
        )
    )
    legend = tr(
        "Q_{h}: mean of the busiest hour; σ² = Σ q² p (1 − p), for taps of flow q that are open "
        "for a share p; Q_{1}: largest standpost; Q_{t}: all the taps open"
    )
    yield Formula("Q = max(Q_{h}; min(Q_{t}; max(Q_{1}; Q_{h} + z σ)))", legend)
    busy, deviation, all_open, largest, likely = (
        _figure(run, f"{name}_ls") for name in ("busy", "deviation", "open", "largest", "likely")
    )
    numbers = busy, all_open, largest, busy, SELDOM_PASSED, deviation
    case = tr("Outlet of the busiest tank")
    yield worked(
        "Q", "max($; min($; max($; $ + $ × $)))", *numbers, gives=likely, unit="L/s", of=case
    )


def _orifices(run: RecordedRun) -> Iterator[Block]:
    rules = run.criteria(VillageCriteria)
    yield Heading(tr("Orifices"))
    text = tr(
        "An orifice before each tap holds its flow within {spread:g} %, whether its neighbours are "
        "open or shut. Where the pressure is too high or varies too much, "
        "a reducing valve comes first."
    )
    yield Paragraph(text.format(spread=rules.tap_spread_pct))
    plate_mm, taps, open_ls, busy_m, held_m, least_ls = (
        run.column("standposts", field)
        for field in (v.PLATE_MM, v.TAP_COUNT, v.OPEN_LS, v.BUSY_M, v.HELD_M, v.LEAST_LS)
    )
    if (plate_mm > 0).any():
        row = int(np.nanargmin(plate_mm))
        legend = tr(
            "q_{0}: flow of a tap (m³/s); p: pressure (m); h: loss in the standpost (m); "
            "C: discharge coefficient; d: orifice (m)"
        )
        yield Formula("q = q_{0} √(p / (h + (4 q_{0} / (C π d²))² / (2 g)))", legend)
        flow = open_ls[row] / taps[row] / 1000
        numbers = (flow, np.fmin(busy_m, held_m)[row], rules.tap_loss_m, flow, DISCHARGE)
        yield worked(
            "q",
            "1000 × $ × √($ / ($ + (4 × $ / ($ × π × $^{2}))^{2} / (2 × $)))",
            *(*numbers, plate_mm[row] / 1000, GRAVITY),
            gives=least_ls[row] / taps[row],
            unit="L/s",
            of=tr("Standpost {name}").format(name=run.texts("standposts", f.NODE_ID.name)[row]),
        )
    shown = (f.NODE_ID, f.POPULATION, v.WALK_M, v.TAP_COUNT, v.OPEN_LS, v.BUSY_M, v.HELD_M)
    columns = run.columns("standposts", *shown, v.PLATE_MM, v.LEAST_LS, v.MOST_LS)
    yield Grid(tr("Taps and orifice of each standpost"), columns)


def unused_in_village(run: RecordedRun) -> Iterator[str]:
    yield from unused_in_design(run)
    yield from ("peak_alpha", "peak_beta", "pump_hours", "pump_start_h", "effort", "seed")
    of_towns = (*describe(SchemeCriteria), *describe(SchemePrices))
    yield from (name for name in of_towns if name not in _USED)
