"""The [OPTIONS] and [TIMES] of an EPANET file, as our criteria. The defaults are EPANET 2.3's."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..core.api import N_, Progress
from ..hydraulics.friction import HeadLossCriteria
from ..water.control_text import keyword
from ..water.operation import TimeCriteria
from ..water.outlets import OutflowCriteria
from .epanet_lines import INPUT, NOT_UNDERSTOOD, InpLine, Sections
from .epanet_units import FOOT_M, GRAVITY, LAWS, PRESSURE_UNITS, VISCOSITY_MM2S, FlowUnit, Units

# Each entry is known by the beginnings of its first words; its value follows them.
_OPTIONS = (
    "UNIT", "HEADL", "PATT", "VISC", "SPEC *", "DEMAND MODEL", "DEMAND *", "PRESSURE EXP",
    "PRESSURE", "MINI *", "REQ *", "EMIT *", "BACK ALLOW",
)  # fmt: skip
# These steer EPANET's own iteration, its files or water quality.
_OTHER_OPTIONS = (
    "TRIAL", "ACCU", "UNBA", "CHECKFREQ", "MAXCHECK", "DAMPLIMIT", "HEADERROR", "FLOWCHANGE",
    "HTOL", "QTOL", "RQTOL", "HYDR", "MAP", "VERI", "QUAL", "DIFF", "TOLER", "SEGM",
)  # fmt: skip
_TIMES = ("DURA", "HYDR", "PATT TIME", "PATT STAR", "REPO TIME", "STAR", "RULE")
_OTHER_TIMES = ("QUAL", "MINI", "STAT", "REPO STAR")


@dataclass(frozen=True)
class EpanetOptions:
    units: Units
    default_pattern: str
    demand_multiplier: float
    head_loss: HeadLossCriteria
    outflow: OutflowCriteria
    time: TimeCriteria


def read_options(sections: Sections, progress: Progress) -> EpanetOptions:
    entries = _Entries(sections["OPTIONS"], _OPTIONS, _OTHER_OPTIONS, progress)
    flow = entries.choice("UNIT", "GPM", *FlowUnit.__members__, "SI").replace("SI", "LPS")
    pressure = entries.choice("PRESSURE", "", *PRESSURE_UNITS)
    units = Units(FlowUnit(flow), pressure, entries.positive("SPEC *", 1.0))
    viscosity = entries.positive("VISC", 1.0)
    # A small value is not a ratio to water's, but the viscosity itself.
    absolute_mm2s = 1e6 if units.is_metric else 1e6 * FOOT_M**2
    head_loss = HeadLossCriteria(
        headloss_law=LAWS[entries.choice("HEADL", "H-W", *LAWS)],
        minor_pct=0.0,
        viscosity_mm2s=viscosity * (VISCOSITY_MM2S if viscosity > 1e-3 else absolute_mm2s),
        gravity_ms2=GRAVITY,
    )
    none = entries.number("MINI *", 0.0)
    outflow = OutflowCriteria(
        pressure_driven=entries.choice("DEMAND MODEL", "DDA", "DDA", "PDA") == "PDA",
        no_demand_m=none * units.pressure_m,
        full_demand_m=max(entries.number("REQ *", 0.0), none + 0.1) * units.pressure_m,
        demand_exponent=entries.positive("PRESSURE EXP", 0.5, most=10),
        emitter_exponent=entries.positive("EMIT *", 0.5, most=10),
        emitter_backflow=entries.choice("BACK ALLOW", "YES", "YES", "NO") == "YES",
    )
    if not outflow.pressure_driven:
        outflow = replace(
            outflow, full_demand_m=outflow.no_demand_m + OutflowCriteria.full_demand_m
        )
    multiplier = entries.number("DEMAND *", 1.0)
    time = _read_times(_Entries(sections["TIMES"], _TIMES, _OTHER_TIMES, progress))
    return EpanetOptions(units, entries.word("PATT", "1"), multiplier, head_loss, outflow, time)


def _read_times(entries: _Entries) -> TimeCriteria:
    pattern_step = entries.hours("PATT TIME", 1) or 1
    report_step = entries.hours("REPO TIME", 1) or pattern_step
    return TimeCriteria(
        duration_h=entries.hours("DURA", 0),
        step_min=60.0 * min(entries.hours("HYDR", 1) or 1, pattern_step, report_step),
        report_step_min=60.0 * report_step,
        pattern_step_min=60.0 * pattern_step,
        rule_step_min=60.0 * entries.hours("RULE", 0),
        pattern_start_h=entries.hours("PATT STAR", 0),
        start_clock_h=entries.hours("STAR", 0) % 24,
        tank_limits=True,
    )


class _Entries:
    """The last line for each known entry that has a value."""

    def __init__(
        self,
        lines: list[InpLine],
        known: tuple[str, ...],
        others: tuple[str, ...],
        progress: Progress,
    ) -> None:
        self._lines: dict[str, InpLine] = {}
        for line in lines:
            name = next((name for name in (*known, *others) if _begins(line, name)), None)
            if name is None:
                text = N_("line {line} of [{section}] is not an option of EPANET, and is ignored.")
                progress.warn(
                    "epanet_option", text, INPUT, line=line.position, section=line.section
                )
            elif len(line.words) > len(name.split()):
                self._lines[name] = line

    def word(self, name: str, default: str) -> str:
        return self._lines[name].word(len(name.split())) if name in self._lines else default

    def choice(self, name: str, default: str, *choices: str) -> str:
        word = self.word(name, default)
        if name in self._lines and not keyword(word, *choices):
            raise self._lines[name].error(NOT_UNDERSTOOD, word)
        return keyword(word, *choices)

    def number(self, name: str, default: float) -> float:
        line = self._lines.get(name)
        return line.number(len(name.split()), least=0) if line else default

    def positive(self, name: str, default: float, most: float = 1e9) -> float:
        if not 1e-9 < (number := self.number(name, default)) <= most:
            raise self._lines[name].error(NOT_UNDERSTOOD, number)
        return number

    def hours(self, name: str, default: float) -> float:
        """Gives a time in hours, rounded to the second."""
        return round((self._lines[name].hours() if name in self._lines else default) * 3600) / 3600


def _begins(line: InpLine, name: str) -> bool:
    starts = enumerate(name.split())
    return all(start == "*" or keyword(line.word(place, ""), start) for place, start in starts)
