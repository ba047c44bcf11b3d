"""Seeded sites of every kind, as the layers and parameters of a sewer design."""

import numpy as np
from scipy.ndimage import gaussian_filter

from aep.tests.support import layers
from aep.tests.support.ground import bilinear
from aep.tests.support.sewer_rules import Limits

# The tilt, the height of the hills and the depth of the pits.
_LANDS = {
    "flat": (0, 0.15, 0),
    "gentle": (0.008, 1, 0),
    "hilly": (0.03, 5, 0),
    "steep": (0.15, 4, 0),
    "pitted": (0.01, 1, 12),
}


def random_site(seed, folder, hampered=False):
    """The parameters of `designsewer`, and the limits that they set.

    A `hampered` site has things settled at random, so that it may have no sound design.
    """
    random = np.random.default_rng(seed)
    step = random.uniform(50, 160)
    shape = random.integers(3, 7, size=2)
    corners = step * (np.indices(shape).transpose(1, 2, 0) + random.uniform(-0.2, 0.2, (*shape, 2)))
    paths = _streets(corners, random)
    far = step * shape
    limits = Limits(
        foul=random.random() < 0.35,
        strickler=random.choice([60, 70, 90]),
        cover_m=random.choice([0.6, 0.8, 1.2]),
        depth_m=random.choice([4, 6, 6, 8]),
        velocity_ms=random.choice([3, 4, 4, 5]),
        spacing_m=random.choice([50, 80, 120]),
        fill=random.choice([0.75, 1, 1]),
    )
    parameters = {
        "PIPES": layers.lines(paths),
        "CATCHMENTS": layers.polygons(
            [layers.rectangle(-20, -20, *(far - step + 20))],
            dens_ha=[random.uniform(20, 250)],
            runoff_c=[random.uniform(0.15, 0.8)],
        ),
        "DEM": _dem(list(_LANDS.values())[seed % len(_LANDS)], far, random, folder / "dem.tif"),
        "SYSTEM": 2 if limits.foul else int(random.integers(2)),
        "STORM_METHOD": int(random.choice([0, 0, 1, 2])),
        "STRICKLER": float(limits.strickler),
        "MIN_COVER_M": float(limits.cover_m),
        "MAX_DEPTH_M": float(limits.depth_m),
        "MAX_VELOCITY_MS": float(limits.velocity_ms),
        "MAX_SPACING_M": float(limits.spacing_m),
        "MAX_FILL_PCT": float(100 * limits.fill),
        "SEWER_MATERIAL": int(random.integers(2)),
    }
    ends = np.unique([path[0] for path in paths], axis=0)
    if count := random.integers(4):
        parameters["OUTFALLS"] = layers.points(random.permutation(ends)[:count])
    if hampered:
        parameters |= _settled(paths, parameters.get("OUTFALLS"), parameters["DEM"], random)
    return parameters, limits


def _settled(paths, outfalls, dem, random):
    def some(values, share):
        return [value if random.random() < share else None for value in values]

    def below_ground(xy, least_m):
        return (bilinear(dem, xy) - random.uniform(least_m, 3.5, len(xy))).round(2).tolist()

    count, ends = len(paths), layers.ORIGIN + np.array(paths)[:, [0, -1]]
    levels = np.transpose([below_ground(ends[:, 0], 1.2), below_ground(ends[:, 1], 1.2)])
    bores = some(random.choice([250.0, 400, 630], count).tolist(), 0.1)
    settled = {
        "PIPES": layers.lines(
            paths,
            row=list(range(count)),
            fix_up_m=some(levels.max(axis=1).tolist(), 0.08),
            fix_dn_m=some(levels.min(axis=1).tolist(), 0.08),
            fix_dir=[random.random() < 0.08 for _ in paths],
            diam_mm=bores,
            keep=[bore is not None for bore in bores],
        ),
        "ALLOW_LIFTS": random.random() < 0.8,
        "JUNCTIONS": int(random.integers(3)),
    }
    if outfalls is not None:
        xy = np.array([row["shape"].coords[0] for row in layers.rows(outfalls)])
        settled["OUTFALLS"] = layers.points(xy - layers.ORIGIN, level_m=below_ground(xy, 0.5))
    return settled


def _streets(corners, random):
    """A crooked grid with gaps, which may cut pieces off."""
    sides = [(corners[:, :-1], corners[:, 1:]), (corners[:-1], corners[1:])]
    ends = np.concatenate([np.stack(pair, axis=2).reshape(-1, 2, 2) for pair in sides])
    kept = ends[random.random(len(ends)) < random.choice([0.6, 0.8, 1])]
    return [np.array([a, (a + b) / 2 + random.normal(0, 4, 2), b]) for a, b in kept]


def _dem(land, far, random, path):
    tilt, hills, pits = land
    downhill = tilt * np.exp(1j * random.uniform(0, 6.3))
    waves, centres = random.normal(size=(3, 2)) / 120, random.uniform(0, far, (2, 2))
    datum, cell = random.choice([-60, 0, 900]), random.choice([2, 5, 10, 30])

    def level(x, y):
        rolling = sum(np.sin(a * x + b * y) for a, b in waves)
        hollows = sum(np.exp(-((x - a) ** 2 + (y - b) ** 2) / 8000) for a, b in centres)
        rough = gaussian_filter(random.normal(0, 0.15, x.shape), 1)
        plane = downhill.real * x + downhill.imag * y
        return datum + plane + hills / 2 * rolling - pits * hollows + rough

    return layers.dem(path, level, (-120, -120, *(far + 120)), cell)
