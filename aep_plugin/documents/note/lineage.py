"""Finds which runs are out of date, or done again, from what each one read and wrote."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Flag, auto
from functools import cached_property

from ...core import fields as f
from ...core.fingerprint import read_by, started, written_by
from ...core.i18n import N_
from ...core.imprint import Imprint
from ...core.note.chapter import RecordedRun
from ...core.progress import Progress
from ...core.standard import NODES, OUTPUT_PIPES, PIPES
from ...mains.fields import REGIME
from ...sewer.fields import FOUL_LS, STORM_LS
from ...works.tasks import BILL

QUANTITIES, STRUCTURE = "quantities", "tankstructure"


class Trade(Flag):
    """Networks of different trades may lie in the same streets."""

    WATER = auto()
    MAIN = auto()
    FOUL = auto()
    STORM = auto()


_SEWER = Trade.FOUL | Trade.STORM
_DESIGNS = {
    "designwater": Trade.WATER,
    "planwater": Trade.WATER,
    "pumpedmain": Trade.MAIN,
    "gravitymain": Trade.MAIN,
    "designsewer": _SEWER,
}


@dataclass(eq=False)
class TracedRun:
    """`table` is the name of its settings table among the inputs."""

    table: str
    run: RecordedRun
    edited: dict[str, Imprint] = field(default_factory=dict)  # These outputs were changed since.

    @cached_property
    def read(self) -> dict[str, Imprint]:
        return read_by(self.run.settings)

    @cached_property
    def wrote(self) -> dict[str, Imprint]:
        return written_by(self.run.settings)

    @property
    def started(self) -> str:
        return started(self.run.settings)

    @property
    def is_design(self) -> bool:
        return self.run.algorithm in _DESIGNS

    @property
    def pipes(self) -> list[Imprint]:
        """Gives the pipes that it wrote, if it is a design, and then those that it read."""
        designed = self.wrote.get(OUTPUT_PIPES.name) if self.is_design else None
        return list(filter(None, (designed, self.read.get(PIPES.name))))

    @property
    def sources(self) -> list[Imprint]:
        """Gives what it took from earlier runs. A bill that only lent its prices is not counted."""
        names = (PIPES.name, NODES.name, BILL.name)
        return [each for name, each in self.read.items() if name.partition("#")[0] in names]

    @property
    def trade(self) -> Trade:
        has = self.pipes[0].has if self.pipes else lambda field: False
        trade = _DESIGNS.get(self.run.algorithm)
        if trade is _SEWER or has(f.INV_UP_M) or self.run.number("sewers") > 0:
            is_foul, is_storm = has(FOUL_LS), has(STORM_LS)
            return _SEWER if is_foul == is_storm else Trade.FOUL if is_foul else Trade.STORM
        unknown = Trade.WATER if self.pipes else Trade.WATER | Trade.MAIN
        return trade or (Trade.MAIN if has(REGIME) else unknown)

    def shares_pipes(self, other: TracedRun) -> bool:
        is_along = any(own.runs_along(theirs) for own in self.pipes for theirs in other.pipes)
        return is_along and bool(self.trade & other.trade)

    def made(self, source: Imprint) -> bool:
        return any(map(source.agrees_with, self.wrote.values()))


def current_runs(
    runs: Sequence[TracedRun], layers: Mapping[str, Imprint], progress: Progress
) -> tuple[list[TracedRun], list[TracedRun]]:
    """Gives the runs to print, and the designs among them that a later one replaces.

    Each other run is named in a warning. `layers` has the content of the layers that were given.
    """
    timed = sorted((each for each in runs if each.started), key=lambda each: each.started)
    stale = [each for each in timed if _is_stale(each, timed, layers)]
    designs = [each for each in timed if each.is_design and each not in stale]
    replaced = [
        each for n, each in enumerate(designs) if any(map(each.shares_pipes, designs[n + 1 :]))
    ]
    for each in timed:
        is_bill = each.run.algorithm == QUANTITIES
        if each not in stale and _rests_on(each, [*stale, *replaced * is_bill], timed):
            stale.append(each)
    doubled: list[TracedRun] = []
    for each in reversed(timed):
        later = [o for o in timed if o.started > each.started and o not in (*stale, *doubled)]
        if each not in stale and any(_repeats(other, each) for other in later):
            doubled.append(each)
    for each in timed:
        if each not in (*stale, *doubled) and _rests_on(each, [*stale, *doubled], timed):
            stale.append(each)
    replaced = [each for each in replaced if each not in (*stale, *doubled)]
    _warn(stale, doubled, replaced, progress)
    return [each for each in runs if each not in (*stale, *doubled)], replaced


def unbilled(runs: Sequence[TracedRun]) -> list[TracedRun]:
    """Gives the runs that design something which none of the bills counts in full."""
    bills = [each for each in runs if each.run.algorithm == QUANTITIES]
    untraced, found = [each for each in bills if not each.started], []
    for design in (each for each in runs if each.is_design):
        if design.started:
            counts = [bill.pipes[0].count for bill in bills if bill.shares_pipes(design)]
            whole = design.edited.get(OUTPUT_PIPES.name, design.pipes[0])
            found += [design] * (sum(counts) < whole.count)
            continue
        # With no record of what was read, each bill stands for one design of its trade.
        bill = next((b for b in (*untraced, *bills) if b.trade & design.trade), None)
        if bill is None:
            found.append(design)
        else:
            untraced, bills = ([b for b in some if b is not bill] for some in (untraced, bills))
    return [*found, *_unbilled_plant(runs)]


def _unbilled_plant(runs: Sequence[TracedRun]) -> list[TracedRun]:
    """A study bills every tank that is not built yet, so only its vessels are checked."""

    def of(algorithm: str) -> list[TracedRun]:
        return [each for each in runs if each.run.algorithm == algorithm]

    bills = [each for each in of(QUANTITIES) if "vessel" in each.run.texts("bill", "item")]
    vessels = [
        each
        for each in of("sizevessel")
        if each.run.number("air_m3") > 0
        and not any(not (b.started and each.started) or b.shares_pipes(each) for b in bills)
    ]
    return [*vessels, *[each for each in of("sizetank") if each.started][len(of(STRUCTURE)) :]]


def _is_stale(own: TracedRun, runs: Sequence[TracedRun], layers: Mapping[str, Imprint]) -> bool:
    """Tells whether something that the run read has since been edited or designed anew."""
    for source in own.read.values():
        same = [each for each in layers.values() if source.address == each.address != ""]
        if same and not any(map(source.agrees_with, same)):
            return True
    if own.is_design:
        return False
    others = [each for each in runs if each is not own]
    for source in own.sources:
        makers = [each for each in others if each.made(source)]
        for maker in makers:
            if any(source.agrees_with(maker.wrote[name]) for name in maker.edited):
                return True
        # Pipes that no design priced were drawn or surveyed, and may be studied before a design.
        is_designed = source.has(f.COST) or own.run.algorithm == QUANTITIES
        is_given = any(map(source.agrees_with, layers.values()))
        if source is own.read.get(PIPES.name) and is_designed and not makers:
            for design in (each for each in others if each.is_design and each.shares_pipes(own)):
                is_part = source.count < design.pipes[0].count
                if design.started > own.started or not (is_given or is_part):
                    return True
    return False


def _rests_on(own: TracedRun, old: Sequence[TracedRun], runs: Sequence[TracedRun]) -> bool:
    """Tells whether the run read a result that only these old runs gave."""
    for source in () if own.is_design else own.sources:
        makers = [each for each in runs if each is not own and each.made(source)]
        if makers and all(each in old for each in makers):
            return True
    return False


def _repeats(later: TracedRun, earlier: TracedRun) -> bool:
    """Two bills repeat each other if they count the same works, whatever their prices."""
    algorithm = earlier.run.algorithm
    if later.run.algorithm != algorithm:
        return False
    if algorithm == QUANTITIES:
        return later.shares_pipes(earlier)
    names = ["OUTPUT"] if algorithm == STRUCTURE else list(earlier.wrote)
    return bool(names) and all(
        name in later.wrote
        and name in earlier.wrote
        and later.wrote[name].holds(earlier.wrote[name])
        for name in names
    )


def _warn(
    stale: Sequence[TracedRun],
    doubled: Sequence[TracedRun],
    replaced: Sequence[TracedRun],
    progress: Progress,
) -> None:
    texts = {
        "stale_run": N_(
            'this run of "{step}" is stale: what it read has since been edited or designed again. '
            "The note leaves it out, and does not count it. Run it again."
        ),
        "doubled_run": N_(
            'this run of "{step}" is doubled by a later one on the same works. The note leaves it '
            "out, and counts only the later one."
        ),
        "replaced_design": N_(
            'this run of "{step}" is doubled by a later design of the same pipes. Its chapter is '
            "only a variant, which the estimate does not count."
        ),
    }
    for (code, text), runs in zip(texts.items(), (stale, doubled, replaced)):
        for each in runs:
            progress.warn(code, text, each.table, step=each.run.step_title)
