"""Reads what SWMM wrote: peaks and totals from its report, and series from its binary output."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..core.api import Floats, Ints
from .swmm_units import FLOW_UNITS, SwmmUnits

_MAGIC = 516_114_522
# Each report step has this many values for a subcatchment, a node, a link and the whole system.
_VALUES = (8, 6, 5, 15)
_HEAD, _INFLOW, _OVERFLOW = 1, 4, 5
_FLOW, _DEPTH, _SPEED = 0, 1, 2
_RAIN, _LATERAL, _FLOODING, _OUTFLOW = 1, 9, 10, 11


class NodePeaks(NamedTuple):
    head_m: Floats
    flood_m3: Floats
    flood_min: Floats  # A node that floods has more than 0, however briefly it does.


class LinkPeaks(NamedTuple):
    flow_ls: Floats
    speed_ms: Floats
    fill: Floats
    full_min: Floats  # This is how long either end ran full.


class NodeSeries(NamedTuple):
    """Each array has a row for each report step, as do those of the other series."""

    head_m: Floats
    inflow_ls: Floats
    flood_ls: Floats


class LinkSeries(NamedTuple):
    flow_ls: Floats
    depth_m: Floats
    speed_ms: Floats


class Hydrographs(NamedTuple):
    rain_mmh: Floats
    inflow_ls: Floats
    outflow_ls: Floats
    flood_ls: Floats


@dataclass(frozen=True)
class SwmmResults:
    """Nodes and links are in SWMM's order. `nodes_of` and `links_of` find them by their ids."""

    version: str
    node_ids: Sequence[str]
    link_ids: Sequence[str]
    nodes: NodePeaks
    links: LinkPeaks
    minutes: Floats
    node_series: NodeSeries
    link_series: LinkSeries
    whole: Hydrographs
    inflow_m3: float
    outflow_m3: float
    first_stored_m3: float
    stored_m3: float
    continuity_pct: float
    unconverged_pct: float

    def nodes_of(self, ids: Iterable[str | None]) -> Ints:
        return _places(self.node_ids, ids)

    def links_of(self, ids: Iterable[str | None]) -> Ints:
        return _places(self.link_ids, ids)


def output_bytes(nodes: int, links: int, report_steps: float) -> float:
    """Gives the size of the binary output of a run that reports no subcatchment."""
    return (8 + 4 * float(np.dot(_VALUES, (0, nodes, links, 1)))) * report_steps


def read_results(report: str, output: Path, floods: Sequence[float]) -> SwmmResults | None:
    """Gives None if the run did not end well. `floods` may hold each node's exact volume."""
    data = output.read_bytes() if output.exists() else b""
    if len(data) < 52:
        return None
    _, version, unit, *counts, pollutants = struct.unpack_from("<7i", data)
    ids_at, _, values_at, steps, error, magic = struct.unpack("<6i", data[-24:])
    if error or magic != _MAGIC or steps == 0:
        return None
    units, ids = SwmmUnits(FLOW_UNITS[unit]), _names(data, ids_at, sum(counts))
    node_ids, link_ids = ids[counts[0] : counts[0] + counts[1]], ids[counts[0] + counts[1] :]
    shapes = [(n, each + pollutants) for n, each in zip(counts, _VALUES)] + [(_VALUES[3],)]
    layout = np.dtype([("day", "<f8"), *zip("snlw", ["<f4"] * 4, shapes)])
    rows = np.frombuffer(data, layout, steps, values_at)
    nodes, links, whole = rows["n"], rows["l"], rows["w"].astype(float)
    step_min = struct.unpack_from("<i", data, values_at - 4)[0] / 60
    balance = report.partition("Flow Routing Continuity")[2].partition("Continuity Error")
    volumes = {
        label: _number(words.split()[-1]) * units.reported_m3
        for label, words in re.findall(r"^ +([A-Z][A-Za-z ]+?) \.+ (.+)$", balance[0], re.MULTILINE)
    }
    return SwmmResults(
        f"{version // 10_000}.{version // 1000 % 10}.{version % 1000}",
        node_ids,
        link_ids,
        _node_peaks(report, node_ids, floods, units),
        _link_peaks(report, link_ids, units),
        step_min * np.arange(1, steps + 1),
        NodeSeries(
            nodes[..., _HEAD] * units.m, *(nodes[..., i] * units.ls for i in (_INFLOW, _OVERFLOW))
        ),
        LinkSeries(
            links[..., _FLOW] * units.ls, *(links[..., i] * units.m for i in (_DEPTH, _SPEED))
        ),
        Hydrographs(
            whole[:, _RAIN] * units.rain_mm,
            *(whole[:, i] * units.ls for i in (_LATERAL, _OUTFLOW, _FLOODING)),
        ),
        sum(volume for label, volume in volumes.items() if label.endswith("Inflow")),
        volumes.get("External Outflow", np.nan),
        volumes.get("Initial Stored Volume", np.nan),
        volumes.get("Final Stored Volume", np.nan),
        _last_number(balance[2]),
        _last_number(report.partition("Not Converging")[2]),
    )


