"""The sections on a sewer's overflows, basins and gullies, and the chapter of a basin."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import N_, Field, Table, at_rows, counted, tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun, sentence
from ...core.note.recorded import result_facts
from ...core.note.worked import worked
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from .. import fields as s
from ..criteria import SewerCriteria, StormMethod
from ..rain import Rain
from ..rain_table import recorded_rows
from ..steps.sizebasin import RESULTS, BasinTask
from ..structures import fields as t
from ..structures.basins import SPILLWAY_SHARE
from ..structures.criteria import BasinCriteria
from ..structures.storage import M3_MIN_PER_LS, WEIR_COEFFICIENT
from .rain import tabled_rain, with_recorded_rain
from .stations import station_section
from .tables import grid
from .worked_pipe import listed_pipes


class _BasinCase(NamedTuple):
    volume_m3: float
    storm_min: float
    flow_ls: float
    bore_mm: float
    depth_m: float
    active_ha: float
    empty_h: float
    peak_ls: float
    spillway_m: float
    name: str = ""


def structure_sections(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    """Each formula is worked for the largest structure of its kind."""
    nodes, pipes = (run.layers.get(each.name, Table()) for each in (OUTPUT_NODES, OUTPUT_PIPES))
    if (rows := np.flatnonzero(np.isfinite(nodes[f.PUMP_LS]))).size:
        yield from station_section(nodes.take(rows), pipes, criteria)
    for size, write in ((t.SPILL_LS, _overflows), (t.STORE_M3, _basins)):
        if (rows := np.flatnonzero(np.isfinite(nodes[size]))).size:
            own = _with_loads(nodes.take(rows), listed_pipes(run))
            yield from write(own, int(np.argmax(own[size])), criteria)
    gullies, backdrops = np.nansum(pipes[t.GULLIES]), np.isfinite(pipes[t.BACKDROP_MM]).sum()
    if gullies or backdrops:
        yield Heading(tr("Gullies and drops") if gullies else tr("Drops"))
    if gullies:
        text = tr(
            "The streets have {gullies}. They stand at most {spacing:g} m apart, on each kerb in "
            "turn, and closer where one would take over {flow:g} L/s. A hollow has two at least."
        )
        count = counted(gullies, N_("one gully"), N_("{count:.0f} gullies"))
        words = {"spacing": criteria.gully_spacing_m, "flow": criteria.gully_ls}
        yield Paragraph(text.format(gullies=count, **words))
    if backdrops:
        text = tr(
            "A pipe that arrives more than {height:g} m above the floor of its manhole is led down "
            "by a backdrop of its own bore. This holds for {pipes}."
        )
        count = counted(backdrops, N_("one pipe"), N_("{count:.0f} pipes"))
        yield Paragraph(text.format(height=criteria.backdrop_m, pipes=count))


def _with_loads(nodes: Table, pipes: Table) -> Table:
    """What reaches a structure is written on the pipe that goes on from it."""
    onward = np.flatnonzero(pipes[s.KIND] != s.SewerKind.SPILL)
    leaving = dict(zip(pipes[f.FROM_NODE][onward], onward))
    pipe = np.array([leaving.get(name, -1) for name in nodes[f.NODE_ID]])
    loads = (s.TOTAL_HA, s.ACTIVE_HA, s.MEAN_LS, s.FOUL_LS)
    return nodes | {field: at_rows(pipes[field], pipe) for field in loads}


def _at(nodes: Table, row: int, *fields: Field) -> list[Any]:
    return [nodes[field][row] for field in fields]


def _name(nodes: Table, row: int) -> str:
    return tr("Node {name}").format(name=nodes[f.NODE_ID][row])


def _overflows(nodes: Table, row: int, criteria: SewerCriteria) -> Iterator[Block]:
    yield Heading(tr("Overflows"))
    text = tr(
        "A regulator keeps for the plant the flow that was set, or else {ratio:g} times the mean "
        "dry-weather flow. It never spills the dry-weather peak, or what the structures upstream "
        "let through. The rest goes over a side weir, whose crest is at 0.6 of the height of the "
        "largest inlet, or just above the flow that is kept. The outlet starts with its crown "
        "under the crest."
    )
    yield Paragraph(text.format(ratio=criteria.kept_ratio))
    inflow, kept, mean, peak = _at(nodes, row, t.IN_LS, t.LET_LS, s.MEAN_LS, s.FOUL_LS)
    flow, length, top, crest = _at(nodes, row, t.SPILL_LS, t.WEIR_M, t.TOP_M, t.CREST_M)
    legend = tr(
        "Qd, Qe, Qc: flow spilled, peak inflow and flow kept (L/s); L: length of the weir (m); "
        "h: water over the crest (m)."
    )
    yield Formula("Q_{d} = Q_{e} − Q_{c} = 1700 L h^{1.5}", legend)
    terms, name = (criteria.kept_ratio, mean, peak), _name(nodes, row)
    if np.isclose(kept, max(criteria.kept_ratio * mean, peak), rtol=1e-3):
        yield worked("Q_{c}", "max($ × $; $)", *terms, gives=kept, unit="L/s")
    if flow > 0:
        yield worked("Q_{d}", "$ − $", inflow, kept, gives=flow, unit="L/s", of=name)
    yield worked("Q_{d}", "1700 × $ × $^{1.5}", length, top - crest, gives=flow, unit="L/s")
    flows = (s.MEAN_LS, t.IN_LS, t.LET_LS, t.SPILL_LS)
    sizes = (t.CREST_M, t.TOP_M, t.WEIR_M, t.SPILL_MM, f.STATUS)
    yield grid(nodes, tr("Overflows"), f.NODE_ID, *flows, *sizes, totals=(t.SPILL_LS,))


def _basins(nodes: Table, row: int, criteria: SewerCriteria) -> Iterator[Block]:
    yield Heading(tr("Basins"))
    if criteria.limit_lsha is not None:
        text = tr(
            "No outfall lets out more than {limit:g} L/s of storm water for each hectare, or than "
            "the {least:g} L/s under which no regulator works."
        )
        yield Paragraph(text.format(limit=criteria.limit_lsha, least=criteria.least_let_ls))
    yield Paragraph(
        tr(
            "A full basin stays under the crowns of its inlets. It takes the rain of its own area, "
            "and what the structures above it let through. Its area is that of upright walls."
        )
    )
    if criteria.storm_method is StormMethod.FIXED:
        text = tr("No rain keeps one intensity for hours, so the basins follow Montana's curve.")
        yield Paragraph(text)
    volume, minutes, let_ls, hours = _at(nodes, row, t.STORE_M3, t.STORM_MIN, t.LET_LS, t.EMPTY_H)
    bore_mm, top, bed = _at(nodes, row, t.ORIFICE_MM, t.TOP_M, t.BED_M)
    # What empties it is its outflow less the dry-weather flow.
    flow = let_ls if np.isfinite(bore_mm) or not hours > 0 else volume / hours / 3.6
    active_ha, peak_ls, spillway_m = _at(nodes, row, s.ACTIVE_HA, t.IN_LS, t.SPILLWAY_M)
    held = (volume, minutes, flow, bore_mm, top - bed, active_ha, hours)
    case = _BasinCase(*held, peak_ls, spillway_m, _name(nodes, row))
    yield from _basin_method(criteria, criteria.rain, case)
    loads = (s.TOTAL_HA, s.ACTIVE_HA, s.FOUL_LS, t.IN_LS, t.LET_LS)
    shown = (f.NODE_ID, *loads, t.STORM_MIN, t.STORE_M3, t.EMPTY_H, f.STATUS)
    titles = {s.ACTIVE_HA: N_("Own active area (ha)")}
    yield grid(nodes, tr("Volumes of the basins"), *shown, totals=(t.STORE_M3,), titles=titles)
    sizes = (f.GROUND_M, t.BED_M, t.TOP_M, t.BASIN_M2, t.ORIFICE_MM, t.SPILLWAY_M)
    yield grid(nodes, tr("Sizes of the basins"), f.NODE_ID, *sizes, totals=(t.BASIN_M2,))


def _basin_method(criteria: BasinCriteria, rain: Rain, case: _BasinCase) -> Iterator[Block]:
    yield from _behind_orifice(case) if np.isfinite(case.bore_mm) else _behind_regulator(rain, case)
    text = tr(
        "A basin must empty within {hours:g} h. Its spillway passes the whole peak within a "
        "freeboard of {freeboard:g} m."
    )
    yield Paragraph(text.format(hours=criteria.max_empty_h, freeboard=criteria.basin_freeboard_m))
    legend = tr(
        "L: length of the spillway, which is rounded up to 0.5 m at least; Qe: peak inflow (L/s); "
        "h: water over its crest (m)."
    )
    yield Formula("L = Q_{e} / (1700 h^{1.5})", legend)
    head_m = SPILLWAY_SHARE * criteria.basin_freeboard_m
    needed_m = case.peak_ls / (1000 * WEIR_COEFFICIENT * head_m**1.5)
    built = tr("Built as {length:.1f} m").format(length=case.spillway_m)
    yield worked(
        "L", "$ / (1700 × $^{1.5})", case.peak_ls, head_m, gives=needed_m, unit="m", of=built
    )


def _behind_orifice(case: _BasinCase) -> Iterator[Block]:
    yield Paragraph(
        tr(
            "The orifice passes the limit only when the basin is full. A storm of at least a "
            "day, whose peak is in its middle, is routed through it until the basin just fills."
        )
    )
    legend = tr("Q: outflow (m³/s); S: area of the orifice (m²); h: depth of water (m).")
    yield Formula("Q = 0.62 S √(2 g h)", legend)
    numbers, flow = (np.pi / 4 * (case.bore_mm / 1000) ** 2, case.depth_m), case.flow_ls / 1000
    yield worked("Q", "0.62 × $ × √(2 × 9.81 × $)", *numbers, gives=flow, unit="m³/s", of=case.name)


def _behind_regulator(rain: Rain, case: _BasinCase) -> Iterator[Block]:
    legend = tr(
        "Rainfall method. V: volume (m³), for the duration t (min) that makes it greatest; Sa: "
        "active area (ha); H: depth of rain (mm); W: what structures upstream let through (m³); "
        "Q: outflow, less any dry-weather peak (L/s); T: time to empty (h)."
    )
    yield Formula("V = 10 S_{a} H + W − 0.06 Q t;  H = a t^{1 + b};  T = V / (3.6 Q)", legend)
    if not case.storm_min > 0:
        return
    minutes, volume, flow = case.storm_min, case.volume_m3, case.flow_ls
    (a, b), depth_mm = map(float, rain.pair_at(minutes)), float(rain.depth_mm(np.array(minutes)))
    yield worked("H", "$ × $^{1 + $}", a, minutes, b, gives=depth_mm, unit="mm", of=case.name)
    entered = volume + M3_MIN_PER_LS * flow * minutes
    upstream = round(entered - 10 * case.active_ha * depth_mm, 3) + 0.0
    terms = (case.active_ha, depth_mm, upstream, flow, minutes)
    yield worked("V", "10 × $ × $ + $ − 0.06 × $ × $", *terms, gives=volume, unit="m³")
    yield worked("T", "$ / (3.6 × $)", volume, flow, gives=case.empty_h, unit="h")


def _lone_basin(run: RecordedRun) -> Iterator[Block]:
    task = with_recorded_rain(run, run.criteria(BasinTask))
    yield Heading(tr("Method"))
    yield from tabled_rain(task)
    volume, minutes, bore_mm = map(run.number, ("volume_m3", "storm_min", "orifice_mm"))
    held = (volume, minutes, task.outflow_ls or 0, bore_mm, task.basin_depth_m, task.active_ha or 0)
    case = _BasinCase(*held, run.number("empty_h"), run.number("peak_ls"), run.number("spillway_m"))
    yield from _basin_method(task, task.rain, case)
    yield Heading(tr("Results"))
    yield result_facts(run, tr("The basin, square in plan"), (each.name for each in RESULTS))


def _basin_opening(run: RecordedRun) -> list[str]:
    task = run.criteria(BasinTask)
    text = tr(
        "The basin holds the rain of {area:g} active hectares behind an outflow of {flow:g} L/s. "
        "It needs {volume:.0f} m³, for a storm of {minutes:.0f} min, and empties in {hours:.1f} h."
    )
    volume, minutes, hours = map(run.number, ("volume_m3", "storm_min", "empty_h"))
    figures = {"volume": volume, "minutes": minutes, "hours": hours}
    return sentence(text, area=task.active_ha, flow=task.outflow_ls, **figures)


def unused_by_structures(run: RecordedRun) -> list[str]:
    """Names the criteria of the kinds of structure that the sewer does not have."""
    of_kind = {
        "lifts": ("lift_efficiency_pct",),
        "overflows": ("weir_price",),
        "basins": ("basin_outlet", "basin_depth_m", "basin_price"),
        "gullies": ("gully_price",),
    }
    unused = [name for kind, names in of_kind.items() if not run.number(kind) > 0 for name in names]
    has_regulator = run.number("basins") + run.number("overflows") > 0
    return unused + ["least_let_ls", "chamber_price"] * (not has_regulator)


CHAPTERS = (
    Chapter(
        "sizebasin",
        N_("Storm basin"),
        _lone_basin,
        lambda run: ("montana_a", "montana_b") if recorded_rows(run.settings) else ("return_yr",),
        has_plan=False,
        opening=_basin_opening,
    ),
)
