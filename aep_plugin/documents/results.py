"""Reads the layers of a finished design back, to draw them."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core import standard
from ..core.arrays import first_known
from ..core.declarations import POINTS, LayerInput
from ..core.field import Field
from ..core.i18n import N_, tr
from ..core.job import Job
from ..mains import fields as m
from ..sewer import fields as s
from ..sewer.built import section_words
from ..terrain.profiles import Markers, ProfileLine, Profiles, Stroke, Symbol
from ..terrain.site import Site
from ..terrain.site_profiles import site_profiles
from ..terrain.traces import Traces
from ..water import fields as w

PIPES = standard.pipes(*f.PIPE_SIZE, f.PN_BAR, f.CLOSED, s.SECTION, f.INV_UP_M, f.INV_DN_M)
NODES = standard.nodes(f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M)
FITTINGS = LayerInput(
    "FITTINGS",
    N_("Air valves and washouts"),
    POINTS,
    advanced=True,
    help=N_("The fittings of a main, from its design."),
)

_PIPE_RESULTS = (
    f.Q_LS,
    f.V_MS,
    f.FILL,
    f.HLOSS_M,
    s.HGL_UP_M,
    s.HGL_DN_M,
    m.HEAD_UP_M,
    m.HEAD_DN_M,
)
_FITTINGS = ((N_("Air valve"), Symbol.AIR_VALVE), (N_("Washout"), Symbol.WASHOUT))
_ON_PIPE_M = 1.0


def result_profiles(job: Job, site: Site) -> Profiles:
    """The pipes in the direction in which they were drawn, with whatever results they hold."""
    site = site.on(site.network.reverse(site.span[:, 0] > site.span[:, 1]))
    nodes = {field: site.node(field) for field in (f.HEAD_M, f.PRESS_M, f.INVERT_M)}
    if site.nodes.role:
        nodes.update({field: site.node(field) for field in (f.STATUS, f.HMT_M, m.PLACED)})
    rest_m = site.pipe(m.REST_M)
    at_rest = Traces.straight(site.network.length_m, rest_m, rest_m)
    lines = [ProfileLine(tr("Static level"), at_rest, Stroke.STATIC)]
    return site_profiles(site, _pipes(site), nodes, lines=lines, markers=_markers(job, site))


def _pipes(site: Site) -> dict[Field, Any]:
    pipes = {field: site.pipe(field) for field in _PIPE_RESULTS}
    # In a user's own layer, fields with these names mean something else.
    if site.pipes.role:
        pipes.update(
            {field: site.pipe(field) for field in (f.STATUS, w.STATE, s.COLLECTOR, m.REGIME)}
        )
    pipes[s.SECTION] = section_words(site)
    up = first_known(site.pipe(f.INV_UP_M), site.pipe(f.FIX_UP_M))
    down = first_known(site.pipe(f.INV_DN_M), site.pipe(f.FIX_DN_M))
    pipes[f.INV_UP_M], pipes[f.INV_DN_M] = up + (down - up) * site.span.T
    if np.isfinite(up).any():
        pipes[s.KIND] = np.where(site.pipe(s.KIND) == "rising", "rising", "gravity")
    else:
        pipes[f.PIPE_KIND] = site.pipe(f.PIPE_KIND)
    return pipes


def _markers(job: Job, site: Site) -> list[Markers]:
    """Fittings that are on none of these pipes belong to others, and are passed over."""
    table, network = job.table(FITTINGS.name), site.network
    if table is None:
        return []
    tree = shapely.STRtree(network.lines)
    row, pipe = tree.query_nearest(table.shapes, _ON_PIPE_M, all_matches=False)
    points = shapely.centroid(table.shapes[row])
    share = shapely.line_locate_point(network.lines[pipe], points, normalized=True)
    at_m, kinds = np.nan_to_num(share) * network.length_m[pipe], table.required(m.FITTING)[row]
    return [
        Markers(tr(label), symbol, pipe[kinds == symbol.value], at_m[kinds == symbol.value])
        for label, symbol in _FITTINGS
    ]
