"""The sample's water: wells, a pumping station and a spring that fill a tank above the town."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from scipy.interpolate import CubicSpline

from ..core.arrays import Floats
from .land import Land
from .layer import SampleLayer, from_rows, numbered
from .streets import StreetGrid

# With the tank full, the lowest street stays just under 60 m of pressure.
_FLOOR_OVER_LOWEST_M = 54.0
TANK_DEPTH_M = 4.5
_TANK_EAST_M = 270.0
_WELLS = ((-1700, 70, 24.0), (-1540, 45, 20.0), (-1250, 45, 16.0))  # east, north, L/s
WELLS_LS = sum(flow for _, _, flow in _WELLS)
_STATION = (-1330, 110)
SPRING_LS = 25.0


def draw_supply(land: Land, streets: StreetGrid, size: float) -> dict[str, SampleLayer]:
    north = np.arange(1000.0, 1560.0)
    slope = land.place(np.full(len(north), _TANK_EAST_M), north)
    high_enough = land.level_at(slope) >= streets.ground_m.min() + _FLOOR_OVER_LOWEST_M
    site = slope[np.argmax(high_enough)]
    tank = _tank("TANK", land, site, TANK_DEPTH_M, volume_m3=1500.0 * size)
    return {
        **_distribution(streets, site, tank),
        **_well_field(land, size),
        **_pumped_main(land, site, tank, size),
        **_gravity_main(land, site, tank, size),
        "sources": _sources(size),
    }


def _sources(size: float) -> SampleLayer:
    wells = [
        {"name": name, "yield_ls": size * flow, "hours": 24}
        for name, (_, _, flow) in zip(numbered("WELL", len(_WELLS)), _WELLS)
    ]
    return from_rows(None, *wells, {"name": "SPRING", "yield_ls": size * SPRING_LS, "hours": 24})


def _tank(name: str, land: Land, xy: Floats, depth_m: float, **more: float) -> dict[str, Any]:
    floor = _ground(land, xy)
    levels = {"level_m": floor, "floor_m": floor, "overflow_m": floor + depth_m}
    return {"node_id": name, "kind": "tank", **levels, **more}


def _ground(land: Land, xy: Floats) -> float:
    return float(np.ceil(10 * land.level_at(xy)) / 10)


def _source(name: str, level_m: float, supply_ls: float) -> dict[str, Any]:
    return {"node_id": name, "kind": "source", "level_m": level_m, "supply_ls": supply_ls}


def _track(*through: Floats) -> shapely.LineString:
    """A smooth route through the points."""
    steps = np.arange(len(through))
    curve = CubicSpline(steps, through, bc_type="natural")
    vertices = curve(np.linspace(0, steps[-1], 6 * steps[-1] + 1))
    vertices[-1] = through[-1]
    return shapely.LineString(vertices)


def _distribution(
    streets: StreetGrid, site: Floats, tank: dict[str, Any]
) -> dict[str, SampleLayer]:
    entry = streets.xy[np.argmin(np.hypot(*(streets.xy - site).T))]
    lines = np.append(_track(site, (site + entry) / 2 + (25, 0), entry), streets.lines)
    junctions = [{"node_id": name, "kind": "junction"} for name in numbered("J", len(streets.xy))]
    return {
        "water_pipes": SampleLayer(lines, {"pipe_id": numbered("W", len(lines))}),
        "water_nodes": from_rows(shapely.points(np.vstack([site, streets.xy])), tank, *junctions),
    }


def _well_field(land: Land, size: float) -> dict[str, SampleLayer]:
    east, north, yields = np.transpose(_WELLS)
    wells, station, tee = land.place(east, north), land.place(*_STATION), land.place(-1500, 120)
    ends = [(wells[0], tee), (wells[1], tee), (tee, station), (wells[2], station)]
    sources = [
        _source(name, _ground(land, xy) - 18, size * flow)
        for name, xy, flow in zip(numbered("WELL", len(wells)), wells, yields)
    ]
    sump = _tank("SUMP", land, station, 3.0)
    return {
        "well_pipes": SampleLayer(shapely.linestrings(ends), {"pipe_id": numbered("F", len(ends))}),
        "well_nodes": from_rows(shapely.points(np.vstack([wells, station])), *sources, sump),
    }


def _pumped_main(
    land: Land, site: Floats, tank: dict[str, Any], size: float
) -> dict[str, SampleLayer]:
    route = land.place(*np.transpose([_STATION, (-1220, 520), (-860, 980), (-300, 1160)]))
    station = _source("STATION", _ground(land, route[0]), size * WELLS_LS)
    return {
        "pumped_pipes": SampleLayer(np.array([_track(*route, site)]), {"pipe_id": ["R1"]}),
        "pumped_nodes": from_rows(shapely.points([route[0], site]), station, tank),
    }


def _gravity_main(
    land: Land, site: Floats, tank: dict[str, Any], size: float
) -> dict[str, SampleLayer]:
    way = [(1480, -850), (1330, -380), (1270, 150), (1130, 760), (720, 1170)]
    route = land.place(*np.transpose(way))
    spring = {"node_id": "SPRING", "kind": "reservoir", "level_m": _ground(land, route[0]) + 0.5}
    inlet = {**tank, "inflow_ls": size * SPRING_LS}
    return {
        "gravity_pipes": SampleLayer(np.array([_track(*route, site)]), {"pipe_id": ["G1"]}),
        "gravity_nodes": from_rows(shapely.points([route[0], site]), spring, inlet),
    }
