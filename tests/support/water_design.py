"""Checks a designed network in EPANET, from its output layers alone."""

import itertools

import numpy as np
from epanet import toolkit as en

from . import epanet
from .layers import rows

HAZEN_WILLIAMS = {"HEADLOSS_LAW": 1, "HW_C": 130, "MINOR_PCT": 0}
ROUNDING_M = 0.005


def write_design(result, path, at_rest=False):
    """Ids are kept. The flow valve of a tank in line is a junction named <tank>in."""
    pipes = rows(result["OUTPUT_PIPES"])
    nodes = {node["node_id"]: node for node in rows(result["OUTPUT_NODES"])}
    text = {name: [] for name in ("JUNCTIONS", "RESERVOIRS", "PIPES", "VALVES")}
    used = set()
    inlets = {pipe["from_node"]: pipe["to_node"] + "in" for pipe in pipes if pipe["kind"] == "fcv"}
    for pipe in (pipe for pipe in pipes if pipe["kind"] != "fcv"):
        ends = [inlets.get(end, end) for end in (pipe["from_node"], pipe["to_node"])]
        # A full tank takes no water.
        at_full_tank = [at_rest and nodes.get(end, {}).get("kind") == "tank" for end in ends]
        if at_full_tank[1]:
            ends.reverse()
        used.update(ends)
        link = f"{pipe['pipe_id']} {ends[0]} {ends[1]}"
        if pipe["kind"] == "prv":
            text["VALVES"].append(f"{link} 200 PRV {pipe['setting']}")
        else:
            status = "CLOSED" if pipe.get("closed") else "CV" if any(at_full_tank) else "OPEN"
            text["PIPES"].append(f"{link} {pipe['laid_m']} {pipe['diam_mm']} 130 0 {status}")
    share = 1e-4 if at_rest else 1
    for name, node in nodes.items():
        level = node.get("overflow_m" if at_rest else "floor_m") or node.get("level_m")
        if f"{name}in" in used:
            text["JUNCTIONS"].append(f"{name}in {node['overflow_m']} {node['fill_ls'] * share}")
        if name in used and level:
            text["RESERVOIRS"].append(f"{name} {level}")
        elif name in used:
            text["JUNCTIONS"].append(f"{name} {node['ground_m']} {node['demand_ls'] * share}")
    lines = [line for name, lines in text.items() for line in (f"[{name}]", *lines)]
    path.write_text("\n".join(["[OPTIONS]", "UNITS LPS", *lines, ""]))
    return path


def pressures(project, hydrant=None, fire_ls=0.0):
    """At every node, in EPANET's order, while a hydrant (an index) draws its fire."""
    if hydrant:
        demand = en.getnodevalue(project, hydrant, en.BASEDEMAND)
        en.setnodevalue(project, hydrant, en.BASEDEMAND, demand + fire_ls)
    en.initH(project, 10)
    en.runH(project)
    if hydrant:
        en.setnodevalue(project, hydrant, en.BASEDEMAND, demand)
    nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
    return np.array([en.getnodevalue(project, node, en.PRESSURE) for node in nodes])


def fastest(project):
    links = range(1, en.getcount(project, en.LINKCOUNT) + 1)
    pipes = (link for link in links if en.getlinktype(project, link) == en.PIPE)
    return max(en.getlinkvalue(project, pipe, en.VELOCITY) for pipe in pipes)


def confirm(result, folder, least_m=20, most_m=60, velocity_ms=1.5, fire_ls=17):
    """Each rule holds wherever it is not flagged, and is broken wherever it is."""
    nodes = rows(result["OUTPUT_NODES"])
    served = [node for node in nodes if node["demand_ls"] and node["kind"] != "tank"]
    pipes = [pipe for pipe in rows(result["OUTPUT_PIPES"]) if pipe["kind"] == "pipe"]

    def flagged(code):
        return np.array([code in node["status"] for node in served])

    with epanet.opened(write_design(result, folder / "peak.inp")) as project:
        en.openH(project)
        index = np.array([en.getnodeindex(project, node["node_id"]) for node in served])
        peak = pressures(project)[index - 1]
        np.testing.assert_allclose(peak, [node["press_m"] for node in served], 1e-4, ROUNDING_M)
        assert np.array_equal(peak < least_m - ROUNDING_M, flagged("low_pressure"))
        heads = _heads(project)
        for pipe in pipes:
            speed = en.getlinkvalue(project, en.getlinkindex(project, pipe["pipe_id"]), en.VELOCITY)
            assert (speed > (velocity_ms or np.inf) + 1e-3) == ("high_velocity" in pipe["status"])
        for tank in (node for node in nodes if f"{node['node_id']}in" in heads):
            unfilled = heads[f"{tank['node_id']}in"] < tank["overflow_m"] - ROUNDING_M
            assert unfilled == ("tank_unfilled" in tank["status"])
        watched = index[~flagged("low_pressure")]
        for hydrant in index[~flagged("fire_short")].tolist() if fire_ls else ():
            during = pressures(project, hydrant, fire_ls)
            assert during[np.append(watched, hydrant) - 1].min() >= 10 - ROUNDING_M
    with epanet.opened(write_design(result, folder / "rest.inp", at_rest=True)) as project:
        en.openH(project)
        too_high = pressures(project)[index - 1] > (most_m or np.inf) + ROUNDING_M
        assert np.array_equal(too_high, flagged("high_pressure"))
        heads = _heads(project)
        for pipe in (
            pipe for pipe in pipes if pipe["pn_bar"] and "over_class" not in pipe["status"]
        ):
            ends = {pipe["from_node"], pipe["to_node"]} & heads.keys()
            borne = (heads[n["node_id"]] - n["ground_m"] for n in nodes if n["node_id"] in ends)
            assert max(borne) <= pipe["pn_bar"] * 10.2 + ROUNDING_M


def _heads(project):
    nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
    return {en.getnodeid(project, node): en.getnodevalue(project, node, en.HEAD) for node in nodes}


def cheapest_by_enumeration(model, catalogue, folder, velocity_ms, fire_ls):
    """Tries every design in EPANET, from the cheapest up, for 20 m and for 10 m in a fire."""
    designs = np.array(list(itertools.product(range(len(catalogue)), repeat=model.link_count)))
    costs = catalogue.price[designs] @ model.length_m
    junctions = int((~model.fixed).sum())
    with epanet.opened(epanet.write_model(model, folder / "all.inp")) as project:
        en.openH(project)
        for number in np.argsort(costs):
            for link, size in enumerate(designs[number], 1):
                en.setlinkvalue(project, link, en.DIAMETER, catalogue.diam_mm[size])
            if pressures(project)[:junctions].min() < 20 or fastest(project) > velocity_ms:
                continue
            hydrants = range(1, junctions + 1) if fire_ls else ()
            if all(pressures(project, h, fire_ls)[:junctions].min() >= 10 for h in hydrants):
                return costs[number]
    return None
