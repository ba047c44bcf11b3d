"""The plan of a network: as sheets, as a print layout and as DXF."""

from dataclasses import replace

import numpy as np

from ...core import declarations as d
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...terrain.criteria import TERRAIN
from ...terrain.levelling import read_site
from ...terrain.site import Site
from ..contours import trace_contours
from ..plan import CadPlan, draw_plan
from ..plan_sheets import NetworkPlan, PlanCriteria, PlanLayer, map_size_mm, plan_windows
from ..results import FITTINGS, NODES, PIPES, SHEETS, result_profiles

CATCHMENTS = replace(standard.CATCHMENTS, fields=())
LAYERS = d.MapLayersInput("LAYERS", N_("Other layers, drawn underneath"))
LAYOUT = d.LayoutOutput("LAYOUT_NAME", N_("Add the layout to the project under this name"))
OUTPUT = d.FileOutput("OUTPUT", N_("Plan"), ("pdf", "png"), by_default=True)
OUTPUT_DXF = d.FileOutput("OUTPUT_DXF", N_("Plan for CAD"), ("dxf",))
OUTPUT_TEMPLATE = d.FileOutput("OUTPUT_TEMPLATE", N_("Layout template"), ("qpt",))
SCALE = d.Result("SCALE", N_("Scale, 1 to"))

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
    inputs = (PIPES, NODES, FITTINGS, CATCHMENTS, standard.DEM, LAYERS, standard.SETTINGS)
    criteria = (*TERRAIN, d.CriteriaSet(PlanCriteria, "plan"))
    outputs = (LAYOUT, OUTPUT, OUTPUT_DXF, OUTPUT_TEMPLATE, SHEETS, SCALE)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        site = read_site(given, needs_ground=False)
        found = Outputs({OUTPUT_DXF: _cad_plan(given, site)} if given.wants(OUTPUT_DXF) else {})
        laid_out = (OUTPUT, OUTPUT_TEMPLATE, LAYOUT)
        if not any(map(given.wants, laid_out)):
            return found
        plan = _network_plan(given, site)
        figures = {SHEETS: len(plan.windows), SCALE: plan.scale}
        text = tr("Sheets: {sheets}, at a scale of 1:{scale:.0f}.")
        line = text.format(sheets=len(plan.windows), scale=plan.scale)
        return found | Outputs(dict.fromkeys(laid_out, plan)) | Outputs(figures, [line])


def _network_plan(given: Inputs, site: Site) -> NetworkPlan:
    criteria = given.criteria(PlanCriteria)
    site.progress.stage(tr("Laying out the plan"), 70)
    map_mm = map_size_mm(criteria.paper)
    scale, windows = plan_windows(site.network.lines, map_mm, criteria.plan_scale)

    def layers(*inputs: d.LayerInput) -> list[PlanLayer]:
        return [PlanLayer(given.to_draw(each), tr(each.label)) for each in inputs if each in given]

    below = [*layers(CATCHMENTS), *map(PlanLayer, given.get(LAYERS) or ())]
    if (dem := given.get(standard.DEM)) is not None:
        bounds = np.append(windows[:, :2].min(axis=0), windows[:, 2:].max(axis=0))
        contours = trace_contours(dem.levels, bounds, dem.cell_m, scale)
        below.insert(0, PlanLayer(contours, tr("Ground")))
    return NetworkPlan(layers(FITTINGS, NODES), layers(PIPES)[0], below, scale, windows, criteria)


def _cad_plan(given: Inputs, site: Site) -> CadPlan:
    site.progress.stage(tr("Writing the DXF"), 50)
    catchments = given.get(CATCHMENTS)
    shapes = np.empty(0, dtype=object) if catchments is None else catchments.shapes
    scale = given.criteria(PlanCriteria).plan_scale or _DXF_SCALE
    profiles = result_profiles(site, given.get(FITTINGS))
    return CadPlan(draw_plan(profiles, shapes, scale, site.progress), scale)
