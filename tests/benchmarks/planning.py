"""planwater against designwater on a real town, its growth and memory, and more seeded towns."""

import os
from pathlib import Path

import shapely

from aep.aep_plugin.water.sizing.scheme import Effort
from aep.tests.support.layers import layer, opened, rows
from aep.tests.support.plain import perform
from aep.tests.support.planned_rules import confirm_plan
from aep.tests.support.planned_sites import confirm_site, confirm_swellendam, oman, swellendam
from aep.tests.support.planned_towns import town
from aep.tests.support.running import run

from .measure import Ratio, megabytes, seconds

QUICK = {"EFFORT": Effort.QUICK}


def ratios(folder):
    sites = Path(os.environ.get("AEP_SITES", ""))
    if (sites / "swellendam").is_dir():
        yield from real_towns(sites, folder)
    # The large town has ten times the streets and the people, on the same relief.
    small, large = (town("hillside", 1, blocks, 70 * blocks**2) | QUICK for blocks in (9, 30))
    one, ten = (seconds(lambda t=t: perform("planwater", t), repeats=1) for t in (small, large))
    yield Ratio("planwater at quick effort, ten times the streets", ten, one, 15)
    for form in ("hillside", "plain", "valley"):
        for seed in (1, 2):
            found = perform("planwater", town(form, seed) | QUICK)
            short = confirm_plan(found, folder)["short"]
            yield Ratio(f"planwater, {form} {seed}, worst break", short, 2000, 1, "people")


def real_towns(sites, folder):
    inputs, results = swellendam(sites), []
    planning = seconds(lambda: results.append(run("planwater", **inputs)), repeats=1)
    yield Ratio("planwater on swellendam, against designwater", planning, designing(inputs), 4)
    cost = confirm_swellendam(results[0], folder)["cost"]
    yield Ratio("planwater on swellendam, cost of the pipes", cost / 1e6, 1.7, 1, "million")
    yield Ratio("planwater on swellendam, memory", megabytes("planwater", **inputs), 1024, 1, "MB")
    share = confirm_site(run("planwater", **oman(sites)), folder)["high_pct"]
    yield Ratio("planwater on oman, people over 60 m", share, 4, 1, "%")


def designing(inputs):
    """The site's own tank gets a straight feeder to the nearest street, and zones are formed."""
    tank = opened(inputs["PIPES"].replace("=streets", "=tank"))
    streets, place = [row["shape"] for row in rows(inputs["PIPES"])], rows(tank)[0]["shape"]
    lines = [*shapely.get_parts(streets), shapely.shortest_line(place, shapely.union_all(streets))]
    pipes = layer("LineString", lines, crs=tank.crs().authid())
    drawn = {"PIPES": pipes, "NODES": tank, "JOIN_CROSSINGS": True, "PRESSURE_ZONES": 1}
    return seconds(lambda: run("designwater", **{**inputs, **drawn}), repeats=1)
