"""What the user types or moves on a result survives every update, or the update says why not."""

import random

import pytest
import shapely
from osgeo import gdal
from pytest import approx

from aep.tests.support.layers import dem, points, rows
from aep.tests.support.running import run
from aep.tests.support.village import (
    OpenStudy,
    designed_village,
    ground,
    line,
    place,
    village_inputs,
)


def nearest(study, name, x, y):
    return min(study.rows(name), key=lambda row: row["shape"].centroid.distance(place(x, y)))


def disturb(study, people=4000.0):
    study.type("catchments", study.one("catchments"), population=people)
    return study.update()


@pytest.mark.parametrize(
    ("name", "size"), [("water_pipes", 250), ("foul_pipes", 400), ("main_pipes", 300)]
)
def test_a_typed_size_stays_and_is_billed(tmp_path, name, size):
    study = designed_village(tmp_path, with_main=name == "main_pipes")
    pipe = nearest(study, name, 40, 0)
    study.type(name, pipe, dn=float(size))
    study.update()
    disturb(study)
    kept = study.one(name, pipe_id=pipe["pipe_id"])
    assert (kept["dn"], kept["fix_dn"]) == (size, size) and kept["cost"] > pipe["cost"]
    billed = sum(
        r["quantity"] for r in study.rows("bill") if (r["item"], r["size"]) == ("pipe", size)
    )
    assert billed >= kept["laid_m"] - 0.01

    study.type(name, kept, fix_dn=None)
    study.update()
    assert study.one(name, pipe_id=pipe["pipe_id"])["dn"] < size


def test_a_main_is_whole_again_once_its_typed_size_is_freed(tmp_path):
    def hill(x, y):
        return ground(x, y) - 0.58 * x * (x < 0)

    study = OpenStudy.new(
        tmp_path,
        with_main=True,
        DEM=dem(tmp_path / "hill.tif", hill, (-700, -200, 600, 600), 10.0),
        SOURCES=points([(-500, 400)], node_id=["W"], level_m=[400.0]),
    )
    study.update()

    def design():
        pipes = sorted(study.rows("main_pipes"), key=lambda pipe: pipe["shape"].bounds)
        return [(p["pipe_id"], p["dn"], [round(x, 2) for x in p["shape"].bounds]) for p in pipes]

    def tanks():
        return [n["shape"].x for n in study.rows("main_nodes") if n["placed"] == "break_tank"]

    first, first_tanks = design(), tanks()
    assert first_tanks
    name, _, ends = first[0]
    study.type("main_pipes", study.one("main_pipes", pipe_id=name), dn=200.0)
    study.update()
    study.update()
    fixed = [pipe for pipe in study.rows("main_pipes") if pipe["fix_dn"]]
    assert shapely.total_bounds([pipe["shape"] for pipe in fixed]) == approx(ends, abs=0.01)
    assert tanks() == approx(first_tanks, abs=5, rel=0)
    for pipe in fixed:
        study.type("main_pipes", pipe, fix_dn=None)
    study.update()
    assert design() == first


def test_a_pipe_that_exists_is_not_billed(tmp_path):
    study = designed_village(tmp_path)
    pipe = nearest(study, "water_pipes", 75, 0)
    study.type("water_pipes", pipe, keep=True, diam_mm=150.0)
    study.update()
    assert study.one("water_pipes", pipe_id=pipe["pipe_id"])["diam_mm"] == 150
    laid_m = sum(p["laid_m"] for p in study.rows("water_pipes")) - pipe["laid_m"]
    billed = [
        r["quantity"]
        for r in study.rows("bill")
        if (r["works"], r["item"]) == ("Water network", "pipe")
    ]
    assert sum(billed) == approx(laid_m, abs=0.1)


