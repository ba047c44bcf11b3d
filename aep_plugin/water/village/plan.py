"""Plans a village scheme, and has it checked and written like any other water design."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any

import numpy as np

from ...core import fields as f
from ...core import standard
from ...core.api import (
    N_,
    NODE,
    Bools,
    Floats,
    InputError,
    Inputs,
    Ints,
    NodeKind,
    Outputs,
    Table,
    first_known,
    tr,
)
from ...core.built_in import read_catalogue
from ...core.catalogue import Catalogue
from ...core.pressure_pipes import MaterialCriteria, PipeMaterial
from ...terrain.criteria import JoiningCriteria
from ...terrain.levelling import on_ground
from ...terrain.site import Site
from ..network import WaterNetwork
from ..planning.costs import SchemeCosts
from ..planning.earlier import Wishes
from ..planning.town import is_supply
from ..sizing.reading import read_for_design
from ..sizing.scheme import SizingBrief, WaterScheme
from ..sizing.tables import as_designed, design_outputs, scheme_of
from ..sizing.valves import with_break_tanks
from . import fields as v
from .criteria import ServedBy, VillageCriteria, shows_standposts, take_village_defaults
from .earlier import EarlierVillage, marks_at
from .findings import fitted_taps, village_findings
from .laying import laid_only, spread, village_network, with_levels, with_works
from .mending import with_outlets, with_pump_duties, with_pump_sides, with_pumps
from .outputs import village_summary, with_village_columns
from .pricing import PricedVillage, VillagePricer
from .reaches import Branches
from .siting import site_tanks
from .sizing import sized_over_crests
from .spurs import with_spurs
from .standposts import Standposts, read_standposts

_METALS = PipeMaterial.DUCTILE_IRON, PipeMaterial.STEEL


def is_village(given: Inputs) -> bool:
    served_by = given.criteria(VillageCriteria).served_by
    if served_by is not ServedBy.AUTO:
        return served_by is ServedBy.STANDPOSTS
    points = [given.get(each) for each in (standard.NODES, standard.CONSUMERS)]
    tables = [table for table in points if table is not None]
    return shows_standposts(tables, standard.CATCHMENTS in given)


def read_village(given: Inputs) -> tuple[Site, SizingBrief]:
    take_village_defaults(given)
    wishes, tolerance_m = Wishes(), given.criteria(JoiningCriteria).tolerance_m
    site, brief = read_for_design(
        given, lambda *drawn: with_spurs(*wishes.taken_from(*drawn), tolerance_m, wishes)
    )
    wishes.report()
    if not (is_supply(site) & (site.network.degree > 0)).any():
        text = N_(
            "a village needs a spring or a tank on its lines. Give a node the kind source, "
            "reservoir or tank, and draw the route from it."
        )
        raise InputError("no_spring", text, standard.NODES.name)
    is_pe = given.criteria(MaterialCriteria).pipe_material is PipeMaterial.PE
    if is_pe and standard.CATALOGUE not in given:
        brief = replace(brief, catalogue=_village_catalogue(given, brief.least_bore_mm))
    return EarlierVillage.of(given).cut(given, on_ground(given, site)), brief


def _village_catalogue(given: Inputs, least_bore_mm: float) -> Catalogue:
    """It has polyethylene from DN 20, and metal for pressures that no polyethylene bears."""
    names = ("pe_small", PipeMaterial.PE.value, *(each.value for each in _METALS))
    *parts, iron, steel = (read_catalogue(given, name, is_told=False) for name in names)
    parts += [metal.take(metal.pn_bar > parts[1].pn_bar.max()) for metal in (iron, steel)]
    whole = Catalogue.of(
        **{c.name: np.concatenate([getattr(e, c.name) for e in parts]) for c in fields(Catalogue)}
    )
    return whole.take(whole.diam_mm >= least_bore_mm)


def plan_village(given: Inputs, site: Site, costs: SchemeCosts) -> tuple[Outputs, WaterNetwork]:
    progress, brief, earlier = given.progress, costs.brief, EarlierVillage.of(given)
    rules = given.currency.converted(given.criteria(VillageCriteria))
    site = with_levels(site, costs.depth_m)
    drawn_count = site.network.node_count
    posts, branches = _served(given, site, costs, drawn_count)
    if (mended := with_outlets(site, branches)) is not site:
        site = on_ground(given, mended)
        posts, branches = _served(given, site, costs, drawn_count)
    if (mended := with_pumps(site, branches, posts)) is not site:
        site, (posts, branches) = mended, _served(given, mended, costs, drawn_count)
    if branches.drowned.any():
        text = N_(
            "a higher spring would flow into this one through their common line, so no pipe is "
            "proposed for it. To use both, draw a line from each to one tank."
        )
        progress.warn("spring_drowned", text, NODE, np.flatnonzero(branches.drowned))
    progress.stage(tr("Choosing the tanks and the zones"), 60)
    pricer = VillagePricer(branches, posts, costs, rules)
    chosen, single = site_tanks(pricer, costs.rules.new_tanks, earlier, progress)
    site = earlier.named(site, _proposed(pricer, chosen, site.network.node_count))
    site = with_pump_duties(site, pricer, chosen)

    laid = np.flatnonzero(branches.laid[: site.network.pipe_count])
    site, nodes = laid_only(with_works(site, pricer, chosen), laid)
    site = with_pump_sides(site, branches, laid, nodes)
    kept: dict[str, Any] = {
        name: getattr(posts.demand, name)[nodes] for name in ("population", "domestic", "base")
    }
    water = village_network(given, site, replace(posts.demand, **kept))
    bore_mm, likely = (
        spread(each[laid], water.model.link_count) for each in (chosen.bore_mm, chosen.likely)
    )
    scheme = _bounded(scheme_of(water), bore_mm, likely, chosen.least_m[nodes])
    if breaks := [site for site in branches.sites if site.bit & chosen.choice.breaks]:
        links = np.searchsorted(laid, [each.links[-1] for each in breaks])
        scheme = with_break_tanks(scheme, links, np.searchsorted(nodes, [e.node for e in breaks]))

    progress.stage(tr("Choosing the sizes"), 85)
    scheme = _with_idle_tanks_shut(scheme, site, chosen, nodes)
    fixed_dn = spread(chosen.fixed_dn[laid], len(scheme.pipes))
    design, verdict = sized_over_crests(given, scheme, fixed_dn, brief)
    water = as_designed(water, design, brief)
    taps = fitted_taps(design, pricer, chosen, nodes, progress)
    findings = village_findings(verdict, design, pricer, chosen, nodes, taps)
    found, water = design_outputs(given, water, design, findings)
    found = with_village_columns(found, water, pricer, nodes, taps, drawn_count)
    if (written := found.values.get(standard.OUTPUT_NODES.name)) is not None:
        earlier.tell_changes(
            written, pricer.water.site.network.xy[[e.node for e in breaks]], progress
        )
    return found | village_summary(given, water, pricer, (chosen, single), nodes), water


def _proposed(pricer: VillagePricer, chosen: PricedVillage, count: int) -> dict[NodeKind, Bools]:
    stores = [site.node for site in pricer.branches.sites if site.bit & chosen.choice.stores]
    is_new = np.isin(np.arange(count), stores) & ~pricer.branches.is_tank[:count]
    return {NodeKind.TANK: is_new, NodeKind.STANDPOST: pricer.posts.is_placed}


def _served(
    given: Inputs, site: Site, costs: SchemeCosts, drawn_count: int
) -> tuple[Standposts, Branches]:
    earlier = EarlierVillage.of(given)
    posts = read_standposts(given, site, float(24 * costs.hourly_shares.max()), earlier)
    whole = village_network(given, site, posts.demand)
    held = marks_at(whole.site.network.xy, np.vstack([earlier.tanks, earlier.break_tanks]))
    return posts, Branches(whole, posts.here, costs.brief.service.min_pressure_m, held, drawn_count)


def _with_idle_tanks_shut(
    scheme: WaterScheme, site: Site, chosen: PricedVillage, nodes: Ints
) -> WaterScheme:
    """A tank that serves nobody would otherwise float on its line, and drain the one above."""
    idle = [node for node, load in chosen.loads.items() if not load.day + load.steady > 0]
    is_idle = np.isin(spread(1.0 * nodes, len(scheme.nodes)), idle)
    is_idle &= (scheme.nodes[f.NODE_KIND] == NodeKind.TANK) & np.isnan(scheme.nodes[f.INFLOW_LS])
    if is_idle.any():
        text = N_(
            "it serves no standpost, so it is only kept full. It may be too low for the route "
            "beyond: raise it, move it or remove it."
        )
        site.progress.warn("tank_serves_nobody", text, NODE, np.flatnonzero(is_idle))
    inflow_ls = np.where(is_idle, v.TRICKLE_LS, scheme.nodes[f.INFLOW_LS])
    return replace(scheme, nodes=scheme.nodes | {f.INFLOW_LS: inflow_ls})


def _bounded(scheme: WaterScheme, bore_mm: Floats, likely: Floats, least_m: Floats) -> WaterScheme:
    """The sizing knows only the hour's mean flows, so it is given the likely flows' bores."""
    least_m = spread(least_m, scheme.model.node_count)
    # A standpost with a cistern asks only that the pipe stay full.
    least_m[np.isneginf(least_m)] = -1e3
    bounds = {
        f.LEAST_MM: np.fmax(scheme.pipes[f.LEAST_MM], bore_mm - 1e-6),
        v.LIKELY_LS: likely * 1000,
    }
    pmin = Table({f.PMIN_M: first_known(least_m, scheme.nodes[f.PMIN_M])})
    return replace(scheme, pipes=scheme.pipes | bounds, nodes=scheme.nodes | pmin)
