"""The scheme as a few works and what joins them, from the sources to the taps and the outfalls."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, LinkKind, NodeKind, Table, counted, listed, tr
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...sewer.chapters.sewer import SEWER_NAMES
from ...sewer.criteria import System
from ...water.fields import SERVED_POP
from ...water.village.fields import TAP_COUNT
from .flow_paths import zones_of

_MAINS, _NETWORKS = ("pumpedmain", "gravitymain"), ("planwater", "designwater", "solvewater")
_POSTS = N_("one standpost"), N_("{count:.0f} standposts")
_OF_SEWERS = {
    NodeKind.LIFT: (N_("one lift station"), N_("{count:.0f} lift stations")),
    NodeKind.OVERFLOW: (N_("one overflow"), N_("{count:.0f} overflows")),
    NodeKind.BASIN: (N_("one basin"), N_("{count:.0f} basins")),
}
_DRAINED = {
    System.FOUL: N_("Wastewater is collected by foul sewers ({pipes})."),
    System.STORM: N_("Rain is carried off by storm sewers ({pipes})."),
    System.COMBINED: N_("Wastewater and rain are collected by combined sewers ({pipes})."),
}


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
    paragraphs: list[list[str]] = field(default_factory=list)  # Each network has its sentences.


def synopsis_of(runs: Sequence[RecordedRun]) -> Synopsis:
    found, networks = Synopsis(), list[str]()
    drawn = [run for run in runs if {OUTPUT_PIPES.name, OUTPUT_NODES.name} <= run.layers.keys()]
    for run in (run for run in drawn if not run.doubt):
        pipes, nodes = run.layers[OUTPUT_PIPES.name], run.layers[OUTPUT_NODES.name]
        if run.algorithm in _MAINS:
            found.paragraphs.append(list(_of_mains(pipes, nodes)))
            _add_branches(found, pipes, nodes)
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


def _add_branches(found: Synopsis, pipes: Table, nodes: Table) -> None:
    """Follows the flow from each source or tank to the next tanks."""
    for head, zone in zones_of(pipes, _add_heads(found, nodes, _is_head(nodes))).items():
        is_post = np.isin(nodes[f.NODE_ID], list(zone.nodes)) & (nodes[TAP_COUNT] > 0)
        for tank, rows in zone.tanks.items():
            said = [sizes_and_length(pipes, rows), *_devices(pipes.take(rows), Table())]
            found.links[head, tank] = ", ".join(said if nodes.has(TAP_COUNT) else said[:1])
        if zone.ends or is_post.any():
            name, rows = tr("Draw-offs"), sorted(zone.ends)
            if is_post.any():
                name = counted(is_post.sum(), *_POSTS).capitalize()
                rows = sorted(zone.ends.difference(*zone.tanks.values()))
            details = [sizes_and_length(pipes, rows)] if rows else []
            if people := np.nansum(nodes[SERVED_POP][is_post]):
                details.append(tr("{people:.0f} people").format(people=people))
            details += _devices(pipes.take(rows), Table()) if is_post.any() else []
            found.installations[f"\0{head}"] = Installation(SchemeStage.NETWORK, name, (*details,))
            found.links[head, f"\0{head}"] = ""


def _heads_named(nodes: Table) -> tuple[str, str]:
    """Names the sources, and then the tanks."""
    is_tank = nodes[f.NODE_KIND] == NodeKind.TANK
    sources, tanks = (sorted(nodes[f.NODE_ID][_is_head(nodes) & e]) for e in (~is_tank, is_tank))
    of_sources = tr("the sources {names}") if sources[1:] else tr("the source {names}")
    of_tanks = tr("the tanks {names}") if tanks[1:] else tr("the tank {names}")
    return (
        of_sources.format(names=listed(sources)) if sources else "",
        of_tanks.format(names=listed(tanks)) if tanks else "",
    )


def _of_mains(pipes: Table, nodes: Table) -> Iterator[str]:
    sources, tanks = _heads_named(nodes)
    text = tr("The water is carried by mains ({pipes}).")
    if sources and tanks:
        text = tr("Mains ({pipes}) join {sources} and {tanks}.")
    yield text.format(
        pipes=sizes_and_length(pipes, pipes[f.LAID_M] > 0), sources=sources, tanks=tanks
    )
    stations = list(nodes[f.NODE_ID][(nodes[f.PUMP_LS] > 0) & (nodes[f.HMT_M] > 0)])
    text = tr("The water is pumped at {names}.") if stations else tr("The water flows by gravity.")
    yield text.format(names=listed(stations))


def _devices(pipes: Table, nodes: Table) -> list[str]:
    is_valve, is_open = pipes[f.PIPE_KIND] == LinkKind.PRV, pipes[f.SETTING] == 0
    is_pump, is_post = pipes[f.PIPE_KIND] == LinkKind.PUMP, nodes[f.NODE_KIND] == NodeKind.STANDPOST
    return [
        counted(rows.sum(), one, many)
        for rows, one, many in (
            (is_valve & ~is_open, N_("one reducing valve"), N_("{count:.0f} reducing valves")),
            (
                is_valve & is_open,
                N_("one break-pressure tank"),
                N_("{count:.0f} break-pressure tanks"),
            ),
            (is_pump, N_("one booster"), N_("{count:.0f} boosters")),
            (is_post, *_POSTS),
        )
        if rows.any()
    ]


def _add_network(found: Synopsis, pipes: Table, nodes: Table) -> str:
    key, devices = f"\0{len(found.installations)}", _devices(pipes, nodes)
    details = [sizes_and_length(pipes, pipes[f.LAID_M] > 0)]
    sources, tanks = _heads_named(nodes)
    text = tr("The distribution network ({pipes}) is fed by {heads}.")
    said = [text.format(pipes=details[0], heads=listed(filter(None, (sources, tanks))))]
    said += [tr("It has {devices}.").format(devices=listed(devices))] if devices else []
    if not (sources or set(nodes[f.NODE_ID][_is_head(nodes)]) & set(found.installations)):
        said.append(tr("Bringing the water to the tanks is not part of this study."))
    found.paragraphs.append(said)
    if nodes.has(TAP_COUNT):
        _add_branches(found, pipes, nodes)
        return next(reversed(found.installations))
    if people := np.nansum(nodes[SERVED_POP]):
        details.append(tr("{people:.0f} people").format(people=people))
    peak_ls = np.nansum(nodes[f.DEMAND_LS].clip(0))
    details.append(tr("{flow:.1f} L/s at the peak").format(flow=peak_ls))
    found.links |= {(head, key): "" for head in _add_heads(found, nodes, _is_head(nodes))}
    found.installations[key] = Installation(
        SchemeStage.NETWORK, tr("Water network"), (*details, *devices)
    )
    return key


def _add_sewer(found: Synopsis, system: System, pipes: Table, nodes: Table) -> str:
    key, kinds = f"\0{len(found.installations)}", nodes[f.NODE_KIND]
    laid = sizes_and_length(pipes, pipes[f.LAID_M] > 0)
    works = [counted((kinds == k).sum(), *words) for k, words in _OF_SEWERS.items() if k in kinds]
    said = [tr(_DRAINED[system]).format(pipes=laid)]
    said += [tr("They have {works}.").format(works=listed(works))] if works else []
    found.paragraphs.append(said)
    found.installations[key] = Installation(
        SchemeStage.SEWER, tr(SEWER_NAMES[system]), (laid, *works)
    )
    outfalls = list(nodes[f.NODE_ID][kinds == NodeKind.OUTFALL])
    if outfalls:
        flow_ls = np.nansum(pipes[f.Q_LS][[end in outfalls for end in pipes[f.TO_NODE]]])
        words = {"count": len(outfalls), "name": outfalls[0], "flow": flow_ls}
        name, text = (
            tr("Outfall {name}"),
            tr("They bring {flow:.1f} L/s at the peak to the outfall {name}."),
        )
        if outfalls[1:]:
            name = tr("{count} outfalls")
            text = tr("They end at {count} outfalls, whose peak flows add up to {flow:.0f} L/s.")
        said.append(text.format(**words))
        found.installations[f"{key} end"] = Installation(
            SchemeStage.OUTFALL,
            name.format(**words),
            (tr("{flow:.1f} L/s at the peak").format(flow=flow_ls),),
        )
        found.links[key, f"{key} end"] = ""
    return key
