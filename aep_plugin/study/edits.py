"""Finds what the user has changed on a network's layers, and turns it into lasting decisions.

A street that nobody has touched is designed afresh from its line. Once a piece of it is edited,
the street is replaced by its pieces as they then stand, with nothing but the user's own values.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import shapely

from ..core import fields as f
from ..core.field import Field
from ..core.i18n import N_
from ..core.kinds import LinkKind, NodeKind
from ..core.study import Concern
from ..core.table import Table
from ..sewer.fields import KIND, MOVED_X_M, MOVED_Y_M, SewerKind
from ..water.fields import SERVES
from ..water.planning.fields import PLANNED
from ..water.reinforcing.fields import WORK, Work
from .changes import SAME_PLACE_M, computed_fields, edited_cells, is_edited
from .dragging import dragged
from .features import Feature, features_of
from .fields import DRAWN, DRAWN_AS, is_route
from .layers import MAIN, Part
from .links import bare_link, ends_of, is_proposed_link, links_at
from .memory import Settled
from .rejoining import is_held, rejoined
from .typed_values import TypedValues

_WISH = "planned"

ON_M = 0.1  # A tank or a source this near a line is on it.


class NetworkEdits:
    """`lines` and `points` are what the study's input layers give this network, by `drawn_as`."""

    def __init__(
        self,
        part: Part,
        settled: Settled,
        lines: Mapping[str, Feature],
        points: Mapping[str, Feature],
    ) -> None:
        self.part, self.settled, self.lines, self.points = part, settled, lines, points
        self.concerns: list[Concern] = []
        self._values = TypedValues(part, self.concerns)
        # An edit on a tank, a source or an outfall goes back to its own layer.
        self.handed_back: dict[str, Feature] = {}
        self._moves: list[tuple[Any, Any]] = []
        self._carried: list[tuple[Any, Any]] = []  # These moves are of tanks and sources.
        self._has_typed_nodes = False
        self._typed_nodes: set[str] = set()  # These nodes had these names before they were edited.
        self._written_nodes: list[Feature] = []

    def take_nodes(self, now: Sequence[Feature], written: Table) -> None:
        """Call this first: a node that has moved takes the ends of its pipes with it."""
        before = {each.number: each for each in features_of(written)}
        self._written_nodes = list(before.values())
        computed = computed_fields(written)
        nodes = [node for node in self.settled.nodes if not is_held(node)]
        for node in now:
            was = before.pop(node.number, None)
            if was is None:
                nodes.append(node | {DRAWN_AS: None})
                self._has_typed_nodes = True
            elif (edits := edited_cells(node, was, computed)) or node.has_moved_since(was):
                typed = self._values.typed(node, node[f.NODE_ID], edits, computed)
                shape = node.shape if node.has_moved_since(was) else None
                if shape is not None and was.shape is not None:
                    self._moves.append((was.shape, shape))
                    self._carried += self._moves[-1:] if was[DRAWN_AS] in self.points else []
                if seed := self.points.get(was[DRAWN_AS]):
                    self.handed_back[was[DRAWN_AS]] = seed.with_cells(typed).at(shape or seed.shape)
                elif typed or shape is not None:
                    prior = _removed(nodes, was) or Feature(None, {}) | _identity(was)
                    is_of_plan = was[PLANNED] is not None
                    if is_of_plan and shape is None and f.FLOOR_M.name not in typed:
                        prior |= {f.FLOOR_M: was[f.FLOOR_M], f.OVERFLOW_M: was[f.OVERFLOW_M]}
                    nodes.append(prior.with_cells(typed).at(node.shape) | {f.AUTO: None})
                    self._typed_nodes.add(was[f.NODE_ID])
                    self._has_typed_nodes = True
        for was in before.values():
            if _removed(nodes, was) is None and not self._is_replaced(was, now):
                text = N_(
                    "{name} was deleted, but comes back if the design needs it. Delete its pipes, "
                    "or delete it from the layer of tanks, sources or outfalls."
                )
                self._values.say("node_deleted", text, was, name=was[f.NODE_ID])
        self.settled = replace(self.settled, nodes=nodes)

    def take_pipes(self, now: Sequence[Feature], written: Table) -> None:
        before = {each.number: each for each in features_of(written)}
        now = dragged([each for each in now if each.shape is not None], self._moves)
        links = self._take_links(written, now) if self.part.system else {}
        before = {n: was | links.get(n, {}) for n, was in before.items()} if links else before
        now = [each | links[each.number] if each.number in links else each for each in now]
        present = {each.number for each in now}
        touched = {was[DRAWN_AS] for was in before.values() if was.number not in present}
        pieces: dict[Any, list[tuple[Feature, Feature]]] = defaultdict(list)
        known, drawn, computed = _by_line(before.values()), [], computed_fields(written)
        for pipe in now:
            was = before.get(pipe.number) or _nearest(known.get(pipe[DRAWN_AS], ()), pipe)
            if was is None or (pipe.number not in before and was[DRAWN_AS] is None):
                drawn.append(pipe)
                continue
            pieces[was[DRAWN_AS]].append((pipe, was))
            if pipe.number not in before or is_edited(pipe, was, computed):
                touched.add(was[DRAWN_AS])
        touched = self._with_whole_routes(touched, pieces, list(before.values()), computed)
        touched |= self._lines_set_out(before.values())
        touched |= {link[DRAWN_AS] for link in links.values()}
        if None in touched:
            # A planned pipe that has only followed its tank is no change of the user's.
            followed = {was.number: was for was in dragged(known[None], self._moves)}
            pairs = [(p, followed[was.number] if was[PLANNED] else was) for p, was in pieces[None]]
            self._refuse_proposals(
                [p for p in pairs if not self._take_wish(*p, computed)],
                [was for was in known[None] if was.number not in present],
            )
        keys = sorted(touched - {None})
        unlaid = self._unlaid(keys, known) if PLANNED in written else []
        self._settle(keys, pieces, computed)
        self.settled = replace(self.settled, pipes=[*self.settled.pipes, *unlaid])
        self._adopt(drawn)
        if self.part is MAIN:
            self.settled = rejoined(self.settled, touched, self._written_nodes)

    def _with_whole_routes(
        self,
        touched: set[Any],
        pieces: Mapping[Any, Any],
        written: Sequence[Feature],
        computed: Mapping[str, Field],
    ) -> set[Any]:
        """An edit on a proposed route settles all its lines. Moving one of its ends does not."""
        settled = {each[DRAWN_AS] for each in self.settled.pipes}
        before = [w for w in written if is_route(w[DRAWN_AS]) and w[DRAWN_AS] not in settled]
        keys = {each[DRAWN_AS] for each in before}
        now = {pipe.number: pipe for key in keys for pipe, _ in pieces.get(key, ())}
        is_as_proposed = len(now) == len(before) and all(
            (pipe := now.get(was.number))
            and not (edited_cells(pipe, was, computed) or pipe.has_moved_since(was))
            for was in dragged(before, self._carried)
        )
        return touched - keys if is_as_proposed and not self._has_typed_nodes else touched | keys

    def _take_links(self, written: Table, now: Sequence[Feature]) -> dict[int, dict[Field, Any]]:
        """Settles the proposed links that were edited, and gives each piece its `drawn_as`."""
        proposed = [*filter(is_proposed_link, features_of(written))]
        pipes, computed = {each.number: each for each in now}, computed_fields(written)
        edited = [
            was
            for was in dragged(proposed, self._carried)
            if was.number in pipes and is_edited(pipes[was.number], was, computed)
        ]
        own = {node[f.NODE_ID] for node in self.settled.nodes}
        links = links_at(proposed, ends_of(edited) | self._typed_nodes)
        # An outlet is one only between its overflow and its outfall, so these stay with it.
        held = ends_of(link for link in links if link[KIND] == SewerKind.SPILL) - own
        works = [
            Feature(node.shape, {}, node.number) | _identity(node)
            for node in self._written_nodes
            if node[f.NODE_ID] in held and node[f.NODE_KIND] != NodeKind.MANHOLE
        ]
        count = self.settled.lines_drawn + bool(links)
        key: dict[Field, Any] = {DRAWN_AS: f"{DRAWN} {count}"}
        self.settled = replace(
            self.settled,
            pipes=[*self.settled.pipes, *(bare_link(link | key) for link in links)],
            nodes=[*self.settled.nodes, *works],
            lines_drawn=count,
        )
        return {link.number: key for link in links}

    def follow(self, points: Mapping[str, Feature], written: Table) -> None:
        """The lines drawn to a tank or a source follow it, on whichever layer it was moved."""
        places = [(was.shape, points.get(was[DRAWN_AS])) for was in features_of(written)]
        moves = [(old, now.shape) for old, now in places if now and old.distance(now.shape) > ON_M]
        drawn = [each for each in self.settled.pipes if each[DRAWN_AS].startswith(DRAWN)]
        moved = iter(dragged(drawn, moves, ON_M))
        pipes = [next(moved) if p[DRAWN_AS].startswith(DRAWN) else p for p in self.settled.pipes]
        self.settled = replace(self.settled, pipes=pipes)

    def drop_redrawn(self) -> None:
        """Decisions made on a street cannot be carried over once that street has been redrawn."""
        settled, gone = self.settled, []
        for key, shape in settled.replaced.items():
            line = self.lines.get(key)
            if line is None or line.has_moved_since(Feature(shape, {})):
                gone.append(key)
        for pipe in {
            each[DRAWN_AS]: each for each in settled.pipes if each[DRAWN_AS] in gone
        }.values():
            text = N_(
                "The line that {name} came from was redrawn or deleted, so what was decided on "
                "its pipes is dropped. Type it again if it still holds."
            )
            self._values.say("decision_dropped", text, pipe, name=pipe[f.PIPE_ID])
        self.settled = replace(
            settled,
            pipes=[each for each in settled.pipes if each[DRAWN_AS] not in gone],
            replaced={key: shape for key, shape in settled.replaced.items() if key not in gone},
        )

    def _lines_set_out(self, written: Iterable[Feature]) -> set[str]:
        """Gives the lines that must stay as set out, to reach a node that is now the user's."""
        taken = {node[f.NODE_ID] for node in self.settled.nodes}
        names = {
            node[f.NODE_ID]
            for node in self._written_nodes
            if node[f.AUTO] and node[f.NODE_ID] in taken and node[MOVED_X_M] is not None
        }
        ends = (f.FROM_NODE, f.TO_NODE)
        return {was[DRAWN_AS] for was in written if {was[end] for end in ends} & names} - {None}

    def _settle(
        self, keys: Sequence[str], pieces: Mapping[Any, Any], computed: Mapping[str, Field]
    ) -> None:
        earlier, replaced = _by_line(self.settled.pipes), dict(self.settled.replaced)
        pipes = [each for each in self.settled.pipes if each[DRAWN_AS] not in keys]
        # A manhole that was set out goes back to its line, where the other lines still meet it.
        own = {node[f.NODE_ID] for node in self.settled.nodes}
        back = [_set_out(node) for node in self._written_nodes if node[f.NODE_ID] not in own]
        places = [move for move in back if move]
        for key in keys:
            line = self.lines.get(key)
            for pipe, was in pieces.get(key, ()):
                # A pipe and its twin lie on one line, and only one of them exists.
                is_twin, has_edits = was[WORK] == Work.DOUBLE, is_edited(pipe, was, computed)
                named = [each for each in earlier.get(key, ()) if each[f.PIPE_ID] == was[f.PIPE_ID]]
                prior = _nearest(named or earlier.get(key, ()), was) or line or Feature(None, {})
                if is_twin and prior[f.KEEP] and not has_edits:
                    continue  # The design proposed it, and may do so again.
                if is_twin and prior[f.KEEP]:
                    prior = Feature(None, {}) | {SERVES: 0}
                decided = self._values.decided(pipe, was, prior, computed) | {DRAWN_AS: key}
                near = [move for move in places if move[0].distance(pipe.shape) < SAME_PLACE_M]
                pipes += dragged([decided], near)
            if not key.startswith(DRAWN):
                # A street that is gone has no shape, and `drop_redrawn` then says so.
                replaced.setdefault(key, line and line.shape)
        self.settled = replace(self.settled, pipes=pipes, replaced=replaced)

    def _adopt(self, drawn: Sequence[Feature]) -> None:
        count, adopted = self.settled.lines_drawn, []
        for count, pipe in enumerate(drawn, self.settled.lines_drawn + 1):
            name = pipe[f.PIPE_ID] or f"{self.part.name[0].upper()}L{count}"
            adopted.append(pipe | {DRAWN_AS: f"{DRAWN} {count}", f.PIPE_ID: name})
        pipes = [*self.settled.pipes, *adopted]
        self.settled = replace(self.settled, pipes=pipes, lines_drawn=count)

    def _unlaid(self, keys: Sequence[str], written: Mapping[Any, Any]) -> list[Feature]:
        """Gives what a plan left of these streets with no pipe, since its mains may pass there."""
        earlier, found = _by_line(self.settled.pipes), []
        for key in (each for each in keys if each in self.lines):
            laid = shapely.union_all([was.shape for was in written[key]])
            laid = shapely.buffer(shapely.line_merge(laid), SAME_PLACE_M, cap_style="flat")
            for line in earlier[key] if key in self.settled.replaced else [self.lines[key]]:
                rest = shapely.get_parts(shapely.line_merge(line.shape.difference(laid)))
                found += [line.at(each) | {f.PIPE_ID: None} for each in rest if each.length > ON_M]
        return found

    def _take_wish(self, pipe: Feature, was: Feature, computed: Mapping[str, Field]) -> bool:
        """Keeps a size or a setting typed on a planned main or valve, for the next one there."""
        edits = edited_cells(pipe, was, computed).keys()
        allowed = (f.SETTING,) if was[f.PIPE_KIND] == LinkKind.PRV else (f.DN, f.FIX_DN)
        # A plan cannot take its own main as built, but keeps its size, and so its tank.
        is_built = pipe[f.KEEP] and was.shape.length > 0 and not was[f.CLOSED]
        is_allowed = bool(edits) and edits <= {field.name for field in allowed}
        if not (was[PLANNED] and (is_allowed or is_built)):
            return False
        size = pipe[f.FIX_DN] if f.FIX_DN.name in edits else (pipe if is_allowed else was)[f.DN]
        typed = {f.SETTING: pipe[f.SETTING]} if f.SETTING in allowed else {f.FIX_DN: size}
        wish = Feature(was.shape, {}, was.number) | {**typed, PLANNED: True, DRAWN_AS: _WISH}
        wish |= {f.PIPE_ID: was[f.PIPE_ID], f.PIPE_KIND: was[f.PIPE_KIND]}
        others = [p for p in self.settled.pipes if not p[PLANNED] or p.has_moved_since(was)]
        is_freed = None in typed.values()
        self.settled = replace(self.settled, pipes=others if is_freed else [*others, wish])
        return is_allowed and not pipe.has_moved_since(was)

    def _refuse_proposals(
        self, pieces: Sequence[tuple[Feature, Feature]], deleted: Sequence[Feature]
    ) -> None:
        edited = [was for pipe, was in pieces if pipe.edits_since(was) or pipe.has_moved_since(was)]
        for pipe in (*edited, *deleted):
            text = N_(
                "The change to {name} is not kept, because the design places that rising main or "
                "valve afresh. Settle the nodes and pipes around it instead."
            )
            if pipe[PLANNED]:
                text = N_(
                    "The change to {name} is not kept, because the plan lays its mains and valves "
                    "afresh. Set study/plan_water to false to make the whole plan your own."
                )
            if self.part.system and is_proposed_link(pipe):
                text = N_(
                    "The change to {name} is not kept, because the design proposes its links "
                    "afresh. Draw a line of your own to settle one, or a barrier to forbid it."
                )
            self._values.say("edit_not_kept", text, pipe, name=pipe[f.PIPE_ID])

    def _is_replaced(self, node: Feature, now: Sequence[Feature]) -> bool:
        return any(
            each.number != node.number and each[f.NODE_ID] == node[f.NODE_ID] for each in now
        )


