"""Every valve and fitting is a feature, and the bill counts those."""

import math
from collections import Counter

import numpy as np
import pytest
import shapely
from pytest import approx

from aep.aep_plugin.core.pressure_pipes import PipeMaterial
from aep.tests.support.fitted import (
    billed,
    by_item,
    fitted_town,
    people_cut_off,
    records,
    segments_of,
)
from aep.tests.support.plain import Ground, along_x, drawn, given_to, perform, points_at


def layers_of(design):
    return [records(design[name]) for name in ("PIPES", "NODES", "FITTINGS")]


def placed(values):
    given = given_to("placefittings", values)
    fittings = records(given.step.perform(given).values["OUTPUT_FITTINGS"])
    return fittings, [warning.kind for warning in given.progress.warnings]


def x_of(fittings, kind):
    return sorted(round(each["shape"].x, 1) for each in fittings if each["fitting"] == kind)


@pytest.mark.parametrize("town", [(1, PipeMaterial.PVC), (2, PipeMaterial.PE, 0.08)])
def test_segments_are_short_and_cut_off_few_more_than_their_pipes(town):
    pipes, nodes, fittings = layers_of(fitted_town(*town)[1])
    for length_m, shut_nodes, shut_pipes in segments_of(pipes, fittings):
        assert length_m <= 500
        if shut_pipes and length_m > 10:
            alone = min(people_cut_off(pipes, nodes, {name}) for name in shut_pipes)
            assert people_cut_off(pipes, nodes, shut_pipes, shut_nodes) <= alone + 500
    kinds = Counter(each["fitting"] for each in fittings)
    degree = Counter(pipe[end] for pipe in pipes for end in ("from_node", "to_node"))
    assert kinds["tee"] == sum(max(count - 2, 0) for count in degree.values())
    assert kinds["valve"] < 1.2 * len(pipes)
    assert kinds["hydrant"] == sum("need_ls" in node for node in nodes)
    shut = {each["pipe_id"] for each in fittings if each["fitting"] == "boundary"}
    assert shut == {pipe["pipe_id"] for pipe in pipes if pipe.get("closed")}
    assert bool(shut) == (len(town) == 3)
    loose = sum(kinds[kind] for kind in ("tee", "bend", "reducer", "cap"))
    assert kinds["block"] == (loose if PipeMaterial.PVC in town else 0)


def test_the_bill_is_the_layer_and_shares_its_rule_for_crests():
    inputs, design = fitted_town(1, PipeMaterial.PVC)
    fittings, lines = records(design["FITTINGS"]), billed(design, DEM=inputs["DEM"])
    items = by_item(lines)
    for kind, count in Counter(each["fitting"] for each in fittings).items():
        assert items[{"connection": "house_connection"}.get(kind, kind)] == count, kind
    sizes = Counter(("tee", each["dn"]) for each in fittings if each["fitting"] == "tee")
    assert {key: lines[key] for key in sizes} == sizes
    streets = shapely.union_all(inputs["PIPES"].shapes)
    gaps_m = shapely.distance(inputs["CONSUMERS"].shapes, streets)
    assert items["service_pipe"] == approx(gaps_m.sum(), abs=0.1)
    by_rule = by_item(billed({**design, "FITTINGS": None}, DEM=inputs["DEM"]))
    assert items["air_valve"] == by_rule["air_valve"] > 0 == by_rule["tee"]
    assert items["washout"] == by_rule["washout"] > 0


def test_placed_again_from_the_designs_layers_they_are_the_same():
    inputs, design = fitted_town(2, PipeMaterial.PE, 0.08)
    again, warnings = placed(design | {name: inputs[name] for name in ("CONSUMERS", "DEM")})

    def counted(fittings):
        return Counter((each["fitting"], each["dn"]) for each in fittings)

    assert counted(again) == counted(records(design["FITTINGS"])) and warnings == []


def test_the_worked_thrusts_at_15_bar():
    """With no pressures known, a class of 10 bar is tested at 15."""
    ends = [((0, 0), (100, 0)), ((100, 0), (100, 100)), ((100, 100), (100, 200))]
    ends += [((0, 0), (-100, 0)), ((0, 0), (0, -100))]
    sizes = {"outer_mm": [200, 200, 150, 200, 150], "pn_bar": [10] * 5, "material": ["PVC"] * 5}
    pipes = drawn([shapely.LineString(each) for each in ends], **sizes)
    nodes = drawn([shapely.Point(100, 200)], kind=["reservoir"], level_m=[100])
    fittings, _ = placed({"PIPES": pipes, "NODES": nodes})
    blocks = [each for each in fittings if each["fitting"] == "block"]
    branch_kn = 1500 * math.pi / 4 * 0.15**2
    assert {(each["holds"], each["dn"]): each["thrust_kn"] for each in blocks} == approx(
        {
            ("cap", 200): 47.12,
            ("bend", 200): 66.64,
            ("reducer", 200): 20.62,
            ("tee", 200): branch_kn,
            ("cap", 150): branch_kn,
        },
        abs=0.005,
    )
    assert all(each["bearing_m2"] == approx(each["thrust_kn"] / 100) for each in blocks)


