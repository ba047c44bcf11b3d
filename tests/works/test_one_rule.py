"""An item is counted by one rule, whichever design made the pipes."""

from collections import Counter

from aep.tests.support.layers import lines, points, rows
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs


def counts(design, **parameters):
    layers = {name: design[f"OUTPUT_{name}"] for name in ("PIPES", "NODES")}
    found = Counter()
    for row in rows(run("quantities", **layers, **parameters)["OUTPUT"]):
        found[row["item"]] += row["quantity"]
    return found


def test_kibingo_has_the_same_fittings_from_either_design(sites):
    scheme, ground = sites / "kibingo" / "scheme.gpkg", {"DEM": sites / "kibingo" / "dem.tif"}
    drawn = {"PIPES": f"{scheme}|layername=route", "NODES": f"{scheme}|layername=nodes", **ground}
    network = run("designwater", **drawn, FIRE_FLOW_LS=0, EFFORT=0)
    main = run("gravitymain", **drawn, INFLOW_LS_EXPR="if(kind = 'tank', 3, NULL)")
    of_network, of_main = counts(network, **ground), counts(main)
    for item in ("air_valve", "washout", "valve", "block", "break_tank"):
        assert of_network[item] == of_main[item], item
    assert of_main["air_valve"] > 5 and of_main["valve"] < 29 and of_main["block"] == 0


def test_a_short_spur_to_a_tap_makes_no_junction():
    trunk = [[(x, 0), (x + 500, 0)] for x in (0, 500, 1000)]
    pipes = lines([*trunk, [(500, 0), (500, 20)], [(1000, 0), (1000, 400)]], dn=[63] * 5)
    taps = points([(500, 20), (1000, 400), (1500, 0)], base_ls=[0.2] * 3)
    assert counts({"OUTPUT_PIPES": pipes, "OUTPUT_NODES": taps})["valve"] == 2


def test_a_spring_that_flows_by_gravity_has_no_station():
    assert counts(run("gravitymain", **town_inputs("gravity", size=0.25)))["station"] == 0
    assert counts(run("pumpedmain", **town_inputs("pumped", size=0.25)))["station"] == 1
