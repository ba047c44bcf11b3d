"""Village schemes, judged on the model that is exported for EPANET and on their sizes."""

from aep.tests.benchmarks.measure import Ratio
from aep.tests.benchmarks.towns import SITES
from aep.tests.support import village_sites as sites
from aep.tests.support.layers import rows
from aep.tests.support.plain import perform, rows_of
from aep.tests.support.running import run
from aep.tests.support.village_days import size_faults, three_days


def kibingo(model, subset=""):
    given = sites.kibingo(SITES)
    layers = {"PIPES": given["STREETS"], "NODES": given["WATER_NODES"] + subset}
    found = run("planwater", **layers, DEM=given["DEM"], OUTPUT_SETTINGS="TEMPORARY_OUTPUT")
    run("exportepanet", **sites.as_input(found), DURATION_H=72, OPEN_TAPS=True, OUTPUT=model)
    return found


def planned(model):
    """Gives each village's name, its pipes, nodes and settings, and its broken rules."""
    for name, plan in (
        ("Kibingo", lambda: kibingo(model)),
        ("Kibingo with no tank", lambda: kibingo(model, "|subset=kind is null or kind <> 'tank'")),
        ("Rwanda", lambda: sites.planned_rwanda(SITES, model)),
    ):
        found = plan()
        yield name, *map(rows, sites.as_input(found).values()), found["VIOLATIONS"]
    for seed in range(1, 7):
        sites.exported(found := perform("planwater", sites.hill_village(seed)), model)
        settings = rows_of(found["OUTPUT_SETTINGS"])
        yield f"Hill {seed}", *sites.tables(found), settings, found["VIOLATIONS"]


def ratios(folder):
    model = folder / "village.inp"
    for name, pipes, nodes, settings, broken in planned(model):
        days, faults = three_days(model, nodes), size_faults(pipes, nodes)
        (saving,) = (float(row["value"]) for row in settings if row["name"] == "saving")
        posts = sum(bool(node["tap_count"]) for node in nodes)
        print(
            f"{name}: {posts} standposts; saving {saving:,.0f};",
            *map("{:.3f}".format, days),
            *faults,
        )
        fails = days.lowest_tank <= 0 or min(days.least_refill, days.least_served) < 0.95
        yield Ratio(f"{name}: broken rules and faults", broken + len(faults) + fails, 1, 0, "")
        # Where people are counted, more taps than are likely may for a moment be open together.
        worst = days.worst_tap_mostly if name.startswith("Hill") else days.worst_tap
        yield Ratio(f"{name}: worst tap ÷ 20 %", 100 * worst, 20, 1, "%")