def _node_peaks(
    report: str, ids: Sequence[str], floods: Sequence[float], units: SwmmUnits
) -> NodePeaks:
    flooding = _summary(report, "Node Flooding Summary")
    hours = _column(flooding, ids, 0)
    volume = np.nan_to_num(_column(flooding, ids, 4)) * units.reported_m3
    if len(floods) == len(ids):
        volume = np.array(floods) * units.m**3
    head = _column(_summary(report, "Node Depth Summary"), ids, 3) * units.m
    return NodePeaks(head, volume, 60 * np.nan_to_num(np.maximum(hours, 0.01)))


def _link_peaks(report: str, ids: Sequence[str], units: SwmmUnits) -> LinkPeaks:
    flows = _summary(report, "Link Flow Summary")
    conduits = {name: words for name, words in flows.items() if len(words) == 7}
    full = _summary(report, "Conduit Surcharge Summary")
    hours = np.fmax(_column(full, ids, 1), _column(full, ids, 2))
    # Every conduit that is listed has at least 0.01 h in each column, even at an end that is dry.
    return LinkPeaks(
        _column(flows, ids, 1) * units.ls,
        _column(conduits, ids, 4) * units.m,
        _column(conduits, ids, 6),
        60 * np.where(hours > 0.01, hours, 0),
    )


def _summary(report: str, title: str) -> dict[str, list[str]]:
    """Gives the words of each row of one of the report's tables, by the row's id."""
    text = re.split(r"\n *\*{5,}", report.partition(f"  {title}")[2] + "\n*****\n*****")[1]
    parts = re.split(r"\n *-{20,}", text)
    rows = (line.split() for line in parts[2].splitlines()) if len(parts) > 2 else ()
    return {words[0].upper(): words[1:] for words in rows if words}


def _column(rows: Mapping[str, list[str]], ids: Sequence[str], place: int) -> Floats:
    found = (rows.get(name.upper(), ())[place : place + 1] for name in ids)
    return np.array([_number(words[0]) if words else np.nan for words in found])


def _last_number(text: str) -> float:
    return _number((text.partition("\n")[0].split() or [""])[-1])


def _number(word: str) -> float:
    try:
        return float(word.lstrip(">"))
    except ValueError:
        return np.nan


def _names(data: bytes, at: int, count: int) -> list[str]:
    names = []
    for _ in range(count):
        (length,) = struct.unpack_from("<i", data, at)
        names.append(data[at + 4 : at + 4 + length].decode(errors="replace"))
        at += 4 + length
    return names


def _places(known: Sequence[str], wanted: Iterable[Any]) -> Ints:
    place = {name.upper(): index for index, name in enumerate(known)}
    return np.array([place.get((name or "").upper(), -1) for name in wanted], dtype=int)
