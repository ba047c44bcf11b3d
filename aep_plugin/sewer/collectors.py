"""Groups pipes into collectors, as a design office lists them."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Ints
from ..terrain.network import connected_labels
from .drainage import first_of_each
from .state import Sewer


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
    by_size = np.lexsort((y[last], x[last], -from_head[last], -flow[last]))
    number = np.argsort(by_size)[chain] + 1
    return number, np.lexsort((from_head, number))
