"""What both designs of mains declare and read."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..core import fields as f
from ..core import standard
from ..core.api import N_, PIPE, Floats, InputError, Inputs, Progress, tr
from ..core.built_in import read_catalogue
from ..core.catalogue import Catalogue
from ..core.criteria import criterion, describe
from ..core.currency import CURRENCY
from ..core.declarations import POINTS, TABLE, CriteriaSet, LayerInput, LayerOutput, TextInput
from ..core.kinds import PLAIN_LINKS, NodeKind
from ..core.pressure_pipes import MaterialCriteria, PipeMaterial
from ..hydraulics.friction import HeadLossCriteria
from ..hydraulics.water import Water
from ..terrain.levelling import on_ground
from ..terrain.nodes import read_nodes
from ..terrain.plan import read_plan
from ..terrain.site import Site
from ..terrain.summits import SUMMIT_SAMPLES_PER_CELL
from . import fields as m
from .criteria import AccessoryCriteria, GravityCriteria, MainCriteria
from .design import MainBrief, MainDesign
from .economics import Economics, MoneyCriteria, PumpingCriteria, tariff_price
from .rejoin import route_as_drawn
from .scheme import MainScheme
from .sizes import GivenMains
from .stronger import may_add_iron, needs_iron, read_iron, with_iron
from .works import MainWorks

# A crest between two cell centres can stand decimetres above samples taken a cell apart.
MAIN_SAMPLES_PER_CELL = SUMMIT_SAMPLES_PER_CELL
_MATERIAL = describe(MaterialCriteria)["pipe_material"]


@dataclass(frozen=True)
class RisingMaterial(MaterialCriteria):
    """Iron is the default, because it has the sizes and classes that rising mains need."""

    pipe_material: PipeMaterial = criterion(
        PipeMaterial.DUCTILE_IRON, _MATERIAL.label, options=_MATERIAL.options, help=_MATERIAL.help
    )


_LOSSES = (f.ROUGH_MM, f.HW_C, f.MINOR_PCT, f.MINOR_K)
PIPES = standard.pipes(f.KEEP, f.FIX_DN, *f.PIPE_SIZE, f.PN_BAR, *_LOSSES, f.CLOSED, m.SOIL_OHM_M)
_WORKS = (f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M, f.SUPPLY_LS, f.INFLOW_LS, f.BASE_LS)
_LIMITS = (f.PMIN_M, f.PMAX_M)
NODES = standard.nodes(*_WORKS, *_LIMITS, required=True)
TARIFF = LayerInput(
    "TARIFF",
    N_("Time-of-day tariff"),
    TABLE,
    (m.FROM_H, m.KWH_PRICE),
    advanced=True,
    help=N_("In place of ENERGY_PRICE. Each price holds from its hour until the next one."),
)
VARIANT = TextInput("VARIANT", N_("Name of the variant that this main belongs to"), advanced=True)
OUTPUT_FITTINGS = LayerOutput("OUTPUT_FITTINGS", N_("Air valves, washouts and bends"), POINTS)
CRITERIA = (
    CriteriaSet(GravityCriteria, "gravity_main"),
    CriteriaSet(HeadLossCriteria, "headloss"),
    CriteriaSet(Water, "water_properties", without=("temperature_c",)),
    CriteriaSet(AccessoryCriteria, "accessories"),
    CURRENCY,
)
OUTPUTS = (standard.OUTPUT_PIPES, standard.OUTPUT_NODES, OUTPUT_FITTINGS, standard.OUTPUT_PROFILES)


def read_scheme(
    given: Inputs, material: type[MaterialCriteria], pumps: bool, iron: Catalogue | None = None
) -> tuple[Site, MainScheme]:
    catalogue = read_catalogue(given, given.criteria(material).pipe_material.value)
    catalogue = catalogue if iron is None else with_iron(catalogue, iron)
    site = _read_route(given, catalogue)
    nodes = site.node_values((f.NODE_KIND, *_WORKS, *_LIMITS)) | {f.FLOOR_M: _outlet_levels(site)}
    brief = MainBrief(
        site.network,
        MainWorks.of(site.network, nodes, given.progress),
        _pipes(site),
        catalogue,
        given.criteria(MainCriteria),
        given.criteria(HeadLossCriteria),
        given.criteria(Water),
    )
    _require_free_surface(site, brief.works)
    scheme = brief.scheme(pumps, given.progress)
    _warn_of_unknown_classes(brief, given.progress)
    if not (scheme.flow > 0).any():
        text = N_(
            "no water flows. Join a source, with level_m and supply_ls, to a tank; or fill "
            "inflow_ls on each tank and base_ls on each other end.{hint}"
        )
        raise InputError("no_flow", text, NODES.name, hint=site.nodes.hint(f.BASE_LS))
    return site, scheme


def read_and_design(
    given: Inputs,
    material: type[MaterialCriteria],
    pumps: bool,
    design_of: Callable[[MainScheme], MainDesign],
) -> tuple[Site, MainDesign]:
    """Designs in the chosen catalogue, and again with iron if that may and must be added."""
    try:
        drawn, scheme = read_scheme(given, material, pumps)
    except InputError as error:
        # A size that the user has settled may be one of the iron's.
        if error.problem.kind != "unknown_size" or not may_add_iron(given):
            raise
    else:
        design = design_of(scheme)
        if not (may_add_iron(given) and needs_iron(design)):
            return drawn, design
    text = N_("Ductile iron is added to the catalogue, which has no pipe strong or wide enough.")
    given.progress.note("iron_added", text)
    drawn, scheme = read_scheme(given, material, pumps, read_iron(given))
    return drawn, design_of(scheme)


def read_economics(given: Inputs) -> Economics:
    """It is read after the pipes or the pumps, whose prices the energy's must go with."""
    money, pumping = given.criteria(MoneyCriteria), given.criteria(PumpingCriteria)
    if TARIFF in given:
        table = given[TARIFF]
        periods = table.required(m.FROM_H), table.required(m.KWH_PRICE)
        price = tariff_price(*periods, pumping.pump_hours, pumping.pump_start_h)
        given.currency.note_own_prices()
    else:
        price = given.currency.converted(money).energy_price
    given.currency.check_energy(price)
    return Economics(money, pumping, given.criteria(Water), price, TARIFF in given)


