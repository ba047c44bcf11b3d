"""The last plan of a village, which the next one stays close to and is compared with."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import KDTree

from ...core import fields as f
from ...core import standard
from ...core.api import N_, Bools, Floats, Inputs, LinkKind, NodeKind, Progress, Table, tr
from ...terrain.names import EarlierPipes, with_new_ids
from ...terrain.nodes import point_coordinates
from ...terrain.site import Site
from ...water.fittings.hydrant_sites import nearest_places
from ..planning.fields import PLANNED
from ..planning.town import cut_finely
from . import fields as v

_SAME_PLACE_M = 0.05
_SHORTEST_M = 5.0  # An old cut this near a new node is not made again.


@dataclass(frozen=True)
class EarlierVillage:
    """A study hands on no pipes once a criterion has changed. Only the names then stay."""

    nodes: Table
    pipes: Table | None

    @classmethod
    def of(cls, given: Inputs) -> EarlierVillage:
        """It is the study's last, or else the result that is given as the routes."""
        nodes, pipes = (
            given.earlier.get(each.name) for each in (standard.OUTPUT_NODES, standard.OUTPUT_PIPES)
        )
        if nodes is None:
            nodes, pipes = given.get(standard.NODES), given[standard.PIPES]
        if nodes is None or not nodes.stores_result(v.TAP_COUNT):
            return cls(Table(shapes=np.empty(0, dtype=object)), None)
        return cls(nodes, pipes if pipes is not None and pipes.stores_result(f.LAID_M) else None)

    @property
    def is_held(self) -> bool:
        return self.pipes is not None

    def planned(self, kind: NodeKind) -> Table:
        """Gives the works of this kind that we had proposed."""
        is_ours = (self.nodes[f.NODE_KIND] == kind) & self.nodes.flags(PLANNED)
        return self.nodes.take(np.flatnonzero(is_ours))

    @property
    def tanks(self) -> Floats:
        return point_coordinates(self.planned(NodeKind.TANK))

    @property
    def break_tanks(self) -> Floats:
        if self.pipes is None:
            return np.empty((0, 2))
        is_one = (self.pipes[f.PIPE_KIND] == LinkKind.PRV) & (self.pipes[f.SETTING] == 0)
        return point_coordinates(
            self.pipes.take(np.flatnonzero(is_one & self.pipes.flags(PLANNED)))
        )

    def cut(self, given: Inputs, site: Site) -> Site:
        """Cuts the lines where they were cut before, so that an edit changes no other pipe."""
        network, xy = site.network, point_coordinates(self.nodes)
        if not len(xy):
            return cut_finely(given, site)
        is_ours, is_works = self.nodes.flags(PLANNED), _is_works(self.nodes)
        places = np.unique(xy[(self.nodes[f.AUTO] == 1) | (is_ours & is_works)].round(6), axis=0)
        # A pump or the joint of a tank's outlet makes its own cut again.
        places = places[~marks_at(places, xy[is_ours & ~is_works])]
        has_works = marks_at(places, np.vstack([xy[is_ours & is_works], self.break_tanks]))
        apart_m = KDTree(network.xy).query(places)[0]
        places = places[apart_m > np.where(has_works, _SAME_PLACE_M, _SHORTEST_M)]
        pipe, at_m = nearest_places(network, np.arange(network.pipe_count), places)
        on_line = shapely.distance(network.lines[pipe], shapely.points(places)) < _SAME_PLACE_M
        network = network.split(pipe[on_line], at_m[on_line])[0]
        was_node = marks_at(network.xy, xy)
        # A pipe that was only lengthened or shortened by moving its end is not cut either.
        was_node |= np.isin(site.on(network).node_ids, self.nodes[f.NODE_ID])
        site = replace(site.on(network), earlier_pipes=EarlierPipes.of(self.pipes))
        return cut_finely(given, site, ~(was_node[network.start] & was_node[network.end]))

    def named(self, site: Site, ours: dict[NodeKind, Bools]) -> Site:
        """Names the works that we propose after their kind, unless they stood there before."""
        ids, xy = site.node_ids.copy(), site.network.xy
        reserved = [*ids, *site.nodes[f.NODE_ID], *self.nodes[f.NODE_ID]]
        is_unnamed = site.network.node_row < 0
        for kind, is_ours in ours.items():
            was = marks_at(xy, point_coordinates(self.planned(kind)))
            prefix = "T" if kind is NodeKind.TANK else tr("SP{number}").format(number="")
            # The number of one that was dropped is not given to another, somewhere else.
            numbers = [e[len(prefix) :] for e in self.nodes[f.NODE_ID] if e.startswith(prefix)]
            last = max((int(e) for e in numbers if e.isdecimal() and len(e) < 4), default=0)
            reserved += [f"{prefix}{number}" for number in range(1, last)]
            for nodes, letters in ((was & ~is_ours, "N"), (is_ours & ~was, prefix)):
                nodes = nodes & is_unnamed
                ids[nodes] = with_new_ids(np.full(nodes.sum(), None), letters, [*reserved, *ids])
        return replace(site, first_ids=ids)

    def tell_changes(self, nodes: Table, break_tanks: Floats, progress: Progress) -> None:
        """`nodes` are those of the new plan, with their ids, kinds, volumes and marks."""
        if not len(self.nodes):
            return
        before, now = _works(self.nodes), _works(nodes)
        changes = [tr("{name} is dropped").format(name=n) for n in before if n not in now]
        for name, volume_m3 in now.items():
            is_ours = nodes.flags(PLANNED)[nodes[f.NODE_ID] == name].any()
            if name not in before and is_ours:
                changes.append(tr("{name} is added").format(name=name))
            elif volume_m3 != before.get(name, volume_m3) and is_ours:
                text = tr("{name} goes from {before:g} to {now:g} m³")
                changes.append(text.format(name=name, before=before[name], now=volume_m3))
        stay = marks_at(break_tanks, self.break_tanks).sum()
        if self.is_held and not stay == len(break_tanks) == len(self.break_tanks):
            text = tr("break-pressure tanks: {dropped} dropped and {added} added")
            counts = {"dropped": len(self.break_tanks) - stay, "added": len(break_tanks) - stay}
            changes.append(text.format(**counts))
        if changes:
            text = N_("the plan has changed since the last: {changes}.")
            progress.warn("plan_changed", text, changes=", ".join(changes))


def _is_works(nodes: Table) -> Bools:
    return np.array([e in (NodeKind.TANK, NodeKind.STANDPOST) for e in nodes[f.NODE_KIND]], bool)


def _works(nodes: Table) -> dict[str, float]:
    """Gives the volume of each tank by its name, and 0 for each standpost."""
    rows = _is_works(nodes)
    return dict(zip(nodes[f.NODE_ID][rows], np.nan_to_num(nodes[f.VOLUME_M3][rows]).tolist()))


def marks_at(xy: Floats, places: Floats) -> Bools:
    """Tells which points stand in one of these places."""
    if not (len(xy) and len(places)):
        return np.zeros(len(xy), dtype=bool)
    return np.asarray(KDTree(places).query(xy)[0] < _SAME_PLACE_M)
