"""Bisector cells against closed forms and brute force."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.terrain.catchments import clean_catchments
from aep.aep_plugin.terrain.cells import bisector_cells
from aep.tests.support.layers import by, column, dem, lines, points, polygons, rectangle, rows
from aep.tests.support.running import run

HECTARE = rectangle(0, 0, 100, 100)


def areas(places, catchments=None, **parameters):
    nodes = points(places, node_id=list("abcdefgh"[: len(places)]))
    result = run(
        "subcatchments", CATCHMENTS=catchments or polygons([HECTARE]), NODES=nodes, **parameters
    )
    return {
        name: row["area_ha"] for name, row in by(result["OUTPUT_CATCHMENTS"], "node_id").items()
    }


@pytest.mark.parametrize(
    ("places", "expected"),
    [
        ([(300, 20)], {"a": 1}),
        ([(10, 50), (50, 50)], {"a": 0.3, "b": 0.7}),
        ([(10, 0), (30, 0), (90, 0)], {"a": 0.2, "b": 0.4, "c": 0.4}),
        ([(10, 50), (10, 50), (50, 50)], {"a": 0.3, "c": 0.7}),
        (HECTARE, dict.fromkeys("abcd", 0.25)),
    ],
)
def test_few_aligned_and_coincident_nodes(places, expected):
    assert areas(places) == pytest.approx(expected)


def test_a_subcatchment_weighs_its_catchments(tmp_path):
    catchments = polygons(
        [HECTARE, rectangle(100, 0, 400, 100)],
        runoff_c=["0,9", "0,1"],
        population=[50, None],
        dens_ha=[999, 20],
        use=["centre", "fields"],
    )
    result = run(
        "subcatchments",
        CATCHMENTS=catchments,
        NODES=points([(0, 0), (500, 0)], node_id=["a", "b"]),
        DEM=dem(tmp_path / "dem.tif", lambda x, y: 50 + 0.03 * x + 0.04 * y),
    )
    first = by(result["OUTPUT_CATCHMENTS"], "node_id")["a"]
    names = ("area_ha", "runoff_c", "population", "slope_pct", "flowlen_m")
    assert [first[name] for name in names] == pytest.approx([2.5, 0.42, 80, 5, np.hypot(250, 100)])
    assert first["use"] == "fields"


def test_overlapping_and_invalid_catchments_count_their_ground_once():
    bow_tie = [(200, 0), (300, 100), (300, 0), (200, 100)]
    catchments = polygons([HECTARE, rectangle(50, 0, 120, 100), bow_tie], dens_ha=[100, 10, 0])
    result = run("subcatchments", CATCHMENTS=catchments, NODES=points([(0, 0)]))
    assert (result["AREA_HA"], result["POPULATION"]) == pytest.approx((1.7, 57))
    assert "feature 1: 0.5 ha lie in another catchment too" in result.warnings
    assert "feature 3: the polygon was invalid" in result.warnings


def test_a_catchment_can_be_kept_to_its_own_nodes():
    catchments = polygons([HECTARE, rectangle(100, 0, 200, 100)])
    found = areas([(100, 200), (0, 50), (110, 50)], catchments, OWN_SITES_ONLY=True)
    assert found == pytest.approx({"b": 1, "c": 1})


def test_cells_by_nearest_pipe_follow_the_angle_bisector():
    pipes = lines([[(0, 0), (100, 0)], [(0, 0), (0, 50)], [(0, 50), (0, 100)]], pipe_id=list("abc"))
    result = run("subcatchments", CATCHMENTS=polygons([HECTARE]), PIPES=pipes, CELLS_BY=3)
    assert column(result["OUTPUT_CATCHMENTS"], "area_ha") == pytest.approx(
        [0.125, 0.5, 0.375], rel=0.01
    )


def test_catchments_away_from_the_network_are_named():
    far = polygons([HECTARE, rectangle(2000, 0, 2100, 100)])
    result = run("subcatchments", CATCHMENTS=far, NODES=points([(0, 0)]))
    assert "feature 2: it lies up to 2000 m from the network" in result.warnings
    with pytest.raises(QgsProcessingException, match="it lies 50 km from the network"):
        run("subcatchments", CATCHMENTS=polygons([HECTARE]), NODES=points([(50_100, 0)]))


def test_a_percentage_as_runoff_coefficient_gets_the_expression_to_use():
    with pytest.raises(QgsProcessingException, match=r'feature 1: .* "Runoff_C" / 100'):
        areas([(0, 0)], polygons([HECTARE], Runoff_C=[55]))


def test_running_again_on_the_cells_changes_nothing():
    nodes = points([(10, 50), (50, 50)])
    first = run("subcatchments", CATCHMENTS=polygons([HECTARE], dens_ha=[40]), NODES=nodes)
    again = run("subcatchments", CATCHMENTS=first["OUTPUT_CATCHMENTS"], NODES=nodes)
    for before, after in zip(rows(first["OUTPUT_CATCHMENTS"]), rows(again["OUTPUT_CATCHMENTS"])):
        assert before.pop("shape").equals(after.pop("shape"))
        assert after == pytest.approx(before)


@pytest.mark.parametrize("seed", range(12))
def test_ground_and_people_are_conserved_and_go_to_the_nearest_site(seed):
    random = np.random.default_rng(seed)
    sites = random.uniform(0, 1000, (random.integers(1, 60), 2))
    sites = np.round(sites, -2) if seed % 2 else sites  # a grid, with ties and repeats
    shapes = shapely.polygons(random.uniform(0, 1000, (6, 5, 2)))
    people, none = random.uniform(0, 500, 6), np.full(6, np.nan)
    catchments = clean_catchments(shapes, none, people, none, Progress())
    cells = bisector_cells(sites, catchments, Progress())

    ground = shapely.union_all(shapely.make_valid(shapes))
    assert cells.area_ha.sum() == pytest.approx(ground.area / 1e4, rel=1e-7)
    assert cells.population.sum() == pytest.approx(people[catchments.area_ha > 0].sum())
    inside = shapely.get_coordinates(shapely.point_on_surface(cells.shapes))
    distances = np.linalg.norm(inside[:, None] - sites, axis=2)
    assert distances[np.arange(len(inside)), cells.site] == pytest.approx(distances.min(axis=1))
