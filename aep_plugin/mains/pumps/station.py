"""A whole station: its sets and motors, and what houses them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import Table, at_rows
from . import station_fields as s
from .building import Hall, Sump
from .criteria import StationCriteria
from .motor import Motor
from .selection import Candidate
from .station_fields import Building


@dataclass(frozen=True)
class WholeStation:
    """A borehole has no sump and no hall."""

    chosen: Candidate
    motor: Motor
    sump: Sump | None
    hall: Hall | None

    @classmethod
    def of(cls, chosen: Candidate, criteria: StationCriteria) -> WholeStation:
        motor = Motor.of(chosen, criteria)
        if chosen.pumps.system.main.is_borehole:
            return cls(chosen, motor, None, None)
        sump = Sump.of(chosen.pumps.point.flow, criteria)
        return cls(chosen, motor, sump, Hall.of(chosen, motor, criteria))

    @property
    def riser_m(self) -> float:
        return np.nan if self.hall else self.chosen.pumps.system.main.ground_m - self.chosen.axis_m

    def table(self) -> Table:
        """Gives one row. A station that draws from a tank with a floor needs no sump."""
        pumps, hall = self.chosen.pumps, self.hall
        main, duty_sets = pumps.system.main, pumps.parallel * pumps.series
        _, suction_mm, delivery_mm, _ = pumps.system.pipework.side_mm
        cells = {
            s.PUMP_MODEL: pumps.pump.model,
            s.DUTY_SETS: duty_sets,
            s.SPARE_SETS: self.chosen.installed - duty_sets,
            s.MOTOR_KW: self.motor.rating_kw,
            s.SET_COST: pumps.pump.price,
            s.BUILDING: hall.kind if hall else Building.BOREHOLE,
            s.PUMP_Z_M: self.chosen.axis_m,
            s.SUCTION_DN: suction_mm,
            s.DELIVER_DN: delivery_mm,
            s.RISER_M: self.riser_m,
        }
        if hall:
            cells |= {s.HALL_LEN_M: hall.length_m, s.HALL_WID_M: hall.width_m}
            cells |= {s.HALL_HGT_M: hall.height_m, s.PIT_M: hall.pit_m, s.CRANE_T: hall.crane_t}
            cells |= {s.PLINTH_L_M: hall.set_length_m, s.PLINTH_W_M: hall.set_width_m}
        if self.sump and not main.has_tank:
            cells |= {s.SUMP_M3: self.sump.volume_m3, s.SUMP_M2: self.sump.area_m2}
        columns = {field: [cells.get(field, np.nan)] for field in s.OF_A_STATION}
        return Table({f.NODE_ID: [main.name or None], **columns})


def with_equipment(nodes: Table, equipment: Table) -> Table:
    """Writes each row of `equipment` on the node of its id. Other nodes keep what they have."""
    row_of = {name: row for row, name in enumerate(equipment[f.NODE_ID])}
    rows = np.array([row_of.get(name, -1) for name in nodes[f.NODE_ID]], dtype=int)
    fields = [field for field in equipment.columns if field is not f.NODE_ID]
    columns = {x: np.where(rows >= 0, at_rows(equipment[x], rows), nodes[x]) for x in fields}
    names = {field.name for field in fields}
    return replace(nodes, named=[c for c in nodes.named if c.name not in names]) | columns
