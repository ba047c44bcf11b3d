"""The names of the core that most modules of a subject need, to be imported in one line.

They are not in `__init__.py`, because the plugin must load `i18n` even if numpy is missing.
"""

# ruff: noqa: F401

from .arrays import Bools, Floats, Ints, Shapes, Texts, at_rows, count_within, first_known, is_known
from .criteria import Criteria, criterion
from .field import Field
from .i18n import N_, counted, listed, tr
from .inputs import Inputs
from .kinds import LinkKind, NodeKind, Word
from .outputs import Outputs
from .problems import NODE, PIPE, Flags, InputError, Rule
from .progress import Progress
from .step import Step
from .table import Table
