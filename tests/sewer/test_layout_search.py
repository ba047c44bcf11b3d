"""The search for a layout, held to worked cases and to trying every layout."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.effort import Effort
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.sewer.criteria import Material, System
from aep.aep_plugin.sewer.fields import MOVED_X_M, MOVED_Y_M
from aep.aep_plugin.sewer.layouts.link_names import LINK_NAMES
from aep.tests.support.every_layout import cheapest_of_all, small_streets
from aep.tests.support.plain import Ground, along_x, drawn, given_to, points_at, rows_of
from aep.tests.support.sewer_rules import Limits, broken_rules
from aep.tests.support.sewers import designed, grid


class Land(Ground):
    def __init__(self, level):
        self.level = level

    def levels(self, xy):
        return self.level(*xy.T)


def lines(*paths, **columns):
    return drawn([shapely.LineString(path) for path in paths], **columns)


def houses(*xy, people=4):
    return drawn([shapely.Point(each) for each in xy], population=[people] * len(xy))


def design(earlier=None, **values):
    """Gives the outputs, and the pipes and nodes once they have passed the independent check."""
    values = {"SYSTEM": System.FOUL, "OUTFALLS": points_at(0), **values}
    given = given_to("designsewer", values, earlier=earlier)
    found = given.step.perform(given).values
    pipes, nodes = rows_of(found["OUTPUT_PIPES"]), rows_of(found["OUTPUT_NODES"])
    assert found["VIOLATIONS"] == 0
    if "DEM" in values:
        limits = Limits(foul=values["SYSTEM"] is System.FOUL)
        assert broken_rules(pipes, nodes, values["DEM"].levels, limits) == []
    return found, pipes, nodes


def of_kind(rows, kind):
    return [row for row in rows if row["kind"] == kind]


def test_a_trunk_passes_a_side_street_that_has_its_own_small_station():
    places = [(0, 0), (400, 0), (500, 0), (1200, 0), (400, 200)]
    found, pipes, nodes = design(
        PIPES=lines(*zip(places[:3], places[1:4]), places[1::3]),
        NODES=drawn(
            shapely.points(places),
            survey_m=[110, 104, 105.5, 96, 92],
            base_ls=[50, None, None, None, 0.3],
        ),
        OUTFALLS=points_at(1200),
        SEWER_MATERIAL=Material.PVC,
        MIN_DIAM_MM=185.0,
    )
    (main,) = of_kind(pipes, "rising")
    assert main["q_ls"] == pytest.approx(0.3)
    assert [node["shape"].y for node in of_kind(nodes, "lift")] == [200]
    # Lifting the trunk's 50 L/s would cost 75,000 more.
    assert found["COST"] < 235_000


@pytest.mark.parametrize("seed", range(3))
def test_the_cost_is_within_one_percent_of_trying_every_layout(seed):
    streets, brief, searched = small_streets(seed, loops=1)
    assert searched.faults == 0
    assert searched.cost <= 1.01 * cheapest_of_all(streets, brief)


def test_level_ground_gathers_its_flow_to_spare_a_station_and_a_seed_repeats():
    def on_the_flat(**more):
        return designed(*grid(4, 4, 160), np.zeros(16), [0], system=System.FOUL, **more)

    quick, normal = on_the_flat(effort=Effort.QUICK), on_the_flat()
    assert not normal.sewer.nodes.lift.any()
    assert normal.cost <= quick.cost == on_the_flat(effort=Effort.QUICK).cost


def test_a_settled_direction_stays_although_it_costs_more():
    block = [(0, 0), (70, 0), (70, 70), (0, 70)], [(1, 0), (1, 2), (3, 2), (3, 0)]
    free, settled = (
        designed(*block, [10, 11, 12, 11], [0], pipes={"as_drawn": [0, fixed, fixed, 0]})
        for fixed in (0, 1)
    )
    assert settled.sewer.network.end[1:3].tolist() == [2, 2]
    assert settled.cost > free.cost


def test_an_optional_street_is_laid_only_as_far_as_it_serves_or_carries():
    streets = [[(0, 0), (150, 0)], [(150, 0), (450, 0)], [(150, 0), (150, 70)], [(0, 0), (0, 70)]]
    found, pipes, nodes = design(
        PIPES=lines(*streets, optional=[1, 1, 1, None]),
        CONSUMERS=houses((260, 10)),
        DEM=Land(lambda x, y: 100 + 0.02 * (x + y)),
    )
    # The house is beside the second of four spans of 75 m. The last street is not optional.
    assert sum(pipe["length_m"] for pipe in pipes) == pytest.approx(150 + 150 + 70)
    assert {node["node_id"] for node in nodes} == {
        pipe[end] for pipe in pipes for end in ("from_node", "to_node")
    }
    assert found["COST"] == pytest.approx(sum(row["cost"] or 0 for row in pipes + nodes))


# The street goes round a valley, over a spur 12 m high.
ROUND_A_SPUR = {
    "PIPES": lines([(0, 0), (0, 200), (300, 200), (300, 0)]),
    "DEM": Land(lambda x, y: 100 + 0.01 * x + 0.06 * np.abs(y)),
    "CONSUMERS": drawn(
        [shapely.box(140, -10, 160, 10), shapely.box(305, 0, 315, 10)], population=[4, 400]
    ),
    "EFFORT": Effort.QUICK,
}


def test_a_link_down_the_valley_spares_a_station_and_keeps_clear():
    plot = shapely.box(60, -15, 90, 40)
    plain, _, pumped = design(**ROUND_A_SPUR)
    found, pipes, nodes = design(**ROUND_A_SPUR, CROSS_COUNTRY=True, BARRIERS=drawn([plot]))
    assert len(of_kind(pumped, "lift")) == 1 and not of_kind(nodes, "lift")
    assert found["COST"] < plain["COST"]
    street = ROUND_A_SPUR["PIPES"].shapes[0]
    for pipe in pipes:
        is_off = pipe["shape"].centroid.distance(street) > 0.1
        assert pipe["wayleave_m"] == pytest.approx(pipe["length_m"] * is_off)
        assert pipe["shape"].distance(plot | ROUND_A_SPUR["CONSUMERS"].shapes[0]) > 1.5
    assert 300 < (wayleave_m := sum(pipe["wayleave_m"] for pipe in pipes)) < 345

    result = {name: found[f"OUTPUT_{name}"] for name in ("PIPES", "NODES")}
    assert design(**ROUND_A_SPUR | result)[0]["COST"] == pytest.approx(found["COST"])
    given = given_to("quantities", {**result, "DEM": ROUND_A_SPUR["DEM"]})
    bill = rows_of(given.step.perform(given).values["OUTPUT"])
    (line,) = (row for row in bill if row["item"] == "wayleave")
    assert line["quantity"] == pytest.approx(wayleave_m, abs=0.5)


def test_a_barrier_right_across_the_valley_leaves_the_station():
    railway = lines([(100, -900), (100, 195)])
    nodes = design(**ROUND_A_SPUR, CROSS_COUNTRY=True, BARRIERS=railway)[2]
    assert len(of_kind(nodes, "lift")) == 1


RIVERSIDE = {
    "PIPES": lines([(0, 100), (600, 100)]),
    "DEM": Land(lambda x, y: 100 + 0.03 * y - 6 * np.cos((x - 100) * np.pi / 200)),
    "CATCHMENTS": drawn([shapely.box(0, 70, 600, 130)], runoff_c=[0.5]),
    "SYSTEM": System.STORM,
    "OUTFALLS": None,
    "EFFORT": Effort.QUICK,
}


def test_each_hollow_lets_its_rain_out_to_the_river():
    river = lines([(-200, 0), (800, 0)])
    _, pipes, nodes = design(**RIVERSIDE, RECEIVING=river)
    outfalls = of_kind(nodes, "outfall")
    assert sorted(node["shape"].x for node in outfalls) == pytest.approx([100, 500], abs=30)
    assert [node["shape"].y for node in outfalls] == pytest.approx([0, 0], abs=1e-6)
    assert not of_kind(nodes, "lift")
    ids = {node["node_id"] for node in outfalls}
    let_out_ls = sum(pipe["q_ls"] for pipe in pipes if pipe["to_node"] in ids)
    assert let_out_ls == pytest.approx(117 * 0.5 * 3.6)


def test_rain_reaches_the_river_at_or_above_its_level():
    river = lines([(-200, 0), (800, 0)], level_m=[94.5])
    nodes = design(**RIVERSIDE, RECEIVING=river)[2]
    assert min(node["invert_m"] for node in of_kind(nodes, "outfall")) >= 94.5


def test_rain_takes_the_longer_way_where_a_crossing_would_call_for_pumps():
    """From the hollow at 60 m the near river is just within reach, but not from under a main."""
    site = {
        "PIPES": along_x(0, 60, 260, optional=[1, 1]),
        "NODES": points_at(60, base_ls=[20.0]),
        "DEM": Ground((0, 101), (60, 100), (100, 101.2), (260, 97)),
        "RECEIVING": lines([(0, -50), (0, 50)], [(260, -50), (260, 50)], level_m=[98.3, 94.0]),
        "BARRIERS": drawn([shapely.box(-300, y, 600, y + 300) for y in (-303, 3)]),
        "MAX_DEPTH_M": 2.8,
        "SYSTEM": System.STORM,
    }
    main = lines([(30, -50), (30, 50)], utility=["water"], outside_mm=[600], buried_m=[1.0])
    for utilities, outfall_x in ((None, 0), (main, 260)):
        found, _, nodes = design(**site, UTILITIES=utilities, OUTFALLS=None)
        assert found["VIOLATIONS"] == 0 and not of_kind(nodes, "lift")
        assert [node["shape"].x for node in of_kind(nodes, "outfall")] == [outfall_x]


def test_sewage_is_not_let_into_the_river_and_a_far_river_is_refused():
    nodes = design(**ROUND_A_SPUR, RECEIVING=lines([(250, -20), (350, -20)]))[2]
    assert [node["shape"].x for node in of_kind(nodes, "outfall")] == [0]
    with pytest.raises(InputError, match="Check the layer and its CRS"):
        design(**RIVERSIDE, RECEIVING=lines([(9e4, 0), (9e4, 100)]))


@pytest.mark.parametrize("as_buildings", [True, False])
def test_a_far_hamlet_is_treated_on_site_where_that_is_cheaper(as_buildings):
    town = {"PIPES": along_x(0, 150, 1200, optional=[1, 1]), "DEM": Ground((0, 100), (1200, 124))}
    if as_buildings:
        town["CONSUMERS"] = drawn(shapely.points([(110, 9), (1190, 9)]), population=[200, 10])
    else:
        zones = [shapely.box(0, 0, 140, 30), shapely.box(1150, 0, 1200, 30)]
        town["CATCHMENTS"] = drawn(zones, population=[200, 10])
    # The road to the hamlet costs about 110 a metre, or 11,500 a head.
    for price, connected in ((3000.0, 200), (20_000.0, 210)):
        found, pipes, _ = design(**town, ON_SITE_PRICE=price)
        assert max(pipe["people"] for pipe in pipes) == pytest.approx(connected)
        areas = rows_of(found["OUTPUT_ON_SITE"])
        assert sum(area["cost"] for area in areas) == pytest.approx((210 - connected) * price)
        assert sum(pipe["length_m"] for pipe in pipes) == pytest.approx(150 if areas else 1200)
    with pytest.raises(InputError, match="cheaper for everyone"):
        design(**town, ON_SITE_PRICE=1.0)


def test_a_small_edit_leaves_the_last_layout_as_it_was():
    corners = list(product(range(0, 281, 70), repeat=2))
    streets = [
        (a, b)
        for a, b in product(corners, repeat=2)
        if sum(b) - sum(a) == 70 and a <= b and b[1] >= a[1]
    ]
    town = {"DEM": Land(lambda x, y: 100 + 0 * x), "CONSUMERS": houses(*np.add(corners, (30, 5)))}

    def ways(pipes):
        return {tuple(pipe["shape"].coords[0][:2] + pipe["shape"].coords[-1][:2]) for pipe in pipes}

    found, before, _ = design(**town, PIPES=lines(*streets))
    earlier = {name: found[name] for name in ("OUTPUT_PIPES", "OUTPUT_NODES")}
    after = design(earlier, **town, PIPES=lines(*streets, [(280, 140), (330, 140)]))[1]
    assert ways(after) - ways(before) == {(330, 140, 280, 140)}

    # The layout is found again however far its manholes were set out from their streets.
    aside = {
        name: replace(table, shapes=shapely.transform(table.shapes, lambda xy: xy + 6))
        for name, table in earlier.items()
    }
    moves = np.full(len(aside["OUTPUT_NODES"]), 6.0)
    aside["OUTPUT_NODES"] |= {MOVED_X_M: moves, MOVED_Y_M: moves}
    assert ways(design(aside, **town, PIPES=lines(*streets), SEED=5)[1]) == ways(before)


def places(pipes):
    return {
        pipe["pipe_id"]: shapely.get_coordinates(pipe["shape"]).round(2).tolist() for pipe in pipes
    }


def test_a_link_keeps_its_place_and_its_name_and_a_name_that_has_gone_is_not_used_again():
    def links(pipes):
        return places(pipe for pipe in pipes if pipe["wayleave_m"] > 0)

    town = {
        **ROUND_A_SPUR,
        "CROSS_COUNTRY": True,
        "BARRIERS": drawn([shapely.box(60, -15, 90, 40)]),
    }
    found, before, _ = design(**town)
    # This lane widens the town, and so shifts the grid on which links are sought.
    lane = shapely.LineString([(300, 200), (337, 253)])
    town["PIPES"] = drawn([*town["PIPES"].shapes, lane])
    found, after, _ = design(found, **town)
    assert links(after) == links(before) != {}

    town["BARRIERS"] = drawn([shapely.box(40, -60, 260, 60)])
    gone = {LINK_NAMES: Table({f.PIPE_ID: ["X2.1"]})}
    moved = links(design(found | gone, **town)[1])
    assert all(links(before)[name] == moved[name] for name in moved.keys() & links(before).keys())
    assert moved.keys() - links(before).keys() and not any(n.startswith("X2") for n in moved)


def test_an_idle_piece_of_optional_streets_leaves_nothing_behind():
    _, pipes, nodes = design(
        PIPES=lines([(0, 0), (70, 0)], [(0, 500), (70, 500)], optional=[1, 1]),
        CONSUMERS=houses((30, 10)),
        DEM=Ground((0, 100), (70, 102)),
        OUTFALLS=None,
    )
    assert (len(pipes), len(nodes)) == (1, 2)
