"""Runs a SWMM input file and gives back what the tests look at."""

from dataclasses import dataclass

from swmm.toolkit import solver
from swmm.toolkit.shared_enum import LinkResult, NodeResult, ObjectType

from aep.tests.support.running import run


@dataclass
class SwmmRun:
    continuity_pct: float
    flooded_m3: float
    runoff_m3: float
    flow_ls: dict  # at the end of the run
    head_m: dict
    report: str


def exported_to_swmm(result, folder, runner=run, **more):
    """Exports the layers of a design or a check, and runs the file."""
    layers = {"PIPES": result["OUTPUT_PIPES"], "NODES": result["OUTPUT_NODES"]}
    runner("exportswmm", **layers, OUTPUT=folder / "réseau 1.inp", **more)
    return run_swmm(folder / "réseau 1.inp")


def run_swmm(path):
    report = path.with_suffix(".rpt")
    solver.swmm_open(str(path), str(report), str(path.with_suffix(".out")))
    try:
        solver.swmm_start(True)
        while solver.swmm_stride(86_400) > 0:
            pass
        flows = _results(ObjectType.LINK, solver.link_get_result, LinkResult.FLOW)
        heads = _results(ObjectType.NODE, solver.node_get_result, NodeResult.HEAD)
        totals = solver.system_get_routing_totals()
        solver.swmm_end()
        error = solver.swmm_get_mass_balance()[1]
    finally:
        solver.swmm_close()
    text = report.read_text(errors="replace")
    return SwmmRun(error, totals.flooding, totals.wwInflow, flows, heads, text)


def _results(kind, get, what):
    count = solver.project_get_count(kind)
    return {solver.project_get_id(kind, i): get(i, what) for i in range(count)}
