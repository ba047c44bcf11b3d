"""The junctions, reservoirs and tanks of an EPANET file."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core.i18n import N_
from ..core.progress import Progress
from ..water.control_text import keyword
from .epanet_lines import INPUT, InpLine, Sections
from .epanet_options import EpanetOptions

NODE_TEXTS = ("node_id", "kind", "pattern", "level_pat", "curve", "comment")
NODE_NUMBERS = (
    "survey_m", "base_ls", "level_m", "floor_m", "overflow_m", "volume_m3", "spills", "emitter",
)  # fmt: skip

Record = dict[str, Any]
Records = dict[str, Record]  # by id
Names = Mapping[str, Any]


def add_record(records: Records, line: InpLine, record: Record) -> None:
    if line.words[0] in records or not line.words[0].strip():
        text = N_('line {line} of [{section}]: the id "{word}" is empty or used twice. Rename it.')
        raise line.error(text, line.words[0])
    record["comment"] = line.comment or None
    records[line.words[0]] = record


def read_nodes(
    sections: Sections, options: EpanetOptions, patterns: Names, curves: Names
) -> Records:
    """Without their demands."""
    metres = options.units.length_m
    nodes: Records = {}
    for line in sections["JUNCTIONS"]:
        add_record(nodes, line, {"kind": "junction", "survey_m": line.number(1, 0.0) * metres})
    for line in sections["RESERVOIRS"] + sections["TANKS"]:
        is_tank = len(line.words) > 3  # EPANET takes either kind in either section
        record = _tank(line, metres, curves) if is_tank else _reservoir(line, metres, patterns)
        add_record(nodes, line, record)
    for line in sections["EMITTERS"]:
        node = line.look_up(line.words[0], nodes)
        if node["kind"] == "junction":
            unit = options.units.emitter(options.outflow.emitter_exponent)
            node["emitter"] = line.number(1, least=0) * unit
    for name, node in nodes.items():
        node["node_id"] = name
    return nodes


def _reservoir(line: InpLine, metres: float, patterns: Names) -> Record:
    level = line.number(1) * metres
    pattern = line.name_in(2, patterns)
    return {"kind": "reservoir", "survey_m": level, "level_m": level, "level_pat": pattern}


def _tank(line: InpLine, metres: float, curves: Names) -> Record:
    bottom = line.number(1) * metres
    depth, least, most, width = (line.number(index, least=0) * metres for index in range(2, 6))
    if width == 0:
        return {"kind": "reservoir", "survey_m": bottom, "level_m": bottom + depth}
    if not least <= depth <= most:
        text = N_(
            'line {line} of [{section}]: the level of tank "{word}" must lie between its least '
            "and its greatest. Correct the line."
        )
        raise line.error(text, line.words[0])
    volume = math.pi / 4 * width**2 * (most - least)
    if curve := line.name_in(7, curves):
        depths, volumes = np.transpose(curves[curve])
        volume = np.ptp(np.interp([least, most], depths * metres, volumes * metres**3))
    return {
        "kind": "tank",
        "survey_m": bottom,
        "level_m": bottom + depth,
        "floor_m": bottom + least,
        "overflow_m": bottom + most,
        "volume_m3": volume,
        "curve": curve,
        "spills": bool(keyword(line.word(8, "NO"), "YES")),
    }


def read_demands(
    sections: Sections, options: EpanetOptions, nodes: Records, patterns: Names, progress: Progress
) -> dict[str, list[tuple[float, str | None]]]:
    """Gives each junction its first demand, and returns those that follow other patterns."""
    multiplier = options.demand_multiplier
    given = {line.words[0]: [(line, 2)] for line in sections["JUNCTIONS"]}
    listed = defaultdict(list)
    for line in sections["DEMANDS"]:
        if line.words[0] not in nodes and keyword(line.words[0], "MULT"):  # EPANET 2.0's form
            multiplier = line.number(1, least=0)
        elif line.look_up(line.words[0], nodes)["kind"] == "junction":
            listed[line.words[0]].append((line, 1))
    default = options.default_pattern if options.default_pattern in patterns else None
    unit = options.units.flow_ls * multiplier
    further = {}
    # A junction's entries in [DEMANDS] replace the demand on its own line.
    for name, entries in {**given, **listed}.items():
        by_pattern: dict[str | None, float] = defaultdict(float)
        for line, index in entries:
            by_pattern[line.name_in(index + 1, patterns) or default] += line.number(index, 0) * unit
        first, *others = ((flow, pattern) for pattern, flow in by_pattern.items())
        nodes[name]["base_ls"], nodes[name]["pattern"] = first
        if others:
            further[name] = others
    if multiplier != 1:
        text = N_("base_ls includes the file's demand multiplier of {factor:g}.")
        progress.note("epanet_multiplier", text, INPUT, factor=multiplier)
    return further
