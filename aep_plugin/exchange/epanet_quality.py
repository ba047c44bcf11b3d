"""Chlorine in an EPANET file: one dose, and one rate of decay in the water and at the wall."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import InputError, NodeKind, Table
from ..water.control_text import clock_text, keyword, split_words, to_number
from ..water.quality.criteria import ChlorineCriteria
from ..water.quality.transport import MIXING_STEP_S
from .epanet_fit import Export
from .epanet_units import Units

_SECTIONS = ("QUALITY", "SOURCES", "REACTIONS")
_TOLERANCE_MGL = 1e-4
_UNLIMITED = 1e6


def chlorine_of(kept: Mapping[str, Sequence[str]], nodes: Table) -> dict[str, float]:
    """Gives the criteria that a file states. Its kept lines are already in metres."""

    def lines(section: str, start: str = "") -> list[list[str]]:
        found = (line for line in kept.get(section, ()) if not start or keyword(line, start))
        return [split_words(line) for line in found]

    followed = [words[1] for words in lines("OPTIONS", "QUAL") if len(words) > 1]
    is_chemical = bool(followed) and not keyword(followed[-1], "NONE", "AGE", "TRACE")
    reservoirs = set(nodes[f.NODE_ID][nodes[f.NODE_KIND] == NodeKind.RESERVOIR])
    with suppress(ValueError, InputError):
        stated = {}
        for words in lines("OPTIONS", "DIFF"):
            # EPANET takes 0 as no limit on what reaches the wall.
            stated["diffusivity"] = to_number(words[-1]) or _UNLIMITED
        if not is_chemical:
            return _checked(stated)
        doses = [to_number(words[-1]) for words in lines("QUALITY") if words[0] in reservoirs]
        stated |= {"chlorine_mgl": max(doses)} if any(doses) else {}
        for name, part in (("bulk_decay_day", "BULK"), ("wall_decay_mday", "WALL")):
            if all(to_number(words[-1]) == 1 for words in lines("REACTIONS", f"ORDER {part}")):
                rates = [to_number(words[-1]) for words in lines("REACTIONS", f"GLOBAL {part}")]
                stated[name] = 0.0 - rates[-1] if rates else 0.0
        return _checked(stated)
    return {}


def _checked(stated: dict[str, float]) -> dict[str, float]:
    """Stops on what is no decay of chlorine, such as the growth of another substance."""
    ChlorineCriteria(**stated)
    return stated


def chlorine_lines(export: Export, node_ids: Sequence[str]) -> Iterator[tuple[Any, ...]]:
    """Gives each line with its section, unless an imported file had its own."""
    kept, chlorine = export.library.kept, export.chlorine
    has_own = any(keyword(line, "QUAL") for line in kept.get("OPTIONS", ()))
    if export.time.duration_h == 0 or has_own or any(name in kept for name in _SECTIONS):
        return
    yield "OPTIONS", "Quality", "Chlorine", "mg/L"
    yield "OPTIONS", "Tolerance", _TOLERANCE_MGL
    yield "OPTIONS", "Diffusivity", chlorine.diffusivity
    yield "TIMES", "Quality Timestep", clock_text(MIXING_STEP_S)
    yield "REACTIONS", "Global Bulk", -chlorine.bulk_decay_day
    yield "REACTIONS", "Global Wall", -chlorine.wall_decay_mday / Units(export.flow_unit).length_m
    supplied = np.zeros(len(node_ids), dtype=bool)
    for draw in export.operation.draws:
        supplied[draw.nodes[draw.flow < 0]] = True
    tanks = {tank.node for tank in export.operation.tanks}
    for node, (name, written) in enumerate(zip(export.node_names, node_ids)):
        dose = export.dose_mgl.get(name)
        yield "QUALITY", written, chlorine.chlorine_mgl if dose is None else dose
        if dose is not None and (node in tanks or not export.model.fixed[node]):
            yield "SOURCES", written, "SETPOINT", dose
        elif supplied[node] and not export.model.fixed[node]:
            yield "SOURCES", written, "CONCEN", chlorine.chlorine_mgl
