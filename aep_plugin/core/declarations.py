"""What a step declares: its inputs, its criteria and its outputs. Labels are marked with `N_`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path
from typing import Any, Generic, TypeVar

from .arrays import Floats
from .criteria import Criterion, describe
from .field import Field
from .table import Table

T = TypeVar("T")


class Geometry(Enum):
    TABLE = "table"
    POLYGONS = "polygons"
    LINES = "lines"
    POINTS = "points"
    SHAPES = "any"


TABLE, POLYGONS, LINES, POINTS, SHAPES = Geometry


@dataclass(frozen=True)
class Input(Generic[T]):
    """An input is known by its name alone. `T` is what the step gets for it."""

    name: str
    label: str


@dataclass(frozen=True)
class LayerInput(Input[Table]):
    """A layer or a table. On a layer, each of its `fields` gets an expression parameter."""

    shape: Geometry
    fields: Sequence[Field] = ()
    required: bool = False
    advanced: bool = False
    help: str = ""

    def reading(self, *fields: Field) -> LayerInput:
        """Gives the same input with these fields too."""
        return replace(self, fields=tuple(dict.fromkeys((*self.fields, *fields))))

    def optional(self) -> LayerInput:
        return replace(self, required=False)

    def needed(self) -> LayerInput:
        return replace(self, required=True)


@dataclass(frozen=True)
class TablesInput(Input[list[Table]]):
    """Any number of tables. With `fields`, a sheet's header is looked for below its title."""

    each: str  # Messages call each table this, such as "Bill".
    fields: Sequence[Field] = ()


@dataclass(frozen=True)
class FolderInput(TablesInput):
    """All the tables in the files of a folder."""


@dataclass(frozen=True)
class MapLayersInput(Input[list[Any]]):
    """Any number of layers, which a step only hands on to be drawn."""


@dataclass(frozen=True)
class RasterInput(Input[Any]):
    """A DEM, which the step gets as a `Surface`."""

    required: bool = False


@dataclass(frozen=True)
class TextInput(Input[str]):
    """A text that is no criterion, because no settings table should hand it on."""

    advanced: bool = False


@dataclass(frozen=True)
class ChoicesInput(Input[list[int]]):
    """Any number of options, which the step gets by their positions. New ones go last."""

    options: Sequence[str]
    default: Sequence[int]


@dataclass(frozen=True)
class FileInput(Input[Path]):
    filters: str


@dataclass(frozen=True)
class PointInput(Input[Floats]):
    """A point clicked on the map, which the step gets as x and y in its own metres."""


@dataclass(frozen=True)
class CrsInput(Input[Any]):
    """A CRS, which a step only hands on. A required one is the project's by default."""

    required: bool = False


@dataclass(frozen=True)
class CriteriaSet:
    """Each criterion of `kind` is a parameter, and a row in `section` of the settings table."""

    kind: type
    section: str
    main: Sequence[str] | None = None  # These are shown outside Advanced, whatever the class says.
    without: Sequence[str] = ()  # The step leaves these at their default.
    required: Sequence[str] = ()  # These have no default, and must be given.
    defaults: Any = None  # The step takes its defaults from this instance of `kind`.

    @property
    def criteria(self) -> dict[str, Criterion]:
        return {
            name: replace(each, default=getattr(self.defaults, name)) if self.defaults else each
            for name, each in describe(self.kind).items()
            if name not in self.without
        }


@dataclass(frozen=True)
class Output:
    name: str
    label: str


@dataclass(frozen=True)
class LayerOutput(Output):
    """A `Table`, which the user may always leave out."""

    shape: Geometry = TABLE
    by_default: bool = True
    in_study: bool = True  # Otherwise a study gets this layer from a step of its own.


@dataclass(frozen=True)
class FileOutput(Output):
    """A text, bytes, a chart or a document, saved in one of `formats` such as ("pdf", "svg")."""

    formats: Sequence[str]
    by_default: bool = False
    required: bool = False
    replaces: bool = True  # Otherwise the run stops if the file exists.


@dataclass(frozen=True)
class FolderOutput(Output):
    """A document that is saved as several files."""


@dataclass(frozen=True)
class LayoutOutput(Output):
    """A plan that joins the project as a print layout, under the name that the user types."""


@dataclass(frozen=True)
class Result(Output):
    """A number or a text, which is also recorded in the settings table."""

    kind: type = float
