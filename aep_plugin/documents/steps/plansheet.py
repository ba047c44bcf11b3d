"""The plan of a network: as sheets, as a print layout and as DXF."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np
import shapely

from ...core import declarations as d
from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.i18n import with_decimal_mark
from ...terrain.criteria import TERRAIN
from ...terrain.levelling import read_site
from ...terrain.site import Site
from ...terrain.utilities import SHAFT_M, UTILITIES, UTILITY_NAMES, UtilityKind, read_utilities
from ..contours import trace_contours
from ..plan import CadPlan, draw_plan
from ..plan_content import Backdrop, PlanContent
from ..plan_sheets import NetworkPlan, PlanCriteria, PlanLayer, map_size_mm, plan_windows
from ..results import FITTINGS, NODES, PIPES, SHEETS, result_profiles
from ..shapes import Pen
from ..streets import STREETS
from ..works_sheets import works_sheets

CATCHMENTS = replace(standard.CATCHMENTS, fields=())
BUILDINGS = d.LayerInput("BUILDINGS", N_("Buildings"), d.SHAPES, advanced=True)
ZONES = d.LayerInput("ZONES", N_("Pressure zones"), d.POLYGONS, advanced=True)
CONNECTIONS = d.LayerInput("CONNECTIONS", N_("House connections"), d.LINES, advanced=True)
GULLIES = d.LayerInput("GULLIES", N_("Gullies"), d.POINTS, advanced=True)
LAYERS = d.MapLayersInput("LAYERS", N_("Other layers, drawn underneath"))
LAYOUT = d.LayoutOutput("LAYOUT_NAME", N_("Add the layout to the project under this name"))
OUTPUT = d.FileOutput("OUTPUT", N_("Plan"), ("pdf", "png"), by_default=True)
OUTPUT_DXF = d.FileOutput("OUTPUT_DXF", N_("Plan for CAD"), ("dxf",))
OUTPUT_TEMPLATE = d.FileOutput("OUTPUT_TEMPLATE", N_("Layout template"), ("qpt",))
SCALE = d.Result("SCALE", N_("Scale, 1 to"))

_DXF_SCALE = 1000
_CONTOURS_TILE_M = 500.0
_GULLY_M = 0.6
# They are paler than any pipe of the works, and their dashes tell them apart in black and white.
_OTHER_NETWORKS = {
    UtilityKind.WATER: ("#6db3e8", (3, 0.7)),
    UtilityKind.FOUL: ("#d9967a", (3, 0.7, 0.5, 0.7)),
    UtilityKind.STORM: ("#6fc291", (1.2, 0.7)),
    UtilityKind.COMBINED: ("#b79ad6", (3, 0.7, 0.5, 0.7, 0.5, 0.7)),
    UtilityKind.GAS: ("#dcc03c", (6, 0.7)),
    UtilityKind.POWER: ("#ee8585", (6, 0.7, 1.2, 0.7)),
    UtilityKind.TELECOM: ("#a5c45a", (0.5, 0.7)),
    UtilityKind.OTHER: ("#a0a0a0", (1.2, 0.7, 0.5, 0.7)),
}


class PlanSheet(Step):
    title = N_("Plan sheet")
    group = groups.DELIVER
    help = N_(
        "Draws the works plan: pipes by material and size, each with its name, length and slope, "
        "the levels of the nodes, the fittings, and what exists against what is new. Streets, "
        "buildings, zones, contours and other networks lie underneath. The sheets follow the "
        "network, at a scale at which every label has room.\n\n"
        "With other layers, a layout's name or a template, it makes a print layout instead, which "
        "you can edit. Layers then keep the style that they have in the project or in their "
        "file.\n\n"
        "The DXF is in metres, with a layer for each pipe size. Its labels are sized for the "
        "chosen scale, or else for 1:1000."
    )
    inputs = (
        *(PIPES, NODES, FITTINGS, STREETS, BUILDINGS, ZONES, CATCHMENTS),
        *(CONNECTIONS, GULLIES, UTILITIES, standard.DEM, LAYERS, standard.SETTINGS),
    )
    criteria = (*TERRAIN, d.CriteriaSet(PlanCriteria, "plan"))
    outputs = (LAYOUT, OUTPUT, OUTPUT_DXF, OUTPUT_TEMPLATE, SHEETS, SCALE)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        site = read_site(given, needs_ground=False)
        criteria, laid_out = given.criteria(PlanCriteria), (OUTPUT, OUTPUT_TEMPLATE, LAYOUT)
        is_layout = (
            criteria.as_styled or bool(given.get(LAYERS)) or any(map(given.wants, laid_out[1:]))
        )
        found, content = Outputs({}), cache(lambda: _content(given, site))
        if given.wants(OUTPUT_DXF):
            progress.stage(tr("Writing the DXF"), 50)
            scale = criteria.plan_scale or _DXF_SCALE
            found |= Outputs({OUTPUT_DXF: CadPlan(draw_plan(content(), scale, progress), scale)})
        if not any(map(given.wants, laid_out)):
            return found
        if is_layout:
            plan = _network_plan(given, site)
            found |= Outputs(dict.fromkeys(laid_out, plan))
            count, scale = len(plan.windows), plan.scale
        else:
            progress.stage(tr("Laying out the plan"), 90)
            drawn = works_sheets(content(), criteria, site.progress)
            found |= Outputs({OUTPUT: drawn})
            count, scale = len(drawn.sheets), drawn.scale
        line = tr("Sheets: {sheets}, at a scale of 1:{scale:.0f}.").format(
            sheets=count, scale=scale
        )
        return found | Outputs({SHEETS: count, SCALE: scale}, [line])


def _network_plan(given: Inputs, site: Site) -> NetworkPlan:
    criteria = given.criteria(PlanCriteria)
    site.progress.stage(tr("Laying out the plan"), 70)
    map_mm = map_size_mm(criteria.paper)
    scale, windows = plan_windows(site.network.lines, map_mm, criteria.plan_scale)

    def layers(*inputs: d.LayerInput) -> list[PlanLayer]:
        return [PlanLayer(given.to_draw(each), tr(each.label)) for each in inputs if each in given]

    below = [
        *layers(UTILITIES, ZONES, STREETS, BUILDINGS, CATCHMENTS),
        *map(PlanLayer, given.get(LAYERS) or ()),
    ]
    if (dem := given.get(standard.DEM)) is not None:
        bounds = np.append(windows[:, :2].min(axis=0), windows[:, 2:].max(axis=0))
        contours = trace_contours(dem.levels, bounds, dem.cell_m, scale)
        below.insert(0, PlanLayer(contours, tr("Ground")))
    return NetworkPlan(
        layers(FITTINGS, GULLIES, NODES, CONNECTIONS),
        layers(PIPES)[0],
        below,
        scale,
        windows,
        criteria,
    )


def _content(given: Inputs, site: Site) -> PlanContent:
    streets, under = given.get(STREETS), []
    if (dem := given.get(standard.DEM)) is not None:
        # Round bounds keep the contours as they were when a pipe is added.
        low, high = shapely.total_bounds(site.network.lines).reshape(2, 2) / _CONTOURS_TILE_M
        bounds = _CONTOURS_TILE_M * np.append(np.floor(low - 0.2), np.ceil(high + 0.2))
        lines, levels = trace_contours(dem.levels, bounds, dem.cell_m, _DXF_SCALE)
        names = [with_decimal_mark(f"{level:g}") for level in levels]
        under.append(Backdrop(tr("Contour (m)"), Pen("CONTOURS", "#dcc3a5", 0.13), lines, names))
    if (areas := given.get(CATCHMENTS)) is not None:
        under.append(Backdrop(tr(CATCHMENTS.label), Pen("CATCHMENTS", "#8fcbb5"), areas.shapes))
    if (buildings := given.get(BUILDINGS)) is not None:
        under.append(Backdrop(tr("Buildings"), Pen("BUILDINGS", "#b0b0b0", 0.13), buildings.shapes))
    if streets is not None:
        pen = Pen("STREETS", "#dddddd", 1.4)
        under.append(Backdrop(tr("Streets"), pen, streets.shapes, streets[f.STREET]))
    if (zones := given.get(ZONES)) is not None:
        text, pen = tr("Zone {range}"), Pen("ZONES", "#c59ac1", 0.35, (8, 1.5, 1, 1.5))
        names = [text.format(range=int(each)) if each > 0 else "" for each in zones[f.ZONE]]
        under.append(Backdrop(tr(ZONES.label), pen, zones.shapes, names))
    if (drains := given.get(CONNECTIONS)) is not None:
        pen = Pen("CONNECTIONS", "#d8bfa0", 0.13)
        under.append(Backdrop(tr(CONNECTIONS.label), pen, drains.shapes))
    under += _other_networks(given)
    if (gullies := given.get(GULLIES)) is not None:
        grates = shapely.buffer(gullies.shapes, _GULLY_M, cap_style="square")
        under.append(
            Backdrop(tr(GULLIES.label), Pen("GULLIES", "#19a7ce", 0.35), grates, is_works=True)
        )
    return PlanContent(result_profiles(site, given.get(FITTINGS)), under)


def _other_networks(given: Inputs) -> Iterator[Backdrop]:
    others = read_utilities(given, needs_levels=False)
    # A design that lists the same pipes in another order must not make a new revision of this plan.
    others = others.take(np.lexsort(shapely.bounds(others.lines).round(2).T))
    shapes = shapely.force_2d(others.lines)
    shapes[others.is_shaft] = shapely.buffer(shapes[others.is_shaft], SHAFT_M / 2, quad_segs=2)
    for kind, (colour, dashes) in _OTHER_NETWORKS.items():
        title = tr("Other: {network}").format(network=tr(UTILITY_NAMES[kind]))
        pen = Pen(f"OTHER_{kind.name}", colour, 0.25, dashes)
        yield Backdrop(title, pen, shapes[others.kind == kind])
