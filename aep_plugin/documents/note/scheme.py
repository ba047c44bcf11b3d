"""The scheme as a few works and what joins them, from the sources to the taps and the outfalls."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, LinkKind, NodeKind, Table, tr
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...sewer.chapters.sewer import SEWER_NAMES
from ...sewer.criteria import System
from ...water.fields import SERVED_POP

_MAINS, _NETWORKS = ("pumpedmain", "gravitymain"), ("planwater", "designwater", "solvewater")
_COUNTED = (
    (NodeKind.LIFT, N_("lift stations: {count}")),
    (NodeKind.OVERFLOW, N_("overflows: {count}")),
    (NodeKind.BASIN, N_("basins: {count}")),
)


class SchemeStage(Enum):
    SOURCE = "source"
    TANK = "tank"
    NETWORK = "network"
    SEWER = "sewer"
    OUTFALL = "outfall"


@dataclass(frozen=True)
class Installation:
    stage: SchemeStage
    name: str
    details: tuple[str, ...]


@dataclass
class Synopsis:
    """A link has the keys of two installations, and the words that describe it."""

    installations: dict[str, Installation] = field(default_factory=dict)
    links: dict[tuple[str, str], str] = field(default_factory=dict)


def synopsis_of(runs: Sequence[RecordedRun]) -> Synopsis:
    found, networks = Synopsis(), list[str]()
    drawn = [run for run in runs if {OUTPUT_PIPES.name, OUTPUT_NODES.name} <= run.layers.keys()]
    for run in (run for run in drawn if not run.doubt):
        pipes, nodes = run.layers[OUTPUT_PIPES.name], run.layers[OUTPUT_NODES.name]
        if run.algorithm in _MAINS:
            _add_mains(found, pipes, nodes)
        elif run.algorithm in _NETWORKS and not (networks and run.algorithm == "solvewater"):
            networks.append(_add_network(found, pipes, nodes))
        elif run.algorithm == "designsewer":
            system = System(run.settings.text("sewer", "system", System.COMBINED.value))
            key = _add_sewer(found, system, pipes, nodes)
            found.links |= {(each, key): "" for each in networks if system is not System.STORM}
    for run in (run for run in runs if run.algorithm == "sizetank"):
        # A study names each tank's run after it, and sizes it only once its network is designed.
        if (tank := found.installations.get(run.name)) and run.number("standard_m3") > 0:
            volume = tr("{volume:.0f} m³").format(volume=run.number("standard_m3"))
            details = tuple(dict.fromkeys((volume, *tank.details)))
            found.installations[run.name] = replace(tank, details=details)
    return found


def sizes_and_length(pipes: Table, rows: Bools | list[int]) -> str:
    sizes = np.where(np.isnan(pipes[f.DN]), pipes[f.DIAM_MM], pipes[f.DN])[rows]
    sizes, km = sizes[np.isfinite(sizes)], np.nansum(pipes[f.LAID_M][rows]) / 1000
    if not len(sizes):
        return tr("{km:.2f} km").format(km=km)
    text = tr("{km:.2f} km, DN {least:.0f} to {most:.0f}")
    text = text if np.ptp(sizes) else tr("{km:.2f} km, DN {least:.0f}")
    return text.format(km=km, least=sizes.min(), most=sizes.max())


def _add_heads(found: Synopsis, nodes: Table, is_head: Bools) -> list[str]:
    for row in np.flatnonzero(is_head).tolist():
        name, is_tank = nodes[f.NODE_ID][row], nodes[f.NODE_KIND][row] == NodeKind.TANK
        title = (tr("Tank {name}") if is_tank else tr("Source {name}")).format(name=name)
        known = found.installations.get(name)
        details = (*(known.details if known else ()), *_details_of_head(nodes, row))
        stage = SchemeStage.TANK if is_tank else SchemeStage.SOURCE
        found.installations[name] = Installation(stage, title, tuple(dict.fromkeys(details)))
    return list(nodes[f.NODE_ID][is_head])


def _details_of_head(nodes: Table, row: int) -> Iterator[str]:
    floor, level, volume, flow, head = (
        nodes[each][row] for each in (f.FLOOR_M, f.LEVEL_M, f.VOLUME_M3, f.PUMP_LS, f.HMT_M)
    )
    if volume > 0:
        yield tr("{volume:.0f} m³").format(volume=volume)
    if np.isfinite(floor):
        yield tr("floor at {level:.2f} m").format(level=floor)
    elif np.isfinite(level):
        yield tr("water at {level:.2f} m").format(level=level)
    if flow > 0 and head > 0:
        yield tr("pumps {flow:.1f} L/s by {head:.0f} m").format(flow=flow, head=head)


def _is_head(nodes: Table) -> Bools:
    kinds = (NodeKind.TANK, NodeKind.RESERVOIR, NodeKind.SOURCE)
    is_kind = np.array([kind in kinds for kind in nodes[f.NODE_KIND]], dtype=bool)
    return is_kind | np.isfinite(nodes[f.LEVEL_M])


def _add_mains(found: Synopsis, pipes: Table, nodes: Table) -> None:
    """Follows the flow from each source or tank to the next tanks."""
    heads, leaving = _add_heads(found, nodes, _is_head(nodes)), defaultdict(list)
    for row, ends in enumerate(zip(pipes[f.FROM_NODE], pipes[f.TO_NODE])):
        start, end = ends[::-1] if pipes[f.Q_LS][row] < 0 else ends
        leaving[start].append((row, end))
    for head in heads:
        waiting: list[tuple[str, list[int]]] = [(head, [])]
        seen, drawn = {head}, []
        while waiting:
            node, path = waiting.pop()
            if node not in leaving:
                drawn += path
            for row, end in leaving.get(node, ()):
                if end in heads:
                    found.links[head, end] = sizes_and_length(pipes, [*path, row])
                elif end not in seen:
                    seen.add(end)
                    waiting.append((end, [*path, row]))
        if drawn:
            details = (sizes_and_length(pipes, sorted(set(drawn))),)
            found.installations[f"\0{head}"] = Installation(
                SchemeStage.NETWORK, tr("Draw-offs"), details
            )
            found.links[head, f"\0{head}"] = ""


def _add_network(found: Synopsis, pipes: Table, nodes: Table) -> str:
    key, kinds = f"\0{len(found.installations)}", pipes[f.PIPE_KIND]
    details = [sizes_and_length(pipes, pipes[f.LAID_M] > 0)]
    if people := np.nansum(nodes[SERVED_POP]):
        details.append(tr("{people:.0f} people").format(people=people))
    peak_ls = np.nansum(nodes[f.DEMAND_LS].clip(0))
    details.append(tr("{flow:.1f} L/s at the peak").format(flow=peak_ls))
    for kind, text in (
        (LinkKind.PRV, tr("reducing valves: {count}")),
        (LinkKind.PUMP, tr("boosters: {count}")),
    ):
        details += [text.format(count=count)] if (count := int((kinds == kind).sum())) else []
    found.links |= {(head, key): "" for head in _add_heads(found, nodes, _is_head(nodes))}
    found.installations[key] = Installation(
        SchemeStage.NETWORK, tr("Water network"), tuple(details)
    )
    return key


def _add_sewer(found: Synopsis, system: System, pipes: Table, nodes: Table) -> str:
    key, kinds = f"\0{len(found.installations)}", nodes[f.NODE_KIND]
    details = [sizes_and_length(pipes, pipes[f.LAID_M] > 0)]
    for kind, text in _COUNTED:
        details += [tr(text).format(count=count)] if (count := int((kinds == kind).sum())) else []
    found.installations[key] = Installation(
        SchemeStage.SEWER, tr(SEWER_NAMES[system]), tuple(details)
    )
    outfalls = list(nodes[f.NODE_ID][kinds == NodeKind.OUTFALL])
    if outfalls:
        flow_ls = np.nansum(pipes[f.Q_LS][[end in outfalls for end in pipes[f.TO_NODE]]])
        name = tr("{count} outfalls") if outfalls[1:] else tr("Outfall {name}")
        found.installations[f"{key} end"] = Installation(
            SchemeStage.OUTFALL,
            name.format(count=len(outfalls), name=outfalls[0]),
            (tr("{flow:.1f} L/s at the peak").format(flow=flow_ls),),
        )
        found.links[key, f"{key} end"] = ""
    return key
