"""A design is whole in its tables: every later step, and EPANET, finds what it found."""

from dataclasses import replace

import numpy as np
import pytest

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.water import fields as w
from aep.aep_plugin.water.sizing import fields as s
from aep.aep_plugin.water.sizing.scheme import Effort, Zoning
from aep.aep_plugin.works import fields as b
from aep.tests.support.epanet import run_epanet
from aep.tests.support.plain import perform
from aep.tests.support.supply_towns import PLAIN_LOSSES, supply_town, tables, tank

RESERVOIR = {"kind": "reservoir", "level_m": 200.0}
_LAYERS = ("OUTPUT_PIPES", "OUTPUT_NODES", "OUTPUT_SETTINGS")


def design(inputs, **values):
    usual = {**PLAIN_LOSSES, "FIRE_FLOW_LS": 0.0, "EFFORT": Effort.QUICK}
    return perform("designwater", {**usual, **inputs, **values}, _LAYERS)


def outputs(found):
    return {name[len("OUTPUT_") :]: found[name] for name in _LAYERS}


def at(found, field):
    return dict(zip(found["OUTPUT_NODES"][f.NODE_ID], found["OUTPUT_NODES"][field]))


def day_in_epanet(found, folder, hours=24):
    text = perform("exportepanet", {**outputs(found), "DURATION_H": float(hours)})["OUTPUT"]
    (folder / "day.inp").write_text(text)
    return run_epanet(folder / "day.inp", hours)


def billed(found, item):
    bill = perform("quantities", outputs(found), ("OUTPUT",))["OUTPUT"]
    return bill[b.QUANTITY][bill[b.ITEM] == item].sum()


def in_a_row(*nodes):
    """Each node is (id, x, ground, fields)."""
    named = {name: (float(x), 0.0, float(ground), own) for name, x, ground, own in nodes}
    return tables(named, [(a[0], c[0], {}) for a, c in zip(nodes, nodes[1:])])


def village_above_a_tank(*before_tank):
    village, town = ("V", 1500, 160, {"base_ls": 1.0}), ("W", 2300, 110, {"base_ls": 2.0})
    return in_a_row(
        ("R", 0, 199, RESERVOIR), village, *before_tank, ("T", 1800, 140, tank(140.0)), town
    )


def test_the_flow_valve_of_a_tank_is_written_solved_exported_and_billed(tmp_path):
    found = design(village_above_a_tank())
    pipes, designed = found["OUTPUT_PIPES"], at(found, f.HEAD_M)["V"]
    assert pipes[f.SETTING][pipes[f.PIPE_KIND] == "fcv"] == pytest.approx([2])
    assert at(perform("solvewater", outputs(found)), f.HEAD_M)["V"] == pytest.approx(designed)
    assert day_in_epanet(found, tmp_path)[0].head["V"] == pytest.approx(designed, abs=0.01)
    assert (billed(found, "control_valve"), found["VIOLATIONS"]) == (1, 0)


def test_a_flow_valve_of_the_users_sets_the_inflow_and_is_the_only_one():
    found = design(village_above_a_tank(("F", 1700, 141, {"kind": "fcv", "setting": 3.0})))
    assert at(found, s.FILL_LS)["T"] == pytest.approx(3)
    assert (billed(found, "control_valve"), found["VIOLATIONS"]) == (1, 0)


def test_a_size_typed_on_a_result_is_laid_and_labels_the_time_layer():
    found = design(village_above_a_tank())
    pipes = found["OUTPUT_PIPES"]
    found["OUTPUT_PIPES"] = pipes | {f.DN: np.where(pipes[f.PIPE_ID] == "R-V", 160, pipes[f.DN])}
    series = perform("solvewater", outputs(design(outputs(found))))["OUTPUT_PIPE_TIMESERIES"]
    main = series[f.PIPE_ID] == "R-V"
    assert (series[f.DN][main], series[f.DIAM_MM][main]) == (160, 141)


