"""The plan of a network: as sheets, as a print layout and as DXF."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
    QgsProject,
    QgsReadWriteContext,
)

from ....processing.render.dxf import dxf_bytes
from ....processing.render.layers import contour_layer, map_layer
from ....processing.render.layout import Plan, export_layout, map_size_mm, plan_layout
from ...core import groups, standard
from ...core.arrays import Floats
from ...core.declarations import POLYGONS, CriteriaSet, FileOutput, LayerInput, Result
from ...core.i18n import N_, tr
from ...core.job import Job, Plain
from ...core.problems import InputError
from ...core.step import Step
from ...terrain.criteria import TERRAIN
from ...terrain.levelling import read_site
from ...terrain.site import Site
from .. import results
from ..contours import trace_contours
from ..plan import draw_plan
from ..plan_sheets import PlanCriteria, plan_windows

_DXF_SCALE = 1000


class PlanSheet(Step):
    title = N_("Plan sheet")
    group = groups.DELIVER
    help = N_(
        "Lays the network out as a plan with a legend, a scale bar, a north arrow and a title "
        "block, and contours if there is a DEM. Layers keep the style that they have in the "
        "project or in their file. At a scale that does not fit one sheet, the plan goes on over "
        "several, with a key map.\n\n"
        "Give the layout a name to add it to the project, where you can edit it, or save it as a "
        "template.\n\n"
        "The DXF is in metres, with a layer for each pipe size. Its labels are sized for the "
        "chosen scale, or else for 1:1000. Those that found no free place are on the layer "
        "LABELS_CROWDED."
    )
    OPENS_LAYERS = True
    PARAMETERS = (
        results.PIPES,
        results.NODES,
        results.FITTINGS,
        LayerInput("CATCHMENTS", N_("Catchments"), POLYGONS),
        standard.DEM,
        *TERRAIN,
        Plain(
            QgsProcessingParameterMultipleLayers,
            "LAYERS",
            N_("Other layers, drawn underneath"),
            {"layerType": Qgis.ProcessingSourceType.MapLayer, "optional": True},
            advanced=True,
        ),
        CriteriaSet(PlanCriteria, "plan"),
        Plain(
            QgsProcessingParameterString,
            "LAYOUT_NAME",
            N_("Add the layout to the project under this name"),
            {"optional": True},
        ),
        standard.SETTINGS,
        FileOutput("OUTPUT", N_("Plan"), ("pdf", "png"), by_default=True),
        FileOutput("OUTPUT_DXF", N_("Plan for CAD"), ("dxf",)),
        FileOutput("OUTPUT_TEMPLATE", N_("Layout template"), ("qpt",)),
        Result("SHEETS", N_("Sheets")),
        Result("SCALE", N_("Scale, 1 to")),
    )

    FLAGS = Qgis.ProcessingAlgorithmFlag.NoThreading

    def execute(self, job: Job) -> None:
        project = job.context.project() or QgsProject.instance()
        name = job.algorithm.parameterAsString(job.parameters, "LAYOUT_NAME", job.context).strip()
        if project.layoutManager().layoutByName(name) is not None:
            text = N_('The project already has a layout named "{name}". Choose another name.')
            raise InputError("layout_exists", text, name=name)
        site = read_site(job.given, needs_ground=False)
        crs = job.frame.metric
        if job.wants("OUTPUT_DXF"):
            _write_dxf(job, site, crs)
        if name or job.wants("OUTPUT") or job.wants("OUTPUT_TEMPLATE"):
            _write_sheets(job, site, crs, project, name)


def _write_sheets(job: Job, site: Site, crs: Any, project: QgsProject, name: str) -> None:
    criteria = job.criteria(PlanCriteria)
    job.log.stage(tr("Laying out the plan"), 70)
    map_mm = map_size_mm(criteria.paper)
    scale, windows = plan_windows(site.network.lines, map_mm, criteria.plan_scale)
    layers = _layers(job, project, windows, scale, crs)
    plan = Plan(list(layers.values()), layers["PIPES"], crs, scale, windows, criteria)
    layout = plan_layout(plan, project, job.log)
    layout.setName(name or tr("Network plan"))
    job.log.stage(tr("Writing the plan"), 98)
    if job.wants("OUTPUT"):
        labelled = export_layout(layout, job.path("OUTPUT"))
        _warn_of_labels(job, layers, labelled)
    if job.wants("OUTPUT_TEMPLATE"):
        path = str(job.path("OUTPUT_TEMPLATE"))
        if not layout.saveAsTemplate(path, QgsReadWriteContext()):
            raise OSError(path)
    job.log.step(1)
    if name:
        project.addMapLayers([each for each in plan.layers if each.project() is None][::-1])
        project.layoutManager().addLayout(layout)
    job.result("SHEETS", len(windows))
    job.result("SCALE", scale)
    text = tr("Sheets: {sheets}, at a scale of 1:{scale:.0f}.")
    job.summarise(text.format(sheets=len(windows), scale=scale))


def _warn_of_labels(job: Job, layers: dict[str, Any], labelled: dict[str, set[int]]) -> None:
    """QGIS drops a label that has no room, and a pipe with no size cannot be built from."""
    pipes = layers["PIPES"]
    missing = pipes.featureCount() - len(labelled.get(pipes.id(), ()))
    if pipes.labelsEnabled() and missing > 0:
        text = N_(
            "{missing} of the {count} pipes have no label at this scale. Give a larger scale in "
            "PLAN_SCALE, or read their sizes on the profiles."
        )
        job.log.warn("no_labels", text, missing=missing, count=pipes.featureCount())


def _layers(
    job: Job, project: QgsProject, windows: Floats, scale: float, crs: Any
) -> dict[str, Any]:
    """Topmost first: the project's own layers, and styled copies of the others."""

    def styled(layer: Any, name: str = "") -> Any:
        return layer if project.mapLayer(layer.id()) else map_layer(layer, name)

    def inputs(*names: str) -> dict[str, Any]:
        given = filter(job.is_set, names)
        return {name: styled(job.layer(name), tr(job.layers[name].label)) for name in given}

    layers = inputs("NODES", "FITTINGS", "PIPES")
    if job.dem is not None:
        bounds = np.append(windows[:, :2].min(axis=0), windows[:, 2:].max(axis=0))
        contours = trace_contours(job.dem.levels, bounds, job.dem.cell_m, scale)
        layers["DEM"] = contour_layer(contours, crs)
    layers.update(inputs("CATCHMENTS"))
    for layer in job.algorithm.parameterAsLayerList(job.parameters, "LAYERS", job.context):
        layers[layer.id()] = styled(layer)
    return layers


def _write_dxf(job: Job, site: Site, crs: Any) -> None:
    job.log.stage(tr("Writing the DXF"), 50)
    catchments = job.table("CATCHMENTS")
    shapes = np.empty(0, dtype=object) if catchments is None else catchments.shapes
    scale = job.criteria(PlanCriteria).plan_scale or _DXF_SCALE
    drawing = draw_plan(results.result_profiles(job, site), shapes, scale, job.log)
    path = job.path("OUTPUT_DXF")
    path.write_bytes(dxf_bytes([drawing], scale / 1000, job.log))
    if crs.isValid():
        path.with_suffix(".prj").write_text(crs.toWkt(Qgis.CrsWktVariant.Wkt1Esri), "utf-8")
        text = tr("The DXF is in metres, in {crs}.")
        job.summarise(text.format(crs=crs.authid() or crs.toProj()))
