import numpy as np
import pytest
import shapely
from osgeo import gdal
from pyproj import Geod
from pytest import approx
from qgis.core import QgsProcessingException
from scipy.ndimage import map_coordinates

from aep.tests.support.layers import by, column, dem, layer, lines, points, rows, save, table
from aep.tests.support.running import qgis_process, run
from aep.tests.support.town import town_inputs

STRAIGHT = [[(0, 0), (100, 0)]]
PRINTED = 0.005  # a bill has two decimals


def billed(done, item):
    """The quantity of each size."""
    return {row["size"]: row["quantity"] for row in rows(done["OUTPUT"]) if row["item"] == item}


@pytest.mark.parametrize(
    "size", [{"dn": [160]}, {"diam_mm": [160]}, {"outer_mm": [160], "dn": [150]}]
)
def test_zouireg_from_a_size_and_a_length_alone(size):
    done = run("quantities", PIPES=lines(STRAIGHT, fixlen_m=[11415.0], **size))
    assert done["EXCAVATION_M3"] == approx(11364.8, abs=0.05)
    assert billed(done, "bedding")[None] == approx(1301.3, abs=0.05)
    assert done["SURPLUS_M3"] == approx(1.3 * (1301.31 + np.pi * 0.08**2 * 11415))
    assert billed(done, "topsoil")[None] + billed(done, "digging")[1.5] == approx(11364.774)
    assert "ground" not in done.warnings


def test_every_line_multiplies_out_as_printed():
    pipes = lines([[(0, 0), (123.4567, 0)]], dn=[160], material=["PE100"], pn_bar=[10])
    for row in rows(run("quantities", PIPES=pipes, CURRENCY="DZD", PER_EURO=151.237)["OUTPUT"]):
        assert row["amount"] == approx(round(row["quantity"], 2) * round(row["price"], 2), abs=1e-6)


def test_tenes():
    pipes = lines(STRAIGHT, fixlen_m=[6369.88], dn=[1400])
    done = run("quantities", PIPES=pipes, SIDE_M=0.5, BED_M=0.1)
    assert done["EXCAVATION_M3"] == approx(38219.3, abs=0.05)


def test_a_deepening_trench_with_sloping_sides_against_its_closed_form():
    # The trench deepens from 1.2 to 5.2 m, and is 1 m wide at the bottom.
    pipes = lines(STRAIGHT, diam_mm=[300], outer_mm=[400], fix_up_m=[99.0], fix_dn_m=[95.0])
    nodes = points([(0, 0), (100, 0)], survey_m=[100.0, 100.0], kind=["manhole", "manhole"])
    done = run("quantities", PIPES=pipes, NODES=nodes, SIDE_SLOPE=0.5, TOPSOIL_M=0)

    def dug_until(h):
        return 25 * (h**2 / 2 + 0.5 * h**3 / 3)

    assert done["EXCAVATION_M3"] == approx(dug_until(5.2) - dug_until(1.2))
    edges = {1.5: (1.2, 1.5), 3: (1.5, 3), 4.5: (3, 4.5), 6: (4.5, 5.2)}
    assert billed(done, "digging") == approx(
        {k: dug_until(b) - dug_until(a) for k, (a, b) in edges.items()}, abs=PRINTED
    )
    pipe_m3 = np.pi * 0.2**2 * np.hypot(100, 4)
    assert billed(done, "surround")[None] == approx(
        100 * (0.85 * 1.425 - 0.15 * 1.075) - pipe_m3, abs=PRINTED
    )
    assert billed(done, "manhole") == {1.5: 1, 6: 1}


def test_a_split_and_turned_sewer_keeps_its_levels():
    sewer = {"diam_mm": [300], "fix_up_m": [98.0], "fix_dn_m": [94.0]}
    nodes = points([(0, 0), (30, 0), (100, 0)], survey_m=[100.0, 99.7, 99.0])
    for path, flip in ((STRAIGHT, False), ([STRAIGHT[0][::-1]], True)):
        ends = {**sewer, "fix_up_m": [94.0], "fix_dn_m": [98.0]} if flip else sewer
        done = run("quantities", PIPES=lines(path, **ends), NODES=nodes)
        assert done["EXCAVATION_M3"] == approx(0.9 * 100 * (3.5 + 0.15))


