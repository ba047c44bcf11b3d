"""What the drawings say of a link that is a pump or a valve."""

from __future__ import annotations

from typing import Any

from ..core.api import N_, tr
from ..core.kinds import LINK_KINDS, LinkKind

_SETTINGS = {
    LinkKind.PRV: N_("Holds {value:.1f} m downstream"),
    LinkKind.PSV: N_("Holds {value:.1f} m upstream"),
    LinkKind.PBV: N_("Loses {value:.1f} m"),
    LinkKind.FCV: N_("Lets through {value:.1f} L/s"),
}


def is_break_tank(kind: Any, setting: float) -> bool:
    """A network holds such a tank as a valve that leaves no pressure."""
    return bool(kind == LinkKind.PRV and setting == 0)


def device_name(kind: Any, setting: float) -> str:
    if is_break_tank(kind, setting):
        return tr("Break-pressure tank")
    if kind in LINK_KINDS:
        return tr(LINK_KINDS[kind])
    return tr("Valve ({kind})").format(kind=kind.upper())


def device_duty(kind: Any, setting: float, flow_ls: float, loss_m: float) -> str:
    """Words what it must be set or bought to do, or gives nothing if that is not known."""
    if kind == LinkKind.PUMP and flow_ls > 0 and abs(loss_m) > 0:
        return tr("{flow:.1f} L/s at {head:.1f} m").format(flow=flow_ls, head=abs(loss_m))
    return tr(_SETTINGS[kind]).format(value=setting) if kind in _SETTINGS and setting > 0 else ""
