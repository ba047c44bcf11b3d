"""A sized vessel is checked by separate runs of the water hammer."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from aep.tests.mains.test_rwanda_mains import chain as rwanda_chain
from aep.tests.support.layers import column
from aep.tests.support.note import note_text
from aep.tests.support.running import run
from aep.tests.support.surge import START, STOP, chain, envelope, hill_route, source, tank


def check_is_smallest(main, **criteria):
    design = run("sizevessel", **main, **criteria)
    assert design["VIOLATIONS"] == 0
    for event in (STOP, START):
        again = run("waterhammer", **main, SETTINGS=design["OUTPUT_SETTINGS"], EVENT=event)
        assert again["VIOLATIONS"] == 0 < again["MAX_AIR_M3"] <= design["MAX_AIR_M3"]
    vessel = {"VESSEL_AIR_M3": 0.9 * design["AIR_M3"], "ORIFICE_MM": design["ORIFICE_MM"]}
    criteria.pop("WITH_ORIFICE", None)
    assert run("waterhammer", **main, **vessel, **criteria)["VIOLATIONS"] > 0
    return design


def rising(pn_bar=10):
    ends = [source(116.62), {"survey_m": 30}, tank(51, survey_m=46)]
    return chain([0, 900, 1750], ends, rough_mm=1, pn_bar=pn_bar)


def test_the_least_pressure_decides_and_the_shell_has_its_reserve(tmp_path):
    design = check_is_smallest(rising(), MIN_PRESSURE_M=5, REACHES=35)
    assert design["VOLUME_M3"] == pytest.approx(1.3 * design["MAX_AIR_M3"])
    section_m2 = np.pi / 4 * design["DIAMETER_M"] ** 2
    assert section_m2 * design["HEIGHT_M"] == pytest.approx(design["VOLUME_M3"])
    assert section_m2 * design["LOW_LEVEL_M"] == pytest.approx(0.3 * design["MAX_AIR_M3"])
    levels = [design[f"{name}_LEVEL_M"] for name in ("LOW", "REST", "RUNNING", "HIGH")]
    assert levels == sorted(levels)
    hammer = run("waterhammer", **rising(), DURATION_S=10)
    text = note_text(tmp_path, design, hammer)
    assert f"{design['VOLUME_M3']:.3f}" in text and f"{hammer['HMAX_M']:.2f}" in text


def test_without_an_orifice_the_class_decides_and_more_air_is_needed():
    plain = check_is_smallest(rising(8), WITH_ORIFICE=False, REACHES=35)
    assert plain["PMAX_M"] == pytest.approx(8e5 / 9810, rel=0.01)
    assert run("sizevessel", **rising(8), REACHES=35)["AIR_M3"] < plain["AIR_M3"] / 2


def test_a_gentle_main_needs_no_vessel():
    design = run("sizevessel", **chain([0, 1000], [source(20), tank(60)], pn_bar=16))
    assert (design["AIR_M3"], design["VOLUME_M3"], design["VIOLATIONS"]) == (0, 0, 0)


def test_a_class_below_the_steady_pressure_is_flagged():
    design = run("sizevessel", **rising(5), REACHES=35)
    assert "o vessel at the pump is enough" in design.warnings
    assert "even in steady flow or at rest" in design.warnings
    assert "over_class" in envelope(design)["status"]


def test_a_gravity_main_is_refused():
    with pytest.raises(QgsProcessingException, match="no running pump"):
        run("sizevessel", **chain([0, 1000], [tank(50), tank(40)]))


def test_a_vessel_on_the_pumps_node_is_sized_anew():
    main = chain([0, 1000], [source(150, air_m3=50, orifice_mm=10), tank(60)], pn_bar=16)
    assert 0 < run("sizevessel", **main, REACHES=20)["AIR_M3"] < 1


def designed(route):
    main = run("pumpedmain", **route)
    return {"PIPES": main["OUTPUT_PIPES"], "NODES": main["OUTPUT_NODES"], "DEM": route["DEM"]}


def test_a_branched_main_on_which_the_start_decides_the_orifice(tmp_path):
    check_is_smallest(designed(hill_route(0, tmp_path, pumped=True)), DURATION_S=60)


def test_the_first_rising_main_of_rwanda(sites):
    main = {**designed(rwanda_chain(sites)), "OPERATED_EXPR": "node_id = 'Pump-381'"}
    bare = run("waterhammer", **main)
    flows = [column(layer, "q_ls") for layer in (main["PIPES"], bare["OUTPUT_PIPES"])]
    assert flows[1] == pytest.approx(flows[0], rel=1e-3)
    assert bare["VIOLATIONS"] > 0 and "steady head" not in bare.warnings
    assert check_is_smallest(main)["AIR_M3"] > 0


def test_a_small_main_gets_the_least_shell_that_is_made_with_air_to_suit():
    main = chain([0, 150], [source(3), tank(12)], diam_mm=60, pn_bar=10)
    least, made = (run("sizevessel", **main, REACHES=20, STANDARD_SHELLS=on) for on in (0, 1))
    assert 0 < least["VOLUME_M3"] < 0.05
    assert (made["VOLUME_M3"], made["AIR_M3"], made["VIOLATIONS"]) == (0.1, 0.025, 0)


def test_the_orifice_is_no_narrower_than_the_peak_asks():
    """Friction damps this main's swing, so a pinhole would gain nothing, and would clog."""
    main = chain([0, 10_000], [source(52.8), tank(75)], diam_mm=255, pn_bar=40)
    assert run("sizevessel", **main, REACHES=30, CHECK_STEP=False)["ORIFICE_MM"] > 255 / 10
