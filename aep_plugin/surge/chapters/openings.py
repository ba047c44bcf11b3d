"""The sentences that open the chapters on a water hammer and on an air vessel."""

from collections.abc import Iterator

from ...core import fields as f
from ...core.api import listed, tr
from ...core.note.blocks import shown
from ...core.note.chapter import RecordedRun, sentence
from ..vessel_design import LEAST_SHELL_M3, VesselCriteria

_NEAR_VAPOUR_M = -7.0  # Under this the water may boil, and the peak that follows is only a guess.


def hammer_opening(run: RecordedRun) -> Iterator[str]:
    if title := run.text("title"):
        yield tr("The waves are followed along the main through one event: {event}.").format(
            event=title[:1].lower() + title[1:]
        )
        yield from _pressures(run)


def vessel_opening(run: RecordedRun) -> Iterator[str]:
    if not run.text("title"):
        return
    names = run.texts("vessels", f.NODE_ID.name)
    text = tr("The main is checked for a power cut and for a start of the pumps at {names}.")
    yield text.format(names=listed(names))
    if run.number("air_m3"):
        yield from _need(run)
        yield from _vessel(run, len(names) > 1)
    else:
        yield tr("It stays within its limits unprotected, so no air vessel is provided.")
    yield from _pressures(run)


def _need(run: RecordedRun) -> Iterator[str]:
    low_m, high_m = run.terms("unprotected", "low_m", "high_m")
    text = tr(
        "Unprotected, its pressure would run from {low:.1f} to {high:.1f} m, beyond its limits."
    )
    if low_m < _NEAR_VAPOUR_M:
        text = tr("Unprotected, its pressure would fall to {low:.1f} m, and the column could part.")
    yield from sentence(text, low=low_m, high=high_m)


def _vessel(run: RecordedRun, are_several: bool) -> Iterator[str]:
    volume_m3, shells = run.number("volume_m3"), run.number("shells")
    text = tr("It gets an air vessel of {volume} m³, with {air:g} m³ of air while pumping.")
    if are_several:
        text = tr("Its largest air vessel holds {volume} m³, with {air:g} m³ of air while pumping.")
    yield text.format(volume=shown(float(f"{volume_m3:.3g}")), air=run.number("air_m3"))
    if shells > 1:
        text = tr("That volume is shared among {count:.0f} like shells.")
        yield text.format(count=shells)
    elif volume_m3 < LEAST_SHELL_M3:
        text = tr("That is less than is made: the smallest usual shell holds {volume:g} m³.")
        yield text.format(volume=LEAST_SHELL_M3)
    elif volume_m3 == LEAST_SHELL_M3 and run.criteria(VesselCriteria).standard_shells:
        yield tr("That is the smallest shell in common use.")


def _pressures(run: RecordedRun) -> Iterator[str]:
    (low,), (high,) = (run.texts("places", name) for name in ("low", "high"))
    text = tr(
        "The least pressure is then {least:.1f} m ({low}), and the greatest {most:.1f} m ({high})."
    )
    least_m = round(run.number("pmin_m"), 1) + 0.0
    yield from sentence(text, least=least_m, most=run.number("pmax_m"), low=low, high=high)
