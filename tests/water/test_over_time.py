import numpy as np
import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDateTime

from aep.tests.support.epanet_models import HILL_TOWN, gap_to_epanet, imported, our_heads, saved
from aep.tests.support.layers import by, lines, opened, points, rows, table
from aep.tests.support.running import run

CHANGES = {
    "as it is": ("", ""),
    "the tank fills": ("ABOVE 4.6", "ABOVE 9"),
    "the tank spills": ("0.5 5 9  0", "0.5 4 9 0 * YES"),
    "pump speed": ("HEAD lift", "HEAD lift PATTERN tide"),
    "pressure driven": ("Units LPS", "Units LPS\n Demand Model PDA\n Required Pressure 32"),
    "pressure control": ("AT TIME 9.25", "IF NODE Gate BELOW 40"),
    "a valve closes": ("Spare OPEN AT TIME 9.25", "Limiter CLOSED AT TIME 30"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_heads_follow_epanet_for_a_day_and_a_half(change, tmp_path):
    path = saved(tmp_path, HILL_TOWN.replace(*CHANGES[change]))
    heads = our_heads(imported(path), 36)
    assert len(heads) == 37 * 12
    assert gap_to_epanet(heads, path, 36) < 0.01


def tank_and_tap(**tap):
    nodes = points(
        [(0, 0), (100, 0)],
        node_id=["T", "J"],
        kind=["tank", None],
        survey_m=[50.0, 10.0],
        level_m=[53.0, None],
        floor_m=[50.0, None],
        overflow_m=[54.0, None],
        volume_m3=[144.0, None],
        **{name: [None, value] for name, value in tap.items()},
    )
    return {"PIPES": lines([[(0, 0), (100, 0)]], diam_mm=[150.0]), "NODES": nodes}


def series(result, node, field):
    return [row[field] for row in rows(result["OUTPUT_TIMESERIES"]) if row["node_id"] == node]


def test_a_tank_drains_and_its_consumers_go_dry():
    result = run("solvewater", **tank_and_tap(base_ls=8.0), DURATION_H=5)
    assert series(result, "T", "head_m") == pytest.approx([53, 52.2, 51.4, 50.6, 50, 50])
    assert series(result, "J", "unmet_ls") == pytest.approx([0, 0, 0, 0, 8, 8])
    nodes = by(result["OUTPUT_NODES"], "node_id")
    assert (nodes["J"]["status"], nodes["T"]["advice"]) == ("no_source", "empty_tank")
    assert nodes["T"]["head_m"] == 53
    assert "over the run: from 40.4 m at J to 42.8 m" in result.log


@pytest.mark.parametrize(("minutes", "swings"), [(60, True), (2, False)])
def test_a_step_too_long_for_a_tank_is_reported(minutes, swings):
    inputs = {**tank_and_tap(), "LEVEL_M_EXPR": "coalesce(level_m, 52)", "STEP_MIN": minutes}
    result = run("solvewater", **inputs, DURATION_H=6, BASE_LS_EXPR="if(kind = 'tank', 1, 0)")
    assert ("Lower STEP_MIN" in result.warnings) == swings


def test_a_negative_demand_fills_a_tank():
    result = run(
        "solvewater", **tank_and_tap(), BASE_LS_EXPR="if(kind = 'tank', -3, 1)", DURATION_H=2
    )
    assert series(result, "T", "head_m") == pytest.approx([53, 53.2, 53.4])


def test_people_draw_the_peak_day_hour_by_hour():
    people = points([(100, 5)], population=[400])
    result = run("solvewater", **tank_and_tap(), CONSUMERS=people, DURATION_H=24)
    drawn = np.array(series(result, "J", "demand_ls")[:24])
    assert drawn.sum() * 3.6 == pytest.approx(400 * 0.150 * 1.2 * 1.2)
    assert drawn[[0, 9]] / drawn.sum() == pytest.approx([0.015, 0.0625])


def test_a_pattern_typed_into_the_settings_table():
    settings = table(section=["patterns"], name=["shift"], seq=[1], value=["0,5 2"])
    inputs = tank_and_tap(base_ls=1.0, pattern="shift")
    result = run("solvewater", **inputs, SETTINGS=settings, DURATION_H=2)
    assert series(result, "J", "demand_ls") == pytest.approx([0.5, 2, 0.5])


@pytest.mark.parametrize(
    ("name", "count"), [("OUTPUT_TIMESERIES", 2), ("OUTPUT_PIPE_TIMESERIES", 1)]
)
def test_a_saved_result_plays_in_the_temporal_controller(name, count, tmp_path):
    path = tmp_path / "series.gpkg"
    run("solvewater", **tank_and_tap(base_ls=1.0), DURATION_H=4, **{name: path})
    layer = opened(path)
    temporal = layer.temporalProperties()
    layer.loadDefaultStyle()  # on opening a file, QGIS resets what its style says of time
    assert temporal.isActive()
    frame = QgsDateTimeRange(QDateTime(2000, 1, 1, 2, 0), QDateTime(2000, 1, 1, 3, 0), True, False)
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    request = QgsFeatureRequest().setFilterExpression(temporal.createFilterString(context, frame))
    assert [feature["time_h"] for feature in layer.getFeatures(request)] == [2] * count


def test_an_absurd_run_is_refused():
    with pytest.raises(QgsProcessingException, match="more than 200,000 time steps"):
        run("solvewater", **tank_and_tap(base_ls=1.0), DURATION_H=80_000, STEP_MIN=1)
