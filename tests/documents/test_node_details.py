"""The parts that the node details list add up to the bill."""

import re
from collections import Counter

import pytest
import shapely

from aep.aep_plugin.core.pressure_pipes import PipeMaterial
from aep.tests.support.fitted import billed, fitted_town
from aep.tests.support.plain import perform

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

    for sheet in sheets:
        rooms = shapely.polygons([text.corners for text in sheet.texts])
        first, second = shapely.STRtree(rooms).query(rooms, "intersects")
        assert [(sheet.texts[a], sheet.texts[b]) for a, b in zip(first, second) if a < b] == []
