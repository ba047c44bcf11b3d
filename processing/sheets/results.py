"""Reads the layers of a finished design back, to draw them."""

from __future__ import annotations

from ...aep_plugin.arrays import first_known
from ...aep_plugin.drawing.profiles import Profiles
from .. import standard
from ..fields import common as f
from ..site import Site
from .profiles import site_profiles

PIPES = standard.pipes(*f.PIPE_SIZE, f.PN_BAR, f.CLOSED, f.INV_UP_M, f.INV_DN_M)
NODES = standard.nodes(f.FLOOR_M, f.OVERFLOW_M)


def result_profiles(site: Site) -> tuple[Site, Profiles]:
    """The site with its pipes as they were drawn, and whatever results its layers hold."""
    site = site.on(site.network.reverse(site.span[:, 0] > site.span[:, 1]))
    results = (f.Q_LS, f.V_MS, f.FILL, f.HLOSS_M)
    pipes = {field: site.pipe(field) for field in results}
    nodes = {field: site.node(field) for field in (f.HEAD_M, f.PRESS_M, f.INVERT_M)}
    # A status field of the user's own, such as "open", is not a broken rule.
    if site.pipes.is_result:
        pipes[f.STATUS] = site.pipe(f.STATUS)
    if site.nodes.is_result:
        nodes[f.STATUS] = site.node(f.STATUS)
    up = first_known(site.pipe(f.INV_UP_M), site.pipe(f.FIX_UP_M))
    down = first_known(site.pipe(f.INV_DN_M), site.pipe(f.FIX_DN_M))
    pipes[f.INV_UP_M], pipes[f.INV_DN_M] = up + (down - up) * site.span.T
    return site, site_profiles(site, pipes, nodes)
