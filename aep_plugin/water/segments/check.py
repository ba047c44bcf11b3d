"""Shuts each valve segment of a network in turn, and writes what follows as layers."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import fields as f
from ...core import standard, style
from ...core.api import N_, NODE, PIPE, Floats, Inputs, Ints, Outputs, Rule, Table, tr
from ...core.declarations import LINES, LayerOutput, Result
from ...terrain.tables import pipe_table
from ..fittings.fields import PartKind
from ..fittings.pipework import DesignedPipes
from ..fittings.settled import FITTINGS, locate_fittings
from ..fittings.valves import valved_at
from ..network import WaterNetwork
from . import fields as s
from .outages import OutageCriteria, outages
from .split import ValvedNetwork, valves_at_nodes

OUTPUT_SEGMENTS = LayerOutput("OUTPUT_SEGMENTS", N_("Valve segments"), LINES)
SEGMENTS = Result("SEGMENTS", N_("Valve segments"))
MOST_SHORT = Result("SHORT_POPULATION", N_("Most people short for one repair"))
TOO_MANY_SHORT = Rule(
    "many_short",
    N_("Too many people go short while this is shut for a repair"),
    N_("Add a valve, give them a second way, or enlarge the way round."),
)

_WORST_LISTED = 10
_COLOURS = ("#9ec9e8", "#2c8c5a", "#d9a521", "#d95f18", "#a3141b")
_BY_PEOPLE = style.PipeStyle(
    style.Classes('"short_pop"', N_("{range} people short"), (100, 500, 2000, 5000), _COLOURS),
    'format_number("short_pop", 0)',
)
_BY_DEMAND = style.PipeStyle(
    style.Classes('"short_ls"', N_("{range} L/s short"), (0.5, 2, 10, 25), _COLOURS),
    "format_number(\"short_ls\", 1) || ' L/s'",
)


def check_supply(given: Inputs, water: WaterNetwork) -> Outputs:
    """`water` is at its weakest."""
    site, model, progress = water.site, water.model, given.progress
    criteria, pipework = (
        given.criteria(OutageCriteria),
        DesignedPipes(site.network, water.pipes, water.nodes),
    )
    whole = _valved(given, pipework)
    lengths_m = whole.lengths_m(pipework.is_pipe)
    real = np.flatnonzero(lengths_m > 0)
    members, shut = _groups(whole, real)
    people, has_people = water.demand.population, water.demand.population.any()
    weights = np.column_stack([people, 1000 * model.demand.clip(0)])
    least_m = np.fmin(criteria.short_pressure_m, water.nodes[f.PMIN_M])
    progress.stage(tr("Shutting each segment"), 90)
    lost = outages(model, shut, least_m, weights, progress)

    pipes_of = [own[pipework.is_pipe[whole.parent[own]]] for own in members]
    widest = [whole.parent[own[model.bore_m[whole.parent[own]].argmax()]] for own in pipes_of]
    known = 1.0 if has_people else np.nan
    columns = {
        s.SEGMENT: np.arange(1, len(real) + 1),
        s.WIDEST_PIPE: water.pipes[f.PIPE_ID][widest],
        f.DIAM_MM: 1000 * model.bore_m[widest],
        f.LAID_M: lengths_m[real],
        s.TO_SHUT: whole.valve_counts()[real],
        s.SHORT_POP: known * lost.short[:, 0],
        s.CUT_POP: known * lost.cut_off[:, 0],
        s.SHORT_LS: lost.short[:, 1],
        s.CUT_LS: lost.cut_off[:, 1],
    }
    look = _BY_PEOPLE if has_people else _BY_DEMAND
    shapes = np.array([shapely.multilinestrings(whole.pieces.lines[own]) for own in pipes_of])
    segments = Table(columns, shapes, look)
    rank = np.nan_to_num(lost.short[:, 0 if has_people else 1])
    pipes = _on_pipes(segments, whole, pipes_of, rank)
    too_many = pipes[s.SHORT_POP] > (criteria.most_short_people or np.inf)
    pipes |= {f.STATUS: progress.status(PIPE, {TOO_MANY_SHORT: too_many}, model.link_count)}
    if (unsolved := np.isnan(pipes[s.SHORT_LS]) & pipework.is_pipe).any():
        text = N_("with this segment shut the flows find no balance, so who is short is unknown.")
        progress.warn("outage_unsolved", text, PIPE, np.flatnonzero(unsolved))
    if len(short := np.flatnonzero(lost.already_short & weights.any(axis=1))):
        text = N_(
            "it is short even with nothing shut, so it counts only where a repair cuts it off."
        )
        progress.warn("already_short", text, NODE, short)
    found = Outputs({OUTPUT_SEGMENTS: segments}) | _summary(segments, rank, weights.sum(axis=0))
    if given.wants(standard.OUTPUT_PIPES):
        found[standard.OUTPUT_PIPES] = pipe_table(site, pipes, look, keep_results=True)
    return found


def _valved(given: Inputs, pipework: DesignedPipes) -> ValvedNetwork:
    network, table = pipework.network, given.get(FITTINGS)
    places = list(zip(*valves_at_nodes(network, pipework.is_valve_node)))
    if table is not None:
        kinds, ids = (PartKind.VALVE, PartKind.BOUNDARY), pipework.pipes[f.PIPE_ID]
        places += locate_fittings(table, kinds, network, pipework.is_pipe, ids).places(*kinds)
    bounded = pipework.is_pipe & pipework.is_closed
    bounded[[pipe for pipe, _ in places]] = False
    if table is None and not places:
        text = N_("No valves are given, so each pipe is shut alone, as if it had one at each end.")
        given.progress.note("no_valves", text)
        bounded = pipework.is_pipe
    ends = [
        pipework.place_of(pipe, side)
        for pipe in np.flatnonzero(bounded).tolist()
        for side in (0, 1)
    ]
    return valved_at(pipework, places + ends)


def _groups(whole: ValvedNetwork, segments: Ints) -> tuple[list[Ints], list[Ints]]:
    """Gives each segment's pieces, and the links that carry no water while it is shut."""
    of_piece, of_node = whole.segments

    def grouped(segment: Ints, values: Ints) -> list[Ints]:
        order = np.argsort(segment, kind="stable")
        first, stop = np.searchsorted(segment[order], [segments, segments + 1])
        return [values[order[a:b]] for a, b in zip(first, stop)]

    beside = np.concatenate([of_piece, *of_node[whole.ends].T])
    return grouped(of_piece, np.arange(len(of_piece))), grouped(beside, np.tile(whole.parent, 3))


