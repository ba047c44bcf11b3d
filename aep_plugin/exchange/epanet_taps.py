"""A village's taps in EPANET, each with its orifice, opening and shutting as people come.

A tap fills a small tank, which stands for the cans that wait at it, and the hourly use is drawn
from there. So the day's volume is the design's, and an open tap gives what the pressure lets it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.api import N_, Floats, InputError, Ints, Progress, Table
from ..hydraulics.constants import GRAVITY
from ..water.model import SolverKind
from ..water.operation import Control, Draw, StorageTank
from ..water.village import fields as v
from ..water.village.orifices import DISCHARGE
from .epanet_fit import Export, with_twins

_DEPTH_M, _FULL_M = 0.1, 0.095  # The tank is shallow, so that the tap runs freely into it.
_TURNS_HELD = 12
_LONGEST_TURN_S, _TURN_OF_USE_S = 600, 1800  # A tap opens for a turn, or for so long a use.
_BARE_BORE_M = 0.015
_GOLDEN = (5**0.5 - 1) / 2


def with_open_taps(export: Export, taps: Table, tap_loss_m: float, progress: Progress) -> Export:
    """`taps` follows the nodes. A standpost with a cistern stays a plain demand."""
    posts = np.flatnonzero((taps[v.TAP_COUNT] > 0) & (taps[v.CISTERN] != 1))
    if not (len(posts) and export.time.duration_h > 0):
        text = N_("OPEN_TAPS needs the result of a village's plan, and a DURATION_H.")
        raise InputError("no_taps", text)
    text = N_(
        "each tap is a link named after its standpost, with its orifice as its bore. It opens and "
        "shuts to fill a small tank, from which the people draw."
    )
    progress.note("export_taps", text)
    outlet, held = np.arange(len(taps)), posts[taps[v.HELD_M][posts] > 0]
    export, outlet[held], valves = _beyond(export, held, held, "valve")
    export.model.kind[valves], export.model.setting[valves] = SolverKind.PRV, taps[v.HELD_M][held]

    counts = taps[v.TAP_COUNT][posts].astype(int)
    post, share = np.repeat(posts, counts), 1 / np.repeat(counts, counts)
    export, cans, links = _beyond(export, post, outlet[post], "tap")
    flow, plate_m = taps[v.OPEN_LS][post] / 1000 * share, taps[v.PLATE_MM][post] / 1000
    bore_m = export.model.bore_m[links] = np.where(plate_m > 0, plate_m, _BARE_BORE_M)
    in_tap = tap_loss_m * 2 * GRAVITY * (np.pi / 4 * bore_m**2 / flow) ** 2
    export.model.friction.minor_k[links] = in_tap + (plate_m > 0) / DISCHARGE**2
    export, uses, drains = _beyond(export, post, cans, "use")
    # EPANET's rounding would swamp so small a flow in a link that lost next to nothing.
    export.model.length_m[drains], export.model.bore_m[drains] = 1.0, _BARE_BORE_M
    names = [
        f"{export.node_names[node]}_{{}}{number + 1}"
        for node, count in zip(posts, counts)
        for number in range(count)
    ]
    for word, nodes, its_links in (("tap", cans, links), ("use", uses, drains)):
        named = [word.join(name.rsplit("{}", 1)) for name in names]
        export.node_names[nodes] = export.link_names[its_links] = named
    draws = [_moved(draw, post, uses, share) for draw in export.operation.draws]
    export = replace(export, operation=replace(export.operation, draws=draws))
    return _with_cans(export, cans, uses, links, flow)


def _beyond(export: Export, posts: Ints, before: Ints, suffix: str) -> tuple[Export, Ints, Ints]:
    """Adds a node in the place of each standpost, with a link to it from the node `before`."""
    export, new, added = with_twins(export, posts, suffix)
    model, links = export.model, np.arange(export.model.link_count)[added]
    model.start[links], model.end[links], model.kind[links] = before, new, SolverKind.PIPE
    model.demand[new] = 0
    if model.emitters:
        model.emitters.coefficient[new] = 0
    return export, new, links


def _moved(draw: Draw, post: Ints, uses: Ints, share: Floats) -> Draw:
    row, tap = np.nonzero(draw.nodes[:, None] == post)
    stays = ~np.isin(draw.nodes, post)
    nodes = np.append(draw.nodes[stays], uses[tap])
    return replace(draw, nodes=nodes, flow=np.append(draw.flow[stays], draw.flow[row] * share[tap]))


def _with_cans(export: Export, cans: Ints, uses: Ints, links: Ints, flow: Floats) -> Export:
    model, operation = export.model, export.operation
    floor_m = model.ground_m[cans] - _FULL_M
    model.ground_m[cans], model.ground_m[uses] = floor_m, floor_m - 1
    mean = sum(
        np.bincount(draw.nodes, draw.flow, model.node_count) * np.mean(draw.pattern.factors)
        for draw in operation.draws
    ) + np.zeros(model.node_count)
    turn_m3 = np.minimum(flow * _LONGEST_TURN_S, mean[uses] * _TURN_OF_USE_S).clip(flow * 10)
    turn_m = _DEPTH_M / _TURNS_HELD
    # The taps start at different points of their turns, so that they do not all open together.
    model.level_m[cans] = floor_m + _FULL_M - turn_m * ((np.arange(len(cans)) + 1) * _GOLDEN % 1)
    model.closed[links] = True
    tanks, controls = list(operation.tanks), list(operation.controls)
    for node, link, low_m, its_m3 in zip(cans.tolist(), links.tolist(), floor_m, turn_m3):
        levels_m, volumes_m3 = np.outer([_DEPTH_M, its_m3 * _TURNS_HELD], [0, 1])
        tanks.append(StorageTank(node, low_m + levels_m, volumes_m3))
        controls.append(Control(link, False, np.nan, node, False, low_m + _FULL_M - turn_m))
        controls.append(Control(link, True, np.nan, node, True, low_m + _FULL_M))
    return replace(export, operation=replace(operation, tanks=tanks, controls=controls))
