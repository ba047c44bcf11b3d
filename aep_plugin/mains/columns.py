"""A design of mains as the columns of its pipes and nodes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import fields as f
from ..core.arrays import Floats, first_known
from ..core.field import Field
from ..hydraulics.friction import Law
from ..terrain.site import Site
from . import fields as m
from .accessories import AIR_VALVE, BEND, WASHOUT, Accessories
from .checks import Channel
from .design import MainDesign
from .stations import Stations

Columns = dict[Field, Any]


def pipe_columns(site: Site, design: MainDesign) -> Columns:
    scheme, pieces = design.scheme, design.pieces
    regime = np.where(design.is_open_channel, "aqueduct", "gravity").astype(object)
    regime[scheme.pumped] = "pumped"
    regime[np.isnan(scheme.flow)] = None
    return {
        **{field: design.size(field.name) for field in (*f.PIPE_SIZE, f.PN_BAR)},
        m.REGIME: regime,
        f.Q_LS: np.where(site.pipe(f.CLOSED), 0, 1000 * scheme.flow),
        f.V_MS: design.as_laid(scheme.sizes.velocity_ms),
        f.HLOSS_M: pieces.head_up_m - pieces.head_dn_m,
        m.HEAD_UP_M: pieces.head_up_m,
        m.HEAD_DN_M: pieces.head_dn_m,
        f.COST: design.cost,
    }


def pressure_columns(site: Site, design: MainDesign, accessories: Accessories) -> Columns:
    scheme, pieces = design.scheme, design.pieces
    count = scheme.network.pipe_count
    return {
        m.REST_M: pieces.rest_m,
        m.LEAST_M: pieces.least_m,
        m.LEAST_AT_M: pieces.least_at_m,
        m.SERVICE_M: pieces.service_m,
        m.TEST_BAR: scheme.criteria.test_factor * pieces.service_m / scheme.water.metres_per_bar,
        m.AIR_VALVES: accessories.count(AIR_VALVE, count),
        m.WASHOUTS: accessories.count(WASHOUT, count),
        m.BLOCKS: accessories.count(BEND, count),
        **_friction_columns(site, design),
    }


def _friction_columns(site: Site, design: MainDesign) -> Columns:
    """The roughness and minor losses used, so that later steps find the same heads."""
    sizes = design.scheme.sizes
    if sizes.friction.law is Law.HAZEN_WILLIAMS:
        field, used = f.HW_C, sizes.friction.roughness[:, 0]
    else:
        field, used = f.ROUGH_MM, first_known(design.as_laid(sizes.rough_mm), site.pipe(f.ROUGH_MM))
    minor_pct = np.round(100 * sizes.friction.minor_share[:, 0], 9)
    return {
        field: used,
        f.MINOR_PCT: minor_pct,
        m.AUTO_ROUGH: np.where(np.isnan(site.pipe(field)), used, np.nan),
        m.AUTO_MINOR: np.where(np.isnan(site.pipe(f.MINOR_PCT)), minor_pct, np.nan),
    }


def channel_columns(design: MainDesign, channel: Channel) -> Columns:
    return {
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


def node_columns(site: Site, design: MainDesign) -> Columns:
    network, works = design.scheme.network, design.scheme.works
    is_new = np.arange(network.node_count) >= len(site.first_ids)
    placed = np.full(network.node_count, None)
    placed[is_new] = "drop" if design.is_open_channel.any() else "change"
    placed[is_new & works.is_tank] = "break_tank"
    return {
        f.NODE_KIND: np.where(is_new, works.kind, site.node(f.NODE_KIND)),
        f.LEVEL_M: np.where(is_new, works.outlet_m, site.node(f.LEVEL_M)),
        m.PLACED: placed,
        f.DEMAND_LS: 1000 * _drawn(design),
        f.HEAD_M: design.head_m,
        f.PRESS_M: design.head_m - network.ground_m,
        m.EXCESS_M: design.excess_m,
    }


def station_columns(stations: Stations) -> Columns:
    return {
        f.HMT_M: stations.hmt_m,
        f.PUMP_LS: 1000 * stations.flow,
        m.DRAWN_KW: stations.power_kw,
        m.ENERGY_KWH: stations.energy_kwh,
        m.YEAR_COST: stations.cost,
    }


def _drawn(design: MainDesign) -> Floats:
    """What stays at each node, of the water that the pipes bring. A supply is not a demand."""
    network, flow = design.scheme.network, np.nan_to_num(design.scheme.flow)
    ends = (np.bincount(end, flow, network.node_count) for end in (network.end, network.start))
    works = design.scheme.works
    return np.where(works.is_source, works.draw, np.round(np.subtract(*ends), 12).clip(0))
