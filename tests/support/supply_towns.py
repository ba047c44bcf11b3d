"""Seeded small schemes with tanks in line, patterns, zones and kept pipes, as tables in memory."""

import numpy as np
import shapely

from aep.aep_plugin.hydraulics.friction import Law
from aep.aep_plugin.water.sizing.scheme import Effort, Zoning

from .plain import drawn

PLAIN_LOSSES = {"HEADLOSS_LAW": Law.HAZEN_WILLIAMS, "MINOR_PCT": 0.0}


def tables(nodes, pipes):
    """`nodes` maps an id to (x, y, ground, fields), and `pipes` lists (from, to, fields)."""

    def layer(shapes, rows):
        names = dict.fromkeys(name for row in rows for name in row)
        return drawn(shapes, **{name: [row.get(name) for row in rows] for name in names})

    points = [shapely.Point(node[:2]) for node in nodes.values()]
    lines = [shapely.LineString([nodes[a][:2], nodes[b][:2]]) for a, b, _ in pipes]
    return {
        "NODES": layer(
            points, [{"node_id": i, "survey_m": n[2], **n[3]} for i, n in nodes.items()]
        ),
        "PIPES": layer(lines, [{"pipe_id": f"{a}-{b}", **own} for a, b, own in pipes]),
    }


def tank(floor_m, **more):
    return {
        "kind": "tank",
        "floor_m": floor_m,
        "overflow_m": floor_m + 4,
        "volume_m3": 900.0,
        **more,
    }


def supply_town(seed):
    """Villages step down a hill. Each is a ladder of streets, and fills the next one's tank."""
    rng = np.random.default_rng(seed)
    head = tank(400.0) if rng.random() < 0.6 else {"kind": "reservoir", "level_m": 400.0}
    nodes, pipes = {"S": (0.0, 0.0, 399.0, head)}, []
    last, x, water_m, has_patterns = "S", 0.0, 400.0, rng.random() < 0.5

    def join(a, b):
        own = {"keep": 1.0, "diam_mm": float(rng.choice([100, 150]))} if rng.random() < 0.2 else {}
        own = {"fix_dn": 160.0} if rng.random() < 0.08 else own
        pipes.append((*((a, b) if rng.random() < 0.5 else (b, a)), own))

    for village in range(rng.integers(1, 4)):
        if village:
            x, water_m = x + 400, nodes[last][2] - rng.uniform(0, 12)
            nodes[f"T{village}"] = (
                x,
                0.0,
                water_m - 1,
                tank(water_m, base_ls=rng.choice([0, 0.5])),
            )
            join(last, last := f"T{village}")
        ground_m, fall_m = water_m - rng.uniform(32, 45), rng.choice([2, 8, 30])
        for rung in range(rng.integers(2, 4)):
            x += rng.uniform(200, 500)
            for side in "ab":
                own = {"base_ls": rng.uniform(0.1, 1)}
                if has_patterns and rng.random() < 0.5:
                    own["pattern"] = str(rng.choice(["day", "night"]))
                name = f"{village}{side}{rung}"
                nodes[name] = (
                    x,
                    200.0 * (side == "b"),
                    ground_m - rung * fall_m - rng.uniform(0, 3),
                    own,
                )
            join(last, last := f"{village}a{rung}")
            join(last, f"{village}b{rung}")
            if rung and rng.random() < 0.6:
                join(f"{village}b{rung - 1}", f"{village}b{rung}")
    factors = {"day": "0.3 1.6 1.2 0.9", "night": "2.5 0.2 0.2 1.9"}
    settings = drawn(section=["patterns"] * 2, name=list(factors), value=list(factors.values()))
    return {
        **tables(nodes, pipes),
        **PLAIN_LOSSES,
        "SETTINGS": settings,
        "SPREAD_POPULATION": float(rng.choice([0, 1500])),
        "FIRE_FLOW_LS": float(rng.choice([0, 8])),
        "PRESSURE_ZONES": list(Zoning)[rng.integers(3)],
        "SUPPLY_HOURS": float(rng.choice([24, 24, 16])),
        "EFFORT": Effort.QUICK,
    }
