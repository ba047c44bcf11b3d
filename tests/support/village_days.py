"""Judges a village: its exported model in EPANET, and its sizes by walking down its pipes."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from epanet import toolkit as en

from aep.tests.support import epanet


class VillageDays(NamedTuple):
    """Flows are off by shares of a tap's own, and levels are shares of a tank's depth."""

    hours: float
    worst_tap: float  # This is at any instant.
    worst_tap_mostly: float  # Each tap is within this for 99 % of the time that it is open.
    lowest_tank: float
    least_refill: float  # Every tank rises to this on the last day.
    least_served: float  # Every tap gives this share of its people's water.


def three_days(path, nodes):
    posts = [node for node in nodes if node["tap_count"] and not node["cistern"]]
    taps = [(post, n + 1) for post in posts for n in range(int(post["tap_count"]))]
    tanks = [node for node in nodes if node["kind"] == "tank"]
    with epanet.opened(path, 1e-4) as project:
        links = [en.getlinkindex(project, f"{post['node_id']}_tap{n}") for post, n in taps]
        stores = [en.getnodeindex(project, tank["node_id"]) for tank in tanks]
        en.openH(project)
        en.initH(project, 0)
        steps, flows, heads = [], [], []
        while not steps or steps[-1]:
            en.runH(project)
            flows.append([en.getlinkvalue(project, each, en.FLOW) for each in links])
            heads.append([en.getnodevalue(project, each, en.HEAD) for each in stores])
            steps.append(en.nextH(project))
    steps, flows, worst, mostly, served = np.array(steps), np.transpose(flows), [], [], []
    for (post, _), flow in zip(taps, flows):
        is_open = (flow != 0) & (steps > 0)
        off = np.abs(flow[is_open] * post["tap_count"] / post["open_ls"] - 1)
        order, lasting = np.argsort(off), steps[is_open]
        worst.append(off.max())
        mostly.append(off[order][np.cumsum(lasting[order]) >= 0.99 * lasting.sum()][0])
        served.append(flow @ steps * post["tap_count"] / (post["day_ls"] * steps.sum()))
    floor_m, top_m = np.transpose([(tank["floor_m"], tank["overflow_m"]) for tank in tanks])
    full = (np.array(heads) - floor_m) / (top_m - floor_m)
    refill = full[np.cumsum(steps) > steps.sum() - 86400].max(axis=0).min()
    return VillageDays(steps.sum() / 3600, max(worst), max(mostly), full.min(), refill, min(served))


def size_faults(pipes, nodes):
    """Lists the pipes that are wider than their feeder, and the sizes that run under 100 m.

    A tank, a valve or a pump starts afresh, and so does another material. A whole branch may be
    short, and so may the pipe of a single standpost.
    """
    kinds, below = {node["node_id"]: node["kind"] for node in nodes}, defaultdict(list)
    flowing = [
        (pipe, *(pipe[end] for end in ("from_node", "to_node")[:: 1 if pipe["q_ls"] > 0 else -1]))
        for pipe in pipes
        if pipe["kind"] == "pipe"
    ]
    for pipe, top, foot in flowing:
        below[top] += [(pipe, foot)] if kinds[top] != "tank" else []

    def run_m(pipe, foot):
        same = [run_m(*each) for each in below[foot] if each[0]["dn"] == pipe["dn"]]
        return pipe["laid_m"] + max(same, default=0)

    def posts(node):
        return (kinds[node] == "standpost") + sum(posts(foot) for _, foot in below[node])

    feeder, faults = {foot: pipe for pipe, _, foot in flowing}, []
    for pipe, top, foot in flowing:
        above = feeder.get(top)
        if above and (above["material"] != pipe["material"] or above["dn"] == pipe["dn"]):
            continue
        if above and pipe["dn"] > above["dn"]:
            faults.append(f"{pipe['pipe_id']} widens")
        is_line = posts(foot) > 1 or (above and len(below[top]) == 1 and kinds[top] != "standpost")
        ends_otherwise = any(
            each["dn"] != pipe["dn"] and posts(end) > 1 for each, end in _down(below, foot)
        )
        is_branch = not above or len(below[top]) > 1
        if is_line and run_m(pipe, foot) < 99 and (ends_otherwise or not is_branch):
            faults.append(f"{pipe['pipe_id']} is short")
    return faults


def _down(below, node):
    for pipe, foot in below[node]:
        yield pipe, foot
        yield from _down(below, foot)
