"""Runs the design storm through each of a study's sewers that carries rain."""

from __future__ import annotations

from ..core.i18n import tr
from ..core.problems import InputError
from ..core.settings import RESULT, Settings
from ..core.standard import OUTPUT_NODES, OUTPUT_PIPES, OUTPUT_SETTINGS
from ..exchange.swmm_engine import swmm_command
from ..sewer.cure import SIMULATION
from . import layers
from .layers import Part
from .wiring import Wiring


def storm_inputs(wiring: Wiring, part: Part) -> dict[str, object]:
    """Gives a design its rain. One that waits for SWMM goes stale once SWMM is there."""
    if part.name not in layers.STORM_PEAKS:
        return {}
    try:
        has_swmm = swmm_command() is not None
    except InputError:
        has_swmm = False
    return {"RAIN": wiring.stored.table(layers.RAIN), "NO_SWMM": None if has_swmm else True}


def simulate_storm(wiring: Wiring, part: Part) -> None:
    """The design has just run this very model, so SWMM's last results serve again."""
    design = Settings.read(wiring.study.runs[part.name][OUTPUT_SETTINGS])
    if design.number(RESULT, "storm_floods") is None:
        return
    title = tr("{item}: {detail}").format(item=tr(part.title), detail=tr("Storm simulation"))
    own = {**wiring.designed(part), "RAIN": wiring.stored.table(layers.RAIN), "DEM": None}
    name = f"{part.name}_storm"
    run = wiring.run(name, title, SIMULATION, own, [part.name], part, True, tr(part.title))
    for layer, output in zip(layers.STORM_PEAKS[part.name], (OUTPUT_NODES, OUTPUT_PIPES)):
        if not run.has_failed:
            wiring.results[layer.name] = run[output]
