"""Gathers the outputs of a surge: its envelope, pipes, devices, profile and summary."""

from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Bools, Floats, Inputs, Ints, Outputs, Progress, Table, tr
from ..core.problems import PIPE, codes
from ..core.standard import OUTPUT_PIPES, OUTPUT_PROFILES
from ..mains import fields as m
from ..terrain.profiles import ProfileLine, Profiles, Stroke
from ..terrain.site import Site
from ..terrain.site_profiles import site_profiles
from ..terrain.tables import pipe_table
from ..water.checks import NO_SOURCE
from . import declarations as d
from . import fields as s
from .analysis import Surge
from .device_table import device_markers, device_outputs
from .estimates import joukowsky
from .limits import NOT_IN_RUN, STEP_DEPENDENT
from .links import PumpLink
from .series import CHARTED, place_name, series_outputs
from .styles import ENVELOPE, PIPES_BY_SURGE


def surge_outputs(given: Inputs, site: Site, surge: Surge, title: str) -> Outputs:
    """`title` names the event, on the chart and the profiles and in the summary."""
    site.progress.stage(tr("Gathering the results"), 88)
    points, order = _at_points(site, surge), _along_main(surge)
    pipes = _on_pipes(surge, points, site.progress)
    found = device_outputs(site, surge)
    found.record_table("pipes", _pipes_in_run(site, surge, pipes))
    _record_terms(found, surge)
    if given.wants(d.OUTPUT_ENVELOPE):
        xy = site.network.plan.value_at(surge.pipe[order], surge.grid.at_m[order])
        shapes = shapely.points(np.column_stack([xy, surge.grid.pipe_m[order]]))
        found[d.OUTPUT_ENVELOPE] = replace(points.take(order), shapes=shapes, style=ENVELOPE)
    if given.wants(OUTPUT_PIPES):
        found[OUTPUT_PIPES] = pipe_table(site, pipes, PIPES_BY_SURGE)
    breaks = np.flatnonzero(np.diff(surge.pipe[order])) + 1
    drawn = Table({field: np.insert(points[field][order], breaks, np.nan) for field in CHARTED})
    found |= series_outputs(given, site, surge, drawn, title) | _summary(site, surge, points, title)
    if given.wants(OUTPUT_PROFILES):
        found[OUTPUT_PROFILES] = _profiles(site, surge, pipes, title)
    return found


def _along_main(surge: Surge) -> Ints:
    """Orders the points of real pipes, pipe after pipe, away from the source."""
    middle_m = np.bincount(surge.grid.pipe, surge.chainage_m) / (surge.grid.reaches + 1)
    order = np.lexsort((surge.chainage_m, surge.pipe, middle_m[surge.grid.pipe]))
    return order[surge.pipe[order] >= 0]


