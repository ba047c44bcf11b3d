"""Villages to plan: a plain hillside, seeded hills with houses only, and two real schemes."""

import numpy as np
import shapely

from aep.aep_plugin.water.village.criteria import ServedBy
from aep.tests.support.plain import Ground, along_x, drawn, perform, points_at, rows_of
from aep.tests.support.running import run

POSTS_X = (1000, 1200, 1400, 1600, 2600, 2800, 3000, 3200)


def hillside(x=POSTS_X, **more):
    """A spring stands 220 m above the last of eight standposts."""
    nodes = points_at(
        *(0, *x),
        kind=["source", *["standpost"] * len(x)],
        population=[None, *[120.0] * len(x)],
        yield_ls=[1.0, *[None] * len(x)],
    )
    ground = Ground((0, 1220), (1000, 1130), (1600, 1110), (2600, 1020), (3200, 1000))
    return {"PIPES": along_x(*range(0, 3401, 200)), "NODES": nodes, "DEM": ground, **more}


class RollingHill(Ground):
    def __init__(self, rng):
        super().__init__((0, 1500), (900, 1440), (3600, 1440 - rng.uniform(60, 220)))
        self.waves, self.phases = rng.normal(0, 1 / 220, (2, 5)), rng.uniform(0, 6, 5)

    def levels(self, xy):
        return super().levels(xy) + 3 * np.sin(xy @ self.waves + self.phases).sum(axis=1)


def hill_village(seed):
    """A track winds down from a spring, and paths lead off it to hamlets."""
    rng = np.random.default_rng(seed)
    x = np.arange(0, 3001, 150.0)
    track = np.column_stack([x, np.cumsum(rng.normal(0, 50, len(x)))])
    lines, homes = [shapely.LineString(track)], []
    for number, fork in enumerate(track[7::2]):
        steps = rng.normal((50, 120 * (-1) ** number), 35, (rng.integers(2, 6), 2))
        lines.append(shapely.LineString(path := fork + np.cumsum([(0, 0), *steps], axis=0)))
        homes += [rng.normal(place, 35, (rng.integers(4, 14), 2)) for place in path[1:]]
    homes = np.vstack(homes)
    return {
        "PIPES": drawn(lines),
        "NODES": drawn([shapely.Point(track[0])], kind=["source"], yield_ls=[2.0]),
        "CONSUMERS": drawn(shapely.points(homes), population=[6.0] * len(homes)),
        "DEM": RollingHill(rng),
        "SERVED_BY": ServedBy.STANDPOSTS,
    }


def tables(found):
    return [
        [{k: None if v != v else v for k, v in row.items()} for row in rows_of(found[name])]
        for name in ("OUTPUT_PIPES", "OUTPUT_NODES")
    ]


def as_input(found):
    names = ("PIPES", "NODES", "SETTINGS")
    return {name: found[f"OUTPUT_{name}"] for name in names}


def exported(found, path):
    own = {"DURATION_H": 72, "OPEN_TAPS": True}
    path.write_text(perform("exportepanet", as_input(found) | own)["OUTPUT"])
    return path


def kibingo(sites):
    """Gives the inputs of a study."""
    scheme = f"{sites}/kibingo/scheme.gpkg|layername="
    layers = {"STREETS": f"{scheme}route", "WATER_NODES": f"{scheme}nodes"}
    return layers | {"DEM": sites / "kibingo" / "dem.tif", "PARTS": [0]}


def planned_rwanda(sites, path):
    """Also writes its model to `path`."""
    site = sites / "rwanda"
    dem, names = site / "dem_10m_utm36s.tif", ("pipes", "tanks", "reservoirs", "pumps")
    parts = {name.upper(): site / f"{name}.geojson" for name in names}
    built = run("buildnetwork", **parts, NODES=site / "junctions.geojson", DEM=dem)
    found = run(
        "planwater",
        PIPES=built["OUTPUT_PIPES"],
        NODES=built["OUTPUT_NODES"],
        DEM=dem,
        BASE_LS_EXPR="demand",
        LEVEL_M_EXPR="if(kind = 'reservoir', elevation, NULL)",
        FLOOR_M_EXPR="elevation + min_level",
        OVERFLOW_M_EXPR="elevation + max_level",
        VOLUME_M3_EXPR="capacity",
        CURVE_EXPR="if(kind = 'pump', (to_real(discharge) / 3.6) || ' ' || head, NULL)",
        OUTPUT_SETTINGS="TEMPORARY_OUTPUT",
    )
    run("exportepanet", **as_input(found), DURATION_H=72, OPEN_TAPS=True, OUTPUT=path)
    return found
