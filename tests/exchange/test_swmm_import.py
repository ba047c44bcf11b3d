"""An imported model gives SWMM's own results again, with the user's edits."""

import random
import re

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.sewer import fields as s
from aep.tests.support.layers import by
from aep.tests.support.plain import drawn, perform
from aep.tests.support.running import run
from aep.tests.support.swmm import run_swmm
from aep.tests.support.swmm_texts import swmm_model

NAMES = ("PIPES", "NODES", "SETTINGS")


def saved(folder, text, name="model.inp"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def imported(folder, text):
    found = perform("importswmm", {"INPUT": saved(folder, text)})
    return {name: found[f"OUTPUT_{name}"] for name in NAMES}


def results(path):
    """Every value that SWMM reports, at every step."""
    run_swmm(path)
    return path.with_suffix(".out").read_bytes()


def exported(folder, layers, **more):
    return saved(folder, perform("exportswmm", {**layers, **more})["OUTPUT"], "again.inp")


def edited(table, key, **changes):
    """`changes` has, for a feature's id, its new cells, or None to delete it."""
    cells = {column.name: list(column.cells) for column in table.as_named()}
    for name, new in changes.items():
        for field, value in (new or {}).items():
            cells[field][cells[key].index(name)] = value
    kept = [row for row, name in enumerate(cells[key]) if changes.get(name, {}) is not None]
    return drawn(table.shapes, **cells).take(kept)


@pytest.mark.parametrize(("unit", "crs"), [("CMS", "EPSG:32631"), ("CFS", "EPSG:2263")])
def test_through_files_swmm_gives_the_same_bytes(tmp_path, unit, crs):
    source = saved(tmp_path, swmm_model(unit))
    files = {f"OUTPUT_{name}": tmp_path / f"{name}.gpkg" for name in NAMES}
    layers = run("importswmm", INPUT=source, CRS=crs, **files)
    pipes, metre = by(layers["OUTPUT_PIPES"], "pipe_id"), 1 if unit == "CMS" else 0.3048
    devices = {name: pipe["structure"] for name, pipe in pipes.items() if pipe["structure"]}
    assert devices == {"pump": "pump", "throttle": "orifice", "spill": "weir", "leak": "outlet"}
    assert pipes["round"]["fix_dn_m"] == pytest.approx(23.2 * metre)
    assert pipes["ditch"]["width_mm"] == pytest.approx(3500 * metre)
    given = {name: layers[f"OUTPUT_{name}"] for name in NAMES}
    run("exportswmm", **given, OUTPUT=tmp_path / "again.inp")
    assert results(tmp_path / "again.inp") == results(source)
    assert re.search(r"^round 50(\.0+\d*)? 2", (tmp_path / "again.inp").read_text(), re.MULTILINE)

    storm, own = run("simulatestorm", **given), run_swmm(source)
    assert storm["FLOODED_M3"] == pytest.approx(own.flooded_m3 * metre**3, rel=0.01)
    assert by(storm["OUTPUT_NODES"], "node_id")["A"]["status"] == "flooding"
    peak = float(re.search(r"egg +CONDUIT +([\d.]+)", own.report)[1]) * 1000 * metre**3
    assert by(storm["OUTPUT_PIPES"], "pipe_id")["egg"]["q_ls"] == pytest.approx(peak)


def test_edits_give_the_results_of_the_same_edits_in_the_file(tmp_path):
    text, layers = swmm_model(), imported(tmp_path, swmm_model())
    layers["PIPES"] = edited(
        layers["PIPES"],
        "pipe_id",
        round={"diam_mm": 500.0, "strickler": 50.0, "pipe_id": "renamed"},
        egg={"fix_up_m": 22.9},
        spill={"fix_up_m": 22.5, "width_mm": 3000.0},
        leak=None,
    )
    layers["NODES"] = edited(
        layers["NODES"], "node_id", A={"survey_m": 26.0, "base_ls": 50.0}, Ditch=None
    )
    for old, new in {
        "round CIRCULAR 0.3": "round CIRCULAR 0.5",
        "100 0.013 0 0.2": "100 0.02 0 0.3",
        "B 23 2.5": "B 22.9 2.6",
        "SIDEFLOW 0.25": "SIDEFLOW 0.5",
        "RECT_OPEN 1 2": "RECT_OPEN 1 3",
        "A 24 1.2": "A 24 2",
        "A FLOW 0.02": "A FLOW 0.05",
        "leak Tank": ";",
        "Ditch 19.5": ";",
    }.items():
        text = text.replace(old, new)
    assert results(exported(tmp_path, layers)) == results(saved(tmp_path, text))


@pytest.mark.parametrize("place", ["100 0", "103 4", "40 20"])
def test_an_outfall_that_only_a_subcatchment_feeds_stays_apart(tmp_path, place):
    text = swmm_model().replace("Plant 25 FREE", "Plant 25 FREE\nPond 22 FIXED 22.5")
    text = text.replace("square gauge b", "square gauge Pond").replace(
        "A 0 0", f"A 0 0\nPond {place}"
    )
    again = exported(tmp_path, imported(tmp_path, text))
    assert results(again) == results(saved(tmp_path, text))


def test_a_drawn_pipe_joins_the_model(tmp_path):
    layers = imported(tmp_path, swmm_model())
    pipes = layers["PIPES"]
    new = {"pipe_id": "relief", "diam_mm": 400.0, "fix_up_m": 24.2, "fix_dn_m": 23.1}
    cells = {c.name: [*c.cells, new.get(c.name)] for c in pipes.as_named()}
    line = shapely.LineString([(0, 0), (50, -37.5), (100, 0)])
    path = exported(tmp_path, {**layers, "PIPES": drawn([*pipes.shapes, line], **cells)})
    text = swmm_model().replace("[PUMPS]", f"relief A B 125 {1 / 70} 0.2 0.1\n[PUMPS]")
    text = text.replace("[TRANSECTS]", "relief CIRCULAR 0.4 0 0 0\n[TRANSECTS]")
    assert results(path) == results(saved(tmp_path, text))


def test_what_the_model_still_needs_is_not_lost_in_silence(tmp_path):
    layers = imported(tmp_path, swmm_model())
    with pytest.raises(InputError, match="needs the settings table"):
        exported(tmp_path, {**layers, "SETTINGS": None})
    without = edited(layers["PIPES"], "pipe_id", throttle=None)
    with pytest.raises(InputError, match=r'\[CONTROLS\]: "throttle" is not defined'):
        exported(tmp_path, {**layers, "PIPES": without})


def test_another_rain_falls_on_the_models_own_subcatchments(tmp_path):
    rain = drawn(time_min=[0, 10, 20], rain_mmh=[20, 80, 20])
    layers = imported(tmp_path, swmm_model().replace("0:10 80.0", "0:10 1"))
    found = perform("simulatestorm", {**layers, "RAIN": rain}, ["OUTPUT_NODES"])
    own = run_swmm(saved(tmp_path, swmm_model()))
    assert found["OUTPUT_NODES"][s.FLOOD_M3].sum() == pytest.approx(own.flooded_m3, rel=0.05)


def test_a_rain_file_beside_the_model_is_read_at_each_run(tmp_path):
    text = re.sub(r"shower 0:00.*\n.*", 'shower FILE "my rain.dat"', swmm_model())
    layers, flooded = imported(tmp_path, text), []
    for mmh in (80, 1):
        saved(tmp_path, f"0:00 {mmh}\n0:10 {mmh}\n", "my rain.dat")
        flooded.append(perform("simulatestorm", layers, [])["FLOODED_M3"])
    assert flooded[0] > 10 and flooded[1] == 0


def test_subcatchments_and_dry_weather_flows_become_the_loads_of_a_check(tmp_path):
    layers = imported(tmp_path, swmm_model())
    pipes = layers["PIPES"]
    assert np.nansum(pipes[s.DRAIN_HA] * pipes[f.RUNOFF_C]) == pytest.approx(1.8 + 1.5 + 2.8)
    assert np.nansum(layers["NODES"][f.BASE_LS]) == pytest.approx(30)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("egg B C 80", "egg B Z 80", '"Z" is not defined'),
        ("egg B C 80", "egg B C 8o", '"8o" is not a valid number'),
        ("egg B C 80", "egg B C -80", '"-80" is not a valid number'),
        ("B 23 2.5", "B 23,5 2.5", "decimal mark is a point"),
        ("G 20.5 2", "a 20.5 2", "defined twice"),
        ("twin C D 60 0.015 0.1 0", "twin C D 60", "a value is missing"),
        ("egg EGG", "egg OVAL", '"OVAL" is not understood'),
        ("E duty OFF", "E dirty OFF", '"dirty" is not defined'),
        ("FLOW_UNITS CMS", "FLOW_UNITS M3H", '"M3H" is not understood'),
        ("[LOSSES]", "[PIPES]", "not a section of a SWMM file"),
        ("duty 10 0.01", "duty 10 nan", '"nan" is not a valid number'),
    ],
)
def test_a_bad_file_gets_an_error_that_names_its_line(tmp_path, old, new, said):
    text = swmm_model()
    line = text[: text.index(old)].count("\n") + 1
    with pytest.raises(InputError, match=rf"line {line}\b.*{said}"):
        imported(tmp_path, text.replace(old, new))


def mangled(text, seed):
    chance = random.Random(seed)
    lines = [line.split() for line in text.splitlines()]
    every = [word for line in lines for word in line]
    odd = ["*", '""', "-1", "0", "1e308", "1e14", "nan", "é", "[", '"a b', "1:", "99/99/9999", "\0"]
    for _ in range(chance.randint(1, 3)):
        line = chance.choice(lines)
        place = chance.randrange(len(line) + 1)
        change = chance.choice([[], [chance.choice(odd)], [chance.choice(every)]])
        line[place : chance.choice([place + 1, place + 1, None])] = change
    return "\n".join(map(" ".join, lines))


def test_no_mangled_file_gives_a_traceback(tmp_path):
    refused = 0
    for seed in range(150):
        try:
            exported(tmp_path, imported(tmp_path, mangled(swmm_model(), seed)))
        except InputError:
            refused += 1
    assert 30 < refused < 140