def test_a_pipe_out_of_the_ground_is_said_and_digs_nothing_there():
    pipes = lines(STRAIGHT, diam_mm=[400], fix_up_m=[98.15], fix_dn_m=[98.15])
    done = run("quantities", PIPES=pipes, NODES=points([(0, 0), (100, 0)], survey_m=[100.0, 96.0]))
    assert done["EXCAVATION_M3"] == approx(1.0 * 2 / 2 * 50)
    assert "stands out of the ground" in done.warnings
    assert all(row["quantity"] > 0 for row in rows(done["OUTPUT"]))


def finely_dug(pipes, dem_path):
    """Each trench, from GDAL's cells every 2 cm."""
    raster = gdal.Open(str(dem_path))
    cells = raster.ReadAsArray().astype(float)
    cells[cells == raster.GetRasterBand(1).GetNoDataValue()] = np.nan
    left, cell, _, top, _, _ = raster.GetGeoTransform()
    for pipe in rows(pipes):
        share = np.linspace(0, 1, int(pipe["shape"].length / 0.02))
        x, y = shapely.get_coordinates(pipe["shape"].interpolate(share, normalized=True)).T
        ground = map_coordinates(cells, [(top - y) / cell - 0.5, (x - left) / cell - 0.5], order=1)
        known = np.isfinite(ground)
        ground = np.interp(share, share[known], ground[known])
        invert = pipe["inv_up_m"] + share * (pipe["inv_dn_m"] - pipe["inv_up_m"])
        depth = ground - invert + (pipe["outer_mm"] - pipe["diam_mm"]) / 2000 + 0.15
        yield pipe, depth.mean() * (pipe["outer_mm"] / 1000 + 0.6) * pipe["shape"].length


def check_sewer(design, dem_path):
    done = run(
        "quantities", PIPES=design["OUTPUT_PIPES"], NODES=design["OUTPUT_NODES"], DEM=dem_path
    )
    pipes, expected = zip(*finely_dug(done["OUTPUT_PIPES"], dem_path))
    for pipe in pipes:
        assert pipe["dug_m3"] == approx(pipe["bed_m3"] + pipe["pipe_m3"] + pipe["backf_m3"])
        assert pipe["pipe_m3"] == approx(np.pi / 4e6 * pipe["outer_mm"] ** 2 * pipe["laid_m"])
    errors = np.array([pipe["dug_m3"] for pipe in pipes]) / expected - 1
    assert np.abs(errors).max() < 0.005
    kinds = list(column(design["OUTPUT_NODES"], "kind"))
    assert sum(billed(done, "manhole").values()) == kinds.count("manhole")
    assert sum(billed(done, "pipe").values()) == approx(
        column(design["OUTPUT_PIPES"], "laid_m").sum(), rel=1e-4
    )
    assert done["UNPRICED"] == 0


def test_zundert_against_a_fine_integration(sites):
    folder = sites / "zundert"
    terrain = folder / "dem.tif"
    package = folder / "sewerage_designer.gpkg"
    design = run(
        "designsewer",
        PIPES=f"{package}|layername=sewerage",
        OUTFALLS=f"{package}|layername=weir",
        CATCHMENTS=folder / "bgt_inlooptabel.gpkg",
        DEM=terrain,
    )
    check_sewer(design, terrain)


def test_the_sample_sewers_against_a_fine_integration():
    inputs = town_inputs("sewer", size=0.25)
    check_sewer(run("designsewer", **inputs), inputs["DEM"])


