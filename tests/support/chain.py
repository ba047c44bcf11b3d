"""Chains the single algorithms on the sample town, as a script of a user would."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsVectorLayer

from aep.aep_plugin.sample.supply import SPRING_LS, TANK_DEPTH_M, WELLS_LS

TITLE = "Sample town"
_GROWTH_PCT, _YEARS = 1, 20
_LEAST_SHARE = 0.25  # The wells give this share of their yield even if the spring would do.
_TAX_PCT = 19


@dataclass(frozen=True)
class DemoStep:
    name: str
    algorithm: str
    inputs: dict[str, Any]
    files: Mapping[str, str]  # These are wanted beside the usual layers, with these endings.

    def outputs(self, folder: Path) -> dict[str, str]:
        """Gives paths for the files, and a GeoPackage for each layer that the dialog would make."""
        algorithm = QgsApplication.processingRegistry().algorithmById(f"aep:{self.algorithm}")
        destinations = algorithm.destinationParameterDefinitions()
        layers = {
            d.name(): "gpkg" for d in destinations if d.type() == "sink" and d.createByDefault()
        }
        paths = {}
        for output, ending in {**layers, **self.files}.items():
            part = output.removeprefix("OUTPUT").lower().removesuffix(f"_{ending}")
            paths[output] = str(folder / f"{self.name}{part}.{ending}")
        return paths


def steps(town: Path, folder: Path, done: Mapping[str, Mapping[str, Any]]) -> Iterator[DemoStep]:
    """Yields the steps. `done` must hold each one's results, by name, before the next is taken."""
    dem = {"DEM": str(town / "dem.tif")}
    zones = {"CATCHMENTS": str(town / "catchments.gpkg")}
    future = zones | {"POPULATION_EXPR": f'"population" * {1 + _GROWTH_PCT / 100} ^ {_YEARS}'}
    profiles, chart = {"OUTPUT_PROFILES": "pdf"}, {"OUTPUT_CHART": "png"}
    workbook, tax = {"OUTPUT_XLSX": "xlsx"}, {"TAX_PCT": _TAX_PCT}

    def drawn(name: str) -> dict[str, str]:
        return {key: str(town / f"{name}_{key.lower()}.gpkg") for key in ("PIPES", "NODES")} | dem

    def designed(name: str) -> dict[str, str]:
        return {key: done[name][f"OUTPUT_{key}"] for key in ("PIPES", "NODES", "SETTINGS")}

    tables = {name: str(town / f"{name.lower()}.csv") for name in ("USES", "SOURCES")}
    horizon = {"GROWTH_PCT": _GROWTH_PCT, "YEARS": _YEARS}
    yield DemoStep("demand", "waterdemand", zones | tables | horizon, chart)
    demand = done["demand"]

    storage = {
        "DAILY_M3": demand["PEAK_DAY_M3"],
        "FIRE_M3": demand["FIRE_RESERVE_M3"],
        "WATER_DEPTH_M": TANK_DEPTH_M,
    }
    yield DemoStep("tank", "sizetank", storage, chart)
    sized = {"SETTINGS": done["tank"]["OUTPUT_SETTINGS"]}
    yield DemoStep("tank_structure", "tankstructure", sized | tax, chart | workbook)

    # Schools, shops and workshops have no place on the map, so they draw along every pipe.
    uses = QgsVectorLayer(demand["OUTPUT"]).getFeatures()
    public_ls = sum(use["peak_ls"] for use in uses if use["category"] != "domestic")
    public = {"SPREAD_LS": round(public_ls, 2)}
    yield DemoStep("water", "designwater", drawn("water") | future | public, profiles)
    yield DemoStep("fire", "fireflow", designed("water") | dem | future, {})

    # The spring flows in full, and the wells make up the peak day round the clock.
    share = max((demand["PEAK_DAY_M3"] / 86.4 - SPRING_LS) / WELLS_LS, _LEAST_SHARE)
    pumping = {"SUPPLY_LS_EXPR": f'"supply_ls" * {share:.4f}', "PUMP_HOURS": 24}
    yield DemoStep("well_field", "pumpedmain", drawn("well") | pumping, profiles | chart)
    yield DemoStep("pumped_main", "pumpedmain", drawn("pumped") | pumping, profiles | chart)
    yield DemoStep("gravity_main", "gravitymain", drawn("gravity"), profiles)
    yield DemoStep(
        "pumps", "pumpstation", designed("pumped_main") | {"TYPICAL_FITTINGS": True}, chart
    )
    yield DemoStep("surge", "waterhammer", designed("pumped_main") | dem, profiles)
    yield DemoStep("vessel", "sizevessel", designed("pumped_main") | dem, profiles | chart)

    streets = {"PIPES": str(town / "streets.gpkg"), "OUTFALLS": str(town / "outfalls.gpkg")}
    collectors = {"OUTPUT_COLLECTORS": "gpkg"}
    yield DemoStep("sewer", "designsewer", streets | future | dem, profiles | collectors)

    bills = [done["tank_structure"]["OUTPUT_BILL"]]
    for name in ("water", "well_field", "pumped_main", "gravity_main", "sewer"):
        vessel = {"SETTINGS": done["vessel"]["OUTPUT_SETTINGS"]} if name == "pumped_main" else {}
        drawn_parts = {"FITTINGS": done[name]["OUTPUT_FITTINGS"]} if name == "water" else {}
        measured = designed(name) | vessel | drawn_parts | dem | tax
        yield DemoStep(f"{name}_bill", "quantities", measured, workbook)
        bills.append(done[f"{name}_bill"]["OUTPUT"])
    yield DemoStep("schedule", "schedule", {"BILL": bills, "CREWS": 3}, chart)

    yield DemoStep(
        "water_model", "exportepanet", designed("water") | dem | future, {"OUTPUT": "inp"}
    )
    yield DemoStep("sewer_model", "exportswmm", designed("sewer"), {"OUTPUT": "inp"})
    for name, scale in (("water", 3000), ("sewer", 1500)):
        plan = designed(name) | dem | {"PROJECT_NAME": TITLE, "PLAN_SCALE": scale}
        yield DemoStep(f"{name}_plan", "plansheet", plan, {"OUTPUT": "pdf", "OUTPUT_DXF": "dxf"})
    note = {"FOLDER": str(folder), "TITLE": TITLE}
    yield DemoStep("note", "report", note, {"OUTPUT": "pdf", "OUTPUT_ODT": "odt"})
