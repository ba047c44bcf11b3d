"""A real town is planned from its streets alone, and EPANET confirms the scheme."""

from aep.tests.support.planned_sites import confirm_swellendam, swellendam
from aep.tests.support.running import run


def test_swellendam_gets_a_scheme_that_an_office_would_build(sites, tmp_path):
    confirm_swellendam(run("planwater", **swellendam(sites), EFFORT=0), tmp_path)
