"""Reads a designed network for its quantities."""

from __future__ import annotations

import re

import numpy as np

from ..core import fields as f
from ..core.arrays import Bools, Floats, Texts, first_known
from ..core.cover import designed_cover
from ..core.i18n import N_, tr
from ..core.job import Job
from ..core.problems import PIPE, InputError
from ..mains import fields as m
from ..sewer import fields as s
from ..sewer.built import read_sewer
from ..sewer.loads import SAMPLES_PER_CELL
from ..surge.fields import AIR_M3, VESSEL_M3
from ..terrain.levelling import on_ground
from ..terrain.plan import read_plan
from ..terrain.site import Site
from ..water.sizing.fields import NEED_LS
from .takeoff import LaidWorks, is_pipe
from .trench import Barrels, TrenchCriteria

PIPE_FIELDS = (*f.PIPE_SIZE, f.PN_BAR, s.SECTION, f.FIX_UP_M, f.FIX_DN_M)
NODE_FIELDS = (f.FIRE_LS, AIR_M3, VESSEL_M3)
_PLACED = {
    "air_valve": m.AIR_VALVES,
    "washout": m.WASHOUTS,
    "block": m.BLOCKS,
    "cathodic": m.CATHODIC,
}
_MOST_BANDS = 30
_MOST_BORE_PER_DN = 1.2  # small steel tubes are well over their nominal size


def trench_criteria(job: Job) -> TrenchCriteria:
    """The cover is the one that the design kept in its settings, unless another is given."""
    return job.criteria(TrenchCriteria, cover_m=designed_cover(job.settings))


def read_site(job: Job) -> Site:
    """Only a sewer needs the ground: a pressure pipe lies at its cover whatever the ground does."""
    job.log.stage(tr("Reading the network"), 30)
    site = read_plan(job.given)
    is_sewer = bool(np.isfinite(_inverts(site)).any())
    if is_sewer or job.dem or site.nodes.has(f.SURVEY_M) or site.nodes.has(f.GROUND_M):
        site = on_ground(job.given, site, is_sewer, SAMPLES_PER_CELL if is_sewer else 1)
    if is_sewer and job.dem is None:
        text = N_("With no DEM, the ground is taken as straight from one manhole to the next.")
        job.log.warn("no_dem", text)
    if is_sewer and not job.is_set("NODES"):
        text = N_("with no NODES, a lift station counts as a manhole. Give the design's nodes.")
        job.log.warn("no_nodes", text)
    return site


def read_works(job: Job, site: Site) -> LaidWorks:
    kind = _kinds(site)
    outer_mm, dn, outgrown = _labelled_sizes(site)
    if outgrown.any():
        text = N_(
            "diam_mm is too large for its outer_mm or dn, so it is counted by diam_mm alone. "
            "Correct all three."
        )
        job.log.warn("sizes_disagree", text, PIPE, np.flatnonzero(outgrown))
    size_mm = first_known(dn, outer_mm, site.pipe(f.DIAM_MM))
    unsized = np.flatnonzero(np.isnan(size_mm) & is_pipe(kind))
    if len(unsized):
        text = N_("there is no size. Design the pipe first, or fill outer_mm, dn or diam_mm.{hint}")
        raise InputError("no_size", text, PIPE, unsized, hint=site.pipes.hint(f.DIAM_MM))
    node_kind = np.where(site.node(m.PLACED) == "break_tank", "break_tank", site.node(f.NODE_KIND))
    is_open = np.isfinite(site.node(f.LEVEL_M)) & np.equal(node_kind, np.array(None))
    inverts_m = _inverts(site)
    pumped = (site.node(f.HMT_M) > 0) | (site.node(f.SUPPLY_LS) > 0)
    works = LaidWorks(
        network=site.network,
        kind=kind,
        laid_m=_laid(site, inverts_m),
        size_mm=size_mm,
        material=site.pipe(f.MATERIAL),
        pn_bar=site.pipe(f.PN_BAR),
        egg=read_sewer(site).pipes.egg,
        inverts_m=inverts_m,
        placed={item: _count(site, item) for item in _PLACED},
        node_kind=np.where(is_open & np.isnan(inverts_m).all(), "reservoir", node_kind),
        floor_m=site.node(f.INVERT_M),
        pumped=pumped,
        power_kw=site.node(m.DRAWN_KW),
        vessel_m3=_vessels(job, site, pumped | (node_kind == "pump"), kind),
        hydrants=site.node(f.FIRE_LS) > 0,
        fire_tried=site.node(NEED_LS) > 0,
    )
    _check_levels(site, works)
    return works


