"""Designs one of a study's sewers, and tries it under its storm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..core import fields as f
from ..core.settings import Settings
from ..core.standard import OUTPUT_NODES
from ..core.study import StepRun
from ..core.table import Table
from ..sewer.criteria import FlowCriteria
from ..sewer.declarations import OUTPUT_COLLECTORS
from ..sewer.layouts.hamlets import OUTPUT_ON_SITE
from ..sewer.layouts.link_names import LINK_NAMES, link_names
from ..sewer.schedules import HIGHEST_NODE, highest_number
from ..sewer.structures.gullies import OUTPUT_GULLIES
from . import layers
from .features import Feature
from .horizon import future_loads, uses_a_head
from .layers import Part
from .neighbours import first_year_pct, laid_before, sewer_surroundings
from .networks import DrawnNetwork
from .storms import simulate_storm, storm_inputs
from .wiring import Wiring, step_of

_DESIGN = "designsewer"


def lay_sewer(
    wiring: Wiring, network: DrawnNetwork, loads: Mapping[str, Any], prices: Sequence[Feature]
) -> None:
    part, stored = network.part, wiring.stored
    own = {
        **(loads if part.name == "storm" else _with_uses(wiring, part, loads)),
        "SYSTEM": part.system,
        "CATALOGUE": stored.table(layers.SEWER_CATALOGUE),
        "RECEIVING": stored.table(layers.RECEIVING),
        "BARRIERS": stored.table(layers.BARRIERS),
        **storm_inputs(wiring, part),
        **sewer_surroundings(wiring, prices),
    }
    earlier = wiring.study.earlier.get(part.name)
    highest, links = _highest_manhole(earlier), _links_ever(earlier)
    run = wiring.design(
        network,
        _DESIGN,
        own,
        after=[each.name for each in laid_before(wiring)],
        wanted=[OUTPUT_COLLECTORS],  # The note's tables come from it.
        remembered={
            HIGHEST_NODE: Table({f.NODE_ID: [f"N{highest}"]}),
            LINK_NAMES: Table({f.PIPE_ID: sorted(links)}),
        },
        first_year_pct=first_year_pct(wiring),
    )
    gone: dict[str, Any] = {HIGHEST_NODE: highest} if highest > _highest_manhole(run) else {}
    if not links <= _links_ever(run):
        gone[LINK_NAMES] = sorted(links)
    wiring.study.runs[part.name] = replace(run, figures={**run.figures, **gone})
    if on_site := run.tables.get(OUTPUT_ON_SITE.name):
        wiring.results[layers.ON_SITE.name] = on_site
    if (gullies := run.tables.get(OUTPUT_GULLIES.name)) is not None:
        wiring.results[layers.GULLIES[part.name].name] = gullies
    simulate_storm(wiring, part)


def _with_uses(wiring: Wiring, part: Part, loads: Mapping[str, Any]) -> Mapping[str, Any]:
    """The water that schools and trades use is drained too, where the people live."""
    if not (more_lpd := uses_a_head(wiring)):
        return loads
    rules = Settings.read(Table(named=wiring.settings.for_step(step_of(_DESIGN), part).as_named()))
    usual_lpd = rules.number("sewer", "allowance_lpd", FlowCriteria.allowance_lpd)
    return future_loads(wiring, usual_lpd, more_lpd)


def _highest_manhole(run: StepRun | None) -> int:
    """A run remembers the highest number once that manhole has gone, so that none is reused."""
    if run is None or OUTPUT_NODES.name not in run.tables:
        return 0
    return max(highest_number(run[OUTPUT_NODES][f.NODE_ID]), int(run.figures.get(HIGHEST_NODE, 0)))


def _links_ever(run: StepRun | None) -> set[str]:
    if run is None:
        return set()
    return {*link_names(run.tables.get(OUTPUT_COLLECTORS.name)), *run.figures.get(LINK_NAMES, ())}
