"""Styling a layer, and exporting the map."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from ..core.language import mark, tr
from ..core.scratch import scratch_folder
from ..styles import TITLES
from .algorithm import Algorithm, Call

_PERIODS = ("day", "night")


class _Drawing(Algorithm):
    GROUP = "check"

    def flags(self) -> Any:
        # Layers and layouts belong to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def add_style(self) -> None:
        titles = [tr("The official style"), *map(tr, TITLES.values())]
        self.add(QgsProcessingParameterEnum("STYLE", tr("Style"), titles, defaultValue=0))
        self.add(
            QgsProcessingParameterEnum(
                "PERIOD", tr("Period of the official style"), list(map(tr, _PERIODS)), defaultValue=0
            )
        )


class ApplyStyle(_Drawing):
    NAME, TITLE, ICON = "applystyle", mark("Apply style"), "style"
    HELP = mark(
        "Gives a layer its official style, or the one that you choose. The layer's data stays as it is.\n\n"
        "The styles follow the federal and the Zürich Darstellungsmodell. Fields are recognised under the names of any "
        "edition or of a shapefile, and codes as codes, catalogue ids or labels.\n\n"
        "It needs a layer with the fields that the style is drawn from, and names any that is missing. Commune "
        "boundaries need the commune's number, such as BFS_NUMMER."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(QgsProcessingParameterVectorLayer("INPUT", tr("Layer")))
        self.add_style()
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Styled layer")))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..styles.apply import apply_style

        layer = call.read("VectorLayer", "INPUT")
        if layer is None:
            raise QgsProcessingException(self.invalidSourceError(call.parameters, "INPUT"))
        for remark in apply_style(layer, call.choice("STYLE", [None, *TITLES]), call.choice("PERIOD", _PERIODS)):
            call.job.warn(remark)
        return {"OUTPUT": layer.id()}


class ExportMap(_Drawing):
    NAME, TITLE, ICON = "exportmap", mark("Export map"), "map"
    HELP = mark(
        "Draws a cadastre on an A4 page with title, legend, scale bar and north arrow, as PDF or PNG.\n\n"
        "It uses the official styles; a style that you choose takes the place of its class's. A background layer is "
        "shown in grey. Without a scale, the next round one at which everything fits is taken.\n\n"
        "It needs a dataset, or any file that can be imported."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_dataset_input()
        self.add(QgsProcessingParameterString("TITLE", tr("Title"), optional=True))
        self.add_style()
        self.add_view()
        self.add(QgsProcessingParameterMapLayer("BACKGROUND", tr("Background layer"), optional=True))
        self.add(QgsProcessingParameterNumber("SCALE", tr("Scale 1:"), optional=True, minValue=10))
        self.add(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True))
        self.add(
            QgsProcessingParameterNumber("DPI", tr("Resolution (dpi)"), defaultValue=200, minValue=50, maxValue=600),
            True,
        )
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Map"), "PDF (*.pdf);;PNG (*.png)"))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..core.dataset.store import Dataset, is_dataset
        from ..core.operations import convert
        from ..project.printed_map import MapRequest, export_map

        source, target = call.path("INPUT"), call.output()
        with scratch_folder() as folder:
            dataset = source if source.is_file() and is_dataset(source) else folder / f"{source.stem}.gpkg"
            if dataset != source:
                convert(source, dataset, job=call.job)
            with Dataset.open(dataset) as opened:
                crs = QgsCoordinateReferenceSystem(f"EPSG:{opened.epsg}")
            request = MapRequest(
                title=call.text("TITLE") or "",
                period=call.choice("PERIOD", _PERIODS),
                style=call.choice("STYLE", [None, *TITLES]),
                scale=call.number("SCALE") or 0,
                extent=call.read("Extent", "EXTENT", crs) if call.is_set("EXTENT") else None,
                background=call.read("Layer", "BACKGROUND"),
                dpi=call.read("Int", "DPI"),
                state=call.view()[0],
                day=call.view()[1],
            )
            export_map(dataset, target, request, call.job)
        return {"OUTPUT": str(target)}
