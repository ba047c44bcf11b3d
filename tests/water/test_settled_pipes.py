"""What the user settles on a pipe: one that exists, a size to lay, and whose roughness counts."""

import numpy as np
import pytest

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.problems import InputError
from aep.tests.support.plain import along_x, drawn, given_to, perform, points_at

PE_200 = {"dn": 200.0, "outer_mm": 200.0, "wall_mm": 11.9, "diam_mm": 176.2, "pn_bar": 10.0}


def design(level=60.0, **pipe):
    nodes = points_at(0, 1000, level_m=[level, None], survey_m=[0.0, 0.0], base_ls=[None, 0.5])
    pipes = along_x(0, 1000, **{name: [value] for name, value in pipe.items()})
    values = {"PIPES": pipes, "NODES": nodes, "FIRE_FLOW_LS": 0, "MAX_PRESSURE_M": 0}
    given = given_to("designwater", values)
    found = given.step.perform(given).values
    return found["OUTPUT_PIPES"], found["COST"], {each.kind for each in given.progress.warnings}


@pytest.mark.parametrize(
    ("level", "fix_dn", "bore", "pn_bar"),
    [(60.0, 200.0, 176.2, 10), (140.0, 200.0, 163.6, 16), (60.0, 40.0, 35.2, 10)],
)
def test_fix_dn_takes_the_whole_row_of_the_class_that_it_needs(level, fix_dn, bore, pn_bar):
    pipes, cost, _ = design(level, fix_dn=fix_dn, diam_mm=99.0)
    found = [pipes[field][0] for field in (f.FIX_DN, f.DN, f.OUTER_MM, f.DIAM_MM, f.PN_BAR)]
    assert found == [fix_dn, fix_dn, fix_dn, bore, pn_bar]
    assert cost > 0


def test_a_result_has_empty_fields_to_settle_a_pipe():
    pipes = design()[0]
    assert f.KEEP in pipes and f.FIX_DN in pipes
    assert not pipes.flags(f.KEEP).any() and not pipes.has(f.FIX_DN)


@pytest.mark.parametrize(
    ("sizes", "dn", "bore", "is_said"),
    [
        (PE_200, 200, 176.2, False),
        ({"fix_dn": 160.0}, 160, 141, False),
        ({"dn": 100.0, "diam_mm": 94.0}, 100, 94, False),
        ({**PE_200, "diam_mm": 296.6}, np.nan, 296.6, True),
        ({**PE_200, "diam_mm": 141.0}, 160, 141, True),
        ({**PE_200, "dn": 315.0}, 315, 277.6, True),
        ({**PE_200, "fix_dn": 160.0}, 160, 141, True),
    ],
)
def test_a_kept_pipe_has_one_size(sizes, dn, bore, is_said):
    pipes, cost, said = design(keep=1.0, **sizes)
    np.testing.assert_equal([pipes[f.DN][0], pipes[f.DIAM_MM][0], cost], [dn, bore, 0])
    assert ("sizes_disagree" in said) == is_said


@pytest.mark.parametrize("sizes", [{"keep": 1.0, "dn": 315.0, "diam_mm": 176.2}, {"fix_dn": 123.0}])
def test_a_size_that_cannot_be_told_is_refused(sizes):
    with pytest.raises(InputError, match="fix_dn"):
        design(**sizes)


@pytest.mark.parametrize(
    ("old", "hw_c"),
    [
        ({"material": "iron"}, np.nan),
        ({"diam_mm": 100.0}, np.nan),
        ({"diam_mm": 100.0, "keep": 1.0}, 60),
        ({}, 60),
    ],
)
def test_a_roughness_goes_with_the_pipe_that_is_replaced(old, hw_c):
    np.testing.assert_equal(design(hw_c=60.0, **old)[0][f.HW_C][0], hw_c)


def test_a_replaced_pipe_costs_what_a_bare_line_does():
    nodes = points_at(
        0, 2000, 4000, level_m=[60.0, None, None], base_ls=[None, 5.0, 8.0], survey_m=[0.0] * 3
    )
    old = {"material": ["iron"] * 2, "rough_mm": [5.0] * 2, "pn_bar": [1.0] * 2}
    sizes = drawn(diam_mm=[80.0, 100, 125, 150, 200], price=[9.0, 12, 17, 22, 35])
    values = {"NODES": nodes, "CATALOGUE": sizes, "FIRE_FLOW_LS": 0}
    bare, renewed = (
        perform("designwater", {"PIPES": along_x(0, 2000, 4000, **own), **values})
        for own in ({}, old)
    )
    assert (renewed["COST"], renewed["VIOLATIONS"]) == (bare["COST"], 0)
