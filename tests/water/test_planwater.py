"""Planned schemes keep an office's rules in EPANET, and keep what the user has settled."""

import functools

import numpy as np
import pytest
import shapely
from pytest import approx

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.water import fields as w
from aep.aep_plugin.water.planning import fields as p
from aep.aep_plugin.water.sizing.scheme import Effort
from aep.aep_plugin.works import fields as b
from aep.tests.support.plain import along_x, drawn, given_to, perform, points_at
from aep.tests.support.planned_rules import Scheme, confirm_plan
from aep.tests.support.planned_towns import Relief, town

QUICK = {"EFFORT": Effort.QUICK}
LAYOUT_ONLY = {**QUICK, "FIRE_FLOW_LS": 0, "SIZE_BY_STREET": False, "MOST_SIZES": 0}


def street(level=lambda x, y: 200 - 0.05 * x, length_m=1000, **more):
    """By default it falls by 50 m, and ten people live on every 20 m of it."""
    x = np.arange(10, length_m, 20)
    homes = drawn(shapely.points(x, 10), population=[10.0] * len(x))
    streets = along_x(*range(0, length_m + 1, 100))
    return {"PIPES": streets, "CONSUMERS": homes, "DEM": Relief(level), **LAYOUT_ONLY, **more}


def planned(values):
    given = given_to("planwater", values)
    return given.step.perform(given).values, " ".join(given.progress.said)


@functools.cache
def sloping_street():
    return perform("planwater", street())


def tanks_of(found):
    nodes = found["OUTPUT_NODES"]
    return nodes.take(np.flatnonzero(nodes[f.NODE_KIND] == "tank"))


def links_of(found, kind):
    pipes = found["OUTPUT_PIPES"]
    return pipes.take(np.flatnonzero(pipes[f.PIPE_KIND] == kind))


def test_a_seeded_hillside_keeps_every_rule(tmp_path):
    """Plains, valleys and larger towns are in the benchmark."""
    inputs = town("hillside", seed=1, blocks=4, people=2600)
    found = perform("planwater", {**inputs, **QUICK, "OUTAGE_PEOPLE": 1000})
    assert confirm_plan(found, tmp_path, outage_people=1000)["valves"] > 0
    zones = found["OUTPUT_ZONES"]
    assert zones[w.SERVED_POP].sum() == approx(2600)
    homes = inputs["CONSUMERS"].shapes
    assert (shapely.contains(zones.shapes[:, None], homes).sum(axis=0) == 1).all()


def test_fifty_metres_of_fall_take_two_zones_and_a_tank_on_the_ground():
    found = sloping_street()
    tank, valve = tanks_of(found), links_of(found, "prv")
    assert len(tank) == len(valve) == 1 and np.isnan(tank[p.TOWER_M]).all()
    assert tank[f.FLOOR_M] == approx(tank[f.GROUND_M], abs=0.11) and tank[f.FLOOR_M] > 220
    # 500 people use 108 m³ on the peak day, of which a fifth is stored beside the fire reserve.
    assert tank[f.VOLUME_M3] == 150 and tank[w.FEED_LS] == approx(108 / 86.4)


def test_a_street_on_which_nobody_lives_gets_no_pipe_unless_its_size_is_settled():
    lines = [
        *along_x(0, 200).shapes,
        *shapely.linestrings([[(200, 0), (200, y)] for y in (300, -300)]),
    ]
    streets = drawn(lines, pipe_id=["lived", "empty", "fixed"], fix_dn=[None, None, 160])
    pipes = perform("planwater", street(lambda x, y: 100, 200, PIPES=streets))["OUTPUT_PIPES"]
    names = np.array([name.partition(".")[0] for name in pipes[f.PIPE_ID]])
    assert set(names) == {"lived", "fixed", "F1"} and (pipes[f.DN][names == "fixed"] == 160).all()


def test_a_tower_is_billed_by_its_height():
    found = perform("planwater", street(lambda x, y: 100, 200))
    layers = {name: found[f"OUTPUT_{name}"] for name in ("PIPES", "NODES")}
    bill = perform("quantities", layers)["OUTPUT"]
    (row,) = np.flatnonzero(bill[b.ITEM] == "tower")
    assert bill[b.QUANTITY][row] == approx(tanks_of(found)[f.FLOOR_M][0] - 100, abs=0.05)
    assert bill[b.AMOUNT][row] > 0


