"""What changes with time in a pressure network: demands, tank levels and controls."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..core.api import N_, Floats, Ints
from ..core.criteria import Criteria, criterion, describe
from .demand.storage import HourlyProfile, StorageCriteria
from .rule_text import ControlRule, Target


@dataclass(frozen=True)
class TimeCriteria(Criteria):
    duration_h: float = criterion(
        0.0, N_("Duration (h; 0 for one instant)"), 0, 87_840, advanced=False
    )
    step_min: float = criterion(60.0, N_("Longest time step (min)"), 1 / 60, 1e7)
    report_step_min: float = criterion(60.0, N_("Time between results (min)"), 1 / 60, 1e7)
    pattern_step_min: float = criterion(60.0, N_("Time between pattern values (min)"), 1 / 60, 1e7)
    rule_step_min: float = criterion(
        0.0, N_("Time between tests of the rules (min; 0 for a tenth of the step)"), 0, 1e7
    )
    pattern_start_h: float = criterion(0.0, N_("Time into the patterns at the start (h)"), 0, 1e6)
    start_clock_h: float = criterion(0.0, N_("Time of day at the start (h)"), 0, 24)
    hourly_profile: HourlyProfile = criterion(
        HourlyProfile.TOWN,
        N_("Hourly use of people with no pattern"),
        options=describe(StorageCriteria)["hourly_profile"].options,
    )
    tank_limits: bool = criterion(
        False,
        N_("At one instant too, a full tank takes no water and an empty one gives none"),
        help=N_("As in EPANET. In a run over time this always holds."),
    )

    @property
    def rule_step_s(self) -> int:
        longest = seconds(0, min(self.step_min, self.report_step_min))
        return min(seconds(0, self.rule_step_min) or max(longest // 10, 1), longest)


@dataclass(frozen=True)
class Pattern:
    """Multipliers that follow one another and then repeat."""

    factors: Sequence[float]
    step_s: int = 3600
    start_s: int = 0
    name: str = ""

    def at(self, time_s: int) -> float:
        return self.factors[(time_s + self.start_s) // self.step_s % len(self.factors)]

    def lasts(self, time_s: int) -> int:
        """Gives the seconds until the next multiplier."""
        return self.step_s - (time_s + self.start_s) % self.step_s


CONSTANT = Pattern((1.0,), step_s=10**12)


@dataclass(frozen=True)
class Draw:
    """Demands that follow one pattern. A node may appear in any number of draws."""

    nodes: Ints
    flow: Floats
    pattern: Pattern = CONSTANT
    is_listed: bool = False  # It has a pattern of the user's, or comes from the settings table.


@dataclass(frozen=True)
class StorageTank:
    """The volume at each level, from the floor to the overflow."""

    node: int
    levels_m: Floats
    volumes_m3: Floats
    spills: bool = False  # When it is full it overflows, instead of shutting its inlets.
    dead_m3: float = 0.0  # This stays under the floor level, and only makes the water older.

    def volume_at(self, level_m: float) -> float:
        return float(np.interp(level_m, self.levels_m, self.volumes_m3))

    def level_at(self, volume_m3: float) -> float:
        return float(np.interp(volume_m3, self.volumes_m3, self.levels_m))


@dataclass(frozen=True)
class Control:
    """Gives a link its `closed` and `setting` at a time, or when a node's head passes a level."""

    link: int
    closed: bool
    setting: float
    node: int = -1
    above: bool = False
    head_m: float = np.nan
    time_s: int = -1  # It counts from the start.
    daily: bool = False


@dataclass(frozen=True)
class Operation:
    draws: Sequence[Draw]
    tanks: Sequence[StorageTank] = ()
    controls: Sequence[Control] = ()
    level_patterns: Mapping[int, Pattern] = field(default_factory=dict)  # The key is the node.
    speed_patterns: Mapping[int, Pattern] = field(default_factory=dict)  # The key is the link.
    rules: Sequence[ControlRule] = ()

    @property
    def watched(self) -> list[int]:
        """Gives the nodes that a control or a rule looks at."""
        premises = [premise for rule in self.rules for premise in rule.premises]
        of_rules = [premise.row for premise in premises if premise.subject is Target.NODE]
        return [*(control.node for control in self.controls if control.node >= 0), *of_rules]

    @property
    def controlled(self) -> list[int]:
        """Gives the links that a control or a rule acts on."""
        of_rules = [action.row for rule in self.rules for action in rule.actions]
        return [*(control.link for control in self.controls), *of_rules]

    @property
    def patterns(self) -> list[Pattern]:
        of_draws = [draw.pattern for draw in self.draws]
        return [*of_draws, *self.level_patterns.values(), *self.speed_patterns.values()]

    def demand_at(self, time_s: int, node_count: int) -> Floats:
        demand = np.zeros(node_count)
        for draw in self.draws:
            np.add.at(demand, draw.nodes, draw.flow * draw.pattern.at(time_s))
        return demand


def seconds(hours: float = 0, minutes: float = 0) -> int:
    return round(hours * 3600 + minutes * 60)
