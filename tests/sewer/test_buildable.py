"""Houses, other networks and the geometry of a sewer that is set out."""

import numpy as np
import pytest
import shapely

from aep.aep_plugin.sewer.criteria import System
from aep.aep_plugin.terrain.offsets import shifted
from aep.tests.support.plain import along_x, drawn, given_to, perform, points_at, rows_of
from aep.tests.support.sewer_rules import Limits, badly_set_out, broken_rules, collisions, undrained


class Land:
    cell_m = 5.0

    def __init__(self, level):
        self.level = level

    def levels(self, xy):
        return self.level(*xy.T)

    def covers(self, xy):
        return np.ones(len(xy), dtype=bool)


FALLING = Land(lambda x, y: 100 - 0.02 * x + 0.1 * np.minimum(y, 0))


def street(**more):
    ends = {"PIPES": along_x(0, 240), "OUTFALLS": points_at(240)}
    return {**ends, "DEM": FALLING, "SYSTEM": System.FOUL, **more}


def houses(*xy):
    return drawn(shapely.points(xy), population=[4] * len(xy))


def warned(given, step="designsewer"):
    inputs = given_to(step, given)
    inputs.step.perform(inputs)
    return {warning.kind for warning in inputs.progress.warnings}


def test_a_sewer_is_deepened_only_where_that_is_cheaper_than_a_pump():
    buildings = houses((20, 10), (100, -10), (120, -12), (200, -44))
    found = perform("designsewer", street(CONSUMERS=buildings, CONNECTIONS=True))
    pipes, drains = rows_of(found["OUTPUT_PIPES"]), rows_of(found["OUTPUT_CONNECTIONS"])
    assert [bool(drain["house_pump"]) for drain in drains] == [False, False, False, True]
    assert undrained(buildings.shapes, drains, pipes, FALLING.levels) == []
    assert broken_rules(pipes, rows_of(found["OUTPUT_NODES"]), FALLING.levels, Limits(True)) == []

    built = {"PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"], "DEM": FALLING}
    bill = perform("quantities", built | {"HOUSE_CONNECTIONS": found["OUTPUT_CONNECTIONS"]})
    lines = {row["item"]: row for row in rows_of(bill["OUTPUT"])}
    own = [lines[item] for item in ("connection", "connection_box", "house_pump")]
    assert [line["quantity"] for line in own] == [76, 4, 1]
    assert sum(line["amount"] for line in own) == pytest.approx(sum(d["cost"] for d in drains))


@pytest.mark.parametrize("seed", range(4))
def test_no_choice_of_pumps_is_cheaper(seed):
    """Every choice is tried, by designing for the buildings that are left to drain."""
    random = np.random.default_rng(seed)
    xy = np.column_stack([random.uniform(0, 240, 3), random.uniform(-35, -5, 3)])

    def cost(served, pump):
        prices = drawn(item=["house_pump", "connection", "connection_box"], price=[pump, 0, 0])
        buildings = houses((1, 5), *served)
        return perform("designsewer", street(CONSUMERS=buildings, CONNECTIONS=True, PRICES=prices))[
            "COST"
        ]

    choices = [xy[[bool(mask >> i & 1) for i in range(3)]] for mask in range(8)]
    least = min(cost(served, 1e6) + 2500 * (3 - len(served)) for served in choices)
    assert cost(xy, 2500) == pytest.approx(least, rel=2e-3)


def test_no_building_that_cannot_drain_passes_unsaid():
    low = street(CONSUMERS=houses((100, -30)))
    assert "buildings_too_low" in warned(low)
    assert "buildings_too_low" not in warned(low | {"CONNECTIONS": True})
    surveyed = {"DEM": None, "NODES": points_at(0, 240, survey_m=[100, 95]), "OUTFALLS": None}
    assert "buildings_unjudged" in warned(low | surveyed | {"CONNECTIONS": True})


def across(x, **columns):
    return drawn([shapely.LineString([(x, -20), (x, 20)])], **{k: [v] for k, v in columns.items()})


def invert_at(found, x):
    pipes = sorted(rows_of(found["OUTPUT_PIPES"]), key=lambda pipe: pipe["shape"].bounds)
    ends = np.concatenate([shapely.get_coordinates(p["shape"], include_z=True) for p in pipes])
    return 100 - 0.02 * x - np.interp(x, ends[:, 0], ends[:, 2])


