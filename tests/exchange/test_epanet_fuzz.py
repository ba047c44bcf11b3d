"""Whatever is done to a file, it ends in a result or in our own error."""

import pytest
from qgis.core import QgsProcessingException

from aep.tests.support.epanet_models import imported, saved
from aep.tests.support.fuzz import is_read, is_table_read, mutated
from aep.tests.support.running import run


@pytest.mark.filterwarnings("error")
def test_the_reader_gives_a_model_or_our_error():
    read = sum(is_read(mutated(seed)) for seed in range(1500))
    assert 300 < read < 1200


@pytest.mark.filterwarnings("error")
def test_the_table_reader_gives_values_or_our_error(tmp_path):
    read = sum(is_table_read(seed, tmp_path) for seed in range(600))
    assert 100 < read < 500


@pytest.mark.parametrize("seed", [seed for seed in range(40) if is_read(mutated(seed))])
def test_what_is_read_is_solved_and_exported_or_refused(seed, tmp_path):
    inputs = imported(saved(tmp_path, mutated(seed)))
    for name, more in (("solvewater", {}), ("exportepanet", {"OUTPUT": tmp_path / "out.inp"})):
        try:
            run(name, **inputs, **more, DURATION_H=2)
        except QgsProcessingException as error:
            assert "Traceback" not in str(error)
