"""What steps that have no `run` yet are given, in place of their inputs and outputs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from . import standard
from .built_in import built_in_table, read_catalogue
from .carried import carrying
from .declarations import Input
from .field import Field
from .inputs import Inputs
from .outputs import Outputs
from .table import Table

Columns = Mapping[Field, Any]


def Carried(*parts: Any) -> Any:
    return parts


def _output(columns: Any, shapes: Any = None, style: Any = None, carried: Any = None) -> Table:
    table = Table(columns, shapes, style)
    return carrying(table, carried[0], carried[1], True) if carried else table


Output: Any = _output


class Job:
    def __init__(self, given: Inputs) -> None:
        self.given: Any = given
        self.log, self.out = given.progress, Outputs()
        self.criteria, self.is_set, self.record = given.criteria, given.is_set, self.out.record
        self.status, self.advice, self.codes = self.log.status, self.log.advice, self.log.codes
        self.summarise = self.out.say
        self.layers: Any = self.given.declared
        self.parameters = given.values
        self._outputs = {each.name: each for each in given.step.outputs}

    @property
    def settings(self) -> Any:
        return self.given.settings

    @property
    def dem(self) -> Any:
        return self.given.get(standard.DEM)

    def __getattr__(self, name: str) -> Any:
        return getattr(self.given, name)

    def table(self, name: str) -> Any:
        return self.given.get(Input(name, ""))

    def required_table(self, name: str) -> Table:
        return self.given[Input(name, "")]

    def keep_rows(self, name: str, rows: Any) -> None:
        self.given._fetched[name] = self.required_table(name).take(rows)

    def catalogue(self, built_in: str, name: str = "CATALOGUE") -> Any:
        return read_catalogue(self.given, built_in, replace(standard.CATALOGUE, name=name))

    def table_or(self, name: str, resource: str, fields: Any = ()) -> Table:
        if self.table(name) is not None:
            return self.required_table(name)
        return built_in_table(name, resource, fields or self.layers[name].fields, self.log)

    def wants(self, name: str) -> bool:
        return name in self._outputs and self.given.wants(self._outputs[name])

    def result(self, name: str, value: Any) -> None:
        if name in self._outputs:
            self.out[self._outputs[name]] = value

    write = result

    def add(self, part: Outputs) -> None:
        self.out.values.update(part.values)
        self.out.summary += part.summary
        self.record._sections = (self.record | part.record)._sections


def write_table(job: Job, name: str, section: str, columns: Any) -> None:
    job.out.record_table(section, Table(columns))
    job.write(name, Table(columns))


def give_results(job: Job, results: Mapping[str, Any]) -> None:
    for name, value in results.items():
        job.result(name, value)


def write_chart(job: Job, name: str, figure: Any) -> None:
    job.write(name, figure)
