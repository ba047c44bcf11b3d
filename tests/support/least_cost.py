"""The public least-cost problems, designed as a user would and checked in EPANET."""

import csv
from dataclasses import dataclass

import numpy as np
from epanet import toolkit as en

from . import epanet
from .layers import by, rows, table
from .running import run


@dataclass(frozen=True)
class LeastCost:
    model: str
    costs: str
    mm_per_unit: float
    pressure_m: float
    record: float
    allowed: float  # the most that the normal effort may cost
    velocity_ms: float = 0
    maxima: str = ""


PROBLEMS = {
    "two-loop": LeastCost("TLN.inp", "tln-design_problem.csv", 25.4, 30, 419_000, 419_000),
    "Hanoi": LeastCost("HAN.inp", "han-design_problem.csv", 25.4, 30, 6.081e6, 6.081e6 * 1.001),
    "Pescara": LeastCost(
        "PES.inp", "PES_Cost.csv", 1, 20, 1_812_564, 1_815_000, 2, "PES_Pressure.csv"
    ),
    "Balerma": LeastCost("Balerma.inp", "BIN_Cost.csv", 1, 20, 1_923_426, 1_923_426 * 1.003),
}


def design(problem, folder, **parameters):
    imported = run("importepanet", INPUT=folder / problem.model)
    prices = _prices(problem, folder)
    if problem.maxima:
        nodes = [node["node_id"] for node in rows(imported["OUTPUT_NODES"])]
        maxima = zip(nodes, _maxima(problem, folder))
        cases = (f"WHEN \"node_id\" = '{node}' THEN {most}" for node, most in maxima)
        parameters["PMAX_M_EXPR"] = f"CASE {' '.join(cases)} END"
    return run(
        "designwater",
        PIPES=imported["OUTPUT_PIPES"],
        NODES=imported["OUTPUT_NODES"],
        SETTINGS=imported["OUTPUT_SETTINGS"],
        CATALOGUE=table(diam_mm=list(prices), price=list(prices.values())),
        DIAM_MM_EXPR="NULL",
        # Unlike MIN_PRESSURE_M, this holds at junctions with no demand too, as the problems ask.
        PMIN_M_EXPR=str(problem.pressure_m),
        MAX_PRESSURE_M=0,
        MAX_VELOCITY_MS=problem.velocity_ms,
        FIRE_FLOW_LS=0,
        **parameters,
    )


def confirmed_cost(problem, folder, designed, scratch):
    """Puts the bores into the problem's own file, and fails unless EPANET finds them feasible."""
    path = scratch / problem.model
    path.write_bytes((folder / problem.model).read_bytes().replace(b"\0", b""))
    pipes, prices, cost = by(designed["OUTPUT_PIPES"], "pipe_id"), _prices(problem, folder), 0
    maxima = _maxima(problem, folder)
    with epanet.opened(path) as project:
        links = range(1, en.getcount(project, en.LINKCOUNT) + 1)
        for link in links:
            bore = pipes[en.getlinkid(project, link)]["diam_mm"]
            en.setlinkvalue(project, link, en.DIAMETER, bore)
            cost += prices[bore] * en.getlinkvalue(project, link, en.LENGTH)
        en.openH(project)
        en.initH(project, 0)
        en.runH(project)
        for node in range(1, en.getcount(project, en.NODECOUNT) + 1):
            if en.getnodetype(project, node) == en.JUNCTION:
                name = en.getnodeid(project, node)
                head, ground = (en.getnodevalue(project, node, v) for v in (en.HEAD, en.ELEVATION))
                most = maxima[node - 1] if maxima else np.inf
                assert problem.pressure_m <= head - ground <= most, (name, head - ground)
        fastest = max(en.getlinkvalue(project, link, en.VELOCITY) for link in links)
        assert fastest <= (problem.velocity_ms or np.inf)
    return cost


def _maxima(problem, folder):
    """The table numbers the junctions in the file's order, not by their ids."""
    return [float(most) for _, most in _rows(folder / problem.maxima)] if problem.maxima else []


def _prices(problem, folder):
    sizes = _rows(folder / problem.costs)
    return {round(float(size) * problem.mm_per_unit, 1): float(price) for size, price in sizes}


def _rows(path):
    with path.open(encoding="utf-8-sig") as lines:
        return list(csv.reader(lines))[1:]
