"""A sewer as SWMM needs it: one link at each outfall, and a pump for each lift."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, Bools, Floats, InputError, Ints, Table, first_known
from ..hydraulics.part_full import Conduits
from ..sewer import fields as s
from ..sewer.built import BuiltSewer
from ..sewer.criteria import SewerCriteria
from ..sewer.drainage import reduce_at
from ..sewer.structures import fields as t
from .swmm_shapes import cross_sections

MANHOLE_M2 = 1.167  # This is SWMM's default.

# A section of the file has a name, the titles of its columns, and rows.
Section = tuple[str, str, Iterable[Sequence[Any]]]


@dataclass(frozen=True)
class SwmmModel:
    """Nodes are those of the layers, then the copies that SWMM needs. So are the links' ends."""

    built: BuiltSewer
    pipes: Conduits
    flows: Table
    conduits: Ints  # These are pipes of the layers.
    start: Ints  # Every pipe of the layers has a start and an end.
    end: Ints
    node: Ints  # Each node is this node of the layers, or a copy of it.
    outfall: Bools
    sump: Bools
    pump_start: Ints
    pump_end: Ints
    pump_pipe: Ints  # This is the rising main, or -1 for a lift in place.
    basin: Bools
    overflow: Bools
    drain_start: Ints  # A basin's outlet leads to a copy of its node, from which the sewer leaves.
    drain_end: Ints
    weir_start: Ints  # So does a weir. Where no outlet is laid, that copy is an outfall.
    weir_end: Ints

    @classmethod
    def of(cls, built: BuiltSewer) -> SwmmModel:
        network, progress = built.site.network, built.site.progress
        pipes, flows, nodes = _conduits(built), _flows(built), built.nodes
        written = _exportable(built, pipes)
        start, end = network.start.copy(), network.end.copy()
        node = np.arange(network.node_count)
        leaves, enters = np.isin(node, start[written]), np.isin(node, end[written])
        outfall = enters & ~leaves
        if not outfall.any():
            text = N_("the pipes lead round in a circle, and none ends. Check their directions.")
            raise InputError("no_outlet", text, "PIPES")
        if (dead_ends := np.flatnonzero(outfall & ~nodes.outfall)).size and nodes.outfall.any():
            text = N_("no pipe leaves it, so it is written as an outfall. Check that it is one.")
            progress.warn("dead_end", text, NODE, dead_ends)

        mains = np.flatnonzero(written & built.rising)
        in_place = np.flatnonzero(nodes.lift & leaves & ~np.isin(node, start[mains]))
        sump = np.isin(node, [*in_place, *start[mains]])
        basin, overflow = _sized_structures(built, leaves)
        drains, weirs = np.flatnonzero(basin & ~sump), np.flatnonzero(overflow)
        parted = np.append(in_place, drains)
        outlet, beyond = node.copy(), node.copy()
        outlet[parted] = len(node) + np.arange(len(parted))
        beyond[weirs] = len(node) + len(parted) + np.arange(len(weirs))
        node = np.concatenate([node, parted, weirs])
        start = np.where(built.spill & overflow[start], beyond[start], outlet[start])

        arriving = np.flatnonzero(written & outfall[end])
        later = np.delete(arriving, np.unique(end[arriving], return_index=True)[1])
        copied = end[later]
        end[later] = len(node) + np.arange(len(later))
        node = np.append(node, copied)
        number = np.arange(len(node))
        return cls(
            built,
            pipes,
            flows,
            np.flatnonzero(written & ~built.rising),
            start,
            end,
            node,
            outfall[node] | np.isin(number, np.setdiff1d(beyond[weirs], start[written])),
            np.isin(number, np.flatnonzero(sump)),
            np.append(start[mains], in_place),
            np.append(end[mains], outlet[in_place]),
            np.append(mains, np.full(len(in_place), -1)),
            np.isin(number, np.flatnonzero(basin)),
            np.isin(number, weirs),
            drains,
            outlet[drains],
            weirs,
            beyond[weirs],
        )

    @property
    def links(self) -> Ints:
        """Gives the pipes of the layers that are written, as conduits or as pumps."""
        return np.append(self.conduits, self.pump_pipe[self.pump_pipe >= 0])

    @property
    def used(self) -> Bools:
        ends = [self.start[self.links], self.end[self.links], self.pump_start]
        ends += [self.drain_start, self.weir_start, self.weir_end]
        return np.isin(np.arange(len(self.node)), np.concatenate(ends))

    @property
    def floor_m(self) -> Floats:
        links, levels = self.links, self.built.pipes
        nodes = np.append(self.start[links], self.end[links])
        inverts = np.append(levels.up_m[links], levels.down_m[links])
        floor = reduce_at(np.fmin, nodes, inverts, len(self.node))
        return first_known(floor, reduce_at(np.fmin, self.node, floor, len(floor))[self.node])

    @property
    def inlets_m(self) -> Floats:
        """Gives the lowest invert that enters each node, or NaN at a head."""
        links = self.links
        return reduce_at(np.fmin, self.end[links], self.built.pipes.down_m[links], len(self.node))

    @property
    def most_ls(self) -> Floats:
        """Gives the flow that an overflow's regulator lets into each pipe, or 0 for no limit."""
        let_ls = self.built.site.node_result(t.LET_LS)[self.node]
        leaving = np.bincount(self.start[self.conduits], minlength=len(self.node))
        return np.where(self.overflow, let_ls / np.maximum(leaving, 1), 0)[self.start]

    def inflow_ls(self, flow_ls: Floats) -> Floats:
        """Gives what must enter at each node for every pipe to carry exactly this flow.

        It is negative where peaks that meet do not add up.
        """
        links, network, count = self.links, self.built.site.network, len(self.node)
        leaving = np.bincount(network.start[links], flow_ls[links], count)
        entering = np.bincount(self.end[links], flow_ls[links], count)
        inflow = np.where(self.outfall, 0, leaving - entering)
        # What no pipe takes from an overflow goes over its weir.
        spills = self.weir_start[self.outfall[self.weir_end]]
        inflow[spills] = np.maximum(inflow[spills], 0)
        return inflow

    @property
    def filling_h(self) -> float:
        """Gives the time that the design flow takes to fill the pipes and manholes to its depth."""
        levels, flow = self.built.pipes, self.flows[f.Q_LS] / 1000
        length = np.maximum(self.built.site.network.length_m, 0.1)
        fill = self.pipes.normal_fill(flow, (levels.up_m - levels.down_m) / length)
        held = self.pipes.area(fill) * length + MANHOLE_M2 * fill * self.pipes.height_m
        leaving = flow[self.links][self.outfall[self.end[self.links]]].sum()
        return float(held[self.conduits].sum() / leaving / 3600) if leaving > 0 else 0.0

    @property
    def still_water_m(self) -> Floats:
        """Gives the level of an outfall's water in each node before any flow, or else NaN."""
        levels, pipes, count = self.built.pipes, self.conduits, len(self.node)
        start, end = self.start[pipes], self.end[pipes]
        sill = np.maximum(levels.up_m, levels.down_m)[pipes]
        level = np.where(self.outfall, self.built.nodes.water_m[self.node], np.nan)
        while (reached := (level[end] > sill) & np.isnan(level[start])).any():
            level = np.fmax(level, reduce_at(np.fmax, start[reached], level[end[reached]], count))
        return level

    @property
    def pump_ls(self) -> Floats:
        flow, links = self.flows[f.Q_LS], self.links
        leaving = np.bincount(self.start[links], flow[links], len(self.node))
        return np.where(self.pump_pipe >= 0, flow[self.pump_pipe], leaving[self.pump_end])