@pytest.mark.parametrize(
    ("utility", "buried_m", "table", "system", "depth_m"),
    [
        ("gaz", 0.9, None, System.FOUL, 0.9 + 0.1 + 0.2 + 0.235),
        ("gas", 0.9, {"gap_m": [0.5]}, System.FOUL, 0.9 + 0.1 + 0.5 + 0.235),
        ("gas", 2.0, None, System.FOUL, 1.0),
        ("water", 2.0, None, System.FOUL, 2.0 + 0.1 + 0.2 + 0.235),
        ("water", 2.0, {"under": [0]}, System.FOUL, 1.0),
        ("water", 2.0, None, System.STORM, 1.1),
    ],
)
def test_a_sewer_passes_over_or_under_as_the_table_allows(
    utility, buried_m, table, system, depth_m
):
    given = street(UTILITIES=across(110, utility=utility, outside_mm=100, buried_m=buried_m))
    given |= {"SYSTEM": system, "CLEARANCES": table and drawn(utility=[utility], **table)}
    found = perform("designsewer", given)
    assert found["VIOLATIONS"] == 0
    assert depth_m <= invert_at(found, 110) < depth_m + 0.03


def test_a_sewer_is_deep_enough_for_a_drain_to_pass_under_the_water_main():
    main = shapely.LineString([(0, 3), (240, 3)])
    given = street(CONSUMERS=houses((110, 15)), CONNECTIONS=True)
    given["UTILITIES"] = drawn([main], utility=["water"], outside_mm=[100], buried_m=[1.0])
    # The main's underside, the gap, the drain and its fall over 3 m, and then the sewer's bore.
    depth_m = 1.1 + 0.2 + 0.16 + 0.03 + 0.2
    assert invert_at(perform("designsewer", given), 110) == pytest.approx(depth_m, abs=0.005)


def test_a_check_and_a_fixed_pipe_flag_what_is_in_the_way():
    gas = {"UTILITIES": across(110, utility="gas", outside_mm=100, buried_m=0.9)}
    plain = perform("designsewer", street())
    built = street(PIPES=plain["OUTPUT_PIPES"], **gas)
    kept = built | {"PIPES": along_x(0, 240, fix_up_m=[98.95], fix_dn_m=[94.15])}
    for found in (perform("checksewer", built), perform("designsewer", kept)):
        assert [p["status"] for p in rows_of(found["OUTPUT_PIPES"])] == ["ok", "clearance", "ok"]
    assert {"utility_size", "utility_level"} <= warned(street(UTILITIES=across(110, utility="gas")))


def test_a_manhole_is_moved_off_a_cable():
    given = street(UTILITIES=across(80, utility="power", outside_mm=100, buried_m=0.6))
    assert perform("designsewer", given)["VIOLATIONS"] == 1
    longer = given | {"SET_OUT": True, "MAX_SPACING_M": 100.0}
    assert perform("designsewer", longer)["VIOLATIONS"] == 0


def test_the_profiles_show_what_is_crossed():
    gas = across(110, utility="gas", outside_mm=100, buried_m=0.9)
    found = perform("designsewer", street(UTILITIES=gas))
    built = {"PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"], "DEM": FALLING}
    sheets = perform("longprofile", built | {"UTILITIES": gas})["OUTPUT"].sheets
    assert {"Gas Ø100", "96.80 – 96.90"} <= {text.text for sheet in sheets for text in sheet.texts}


def town(seed):
    """Crooked streets that cross with no shared end, on a slope with a pit."""
    random = np.random.default_rng(seed)
    corners = 90 * np.indices((4, 4)).transpose(1, 2, 0) + random.uniform(-18, 18, (4, 4, 2))
    streets = shapely.linestrings([*corners, *corners.transpose(1, 0, 2)])
    streets = shapely.segmentize(streets, 30)
    streets = shapely.transform(streets, lambda xy: xy + 4 * np.sin(xy[:, ::-1] / 25))
    land = Land(
        lambda x, y: 50 + 0.02 * (x + y) - 18 * np.exp(-((x - 190) ** 2 + (y - 180) ** 2) / 5000)
    )
    return streets, land, random.uniform(0, 270, (40, 2))


