"""The junctions, reservoirs and tanks of an EPANET file."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import N_, Field, NodeKind, Progress
from ..water import fields as w
from ..water.control_text import keyword
from ..water.quality.criteria import DEAD_M3
from .epanet_lines import INPUT, InpLine, Sections
from .epanet_options import EpanetOptions

NODE_FIELDS = (
    *(f.NODE_ID, f.NODE_KIND, f.SURVEY_M, f.BASE_LS, f.PATTERN, w.EMITTER, f.LEVEL_M, f.FLOOR_M),
    *(f.OVERFLOW_M, f.VOLUME_M3, DEAD_M3, w.SPILLS, w.LEVEL_PAT, f.CURVE, w.COMMENT),
)

Record = dict[Field, Any]
Records = dict[str, Record]  # The key is the id.
Names = Mapping[str, Any]


def add_record(records: Records, line: InpLine, record: Record) -> None:
    if line.words[0] in records or not line.words[0].strip():
        text = N_('line {line} of [{section}]: the id "{word}" is empty or used twice. Rename it.')
        raise line.error(text, line.words[0])
    record[w.COMMENT] = line.comment or None
    records[line.words[0]] = record


def read_nodes(
    sections: Sections, options: EpanetOptions, patterns: Names, curves: Names
) -> Records:
    """Gives the nodes, without their demands."""
    metres = options.units.length_m
    nodes: Records = {}
    for line in sections["JUNCTIONS"]:
        add_record(
            nodes, line, {f.NODE_KIND: NodeKind.JUNCTION, f.SURVEY_M: line.number(1, 0.0) * metres}
        )
    for line in sections["RESERVOIRS"] + sections["TANKS"]:
        is_tank = len(line.words) > 3  # EPANET takes either kind in either section.
        record = _tank(line, metres, curves) if is_tank else _reservoir(line, metres, patterns)
        add_record(nodes, line, record)
    for line in sections["EMITTERS"]:
        node = line.look_up(line.words[0], nodes)
        if node[f.NODE_KIND] == NodeKind.JUNCTION:
            unit = options.units.emitter(options.outflow.emitter_exponent)
            node[w.EMITTER] = line.number(1, least=0) * unit
    for name, node in nodes.items():
        node[f.NODE_ID] = name
    return nodes


def _reservoir(line: InpLine, metres: float, patterns: Names) -> Record:
    level = line.number(1) * metres
    pattern = line.name_in(2, patterns)
    return {
        f.NODE_KIND: NodeKind.RESERVOIR,
        f.SURVEY_M: level,
        f.LEVEL_M: level,
        w.LEVEL_PAT: pattern,
    }


def _tank(line: InpLine, metres: float, curves: Names) -> Record:
    bottom = line.number(1) * metres
    depth, least, most, width = (line.number(index, least=0) * metres for index in range(2, 6))
    if width == 0:
        return {f.NODE_KIND: NodeKind.RESERVOIR, f.SURVEY_M: bottom, f.LEVEL_M: bottom + depth}
    if not least <= depth <= most:
        text = N_(
            'line {line} of [{section}]: the level of tank "{word}" must lie between its least '
            "and its greatest. Correct the line."
        )
        raise line.error(text, line.words[0])
    volume = math.pi / 4 * width**2 * (most - least)
    dead_m3 = max(line.number(6, 0.0), 0) * metres**3 or math.pi / 4 * width**2 * least
    if curve := line.name_in(7, curves):
        depths, volumes = np.transpose(curves[curve])
        dead_m3, full = np.interp([least, most], depths * metres, volumes * metres**3)
        dead_m3, volume = max(dead_m3, 0), abs(full - dead_m3)
    return {
        f.NODE_KIND: NodeKind.TANK,
        f.SURVEY_M: bottom,
        f.LEVEL_M: bottom + depth,
        f.FLOOR_M: bottom + least,
        f.OVERFLOW_M: bottom + most,
        f.VOLUME_M3: volume,
        DEAD_M3: dead_m3,
        f.CURVE: curve,
        w.SPILLS: bool(keyword(line.word(8, "NO"), "YES")),
    }


def read_demands(
    sections: Sections, options: EpanetOptions, nodes: Records, patterns: Names, progress: Progress
) -> dict[str, list[tuple[float, str | None]]]:
    """Gives each junction its first demand, and returns those that follow other patterns."""
    multiplier = options.demand_multiplier
    given = {line.words[0]: [(line, 2)] for line in sections["JUNCTIONS"]}
    listed = defaultdict(list)
    for line in sections["DEMANDS"]:
        if line.words[0] not in nodes and keyword(line.words[0], "MULT"):  # Version 2.0 has this.
            multiplier = line.number(1, least=0)
        elif line.look_up(line.words[0], nodes)[f.NODE_KIND] == NodeKind.JUNCTION:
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
        nodes[name][f.BASE_LS], nodes[name][f.PATTERN] = first
        if others:
            further[name] = others
    if multiplier != 1:
        text = N_("base_ls includes the file's demand multiplier of {factor:g}.")
        progress.note("epanet_multiplier", text, INPUT, factor=multiplier)
    return further
