"""An EPANET input file as pipes, nodes and settings, in the names and units of our fields."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Field, InputError, Ints, NodeKind, Progress, Shapes, Table
from ..core.limits import MAX_FEATURES
from ..water.control_text import ControlText, keyword
from ..water.library import Library
from ..water.operation import seconds
from .epanet_kept import Named, names_in, read_kept
from .epanet_lines import INPUT, NOT_UNDERSTOOD, InpLine, Sections, split_sections
from .epanet_links import LINK_FIELDS, Converters, read_links
from .epanet_map import draw_links, place_nodes
from .epanet_nodes import NODE_FIELDS, Records, read_demands, read_nodes
from .epanet_options import EpanetOptions, read_options
from .epanet_rules import read_rules
from .epanet_units import Units
from .epanet_versions import warn_of_versions

_MOST_WORDS = 40  # EPANET drops the rest of a line.


@dataclass(frozen=True)
class Imported:
    pipes: Table
    nodes: Table
    start: Ints
    end: Ints
    options: EpanetOptions
    library: Library


def read_epanet(data: bytes, progress: Progress) -> Imported:
    sections = split_sections(data, progress)
    _check_size(sections)
    options = read_options(sections, progress)
    patterns, curves = _patterns(sections, progress), _curves(sections)
    nodes = read_nodes(sections, options, patterns, curves)
    further_demands = read_demands(sections, options, nodes, patterns, progress)
    progress.step()
    links, converters = read_links(sections, options, nodes, patterns, curves, progress)
    controls = [
        _control(line, options.units, nodes, links, converters)
        for line in _controls(sections, progress)
    ]
    _warn_of_quirks(options, nodes, controls, progress)
    warn_of_versions(sections, options, links, progress)
    rules = read_rules(sections, options.units, (nodes, links), converters, progress)
    kept = read_kept(sections, options.units)
    in_use = _curves_in_use(curves, options, nodes, links)
    for name in names_in(kept, Named.CURVE) & curves.keys() - _curve_names(links):
        in_use[name] = [(flow * options.units.flow_ls, pct) for flow, pct in curves[name]]
    library = Library(in_use, patterns, controls, further_demands, rules, kept)
    library.name_what_is_kept(INPUT, progress)
    progress.step()
    row = {name: row for row, name in enumerate(nodes)}
    start, end = (
        np.array([row[link[end]] for link in links.values()]) for end in (f.FROM_NODE, f.TO_NODE)
    )
    xy = place_nodes(sections, row, start, end, progress)
    lines = draw_links(sections, list(links), xy[start], xy[end], progress)
    pipes, points = (
        _table(links, LINK_FIELDS, lines),
        _table(nodes, NODE_FIELDS, shapely.points(xy)),
    )
    return Imported(pipes, points, start, end, options, library)


def _table(records: Records, fields: tuple[Field, ...], shapes: Shapes) -> Table:
    def column(field: Field) -> Any:
        cells = [record.get(field) for record in records.values()]
        return np.array(cells, dtype=object if field.kind is str else float)

    return Table({field: column(field) for field in fields}, shapes)


def _check_size(sections: Sections) -> None:
    links = sum(len(sections[name]) for name in ("PIPES", "PUMPS", "VALVES"))
    if not links:
        text = N_(
            "the file has no [PIPES]. Choose an EPANET input file: in EPANET, use File, Export, "
            "Network to make one from a .net project."
        )
        raise InputError("not_epanet", text, INPUT)
    if links > MAX_FEATURES:
        text = N_("the file has more than {limit:,} links. Split the model.")
        raise InputError("too_many_links", text, INPUT, limit=MAX_FEATURES)


def _warn_of_quirks(
    options: EpanetOptions, nodes: Records, controls: list[ControlText], progress: Progress
) -> None:
    """Warns where EPANET does other than the file says."""
    time = options.time
    if seconds(time.pattern_start_h) % seconds(0, time.pattern_step_min):
        text = N_(
            "Pattern Start is not a whole number of pattern steps. EPANET may then change the "
            "multipliers late, and AEP does not, so results over time may differ."
        )
        progress.warn("epanet_pattern_start", text, INPUT)
    if watched := [
        c.node for c in controls if c.node and nodes[c.node][f.NODE_KIND] == NodeKind.RESERVOIR
    ]:
        text = N_(
            'EPANET obeys a control on reservoir "{node}" whatever its level, and AEP only when '
            "the level is reached, so results may differ."
        )
        progress.warn("epanet_reservoir_control", text, INPUT, node=watched[0])
    if flat := [name for name, node in nodes.items() if node.get(f.VOLUME_M3) == 0]:
        text = N_(
            'tank "{node}" holds nothing between its least and greatest levels. EPANET shuts it '
            "off, and AEP takes it as a fixed head, so results may differ."
        )
        progress.warn("epanet_flat_tank", text, INPUT, node=flat[0])


def _patterns(sections: Sections, progress: Progress) -> dict[str, list[float]]:
    patterns: dict[str, list[float]] = defaultdict(list)
    for line in sections["PATTERNS"]:
        count = min(max(len(line.words), 2), _MOST_WORDS)
        patterns[line.words[0]] += [line.number(index) for index in range(1, count)]
        if len(line.words) > _MOST_WORDS:
            text = N_(
                "line {line} has more than 39 multipliers. As in EPANET, the rest are dropped. "
                "Break the line to keep them."
            )
            progress.warn("epanet_long_line", text, INPUT, line=line.position)
    return dict(patterns)


def _curves(sections: Sections) -> dict[str, list[tuple[float, float]]]:
    curves = defaultdict(list)
    for line in sections["CURVES"]:
        curves[line.words[0]].append((line.number(1), line.number(2)))
    return dict(curves)


def _curves_in_use(
    curves: dict[str, list[tuple[float, float]]],
    options: EpanetOptions,
    nodes: Records,
    links: Records,
) -> dict[str, list[tuple[float, float]]]:
    """Only its use tells a curve's units. One that no tank uses is taken as flow and head."""
    metres, litres = options.units.length_m, options.units.flow_ls
    converted = {name: [(q * litres, h * metres) for q, h in curves[name]] for name in curves}
    of_links = _curve_names(links)
    for node in nodes.values():
        if name := node.get(f.CURVE):
            node[f.CURVE] = f"{name} (volume)" if name in of_links else name
            converted[node[f.CURVE]] = [(h * metres, v * metres**3) for h, v in curves[name]]
    return converted


def _curve_names(links: Records) -> set[Any]:
    return {link.get(f.CURVE) for link in links.values()}


def _controls(sections: Sections, progress: Progress) -> Iterator[InpLine]:
    for line in sections["CONTROLS"]:
        if keyword(line.words[-1], "DISABLED"):
            text = N_("the control on line {line} is disabled, and is not imported.")
            progress.warn("epanet_disabled", text, INPUT, line=line.position)
        else:
            yield line


def _control(
    line: InpLine, units: Units, nodes: Records, links: Records, converters: Converters
) -> ControlText:
    try:
        control = ControlText.parse(line.words)
    except ValueError:
        raise line.error(NOT_UNDERSTOOD, " ".join(line.words)) from None
    line.look_up(control.link, links)
    if not isinstance(control.action, str):
        control = replace(control, action=converters[control.link](control.action))
    if control.node:
        at_junction = line.look_up(control.node, nodes)[f.NODE_KIND] == NodeKind.JUNCTION
        unit = units.pressure_m if at_junction else units.length_m
        control = replace(control, value=control.value * unit)
    return control
