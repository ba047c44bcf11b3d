"""Gathers what a sewer design is asked to do."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...aep_plugin.i18n import N_
from ...aep_plugin.problems import NODE, InputError
from ...aep_plugin.sewer.criteria import DesignCriteria, Material
from ...aep_plugin.sewer.design import SewerBrief
from ...aep_plugin.sewer.sizes import Catalogues, joined
from ..fields import common as f
from ..job import Job
from ..site import Site
from ..standard import CATALOGUE
from .given import given_nodes, given_pipes, sections
from .loads import ServedTown

RISING_CATALOGUE = replace(
    CATALOGUE, name="RISING_CATALOGUE", label=N_("Catalogue of rising mains")
)


def read_brief(job: Job, site: Site, town: ServedTown, criteria: DesignCriteria) -> SewerBrief:
    pipes = site.pipes
    egg, odd = sections(pipes)
    if odd.any():
        text = N_('its section is not known. Write "circular" or "egg", or leave it empty.')
        raise InputError("odd_section", text, pipes.name, np.flatnonzero(odd))
    keep = pipes.flags(f.KEEP)
    kept_mm = np.full(len(pipes), np.nan)
    if keep.any():
        kept_mm[keep] = pipes.required(f.DIAM_MM, np.flatnonzero(keep))[keep]
    nodes = given_nodes(site, with_proposed=False)
    if nodes.outfall.any() and not (nodes.outfall & (site.network.degree > 0)).any():
        text = N_("no outfall lies on or near a pipe. Draw a pipe to it, and check its CRS.")
        raise InputError("outfall_off_pipes", text, NODE, np.flatnonzero(nodes.outfall))
    catalogues = _catalogues(job, criteria, bool(egg.any()))
    return SewerBrief(town, given_pipes(pipes, kept_mm), nodes, catalogues, criteria)


def _catalogues(job: Job, criteria: DesignCriteria, has_eggs: bool) -> Catalogues:
    """The user's catalogue serves for egg sections too, as their heights."""
    is_own = job.is_set(CATALOGUE.name)
    egg = job.catalogue("sewer_egg") if has_eggs else None
    circular = job.catalogue("sewer_concrete")
    if criteria.sewer_material is Material.PVC and not is_own:
        pvc = job.catalogue("sewer_pvc")
        circular = joined(pvc, circular.take(circular.diam_mm > pvc.dn[-1]))
    rising = job.catalogue("sewer_rising", RISING_CATALOGUE.name)
    return Catalogues(circular, egg or circular, rising)
