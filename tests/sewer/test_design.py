import numpy as np
import pytest

from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.sewer.criteria import CapacityLaw, Junctions, StormMethod, System
from aep.aep_plugin.sewer.lifts import duties
from aep.tests.support.sewer_rules import Limits, broken_rules
from aep.tests.support.sewers import broken_codes, designed, grid, profile, records, street

NAN = np.nan


def assert_sound(design, ground, **limits):
    assert broken_rules(*records(design), ground, Limits(**limits)) == []
    assert broken_codes(design) == set()


def rolling(seed):
    random = np.random.default_rng(seed)
    tilt = random.choice([0, 0.003, 0.02, 0.12]) * random.normal(size=2)
    waves, heights = random.normal(size=(2, 3)) / 110, random.choice([0.2, 1, 4], size=3)
    datum = random.choice([-40, 700])
    return lambda xy: datum + xy @ tilt + np.sin(xy @ waves + seed) @ heights


@pytest.mark.parametrize("seed", range(16))
def test_streets_on_any_ground_get_a_sound_sewer(seed):
    ground, foul = rolling(seed), seed % 3 == 0
    system = System.FOUL if foul else System.COMBINED
    design = designed(*grid(5, 4, 110), ground, [0, 19][: 1 + seed % 2], system=system)
    assert_sound(design, ground, foul=foul)
    sewer = design.sewer
    assert sewer.network.length_m[~sewer.rising].sum() == pytest.approx(31 * 110)
    arriving = sewer.nodes.outfall[sewer.network.end]
    assert sewer.flows.area_ha[arriving].sum() == pytest.approx(31 * 0.5)


@pytest.mark.parametrize("method", [StormMethod.MONTANA, StormMethod.CAQUOT_1977])
@pytest.mark.parametrize("seed", range(4))
def test_other_storm_methods_give_a_sound_sewer(seed, method):
    ground = rolling(seed)
    assert_sound(designed(*grid(5, 4), ground, [0], storm_method=method), ground)


def test_koudia_collector():
    xy = [(0, 0), (133, 0), (543, 0), (648, 0), (818, 0), (543, 170)]
    ends = [(0, 1), (1, 2), (5, 2), (2, 3), (3, 4)]
    invert = np.array([743.85, 738.0, 720.3, 712.0, 698.9, 728.65])
    design = designed(
        xy,
        ends,
        invert + 1.5,
        area_ha=[1.35, 3.25, 1.85, 1.8, 2.85],
        runoff_c=[0.55, 0.5, 0.5, 0.45, 0.45],
        pipes={"up_m": invert[ends][:, 0], "down_m": invert[ends][:, 1]},
        bores=[300, 400, 500, 600],
        capacity_law=CapacityLaw.COMBINED_CHART,
        foul_lsha=1.99,
        allowance_lpd=0,
        max_spacing_m=0,
    )
    table = [
        [p[k] for k in ("q_ls", "diam_mm", "qfull_ls", "fill", "v_ms")] for p in records(design)[0]
    ]
    expected = [
        [89.56, 300, 127.5, 0.614, 1.97],
        [286.15, 500, 514.6, 0.532, 2.70],
        [111.91, 300, 134.7, 0.689, 2.16],
        [496.41, 500, 696.3, 0.620, 3.88],
        [652.13, 500, 687.5, 0.766, 4.04],
    ]
    assert np.array(table) == pytest.approx(np.array(expected), rel=2e-3, abs=0.005)
    assert broken_codes(design) == {"velocity"}


def test_a_loop_is_opened_at_its_high_point():
    xy, ends = [(0, 0), (60, 0), (60, 60), (0, 60)], [(0, 1), (2, 1), (2, 3), (3, 0)]
    network = designed(xy, ends, [10, 11, 12, 11.2]).sewer.network
    assert (network.slope > 0).all()
    assert network.xy[4].tolist() == [60, 60]


def test_a_fixed_direction_is_kept_against_the_ground():
    xy, ends = [(0, 0), (60, 0), (60, 60), (0, 60)], [(0, 1), (1, 2), (2, 3), (3, 0)]
    design = designed(xy, ends, [10, 11, 12, 11.2], [0], pipes={"as_drawn": [0, 1, 0, 0]})
    assert design.sewer.network.end[1] == 2
    assert broken_codes(design) == set()


def test_a_pit_gets_one_station_and_a_main_over_the_ridge():
    ground = profile([0, 200, 500, 800], [24, 20, 32, 15])
    design = designed(*street(0, 200, 500, 800), ground, [3], system=System.FOUL, area_ha=30)
    assert_sound(design, ground, foul=True)
    sewer = design.sewer
    assert np.flatnonzero(sewer.nodes.lift).tolist() == [1]
    assert sewer.network.end[sewer.rising].tolist() == [2]
    mean = 6000 * 120 / 86400
    flow, lift, head = (column[1] for column in duties(sewer))
    assert flow * 1000 == pytest.approx(1.5 * mean + 2.5 * mean**0.5)
    assert lift == pytest.approx(12.2, abs=0.05)
    # 19.7 L/s in 150 mm is 1.116 m/s; Moody's chart gives f = 0.0277.
    assert head - lift == pytest.approx(1.1 * 0.0277 * 300 / 0.15 * 1.116**2 / 19.62, rel=0.02)


