"""Reads what a design is asked to do. An earlier design is first turned back into bare streets."""

from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, InputError, Inputs
from ..core.built_in import read_catalogue
from ..core.standard import CATALOGUE, NODES, PIPES
from ..terrain.plan import read_plan
from ..terrain.site import Site
from .beside import Beside
from .built import advised, read_sewer, rising_rows, settled_nodes, spill_rows
from .criteria import DesignCriteria, Material, System
from .design import SewerBrief
from .drainage import first_of_each, reduce_at
from .fine_ground import on_fine_ground
from .inverts import with_inverts_settled
from .layout import bearings
from .loads import ServedTown
from .office import paving_prices, with_office_prices, with_office_rules
from .result import SewerDesign
from .rules import PROPOSED
from .settling import (
    warn_of_edited_mains,
    warn_of_typed_floors,
    with_sizes_settled,
    with_turned_lines,
)
from .sizes import Catalogues, joined

RISING_CATALOGUE = replace(
    CATALOGUE, name="RISING_CATALOGUE", label=N_("Catalogue of rising mains")
)
# The head manholes of opened loops have these ids, by the row of their pipe.
HeadIds = dict[int, str]


def read_streets(given: Inputs) -> tuple[Site, HeadIds]:
    pipes = given[PIPES]
    rising = rising_rows(pipes)
    ours = rising & np.isfinite(pipes[f.INV_UP_M])
    if (rising & ~ours).any():
        text = N_(
            "it is marked as rising, but is taken as a street: the design places its own rising "
            "mains. To ask for a station, give its node the kind lift."
        )
        given.progress.warn("rising_as_street", text, "PIPES", np.flatnonzero(rising & ~ours))
    if (closed := pipes.flags(f.CLOSED)).any():
        text = N_("it is marked as closed, but a design serves every line. Delete it if need be.")
        given.progress.warn("closed_as_street", text, "PIPES", np.flatnonzero(closed))
    if (nodes := given.get(NODES)) is not None:
        warn_of_typed_floors(nodes)
    if ours.any():
        warn_of_edited_mains(pipes, ours)
        text = N_("this rising main of an earlier design is left out, and placed anew if needed.")
        given.progress.note("rising_rebuilt", text, "PIPES", np.flatnonzero(ours))
    # The outlets that we laid are placed anew too, with their overflows.
    if (ours := ours | (spill_rows(pipes) & advised(pipes, PROPOSED))).any():
        pipes = pipes.take(np.flatnonzero(~ours))
    site, ids = _with_loops_closed(read_plan(given, pipes, all_streets=True))
    return with_inverts_settled(on_fine_ground(given, with_turned_lines(site))), ids


def _with_loops_closed(site: Site) -> tuple[Site, HeadIds]:
    """Joins the head manholes of an earlier design back to their junctions."""
    network = site.network
    designed = np.isfinite(site.pipe_result(f.LAID_M))
    if not designed.any():
        return site, {}
    given = settled_nodes(site)
    filled_in = (
        given.outfall
        | given.lift
        | given.throttled
        | np.isfinite(given.limit_ls)
        | np.isfinite(given.inflow_ls)
        | np.isfinite(site.node(f.SURVEY_M))
    )
    ours = ((network.node_row < 0) | site.node(f.AUTO)) & ~filled_in
    head = ours & (network.degree == 1) & ~network.marks(network.end)
    place = np.unique(network.xy.round(3) @ [1, 1j], return_inverse=True)[1]
    # A junction that nothing enters looks like a head too, but went to the first pipe by bearing.
    bearing = reduce_at(np.fmin, network.start, bearings(network), network.node_count)
    junction = first_of_each(place, head, np.where(head, bearing, network.node_row))[place]
    same = np.where(head, junction, np.arange(network.node_count))
    kept, number = np.unique(same, return_inverse=True)
    opened = np.flatnonzero(same[network.start] != network.start)
    ids = dict(zip(network.pipe_row[opened].tolist(), site.node_ids[network.start[opened]]))
    return site.on(network.with_nodes(kept, number), kept), ids


def with_head_ids(site: Site, design: SewerDesign, ids: HeadIds) -> Site:
    """Puts the site under its design. A head manhole that came back has the id that it had.

    A rising main is named after its station, so that no change elsewhere renames it.
    """
    network, names = design.sewer.network, site.first_ids
    if design.course is not None:
        kept = design.course.kept_nodes
        names = names[kept[kept < len(names)]]
    known = len(names)
    names = np.append(names, np.full(network.node_count - known, None))
    alone = ~np.isin(network.start, network.end) & (network.start >= known)
    for row, node in zip(network.pipe_row[alone].tolist(), network.start[alone]):
        names[node] = ids.pop(row, None)
    names = site.namer.completed(names, network.xy)
    prefixes = np.where(design.sewer.flows.passing.spill, "S-", "R-").astype(object)
    return replace(site, network=network, first_ids=names, made_prefix=prefixes)


def read_brief(
    given: Inputs, site: Site, criteria: DesignCriteria
) -> tuple[Site, SewerBrief, ServedTown]:
    """Also gives the site again, with the sizes that the user has settled."""
    town = ServedTown(given, site, criteria, spill_rows(site.pipes))
    streets, name = read_sewer(site), site.pipes.name
    if streets.odd_rows.any():
        text = N_('its section is not known. Write "circular" or "egg", or leave it empty.')
        raise InputError("odd_section", text, name, np.flatnonzero(streets.odd_rows))
    catalogues = _catalogues(given, criteria, bool(streets.egg_rows.any()))
    site = with_sizes_settled(site, streets.egg_rows, catalogues)
    settled, nodes = read_sewer(site).settled, settled_nodes(site)
    nodes = nodes.holding_limits(criteria.system is not System.STORM)
    if (assumed := settled.kept & ~settled.existing).any():
        text = N_(
            "it exists, but lacks an invert, which the design assumes. Fill fix_up_m and fix_dn_m. "
            "For a new pipe of your size, clear keep and fill fix_dn."
        )
        given.progress.warn("kept_unlevelled", text, name, np.flatnonzero(assumed))
    if nodes.outfall.any() and not (nodes.outfall & (site.network.degree > 0)).any():
        text = N_("no outfall lies on or near a pipe. Draw a pipe to it, and check its CRS.")
        raise InputError("outfall_off_pipes", text, NODE, np.flatnonzero(nodes.outfall))
    criteria = with_office_rules(given, criteria, town)
    criteria = with_office_prices(given, criteria, site.pipes, catalogues.circular)
    settled = replace(settled, paving_price=paving_prices(site.pipes, criteria))
    beside = (
        Beside(town.obstacles, town.drains) if criteria.has_connections else Beside(town.obstacles)
    )
    return site, SewerBrief(town, settled, nodes, catalogues, criteria, beside), town


def _catalogues(given: Inputs, criteria: DesignCriteria, has_eggs: bool) -> Catalogues:
    """The user's catalogue serves for egg sections too, as their heights."""
    is_own = CATALOGUE in given
    egg = read_catalogue(given, "sewer_egg") if has_eggs else None
    circular = read_catalogue(given, "sewer_concrete")
    if criteria.sewer_material is Material.PVC and not is_own:
        pvc = read_catalogue(given, "sewer_pvc")
        circular = joined(pvc, circular.take(circular.diam_mm > pvc.dn[-1]))
    iron = read_catalogue(given, "ductile_iron", RISING_CATALOGUE, is_told=False)
    rising = read_catalogue(given, "sewer_rising", RISING_CATALOGUE)
    return Catalogues(circular, egg or circular, rising, iron)
