"""The layers and the summary of the routes that were found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
import shapely

from ...core import fields as f
from ...core import style
from ...core.api import N_, Inputs, Outputs, Table, tr
from ...core.declarations import LINES, LayerOutput, Result
from ...core.standard import COST, OUTPUT_PIPES
from .. import fields as m
from ..costs import ANNUAL_COST
from ..fields import Regime
from ..pumps.fields import EXTRA_PCT, VIOLATIONS
from . import fields as r
from .planner import RouteChoice
from .reading import BUILDINGS, ROADS
from .trial import RouteBrief, TriedRoute

OUTPUT_ROUTES = LayerOutput("OUTPUT_ROUTES", N_("Routes compared"), LINES)
REGIME = Result("REGIME", N_("Pumped or gravity"), str)
LENGTH_M = Result("LENGTH_M", N_("Length of the route (m)"))
FIGURES = (REGIME, LENGTH_M, ANNUAL_COST, COST)

_COLOURS = ("#7b2fa3", "#2c8c5a", "#d9a521", "#d95f18", "#56a0d3")
_MOST_PROFILE_POINTS = 150


def route_outputs(given: Inputs, brief: RouteBrief, choice: RouteChoice) -> Outputs:
    best, routes = choice.routes[0], _compared(choice.routes)
    found = Outputs({OUTPUT_PIPES: _lines(best, brief.ends.names), OUTPUT_ROUTES: routes})
    found[REGIME], found[LENGTH_M] = str(routes[m.REGIME][0]), routes[f.LENGTH_M][0]
    found[ANNUAL_COST], found[COST] = best.cost, best.capital
    found.record_table("routes", routes)
    _record_terms(found, brief, best)
    found.record_figures(has_roads=ROADS in given, has_buildings=BUILDINGS in given)
    _record_lines(found, choice.routes)
    if best.faults:
        text = N_(
            "No route was found on which the main keeps every rule. Design this one to see which "
            "it breaks."
        )
        given.progress.warn("route_breaks_rules", text)
    words = given.currency.words
    line = tr("Route: {km:.3f} km, costing {cost} a year.")
    found.say(line.format(km=routes[f.LENGTH_M][0] / 1000, cost=words(best.cost)))
    if extras := round(best.ground_cost + best.works_cost):
        line = tr("Of that, {cost} is for the ground and the works, beyond pipes and pumping.")
        found.say(line.format(cost=words(extras)))
    if choice.straight:
        found.record_figures(straight_cost=choice.straight.cost)
        line = tr("The straight line would cost {cost} a year.")
        found.say(line.format(cost=words(choice.straight.cost)))
    rival = choice.rival
    rival_breaks = bool(rival and rival.faults and not best.faults)
    found.record_figures(rival_cost=rival.cost if rival else np.nan, rival_breaks=rival_breaks)
    line = verdict(best.is_pumped, rival is not None, rival_breaks)
    found.say(line.format(cost=rival and words(rival.cost)))
    return found


def verdict(is_pumped: bool, has_rival: bool, rival_breaks: bool) -> str:
    """The rival is the best route by gravity if this one is pumped, and the reverse."""
    if not has_rival and is_pumped:
        return tr("The water must be pumped: no route was found on which gravity carries it.")
    if not has_rival:
        return tr("Gravity wins: it carries the water with no pump.")
    if rival_breaks and is_pumped:
        return tr("Pumping wins: the best gravity route breaks a rule.")
    if rival_breaks:
        return tr("Gravity wins: the best pumped route breaks a rule.")
    if is_pumped:
        return tr("Pumping wins: the best gravity route would cost {cost} a year.")
    return tr("Gravity wins: the best pumped route would cost {cost} a year.")


def _record_terms(found: Outputs, brief: RouteBrief, best: TriedRoute) -> None:
    names, gives, prices = np.array(brief.ends.names, dtype=object), brief.ends.gives, brief.route
    found.record_figures("ends", sources=names[gives], tanks=names[~gives])
    found.record_figures(annuity=best.annuity, energy_price=brief.economics.energy_price)
    found.record_figures(tariff=brief.economics.has_tariff)
    laid_m = best.design.scheme.network.laid_m.sum()
    found.record_figures("works", laid_m=laid_m, trench=prices.trench_price, tanks=best.break_tanks)
    found.record_figures("works", station=prices.station_price, tank=prices.break_tank_price)


def _lines(route: TriedRoute, names: Sequence[str]) -> Table:
    """Each line is named after the end that it joins, and numbered if a tee has cut it."""
    pieces, seen, ids = Counter(line.serves for line in route.lines), Counter[int](), []
    for line in route.lines:
        seen[line.serves] += 1
        piece = f"-{seen[line.serves]}" if pieces[line.serves] > 1 else ""
        ids.append(f"M-{names[line.serves]}{piece}")
    shapes = np.array([line.alignment.line for line in route.lines])
    return Table({f.PIPE_ID: ids}, shapes, style.PipeStyle(colour=_COLOURS[0]))


def _compared(routes: Sequence[TriedRoute]) -> Table:
    lines = [[line.alignment for line in route.lines] for route in routes]
    shapes = np.array([shapely.multilinestrings([each.line for each in own]) for own in lines])
    road_m = [sum(each.straights_m @ each.on_road for each in own) for own in lines]
    numbers, costs = np.arange(len(routes)) + 1, np.array([route.cost for route in routes])
    columns = {
        r.ROUTE: numbers,
        m.REGIME: [Regime.PUMPED if route.is_pumped else Regime.GRAVITY for route in routes],
        f.LENGTH_M: shapely.length(shapes),
        r.ROAD_PCT: 100 * np.array(road_m) / shapely.length(shapes),
        r.CREST_M: [route.design.scheme.network.ground.values.max() for route in routes],
        r.STATIONS: [(route.stations.hmt_m > 0).sum() for route in routes],
        f.HMT_M: [np.fmax.reduce(route.stations.hmt_m) for route in routes],
        m.CAPITAL: [route.capital for route in routes],
        m.PIPES_COST: [route.annuity * route.capital for route in routes],
        r.GROUND_COST: [route.ground_cost for route in routes],
        r.WORKS_COST: [route.works_cost for route in routes],
        m.PUMPS_COST: [route.pumping_cost for route in routes],
        m.YEAR_COST: costs,
        EXTRA_PCT: 100 * (costs / max(costs[0], 1e-9) - 1),
        VIOLATIONS: [route.faults for route in routes],
    }
    classes = style.Classes('"route"', N_("Route {range}"), numbers.tolist(), _COLOURS, exact=True)
    return Table(columns, shapes, style.PipeStyle(classes, 'format_number("year_cost", 0)'))


def _record_lines(found: Outputs, routes: Sequence[TriedRoute]) -> None:
    """Keeps each route's plan, and the ground along the main on which they differ most."""
    plans, profiles, last_joined = [], [], routes[0].lines[-1].serves
    for number, route in enumerate(routes, 1):
        for part, line in enumerate(route.lines):
            xy = (
                shapely.get_coordinates(line.alignment.line.simplify(2))
                - routes[0].lines[0].alignment.xy[0]
            )
            plans += [(number, part, *point) for point in xy.round(1).tolist()]
        scheme = route.design.scheme
        last = [row for row, line in enumerate(route.lines) if line.serves == last_joined]
        ground = scheme.network.ground.take(np.flatnonzero(np.isin(scheme.given_pipe, last)))
        at_m = ground.at + np.append(0, np.cumsum(ground.length))[ground.owner]
        rows = np.unique(np.linspace(0, len(at_m) - 1, _MOST_PROFILE_POINTS).astype(int))
        samples = np.column_stack([at_m, ground.values])[rows].round(2).tolist()
        profiles += [(number, *sample) for sample in samples]
    found.record_figures("plans", **dict(zip(("route", "part", "x", "y"), zip(*plans))))
    found.record_figures("profiles", **dict(zip(("route", "at_m", "ground_m"), zip(*profiles))))