def test_a_shallow_pit_is_drained_by_a_flatter_pipe_when_that_is_cheaper():
    ground = profile([0, 400, 600], [20, 23, 15])
    design = designed(*street(0, 400, 600), ground, [2], system=System.FOUL)
    assert_sound(design, ground, foul=True)
    assert not design.sewer.nodes.lift.any()


def test_two_pits_behind_one_ridge_share_a_station():
    ground = profile([0, 100, 200, 400, 600], [21, 24, 20, 27, 10])
    design = designed(*street(0, 100, 200, 400, 600), ground, [4], system=System.FOUL)
    assert_sound(design, ground, foul=True)
    assert np.flatnonzero(design.sewer.nodes.lift).tolist() == [2]


def test_flat_ground_gets_as_few_lifts_as_it_needs():
    ground = profile([0, 2400], [5, 5])
    design = designed(
        *street(0, 2400), ground, [1], system=System.FOUL, bores=[200], lift_price=1e7
    )
    assert_sound(design, ground, foul=True)
    # 13 m of fall at 0.543 %, with 5 m between the cover and the greatest depth.
    assert design.sewer.nodes.lift.sum() == 2


def test_without_lifts_the_depth_is_flagged():
    flat = profile([0, 2400], [5, 5])
    assert broken_codes(
        designed(*street(0, 2400), flat, [1], bores=[400], area_ha=0.1, allow_lifts=False)
    ) == {"depth"}


def test_steep_ground_gets_drop_manholes():
    ground = profile([0, 300], [100, 25])
    design = designed(*street(0, 300), ground, area_ha=12)
    assert_sound(design, ground)
    assert 1 < design.sewer.drop_m.max() <= 3.3


def test_a_flow_beyond_the_catalogue_is_flagged():
    design = designed(*street(0, 300), profile([0, 300], [12, 10]), area_ha=60, bores=[300, 400])
    assert "capacity" in broken_codes(design)
    assert design.sizes.diam_mm.tolist() == [400] * 4
    assert design.sewer.depth_m.max() < 1.5


def test_fixed_inverts_are_shared_among_pieces_whichever_way_the_line_is_drawn():
    ground = profile([0, 240, 300], [20, 17, 16])
    for ends in ([(0, 1), (1, 2)], [(1, 0), (2, 1)]):
        fixed = {"up_m": [18, NAN], "down_m": [15, 13]}
        design = designed(street(0, 240, 300)[0], ends, ground, [2], pipes=fixed)
        assert_sound(design, ground)
        assert sorted(design.sewer.up_m)[1:] == pytest.approx([16, 17, 18])
        assert sorted(design.sewer.down_m) == pytest.approx([13, 15, 16, 17])


def test_pipes_above_a_kept_pipe_stay_within_its_size_and_level():
    ground = profile([0, 300], [20, 19])
    kept = {"diam_mm": [NAN, 315], "up_m": [NAN, 15.5], "down_m": [NAN, 14.5]}
    design = designed(*street(0, 240, 300), ground, [2], area_ha=[1.6, 0], pipes=kept)
    assert_sound(design, ground)
    assert design.sizes.diam_mm.tolist() == [300, 300, 300, 315]


def test_a_step_up_between_fixed_inverts_is_flagged():
    fixed = {"up_m": [18, 17.6], "down_m": [17.5, 17]}
    design = designed(*street(0, 60, 120), [20, 20, 19], [2], area_ha=0.1, pipes=fixed)
    assert broken_codes(design) == {"step_up"}


@pytest.mark.parametrize(
    ("level", "lifts", "codes"), [(7.4, 0, set()), (8.5, 1, set()), (9.5, 0, {"outfall_level"})]
)
def test_the_outfall_level_is_honoured_or_flagged(level, lifts, codes):
    flat, nodes = profile([0, 320], [10, 10]), {"level_m": [NAN, level]}
    design = designed(*street(0, 320), flat, [1], system=System.FOUL, nodes=nodes)
    assert broken_codes(design) >= codes
    assert design.sewer.nodes.lift.sum() == lifts
    assert (design.sewer.down_m[-1] >= level) == (not codes)


def test_a_piece_with_no_outfall_is_flagged_and_the_rest_designed():
    xy = [(0, 0), (60, 0), (0, 100), (60, 100), (30, 140)]
    design = designed(xy, [(0, 1), (2, 3), (3, 4), (4, 2)], [11, 10, 9, 8, 7], [1])
    assert design.served.tolist() == [True, False, False, False]
    assert broken_codes(design) == {"no_outfall"}


def test_fill_limit_egg_sections_and_matched_crowns():
    ground = profile([0, 400], [20, 18])
    more = {"max_fill_pct": 60, "junctions": Junctions.CROWNS, "pipes": {"egg": [False, True]}}
    sewer = designed(*street(0, 240, 400), ground, area_ha=4, **more).sewer
    assert sewer.fill.max() <= 0.6
    assert set(sewer.pipes.height_m[3:]) <= {0.75, 0.9, 1.2}
    height = sewer.pipes.height_m
    assert ((sewer.up_m + height)[1:] <= (sewer.down_m + height)[:-1] + 1e-9).all()


def test_a_catalogue_below_the_least_bore_is_refused():
    with pytest.raises(InputError, match="least bore of 300 mm"):
        designed(*street(0, 60), [11, 10], bores=[160, 200])
