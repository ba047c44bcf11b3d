"""Reads back the air vessels that protect a main. Later steps start from `read_vessels`."""

import numpy as np

from ..core import fields as f
from ..core.api import Bools, Field, Floats, Ints, at_rows, first_known
from ..core.settings import Settings
from ..terrain.site import Site
from .fields import AIR_M3, SHELLS, VESSEL_M3

# This section of the settings lists the vessels of a run that sized them, by their nodes.
VESSELS = "vessels"


def listed_vessels(site: Site, settings: Settings, field: Field) -> Floats:
    """Gives a size of the vessel that the settings list at each node, or NaN."""
    row_of = {name: row for row, name in enumerate(settings.texts(VESSELS, f.NODE_ID.name))}
    rows = np.array([row_of.get(name, -1) for name in site.node_ids], dtype=int)
    sizes = settings.numbers(VESSELS, field.name)
    return at_rows(sizes, rows) if len(sizes) else np.full(len(rows), np.nan)


def read_vessels(site: Site, settings: Settings, at_pump: Bools) -> tuple[Floats, Ints]:
    """Gives the volume of each node's vessel, and the number of shells that make it up.

    The volume is 0 if it is unknown, and NaN if there is no vessel. The one vessel that a surge run
    left in its settings stands at each node that a pump feeds.
    """
    air_m3, total_m3, shells = (
        np.nan_to_num(first_known(listed_vessels(site, settings, field), site.node(field)))
        for field in (AIR_M3, VESSEL_M3, SHELLS)
    )
    is_vessel = (air_m3 > 0) | (total_m3 > 0)
    if settings.number("protection", "vessel_air_m3", 0) > 0:
        is_vessel |= at_pump
        if sized_m3 := settings.number("protection", "vessel_m3", 0):
            total_m3[at_pump] = sized_m3
    return np.where(is_vessel, total_m3, np.nan), shells.clip(1).astype(int)
