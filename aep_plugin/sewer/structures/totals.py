"""What the log says of a sewer's structures as a whole."""

import numpy as np

from ...core.api import Outputs, Table, tr
from . import fields as t


def structure_summary(pipes: Table, nodes: Table) -> Outputs:
    totals = {
        "overflows": int(np.isfinite(nodes[t.CREST_M]).sum()),
        "spilled_ls": np.nansum(nodes[t.SPILL_LS]),
        "basins": int(np.isfinite(nodes[t.BED_M]).sum()),
        "held_m3": np.nansum(nodes[t.STORE_M3]),
        "gullies": int(np.nansum(pipes[t.GULLIES])),
        "lift_kwh": np.nansum(nodes[t.YEAR_KWH]),
    }
    found = Outputs()
    found.record_figures(**totals)
    lines = {
        "overflows": tr("Overflows: {overflows}, which spill {spilled_ls:.1f} L/s."),
        "basins": tr("Basins: {basins}, which hold {held_m3:.0f} m³."),
        "gullies": tr("Gullies: {gullies}."),
        "lift_kwh": tr("The lift stations draw {lift_kwh:.0f} kWh a year."),
    }
    for name, line in lines.items():
        if totals[name]:
            found.say(line.format(**totals))
    return found