@pytest.mark.parametrize("valve_dn", [160, 110])
def test_a_reducing_valve_is_joined_to_a_fork_and_to_a_smaller_pipe(valve_dn):
    ends = [((0, 0), (100, 0)), ((100, 0), (101, 0)), ((101, 0), (200, 0)), ((100, 0), (100, 90))]
    pipes = drawn(
        [shapely.LineString(each) for each in ends],
        dn=[160, valve_dn, 110, 63],
        kind=[None, "prv", None, None],
        material=["PE100"] * 4,
        pn_bar=[10] * 4,
    )
    nodes = points_at(0, kind=["reservoir"], level_m=[150])
    fittings, _ = placed({"PIPES": pipes, "NODES": nodes})
    joints = [each for each in fittings if each["fitting"] in ("tee", "reducer", "bend")]
    assert [(each["fitting"], each["dn"], each["other_dn"]) for each in joints] == [
        ("tee", 160, 63),
        ("reducer", 160, 110),
    ]
    assert x_of(joints, "reducer") == [101 if valve_dn == 160 else 100]


def test_a_building_under_too_much_pressure_gets_its_own_valve():
    """The tank's overflow is 60 m above the ground at x = 440."""
    homes = [shapely.Point(x, 12) for x in (100, 300, 500, 700)]
    values = {
        "PIPES": along_x(*range(0, 801, 100)),
        "NODES": points_at(0, kind=["tank"], floor_m=[134], overflow_m=[138]),
        "CONSUMERS": drawn(homes, population=[5, 5, 5, 0]),
        "DEM": Ground((0, 100), (800, 60)),
        "HYDRANT_REACH_M": 450.0,
    }
    fittings = records(perform("designwater", values)["OUTPUT_FITTINGS"])
    assert x_of(fittings, "connection") == [100, 300, 500]
    (valve,) = (each for each in fittings if each["fitting"] == "house_valve")
    assert valve["shape"].x == 500 and valve["service_m"] == approx(63, abs=0.01)
    assert len(x_of(fittings, "hydrant")) == 1

    zone = drawn([shapely.box(450, -10, 550, 10)], population=[42])
    found = perform("designwater", values | {"CONSUMERS": None, "CATCHMENTS": zone})
    assert len(x_of(records(found["OUTPUT_FITTINGS"]), "house_valve")) == 11


def line_of(length_m, **fittings):
    x = fittings.pop("x")
    return {
        "PIPES": along_x(0, length_m, dn=[110], material=["PE100"], pn_bar=[10]),
        "NODES": points_at(0, kind=["reservoir"], level_m=[150]),
        "FITTINGS": points_at(*x, **fittings),
    }


def test_the_users_valves_stay_and_the_rest_fit_round_them():
    own = {"x": [300, 500, 2000], "fitting": ["vanne", "tee", "valve"]}
    fittings, warnings = placed(line_of(1100, **own))
    assert x_of(fittings, "valve") == [1.5, 300, 700]
    assert [each["shape"].x for each in fittings if not each["proposed"]] == [300]
    assert {"fitting_not_kept", "fitting_off_pipe"} <= set(warnings)

    fittings, warnings = placed(line_of(800, x=[400], fitting=["valve"], omit=[1]))
    assert x_of(fittings, "valve") == [1.5] and "long_segment" in warnings


def test_what_an_earlier_run_proposed_is_proposed_afresh():
    values = line_of(900, x=[])
    earlier = perform("placefittings", values)["OUTPUT_FITTINGS"]
    fittings, _ = placed(values | {"FITTINGS": earlier, "SEGMENT_M": 320.0})
    assert x_of(records(earlier), "valve") == [1.5, 450]
    assert x_of(fittings, "valve") == [1.5, 300, 600]


def test_a_new_street_gets_a_valve_and_the_old_one_nothing():
    lines = [shapely.LineString(each) for each in ([(0, 0), (900, 0)], [(450, 0), (450, 80)])]
    pipes = drawn(lines, dn=[160, 63], material=["PE100"] * 2, pn_bar=[10, 10], keep=[1, 0])
    values = {"PIPES": pipes, "NODES": points_at(0, kind=["reservoir"], level_m=[150])}
    homes = drawn(shapely.points(np.array([[100, 9.0], [459, 60]])), population=[4, 4])
    fittings = perform("placefittings", values | {"CONSUMERS": homes})["OUTPUT_FITTINGS"]
    lines = billed(values, FITTINGS=fittings, NEW_WORK_ONLY=True)
    bought = {("valve", 63): 1, ("tee", 160): 1, ("cap", 63): 1, ("house_connection", None): 1}
    assert {key: lines[key] for key in bought} == bought and by_item(lines)["valve"] == 1
    assert lines["service_pipe", None] == 9


def test_a_layer_of_only_valves_leaves_the_other_items_to_the_rules():
    inputs, design = fitted_town(1, PipeMaterial.PVC)
    middle = shapely.line_interpolate_point(design["PIPES"].shapes[:3], 0.5, normalized=True)
    items = by_item(billed({**design, "FITTINGS": drawn(middle)}, DEM=inputs["DEM"]))
    assert items["valve"] == 3 and items["air_valve"] > 0 and items["hydrant"] > 0
