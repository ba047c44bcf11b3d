"""Rough ground, random trees on it, and heads worked out without the plugin's code."""

import fluids
import numpy as np
import shapely

from aep.tests.support.epanet import solve_epanet
from aep.tests.support.ground import bilinear
from aep.tests.support.layers import dem

# EPANET's friction factor and constants.
AS_EPANET = {"HEADLOSS_LAW": 3, "GRAVITY_MS2": 9.81456, "VISCOSITY_MM2S": 1.02193}


def rough_ground(tmp_path, random, slope, relief_m):
    """A DEM that rises along x at `slope`, with hills; and its level at a place."""
    waves = random.uniform(-1, 1, (6, 2)) / 130
    phases = random.uniform(0, 6.3, 6)

    def level(x, y):
        hills = sum(np.sin(a * x + b * y + phase) for (a, b), phase in zip(waves, phases))
        return 500 + slope * x + relief_m * hills / 3

    path = dem(tmp_path / "dem.tif", level, (-600, -2100, 4100, 2100), 30.0)
    return path, lambda place: float(level(*place))


def random_tree(random, count):
    """Places that spread along x from the root at the origin, and each one's parent."""
    places, parents = [(0.0, 0.0)], [-1]
    for node in range(1, count + 1):
        parents.append(0 if node == 1 else int(random.integers(max(1, node - 3), node)))
        step = random.uniform((250, -350), (600, 350))
        places.append(tuple(np.add(places[parents[-1]], step)))
    return places, parents


def gradient(flow_ls, bore_mm):
    """Colebrook with 0.1 mm and 10 % of minor losses."""
    bore, speed = bore_mm / 1000, flow_ls / 1000 / (np.pi / 4 * (bore_mm / 1000) ** 2)
    factor = fluids.friction_factor(speed * bore / 1e-6, 1e-4 / bore)
    return 1.1 * factor * speed**2 / (2 * 9.81 * bore)


def too_fast(flow_ls, bore_mm):
    return flow_ls / 1000 / (np.pi / 4 * (np.asarray(bore_mm) / 1000) ** 2) > 2.5


def profile(pipe, dem_path, step_m=10.0):
    """The length laid and the DEM's level, at even steps along a straight pipe."""
    line = pipe["shape"]
    ends = shapely.get_coordinates(line)[[0, -1]]
    places = np.linspace(*ends, int(np.ceil(line.length / step_m - 1e-6)) + 1)
    xyz = np.column_stack([places, bilinear(dem_path, places)])
    return np.append(0, np.cumsum(np.linalg.norm(np.diff(xyz, axis=0), axis=1))), xyz[:, 2]


def pressures(pipe, dem_path):
    """Every metre along a straight pipe, the grade line's height above the DEM."""
    laid_m, ground_m = profile(pipe, dem_path, 1.0)
    return np.interp(laid_m, laid_m[[0, -1]], [pipe["head_up_m"], pipe["head_dn_m"]]) - ground_m


def epanet_heads(found, fixed, tmp_path):
    """Every node's head when one node's is fixed and the others take their flows."""
    text = ["[OPTIONS]", "Units LPS", "Headloss D-W", "[JUNCTIONS]"]
    for name, node in found.nodes.items():
        taken = (node.get("base_ls") or 0) - (node.get("supply_ls") or 0)
        text += [f"{name} 0 {taken + (node.get('inflow_ls') or 0)}"] * (name != fixed)
    text += ["[RESERVOIRS]", f"{fixed} {found.nodes[fixed]['head_m']}", "[PIPES]"]
    for number, pipe in enumerate(found.pipes):
        length = pipe["laid_m"] * (1 + pipe["minor_pct"] / 100)
        ends = f"{pipe['from_node']} {pipe['to_node']}"
        text.append(f"p{number} {ends} {length} {pipe['diam_mm']} {pipe['rough_mm']}")
    (tmp_path / "main.inp").write_text("\n".join(text) + "\n")
    return solve_epanet(tmp_path / "main.inp").head