def test_pipes_by_size_and_class_and_valves_at_junctions():
    star = [[(0, 0), end] for end in ((100, 0), (0, 50), (-30, 0), (0, -20))]
    pipes = lines(star, dn=[160, 110, 110, 110], pn_bar=[10, 10, 16, 10], material=["PE100"] * 4)
    done = run("quantities", PIPES=pipes)
    found = {
        r["descr"].partition(": ")[2]: r["quantity"]
        for r in rows(done["OUTPUT"])
        if r["item"] == "pipe"
    }
    assert found == {"PE100 DN 110 PN 10": 70, "PE100 DN 110 PN 16": 30, "PE100 DN 160 PN 10": 100}
    assert billed(done, "valve") == {110: 3}
    assert done["UNPRICED"] == 0


def test_drawn_pumps_and_valves_are_counted_and_not_dug():
    chain = [[(x, 0), (x + 100, 0)] for x in range(0, 400, 100)]
    pipes = lines(chain, kind=["pump", "pipe", "prv", "pipe"], dn=[None, 160, None, 160])
    done = run("quantities", PIPES=pipes, NODES=points([(400, 0)], kind=["valve"]))
    assert done["EXCAVATION_M3"] == approx(200 * 0.76 * 1.31)
    assert [billed(done, item) for item in ("station", "control_valve", "valve")] == [
        {None: 1},
        {160: 1},
        {160: 1},
    ]


def test_air_valves_and_washouts_follow_the_ground_and_ignore_bumps(tmp_path):
    def waves(x, y):
        return 100 + 10 * np.sin(x * np.pi / 200) + 0.4 * np.sin(x / 3)

    # Crests at 100, 500 and 900 m; dips at 300 and 700 m, and at the far end.
    pipes = lines([[(0, 0), (480, 0)], [(1000, 0), (480, 0)]], dn=[200, 200])
    tank = points([(0, 0)], level_m=[150.0])
    done = run("quantities", PIPES=pipes, NODES=tank, DEM=dem(tmp_path / "dem.tif", waves, cell=2))
    assert (billed(done, "air_valve"), billed(done, "washout")) == ({200: 3}, {200: 3})


def test_running_again_on_the_result_changes_nothing():
    first = run("quantities", PIPES=lines(STRAIGHT, pipe_id=["a"], dn=[160], owner=["town"]))
    again = run("quantities", PIPES=first["OUTPUT_PIPES"])
    assert by(again["OUTPUT_PIPES"], "pipe_id") == by(first["OUTPUT_PIPES"], "pipe_id")


