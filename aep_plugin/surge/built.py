"""Reads back the air vessels that protect a main. Later steps start from `read_vessels`."""

import numpy as np

from ..core.arrays import Bools, Floats
from ..core.settings import Settings
from ..terrain.site import Site
from .fields import AIR_M3, VESSEL_M3


def read_vessels(site: Site, settings: Settings, at_pump: Bools) -> Floats:
    """Gives the volume of each node's vessel: 0 if it is unknown, and NaN if there is no vessel.

    The vessel that a surge run left in its settings stands at each node that a pump feeds.
    """
    total_m3 = np.nan_to_num(site.node(VESSEL_M3))
    is_vessel = (site.node(AIR_M3) > 0) | (total_m3 > 0)
    if settings.number("protection", "vessel_air_m3", 0) > 0:
        is_vessel |= at_pump
        if sized_m3 := settings.number("protection", "vessel_m3", 0):
            total_m3[at_pump] = sized_m3
    return np.where(is_vessel, total_m3, np.nan)
