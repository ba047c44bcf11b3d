"""EPANET as an oracle, and a plain writer of its files that shares no code with the plugin's."""

import os
import warnings
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from epanet import toolkit as en

from aep.aep_plugin.hydraulics.friction import Law
from aep.aep_plugin.water.model import SolverKind


@dataclass
class EpanetResult:
    """By id, in m and L/s."""

    head: dict
    demand: dict
    flow: dict
    balanced: bool


@contextmanager
def opened(path, accuracy=1e-6):
    project = en.createproject()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            en.open(project, str(path), os.devnull, "")
            en.setoption(project, en.ACCURACY, accuracy)
            en.setoption(project, en.TRIALS, 500)
            en.setstatusreport(project, en.NO_REPORT)
            yield project
    finally:
        en.deleteproject(project)


def run_epanet(path, hours=0):
    """The result at each time in seconds at which EPANET solves."""
    results = {}
    with opened(path) as project:
        en.settimeparam(project, en.DURATION, round(hours * 3600))
        en.openH(project)
        en.initH(project, 0)
        while True:
            time = en.runH(project)
            results[time] = _result(project)
            if en.nextH(project) <= 0:
                return results


def solve_epanet(path):
    return run_epanet(path)[0]


def _result(project):
    litres = {
        en.CFS: 28.31685, en.GPM: 0.0630902, en.MGD: 43.81264, en.IMGD: 52.61678,
        en.AFD: 14.27641, en.LPS: 1, en.LPM: 1 / 60, en.MLD: 1 / 0.0864, en.CMH: 1 / 3.6,
        en.CMD: 1 / 86.4, en.CMS: 1000,
    }[en.getflowunits(project)]  # fmt: skip
    metres = 0.3048 if en.getflowunits(project) <= en.AFD else 1
    nodes = {en.getnodeid(project, i + 1): i + 1 for i in range(en.getcount(project, en.NODECOUNT))}
    links = {en.getlinkid(project, i + 1): i + 1 for i in range(en.getcount(project, en.LINKCOUNT))}
    return EpanetResult(
        {name: en.getnodevalue(project, i, en.HEAD) * metres for name, i in nodes.items()},
        {name: en.getnodevalue(project, i, en.DEMAND) * litres for name, i in nodes.items()},
        {name: en.getlinkvalue(project, i, en.FLOW) * litres for name, i in links.items()},
        en.getstatistic(project, en.RELATIVEERROR) <= 1e-6,
    )


def write_model(model, path):
    """Node i is N<i> and link i is L<i>. A share of minor losses becomes extra length."""
    lines = ["[OPTIONS]", "UNITS LPS"]
    lines.append(
        "HEADLOSS " + {Law.HAZEN_WILLIAMS: "H-W", Law.MANNING: "C-M"}.get(model.friction.law, "D-W")
    )
    if law := model.pressure_demand:
        lines += ["DEMAND MODEL PDA", f"MINIMUM PRESSURE {law.none_m}"]
        lines += [f"REQUIRED PRESSURE {law.full_m}", f"PRESSURE EXPONENT {law.exponent}"]
    lines.append("[JUNCTIONS]")
    for i in np.flatnonzero(~model.fixed):
        lines.append(f"N{i} {model.ground_m[i]} {model.demand[i] * 1000}")
    lines.append("[RESERVOIRS]")
    lines += [f"N{i} {model.level_m[i]}" for i in np.flatnonzero(model.fixed)]
    if emitters := model.emitters:
        lines += ["[OPTIONS]", f"EMITTER EXPONENT {emitters.exponent}", "[EMITTERS]"]
        lines += [f"N{i} {c * 1000}" for i, c in enumerate(emitters.coefficient) if c]
    path.write_text("\n".join([*lines, *_link_lines(model), "[END]", ""]))
    return path


def _link_lines(model):
    friction, count = model.friction, model.link_count
    roughness = np.full(count, friction.roughness) * (1000 if friction.law.is_darcy else 1)
    length, minor_k = model.length_m * (1 + friction.minor_share), np.full(count, friction.minor_k)
    sections = {name: [] for name in ("PIPES", "PUMPS", "VALVES", "CURVES", "STATUS")}
    for i, kind in enumerate(map(SolverKind, model.kind)):
        link, bore = f"L{i} N{model.start[i]} N{model.end[i]}", model.bore_m[i] * 1000
        setting = model.setting[i] * (1000 if kind is SolverKind.FCV else 1)
        if i in model.curves:
            sections["CURVES"] += [f"C{i} {q * 1000} {h}" for q, h in model.curves[i].points]
        if kind <= SolverKind.CV:
            status = "CV" if kind is SolverKind.CV else "OPEN"
            sections["PIPES"].append(
                f"{link} {length[i]} {bore} {roughness[i]} {minor_k[i]} {status}"
            )
        elif kind is SolverKind.PUMP:
            sections["PUMPS"].append(f"{link} HEAD C{i} SPEED {np.nan_to_num(setting, nan=1)}")
        else:
            setting = f"C{i}" if kind is SolverKind.GPV else setting
            sections["VALVES"].append(f"{link} {bore} {kind.name} {setting} {minor_k[i]}")
        if model.closed[i]:
            sections["STATUS"].append(f"L{i} CLOSED")
    return [line for name, lines in sections.items() for line in (f"[{name}]", *lines)]


def solve_model(model, folder):
    """EPANET's heads, flows (m³/s) and whether it converged, for a WaterModel."""
    result = solve_epanet(write_model(model, folder / "oracle.inp"))
    head = np.array([result.head[f"N{i}"] for i in range(model.node_count)])
    flow = np.array([result.flow[f"L{i}"] for i in range(model.link_count)]) / 1000
    return head, flow, result.balanced
