"""The fields and the criteria of a reinforcement."""

from dataclasses import dataclass

from ...core import fields as f
from ...core.api import N_, PIPE, Criteria, Word, criterion
from ...core.field import computed, given
from .. import fields as w


class Remedy(Word):
    """What may be done to a pipe that is kept."""

    NONE = "none"
    DOUBLE = "double"
    REPLACE = "replace"
    EITHER = "either"


class Work(Word):
    KEEP = "keep"
    NEW = "new"
    DOUBLE = "double"  # The pipe is new, and lies beside one that is kept.
    REPLACE = "replace"


_REMEDIES = {
    Remedy.NONE: N_("Stays as it is"),
    Remedy.DOUBLE: N_("May be doubled"),
    Remedy.REPLACE: N_("May be replaced"),
    Remedy.EITHER: N_("May be doubled or replaced"),
}
WORKS = {
    Work.KEEP: N_("Kept"),
    Work.NEW: N_("New pipe"),
    Work.DOUBLE: N_("Twin of a kept pipe"),
    Work.REPLACE: N_("Replaces an old pipe"),
}

# These describe the pipe that lies there, and are not those of one that is laid with it.
OF_THE_OLD = (*f.PIPE_SIZE, f.PN_BAR, f.ROUGH_MM, f.HW_C, w.MANNING_N, f.WAVE_MS, *w.LEAKS)

REMEDY = given(
    "remedy",
    N_("What may be done to a kept pipe"),
    str,
    choices={
        Remedy.NONE: ("no", "non", "aucun"),
        Remedy.DOUBLE: ("twin", "doubler"),
        Remedy.REPLACE: ("renew", "remplacer"),
        Remedy.EITHER: ("any", "au_choix"),
    },
    words=_REMEDIES,
)
WORK = computed("work", N_("Work"), str, on=(PIPE,), words=WORKS)
OLD_MM = computed("old_mm", N_("Bore that exists (mm)"), on=(PIPE,), decimals=1)
OLD_PIPE = computed("old_pipe", N_("The pipe that is replaced"), str, on=(PIPE,))
NECK_RANK = computed("neck_rank", N_("Rank as a bottleneck"), int, on=(PIPE,))
NECK_M = computed("neck_m", N_("Head that it costs the points that fall short (m)"), on=(PIPE,))


@dataclass(frozen=True)
class ReinforceCriteria(Criteria):
    reinforce: Remedy = criterion(
        Remedy.NONE,
        N_("A kept pipe that is too small"),
        options=_REMEDIES,
        help=N_("A pipe's own remedy takes the place of this."),
    )
    upkeep_pct: float = criterion(
        20.0,
        N_("Worth of retiring an old pipe (% of a twin's price)"),
        0,
        1000,
        help=N_("It weighs only in the choice between doubling and replacing, and is not billed."),
    )
