"""The rules of a village scheme, and the town's defaults that they replace."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from typing import Any

import numpy as np

from ...core import fields as f
from ...core.api import N_, Criteria, Inputs, NodeKind, Table, criterion
from ...core.declarations import CriteriaSet
from ...core.standard import NODES
from ..checks import ServiceCriteria
from ..demand.storage import HourlyProfile, StorageCriteria
from ..fire.cases import HydrantCriteria, Hydrants
from ..nodal_demand import DemandCriteria
from ..operation import TimeCriteria
from ..sizing.scheme import BuildableCriteria, SizingCriteria
from .fields import TAP_COUNT

_FEWEST_TAPS, _USUAL_TAP_MOST_LS = 5, 0.5


class ServedBy(Enum):
    AUTO = "auto"
    HOUSES = "houses"
    STANDPOSTS = "standposts"


@dataclass(frozen=True)
class VillageCriteria(Criteria):
    served_by: ServedBy = criterion(
        ServedBy.AUTO,
        N_("People draw their water from"),
        advanced=False,
        options={
            ServedBy.AUTO: N_("Standposts if the layers show some, or else house connections"),
            ServedBy.HOUSES: N_("House connections"),
            ServedBy.STANDPOSTS: N_("Standposts, which are placed if none are given"),
        },
    )
    tap_ls: float = criterion(0.25, N_("Flow of a tap (L/s)"), 0.02, 5)
    tap_loss_m: float = criterion(2.0, N_("Head lost in a standpost at its flow (m)"), 0.1, 50)
    tap_spread_pct: float = criterion(20.0, N_("Most that a tap's flow may stray (%)"), 5, 90)
    most_walk_m: float = criterion(250.0, N_("Longest walk to a standpost (m)"), 20, 10_000)
    break_tank_price: float = criterion(
        2500.0, N_("Price of a village's break-pressure tank"), 0, 1e15, in_euros=True
    )
    tap_valve_price: float = criterion(
        1500.0,
        N_("Price of a reducing valve at a standpost, with renewals"),
        0,
        1e15,
        in_euros=True,
    )
    cistern_price: float = criterion(
        5000.0, N_("Price of a cistern with a hand pump, with renewals"), 0, 1e15, in_euros=True
    )


VILLAGE = CriteriaSet(VillageCriteria, "village")
# A village takes these wherever a criterion was left at the town's default.
VILLAGE_DEFAULTS: dict[type, dict[str, Any]] = {
    DemandCriteria: {"allowance_lpd": 25.0},
    ServiceCriteria: {"min_pressure_m": 5.0, "max_velocity_ms": 2.0},
    HydrantCriteria: {"fire_flow_ls": 0.0, "hydrants": Hydrants.MARKED},
    SizingCriteria: {"min_bore_mm": 0.0, "marginal_pct": 0.0},
    BuildableCriteria: vars(BuildableCriteria()),
    StorageCriteria: {"fire_m3": 0.0, "water_depth_m": 2.0},
    TimeCriteria: {"hourly_profile": HourlyProfile.RURAL},
}


def take_village_defaults(given: Inputs) -> None:
    """The settings that are written then hold what the village was designed to."""
    for kind, defaults in VILLAGE_DEFAULTS.items():
        settled: Any = given.criteria(kind)
        declared = given.used_criteria[kind][0]
        untouched = {
            name: value
            for name, value in defaults.items()
            if name in declared.criteria
            and getattr(settled, name) == declared.criteria[name].default
        }
        given.used_criteria[kind] = declared, replace(settled, **untouched)


def is_village_result(given: Inputs) -> bool:
    nodes = given.get(NODES)
    return nodes is not None and bool((nodes.result(TAP_COUNT) > 0).any())


def shows_standposts(points: list[Table], has_areas: bool, has_spring: bool = False) -> bool:
    """They are named as such, or else a spring feeds many small flows and nobody is counted."""
    if any((table[f.NODE_KIND] == NodeKind.STANDPOST).any() for table in points):
        return True
    if has_areas or not points or any(table.has(f.POPULATION) for table in points):
        return False
    springs = NodeKind.RESERVOIR, NodeKind.SOURCE
    flows_ls = np.concatenate([table[f.BASE_LS] for table in points])
    flows_ls = flows_ls[flows_ls > 0]
    return (
        len(flows_ls) >= _FEWEST_TAPS
        and bool(np.median(flows_ls) <= _USUAL_TAP_MOST_LS)
        and (has_spring or any(kind in springs for each in points for kind in each[f.NODE_KIND]))
    )