@pytest.mark.parametrize(
    ("fields", "parameters", "message"),
    [
        ({"diameter": [160]}, {}, "feature 1.*no size.*DIAM_MM_EXPR"),
        ({"dn": [300], "fix_up_m": [9.0]}, {}, "only one of its inverts"),
        ({"dn": [300], "fix_up_m": [9.0], "fix_dn_m": [8.0]}, {}, "ground level is unknown"),
        ({"dn": [300]}, {"DEPTH_BANDS_M": "3 2"}, "rising depths"),
    ],
)
def test_what_cannot_be_measured_is_refused(fields, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("quantities", PIPES=lines(STRAIGHT, **fields), **parameters)


def test_a_designed_main_is_billed_with_its_own_fittings_and_cost():
    design = run("gravitymain", **town_inputs("gravity", size=0.25))
    done = run("quantities", PIPES=design["OUTPUT_PIPES"], NODES=design["OUTPUT_NODES"])
    for item, field in (("air_valve", "air_valves"), ("washout", "washouts"), ("block", "blocks")):
        assert sum(billed(done, item).values()) == column(design["OUTPUT_PIPES"], field).sum()
    pipes = [row["amount"] for row in rows(done["OUTPUT"]) if row["item"] == "pipe"]
    assert sum(pipes) == approx(design["COST"], rel=1e-4)


def test_the_cover_comes_from_the_settings_of_the_design():
    design = table(section=["service"], name=["cover_m"], value=["1.5"])
    done = run("quantities", PIPES=lines(STRAIGHT, dn=[160]), SETTINGS=design)
    assert done["EXCAVATION_M3"] == approx(100 * 0.76 * 1.81)


def test_through_qgis_process_in_degrees(tmp_path):
    pipes = layer("LineString", ["LINESTRING (3 36, 3.1 36)"], "EPSG:4326", dn=["DN 160"])
    done = qgis_process(
        "quantities", PIPES=save(pipes, tmp_path / "a.shp"), OUTPUT=tmp_path / "b.csv"
    )
    length = Geod(ellps="WGS84").inv(3, 36, 3.1, 36)[2]
    assert done["EXCAVATION_M3"] == approx(length * 0.76 * 1.31, rel=1e-5)


@pytest.mark.parametrize(
    ("fields", "count"),
    [
        ({"fire_ls": [17.0, 0.0, None, 8.0]}, 2),
        ({"need_ls": [17.0] * 4}, 3),  # 450 m of pipe
        ({"need_ls": [17.0, None, None, None]}, 1),
        ({"need_ls": [17.0] * 4, "fire_ls": [17.0] * 4}, 4),
    ],
)
def test_hydrants_are_those_named_or_an_allowance(fields, count):
    places = [(150 * n, 0) for n in range(4)]
    pipes = lines([places[n : n + 2] for n in range(3)], dn=[110] * 3)
    done = run("quantities", PIPES=pipes, NODES=points(places, **fields))
    assert billed(done, "hydrant") == {None: count}


def test_vessels_come_from_the_nodes_and_from_the_settings():
    ends = points(STRAIGHT[0], supply_ls=[20.0, None], vessel_m3=[None, 0.4])
    main = {"PIPES": lines(STRAIGHT, dn=[160]), "NODES": ends}
    assert billed(run("quantities", **main), "vessel") == {0.4: 1}
    sized = table(
        section=["protection"] * 2, name=["vessel_air_m3", "vessel_m3"], value=["1", "2.5"]
    )
    assert billed(run("quantities", **main, SETTINGS=sized), "vessel") == {0.4: 1, 2.5: 1}


def test_a_sewer_has_as_many_manholes_in_its_summary_as_in_its_bill():
    design = run("designsewer", **town_inputs("sewer", size=0.25))
    done = run("quantities", PIPES=design["OUTPUT_PIPES"], NODES=design["OUTPUT_NODES"])
    assert f"Manholes: {sum(billed(done, 'manhole').values()):.0f}." in design.log
    assert "is not one of" not in done.warnings


def test_a_bore_enlarged_by_hand_is_not_dug_for_its_old_outer_diameter():
    done = run("quantities", PIPES=lines([[(0, 0), (100, 0)]], diam_mm=[300], outer_mm=[125]))
    assert done["EXCAVATION_M3"] == pytest.approx(100 * 0.9 * 1.45)
    assert "counted by diam_mm alone" in done.warnings


def test_a_sewer_built_again_says_that_its_design_is_dropped():
    sewer = lines([[(0, 0), (60, 0)]], from_node=["a"], laid_m=[60.0], inv_up_m=[9.0])
    assert "inverts and flows are not kept" in run("buildnetwork", PIPES=sewer).warnings


def test_a_trench_has_asphalt_in_the_road_and_topsoil_across_country():
    # The pipe follows the road for 60 m, and has left it 4 m after turning off.
    pipes = lines([[(0, 1), (60, 1), (60, 41)]], dn=[160])
    done = run("quantities", PIPES=pipes, ROADS=lines(STRAIGHT, paving=["asphalt"]))
    assert billed(done, "paving")[None] == approx(0.76 * 64, abs=PRINTED)
    assert billed(done, "topsoil")[None] == approx(0.76 * 0.1 * 36, abs=PRINTED)
    assert billed(done, "digging")[1.5] == approx(0.76 * (1.31 * 64 + 1.21 * 36), abs=PRINTED)
