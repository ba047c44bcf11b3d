import numpy as np
import pytest
import shapely

from aep.aep_plugin.core.fields import POPULATION
from aep.aep_plugin.sample.town import sample_town
from aep.tests.support.ground import bilinear
from aep.tests.support.layers import by, column, opened
from aep.tests.support.running import run
from aep.tests.support.town import town_folder, town_inputs


def test_people_live_at_a_believable_density_on_ground_counted_once():
    path = town_folder() / "catchments.gpkg"
    shapes = column(path, "shape")
    assert column(path, "population").sum() == 25_000
    assert shapely.is_valid(shapes).all()
    assert shapely.union_all(shapes).area == pytest.approx(shapely.area(shapes).sum())
    assert 100 < 25_000 / (shapely.area(shapes).sum() / 1e4) < 200
    layer = opened(path)
    assert (layer.crs().authid(), layer.renderer().type()) == ("EPSG:32631", "RuleRenderer")


@pytest.mark.parametrize("study", ["sewer", "water", "well", "pumped", "gravity"])
def test_each_network_builds_whole_and_only_water_has_loops(study):
    inputs = {k: v for k, v in town_inputs(study).items() if k in ("PIPES", "NODES", "DEM")}
    built = run("buildnetwork", **inputs)
    pieces = opened(town_folder() / "outfalls.gpkg").featureCount() if study == "sewer" else 1
    loops = built["OUTPUT_PIPES"].featureCount() - built["OUTPUT_NODES"].featureCount() + pieces
    assert (built["PIECES"], loops > 0) == (pieces, study == "water")
    assert study == "sewer" or built.warnings == ""


def test_the_tank_stands_high_enough_and_not_too_high():
    nodes = by(town_folder() / "water_nodes.gpkg", "node_id")
    tank = nodes.pop("TANK")
    xy = shapely.get_coordinates([node["shape"] for node in nodes.values()])
    ground = bilinear(town_folder() / "dem.tif", xy)
    assert tank["floor_m"] - ground.max() > 25
    assert tank["overflow_m"] - ground.min() < 60


def test_size_multiplies_people_and_streets():
    small, large = sample_town().layers, sample_town(10).layers
    assert np.sum(large["catchments"][POPULATION]) == 250_000
    assert len(large["streets"].shapes) / len(small["streets"].shapes) == pytest.approx(10, rel=0.1)


@pytest.mark.parametrize(
    ("algorithm", "study"),
    [
        ("designsewer", "sewer"),
        ("pumpedmain", "well"),
        ("pumpedmain", "pumped"),
        ("gravitymain", "gravity"),
    ],
)
def test_each_design_breaks_no_rule_with_its_defaults(algorithm, study):
    assert run(algorithm, **town_inputs(study))["VIOLATIONS"] == 0


def test_sewers_can_be_designed_from_the_bare_streets():
    inputs = {**town_inputs("sewer"), "PIPES": town_folder() / "streets.gpkg"}
    assert run("designsewer", **inputs)["VIOLATIONS"] == 0


def test_the_sources_meet_the_peak_day():
    files = {"CATCHMENTS": "catchments.gpkg", "USES": "uses.csv", "SOURCES": "sources.csv"}
    inputs = {name: town_folder() / file for name, file in files.items()}
    demand = run("waterdemand", **inputs, GROWTH_PCT=1, YEARS=20)
    assert 0 < demand["MARGIN_M3"] < demand["PEAK_DAY_M3"] / 4
