from dataclasses import replace

import numpy as np
import pytest

from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.hydraulics.friction import Friction, Law
from aep.aep_plugin.water.link_curves import PowerPump, pump_curve
from aep.aep_plugin.water.model import Emitters, PressureDemand, SolverKind, State, WaterModel
from aep.aep_plugin.water.sensitivity import Sensitivity
from aep.aep_plugin.water.solve import Solver, solve
from aep.tests.support.epanet import solve_model
from aep.tests.support.water_networks import town, with_devices

NAN = np.nan
EPANET_LAWS = [Law.HAZEN_WILLIAMS, Law.SWAMEE_JAIN, Law.MANNING]


def loss(flow, length=1000):
    return 10.667 * length * flow**1.852 / (130**1.852 * 0.2**4.871)


def line(demand, level, kinds=None, settings=None, **changes):
    """Nodes in a row on flat ground, joined by 1,000 m of 200 mm."""
    links = np.arange(len(level) - 1)
    friction = Friction(Law.HAZEN_WILLIAMS, 130)
    model = WaterModel.of_pipes(links, links + 1, 1000, 0.2, friction, 0, demand, level)
    if kinds:
        changes["kind"] = np.array([SolverKind[kind.upper()] for kind in kinds.split()])
    if settings:
        changes["setting"] = np.array(settings, dtype=float)
    return replace(model, **changes)


def test_a_branch_loses_what_its_demands_dictate():
    solution = solve(line([0, 0.01, 0.02], [50, NAN, NAN]))
    assert solution.head_m[2] == pytest.approx(50 - loss(0.03) - loss(0.02), abs=1e-3)
    assert solution.drawn == pytest.approx([-0.03, 0.01, 0.02])


def test_flow_between_two_reservoirs():
    assert solve(line(0, [50, 50 - loss(0.04)])).flow == pytest.approx([0.04], rel=1e-4)


def test_still_water_does_not_circle():
    model = town(200, sources=1)
    solution = solve(replace(model, demand=0 * model.demand))
    assert np.abs(solution.flow).max() < 1e-9
    assert np.ptp(solution.head_m) < 1e-9


@pytest.mark.parametrize("law", Law)
def test_continuity_and_energy_hold_everywhere(law):
    model = town(600, seed=3, law=law)
    solution = solve(model)
    inflow = np.bincount(model.end, solution.flow, model.node_count)
    inflow -= np.bincount(model.start, solution.flow, model.node_count)
    assert inflow[~model.fixed] == pytest.approx(model.demand[~model.fixed], abs=1e-9)
    expected = model.friction.loss(solution.flow, model.bore_m, model.length_m)
    assert solution.loss_m == pytest.approx(expected, abs=2e-5)


def test_parallel_pipes_a_ring_and_an_island():
    start, end = [0, 0, 1, 2, 3, 4, 1], [1, 1, 2, 3, 1, 5, 1]
    level, demand = [50, NAN, NAN, NAN, NAN, NAN], [0, 0, 0.01, 0.01, 0, 0.01]
    friction = Friction(Law.HAZEN_WILLIAMS, 130)
    solution = solve(WaterModel.of_pipes(start, end, 1000, 0.2, friction, 0, demand, level))
    assert solution.flow == pytest.approx([0.01, 0.01, 0.01, 0, -0.01, 0, 0], abs=1e-6)
    assert solution.cut_off.tolist() == [False] * 4 + [True] * 2
    assert np.isnan(solution.head_m[4:]).all()


@pytest.mark.parametrize("seed", range(60))
def test_random_networks_with_pumps_and_valves_agree_with_epanet(seed, tmp_path):
    model = with_devices(town(80, seed, 4, EPANET_LAWS[seed % 3]), seed, count=12)
    if seed % 4 == 1:
        model = replace(model, pressure_demand=PressureDemand(35, 55))
    if seed % 8 == 2:
        model = replace(model, emitters=Emitters((np.arange(model.node_count) % 5 == 0) * 2e-4))
    head, _, balanced = solve_model(model, tmp_path)
    solution = solve(model)
    if head.min() < -1000:  # how EPANET shows a demand that it cannot meet
        assert solution.cut_off.any() or solution.overrun.any()
    elif balanced:
        assert np.nanmax(np.abs(solution.head_m - head)) < 0.01
        assert not solution.overrun.any()


def test_a_closed_pipe_leaves_demand_unserved_and_still_water_shut_in():
    closed = np.array([False, True])
    assert np.isnan(solve(line([0, 0, 0.01], [50, NAN, NAN], closed=closed)).head_m[2])
    solution = solve(line([0, 0.01, 0], [50, NAN, NAN], closed=closed))
    assert solution.shut_in.tolist() == [False, False, True]
    assert solution.flow[1] == 0


@pytest.mark.parametrize(("setting", "head"), [(20, 20), (80, 50 - loss(0.01))])
def test_a_reducing_valve_throttles_or_opens(setting, head):
    solution = solve(line([0, 0, 0.01], [50, NAN, NAN], "pipe prv", [NAN, setting]))
    assert solution.head_m[2] == pytest.approx(head, abs=1e-3)


def test_a_sustaining_valve_in_a_dry_zone_does_not_stop_the_rest():
    model = line([0, 0.01, 0, 0, 0.01], [50, *[NAN] * 4], "pipe cv psv pipe", [NAN, NAN, 10, NAN])
    model.start[1], model.end[1] = 2, 1
    solution = solve(replace(model, pressure_demand=PressureDemand(0, 20)))
    assert solution.head_m[1] == pytest.approx(50 - loss(0.01), abs=1e-3)
    assert solution.cut_off.tolist() == [False, False, True, True, True]


