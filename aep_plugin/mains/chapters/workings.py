"""The formulas of a main, each worked with the figures of its design."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import Table, first_known, tr
from ...core.note.blocks import Block, Formula
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...core.standard import OUTPUT_PIPES
from ...hydraulics.constants import GRAVITY
from ...hydraulics.water import Water
from .. import fields as m
from ..aqueduct import AqueductCriteria
from ..criteria import MainCriteria
from ..economics import DAYS_A_YEAR, MoneyCriteria, PumpingCriteria
from ..inputs import OUTPUT_FITTINGS


def annuity_lines(run: RecordedRun) -> Iterator[Block]:
    money = run.criteria(MoneyCriteria)
    rate, years = money.interest_pct / 100, money.years
    yield Formula("A = i / ((1 + i)^{n} − 1) + i", tr("A: annuity; i: interest rate; n: years"))
    if rate:
        yield worked("A", "$ / ((1 + $)^{$} − 1) + $", rate, rate, years, rate, gives=money.annuity)
    else:
        yield worked("A", "1 / $", years, gives=money.annuity)


def power_lines(run: RecordedRun) -> Iterator[Block]:
    """Takes the greatest station, and says nothing if gravity carries all the water."""
    if not (names := run.texts("power", "node")):
        return
    pumping, case = run.criteria(PumpingCriteria), tr("Node {name}").format(name=names[0])
    *levels, hmt_m = run.terms("power", "out_m", "in_m", "hmt_m")
    if np.isfinite(hmt_m):
        legend = tr(
            "Z₁: least head at the station that reaches every tank and clears every crest; Z₀: "
            "level of the water that it draws; hs: allowance for its own losses"
        )
        yield Formula("H = Z_{1} − Z_{0} + h_{s}", legend)
        levels.append(pumping.station_loss_m)
        yield worked("H", "$ − $ + $", *levels, gives=hmt_m, unit="m", of=case)
    legend = tr("P: power; Q: flow; H: total pump head; η: efficiency; m: margin")
    yield Formula("P = ρ g Q H (1 + m) / η", legend)
    yield worked(
        "P",
        "$ × $ × $ × $ × (1 + $) / $ / 1000",
        *(run.criteria(Water).density, GRAVITY, *run.terms("power", "flow", "head_m")),
        *(pumping.power_margin_pct / 100, pumping.efficiency_pct / 100),
        gives=run.terms("power", "kw")[0],
        unit="kW",
        of=case,
    )


def yearly_cost_lines(run: RecordedRun) -> Iterator[Block]:
    legend = tr(
        "C: yearly cost; c: price per metre; t: hours a year; e: mean price of energy; F: fixed "
        "charges and repayment of the pumps"
    )
    yield Formula("C = A Σ c L + Σ P t e + F", legend)
    annuity, energy, price = map(run.number, ("annuity", "energy_kwh", "energy_price"))
    hours = run.criteria(PumpingCriteria).pump_hours * DAYS_A_YEAR
    charges = run.number("running_cost") - energy * price + annuity * run.number("pump_capital")
    numbers = annuity, run.number("cost"), energy / hours, hours, price, round(charges, 3)
    total = run.number("annual_cost")
    yield worked("C", "$ × $ + $ × $ × $ + $", *numbers, gives=total, unit=run.currency)


def thrust_lines(run: RecordedRun) -> Iterator[Block]:
    """Takes the greatest thrust, and says nothing of a main with no block."""
    bends, pipes = (run.layers.get(each.name) for each in (OUTPUT_FITTINGS, OUTPUT_PIPES))
    if not (bends and pipes and (bends[m.THRUST_KN] > 0).any()):
        return
    row = int(np.nanargmax(bends[m.THRUST_KN]))
    name = bends[f.PIPE_ID][row]
    outer_mm = first_known(pipes[f.OUTER_MM], pipes[f.DIAM_MM])[pipes[f.PIPE_ID] == name]
    legend = tr("F: thrust at a bend; p: test pressure; S: outer section of the pipe; θ: angle")
    yield Formula("F = 2 p S sin(θ / 2)", legend)
    yield worked(
        "F",
        "2 × ($ × $ × $) × (π × $^{2} / 4) × sin($° / 2)",
        *(run.criteria(MainCriteria).test_factor, run.criteria(Water).weight / 1000),
        *(bends[m.SERVICE_M][row], np.append(outer_mm, np.nan)[0] / 1000, bends[m.ANGLE_DEG][row]),
        gives=bends[m.THRUST_KN][row],
        unit="kN",
        of=tr("Pipe {name}").format(name=name),
    )


def aqueduct_lines(run: RecordedRun) -> Iterator[Block]:
    legend = tr(
        "K: Strickler; S: wetted area; R: hydraulic radius; I: slope; B: width of the surface"
    )
    yield Formula("Q = K S R^{2/3} √I ;  Fr = V / √(g S / B)", legend)
    pipes = run.layers.get(OUTPUT_PIPES.name, Table())
    is_open = (pipes[f.FILL] > 0) & (pipes[f.FILL] < 1)
    if not is_open.any():
        return
    row, criteria = np.argmax(is_open * pipes[f.LAID_M]), run.criteria(AqueductCriteria)
    wetted = criteria.conduits(pipes[f.DIAM_MM] / 1000).wetted(np.nan_to_num(pipes[f.FILL]))
    area, perimeter, width = (each[row] for each in wetted)
    numbers = criteria.strickler, area, area / perimeter, pipes[f.SLOPE_PCT][row] / 100
    flow, case = pipes[f.Q_LS][row] / 1000, tr("Pipe {name}").format(name=pipes[f.PIPE_ID][row])
    yield worked("Q", "$ × $ × $^{2/3} × √($)", *numbers, gives=flow, unit="m³/s", of=case)
    speed, froude = pipes[f.V_MS][row], pipes[m.FROUDE][row]
    yield worked("Fr", "$ / √($ × $ / $)", speed, GRAVITY, area, width, gives=froude)
