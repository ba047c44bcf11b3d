"""Routes, held against the sizing algorithms on other lines, and against geometry."""

import numpy as np
import pytest
import shapely
from pytest import approx

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.pressure_pipes import PipeMaterial
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.mains import fields as m
from aep.tests.support.plain import drawn, given_to, perform
from aep.tests.support.terrains import Land, cheapest_with_one_bend, hills, sized, two_ends

SLOPE = Land(lambda x, y: 100 + 0.01 * x, cell_m=50.0)


def routed(nodes, land, **more):
    return perform("routemain", {"NODES": nodes, "DEM": land, "ROUTES": 1, **more})


def line_of(found):
    return shapely.multilinestrings(found["OUTPUT_PIPES"].shapes)


@pytest.mark.parametrize(("seed", "slope"), [(1, -0.012)])
def test_no_line_with_one_bend_is_cheaper(seed, slope):
    land = hills(seed, slope)
    nodes = two_ends(land)
    found = routed(nodes, land, GRAVITY_MATERIAL=PipeMaterial.DUCTILE_IRON)
    design = sized(found["OUTPUT_PIPES"], nodes, land)
    assert design["ANNUAL_COST"] == approx(found["ANNUAL_COST"]) and design["VIOLATIONS"] == 0
    assert design["ANNUAL_COST"] <= cheapest_with_one_bend(nodes, land, 1, 7)


def ridge(pass_y):
    """A ridge 60 m above the spring has one pass, far to the side."""

    def level(x, y):
        wall = np.exp(-(((x - 2000) / 200) ** 2)) * (1 - np.exp(-(((y - pass_y) / 200) ** 4)))
        return 200 - 0.01 * x + 80 * wall

    return Land(level, box=(-500, -500, 4500, pass_y + 500))


def test_gravity_goes_round_by_the_pass_and_stays_under_its_grade_line():
    land = ridge(1500)
    given = given_to("routemain", {"NODES": two_ends(land), "DEM": land, "ROUTES": 1})
    found = given.step.perform(given)
    assert found.values["REGIME"] == "gravity"
    assert any("Gravity wins: the best pumped route" in line for line in found.summary)
    main = perform(
        "gravitymain", {"PIPES": found.values["OUTPUT_PIPES"], "NODES": two_ends(land), "DEM": land}
    )
    pipes = main["OUTPUT_PIPES"]
    assert main["COST"] == approx(found.values["COST"])
    for line, up_m, down_m in zip(pipes.shapes, pipes[m.HEAD_UP_M], pipes[m.HEAD_DN_M]):
        share = np.linspace(0, 1, 200)
        ground_m = land.levels(shapely.get_coordinates(line.interpolate(share, normalized=True)))
        assert (up_m + share * (down_m - up_m) > ground_m - 1).all()


def test_pumping_wins_when_energy_is_free():
    land = ridge(2500)
    iron = {"GRAVITY_MATERIAL": PipeMaterial.DUCTILE_IRON}
    found = routed(two_ends(land), land, ENERGY_PRICE=0.0, ROUTES=2, **iron)
    assert list(found["OUTPUT_ROUTES"][m.REGIME]) == ["pumped", "gravity"]
    assert found["LENGTH_M"] < 4100


def test_the_routes_to_compare_lie_apart_and_cost_more():
    routes = routed(two_ends(SLOPE), SLOPE, ROUTES=3)["OUTPUT_ROUTES"]
    assert len(routes) == 3 and routes[f.LENGTH_M][0] == approx(4000)
    assert (np.diff(routes[m.YEAR_COST]) >= 0).all()
    for first, second in ((0, 1), (0, 2), (1, 2)):
        assert shapely.hausdorff_distance(*routes.shapes[[first, second]]) > 200


def test_a_barrier_is_rounded_by_its_corners():
    lake = shapely.box(1500, -300, 2500, 900)
    found = routed(two_ends(SLOPE), SLOPE, BARRIERS=drawn([lake]))
    assert not line_of(found).intersects(lake)
    assert found["LENGTH_M"] == approx(1000 + 2 * np.hypot(1500, 300), rel=2e-3)


