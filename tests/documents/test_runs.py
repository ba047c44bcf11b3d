import numpy as np
import pytest

from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.documents.runs import collectors, mains, path_through
from aep.aep_plugin.terrain.network import Network

CROSS = [(0, 0), (-100, 0), (100, 0), (0, 60), (0, -50), (500, 500)]


def network(xy, *pipes):
    return Network.straight(xy, *np.transpose(pipes), np.zeros(len(xy)))


def unnumbered(net, bore, flow):
    return collectors(net, bore, flow, np.nan * flow)


def open_mains(net, bore, flow):
    return mains(net, bore, flow, np.zeros(len(flow), dtype=bool))


def nodes(net, runs):
    return [run.nodes(net).tolist() for run in runs]


def test_the_greatest_flow_carries_a_collector_on_unless_it_is_numbered():
    net = network(CROSS, (1, 0), (3, 0), (0, 2))
    bore, flow = np.full(3, 0.3), np.array([5, 20, 25])
    assert nodes(net, unnumbered(net, bore, flow)) == [[3, 0, 2], [1, 0]]
    assert nodes(net, collectors(net, bore, flow, np.array([2.0, 1, 2]))) == [[3, 0], [1, 0, 2]]


def test_a_main_goes_straight_on_and_with_the_flow():
    net = network(CROSS, (0, 1), (0, 2), (0, 3), (0, 4))
    runs = open_mains(net, np.full(4, 0.1), np.array([3, -4, -1, 2]))
    assert nodes(net, runs) == [[2, 0, 1], [3, 0, 4]]


def test_mains_part_at_a_source_and_at_a_closed_link():
    net = network(CROSS, (0, 1), (0, 2), (2, 5))
    runs = mains(net, np.full(3, 0.1), np.array([3, 4, 0]), np.array([False, False, True]))
    assert nodes(net, runs) == [[0, 2], [0, 1], [2, 5]]


@pytest.mark.parametrize("split", [unnumbered, open_mains])
@pytest.mark.parametrize("seed", range(10))
def test_every_pipe_is_in_one_unbroken_run(split, seed):
    random = np.random.default_rng(seed)
    net = network(random.random((12, 2)), *random.integers(12, size=(25, 2)))
    runs = split(net, random.random(25), random.normal(size=25))
    assert sorted(np.concatenate([run.pipes for run in runs])) == list(range(25))
    for run in runs:
        far_ends = np.where(run.turned, net.start[run.pipes], net.end[run.pipes])
        assert far_ends.tolist() == run.nodes(net)[1:].tolist()
        assert split is open_mains or not run.turned.any()


def test_a_path_is_the_shortest_through_its_nodes():
    net = network(CROSS, (1, 3), (3, 2), (1, 4), (2, 4))
    assert nodes(net, [path_through(net, [1, 2]), path_through(net, [1, 3, 2])]) == [
        [1, 4, 2],
        [1, 3, 2],
    ]
    with pytest.raises(InputError, match="no pipes join"):
        path_through(net, [1, 5])
