"""Gathers what the quantities need from the ways back of a sewer, a main and a water network."""

import numpy as np

from ..core import fields as f
from ..core.api import N_, PIPE, InputError, Inputs, LinkKind, NodeKind, Table, tr
from ..core.arrays import Bools, Floats, first_known, is_known
from ..core.cells import read_truth
from ..core.standard import DEM, NODES, PIPES
from ..mains.built import read_main
from ..mains.fields import FittingKind, Placed
from ..mains.inputs import MAIN_SAMPLES_PER_CELL
from ..mains.pumps.station_fields import OF_A_STATION
from ..sewer.built import BuiltSewer, read_sewer, settled_nodes
from ..sewer.fields import SECTION, SewerKind
from ..sewer.fine_ground import SAMPLES_PER_CELL
from ..sewer.rules import NO_OUTFALL
from ..sewer.street_works import PAVING
from ..surge.built import read_vessels
from ..surge.fields import AIR_M3, VESSEL_M3
from ..terrain.levelling import on_ground
from ..terrain.plan import read_plan
from ..terrain.site import Site
from ..water.built import read_water_works
from ..water.fittings.fields import PROPOSED
from ..water.fittings.settled import FITTINGS
from ..water.planning.fields import DUTY_KW, TOWER_M
from ..water.reinforcing.fields import WORK, Work
from .laid import LaidWorks, is_pipe
from .parts import read_parts
from .trench import Barrels
from .village_lines import OF_A_VILLAGE

PIPE_FIELDS = (*f.PIPE_SIZE, f.PN_BAR, SECTION, f.FIX_UP_M, f.FIX_DN_M, f.KEEP, f.PRICE_PCT, PAVING)
NODE_FIELDS = (f.FIRE_LS, AIR_M3, VESSEL_M3)
_MOST_BORE_PER_DN = 1.2  # Small steel tubes are well over their nominal size.


