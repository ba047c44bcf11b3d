"""The whole sewer design, from streets and catchments to GeoPackages."""

import numpy as np
import shapely

from aep.tests.benchmarks.measure import Ratio, megabytes, plain_pyqgis, seconds
from aep.tests.support import layers
from aep.tests.support.layers import ORIGIN
from aep.tests.support.running import run

BLOCK_M = 70
_TABLES = ("COLLECTORS", "MANHOLES", "CONSUMERS", "SETTINGS")


def hillside(x, y):
    return 100 + 0.015 * y + 4 * np.sin(x / 310) * np.cos(y / 420) + 0.3 * np.sin(x / 37 + y / 53)


def city(folder, pipes):
    """Looped streets, a catchment for every 25 blocks and an outfall for every 196."""
    side = round((pipes / 2) ** 0.5) + 1
    random = np.random.default_rng(0)
    regular = np.stack(np.meshgrid(*[np.arange(side) * BLOCK_M] * 2), axis=-1)
    corners = ORIGIN + regular + random.uniform(-4, 4, regular.shape)
    sides = [(corners[:, :-1], corners[:, 1:]), (corners[:-1], corners[1:])]
    streets = np.concatenate([np.stack(ends, axis=2).reshape(-1, 2, 2) for ends in sides])
    x, y = (ORIGIN + regular[:-1:5, :-1:5].reshape(-1, 2)).T
    districts = shapely.box(x, y, x + 5 * BLOCK_M, y + 5 * BLOCK_M)
    inputs = {
        "PIPES": layers.layer("LineString", shapely.linestrings(streets)),
        "CATCHMENTS": layers.layer(
            "Polygon", districts, dens_ha=[120] * len(x), runoff_c=random.uniform(0.2, 0.4, len(x))
        ),
        "OUTFALLS": layers.layer("Point", shapely.points(corners[::14, ::14].reshape(-1, 2))),
    }
    folder.mkdir()
    files = {name: layers.save(layer, folder / f"{name}.gpkg") for name, layer in inputs.items()}
    bounds = (-100, -100, (side + 7) * BLOCK_M, (side + 7) * BLOCK_M)
    outputs = {
        f"OUTPUT_{n}": str(folder / f"out_{n}.gpkg") for n in ("PIPES", "NODES", "CATCHMENTS")
    }
    parameters = {
        **files,
        **outputs,
        **{f"OUTPUT_{name}": None for name in _TABLES},
        "DEM": layers.dem(folder / "dem.tif", hillside, bounds, cell=10, dtype="float32"),
    }
    return parameters, files.values(), outputs.values()


def ratios(folder):
    parameters, inputs, outputs = city(folder / "small", 10_000)
    ours = seconds(lambda: run("designsewer", **parameters))
    plain = seconds(plain_pyqgis(inputs, outputs, folder))
    yield Ratio("designsewer, 10,000 pipes / plain PyQGIS", ours, plain, 25)
    yield Ratio("designsewer, memory / 1 GB", megabytes("designsewer", **parameters), 1024, 1, "MB")
    larger = city(folder / "large", 100_000)[0]
    tenfold = seconds(lambda: run("designsewer", **larger), repeats=1)
    yield Ratio("designsewer, 100,000 pipes / 10,000", tenfold, ours, 15)
