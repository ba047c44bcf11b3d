"""The sample town in every form gives the results of the clean files."""

import functools

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from aep.tests.support.forms import FORMS, in_form
from aep.tests.support.layers import column
from aep.tests.support.running import run
from aep.tests.support.study import study_inputs

READ_LAYERS = (
    *("buildnetwork", "subcatchments", "designsewer", "checksewer", "waterdemand", "solvewater"),
    *("designwater", "fireflow", "pumpedmain", "gravitymain", "pumpstation", "waterhammer"),
    *("sizevessel", "quantities"),
)
COMPARED = (
    *("length_m", "ground_m", "area_ha", "diam_mm", "q_ls", "inv_up_m", "inv_dn_m", "fill"),
    *("demand_ls", "head_m", "press_m", "hmin_m", "hmax_m", "quantity"),
)


def figures(result):
    """What does not depend on the features' order, their direction or the CRS."""
    found = {}
    for name, value in result.items():
        if isinstance(value, QgsVectorLayer):
            for field in set(COMPARED) & set(value.fields().names()):
                found[name, field] = np.sort(np.abs(column(value, field)))
        elif isinstance(value, (int, float)):
            found[name] = value
    return found


@functools.cache
def clean(algorithm):
    return figures(run(algorithm, **study_inputs()[algorithm]))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("algorithm", READ_LAYERS)
def test_same_results(tmp_path, algorithm, form):
    found = figures(run(algorithm, **in_form(form, study_inputs()[algorithm], tmp_path)))
    assert found.keys() == clean(algorithm).keys()
    for name, expected in clean(algorithm).items():
        assert found[name] == pytest.approx(expected, rel=1e-5, abs=2e-3, nan_ok=True), name
