"""Keeping, doubling and replacing pipes, against every possible choice tried in EPANET."""

import itertools

import numpy as np
import pytest
import shapely
from epanet import toolkit as en

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.hydraulics.friction import Law
from aep.aep_plugin.water.reinforcing.fields import NECK_M, NECK_RANK, OLD_MM, WORK, Remedy
from aep.aep_plugin.water.sizing.scheme import Effort, Zoning
from aep.tests.support import epanet, layers
from aep.tests.support.note import note_text
from aep.tests.support.plain import along_x, drawn, given_to, points_at
from aep.tests.support.running import run

PLAIN = {
    "HEADLOSS_LAW": Law.HAZEN_WILLIAMS,
    "HW_C": 130,
    "MINOR_PCT": 0,
    "FIRE_FLOW_LS": 0,
    "MAX_VELOCITY_MS": 0,
    "EFFORT": Effort.QUICK,
}
PRICES = {80: 30, 125: 42, 200: 70}
CATALOGUE = {"diam_mm": list(PRICES), "price": list(PRICES.values())}
PLACES = [(0, 0), (600, 0), (1200, 0), (1200, 500), (600, 500)]
OLD = [(0, 1), (1, 2), (2, 3), (1, 4)]
NEW = [(4, 3), (0, 4)]


def designed(**values):
    values = {**PLAIN, "CATALOGUE": drawn(**CATALOGUE), **values}
    given = given_to("designwater", values, ["OUTPUT_PIPES", "OUTPUT_NODES"])
    return given.step.perform(given)


def cheapest_in_epanet(old_mm, demand, remedies, folder):
    """Each old pipe has a shut twin, and each choice is tried from the cheapest up."""
    length = {pair: np.hypot(*np.subtract(*(PLACES[n] for n in pair))) for pair in OLD + NEW}
    text = ["[OPTIONS]", "UNITS LPS", "[RESERVOIRS]", "0 145", "[JUNCTIONS]"]
    text += [f"{node} 100 {flow}" for node, flow in enumerate(demand, 1)]
    text += [
        "[PIPES]",
        *(f"o{a}{b} {a} {b} {length[a, b]} {d} 90" for (a, b), d in zip(OLD, old_mm)),
    ]
    text += [f"n{a}{b} {a} {b} {length[a, b]} 100 130" for a, b in OLD + NEW]
    (folder / "all.inp").write_text("\n".join(text) + "\n")
    ways = [[(0, True), *itertools.product(PRICES, remedies)]] * len(OLD)
    ways += [[(0, True), *itertools.product(PRICES, [True])]] * len(NEW)

    def cost(choice):
        return sum(PRICES.get(size, 0) * length[p] for (size, _), p in zip(choice, OLD + NEW))

    with epanet.opened(folder / "all.inp") as project:
        en.openH(project)
        for choice in sorted(itertools.product(*ways), key=cost):
            for link, (size, stays) in enumerate(choice, 1):
                en.setlinkvalue(project, len(OLD) + link, en.DIAMETER, size or 100)
                en.setlinkvalue(project, len(OLD) + link, en.INITSTATUS, int(size > 0))
                if link <= len(OLD):
                    en.setlinkvalue(project, link, en.INITSTATUS, int(stays))
            en.initH(project, 10)
            en.runH(project)
            if min(en.getnodevalue(project, node, en.PRESSURE) for node in range(1, 5)) >= 20:
                return cost(choice)
    return None


