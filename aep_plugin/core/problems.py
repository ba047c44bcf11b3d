"""How the engineering reports a problem: a kind, its values and the rows that it concerns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from .arrays import Bools, Texts
from .i18n import tr

# Rows of these two are indices into the Network. Any other table is an input's parameter name.
PIPE = "pipe"
NODE = "node"
OK = "ok"


class Problem:
    """`text` is marked with `N_`, gives the cause and the remedy, and has `{name}` for values."""

    def __init__(
        self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any
    ) -> None:
        self.kind = kind
        self.text = text
        self.table = table
        self.rows: list[int] = np.atleast_1d(rows).astype(int).tolist()
        self.values = values

    def __str__(self) -> str:
        return tr(self.text).format(**self.values)

    def __repr__(self) -> str:
        return f"Problem({self.kind}, {self.table}, {self.rows[:5]}: {self})"


class InputError(Exception):
    """A problem that stops the run. It takes the arguments of `Problem`."""

    def __init__(
        self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any
    ) -> None:
        self.problem = Problem(kind, text, table, rows, **values)
        super().__init__(str(self.problem))


class Cancelled(Exception):
    """The user stopped the run."""


@dataclass(frozen=True)
class Rule:
    """A code for the `status` or `advice` field. Its texts are marked with `N_`."""

    code: str
    meaning: str
    remedy: str = ""
    is_fact: bool = False  # It only tells what the design placed, so there is nothing to check.
    is_warning: bool = False  # This advice is grave enough to be among a study's problems.


# Each rule has a flag for each feature, which is set if the feature breaks it.
Flags = Mapping[Rule, Bools]


def codes(flags: Flags, count: int, otherwise: str | None = OK) -> Texts:
    """Joins each feature's codes with commas, for the `status` or `advice` field."""
    joined = np.full(count, "", dtype=object)
    for rule, broken in flags.items():
        joined[broken] = [
            f"{known},{rule.code}" if known else rule.code for known in joined[broken]
        ]
    joined[joined == ""] = otherwise
    return joined
