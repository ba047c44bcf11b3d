"""Lines as people draw them become the network that they meant."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from aep.tests.support.layers import ORIGIN, by, column, layer, lines, points, rows
from aep.tests.support.running import run

STREET = [(0, 0), (100, 0)]


def build(pipes, **parameters):
    result = run("buildnetwork", PIPES=pipes, **parameters)
    return result, rows(result["OUTPUT_PIPES"]), rows(result["OUTPUT_NODES"])


def lengths(pipes):
    return sorted(round(pipe["length_m"], 6) for pipe in pipes)


def moved(wkt):
    return shapely.transform(shapely.from_wkt(wkt), lambda xy: xy + ORIGIN)


def test_a_stray_end_joins_the_others_without_moving_them():
    result, pipes, nodes = build(lines([STREET, [(100, 0), (200, 0)], [(100.04, 0.03), (100, 50)]]))
    assert (result["PIECES"], len(nodes), lengths(pipes)) == (1, 4, [50, 100, 100])


@pytest.mark.parametrize("gap", [0, 0.05, -0.05])
def test_an_end_on_the_middle_of_a_line_splits_it(gap):
    _, pipes, _ = build(lines([STREET, [(30, gap), (30, 40)]], pipe_id=["a", "b"]))
    found = {pipe["pipe_id"]: (round(pipe["length_m"], 6), pipe["parent_id"]) for pipe in pipes}
    assert found == {"a.1": (30, "a"), "a.2": (70, "a"), "b": (40, None)}


def test_a_line_that_curls_back_on_itself_is_joined_there():
    _, pipes, nodes = build(lines([[(0, 0), (100, 0), (100, 50), (50, 50), (50, 0)]]))
    assert lengths(pipes) == [50, 100, 100]
    assert len(nodes) == 3


def test_crossing_lines_join_only_when_asked():
    cross = lines([STREET, [(50, -50), (50, 50)]])
    assert build(cross)[0]["PIECES"] == 2
    result, pipes, _ = build(cross, JOIN_CROSSINGS=True)
    assert (result["PIECES"], lengths(pipes)) == (1, [50] * 4)


def test_pieces_share_a_fixed_length_and_a_minor_loss():
    _, pipes, _ = build(lines([STREET], fixlen_m=[200.0], minor_k=[4.0]), NODES=points([(25, 0)]))
    found = [
        (pipe["length_m"], pipe["laid_m"], pipe["fixlen_m"], pipe["minor_k"]) for pipe in pipes
    ]
    assert np.array(found) == pytest.approx(np.array([(50, 50, 50, 1), (150, 150, 150, 3)]))


@pytest.mark.parametrize(("fixlen_m", "ratio"), [(0.1, "0.001"), (328.0, "3.28"), (110.0, None)])
def test_a_fixed_length_in_another_unit_is_pointed_out(fixlen_m, ratio):
    result = run("buildnetwork", PIPES=lines([STREET], fixlen_m=[fixlen_m]))
    assert result["LENGTH_M"] == pytest.approx(fixlen_m)
    assert (f"about {ratio} times" in result.warnings) if ratio else "times" not in result.warnings


def test_empty_zero_length_and_duplicate_lines_are_left_out_and_named():
    shapes = ["LINESTRING (0 0, 100 0)", "LINESTRING (5 5, 5 5)", "LINESTRING (100 0, 50 0, 0 0)"]
    result, pipes, _ = build(layer("LineString", [*map(moved, shapes), None], name="mains"))
    assert lengths(pipes) == [100]
    assert 'Pipes "mains", features 2, 4: left out, because the line is empty' in result.warnings
    assert 'Pipes "mains", feature 3: left out where it repeats' in result.warnings


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("MultiLineString", "MultiLineString ((0 0, 60 0), (100 0, 60 0))"),
        ("LineStringZM", "LineString ZM (0 0 5 1, 0 0 5 1, 100 0 90 2)"),
        ("MultiLineStringM", "MultiLineString M ((0 0 1, 100 0 2))"),
        ("CompoundCurve", "CompoundCurve ((0 0, 100 0))"),
    ],
)
def test_every_kind_of_line_reads_the_same(kind, wkt):
    assert lengths(build(layer(kind, [wkt], crs=None))[1]) == [100]


def test_an_arc_has_its_true_length():
    arc = layer("CircularString", ["CircularString (0 0, 50 50, 100 0)"], crs=None)
    result, pipes, _ = build(arc)
    assert pipes[0]["length_m"] == pytest.approx(50 * np.pi, rel=1e-4)
    assert "no usable CRS, so its coordinates are taken as metres" in result.warnings


def test_named_ends_are_the_topology():
    pipes = lines(
        [STREET, STREET, [(100, 0), (100, 0)], [(50, 0), (50, 30)]],
        from_node=["a", "a", "b", "d"],
        to_node=["b", "b", "c", "e"],
    )
    nodes = points([(0, 0), (100, 0), (100, 0), (50, 0), (50, 30)], node_id=list("abcde"))
    for given in ({"NODES": nodes}, {}):
        _, found, _ = build(pipes, **given)
        assert [pipe["from_node"] + pipe["to_node"] for pipe in found] == ["ab", "ab", "bc", "de"]


def test_names_that_the_geometry_denies_give_way():
    pipes = lines([STREET, [(100, 0), (100, 80)]], from_node=["a", "a"], to_node=["b", "c"])
    nodes = points([(0, 0), (100, 0), (100, 80)], node_id=list("abc"))
    found = build(pipes, NODES=nodes)[1]
    assert [pipe["from_node"] + pipe["to_node"] for pipe in found] == ["ab", "bc"]


def test_a_line_added_to_a_result_splits_the_pipe_that_it_ends_on():
    pipes = lines([STREET, [(40, 0), (40, 10)]], from_node=["a", None], to_node=["b", None])
    result, found, _ = build(pipes, NODES=points(STREET, node_id=["a", "b"]))
    assert (result["PIECES"], lengths(found)) == (1, [10, 40, 60])


def test_nodes_in_one_place_are_both_written_and_the_tank_carries_the_pipes():
    result, pipes, nodes = build(
        lines([STREET]),
        NODES=points([(0, 0)], node_id=["j"], base_ls=[2.0]),
        TANKS=layer("MultiPointZ", ["MultiPoint Z ((500000 4000000.02 7))"], id=["t"], top=[50.0]),
        LEVEL_M_EXPR="top",
    )
    assert pipes[0]["from_node"] == "t"
    found = {n["node_id"]: (n["kind"], n["base_ls"], n["level_m"]) for n in nodes if not n["auto"]}
    assert found == {"j": (None, 2, None), "t": ("tank", None, 50)}
    assert "same place as another node" in result.log
    tanks = points([(0, 0)], id=["t"])
    assert build(result["OUTPUT_PIPES"], NODES=result["OUTPUT_NODES"], TANKS=tanks)[2] == nodes


def test_running_again_changes_nothing():
    pipes = lines([STREET, [(30, 0), (30, 40)]], note=["x", "y"], status=["old", "new"], fid=[7, 7])
    first, *before = build(pipes, NODES=points([(60, 0)], base_ls=["1,5"]))
    _, *after = build(first["OUTPUT_PIPES"], NODES=first["OUTPUT_NODES"])
    assert after == before
    assert {(pipe["status"], pipe["status_in"], pipe["fid_in"]) for pipe in after[0]} == {
        ("ok", "old", 7),
        ("ok", "new", 7),
    }


def test_order_and_direction_do_not_change_the_ids():
    paths = [STREET, [(30, 0), (30, 40)], [(100, 0), (150, 20)]]
    turned = [path[::-1] for path in paths[::-1]]
    first, second = (by(build(lines(p))[0]["OUTPUT_NODES"], "node_id") for p in (paths, turned))
    assert first == second


def test_the_problems_layer_points_at_each_doubtful_place():
    paths = [
        STREET,
        [(100.5, 0), (200, 0)],
        [(50, 1), (50, 60)],
        [(0, 0), (100, 0)],
        [(20, -20), (20, 20), (50, 60)],
    ]
    problems = rows(build(lines(paths))[0]["OUTPUT_PROBLEMS"])
    found = {(row["problem"], *np.round(row["shape"].coords[0] - ORIGIN, 2)) for row in problems}
    assert found >= {
        ("gap", 100.25, 0),
        ("near_miss", 50, 1),
        ("overlap", 50, 0),
        ("crossing", 20, 0),
    }
    assert sum(row["problem"] == "island" for row in problems) == 2


def test_a_layer_with_no_line_is_refused():
    with pytest.raises(QgsProcessingException, match='Pipes "layer": there is no line'):
        build(layer("LineString", [None]))


def test_random_streets_keep_their_length_and_meet_their_nodes():
    random = np.random.default_rng(3)
    for _ in range(5):
        paths = [[(0, 0), (1000, 0)]]
        for _ in range(25):
            parent = shapely.LineString(paths[random.integers(len(paths))])
            start = np.array(
                parent.interpolate(random.uniform(0.1, 0.9), normalized=True).coords[0]
            )
            paths.append(
                [start + random.uniform(-0.03, 0.03, 2), start + random.uniform(30, 200, 2)]
            )
        result, pipes, _ = build(lines(paths))
        assert result["PIECES"] == 1
        drawn = sum(shapely.LineString(path).length for path in paths)
        assert column(result["OUTPUT_PIPES"], "length_m").sum() == pytest.approx(drawn, abs=2)
        nodes = by(result["OUTPUT_NODES"], "node_id")
        for pipe in pipes:
            assert pipe["shape"].coords[0] == nodes[pipe["from_node"]]["shape"].coords[0]
            assert pipe["shape"].coords[-1] == nodes[pipe["to_node"]]["shape"].coords[0]
