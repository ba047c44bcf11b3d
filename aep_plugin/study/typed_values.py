"""Turns the values typed on a result into those that a design reads."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import shapely

from ..core import fields as f
from ..core.field import Field
from ..core.i18n import N_, tr
from ..core.study import Concern
from ..sewer.fields import FIX_DIR
from ..water.planning.fields import DUTY_KW, PLANNED
from ..water.reinforcing.fields import OF_THE_OLD, WORK, Work
from .changes import edited_cells, is_turned
from .features import Feature
from .layers import Part
from .links import outlet_kind

# A value typed over a result is kept in the field that settles that result.
_SETTLED_BY = {f.INV_UP_M: f.FIX_UP_M, f.INV_DN_M: f.FIX_DN_M}
_OF_CATALOGUE = (f.OUTER_MM, f.WALL_MM, f.MATERIAL, f.PN_BAR)
# Each piece of a line has its own share of these, so they are taken from the piece itself.
_OF_PIECE = (f.PIPE_ID, f.PARENT_ID, f.FIXLEN_M, f.MINOR_K, f.FIX_UP_M, f.FIX_DN_M)


class TypedValues:
    """What cannot be kept is added to `concerns`."""

    def __init__(self, part: Part, concerns: list[Concern]) -> None:
        self.part, self.concerns = part, concerns

    def decided(
        self, pipe: Feature, was: Feature, prior: Feature, computed: Mapping[str, Field]
    ) -> Feature:
        """Gives a bare line with what its user had already settled, and has now typed."""
        edits, shape = edited_cells(pipe, was, computed), pipe.shape
        own = {field: pipe[field] for field in _OF_PIECE}
        ends = [edits.pop(field.name, None) for field in (f.FROM_NODE, f.TO_NODE)]
        if ends == [was[f.TO_NODE], was[f.FROM_NODE]]:
            shape = shape if is_turned(pipe, was) else shapely.reverse(shape)
        elif any(ends):
            text = N_("The ends typed on {name} are not kept. Move the ends of its line instead.")
            self.say("edit_not_kept", text, pipe, name=pipe[f.PIPE_ID])
        if self.part.system:
            for result, fixed in _SETTLED_BY.items():
                if (level := edits.pop(result.name, None)) is not None:
                    own[fixed] = level
            has_invert = own[f.FIX_UP_M] is not None or own[f.FIX_DN_M] is not None
            if has_invert or is_turned(pipe.at(shape), was):
                own[FIX_DIR] = True
        own.update(self._size(pipe, edits))
        bare = prior.with_cells(dict.fromkeys(computed)) | outlet_kind(prior)
        if prior[PLANNED] is not None:
            # The two sides of a plan's valve are in one place, and only their names part them.
            own |= {field: prior[field] for field in (PLANNED, DUTY_KW)}
            if not pipe.has_moved_since(was):
                own |= {field: was[field] for field in (f.FROM_NODE, f.TO_NODE)}
        typed = self.typed(pipe, pipe[f.PIPE_ID], edits, computed)
        return replace(bare.with_cells(typed) | own, shape=shape, number=pipe.number)

    def _size(self, pipe: Feature, edits: dict[str, Any]) -> dict[Field, Any]:
        """Takes the sizes out of the edits. A typed one is to be laid, unless the pipe exists."""
        typed = {
            each: edits.pop(each.name)
            for each in (f.DN, f.DIAM_MM, *_OF_CATALOGUE)
            if each.name in edits
        }
        if pipe[f.KEEP]:
            # The other sizes are those of the pipe that was there before.
            is_resized = f.DN in typed or f.DIAM_MM in typed
            outdated = (f.DN, f.DIAM_MM, f.OUTER_MM, f.WALL_MM) if is_resized else ()
            sizes = {
                field: None if field in outdated else pipe[field]
                for field in (*f.PIPE_SIZE, f.PN_BAR)
            }
            if is_resized and f.KEEP.name not in edits:
                text = N_(
                    "{name} is still ticked keep, so it is taken to exist at the size typed, and "
                    "is not billed. Untick keep to lay a new pipe."
                )
                self.say("resized_but_kept", text, pipe, name=pipe[f.PIPE_ID])
            needs_bore = f.DIAM_MM not in typed and typed.get(f.DN)
            return {**sizes, **typed, **({f.FIX_DN: typed[f.DN]} if needs_bore else {})}
        if unkept := [field.name for field in _OF_CATALOGUE if field in typed]:
            text = N_(
                "{field} typed on {name} is not kept, because it comes from the catalogue. Tick "
                "keep if the pipe exists, or else change the catalogue."
            )
            self.say("edit_not_kept", text, pipe, field=", ".join(unkept), name=pipe[f.PIPE_ID])
        size = typed.get(f.DN) or typed.get(f.DIAM_MM)
        fixed: dict[Field, Any] = {f.FIX_DN: size} if size and f.FIX_DN.name not in edits else {}
        if pipe[WORK] == Work.REPLACE and (size or edits.get(f.FIX_DN.name)):
            return {**dict.fromkeys((f.KEEP, *OF_THE_OLD)), **fixed}
        return fixed

    def typed(
        self, feature: Feature, name: Any, edits: Mapping[str, Any], computed: Mapping[str, Field]
    ) -> dict[str, Any]:
        if results := [
            key for key, value in edits.items() if key in computed and value is not None
        ]:
            text = N_(
                "{field} typed on {name} is not kept, because the design computes it. Settle a "
                "pipe's size, inverts or direction, or change a criterion."
            )
            self.say("edit_not_kept", text, feature, field=", ".join(results), name=name)
        return {key: value for key, value in edits.items() if key not in computed}

    def say(self, code: str, text: str, feature: Feature, **words: Any) -> None:
        xy = (
            ()
            if feature.shape is None
            else shapely.get_coordinates(feature.shape.centroid)[0].tolist()
        )
        sentence = tr("{place}: {problem}").format(
            place=tr(self.part.title), problem=tr(text).format(**words)
        )
        self.concerns.append(Concern(code, sentence, False, words.get("name"), xy))
