"""The whole study of a small sample town, run once for each test process."""

import functools
import re

import numpy as np
import processing
import pytest
from qgis.core import QgsVectorLayer

from aep.processing.render.town import study_parameters
from aep.tests.support.chain import steps
from aep.tests.support.layers import column
from aep.tests.support.running import run
from aep.tests.support.town import town_folder

SIZE = 0.25
COMPARED = (
    *("length_m", "ground_m", "area_ha", "diam_mm", "q_ls", "inv_up_m", "inv_dn_m", "fill"),
    *("demand_ls", "head_m", "press_m", "hmin_m", "hmax_m", "quantity"),
)


@functools.cache
def study_inputs():
    """For each algorithm, the inputs of a run that succeeds."""
    town, done, inputs = town_folder(SIZE), {}, {}
    folder = town / "results"
    for step in steps(town, folder, done):
        given = step.inputs | ({"EFFORT": 0} if step.algorithm.startswith("design") else {})
        inputs.setdefault(step.algorithm, given)
        if step.algorithm not in ("report", "plansheet"):
            layers = {k: v for k, v in step.outputs(folder).items() if "PROFILES" not in k}
            done[step.name] = processing.run(f"aep:{step.algorithm}", given | layers)

    def result_of(name, *keys):
        return {key: done[name][f"OUTPUT_{key}"] for key in keys}

    streets, network = inputs["designsewer"], ("PIPES", "NODES")
    dem, people = {"DEM": streets["DEM"]}, {"CATCHMENTS": streets["CATCHMENTS"]}
    routes = [done[name]["OUTPUT_SETTINGS"] for name in ("well_field", "pumped_main")]
    return inputs | {
        "sampletown": {"SIZE": SIZE},
        "newstudy": study_parameters(town),
        "templates": {"CRS": "EPSG:32631"},
        "sizebasin": {"ACTIVE_HA": 5, "OUTFLOW_LS": 50},
        "makedem": {"CONTOURS": str(town / "contours.gpkg")},
        "buildnetwork": {"PIPES": streets["PIPES"]} | dem,
        "subcatchments": {"PIPES": streets["PIPES"]} | people | dem,
        "planwater": {"PIPES": streets["PIPES"], "EFFORT": 0, "FIRE_FLOW_LS": 0} | people | dem,
        "solvewater": result_of("water", *network) | people | dem,
        "waterquality": result_of("water", *network) | {"QUALITY_DAYS": 1},
        "placefittings": result_of("water", *network) | dem,
        "checksupply": result_of("water", *network) | people | dem,
        "nodedetails": result_of("water", *network, "FITTINGS"),
        "checksewer": result_of("sewer", *network) | people | dem,
        "simulatestorm": result_of("sewer", *network) | {"STORM_MIN": 10, "RUN_H": 0.25},
        "importswmm": {"INPUT": done["sewer_model"]["OUTPUT"], "CRS": "EPSG:32631"},
        "longprofile": result_of("gravity_main", *network) | dem,
        "importepanet": {"INPUT": done["water_model"]["OUTPUT"], "CRS": "EPSG:32631"},
        # With no vessel the column parts, and the peaks then hang on the last digit.
        "waterhammer": inputs["waterhammer"] | {"VESSEL_AIR_M3": 0.05},
        "routemain": _routed(inputs["gravitymain"]),
        "comparevariants": {"RUNS": routes},
        "drawworks": {"LAYERS": list(result_of("sewer", *network, "SETTINGS").values())},
        "report": {"LAYERS": list(result_of("pumped_main", *network, "SETTINGS").values())},
    }


def _routed(main):
    return {"NODES": main["NODES"], "DEM": main["DEM"], "ROUTES": 1}


def figures(result):
    """What does not depend on the features' order, their direction or the CRS."""
    found = {}
    for name, value in result.items():
        if isinstance(value, QgsVectorLayer):
            for field in value.fields().names():
                if field.lower() in COMPARED:
                    found[name, field.lower()] = np.sort(np.abs(_numbers(column(value, field))))
        elif isinstance(value, (int, float)):
            found[name] = value
    return found


def _numbers(cells):
    """A field that is only carried through keeps the form in which it came."""
    if cells.dtype != object:
        return cells
    texts = [str(cell).replace(" ", "").replace(",", ".") for cell in cells]
    return np.array([float(text) if re.fullmatch(r"-?[\d.]+", text) else np.nan for text in texts])


@functools.cache
def clean(algorithm):
    return figures(run(algorithm, **study_inputs()[algorithm]))


def assert_same_as_clean(algorithm, inputs):
    found = figures(run(algorithm, **inputs))
    # With no DEM to lend its CRS, areas are measured in a local one, free of UTM's scale factor.
    close = 1e-3 if algorithm == "waterdemand" else 1e-5
    for name, expected in clean(algorithm).items():
        assert found[name] == pytest.approx(expected, rel=close, abs=2e-3, nan_ok=True), name