@pytest.mark.parametrize(("aside_m", "length_m"), [(600, 2 * np.hypot(2000, 600)), (2500, 4000)])
def test_a_road_is_followed_unless_it_is_too_far_round(aside_m, length_m):
    road = shapely.LineString([(0, 0), (2000, aside_m), (4000, 0)])
    found = routed(two_ends(SLOPE), SLOPE, ROADS=drawn([road]))
    assert found["LENGTH_M"] == approx(length_m, rel=0.02)


def test_a_cliff_is_climbed_where_it_is_gentle():
    land = Land(lambda x, y: 100 + 40 * np.tanh((x - 2000) / (15 + y**2 / 400)), cell_m=10.0)
    slopes = []
    for extra_pct in (0.0, 300.0):
        line = line_of(routed(two_ends(land), land, STEEP_EXTRA_PCT=extra_pct))
        xy = shapely.get_coordinates(line.interpolate(np.arange(0, line.length, 5)))
        slopes.append(np.abs(np.diff(land.levels(xy))).max() / 5)
    assert slopes[1] < 0.35 < 0.5 < slopes[0]


def test_several_ends_make_one_tree_that_serves_them_all():
    places = [(0, 0), (4000, 0), (2500, 900), (4200, -800), (800, -700)]
    nodes = drawn(
        shapely.points(places),
        node_id=["S", "A", "B", "C", "W"],
        kind=["source", "tank", "tank", "tank", "source"],
        level_m=[SLOPE.at(*xy) + 3 for xy in places],
        supply_ls=[25, None, None, None, 10],
        inflow_ls=[None, 20, 10, 5, None],
    )
    found = routed(nodes, SLOPE)
    design = sized(found["OUTPUT_PIPES"], nodes, SLOPE)
    assert design["VIOLATIONS"] == 0 and design["ANNUAL_COST"] == approx(found["ANNUAL_COST"])
    spurs = [[(min(x, 3900), 0), (x, y)] for x, y in places[2:]]
    comb = drawn(shapely.linestrings([places[:2], *spurs]))
    # The ends are joined one by one, so the tree only comes near a well-drawn one.
    assert design["ANNUAL_COST"] <= 1.01 * sized(comb, nodes, SLOPE)["ANNUAL_COST"]


@pytest.mark.parametrize(
    ("changes", "kind"),
    [
        ({"NODES": two_ends(SLOPE, x=9000)}, "end_off_dem"),
        ({"BARRIERS": drawn([shapely.Point(4000, 0).buffer(300).exterior])}, "no_way"),
        ({"BARRIERS": drawn([shapely.Point(4000, 0).buffer(300)])}, "no_way"),
        ({"DEM": Land(lambda x, y: np.where(abs(x - 2000) < 300, np.nan, 100.0))}, "no_way"),
        ({"NODES": two_ends(SLOPE, flow_ls=None)}, "no_flow"),
        ({"NODES": two_ends(SLOPE).take([0])}, "ends_count"),
    ],
)
def test_what_cannot_be_routed_is_named(changes, kind):
    with pytest.raises(InputError) as raised:
        perform("routemain", {"NODES": two_ends(SLOPE), "DEM": SLOPE, **changes})
    assert raised.value.problem.kind == kind