def test_a_typed_invert_stays_and_little_else_changes(tmp_path):
    study = designed_village(tmp_path)
    before = {pipe["pipe_id"]: pipe for pipe in study.rows("foul_pipes")}
    pipe = nearest(study, "foul_pipes", 40, 0)
    study.type("foul_pipes", pipe, inv_dn_m=pipe["inv_dn_m"] - 0.5)
    study.update()
    after = {pipe["pipe_id"]: pipe for pipe in study.rows("foul_pipes")}
    assert after.keys() == before.keys()
    fields = ("from_node", "to_node", "dn", "inv_up_m", "inv_dn_m")
    changed = [
        n for n in after if [after[n][f] for f in fields] != approx([before[n][f] for f in fields])
    ]
    assert changed == [pipe["pipe_id"]]
    disturb(study)
    assert study.one("foul_pipes", pipe_id=pipe["pipe_id"])["inv_dn_m"] == approx(
        pipe["inv_dn_m"] - 0.5
    )


@pytest.mark.parametrize("by_names", [False, True])
def test_a_direction_stays(tmp_path, by_names):
    study = designed_village(tmp_path)
    pipe = nearest(study, "foul_pipes", 260, 150)
    if by_names:
        study.type("foul_pipes", pipe, from_node=pipe["to_node"], to_node=pipe["from_node"])
    else:
        study.reshape("foul_pipes", pipe, shapely.reverse(pipe["shape"]))
    study.update()
    disturb(study)
    turned = study.one("foul_pipes", pipe_id=pipe["pipe_id"])
    # If it now starts at a manhole of its own, that is set back by a few metres.
    assert turned["shape"].coords[0][:2] == approx(pipe["shape"].coords[-1][:2], abs=9)
    assert turned["inv_up_m"] > turned["inv_dn_m"]


def test_a_moved_manhole_takes_its_pipes_along(tmp_path):
    study = designed_village(tmp_path)
    manhole = nearest(study, "foul_nodes", 75, 0)
    at = {node["node_id"]: node["shape"] for node in study.rows("foul_nodes")}
    linked = [{p["from_node"], p["to_node"]} for p in study.rows("foul_pipes")]
    beside = [(pair - {manhole["node_id"]}).pop() for pair in linked if manhole["node_id"] in pair]
    study.reshape("foul_nodes", manhole, shapely.force_3d(place(79, 0)))
    study.update()
    disturb(study)
    moved = study.one("foul_nodes", node_id=manhole["node_id"])
    assert moved["shape"].distance(place(79, 0)) < 1e-6
    ends = [
        p["length_m"]
        for p in study.rows("foul_pipes")
        if moved["node_id"] in (p["from_node"], p["to_node"])
    ]
    assert sorted(ends) == approx(
        sorted(at[name].distance(place(79, 0)) for name in beside), abs=0.2
    )


def test_a_level_typed_on_the_network_goes_back_to_the_tank(tmp_path):
    study = designed_village(tmp_path, with_main=True)
    head_m = study.one("main_nodes", node_id="W")["hmt_m"]
    study.type(
        "water_nodes", study.one("water_nodes", node_id="R"), floor_m=150.0, overflow_m=154.0
    )
    study.update()
    assert study.one("tanks")["floor_m"] == 150
    assert study.one("main_nodes", node_id="W")["hmt_m"] == approx(head_m + 5, abs=0.01)
    assert study.update()["STEPS_RUN"] == 0


def test_pipes_drawn_or_deleted_in_a_network_and_streets_drawn_or_deleted(tmp_path):
    def length_m(name):
        return sum(pipe["length_m"] for pipe in study.rows(name) if pipe["kind"] != "rising")

    study = designed_village(tmp_path)
    study.set("study", "foul_offset_m", 0)
    study.set("study", "clear_networks", 0)
    study.set("sewer", "set_out", 0)
    study.delete("water_pipes", nearest(study, "water_pipes", 75, 150))
    study.add("water_pipes", shapely.force_3d(line((0, 300), (0, 340))))
    study.add("streets", line((300, 150), (400, 150)))
    study.update()
    # The far half of the new street lies beyond the catchment, and needs no sewer.
    assert (length_m("water_pipes"), length_m("foul_pipes")) == approx(
        (1900 - 150 + 40 + 100, 1850)
    )
    study.delete("streets", study.rows("streets")[-1])
    disturb(study)
    assert (length_m("water_pipes"), length_m("foul_pipes")) == approx((1900 - 150 + 40, 1800))


