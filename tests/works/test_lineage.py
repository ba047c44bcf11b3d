"""A note has one current estimate, and names every run that is edited, stale or doubled."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingException

from aep.aep_plugin.documents.note import compose
from aep.tests.support.layers import (
    column,
    dem,
    lines,
    opened,
    points,
    polygons,
    rectangle,
    save,
    table,
)
from aep.tests.support.note import layers_of, pdf_text
from aep.tests.support.running import run

STREETS = [[(x, 0), (x + 200, 0)] for x in (0, 200, 400)] + [[(200, 0), (200, 150)]]
FUTURE = 12_000 * 1.02**25


@pytest.fixture(scope="module")
def ground(tmp_path_factory):
    path = tmp_path_factory.mktemp("ground") / "dem.tif"
    return dem(path, lambda x, y: 100 - x / 100 + y / 100 + np.sin(x / 70) / 3, cell=20)


def zones(people):
    return polygons([rectangle(0, -50, 600, 200)], population=[float(people)])


def water(ground, **parameters):
    tank = points([(0, 0)], kind=["reservoir"], level_m=[130.0])
    drawn = {"PIPES": lines(STREETS), "NODES": tank, "DEM": ground}
    return run("designwater", **drawn, FIRE_FLOW_LS=0, EFFORT=0, **parameters)


def sewer(ground, system=2, **parameters):
    drawn = {"PIPES": lines(STREETS), "OUTFALLS": points([(600, 0)]), "DEM": ground}
    return run("designsewer", **drawn, SYSTEM=system, **{"CATCHMENTS": zones(3000), **parameters})


def designed(design):
    return {name: design[f"OUTPUT_{name}"] for name in ("PIPES", "NODES")}


def bill(design, **parameters):
    return run("quantities", **designed(design), **parameters)


def edit(layer, name, values):
    index = layer.fields().lookupField(name)
    layer.dataProvider().changeAttributeValues({n: {index: v} for n, v in values.items()})


@pytest.fixture
def note(tmp_path):
    """Gives the warnings, and the summary with its estimate."""

    def write(*runs, layers=()):
        done = run("report", LAYERS=[*layers_of(*runs), *layers], OUTPUT=tmp_path / "note.pdf")
        return done.warnings, " ".join(pdf_text(tmp_path / "note.pdf").split())

    return write


@pytest.fixture(autouse=True)
def no_pictures(monkeypatch):
    """Maps take most of a note's time, and say nothing here."""
    monkeypatch.setattr(compose, "chapter_map", lambda *arguments: ())


def printed(*bills):
    return f"{sum(each['COST'] for each in bills):,.0f}".replace(",", " ")


def test_a_redesign_leaves_one_current_estimate(ground, note):
    small = water(ground, SPREAD_POPULATION=3000)
    old = bill(small)
    large = water(ground, SPREAD_POPULATION=12_000)
    for runs in ((large, old), (small, old, large)):
        warnings, text = note(*runs)
        assert '"Quantities and estimate" is stale' in warnings
        assert printed(old) not in text
    new, plan = bill(large), run("schedule", BILL=old["OUTPUT"])
    warnings, text = note(small, old, plan, large, new)
    assert "doubled by a later design" in warnings
    assert '"Schedule of the works" is stale' in warnings
    assert printed(new) in text and "whole study" in text
    assert printed(old) not in text and printed(old, new) not in text


def test_works_that_are_priced_again_count_once(ground, note):
    design = sewer(ground)
    first = bill(design)
    edit(first["OUTPUT"], "price", {1: 999.0})
    second = bill(design, PRICES=first["OUTPUT"])
    warnings, text = note(design, first, second)
    assert "is doubled" in warnings and "stale" not in warnings
    assert printed(second) in text and printed(first, second) not in text


def test_networks_in_the_same_streets_add_up_or_are_named_as_left_out(ground, note):
    designs = water(ground, SPREAD_POPULATION=3000), sewer(ground), sewer(ground, system=1)
    bills = [bill(each) for each in designs]
    warnings, text = note(*designs, *bills)
    assert warnings == "" and printed(*bills) in text
    warnings, text = note(*designs, *bills[1:])
    assert "leaves out what this run" in warnings and printed(*bills[1:]) in text
    assert "current bill: 2. Water network design" in text
    assert "whole study" not in text and "Items with no price" not in text


