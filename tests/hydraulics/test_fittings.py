import pytest

from aep.aep_plugin.hydraulics.fittings import expansion, rounded_bend
from aep.aep_plugin.hydraulics.friction import Friction


def test_worked_head_losses():
    assert Friction().darcy_factor(0.218, 0.5) == pytest.approx(0.01530, rel=2e-3)
    assert Friction().slope(0.218, 0.5) == pytest.approx(0.001922, rel=2e-3)
    assert rounded_bend(90, 1) == pytest.approx(0.2943, rel=2e-3)
    assert expansion(600, 1400) == pytest.approx(0.670, rel=2e-3)
