"""A water network sized at least cost, from its zones to its checked result."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, PIPE, Floats, InputError, Ints, Progress, Table, at_rows, first_known
from ..fire.cases import Fires, check_fire_count
from ..fire.solver import FireHeads, fire_speeds
from ..from_fields import with_valve_bores
from ..model import Solution, WaterModel
from ..solve import Solver, solve
from .buildable import Office, RuleCosts
from .cheapest import Sizer
from .choices import rating_m, sizes_for
from .fields import START_MM
from .levels import Levels
from .marginal import GivenUp, affordable, without
from .margins import Margin, margin_costs
from .office_rules import Layout, listed_sizes
from .problem import SizingProblem
from .repair import earlier_bores
from .scheme import BuildableCriteria, SizingBrief, WaterScheme, Zoning
from .servable import fire_demand, fires_on, hours_in, pose
from .streets import StreetJoints
from .tanks import TankLayout, split_at_tanks
from .trial import Trial
from .valves import with_inlets
from .zones import ZonePass, highest_in_zone

MAX_PIPES_TO_SIZE = 50_000
MAX_DESIGN_FIRE_LINKS = 200_000_000  # This limits hydrants times pipes.
_ZONE_PASSES = 40
_CLASS_PASSES = 4


@dataclass(frozen=True)
class WaterDesign:
    scheme: WaterScheme  # Any inlets of new zones follow its old links and nodes.
    brief: SizingBrief
    layout: TankLayout  # Its nodes are those of the solutions.
    problem: SizingProblem
    row: Ints  # This is the catalogue's row, or -1 for a link that was not sized.
    cost: Floats  # Each link has one.
    hours: list[Solution]  # The peak hour is the first.
    at_rest: Solution  # It has the highest head of any hour's pumps, sources and reservoirs.
    borne_m: Floats  # This is the greatest pressure on each pipe, at rest or at any hour.
    fires: Fires
    fire: FireHeads
    given_up: GivenUp
    is_repair: bool  # It is the earlier design, changed only where it had to be.
    fire_velocity_ms: Floats  # This is each link's greatest, over the fires that can be given.
    rule_costs: RuleCosts
    margins: list[Margin]

    @property
    def peak(self) -> Solution:
        return self.hours[0]


def design_water(
    scheme: WaterScheme, brief: SizingBrief, progress: Progress, earlier: Table | None = None
) -> WaterDesign:
    """`earlier` has the pipes of the last design, which this one stays close to if it can."""
    _check_size(scheme, brief)
    try:
        return _sized(*zoned(scheme, brief, progress), brief, earlier, progress)
    except InputError as error:
        # The caller knows nothing of the nodes and links that were added.
        problem, model = error.problem, scheme.model
        known = model.link_count if problem.table == PIPE else model.node_count
        problem.rows = [row for row in problem.rows if row < known]
        raise


def zoned(
    scheme: WaterScheme, brief: SizingBrief, progress: Progress
) -> tuple[WaterScheme, TankLayout]:
    layout = split_at_tanks(scheme, brief)
    for _ in range(0 if brief.sizing.pressure_zones is Zoning.NONE else _ZONE_PASSES):
        level = level_at_rest(scheme, layout, brief, progress)
        inlets, closing = ZonePass(scheme, layout, brief, level).plan()
        if not inlets:
            break
        scheme = with_inlets(scheme, inlets, closing, progress)
        layout = split_at_tanks(scheme, brief)
    return scheme, layout


def _check_size(scheme: WaterScheme, brief: SizingBrief) -> None:
    if scheme.to_size.sum() > MAX_PIPES_TO_SIZE:
        text = N_(
            "there are more than {limit:,} pipes to size. Design one zone at a time, or set keep "
            "on the pipes that exist."
        )
        raise InputError("too_many_to_size", text, PIPE, limit=MAX_PIPES_TO_SIZE)
    layout = split_at_tanks(scheme, brief)
    check_fire_count(fire_demand(scheme, layout, brief), layout.model, MAX_DESIGN_FIRE_LINKS)


def level_at_rest(
    scheme: WaterScheme, layout: TankLayout, brief: SizingBrief, progress: Progress
) -> Floats:
    """Gives each node's level at rest, before any size is known."""
    bore = np.where(scheme.to_size, brief.catalogue.bore_m.max(), layout.model.bore_m)
    still = _at_rest(scheme, layout, with_valve_bores(replace(layout.model, bore_m=bore)), progress)
    # A pump's head stands along its main. Any other zone rises to its highest tank.
    return highest_in_zone(layout.model, still.head_m)


def _at_rest(
    scheme: WaterScheme, layout: TankLayout, model: WaterModel, progress: Progress
) -> Solution:
    """Takes the highest head of each way in which the hours supply the network."""
    found: dict[bytes, Solution] = {}
    for hour in hours_in(scheme, layout):
        still = hour.supplying(layout.at_rest(hour.on(model)))
        supply = np.concatenate([still.demand.clip(None, 0), still.level_m, still.setting])
        if supply.tobytes() not in found:
            found[supply.tobytes()] = solve(still, progress)
    first, *_ = found.values()
    return replace(first, head_m=np.fmax.reduce([each.head_m for each in found.values()]))