def _on_pipes(segments: Table, whole: ValvedNetwork, pipes_of: list[Ints], rank: Floats) -> Table:
    """A pipe with a valve along it takes the worse of its segments."""
    worst = np.full(whole.parent[-1] + 1, -1)
    for row in np.argsort(rank, kind="stable"):
        worst[whole.parent[pipes_of[row]]] = row
    fields = (s.SEGMENT, s.SHORT_POP, s.SHORT_LS)
    return Table({field: np.append(segments[field], np.nan)[worst] for field in fields})


def _summary(segments: Table, rank: Floats, totals: Floats) -> Outputs:
    worst = segments.take(np.argsort(-rank, kind="stable")[:_WORST_LISTED])
    found = Outputs({SEGMENTS: len(segments), MOST_SHORT: worst[s.SHORT_POP][0]})
    found.record_table("worst", worst)
    found.record_figures(population=totals[0], demand_ls=totals[1])
    line = tr("Valve segments: {count}, the longest of {length:.0f} m.")
    found.say(line.format(count=len(segments), length=segments[f.LAID_M].max()))
    line = tr("The worst repair, on {pipe}, leaves {flow:.2f} L/s short, of {demand:.2f} L/s.")
    if totals[0]:
        line = tr("The worst repair, on {pipe}, leaves {short:.0f} of {people:.0f} people short.")
    figures = {"short": worst[s.SHORT_POP][0], "flow": worst[s.SHORT_LS][0]}
    found.say(
        line.format(pipe=worst[s.WIDEST_PIPE][0], people=totals[0], demand=totals[1], **figures)
    )
    return found
