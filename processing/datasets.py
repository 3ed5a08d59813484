"""Algorithms that make one dataset from others: a projected state, a merger, another model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
)

from ..core import models
from ..core.crosswalks import parameters
from ..core.crosswalks.parameters import Parameter
from ..core.models.types import Boolean, Codelist, Number
from ..core.runtime.language import mark, tr
from .algorithm import STATES, Call, file_behind
from .exchange import Checking
from .new_dataset import model_parameter
from .step import Step

_OFFERED = [parameter for parameter in parameters.ALL if parameter not in (parameters.ZONES, parameters.ZONE_FIELD)]
_USUAL = (parameters.STATE, parameters.DAY, parameters.PROPAGATION_MODEL, parameters.SIGNALLED_SPEED)


class ProjectTraffic(Step):
    NAME, TITLE = "projecttraffic", mark("Project traffic")
    HELP = mark(
        "Makes a new state of the traffic from an existing one. A Zürich dataset gets a further version; a federal "
        "one, which holds one state, is changed.\n\n"
        "Counts grow by compound growth (Zürich annex 2); shares and speeds stay. The emission levels can grow with "
        "them, K1 included. Any that does not, such as one with trams, is marked as out of date: in a remark, and by "
        "OK = Nein.\n\n"
        "It needs a Swiss dataset with traffic figures, the new year and the growth."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(QgsProcessingParameterNumber("YEAR", tr("Year of the new state"), minValue=1900, maxValue=2100))
        self.add_number("GROWTH", tr("Growth [% a year]"), 1.0)
        self.add_number("FROM_YEAR", tr("Year to start from (default: as the data states)"), whole=True)
        self.add_text("VERSION", tr("Emission version to start from, if the dataset has several"))
        self.add(QgsProcessingParameterEnum("STATE", tr("Kind of the new state"), list(STATES), defaultValue=1))
        self.add_text("NEW_ID", tr("Id of the new version"))
        self.add(QgsProcessingParameterBoolean("SCALE_LEVELS", tr("Scale the emission levels with the traffic"), False))
        self.add(QgsProcessingParameterBoolean("POINTS", tr("Copy the points too, for a new calculation"), False))
        self.add_copy_output()

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.traffic_projection import project_traffic

        return self.step(
            call,
            project_traffic,
            call.integer("YEAR"),
            call.number("GROWTH"),
            from_year=call.integer("FROM_YEAR"),
            version=call.text("VERSION"),
            state=call.choice("STATE", STATES),
            new_id=call.text("NEW_ID"),
            scale_levels=call.flag("SCALE_LEVELS"),
            with_points=call.flag("POINTS"),
        )


class Merge(Step):
    NAME, TITLE = "merge", mark("Merge datasets")
    HELP = mark(
        "Joins several owners' datasets into one.\n\n"
        "Of a Zürich dataset, only the owner's own emission sections are taken (Zürich 4.3.5). Keys that collide get "
        "a suffix, and their links follow. A building keeps only the points of its main source's owner. Other objects "
        "that two datasets have in the same place are kept and reported. "
        "Versions and calculations of one owner, commune and state are joined, or the later replaces the earlier.\n\n"
        "It needs two or more datasets of one model."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(QgsProcessingParameterMultipleLayers("INPUT", tr("Datasets"), QgsProcessing.SourceType.TypeFile))
        self.add_dataset_output()

    def input_files(self, call: Call) -> list[Path]:
        return [file_behind(name) for name in call.read("FileList", "INPUT")]

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.assessment.merge import merge

        target = call.output()
        merge(self.input_files(call), target, job=call.job)
        return {"OUTPUT": str(target)}


class ConvertModel(Step, Checking):
    NAME, TITLE = "convertmodel", mark("Convert to another model")
    HELP = mark(
        "Converts a cadastre to another data model, such as a Zürich cadastre to a federal delivery, and checks the "
        "result. Between the Swiss models it takes the basis along, and derives the results from it.\n\n"
        "No value is guessed. What the target needs and the source lacks is a parameter; an optional class that cannot "
        "be completed is left out. The log counts every attribute that was dropped, shortened or derived.\n\n"
        "It needs the parameters that the log asks for. From Zürich to federal it needs the propagation model, and "
        "the sensitivity zones unless the dataset has them."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(model_parameter(tr("Target model")))
        self.add_zones()
        for parameter in _OFFERED:
            self._offer(parameter)
        self.add(
            QgsProcessingParameterBoolean("WRITE_CATALOGUE", tr("Write the catalogue beside the transfer"), False), True
        )
        self.add_catalogue()
        self.add_points()
        self.add_dataset_output("GeoPackage (*.gpkg);;INTERLIS (*.xtf);;File Geodatabase (*.gdb)")
        self.add_counts()

    def _offer(self, parameter: Parameter) -> None:
        name, title = parameter.name, f"{tr(parameter.label)} ({parameter.name})"
        if choices := _choices(parameter):
            self.add(QgsProcessingParameterEnum(name, title, list(choices.values()), optional=True))
        elif isinstance(parameter.type, Number):
            self.add_number(name, title, whole=parameter.type.is_integer)
        else:
            self.add_text(name, title)
        if parameter not in _USUAL:
            self.tuck_away(self.parameterDefinition(name))

    def run_call(self, call: Call) -> dict[str, Any]:
        given: dict[str, Any] = {"ZONES": call.layer_source("ZONES"), "ZONE_FIELD": call.text("ZONE_FIELD")}
        for parameter in _OFFERED:
            choices = _choices(parameter)
            read = call.number if isinstance(parameter.type, Number) else call.text
            given[parameter.name] = call.choice(parameter.name, choices) if choices else read(parameter.name)
        return self.convert(
            call,
            call.path("INPUT"),
            call.output(),
            model=call.choice("MODEL", models.NAMES),
            write_catalogue=call.flag("WRITE_CATALOGUE"),
            parameters={name: value for name, value in given.items() if value is not None},
        )


def _choices(parameter: Parameter) -> dict[str, str]:
    """A yes/no parameter is a choice too, so that it can stay unanswered."""
    if isinstance(parameter.type, Boolean):
        return {"0": tr("no"), "1": tr("yes")}
    return {value: value for value in parameter.type.by_value} if isinstance(parameter.type, Codelist) else {}
