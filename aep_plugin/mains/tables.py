"""Checks a design of mains and gives it as tables. `read_main` is the way back."""

from __future__ import annotations

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import NODE, PIPE, Bools, Flags, Floats, Inputs, Table, first_known, is_known
from ..hydraulics.friction import Law
from ..terrain.site import Site
from ..water.fields import HELD_LS
from ..water.sizing.reading import OF_THE_WALL
from . import checks, rules
from . import fields as m
from .accessories import Accessories, needs_protection
from .aqueduct import AqueductCriteria
from .costs import Stations
from .criteria import AccessoryCriteria, GravityCriteria
from .design import MainDesign
from .fields import FittingKind, Placed, Regime
from .styles import FITTINGS


def main_tables(
    given: Inputs,
    site: Site,
    design: MainDesign,
    accessories: Accessories,
    stations: Stations | None,
) -> tuple[Table, Table, Table]:
    """Gives the pipes and the nodes in the order of the design's network, and the fittings."""
    pipes = _checked_pipes(given, site, design, accessories)
    nodes = _checked_nodes(site, design, stations, pipes[HELD_LS] > 0)
    checks.report_shortfalls(design, site.progress)
    return pipes, nodes, _fittings(site, pipes, accessories)


def _checked_pipes(
    given: Inputs, site: Site, design: MainDesign, accessories: Accessories
) -> Table:
    scheme, closed, progress = design.scheme, site.pipe(f.CLOSED), site.progress
    pipes = _pipes(site, design)
    broken: Flags = {}
    if design.is_open_channel.any():
        criteria = given.criteria(AqueductCriteria)
        channel = checks.Channel.of(design, criteria)
        pipes |= _channel(design, channel)
        broken = channel.broken(design, criteria)
    else:
        pipes |= _pressures(design, accessories) | _friction(site, design)
        friction = scheme.sizes.friction.take((np.arange(len(closed)), design.pieces.row))
        friction.warn_if_too_smooth(np.nan_to_num(scheme.flow), pipes[f.DIAM_MM] / 1000, progress)
    soil = site.pipe(m.SOIL_OHM_M)
    cathodic = needs_protection(pipes[f.MATERIAL], soil, given.criteria(AccessoryCriteria))
    limit_m = given.criteria(GravityCriteria).max_pressure_m
    broken = {**checks.pipe_rules(design, pipes[f.V_MS], closed, limit_m), **broken}
    advice = {**checks.pipe_advice(design, pipes[f.V_MS], closed), rules.CATHODIC: cathodic == 1}
    return pipes | {
        m.CATHODIC: cathodic,
        f.STATUS: progress.status(PIPE, broken, len(closed)),
        f.ADVICE: progress.advice(PIPE, advice, len(closed)),
    }


def _checked_nodes(
    site: Site, design: MainDesign, stations: Stations | None, is_held: Bools
) -> Table:
    nodes, advice = _nodes(site, design), checks.node_advice(design, is_held)
    broken = checks.node_rules(design, stations.pump_hours if stations else 24)
    if stations is not None:
        nodes |= {
            f.HMT_M: stations.hmt_m,
            f.PUMP_LS: 1000 * stations.flow,
            m.DRAWN_KW: stations.power_kw,
            m.ENERGY_KWH: stations.energy_kwh,
            m.YEAR_COST: stations.cost,
        }
        advice = {**advice, rules.NO_PUMP: stations.hmt_m == 0}
    return nodes | {
        f.STATUS: site.progress.status(NODE, broken, len(nodes)),
        f.ADVICE: site.progress.advice(NODE, advice, len(nodes)),
    }


def _pipes(site: Site, design: MainDesign) -> Table:
    scheme, pieces = design.scheme, design.pieces
    regime = np.where(design.is_open_channel, Regime.AQUEDUCT, Regime.GRAVITY).astype(object)
    regime[scheme.pumped] = Regime.PUMPED
    regime[np.isnan(scheme.flow)] = None
    columns = {
        m.REGIME: regime,
        f.Q_LS: np.where(site.pipe(f.CLOSED), 0, 1000 * scheme.flow),
        f.V_MS: design.as_laid(scheme.sizes.velocity_ms),
        f.HLOSS_M: pieces.head_up_m - pieces.head_dn_m,
        m.HEAD_UP_M: pieces.head_up_m,
        m.HEAD_DN_M: pieces.head_dn_m,
        f.COST: design.cost,
        f.KEEP: np.where(site.pipe(f.KEEP), 1, np.nan),
        f.FIX_DN: site.pipe(f.FIX_DN),
    }
    # A column that was cleared is written too, or the old pipe's values would be carried on.
    walls = {field: site.pipe(field) for field in OF_THE_WALL if site.pipes.column_of(field)}
    return design.sizes.only(f.PIPE_SIZE) | {**walls, f.PN_BAR: design.sizes[f.PN_BAR], **columns}