def test_a_tank_that_is_too_low_stays_and_a_booster_serves_the_top(tmp_path):
    tank = drawn([shapely.Point(500, 60)], kind=["tank"], floor_m=[200], overflow_m=[204])
    found = perform("planwater", street(NODES=tank, NEW_TANKS=0))
    kept = tanks_of(found)
    assert (kept[f.FLOOR_M].tolist(), kept[f.OVERFLOW_M].tolist()) == ([200], [204])
    assert len(links_of(found, "pump")) == 1 and found["VIOLATIONS"] == 0
    bill = perform("quantities", {n: found[f"OUTPUT_{n}"] for n in ("PIPES", "NODES")})["OUTPUT"]
    assert bill[b.AMOUNT][bill[b.ITEM] == "station"] > 0
    scheme = Scheme(found, tmp_path)
    assert scheme.at_peak()[0][scheme.served].min() > 19.9


def test_a_tank_that_has_only_a_site_gets_its_levels():
    site = points_at(-100, kind=["tank"], node_id=["Hill"])
    tank = tanks_of(perform("planwater", street(NODES=site)))
    assert tank[f.NODE_ID].tolist() == ["Hill"] and tank.shapes[0].x == -100
    assert 220 < tank[f.FLOOR_M][0] < 230 and tank[p.TOWER_M] == approx(tank[f.FLOOR_M] - 205)


def test_a_drawn_valve_settles_its_zone():
    valve = points_at(450, kind=["prv"], setting=[28])
    found = perform("planwater", street(NODES=valve))
    assert links_of(found, "prv")[f.SETTING].tolist() == [28] and found["VIOLATIONS"] == 0
    assert found["OUTPUT_ZONES"][p.REST_M].min() == approx(200 - 0.05 * 450 + 28)


def test_a_result_is_planned_again_as_it_was_with_what_was_typed_on_it():
    first = sloping_street()
    pipes = first["OUTPUT_PIPES"]
    typed = {
        f.FIX_DN: np.where(pipes[f.PIPE_ID] == "F1", 200, np.nan),
        f.SETTING: pipes[f.SETTING] - 1,
    }
    again, said = planned(street(PIPES=pipes | typed, NODES=first["OUTPUT_NODES"]))
    assert said == "" and tanks_of(again)[f.FLOOR_M] == tanks_of(first)[f.FLOOR_M]
    assert links_of(again, "prv")[f.SETTING] == approx(links_of(first, "prv")[f.SETTING] - 1)
    pipes = again["OUTPUT_PIPES"]
    assert pipes[f.DN][pipes[f.PIPE_ID] == "F1"] == 200
    assert pipes[f.LENGTH_M].sum() == approx(first["OUTPUT_PIPES"][f.LENGTH_M].sum())


def test_a_mere_sizing_keeps_the_zones_of_a_plan():
    first = sloping_street()
    layers = {name: first[f"OUTPUT_{name}"] for name in ("PIPES", "NODES")}
    again = perform("designwater", {**layers, **LAYOUT_ONLY})
    assert again["OUTPUT_NODES"][w.STATIC_M] == approx(first["OUTPUT_NODES"][w.STATIC_M], abs=0.01)


def test_a_building_far_above_its_street_is_flagged_with_the_head_that_it_lacks():
    homes = drawn(shapely.points([50, 150, 100], [10, 10, 90]), population=[50, 50, 4])
    found, said = planned(street(lambda x, y: 100 + 60 * (y > 80), 200, CONSUMERS=homes))
    assert "feature 3: no zone can serve it" in said and found["VIOLATIONS"] == 1
    head_m = found["OUTPUT_NODES"][f.HEAD_M][found["OUTPUT_NODES"][f.STATUS] == "above_supply"]
    assert f"up to {np.ceil(160 + 10 - head_m[0]):.0f} m of head" in said


def test_streets_that_do_not_meet_are_all_served():
    streets = drawn([*along_x(0, 200).shapes, *along_x(300, 500).shapes])
    found = perform("planwater", street(lambda x, y: 100, 500, PIPES=streets))
    assert found["VIOLATIONS"] == 0 and found["OUTPUT_ZONES"][w.SERVED_POP].sum() == approx(250)


def test_a_town_with_nobody_in_it_is_refused():
    with pytest.raises(InputError, match="nobody draws water"):
        perform("planwater", street(CONSUMERS=points_at(10, population=[0])))
