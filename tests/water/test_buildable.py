"""The rules of an office, recomputed from the designed pipes and confirmed by EPANET."""

import itertools

import numpy as np
import pytest
import shapely
from epanet import toolkit as en

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.hydraulics.friction import Law
from aep.aep_plugin.water.fire.cases import Hydrants
from aep.aep_plugin.water.sizing.scheme import BUILDABLE, Effort
from aep.tests.support import epanet
from aep.tests.support.buildable import bulges, changes_along_streets, fed_by_wide_pipes
from aep.tests.support.plain import along_x, drawn, given_to, points_at

ALL_RULES = {name.upper(): value for name, value in vars(BUILDABLE).items()}
PLAIN = {"HEADLOSS_LAW": Law.HAZEN_WILLIAMS, "HW_C": 130, "MINOR_PCT": 0, "EFFORT": Effort.QUICK}
SIZES = {"diam_mm": [60, 100, 150, 200], "price": [10, 16, 28, 45]}


def designed(earlier=None, **values):
    given = given_to("designwater", {**PLAIN, **values}, ["OUTPUT_PIPES", "OUTPUT_NODES"], earlier)
    found = given.step.perform(given)
    found.problems = [problem.kind for problem in given.progress.warnings]
    return found


def grid_town(seed, side=4, more_ls=0.0):
    """Uneven blocks on a slope, with a tank beyond one corner and a hydrant at every third node."""
    random, count = np.random.default_rng(seed), side * side
    x, y = np.cumsum(random.uniform(60, 220, (2, side)), axis=1)
    places = [(-200, y[0]), *itertools.product(x, y)]
    pairs = [(0, 1)]
    pairs += [(1 + n, 1 + n + side) for n in range(count - side)]
    pairs += [(1 + n, 2 + n) for n in range(count) if (n + 1) % side]
    demand = random.uniform(0, 3, count)
    demand[-1] += more_ls
    nodes = drawn(
        shapely.points(places),
        node_id=["T", *(f"J{n}" for n in range(count))],
        kind=["reservoir", *["junction"] * count],
        level_m=[145, *[None] * count],
        survey_m=[140, *random.uniform(100, 108, count)],
        base_ls=[None, *demand],
        fire_ls=[None, *(None if n % 3 else 17 for n in range(count))],
    )
    lines = [shapely.LineString([places[a], places[b]]) for a, b in pairs]
    return {"PIPES": drawn(lines), "NODES": nodes, "HYDRANTS": Hydrants.MARKED}


def in_epanet(found, folder):
    """Gives the pressures and velocities at the peak, and then in each fire."""
    pipes, nodes = found.values["OUTPUT_PIPES"], found.values["OUTPUT_NODES"]
    junctions = nodes.take(np.flatnonzero(nodes[f.NODE_ID] != "T"))
    rows = zip(*(junctions[field] for field in (f.NODE_ID, f.GROUND_M, f.DEMAND_LS)))
    text = ["[OPTIONS]", "UNITS LPS", "[RESERVOIRS]", "T 145", "[JUNCTIONS]"]
    text += [" ".join(map(str, row)) for row in rows]
    rows = zip(
        *(pipes[field] for field in (f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LAID_M, f.DIAM_MM))
    )
    text += ["[PIPES]", *(" ".join(map(str, row)) + " 130" for row in rows), ""]
    (folder / "town.inp").write_text("\n".join(text))
    with epanet.opened(folder / "town.inp") as project:
        en.openH(project)
        index = [en.getnodeindex(project, name) for name in junctions[f.NODE_ID]]
        hydrants = [en.getnodeindex(project, f"J{n}") for n in range(0, len(junctions), 3)]
        for node, fire_ls in [(1, 0), *((node, 17) for node in hydrants)]:
            demand = en.getnodevalue(project, node, en.BASEDEMAND)
            en.setnodevalue(project, node, en.BASEDEMAND, demand + fire_ls)
            en.initH(project, 10)
            en.runH(project)
            links = range(1, len(pipes) + 1)
            yield (
                np.array([en.getnodevalue(project, each, en.PRESSURE) for each in index]),
                np.array([en.getlinkvalue(project, link, en.VELOCITY) for link in links]),
                np.array([en.getlinkvalue(project, link, en.HEADLOSS) for link in links]),
            )
            en.setnodevalue(project, node, en.BASEDEMAND, demand)


@pytest.mark.parametrize("seed", [2, 3])
def test_a_town_keeps_every_rule(seed, tmp_path):
    found = designed(**grid_town(seed), **{**ALL_RULES, "MOST_SIZES": 4})
    pipes = found.values["OUTPUT_PIPES"]
    assert found.values["VIOLATIONS"] == 0
    assert bulges(pipes) == []
    assert changes_along_streets(pipes, 110) == []
    assert len(set(pipes[f.DN])) <= 4
    assert {f"J{n}" for n in range(0, 16, 3)} <= fed_by_wide_pipes(pipes, ["T"], 95)
    (pressure, speed, loss), *fires = in_epanet(found, tmp_path)
    assert pressure.min() > 19.99 and speed.max() < 1.501
    assert (1000 * loss / pipes[f.LAID_M]).max() < 10.01
    assert min(pressure.min() for pressure, _, _ in fires) > 9.99
    assert max(speed.max() for _, speed, _ in fires) < 3.003


def test_the_costs_of_the_rules_lead_from_the_plain_design_to_this_one():
    plain, found = designed(**grid_town(1)), designed(**grid_town(1), **ALL_RULES)
    assert changes_along_streets(plain.values["OUTPUT_PIPES"], 110)
    free, added = found.record.number("result", "free_cost"), rule_costs(found)
    assert free == pytest.approx(plain.values["COST"])
    assert min(added.values()) >= 0 and added["size_by_street"] > 0
    assert free + sum(added.values()) == pytest.approx(found.values["COST"])


