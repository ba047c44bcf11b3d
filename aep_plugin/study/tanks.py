"""The tanks of a study: the share of the demand that each serves, its volume and its structure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core import fields as f
from ..core.criteria import describe
from ..core.i18n import tr
from ..core.kinds import NodeKind
from ..core.table import Table
from ..water import fields as w
from ..water.demand.forecast import M3_A_DAY_PER_LS
from ..water.sizing.fields import FILL_LS
from ..works.tank import TankCriteria
from .features import Feature
from .horizon import DEMAND, Demand
from .layers import WATER
from .wiring import Billed, Wiring


@dataclass(frozen=True)
class ServiceTank:
    """`is_in_line` marks a tank that the water network fills, rather than a main."""

    point: Feature
    daily_m3: float
    is_in_line: bool = False

    @property
    def name(self) -> str:
        return self.point[f.NODE_ID]


def service_tanks(
    points: Sequence[Feature], nodes: Table | None, demand: Demand | None, supply_hours: float
) -> list[ServiceTank]:
    """Tanks share the peak day as they share the peak hour, or alike if there is no network."""
    tanks = [each for each in points if each[f.NODE_KIND] == NodeKind.TANK and each[f.NODE_ID]]
    if demand is None:
        return []
    if nodes is None:
        return [ServiceTank(each, demand.peak_day_m3 / len(tanks)) for each in tanks]
    out_ls, fill_ls = np.nan_to_num(nodes[w.OUTFLOW_LS]).clip(0), np.nan_to_num(nodes[FILL_LS])
    supplied_ls, found = out_ls[fill_ls == 0].sum(), []
    for tank in tanks:
        own = nodes[f.NODE_ID] == tank[f.NODE_ID]
        if fill_ls[own].any():
            found.append(
                ServiceTank(tank, fill_ls[own].sum() * M3_A_DAY_PER_LS * supply_hours / 24, True)
            )
        elif out_ls[own].any():
            found.append(ServiceTank(tank, demand.peak_day_m3 * out_ls[own].sum() / supplied_ls))
    return found


def size_tank(wiring: Wiring, tank: ServiceTank, fire_m3: float, filling_hours: float) -> float:
    """Sizes a tank, lists it for the bill unless it exists, and gives its volume."""
    point, name = tank.point, f"tank {tank.name}"
    levels = point[f.FLOOR_M], point[f.OVERFLOW_M]
    own = {
        "DAILY_M3": float(tank.daily_m3),
        "FIRE_M3": fire_m3,
        "BUILT_M3": point[f.VOLUME_M3] or None,
        "WATER_DEPTH_M": levels[1] - levels[0]
        if None not in levels and levels[1] > levels[0]
        else None,
    }
    title = tr("Tank {name}").format(name=tank.name)
    sized = wiring.run(
        name,
        title,
        "sizetank",
        own,
        (DEMAND, WATER.name),
        about=tank.name,
        pump_hours=filling_hours,
    ).figures
    if not point[f.KEEP]:
        shape = {
            "VOLUME_M3": sized["STANDARD_M3"] / sized["TANKS"],
            "TANK_COUNT": sized["TANKS"],
            "DIAMETER_M": sized["DIAMETER_M"],
        }
        # A tank that is smaller than any whose structure is worked out is billed as the smallest.
        limits = describe(TankCriteria)
        shape = {key: max(value, limits[key.lower()].least or 0) for key, value in shape.items()}
        wiring.billed.append(Billed(name, title, "tankstructure", shape, (name,)))
    return float(sized["STANDARD_M3"])


def with_volumes(nodes: Table, volumes: dict[str, float]) -> Table:
    sized = np.array([volumes.get(name, np.nan) for name in nodes[f.NODE_ID]])
    if np.isnan(sized).all():
        return nodes
    others = [column for column in nodes.named if column.name != f.VOLUME_M3.name]
    return replace(nodes, named=others) | {
        f.VOLUME_M3: np.where(np.isnan(sized), nodes[f.VOLUME_M3], sized)
    }
