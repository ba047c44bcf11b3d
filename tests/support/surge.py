"""Small mains for surge runs, and two outside models of them."""

import numpy as np
import rthym_moc
from scipy.integrate import solve_ivp

from aep.tests.support.layers import dem, lines, points, rows

STOP, TRIP, START, CLOSE, OPEN, NOTHING = range(6)
G = 9.81
AIR_M = 101_325 / 9810
FOOT = 0.3048
# The power law with next to no loss.
FRICTIONLESS = {"HEADLOSS_LAW": 2, "POWER_K": 1e-6, "POWER_M": 3, "MINOR_PCT": 0}


def area(bore_mm):
    return np.pi / 4 * (bore_mm / 1000) ** 2


def chain(distances, nodes, **pipes):
    """PIPES and NODES along a straight line. `nodes` has one dict of fields for each distance."""
    count = len(distances) - 1
    pipes = {"diam_mm": 400, "wave_ms": 1000, **pipes}
    pipes = {name: v if isinstance(v, list) else [v] * count for name, v in pipes.items()}
    return {
        "PIPES": lines([[(a, 0), (b, 0)] for a, b in zip(distances, distances[1:])], **pipes),
        "NODES": _points([(x, 0) for x in distances], [{"survey_m": 0, **n} for n in nodes]),
    }


def source(supply_ls, **fields):
    return {"kind": "source", "supply_ls": supply_ls, "level_m": 0, **fields}


def tank(level_m, **fields):
    return {"kind": "tank", "level_m": level_m, **fields}


def envelope(found):
    """The fields of the envelope as arrays, along the main."""
    features = rows(found["OUTPUT_ENVELOPE"])
    return {name: np.array([row[name] for row in features]) for name in features[0]}


def series(found, quantity, place):
    kept = [
        (row["time_s"], row["value"])
        for row in rows(found["OUTPUT_TIMESERIES"])
        if (row["quantity"], row["place"]) == (quantity, place)
    ]
    return np.transpose(kept)


def rigid_column(length_m, bore_mm, flow, loss_m, tank_m, store_head, duration_s):
    """After a sudden stop: the times, the volume that has left the store, and the head there.

    `store_head(volume, flow)` is the head under the store while it gives that flow.
    """

    def rates(_, state):
        volume, now = state
        friction_m = loss_m * now * abs(now) / flow**2
        return now, G * area(bore_mm) / length_m * (store_head(volume, now) - tank_m - friction_m)

    times = np.linspace(0, duration_s, 4000)
    volume, now = solve_ivp(
        rates, (0, duration_s), (0, flow), t_eval=times, rtol=1e-9, atol=1e-12
    ).y
    return times, volume, store_head(volume, now)


def rthym_valve(length_m, bore_mm, hw_c, flow, levels_m, step_s, closing_s):
    """A reservoir, a pipe, a valve that closes evenly, and one reach of pipe to a reservoir.

    Its wave speed is 4,000 ft/s, so the length should be a whole number of its reaches.
    """

    def made(kind, **values):
        thing = kind()
        for name, value in values.items():
            setattr(thing, name, value)
        return thing

    solver, inches = rthym_moc.MOCSolver(), bore_mm / 25.4
    for name, level_m in zip("UD", levels_m):
        solver.add_node(
            made(rthym_moc.NodeInput, id=name, type="PressureBoundary", head=level_m / FOOT)
        )
    solver.add_node(made(rthym_moc.NodeInput, id="V", type="Valve", diameter=inches))
    common = {"diameter": inches, "roughness": hw_c, "flow_gpm": flow * rthym_moc.M3S_TO_GPM}
    for ends, feet in (("UV", length_m / FOOT), ("VD", 4000 * step_s)):
        joins = {"id": ends, "from_node": ends[0], "to_node": ends[1]}
        solver.add_pipe(made(rthym_moc.PipeInput, length=feet, **joins, **common))
    times = np.linspace(0, closing_s, max(round(closing_s / step_s), 1) + 1)
    solver.set_valve_schedule("V", list(zip(times, np.linspace(100, 0, len(times)))))
    return lambda duration_s: solver.run(duration_s, step_s, -14.0, step_s, 0.0)


def hill_route(seed, folder, pumped, **pipes):
    """A main over rolling ground, with a branch, a very short pipe and lines drawn either way."""
    rng = np.random.default_rng(seed)
    length_m, rise_m = rng.uniform(800, 6000), rng.uniform(30, 120)
    waves, phases = rng.uniform(300, 1500, 3), rng.uniform(0, 6, 3)

    def ground(x, y):
        rolling = sum(np.sin(2 * np.pi * (x + y) / w + p) for w, p in zip(waves, phases))
        share = x / length_m
        bumps = 0.04 * rise_m * rolling * np.sin(np.pi * np.clip(share, 0, 1))
        return 200 + rise_m * (share if pumped else 1 - share) + bumps

    first, fork = length_m * rng.uniform(0.15, 0.4), length_m * rng.uniform(0.5, 0.7)
    places = [(0, 0), (first, 0), (first + rng.uniform(0.3, 2), 0), (fork, 0), (length_m, 0)]
    places.append((fork + 0.2 * length_m, rng.uniform(100, 450)))
    pairs = [(0, 1), (1, 2), (2, 3), (3, 4), (3, 5)]
    paths = [[places[node] for node in pair[:: rng.choice([1, -1])]] for pair in pairs]
    flow_ls, level = rng.uniform(5, 150), [float(ground(*place)) for place in places]
    nodes = [
        source(flow_ls, level_m=level[0] - 2) if pumped else tank(level[0] + 4),
        *({}, {}, {}),
        tank(level[4] + (20 if pumped else 3), inflow_ls=0.7 * flow_ls),
        tank(level[5] + 3, inflow_ls=0.3 * flow_ls) if seed % 2 else {"base_ls": 0.3 * flow_ls},
    ]
    raster = dem(folder / f"{seed}{pumped}.tif", ground, (-100, -100, length_m + 100, 600), 10)
    return {"PIPES": lines(paths, **pipes), "NODES": _points(places, nodes), "DEM": raster}


def _points(places, nodes):
    nodes = [{"node_id": f"N{i}", **node} for i, node in enumerate(nodes)]
    names = {name for node in nodes for name in node}
    return points(places, **{name: [node.get(name) for node in nodes] for name in names})
