"""From a design's outputs alone, the check, SWMM and the bill agree with it on random sites."""

from collections import Counter

import numpy as np
import pytest
import shapely

from aep.aep_plugin.sewer.criteria import System
from aep.tests.support.plain import drawn, perform
from aep.tests.support.sewer_rules import gaps_at_crossings
from aep.tests.support.swmm import run_swmm


class Hills:
    """Rolling ground with one pit, as a DEM."""

    cell_m = 5.0

    def __init__(self, random, far):
        self.tilt, self.wave = random.normal(0, 0.012, 2), random.normal(0, 1 / 90, 2)
        self.pit, self.pit_m = random.uniform(0, far), random.choice([0, 9, 14])

    def levels(self, xy):
        hollow = np.exp(-((xy - self.pit) ** 2).sum(axis=-1) / 7000)
        return 250 + xy @ self.tilt + np.sin(xy @ self.wave) - self.pit_m * hollow

    def covers(self, xy):
        return np.ones(len(xy), dtype=bool)


def random_site(seed):
    """A crooked grid, with lines that bridge others, kept pipes, fixed sizes and a station."""
    random = np.random.default_rng(seed)
    step, (wide, high) = random.uniform(60, 120), random.integers(3, 5, 2)
    xy = step * (
        np.indices((wide, high)).reshape(2, -1).T + random.uniform(-0.15, 0.15, (wide * high, 2))
    )
    ends = [(n, n + 1) for n in range(len(xy)) if (n + 1) % high]
    ends += [(n, n + high) for n in range(len(xy) - high) if n % high == 0 or random.random() < 0.6]
    for column in random.permutation(wide - 2)[: random.integers(2)]:
        corner = column * high + random.integers(high - 1)
        ends.append((corner, corner + 2 * high + 1))
    ground = Hills(random, xy.max(axis=0))
    level = ground.levels(xy)
    ends = np.array([(a, b) if level[a] > level[b] else (b, a) for a, b in ends])
    luck = random.random(len(ends))
    inverts = (level[ends] - random.uniform(1.9, 2.6, (len(ends), 1)) - [0, 0.3]).round(2)

    def where(chosen, values):
        return [
            v if c else None for c, v in zip(chosen, np.broadcast_to(values, len(chosen)).tolist())
        ]

    kinds = [None] * len(xy)
    outfall, lift = level.argsort()[[random.choice([0, 0, len(xy) // 2]), random.integers(1, 4)]]
    kinds[lift] = "lift" if random.random() < 0.5 else None
    return {
        "PIPES": drawn(
            shapely.linestrings(xy[ends]),
            keep=where(luck < 0.15, 1),
            diam_mm=where(luck < 0.15, 400),
            fix_up_m=where(luck < 0.11, inverts[:, 0]),
            fix_dn_m=where(luck < 0.11, inverts[:, 1]),
            fix_dn=where(luck > 0.93, 500),
        ),
        "NODES": drawn(shapely.points(xy), node_id=[str(n) for n in range(len(xy))], kind=kinds),
        "OUTFALLS": drawn(shapely.points(xy[[outfall]])),
        "CATCHMENTS": drawn(
            [shapely.box(-20, -20, *xy.max(axis=0) + 20)], dens_ha=[120], runoff_c=[0.2]
        ),
        "DEM": ground,
        "SYSTEM": System.COMBINED if random.random() < 0.6 else System.FOUL,
    }


def records(table):
    columns = {"shape": table.shapes} if table.shapes is not None else {}
    columns |= {column.name: column.cells for column in table.as_named()}
    return [dict(zip(columns, row)) for row in zip(*columns.values())]


def codes(row):
    """Only a check counts water above the crown as a fault."""
    return set(row["status"].split(",")) - {"ok", "surcharge"}


@pytest.mark.parametrize("seed", [2, 4, 7, 9, 17, 29, 58])
def test_the_check_swmm_and_the_bill_agree_with_the_design(seed, tmp_path):
    site = random_site(seed)
    design = perform("designsewer", site)
    pipes, nodes = records(design["OUTPUT_PIPES"]), records(design["OUTPUT_NODES"])
    nodes = [node for node in nodes if node["node_id"]]
    outputs = {name: design[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    outputs |= {"DEM": site["DEM"], "JOIN_CROSSINGS": True}
    if not any("clearance" in codes(pipe) for pipe in pipes):
        assert min(gaps_at_crossings(pipes), default=1) > 0.19

    check = perform("checksewer", {**outputs, "CATCHMENTS": site["CATCHMENTS"]})
    for name, designed, numbers in (
        ("OUTPUT_PIPES", pipes, ("q_ls", "fill", "cover_m", "hgl_up_m", "laid_m")),
        ("OUTPUT_NODES", nodes, ("invert_m", "head_m", "pump_ls", "hmt_m")),
    ):
        checked = [row for row in records(check[name]) if row.get("node_id", True)]
        assert [(row["kind"], codes(row)) for row in checked] == [
            (row["kind"], codes(row)) for row in designed
        ]
        for number in numbers:
            found, wanted = (
                np.array([row[number] for row in each], float) for each in (checked, designed)
            )
            assert found == pytest.approx(wanted, abs=0.01, nan_ok=True), number

    for new_only in (False, True):
        bill = Counter()
        for line in records(
            perform("quantities", {**outputs, "NEW_WORK_ONLY": new_only})["OUTPUT"]
        ):
            bill[line["item"]] += line["quantity"] or 0
        new = [pipe for pipe in pipes if not (new_only and pipe["keep"])]
        assert bill["pipe"] == pytest.approx(sum(pipe["laid_m"] for pipe in new), abs=0.5)
        kinds = Counter(node["kind"] for node in nodes)
        assert (bill["lift"], bill["station"]) == (kinds["lift"], 0)
        if not new_only:
            assert (bill["manhole"], bill["outfall"]) == (kinds["manhole"], kinds["outfall"])

    (tmp_path / "sewer.inp").write_text(perform("exportswmm", outputs)["OUTPUT"])
    swmm = run_swmm(tmp_path / "sewer.inp")
    assert (
        sum(name.startswith("pump_") for name in swmm.flow_ls)
        + sum(p["kind"] == "rising" for p in pipes)
        == kinds["lift"]
    )
    if not any(
        codes(row) & {"capacity", "flooding", "backward", "step_up"} for row in pipes + nodes
    ):
        assert swmm.flooded_m3 == 0
        for pipe in pipes:
            assert swmm.flow_ls[pipe["pipe_id"]] == pytest.approx(pipe["q_ls"], rel=0.03, abs=0.05)
