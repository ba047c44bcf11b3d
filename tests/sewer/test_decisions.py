"""What the user settles on a sewer, and what later runs make of a finished design."""

from dataclasses import replace

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.inputs import Inputs
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.source import NamedColumn
from aep.aep_plugin.core.step import find_step
from aep.aep_plugin.sewer import fields as s
from aep.aep_plugin.terrain.plan import read_plan
from aep.tests.support.plain import Ground, along_x, drawn, given_to, perform, points_at

SLOPE = Ground((0, 400), (1000, 420))
PIT = Ground((0, 400), (150, 406), (300, 392), (450, 404))
BLOCKS = [[(x, y), (x + 150, y)] for x in (0, 150, 300) for y in (0, 110, 220)]
BLOCKS += [[(x, y), (x, y + 110)] for x in (0, 150, 300, 450) for y in (0, 110)]


def streets(paths, **columns):
    return drawn([shapely.LineString(path) for path in paths], **columns)


def design(pipes, ground=SLOPE, earlier=None, **more):
    values = {"PIPES": pipes, "DEM": ground, "OUTFALLS": points_at(0), **more}
    step = find_step("designsewer")
    return step.perform(Inputs(step, values, Progress(), None, earlier)).values


def layers_of(result):
    return {"PIPES": result["OUTPUT_PIPES"], "NODES": result["OUTPUT_NODES"]}


def with_line(pipes, path):
    """Adds a line to a result's layer, with every field empty."""
    named = [NamedColumn(c.name, [*c.cells, None], c.kind) for c in pipes.as_named()]
    shapes = np.append(shapely.force_2d(pipes.shapes), shapely.LineString(path))
    return replace(pipes, columns={}, named=named, shapes=shapes)


def test_a_fixed_size_is_a_whole_row_of_the_catalogue_and_is_priced():
    prices = dict.fromkeys(("DIGGING_PRICE", "MANHOLE_PRICE", "SHAFT_PRICE"), 0.0)
    result = design(along_x(0, 50, 100, fix_dn=[500, None]), **prices)
    pipes = result["OUTPUT_PIPES"]
    assert [pipes[field].tolist() for field in (f.DN, f.OUTER_MM)] == [[500, 300], [620, 390]]
    assert result["COST"] == pytest.approx(50 * (102 + 55), rel=1e-3)
    again = perform("designsewer", {**layers_of(result), "DEM": SLOPE, **prices})
    assert again["COST"] == pytest.approx(result["COST"])


def test_a_fixed_size_that_breaks_a_rule_is_laid_and_flagged():
    pipes = design(along_x(0, 50, fix_dn=[200]))["OUTPUT_PIPES"]
    assert (pipes[f.DN][0], pipes[f.STATUS][0]) == (200, "too_small")
    with pytest.raises(InputError, match="not in the catalogue") as refusal:
        design(along_x(0, 200, 250, fix_dn=[None, 333]))
    assert refusal.value.problem.rows == [1]


def test_a_pipe_that_exists_costs_nothing():
    kept = along_x(50, 0, keep=[1], diam_mm=[400], fix_up_m=[399], fix_dn_m=[398])
    assert design(kept)["COST"] == 0


def test_a_result_has_empty_fields_for_the_users_decisions():
    columns = {c.name: c.cells for c in design(along_x(0, 50))["OUTPUT_PIPES"].as_named()}
    assert [columns[n] for n in ("keep", "fix_dn", "fix_up_m", "fix_dn_m", "fix_dir")] == [
        [None]
    ] * 5


def ends_by_place(result):
    pipes = result["OUTPUT_PIPES"]
    places = (str(shapely.get_coordinates(line).round(2).tolist()) for line in pipes.shapes)
    return dict(zip(places, zip(pipes[f.FROM_NODE], pipes[f.TO_NODE])))


