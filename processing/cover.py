"""The cover that a design gave to its pressure pipes, for whatever draws or measures them."""

from __future__ import annotations

from .job import Job

# The criteria that set it, by their section of the settings table.
_COVERS = {
    "main": "cover_m",
    "service": "cover_m",
    "surge_run": "cover_m",
    "sewer": "min_cover_m",
}


def own_cover(job: Job) -> float | None:
    """Of a run that is itself the design."""
    covers = (
        getattr(criteria, _COVERS[declared.section], None)
        for declared, criteria in job.used_criteria
        if declared.section in _COVERS
    )
    return next((cover for cover in covers if cover is not None), None)


def inherit_cover(job: Job, section: str, name: str) -> None:
    """Makes the design's cover the default of this criterion. Call it before that is read."""
    places = ((section, name), *_COVERS.items())
    job.settings.put(
        section, name, next(filter(None, (job.settings.text(*at) for at in places)), None)
    )
