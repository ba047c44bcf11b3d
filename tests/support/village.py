"""A village small enough to design in a second, as a study that tests can edit as users do."""

import functools
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import shapely
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer, edit

from aep.tests.support.layers import ORIGIN, dem, lines, points, polygons, rectangle, rows, table
from aep.tests.support.running import run

BLOCK_M, PEOPLE = 150, 3000
# Tests update many studies, and these rows spare each update its longest searches.
QUICK = (
    ("sizing", "effort", "quick"),
    ("sewer", "effort", "quick"),
    ("quality", "quality_days", "1"),
    ("pump_choice", "max_duty_pumps", "1"),
    ("surge_run", "reaches", "10"),
    ("surge_run", "check_step", "false"),
)


def ground(x, y):
    return 100 + 0.012 * x + 0.02 * y


def village_inputs(folder, with_main=True):
    """Three streets cross three others. A tank stands above them, and a well lies below."""
    along = [n * BLOCK_M for n in range(3)]
    streets = [[(0, y), (300, y)] for y in along] + [[(x, 0), (x, 300)] for x in along]
    inputs = {
        "STREETS": lines(streets),
        "CATCHMENTS": polygons([rectangle(-50, -50, 350, 350)], population=[PEOPLE]),
        "DEM": dem(folder / "ground.tif", ground, (-700, -200, 600, 600), 10.0),
        "TANKS": points([(300, 400)], node_id=["R"], floor_m=[145.0], overflow_m=[149.0]),
        "OUTFALLS": points([(0, 0)]),
        "SETTINGS": table(**dict(zip(("section", "name", "value"), map(list, zip(*QUICK))))),
    }
    if with_main:
        inputs["SOURCES"] = points([(-500, 400)], node_id=["W"], level_m=[98.0])
        inputs["MAIN_PIPES"] = lines([[(-500, 400), (300, 400)]])
    return inputs


class OpenStudy:
    def __init__(self, path):
        self.path = Path(path)

    @classmethod
    def new(cls, folder, with_main=False, **changes):
        inputs = {**village_inputs(folder, with_main), **changes}
        return cls(run("newstudy", **inputs, OUTPUT=folder / "study.gpkg")["OUTPUT"])

    def update(self, documents=False, **more):
        return run("updatestudy", STUDY=self.path, DOCUMENTS=documents, **more)

    def layer(self, name):
        layer = QgsVectorLayer(f"{self.path}|layername={name}", name)
        assert layer.isValid(), name
        return layer

    def rows(self, name):
        return rows(self.layer(name))

    def one(self, name, **cells):
        (found,) = [r for r in self.rows(name) if all(r[key] == v for key, v in cells.items())]
        return found

    def everything(self):
        names = ("water_pipes", "water_nodes", "foul_pipes", "foul_nodes", "bill", "problems")
        return {name: self.rows(name) for name in names}

    @contextmanager
    def editing(self, name):
        with edit(layer := self.layer(name)):
            yield layer

    def type(self, name, row, **cells):
        with self.editing(name) as layer:
            for field, value in cells.items():
                assert layer.changeAttributeValue(row["fid"], layer.fields().indexOf(field), value)

    def reshape(self, name, row, shape):
        with self.editing(name) as layer:
            assert layer.changeGeometry(row["fid"], QgsGeometry.fromWkt(shape.wkt))

    def add(self, name, shape=None, **cells):
        with self.editing(name) as layer:
            feature = QgsFeature(layer.fields())
            for field, value in cells.items():
                feature[field] = value
            if shape is not None:
                feature.setGeometry(QgsGeometry.fromWkt(shape.wkt))
            assert layer.addFeature(feature)

    def delete(self, name, row):
        with self.editing(name) as layer:
            assert layer.deleteFeature(row["fid"])

    def set(self, section, name, value):
        found = [r for r in self.rows("settings") if (r["section"], r["name"]) == (section, name)]
        if found:
            self.type("settings", found[0], value=str(value))
        else:
            with self.editing("settings") as layer:
                row = QgsFeature(layer.fields())
                row["section"], row["name"], row["value"] = section, name, str(value)
                layer.addFeature(row)

    def note(self):
        pdf = self.path.with_name(f"{self.path.stem}_documents") / "note.pdf"
        text = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True).stdout
        return " ".join(text.split())


def line(*places):
    return shapely.LineString(ORIGIN + places)


def place(x, y):
    return shapely.Point(ORIGIN + (x, y))  # noqa: RUF005


@functools.cache
def _designed(with_main):
    study = OpenStudy.new(Path(tempfile.mkdtemp(prefix="aep-village-")), with_main)
    study.update()
    return study.path


def designed_village(folder, with_main=False):
    """Gives a copy of the village's study, up to date."""
    return OpenStudy(shutil.copy(_designed(with_main), folder / "study.gpkg"))
