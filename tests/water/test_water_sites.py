"""Real networks against EPANET."""

import numpy as np
import pytest

from aep.tests.support.epanet import solve_epanet
from aep.tests.support.epanet_models import gap_to_epanet, imported, our_heads, saved
from aep.tests.support.layers import rows
from aep.tests.support.running import qgis_process, run

LEVEL = "coalesce(attribute('base_head'), attribute('elevation') + attribute('init_level'))"


@pytest.mark.parametrize(
    ("name", "shut_in"),
    [
        ("ky4/ky4.inp", 0),
        ("benchmarks/Balerma.inp", 0),
        ("benchmarks/PES.inp", 0),
        ("benchmarks/BWSN_Network_2.inp", 5),
    ],
)
def test_heads_after_import_and_after_export(name, shut_in, sites, tmp_path):
    inputs = imported(sites / name)
    heads = our_heads(inputs)
    assert list(heads.values()).count(None) == shut_in
    assert gap_to_epanet(heads, sites / name) < 0.001
    run("exportepanet", **inputs, OUTPUT=tmp_path / "out.inp")
    assert gap_to_epanet(heads, tmp_path / "out.inp") < 0.001


def test_ky4_over_a_day(sites):
    path = sites / "ky4/ky4.inp"
    heads = our_heads(imported(path), 24)
    tanks = {key: head for key, head in heads.items() if key[1].startswith("T-")}
    assert len(tanks) == 4 * 25
    assert gap_to_epanet(heads, path, 24) < 0.0001


def test_ky4_from_its_layers_through_qgis_process(sites, tmp_path):
    folder = sites / "ky4"
    built = run(
        "buildnetwork",
        PIPES=folder / "ky4_pipes.geojson",
        NODES=folder / "ky4_junctions.geojson",
        TANKS=folder / "ky4_tanks.geojson",
        RESERVOIRS=folder / "ky4_reservoirs.geojson",
        LEVEL_M_EXPR=LEVEL,
        OUTPUT_PIPES=tmp_path / "pipes.gpkg",
        OUTPUT_NODES=tmp_path / "nodes.gpkg",
    )
    result = qgis_process(
        "solvewater",
        PIPES=built["OUTPUT_PIPES"],
        NODES=built["OUTPUT_NODES"],
        DEM=folder / "ky4_elevation.tif",
        DIAM_MM_EXPR='"diameter" * 1000',
        HW_C_EXPR='"roughness"',
        BASE_LS_EXPR='"base_demand" * 1000',
        MINOR_PCT=0,
        OUTPUT_PIPES=tmp_path / "flows.gpkg",
        OUTPUT_NODES=tmp_path / "heads.gpkg",
    )
    pipes, nodes = rows(result["OUTPUT_PIPES"]), rows(result["OUTPUT_NODES"])
    assert sum(pipe["length_m"] for pipe in pipes) == pytest.approx(260_200, abs=50)
    assert sum(node["demand_ls"] for node in nodes) == pytest.approx(65.7, abs=0.05)
    text = ["[OPTIONS]", "UNITS LPS", "[JUNCTIONS]"]
    text += [f"{n['name']} 0 {n['base_demand'] * 1000}" for n in nodes if n["level_m"] is None]
    text += ["[RESERVOIRS]", *(f"{n['name']} {n['level_m']}" for n in nodes if n["level_m"])]
    text.append("[PIPES]")
    for p in pipes:
        ends = f"{p['name']} {p['start_node_name']} {p['end_node_name']}"
        text.append(f"{ends} {p['laid_m']} {p['diameter'] * 1000} {p['roughness']}")
    theirs = solve_epanet(saved(tmp_path, "\n".join(text))).head
    assert np.max([abs(node["head_m"] - theirs[node["name"]]) for node in nodes]) < 0.001
