"""Tables alone, heights in Z, contours, and the files that surveyors and maps give."""

import ezdxf
import numpy as np
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsProcessingException, edit

from aep.aep_plugin.terrain.diagram import diagram
from aep.tests.mains.routes import catalogue
from aep.tests.mains.test_worked_mains import TENES, ZOUIREG, ZOUIREG_LAW
from aep.tests.support.layers import (
    ORIGIN,
    by,
    column,
    dem,
    layer,
    lines,
    points,
    polygons,
    rectangle,
    rows,
)
from aep.tests.support.running import run
from aep.tests.support.village import OpenStudy

X, Y = ORIGIN


@pytest.fixture
def file(tmp_path):
    def write(name, *text):
        (tmp_path / name).write_text("\n".join(text) + "\n", encoding="utf-8")
        return tmp_path / name

    return write


def close(expected):
    return pytest.approx(expected, rel=2e-3)


def test_koudias_collector_from_two_tables(file):
    pipes = file(
        "pipes.csv",
        "Collecteur A",
        "from_node;to_node;Longueur (m);Surface (ha);runoff_c;fix_up_m;fix_dn_m",
        *("1;2;133;1,35;0,55;743,85;738", "2;3;410;3,25;0,5;738;720,3"),
        *("6;3;170;1,85;0,5;728,65;720,3", "3;4;105;1,8;0,45;720,3;712"),
        "4;5;170;2,85;0,45;712;698,9",
    )
    nodes = file(
        "nodes.csv",
        "node_id,survey_m,kind",
        *("1,745.35,", "2,739.5,", "3,721.8,", "4,713.5,", "5,700.4,outfall", "6,730.15,"),
    )
    sizes = catalogue({300: 30, 400: 40, 500: 50, 600: 60})
    law = {"CAPACITY_LAW": 2, "FOUL_LSHA": 1.99, "MAX_SPACING_M": 0}
    found = run("designsewer", PIPES=pipes, NODES=nodes, CATALOGUE=sizes, **law)
    assert column(found["OUTPUT_PIPES"], "q_ls") == close([89.56, 286.15, 111.91, 496.41, 652.13])
    assert column(found["OUTPUT_PIPES"], "qfull_ls")[:4] == close([127.5, 514.6, 134.7, 696.3])
    assert "diagram" in found.warnings


def test_a_typed_design_flow_stands_and_goes_on_downstream(file):
    pipes = file(
        "p.csv",
        "from_node,to_node,fixlen_m,fix_q_ls,drain_ha",
        "A,B,50,40,",
        "B,C,50,,1",
        "C,D,50,150,",
    )
    nodes = file("n.csv", "node_id,survey_m", "A,13", "B,12", "C,11", "D,10")
    found = run("designsewer", PIPES=pipes, NODES=nodes, OUTFALLS=file("o.csv", "node_id", "D"))
    assert column(found["OUTPUT_PIPES"], "q_ls") == close([40, 40 + 117 * 0.5, 150])


def test_tenes_and_zouireg_from_tables(file):
    found = run(
        "pumpedmain",
        PIPES=file("p.csv", "from_node,to_node,fixlen_m,rough_mm", "S,T,6369.88,0.4"),
        NODES=file(
            "n.csv",
            "node_id,kind,level_m,survey_m,supply_ls",
            "S,source,100,100,3770",
            "T,tank,213.04,213.04,",
        ),
        CATALOGUE=catalogue(TENES),
        ENERGY_PRICE=4,
    )
    assert column(found["OUTPUT_COSTS"], "year_cost") / 1e6 == close([236.03, 226.55, 235.36])
    links = ("Z1,A,1467", "Z2,A,1703", "A,B,2114", "Z3,B,48", "B,T,886")
    found = run(
        "pumpedmain",
        PIPES=file("p2.csv", "from_node,to_node,fixlen_m,minor_pct", *(f"{n},15" for n in links)),
        NODES=file(
            "n2.csv",
            "node_id,kind,supply_ls,level_m,survey_m",
            *("Z1,source,12,890.79,930", "Z2,source,8,881.82,930", "Z3,source,6,888.8,930"),
            *("A,,,,935", "B,,,,940", "T,tank,,999.55,996"),
        ),
        CATALOGUE=catalogue(ZOUIREG),
        **{"ENERGY_PRICE": 4.67, "YEARS": 19, **ZOUIREG_LAW},
    )
    assert list(column(found["OUTPUT_PIPES"], "diam_mm")) == [110, 90, 125, 90, 160]
    nodes = by(found["OUTPUT_NODES"], "node_id")
    assert [nodes[z]["hmt_m"] for z in ("Z1", "Z2", "Z3")] == close([143.77, 156.04, 115.5])


