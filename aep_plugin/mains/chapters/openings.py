"""The sentences that open the chapters on routes, mains and pumping stations."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import N_, counted, listed, tr
from ...core.note.blocks import shown
from ...core.note.chapter import RecordedRun, sentence
from ...core.words import money
from .. import fields as m
from ..fields import Regime
from ..pumps import fields as p
from ..pumps.criteria import Way
from ..pumps.station_fields import Building, model_name
from ..routing import fields as r
from ..routing.tables import verdict

_BY_WAY = {
    Way.HOURS: N_("With no adjustment, the station runs {hours:.1f} hours a day."),
    Way.THROTTLE: N_("A valve throttles the flow to that figure."),
    Way.TRIM: N_("The impellers are trimmed to {share:.0f} % of their diameter."),
    Way.SPEED: N_("A drive runs the pumps at {share:.0f} % of their rated speed."),
}


def route_opening(run: RecordedRun) -> Iterator[str]:
    if not (sources := run.texts("ends", "sources")):
        return
    length_m, cost, pipes, pumping = (
        run.column("routes", each)[0]
        for each in (f.LENGTH_M, m.YEAR_COST, m.PIPES_COST, m.PUMPS_COST)
    )
    yield tr(
        "The route from {sources} to {tanks} is chosen over the ground for the least yearly cost. "
        "It is {km:.2f} km long in plan, and costs {cost} a year."
    ).format(
        sources=listed(sources),
        tanks=listed(run.texts("ends", "tanks")),
        km=length_m / 1000,
        cost=money(cost, run.currency),
    )
    if run.column("routes", r.GROUND_COST)[0] + run.column("routes", r.WORKS_COST)[0] >= 1:
        yield tr(
            "Pipes and pumping make {cost} of that, and are all that the sizing of the main "
            "counts; the rest is an allowance for the ground and the works, to compare routes."
        ).format(cost=money(pipes + pumping, run.currency))
    if (straight := run.number("straight_cost")) > cost + 1:
        text = tr("The straight line would cost {cost} a year.")
        yield text.format(cost=money(straight, run.currency))
    is_pumped, rival = run.column("routes", m.REGIME)[0] == Regime.PUMPED, run.number("rival_cost")
    text = verdict(is_pumped, np.isfinite(rival), run.number("rival_breaks") == 1)
    yield text.format(cost=money(rival, run.currency))


def main_opening(run: RecordedRun) -> Iterator[str]:
    km, least, most, flow_ls = run.terms("laid", "km", "least_mm", "most_mm", "flow_ls")
    if np.isnan(km):
        return
    text = tr(
        "The main carries up to {flow:.1f} L/s through {km:.2f} km of pipe, with bores of "
        "{least:g} to {most:g} mm, which costs {cost}."
    )
    if least == most:
        text = tr(
            "The main carries up to {flow:.1f} L/s through {km:.2f} km of pipe, with a bore of "
            "{least:g} mm, which costs {cost}."
        )
    cost = money(run.number("cost"), run.currency)
    yield text.format(flow=flow_ls, km=km, least=least, most=most, cost=cost)
    if stations := run.texts("laid", "stations"):
        yield tr("The water is pumped at {names}.").format(names=listed(stations))
    if tanks := run.texts("laid", "break_tanks"):
        yield tr("The pressure is broken in a tank at {names}.").format(names=listed(tanks))
    if (drops := run.terms("laid", "drops")[0]) > 0:
        one, several = N_("The aqueduct has one drop."), N_("The aqueduct has {count:.0f} drops.")
        yield counted(drops, one, several)
    if (total := run.number("annual_cost")) > 0:
        pipes = run.number("annuity") * run.number("cost")
        text = tr("The yearly cost is {total}: {pipes} to repay the pipes, {pumps} for pumping.")
        sums = (money(each, run.currency) for each in (total, pipes, total - pipes))
        yield text.format(**dict(zip(("total", "pipes", "pumps"), sums)))


def station_opening(run: RecordedRun) -> Iterator[str]:
    if np.isnan(run.number("main_loss_m")):
        return
    duty = {"flow": run.number("wanted_m3h"), "head": run.number("wanted_head_m")}
    yield tr("The station must deliver {flow:.1f} m³/h at a head of {head:.2f} m.").format(**duty)
    parallel, series, standby = run.terms("ranking", p.PARALLEL.name, p.SERIES.name, p.STANDBY.name)
    text = tr(
        "Its pumps are of the model {model}, with motors of {kw} kW: {duty:.0f} on duty and "
        "{standby:.0f} on standby."
    )
    yield text.format(
        model=model_name(run.text("chosen_model")),
        kw=shown(run.number("motor_kw")),
        duty=parallel * series,
        standby=standby * series,
    )
    if series > 1:
        yield tr("They work {count:.0f} in series.").format(count=series)
    row = int(run.column("ways", f.CHOSEN).argmax())
    way, ratio, hours = (run.column("ways", each)[row] for each in (p.WAY, p.RATIO, p.HOURS))
    yield tr(_BY_WAY[Way(way)]).format(share=100 * ratio, hours=hours)
    if run.text("building") == Building.BOREHOLE:
        text = tr("The pump hangs in the borehole, {depth:.1f} m under the ground.")
        yield from sentence(text, depth=run.number("riser_m"))
        return
    sizes = {name: run.number(f"hall_{name}_m") for name in ("length", "width", "height")}
    text = tr("The machine hall measures {length:.1f} × {width:.1f} × {height:.1f} m inside.")
    yield from sentence(text, **sizes)
