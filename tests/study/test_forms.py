"""The sample town in every form gives the results of the clean files."""

import pytest

from aep.tests.support.forms import FORMS, in_form
from aep.tests.support.study import assert_same_as_clean, study_inputs

READ_LAYERS = (
    *("buildnetwork", "subcatchments", "designsewer", "checksewer", "waterdemand", "solvewater"),
    *("designwater", "fireflow", "pumpedmain", "gravitymain", "pumpstation", "waterhammer"),
    *("sizevessel", "quantities"),
)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("algorithm", READ_LAYERS)
def test_same_results(tmp_path, algorithm, form):
    assert_same_as_clean(algorithm, in_form(form, study_inputs()[algorithm], tmp_path))
