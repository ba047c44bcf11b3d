"""Gathers what the long profiles of a site show."""

from __future__ import annotations

from typing import Any

from ..core import fields as f
from .profiles import Profiles
from .site import Site

_OF_PIPES = (*f.PIPE_SIZE, f.PN_BAR, f.PIPE_KIND, f.CLOSED)
_OF_NODES = (f.NODE_KIND, f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M)


def site_profiles(site: Site, pipes: Any, nodes: Any, **extras: Any) -> Profiles:
    """The tables add to what the site's own layers give. `extras` go to `Profiles`."""
    declared = {*site.pipes.source.declared, *site.nodes.source.declared}
    designed = {field: site.pipe_result(field) for field in f.PIPE_SIZE}
    given_pipes = {field: site.pipe(field) for field in _OF_PIPES if field in declared}
    given_nodes = {field: site.node(field) for field in _OF_NODES if field in declared}
    return Profiles(
        site.network,
        _by_name({f.PIPE_ID: site.pipe_ids, **designed, **given_pipes, **pipes}),
        _by_name({f.NODE_ID: site.node_ids, **given_nodes, **nodes}),
        **extras,
    )


def _by_name(columns: Any) -> dict[str, Any]:
    return {field.name: values for field, values in columns.items()}
