"""What both designs of mains declare and read."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np
from qgis.core import QgsProcessingParameterString

from ..core import fields as f
from ..core import standard
from ..core.arrays import Floats
from ..core.catalogue import Catalogue
from ..core.criteria import criterion, describe
from ..core.declarations import POINTS, TABLE, CriteriaSet, LayerInput, LayerOutput
from ..core.i18n import N_
from ..core.job import Job, Plain
from ..core.pressure_pipes import MaterialCriteria, PipeMaterial
from ..core.problems import PIPE, InputError
from ..hydraulics.friction import HeadLossCriteria
from ..hydraulics.water import Water
from ..terrain.levelling import read_site
from ..terrain.site import Site
from . import fields as m
from .criteria import AccessoryCriteria, GravityCriteria, MainCriteria
from .design import MainBrief
from .economics import Economics, MoneyCriteria, PumpingCriteria, tariff_price
from .rejoin import forget_earlier_design
from .scheme import MainScheme
from .sizes import GivenMains
from .works import MainWorks

# A crest between two cell centres can stand decimetres above samples taken a cell apart.
_SAMPLES_PER_CELL = 3
_MATERIAL = describe(MaterialCriteria)["pipe_material"]


@dataclass(frozen=True)
class RisingMaterial(MaterialCriteria):
    """Iron is the default, because it has the sizes and classes that rising mains need."""

    pipe_material: PipeMaterial = criterion(
        PipeMaterial.DUCTILE_IRON, _MATERIAL.label, options=_MATERIAL.options, help=_MATERIAL.help
    )


_LOSSES = (f.ROUGH_MM, f.HW_C, f.MINOR_PCT, f.MINOR_K)
PIPES = standard.pipes(f.KEEP, *f.PIPE_SIZE, f.PN_BAR, *_LOSSES, f.CLOSED, m.SOIL_OHM_M)
NODES = standard.nodes(
    *(f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M, f.SUPPLY_LS, f.INFLOW_LS, f.BASE_LS),
    *(f.PMIN_M, f.PMAX_M),
    required=True,
)
TARIFF = LayerInput(
    "TARIFF",
    N_("Time-of-day tariff"),
    TABLE,
    (m.FROM_H, m.KWH_PRICE),
    advanced=True,
    help=N_("In place of ENERGY_PRICE. Each price holds from its hour until the next one."),
)
WATER = CriteriaSet(Water, "water_properties", without=("temperature_c",))
# Not a criterion, because a settings table must not hand its name on to another variant.
_VARIANT = Plain(
    QgsProcessingParameterString,
    "VARIANT",
    N_("Name of the variant that this main belongs to"),
    {"optional": True},
    advanced=True,
)
SHARED = (
    CriteriaSet(GravityCriteria, "gravity_main"),
    CriteriaSet(HeadLossCriteria, "headloss"),
    WATER,
    CriteriaSet(AccessoryCriteria, "accessories"),
    _VARIANT,
    standard.SETTINGS,
    standard.OUTPUT_PIPES,
    standard.OUTPUT_NODES,
    LayerOutput("OUTPUT_FITTINGS", N_("Air valves, washouts and bends"), POINTS),
    standard.OUTPUT_PROFILES,
)


def read_scheme(job: Job, material: type[MaterialCriteria], pumps: bool) -> tuple[Site, MainScheme]:
    if job.is_set(_VARIANT.name):
        name = job.algorithm.parameterAsString(job.parameters, _VARIANT.name, job.context)
        job.record.put("result", "variant", name.strip())
    rejoined = forget_earlier_design(job)
    site = replace(read_site(job.given, samples_per_cell=_SAMPLES_PER_CELL), rejoined=rejoined)
    brief = MainBrief(
        site.network,
        _works(job, site),
        _pipes(site),
        job.catalogue(job.criteria(material).pipe_material.value),
        job.criteria(MainCriteria),
        job.criteria(HeadLossCriteria),
        job.criteria(Water),
    )
    _require_free_surface(site, brief.works)
    scheme = brief.scheme(pumps, job.log)
    if not (scheme.flow > 0).any():
        text = N_(
            "no water flows. Join a source, with level_m and supply_ls, to a tank; or fill "
            "inflow_ls on each tank and base_ls on each other end.{hint}"
        )
        raise InputError("no_flow", text, "NODES", hint=site.nodes.hint(f.BASE_LS))
    return site, scheme


def read_economics(job: Job) -> Economics:
    money, pumping = job.criteria(MoneyCriteria), job.criteria(PumpingCriteria)
    price = money.energy_price
    if job.table(TARIFF.name) is not None:
        table = job.required_table(TARIFF.name)
        periods = table.required(m.FROM_H), table.required(m.KWH_PRICE)
        price = tariff_price(*periods, pumping.pump_hours, pumping.pump_start_h)
    job.record.put("result", "energy_price", price)
    return Economics(money, pumping, job.criteria(Water), price)


def _works(job: Job, site: Site) -> MainWorks:
    return MainWorks.of(
        site.network,
        job.log,
        site.node(f.NODE_KIND),
        level_m=site.node(f.LEVEL_M),
        floor_m=_outlet_levels(site),
        overflow_m=site.node(f.OVERFLOW_M),
        supply=site.node(f.SUPPLY_LS) / 1000,
        inflow=site.node(f.INFLOW_LS) / 1000,
        draw=site.node(f.BASE_LS) / 1000,
        pmin_m=site.node(f.PMIN_M),
        pmax_m=site.node(f.PMAX_M),
    )


def _outlet_levels(site: Site) -> Floats:
    """A source draws from its level_m, also when it stands in the same place as a tank."""
    floor_m, level_m = site.node(f.FLOOR_M), site.nodes[f.LEVEL_M]
    for row in np.flatnonzero((site.nodes[f.NODE_KIND] == "source") & np.isfinite(level_m)):
        if site.host_row[row] >= 0:
            floor_m[site.network.node_row == site.host_row[row]] = level_m[row]
    return floor_m


def _pipes(site: Site) -> GivenMains:
    keep = site.pipe(f.KEEP)
    site.required_on_pipes(f.DIAM_MM, keep)
    devices = [kind not in (None, "pipe", "cv") for kind in site.pipe(f.PIPE_KIND)]
    if any(devices):
        text = N_("this pump or valve is sized as a length of pipe. Leave it out of the route.")
        site.pipes.progress.warn("device_as_pipe", text, PIPE, np.flatnonzero(devices))
    size = {field.name: site.pipe(field) for field in (*f.PIPE_SIZE, f.PN_BAR)}
    blank = np.full(len(keep), np.nan)
    losses = {field.name: site.pipe(field) for field in _LOSSES}
    own = Catalogue(**{c.name: size.get(c.name, blank) for c in fields(Catalogue)})
    return GivenMains(**losses, closed=site.pipe(f.CLOSED), keep=keep, own=own)


def _require_free_surface(site: Site, works: MainWorks) -> None:
    if np.isnan(works.outlet_m).all():
        text = N_(
            "no node on the pipes has a water level. Fill level_m at sources and tanks.{hint}"
        )
        raise InputError("no_source", text, "NODES", hint=site.nodes.hint(f.LEVEL_M))
