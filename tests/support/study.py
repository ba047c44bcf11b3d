"""The whole study of a small sample town, run once for each test process."""

import functools

import processing

from aep.tests.support.town import town_folder
from aep.tools.study import steps

SIZE = 0.25


@functools.cache
def study_inputs():
    """For each algorithm, the inputs of a run that succeeds."""
    town, done, inputs = town_folder(SIZE), {}, {}
    folder = town / "results"
    for step in steps(town, folder, done):
        given = step.inputs | ({"EFFORT": 0} if step.algorithm == "designwater" else {})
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
        "templates": {"CRS": "EPSG:32631"},
        "buildnetwork": {"PIPES": streets["PIPES"]} | dem,
        "subcatchments": {"PIPES": streets["PIPES"]} | people | dem,
        "solvewater": result_of("water", *network) | people | dem,
        "checksewer": result_of("sewer", *network) | people | dem,
        "longprofile": result_of("gravity_main", *network) | dem,
        "importepanet": {"INPUT": done["water_model"]["OUTPUT"], "CRS": "EPSG:32631"},
        "comparevariants": {"RUNS": routes},
        "report": {"LAYERS": list(result_of("pumped_main", *network, "SETTINGS").values())},
    }
