"""The section on a sewer's lift stations: from the inflow to the pumps, the main and the well."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import N_, Floats, Table, at_rows, tr
from ...core.arrays import ratio
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph
from ...core.note.worked import worked
from ...hydraulics.constants import GRAVITY
from ...hydraulics.friction import velocity
from .. import fields as s
from ..criteria import SewerCriteria, System
from ..lifts import SLIMED, SMALLEST_PUMP_LS
from ..state import SCOURING_MS
from ..structures import fields as t
from ..structures.rules import USUAL_HEAD_M
from ..structures.stations import BELOW_INLET_M
from .tables import grid


class _LiftTerms:
    """Each array has an entry for each station. Those of a main are NaN where there is none."""

    def __init__(self, nodes: Table, pipes: Table) -> None:
        self.nodes = nodes
        rising = np.flatnonzero(pipes[s.KIND] == s.SewerKind.RISING)
        leaving = dict(zip(pipes[f.FROM_NODE][rising], rising))
        main = np.array([leaving.get(name, -1) for name in nodes[f.NODE_ID]])
        self.bore_m = at_rows(pipes[f.DIAM_MM], main) / 1000
        self.length_m, self.ends = at_rows(pipes[f.LAID_M], main), at_rows(pipes[f.TO_NODE], main)
        counted = (f.PN_BAR, f.AIR_VALVES, f.WASHOUTS)
        self.fitted = [(tr(e.alias), at_rows(pipes[e], main), 0) for e in counted if pipes.has(e)]
        self.speed = velocity(nodes[f.PUMP_LS] / 1000, self.bore_m)
        self.outlet_m = nodes[t.START_M] + BELOW_INLET_M + nodes[s.LIFT_M]
        self.loss_m = (nodes[f.HMT_M] - self.outlet_m + nodes[t.STOP_M]).round(9)
        slender = (1 + SLIMED.minor_share) * self.length_m / self.bore_m
        self.friction = ratio(self.loss_m, slender * self.speed**2 / 2 / GRAVITY)
        self.power_kw = (nodes[t.PUMPS] - 1) * nodes[t.PUMP_KW]
        self.yearly_m3 = 3.6 * nodes[f.PUMP_LS] * ratio(nodes[t.YEAR_KWH], self.power_kw)
        self.main_m3 = np.nan_to_num(np.pi / 4 * self.bore_m**2 * self.length_m)
        self.mean_ls = ratio(nodes[t.WELL_M3] + self.main_m3, 3.6 * nodes[t.STAY_H])
        # The largest that has a main is worked, since it has every term.
        self.row = int(np.lexsort((nodes[f.PUMP_LS], main >= 0))[-1])
        self.case = tr("Station {name}").format(name=nodes[f.NODE_ID][self.row])

    def line(self, symbol: str, template: str, *terms: Floats | float, unit: str = "") -> Formula:
        """The last of the terms is the result."""
        *numbers, gives = (float(np.broadcast_to(n, len(self.nodes))[self.row]) for n in terms)
        of = self.case if symbol in ("Q", "H", "V") else ""
        return worked(symbol, template, *numbers, gives=gives, unit=unit, of=of)


def station_section(nodes: Table, pipes: Table, criteria: SewerCriteria) -> Iterator[Block]:
    yield Heading(tr("Lift stations"))
    duty = (f.GROUND_M, f.INVERT_M, t.IN_LS, f.PUMP_LS, s.LIFT_M, f.HMT_M, t.PUMPS, t.PUMP_KW)
    # A design of an earlier version has no wet well.
    if not nodes.has(t.WELL_M3):
        yield grid(nodes, tr("Lift stations"), f.NODE_ID, *duty)
        return
    stations = _LiftTerms(nodes, pipes)
    yield from _pumps(stations, criteria)
    yield from _well(stations, criteria)
    if len(high := nodes[f.NODE_ID][nodes[f.HMT_M] > USUAL_HEAD_M]):
        text = tr(
            "The head is over {head:g} m at {names}. That is beyond the usual submersible pumps, "
            "and calls for pumps in series or a relay station, and for a check of the surge."
        )
        yield Paragraph(text.format(head=USUAL_HEAD_M, names=", ".join(high)), alarm=True)
    yield from _tables(stations)


def _pumps(stations: _LiftTerms, criteria: SewerCriteria) -> Iterator[Block]:
    nodes, line, has_main = stations.nodes, stations.line, stations.bore_m[stations.row] > 0
    flow, head, stop_m = nodes[f.PUMP_LS], nodes[f.HMT_M], nodes[t.STOP_M]
    said = [tr("Each station has a standby pump, and delivers at least its peak inflow.")]
    if has_main:
        text = tr("It delivers more where its rising main would run at under {speed:g} m/s.")
        said.append(text.format(speed=SCOURING_MS))
    if criteria.carry_pumped and np.isnan(stations.bore_m).any():
        text = tr("One that only lifts in place delivers {flow:g} L/s at least, so as not to clog.")
        said.append(text.format(flow=SMALLEST_PUMP_LS))
    yield Paragraph(" ".join(said))
    legend = tr(
        "H: total head (m); Zr: crown of the outlet, or of the main's highest point; Za: stop "
        "level; P: power drawn (kW); Q: pumped flow (L/s); η: efficiency."
    )
    yield Formula("H = Z_{r} − Z_{a} + ΔH;  P = 0.00981 Q H / η", legend)
    if has_main:
        legend = tr(
            "ΔH: loss in the main, with {minor:g} % for fittings (m); λ: Colebrook's factor at "
            "{rough:g} mm; L, D, U: its length, bore and velocity."
        ).format(minor=100 * SLIMED.minor_share, rough=1000 * SLIMED.roughness)
        margin = f"{1 + SLIMED.minor_share:g}"
        yield Formula(f"ΔH = {margin} λ (L / D) U^{{2}} / (2 g)", legend)
        terms = (stations.friction, stations.length_m, stations.bore_m, stations.speed)
        template = f"{margin} × $ × ($ / $) × $^{{2}} / (2 × 9.81)"
        yield line("ΔH", template, *terms, stations.loss_m, unit="m")
    yield line("H", "$ − $ + $", stations.outlet_m, stop_m, stations.loss_m, head, unit="m")
    share = criteria.lift_efficiency_pct / 100
    yield line("P", "0.00981 × $ × $ / $", flow, head, share, stations.power_kw, unit="kW")


def _well(stations: _LiftTerms, criteria: SewerCriteria) -> Iterator[Block]:
    nodes, line = stations.nodes, stations.line
    flow, volume = nodes[f.PUMP_LS], nodes[t.WELL_M3]
    text = tr(
        "The pumps start 10 cm under the lowest inlet. They stop low enough to start at most "
        "{starts:g} times an hour, and the floor lies lower again, so that they draw no air."
    )
    yield Paragraph(text.format(starts=criteria.pump_starts_h))
    legend = tr(
        "V: useful volume (m³); d: diameter of the well (m); Zd: start level; z: starts an hour."
    )
    yield Formula("V = π d^{2} (Z_{d} − Z_{a}) / 4;  z = 0.9 Q / V", legend)
    band_m = nodes[t.START_M] - nodes[t.STOP_M]
    yield line("V", "π × $^{2} × $ / 4", nodes[t.WELL_M], band_m, volume, unit="m³")
    yield line("z", "0.9 × $ / $", flow, volume, nodes[t.STARTS_H])
    if stations.mean_ls[stations.row] > 0:
        legend = tr(
            "t: stay of the sewage, which should not pass {hours:g} h; Vc: volume of the main "
            "(m³); Qm: mean dry-weather flow (L/s)."
        )
        yield Formula("t = (V + V_{c}) / (3.6 Q_{m})", legend.format(hours=criteria.max_stay_h))
        terms = (volume, stations.main_m3, stations.mean_ls, nodes[t.STAY_H])
        yield line("t", "($ + $) / (3.6 × $)", *terms, unit="h")
    legend = tr("E: energy (kWh a year); W: volume pumped in a year (m³).")
    if criteria.system is not System.FOUL:
        text = tr("It counts the runoff of {rain:g} mm of rain.")
        legend += " " + text.format(rain=criteria.yearly_rain_mm)
    yield Formula("E = P W / (3.6 Q)", legend)
    terms = (stations.power_kw, stations.yearly_m3, flow, nodes[t.YEAR_KWH])
    yield line("E", "$ × $ / (3.6 × $)", *terms, unit="kWh")


def _tables(stations: _LiftTerms) -> Iterator[Grid]:
    nodes, titles = stations.nodes, {f.NODE_ID: N_("Station")}
    duty = (t.IN_LS, f.PUMP_LS, f.HMT_M, t.PUMPS, t.PUMP_KW, t.YEAR_KWH)
    pumps = grid(nodes, tr("Pumps"), f.NODE_ID, *duty, totals=duty[-1:], titles=titles)
    added = [
        Column(tr("Level to reach (m)"), stations.outlet_m, 2),
        Column(tr(t.STOP_M.alias), nodes[t.STOP_M], 2),
        Column(tr("Head loss (m)"), stations.loss_m, 2),
    ]
    yield Grid(pumps.caption, [*pumps.columns[:3], *added, *pumps.columns[3:]], pumps.alarm)
    mains = np.isfinite(stations.bore_m)
    columns = (
        (tr("Station"), nodes[f.NODE_ID], None),
        (tr(f.TO_NODE.alias), stations.ends, None),
        (tr(f.LAID_M.alias), stations.length_m, 1),
        (tr(f.DIAM_MM.alias), 1000 * stations.bore_m, 1),
        (tr(f.V_MS.alias), stations.speed, 2),
        (tr("Friction factor"), stations.friction, 4),
        (tr("Head loss (m)"), stations.loss_m, 2),
        (tr("Volume (m³)"), stations.main_m3, 2),
        *stations.fitted,
    )
    yield Grid(tr("Rising mains"), [Column(title, v[mains], n) for title, v, n in columns])
    levels = (f.GROUND_M, t.START_M, t.STOP_M, t.SUMP_M, t.WELL_M, t.WELL_M3, t.STARTS_H)
    nodes |= {s.MEAN_LS: stations.mean_ls}
    titles |= {s.MEAN_LS: N_("Mean flow (L/s)"), t.STAY_H: N_("Stay (h)")}
    yield grid(nodes, tr("Wet wells"), f.NODE_ID, *levels, s.MEAN_LS, t.STAY_H, titles=titles)
