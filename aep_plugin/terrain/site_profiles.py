"""Gathers what the long profiles of a site show."""

from typing import Any

from ..core import fields as f
from ..core.table import Table
from .profiles import Profiles
from .site import Site

_OF_PIPES = (*f.PIPE_SIZE, f.PN_BAR, f.PIPE_KIND, f.CLOSED)
_OF_NODES = (f.NODE_KIND, f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M)


def site_profiles(site: Site, pipes: Any, nodes: Any, **extras: Any) -> Profiles:
    """The tables add to what the site's own layers give. `extras` go to `Profiles`."""
    declared = {*site.pipes.source.declared, *site.nodes.source.declared}
    designed = {field: site.pipe_result(field) for field in f.PIPE_SIZE}
    own_pipes = site.pipe_values(field for field in _OF_PIPES if field in declared)
    own_nodes = site.node_values(field for field in _OF_NODES if field in declared)
    pipes = Table({f.PIPE_ID: site.pipe_ids, **designed}) | own_pipes | pipes
    # On a pipe, a column such as `name` is the pipe's own name, so no synonym counts here.
    if site.pipes.stores(f.STREET):
        pipes |= site.pipe_values([f.STREET])
    nodes = Table({f.NODE_ID: site.node_ids}) | own_nodes | nodes
    return Profiles(site.network, pipes, nodes, **extras)
