"""How time and memory grow, and how soon a limit or a cancel stops a job."""

import multiprocessing
import re
import resource
import sqlite3
import time

from osgeo import gdal
from qgis.core import QgsProcessingException

from aep.tests.benchmarks.measure import Ratio, megabytes, seconds, start_qgis
from aep.tests.support.layers import dem, lines, points, save
from aep.tests.support.running import Feedback, run
from aep.tests.support.town import town_inputs

CAP_BYTES = 4 * 2**30


def town_jobs(size):
    sewer, water = town_inputs("sewer", size), town_inputs("water", size)
    streets = {name: sewer[name] for name in ("PIPES", "DEM")}
    return {
        "buildnetwork": streets,
        "subcatchments": streets | {"CATCHMENTS": sewer["CATCHMENTS"]},
        "solvewater": water | {"DIAM_MM_EXPR": "300"},
        # In the default rain, ten towns overload the largest pipe, and cures are tried in vain.
        "designsewer": sewer | {"INTENSITY_LSHA": 30},
    }


def growth():
    small, large = town_jobs(1), town_jobs(10)
    for name in small:
        times = [seconds(lambda j=jobs, n=name: run(n, **j[n]), 2) for jobs in (large, small)]
        yield Ratio(f"{name}, ten towns / one", *times, 15)
        sizes = [megabytes(name, **jobs[name]) for jobs in (large, small)]
        yield Ratio(f"{name}, memory, ten towns / one", *sizes, 10, "MB")


def huge_dem(folder):
    inputs = town_inputs("sewer")
    own, path = gdal.Open(inputs["DEM"]), str(folder / "huge.tif")
    options = ["TILED=YES", "SPARSE_OK=YES", "BIGTIFF=YES"]
    driver = gdal.GetDriverByName("GTiff")
    with driver.Create(path, 40_000, 40_000, 1, gdal.GDT_Float32, options) as huge:
        west, cell, _, north, _, _ = own.GetGeoTransform()
        huge.SetGeoTransform((west - cell * 20_000, cell, 0, north + cell * 20_000, 0, -cell))
        huge.SetSpatialRef(own.GetSpatialRef())
        huge.GetRasterBand(1).WriteArray(own.ReadAsArray(), 20_000, 20_000)
    both = (inputs | {"DEM": path}, inputs)
    work = "designsewer, DEM of 40,000 × 40,000 cells / 700 × 600"
    yield Ratio(work, *(seconds(lambda i=given: run("designsewer", **i)) for given in both), 1.5)
    yield Ratio(f"{work}, memory", *(megabytes("designsewer", **i) for i in both), 1.5, "MB")


def jobs_past_a_limit(folder):
    many = save(lines([[(0, 0), (10, 0)]]), folder / "many.gpkg")
    with sqlite3.connect(many) as database:
        for (name,) in list(
            database.execute("select name from sqlite_master where type='trigger'")
        ):
            database.execute(f'drop trigger "{name}"')
        for _ in range(21):
            database.execute("insert into many (geom) select geom from many")
        database.execute("update gpkg_ogr_contents set feature_count = ?", [2**21])
    long = save(lines([[(0, 0), (50_000, 0)]], diam_mm=[300], wave_ms=[1000]), folder / "long.gpkg")
    ends = points(
        [(0, 0), (50_000, 0)],
        kind=["source", "tank"],
        level_m=[0, 30],
        supply_ls=[9, 0],
        survey_m=[0, 25],
    )
    main = {"PIPES": long, "NODES": save(ends, folder / "ends.gpkg")}
    fine = dem(folder / "fine.tif", lambda x, y: 5, bounds=(0, 0, 1, 1), cell=0.002)
    table, model = folder / "catalogue.csv", folder / "model.inp"
    table.write_text("diam_mm;price\n" + "300;1\n" * 10_000_000)
    model.write_text("[TITLE]\n" + "long\n" * 41_000_000)
    return {
        "features": ("buildnetwork", {"PIPES": many}),
        "ground samples": ("buildnetwork", {"PIPES": long, "DEM": fine}),
        "table size": ("pumpedmain", main | {"CATALOGUE": str(table)}),
        "EPANET file size": ("importepanet", {"INPUT": str(model)}),
        "profile sheets": (
            "longprofile",
            main | {"HORIZONTAL_SCALE": 50, "OUTPUT": str(folder / "a.pdf")},
        ),
        "surge steps": ("waterhammer", main | {"DURATION_S": 86_400, "REACHES": 100_000}),
        "time steps": ("solvewater", main | {"DURATION_H": 87_600, "STEP_MIN": 1}),
    }


def _seconds_to_refuse(name, inputs):
    resource.setrlimit(resource.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))
    start_qgis()
    start = time.process_time()
    try:
        run(name, **inputs)
    except QgsProcessingException as error:
        assert re.search("limit|more than", str(error)), str(error)
        return time.process_time() - start
    raise AssertionError(f"{name} was not refused")


def refusals(folder):
    for limit, job in jobs_past_a_limit(folder).items():
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            taken = pool.apply(_seconds_to_refuse, job)
        yield Ratio(f"refusal under a 4 GB cap: {limit} / 2 s", taken, 2, 1)


class Watch(Feedback):
    """Finds the longest time for which a run does not look for a cancel."""

    def __init__(self):
        super().__init__()
        self.last, self.longest = time.process_time(), 0

    def isCanceled(self):
        now = time.process_time()
        self.last, self.longest = now, max(self.longest, now - self.last)
        return False


def cancels(folder):
    profiles = {"OUTPUT_PROFILES": folder / "profiles.pdf"}
    jobs = [(name, 10, inputs) for name, inputs in town_jobs(10).items()]
    jobs.append(("designwater", 4, town_inputs("water", 4) | {"EFFORT": 0}))
    for name, size, inputs in jobs:
        watch = Watch()
        run(name, watch, **inputs, **(profiles if name == "designsewer" else {}))
        yield Ratio(f"{name}, {size} towns, longest wait for a cancel / 2 s", watch.longest, 2, 1)


def ratios(folder):
    yield from refusals(folder)
    yield from huge_dem(folder)
    yield from growth()
    yield from cancels(folder)
