"""What each protective device went through."""

from collections.abc import Iterator

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import NODE, Field, Outputs, Table, tr
from ..core.kinds import Symbol
from ..terrain.profiles import Markers
from ..terrain.site import Site
from . import fields as s
from .air_valve import AirValve
from .analysis import Surge
from .declarations import OUTPUT_DEVICES
from .fields import SurgeDevice
from .limits import DRAINED
from .links import ReliefValve
from .stores import Vessel
from .styles import DEVICE_LABELS, DEVICES

_SYMBOLS = {
    SurgeDevice.VESSEL: Symbol.VESSEL,
    SurgeDevice.TOWER: Symbol.OTHER,
    SurgeDevice.RELIEF: Symbol.VALVE,
    SurgeDevice.AIR_VALVE: Symbol.AIR_VALVE,
}


def _devices(surge: Surge) -> Iterator[tuple[SurgeDevice, int, dict[Field, float]]]:
    """Gives each device's kind, its node in the system, and its figures."""
    for store in surge.transient.stores:
        if isinstance(store, Vessel):
            air = {s.LEAST_AIR_M3: store.least_air_m3, s.MOST_AIR_M3: store.most_air_m3}
            yield SurgeDevice.VESSEL, store.node, air
        else:
            low_m, high_m = (store.surface(volume)[0] for volume in (store.least_m3, store.most_m3))
            yield SurgeDevice.TOWER, store.node, {s.LOW_LEVEL_M: low_m, s.HIGH_LEVEL_M: high_m}
    for link in surge.transient.links:
        if isinstance(link, ReliefValve):
            yield SurgeDevice.RELIEF, link.up, {s.SPILLED_M3: link.spilled_m3}
        elif isinstance(link, AirValve):
            yield SurgeDevice.AIR_VALVE, link.down, {s.MOST_AIR_M3: link.most_m3}


def device_outputs(site: Site, surge: Surge) -> Outputs:
    devices, origin = list(_devices(surge)), surge.system.nodes.origin
    at = np.array([node for _, node, _ in devices], dtype=int)
    point = surge.joints.point_at(at)
    drained = np.zeros(site.network.node_count, dtype=bool)
    for store in surge.transient.stores:
        drained[origin[store.node]] = surge.is_drained(store)
    columns = {
        f.NODE_ID: site.node_ids[origin[at]],
        s.DEVICE: [kind for kind, _, _ in devices],
        s.HMIN_M: surge.transient.lowest_m[point],
        s.HMAX_M: surge.transient.highest_m[point],
        **{field: [found.get(field, np.nan) for _, _, found in devices] for field in s.OF_DEVICES},
        f.STATUS: site.progress.status(NODE, {DRAINED: drained}, len(drained))[origin[at]],
    }
    places = np.column_stack([site.network.xy[origin[at]], surge.grid.pipe_m[point]])
    table = Table(columns, shapely.points(places), DEVICES)
    found, labels = Outputs({OUTPUT_DEVICES: table}), [DEVICE_LABELS[k] for k in table[s.DEVICE]]
    found.record_table("devices", table | {s.DEVICE: list(map(tr, labels))})
    found.record_figures("devices", kind=table[s.DEVICE])
    return found


def device_markers(surge: Surge) -> list[Markers]:
    markers, devices = [], list(_devices(surge))
    for kind, symbol in _SYMBOLS.items():
        point = surge.joints.point_at([node for device, node, _ in devices if device == kind])
        if len(point := point[surge.pipe[point] >= 0]):
            label = tr(DEVICE_LABELS[kind])
            markers.append(Markers(label, symbol, surge.pipe[point], surge.grid.at_m[point]))
    return markers
