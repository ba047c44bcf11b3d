"""Whatever is done to a file, it ends in a result or in our own error."""

import random

import pytest
from qgis.core import QgsProcessingException

from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.exchange.epanet_read import read_epanet
from aep.tests.support.epanet_models import HILL_TOWN, imported, saved
from aep.tests.support.running import run

WORDS = [
    *("", "0", "-1", "1e308", "1e14", "1e-300", "1e-9", "nan", "inf", "1,5", "²", "9" * 400),
    *('"', '""', "*", ";", "[", "[PIPES]", "[STATUS]", "\0", "é", "\n", "{x}", "1:2:3:4", "25:00"),
    *HILL_TOWN.split()[::3],
    *("POWER", "SPEED", "PATTERN", "GPV", "PCV", "PSV", "PBV", "TCV", "YES", "DISABLED", "PDA"),
]


def mutated(seed):
    rng = random.Random(seed)
    lines = [line.split() for line in HILL_TOWN.splitlines() if line.strip()]
    for _ in range(rng.choice([1, 1, 2, 5])):
        line = rng.choice(lines)
        place, action = rng.randrange(len(line) + 1), rng.randrange(6)
        if action < 3:
            line[place : place + 1] = [rng.choice(WORDS)]
        elif action == 3:
            del line[place:]
        elif action == 4:
            line.insert(place, rng.choice(WORDS))
        else:
            lines.insert(rng.randrange(len(lines)), list(line))
    data = bytearray("\n".join(map(" ".join, lines)).encode())
    if seed % 10 == 0:
        data[rng.randrange(len(data))] = rng.randrange(256)
    return bytes(data[: rng.randrange(len(data))] if seed % 25 == 0 else data)


def is_read(data):
    try:
        read_epanet(data, Progress())
    except InputError:
        return False
    return True


@pytest.mark.filterwarnings("error")
def test_the_reader_gives_a_model_or_our_error():
    read = sum(is_read(mutated(seed)) for seed in range(1500))
    assert 300 < read < 1200


@pytest.mark.parametrize("seed", [seed for seed in range(60) if is_read(mutated(seed))])
def test_what_is_read_is_solved_and_exported_or_refused(seed, tmp_path):
    inputs = imported(saved(tmp_path, mutated(seed)))
    for name, more in (("solvewater", {}), ("exportepanet", {"OUTPUT": tmp_path / "out.inp"})):
        try:
            run(name, **inputs, **more, DURATION_H=2)
        except QgsProcessingException as error:
            assert "Traceback" not in str(error)
