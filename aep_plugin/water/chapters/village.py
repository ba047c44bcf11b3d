"""The chapter on a village scheme: its spring, its tanks, the taps open at once, the orifices."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import N_, counted, tr
from ...core.criteria import describe
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph
from ...core.note.chapter import RecordedRun, sentence
from ...core.note.worked import worked
from ...core.words import money
from ...hydraulics.constants import GRAVITY
from ..nodal_demand import DemandCriteria
from ..planning.criteria import SchemeCriteria, SchemePrices
from ..sizing.scheme import BuildableCriteria
from ..village import fields as v
from ..village.criteria import VillageCriteria
from ..village.orifices import DISCHARGE
from ..village.pricing import SHORTEST_RUN_M, TANK_MARGIN
from ..village.standposts import SELDOM_PASSED
from .design import design_results, unused_in_design
from .network import solver_method
from .village_pressures import pressure_section

_PARTS = {
    "pipework": N_("Pipes"),
    "tanks": N_("Tanks and towers"),
    "break_tanks": N_("Break-pressure tanks"),
    "cures": N_("Valves and cisterns at standposts"),
}
_USED = ("new_tanks", "tank_price", "tower_price_m")


def village_opening(run: RecordedRun) -> Iterator[str]:
    posts, tanks = run.column("standposts", v.TAP_COUNT), run.numbers("stores", "volume_m3")
    text = tr("The scheme brings {need:.2f} L/s to {posts}, through {km:.2f} km of pipes.")
    yield from sentence(
        text,
        need=_figure(run, "day_ls"),
        posts=counted(len(posts), N_("one standpost"), N_("{count:.0f} standposts")),
        km=np.nansum(run.column("sizes", f.LAID_M)) / 1000,
    )
    if len(tanks):
        stores = counted(len(tanks), N_("one tank"), N_("{count:.0f} tanks"))
        yield tr("It stores {volume:g} m³ in {tanks}.").format(volume=tanks.sum(), tanks=stores)
    if (breaks := _figure(run, "break_tanks")) > 0:
        one = N_("One break-pressure tank limits the pressure.")
        yield counted(breaks, one, N_("{count:.0f} break-pressure tanks limit the pressure."))
    open_ls = run.column("standposts", v.OPEN_LS)
    shares = np.array([run.column("standposts", e) / open_ls for e in (v.LEAST_LS, v.MOST_LS)])
    if np.isfinite(shares).any():
        text = tr("An open tap gives from {least:.0f} to {most:.0f} % of its flow.")
        yield text.format(least=100 * np.nanmin(shares), most=100 * np.nanmax(shares))


def village_sections(run: RecordedRun) -> Iterator[Block]:
    yield from _demand(run)
    yield from _tanks(run)
    yield from _open_taps(run)
    yield from _orifices(run)
    yield from pressure_section(run)
    yield from solver_method(run)
    yield from design_results(run)


def _figure(run: RecordedRun, name: str, section: str = "village") -> float:
    return run.terms(section, name)[0]


def _demand(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Standposts and the spring"))
    use, need_ls, yield_ls = (
        run.criteria(DemandCriteria),
        *(_figure(run, n) for n in ("spring_ls", "yield_ls")),
    )
    people, others_ls = _figure(run, "people"), _figure(run, "others_ls")
    if people > 0:
        text = tr("The standposts serve {people:.0f} people.")
        yield Paragraph(text.format(people=people))
        legend = tr(
            "Qd: mean flow of the peak day (L/s); N: people; d: allowance (L a day); p: leakage; "
            "Kj: peak-day factor"
        )
        yield Formula("Q_{d} = N d (1 + p) K_{j} / 86400", legend)
        own_ls, rise = _figure(run, "of_people_ls"), (1 + use.leakage_pct / 100) * use.peak_day
        numbers = people, own_ls * 86400 / people / rise, use.leakage_pct / 100, use.peak_day
        yield worked("Q_{d}", "$ × $ × (1 + $) × $ / 86400", *numbers, gives=own_ls, unit="L/s")
    if others_ls > 0:
        factor = _figure(run, "hour_factor")
        yield Paragraph(
            tr("A standpost with no count of people is taken to run throughout the busiest hour.")
        )
        legend = tr(
            "Qd: mean flow of the peak day (L/s); Qt: flow of those standposts; K: the busiest "
            "hour's use over the mean hour's"
        )
        yield Formula("Q_{d} = Q_{t} / K", legend)
        yield worked("Q_{d}", "$ / $", others_ls, factor, gives=others_ls / factor, unit="L/s")
    if people > 0:
        day_ls, factor = _figure(run, "day_ls"), _figure(run, "hour_factor")
        legend = tr("Qh: mean of the busiest hour (L/s); K: that hour's use over the mean hour's")
        yield Formula("Q_{h} = K Q_{d}", legend)
        yield worked("Q_{h}", "$ × $", factor, day_ls, gives=factor * day_ls, unit="L/s")
    text = tr(
        "The spring's yield is not known. It must be {need:.2f} L/s or more in the dry season."
    )
    if np.isfinite(yield_ls):
        text = tr("The springs yield {flow:.2f} L/s, for a need of {need:.2f} L/s.")
    if need_ls > 0:
        yield Paragraph(text.format(flow=yield_ls, need=need_ls))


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
        yield Paragraph(
            tr(
                "The hourly balance alone asks for s D. The margin keeps air out of the outlet "
                "when the tank is at its lowest."
            )
        )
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
    saving = _figure(run, "saving")
    text = tr("The tanks chosen save {amount} against a single one.")
    if saving < 0:
        text = tr(
            "The scheme keeps tanks that were given or chosen earlier. A single one would save "
            "{amount}."
        )
    amount = money(abs(saving), run.currency)
    rough = tr("These round prices only compare schemes. The bill of quantities prices the works.")
    yield Paragraph(f"{text.format(amount=amount)} {rough}" if abs(saving) >= 1 else rough)


def _open_taps(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Taps open at once"))
    yield Paragraph(
        tr(
            "Each tap is open for a share of the busiest hour. A pipe is sized for the flow that "
            "an open tap finds passed for only a twentieth of that hour, and for the inflow of any "
            "tank beyond. The tables of flows and pressures give that hour's mean."
        )
    )
    legend = tr(
        "Qh: mean of the busiest hour; σ² = Σ q² p (1 − p), for taps of flow q that are open for "
        "a share p; e = q (1 − p), for the tap in use; z: 1.645; Q₁: largest standpost; Qt: all "
        "the taps open"
    )
    yield Formula("Q = max(Q_{h}; min(Q_{t}; max(Q_{1}; Q_{h} + e + z σ)))", legend)
    names = ("busy", "own", "deviation", "open", "largest", "likely")
    busy, own, deviation, all_open, largest, likely = (_figure(run, f"{n}_ls") for n in names)
    numbers = busy, all_open, largest, busy, own, SELDOM_PASSED, deviation
    case = tr("Standposts of the busiest stretch")
    yield worked(
        "Q", "max($; min($; max($; $ + $ + $ × $)))", *numbers, gives=likely, unit="L/s", of=case
    )
    text = tr(
        "Between two tanks no pipe is wider than the one that feeds it, unless its class or a "
        "fixed size calls for that. Along a line, each size runs for {length:g} m at least."
    )
    yield Paragraph(text.format(length=SHORTEST_RUN_M))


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
            "q₀: flow of a tap (m³/s); p: pressure (m); h: loss in the standpost (m); "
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
    yield from (*describe(BuildableCriteria), "marginal_pct", "price_margins")
    of_towns = (*describe(SchemeCriteria), *describe(SchemePrices))
    yield from (name for name in of_towns if name not in _USED)
