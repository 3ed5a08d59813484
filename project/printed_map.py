"""The map as a print layout: with title, imprint, legend, scale bar and north arrow, as PDF or PNG."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsExpressionContextUtils,
    QgsFeedback,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtXml import QDomDocument

from .. import styles
from ..core.cadastre.view import View
from ..core.checks.cautions import of_view
from ..core.dataset.output import staged
from ..core.dataset.store import Dataset
from ..core.enquiry.facts import imprint
from ..core.enquiry.wording import imprint_rows
from ..core.results.status import has_any
from ..core.runtime.errors import InputError, OutputError, no_such_file
from ..core.runtime.job import Job
from ..core.runtime.language import tr
from ..forms import CLASS_PROPERTY
from ..styles.apply import apply_style
from ..styles.level_labels import label_levels
from . import layout_parts as parts
from .layers import PRINT_PROPERTY, extent_of, map_classes, open_table
from .map_series import ROADS, coverage

PAPERS = {"A4": (297, 210), "A3": (420, 297)}
_MARGIN, _TOP, _COLUMN, _BAND, _SERIES_SCALE = 10, 24, 76, 74, 2000
_SIGNATURES = {".pdf": b"%PDF", ".png": b"\x89PNG"}


@dataclass
class MapRequest:
    title: str = ""
    period: str = "day"
    style: str | None = None
    """Takes the place of its class's default."""
    scale: float = 0
    """0 for the next round scale at which everything fits."""
    extent: Any = None
    """In the dataset's coordinate system."""
    background: Any = None
    dpi: int = 200
    state: str | None = None
    day: str | None = None
    office: str | None = None
    paper: str = "A4"
    portrait: bool = False
    labels: bool = False
    series: str | None = None
    template: Path | None = None


def is_picture_like(target: Path) -> Any:
    """For `staged`: tells a file of the target's kind."""
    signature = _SIGNATURES.get(target.suffix.lower())
    if signature is None:
        raise InputError(
            tr("A map is a PDF or a PNG: let the name {file} end in .pdf or .png.").format(file=target.name)
        )

    def is_same_kind(path: Path) -> bool:
        with path.open("rb") as file:
            return file.read(4) == signature

    return is_same_kind


def export_map(source: Path, target: Path, request: MapRequest, job: Job) -> None:
    is_same_kind, project = is_picture_like(target), QgsProject()
    if request.series and target.suffix.lower() != ".pdf":
        raise InputError(tr("Let the name {file} end in {suffix}.").format(file=target.name, suffix=".pdf"))
    try:
        layout, _ = map_layout(source, request, project, job)
        with staged(target, is_same_kind, job, [source]) as draft:
            _export(layout, draft, request.dpi, job)
    finally:
        layout = None
        project.clear()


def map_layout(source: Path, request: MapRequest, project: Any, job: Job) -> tuple[Any, list[Any]]:
    """The layout, and the layers that were added to the project for it. They are in no group yet."""
    with Dataset.open(source) as dataset:
        view = View(dataset, request.state, request.day).require_state()
        view.report(job)
        job.advance(0.05)
        layers = _styled_layers(view, request, job)
        layout, crs = QgsPrintLayout(project), layers[0].crs()
        frame = _from_template(layout, request.template) if request.template else _sheet(layout, request)
        cautions = of_view(view)
        for line in cautions:
            job.warn(line)
        if cautions:
            parts.add_cautions(layout, frame, len(cautions))
        frame.setCrs(crs)
        frame.zoomToExtent(request.extent or extent_of(layers, crs, project))
        frame.setScale(
            request.scale or (_SERIES_SCALE if request.series == ROADS else parts.round_scale(frame.scale()))
        )
        drawn = [*layers, parts.in_grey(request.background)] if request.background else layers
        size = frame.extent().width(), frame.extent().height()
        sheets = [coverage(view, request.series, size, request.extent, crs)] if request.series else []
        known = imprint(view, request.office)
    for layer in (*drawn, *sheets):
        layer.removeCustomProperty(CLASS_PROPERTY)
        layer.setCustomProperty(PRINT_PROPERTY, True)
        project.addMapLayer(layer, False)
    frame.setLayers(drawn)
    frame.setKeepLayerSet(True)
    for sheet in sheets:
        _make_series(layout, frame, sheet, request.series == ROADS)
    for layer in layers:
        if not layer.isInScaleRange(frame.scale()):
            text = tr("{layer} is drawn although its official style ends at 1:{scale:.0f}.")
            job.warn(text.format(layer=layer.name(), scale=layer.minimumScale()))
        layer.setScaleBasedVisibility(False)
    for legend in (item for item in layout.items() if isinstance(item, QgsLayoutItemLegend)):
        parts.fill_legend(legend, layers, frame.scale() if request.series in (None, ROADS) else None)
    rows = imprint_rows(known._replace(office=known.office or "_" * 18, name=known.name * bool(request.title)))
    variables = {
        **known._asdict(),
        "title": request.title or known.name or source.stem,
        "imprint": "\n".join(f"{title}: {value}" for title, value in rows),
        "cautions": "\n".join(cautions),
        "paper": request.paper,
        "crs": crs.description(),
    }
    for name, value in variables.items():
        QgsExpressionContextUtils.setLayoutVariable(layout, f"cadastre_{name}", value)
    layout.setName(variables["title"])
    layout.refresh()
    return layout, [*drawn, *sheets]