def _read_route(given: Inputs, catalogue: Catalogue) -> Site:
    given.progress.stage(tr("Reading the network"), 20)
    pipes, _ = given[PIPES], given[NODES]  # Neither may be empty.
    pipes, nodes, rejoined = route_as_drawn(pipes, read_nodes(given), catalogue)
    site = replace(read_plan(given, pipes, nodes), rejoined=rejoined)
    return on_ground(given, site, samples_per_cell=MAIN_SAMPLES_PER_CELL)


def _outlet_levels(site: Site) -> Floats:
    """A source draws from its level_m, also when it stands in the same place as a tank."""
    floor_m, level_m = site.node(f.FLOOR_M), site.nodes[f.LEVEL_M]
    for row in np.flatnonzero((site.nodes[f.NODE_KIND] == NodeKind.SOURCE) & np.isfinite(level_m)):
        if site.host_row[row] >= 0:
            floor_m[site.network.node_row == site.host_row[row]] = level_m[row]
    return floor_m


def _pipes(site: Site) -> GivenMains:
    keep = site.pipe(f.KEEP)
    site.required_on_pipes(f.DIAM_MM, keep)
    devices = [kind not in PLAIN_LINKS for kind in site.pipe(f.PIPE_KIND)]
    if any(devices):
        text = N_("this pump or valve is sized as a length of pipe. Leave it out of the route.")
        site.progress.warn("device_as_pipe", text, PIPE, np.flatnonzero(devices))
    fix_dn = np.where(keep, np.nan, site.pipe(f.FIX_DN))
    rough_mm, hw_c, minor_pct, minor_k = map(site.pipe, _LOSSES)
    diam_mm, dn, outer_mm, wall_mm, material = map(site.pipe, f.PIPE_SIZE)
    blank = np.full(len(keep), np.nan)
    own = Catalogue(diam_mm, blank, dn, outer_mm, wall_mm, site.pipe(f.PN_BAR), blank, material)
    return GivenMains(rough_mm, hw_c, minor_pct, minor_k, site.pipe(f.CLOSED), keep, fix_dn, own)


def _warn_of_unknown_classes(brief: MainBrief, progress: Progress) -> None:
    unknown = brief.pipes.keep & np.isnan(brief.pipes.own.pn_bar)
    if unknown.any() and np.isfinite(brief.catalogue.pn_bar).any():
        text = N_(
            "it is kept but has no pn_bar, so it is checked against the catalogue's highest class "
            "for its size. Fill pn_bar."
        )
        progress.warn("class_assumed", text, PIPE, np.flatnonzero(unknown))


def _require_free_surface(site: Site, works: MainWorks) -> None:
    if np.isnan(works.outlet_m).all():
        text = N_(
            "no node on the pipes has a water level. Fill level_m at sources and tanks.{hint}"
        )
        raise InputError("no_source", text, NODES.name, hint=site.nodes.hint(f.LEVEL_M))