def _sized_structures(built: BuiltSewer, leaves: Bools) -> tuple[Bools, Bools]:
    """Tells which nodes are basins and which are overflows, of those that have their sizes."""
    nodes, result = built.nodes, built.site.node_result
    basin = nodes.basin & leaves & np.isfinite(result(t.BASIN_M2) + result(t.BED_M))
    overflow = nodes.overflow & leaves & np.isfinite(result(t.WEIR_M) + result(t.CREST_M))
    if (unsized := nodes.throttled & leaves & ~basin & ~overflow).any():
        text = N_(
            "it has no sizes, so it is written as a manhole. Design or check the sewer first."
        )
        built.site.progress.warn("structure_unsized", text, NODE, np.flatnonzero(unsized))
    return basin, overflow


def _conduits(built: BuiltSewer) -> Conduits:
    """Gives each pipe's section and roughness. One that is closed or unknown has no height."""
    site, pipes, usual = built.site, built.pipes, SewerCriteria()
    of_mains = np.where(built.rising, usual.strickler, np.nan)
    strickler = first_known(site.pipe(s.STRICKLER), site.pipe(s.K_EQUIV), of_mains)
    law = usual.law(site.pipes.with_default(s.STRICKLER, strickler, usual.strickler))
    shapes = cross_sections(built)
    if doubtful := [pipe for pipe, shape in enumerate(shapes) if shape and shape.stands_in]:
        text = N_(
            "its section is not fully known, so a round or a square one of its height stands in. "
            "Give its section and width_mm, or import the SWMM model."
        )
        site.progress.warn("section_assumed", text, PIPE, doubtful)
    is_unknown = np.array([shape is None for shape in shapes])
    height_m = np.where(is_unknown | site.pipe(f.CLOSED), np.nan, pipes.diam_mm / 1000)
    return Conduits(height_m, law, pipes.egg)


def _flows(built: BuiltSewer) -> Table:
    """Gives each pipe's flows and its own areas, with 0 where there is none."""
    site, fields = built.site, (f.Q_LS, s.STORM_LS, s.FOUL_LS, s.OWN_HA, s.OWN_ACT_HA)
    flows = Table({field: np.nan_to_num(site.pipe(field)) for field in fields})
    if not flows[f.Q_LS].any():
        text = N_("there is no flow in q_ls, so no water enters. Design or check the sewer first.")
        site.progress.warn("no_flow", text, site.pipes.name)
    return flows


def _exportable(built: BuiltSewer, pipes: Conduits) -> Bools:
    known = np.isfinite(built.pipes.up_m + built.pipes.down_m + pipes.height_m)
    known &= built.site.network.start != built.site.network.end
    if not (known & ~built.rising).any():
        text = N_(
            "no pipe has both a size and inverts. Give the result of a sewer design or check."
        )
        raise InputError("nothing_to_export", text, "PIPES")
    if not known.all():
        text = N_("left out of the file, because it is closed or its shape or levels are unknown.")
        built.site.progress.warn("pipe_not_exported", text, PIPE, np.flatnonzero(~known))
    return known
