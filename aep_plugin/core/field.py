"""What is known about one field."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .text import name_key

CATCHMENT = "catchment"

_SHAPEFILE_NAME_LENGTH = 10


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    alias: str  # marked with N_, and ends with the unit
    kind: type = float  # float, int, str, bool or datetime
    unit: str = ""  # the only unit that may follow a number typed as text
    is_given: bool = False
    on: tuple[str, ...] = ()  # PIPE, NODE or CATCHMENT, if it is a result on those layers
    synonyms: tuple[str, ...] = ()  # other names whose meaning and unit are beyond doubt
    lookalikes: Mapping[str, str] | None = None  # doubtful names, and the expression to suggest
    least: float | None = None
    most: float | None = None
    slip: str = ""  # marked with N_: what to say of a value out of range; may use {column}
    choices: Mapping[Any, tuple[str, ...]] | None = None  # each valid word, and its synonyms
    words: Mapping[Any, str] | None = None  # marked with N_: what a reader sees for each code
    additive: bool = False  # shared among the pieces of a line, summed over nodes in one place
    is_id: bool = False
    parameter: str = ""  # where two fields have one name
    decimals: int = 2

    def __post_init__(self) -> None:
        if len(self.name) > _SHAPEFILE_NAME_LENGTH:
            raise ValueError(f"{self.name} would not survive a shapefile")
        SCHEMA.append(self)

    @staticmethod
    def computed_on(role: str, name: str) -> list[Field]:
        """Gives the fields of this name that are results on pipes, nodes or catchments."""
        return [field for field in SCHEMA if field.name == name and role in field.on]

    @property
    def expression_parameter(self) -> str:
        return self.parameter or f"{self.name.upper()}_EXPR"

    @property
    def keys(self) -> list[str]:
        """The column names that are taken for this field, best first."""
        return [name_key(name) for name in (self.name, *self.synonyms)]


SCHEMA: list[Field] = []


def given(name: str, alias: str, kind: type = float, **details: Any) -> Field:
    """A field that the user fills."""
    return Field(name, alias, kind, is_given=True, **details)


def computed(name: str, alias: str, kind: type = float, **details: Any) -> Field:
    """A field that only an algorithm fills."""
    return Field(name, alias, kind, **details)
