"""The sample's water: wells, a pumping station and a spring that fill a tank above the town."""

from dataclasses import replace

import numpy as np
import shapely
from scipy.interpolate import CubicSpline

from ..core import fields as f
from ..core.api import Floats, NodeKind, Table
from ..water.demand import fields as d
from .land import Land
from .layer import Row, node_layer, numbered, pipe_layer
from .streets import StreetGrid

# With the tank full, the lowest street stays just under 60 m of pressure.
_FLOOR_OVER_LOWEST_M = 54.0
TANK_DEPTH_M = 4.5
_TANK_EAST_M = 270.0
# Each well has its metres east and north, and its yield in L/s.
_WELLS = ((-1700, 70, 24.0), (-1540, 45, 20.0), (-1250, 45, 16.0))
WELLS_LS = sum(flow for _, _, flow in _WELLS)
_STATION = (-1330, 110)
SPRING_LS = 25.0


def draw_supply(land: Land, streets: StreetGrid, size: float) -> dict[str, Table]:
    north = np.arange(1000.0, 1560.0)
    slope = land.place(np.full(len(north), _TANK_EAST_M), north)
    high_enough = land.level_at(slope) >= streets.ground_m.min() + _FLOOR_OVER_LOWEST_M
    site = slope[np.argmax(high_enough)]
    tank = {**_tank("TANK", land, site, TANK_DEPTH_M), f.VOLUME_M3: 1500.0 * size}
    layers = {
        **_distribution(streets, site, tank),
        **_well_field(land, size),
        **_pumped_main(land, site, tank, size),
        **_gravity_main(land, site, tank, size),
        "sources": _sources(size),
    }
    return {**layers, **_for_study(layers)}


def _for_study(layers: dict[str, Table]) -> dict[str, Table]:
    """Gives the same works as a study takes them: with yields, and no flow or volume to type."""
    wells, spring = layers["well_nodes"], layers["gravity_nodes"].take([0])
    sump, intakes = wells.take([-1]), [wells.take(range(len(_WELLS))), spring]
    sources = {
        field: np.concatenate([each[field] for each in intakes]) for field in (f.NODE_ID, f.LEVEL_M)
    }
    # A study pumps for 20 hours a day, in which the wells give what they would in 24.
    sources[d.YIELD_LS] = layers["sources"][d.YIELD_LS] * [*[24 / 20] * len(_WELLS), 1]
    routes = [layers[f"{name}_pipes"] for name in ("well", "pumped", "gravity")]
    names = np.concatenate([each[f.PIPE_ID] for each in routes])
    tank, levels = (
        layers["water_nodes"].take([0]),
        (f.NODE_ID, f.NODE_KIND, f.FLOOR_M, f.OVERFLOW_M),
    )
    return {
        "intakes": Table(sources, np.concatenate([each.shapes for each in intakes]), tank.style),
        "tanks": replace(tank, columns=tank.only(levels).columns),
        "main_pipes": Table(
            {f.PIPE_ID: names}, np.concatenate([each.shapes for each in routes]), routes[1].style
        ),
        "main_nodes": replace(sump, columns=sump.only(levels).columns),
    }


def _sources(size: float) -> Table:
    names = [*numbered("WELL", len(_WELLS)), "SPRING"]
    yields = size * np.array([*(flow for _, _, flow in _WELLS), SPRING_LS])
    return Table({d.LABEL: names, d.YIELD_LS: yields, d.HOURS: [24] * len(names)})


def _tank(name: str, land: Land, xy: Floats, depth_m: float) -> Row:
    floor = _ground(land, xy)
    levels = {f.LEVEL_M: floor, f.FLOOR_M: floor, f.OVERFLOW_M: floor + depth_m}
    return {f.NODE_ID: name, f.NODE_KIND: NodeKind.TANK, **levels}


def _ground(land: Land, xy: Floats) -> float:
    return float(np.ceil(10 * land.level_at(xy)) / 10)


def _source(name: str, level_m: float, flow: float) -> Row:
    return {f.NODE_ID: name, f.NODE_KIND: NodeKind.SOURCE, f.LEVEL_M: level_m, f.SUPPLY_LS: flow}


def _track(*through: Floats) -> shapely.LineString:
    """Draws a smooth route through the points."""
    steps = np.arange(len(through))
    curve = CubicSpline(steps, through, bc_type="natural")
    vertices = curve(np.linspace(0, steps[-1], 6 * steps[-1] + 1))
    vertices[-1] = through[-1]
    return shapely.LineString(vertices)


def _distribution(streets: StreetGrid, site: Floats, tank: Row) -> dict[str, Table]:
    entry = streets.xy[np.argmin(np.hypot(*(streets.xy - site).T))]
    lines = np.append(_track(site, (site + entry) / 2 + (25, 0), entry), streets.lines)
    names = numbered("J", len(streets.xy))
    junctions = [{f.NODE_ID: name, f.NODE_KIND: NodeKind.JUNCTION} for name in names]
    return {
        "water_pipes": pipe_layer("W", lines, "#2f7fc1"),
        "water_nodes": node_layer(np.vstack([site, streets.xy]), tank, *junctions),
    }


def _well_field(land: Land, size: float) -> dict[str, Table]:
    east, north, yields = np.transpose(_WELLS)
    wells, station, tee = land.place(east, north), land.place(*_STATION), land.place(-1500, 120)
    ends = [(wells[0], tee), (wells[1], tee), (tee, station), (wells[2], station)]
    sources = [
        _source(name, _ground(land, xy) - 18, size * flow)
        for name, xy, flow in zip(numbered("WELL", len(wells)), wells, yields)
    ]
    sump = _tank("SUMP", land, station, 3.0)
    return {
        "well_pipes": pipe_layer("F", shapely.linestrings(ends), "#19a7ce"),
        "well_nodes": node_layer(np.vstack([wells, station]), *sources, sump),
    }


def _pumped_main(land: Land, site: Floats, tank: Row, size: float) -> dict[str, Table]:
    route = land.place(*np.transpose([_STATION, (-1220, 520), (-860, 980), (-300, 1160)]))
    station = _source("STATION", _ground(land, route[0]), size * WELLS_LS)
    return {
        "pumped_pipes": pipe_layer("R", np.array([_track(*route, site)]), "#7b2fa3"),
        "pumped_nodes": node_layer([route[0], site], station, tank),
    }


def _gravity_main(land: Land, site: Floats, tank: Row, size: float) -> dict[str, Table]:
    way = [(1480, -850), (1330, -380), (1270, 150), (1130, 760), (720, 1170)]
    route = land.place(*np.transpose(way))
    level_m = _ground(land, route[0]) + 0.5
    spring = {f.NODE_ID: "SPRING", f.NODE_KIND: NodeKind.RESERVOIR, f.LEVEL_M: level_m}
    inlet = {**tank, f.INFLOW_LS: size * SPRING_LS}
    return {
        "gravity_pipes": pipe_layer("G", np.array([_track(*route, site)]), "#2c8c5a"),
        "gravity_nodes": node_layer([route[0], site], spring, inlet),
    }