def test_relays_keep_a_tall_lift_within_the_class_and_are_placed_afresh():
    land = Land(lambda x, y: 100 + 0.15 * x + 12 * np.sin(x / 130))
    nodes, pe = two_ends(land, 5.0), {"PIPE_MATERIAL": PipeMaterial.PE}
    assert sized([(0, 0), (4000, 0)], nodes, land, **pe)["VIOLATIONS"] > 0
    design = sized([(0, 0), (4000, 0)], nodes, land, RELAY_STATIONS=True, **pe)
    pipes, placed = design["OUTPUT_PIPES"], design["OUTPUT_NODES"]
    heads_m = placed[f.HMT_M][placed[f.HMT_M] > 0]
    assert design["VIOLATIONS"] == 0 and (placed[m.PLACED] == "relay").sum() == 2
    assert (pipes[m.SERVICE_M] <= pipes[f.PN_BAR] * 1e5 / 9810).all()
    lift_m = land.at(4000, 0) + 4 - 100
    assert heads_m.sum() == approx(lift_m + pipes[f.HLOSS_M].sum(), abs=3)
    assert heads_m.max() < 1.15 * heads_m.min()
    again = sized(pipes, placed, land, RELAY_STATIONS=True, MAX_PUMP_HEAD_M=350.0)["OUTPUT_NODES"]
    assert (again[m.PLACED] == "relay").sum() == 1


ROAD = shapely.LineString([(0, 0), (1000, 300), (2000, 200), (3000, 300), (4000, 0)])


def side_by_side_m(lines):
    """Gives the length of each line that runs within 10 m of an earlier one, added up."""
    pairs = ((a, b) for n, a in enumerate(lines) for b in lines[:n])
    return sum(a.intersection(b.buffer(10)).length for a, b in pairs)


@pytest.mark.parametrize("third", [(2000, 200), (3500, 1200)])
@pytest.mark.parametrize("kind", ["tank", "source"])
def test_mains_that_share_a_road_are_one_main_and_a_tee(third, kind):
    places = [(0, 0), (4000, 0), third]
    nodes = drawn(
        shapely.points(places),
        node_id=["S", "A", "B"],
        kind=["source", "tank", kind],
        level_m=[SLOPE.at(*xy) + 3 for xy in places],
        supply_ls=[30, None, 10 if kind == "source" else None],
        inflow_ls=[None, 20, 10] if kind == "tank" else [None] * 3,
    )
    roads = drawn([ROAD, shapely.LineString([(3000, 300), (3500, 1200)])])
    pipes = routed(nodes, SLOPE, ROADS=roads, PRICE_WORKS=True)["OUTPUT_PIPES"]
    assert len(pipes) == 3 and side_by_side_m(pipes.shapes) < 80
    assert sized(pipes, nodes, SLOPE)["VIOLATIONS"] == 0


def test_a_tank_on_the_straight_line_to_another_is_fed_by_a_tee():
    nodes = drawn(
        shapely.points([(0, 0), (4000, 0), (2000, 0)]),
        kind=["source", "tank", "tank"],
        level_m=[100, 143, 123],
        supply_ls=[30, None, None],
        inflow_ls=[None, 20, 10],
    )
    found = routed(nodes, SLOPE, PRICE_WORKS=True, ROUTES=3)
    assert (np.diff(found["OUTPUT_ROUTES"][m.YEAR_COST]) > 1).all()
    assert found["LENGTH_M"] == approx(4000, abs=10)
    design = sized(found["OUTPUT_PIPES"], nodes, SLOPE)
    assert design["VIOLATIONS"] == 0 and design["COST"] == approx(found["COST"])


def test_the_trench_is_counted_with_the_works():
    plain, whole = (routed(two_ends(SLOPE), SLOPE, PRICE_WORKS=on) for on in (False, True))
    works = 0.088827 * (4000 * 50 + 200_000)
    assert whole["ANNUAL_COST"] - plain["ANNUAL_COST"] == approx(works, rel=1e-3)


def test_a_main_lies_beside_its_road_except_on_a_narrow_bridge():
    river = shapely.box(1490, -3000, 1510, 3000).difference(ROAD.buffer(1))
    found = routed(
        two_ends(SLOPE), SLOPE, ROADS=drawn([ROAD]), BARRIERS=drawn([river]), ROAD_OFFSET_M=2.0
    )
    (line,) = found["OUTPUT_PIPES"].shapes
    gaps_m = ROAD.distance(line.interpolate(np.arange(25, line.length - 25, 10)))
    assert not line.intersects(river) and np.isclose(gaps_m, 2, atol=0.05).mean() > 0.9
