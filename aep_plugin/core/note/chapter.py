"""One run of an algorithm, as its chapter sees it: the settings table and the result layers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, TypeVar, Union

import numpy as np

from .. import fields as f
from ..arrays import Bools, Floats, is_known
from ..criteria import Criterion
from ..currency import in_currency
from ..declarations import CriteriaSet
from ..field import Field
from ..i18n import tr
from ..problems import OK
from ..settings import RESULT, Settings
from ..step import Step, find_step
from ..table import Table
from ..units import MONEY
from .blocks import Block, Column, Grid, Paragraph
from .lettering import material_name

T = TypeVar("T")
Rows = Union[slice, Bools]
ALL_ROWS = slice(None)


@dataclass(frozen=True)
class RecordedRun:
    """`layers` has the outputs that the user gave to the note, by name, such as OUTPUT_PIPES."""

    name: str
    settings: Settings
    layers: Mapping[str, Table] = field(default_factory=dict)
    doubt: str = ""  # This says why its results no longer stand as they are.
    beside: Sequence[RecordedRun] = ()  # These are all the runs of the same note.
    to_map: Callable[[Any], Any] = np.asarray  # It moves shapes to the CRS of the user's layers.

    @property
    def algorithm(self) -> str:
        return self.settings.text("aep", "algorithm", "")

    @property
    def subject(self) -> str:
        """Runs of one algorithm are told apart by the names of their settings tables."""
        plain = "|".join(map(re.escape, ("settings", tr("Settings"))))
        return re.sub(f"[_ ]*({plain})$", "", self.name, flags=re.IGNORECASE).replace("_", " ")

    @property
    def step(self) -> Step | None:
        """Gives the step itself, or None if this version has none of that id."""
        return find_step(self.algorithm)

    @property
    def step_title(self) -> str:
        return tr(self.step.title) if self.step else self.algorithm

    @property
    def declared_criteria(self) -> list[CriteriaSet]:
        return list(self.step.criteria) if self.step else []

    def others(self, algorithm: str) -> list[RecordedRun]:
        """Gives the note's runs of an algorithm, so that two chapters need not both say a thing."""
        return [run for run in self.beside if run.algorithm == algorithm and not run.doubt]

    def criteria(self, kind: type[T]) -> T:
        """Gives the criteria as the run used them."""
        declared = next(d for d in self.declared_criteria if d.kind is kind)
        read = self.settings.criterion
        return kind(**{n: read(declared.section, n, c) for n, c in declared.criteria.items()})

    def criterion(self, section: str, name: str, criterion: Criterion) -> Any:
        """Gives one criterion as it was used, which for a default price is once converted."""
        recorded = self.settings.criterion(section, name, criterion)
        return self.settings.number(f"{RESULT}.converted", name, recorded)

    def number(self, name: str) -> float:
        """Gives a figure of the section `result`, or NaN if it was not recorded."""
        return self.settings.number(RESULT, name, np.nan)

    def text(self, name: str) -> str:
        return self.settings.text(RESULT, name, "")

    @property
    def currency(self) -> str:
        return self.text("currency")

    @property
    def meanings(self) -> dict[str, str]:
        """Gives the meaning of each code of a rule that the run gave out."""
        section = f"{RESULT}.codes"
        return {
            code: self.settings.text(section, code, "") for code in self.settings.names(section)
        }

    def priced(self, label: str) -> str:
        """Adds the run's currency to the translated label of a sum."""
        return in_currency(label, self.currency)

    def numbers(self, table: str, name: str) -> Floats:
        """Gives a column of the section `result.<table>`, which is empty if it was not recorded."""
        return self.settings.numbers(f"{RESULT}.{table}", name)

    def terms(self, section: str, *names: str) -> list[float]:
        """Gives lone figures of `result.<section>`, with NaN for those that were not recorded."""
        return [float(np.append(self.numbers(section, name), np.nan)[0]) for name in names]

    def texts(self, table: str, name: str) -> list[Any]:
        return self.settings.texts(f"{RESULT}.{table}", name)

    def column(self, table: str, wanted: Field) -> np.ndarray:
        """Gives a column of a table that was recorded under its fields' names."""
        if wanted.kind is str:
            return np.array(self.texts(table, wanted.name), dtype=object)
        numbers = self.numbers(table, wanted.name)
        return numbers == 1 if wanted.kind is bool else numbers

    def columns(
        self, table: str, *fields: Field, rows: Rows = ALL_ROWS, totals: Sequence[Field] = ()
    ) -> list[Column]:
        """Gives these columns, except any that is empty and a status that is ok throughout."""
        columns = []
        for wanted in fields:
            values = self.column(table, wanted)[rows]
            if (is_known(values) & (values != OK if wanted is f.STATUS else True)).any():
                columns.append(field_column(wanted, values, wanted in totals, self.currency))
        return columns

    def features(
        self,
        output: str,
        caption: str,
        *fields: Field,
        where: Callable[[Table], Bools] | None = None,
        totals: Iterable[Field] = (),
    ) -> Block:
        """Tabulates those of an output's fields that have values, with broken rules in red."""
        layer = self.layers.get(output)
        if layer is None:
            text = tr("{table}: left out, since the layer that holds it was not given.")
            return Paragraph(text.format(table=caption))
        return feature_grid(layer, caption, fields, where, totals, self.currency)


