"""The sample town in every form gives the results of the clean files."""

import os

import pytest

from aep.tests.support.forms import FORMS, in_form
from aep.tests.support.study import assert_same_as_clean, study_inputs

READ_LAYERS = (
    *("buildnetwork", "subcatchments", "designsewer", "checksewer", "waterdemand", "solvewater"),
    *("designwater", "fireflow", "pumpedmain", "gravitymain", "pumpstation", "waterhammer"),
    *("sizevessel", "quantities"),
)
# Each form goes through buildnetwork and a few other algorithms. AEP_ALL_FORMS=1 tries every pair.
PAIRS = [
    (algorithm, form)
    for row, algorithm in enumerate(READ_LAYERS)
    for number, form in enumerate(FORMS)
    if row == 0 or (row + number) % 5 == 0 or os.environ.get("AEP_ALL_FORMS")
]


@pytest.mark.parametrize(("algorithm", "form"), PAIRS)
def test_same_results(tmp_path, algorithm, form):
    assert_same_as_clean(algorithm, in_form(form, study_inputs()[algorithm], tmp_path))
