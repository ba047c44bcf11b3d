"""The layers of the buildings' connections, and what the log says of those that lie too low."""

from __future__ import annotations

import numpy as np
import shapely

from ..core import fields as f
from ..core import standard
from ..core.api import N_, Bools, Outputs, Table, tr
from ..core.carried import carrying
from ..terrain.site import Site
from . import fields as s
from . import rules
from .criteria import System
from .declarations import OUTPUT_CONNECTIONS, OUTPUT_CONSUMERS
from .loads import ServedTown
from .result import SewerDesign
from .styles import CONNECTIONS, DRAINS
from .tables import Judged


def connection_outputs(site: Site, town: ServedTown, judged: Judged) -> tuple[Outputs, Bools]:
    """Also tells which pipes have a building that lies too low, and has been given no pump."""
    consumers, network, sewer = town.consumers, site.network, judged.sewer
    if consumers is None:
        return Outputs(), np.zeros(network.pipe_count, dtype=bool)
    drains = town.drains(network)
    spare_m, each = drains.spare_m(sewer), np.arange(len(drains.pipe))
    is_priced = isinstance(judged, SewerDesign) and judged.criteria.has_connections
    # No building drains into a storm sewer, so none is too low for it.
    takes_sewage = sewer.criteria.system is not System.STORM
    low, unserved = (spare_m < 0) & takes_sewage, ~judged.served[drains.pipe]
    advice = {rules.HOUSE_PUMP if is_priced else rules.LOW_BUILDING: low}
    table = Table(
        {
            f.CELL_PIPE: site.pipe_ids[drains.pipe],
            f.GROUND_M: town.building_ground_m,
            s.SPARE_M: spare_m,
            f.ADVICE: site.progress.advice(standard.CONSUMERS.name, advice, len(each)),
        }
    )
    points = Table(table.columns, shapely.points(consumers.xy), CONNECTIONS)
    found = Outputs({OUTPUT_CONSUMERS: carrying(points, consumers.table, each, True)})
    if takes_sewage:
        _warn(consumers.table, low & (not is_priced), np.isnan(spare_m) & ~unserved, unserved)
    if isinstance(judged, SewerDesign) and is_priced:
        taps = network.plan.value_at(drains.pipe, drains.share * network.length_m[drains.pipe])
        lines = shapely.linestrings(np.stack([consumers.xy, taps], axis=1))
        own = {
            f.LENGTH_M: drains.length_m,
            s.TAP_M: drains.crown_m(sewer),
            s.HOUSE_PUMP: low,
            f.COST: judged.connection_cost,
        }
        drawn = Table({**table.columns, **own}, lines, DRAINS)
        found[OUTPUT_CONNECTIONS] = drawn.take(each[~unserved])
        totals = {
            "connections": int((~unserved).sum()),
            "connection_km": drains.length_m[~unserved].sum() / 1000,
            "house_pumps": int(low.sum()),
        }
        found.record_figures(**totals)
        # The note works the case of a drain that passes under nothing.
        rule = sewer.criteria
        fall_m = rule.drain_depth_m + drains.length_m * rule.drain_slope_pct / 100
        is_plain = np.abs(town.building_ground_m - fall_m - drains.arrives_m) < 1e-9
        if len(plain := np.flatnonzero(is_plain & np.isfinite(spare_m))):
            house = plain[np.abs(spare_m[plain] - np.median(spare_m[plain])).argmin()]
            found.record_figures(
                drain_pipe=site.pipe_ids[drains.pipe[house]],
                drain_ground_m=town.building_ground_m[house],
                drain_length_m=drains.length_m[house],
                drain_crown_m=own[s.TAP_M][house],
                drain_spare_m=spare_m[house],
            )
        line = tr("Connections: {connections}, {connection_km:.3f} km. With a pump: {house_pumps}.")
        found.say(line.format(**totals))
    return found, np.isin(np.arange(network.pipe_count), drains.pipe[low & (not is_priced)])


def _warn(buildings: Table, low: Bools, unjudged: Bools, unserved: Bools) -> None:
    texts = {
        "buildings_too_low": N_(
            "it is too low to drain by gravity, {count} in all. Design with CONNECTIONS, which "
            "deepens the sewer or prices a pump."
        ),
        "buildings_unjudged": N_(
            "whether it can drain is not judged, {count} in all, for want of its ground or of its "
            "pipe's inverts. Give a DEM that covers it."
        ),
        "buildings_unserved": N_(
            "it cannot drain, {count} in all, because its nearest pipe leads to no outfall."
        ),
    }
    for (kind, text), flags in zip(texts.items(), (low, unjudged, unserved)):
        if len(rows := np.flatnonzero(flags)):
            buildings.progress.warn(kind, text, buildings.name, rows, count=len(rows))