def feature_grid(
    layer: Table,
    caption: str,
    fields: Iterable[Field],
    where: Callable[[Table], Bools] | None = None,
    totals: Iterable[Field] = (),
    currency: str = "",
) -> Grid:
    rows = slice(None) if where is None else where(layer)
    columns, broken = [], is_broken(layer)[rows]
    for wanted in fields:
        values = layer[wanted][rows]
        if broken.any() if wanted is f.STATUS else is_known(values).any():
            columns.append(field_column(wanted, values, wanted in totals, currency))
    return Grid(caption, columns, alarm=broken)


def field_column(wanted: Field, values: Any, total: bool = False, currency: str = "") -> Column:
    shown = values == 1 if wanted.kind is bool else values
    if wanted is f.MATERIAL:
        shown = [material_name(value or "") for value in values]
    elif words := wanted.words:
        shown = [tr(words[value]) if value in words else value for value in values]
    decimals = {float: wanted.decimals, int: 0}.get(wanted.kind)
    title = in_currency(tr(wanted.alias), currency) if wanted.unit == MONEY else tr(wanted.alias)
    return Column(title, shown, decimals, total, has_codes=wanted is f.STATUS)


def sentence(text: str, **figures: Any) -> list[str]:
    """Fills in a translated text, or gives nothing if one of its numbers was not recorded.

    >>> sentence("It is {km:.1f} km long.", km=2.04) + sentence("It costs {sum}.", sum=np.nan)
    ['It is 2.0 km long.']
    """
    numbers = (each for each in figures.values() if isinstance(each, (float, np.floating)))
    return [text.format(**figures)] if all(map(np.isfinite, numbers)) else []


def is_broken(layer: Table) -> Bools:
    status = layer[f.STATUS]
    return is_known(status) & (status != OK)


@dataclass(frozen=True)
class Chapter:
    """`write` gives the method and the results; the note adds what every chapter has.

    `unused` names the criteria that had no effect on a run, such as those of another law.
    `opening` gives the sentences that say what was designed and found. If it gives none, as for
    a table that lacks its figures, the run's own summary stands in for them.
    """

    algorithm: str
    title: str  # It is marked with N_.
    write: Callable[[RecordedRun], Iterable[Block]]
    unused: Callable[[RecordedRun], Iterable[str]] = lambda run: ()
    has_plan: bool = True
    is_shared: bool = False  # All the runs of its algorithm are then sections of one chapter.
    kind: Callable[[RecordedRun], str] = lambda run: ""  # These words follow the title.
    opening: Callable[[RecordedRun], Iterable[str]] = lambda run: ()
