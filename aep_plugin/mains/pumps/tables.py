"""The tables of a pumping station: its pumps, duty points, adjustments and losses."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import fields as f
from ...core.api import N_, Outputs, Progress, Table
from ...core.declarations import LayerOutput
from ...core.problems import OK, Rule
from .. import fields as m
from . import fields as p
from .criteria import Way
from .curve import impeller_kind
from .duty import Point
from .pipework import Pipework
from .selection import Candidate

_MOST_RANKED = 50
OUTPUT_RANKING = LayerOutput("OUTPUT_RANKING", N_("Ranking of the pumps"))
OUTPUT_DUTY = LayerOutput("OUTPUT_DUTY", N_("Duty points"))
OUTPUT_WAYS = LayerOutput("OUTPUT_WAYS", N_("Ways to meet the flow"))
OUTPUT_LOSSES = LayerOutput("OUTPUT_LOSSES", N_("Losses in the station"), by_default=False)
TABLES = (OUTPUT_RANKING, OUTPUT_DUTY, OUTPUT_WAYS, OUTPUT_LOSSES)


def station_tables(ranking: Sequence[Candidate], progress: Progress) -> Outputs:
    chosen, found = ranking[0], Outputs()
    for output, section, table in (
        (OUTPUT_RANKING, "ranking", _ranking(ranking[:_MOST_RANKED], progress)),
        (OUTPUT_DUTY, "duty", _duties(chosen.duties, progress)),
        (OUTPUT_WAYS, "ways", _ways(chosen, progress)),
        (OUTPUT_LOSSES, "losses", _losses(chosen.pumps.system.pipework)),
    ):
        found[output] = table
        found.record_table(section, table)
    return found


def _codes(found: Sequence[Rule], progress: Progress, otherwise: str | None = OK) -> str | None:
    return progress.codes(dict.fromkeys(found, np.ones(1, dtype=bool)), 1, otherwise)[0]


def _points(points: Sequence[Point], progress: Progress) -> Table:
    columns = {
        p.Q_M3H: [3600 * point.flow for point in points],
        p.EACH_M3H: [3600 * point.flow / point.running for point in points],
        f.HMT_M: [point.head_m for point in points],
        p.EFF_PCT: [100 * point.efficiency for point in points],
        p.BEST_PCT: [100 * point.best_share for point in points],
        m.DRAWN_KW: [point.power_kw for point in points],
        p.NPSHR_M: [point.npshr_m for point in points],
        p.AXIS_M: [point.highest_axis_m for point in points],
        p.HOURS: [point.hours for point in points],
        m.ENERGY_KWH: [point.energy_kwh for point in points],
        f.STATUS: [_codes(point.broken, progress) for point in points],
    }
    return Table(columns)


def _ranking(ranking: Sequence[Candidate], progress: Progress) -> Table:
    sets = [candidate.pumps for candidate in ranking]
    speeds = [each.pump.specific_speed(each.point.flow / each.parallel) for each in sets]
    columns = {
        p.RANK: np.arange(len(sets)) + 1,
        p.MODEL: [each.pump.model for each in sets],
        p.PARALLEL: [each.parallel for each in sets],
        p.SERIES: [each.series for each in sets],
        p.STANDBY: [each.criteria.standby_pumps for each in sets],
        p.WAY: [each.way for each in sets],
        **_points([each.point for each in sets], progress).columns,
        p.AXIS_M: [candidate.highest_axis_m for candidate in ranking],
        p.NS: speeds,
        p.IMPELLER: list(map(impeller_kind, speeds)),
        m.CAPITAL: [candidate.capital for candidate in ranking],
        m.YEAR_COST: [candidate.yearly_cost for candidate in ranking],
        f.ADVICE: [_codes(candidate.advice, progress, None) for candidate in ranking],
    }
    return Table(columns)


def _duties(duties: Sequence[Point], progress: Progress) -> Table:
    table = Table({p.RUNNING: [point.running for point in duties]}) | _points(duties, progress)
    return table.only(field for field in table.columns if field not in (p.HOURS, m.ENERGY_KWH))


def _ways(chosen: Candidate, progress: Progress) -> Table:
    pumps = chosen.pumps
    table = _points(list(pumps.ways.values()), progress)
    ratio = np.array([point.ratio for point in pumps.ways.values()])
    way = np.array(list(pumps.ways), dtype=object)
    columns = {
        p.WAY: way,
        f.CHOSEN: way == pumps.way,
        p.RATIO: ratio,
        p.RPM: pumps.pump.rpm * np.where(way == Way.SPEED, ratio, 1),
        p.WHEEL_MM: pumps.pump.impeller_mm * np.where(way == Way.TRIM, ratio, 1),
        p.VALVE_M: np.where(way == Way.THROTTLE, table[f.HMT_M] - pumps.wanted_head_m, np.nan),
        **table.columns,
    }
    return Table(columns)


def _losses(pipework: Pipework) -> Table:
    fittings = pipework.fittings
    columns = {
        p.SIDE: np.array(list(p.Side), dtype=object)[fittings.side],
        p.FITTING: fittings.name,
        p.COUNT: np.nan_to_num(fittings.count, nan=1),
        p.SETTING: fittings.setting,
        f.DIAM_MM: pipework.diam_mm,
        p.Q_M3H: 3600 * pipework.flow,
        f.V_MS: pipework.velocity_ms,
        p.K: pipework.k,
        f.HLOSS_M: pipework.loss_m,
    }
    return Table(columns)