def read_barrels(site: Site, works: LaidWorks) -> Barrels:
    bore_mm = site.pipe(f.DIAM_MM)
    outer_mm = first_known(*_labelled_sizes(site)[:2], bore_mm, 1.0)
    wall_mm = first_known(np.maximum(outer_mm - bore_mm, 0) / 2, site.pipe(f.WALL_MM), 0.0)
    return Barrels(outer_mm / 1000, wall_mm / 1000, works.egg)


def _labelled_sizes(site: Site) -> tuple[Floats, Floats, Bools]:
    """outer_mm and dn, less those left behind when the bore was enlarged; and where that is."""
    outer_mm, dn = site.pipe(f.OUTER_MM), site.pipe(f.DN)
    outgrown = site.pipe(f.DIAM_MM) > first_known(outer_mm, dn * _MOST_BORE_PER_DN)
    return np.where(outgrown, np.nan, outer_mm), np.where(outgrown, np.nan, dn), outgrown


def depth_limits(criteria: TrenchCriteria) -> list[float]:
    words = re.split(r",?[\s;]+", criteria.depth_bands_m.strip(" ,;"))
    try:
        limits = np.array([word.replace(",", ".") for word in words], dtype=float)
    except ValueError:
        limits = np.zeros(1)
    if len(limits) > _MOST_BANDS or not (np.diff([0, *limits, 1000]) > 0).all():
        text = N_('DEPTH_BANDS_M is "{value}". Give up to {most} rising depths, such as 1.5 3 4.5.')
        raise InputError("bad_bands", text, value=criteria.depth_bands_m, most=_MOST_BANDS)
    return limits.tolist()


def _vessels(job: Job, site: Site, has_pump: Bools, kind: Texts) -> Floats:
    """Those on the nodes, and at each pump the one that a surge run left in its settings."""
    total_m3 = np.nan_to_num(site.node(VESSEL_M3))
    is_vessel = (site.node(AIR_M3) > 0) | (total_m3 > 0)
    if job.settings.number("protection", "vessel_air_m3", 0) > 0:
        at_pump = has_pump.copy()
        at_pump[site.network.end[kind == "pump"]] = True
        is_vessel |= at_pump
        if sized_m3 := job.settings.number("protection", "vessel_m3", 0):
            total_m3[at_pump] = sized_m3
    return np.where(is_vessel, total_m3, np.nan)


def _kinds(site: Site) -> Texts:
    own = site.pipe(s.KIND)
    return own if np.isin(own, ("gravity", "rising")).any() else site.pipe(f.PIPE_KIND)


def _inverts(site: Site) -> Floats:
    """At the start and the end of each gravity pipe, even if its line was split or turned."""
    up = first_known(site.pipe(f.INV_UP_M), site.pipe(f.FIX_UP_M))
    down = first_known(site.pipe(f.INV_DN_M), site.pipe(f.FIX_DN_M))
    is_rising = site.pipe(s.KIND) == "rising"
    half = np.flatnonzero((np.isnan(up) != np.isnan(down)) & ~is_rising)
    if len(half):
        text = N_("only one of its inverts is known. Design it, or fill fix_up_m and fix_dn_m.")
        raise InputError("one_invert", text, PIPE, half)
    up = np.where(is_rising, np.nan, up)
    return (
        up[:, None] + (down - up)[:, None] * site.span
        if np.isfinite(up).any()
        else np.column_stack([up, up])
    )


def _laid(site: Site, inverts_m: Floats) -> Floats:
    """The design's own length stands, unless the line has changed since."""
    network = site.network
    along_invert = np.hypot(network.length_m, np.diff(inverts_m)[:, 0])
    measured = np.where(network.fixed, network.length_m, first_known(along_invert, network.laid_m))
    unchanged: Bools = np.isclose(site.pipe(f.LENGTH_M), network.length_m, rtol=1e-4)
    stands = unchanged & bool(site.pipes.role) & (site.pipe(f.LAID_M) > network.length_m)
    return np.where(stands, site.pipe(f.LAID_M), measured)


def _count(site: Site, item: str) -> Floats:
    """On a line that was split, its fittings count once."""
    row = site.network.pipe_row
    count = site.pipes[_PLACED[item]][row]
    is_first = np.isin(np.arange(len(row)), np.unique(row, return_index=True)[1])
    return count if item == "cathodic" else count * is_first


def _check_levels(site: Site, works: LaidWorks) -> None:
    at_cover = np.flatnonzero(~works.is_gravity & is_pipe(works.kind) & (works.kind != "rising"))
    if len(at_cover) and (works.is_gravity.any() or (works.kind == "gravity").any()):
        text = N_("it has no inverts, so it is counted as a pressure pipe, at COVER_M.")
        site.pipes.progress.warn("no_inverts", text, PIPE, at_cover)