@pytest.mark.parametrize(
    ("base_ls", "values", "mean_ls"),
    [(None, {"SPREAD_POPULATION": 4000.0}, 10), (10.0, {"PEAK_FACTOR": 2.0}, 10)],
)
def test_a_towns_tank_lives_the_day_that_it_was_sized_for(base_ls, values, mean_ls, tmp_path):
    """The town's profile runs from 1.5 to 6.25 % an hour, and swings 19.2 % of 864 m³."""
    town = in_a_row(
        ("T", 0, 140, tank(140.0, volume_m3=200.0)), ("W", 500, 100, {"base_ls": base_ls})
    )
    found = design(town, **values)
    day = day_in_epanet(found, tmp_path)
    use, level = [step.demand["W"] for step in day.values()], [x.head["T"] for x in day.values()]
    assert (min(use), max(use)) == pytest.approx((0.36 * mean_ls, 1.5 * mean_ls), rel=1e-3)
    assert np.ptp(level) * 50 == pytest.approx(0.1917 * 864, rel=0.01)
    assert level[-1] == pytest.approx(level[0], abs=0.02)
    ours = perform("solvewater", {**outputs(found), "DURATION_H": 24.0})
    assert at(ours, w.PLOW_M)["T"] + 140 == pytest.approx(min(level), abs=0.02)


@pytest.mark.parametrize(
    ("first", "own", "broken"),
    [
        (
            {"kind": "source", "level_m": 150.0, "supply_ls": 0.5},
            {},
            ("source_short", "tank_runs_dry"),
        ),
        ({"kind": "source", "level_m": 150.0, "supply_ls": 3.0}, {}, ("ok", "ok")),
        ({**RESERVOIR, "yield_ls": 0.5}, {}, ("source_short", "ok")),
        ({**RESERVOIR, "yield_ls": 3.0}, {}, ("ok", "ok")),
        (RESERVOIR, {"inflow_ls": 0.5}, ("ok", "tank_runs_dry")),
        (tank(170.0, inflow_ls=0.5), {}, ("tank_runs_dry", "ok")),
    ],
)
def test_each_tank_fills_and_each_source_suffices(first, own, broken):
    nodes = (
        ("S", 0, 140, first),
        ("T", 300, 140, tank(140.0, **own)),
        ("W", 800, 110, {"base_ls": 3.0}),
    )
    status = at(design(in_a_row(*nodes)), f.STATUS)
    assert (status["S"], status["T"]) == broken


def two_tanks(*between):
    low = ("A", 1000, 110, {"base_ls": 2.0}), *between, ("B", 2000, 120, {"base_ls": 2.0})
    return in_a_row(("T", 0, 199, tank(200.0)), *low, ("U", 3000, 179, tank(180.0)))


def test_zones_leave_a_lower_tank_its_supply():
    found = design(two_tanks(), PRESSURE_ZONES=Zoning.VALVES)
    assert not found["OUTPUT_PIPES"].flags(f.CLOSED).any()
    assert at(found, f.STATUS)["U"] == "ok"
    assert at(found, w.STATIC_M)["B"] + 120 >= 184


def test_a_tank_behind_a_valve_that_is_set_too_low_never_fills():
    valve = ("V", 1500, 110, {"kind": "prv", "setting": 50.0})
    assert at(design(two_tanks(valve)), f.STATUS)["U"] == "never_fills"


def hillside():
    nodes = {"R": (0.0, 0.0, 199.0, RESERVOIR)}
    for step in range(1, 5):
        for side in "ab":
            nodes[f"{side}{step}"] = (
                300.0 * step,
                100.0 * (side == "b"),
                195.0 - 30 * step,
                {"base_ls": 0.5},
            )
    along = [(f"{side}{n}", f"{side}{n + 1}", {}) for side in "ab" for n in range(1, 4)]
    return tables(nodes, [("R", "a1", {}), *along, *((f"a{n}", f"b{n}", {}) for n in range(1, 5))])


def without(table, *fields):
    return replace(table, columns={k: v for k, v in table.columns.items() if k not in fields})


@pytest.mark.parametrize("unmarked", [(), (w.AUTO_SET, w.AUTO_SHUT)])
@pytest.mark.parametrize("zoning", [Zoning.VALVES, Zoning.TANKS])
def test_zones_are_proposed_afresh(zoning, unmarked):
    zoned = outputs(design(hillside(), PRESSURE_ZONES=zoning))
    assert zoned["PIPES"].flags(f.CLOSED).any()
    zoned["PIPES"] = without(zoned["PIPES"], *unmarked)
    again, fresh = (design(each, MAX_PRESSURE_M=160.0) for each in (zoned, hillside()))
    pipes = again["OUTPUT_PIPES"]
    assert sorted(pipes[f.PIPE_ID]) == sorted(fresh["OUTPUT_PIPES"][f.PIPE_ID])
    assert not pipes.flags(f.CLOSED).any()
    assert (len(again["OUTPUT_NODES"]), again["COST"]) == (9, pytest.approx(fresh["COST"]))


