"""Groups pipes into collectors, and lists them and their manholes as a design office does."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Field, Table
from ..core.arrays import Floats, Ints, Shapes, Texts, ratio
from ..terrain.network import connected_labels
from ..terrain.site import Site
from . import fields as s
from .criteria import System
from .drainage import first_of_each
from .flows import SECONDS_A_DAY
from .slopes import WASHING_FILL
from .state import Sewer

# Among its earlier results, a design may be told of the highest manhole that it ever numbered.
HIGHEST_NODE = "highest_node"


def collectors(sewer: Sewer) -> tuple[Ints, Ints]:
    """Gives each pipe's collector, numbered from the largest, and the pipes in the order listed.

    Going upstream, a collector follows the largest flow at each junction.
    """
    network, drainage = sewer.network, sewer.drainage
    flow = np.nan_to_num(sewer.flows.total_m3s).round(9)
    from_head = drainage.longest(network.length_m).round(3)
    x, y = network.midpoints.round(2).T
    fed = np.flatnonzero(drainage.next_pipe >= 0)
    main = fed[first_of_each(drainage.next_pipe[fed], -flow[fed], -from_head[fed], x[fed], y[fed])]
    chain = connected_labels(network.pipe_count, main, drainage.next_pipe[main])
    last = first_of_each(chain, -from_head)
    # Below a basin or an overflow little is left of the flow that makes a collector the largest.
    carried = flow if not sewer.nodes.throttled.any() else sewer.flows.active_ha.round(9)
    by_size = np.lexsort((y[last], x[last], -from_head[last], -flow[last], -carried[last]))
    number = np.argsort(by_size)[chain] + 1
    return number, np.lexsort((from_head, number))


def highest_number(names: Iterable[str | None]) -> int:
    """Looks only at names like those that we give.

    >>> highest_number(["N7", "N12", "PLANT", None])
    12
    """
    numbers = (re.fullmatch(r"N(\d+)", name or "") for name in names)
    return max((int(number[1]) for number in numbers if number), default=0)


def numbered_along(site: Site, sewer: Sewer, highest_node: Table | None = None) -> Site:
    """Numbers new manholes down each collector. One that was given or numbered before stays."""
    network, namer, order = site.network, site.namer, collectors(sewer)[1]
    settled = {*namer.reserved, *namer.earlier_ids}
    names = np.array([name if name in settled else None for name in site.node_ids], dtype=object)
    names = namer.completed(names, network.xy)
    last = np.where(network.marks(network.start)[network.end], network.start, network.end)
    met = np.column_stack([network.start, last])[order].ravel().tolist()
    new = [n for n in dict.fromkeys([*met, *range(len(names))]) if names[n] not in settled]
    names[new] = names[sorted(new)]
    if len(namer.earlier_ids):
        # A gap in the numbers is a manhole that was dropped, which drawings may still show.
        highest = highest_number([*settled, *(highest_node[f.NODE_ID] if highest_node else ())])
        names[new] = [f"N{highest + 1 + turn}" for turn in range(len(new))]
    return replace(site, first_ids=names)


def collector_table(site: Site, sewer: Sewer, pipes: Table) -> Table:
    """Gives each pipe's loads and levels, then its full and part-full flow."""
    network, flows, conduits = site.network, sewer.flows, sewer.pipes
    loads, criteria, basins = sewer.loads, sewer.criteria, flows.assembled
    used_m3 = loads.used_ls(criteria.allowance_lpd) * SECONDS_A_DAY / 1000

    def speed_at(share: float) -> Floats:
        flow = share * sewer.full_flow_m3s
        return conduits.mean_velocity(flow, conduits.normal_fill(flow, sewer.slope))

    washing_ms = conduits.velocity(WASHING_FILL, sewer.slope) + 0 * sewer.full_flow_m3s

    def copied(*fields: Field) -> Table:
        return pipes.only(fields)

    columns = {
        **copied(s.COLLECTOR),
        f.PIPE_ID: site.pipe_ids,
        f.FROM_NODE: site.node_ids[network.start],
        f.TO_NODE: site.node_ids[network.end],
        **copied(s.KIND, s.OWN_HA, s.OWN_ACT_HA, s.TOTAL_HA),
        s.MEAN_C: ratio(flows.active_ha, flows.area_ha),
        s.ACTIVE_HA: flows.passing.free_ha,
        **({f.FLOWLEN_M: basins.length_m, s.BASIN_PCT: 100 * basins.slope} if basins else {}),
        **copied(s.TC_MIN),
        s.RAIN_LSHA: flows.intensity_lsha,
        **copied(s.STORM_LS),
        f.POPULATION: loads.population,
        f.USE_M3: used_m3,
        **copied(s.PEOPLE),
        s.MEAN_LS: flows.mean_foul_ls,
        s.PEAK: flows.peak_factor,
        **copied(s.FOUL_LS),
        s.OTHER_LS: flows.other_ls,
        **copied(f.Q_LS),
        f.LENGTH_M: network.length_m,
        s.GND_UP_M: network.ground_m[network.start],
        s.GND_DN_M: network.ground_m[network.end],
        **copied(f.INV_UP_M, f.INV_DN_M, f.SLOPE_PCT, f.DIAM_MM, f.QFULL_LS, f.VFULL_MS),
        s.Q_RATIO: ratio(flows.total_m3s, sewer.full_flow_m3s),
        **copied(f.FILL),
        s.V_RATIO: ratio(sewer.velocity_ms, sewer.full_velocity_ms),
        s.WATER_MM: 1000 * sewer.fill * conduits.height_m,
        **copied(f.V_MS),
        s.V_TENTH_MS: speed_at(0.1),
        s.V_LOW_MS: washing_ms if criteria.system is System.FOUL else speed_at(0.01),
        **copied(*[s.SHEAR_PA] * criteria.has_shear_rule, f.COVER_M, f.DEPTH_M, f.STATUS, f.ADVICE),
    }
    return Table(columns)


def manhole_schedule(site: Site, places: Shapes, pipes: Table, nodes: Table, order: Ints) -> Table:
    """Lists the manholes as the pipes in `order` meet them. `places` are in the layer's CRS."""
    network = site.network

    def joining(node: Ints, invert_m: Floats) -> Texts:
        texts = np.full(network.node_count, None)
        for pipe in order[np.isfinite((invert_m + pipes[f.DIAM_MM])[order])]:
            text = f"{site.pipe_ids[pipe]} Ø{pipes[f.DIAM_MM][pipe]:g} {invert_m[pipe]:.3f}"
            texts[node[pipe]] = "; ".join(filter(None, (texts[node[pipe]], text)))
        return texts

    x, y = shapely.get_coordinates(places).T
    listed = (f.INVERT_M, f.DEPTH_M, s.DROP_M, f.PUMP_LS, s.LIFT_M, f.HMT_M, f.STATUS)
    columns = {
        f.NODE_ID: site.node_ids,
        f.NODE_KIND: nodes[f.NODE_KIND],
        s.X: x,
        s.Y: y,
        f.GROUND_M: network.ground_m,
        s.INLETS: joining(network.end, pipes[f.INV_DN_M]),
        s.OUTLETS: joining(network.start, pipes[f.INV_UP_M]),
        **nodes.only(listed),
    }
    ends = network.end[order]
    rows = list(dict.fromkeys([*network.start[order], *ends]))
    return Table(columns).take(rows)
