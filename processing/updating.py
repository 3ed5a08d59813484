"""Updating a dataset's results, its history, and undoing a step."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
)

from ..core.runtime.language import mark, tr
from .algorithm import Call
from .step import AREAS, LEVELS, OWNERS, PRACTICE, Step

# The order is public, as FORGET takes them by position: only append.
FORGETTABLE = {
    "ZONES": mark("Sensitivity zones"),
    "FALLBACK_LEVEL": mark("Level for points in no zone"),
    "BUILDINGS": mark("Building footprints"),
    "RESIDENTS": mark("Residents by building"),
    "COMMUNES": mark("Communes"),
    "OWN_LEVELS": mark("Levels of the own roads"),
}
_CHOICES = {"FALLBACK_LEVEL": LEVELS, "OTHER_OWNER": OWNERS, **dict.fromkeys(PRACTICE, (False, True))}


class _InPlace(Step):
    def add_result(self) -> None:
        self.add_load(advanced=True)
        self.addOutput(QgsProcessingOutputFile("OUTPUT", tr("Cadastre")))


class Update(_InPlace):
    NAME, TITLE = "update", mark("Update results")
    HELP = mark(
        "Brings every result of a cadastre up to date, in place: classes, day-night levels, main sources, dominant "
        "points and affected persons, for each state.\n\n"
        "The cadastre keeps its basis. What you give here replaces that part of it; what you leave empty stays. "
        "The log says what changed, and what is missing for the rest.\n\n"
        "It needs a Swiss dataset, and once the zones and the residents."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_zones()
        self.add_fallback()
        # Each is a choice, so that it can stay as it is.
        for name, label in PRACTICE.items():
            self.add(QgsProcessingParameterEnum(name, tr(label), [tr("no"), tr("yes")], optional=True))
        self.add_people(distance=None)
        usual = len(self.parameterDefinitions())
        self.add_own_levels()
        self.add_calculation()
        self.add_layer("BUILDINGS", tr("Building footprints"), AREAS)
        self.add_building_fields()
        titles = list(map(tr, FORGETTABLE.values()))
        self.add(QgsProcessingParameterEnum("FORGET", tr("Remove from the basis"), titles, True, optional=True))
        for parameter in self.parameterDefinitions()[usual:]:
            self.tuck_away(parameter)
        self.add(QgsProcessingParameterBoolean("PREVIEW", tr("Only say what would change"), False))
        self.add_result()
        self.addOutput(QgsProcessingOutputString("CHANGES", tr("What changed")))
        self.addOutput(QgsProcessingOutputNumber("REPLACED", tr("Results that were replaced")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.update import NAMES, update

        forgotten = call.read("Enums", "FORGET") if call.is_set("FORGET") else []
        given: dict[str, Any] = {list(FORGETTABLE)[at]: None for at in forgotten}
        readers = {"source": call.layer_source, "number": call.number, "file": call.optional_path}
        for name in filter(call.is_set, NAMES):
            read = readers.get(self.parameterDefinition(name).type(), call.text)
            given[name] = call.choice(name, _CHOICES[name]) if name in _CHOICES else read(name)
        report = update(call.path("INPUT"), given, preview=call.flag("PREVIEW"), job=call.job)
        self.changed_nothing = call.flag("PREVIEW")
        return {"OUTPUT": str(call.path("INPUT")), "CHANGES": "\n".join(report.changes), "REPLACED": report.replaced}


class Undo(_InPlace):
    NAME, TITLE = "undo", mark("Undo the last step")
    HELP = mark(
        "Takes back the last step of a cadastre's history, with all that it changed.\n\n"
        "It refuses if a value of that step was edited since, and names the object.\n\n"
        "It needs a dataset. Its last 20 steps can be undone, or fewer if they were very large."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_result()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.results.undoing import undo

        undo(call.path("INPUT"), job=call.job)
        return {"OUTPUT": str(call.path("INPUT"))}


class History(Step):
    NAME, TITLE = "history", mark("History")
    HELP = mark(
        "Lists the steps that a cadastre has gone through.\n\n"
        "Each has its time, its parameters, and the numbers of objects that it added, changed and removed.\n\n"
        "It needs a dataset."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.addOutput(QgsProcessingOutputString("HISTORY", tr("The steps as JSON")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.results.undoing import history

        entries = history(call.path("INPUT"), job=call.job)
        for line in [line for entry in entries for line in entry.lines()] or [tr("The dataset has no history yet.")]:
            call.job.note(line)
        return {"HISTORY": json.dumps([entry._asdict() for entry in entries])}
