"""Words a fitting as it is ordered, with the parts that come with it."""

from __future__ import annotations

import numpy as np

from ..core.api import Table, tr
from ..core.note.blocks import shown
from ..water.fittings import fields as p
from ..water.fittings.fields import PartKind
from ..water.fittings.specials import stock_bend_deg

_HYDRANTS_DN = (100.0, 80.0, 65.0)


def described(table: Table, row: int, kind: PartKind, size_mm: float) -> str:
    name, other_dn, angle_deg = (
        tr(p.PART_WORDS[kind]),
        table[p.OTHER_DN][row],
        table[p.ANGLE_DEG][row],
    )
    if kind is PartKind.BLOCK and np.isfinite(thrust_kn := table[p.THRUST_KN][row]):
        return f"{name}, {shown(thrust_kn, 1)} kN, {shown(table[p.BEARING_M2][row], 2)} m²"
    if kind in (PartKind.HYDRANT, PartKind.AIR_VALVE, PartKind.WASHOUT):
        return f"{name} {tr('on DN {size:g}').format(size=size_mm)}"
    words = (
        name,
        f"{shown(stock_bend_deg(angle_deg))}°" if angle_deg > 0 else "",
        f"DN {size_mm:g}",
        f"× {other_dn:g}" if other_dn > 0 else "",
    )
    return " ".join(filter(None, words))


def rating_of(pn_bar: float) -> str:
    return f" PN {shown(pn_bar)}" if pn_bar > 0 else ""


def included_in(kind: PartKind, main_dn: float, is_dead_end: bool) -> list[str]:
    """Lists what joins a hydrant, an air valve or a washout to its main.

    >>> included_in(PartKind.HYDRANT, 200, False)
    ['Tee DN 200 × 100', 'Isolating valve DN 100', 'Duckfoot bend DN 100']
    """
    tee, valve, reducer = (
        tr(p.PART_WORDS[each]) for each in (PartKind.TEE, PartKind.VALVE, PartKind.REDUCER)
    )
    if kind in (PartKind.AIR_VALVE, PartKind.WASHOUT):
        is_in_line = is_dead_end and kind is PartKind.WASHOUT
        return [valve] if is_in_line else [f"{tee} DN {main_dn:g}", valve]
    if kind is not PartKind.HYDRANT:
        return []
    dn = next((each for each in _HYDRANTS_DN if each <= main_dn), main_dn)
    joint = f"{reducer if is_dead_end else tee} DN {main_dn:g} × {dn:g}"
    branch = [f"{name} DN {dn:g}" for name in (valve, tr("Duckfoot bend"))]
    return branch if is_dead_end and dn == main_dn else [joint, *branch]
