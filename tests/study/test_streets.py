"""Three networks and the houses share a village's streets."""

import numpy as np
import shapely
from pytest import approx

from aep.tests.support.layers import ORIGIN, lines, points
from aep.tests.support.sewer_rules import badly_set_out, collisions, undrained
from aep.tests.support.village import OpenStudy, ground, place

HOMES = [(40, 12), (100, 120), (220, 290), (70, 225)]


def ground_at(xy):
    return ground(*(xy[:, :2] - ORIGIN).T)


def test_each_network_has_its_place_and_keeps_it_through_an_edit(tmp_path):
    gas = lines([[(200, -20), (200, 20)]], utility=["gas"], outside_mm=[110], buried_m=[0.9])
    buildings = points(HOMES, population=[5] * len(HOMES))
    study = OpenStudy.new(tmp_path, PARTS=[0, 1, 2], BUILDINGS=buildings, UTILITIES=gas)
    study.set("study", "water_quality", 0)
    study.set("study", "check_repairs", 0)

    def sound():
        assert "outfall is" not in study.update().warnings
        pipes = {name: study.rows(f"{name}_pipes") for name in ("water", "foul", "storm")}
        pipes["gas"] = [
            r | {"pipe_id": 1, "outer_mm": 110, "diam_mm": 100} for r in study.rows("utilities")
        ]
        assert collisions(pipes, ground_at) == []
        for name in ("foul", "storm"):
            assert {pipe["status"] for pipe in pipes[name]} == {"ok"}
            assert badly_set_out(pipes[name], study.rows(f"{name}_nodes")) == []
        drains, homes = study.rows("foul_connections"), shapely.points(ORIGIN + HOMES)
        assert undrained(homes, drains, pipes["foul"], ground_at) == []
        return pipes, {
            node["node_id"]: node["shape"].coords[0][:2] for node in study.rows("foul_nodes")
        }

    pipes, before = sound()
    across = shapely.LineString([place(40, -10), place(40, 10)])
    sides = [
        shapely.get_coordinates([across.intersection(pipe["shape"]) for pipe in pipes[name]])[0, 1]
        for name in ("storm", "water", "foul")
    ]
    assert np.abs(np.diff(sides)) == approx([2.5, 2.5], abs=0.01) and sides[0] != approx(
        sides[2], abs=1
    )
    billed = {(row["works"], row["item"]): row["quantity"] for row in study.rows("bill")}
    assert billed["Foul sewers", "connection_box"] == len(HOMES)
    assert billed["Foul sewers", "shoring"] > 0 and billed["Water network", "paving"] > 0

    # A street with a head that was set back is settled, and so is that head itself.
    head = next(node for node in study.rows("foul_nodes") if node["moved_x_m"] or node["moved_y_m"])
    pipe = study.one("foul_pipes", from_node=head["node_id"])
    study.type("foul_pipes", pipe, dn=250.0)
    _, after = sound()
    assert after.keys() == before.keys()
    assert np.array([after[name] for name in before]) == approx(
        np.array(list(before.values())), abs=1e-3
    )
    study.type("foul_nodes", study.one("foul_nodes", node_id=head["node_id"]), base_ls=3.0)
    sound()
    assert study.one("foul_pipes", from_node=head["node_id"])["q_ls"] > 3
