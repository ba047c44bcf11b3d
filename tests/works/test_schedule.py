import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from scipy.optimize import linprog

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.resources import RESOURCES
from aep.aep_plugin.works.items import ITEMS
from aep.aep_plugin.works.schedule import Task, critical_path
from aep.tests.support.layers import by, lines, rows, table
from aep.tests.support.running import run


def tasks(after, days=None, **columns):
    codes = list("ABCDEFGHIJ"[: len(after)])
    return table(task_id=codes, days=days or [1] * len(after), after=after, **columns)


def test_the_worked_case(tmp_path):
    after = [None, "A", "B", "C", "D", "E", "F", "F", "G, H", "I"]
    given = tasks(after, [7, 2, 1, 60, 60, 25, 60, 2, 30, 2], name=["$x$ <b>"] * 10)
    done = run("schedule", TASKS=given, OUTPUT_CHART=tmp_path / "gantt.svg")
    assert (done["DURATION_DAYS"], done["CRITICAL_PATH"]) == (247, "A, B, C, D, E, F, G, I, J")
    short = by(done["OUTPUT"], "task_id")["H"]
    assert [short[name] for name in ("early_from", "late_from", "free_days")] == [155, 213, 58]
    assert "A $x$ &lt;b&gt;" in (tmp_path / "gantt.svg").read_text()


@pytest.mark.parametrize("seed", range(10))
def test_dates_and_floats_against_a_linear_programme(seed):
    random, count = np.random.default_rng(seed), 15
    days, lags = random.integers(0, 20, count), random.integers(-2, 5, count)
    picks = [[np.flatnonzero(random.random(n) < 0.15).tolist() for _ in "at"] for n in range(count)]
    found = critical_path(
        [Task("", "", d, *p, lag) for d, p, lag in zip(days, picks, lags)], Progress()
    )

    unit, left, right = np.eye(count), [], []
    for task, (after, trails) in enumerate(picks):
        gaps = [(i, days[i]) for i in after] + [(i, 0) for i in trails]
        for before, gap in gaps + [(i, days[i] - days[task]) for i in trails]:
            left.append(unit[before] - unit[task])
            right.append(-gap - lags[task])
    early = linprog(np.ones(count), left, right).x
    bounds = [(0, (early + days).max() - d) for d in days]
    assert found.early_start == approx(early)
    assert found.total_float == approx(
        linprog(-np.ones(count), left, right, bounds=bounds).x - early
    )
    for task in range(count):
        alone = [bounds[i] if i == task else (early[i], early[i]) for i in range(count)]
        latest = linprog(-unit[task], left, right, bounds=alone).x[task]
        assert found.free_float[task] == approx(latest - early[task])


@pytest.mark.parametrize(
    ("after", "message"),
    [
        ([None, "A;D", "B", "C"], "in a loop: B → C → D → B"),
        (["A"], "in a loop: A → A"),
        ([None, "Z"], "feature 2: after names Z"),
    ],
)
def test_bad_links_are_named(after, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("schedule", TASKS=tasks(after))


def test_dates_skip_the_days_of_rest():
    # 4 March 2027 is a Thursday.
    done = run("schedule", TASKS=tasks([None, "A"], [2, 5]), START_DATE="2027-03-04", REST_DAYS=3)
    found = [(row["first_day"], row["last_day"]) for row in rows(done["OUTPUT"])]
    assert found == [("2027-03-04", "2027-03-07"), ("2027-03-08", "2027-03-14")]


def test_several_bills_add_up_and_an_output_holds_up_to_its_size(tmp_path):
    (tmp_path / "b.csv").write_text("Lot 2\nArticle;DN;Quantité\nconduite;300;1 200,0\n")
    bill = run("quantities", PIPES=lines([[(0, 0), (1000, 0)]], dn=[160]))["OUTPUT"]
    rates = table(item=["pipe"] * 3, size=[200, 400, None], per_day=[100.0, 40.0, 1.0])
    done = run("schedule", BILL=[bill, str(tmp_path / "b.csv")], RATES=rates)
    assert by(done["OUTPUT"], "name")["Laying pipes"]["days"] == 1000 / 100 + 1200 / 40


def test_a_schedule_from_quantities_can_be_given_back_as_tasks():
    bill = run("quantities", PIPES=lines([[(0, 0), (1000, 0)]], dn=[160]))["OUTPUT"]
    done = run("schedule", BILL=bill, RATES=table(item=["pipe"], per_day=[10.0]), CREWS=2)
    assert by(done["OUTPUT"], "name")["Laying pipes"]["days"] == 50
    # Three crews work ahead of the laying and two behind, each two days after the last.
    assert done["DURATION_DAYS"] == 10 + 3 * 2 + 50 + 2 * 2 + 10 + 5
    assert rows(run("schedule", TASKS=done["OUTPUT"])["OUTPUT"]) == rows(done["OUTPUT"])


def test_crews_are_added_to_a_task_until_it_is_short_enough():
    bill = run("quantities", PIPES=lines([[(0, 0), (1000, 0)]], dn=[160]))["OUTPUT"]
    done = run("schedule", BILL=bill, RATES=table(item=["pipe"], per_day=[10.0]), LONGEST_DAYS=30)
    # The 100 days of one crew need four crews, since three would take 34.
    assert by(done["OUTPUT"], "name")["Laying pipes"]["days"] == 25


def test_a_tank_is_lined_only_once_its_concrete_has_cured():
    bill = run("tankstructure", VOLUME_M3=500)["OUTPUT_BILL"]
    tasks = by(run("schedule", BILL=bill)["OUTPUT"], "name")
    assert tasks["Tank: waterproofing"]["early_from"] == tasks["Tank: concrete"]["early_to"] + 24


@pytest.mark.parametrize("last", [("Total", None), (None, "TOTAL")])
def test_a_total_of_the_days_is_not_one_more_task(last):
    given = table(
        task_id=["A", "B", "C", last[0]],
        name=["Total station survey", "Digging", "Tank", last[1]],
        days=[2, 10, 8, 20],
        after=[None, "A", "A", None],
    )
    done = run("schedule", TASKS=given)
    assert (done["DURATION_DAYS"], done["CRITICAL_PATH"]) == (12, "A, B")
    assert "feature 4: this line is a total" in done.warnings


def test_every_item_of_a_bill_has_a_daily_output():
    rows = (RESOURCES / "norms/daily_outputs.csv").read_text(encoding="utf-8").splitlines()
    assert set(ITEMS) - {row.split(",")[0] for row in rows} == {"other"}
