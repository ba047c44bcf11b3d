"""What a study's sewers must keep clear of, and what else their designs share with the bill."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import shapely

from ..core import fields as f
from ..core.i18n import tr
from ..core.table import Table
from ..sewer.declarations import OUTPUT_CONNECTIONS
from ..sewer.fields import KIND, SewerKind
from ..sewer.price_table import sewer_item
from ..terrain.utilities import BURIED_M, UTILITY, UtilityKind
from ..water.demand.forecast import grown
from ..works import fields as w
from ..works.sewer_lines import CONNECTIONS
from . import layers
from .features import Feature, features_of, table_of
from .layers import MAIN, PARTS, SEWERS, Part
from .stored import as_input
from .wiring import Wiring

# Foul sewers come last and so lie lowest, which is also where the buildings' drains need them.
SEWERS_AS_LAID = sorted(SEWERS, key=lambda part: ("storm", "combined", "foul").index(part.name))


def laid_before(wiring: Wiring) -> list[Part]:
    """Lists the networks designed so far, if the next must keep clear of them."""
    is_wanted = wiring.settings.value("study", "clear_networks")
    return [part for part in PARTS if is_wanted and part.pipes.name in wiring.results]


def utilities(wiring: Wiring, parts: Iterable[Part]) -> Table | None:
    """Gives the user's other networks, and these designs with no more than their place and size."""
    groups = [(tr(layers.UTILITIES.title), wiring.stored.features(layers.UTILITIES))]
    groups += [(tr(part.pipes.title), _in_the_ground(wiring, part)) for part in parts]
    return table_of(*groups) if any(features for _, features in groups) else None


def sewer_surroundings(wiring: Wiring, prices: Sequence[Feature]) -> dict[str, Any]:
    """A design gets only the prices that it reads, so that no other makes it stale."""
    return {
        "UTILITIES": utilities(wiring, laid_before(wiring)),
        "CLEARANCES": wiring.stored.table(layers.CLEARANCES),
        "PRICES": as_input(layers.PRICES, [row for row in prices if sewer_item(row[w.ITEM])]),
    }


def first_year_pct(wiring: Wiring) -> float:
    growth = (wiring.settings.value("forecast", name) for name in ("growth_pct", "years"))
    return round(min(100 / float(grown(1.0, *growth)), 100.0), 6)


def drawn_connections(wiring: Wiring, part: Part) -> dict[str, Table]:
    """Puts a sewer's connections among the results, and gives them for its bill."""
    drains = wiring.study.runs[part.name].tables.get(OUTPUT_CONNECTIONS.name)
    if not drains:
        return {}
    wiring.results[layers.CONNECTIONS[part.name].name] = drains
    return {CONNECTIONS.name: drains}


def _in_the_ground(wiring: Wiring, part: Part) -> list[Feature]:
    cover_m = wiring.settings.followed("main" if part is MAIN else "service", "cover_m")
    own = (
        {UTILITY: part.name}
        if part.system
        else {UTILITY: str(UtilityKind.WATER), BURIED_M: cover_m}
    )
    levels = (f.INV_UP_M, f.INV_DN_M, KIND) if part.system else ()
    return [
        Feature(
            pipe.shape if pipe[KIND] == SewerKind.RISING else shapely.force_2d(pipe.shape),
            {},
            pipe.number,
        )
        | {field: pipe[field] for field in (f.DN, f.OUTER_MM, f.DIAM_MM, *levels)}
        | own
        for pipe in features_of(wiring.results[part.pipes.name])
        if pipe[f.DIAM_MM] and pipe.shape is not None
    ]
