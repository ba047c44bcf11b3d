"""The sections on a sewer's stations, overflows, basins and gullies, and the chapter of a basin."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import N_, Field, Table, tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun, feature_grid
from ...core.note.recorded import result_facts
from ...core.note.worked import worked
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from .. import fields as s
from ..criteria import SewerCriteria
from ..rain_table import recorded_rows
from ..steps.sizebasin import RESULTS, BasinTask
from ..structures import fields as t
from ..structures.criteria import BasinCriteria
from ..structures.storage import M3_MIN_PER_LS


class _BasinCase(NamedTuple):
    volume_m3: float
    storm_min: float
    flow_ls: float
    bore_mm: float
    depth_m: float
    name: str = ""


def structure_sections(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    """Each formula is worked for the largest structure of its kind."""
    nodes, pipes = (run.layers.get(each.name, Table()) for each in (OUTPUT_NODES, OUTPUT_PIPES))
    for size, write in ((f.PUMP_LS, _stations), (t.SPILL_LS, _overflows), (t.STORE_M3, _basins)):
        if (rows := np.flatnonzero(np.isfinite(nodes[size]))).size:
            yield from write(nodes.take(rows), int(np.argmax(nodes[size][rows])), criteria)
    gullies, backdrops = np.nansum(pipes[t.GULLIES]), np.isfinite(pipes[t.BACKDROP_MM]).sum()
    if gullies:
        yield Heading(tr("Gullies"))
        text = tr(
            "There are {count:.0f} gullies. They stand at most {spacing:g} m apart, on each kerb "
            "in turn, and closer where one would take over {flow:g} L/s, down to 2.5 m. A hollow "
            "has two at least."
        )
        words = {"spacing": criteria.gully_spacing_m, "flow": criteria.gully_ls}
        yield Paragraph(text.format(count=gullies, **words))
    if backdrops:
        yield Heading(tr("Drops"))
        text = tr(
            "A pipe that arrives more than {height:g} m above the floor of its manhole is led down "
            "by a backdrop of its own bore. Backdrops: {count}."
        )
        yield Paragraph(text.format(height=criteria.backdrop_m, count=backdrops))


def _at(nodes: Table, row: int, *fields: Field) -> list[Any]:
    return [nodes[field][row] for field in fields]


def _name(nodes: Table, row: int) -> str:
    return tr("Node {name}").format(name=nodes[f.NODE_ID][row])


def _stations(nodes: Table, row: int, criteria: SewerCriteria) -> Iterator[Block]:
    yield Heading(tr("Lift stations"))
    flow, head, pumps, volume = _at(nodes, row, f.PUMP_LS, f.HMT_M, t.PUMPS, t.WELL_M3)
    # A design of an earlier version has no wet well.
    if np.isfinite(volume):
        yield Paragraph(
            tr(
                "Each station has a standby pump. Its pumps start 10 cm under the lowest inlet, "
                "and their head is taken from the level at which they stop."
            )
        )
        legend = tr("z: most starts in an hour; Q: pumped flow (L/s); V: useful volume (m³).")
        yield Formula("z = 0.9 Q / V", legend)
        name, starts = _name(nodes, row), nodes[t.STARTS_H][row]
        yield worked("z", "0.9 × $ / $", flow, volume, gives=starts, of=name)
        legend = tr("P: power drawn by the running pumps (kW); H: total head (m); η: efficiency.")
        yield Formula("P = 0.00981 Q H / η", legend)
        share, power = criteria.lift_efficiency_pct / 100, (pumps - 1) * nodes[t.PUMP_KW][row]
        yield worked("P", "0.00981 × $ × $ / $", flow, head, share, gives=power, unit="kW", of=name)
        text = tr(
            "The stay is the volume of the well and of the main over the mean dry-weather flow. "
            "The energy lifts a year of that flow, and the runoff of {rain:g} mm of rain if the "
            "sewer takes any."
        )
        yield Paragraph(text.format(rain=criteria.yearly_rain_mm))
    duty = (f.GROUND_M, f.INVERT_M, t.IN_LS, f.PUMP_LS, s.LIFT_M, f.HMT_M, t.PUMPS, t.PUMP_KW)
    yield feature_grid(
        nodes, tr("Lift stations"), (f.NODE_ID, *duty, t.YEAR_KWH), None, [t.YEAR_KWH]
    )
    if np.isfinite(volume):
        well = (t.WELL_M, t.WELL_M3, t.SUMP_M, t.STOP_M, t.START_M, t.STARTS_H, t.STAY_H)
        yield feature_grid(nodes, tr("Wet wells"), (f.NODE_ID, *well))


def _overflows(nodes: Table, row: int, criteria: SewerCriteria) -> Iterator[Block]:
    yield Heading(tr("Overflows"))
    text = tr(
        "A regulator keeps for the plant the flow that was set, or else {ratio:g} times the mean "
        "dry-weather flow, and no less than its peak. The rest spills over a side weir, whose "
        "crest is at 0.6 of the height of the largest inlet, or just above the flow that is kept. "
        "The outlet starts with its crown under the crest."
    )
    yield Paragraph(text.format(ratio=criteria.kept_ratio))
    legend = tr("Q: flow spilled (m³/s); L: length of the weir (m); h: water over the crest (m).")
    yield Formula("Q = 1.7 L h^{1.5}", legend)
    flow, length, top, crest = _at(nodes, row, t.SPILL_LS, t.WEIR_M, t.TOP_M, t.CREST_M)
    numbers, name = (length, top - crest), _name(nodes, row)
    yield worked("Q", "1.7 × $ × $^{1.5}", *numbers, gives=flow / 1000, unit="m³/s", of=name)
    sizes = (t.IN_LS, t.LET_LS, t.SPILL_LS, t.CREST_M, t.TOP_M, t.WEIR_M, t.SPILL_MM, f.STATUS)
    yield feature_grid(nodes, tr("Overflows"), (f.NODE_ID, *sizes), None, [t.SPILL_LS])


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
    volume, minutes, let_ls, hours = _at(nodes, row, t.STORE_M3, t.STORM_MIN, t.LET_LS, t.EMPTY_H)
    bore_mm, top, bed = _at(nodes, row, t.ORIFICE_MM, t.TOP_M, t.BED_M)
    # What empties it is its outflow less the dry-weather flow.
    flow = let_ls if np.isfinite(bore_mm) or not hours > 0 else volume / hours / 3.6
    case = _BasinCase(volume, minutes, flow, bore_mm, top - bed, _name(nodes, row))
    yield from _basin_method(criteria, case)
    flows = (t.IN_LS, t.LET_LS, t.STORM_MIN, t.STORE_M3, t.EMPTY_H, f.STATUS)
    yield feature_grid(nodes, tr("Volumes of the basins"), (f.NODE_ID, *flows), None, [t.STORE_M3])
    sizes = (f.GROUND_M, t.BED_M, t.TOP_M, t.BASIN_M2, t.ORIFICE_MM, t.SPILLWAY_M)
    yield feature_grid(nodes, tr("Sizes of the basins"), (f.NODE_ID, *sizes), None, [t.BASIN_M2])


def _basin_method(criteria: BasinCriteria, case: _BasinCase) -> Iterator[Block]:
    if np.isfinite(case.bore_mm):
        yield Paragraph(
            tr(
                "The orifice passes the limit only when the basin is full. A storm of at least a "
                "day, whose peak is in its middle, is routed through it until the basin just fills."
            )
        )
        legend = tr("Q: outflow (m³/s); S: area of the orifice (m²); h: depth of water (m).")
        yield Formula("Q = 0.62 S √(2 g h)", legend)
        numbers, flow = (np.pi / 4 * (case.bore_mm / 1000) ** 2, case.depth_m), case.flow_ls / 1000
        yield worked(
            "Q", "0.62 × $ × √(2 × 9.81 × $)", *numbers, gives=flow, unit="m³/s", of=case.name
        )
    else:
        legend = tr(
            "V: volume (m³); W: what runs off in the wettest t minutes (m³), at 10 m³ for each "
            "millimetre on an active hectare; Q: outflow of storm water (L/s)."
        )
        yield Formula("V = max(W − 0.06 Q t)", legend)
        entered = case.volume_m3 + M3_MIN_PER_LS * case.flow_ls * case.storm_min
        parts = entered, case.flow_ls, case.storm_min
        yield worked("V", "$ − 0.06 × $ × $", *parts, gives=case.volume_m3, unit="m³", of=case.name)
    text = tr(
        "It must empty within {hours:g} h. Its spillway passes the whole peak within a freeboard "
        "of {freeboard:g} m."
    )
    yield Paragraph(text.format(hours=criteria.max_empty_h, freeboard=criteria.basin_freeboard_m))


def _lone_basin(run: RecordedRun) -> Iterator[Block]:
    task = run.criteria(BasinTask)
    yield Heading(tr("Method"))
    volume, minutes, bore_mm = map(run.number, ("volume_m3", "storm_min", "orifice_mm"))
    case = _BasinCase(volume, minutes, task.outflow_ls or 0, bore_mm, task.basin_depth_m)
    yield from _basin_method(task, case)
    yield Heading(tr("Results"))
    yield result_facts(run, tr("The basin, square in plan"), (each.name for each in RESULTS))


def unused_by_structures(run: RecordedRun) -> list[str]:
    """Names the criteria of the kinds of structure that the sewer does not have."""
    of_kind = {
        "lifts": (
            "carry_pumped",
            "pump_starts_h",
            "lift_efficiency_pct",
            "max_stay_h",
            "yearly_rain_mm",
        ),
        "overflows": ("kept_ratio", "weir_price"),
        "basins": (
            "basin_outlet",
            "basin_depth_m",
            "basin_freeboard_m",
            "max_empty_h",
            "basin_price",
        ),
        "gullies": ("gully_spacing_m", "gully_ls", "gully_price"),
    }
    return [name for kind, names in of_kind.items() if not run.number(kind) > 0 for name in names]


CHAPTERS = (
    Chapter(
        "sizebasin",
        N_("Storm basin"),
        _lone_basin,
        lambda run: ("montana_a", "montana_b") if recorded_rows(run.settings) else ("return_yr",),
        has_plan=False,
    ),
)