@pytest.mark.parametrize("seed", range(3))
def test_three_networks_in_the_same_streets_can_be_built(seed):
    streets, land, homes = town(seed)
    water = [{"shape": s, "pipe_id": "w", "outer_mm": 160, "diam_mm": 140} for s in streets]
    laid, rising = {"water": water}, 0
    others = {"shape": list(streets), "utility": ["water"] * 8, "outer_mm": [160] * 8}
    others |= {
        "buried_m": [1.0] * 8,
        **{n: [None] * 8 for n in ("diam_mm", "kind", "inv_up_m", "inv_dn_m")},
    }
    for system, offset_m in ((System.STORM, -2.5), (System.FOUL, 2.5)):
        lines = shifted(streets, offset_m, 0.1, np.empty((0, 2))).lines
        columns = {name: cells for name, cells in others.items() if name != "shape"}
        given = {
            "PIPES": drawn(lines, drain_ha=[0.6] * 8),
            "CONSUMERS": houses(*homes),
            "OUTFALLS": drawn([shapely.get_point(lines[0], 0)], node_id=["O"]),
            "UTILITIES": drawn(others["shape"], **columns),
            "DEM": land,
            "SYSTEM": system,
            "JOIN_CROSSINGS": True,
            "SET_OUT": True,
            "CONNECTIONS": True,
            "MIN_SHEAR_PA": 1.0,
            "MAX_OFFSET_M": 1.0,
        }
        found = perform("designsewer", given)
        pipes, nodes = rows_of(found["OUTPUT_PIPES"]), rows_of(found["OUTPUT_NODES"])
        limits = Limits(system is System.FOUL, shear_pa=system is System.FOUL)
        assert (found["VIOLATIONS"], broken_rules(pipes, nodes, land.levels, limits)) == (0, [])
        assert badly_set_out(pipes, nodes) == []
        assert [node["kind"] for node in nodes].count("outfall") == 1
        built = {"PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"]}
        check = perform("checksewer", given | built | {"JOIN_CROSSINGS": False})
        assert "clearance" not in "".join(pipe["status"] for pipe in rows_of(check["OUTPUT_PIPES"]))
        laid[system.value], rising = pipes, rising + sum(p["kind"] == "rising" for p in pipes)
        for name, cells in others.items():
            cells += [(pipe | {"utility": system.value}).get(name) for pipe in pipes]
    assert rising and collisions(laid, land.levels) == []
    drains = rows_of(found["OUTPUT_CONNECTIONS"])
    assert undrained(shapely.points(homes), drains, pipes, land.levels) == []


def test_a_street_keeps_its_offset_whichever_way_it_was_drawn():
    streets, none = town(0)[0], np.empty((0, 2))
    lines = shifted(streets, 2.5, 0.1, none).lines
    turned = shifted(shapely.reverse(streets)[::-1], 2.5, 0.1, none).lines[::-1]
    assert shapely.hausdorff_distance(lines, turned).max() < 1e-3
    middles = shapely.line_interpolate_point(lines[:, None], [0.15, 0.5, 0.85], normalized=True)
    assert shapely.distance(middles, streets[:, None]) == pytest.approx(2.5, abs=0.2)


def test_manholes_are_numbered_down_their_collectors_and_keep_their_numbers():
    streets, land, homes = town(1)
    given = {"DEM": land, "SYSTEM": System.FOUL, "CONSUMERS": houses(*homes), "SET_OUT": True}
    given |= {"PIPES": drawn(streets), "JOIN_CROSSINGS": True}
    first = perform("designsewer", given)
    heads = [int(row["from_node"][1:]) for row in rows_of(first["OUTPUT_COLLECTORS"])]
    assert heads[0] == 1 and heads == sorted(heads)

    def places(found):
        return {n["node_id"]: n["shape"].coords[0][:2] for n in rows_of(found["OUTPUT_NODES"])}

    tip = np.array(streets[0].coords[-1])
    longer = drawn([shapely.LineString([tip, np.add(tip, (0, 100))]), *streets])
    before, after = (
        places(first),
        places(perform("designsewer", given | {"PIPES": longer}, None, first)),
    )
    stayed = [name for name, xy in before.items() if xy in after.values()]
    assert len(stayed) > 0.8 * len(before) and all(after[name] == before[name] for name in stayed)