@pytest.mark.parametrize("unmarked", [(), (w.AUTO_SET, w.AUTO_SHUT)])
def test_a_valve_whose_setting_was_edited_stays_with_its_boundary(unmarked):
    found = design(hillside(), PRESSURE_ZONES=Zoning.VALVES)
    pipes = without(found["OUTPUT_PIPES"], *unmarked)
    is_edited = np.arange(len(pipes)) == np.flatnonzero(pipes[f.PIPE_KIND] == "prv")[0]
    found["OUTPUT_PIPES"] = pipes | {f.SETTING: np.where(is_edited, 33.0, pipes[f.SETTING])}
    for _ in range(2):
        found = design(outputs(found), MAX_PRESSURE_M=160.0)
        pipes = found["OUTPUT_PIPES"]
        assert pipes[f.SETTING][pipes[f.PIPE_KIND] == "prv"].tolist() == [33]
        assert pipes.flags(f.CLOSED).sum() == 1


@pytest.mark.parametrize("seed", range(6))
def test_all_agree_with_a_random_design(seed, tmp_path):
    inputs = supply_town(seed)
    found = perform("designwater", inputs, _LAYERS)
    pipes, nodes, status = found["OUTPUT_PIPES"], found["OUTPUT_NODES"], at(found, f.STATUS)
    ground, kind = at(found, f.GROUND_M), at(found, f.NODE_KIND)
    served = nodes[f.NODE_ID][(nodes[f.BASE_LS] > 0) & (nodes[f.NODE_KIND] != "tank")]
    tanks = [name for name in status if kind[name] == "tank"]
    assert not any("tank_runs_dry" in code or "never_fills" in code for code in status.values())
    assert (pipes[f.PIPE_KIND] == "fcv").sum() == len(set(tanks) - {"S"})

    day = day_in_epanet(found, tmp_path)
    ours = perform("solvewater", {**outputs(found), "DURATION_H": 24.0}, _LAYERS)
    for name in served:
        pressures = np.array([step.head[name] for step in day.values()]) - ground[name]
        assert pressures.min() > 19.99 or "low_pressure" in status[name]
        assert pressures.max() < 60.01 or "high_pressure" in status[name]
        assert at(ours, w.PLOW_M)[name] == pytest.approx(pressures.min(), abs=0.3)
    for name in tanks:
        levels = [step.head[name] for step in day.values()]
        assert min(levels) > at(found, f.FLOOR_M)[name] + 1 or "tank_unfilled" in status[name]
        assert levels[-1] > levels[0] - 0.3 or "tank_unfilled" in status[name]
    assert ours["VIOLATIONS"] == 0 or found["VIOLATIONS"]

    if not nodes.has(f.PATTERN):
        solved = at(perform("solvewater", outputs(found), _LAYERS), f.HEAD_M)
        assert solved == pytest.approx(at(found, f.HEAD_M), abs=0.01)
    if inputs["FIRE_FLOW_LS"]:
        tried = at(perform("fireflow", outputs(found), _LAYERS), f.STATUS)
        short = [{n for n in each if "fire_short" in each[n]} for each in (status, tried)]
        assert short[0] == short[1]

    break_tanks = ((pipes[f.PIPE_KIND] == "prv") & (pipes[f.SETTING] == 0)).sum()
    assert billed(found, "break_tank") == break_tanks
    assert billed(found, "control_valve") == (pipes[f.PIPE_KIND] != "pipe").sum() - break_tanks

    again = perform("designwater", {**outputs(found), "SPREAD_POPULATION": None}, _LAYERS)
    assert sorted(again["OUTPUT_PIPES"][f.PIPE_KIND]) == sorted(pipes[f.PIPE_KIND])
    assert again["COST"] == pytest.approx(found["COST"], rel=0.02)
