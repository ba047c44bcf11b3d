"""How the engineering reports a problem: a kind, its values and the rows that it concerns."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import Any, Callable, TypeVar

import numpy as np

from .arrays import Bools, Texts
from .i18n import tr

# Rows of these two are indices into the Network. Any other table is an input's parameter name.
PIPE = "pipe"
NODE = "node"
OK = "ok"

T = TypeVar("T")
_WATCH_S = 0.2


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
    """A problem that stops the run. Takes the arguments of `Problem`."""

    def __init__(
        self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any
    ) -> None:
        self.problem = Problem(kind, text, table, rows, **values)
        super().__init__(str(self.problem))


class Cancelled(Exception):
    """The user stopped the run."""


class Progress:
    """Where a calculation reports. This one only collects; the edge's logs and cancels."""

    def __init__(self) -> None:
        self.warnings: list[Problem] = []
        self.notes: list[Problem] = []

    def step(self, fraction: float | None = None) -> None:
        """Tells how far the stage is, 0 to 1, and may raise `Cancelled`. Call it every second."""

    def wait_for(self, work: Callable[[], T]) -> T:
        """Runs aside what cannot be interrupted, such as HiGHS, and listens for a cancel."""
        aside = ThreadPoolExecutor(1)
        running = aside.submit(work)
        aside.shutdown(wait=False)
        while not wait([running], _WATCH_S).done:
            self.step()
        return running.result()

    def warn(self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any) -> None:
        self.warnings.append(Problem(kind, text, table, rows, **values))

    def note(self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any) -> None:
        self.notes.append(Problem(kind, text, table, rows, **values))


@dataclass(frozen=True)
class Rule:
    """A code for the `status` or `advice` field. Its texts are marked with `N_`."""

    code: str
    meaning: str
    remedy: str = ""


# For each rule, the features that break it.
Flags = Mapping[Rule, Bools]


def codes(flags: Flags, count: int, otherwise: str | None = OK) -> Texts:
    """Each feature's codes, joined by commas: the `status` or `advice` field."""
    joined = np.full(count, "", dtype=object)
    for rule, broken in flags.items():
        joined[broken] = [
            f"{known},{rule.code}" if known else rule.code for known in joined[broken]
        ]
    joined[joined == ""] = otherwise
    return joined
