"""Reads the layers of a finished design back, to draw them."""

from __future__ import annotations

import numpy as np

from ...aep_plugin.arrays import first_known
from ...aep_plugin.drawing.profiles import Profiles
from .. import standard
from ..fields import common as f
from ..fields import sewer as s
from ..site import Site
from .profiles import site_profiles

PIPES = standard.pipes(*f.PIPE_SIZE, f.PN_BAR, f.CLOSED, s.SECTION, f.INV_UP_M, f.INV_DN_M)
NODES = standard.nodes(f.FLOOR_M, f.OVERFLOW_M)


def result_profiles(site: Site) -> Profiles:
    """The pipes in the direction in which they were drawn, with whatever results they hold."""
    site = site.on(site.network.reverse(site.span[:, 0] > site.span[:, 1]))
    results = (f.Q_LS, f.V_MS, f.FILL, f.HLOSS_M, s.HGL_UP_M, s.HGL_DN_M)
    pipes = {field: site.pipe(field) for field in results}
    nodes = {field: site.node(field) for field in (f.HEAD_M, f.PRESS_M, f.INVERT_M)}
    # A user's own status or collector field means something else.
    if site.pipes.is_result:
        pipes.update({field: site.pipe(field) for field in (f.STATUS, s.COLLECTOR)})
    if site.nodes.is_result:
        nodes[f.STATUS] = site.node(f.STATUS)
    up = first_known(site.pipe(f.INV_UP_M), site.pipe(f.FIX_UP_M))
    down = first_known(site.pipe(f.INV_DN_M), site.pipe(f.FIX_DN_M))
    pipes[f.INV_UP_M], pipes[f.INV_DN_M] = up + (down - up) * site.span.T
    if np.isfinite(up).any():
        pipes[s.KIND] = np.where(site.pipe(s.KIND) == "rising", "rising", "gravity")
    else:
        pipes[f.PIPE_KIND] = site.pipe(f.PIPE_KIND)
    return site_profiles(site, pipes, nodes)
