"""A sewer's tables: by size and by outfall, then each pipe as a checker would redo it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, Field, NodeKind, Table, first_known, tr
from ...core.arrays import ratio
from ...core.note.blocks import Block, Column, Grid
from ...core.note.chapter import RecordedRun, feature_grid
from ...core.note.places import with_places
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from .. import fields as s
from ..criteria import SewerCriteria, StormMethod, System
from ..drainage import reduce_at
from .flows import has_pumped_excess
from .worked_pipe import listed_pipes

# A flat sewer's slope cannot be redone from centimetres, nor a head's flow from hundredths.
_FINER = dict.fromkeys((f.INV_UP_M, f.INV_DN_M, f.INVERT_M, f.SLOPE_PCT, s.MEAN_C, s.MEAN_LS), 3)
_DECIMALS: dict[Field, int | None] = {**_FINER, f.DIAM_MM: None, f.POPULATION: 1, f.USE_M3: 2}
_TITLES = {f.POPULATION: N_("Own people"), f.RUNOFF_C: N_("Own runoff coefficient")}
_ENDS = (f.PIPE_ID, f.FROM_NODE, f.TO_NODE)


def grid(
    table: Table,
    caption: str,
    *fields: Field,
    totals: tuple[Field, ...] = (),
    titles: Mapping[Field, str] | None = None,
) -> Grid:
    """Leaves out the numbers that are 0 throughout. `titles` are marked with `N_`."""
    used = [each for each in fields if each.kind is not float or np.nan_to_num(table[each]).any()]
    made, titles = feature_grid(table, caption, used, totals=totals), _TITLES | dict(titles or {})
    field_of = {tr(each.alias): each for each in used}

    def restyled(column: Column) -> Column:
        field = field_of[column.title]
        title, decimals = tr(titles.get(field, field.alias)), _DECIMALS.get(field, column.decimals)
        return replace(column, title=title, decimals=decimals)

    return replace(made, columns=list(map(restyled, made.columns)))


def result_tables(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    if not (pipes := listed_pipes(run)):
        yield run.features(OUTPUT_PIPES.name, tr("Pipes"))
        return
    if laid := run.layers.get(OUTPUT_PIPES.name):
        yield _by_size(laid.take(np.flatnonzero(laid[s.KIND] != s.SewerKind.RISING)))
    nodes = run.layers.get(OUTPUT_NODES.name)
    if nodes:
        yield _outfalls(pipes, nodes, criteria)
    yield from _flows(run, pipes, criteria)
    # A rising main has no slope and no fill, and is listed with its station.
    yield from _hydraulics(
        pipes.take(np.flatnonzero(pipes[s.KIND] != s.SewerKind.RISING)), criteria
    )
    yield _manholes(run, pipes, nodes) if nodes else run.features(OUTPUT_NODES.name, tr("Manholes"))


def _by_size(pipes: Table) -> Grid:
    size = first_known(pipes[f.DN], pipes[f.DIAM_MM])
    pipes = pipes.take(np.flatnonzero(np.isfinite(size)))
    sizes, group = np.unique(size[np.isfinite(size)], return_inverse=True)
    extremes = (
        (tr("Least slope (%)"), np.fmin, f.SLOPE_PCT, 3),
        (tr("Least full-bore velocity (m/s)"), np.fmin, f.VFULL_MS, 2),
        (tr("Greatest flow (L/s)"), np.fmax, f.Q_LS, 1),
        (tr("Greatest fill"), np.fmax, f.FILL, 2),
        (tr("Greatest velocity (m/s)"), np.fmax, f.V_MS, 2),
        (tr("Least cover (m)"), np.fmin, f.COVER_M, 2),
        (tr("Greatest depth (m)"), np.fmax, f.DEPTH_M, 2),
    )
    columns = [
        Column(tr("DN"), sizes),
        Column(tr(f.LAID_M.alias), np.bincount(group, np.nan_to_num(pipes[f.LAID_M])), 0, True),
    ]
    for title, reduce, field, decimals in extremes:
        if pipes.has(field):
            columns.append(
                Column(title, reduce_at(reduce, group, pipes[field], len(sizes)), decimals)
            )
    return Grid(tr("Gravity sewers by size"), columns)


def _outfalls(pipes: Table, nodes: Table, criteria: SewerCriteria) -> Grid:
    is_outfall = nodes[f.NODE_KIND] == NodeKind.OUTFALL
    ground = dict(zip(nodes[f.NODE_ID][is_outfall], nodes[f.GROUND_M][is_outfall]))
    last = pipes.take(np.flatnonzero([name in ground for name in pipes[f.TO_NODE]]))
    last |= {f.GROUND_M: np.array([ground[name] for name in last[f.TO_NODE]], dtype=float)}
    loads = (
        *[s.TOTAL_HA] * (criteria.system is not System.FOUL),
        *[s.PEOPLE] * (criteria.system is not System.STORM),
        f.Q_LS,
    )
    kind = [s.KIND] * bool((last[s.KIND] == s.SewerKind.SPILL).any())
    shown = (f.TO_NODE, f.PIPE_ID, *kind, *loads, f.DIAM_MM, f.V_MS, f.GROUND_M, f.INV_DN_M)
    titles = {f.TO_NODE: N_("Outfall"), f.INV_DN_M: f.INVERT_M.alias, s.KIND: N_("Kind")}
    return grid(last, tr("Flows at the outfalls"), *shown, totals=loads, titles=titles)


def _flows(run: RecordedRun, pipes: Table, criteria: SewerCriteria) -> Iterator[Grid]:
    people, area = pipes[f.POPULATION], pipes[s.OWN_HA]
    pipes |= {
        f.DENS_HA: ratio(people, np.where(area >= 5e-4, area, 0)),
        f.ALLOW_LPD: ratio(1000 * pipes[f.USE_M3], people),
        f.RUNOFF_C: ratio(pipes[s.OWN_ACT_HA], area),
    }
    titles = {s.ACTIVE_HA: N_("Active area (ha)"), f.Q_LS: N_("Design flow (L/s)")}
    if has_pumped_excess(run, criteria):
        titles[s.OTHER_LS] = N_("Inflows and pumps' excess (L/s)")
    whole = (s.OTHER_LS, f.Q_LS)
    if criteria.system is not System.STORM:
        # The water of a cell where nobody lives cannot be told by the head.
        used = f.USE_M3 if ((pipes[f.USE_M3] > 0) & ~(people > 0)).any() else f.ALLOW_LPD
        own = (s.OWN_HA, f.DENS_HA, f.POPULATION, used)
        gathered = (
            s.PEOPLE,
            s.MEAN_LS,
            s.PEAK,
            s.FOUL_LS,
            *whole * (criteria.system is System.FOUL),
        )
        totals = (s.OWN_HA, f.POPULATION)
        yield grid(pipes, tr("Foul flows"), *_ENDS, *own, *gathered, totals=totals, titles=titles)
    if criteria.system is not System.FOUL:
        terms = {
            StormMethod.FIXED: (s.ACTIVE_HA,),
            StormMethod.MONTANA: (s.ACTIVE_HA, s.TC_MIN, s.RAIN_LSHA),
        }.get(criteria.storm_method, (s.MEAN_C, f.FLOWLEN_M, s.BASIN_PCT))
        shown = (s.OWN_HA, f.RUNOFF_C, s.TOTAL_HA, *terms, s.STORM_LS, s.FOUL_LS, *whole)
        yield grid(pipes, tr("Storm flows"), *_ENDS, *shown, totals=shown[:1], titles=titles)


def _hydraulics(pipes: Table, criteria: SewerCriteria) -> Iterator[Grid]:
    levels = (f.LENGTH_M, s.GND_UP_M, s.GND_DN_M, f.INV_UP_M, f.INV_DN_M, f.SLOPE_PCT, f.DIAM_MM)
    titles = {f.DEPTH_M: N_("Greatest depth (m)")}
    shown = (f.PIPE_ID, *levels, f.COVER_M, f.DEPTH_M)
    yield grid(pipes, tr("Sizes and levels"), *shown, totals=(f.LENGTH_M,), titles=titles)
    titles = {
        s.V_LOW_MS: N_("Velocity at a hundredth (m/s)"),
        s.SHEAR_PA: N_("Shear (Pa)"),
    }
    cleansing: tuple[Field, ...] = (s.V_TENTH_MS, s.V_LOW_MS, s.SHEAR_PA)
    if criteria.system is System.FOUL:
        cleansing, titles[s.V_LOW_MS] = cleansing[1:], N_("Velocity at a fifth of the depth (m/s)")
    running = (f.Q_LS, f.QFULL_LS, f.VFULL_MS, s.Q_RATIO, f.FILL, s.V_RATIO, f.V_MS)
    caption = tr("Part-full flow and cleansing")
    yield grid(pipes, caption, f.PIPE_ID, *running, *cleansing, f.STATUS, titles=titles)


def _manholes(run: RecordedRun, pipes: Table, nodes: Table) -> Block:
    """They come in the order of the pipes, so that both tables read down each collector."""
    met = dict.fromkeys(np.column_stack([pipes[f.FROM_NODE], pipes[f.TO_NODE]]).ravel())
    place = {name: turn for turn, name in enumerate(met)}
    order = np.argsort([place.get(name, len(place)) for name in nodes[f.NODE_ID]], kind="stable")
    shown = (f.NODE_ID, f.GROUND_M, f.INVERT_M, f.DEPTH_M, s.DROP_M, f.HEAD_M, f.STATUS)
    nodes, titles = nodes.take(order), {f.HEAD_M: N_("Water level (m)")}
    return with_places(grid(nodes, tr("Manholes"), *shown, titles=titles), run, nodes)
