"""Other networks in the ground: where they lie, and where they meet a network's pipes."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Bools, Floats, Inputs, Ints, Shapes, Table, Texts, first_known, is_known
from ..core.catalogue import wall_thickness_mm
from ..core.cells import as_text
from ..core.declarations import LINES, LayerInput
from ..core.field import given
from ..core.kinds import RISING_MAIN, Kind
from .lines import chained, single_parts
from .network import Network
from .nodes import with_geometry
from .traces import Traces

SHAFT_M = 1.2  # This is a manhole's outside width.
_USUAL_COVER_M, _USUAL_SIZE_MM = 1.0, 200.0


class UtilityKind(Kind):
    WATER = "water", ("eau", "eau_potable", "aep", "drinking_water", "main")
    FOUL = "foul", ("eaux_usees", "eu", "sewer", "assainissement")
    STORM = "storm", ("eaux_pluviales", "pluvial")
    COMBINED = "combined", ("unitaire",)
    GAS = "gas", ("gaz",)
    POWER = "power", ("electricite", "electricity", "elec")
    TELECOM = "telecom", ("telecoms", "fibre", "telephone")
    OTHER = "other", ("autre",)


_SEWERS = (UtilityKind.FOUL, UtilityKind.STORM, UtilityKind.COMBINED)
UTILITY_NAMES = {
    UtilityKind.WATER: N_("Drinking water"),
    UtilityKind.FOUL: N_("Foul sewer"),
    UtilityKind.STORM: N_("Storm sewer"),
    UtilityKind.COMBINED: N_("Combined sewer"),
    UtilityKind.GAS: N_("Gas"),
    UtilityKind.POWER: N_("Electricity"),
    UtilityKind.TELECOM: N_("Telecoms"),
    UtilityKind.OTHER: N_("Other network"),
}
UTILITY = given(
    "utility",
    N_("Kind of network"),
    str,
    synonyms=("reseau", "network"),
    choices=UtilityKind.choices(),
    words=UTILITY_NAMES,
)
OUTSIDE_MM = given(
    "outside_mm",
    N_("Outside diameter (mm)"),
    unit="mm",
    least=5,
    most=10_000,
    slip=N_('If it is in metres, use the expression "{column}" * 1000.'),
    decimals=0,
)
BURIED_M = given(
    "buried_m",
    N_("Cover over its top (m)"),
    unit="m",
    synonyms=("couverture_m", "charge_m"),
    lookalikes=dict.fromkeys(("cover_m", "cover", "depth_m", "profondeur"), '"{column}"'),
    least=0,
    most=50,
)
UTILITIES = LayerInput(
    "UTILITIES",
    N_("Other networks"),
    LINES,
    (UTILITY, OUTSIDE_MM, BURIED_M),
    advanced=True,
    help=N_(
        "Pipes and cables in the ground. Each lies under buried_m of cover, or else between the "
        "inverts inv_up_m and inv_dn_m. The pipes of another design will do as they are."
    ),
)


@dataclass(frozen=True)
class Utilities:
    """A manhole is a further, tiny line, which reaches up to the ground."""

    lines: Shapes  # Their Z is the level of the underside, where that is known.
    buried_m: Floats  # The others have this much cover.
    outer_m: Floats
    dn: Floats
    kind: Texts
    is_shaft: Bools

    def __len__(self) -> int:
        return len(self.lines)

    def take(self, rows: Ints | Bools) -> Utilities:
        return Utilities(*(getattr(self, each.name)[rows] for each in fields(self)))

    def plus(self, more: Utilities) -> Utilities:
        names = [each.name for each in fields(self)]
        return Utilities(*(np.append(getattr(self, n), getattr(more, n)) for n in names))

    @classmethod
    def none(cls) -> Utilities:
        return cls(*(np.empty(0, kind) for kind in (object, float, float, float, object, bool)))

    @classmethod
    def shafts(cls, xy: Floats, floor_m: Floats, kind: Texts) -> Utilities:
        foot = np.column_stack([xy, floor_m])
        lines = shapely.linestrings(np.stack([foot, np.add(foot, [1e-3, 0, 0])], axis=1))
        unknown = np.full(len(xy), np.nan)
        return cls(lines, unknown, np.full(len(xy), SHAFT_M), unknown, kind, np.isnan(unknown))

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.lines)

    def outside(self, which: Ints, places: Shapes, ground_m: Floats) -> tuple[Floats, Floats]:
        """Gives the levels of the underside and the top, beside places that have this ground."""
        lines, outer_m, buried_m = self.lines[which], self.outer_m[which], self.buried_m[which]
        nearest = shapely.line_interpolate_point(lines, shapely.line_locate_point(lines, places))
        under = np.where(np.isnan(buried_m), shapely.get_z(nearest), ground_m - buried_m - outer_m)
        return under, np.where(self.is_shaft[which], np.inf, under + outer_m)

    def crossed_by(self, network: Network) -> tuple[Ints, Floats, Ints, Floats]:
        """Gives each crossing's pipe, distance along it, utility and level of underside."""
        pipe, which = self.tree.query(network.lines, predicate="crosses")
        pipe, which = pipe[~self.is_shaft[which]], which[~self.is_shaft[which]]
        met = shapely.intersection(network.lines[pipe], self.lines[which])
        places, pair = single_parts(met, shapely.GeometryType.POINT)
        pipe, which = pipe[pair], which[pair]
        share = shapely.line_locate_point(network.lines[pipe], places, normalized=True)
        at_m = share * network.length_m[pipe]
        return (
            pipe,
            at_m,
            which,
            self.outside(which, places, network.ground.value_at(pipe, at_m))[0],
        )


