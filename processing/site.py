"""A network together with the layers that it was read from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ..aep_plugin.arrays import Floats, Ints, Shapes, Texts, at_rows
from ..aep_plugin.i18n import tr
from ..aep_plugin.problems import NODE, PIPE
from ..aep_plugin.terrain.ground import NO_HOLES, Holes
from ..aep_plugin.terrain.names import piece_ids, with_new_ids
from ..aep_plugin.terrain.network import Network
from .fields import common as f
from .fields.field import Field
from .log import listed
from .parameters import LayerInput
from .reading.table import Table, is_known


@dataclass(frozen=True)
class Site:
    """Gives any field for each pipe or node of the network. The newest site names problems."""

    network: Network
    pipes: Table
    nodes: Table
    drawn: Shapes  # each row's line, in the direction that its up and down refer to
    row_ids: Texts
    first_ids: Texts  # of the nodes as first read
    host_row: Ints  # for each row of nodes, the row that stands for its place; -1 if left out
    repeated: Shapes  # lines left out for lying on others
    layers: Mapping[str, LayerInput]
    holes: Holes = NO_HOLES  # in the DEM, under the pipes as last laid on it
    rejoined: frozenset[str] = frozenset()  # ids of first pieces, now standing for their neighbours

    def __post_init__(self) -> None:
        self.pipes.log.locators.update({PIPE: self._locate_pipes, NODE: self._locate_nodes})

    def on(self, network: Network, kept_nodes: Ints | None = None) -> Site:
        """The same inputs under a network that was split, turned or added to.

        New nodes follow the old ones. If old ones were dropped, `kept_nodes` lists the others.
        """
        ids = self.node_ids if kept_nodes is None else self.node_ids[kept_nodes]
        return replace(self, network=network, first_ids=ids)

    def pipe(self, field: Field, default: Any = None) -> Any:
        """The field on each pipe: numbers with NaN, texts with None, or flags."""
        values = at_rows(self.pipes.values(field), self.network.pipe_row)
        if field.additive:
            values = values * self._share_of_row
        return self._completed(self.pipes, field, values, default)

    def node(self, field: Field, default: Any = None) -> Any:
        """The field on each node. Nodes in one place fill each other's gaps, or add up."""
        values = self.nodes.values(field).copy()
        for guest in self.guests[is_known(values[self.guests])]:
            host = self.host_row[guest]
            if not is_known(values[[host]])[0]:
                values[host] = values[guest]
            elif field.additive:
                values[host] += values[guest]
        return self._completed(self.nodes, field, at_rows(values, self.network.node_row), default)

    def required_on_pipes(self, field: Field, where: Any = slice(None)) -> Any:
        """As `pipe`, but an error names the features, among those `where`, that lack a value."""
        self.pipes.required(field, self.network.pipe_row[where])
        return self.pipe(field)

    @cached_property
    def guests(self) -> Ints:
        """Rows of nodes that share the place of another, and so are not in the network."""
        return np.flatnonzero((self.host_row >= 0) & (self.host_row != np.arange(len(self.nodes))))

    @cached_property
    def node_ids(self) -> Texts:
        new = np.full(self.network.node_count - len(self.first_ids), None)
        if len(new) == 0:
            return self.first_ids
        return with_new_ids(np.append(self.first_ids, new), "N", self.nodes.texts(f.NODE_ID))

    @cached_property
    def pipe_ids(self) -> Texts:
        row = self.network.pipe_row
        reserved = [*self.row_ids, *self.pipes.texts(f.PARENT_ID)]
        whole = with_new_ids(at_rows(self.row_ids, row), "P", reserved)
        if not self._is_piece.any():
            return whole
        stems = [name.rsplit(".", 1)[0] if name in self.rejoined else name for name in whole]
        return piece_ids(whole, np.array(stems, dtype=object), row, self.span.mean(axis=1))

    @property
    def parent_ids(self) -> Texts:
        """The id of the line that the user drew, on its pieces."""
        earlier = self.pipe(f.PARENT_ID) if self.pipes.is_result else np.full(1, None)
        now = np.where(self._is_piece, at_rows(self.row_ids, self.network.pipe_row), None)
        return np.where(is_known(earlier), earlier, now)

    @cached_property
    def span(self) -> Floats:
        """Where each pipe starts and ends on the line that was drawn, from 0 to 1.

        A pipe that was turned round has the larger number first; one that we made has NaN.
        """
        drawn = at_rows(self.drawn, self.network.pipe_row)
        is_line = (shapely.get_dimensions(drawn) == 1) & (shapely.length(drawn) > 0)
        is_line &= shapely.get_type_id(drawn) != shapely.GeometryType.GEOMETRYCOLLECTION
        span = np.where(self.network.pipe_row[:, None] >= 0, [0.0, 1.0], np.nan)
        # Measured just inside the ends, because a ring's two ends are one point.
        lines = self.network.lines[is_line, None]
        inside = shapely.line_interpolate_point(lines, [0.25, 0.75], normalized=True)
        near, far = shapely.line_locate_point(drawn[is_line, None], inside, normalized=True).T
        found = np.column_stack([1.5 * near - 0.5 * far, 1.5 * far - 0.5 * near]).clip(0, 1)
        whole = ~self._is_piece[is_line]
        found[whole] = np.where((near <= far)[whole, None], [0.0, 1.0], [1.0, 0.0])
        span[is_line] = np.round(found, 9)
        return span

    @cached_property
    def _is_piece(self) -> Any:
        row = self.network.pipe_row
        return (np.bincount(row + 1)[row + 1] > 1) & (row >= 0)

    @cached_property
    def _share_of_row(self) -> Floats:
        row, length = self.network.pipe_row + 1, self.network.length_m
        whole = np.bincount(row, length)[row]
        return np.divide(length, whole, out=np.ones(len(row)), where=whole > 0)

    @staticmethod
    def _completed(table: Table, field: Field, values: Any, default: Any) -> Any:
        if field.kind is bool:
            return values == 1
        if default is None:
            return values
        if field.kind is str:
            return np.where(is_known(values), values, default)
        return table.with_default(field, values, default)

    def _locate_pipes(self, pipes: list[int]) -> str:
        rows = [row for row in self.network.pipe_row[pipes].tolist() if row >= 0]
        return self._with_ids(self.pipes.locate(rows), self.pipe_ids, pipes)

    def _locate_nodes(self, nodes: list[int]) -> str:
        network = self.network
        rows = network.node_row[nodes]
        places = [self.nodes.locate(rows[rows >= 0].tolist())] if (rows >= 0).any() else []
        made = np.array(nodes, dtype=int)[rows < 0]
        if len(made):
            touching = np.isin(network.start, made) | np.isin(network.end, made)
            lines = self.pipes.locate([row for row in network.pipe_row[touching] if row >= 0])
            places.append(tr("{pipes}, at a node").format(pipes=lines))
        return self._with_ids("; ".join(places) or self.nodes.locate([]), self.node_ids, nodes)

    @staticmethod
    def _with_ids(place: str, ids: Texts, rows: list[int]) -> str:
        rows = list(dict.fromkeys(rows))
        return f"{place} ({listed(len(rows), lambda i: ids[rows[i]])})" if rows else place