@pytest.mark.filterwarnings("ignore:WARNING")
@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("remedy", "stays"), [(Remedy.DOUBLE, [True]), (Remedy.REPLACE, [False])])
def test_the_choice_is_the_cheapest_of_all(seed, remedy, stays, tmp_path):
    random = np.random.default_rng(seed)
    old_mm, demand = random.choice([60, 80, 100, 150], 4).tolist(), random.uniform(2, 12, 4)
    found = designed(
        PIPES=drawn(
            [shapely.LineString([PLACES[a], PLACES[b]]) for a, b in OLD + NEW],
            keep=[1] * 4 + [None] * 2,
            optional=[None] * 4 + [1] * 2,
            diam_mm=[*old_mm, None, None],
            hw_c=[90] * 4 + [None] * 2,
        ),
        NODES=drawn(
            shapely.points(PLACES),
            level_m=[145, *[None] * 4],
            survey_m=[100] * 5,
            base_ls=[None, *demand],
        ),
        REINFORCE=remedy,
    )
    assert found.values["VIOLATIONS"] == 0
    assert found.values["COST"] == pytest.approx(
        cheapest_in_epanet(old_mm, demand, stays, tmp_path)
    )


def old_line(demand_ls, **columns):
    """At 10 L/s and C 90, the first pipe loses 5.22 m and the second 37.6 m."""
    pipes = {"pipe_id": ["A", "B"], "keep": [1, 1], "diam_mm": [150, 100], "hw_c": [90, 90]}
    nodes = {"level_m": [145, None, None], "survey_m": [100] * 3, "base_ls": [None, 0, demand_ls]}
    return {
        "PIPES": along_x(0, 1000, 2000, **{**pipes, **columns}),
        "NODES": points_at(0, 1000, 2000, **nodes),
    }


def works(found):
    pipes = found.values["OUTPUT_PIPES"]
    return {
        name: (work, bore)
        for name, work, bore in zip(*map(pipes.__getitem__, (f.PIPE_ID, WORK, f.DIAM_MM)))
    }


@pytest.mark.parametrize("remedy", [Remedy.NONE, Remedy.DOUBLE])
def test_bottlenecks_are_ranked_by_the_head_that_they_take(remedy):
    pipes = designed(**old_line(10), REINFORCE=remedy).values["OUTPUT_PIPES"]
    loss = [10.667 * 1000 * (0.01 / 90) ** 1.852 / bore**4.871 for bore in (0.15, 0.1)]
    assert pipes[NECK_RANK][:2].tolist() == [2, 1]
    assert pipes[NECK_M][:2] == pytest.approx(loss, rel=1e-3)


def test_nothing_is_laid_where_the_network_is_enough():
    found = designed(**old_line(5), REINFORCE=Remedy.EITHER)
    assert works(found) == {"A": ("keep", 150), "B": ("keep", 100)} and found.values["COST"] == 0


def test_the_worth_of_retiring_a_pipe_decides_between_a_twin_and_a_successor():
    doubled = designed(**old_line(10), REINFORCE=Remedy.EITHER)
    assert works(doubled) == {"A": ("keep", 150), "B": ("keep", 100), "Bb": ("double", 80)}
    replaced = designed(**old_line(10), REINFORCE=Remedy.EITHER, UPKEEP_PCT=50)
    assert works(replaced) == {"A": ("keep", 150), "B": ("replace", 125)}
    assert replaced.values["OUTPUT_PIPES"][OLD_MM][1] == 100
    assert (doubled.values["COST"], replaced.values["COST"]) == (30_000, 42_000)


def test_a_pipe_has_its_own_remedy():
    found = designed(**old_line(10, remedy=["non", "remplacer"]), REINFORCE=Remedy.DOUBLE)
    assert works(found)["B"] == ("replace", 125)


@pytest.mark.parametrize(("demand_ls", "optional", "count"), [(10, 1, 3), (5, 1, 2), (5, None, 3)])
def test_a_twin_may_be_drawn_on_the_same_line(demand_ls, optional, count):
    lines = [shapely.LineString([(x, 0), (x + 1000, 0)]) for x in (0, 1000, 1000)]
    pipes = drawn(
        lines,
        keep=[1, 1, None],
        optional=[None, None, optional],
        diam_mm=[150, 100, None],
        hw_c=[90, 90, None],
    )
    found = designed(**{**old_line(demand_ls), "PIPES": pipes})
    assert len(found.values["OUTPUT_PIPES"]) == count and found.values["VIOLATIONS"] == 0


