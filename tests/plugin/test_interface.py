"""Nothing that a release has offered to programs and models is taken away.

released.json is the record. After adding to the interface, run this file with AEP_RECORD=1.
"""

import json
import os
import re
from pathlib import Path

from aep.aep_plugin.core.field import SCHEMA

RECORD = Path(__file__).with_name("released.json")


def interface(provider):
    found = {"fields": sorted({field.name for field in SCHEMA})}
    for algorithm in sorted(provider.algorithms(), key=lambda a: a.name()):
        items = (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())
        found[algorithm.name()] = sorted({item.name() for item in items})
        for declared in algorithm.step.criteria if hasattr(algorithm, "step") else ():
            for name, criterion in declared.criteria.items():
                if criterion.options:
                    options = [f"{i}={key.name}" for i, key in enumerate(criterion.options)]
                    found[f"{algorithm.name()}.{name.upper()}"] = options
    return found


def test_every_released_name_and_option_is_still_there(provider):
    # The name of an option's class is no part of the interface.
    now, released = interface(provider), json.loads(re.sub(r"=\w+\.", "=", RECORD.read_text()))
    lost = {key: set(names.split()) - set(now.get(key, ())) for key, names in released.items()}
    assert {key: names for key, names in lost.items() if names} == {}
    record = {key: " ".join(names) for key, names in now.items()}
    if os.environ.get("AEP_RECORD"):
        RECORD.write_text(json.dumps(record, indent=0) + "\n")
    else:
        assert record == released, "something was added: record it with AEP_RECORD=1"
