"""Writes a surge: its envelope, pipes, devices, profile and summary."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.arrays import Bools, Floats, Ints
from ..core.field import Field
from ..core.i18n import N_, tr
from ..core.job import Job, Output, give_results
from ..core.problems import PIPE, codes
from ..core.settings import RESULT
from ..core.table import Table
from ..mains import fields as m
from ..terrain.profiles import ProfileLine, Stroke
from ..terrain.site import Site
from ..terrain.site_profiles import site_profiles
from ..terrain.tables import pipe_table
from ..water.checks import NO_SOURCE
from . import fields as s
from .analysis import Surge
from .criteria import RunCriteria
from .device_table import device_markers, write_devices
from .estimates import joukowsky
from .limits import NOT_IN_RUN, STEP_DEPENDENT
from .links import PumpLink
from .series import place_name, write_series
from .styles import ENVELOPE, PIPES_BY_SURGE

Columns = dict[Field, Any]

_CHARTED = (s.CHAIN_M, s.PIPE_M, f.HEAD_M, s.HMIN_M, s.HMAX_M, s.VAPOUR_M, s.LIMIT_M)


def write_surge(job: Job, site: Site, surge: Surge, title: str) -> None:
    job.log.stage(tr("Gathering the results"), 88)
    points, order = _at_points(site, surge), _along_main(surge)
    if job.wants("OUTPUT_ENVELOPE"):
        xy = site.network.plan.value_at(surge.pipe[order], surge.grid.at_m[order])
        shapes = shapely.points(np.column_stack([xy, surge.grid.pipe_m[order]]))
        columns = {field: values[order] for field, values in points.items()}
        job.write("OUTPUT_ENVELOPE", Output(columns, shapes, ENVELOPE))
    pipes = _on_pipes(job, surge, points)
    if job.wants("OUTPUT_PIPES"):
        job.write("OUTPUT_PIPES", pipe_table(site, Table(pipes), PIPES_BY_SURGE))
    job.record.put_all(f"{RESULT}.pipes", _pipe_record(site, surge, pipes))
    write_devices(job, site, surge)
    breaks = np.flatnonzero(np.diff(surge.pipe[order])) + 1
    drawn = {field.name: np.insert(points[field][order], breaks, np.nan) for field in _CHARTED}
    write_series(job, site, surge, drawn, title)
    _summarise(job, site, surge, points, title)
    if job.wants("OUTPUT_PROFILES"):
        _add_profiles(job, site, surge, pipes, title)


def _along_main(surge: Surge) -> Ints:
    """The points of real pipes, pipe after pipe, away from the source."""
    middle_m = np.bincount(surge.grid.pipe, surge.chainage_m) / (surge.grid.reaches + 1)
    order = np.lexsort((surge.chainage_m, surge.pipe, middle_m[surge.grid.pipe]))
    return order[surge.pipe[order] >= 0]


def _at_points(site: Site, surge: Surge) -> Columns:
    grid, found, pipe = surge.grid, surge.transient, surge.pipe.clip(min=0)
    return {
        f.PIPE_ID: site.pipe_ids[pipe],
        m.AT_M: grid.at_m,
        s.CHAIN_M: surge.chainage_m,
        f.GROUND_M: site.network.ground.value_at(pipe, grid.at_m),
        s.PIPE_M: grid.pipe_m,
        f.HEAD_M: found.steady_m,
        s.HMIN_M: found.lowest_m,
        s.HMAX_M: found.highest_m,
        s.LEAST_M: found.lowest_m - grid.pipe_m,
        s.GREATEST_M: found.highest_m - grid.pipe_m,
        s.VAPOUR_M: grid.vapour_m,
        s.LIMIT_M: surge.limits.upper_m,
        s.CAVITY_M3: found.cavity_m3,
        f.STATUS: codes(surge.limits.broken(found), len(grid)),
        f.ADVICE: codes({STEP_DEPENDENT: surge.unsure}, len(grid), otherwise=None),
    }


def _on_pipes(job: Job, surge: Surge, points: Columns) -> Columns:
    def least(values: Floats) -> Floats:
        traces = surge.traces(values)
        return traces.least(traces.values)

    def greatest(values: Floats) -> Floats:
        return -least(-values)

    def anywhere(flags: Bools) -> Bools:
        return greatest(flags.astype(float)) > 0

    solution, count = surge.main.running.solution, surge.main.network.pipe_count
    model = solution.model
    broken = {rule: anywhere(flags) for rule, flags in surge.limits.broken(surge.transient).items()}
    dry = solution.cut_off[model.start] & solution.cut_off[model.end] & ~model.closed
    idle = ~np.isin(np.arange(count), surge.pipe) & model.is_pipe & (model.length_m > 0) & ~dry
    advice = {STEP_DEPENDENT: anywhere(surge.unsure), NOT_IN_RUN: idle}
    wave_ms = np.where(model.is_pipe, surge.main.wave_ms, np.nan)
    return {
        f.Q_LS: 1000 * solution.flow,
        f.V_MS: solution.velocity_ms,
        s.CELERITY_MS: wave_ms,
        s.JOUKOWSKY_M: joukowsky(wave_ms, solution.velocity_ms),
        **{field: least(points[field]) for field in (s.HMIN_M, s.LEAST_M)},
        **{field: greatest(points[field]) for field in (s.HMAX_M, s.GREATEST_M, s.CAVITY_M3)},
        f.STATUS: job.status(PIPE, {NO_SOURCE: dry, **broken}, count),
        f.ADVICE: job.advice(PIPE, advice, count),
    }


def _pipe_record(site: Site, surge: Surge, pipes: Columns) -> dict[str, Any]:
    rows = np.unique(surge.pipe[surge.pipe >= 0])
    columns = {f.PIPE_ID: site.pipe_ids, f.LAID_M: site.network.laid_m, **pipes}
    columns.update({f.DIAM_MM: site.pipe(f.DIAM_MM), f.PN_BAR: surge.main.pn_bar})
    return {field.name: values[rows] for field, values in columns.items()}


def _add_profiles(job: Job, site: Site, surge: Surge, pipes: Columns, title: str) -> None:
    """Of the pipes that the event reaches. It comes last, since their site then names problems."""
    network, found = site.network, surge.transient
    in_run = np.isin(np.arange(network.pipe_count), surge.pipe)
    ends = np.stack([network.start, network.end])
    is_device = (network.length_m == 0) & np.isin(ends, ends[:, in_run]).any(axis=0)
    rows = np.flatnonzero(in_run | is_device)

    def line(label: str, heads_m: Floats, stroke: Stroke, band: bool = False) -> ProfileLine:
        return ProfileLine(label, surge.traces(heads_m).take(rows), stroke, band)

    lines = [
        line(tr("Head before the event"), found.steady_m, Stroke.GRADE),
        line(tr("Highest head"), found.highest_m, Stroke.HIGHEST, band=True),
        line(tr("Lowest head"), found.lowest_m, Stroke.LOWEST, band=True),
        line(tr("Vapour pressure"), surge.grid.vapour_m, Stroke.VAPOUR),
        line(tr("Highest head allowed"), surge.limits.upper_m, Stroke.RATING),
    ]
    markers = [replace(each, pipe=rows.searchsorted(each.pipe)) for each in device_markers(surge)]
    columns = {field: v[rows] for field, v in {**pipes, f.PIPE_ID: site.pipe_ids}.items()}
    shown = {"lines": lines, "markers": markers, "cover_m": surge.scenario.run.cover_m}
    shown.setdefault("cover_m", job.criteria(RunCriteria).cover_m)
    job.write(
        "OUTPUT_PROFILES",
        site_profiles(site.on(network.take(rows)), columns, {}, title=title, **shown),
    )


def _summarise(job: Job, site: Site, surge: Surge, points: Columns, title: str) -> None:
    real = np.flatnonzero(surge.pipe >= 0)
    low, high = real[points[s.LEAST_M][real].argmin()], real[points[s.GREATEST_M][real].argmax()]
    results = {
        "HMIN_M": points[s.HMIN_M][real].min(),
        "HMAX_M": points[s.HMAX_M][real].max(),
        "PMIN_M": points[s.LEAST_M][low],
        "PMAX_M": points[s.GREATEST_M][high],
        "JOUKOWSKY_M": surge.joukowsky_m,
        "MAX_AIR_M3": max((vessel.most_air_m3 for vessel in surge.vessels), default=0.0),
        "STEP_S": surge.timing.step_s,
        "REACHES_USED": surge.timing.reaches,
    }
    give_results(job, results)
    job.record.put(RESULT, "pumps", sum(isinstance(link, PumpLink) for link in surge.system.links))
    line = tr(
        "{title}: {time:.4g} s in steps of {STEP_S:.3g} s, on {REACHES_USED} reaches. Joukowsky: "
        "{JOUKOWSKY_M:.1f} m."
    )
    job.summarise(line.format(title=title, time=surge.timing.duration_s, **results))
    line = tr("Pressure runs from {PMIN_M:.1f} m at {low} to {PMAX_M:.1f} m at {high}.")
    places = {"low": place_name(site, surge, low), "high": place_name(site, surge, high)}
    job.summarise(line.format(**places, **results))
    if len(unchecked := real[np.isnan(surge.limits.upper_m[real])]):
        text = N_("there is no pn_bar or MAX_PRESSURE_M, so the highest pressure is not checked.")
        job.log.warn("no_class", text, PIPE, np.unique(surge.pipe[unchecked]))
    if len(eased := real[surge.limits.eased[real]]):
        text = N_("beside the tank, the least pressure is eased to half of that at rest.")
        job.log.note("eased", text, PIPE, np.unique(surge.pipe[eased]))