def read_utilities(given: Inputs, needs_levels: bool = True) -> Utilities:
    table = given.get(UTILITIES)
    if table:
        table = with_geometry(table)
        table = table.take(np.flatnonzero(shapely.length(table.shapes) > 0))
    if not table:
        return Utilities.none()
    bore_mm = table[f.DIAM_MM]
    outer_mm = first_known(table[OUTSIDE_MM], table[f.OUTER_MM], table[f.DN], bore_mm)
    inverts = np.array([table[f.INV_UP_M], table[f.INV_DN_M]])
    inverts = first_known(np.array([table[f.FIX_UP_M], table[f.FIX_DN_M]]), inverts)
    # A shapefile has 0 for an empty cell.
    is_graded = np.isfinite(inverts).all(axis=0) & inverts.any(axis=0) & np.isnan(table[BURIED_M])
    if needs_levels:
        _warn_of_gaps(table, np.isnan(outer_mm), ~is_graded & np.isnan(table[BURIED_M]))
    outer_mm = first_known(outer_mm, _USUAL_SIZE_MM)
    wall_m = wall_thickness_mm(bore_mm, outer_mm, table[f.WALL_MM]) / 1000
    buried_m = np.where(is_graded, np.nan, first_known(table[BURIED_M], _USUAL_COVER_M))

    # A rising main follows the ground, and only its Z tells how.
    rising = is_graded & _is_rising(table)
    solid = table.shapes if table.solid is None else table.solid
    follows_z = rising & shapely.has_z(solid)
    shapes = chained(np.where(follows_z, solid, table.shapes))
    lines, row = single_parts(shapes, shapely.GeometryType.LINESTRING)
    plan = Traces.of_lines(lines)
    owner = row[plan.owner]
    share = shapely.line_locate_point(shapes[owner], shapely.points(plan.values), normalized=True)
    z = inverts[0, owner] + np.nan_to_num(share) * (inverts[1] - inverts[0])[owner]
    z = np.where(follows_z[owner], shapely.get_coordinates(lines, include_z=True)[:, 2], z)
    xyz = np.column_stack([plan.values, np.nan_to_num(z - wall_m[owner])])

    designed = np.where(is_graded, UtilityKind.FOUL, UtilityKind.WATER)
    is_designed = np.isfinite(table.result(f.LAID_M))
    kind = np.where(
        is_known(table[UTILITY]), table[UTILITY], np.where(is_designed, designed, UtilityKind.OTHER)
    )
    dn = first_known(table[f.DN], bore_mm, outer_mm)
    found = Utilities(
        shapely.linestrings(xyz, indices=plan.owner),
        buried_m[row],
        outer_mm[row] / 1000,
        dn[row],
        kind[row],
        np.zeros(len(row), dtype=bool),
    )
    has_manholes = (is_graded & ~rising & np.isin(kind, np.array(_SEWERS, dtype=object)))[row]
    ends = np.append(plan.offsets[:-1][has_manholes], plan.offsets[1:][has_manholes] - 1)
    ends = ends[np.argsort(xyz[ends, 2], kind="stable")]
    ends = ends[np.unique(xyz[ends, :2].round(2) @ [1, 1j], return_index=True)[1]]
    return found.plus(Utilities.shafts(xyz[ends, :2], xyz[ends, 2], kind[owner[ends]]))


def _is_rising(table: Table) -> Bools:
    kinds = table.column_of(f.PIPE_KIND)
    cells = [None] * len(table) if kinds is None else kinds.cells
    return np.array([as_text(cell) == RISING_MAIN for cell in cells], dtype=bool)


def _warn_of_gaps(table: Table, no_size: Bools, no_level: Bools) -> None:
    if no_size.any():
        text = N_("it has no size, and is taken as {size:g} mm across. Fill outside_mm.")
        rows = np.flatnonzero(no_size)
        table.progress.warn("utility_size", text, table.name, rows, size=_USUAL_SIZE_MM)
    if no_level.any():
        text = N_("it has no level, and is taken under {cover:g} m of cover. Fill buried_m.{hint}")
        words = {"cover": _USUAL_COVER_M, "hint": table.hint(BURIED_M)}
        table.progress.warn("utility_level", text, table.name, np.flatnonzero(no_level), **words)