def _sized(
    scheme: WaterScheme,
    layout: TankLayout,
    brief: SizingBrief,
    earlier: Table | None,
    progress: Progress,
) -> WaterDesign:
    """Behind a pump the pressure depends on the sizes, so the classes may have to be raised."""
    level, rating = level_at_rest(scheme, layout, brief, progress), rating_m(brief)
    needed = greatest_pressure(scheme, layout, level)
    earlier_m = earlier_bores(earlier, scheme.network, scheme.pipes.flags(f.KEEP))
    if unpaced := scheme.hours[0].speed.keys() - hours_in(scheme, layout)[0].speed.keys():
        text = N_(
            "it fills a tank in line, so the design leaves out its speed pattern. Set SUPPLY_HOURS "
            "to the hours that it runs, and check the result over time."
        )
        progress.warn("speed_pattern_ignored", text, PIPE, sorted(unpaced))
    sizing = brief.sizing
    # The last design kept the office's rules, so it is no start for the design that has none.
    has_rules = brief.buildable != BuildableCriteria()
    plain_m = np.full(len(earlier_m), np.nan) if has_rules else earlier_m
    sizer = Sizer(sizing.effort, sizing.seed, plain_m, int(scheme.to_size.sum()), progress)
    sizer.start_m = scheme.pipes[START_MM] / 1000 if START_MM in scheme.pipes else None
    for _ in range(_CLASS_PASSES):
        sizes, rows = sizes_for(scheme, brief, needed)
        posed = pose(scheme, layout, brief, sizes, level, progress)
        best, given_up = affordable(posed, sizer, sizing.marginal_pct)
        rule_costs, kept = RuleCosts(best.cost, {}), without(posed, given_up)
        if has_rules or sizing.price_margins:
            kept = sizer.attained(kept, best)
        if has_rules and len(sizes.free):
            office = _office(scheme, layout, brief, kept, rows, best, sizer)
            best, rule_costs, kept = office.design(kept, best, brief.buildable, earlier_m)
        row, problem, model = sizes.at(rows, best.rank), posed.problem, best.peak.model
        solver = Solver(model, progress)
        hours = [
            best.peak,
            *(solver.solve(o.hour.on(model), start=best.peak) for o in problem.hours),
        ]
        at_rest = _at_rest(scheme, layout, model, progress)
        highest = np.fmax.reduce([each.head_m for each in (at_rest, *hours)])
        borne = greatest_pressure(scheme, layout, highest)
        bears = at_rows(rating, row)
        if not ((borne > bears) & (bears < rating.max())).any():
            break
        needed = np.fmax(needed, borne)
    fires = fires_on(best.peak, problem.gauges, scheme, layout, brief)
    fire = fire_speeds(best.peak, fires, problem.gauges, progress)
    cost = sizes.at(sizes.cost, best.rank)
    margins = []
    if sizing.price_margins and len(sizes.free):
        rank = kept.sizes.reaching(sizes.bore_at(best.rank))
        margins = margin_costs(kept, rank, layout.served, sizer)
    return WaterDesign(
        scheme,
        brief,
        layout,
        problem,
        row,
        cost,
        hours,
        at_rest,
        borne,
        fires,
        fire.heads,
        given_up,
        sizer.is_repair,
        fire.velocity_ms,
        rule_costs,
        margins,
    )


def _office(
    scheme: WaterScheme,
    tanks: TankLayout,
    brief: SizingBrief,
    problem: SizingProblem,
    rows: Ints,
    free: Trial,
    sizer: Sizer,
) -> Office:
    model, catalogue = problem.model, brief.catalogue
    is_open = scheme.to_size & np.isnan(scheme.pipes[f.FIX_DN])
    levels = Levels.of(problem.sizes, rows, catalogue, is_open, free.rank)
    listed = catalogue.names[listed_sizes(brief.buildable.size_list, catalogue)]
    layout = Layout(
        model,
        levels,
        StreetJoints.of(scheme.network, model),
        hydrants=np.flatnonzero(fire_demand(scheme, tanks, brief)),
        sources=np.flatnonzero((model.fixed & ~tanks.is_inlet) | (model.demand < 0)),
    )
    return Office(layout, scheme.to_size, np.isin(levels.name, listed), sizer)


def greatest_pressure(scheme: WaterScheme, layout: TankLayout, head_m: Floats) -> Floats:
    """Gives it for each pipe. A closed one may have the head of either end all along it."""
    model, ground = layout.model, scheme.network.ground
    first, last = head_m[model.start], head_m[model.end]
    either = np.where(model.closed, np.fmax(first, last), np.nan)
    head = ground.between(first_known(either, first), first_known(either, last))
    return ground.greatest(head - ground.values)
