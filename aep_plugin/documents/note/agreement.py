"""Checks that the chapters of a note are about the same town, at the same horizon."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.i18n import N_, tr
from ...core.progress import Progress
from .lineage import TracedRun, Trade

_MOST_GAP = 0.02


def warn_of_disagreements(runs: Sequence[TracedRun], progress: Progress) -> None:
    """Several networks may share a town, so their sum may agree with a forecast too."""
    forecasts = [each.run for each in runs if each.run.algorithm == "waterdemand"]
    designs = [each for each in runs if each.is_design]
    water = {each: each.run.number("served_ls") for each in designs if each.trade is Trade.WATER}
    sewers = {
        each: each.run.number("served_people") for each in designs if Trade.FOUL in each.trade
    }
    tanks = {
        each: each.run.settings.number("storage", "daily_m3", 0)
        for each in runs
        # A study sizes each tank for its own share of the flow.
        if each.run.algorithm == "sizetank" and each.started
    }
    for figure, unit, used in (
        ("peak_hour_ls", "L/s", water),
        ("future_population", tr("people"), sewers),
        ("peak_day_m3", tr("m³ a day"), tanks),
    ):
        forecast = [run.number(figure) for run in forecasts]
        used = {each: value for each, value in used.items() if value > 0}
        for each, value in used.items() if forecast else ():
            gaps = [abs(own - one) / own for own in (value, sum(used.values())) for one in forecast]
            if min(gaps) > _MOST_GAP:
                text = N_(
                    'the chapters disagree: this run of "{step}" is for {value:.1f} {unit}, and '
                    "the forecast gives {forecast:.1f}. Unless it serves only a part of the town, "
                    "run it again with the settings table of the forecast."
                )
                words = {"step": each.run.step_title, "unit": unit, "forecast": forecast[-1]}
                progress.warn("chapters_disagree", text, each.table, value=value, **words)