def read_works(given: Inputs, new_work_only: bool) -> tuple[Site, LaidWorks]:
    given.progress.stage(tr("Reading the network"), 30)
    pipes = given[PIPES]
    if not new_work_only and (keep := pipes.column_of(f.KEEP)):
        # Here keep only draws a warning, so a cell that cannot be read must not stop the bill.
        pipes |= {f.KEEP: [read_truth(cell) for cell in keep.cells]}
    sewer = read_sewer(read_plan(given, pipes))
    inverts_m = _inverts(sewer)
    is_sewer = bool(np.isfinite(inverts_m).any())
    site = _on_ground(given, sewer.site, is_sewer)
    given.progress.stage(tr("Measuring"), 80)
    network, main, water = site.network, read_main(site), read_water_works(site)
    is_named_sewer = np.isin(sewer.stated_kind, tuple(SewerKind)).any()
    kind = sewer.stated_kind if is_named_sewer else water.link_kind
    exists, node_exists = _existing(site, is_pipe(kind), new_work_only)
    unlaid, unlaid_nodes = _left_unsized(site)
    exists, node_exists = exists | unlaid, node_exists | unlaid_nodes
    size_mm, barrels = _sizes(site, is_pipe(kind) & ~exists, sewer.pipes.egg)
    node_kind = np.where(main.placed == Placed.BREAK_TANK, main.placed, water.node_kind)
    # A design of a network writes a break-pressure tank as a link. It is counted as a main's is.
    none = np.zeros(network.pipe_count, dtype=bool)
    tanks, at_points = (none, none) if is_named_sewer else (water.break_tanks, water.point_valves)
    node_kind[network.end[tanks & ~exists]] = Placed.BREAK_TANK
    # A valve drawn as a point is in a result twice, as a node and as a link.
    node_kind[network.start[at_points & tanks]] = None
    if not is_sewer:
        node_kind[is_known(site.node(f.LEVEL_M)) & ~is_known(node_kind)] = NodeKind.RESERVOIR
    # A spring has a supply too, but its main flows by gravity.
    pumped = water.pumped & (main.is_station | ~main.falls_from)
    at_pump = pumped | (node_kind == NodeKind.PUMP)
    at_pump[network.end[kind == LinkKind.PUMP]] = True
    sloping_m = first_known(np.hypot(network.length_m, np.diff(inverts_m)[:, 0]), network.laid_m)
    laid_m = site.laid_m(np.where(network.fixed, network.length_m, sloping_m))
    vessel_m3, shells = read_vessels(site, given.settings, at_pump)
    booster_kw = np.full(network.node_count, np.nan)
    np.fmax.at(booster_kw, network.start, site.pipe_result(DUTY_KW))
    works = LaidWorks(
        network=network,
        kind=kind,
        counted_at_node=tanks | at_points,
        exists=exists,
        laid_m=np.where(exists, 0, laid_m),
        size_mm=size_mm,
        material=site.pipe(f.MATERIAL),
        pn_bar=site.pipe(f.PN_BAR),
        barrels=barrels,
        inverts_m=inverts_m,
        fittings={fitting: main.count(fitting) for fitting in FittingKind},
        parts=read_parts(given, site, size_mm, exists, new_work_only),
        cathodic=main.cathodic == 1,
        price_pct=site.pipe(f.PRICE_PCT),
        replaces=site.pipe_result(WORK) == Work.REPLACE,
        paving=site.pipe(PAVING),
        node_kind=node_kind,
        node_exists=node_exists,
        proposed=_proposed_lifts(site, sewer),
        taps=(network.degree == 1) & (site.node(f.BASE_LS) > 0),
        pump_ls=main.pump_ls,
        floor_m=sewer.floor_m,
        pumped=pumped,
        power_kw=first_known(main.drawn_kw, booster_kw),
        vessel_m3=vessel_m3,
        shells=shells,
        stations=Table({field: site.node_result(field) for field in OF_A_STATION}),
        tower_m=site.node_result(TOWER_M),
        tank_m3=np.where(site.node_result(TOWER_M) > 0, site.node_result(f.VOLUME_M3), np.nan),
        standposts=Table({field: site.node_result(field) for field in OF_A_VILLAGE}),
        hydrants=water.hydrants,
        fire_tried=water.fire_tried,
    )
    if (works.is_water_pipe & ~exists).any() and (is_sewer or (kind == SewerKind.GRAVITY).any()):
        text = N_("it has no inverts, so it is counted as a pressure pipe, at COVER_M.")
        given.progress.warn("no_inverts", text, PIPE, np.flatnonzero(works.is_water_pipe & ~exists))
    return site, works


def _existing(site: Site, is_pipe: Bools, new_work_only: bool) -> tuple[Bools, Bools]:
    """Gives the links and the nodes that are marked as built already, and so are not billed."""
    kept = site.pipe(f.KEEP)
    if new_work_only:
        # A valve that a design cuts into a kept pipe takes that pipe's fields, but is new.
        is_placed = ~is_pipe & is_known(site.parent_ids)
        return kept & ~is_placed, site.node(f.KEEP)
    if (kept & is_pipe).any():
        text = N_(
            "it is kept, yet it is billed as new, {length:.0f} m in all. Set NEW_WORK_ONLY to "
            "leave it out."
        )
        rows = np.flatnonzero(kept & is_pipe)
        site.progress.warn("kept_billed", text, PIPE, rows, length=site.laid_m()[rows].sum())
    return np.zeros_like(kept), np.zeros(site.network.node_count, dtype=bool)


def _left_unsized(site: Site) -> tuple[Bools, Bools]:
    """Gives the sewers that a design could not lead to an outfall, and the nodes on them alone."""
    flagged = [NO_OUTFALL.code in (status or "") for status in site.pipe_result(f.STATUS)]
    unlaid, network = np.isnan(site.pipe(f.DIAM_MM)) & np.array(flagged, dtype=bool), site.network
    if unlaid.any():
        text = N_("it leads to no outfall and has no size, so it is not billed.")
        site.progress.warn("unsized_not_billed", text, PIPE, np.flatnonzero(unlaid))
    ends = np.column_stack([network.start, network.end])
    return unlaid, network.marks(ends[unlaid].ravel()) & ~network.marks(ends[~unlaid].ravel())


