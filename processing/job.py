"""One run of an algorithm: what it may read, say and write."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..aep_plugin.arrays import Shapes, Texts
from ..aep_plugin.catalogue import Catalogue
from ..aep_plugin.i18n import N_, tr
from ..aep_plugin.problems import OK, Flags, codes
from ..aep_plugin.terrain.catchments import Catchments
from .about import version
from .fields.field import Field
from .log import Log
from .note.fingerprint import record_fingerprints
from .reading.catalogue import read_catalogue, table_or_built_in
from .reading.dem import DemSource
from .reading.ground import on_ground
from .reading.inputs import Inputs
from .reading.loads import Consumers, read_consumers, required_catchments
from .reading.network import read_plan
from .reading.table import Table
from .settings import RESULT, Settings
from .site import Site
from .writing.output import Output
from .writing.outputs import Outputs


class Job(Inputs):
    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        log: Log,
        dem: DemSource | None,
    ) -> None:
        super().__init__(algorithm, parameters, context, log, dem)
        self.outputs = Outputs(self)
        # What the run adds to OUTPUT_SETTINGS, beside its criteria, results and summary.
        self.record = Settings()
        self._results: dict[str, Any] = {}
        self._summary: list[str] = []
        self._broken: list[tuple[str, str, int, str]] = []
        self._violations = 0
        self.meanings: dict[str, str] = {}  # translated, of each code given out so far

    def site(self, needs_ground: bool = True, samples_per_cell: int = 1) -> Site:
        """PIPES and the node layers, joined and laid on the DEM."""
        self.log.stage(tr("Reading the network"), 20)
        return on_ground(self, read_plan(self), needs_ground, samples_per_cell)

    def catchments(self, served_by: Shapes, runoff_c: float | None = None) -> Catchments | None:
        """CATCHMENTS, checked against the lines or points that serve them."""
        given = self.table("CATCHMENTS") is not None
        return required_catchments(self, served_by, runoff_c) if given else None

    def consumers(self, served_by: Shapes) -> Consumers | None:
        return read_consumers(self, served_by)

    def catalogue(self, built_in: str, name: str = "CATALOGUE") -> Catalogue:
        """The input of this name, or else resources/catalogues/`built_in`.csv."""
        catalogue = read_catalogue(self, built_in, name)
        self.record.put(RESULT, name.lower(), self.log.locators[name]([]))
        return catalogue

    def table_or(self, name: str, resource: str, fields: Sequence[Field] = ()) -> Table:
        """The input of this name, or else a CSV file under resources/."""
        return table_or_built_in(self, name, resource, fields or self.layers[name].fields)

    def status(self, table: str, flags: Flags, count: int) -> Texts:
        """The `status` column. Logs each broken rule with its cure, and counts the violations."""
        for rule, broken in flags.items():
            if broken.any():
                words = {"meaning": tr(rule.meaning), "remedy": rule.remedy and tr(rule.remedy)}
                rows = np.flatnonzero(broken)
                text = N_("{meaning} ({code}). {remedy}")
                self.log.warn(rule.code, text, table, rows, code=rule.code, **words)
                self._broken.append((rule.code, words["meaning"], len(rows), self.log.said[-1]))
        status = self.codes(flags, count)
        self._violations += int((status != OK).sum())
        return status

    def advice(self, table: str, flags: Flags, count: int) -> Texts:
        """The `advice` column, for what is only worth knowing."""
        for rule, concerned in flags.items():
            if concerned.any():
                words = {"meaning": tr(rule.meaning), "remedy": rule.remedy and tr(rule.remedy)}
                text = N_("{meaning} ({code}). {remedy}")
                rows = np.flatnonzero(concerned)
                self.log.note(rule.code, text, table, rows, code=rule.code, **words)
        return self.codes(flags, count, otherwise=None)

    def codes(self, flags: Flags, count: int, otherwise: str | None = OK) -> Texts:
        """A column of codes that is neither logged nor counted, as for options not chosen."""
        self.meanings.update({r.code: tr(r.meaning) for r, rows in flags.items() if rows.any()})
        return codes(flags, count, otherwise)

    def wants(self, name: str) -> bool:
        """Whether the user asked for this output. One that is left out is not computed."""
        return self.outputs.wants(name)

    def write(self, name: str, output: Output) -> None:
        self.outputs.add(name, output)

    def path(self, name: str) -> Path:
        """Where to write a file or folder output, which moves into place if the run succeeds."""
        return self.outputs.path(name)

    def result(self, name: str, value: Any) -> None:
        """Returns a declared number or text, and records it."""
        self._results[name] = value.item() if isinstance(value, np.generic) else value
        self.record.put(RESULT, name.lower(), value)

    def summarise(self, line: str) -> None:
        """Adds a translated line to the summary that ends the run."""
        self._summary.append(line)

    def finish(self) -> dict[str, Any]:
        if self.algorithm.outputDefinition("VIOLATIONS") is not None:
            self.result("VIOLATIONS", self._violations)
            self.summarise(self._verdict())
        if self.wants("OUTPUT_SETTINGS"):
            self.write("OUTPUT_SETTINGS", Output(self._settings_used().columns()))
        self.log.stage(tr("Writing the results"), 100)
        written = self.outputs.write(self.meanings)
        for line in self._summary:
            self.log.feedback.pushInfo(line)
        return {**written, **self._results}

    def close(self) -> None:
        """Lets go of the files at once. Left to the collector, they could outlive QGIS itself."""
        self.outputs.clear_up()
        self.log.locators.clear()
        vars(self.outputs).clear()
        vars(self).clear()

    def _verdict(self) -> str:
        if not self._violations:
            return tr("No rule is broken.")
        counts: Counter[tuple[str, str]] = Counter()
        for code, meaning, count, _ in self._broken:  # pipes and nodes may break the same rule
            counts[code, meaning] += count
        rules = tr("; ").join(f"{code} ({n}) = {meaning}" for (code, meaning), n in counts.items())
        text = tr("Features that break a rule: {count}. See their status field: {rules}.")
        return text.format(count=self._violations, rules=rules)

    def _settings_used(self) -> Settings:
        used = self.settings.handed_on()
        used.put_all("aep", {"version": version(), "algorithm": self.algorithm.name()})
        for declared, criteria in self.used_criteria:
            used.put_all(declared.section, {n: getattr(criteria, n) for n in declared.criteria})
        for section in self.record.sections():
            names = self.record.names(section)
            used.put_all(section, {name: self.record.texts(section, name) for name in names})
        used.put_all(f"{RESULT}.codes", self.meanings)
        record_fingerprints(used, self.outputs.layers)
        inputs = [name for name in (*self.layers, "DEM") if self.is_set(name)]
        log = {
            "input": [self.log.locators[name]([]) for name in inputs],
            "summary": self._summary,
            "warning": self.log.said,
            "note": self.log.noted,
        }
        used.put_all(f"{RESULT}.log", log)
        columns = ("code", "meaning", "count", "message")
        used.put_all(f"{RESULT}.broken", dict(zip(columns, zip(*self._broken))))
        return used