def _set_out(node: Feature) -> tuple[Any, Any] | None:
    """Gives where a design has set a manhole out, and its place on the line."""
    moved = [node[MOVED_X_M] or 0, node[MOVED_Y_M] or 0]
    if not any(moved):
        return None
    return node.shape, shapely.points(shapely.get_coordinates(node.shape)[0] - moved)


def _identity(node: Feature) -> dict[Field, Any]:
    """A node that we placed keeps its name and its kind when the user takes it over."""
    return {f.NODE_ID: node[f.NODE_ID], f.NODE_KIND: node[f.NODE_KIND]}


def _removed(nodes: list[Feature], was: Feature) -> Feature | None:
    """Takes out the user's own node that was written as `was`, if there is one."""
    for index, node in enumerate(nodes):
        if node[f.NODE_ID] is not None and node[f.NODE_ID] == was[f.NODE_ID]:
            return nodes.pop(index)
    unnamed = [node for node in nodes if node[f.NODE_ID] is None and node.shape is not None]
    near = None if was[f.AUTO] else _nearest(unnamed, was)
    if near is not None:
        nodes.remove(near)
    return near


def _by_line(pipes: Any) -> dict[Any, list[Feature]]:
    lines = defaultdict(list)
    for pipe in pipes:
        lines[pipe[DRAWN_AS]].append(pipe)
    return lines


def _nearest(candidates: Sequence[Feature], feature: Feature) -> Feature | None:
    shape = feature.shape
    middle = shape.interpolate(0.5, normalized=True) if shape.length else shape
    return min(candidates, key=lambda each: each.shape.distance(middle), default=None)