def _inverts(sewer: BuiltSewer) -> Floats:
    """Gives the inverts at the start and the end of each gravity pipe."""
    if sewer.has_one_invert.any():
        text = N_("only one of its inverts is known. Design it, or fill fix_up_m and fix_dn_m.")
        raise InputError("one_invert", text, PIPE, np.flatnonzero(sewer.has_one_invert))
    inverts_m = np.column_stack([sewer.pipes.up_m, sewer.pipes.down_m])
    return np.where(sewer.rising[:, None], np.nan, inverts_m)


def _proposed_lifts(site: Site, sewer: BuiltSewer) -> Bools:
    if not sewer.is_levelled:
        return np.zeros(site.network.node_count, dtype=bool)
    return sewer.nodes.lift & ~settled_nodes(site).lift


def _on_ground(given: Inputs, site: Site, is_sewer: bool) -> Site:
    """Only a sewer needs the ground: a pressure pipe lies at its cover whatever the ground does."""
    dem = given.get(DEM)
    if is_sewer or dem or site.nodes.has(f.SURVEY_M) or site.nodes.has(f.GROUND_M):
        # Any design's crests and dips are looked for as finely as a main's.
        samples = MAIN_SAMPLES_PER_CELL if is_known(site.pipe_result(f.LAID_M)).any() else 1
        site = on_ground(given, site, is_sewer, SAMPLES_PER_CELL if is_sewer else samples)
    if is_sewer and dem is None:
        text = N_("With no DEM, the ground is taken as straight from one manhole to the next.")
        given.progress.warn("no_dem", text)
    is_counted = np.isfinite(read_main(site).count(FittingKind.AIR_VALVE)).all()
    is_counted |= (fittings := given.get(FITTINGS)) is not None and fittings.stores(PROPOSED)
    if dem is None and not (is_sewer or is_counted) and site.nodes.has(f.GROUND_M):
        text = N_(
            "With no DEM, no air valve or washout is counted between two nodes. Give the DEM."
        )
        given.progress.warn("no_dem", text)
    if is_sewer and NODES not in given:
        text = N_("with no NODES, a lift station counts as a manhole. Give the design's nodes.")
        given.progress.warn("no_nodes", text)
    return site


def _sizes(site: Site, needs_size: Bools, egg: Bools) -> tuple[Floats, Barrels]:
    """Gives the nominal sizes and the barrels. A bore that was enlarged wins over its labels."""
    bore_mm, outer_mm, dn = site.pipe(f.DIAM_MM), site.pipe(f.OUTER_MM), site.pipe(f.DN)
    outgrown = bore_mm > first_known(outer_mm, dn * _MOST_BORE_PER_DN)
    if outgrown.any():
        text = N_(
            "diam_mm is too large for its outer_mm or dn, so it is counted by diam_mm alone. "
            "Correct all three."
        )
        site.progress.warn("sizes_disagree", text, PIPE, np.flatnonzero(outgrown))
    outer_mm, dn = np.where(outgrown, np.nan, [outer_mm, dn])
    size_mm = first_known(dn, outer_mm, bore_mm)
    unsized = np.flatnonzero(np.isnan(size_mm) & needs_size)
    if len(unsized):
        text = N_("there is no size. Design the pipe first, or fill outer_mm, dn or diam_mm.{hint}")
        raise InputError("no_size", text, PIPE, unsized, hint=site.pipes.hint(f.DIAM_MM))
    outer_mm = first_known(outer_mm, size_mm, 1.0)
    wall_mm = first_known(np.maximum(outer_mm - bore_mm, 0) / 2, site.pipe(f.WALL_MM), 0.0)
    return size_mm, Barrels(outer_mm / 1000, wall_mm / 1000, egg)