def test_an_emitter_above_the_grade_line_leaves_its_check_valve_shut():
    emitters, ground = Emitters(np.array([0, 0, 1e-4])), np.array([0, 0, 60.0])
    model = line([0, 0.01, 0], [50, NAN, NAN], "pipe cv", emitters=emitters, ground_m=ground)
    assert solve(model).flow == pytest.approx([0.01, 0])


def test_the_tighter_of_two_flow_valves_in_series_rules():
    for first, second in [(0.01, 0.02), (0.02, 0.01)]:
        model = line(0, [50, NAN, NAN, NAN, 0], "pipe fcv fcv pipe", [NAN, first, second, NAN])
        solution = solve(model)
        assert solution.flow == pytest.approx(0.01)
        assert not solution.overrun.any()


def test_a_flow_valve_that_alone_feeds_too_much_demand_is_flagged():
    model = line([0, 0, 0.02], [50, NAN, NAN], "pipe fcv", [NAN, 0.01])
    assert solve(model).overrun.tolist() == [False, True]
    solution = solve(replace(model, pressure_demand=PressureDemand(0, 20)))
    assert (solution.drawn[2], solution.head_m[2]) == pytest.approx((0.01, 5), abs=1e-4)


@pytest.mark.parametrize(("standby", "setting"), [("cv", NAN), ("prv", 25), ("prv", 60)])
@pytest.mark.parametrize(("valve", "limit"), [("fcv", 0.01), ("psv", 49)])
def test_a_standby_supply_makes_up_what_a_valve_holds_back(
    valve, limit, standby, setting, tmp_path
):
    kinds, settings = f"pipe {valve} pipe {standby} pipe", [NAN, limit, NAN, setting, NAN]
    model = line([0, 0, 0.02, 0, 0, 0], [50, NAN, NAN, NAN, NAN, 30], kinds, settings)
    model.start[3], model.end[3] = 4, 3
    solution = solve(model)
    assert not solution.overrun.any()
    assert solution.head_m == pytest.approx(solve_model(model, tmp_path)[0], abs=1e-3)


def test_a_pump_that_cannot_lift_stops():
    curves = {0: pump_curve([(0.02, 30.0)])}
    solution = solve(line(0, [0, NAN, 41], "pump pipe", curves=curves))
    assert (solution.state[0], solution.flow[0]) == (State.CLOSED, 0)


def test_a_pump_of_constant_power():
    solution = solve(line(0, [0, NAN, 40], "pump pipe", curves={0: PowerPump(10_000)}))
    assert 9802 * solution.flow[0] * solution.head_m[1] == pytest.approx(10_000, rel=1e-4)


def test_a_pump_of_constant_power_stalls_only_if_it_has_no_outlet():
    model = line(0, [0, NAN, NAN, 40], "pump prv pipe", [1, 41, NAN], curves={0: PowerPump(10_000)})
    assert loss(solve(model).flow[0]) == pytest.approx(1, rel=1e-3)
    solution = solve(replace(model, setting=np.array([1, 39, NAN])))
    assert (solution.state[0], solution.flow[0]) == (State.CLOSED, 0)


def test_a_valve_cannot_hold_the_level_of_a_reservoir():
    with pytest.raises(InputError, match="length of pipe"):
        solve(line(0, [50, NAN, 10], "pipe prv", [NAN, 20]))


def test_a_prepared_solver_gives_what_a_fresh_one_does():
    model = with_devices(town(300, seed=5), seed=5)
    solver = Solver(model)
    changed = replace(model, bore_m=model.bore_m * 0.9, closed=np.arange(model.link_count) == 7)
    for other in (replace(model, bore_m=model.bore_m * 0.9), changed):
        again = solver.solve(other, start=solver.solve())
        assert again.head_m == pytest.approx(solve(other).head_m, abs=1e-3, nan_ok=True)


def test_sensitivities_match_finite_differences():
    model = with_devices(town(120, seed=4, pipes_per_loop=4), seed=4)
    solver = Solver(model)
    solution = solver.solve()
    sensitivity = Sensitivity(solution)
    extra = (np.arange(model.node_count) == 40) * 1e-5
    changed = solver.solve(demand=model.demand + extra)
    rise = sensitivity.heads_for_inflow(-extra)
    assert changed.head_m - solution.head_m == pytest.approx(rise, abs=0.02 * np.abs(rise).max())
    assert changed.flow - solution.flow == pytest.approx(
        sensitivity.flows_for_heads(rise), abs=3e-7
    )

    pipe = np.argmax(model.is_pipe * np.abs(solution.loss_m))
    longer = model.length_m * np.where(np.arange(model.link_count) == pipe, 1.01, 1)
    changed = solver.solve(replace(model, length_m=longer))
    added = model.friction.take(pipe).slope(solution.flow[pipe], model.bore_m[pipe])
    rise = sensitivity.heads_for_loss([pipe])[:, 0] * added * 0.01 * model.length_m[pipe]
    assert changed.head_m - solution.head_m == pytest.approx(rise, abs=0.02 * np.abs(rise).max())


@pytest.mark.parametrize("seed", [29, 45, 161])
def test_demand_that_goes_from_nothing_to_all_within_ten_centimetres(seed):
    model = town(300, seed, pipes_per_loop=4)
    model = replace(model, demand=model.demand * 30, pressure_demand=PressureDemand(20, 20.1))
    solution, junction = solve(model), ~model.fixed
    due = model.demand * np.clip((solution.pressure_m - 20) / 0.1, 0, 1) ** 0.5
    assert solution.drawn[junction] == pytest.approx(due[junction], abs=1e-4)
    assert solution.drawn.sum() == pytest.approx(0, abs=1e-6)