def test_an_optional_pipe_is_laid_only_to_reach_some_demand():
    nodes = points_at(
        *(0, 100, 200, 300),
        level_m=[145, None, None, None],
        survey_m=[100] * 4,
        base_ls=[None, None, 1e-4, None],
    )
    found = designed(PIPES=along_x(0, 100, 200, 300, optional=[1, 1, 1]), NODES=nodes).values
    assert (len(found["OUTPUT_PIPES"]), len(found["OUTPUT_NODES"])) == (2, 3)
    assert (found["COST"], found["VIOLATIONS"]) == (6000, 0)


@pytest.mark.parametrize("remedy", [1, 2])
def test_the_works_are_billed_solved_and_proposed_afresh(remedy, tmp_path):
    def nodes(demand_ls):
        places, base_ls = [(0, 0), (1000, 0), (2000, 0)], [None, 0.0, demand_ls]
        return layers.points(
            places, level_m=[145.0, None, None], survey_m=[100.0] * 3, base_ls=base_ls
        )

    pipes = layers.lines(
        [[(0, 0), (1000, 0)], [(1000, 0), (2000, 0)]],
        keep=[True, True],
        diam_mm=[150.0, 100.0],
        rough_mm=[2.0, 2.0],
        material=["Cast iron"] * 2,
        price_pct=[None, 150.0],
    )
    criteria = {"FIRE_FLOW_LS": 0, "REINFORCE": remedy, "EFFORT": 0}
    criteria |= {"PRICE_MARGINS": True, "NO_BULGES": True}
    first = run("designwater", PIPES=pipes, NODES=nodes(10.0), **criteria)
    result = {"PIPES": first["OUTPUT_PIPES"], "NODES": first["OUTPUT_NODES"]}
    assert first["COST"] > 0 and first["VIOLATIONS"] == 0

    solved = run("solvewater", **result, SETTINGS=first["OUTPUT_SETTINGS"])
    pressures = [[n["press_m"] for n in layers.rows(r["OUTPUT_NODES"])] for r in (first, solved)]
    assert pressures[1] == pytest.approx(pressures[0], abs=1e-3)

    bill = layers.by(run("quantities", **result, NEW_WORK_ONLY=True)["OUTPUT"], "item")
    assert bill["pipe"]["amount"] + bill["dear_place"]["amount"] == pytest.approx(
        first["COST"], 1e-3
    )
    assert ("abandon" in bill) == (remedy == 2)

    text = " ".join(note_text(tmp_path, first).split())
    for caption in ("Worst bottlenecks", "Cost of each rule", "Cost of each margin", "or replace"):
        assert caption in text

    again = run("designwater", **result, **criteria)
    assert again["COST"] == first["COST"]
    less = run("designwater", **result, **criteria, BASE_LS_EXPR='"base_ls" / 5')
    old = [(p["diam_mm"], p["rough_mm"], p["material"]) for p in layers.rows(less["OUTPUT_PIPES"])]
    assert less["COST"] == 0 and old == [(150, 2, "Cast iron"), (100, 2, "Cast iron")]


def test_a_pipe_that_gets_a_zones_valve_is_replaced_on_both_sides_of_it():
    nodes = points_at(0, 1000, level_m=[200, None], survey_m=[195, 100], base_ls=[None, 10])
    found = designed(
        PIPES=along_x(0, 1000, keep=[1], diam_mm=[60], hw_c=[90]),
        NODES=nodes,
        REINFORCE=Remedy.EITHER,
        PRESSURE_ZONES=Zoning.VALVES,
    )
    assert sorted(work or "valve" for work, _ in works(found).values()) == [
        *("replace", "replace", "valve")
    ]
    assert found.values["VIOLATIONS"] == 0