def _at_points(site: Site, surge: Surge) -> Table:
    grid, found, pipe = surge.grid, surge.transient, surge.pipe.clip(min=0)
    columns = {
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
    return Table(columns)


def _on_pipes(surge: Surge, points: Table, progress: Progress) -> Table:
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
    columns = {
        f.Q_LS: 1000 * solution.flow,
        f.V_MS: solution.velocity_ms,
        s.CELERITY_MS: wave_ms,
        s.JOUKOWSKY_M: joukowsky(wave_ms, solution.velocity_ms),
        **{field: least(points[field]) for field in (s.HMIN_M, s.LEAST_M)},
        **{field: greatest(points[field]) for field in (s.HMAX_M, s.GREATEST_M, s.CAVITY_M3)},
        f.STATUS: progress.status(PIPE, {NO_SOURCE: dry, **broken}, count),
        f.ADVICE: progress.advice(PIPE, advice, count),
    }
    return Table(columns)


def _pipes_in_run(site: Site, surge: Surge, pipes: Table) -> Table:
    named = Table({f.PIPE_ID: site.pipe_ids, f.LAID_M: site.laid_m()})
    sizes = {f.DIAM_MM: site.pipe(f.DIAM_MM), f.PN_BAR: surge.main.pn_bar}
    return (named | pipes | sizes | surge.main.walls).take(np.unique(surge.pipe[surge.pipe >= 0]))


def _record_terms(found: Outputs, surge: Surge) -> None:
    """Records what the note needs to work the laws of the first pump and the first vessel."""
    heads = surge.system.running.head_m
    for pump in [link for link in surge.system.links if isinstance(link, PumpLink)][:1]:
        curve = {"shutoff_m": pump.shutoff_m, "droop": pump.droop, "flow": pump.duty_flow}
        found.record_figures("pump", head_m=heads[pump.down] - heads[pump.up], **curve)
        if pump.run_down_s:
            rpm = surge.scenario.event.speed_rpm
            inertia = pump.run_down_s * pump.watts / (rpm * np.pi / 30) ** 2
            turning = {"inertia": inertia, "rpm": rpm, "watts": pump.watts}
            found.record_figures("pump", run_down_s=pump.run_down_s, **turning)
    for vessel in surge.vessels[:1]:
        first_m, last_m = (vessel.surface(v)[0] - vessel.vacuum_m for v in (0, vessel.least_m3))
        volumes = {"first_m3": vessel.first_air_m3, "last_m3": vessel.most_air_m3}
        found.record_figures("air", first_m=first_m, last_m=last_m, n=vessel.exponent, **volumes)


def _profiles(site: Site, surge: Surge, pipes: Table, title: str) -> Profiles:
    """Shows the pipes that the event reaches. It comes last, since their site names problems."""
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
    pipes = (pipes | {f.PIPE_ID: site.pipe_ids}).take(rows)
    shown = {"lines": lines, "markers": markers, "cover_m": surge.scenario.run.cover_m}
    return site_profiles(site.on(network.take(rows)), pipes, Table(), title=title, **shown)


def _summary(site: Site, surge: Surge, points: Table, title: str) -> Outputs:
    real = np.flatnonzero(surge.pipe >= 0)
    low, high = real[points[s.LEAST_M][real].argmin()], real[points[s.GREATEST_M][real].argmax()]
    results = {
        d.HMIN_M: points[s.HMIN_M][real].min(),
        d.HMAX_M: points[s.HMAX_M][real].max(),
        d.PMIN_M: points[s.LEAST_M][low],
        d.PMAX_M: points[s.GREATEST_M][high],
        d.JOUKOWSKY_M: surge.joukowsky_m,
        d.MAX_AIR_M3: max((vessel.most_air_m3 for vessel in surge.vessels), default=0.0),
        d.STEP_S: surge.timing.step_s,
        d.REACHES_USED: surge.timing.reaches,
    }
    found, figures = Outputs(results), {result.name: value for result, value in results.items()}
    found.record_figures(
        headloss_law=surge.main.running.solution.model.friction.law,
        pumps=sum(isinstance(link, PumpLink) for link in surge.system.links),
    )
    line = tr(
        "{title}: {time:.4g} s in steps of {STEP_S:.3g} s, on {REACHES_USED} reaches. Joukowsky: "
        "{JOUKOWSKY_M:.1f} m."
    )
    found.say(line.format(title=title, time=surge.timing.duration_s, **figures))
    line = tr("Pressure runs from {PMIN_M:.1f} m at {low} to {PMAX_M:.1f} m at {high}.")
    places = {"low": place_name(site, surge, low), "high": place_name(site, surge, high)}
    found.say(line.format(**places, **figures))
    found.record_figures("places", **places)
    found.record_figures(title=title, run_s=surge.timing.duration_s)
    if len(unchecked := real[np.isnan(surge.limits.upper_m[real])]):
        text = N_("there is no pn_bar or MAX_PRESSURE_M, so the highest pressure is not checked.")
        site.progress.warn("no_class", text, PIPE, np.unique(surge.pipe[unchecked]))
    if len(eased := real[surge.limits.eased[real]]):
        text = N_("beside the tank, the least pressure is eased to half of that at rest.")
        site.progress.note("eased", text, PIPE, np.unique(surge.pipe[eased]))
    return found
