"""The parts that the node details list add up to the bill."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core.pressure_pipes import PipeMaterial
from aep.tests.support.fitted import billed, fitted_town, records
from aep.tests.support.plain import perform
from aep.tests.support.sheets import overlaps, texts_of

ITEMS = {
    "Isolating valve": "valve",
    "Boundary valve": "valve",
    "Control valve": "control_valve",
    "Fire hydrant": "hydrant",
    "Air valve": "air_valve",
    "Washout": "washout",
    "Tee": "tee",
    "Bend": "bend",
    "Reducer": "reducer",
    "End cap": "cap",
    "Thrust block": "block",
}


def key_of(text):
    item = next(item for words, item in ITEMS.items() if text.startswith(words))
    return item, None if item in ("hydrant", "block") else float(re.search(r"DN (\d+)", text)[1])


@pytest.mark.parametrize("town", [(1, PipeMaterial.PVC), (2, PipeMaterial.PE, 0.08)])
def test_the_lists_add_up_to_the_bill_and_no_text_overlaps(town):
    design, listed = fitted_town(*town)[1], Counter()
    sheets = perform("nodedetails", design)["OUTPUT"].sheets
    texts = [text for sheet in sheets for text in sheet.texts]
    for text in (each.text for each in texts if each.layer == "PARTS"):
        count, _, part = text.partition(" × ")
        listed[key_of(part)] += int(count)
    for text in (each.text for each in texts if each.layer == "TABLES"):
        if text.startswith(tuple(ITEMS)) and re.search(r"DN \d|kN", text):
            listed[key_of(text)] += 1
    bought = Counter()
    for (item, size), quantity in billed(design).items():
        if item in ITEMS.values():
            bought[item, None if item == "block" else size] += quantity
    assert listed == bought and listed.total() > 80
    assert overlaps(sheets) == []
    parts = [each.text for each in texts if each.layer == "PARTS" and "kN" not in each.text]
    assert all(re.search(r" PN \d+$", text) for text in parts)
    included = [each.text for each in texts if each.layer == "INCLUDED"]
    assert sum(t.startswith("Duckfoot bend DN ") for t in included) == bought["hydrant", None]
    assert any(re.fullmatch(r"Tee DN \d+ × 100 PN \d+", text) for text in included)


def test_a_reducing_valve_says_which_pipes_it_feeds_and_at_what_pressure():
    design = fitted_town(2, PipeMaterial.PE, 0.08)[1]
    texts, pipes = (
        texts_of(perform("nodedetails", design)["OUTPUT"].sheets),
        records(design["PIPES"]),
    )
    valves = [pipe for pipe in pipes if pipe.get("kind") == "prv"]
    assert valves
    for valve in valves:
        at = texts.index(f"{valve['pipe_id']}: Pressure-reducing valve")
        sides, duty = texts[at + 1].split(" · ")
        assert duty == f"Holds {valve['setting']:.1f} m downstream"
        letters = {
            text.split()[0]: texts[n - 1] for n, text in enumerate(texts[:at]) if "→" in text
        }
        fed = [
            p for p in pipes if valve["to_node"] in (p["from_node"], p["to_node"]) and p != valve
        ]
        assert sides.split(" → ")[1].split(", ") == sorted(letters[p["pipe_id"]] for p in fed)


def test_two_nodes_that_merely_coincide_are_not_drawn_as_joined():
    """A dead end is moved on to a fork, as a feeder may pass over one."""
    design = fitted_town(1, PipeMaterial.PVC)[1]
    ends = Counter(p[end] for p in records(design["PIPES"]) for end in ("from_node", "to_node"))
    nodes = [node for node in records(design["NODES"]) if node.get("kind") != "tank"]
    dead, fork = (next(n for n in nodes if ends[n["node_id"]] == count) for count in (1, 3))
    old, new = (node["shape"].coords[0][:2] for node in (dead, fork))

    def moved(xy):
        return np.where(np.hypot(*(xy - old).T)[:, None] < 0.01, new, xy)

    layers = {
        name: replace(design[name], shapes=shapely.transform(design[name].shapes, moved))
        for name in ("PIPES", "NODES", "FITTINGS")
    }
    texts = texts_of(perform("nodedetails", design | layers)["OUTPUT"].sheets)
    first = texts.index(fork["node_id"])
    own = texts[first : texts.index(f"Not joined to {dead['node_id']}, in the same place", first)]
    assert sum("→" in text for text in own) == 3