def _pressures(design: MainDesign, accessories: Accessories) -> Table:
    scheme, pieces = design.scheme, design.pieces
    count = scheme.network.pipe_count
    is_held = accessories.count(FittingKind.FLOW_VALVE, count) > 0
    columns = {
        m.REST_M: pieces.rest_m,
        m.LEAST_M: pieces.least_m,
        m.LEAST_AT_M: pieces.least_at_m,
        m.SERVICE_M: pieces.service_m,
        m.TEST_BAR: scheme.criteria.test_factor * pieces.service_m / scheme.water.metres_per_bar,
        **{field: accessories.count(kind, count) for kind, field in m.COUNTS.items()},
        HELD_LS: np.where(is_held, 1000 * scheme.flow, np.nan),
    }
    return Table(columns)


def _friction(site: Site, design: MainDesign) -> Table:
    """Gives the roughness and minor losses used, so that later steps find the same heads."""
    sizes = design.scheme.sizes
    if sizes.friction.law is Law.HAZEN_WILLIAMS:
        field, used = f.HW_C, sizes.friction.roughness[:, 0]
    else:
        field, used = f.ROUGH_MM, first_known(design.as_laid(sizes.rough_mm), site.pipe(f.ROUGH_MM))
    minor_pct = np.round(100 * sizes.friction.minor_share[:, 0], 9)
    columns = {
        field: used,
        f.MINOR_PCT: minor_pct,
        m.AUTO_ROUGH: np.where(np.isnan(site.pipe(field)), used, np.nan),
        m.AUTO_MINOR: np.where(np.isnan(site.pipe(f.MINOR_PCT)), minor_pct, np.nan),
    }
    return Table(columns)


def _channel(design: MainDesign, channel: checks.Channel) -> Table:
    columns = {
        f.V_MS: channel.velocity_ms,
        f.SLOPE_PCT: 100 * design.pieces.slope,
        f.INV_UP_M: channel.invert_up_m,
        f.INV_DN_M: channel.invert_dn_m,
        f.QFULL_LS: 1000 * channel.full_flow,
        f.FILL: channel.fill,
        m.FROUDE: channel.froude,
        f.COVER_M: channel.cover_m,
        f.DEPTH_M: channel.depth_m,
    }
    return Table(columns)


def _nodes(site: Site, design: MainDesign) -> Table:
    network, works = design.scheme.network, design.scheme.works
    is_new = np.arange(network.node_count) >= len(site.first_ids)
    placed = np.full(network.node_count, None)
    # A cut that a settled size holds in place is still ours, and goes once that size is freed.
    placed[site.node(f.AUTO) & is_known(site.node_result(m.PLACED))] = Placed.CHANGE
    placed[is_new] = Placed.DROP if design.is_open_channel.any() else Placed.CHANGE
    was_break = np.isin(site.node_result(m.PLACED), m.PLACED_TANKS)
    is_ours = (is_new | was_break) & works.is_tank
    placed[is_ours] = Placed.BREAK_TANK
    placed[is_ours & network.marks(network.start[design.scheme.pumped])] = Placed.RELAY
    is_moved = was_break & np.isnan(site.node(f.LEVEL_M))
    columns = {
        f.NODE_KIND: np.where(is_new, works.kind, site.node(f.NODE_KIND)),
        f.LEVEL_M: np.where(is_new | is_moved, works.outlet_m, site.node(f.LEVEL_M)),
        m.PLACED: placed,
        f.DEMAND_LS: 1000 * _drawn(design),
        f.HEAD_M: design.head_m,
        f.PRESS_M: design.head_m - network.ground_m,
        m.EXCESS_M: design.excess_m,
    }
    return Table(columns)


def _drawn(design: MainDesign) -> Floats:
    """Gives the water that the pipes bring and leave at each node. A supply is not a demand."""
    network, flow = design.scheme.network, np.nan_to_num(design.scheme.flow)
    ends = (np.bincount(end, flow, network.node_count) for end in (network.end, network.start))
    works = design.scheme.works
    return np.where(works.is_source, works.draw, np.round(np.subtract(*ends), 12).clip(0))


def _fittings(site: Site, pipes: Table, accessories: Accessories) -> Table:
    pipe, at_m = accessories.pipe, accessories.at_m
    ground_m = site.network.ground.value_at(pipe, at_m)
    is_flow_valve = accessories.kind == FittingKind.FLOW_VALVE
    fittings = {
        m.FITTING: accessories.kind,
        f.PIPE_ID: site.pipe_ids[pipe],
        m.AT_M: at_m,
        f.GROUND_M: ground_m,
        **{field: pipes[field][pipe] for field in (f.DIAM_MM, f.DN, f.PN_BAR)},
        m.SERVICE_M: accessories.service_m,
        m.VALVE_DN: accessories.valve_dn,
        m.AIR_LS: 1000 * accessories.air_flow,
        m.OPENS_M: accessories.opens_m,
        HELD_LS: np.where(is_flow_valve, pipes[f.Q_LS][pipe], np.nan),
        m.ANGLE_DEG: accessories.angle_deg,
        m.THRUST_KN: accessories.thrust_n / 1000,
    }
    places = np.column_stack([site.network.plan.value_at(pipe, at_m), ground_m])
    return Table(fittings, shapely.points(places), FITTINGS)