def test_a_looped_table_is_designed_solved_and_drawn(file, tmp_path):
    pipes = file(
        "p.csv", "from_node,to_node,fixlen_m", "R,A,200", "A,B,300", "B,C,200", "C,D,300", "D,A,200"
    )
    nodes = file(
        "n.csv", "node_id,survey_m,level_m,base_ls", "R,50,55,", *(f"{n},10,,2" for n in "ABCD")
    )
    design = run("designwater", PIPES=pipes, NODES=nodes)
    again = {"PIPES": design["OUTPUT_PIPES"], "NODES": design["OUTPUT_NODES"]}
    assert column(again["PIPES"], "length_m") == close([200, 300, 200, 300, 200])
    assert column(run("solvewater", **again)["OUTPUT_PIPES"], "q_ls")[0] == close(8)
    assert run("plansheet", **again, OUTPUT=tmp_path / "plan.png")["SHEETS"] == 1


def test_a_tree_is_drawn_at_its_lengths_with_no_crossing():
    random = np.random.default_rng(1)
    end = np.arange(1, 200)
    start, length = random.integers(0, end), random.uniform(5, 300, 199)
    xy = diagram(200, start, end, length)
    drawn = shapely.linestrings(np.stack([xy[start], xy[end]], axis=1))
    assert shapely.length(drawn) == pytest.approx(length)
    assert shapely.STRtree(drawn).query(drawn, "crosses").size == 0


