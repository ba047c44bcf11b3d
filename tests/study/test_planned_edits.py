"""An edit on a planned street must leave the plan the whole street."""

import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.study.edits import NetworkEdits
from aep.aep_plugin.study.features import Feature, features_of
from aep.aep_plugin.study.fields import DRAWN_AS
from aep.aep_plugin.study.layers import WATER
from aep.aep_plugin.study.memory import Settled
from aep.aep_plugin.water.planning.fields import PLANNED


def test_the_end_of_a_street_that_has_no_pipe_outlives_sizes_typed_on_the_rest():
    street = Feature(shapely.LineString([(0, 0), (200, 0)]), {}) | {DRAWN_AS: "streets 1"}
    cells = {f.PIPE_ID: ["P1"], f.DN: [63.0], DRAWN_AS: ["streets 1"], PLANNED: [False]}
    written, settled = Table(cells, shapely.linestrings([[(0, 0), (120, 0)]])), Settled()
    for dn in (90.0, 110.0):
        edits = NetworkEdits(WATER, settled, {"streets 1": street}, {})
        edits.take_pipes([pipe | {f.DN: dn} for pipe in features_of(written)], written)
        settled = edits.settled
        assert [(p.shape.bounds, p[f.FIX_DN]) for p in settled.pipes] == [
            ((0, 0, 120, 0), dn),
            ((120, 0, 200, 0), None),
        ]