def test_a_local_edit_renames_no_node_elsewhere():
    first = design(streets(BLOCKS))
    edited = streets([[(0, 220), (-30, 400)], *BLOCKS[:0:-1], BLOCKS[0]])
    earlier = {"OUTPUT_NODES": first["OUTPUT_NODES"]}
    second = design(edited, earlier=earlier)
    before, after = ends_by_place(first), ends_by_place(second)
    assert {place: after[place] for place in before} == before != ends_by_place(design(edited))
    ids = second["OUTPUT_NODES"][f.NODE_ID]
    assert len(set(ids)) == len(ids)

    # A node that has gone does not hand its id to one that is new.
    third = design(streets([*BLOCKS, [(450, 0), (500, 0)]]), earlier=second)
    assert len(set(third["OUTPUT_NODES"][f.NODE_ID]) - set(ids)) == 1


def test_a_water_network_keeps_its_ids_too():
    step = find_step("buildnetwork")
    first = perform("buildnetwork", {"PIPES": along_x(0, 50, 100)})
    given = Inputs(step, {"PIPES": along_x(-50, 0, 50, 100)}, Progress(), None, first)
    assert step.perform(given).values["OUTPUT_NODES"][f.NODE_ID].tolist() == [
        "N4",
        "N1",
        "N2",
        "N3",
    ]


@pytest.fixture(scope="module")
def pumped():
    """A winding street over a pit, and another that bridges it."""
    winding = [(x, 9 * np.sin(x / 23)) for x in range(0, 451, 10)]
    return design(streets([winding, [(0, 0), (0, 70), (60, 70), (60, -40)]]), PIT)


@pytest.mark.parametrize("step", ["exportswmm", "quantities", "checksewer", "solvewater"])
@pytest.mark.parametrize("with_nodes", [True, False])
def test_a_design_is_never_joined_again(pumped, step, with_nodes):
    values = {**layers_of(pumped), "JOIN_CROSSINGS": True}
    site = read_plan(given_to(step, values if with_nodes else {**values, "NODES": None}))
    assert sorted(site.pipe_ids) == sorted(pumped["OUTPUT_PIPES"][f.PIPE_ID])
    assert sorted(site.node_ids) == sorted(pumped["OUTPUT_NODES"][f.NODE_ID])


def test_a_redesign_joins_nothing_again(pumped):
    again = perform("designsewer", {**layers_of(pumped), "DEM": PIT, "JOIN_CROSSINGS": True})
    assert ends_by_place(again) == ends_by_place(pumped)


def rising_ids(result):
    pipes = result["OUTPUT_PIPES"]
    rising = pipes[s.KIND] == "rising"
    return dict(zip(pipes[f.FROM_NODE][rising], pipes[f.PIPE_ID][rising]))


def test_a_rising_main_keeps_the_name_of_its_station_when_a_street_is_added(pumped):
    [(station, name)] = rising_ids(pumped).items()
    assert name == f"R-{station}"
    pipes = with_line(pumped["OUTPUT_PIPES"], [(0, 70), (0, 120)])
    again = perform("designsewer", {**layers_of(pumped), "PIPES": pipes, "DEM": PIT})
    assert rising_ids(again) == {station: name}


def test_a_rising_main_does_not_take_the_name_of_a_street(pumped):
    [(station, name)] = rising_ids(pumped).items()
    pipes = pumped["OUTPUT_PIPES"]
    pipes |= {f.PIPE_ID: [name, *pipes[f.PIPE_ID][1:]]}
    again = perform("designsewer", {**layers_of(pumped), "PIPES": pipes, "DEM": PIT})
    assert rising_ids(again) == {station: f"{name}-2"}


def test_a_line_added_to_a_design_joins_the_sewer_and_not_its_rising_main(pumped):
    pipes = with_line(pumped["OUTPUT_PIPES"], [(251, -40), (251, 40)])
    values = {**layers_of(pumped), "PIPES": pipes, "JOIN_CROSSINGS": True}
    site = read_plan(given_to("checksewer", values))
    assert site.network.pipe_count == len(pipes) + 2
    assert site.network.degree[np.abs(site.network.xy[:, 0] - 251) < 1e-6].max() == 4


def test_a_drawn_rising_main_passes_the_manholes_beside_it():
    paths = [[(0, 0), (50, 0)], [(50, 0), (100, 0)], [(100, 0), (0, 0)], [(50, 0), (0, 0)]]
    pipes = streets(paths, kind=[None, None, "rising", "rising"])
    assert read_plan(given_to("checksewer", {"PIPES": pipes})).network.pipe_count == 4
