"""A small long profile of a run's main line. The sheets to build from are drawn apart."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import Table, tr
from ...core.note import palette
from ...core.note.blocks import Block, chart
from ...core.note.chapter import RecordedRun
from ...core.note.charts import add_axes, add_legend, new_figure
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...mains.fields import HEAD_DN_M, HEAD_UP_M


def main_profile(run: RecordedRun) -> Iterator[Block]:
    pipes, nodes = run.layers.get(OUTPUT_PIPES.name), run.layers.get(OUTPUT_NODES.name)
    if not (pipes and nodes and pipes.has(f.Q_LS) and nodes.has(f.GROUND_M)):
        return
    is_sewer, is_forward = pipes.has(f.INV_UP_M), ~(pipes[f.Q_LS] < 0)
    ends = np.column_stack([pipes[f.FROM_NODE], pipes[f.TO_NODE]])
    ends = np.where(is_forward[:, None], ends, ends[:, ::-1])
    path = _longest_path(ends, np.nan_to_num(pipes[f.LENGTH_M]), np.abs(pipes[f.Q_LS]) > 0)
    if not path:
        return
    row_of = {name: row for row, name in enumerate(nodes[f.NODE_ID])}
    at = np.array([[row_of.get(name, -1) for name in pair] for pair in ends[path]])
    along = np.repeat(np.cumsum([0, *np.nan_to_num(pipes[f.LENGTH_M][path])]), 2)[1:-1]
    figure = new_figure(height_mm=62)
    axes = add_axes(figure, tr("Distance (m)"), tr("Level (m)"))
    ground = (along, nodes[f.GROUND_M][at].ravel())
    ground = ground if is_sewer else _ground_in_z(pipes, path, is_forward, along) or ground
    axes.plot(*ground, color=palette.GREEN, lw=1, label=tr("Ground"))
    if is_sewer:
        levels, label = np.column_stack([pipes[f.INV_UP_M], pipes[f.INV_DN_M]])[path], tr("Invert")
    elif pipes.has(HEAD_UP_M):
        levels = np.column_stack([pipes[HEAD_UP_M], pipes[HEAD_DN_M]])[path]
        label = tr("Grade line")
    else:
        levels, label = nodes[f.HEAD_M][at], tr("Grade line")
    axes.plot(along, levels.ravel(), color=palette.BLUE, lw=1.3, label=label)
    axes.set_xlim(0, along[-1])
    add_legend(axes)
    caption = tr("Long profile from {first} to {last}")
    yield chart(figure, caption.format(first=ends[path[0], 0], last=ends[path[-1], 1]))


def _longest_path(ends: np.ndarray, length_m: np.ndarray, flows: np.ndarray) -> list[int]:
    """Gives the pipes of the longest way that the water goes."""
    entering: dict[str, int] = {}
    leaving: dict[str, list[int]] = {}
    for row in np.flatnonzero(flows).tolist():
        leaving.setdefault(ends[row, 0], []).append(row)
        entering[ends[row, 1]] = entering.get(ends[row, 1], 0) + 1
    ready = [node for node in leaving if node not in entering]
    best: dict[str, tuple[float, int]] = dict.fromkeys(ready, (0.0, -1))
    for node in ready:
        for row in leaving.get(node, ()):
            end, reach = ends[row, 1], (best[node][0] + length_m[row], row)
            best[end], entering[end] = max(best.get(end, reach), reach), entering[end] - 1
            ready += [end] * (entering[end] == 0)
    path, (reach_m, row) = [], max(best.values(), default=(0.0, -1))
    while row >= 0 and reach_m > 0:
        path.append(row)
        row = best[ends[row, 0]][1]
    return path[::-1]


def _ground_in_z(
    pipes: Table, path: list[int], is_forward: np.ndarray, along: np.ndarray
) -> tuple[np.ndarray, np.ndarray] | None:
    """A pressure pipe's line follows the ground, crests included."""
    shapes = pipes.shapes if pipes.solid is None else pipes.solid
    if shapes is None or not shapely.has_z(shapes[path]).all():
        return None
    lines = np.where(is_forward[path], shapes[path], shapely.reverse(shapes[path]))
    xyz, owner = shapely.get_coordinates(lines, include_z=True, return_index=True)
    share = shapely.line_locate_point(lines[owner], shapely.points(xyz[:, :2]), normalized=True)
    first, last = along[::2][owner], along[1::2][owner]
    return first + np.nan_to_num(share) * (last - first), xyz[:, 2]
