"""Extracts for buildings, and the list of those over the limits."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterString,
)

from ..core.runtime import language
from ..core.runtime.errors import InputError
from ..core.runtime.language import mark, tr
from ..core.runtime.scratch import scratch_folder
from .algorithm import Algorithm, Call
from .maps import Drawing, as_dataset

LANGUAGES = {"de": "Deutsch", "fr": "Français", "it": "Italiano", "en": "English"}


class Extract(Drawing):
    NAME, TITLE, ICON = "extract", mark("Extract for a building"), "map"
    HELP = mark(
        "Prints how loud it is at a building, on one A4 page with a map, the limits, the roads nearby and the legal "
        "reference.\n\n"
        "It takes an address or an EGID, the buildings of a layer or its selection, or every building over a limit. "
        "Each gets a page. Without zones it explains the delivered class and gives no limit in decibels.\n\n"
        "It needs a Swiss cadastre in any format, whose points name their buildings."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(QgsProcessingParameterString("QUERY", tr("Address or EGID"), optional=True))
        kinds = [QgsProcessing.SourceType.TypeVectorPoint, QgsProcessing.SourceType.TypeVectorPolygon]
        self.add(
            QgsProcessingParameterFeatureSource(
                "SELECTED", tr("Or the buildings of these points or footprints"), kinds, optional=True
            )
        )
        self.add(QgsProcessingParameterBoolean("OVER_LIMIT", tr("Or every building over a limit"), False))
        self.add(QgsProcessingParameterEnum("LANGUAGE", tr("Language"), list(LANGUAGES.values()), optional=True))
        self.add_office()
        self.add_view()
        self.add(QgsProcessingParameterMapLayer("BACKGROUND", tr("Background layer"), optional=True))
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Extract"), "PDF (*.pdf)"))
        self.addOutput(QgsProcessingOutputNumber("BUILDINGS", tr("Buildings")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.enquiry.directory import directory_of
        from ..core.enquiry.exceedances import over_the_limits
        from ..core.enquiry.extract import asked_for, viewed
        from ..core.enquiry.facts import read_buildings
        from ..project.extract_page import print_extracts

        query, is_over = call.text("QUERY"), call.flag("OVER_LIMIT")
        if bool(query) + call.is_set("SELECTED") + is_over != 1:
            raise InputError(tr("Give either an address or EGID, or a layer, or ask for every building over a limit."))
        with scratch_folder() as folder, viewed(as_dataset(call, folder), *call.view(), call.job) as view:
            directory = directory_of(view)
            if query:
                found = asked_for(view, directory, query)
            elif is_over:
                found = over_the_limits(view).buildings
            else:
                found = read_buildings(view, _selected(call, view, directory))
            if not found:
                raise InputError(
                    tr("No building was found for {query}.").format(query=query or call.path("INPUT").name)
                )
            with language.using(call.choice("LANGUAGE", LANGUAGES)):
                print_extracts(
                    found, directory, call.output(), call.job, call.text("OFFICE"), call.read("Layer", "BACKGROUND")
                )
        call.job.report_counts()
        return {"OUTPUT": str(call.output()), "BUILDINGS": len(found)}


def _selected(call: Call, view: Any, directory: Any) -> list[Any]:
    from ..core.dataset.blobs import position
    from ..core.formats.tables.layers import GEOMETRY
    from ..core.formats.tables.source import features
    from ..core.geometry.planar import Point, area_of

    source, found = call.layer_source("SELECTED"), {}
    for feature in features(source.open(view.dataset), view.dataset) if source else ():
        x, y = position(feature[GEOMETRY])
        house = None if x is None else directory.beside(view, area_of(feature[GEOMETRY]) or Point(x, y), 2.5)
        call.job.count(tr("Objects at which the cadastre has no building"), house is None)
        found[house] = True
    return list(filter(None, found))


class ListExceedances(Algorithm):
    NAME, TITLE, GROUP = "listexceedances", mark("List the buildings over the limits"), "check"
    HELP = mark(
        "Writes the buildings over the limits to an Excel workbook, the worst first.\n\n"
        "A building is listed if a point exceeds the immission limit, or the planning value where that applies. Those "
        "at the alarm value come first, and then those with the greater excess.\n\n"
        "It needs a Swiss cadastre in any format, whose points have classes."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add_view()
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("List"), "Excel (*.xlsx)"))
        self.addOutput(QgsProcessingOutputNumber("BUILDINGS", tr("Buildings")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.enquiry.exceedances import list_exceedances

        state, day = call.view()
        count = list_exceedances(call.path("INPUT"), call.output(), state=state, day=day, job=call.job)
        return {"OUTPUT": str(call.output()), "BUILDINGS": count}
