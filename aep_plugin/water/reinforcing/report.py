"""Says what a reinforcement does, and which pipes held the network back."""

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Outputs, Table, Texts, is_known, tr
from ...terrain.network import Network
from .fields import NECK_M, NECK_RANK, OLD_MM, WORK, WORKS, Work

_NECKS_LISTED, _NECKS_SAID = 20, 5


def report_works(found: Outputs, pipes: Table, network: Network) -> None:
    """`pipes` are the design's, with their results."""
    work = pipes[WORK]
    if (work == Work.KEEP).any() or (work == Work.REPLACE).any():
        done = [each for each in Work if (work == each).any()]
        lengths = [network.laid_m[work == each].sum() for each in done]
        costs = [pipes[f.COST][work == each].sum() for each in done]
        found.record_table("works", Table({WORK: done, f.LAID_M: lengths, f.COST: costs}))
        for each, length_m in zip(done, lengths):
            line = tr("{work}: {count}, {km:.3f} km.")
            found.say(
                line.format(work=tr(WORKS[each]), count=(work == each).sum(), km=length_m / 1000)
            )
    rank = pipes[NECK_RANK]
    # The pieces into which a valve has cut a pipe share its rank.
    necks = np.flatnonzero(is_known(rank))[np.unique(rank[is_known(rank)], return_index=True)[1]]
    if len(necks):
        listed = pipes.only((NECK_RANK, f.PIPE_ID, NECK_M)) | {
            OLD_MM: np.where(work == Work.REPLACE, pipes[OLD_MM], pipes[f.DIAM_MM]),
            WORK: np.where(_is_doubled(work, network), str(Work.DOUBLE), work),
        }
        found.record_table("bottlenecks", listed.take(necks[:_NECKS_LISTED]))
        words = ", ".join(pipes[f.PIPE_ID][necks[:_NECKS_SAID]])
        found.say(tr("Worst bottlenecks of the network that exists: {pipes}.").format(pipes=words))


def _is_doubled(work: Texts, network: Network) -> Bools:
    return np.isin(network.node_pairs, network.node_pairs[work == Work.DOUBLE])
