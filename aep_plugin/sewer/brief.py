"""Gathers what a sewer design is asked to do."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.built_in import read_catalogue
from ..core.i18n import N_
from ..core.inputs import Inputs
from ..core.problems import NODE, InputError
from ..core.standard import (
    CATALOGUE,
)
from ..terrain.site import Site
from .built import read_sewer, settled_nodes
from .criteria import DesignCriteria, Material
from .design import SewerBrief
from .loads import ServedTown
from .sizes import Catalogues, joined

RISING_CATALOGUE = replace(
    CATALOGUE, name="RISING_CATALOGUE", label=N_("Catalogue of rising mains")
)


def read_brief(
    given: Inputs, site: Site, criteria: DesignCriteria
) -> tuple[SewerBrief, ServedTown]:
    town = ServedTown(given, site, criteria, np.zeros(len(site.pipes), dtype=bool))
    streets, pipes = read_sewer(site), site.pipes
    if streets.odd_rows.any():
        text = N_('its section is not known. Write "circular" or "egg", or leave it empty.')
        raise InputError("odd_section", text, pipes.name, np.flatnonzero(streets.odd_rows))
    if (keep := pipes.flags(f.KEEP)).any():
        pipes.required(f.DIAM_MM, np.flatnonzero(keep))
    nodes = settled_nodes(site)
    if nodes.outfall.any() and not (nodes.outfall & (site.network.degree > 0)).any():
        text = N_("no outfall lies on or near a pipe. Draw a pipe to it, and check its CRS.")
        raise InputError("outfall_off_pipes", text, NODE, np.flatnonzero(nodes.outfall))
    catalogues = _catalogues(given, criteria, bool(streets.settled.egg.any()))
    return SewerBrief(town, streets.settled, nodes, catalogues, criteria), town


def _catalogues(given: Inputs, criteria: DesignCriteria, has_eggs: bool) -> Catalogues:
    """The user's catalogue serves for egg sections too, as their heights."""
    is_own = CATALOGUE in given
    egg = read_catalogue(given, "sewer_egg") if has_eggs else None
    circular = read_catalogue(given, "sewer_concrete")
    if criteria.sewer_material is Material.PVC and not is_own:
        pvc = read_catalogue(given, "sewer_pvc")
        circular = joined(pvc, circular.take(circular.diam_mm > pvc.dn[-1]))
    rising = read_catalogue(given, "sewer_rising", RISING_CATALOGUE)
    return Catalogues(circular, egg or circular, rising)
