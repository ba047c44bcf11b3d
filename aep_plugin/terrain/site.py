"""A network together with the layers that it was read from."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import NODE, PIPE, Field, Progress, tr
from ..core.arrays import Floats, Ints, Shapes, Texts, at_rows, is_known
from ..core.kinds import MANHOLE_ROLES, PLAIN_NODES
from ..core.table import Table, blank
from ..core.words import listed
from .ground import NO_HOLES, Holes
from .names import EarlierPipes, NodeNamer, piece_ids, unused_ids, with_new_ids
from .network import Network, share_of_row

_SAME_GROUND_M = 0.01


@dataclass(frozen=True)
class Site:
    """Gives any field for each pipe or node of the network. The newest site names problems."""

    network: Network
    pipes: Table
    nodes: Table
    drawn: Shapes  # Each row's line runs in the direction that its up and down refer to.
    row_ids: Texts
    first_ids: Texts  # These are the nodes' ids as they were first read.
    namer: NodeNamer
    host_row: Ints  # Each row of nodes has the row that stands for its place, or -1 if left out.
    repeated: Shapes  # These lines were left out for lying on others.
    whole_row: Ints  # Rows that the user cut from one line have the same number here.
    holes: Holes = NO_HOLES  # These lay under the pipes when they were last laid on the DEM.
    on_dem: bool = False  # Without a DEM, the ground is straight from node to node.
    rejoined: frozenset[str] = frozenset()  # These first pieces now stand for their neighbours.
    made_prefix: Texts | None = None  # With its own, a pipe that we made is named after its start.
    earlier_pipes: EarlierPipes | None = None

    def __post_init__(self) -> None:
        self.progress.locators.update({PIPE: self._locate_pipes, NODE: self._locate_nodes})
        self.progress.pointers.update({PIPE: self._point_to_pipes, NODE: self._point_to_nodes})

    def on(self, network: Network, kept_nodes: Ints | None = None) -> Site:
        """Puts the same inputs under a network that was split, turned or added to.

        New nodes follow the old ones. If old ones were dropped, `kept_nodes` lists the others.
        """
        ids = self.node_ids if kept_nodes is None else self.node_ids[kept_nodes]
        return replace(self, network=network, first_ids=ids)

    def pipe(self, field: Field, default: Any = None) -> Any:
        """Gives the field on each pipe: numbers with NaN, texts with None, or flags."""
        values = at_rows(self.pipes[field], self.network.pipe_row)
        if field.additive:
            values = values * share_of_row(self.network.pipe_row, self.network.length_m)
        return self._completed(self.pipes, field, values, default)

    def node(self, field: Field, default: Any = None) -> Any:
        """Gives the field on each node. Nodes in one place fill each other's gaps, or add up."""
        values = self.nodes[field].copy()
        for guest in self.guests[is_known(values[self.guests])]:
            host = self.host_row[guest]
            if not is_known(values[[host]])[0]:
                values[host] = values[guest]
            elif field.additive:
                values[host] += values[guest]
            elif field is f.NODE_KIND and values[guest] in MANHOLE_ROLES:
                values[host] = values[guest] if values[host] in PLAIN_NODES else values[host]
        return self._completed(self.nodes, field, at_rows(values, self.network.node_row), default)

    def pipe_result(self, field: Field) -> Any:
        """Gives what the design that wrote these pipes computed, and nothing for drawn pipes."""
        return self.pipe(field) if self.pipes.role else blank(field, self.network.pipe_count)

    def node_result(self, field: Field) -> Any:
        return self.node(field) if self.nodes.role else blank(field, self.network.node_count)

    def pipe_values(self, fields: Iterable[Field]) -> Table:
        """Gives these fields for each pipe of the network, in its order."""
        return Table({field: self.pipe(field) for field in fields})

    def node_values(self, fields: Iterable[Field]) -> Table:
        return Table({field: self.node(field) for field in fields})

    def laid_m(self, measured_m: Floats | None = None) -> Floats:
        """Gives each pipe's laid length, which is by default measured along the ground.

        The length that a design wrote stands, since it had the DEM and the inverts. It lapses once
        the line's plan length, or the ground that a DEM gives at an end, is no longer the design's.
        """
        network = self.network
        measured_m = network.laid_m if measured_m is None else measured_m
        designed_m = self.pipe_result(f.LAID_M)
        moved = np.abs(self.node_result(f.GROUND_M) - network.ground_m) > _SAME_GROUND_M
        moved &= self.on_dem
        stands = np.isclose(self.pipe_result(f.LENGTH_M), network.length_m, rtol=1e-4)
        stands &= (designed_m > network.length_m) & ~moved[network.start] & ~moved[network.end]
        return np.where(stands, designed_m, measured_m)

    def required_on_pipes(self, field: Field, where: Any = slice(None)) -> Any:
        """Does as `pipe`, but stops if any of the pipes `where` lacks a value."""
        self.pipes.required(field, self.network.pipe_row[where])
        return self.pipe(field)

    @property
    def progress(self) -> Progress:
        return self.pipes.progress

    @cached_property
    def guests(self) -> Ints:
        """Gives the rows of nodes that share another's place, and so are not in the network."""
        return np.flatnonzero((self.host_row >= 0) & (self.host_row != np.arange(len(self.nodes))))

    @cached_property
    def node_ids(self) -> Texts:
        new = np.full(self.network.node_count - len(self.first_ids), None)
        if len(new) == 0:
            return self.first_ids
        return self.namer.completed(np.append(self.first_ids, new), self.network.xy)

    @cached_property
    def pipe_ids(self) -> Texts:
        if self.earlier_pipes is None:
            return self._fresh_pipe_ids()
        network = self.network
        ends = self.node_ids[np.column_stack([network.start, network.end])]
        is_ours = self._is_piece | ~is_known(at_rows(self.pipes[f.PIPE_ID], network.pipe_row))
        if self.earlier_pipes.rows is not None:
            is_ours &= np.isin(network.pipe_row, self.earlier_pipes.rows)
        return self.earlier_pipes.renamed(self._fresh_pipe_ids(), ends, is_ours)

    def _fresh_pipe_ids(self) -> Texts:
        row = self.network.pipe_row
        reserved = [*self.row_ids, *self.pipes[f.PARENT_ID]]
        ids = at_rows(self.row_ids, row)
        if self.made_prefix is not None:
            made = np.flatnonzero(row < 0)
            wanted = list(self.made_prefix[made] + self.node_ids[self.network.start[made]])
            ids[made] = unused_ids(wanted, reserved)
        whole = with_new_ids(ids, "P", reserved)
        if not self._is_piece.any():
            return whole
        stems = [name.rsplit(".", 1)[0] if name in self.rejoined else name for name in whole]
        return piece_ids(whole, np.array(stems, dtype=object), row, self.span.mean(axis=1))

    @property
    def parent_ids(self) -> Texts:
        """Gives each piece the id of the line that the user drew."""
        earlier = self.pipe_result(f.PARENT_ID)
        now = np.where(self._is_piece, at_rows(self.row_ids, self.network.pipe_row), None)
        return np.where(is_known(earlier), earlier, now)

    @cached_property
    def span(self) -> Floats:
        """Tells where each pipe starts and ends on the line that was drawn, from 0 to 1.

        A pipe that was turned round has the larger number first; one that we made has NaN.
        """
        drawn = at_rows(self.drawn, self.network.pipe_row)
        is_line = (shapely.get_dimensions(drawn) == 1) & (shapely.length(drawn) > 0)
        is_line &= shapely.get_type_id(drawn) != shapely.GeometryType.GEOMETRYCOLLECTION
        span = np.where(self.network.pipe_row[:, None] >= 0, [0.0, 1.0], np.nan)
        # It is measured inside the ends, because a ring's two ends are one point.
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

    @staticmethod
    def _completed(table: Table, field: Field, values: Any, default: Any) -> Any:
        if field.kind is bool:
            return values == 1
        if default is None:
            return values
        if field.kind is str:
            return np.where(is_known(values), values, default)
        return table.with_default(field, values, default)

    def _point_to_pipes(self, pipes: list[int]) -> list[tuple[Any, list[float]]]:
        return list(zip(self.pipe_ids[pipes], self.network.midpoints[pipes].tolist()))

    def _point_to_nodes(self, nodes: list[int]) -> list[tuple[Any, list[float]]]:
        return list(zip(self.node_ids[nodes], self.network.xy[nodes].tolist()))

    def _locate_pipes(self, pipes: list[int]) -> str:
        rows = [row for row in self.network.pipe_row[pipes].tolist() if row >= 0]
        return self._with_ids(self.pipes.source.locate(rows), self.pipe_ids, pipes)

    def _locate_nodes(self, nodes: list[int]) -> str:
        network = self.network
        rows = network.node_row[nodes]
        places = [self.nodes.source.locate(rows[rows >= 0].tolist())] if (rows >= 0).any() else []
        made = np.array(nodes, dtype=int)[rows < 0]
        if len(made):
            touching = np.isin(network.start, made) | np.isin(network.end, made)
            lines = self.pipes.source.locate(
                [row for row in network.pipe_row[touching] if row >= 0]
            )
            places.append(tr("{pipes}, at a node").format(pipes=lines))
        return self._with_ids(
            "; ".join(places) or self.nodes.source.locate([]), self.node_ids, nodes
        )

    @staticmethod
    def _with_ids(place: str, ids: Texts, rows: list[int]) -> str:
        rows = list(dict.fromkeys(rows))
        return f"{place} ({listed(len(rows), lambda i: ids[rows[i]])})" if rows else place
