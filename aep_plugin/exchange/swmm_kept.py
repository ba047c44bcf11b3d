"""Writes an imported SWMM model again: its own lines, changed only where the layers have been."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import (
    N_,
    NODE,
    PIPE,
    Field,
    InputError,
    Inputs,
    Ints,
    NodeKind,
    Texts,
    at_rows,
    first_known,
)
from ..core.standard import SETTINGS
from ..sewer import fields as s
from ..sewer.built import BuiltSewer, settled_nodes
from ..sewer.criteria import SewerCriteria
from ..sewer.drainage import reduce_at
from ..sewer.structures.fields import LIMIT_LS
from .epanet_lines import InpLine
from .ids import valid_ids
from .swmm_lines import (
    LINK_SECTIONS,
    NODE_SECTIONS,
    SwmmSections,
    check_lines,
    from_texts,
    put_number,
)
from .swmm_read import OFFSETS_AT, SWMM_ID, SwmmNetwork, depth_place, has_fixed_stage
from .swmm_shapes import cross_sections

KEPT = "swmm"  # This is the section of the settings table.
MAP_SECTIONS = ("COORDINATES", "VERTICES")
_OF_NODES, _OF_LINKS = ("INFLOWS", "DWF", "RDII", "TREATMENT"), ("LOSSES", "INLET_USAGE")
_SIZES = (f.DIAM_MM, s.WIDTH_MM, s.BED_MM, s.BARRELS)
_SAME = 1e-6


def kept_model(given: Inputs) -> SwmmNetwork | None:
    names = given.settings.names(KEPT)
    if not names:
        return None
    sections = from_texts({name.upper(): given.settings.texts(KEPT, name) for name in names})
    _check(sections, given)
    return SwmmNetwork(sections)


def _check(sections: SwmmSections, given: Inputs) -> None:
    try:
        check_lines(sections, given.progress)
    except InputError as error:
        error.problem.table = SETTINGS.name
        raise


class EditedModel:
    """`node_ids` and `link_ids` follow the network. An imported feature keeps its name in SWMM."""

    def __init__(self, given: Inputs, built: BuiltSewer, kept: SwmmNetwork) -> None:
        self.given, self.built, self.kept, self.site = given, built, kept, built.site
        site, self.metre = built.site, kept.units.m
        self.node_from = _origins(self._own(SWMM_ID), kept.node_row)
        self.link_from = _origins(site.pipe(SWMM_ID), kept.link_row)
        self.node_ids = _ids(self.node_from, kept.node_lines, site.node_ids, "N")
        self.link_ids = _ids(self.link_from, kept.link_lines, site.pipe_ids, "P")
        was = (at_rows(levels, self.link_from) for levels in kept.levels_m)
        self.levels_m = np.array([*map(first_known, (built.pipes.up_m, built.pipes.down_m), was)])
        self.is_open = ~site.pipe(f.CLOSED)
        self.floor_m = self._floors()

    def sections(self) -> SwmmSections:
        rewritten = (*NODE_SECTIONS, *LINK_SECTIONS, "XSECTIONS")
        found: SwmmSections = defaultdict(list)
        for name, lines in self.kept.sections.items():
            found[name] = [] if name in rewritten else list(lines)
        row = self.kept.node_row
        nodes = sorted(self._nodes(), key=lambda line: row.get(line.words[0].upper(), len(row)))
        for line in (*nodes, *self._links(), *self._map()):
            found[line.section].append(line)
        for names, owners in ((_OF_NODES, NODE_SECTIONS), (_OF_LINKS, LINK_SECTIONS)):
            alive = {line.words[0].upper() for name in owners for line in found[name]}
            for name in names:
                found[name] = [line for line in found[name] if line.words[0].upper() in alive]
        self._change_base_flows(found)
        self._warn_of_areas()
        _check(found, self.given)
        return found

    def _own(self, field: Field) -> Any:
        """Gives a node's own value. SWMM keeps apart the nodes that stand in one place."""
        return at_rows(self.site.nodes[field], self.site.network.node_row)

    def _floors(self) -> Any:
        """A floor sinks with a pipe that is laid under it. A check's own floors do not count."""
        site, network = self.site, self.site.network
        ends = np.append(network.start, network.end)
        # A pump has no level, and a weir or an orifice has one only where it starts.
        has_none = [site.pipe(s.DEVICE) == s.LinkDevice.PUMP, self.built.device]
        levels = np.where(has_none, np.nan, self.levels_m)
        lowest = reduce_at(np.fmin, ends, levels.ravel(), network.node_count)
        typed = np.where(np.isfinite(site.node_result(f.INVERT_M)), np.nan, self._own(f.INVERT_M))
        floor = first_known(typed, at_rows(self.kept.invert_m, self.node_from))
        return np.where(lowest < floor - _SAME, lowest, first_known(floor, lowest))

    def _nodes(self) -> Iterator[InpLine]:
        site, kept = self.site, self.kept
        outfall = settled_nodes(site).outfall & (self._own(f.NODE_KIND) == NodeKind.OUTFALL)
        is_turned = outfall != (
            at_rows(kept.nodes[f.NODE_KIND], self.node_from) == NodeKind.OUTFALL
        )
        was_m = at_rows(kept.nodes[f.SURVEY_M], self.node_from)
        new_m = np.where(self.node_from < 0, site.network.ground_m, np.nan)
        rim_m, level_m = first_known(self._own(f.SURVEY_M), was_m, new_m), self._own(f.LEVEL_M)
        for node in np.flatnonzero(np.isfinite(self.floor_m)):
            line = kept.node_lines[self.node_from[node]] if self.node_from[node] >= 0 else None
            if line is None or is_turned[node]:
                blank = ("OUTFALLS", "FREE") if outfall[node] else ("JUNCTIONS", "0")
                line = InpLine(blank[0], 0, ["", "0", blank[1]], "")
            words = [self.node_ids[node], *line.words[1:]]
            put_number(words, 1, self.floor_m[node] / self.metre)
            if (place := depth_place(line)) is not None:
                put_number(words, place, max(rim_m[node] - self.floor_m[node], 0) / self.metre)
            elif has_fixed_stage(line):
                put_number(words, 3, level_m[node] / self.metre)
            elif np.isfinite(level_m[node]):
                rest = words[3 if words[2].upper() in ("FREE", "NORMAL") else 4 :]
                words[2:] = ["FIXED", f"{level_m[node] / self.metre:.12g}", *rest]
            yield line._replace(words=words)
        # A node with no link may stand on another, which then hides it from the network.
        for row in _origins(site.nodes[SWMM_ID], kept.node_row)[site.guests]:
            if row >= 0 and row not in self.node_from:
                yield kept.node_lines[row]

    def _links(self) -> Iterator[InpLine]:
        site, kept, network = self.site, self.kept, self.site.network
        shapes, is_changed = cross_sections(self.built), self._resized()
        strickler, new = site.pipe(s.STRICKLER), self.link_from < 0
        strickler = np.where(new & np.isnan(strickler), SewerCriteria.strickler, strickler)
        unfit = new & (np.isnan(self.levels_m.sum(axis=0)) | [row is None for row in shapes])
        unfit |= new & (self.built.rising | self.built.device)
        if (unfit := unfit & self.is_open).any():
            text = N_(
                "a link that is added to an imported model must be a gravity pipe, with diam_mm, "
                "fix_up_m and fix_dn_m. Fill them, or leave the settings table out."
            )
            raise InputError("new_link", text, PIPE, np.flatnonzero(unfit))
        blank = InpLine("CONDUITS", 0, ["", "", "", "1", "1", "*", "*"], "")
        for pipe in _in_kept_order(self.link_from, self.is_open):
            line = blank if new[pipe] else kept.link_lines[self.link_from[pipe]]
            ends = network.start[pipe], network.end[pipe]
            words = [self.link_ids[pipe], *(self.node_ids[node] for node in ends), *line.words[3:]]
            if line.section == "CONDUITS":
                put_number(words, 3, max(network.length_m[pipe], 1e-3) / self.metre)
                put_number(words, 4, 1 / strickler[pipe])
            for end, place in enumerate(OFFSETS_AT[line.section]):
                datum = 0 if kept.offsets_are_levels else self.floor_m[ends[end]]
                put_number(words, place, (self.levels_m[end, pipe] - datum) / self.metre)
            yield line._replace(words=words)
            shape = None if new[pipe] else kept.shapes.get(line.words[0].upper())
            if new[pipe] or (shape and is_changed[pipe]):
                yield self._reshaped(pipe, shape, shapes[pipe])
            elif shape:
                yield shape._replace(words=[words[0], *shape.words[1:]])

    def _resized(self) -> Any:
        site, was = self.site, self.kept.pipes
        words = zip(site.pipe(s.SECTION), at_rows(was[s.SECTION], self.link_from))
        changed = np.array([now != then for now, then in words])
        for field in _SIZES:
            then = at_rows(was[field], self.link_from)
            changed |= ~np.isclose(site.pipe(field), then, atol=0.06, equal_nan=True)
        return changed

    def _reshaped(self, pipe: int, old: InpLine | None, shape: Any) -> InpLine:
        """A section that our fields cannot describe keeps its shape, and takes the new height."""
        is_same_kind = old and old.words[1].lower() == self.site.pipe(s.SECTION)[pipe]
        if old and is_same_kind and (shape is None or shape.stands_in):
            words = [self.link_ids[pipe], *old.words[1:]]
            if old.words[1].upper() not in ("IRREGULAR", "STREET"):
                put_number(words, 2, self.built.pipes.diam_mm[pipe] / 1000 / self.metre)
            text = N_("of this section, only a change of height is exported.")
            self.site.progress.warn("section_kept", text, PIPE, pipe)
            return old._replace(words=words)
        if shape is None:
            text = N_("its new section lacks a size, or is not known. Fill diam_mm and width_mm.")
            raise InputError("bad_section", text, PIPE, pipe)
        words = [self.link_ids[pipe], *shape.words(self.metre), *(old.words[7:] if old else ())]
        if old and is_same_kind and old.words[1].upper() == "FORCE_MAIN":
            words[1], words[3] = old.words[1], old.words[3]
        return InpLine("XSECTIONS", 0, words, "")

    def _change_base_flows(self, found: SwmmSections) -> None:
        was_ls = np.nan_to_num(at_rows(self.kept.nodes[f.BASE_LS], self.node_from))
        more = (np.nan_to_num(self._own(f.BASE_LS)) - was_ls) / self.kept.units.ls
        dry = found["DWF"]
        place = {(line.words[0].upper(), line.words[1].upper()): n for n, line in enumerate(dry)}
        for node in np.flatnonzero(np.abs(more * self.kept.units.ls) > 6e-4):
            row = place.get((self.node_ids[node].upper(), "FLOW"), len(dry))
            if row == len(dry):
                dry.append(InpLine("DWF", 0, [self.node_ids[node], "FLOW", "0"], ""))
            dry[row] = dry[row]._replace(words=list(dry[row].words))
            put_number(dry[row].words, 2, dry[row].number(2) + more[node])

    def _warn_of_areas(self) -> None:
        site, was = self.site, self.kept.pipes
        whole = np.nansum(site.pipes[s.DRAIN_HA]), np.nansum(was[s.DRAIN_HA])
        runoff = site.pipe(f.RUNOFF_C) - at_rows(was[f.RUNOFF_C], self.link_from)
        if abs(whole[0] - whole[1]) > 0.005 or (np.abs(runoff) > 0.006).any():
            text = N_(
                "drain_ha or runoff_c has changed, but rain falls on the model's own "
                "subcatchments. Change those in the settings table."
            )
            site.progress.warn("areas_kept", text, site.pipes.name)
        was_ls = at_rows(self.kept.nodes[LIMIT_LS], self.node_from)
        if (typed := np.abs(np.nan_to_num(was_ls) - self._own(LIMIT_LS)) > 0.06).any():
            text = N_(
                "its limit_ls has changed, but the model keeps its own outlets. Change those in "
                "the settings table."
            )
            site.progress.warn("limit_kept", text, NODE, np.flatnonzero(typed))
        works = settled_nodes(site).lift & (self.node_from >= 0)
        if works.any():
            text = N_("a station cannot be added to an imported model, so it stays a manhole.")
            site.progress.warn("works_not_added", text, NODE, np.flatnonzero(works))

    def _map(self) -> Iterator[InpLine]:
        network = self.site.network
        points = shapely.get_coordinates(self.given.to_map(shapely.points(network.xy)))
        for node in np.flatnonzero(np.isfinite(self.floor_m)):
            yield InpLine("COORDINATES", 0, [self.node_ids[node], *_numbers(points[node])], "")
        lines = self.given.to_map(network.lines)
        for pipe in np.flatnonzero(self.is_open):
            for vertex in shapely.get_coordinates(lines[pipe])[1:-1]:
                yield InpLine("VERTICES", 0, [self.link_ids[pipe], *_numbers(vertex)], "")


def _origins(names: Texts, rows: dict[str, int]) -> Ints:
    return np.array([rows.get((name or "").upper(), -1) for name in names], dtype=int)


def _ids(origins: Ints, lines: Sequence[InpLine], names: Texts, prefix: str) -> list[str]:
    """Of the pieces or copies of an imported feature, the first keeps its name."""
    first = {row: place for place, row in reversed(list(enumerate(origins.tolist())))}
    taken = [line.words[0] for line in lines]
    fresh = valid_ids([*taken, *names], prefix, 255)[len(taken) :]
    return [
        taken[row] if row >= 0 and first[row] == place else fresh[place]
        for place, row in enumerate(origins.tolist())
    ]


def _in_kept_order(origins: Ints, wanted: Any) -> Ints:
    """SWMM's results hang a little on the order of the lines."""
    order = np.lexsort((origins, origins < 0))
    return order[wanted[order]]


def _numbers(values: Any) -> list[str]:
    return [f"{value:.12g}" for value in values]
