"""Styling a layer, and exporting the map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from ..core.runtime.language import mark, tr
from ..core.runtime.scratch import scratch_folder
from ..styles import TITLES
from .algorithm import Algorithm, Call

_PERIODS, _PAPERS = ("day", "night"), ("A4", "A3")
_SERIES = {None: mark("One sheet"), "roads": mark("A series along the roads"), "communes": mark("One for each commune")}


class Drawing(Algorithm):
    GROUP = "check"

    def flags(self) -> Any:
        # Layers and layouts belong to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def add_office(self) -> None:
        self.add(
            QgsProcessingParameterString(
                "OFFICE", tr("Responsible office (default: as the cadastre says)"), optional=True
            )
        )

    def add_style(self) -> None:
        titles = [tr("The official style"), *map(tr, TITLES.values())]
        self.add(QgsProcessingParameterEnum("STYLE", tr("Style"), titles, defaultValue=0))
        self.add(
            QgsProcessingParameterEnum(
                "PERIOD", tr("Period of the official style"), list(map(tr, _PERIODS)), defaultValue=0
            )
        )


class ApplyStyle(Drawing):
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


class ExportMap(Drawing):
    NAME, TITLE, ICON = "exportmap", mark("Export map"), "map"
    HELP = mark(
        "Draws a cadastre on one sheet or a series, with its name, state, year, office and date, legend, scale bar "
        "and north arrow, as PDF or PNG.\n\n"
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
        self.add(QgsProcessingParameterEnum("PAPER", tr("Paper"), list(_PAPERS), defaultValue=0))
        self.add(QgsProcessingParameterBoolean("PORTRAIT", tr("Upright"), False))
        self.add(QgsProcessingParameterBoolean("LABELS", tr("Label the levels"), False))
        self.add(QgsProcessingParameterEnum("SERIES", tr("Sheets"), list(map(tr, _SERIES.values())), defaultValue=0))
        self.add_office()
        self.add(
            QgsProcessingParameterFile(
                "TEMPLATE", tr("Layout template"), optional=True, fileFilter="QPT (*.qpt *.QPT)"
            ),
            True,
        )
        self.add(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True))
        self.add(
            QgsProcessingParameterNumber("DPI", tr("Resolution (dpi)"), defaultValue=200, minValue=50, maxValue=600),
            True,
        )
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Map"), "PDF (*.pdf);;PNG (*.png)"))

    def run_call(self, call: Call) -> dict[str, Any]:
        from ..project.printed_map import export_map

        with scratch_folder() as folder:
            dataset = as_dataset(call, folder)
            export_map(dataset, call.output(), request_of(call, dataset), call.job)
        return {"OUTPUT": str(call.output())}


def as_dataset(call: Call, folder: Path) -> Path:
    """The input, or an import of it in `folder`."""
    from ..core.dataset.store import is_dataset
    from ..core.exchange.operations import convert

    source = call.path("INPUT")
    if source.is_file() and is_dataset(source):
        return source
    with call.job.part(0, 0.5):
        convert(source, folder / f"{source.stem}.gpkg", job=call.job)
    return folder / f"{source.stem}.gpkg"


def request_of(call: Call, dataset: Path) -> Any:
    from ..core.dataset.store import Dataset
    from ..project.printed_map import MapRequest

    with Dataset.open(dataset) as opened:
        crs = QgsCoordinateReferenceSystem(f"EPSG:{opened.epsg}")
    state, day = call.view()
    return MapRequest(
        title=call.text("TITLE") or "",
        period=call.choice("PERIOD", _PERIODS),
        style=call.choice("STYLE", [None, *TITLES]),
        scale=call.number("SCALE") or 0,
        extent=call.read("Extent", "EXTENT", crs) if call.is_set("EXTENT") else None,
        background=call.read("Layer", "BACKGROUND"),
        dpi=call.read("Int", "DPI"),
        state=state,
        day=day,
        office=call.text("OFFICE"),
        paper=call.choice("PAPER", _PAPERS),
        portrait=call.flag("PORTRAIT"),
        labels=call.flag("LABELS"),
        series=call.choice("SERIES", _SERIES),
        template=call.optional_path("TEMPLATE"),
    )