def rule_costs(found):
    record = found.record
    return dict(zip(record.texts("result.rules", "rule"), record.numbers("result.rules", "added")))


def test_the_velocity_in_a_fire_is_held_in_loops_with_no_other_rule(tmp_path):
    def fastest(**rules):
        _, *fires = in_epanet(designed(**grid_town(2), **rules), tmp_path)
        return max(speed.max() for _, speed, _ in fires)

    assert fastest() > 2.5
    assert 1.8 < fastest(FIRE_VELOCITY_MS=2.0) < 2.002


def line(base_ls, fire_ls=0, **pipes):
    """Two pipes of 100 m, with head to spare."""
    nodes = points_at(
        *(0, 100, 200),
        kind=["reservoir", None, None],
        level_m=[155, None, None],
        survey_m=[150, 100, 100],
        base_ls=[None, *base_ls],
        fire_ls=[None, None, fire_ls],
    )
    return {
        "PIPES": along_x(0, 100, 200, fixlen_m=[100, 100], **pipes),
        "NODES": nodes,
        "CATALOGUE": drawn(**SIZES),
        "HYDRANTS": Hydrants.MARKED,
    }


def bores(found):
    pipes = found.values["OUTPUT_PIPES"]
    return pipes[f.DIAM_MM][np.argsort(shapely.bounds(pipes.shapes)[:, 0])].tolist()


@pytest.mark.parametrize(
    ("job", "rule", "expected", "adds"),
    [
        (line([9, 1]), {"SIZE_BY_STREET": True}, [100, 100], 600),
        (line([9, 1]), {"SIZE_LIST": "DN 150; 60"}, [150, 60], 1200),
        (line([9, 1]), {"MOST_SIZES": 1}, [100, 100], 600),
        # 10 L/s loses 19.0 m/km in 100 mm, and 2.6 in 150 mm; 1 L/s loses 3.2 in 60 mm.
        (line([9, 1]), {"MAX_LOSS_MKM": 15}, [150, 60], 1200),
        (line([1, 1], 5), {"HYDRANT_BORE_MM": 95}, [100, 100], 1200),
        # In 60 mm, 9 L/s runs at 3.18 m/s, and 8 L/s at 2.83.
        (line([1, 1], 7), {"FIRE_VELOCITY_MS": 3}, [100, 60], 600),
    ],
)
def test_each_rule_alone_on_a_line(job, rule, expected, adds):
    found = designed(**job, **rule)
    assert bores(found) == expected
    assert rule_costs(found) == {name.lower(): pytest.approx(adds) for name in rule}


def test_a_settled_size_stays_and_is_flagged_where_it_breaks_a_rule():
    found = designed(**line([1, 1], 9, fix_dn=[None, 60]), **ALL_RULES)
    assert bores(found) == [100, 60]
    assert "fast_in_fire" in found.values["OUTPUT_PIPES"][f.STATUS]
    assert "thin_hydrant" in found.values["OUTPUT_NODES"][f.STATUS]


def test_a_list_that_cannot_serve_is_dropped_and_said_to_be():
    found = designed(**line([9, 1]), SIZE_LIST="60")
    assert bores(found) == [100, 60] and "rule_dropped" in found.problems


@pytest.mark.parametrize("text", ["100 120", "all"])
def test_a_list_must_name_sizes_on_offer(text):
    with pytest.raises(InputError, match="60 100 150 200"):
        designed(**line([9, 1]), SIZE_LIST=text)


def test_a_pipe_has_its_own_least_bore_and_its_own_price():
    found = designed(**line([1, 1], least_mm=[120, None], price_pct=[None, 250]))
    assert bores(found) == [150, 60]
    assert found.values["COST"] == pytest.approx(2800 + 2.5 * 1000)


def test_a_small_edit_changes_few_sizes():
    first = designed(**grid_town(1), **ALL_RULES).values
    again = designed(first, **grid_town(1, more_ls=0.3), **ALL_RULES, SEED=2)
    assert again.record.number("result", "from_earlier") == 1
    assert (again.values["OUTPUT_PIPES"][f.DN] != first["OUTPUT_PIPES"][f.DN]).sum() <= 4
    assert bulges(again.values["OUTPUT_PIPES"]) == []


def test_the_cost_of_each_margin():
    """2 L/s and then 1 L/s lose 1.16 and 0.32 m in 60 mm, so the far node has 1.52 m to spare."""
    nodes = points_at(0, 100, 200, level_m=[123, None, None], survey_m=[100] * 3, base_ls=[0, 1, 1])
    job = {**line([1, 1]), "NODES": nodes, "PRICE_MARGINS": True}
    record = designed(**job).record
    # Half as much again loses 2.12 times that, or 3.14 m. No pipe could give 2 m more to spare.
    assert record.numbers("result.margins", "demand_pct").tolist() == [10, 25, 50]
    assert record.numbers("result.margins", "added") == pytest.approx([0, 0, 600])

    nodes = points_at(
        0, 100, 200, level_m=[130, None, None], survey_m=[100] * 3, base_ls=[0, 0, 3.8]
    )
    record = designed(**{**job, "NODES": nodes}).record
    # Each pipe loses 3.81 m in 60 mm and 0.32 m in 100 mm, which leaves 2.38 m or 5.87 m.
    assert record.numbers("result.margins", "pressure_m")[:2].tolist() == [2, 5]
    assert record.numbers("result.margins", "added")[:2] == pytest.approx([0, 600])
