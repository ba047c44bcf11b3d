"""Reads a network to design, with the works that reinforce it already chosen and put in."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import N_, PIPE, Bools, InputError, Inputs, Ints, at_rows, tr
from ...terrain.site import Site
from .. import fields as w
from ..fittings.hydrants import marking_hydrants, with_hydrants
from ..network import WaterNetwork, at_peak_hour, read_water
from ..sizing.fields import START_MM
from ..sizing.scheme import SizingBrief
from ..sizing.tables import scheme_of
from ..sizing.valves import padded
from .bottlenecks import ranked
from .candidates import Candidates
from .choice import choose
from .fields import OLD_MM, WORK, ReinforceCriteria, Work
from .laying import laid

_ON_LINE_M = 0.1


def read_reinforced(
    given: Inputs, site: Site, brief: SizingBrief
) -> tuple[WaterNetwork, SizingBrief]:
    """The network comes as it was drawn, unless some of its pipes are open to choice."""
    _warn_of_certain_twins(site)
    site = _twins_serving_nobody(site)
    site, hydrants = with_hydrants(given, site, ~_are_spare(site))

    def read(site: Site, nodes: Ints | slice = slice(None)) -> WaterNetwork:
        water = at_peak_hour(read_water(given, earlier_demand=True, site=site))
        return marking_hydrants(water, hydrants[nodes], brief.fire)

    water, criteria = read(site), given.criteria(ReinforceCriteria)
    scheme = scheme_of(water)
    candidates = Candidates.of(scheme, criteria.reinforce)
    if not candidates.any():
        return water, brief
    given.progress.stage(tr("Choosing what to lay"), 60)
    choice, own = (
        choose(scheme, candidates, brief, criteria, given.progress),
        site.network.pipe_count,
    )
    if choice.is_unlaid.all():
        text = N_("every pipe is optional, and none is needed. Give the demand, or clear optional.")
        raise InputError("nothing_laid", text, PIPE)
    if choice.is_unlaid.any():
        text = N_("it is optional and not needed, so it is not laid, and is not in the result.")
        given.progress.note("not_laid", text, PIPE, np.flatnonzero(choice.is_unlaid))
    is_doubled = np.isfinite(choice.twin_m)
    works = laid(site, choice.is_unlaid[:own], choice.is_replaced[:own], is_doubled[:own])

    water, link, columns = read(works.site, works.node), works.link, works.columns
    host = np.full(len(candidates.twin), -1)
    host[candidates.twin[candidates.twin >= 0]] = np.flatnonzero(candidates.twin >= 0)
    columns |= ranked(np.where(works.is_twin, np.nan, choice.neck_m[link])) | {
        WORK: np.where(host[link] >= 0, str(Work.DOUBLE), columns[WORK]),
        OLD_MM: np.fmax(columns[OLD_MM], at_rows(scheme.pipes[f.DIAM_MM], host[link])),
        START_MM: 1000 * np.where(works.is_twin, choice.twin_m[link], choice.bore_m[link]),
    }
    devices = water.model.link_count - len(link)
    is_pipe = water.model.is_pipe[: len(link)]
    columns |= {WORK: np.where(is_pipe, columns[WORK], None)}
    pipes = water.pipes | {key: padded(values, devices) for key, values in columns.columns.items()}
    # What was laid leaves the nodes that it is for little to spare, which is no cause to drop them.
    sizing = replace(brief.sizing, marginal_pct=0) if choice.serves_all else brief.sizing
    return replace(water, pipes=pipes), replace(brief, sizing=sizing)


def _are_spare(site: Site) -> Bools:
    """Marks the optional pipes of a network that exists. In a new one, they are streets."""
    kept = site.pipe(f.KEEP)
    return site.pipe(f.OPTIONAL) & ~kept & kept.any()


def _warn_of_certain_twins(site: Site) -> None:
    """A street that lies under a kept pipe may not be meant as its twin."""
    network, kept = site.network, site.pipe(f.KEEP)
    is_plain = ~kept & ~site.pipe(f.OPTIONAL) & np.isnan(site.pipe(f.FIX_DN))
    host = dict(zip(network.node_pairs[kept].tolist(), network.lines[kept]))
    twins = np.flatnonzero(is_plain & np.isin(network.node_pairs, list(host)))
    beside = np.array([host[pair] for pair in network.node_pairs[twins].tolist()], dtype=object)
    if len(twins := twins[shapely.hausdorff_distance(network.lines[twins], beside) < _ON_LINE_M]):
        text = N_(
            "it lies on a kept pipe, and is laid as its twin. Tick optional to lay it only if it "
            "is needed, or delete it."
        )
        site.progress.warn("twin_laid", text, PIPE, twins)


def _twins_serving_nobody(site: Site) -> Site:
    """Demand that is shared by length must not follow a twin that may never be laid."""
    network, kept = site.network, site.pipe(f.KEEP)
    pair = network.node_pairs
    rows = network.pipe_row[_are_spare(site) & np.isin(pair, pair[kept])]
    if not len(rows):
        return site
    serves = site.pipes[w.SERVES].copy()
    serves[rows] = np.nan_to_num(serves[rows])
    return replace(site, pipes=site.pipes | {w.SERVES: serves})
