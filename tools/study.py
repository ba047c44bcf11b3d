"""The sample town's whole study, step by step. `make demo` runs it, and so do the tests."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

# What the town's pumping station sends up to the tank.
_PUMP_HOURS = 20


@dataclass(frozen=True)
class Step:
    name: str
    algorithm: str
    inputs: dict[str, Any]
    files: Mapping[str, str]  # the ending of each output that is wanted, beside the usual layers

    def outputs(self, folder: Path) -> dict[str, str]:
        """Every layer that the dialog would make, as a GeoPackage, and the files."""
        algorithm = QgsApplication.processingRegistry().algorithmById(f"aep:{self.algorithm}")
        destinations = algorithm.destinationParameterDefinitions()
        layers = {
            d.name(): "gpkg" for d in destinations if d.type() == "sink" and d.createByDefault()
        }
        return {
            output: str(folder / f"{self.name}{output.removeprefix('OUTPUT').lower()}.{ending}")
            for output, ending in {**layers, **self.files}.items()
        }


def steps(town: Path, folder: Path, done: Mapping[str, Mapping[str, Any]]) -> Iterator[Step]:
    """`done` must hold each step's results, by name, before the next step is asked for."""
    dem = {"DEM": str(town / "dem.tif")}
    people = {"CATCHMENTS": str(town / "catchments.gpkg")}
    profiles, chart = {"OUTPUT_PROFILES": "pdf"}, {"OUTPUT_CHART": "png"}

    def drawn(name: str) -> dict[str, str]:
        return {key: str(town / f"{name}_{key.lower()}.gpkg") for key in ("PIPES", "NODES")} | dem

    def designed(name: str) -> dict[str, str]:
        return {key: done[name][f"OUTPUT_{key}"] for key in ("PIPES", "NODES", "SETTINGS")}

    yield Step("demand", "waterdemand", {**people, "SOURCES": str(town / "sources.csv")}, chart)
    storage = {
        "DAILY_M3": done["demand"]["PEAK_DAY_M3"],
        "FIRE_M3": done["demand"]["FIRE_RESERVE_M3"],
        "PUMP_HOURS": _PUMP_HOURS,
        "USE_BEST_START": True,
    }
    yield Step("tank", "sizetank", storage, chart)
    yield Step("tank_structure", "tankstructure", {"VOLUME_M3": done["tank"]["STANDARD_M3"]}, chart)
    yield Step("water", "designwater", drawn("water") | people, profiles)
    yield Step("fire", "fireflow", designed("water") | dem, {})

    yield Step("well_field", "pumpedmain", drawn("well"), profiles | chart)
    yield Step("pumped_main", "pumpedmain", drawn("pumped"), profiles | chart)
    yield Step("gravity_main", "gravitymain", drawn("gravity"), profiles)
    yield Step("pumps", "pumpstation", designed("pumped_main"), chart)
    yield Step("surge", "waterhammer", designed("pumped_main") | dem, profiles)
    yield Step("vessel", "sizevessel", designed("pumped_main") | dem, profiles | chart)

    streets = {"PIPES": str(town / "streets.gpkg"), "OUTFALLS": str(town / "outfalls.gpkg")}
    yield Step("sewer", "designsewer", streets | people | dem, profiles)

    for name in ("water", "well_field", "pumped_main", "gravity_main", "sewer"):
        yield Step(f"{name}_bill", "quantities", designed(name) | dem, {"OUTPUT_XLSX": "xlsx"})
    yield Step("schedule", "schedule", {"BILL": done["sewer_bill"]["OUTPUT"], "CREWS": 4}, chart)

    yield Step("water_model", "exportepanet", designed("water") | dem, {"OUTPUT": "inp"})
    yield Step("sewer_model", "exportswmm", designed("sewer"), {"OUTPUT": "inp"})
    yield Step(
        "sewer_plan", "plansheet", designed("sewer") | dem, {"OUTPUT": "pdf", "OUTPUT_DXF": "dxf"}
    )
    note = {"FOLDER": str(folder), "TITLE": "Sample town"}
    yield Step("note", "report", note, {"OUTPUT": "pdf", "OUTPUT_ODT": "odt"})