def test_what_cannot_be_kept_is_said(tmp_path):
    study = designed_village(tmp_path)
    pipe = nearest(study, "foul_pipes", 40, 0)
    study.type("foul_pipes", pipe, q_ls=99.0, dn=400.0)
    assert f"q_ls typed on {pipe['pipe_id']} is not kept" in study.update().warnings
    assert study.update()["STEPS_RUN"] == 0
    assert study.one("problems", problem="edit_not_kept")["feature"] == pipe["pipe_id"]
    study.reshape("streets", study.rows("streets")[0], line((0, 0), (150, 0), (300, 0), (320, 0)))
    assert "what was decided on its pipes is dropped" in study.update().warnings


def test_a_form_that_rounds_the_results_settles_nothing(tmp_path):
    study = designed_village(tmp_path)
    pipe = nearest(study, "foul_pipes", 40, 0)
    study.type("foul_pipes", pipe, length_m=round(pipe["length_m"], 2), keep=False)
    assert study.update()["STEPS_RUN"] == 0


def test_an_earlier_design_and_its_settings_come_into_a_study(tmp_path):
    town = village_inputs(tmp_path, with_main=False)
    site = {"CATCHMENTS": town["CATCHMENTS"], "DEM": town["DEM"], "OUTFALLS": town["OUTFALLS"]}
    old = run(
        "designsewer", PIPES=town["STREETS"], **site, SYSTEM=0, JOIN_CROSSINGS=True, MIN_COVER_M=1.3
    )
    brought = {
        "SEWER_PIPES": old["OUTPUT_PIPES"],
        "SEWER_NODES": old["OUTPUT_NODES"],
        "SETTINGS": old["OUTPUT_SETTINGS"],
    }
    study = OpenStudy.new(tmp_path, **brought, PARTS=[3], STREETS=None, TANKS=None, OUTFALLS=None)
    study.update()

    def design(pipes):
        return sorted((p["pipe_id"], p["dn"], approx(p["inv_up_m"], abs=2e-3)) for p in pipes)

    assert design(study.rows("combined_pipes")) == design(rows(old["OUTPUT_PIPES"]))
    assert study.update()["STEPS_RUN"] == 0


@pytest.mark.parametrize("seed", range(3))
def test_after_random_edits_no_figure_is_stale(tmp_path, seed):
    chance, study = random.Random(seed), designed_village(tmp_path)
    sizes, prices = {}, {}

    def people():
        study.type("catchments", study.one("catchments"), population=chance.uniform(1000, 9000))

    def growth():
        study.set("forecast", "growth_pct", chance.choice([1, 2.5]))
        study.set("forecast", "years", chance.choice([10, 25]))

    def cover():
        study.set("sewer", "min_cover_m", chance.choice([1.0, 1.4]))

    def size():
        pipe = chance.choice(study.rows("water_pipes"))
        sizes[pipe["pipe_id"]] = chance.choice([200.0, 250.0])
        study.type("water_pipes", pipe, dn=sizes[pipe["pipe_id"]])

    def price():
        item = chance.choice(["bedding", "topsoil"])
        prices[item] = float(chance.randint(40, 90))
        study.type(
            "bill", next(r for r in study.rows("bill") if r["item"] == item), price=prices[item]
        )

    def street():
        y = chance.choice([0, 150, 300])
        study.add("streets", line((0, y), (-chance.uniform(20, 45), y + chance.uniform(25, 40))))

    edits = [people, growth, cover, size, price, street]
    for last in (False, False, True):
        for edit in chance.sample(edits, 2):
            edit()
        found = study.update(documents=last)

    value = {(r["section"], r["name"]): r["value"] for r in study.rows("settings")}
    rise = (1 + float(value["forecast", "growth_pct"]) / 100) ** int(value["forecast", "years"])
    future = study.one("catchments")["population"] * rise
    water, foul, bill = (study.rows(name) for name in ("water_pipes", "foul_pipes", "bill"))
    assert sum(node["served_pop"] or 0 for node in study.rows("water_nodes")) == approx(future)
    assert sum(cell["population"] for cell in study.rows("foul_cells")) == approx(future)
    streets_m = sum(street["shape"].length for street in study.rows("streets"))
    assert sum(pipe["length_m"] for pipe in water) == approx(streets_m + 100)
    assert min(pipe["cover_m"] for pipe in foul) >= float(value["sewer", "min_cover_m"]) - 1e-3
    assert {pipe["pipe_id"]: pipe["dn"] for pipe in water if pipe["fix_dn"]} == sizes
    for works, pipes in (("Water network", water), ("Foul sewers", foul)):
        for dn in {pipe["dn"] for pipe in pipes}:
            billed = [
                r["quantity"]
                for r in bill
                if (r["works"], r["item"], r["size"]) == (works, "pipe", dn)
            ]
            assert sum(billed) == approx(sum(p["laid_m"] for p in pipes if p["dn"] == dn), abs=0.02)
    assert all(row["price"] == prices.get(row["item"], row["price"]) for row in bill)
    assert found["COST"] == approx(sum(row["quantity"] * row["price"] for row in bill))
    note = study.note()
    assert f"{found['COST']:,.0f}".replace(",", " ") in note
    assert f"designed for {future:.0f} people" in note and note.count(f"{future:.0f} people") >= 3
    assert study.update(documents=True)["STEPS_RUN"] == 0