@pytest.mark.parametrize("change", ["swap", "text", "vertex", "deletion"])
def test_any_edit_is_seen_and_makes_the_bill_stale(ground, note, change):
    design = sewer(ground)
    priced, pipes = bill(design), design["OUTPUT_PIPES"]
    if change == "swap":
        inverts = column(pipes, "inv_up_m").tolist()
        edit(pipes, "inv_up_m", {1: inverts[2], 3: inverts[0]})
    elif change == "text":
        edit(pipes, "material", {2: "clay"})
    elif change == "vertex":
        line = QgsGeometry(pipes.getFeature(2).geometry())
        line.moveVertex(line.vertexAt(0).x(), line.vertexAt(0).y() + 0.05, 0)
        pipes.dataProvider().changeGeometryValues({2: line})
    else:
        pipes.dataProvider().deleteFeatures([2])
    warnings, text = note(design, priced)
    assert "edited after its run" in warnings and "is stale" in warnings
    assert "No rule is broken" not in text and printed(priced) not in text


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_saving_renaming_and_sorting_are_no_edit(ground, note, tmp_path, ending):
    design, saved = sewer(ground), {}
    backwards = QgsFeatureRequest().addOrderBy("$id", False)
    for number, (name, layer) in enumerate(design.items()):
        if name.startswith("OUTPUT") and not isinstance(layer, str):
            kind = ending if layer.isSpatial() else "csv"
            saved[name] = opened(save(layer.materialize(backwards), tmp_path / f"{number}.{kind}"))
    warnings, text = note(saved, bill(saved))
    assert warnings == "" and "was not given" not in text


def test_pipes_and_nodes_of_different_designs_are_refused(ground):
    designs = [water(ground, SPREAD_POPULATION=people) for people in (3000, 12_000)]
    designs += [sewer(ground), sewer(ground, system=1)]
    for pipes in designs:
        for nodes in (each for each in designs if each is not pipes):
            with pytest.raises(QgsProcessingException, match="not from the same design"):
                run("quantities", PIPES=pipes["OUTPUT_PIPES"], NODES=nodes["OUTPUT_NODES"])


def total_ls(design):
    return np.nansum(np.maximum(column(design["OUTPUT_NODES"], "demand_ls"), 0))


def test_the_forecast_reaches_the_designs_once(ground, note):
    forecast = run(
        "waterdemand", CATCHMENTS=zones(12_000), GROWTH_PCT=2, YEARS=25, ALLOWANCE_LPD=100
    )
    settings, future_zones = forecast["OUTPUT_SETTINGS"], forecast["OUTPUT_CATCHMENTS"]
    for given in (
        {"CATCHMENTS": future_zones},
        {"CATCHMENTS": future_zones, "SETTINGS": settings},
        {"CATCHMENTS": zones(FUTURE), "SETTINGS": settings},
        {"SPREAD_POPULATION": 12_000, "SETTINGS": settings},
        {"SETTINGS": settings},
        {"CATCHMENTS": zones(12_000), "SETTINGS": settings},
    ):
        design = water(ground, **given)
        assert total_ls(design) == approx(51.3, abs=0.05), given
    handed_on = {"SETTINGS": design["OUTPUT_SETTINGS"]}
    for loads in (None, zones(12_000), future_zones, design["OUTPUT_CATCHMENTS"]):
        solved = run("solvewater", **designed(design), **handed_on, CATCHMENTS=loads)
        assert total_ls(solved) == approx(total_ls(design))
        foul = sewer(ground, **handed_on, CATCHMENTS=loads)
        assert column(foul["OUTPUT_PIPES"], "people").max() == approx(FUTURE)
    assert note(forecast, design, foul)[0] == ""
    today = water(ground, SPREAD_POPULATION=12_000, ALLOWANCE_LPD=100)
    assert "is for 33.3 L/s, and the forecast gives 51.3" in note(forecast, today)[0]


def test_other_uses_and_a_part_of_the_town(ground):
    uses = table(category=["school", "domestic"], count=[900.0, 4000.0], lpd=[20.0, 100.0])
    forecast = run("waterdemand", USES=uses, GROWTH_PCT=2, YEARS=25)
    settings = {"SETTINGS": forecast["OUTPUT_SETTINGS"]}
    assert total_ls(water(ground, CATCHMENTS=zones(4000), **settings)) == approx(
        forecast["PEAK_HOUR_LS"]
    )
    foul = sewer(ground, CATCHMENTS=zones(1000), PEAK_FACTOR=1, RETURN_PCT=100, **settings)
    used_m3 = (4000 * 1.02**25 * 0.1 + 18) / 4
    assert column(foul["OUTPUT_PIPES"], "foul_ls").max() == approx(used_m3 / 86.4)
