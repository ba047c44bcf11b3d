import fluids
import numpy as np
import pytest

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.hydraulics.friction import Friction, HeadLossCriteria, Law, PowerLaw
from aep.aep_plugin.hydraulics.friction_factor import colebrook, friction_factor


def test_colebrook_agrees_with_fluids():
    reynolds = np.geomspace(4e3, 1e9, 30)
    for roughness in [0, *np.geomspace(1e-7, 0.1, 12)]:
        expected = [fluids.friction.Clamond(re, roughness) for re in reynolds]
        assert colebrook(reynolds, roughness)[0] == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("reynolds", [2000, 4000])
def test_the_transition_is_smooth(reynolds):
    below, above = friction_factor(reynolds - 1e-4, 1e-3), friction_factor(reynolds + 1e-4, 1e-3)
    assert np.array(below) == pytest.approx(np.array(above), rel=1e-5)


def test_worked_case():
    assert Friction().darcy_factor(0.218, 0.5) == pytest.approx(0.01530, rel=2e-3)
    assert Friction().slope(-0.218, 0.5) == pytest.approx(-0.001922, rel=2e-3)


def test_laminar_flow_follows_poiseuille():
    expected = 128e-6 * 100 * 1e-5 / (9.81 * np.pi * 0.1**4)
    assert Friction().loss(1e-5, 0.1, 100) == pytest.approx(expected)


def test_hazen_williams_with_both_kinds_of_minor_loss():
    friction = HeadLossCriteria().friction(hw_c=120.0, minor_k=2.0)
    along = 10.667 * 500 * 0.05**1.852 / (120**1.852 * 0.2**4.871)
    fittings = 2 * (0.05 / (np.pi * 0.01)) ** 2 / 19.62
    assert friction.loss(0.05, 0.2, 500) == pytest.approx(1.1 * along + fittings, rel=1e-4)


@pytest.mark.parametrize("law", Law)
def test_gradient_is_the_derivative(law):
    resistance = HeadLossCriteria(law).friction(minor_k=3.0).resistance(0.1, 200)
    flow = np.geomspace(1e-6, 0.1, 200) * np.resize([1, -1], 200)
    more, less = (resistance.loss_and_gradient(flow * k)[0] for k in (1 + 1e-6, 1 - 1e-6))
    assert resistance.loss_and_gradient(flow)[1] == pytest.approx((more - less) / (2e-6 * flow))
    assert resistance.loss_and_gradient(0.0)[0] == 0


def test_pipes_broadcast_against_sizes():
    friction = HeadLossCriteria().friction(rough_mm=np.array([0.01, 1.0]))
    table = friction.take(np.s_[:, None]).loss(0.01, np.array([0.1, 0.2, 0.3]), 100)
    assert table[1, 2] == pytest.approx(Friction(roughness=1e-3).loss(0.01, 0.3, 110))


def test_ageing_and_the_choice_of_law():
    aged = HeadLossCriteria(age_years=30).friction(rough_mm=0.1, hw_c=130.0)
    assert (aged.law, aged.roughness) == (Law.COLEBROOK, pytest.approx(1e-3))


@pytest.mark.parametrize(
    ("power", "warnings"),
    [(PowerLaw(0.001052, 2, 4.772), 1), (PowerLaw(0.001052, 1.774, 4.774), 0)],
)
def test_a_law_smoother_than_smooth_draws_a_warning(power, warnings):
    progress = Progress()
    Friction(Law.POWER, power=power).warn_if_too_smooth(np.array([0.026]), 0.16, progress)
    assert len(progress.warnings) == warnings