@pytest.mark.parametrize(
    ("pipes", "nodes", "message"),
    [
        (("from_node,to_node,fixlen_m", "A,B,"), ("node_id", "A"), "line 2: it has neither"),
        (("from_node,to_node,fixlen_m", "A,B,5"), ("node_id", "C"), 'node "C" has no place'),
        (("from_node,to_node", "A,B"), ("node_id,x,y", "A,0,0"), 'node "B" has no place'),
        (("fixlen_m,dn", "5,90"), ("node_id", "A"), "give from_node, to_node"),
    ],
)
def test_a_table_that_cannot_be_placed_says_why(file, pipes, nodes, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("buildnetwork", PIPES=file("p.csv", *pipes), NODES=file("n.csv", *nodes))


def test_x_and_y_are_points_for_nodes_and_consumers(file):
    found = run(
        "solvewater",
        PIPES=lines([[(0, 0), (100, 0)]], diam_mm=[200]),
        NODES=file(
            "n.csv", "X;Y;survey_m;level_m;base_ls", f"{X};{Y};10;50;", f"{X + 100};{Y};10;;11"
        ),
        CONSUMERS=file("c.csv", "x,y,base_ls", f"{X + 90},{Y + 5},20"),
    )
    assert column(found["OUTPUT_PIPES"], "q_ls") == close([31])
    nodes = file("d.csv", "id,longitude,latitude", "A,3,0", "B,3,0.01")
    found = run("buildnetwork", PIPES=file("p.csv", "from,to", "A,B"), NODES=nodes)
    assert found["LENGTH_M"] == close(1105.7)


def test_a_crest_in_z_sets_the_pump_head():
    crest = f"LINESTRING Z ({X} {Y} 100, {X + 600} {Y} 180, {X + 1000} {Y} 150)"
    ends = points(
        [(0, 0), (1000, 0)],
        kind=["source", "tank"],
        level_m=[100.0, 152.0],
        supply_ls=[10.0, None],
        survey_m=[100.0, 150.0],
    )
    given = {"PIPES": layer("LineStringZ", [crest]), "NODES": ends}
    flat, true = run("pumpedmain", **given), run("pumpedmain", **given, GROUND_FROM_Z=True)
    heads = [np.nanmax(column(each["OUTPUT_NODES"], "hmt_m")) for each in (flat, true)]
    assert heads[0] < 70 < 78 < heads[1]
    assert "set GROUND_FROM_Z" in flat.warnings
    assert ("taken as straight" in flat.log, "taken as straight" in true.log) == (True, False)
    tee = layer("LineStringZ", [crest, f"LINESTRING Z ({X + 300} {Y} 140, {X + 300} {Y + 50} 7)"])
    built = run("buildnetwork", PIPES=tee, GROUND_FROM_Z=True)
    assert sorted(column(built["OUTPUT_NODES"], "ground_m")) == close([7, 100, 140, 150])


@pytest.mark.parametrize("form", ["contours", "points", "xyz", "csv"])
def test_a_dem_is_made_of_a_plane(file, tmp_path, form):
    spots = [(x, y, 100 + 0.05 * x) for x in (0, 100, 200) for y in (0, 90, 200)]
    given = {
        "contours": lambda: {
            "CONTOURS": lines([[(x, 0), (x, 200)] for x in (0, 100, 200)], ELEV=[100, 105, 110])
        },
        "points": lambda: {
            "POINTS": layer("PointZ", [f"POINT Z ({X + x} {Y + y} {z})" for x, y, z in spots])
        },
        "xyz": lambda: {"POINTS": file("a.xyz", *(f"{X + x}  {Y + y}\t{z}" for x, y, z in spots))},
        "csv": lambda: {
            "POINTS": file("a.csv", "X;Y;Z", *(f"{X + x};{Y + y};{z}" for x, y, z in spots))
        },
    }[form]()
    made = run("makedem", **given, CELL_M=1, OUTPUT=tmp_path / "dem.tif")["OUTPUT"]
    built = run(
        "buildnetwork", PIPES=lines([[(0, 0), (130, 70)], [(130, 70), (200, 200)]]), DEM=made
    )
    assert column(built["OUTPUT_NODES"], "ground_m") == pytest.approx([100, 106.5, 110], abs=0.03)


def test_the_pieces_of_a_cut_pipe_share_its_length_and_a_redrawn_one_says():
    named = {"pipe_id": ["P", "P"], "from_node": ["A", "A"], "to_node": ["B", "B"]}
    cut = lines([[(50, 0), (200, 0)], [(0, 0), (50, 0)]], fixlen_m=[220.0] * 2, **named)
    found = run(
        "buildnetwork",
        PIPES=cut,
        NODES=points([(0, 0), (200, 0)], node_id=["A", "B"], survey_m=[10, 50]),
    )
    assert column(found["OUTPUT_PIPES"], "length_m") == close([165, 55])
    assert column(found["OUTPUT_NODES"], "ground_m") == close([10, 50, 20])
    assert run("buildnetwork", PIPES=found["OUTPUT_PIPES"])["LENGTH_M"] == close(220)
    alike = lines([[(0, 0), (50, 0)], [(50, 0), (100, 0)]], fixlen_m=[52.0] * 2)
    assert run("buildnetwork", PIPES=alike)["LENGTH_M"] == close(104)
    bent = lines([[(0, 0), (100, 200), (200, 0)]], fixlen_m=[200.0], from_node=["A"], to_node=["B"])
    assert "the line measures 447 m" in run("buildnetwork", PIPES=bent).warnings


@pytest.mark.parametrize("way", [1, -1])
def test_the_pieces_of_a_surveyed_sewer_share_its_fall(way):
    paths = [[(0, 0), (20, 0)][::way], [(20, 0), (80, 0)][::way]]
    pipes = lines(paths, diam_mm=[300, 400], fix_up_m=[12.0] * 2, fix_dn_m=[10.0] * 2)
    nodes = points(
        [(0, 0), (20, 0), (80, 0)], survey_m=[13.5, 13, 11.5], kind=[None, None, "outfall"]
    )
    found = run("checksewer", PIPES=pipes, NODES=nodes)["OUTPUT_PIPES"]
    assert [*column(found, "inv_up_m"), *column(found, "inv_dn_m")] == close([12, 11.5, 11.5, 10])


def test_a_local_grid_with_a_false_label_is_not_rescaled():
    found = run(
        "buildnetwork",
        PIPES=layer("LineString", ["LINESTRING (1000 1000, 2000 1000)"], "EPSG:2154"),
    )
    assert found["LENGTH_M"] == close(1000)
    assert "far outside the area" in found.warnings
    paris = layer("LineString", ["LINESTRING (650000 6860000, 651000 6860000)"], "EPSG:2154")
    assert "outside" not in run("buildnetwork", PIPES=paris).warnings


@pytest.mark.parametrize(("units", "per_m"), [(4, 1000), (4, 1), (6, 1)])
def test_a_drawing_with_symbols_is_read_as_a_clean_one(tmp_path, units, per_m):
    drawing = ezdxf.new(units=units)
    drawing.blocks.new("VALVE").add_lwpolyline(np.array([(0, 0), (2, 1), (2, -1)]) * per_m)
    model = drawing.modelspace()
    model.add_text("DN 100")
    model.add_blockref("VALVE", (400 * per_m, 0))
    model.add_circle((0, 0), per_m)
    model.add_line((per_m, 0), (400 * per_m, 0))
    model.add_lwpolyline(np.array([(400, 0), (400, 314)]) * per_m)
    drawing.saveas(path := tmp_path / "plan.dxf")
    found = run("buildnetwork", PIPES=path, NODES=path)
    assert column(found["OUTPUT_PIPES"], "length_m") == close([400, 314])
    assert list(column(found["OUTPUT_NODES"], "auto")) == [0, 0, 1]


def test_nodes_drawn_as_polygons_stand_at_their_centres():
    squares = polygons([rectangle(-1, -1, 1, 1), rectangle(99, -1, 101, 1)], node_id=["A", "B"])
    pipe = rows(
        run("buildnetwork", PIPES=lines([[(0, 0), (99, 0)]]), NODES=squares)["OUTPUT_PIPES"]
    )
    assert [(p["from_node"], p["to_node"], p["length_m"]) for p in pipe] == [("A", "B", close(100))]


def test_every_folder_of_a_kml_and_the_track_of_a_gpx_are_read(file):
    folder = (
        "<Folder><name>{0}</name><Placemark><name>{0}</name><LineString><coordinates>3,{1} 3,{2}"
        "</coordinates></LineString></Placemark></Folder>"
    ).format
    kml = file(
        "a.kml",
        '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>',
        folder("a", 0, 0.01),
        folder("b", 0.01, 0.02),
        "</Document></kml>",
    )
    assert run("buildnetwork", PIPES=kml)["LENGTH_M"] == close(2211.5)
    fixes = [
        f'<trkpt lat="{lat}" lon="3"><ele>{ele}</ele></trkpt>' for lat, ele in ((0, 5), (0.01, 9))
    ]
    gpx = file("a.gpx", '<gpx version="1.1"><trk><trkseg>', *fixes, "</trkseg></trk></gpx>")
    found = run("buildnetwork", PIPES=gpx, GROUND_FROM_Z=True)
    assert (found["LENGTH_M"], *column(found["OUTPUT_NODES"], "ground_m")) == close((1105.7, 5, 9))


def extract(file):
    places = [(0, 0), (10, 0), (20, 0), (10, -10), (10, 10), (5, -10), (5, 10), (0, -12), (20, -12)]
    places += [place for x in (1, 12, 16) for place in rectangle(x, 1, x + 1, 2)]
    ways = [
        ((1, 2, 3), {"highway": "residential"}),
        ((4, 2, 5), {"highway": "tertiary"}),
        ((6, 7), {"highway": "primary", "bridge": "viaduct"}),
        ((7, 5), {"highway": "footway"}),
        ((8, 9), {"waterway": "river"}),
        ((10, 11, 12, 13, 10), {"building": "house"}),
        ((14, 15, 16, 17, 14), {"building": "yes", "building:levels": "3"}),
        ((18, 19, 20, 21, 18), {"building": "garage"}),
    ]
    text = [
        f'<node id="{n}" lon="{3 + x / 1e4}" lat="{36 + y / 1e4}"/>'
        for n, (x, y) in enumerate(places, 1)
    ]
    for number, (nodes, tags) in enumerate(ways, 1):
        text += [f'<way id="{number}">', *(f'<nd ref="{node}"/>' for node in nodes)]
        text += [*(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items()), "</way>"]
    return file("town.osm", '<?xml version="1.0"?><osm version="0.6">', *text, "</osm>")


def test_an_extract_gives_a_study_its_streets_buildings_and_rivers(file, tmp_path):
    study = run("newstudy", STREETS=extract(file), POPULATION=400, OUTPUT=tmp_path / "s.gpkg")[
        "OUTPUT"
    ]
    assert column(f"{study}|layername=buildings", "population") == close([100, 300, 0])
    assert len(rows(f"{study}|layername=receiving")) == 1
    for streets in (extract(file), f"{study}|layername=streets"):
        built = run("buildnetwork", PIPES=streets, JOIN_CROSSINGS=True)
        assert (len(rows(built["OUTPUT_PIPES"])), built["PIECES"]) == (5, 2)


def test_a_study_makes_its_dem_of_z(tmp_path):
    street = f"LINESTRING Z ({X} {Y} 10, {X + 100} {Y} 20, {X + 100} {Y + 100} 20)"
    given = {"STREETS": layer("LineStringZ", [street]), "OUTPUT": tmp_path / "s.gpkg"}
    study = run("newstudy", **given, GROUND_FROM_Z=True)["OUTPUT"]
    with gdal.Open(f"GPKG:{study}:dem") as raster:
        assert raster.GetRasterBand(1).ComputeRasterMinMax() == pytest.approx((10, 20), abs=0.05)


def test_one_straight_line_with_z_is_enough_for_a_study_whose_sewer_lies_beside_it(tmp_path):
    street = layer("LineStringZ", [f"LINESTRING Z ({X} {Y} 10, {X + 80} {Y + 60} 14)"])
    given = {"STREETS": street, "PARTS": [1], "OUTPUT": tmp_path / "s.gpkg"}
    study = run("newstudy", **given, GROUND_FROM_Z=True)["OUTPUT"]
    run("updatestudy", STUDY=study, DOCUMENTS=False)
    for node in rows(f"{study}|layername=foul_nodes"):
        along_m = 0.8 * (node["shape"].x - X) + 0.6 * (node["shape"].y - Y)
        assert node["ground_m"] == pytest.approx(10 + 0.04 * along_m, abs=0.02)


CREST = ((0, 100), (35, 98.4), (70, 98.6), (140, 97))


def sewer_on_a_crest():
    line = shapely.LineString([(X + at, Y, level) for at, level in CREST])
    return {"PIPES": layer("LineStringZ", [line]), "OUTFALLS": points([(140, 0)]), "SYSTEM": 2}


def test_a_sewer_on_heights_in_z_lies_no_deeper_than_on_the_same_dem(tmp_path):
    ground = dem(tmp_path / "d.tif", lambda x, y: np.interp(x, *zip(*CREST)), (-9, -9, 150, 9), 0.5)
    on_dem = run("designsewer", **sewer_on_a_crest(), DEM=ground)
    on_z = run("designsewer", **sewer_on_a_crest(), GROUND_FROM_Z=True)
    assert on_z["COST"] == pytest.approx(on_dem["COST"], rel=0.01)
    assert column(on_z["OUTPUT_PIPES"], "cover_m").min() == pytest.approx(0.8, abs=0.02)


def test_a_sewer_designed_again_without_its_ground_says_what_is_no_longer_seen():
    first = run(
        "designsewer", **sewer_on_a_crest(), GROUND_FROM_Z=True, MAX_SPACING_M=0, MAX_SAG_M=5
    )
    again = {"PIPES": first["OUTPUT_PIPES"], "NODES": first["OUTPUT_NODES"], "SYSTEM": 2}
    assert "hollow of up to 0.85 m" in run("designsewer", **again).warnings


def test_a_study_of_tables_keeps_its_ground_when_a_piece_is_edited(file, tmp_path):
    pipes = file("pipes.csv", "from_node;to_node;fixlen_m;drain_ha;runoff_c", "A;B;240;3;0,5")
    nodes = file("nodes.csv", "node_id,survey_m,kind", "A,106,", "B,100,outfall")
    made = run(
        "newstudy", SEWER_PIPES=pipes, SEWER_NODES=nodes, PARTS=[2], OUTPUT=tmp_path / "s.gpkg"
    )
    study = OpenStudy(made["OUTPUT"])
    study.update()
    before = study.rows("storm_pipes")
    study.type("storm_pipes", before[-1], dn=800)
    study.update()
    assert sorted(n["ground_m"] for n in study.rows("storm_nodes")) == close([100, 102, 104, 106])
    after = study.rows("storm_pipes")
    assert [pipe["q_ls"] for pipe in after] == close([pipe["q_ls"] for pipe in before])
    assert (after[-1]["dn"], after[-1]["q_ls"]) == close((800, 3 * 0.5 * 117))


def test_base_ls_typed_on_a_design_is_what_the_next_steps_use(file, tmp_path):
    pipes = file("pipes.csv", "Tronçon;from_node;to_node;fixlen_m", "a;R;A;500", "b;A;B;300")
    nodes = file(
        "nodes.csv", "node_id,survey_m,level_m,base_ls", "R,140,140,", "A,100,,2", "B,100,,3"
    )
    first = run("designwater", PIPES=pipes, NODES=nodes, FIRE_FLOW_LS=0)
    assert list(column(first["OUTPUT_PIPES"], "pipe_id")) == ["a", "b"]
    nodes = first["OUTPUT_NODES"]
    with edit(nodes):
        for node in nodes.getFeatures("node_id = 'B'"):
            nodes.changeAttributeValue(node.id(), nodes.fields().indexOf("base_ls"), 9)
    again = {"PIPES": first["OUTPUT_PIPES"], "NODES": nodes, "SETTINGS": first["OUTPUT_SETTINGS"]}
    for name in ("solvewater", "designwater"):
        assert column(run(name, **again)["OUTPUT_NODES"], "demand_ls").sum() == close(11), name
    assert "11.00 L/s" in run("exportepanet", **again, OUTPUT=tmp_path / "out.inp").log
