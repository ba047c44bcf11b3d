"""Reads what a water design starts from: the catalogue, the pipes that exist and the new ones."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, InputError, Inputs, Table, is_known, tr
from ...core.built_in import read_catalogue
from ...core.catalogue import Catalogue
from ...core.kept_sizes import kept_sizes
from ...core.kinds import PLAIN_LINKS
from ...core.pressure_pipes import MaterialCriteria
from ...core.standard import CATALOGUE, NODES, PIPES
from ...core.text import name_key
from ...hydraulics.friction import HeadLossCriteria
from ...terrain.levelling import on_ground
from ...terrain.nodes import read_nodes
from ...terrain.plan import read_plan
from ...terrain.site import Site
from .. import fields as w
from ..checks import ServiceCriteria
from ..fire.cases import HydrantCriteria
from ..reinforcing.laying import with_old_pipes, with_optional_open
from .office_rules import listed_sizes
from .proposed import as_drawn
from .scheme import BuildableCriteria, SizingBrief, SizingCriteria
from .typed import with_typed_sizes

# These describe the pipe that lies there, and go with it when it is replaced.
OF_THE_WALL = (f.ROUGH_MM, f.HW_C, w.MANNING_N, f.WAVE_MS, f.PN_BAR)
_LEAST_BUILT_IN_BORE_MM = 50.0
# No new pipe is rougher than these.
_NEW_HW_C, _NEW_ROUGH_MM, _NEW_MANNING_N = 100.0, 1.5, 0.015


def read_for_design(
    given: Inputs, stripped: Callable[[Table, Table], tuple[Table, Table]] | None = None
) -> tuple[Site, SizingBrief]:
    """A plan gives a function that leaves the pipes and the nodes `stripped` of its own works.

    Its tanks may stand off the pipes, since it lays their feeders.
    """
    given.progress.stage(tr("Reading the network"), 20)
    pipes = given[PIPES]
    if getattr(given.declared[NODES.name], "required", False):
        given[NODES]  # It must have features too.
    catalogue = read_catalogue(given, given.criteria(MaterialCriteria).pipe_material.value)
    pipes = with_typed_sizes(pipes, catalogue, pipes.result(f.COST) > 0)
    pipes = with_optional_open(with_old_pipes(pipes))
    drawn = pipes, read_nodes(given)
    pipes, nodes, rejoined = as_drawn(*(stripped(*drawn) if stripped else drawn))
    pipes |= kept_sizes(pipes, catalogue, pipes.name, given.progress)
    is_new = ~pipes.flags(f.KEEP) & [kind in PLAIN_LINKS for kind in pipes[f.PIPE_KIND]]
    brief = _brief(given, catalogue, pipes, is_new)
    pipes = without_old_walls(pipes, catalogue, is_new)
    site = read_plan(given, pipes, nodes, with_twins=True, lays_feeders=bool(stripped))
    site = replace(site, rejoined=rejoined)
    return on_ground(given, site, needs_ground=False), brief


def _brief(given: Inputs, catalogue: Catalogue, pipes: Table, is_new: Bools) -> SizingBrief:
    sizing = given.criteria(SizingCriteria)
    least = sizing.min_bore_mm
    if least is None:
        least = 0 if CATALOGUE in given else _LEAST_BUILT_IN_BORE_MM
    if not (offered := catalogue.diam_mm >= least).any():
        text = N_("no size has a bore of {least:g} mm or more. Lower MIN_BORE_MM, or add sizes.")
        raise InputError("no_size", text, CATALOGUE.name, least=least)
    fix_dn = np.where(is_new, pipes[f.FIX_DN], np.nan)
    named = catalogue.rows_of(fix_dn, pipes.name)
    for pipe in np.flatnonzero(np.isfinite(fix_dn)):
        offered[named[pipe]] = True
    listed_sizes(given.criteria(BuildableCriteria).size_list, catalogue.take(offered))
    return SizingBrief(
        catalogue.take(offered),
        given.criteria(ServiceCriteria),
        given.criteria(HydrantCriteria),
        sizing,
        given.criteria(HeadLossCriteria),
        least_bore_mm=least,
        buildable=given.criteria(BuildableCriteria),
    )


def without_old_walls(pipes: Table, catalogue: Catalogue, is_new: Bools) -> Table:
    """A roughness on a bare line is meant for the new pipe. One on an old pipe is not."""
    replaced = is_new & _describes_another(pipes, catalogue)
    cleared = np.zeros(len(pipes), dtype=bool)
    for field in OF_THE_WALL:
        values = pipes[field]
        is_one_for_all = field in pipes.expressions and (values == values[0]).all()
        if not is_one_for_all and (lost := replaced & is_known(values)).any():
            pipes |= {field: np.where(replaced, np.nan, values)}
            cleared |= lost & (field is not f.PN_BAR)
    if cleared.any():
        text = N_(
            "it is laid anew, so the old pipe's roughness gives way to the catalogue's or the "
            "default. Tick keep if the old pipe stays, or clear its size and material if that "
            "roughness is the new one's."
        )
        pipes.progress.warn("old_roughness", text, pipes.name, np.flatnonzero(cleared))
    return pipes


def _describes_another(pipes: Table, catalogue: Catalogue) -> Bools:
    """Tells which rows describe a pipe of another material, or one that no design of ours chose."""
    offered = {name_key(name) for name in catalogue.material if name}
    named = is_known(pipes[f.MATERIAL])
    is_other = np.array([bool(m) and name_key(m) not in offered for m in pipes[f.MATERIAL]], bool)
    was_chosen = pipes.result(f.COST) > 0
    is_old = (is_known(pipes[f.DIAM_MM]) | is_known(pipes[f.DN])) & ~was_chosen
    is_aged = (pipes[f.HW_C] < _NEW_HW_C) | (pipes[f.ROUGH_MM] > _NEW_ROUGH_MM)
    is_aged |= pipes[w.MANNING_N] > _NEW_MANNING_N
    # Where nothing names a material, a model's roughness is all that is known of the new pipes.
    return is_other | (is_old & (named | is_aged | bool(offered)))