def _styled_layers(view: View, request: MapRequest, job: Job) -> list[Any]:
    dataset, model, source = view.dataset, view.model, view.dataset.path
    classes = [cls for cls in map_classes(dataset) if has_any(dataset, cls.name, view.where(cls))]
    wanted, layers = styles.style(request.style) if request.style else None, []
    if classes and wanted and (wanted.model != model.name or wanted.cls not in [cls.name for cls in classes]):
        message = tr("{file} has no objects that the style '{style}' draws.")
        raise InputError(message.format(file=source.name, style=tr(styles.TITLES[wanted.id])))
    for cls in classes:
        known = styles.of_class(model.name, cls.name)
        if wanted and wanted.cls == cls.name:
            name = wanted.id
        elif known and not known[0].on_request:
            name = styles.for_period(known[0].id, request.period)
        else:
            continue
        period = name.rpartition("_")[2]
        title = f"{tr(cls.label)}, {tr(period)}" if period in ("day", "night") else tr(cls.label)
        layers.append(layer := open_table(source, cls.name, title, view.condition(cls)))
        for remark in apply_style(layer, name):
            job.warn(remark)
        if request.labels and view.is_swiss:
            label_levels(layer, model, cls, period)
    if not layers:
        raise InputError(tr("{file} has nothing to draw.").format(file=source.name))
    return layers


def _sheet(layout: Any, request: MapRequest) -> Any:
    """The legend stands beside the map, or below it on an upright page. Returns the map frame."""
    width, height = PAPERS[request.paper][:: -1 if request.portrait else 1]
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
    right, bottom = width - _MARGIN, height - _MARGIN
    size = (
        (right - _MARGIN, bottom - _TOP - _BAND) if request.portrait else (right - _MARGIN - _COLUMN - 4, bottom - _TOP)
    )
    frame = parts.place(layout, QgsLayoutItemMap(layout), _MARGIN, _TOP, *size)
    frame.setId("map")
    frame.setFrameEnabled(True)
    sheet = "[% ' – ' || nullif(@atlas_pagename, '') %]  ([% @atlas_featurenumber %]/[% @atlas_totalfeatures %])"
    parts.add_label(layout, "[% @cadastre_title %]" + sheet * bool(request.series), 13, _MARGIN, 8, right - _MARGIN, 15)
    if request.portrait:
        parts.add_legend(layout, frame, 2, _MARGIN, bottom - _BAND, 120, _BAND)
    else:
        parts.add_legend(layout, frame, 1, right - _COLUMN, _TOP - 3, _COLUMN, 120)
    column = _COLUMN - 16 * (request.portrait and request.paper == "A4")
    parts.add_label(
        layout,
        "[% @cadastre_imprint %]",
        7,
        right - column,
        bottom - (_BAND - 3 if request.portrait else 52),
        column,
        50 if request.portrait else 32,
    )
    parts.add_orientation(layout, frame, right - 70, bottom - 18)
    return frame


def _from_template(layout: Any, template: Path) -> Any:
    """Its frame with the id `map`, or else its largest."""
    if not template.is_file():
        raise no_such_file(template)
    document = QDomDocument()
    document.setContent(template.read_bytes())
    layout.loadFromTemplate(document, QgsReadWriteContext())
    layout.atlas().setEnabled(False)
    frames = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    if not frames:
        raise InputError(tr("{file} is no layout template with a map.").format(file=template.name))
    return max(frames, key=lambda item: (item.id() == "map", item.rect().width() * item.rect().height()))


def _make_series(layout: Any, frame: Any, sheets: Any, has_one_scale: bool) -> None:
    atlas, modes = layout.atlas(), QgsLayoutItemMap.AtlasScalingMode
    atlas.setCoverageLayer(sheets)
    atlas.setPageNameExpression('"name"')
    atlas.setEnabled(True)
    frame.setAtlasDriven(True)
    frame.setAtlasScalingMode(modes.Fixed if has_one_scale else modes.Predefined)


def _export(layout: Any, path: Path, dpi: int, job: Job) -> None:
    exporter, success = QgsLayoutExporter(layout), QgsLayoutExporter.ExportResult.Success
    if path.suffix.lower() == ".pdf":
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.dpi, settings.exportMetadata, settings.appendGeoreference = dpi, False, False
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        settings.predefinedMapScales = [
            step * 10.0**power for power in (2, 3, 4, 5) for step in (1, 1.5, 2, 2.5, 5, 7.5)
        ]
        if layout.atlas().enabled():
            feedback = QgsFeedback()
            feedback.progressChanged.connect(
                lambda done: feedback.cancel() if job.is_cancelled() else job.on_progress(done / 100)
            )
            succeeded = QgsLayoutExporter.exportToPdf(layout.atlas(), str(path), settings, feedback)[0] == success
            job.advance()
        else:
            succeeded = exporter.exportToPdf(str(path), settings) == success
    else:
        succeeded = exporter.renderPageToImage(0, QSize(), dpi).save(str(path), "PNG")
    if not succeeded:
        raise OutputError(tr("{file} could not be written").format(file=path.name) + ".")
