"""Edits on a result, doubtful levels and pipes in one place, through the real algorithms."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsGeometry

from aep.tests.support import layers
from aep.tests.support.layers import ORIGIN, by, column, lines, points, polygons, rectangle, rows
from aep.tests.support.note import note_text
from aep.tests.support.running import run
from aep.tests.support.sewer_rules import gaps_at_crossings
from aep.tests.support.swmm import exported_to_swmm

STREET = [[(180, 0), (0, 0)]]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    dem = layers.dem(tmp_path_factory.mktemp("dem") / "dem.tif", lambda x, y: 400 + 0.02 * x)
    return {"DEM": dem, "OUTFALLS": points([(0, 0)])}


def layers_of(result):
    return {"PIPES": result["OUTPUT_PIPES"], "NODES": result["OUTPUT_NODES"]}


def feature_at(layer, x):
    return min(
        layer.getFeatures(),
        key=lambda f: abs(f.geometry().centroid().asPoint().x() - ORIGIN[0] - x),
    )


def type_over(layer, x, **values):
    cells = {layer.fields().indexOf(name): value for name, value in values.items()}
    layer.dataProvider().changeAttributeValues({feature_at(layer, x).id(): cells})


def reshape(layer, x, change):
    feature = feature_at(layer, x)
    shape = change(shapely.from_wkb(feature.geometry().asWkb().data()))
    layer.dataProvider().changeGeometryValues({feature.id(): QgsGeometry.fromWkt(shape.wkt)})


def middle(result):
    return feature_at(result["OUTPUT_PIPES"], 90)


@pytest.mark.parametrize("step", ["designsewer", "checksewer"])
@pytest.mark.parametrize("shift", [(6, 0), (-6, 0), (0, 6)])
def test_a_moved_manhole_stays_where_it_was_put(site, step, shift):
    first = run("designsewer", PIPES=lines(STREET), **site)
    name = feature_at(first["OUTPUT_NODES"], 60)["node_id"]
    reshape(first["OUTPUT_NODES"], 60, lambda p: shapely.Point(np.add(p.coords[0], (*shift, 0))))
    again = run(step, **layers_of(first), **site)
    nodes = by(again["OUTPUT_NODES"], "node_id")
    assert nodes[name]["shape"].coords[0][:2] - ORIGIN == pytest.approx((60 + shift[0], shift[1]))
    assert sorted(nodes) == sorted(column(first["OUTPUT_NODES"], "node_id"))
    assert middle(again)["length_m"] == pytest.approx(np.hypot(60 - shift[0], shift[1]))


def test_a_manhole_keeps_its_name_when_the_ends_of_its_pipes_are_moved(site):
    first = run("designsewer", PIPES=lines(STREET), **site)
    name = feature_at(first["OUTPUT_NODES"], 60)["node_id"]
    for x in (30, 90):
        slid = lambda xy: xy + [6, 0] * (np.abs(xy[:, :1] - ORIGIN[0] - 60) < 0.1)  # noqa: E731
        reshape(first["OUTPUT_PIPES"], x, lambda line: shapely.transform(line, slid))  # noqa: B023
    nodes = by(run("designsewer", **layers_of(first), **site)["OUTPUT_NODES"], "node_id")
    assert nodes[name]["shape"].x - ORIGIN[0] == pytest.approx(66)


@pytest.mark.parametrize("step", ["designsewer", "checksewer"])
@pytest.mark.parametrize(
    "typed", [{"inv_dn_m": -0.5}, {"inv_up_m": -0.2}, {"inv_up_m": -0.3, "inv_dn_m": -0.3}]
)
def test_a_typed_invert_is_kept_from_run_to_run(site, step, typed):
    first = run("designsewer", PIPES=lines(STREET), **site)
    wanted = {name: middle(first)[name] + change for name, change in typed.items()}
    type_over(first["OUTPUT_PIPES"], 90, **wanted)
    second = run(step, **layers_of(first), **site)
    third = run("designsewer", **layers_of(second), **site)
    for result in (second, third):
        assert {name: middle(result)[name] for name in wanted} == pytest.approx(wanted)
    fixed = [column(third["OUTPUT_PIPES"], name) for name in ("fix_up_m", "fix_dn_m")]
    assert np.isfinite(np.array(fixed, dtype=float)).sum() == len(typed)


def test_rounding_or_losing_z_is_no_edit_but_an_edit_is_seen_without_z(site):
    pipes = run("designsewer", PIPES=lines(STREET), **site)["OUTPUT_PIPES"]
    for x in (30, 90, 150):
        names = ("inv_up_m", "inv_dn_m", "slope_pct")
        type_over(pipes, x, **{name: round(feature_at(pipes, x)[name], 2) for name in names})
    reshape(pipes, 90, lambda line: shapely.force_3d(shapely.force_2d(line)))
    assert "typed over" not in run("designsewer", PIPES=pipes, **site).log
    type_over(pipes, 90, inv_dn_m=399.0)
    assert middle(run("designsewer", PIPES=pipes, **site))["inv_dn_m"] == pytest.approx(399)


@pytest.mark.parametrize("field", ["inv_dn_m", "fix_dn_m"])
def test_every_step_takes_the_same_invert(site, field, tmp_path):
    """The pipe was designed to a fixed invert, and then one of the two fields is changed."""
    pipes = lines([[(60, 0), (0, 0)]], fix_dn_m=[398.5])
    result = run("designsewer", PIPES=pipes, **site)
    type_over(result["OUTPUT_PIPES"], 30, **{field: 397.25})
    edited = layers_of(result)
    assert column(run("checksewer", **edited)["OUTPUT_PIPES"], "inv_dn_m") == [397.25]
    run("exportswmm", **edited, OUTPUT=tmp_path / "a.inp")
    run("longprofile", **edited, OUTPUT=tmp_path / "a.dxf")
    for name in ("a.inp", "a.dxf"):
        text = (tmp_path / name).read_text(errors="replace")
        assert "397.25" in text
        assert "398.50" not in text
    up_m = column(result["OUTPUT_PIPES"], "inv_up_m").tolist()
    same = run(
        "designsewer", PIPES=lines([[(60, 0), (0, 0)]], fix_up_m=up_m, fix_dn_m=[397.25]), **site
    )
    costs = [
        run("quantities", **each, DEM=site["DEM"])["COST"] for each in (edited, layers_of(same))
    ]
    assert costs[0] == pytest.approx(costs[1], rel=1e-3)


@pytest.mark.parametrize("field", ["dn", "diam_mm"])
def test_a_typed_size_is_laid(site, field):
    first = run("designsewer", PIPES=lines(STREET), **site)
    type_over(first["OUTPUT_PIPES"], 90, **{field: 500})
    pipe = middle(run("designsewer", **layers_of(first), **site))
    assert [pipe[name] for name in ("fix_dn", "dn", "outer_mm")] == [500, 500, 620]


def test_a_kept_pipe_has_one_size_and_stays_where_it_lies(site):
    first = run("designsewer", PIPES=lines(STREET), **site)
    type_over(first["OUTPUT_PIPES"], 90, keep=True, dn=400)
    again = run("designsewer", **layers_of(first), **site, MIN_COVER_M=1.0)
    assert "disagrees" in again.warnings
    assert (middle(again)["diam_mm"], middle(again)["cost"]) == (400, 0)
    assert middle(again)["inv_up_m"] == pytest.approx(middle(first)["inv_up_m"])


def test_a_reversed_line_flows_as_drawn_and_a_typed_floor_is_answered(site):
    first = run("designsewer", PIPES=lines(STREET), **site)
    reshape(first["OUTPUT_PIPES"], 150, shapely.reverse)
    type_over(first["OUTPUT_PIPES"], 150, fix_dir=True)
    type_over(first["OUTPUT_NODES"], 60, invert_m=399.0)
    again = run("designsewer", **layers_of(first), **site)
    turned = [p for p in rows(again["OUTPUT_PIPES"]) if p["fix_dir"]]
    assert turned[0]["shape"].coords[0][0] < turned[0]["shape"].coords[-1][0]
    assert "invert_m typed here is not kept" in again.warnings


@pytest.mark.parametrize("step", ["designsewer", "checksewer"])
@pytest.mark.parametrize("outfall", [{}, {"node_id": ["OUT"]}])
def test_an_outfall_on_a_manhole_is_that_manhole(site, step, outfall, tmp_path):
    pipes = lines([[(50, 0), (0, 0)]], diam_mm=[300], fix_up_m=[399.5], fix_dn_m=[398.5])
    nodes = points([(50, 0), (0, 0)], node_id=["MH1", "MH2"], kind=["manhole"] * 2, base_ls=[9, 0])
    given = {**site, "OUTFALLS": points([(0, 0)], level_m=[398.4], **outfall)}
    first = run(step, PIPES=pipes, NODES=nodes, **given)
    for result in (first, run(step, **layers_of(first), **given)):
        assert column(result["OUTPUT_PIPES"], "to_node").tolist() == ["MH2"]
        assert column(result["OUTPUT_NODES"], "invert_m").tolist() == [399.5, 398.5, 398.5]
        assert result["VIOLATIONS"] == 0
    assert set(exported_to_swmm(first, tmp_path).head_m) == {"MH1", "MH2"}


@pytest.mark.parametrize("has_ground", [True, False])
@pytest.mark.parametrize("inverts", [(400.0, 0.0), (0.0, 0.0), (0.0, 398.0), (400.0, -999.0)])
def test_an_invert_that_stands_for_unknown_is_not_judged(site, inverts, has_ground):
    pipes = lines([[(50, 0), (0, 0)]], diam_mm=[300], fix_up_m=inverts[:1], fix_dn_m=inverts[1:])
    result = run("checksewer", PIPES=pipes, **(site if has_ground else {}))
    assert "no_data" in column(result["OUTPUT_PIPES"], "status")[0]
    assert "is taken as unknown" in result.warnings


def test_an_invert_of_zero_by_the_sea_is_a_level():
    pipes = lines([[(50, 0), (0, 0)]], diam_mm=[300], fix_up_m=[0.5], fix_dn_m=[0.0])
    nodes = points([(50, 0), (0, 0)], survey_m=[3, 2])
    assert run("checksewer", PIPES=pipes, NODES=nodes)["VIOLATIONS"] == 0


@pytest.mark.parametrize("bad", [{"keep": ["?"]}, {"strickler": [0.013]}, {"fix_dir": ["up"]}])
def test_a_bad_cell_stops_only_the_steps_that_use_it(site, bad, tmp_path):
    pipes = lines([[(50, 0), (0, 0)]], diam_mm=[300], fix_up_m=[399.5], fix_dn_m=[398.5], **bad)
    assert run("quantities", PIPES=pipes, DEM=site["DEM"])["COST"] > 0
    run("longprofile", PIPES=pipes, DEM=site["DEM"], OUTPUT=tmp_path / "a.dxf")


@pytest.mark.parametrize("names", ["123", ("a", "A_2", "S_a"), ("*", "Rain", "Storm")])
def test_swmm_takes_ids_that_pipes_and_manholes_share(site, names, tmp_path):
    places = [(100, 0), (50, 0), (0, 0)]
    result = run(
        "designsewer",
        PIPES=lines([places[:2], places[1:]], pipe_id=list(names[:2])),
        NODES=points(places, node_id=list(names), kind=[None, "lift", None]),
        CATCHMENTS=polygons([rectangle(0, -20, 100, 20)], runoff_c=[0.5]),
        **site,
    )
    rain_m = 5.9 * 60**0.41 / 1000
    swmm = exported_to_swmm(result, tmp_path, INFLOWS=1)
    assert swmm.runoff_m3 == pytest.approx(0.5 * 4000 * rain_m, rel=0.02)


# With a half of 80 m, both streets would have a manhole just where they cross.
@pytest.mark.parametrize("half", [35, 80])
def test_two_sewers_that_cross_pass_clear_of_each_other(site, half):
    ends = [(100 - half, -half / 10), (100 - half, half / 10)]
    paths = [[(200 - x, -y), (x, y)] for x, y in np.multiply(ends, (1, 5))]
    paths = [np.array([100, 0]) + (np.array(p) - (100, 0)) / np.hypot(1, 0.5) for p in paths]
    given = {"DEM": site["DEM"], "OUTFALLS": points([path[1] for path in paths])}
    result = run("designsewer", PIPES=lines(paths), **given)
    assert (
        result["VIOLATIONS"] == run("checksewer", **layers_of(result), **given)["VIOLATIONS"] == 0
    )
    assert gaps_at_crossings(rows(result["OUTPUT_PIPES"])) == [pytest.approx(0.21, abs=0.011)]


@pytest.mark.parametrize("step", ["designsewer", "checksewer"])
@pytest.mark.parametrize(("level", "status"), [(400.2, "clearance"), (399.6, "ok")])
def test_fixed_pipes_in_one_place_are_flagged(site, step, level, status):
    paths = [[(130, 0), (70, 0)], [(100, 30), (100, -30)]]
    levels = {"fix_up_m": [400.6, level + 0.3], "fix_dn_m": [400.0, level - 0.3]}
    given = {"DEM": site["DEM"], "OUTFALLS": points([path[1] for path in paths])}
    result = run(step, PIPES=lines(paths, diam_mm=[300, 300], **levels), **given)
    assert column(result["OUTPUT_PIPES"], "status").tolist() == [status] * 2


def test_the_note_states_what_was_assumed(site, tmp_path):
    pipes = lines([[(50, 0), (0, 0)]], strickler=[55], keep=[True], diam_mm=[300])
    sizes = layers.table(diam_mm=[300], price=[50], name="Tarif")
    nodes = points([(50, 0), (0, 0)], survey_m=[401, 400])
    text = note_text(tmp_path, run("designsewer", PIPES=pipes, NODES=nodes, CATALOGUE=sizes))
    for words in ("No DEM was given", "of their own: 1", "inverts are assumed: 1", "Tarif"):
        assert words in text
    assert "read from the DEM" not in text


def test_a_check_says_that_a_dn_typed_over_is_not_the_bore(site):
    first = run("designsewer", PIPES=lines(STREET), **site)
    assert "checked with" not in run("checksewer", **layers_of(first), **site).warnings
    bore = middle(first)["diam_mm"]
    type_over(first["OUTPUT_PIPES"], 90, dn=500.0)
    warned = run("checksewer", **layers_of(first), **site).warnings
    assert f"its dn is 500, but it is checked with its diam_mm of {bore:g}" in warned