def problems(study):
    return [row["problem"] for row in study.rows("problems")]


@pytest.mark.parametrize("name", ["tanks", "water_nodes", "main_nodes"])
def test_the_main_follows_its_tank(tmp_path, name):
    study = designed_village(tmp_path, with_main=True)
    study.reshape(name, study.one(name, node_id="R"), place(325, 400))
    assert study.update()["VIOLATIONS"] == 0
    assert sum(pipe["length_m"] for pipe in study.rows("main_pipes")) == approx(825)
    assert study.update()["STEPS_RUN"] == 0


def test_a_sewer_that_is_cut_off_is_flagged_and_not_billed(tmp_path):
    study = designed_village(tmp_path)
    study.add("foul_pipes", line((400, 0), (400, 100)))
    assert study.update(documents=True)["VIOLATIONS"] > 0
    assert {"no_outfall", "unsized_not_billed"} <= set(problems(study))
    billed = [r for r in study.rows("bill") if r["works"] == "Foul sewers"]
    laid_m = sum(pipe["laid_m"] for pipe in study.rows("foul_pipes") if pipe["diam_mm"])
    assert sum(r["quantity"] for r in billed if r["item"] == "pipe") == approx(laid_m, abs=0.02)


def test_what_could_cost_less_than_meant_is_named(tmp_path):
    study = designed_village(tmp_path)
    study.type("water_pipes", nearest(study, "water_pipes", 40, 0), keep=True)
    for price, row in enumerate((r for r in study.rows("bill") if r["item"] == "bedding"), 50):
        study.type("bill", row, price=float(price))
    assert "Several prices were typed" in study.update().warnings
    study.type("water_pipes", nearest(study, "water_pipes", 40, 0), dn=160.0)
    study.set("prices", "currency", "DZD")
    study.set("prices", "per_euro", 150)
    study.update()
    assert {"resized_but_kept", "prices_not_converted"} <= set(problems(study))


def test_a_dem_in_another_crs_gives_the_same_ground(tmp_path):
    inputs = village_inputs(tmp_path, with_main=False)
    gdal.Warp(str(tmp_path / "other.tif"), inputs["DEM"], dstSRS="EPSG:3857", resampleAlg="cubic")
    study = OpenStudy.new(tmp_path, DEM=str(tmp_path / "other.tif"))
    study.update()
    assert nearest(study, "water_nodes", 150, 150)["ground_m"] == approx(104.8, abs=0.05)
