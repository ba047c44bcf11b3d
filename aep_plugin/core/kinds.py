"""The kinds of node and link, which the `kind` field holds as words."""

from __future__ import annotations

from enum import Enum
from typing import Any, NamedTuple

from .i18n import N_


class Word(str, Enum):
    """An enum whose members are stored in a field as their own word.

    A member equals its word, so it survives numpy's text arrays and a layer unchanged.
    """

    __str__ = str.__str__
    __format__ = str.__format__  # type: ignore[assignment]


class Symbol(Enum):
    """How long profiles and CAD plans draw a piece of works."""

    AIR_VALVE = "air_valve"
    WASHOUT = "washout"
    TANK = "tank"
    PUMP = "pump"
    VALVE = "valve"
    SHUT_VALVE = "shut_valve"
    CONTROL_VALVE = "control_valve"
    VESSEL = "vessel"
    OUTFALL = "outfall"
    BASIN = "basin"
    OVERFLOW = "overflow"
    HYDRANT = "hydrant"
    OTHER = "other"


class KindLook(NamedTuple):
    """How maps and long profiles show a kind of works. The labels are marked with `N_`."""

    label: str
    shape: str
    colour: str
    symbol: Symbol = Symbol.OTHER
    profile_label: str = ""  # It is given only where it differs from the label on maps.


class Kind(Word):
    """A word that users type, with the other words that they may type for it."""

    synonyms: tuple[str, ...]
    look: KindLook | None

    def __new__(cls, word: str, synonyms: tuple[str, ...] = (), look: Any = None) -> Kind:
        member = str.__new__(cls, word)
        member._value_, member.synonyms, member.look = word, synonyms, look
        return member

    @classmethod
    def choices(cls) -> dict[Any, tuple[str, ...]]:
        return {member: member.synonyms for member in cls}


_CHECK_VALVE = ("check", "check_valve", "clapet")
_VALVE = KindLook(N_("Valve"), "hexagon", "#444444", Symbol.VALVE)


class NodeKind(Kind):
    """Where several nodes stand in one place, the kind that comes first here is kept."""

    TANK = (
        "tank",
        ("tanks", "chateau_d_eau", "cuve"),
        KindLook(N_("Tank"), "square", "#1769aa", Symbol.TANK),
    )
    RESERVOIR = (
        "reservoir",
        ("reservoirs",),
        KindLook(N_("Fixed water level"), "pentagon", "#19a7ce", Symbol.TANK, N_("Reservoir")),
    )
    SOURCE = (
        "source",
        ("well", "forage", "puits"),
        KindLook(N_("Well or source"), "diamond", "#19a7ce", Symbol.PUMP, N_("Pumped source")),
    )
    OUTFALL = (
        "outfall",
        ("outfalls", "exutoire"),
        KindLook(N_("Outfall"), "triangle", "#5b3a1a", Symbol.OUTFALL),
    )
    BASIN = (
        "basin",
        ("bassin", "bassin_de_retention", "bassin_d_orage"),
        KindLook(N_("Basin"), "square", "#12897b", Symbol.BASIN),
    )
    OVERFLOW = (
        "overflow",
        ("deversoir", "deversoir_d_orage"),
        KindLook(N_("Storm overflow"), "diamond", "#d9730d", Symbol.OVERFLOW),
    )
    LIFT = (
        "lift",
        ("relevage", "poste_de_relevage"),
        KindLook(N_("Lift station"), "star", "#7b2fa3", Symbol.PUMP),
    )
    PUMP = "pump", ("pompe",), KindLook(N_("Pump"), "star", "#7b2fa3", Symbol.PUMP)
    VALVE = "valve", ("vanne",), _VALVE
    CV = "cv", _CHECK_VALVE, _VALVE
    PRV = "prv", (), _VALVE
    PSV = "psv", (), _VALVE
    PBV = "pbv", (), _VALVE
    FCV = "fcv", (), _VALVE
    TCV = "tcv", (), _VALVE
    GPV = "gpv", (), _VALVE
    PCV = "pcv", (), _VALVE
    STANDPOST = (
        "standpost",
        ("standposts", "standpipe", "tap", "borne_fontaine", "bf"),
        KindLook(N_("Standpost"), "triangle", "#12897b"),
    )
    MANHOLE = "manhole", ("manholes", "regard")
    JUNCTION = "junction", ("junctions", "jonction", "noeud", "nœud")


class LinkKind(Kind):
    """The valves bear EPANET's names. A `CV` is a pipe with a check valve."""

    PIPE = "pipe", ("conduite", "canalisation")
    PUMP = "pump", ("pompe",)
    CV = "cv", _CHECK_VALVE
    PRV = "prv"
    PSV = "psv"
    PBV = "pbv"
    FCV = "fcv"
    TCV = "tcv"
    GPV = "gpv"
    PCV = "pcv"


LINK_KINDS = {
    LinkKind.PIPE: N_("Pipe"),
    LinkKind.PUMP: N_("Pump"),
    LinkKind.CV: N_("Pipe with a check valve"),
    LinkKind.PRV: N_("Pressure-reducing valve"),
    LinkKind.PSV: N_("Pressure-sustaining valve"),
    LinkKind.FCV: N_("Flow control valve"),
    LinkKind.TCV: N_("Throttle valve"),
}
VALVE_NODES = tuple(kind for kind in NodeKind if kind.look is _VALVE)
PLAIN_NODES = (None, NodeKind.JUNCTION, NodeKind.MANHOLE)
# A plain node takes one of these kinds from a point that is marked on it.
MANHOLE_ROLES = (NodeKind.OUTFALL, NodeKind.BASIN, NodeKind.OVERFLOW, NodeKind.LIFT)
# These links have a length and a bore. The others are pumps and valves.
PLAIN_LINKS = (None, LinkKind.PIPE, LinkKind.CV)
# This is the kind of a sewer's pumped pipe, which joining must know of.
RISING_MAIN = "rising"
# A design gives this advice to the structures that it has placed itself.
PROPOSED_CODE = "proposed"
