"""The cover that a design gave to its pressure pipes, for whatever draws or measures them."""

from __future__ import annotations

from .settings import Settings

# These criteria set it, by their section of the settings table.
_COVERS = {"main": "cover_m", "service": "cover_m", "surge_run": "cover_m", "sewer": "min_cover_m"}


def designed_cover(settings: Settings) -> str | None:
    """Gives the cover as the settings table has it, to be the default of a later criterion."""
    return next(filter(None, (settings.text(*place) for place in _COVERS.items())), None)
