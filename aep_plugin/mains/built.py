"""Reads a main back from its tables. Every later step starts from `read_main`."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import Bools, Field, Floats, Ints, first_known
from ..terrain.site import Site
from . import fields as m
from .fields import FittingKind, Regime


def _on_pipes(field: Field) -> Any:
    return property(lambda main: main.site.pipe_result(field))


def _at_nodes(field: Field) -> Any:
    return property(lambda main: main.site.node_result(field))


def _on_any_pipes(field: Field) -> Any:
    return property(lambda main: main.site.pipe(field))


def _at_any_nodes(field: Field) -> Any:
    return property(lambda main: main.site.node(field))


@dataclass(frozen=True)
class BuiltMain:
    """A main as its design left it, for each pipe and node of the site's network.

    What a bill counts or a profile draws is read from the user's own layers too. The rest is
    blank where no design wrote it. Flows and heads follow `upstream`.
    """

    site: Site

    regime = _on_pipes(m.REGIME)  # Each is a `Regime`, or None.
    flow_ls = _on_pipes(f.Q_LS)
    loss_m = _on_pipes(f.HLOSS_M)
    head_up_m = _on_any_pipes(m.HEAD_UP_M)
    head_dn_m = _on_any_pipes(m.HEAD_DN_M)
    rest_m = _on_any_pipes(m.REST_M)
    service_m = _on_pipes(m.SERVICE_M)
    least_m = _on_pipes(m.LEAST_M)
    cathodic = _on_any_pipes(m.CATHODIC)  # This is 1, 0, or NaN where it cannot be told.

    placed = _at_any_nodes(m.PLACED)  # Each is a `Placed`, or None.
    head_m = _at_nodes(f.HEAD_M)
    demand_ls = _at_nodes(f.DEMAND_LS)
    excess_m = _at_nodes(m.EXCESS_M)  # Only a node that receives water into the open has one.
    hmt_m = _at_any_nodes(f.HMT_M)
    pump_ls = _at_nodes(f.PUMP_LS)
    drawn_kw = _at_any_nodes(m.DRAWN_KW)

    @property
    def is_station(self) -> Bools:
        return (self.hmt_m > 0) & (self.pump_ls > 0)

    @property
    def least_along(self) -> Floats:
        """Gives the share of each pipe that comes before its point of least pressure."""
        at_m, length_m = map(self.site.pipe_result, (m.LEAST_AT_M, f.LENGTH_M))
        return at_m / np.maximum(length_m, 1e-9)

    @cached_property
    def upstream(self) -> Ints:
        """Gives the node that each pipe was designed to leave, even if its line was turned."""
        site, network = self.site, self.site.network
        first, last = site.pipe_result(f.FROM_NODE), site.pipe_result(f.TO_NODE)
        turned = (first == site.node_ids[network.end]) | (last == site.node_ids[network.start])
        return np.where(turned, network.end, network.start)

    @property
    def downstream(self) -> Ints:
        return self.site.network.start + self.site.network.end - self.upstream

    @property
    def spare_m(self) -> Floats:
        """Gives the head that each pipe has to spare at its tank, and NaN if it ends at none.

        A tank's `excess_m` is that of its highest inlet, which may be another main's.
        """
        inlet_m = first_known(*map(self.site.node, (f.OVERFLOW_M, f.LEVEL_M, f.FLOOR_M)))
        own_m, most_m = self.head_dn_m - inlet_m[self.downstream], self.excess_m[self.downstream]
        return np.minimum(first_known(own_m.clip(0), most_m), most_m)

    @property
    def falls_from(self) -> Bools:
        """Tells from which nodes the design lets the water flow by gravity."""
        falling = self.upstream[self.regime == Regime.GRAVITY]
        return np.isin(np.arange(self.site.network.node_count), falling) | (self.hmt_m == 0)

    def require_heads(self, pipes: Ints) -> None:
        """Stops if any of these pipes has lost its flow, its bore or one of its heads."""
        heads = (m.HEAD_UP_M, m.HEAD_DN_M, m.LEAST_M, m.LEAST_AT_M, f.LENGTH_M, m.REST_M)
        for field in (f.Q_LS, f.DIAM_MM, *heads, m.SERVICE_M, f.HLOSS_M):
            self.site.required_on_pipes(field, pipes)

    def count(self, kind: FittingKind) -> Floats:
        """Counts these fittings on each pipe. A line that was split has all on its first piece."""
        row = self.site.network.pipe_row
        is_first = np.isin(np.arange(len(row)), np.unique(row, return_index=True)[1])
        return self.site.pipe(m.COUNTS[kind]) * is_first


def read_main(site: Site) -> BuiltMain:
    return BuiltMain(site)
