"""Reads the layers of a finished design back, to draw them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ..core import fields as f
from ..core import standard
from ..core.api import N_, Table, tr
from ..core.cells import read_truth
from ..core.declarations import POINTS, LayerInput, Result
from ..core.kinds import Symbol
from ..mains import fields as m
from ..mains.built import read_main
from ..mains.fields import FittingKind
from ..sewer import fields as s
from ..sewer.built import read_sewer, rising_rows
from ..sewer.rising_fittings import crests_and_dips
from ..sewer.structures import fields as t
from ..terrain.network import Network
from ..terrain.profiles import Markers, ProfileLine, Profiles, Stroke
from ..terrain.site import Site
from ..terrain.site_profiles import site_profiles
from ..terrain.traces import Traces
from ..water import fields as w
from ..water.built import read_water_works
from ..water.fittings.fields import PartKind
from ..water.reinforcing.fields import WORK
from ..water.village.fields import DEEPER_M
from .plan_content import ON_PLANS
from .streets import streets_of

PIPES = standard.pipes(*f.PIPE_SIZE, f.PN_BAR, f.CLOSED, s.SECTION, f.INV_UP_M, f.INV_DN_M)
NODES = standard.nodes(f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M)
FITTINGS = LayerInput(
    "FITTINGS",
    N_("Valves and fittings"),
    POINTS,
    advanced=True,
    help=N_("The fittings of a main or of a water network, from its design."),
)
SHEETS = Result("SHEETS", N_("Sheets"))

_FITTINGS: dict[str, tuple[str, Symbol]] = {
    FittingKind.AIR_VALVE: (N_("Air valve"), Symbol.AIR_VALVE),
    FittingKind.WASHOUT: (N_("Washout"), Symbol.WASHOUT),
    FittingKind.LINE_VALVE: (N_("Line valve"), Symbol.VALVE),
    FittingKind.RELIEF_VALVE: (N_("Relief valve"), Symbol.OTHER),
    FittingKind.FLOW_VALVE: (N_("Flow control valve"), Symbol.CONTROL_VALVE),
    PartKind.VALVE: (N_("Valve"), Symbol.VALVE),
    PartKind.BOUNDARY: (N_("Shut valve"), Symbol.SHUT_VALVE),
    PartKind.HYDRANT: (N_("Hydrant"), Symbol.HYDRANT),
}
_ON_PIPE_M = 1.0


def result_profiles(site: Site, fittings: Table | None, streets: Table | None = None) -> Profiles:
    """Gives the pipes in the direction in which they were drawn, with any results they hold."""
    site = site.on(site.network.reverse(site.span[:, 0] > site.span[:, 1]))
    sewer, main, water = read_sewer(site), read_main(site), read_water_works(site)
    # Flows and heads are drawn even from a layer of the user's own, such as a survey.
    nodes = site.node_values((f.HEAD_M, f.PRESS_M)) | {f.INVERT_M: sewer.floor_m}
    nodes |= {f.STATUS: site.node_result(f.STATUS), f.HMT_M: main.hmt_m, m.PLACED: main.placed}
    nodes |= {field: site.node_result(field) for field in (*t.ON_PROFILES, *ON_PLANS)}
    pipes = site.pipe_values((f.Q_LS, f.V_MS, f.HLOSS_M)) | sewer.computed
    pipes |= {f.STATUS: site.pipe_result(f.STATUS), s.SECTION: sewer.section, w.STATE: water.state}
    pipes |= {m.REGIME: main.regime, m.HEAD_UP_M: main.head_up_m, m.HEAD_DN_M: main.head_dn_m}
    pipes |= {s.KIND: sewer.kind} if sewer.is_levelled else {f.PIPE_KIND: water.link_kind}
    pipes |= {field: site.pipe_result(field) for field in (WORK, f.ZONE, f.SETTING, DEEPER_M)}
    if keep := site.pipes.column_of(f.KEEP):
        # A cell that cannot be read must not stop a drawing.
        kept = np.array([read_truth(cell) == 1 for cell in keep.cells])
        pipes |= {f.KEEP: kept[site.network.pipe_row]}
    if streets is not None:
        pipes |= {f.STREET: streets_of(site.network.lines, streets)}
    at_rest = Traces.straight(site.network.length_m, main.rest_m, main.rest_m)
    lines = [ProfileLine(tr("Static level"), at_rest, Stroke.STATIC)]
    markers = [] if fittings is None else _markers(fittings, site.network)
    markers += _on_rising_mains(site)
    return site_profiles(site, pipes, nodes, lines=lines, markers=markers)


def _on_rising_mains(site: Site) -> Iterator[Markers]:
    """A sewer's design counts these fittings on each main, and its line tells where they are."""
    pipes, network = site.pipes, site.network
    solid = pipes.shapes if pipes.solid is None else pipes.solid
    is_fitted = rising_rows(pipes) & (pipes[f.AIR_VALVES] + pipes[f.WASHOUTS] > 0)
    for row in np.flatnonzero(is_fitted):
        own = np.flatnonzero(network.pipe_row == row)
        for field, xy in crests_and_dips(solid[[row]]) if len(own) else ():
            kind = FittingKind.AIR_VALVE if field is f.AIR_VALVES else FittingKind.WASHOUT
            placed = Table({m.FITTING: [kind] * len(xy)}, shapely.points(xy))
            for each in _markers(placed, network.take(own)) if len(xy) else ():
                yield Markers(each.label, each.symbol, own[each.pipe], each.at_m)


def _markers(table: Table, network: Network) -> list[Markers]:
    """Fittings that are on none of these pipes belong to others, and are passed over."""
    tree = shapely.STRtree(network.lines)
    row, pipe = tree.query_nearest(table.shapes, _ON_PIPE_M, all_matches=False)
    points = shapely.centroid(table.shapes[row])
    share = shapely.line_locate_point(network.lines[pipe], points, normalized=True)
    at_m, kinds = np.nan_to_num(share) * network.length_m[pipe], table.required(m.FITTING)[row]
    return [
        Markers(tr(label), symbol, pipe[kinds == kind], at_m[kinds == kind])
        for kind, (label, symbol) in _FITTINGS.items()
    ]
