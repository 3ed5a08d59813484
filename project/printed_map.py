"""The map as a PDF or PNG page, with title, legend, scale bar and north arrow."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsBasicNumericFormat,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsRuleBasedRenderer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from .. import styles
from ..core.dataset.output import staged
from ..core.dataset.store import Dataset
from ..core.errors import InputError, OutputError
from ..core.job import Job
from ..core.language import tr
from ..core.results.status import has_any
from ..core.states.view import View
from ..styles.apply import apply_style
from .layers import extent_of, map_classes, open_table

# A4 landscape, in millimetres
_PAGE, _MARGIN, _MAP_TOP, _MAP_SIZE, _COLUMN = (297, 210), 10, 22, (194, 178), 209
_SIGNATURES = {".pdf": b"%PDF", ".png": b"\x89PNG"}
_NORTH_ARROW = Path(__file__).resolve().parent.parent / "icons" / "north.svg"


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


def export_map(source: Path, target: Path, request: MapRequest, job: Job) -> None:
    signature = _SIGNATURES.get(target.suffix.lower())
    if signature is None:
        raise InputError(
            tr("A map is a PDF or a PNG: let the name {file} end in .pdf or .png.").format(file=target.name)
        )

    def is_same_kind(path: Path) -> bool:
        with path.open("rb") as file:
            return file.read(4) == signature

    project, request = QgsProject(), replace(request)
    try:
        layers = _styled_layers(source, request, project, job)
        with staged(target, is_same_kind, job, [source]) as draft:
            backdrop = draft.with_name(f"background-{draft.stem}.png")
            layout = _layout(project, layers, request, request.title or source.stem, backdrop, job)
            _export(layout, draft, request.dpi)
            backdrop.unlink(missing_ok=True)
    finally:
        layout = None
        project.clear()


def _styled_layers(source: Path, request: MapRequest, project: Any, job: Job) -> list[Any]:
    with Dataset.open(source) as dataset:
        view = View(dataset, request.state, request.day).require_state()
        view.report(job)
        model, filters = dataset.model, {cls.name: view.condition(cls) for cls in map_classes(dataset)}
        classes = [cls for cls in map_classes(dataset) if has_any(dataset, cls.name, view.where(cls))]
        request.title = " – ".join(filter(None, (request.title or source.stem, view.describe())))
    if not classes:
        raise InputError(tr("{file} has nothing to draw.").format(file=source.name))
    wanted = styles.style(request.style) if request.style else None
    if wanted and (wanted.model != model.name or wanted.cls not in [cls.name for cls in classes]):
        message = tr("{file} has no objects that the style '{style}' draws.")
        raise InputError(message.format(file=source.name, style=tr(styles.TITLES[wanted.id])))
    layers = []
    for cls in classes:
        known = styles.of_class(model.name, cls.name)
        if wanted and wanted.cls == cls.name:
            name = wanted.id
        elif known and not known[0].on_request:
            name = styles.for_period(known[0].id, request.period)
        else:
            continue
        period = name.rpartition("_")[2]
        layer = open_table(
            source,
            cls.name,
            f"{tr(cls.label)}, {tr(period)}" if period in ("day", "night") else tr(cls.label),
            filters[cls.name],
        )
        for remark in apply_style(layer, name):
            job.warn(remark)
        layers.append(project.addMapLayer(layer))
    if not layers:
        raise InputError(tr("{file} has nothing to draw.").format(file=source.name))
    project.setCrs(layers[0].crs())
    return layers


def _layout(project: Any, layers: list[Any], request: MapRequest, title: str, backdrop: Path, job: Job) -> Any:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*_PAGE))
    picture = (
        _place(layout, QgsLayoutItemPicture(layout), _MARGIN, _MAP_TOP, *_MAP_SIZE) if request.background else None
    )
    frame = _place(layout, QgsLayoutItemMap(layout), _MARGIN, _MAP_TOP, *_MAP_SIZE)
    frame.setCrs(project.crs())
    frame.setLayers(layers)
    frame.setFrameEnabled(True)
    frame.setBackgroundEnabled(False)
    frame.zoomToExtent(request.extent or extent_of(layers, project.crs(), project))
    frame.setScale(request.scale or _round_scale(frame.scale()))
    for layer in layers:
        if not layer.isInScaleRange(frame.scale()):
            text = tr("{layer} is drawn although its official style ends at 1:{scale:.0f}.")
            job.warn(text.format(layer=layer.name(), scale=layer.minimumScale()))
            layer.setScaleBasedVisibility(False)
    if picture:
        _grey_picture(request.background, frame.extent(), project, request.dpi).save(str(backdrop))
        picture.setPicturePath(str(backdrop))
        picture.setResizeMode(QgsLayoutItemPicture.ResizeMode.Stretch)

    _label(layout, title, 16, _MARGIN, 9, _PAGE[0] - 2 * _MARGIN)
    _legend(layout, layers, frame.scale())
    _place(layout, QgsLayoutItemPicture(layout), _COLUMN + 2, 166, 8, 14).setPicturePath(str(_NORTH_ARROW))
    _label(
        layout,
        f"1:{frame.scale():,.0f}".replace(",", "'") + f" (A4)\n{project.crs().description()}",
        8,
        _COLUMN + 14,
        172,
        58,
    )
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(frame)
    bar.applyDefaultSettings()
    text = bar.textFormat()
    text.setSize(8)
    bar.setTextFormat(text)
    numbers = QgsBasicNumericFormat()
    numbers.setShowThousandsSeparator(False)
    bar.setNumericFormat(numbers)
    bar.setUnitLabel("m")
    bar.setNumberOfSegments(2)
    bar.setUnitsPerSegment(_round_scale(frame.scale()) / 50)
    bar.setHeight(2)
    _place(layout, bar, _COLUMN, 187, 70, 12)
    return layout


def _round_scale(scale: float) -> float:
    power = 10 ** math.floor(math.log10(max(scale, 100)))
    return float(next(step * power for step in (1, 1.5, 2, 2.5, 5, 7.5, 10) if step * power >= scale * 0.9999))


def _place(layout: Any, item: Any, x: float, y: float, width: float, height: float) -> Any:
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(width, height))
    item.attemptMove(QgsLayoutPoint(x, y))
    return item


def _font(size: int, bold: bool = False) -> Any:
    font = QFont()
    font.setPointSize(size)
    font.setBold(bold)
    return font


def _label(layout: Any, text: str, size: int, x: float, y: float, width: float) -> None:
    label = _place(layout, QgsLayoutItemLabel(layout), x, y, width, 11)
    # A label expands [% … %] and $CURRENT_DATE in its own text, but not in a variable's.
    QgsExpressionContextUtils.setLayoutItemVariable(label, "text", text)
    label.setText("[% @text %]")
    label.setFont(_font(size, bold=size > 10))


def _legend(layout: Any, layers: list[Any], scale: float) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.setLinkedMap(next(item for item in layout.items() if isinstance(item, QgsLayoutItemMap)))
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        node = root.addLayer(layer)
        if isinstance(layer.renderer(), QgsRuleBasedRenderer):
            # Only the rows of the band that this scale lies in.
            rules = layer.renderer().rootRule().descendants()
            keys = {rule.ruleKey() for rule in rules if rule.isScaleOK(scale) and rule.parent().isScaleOK(scale)}
            shown = [at for at, item in enumerate(layer.renderer().legendSymbolItems()) if item.ruleKey() in keys]
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, shown)
            legend.model().refreshLayerLegend(node)
            if not shown:
                root.removeChildNode(node)
    legend.setStyleFont(QgsLegendStyle.Style.Subgroup, _font(8, bold=True))
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, _font(7))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 0.8)
    legend.setSymbolHeight(3)
    legend.setSymbolWidth(11)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    _place(layout, legend, _COLUMN, _MAP_TOP - 3, 75, 140)


def _grey_picture(layer: Any, extent: Any, project: Any, dpi: int) -> Any:
    """Any kind of layer turns grey this way, and the layer itself stays as it is."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(project.crs())
    settings.setOutputDpi(dpi)
    settings.setOutputSize(QSize(*(round(side / 25.4 * dpi) for side in _MAP_SIZE)))
    settings.setExtent(QgsRectangle(extent))
    render = QgsMapRendererSequentialJob(settings)
    render.start()
    render.waitForFinished()
    image = (
        render.renderedImage()
        .convertToFormat(QImage.Format.Format_Grayscale8)
        .convertToFormat(QImage.Format.Format_RGB32)
    )
    painter = QPainter(image)
    painter.fillRect(image.rect(), QColor(255, 255, 255, 100))
    painter.end()
    return image


def _export(layout: Any, path: Path, dpi: int) -> None:
    exporter = QgsLayoutExporter(layout)
    if path.suffix.lower() == ".pdf":
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.dpi, settings.exportMetadata, settings.appendGeoreference = dpi, False, False
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        succeeded = exporter.exportToPdf(str(path), settings) == QgsLayoutExporter.ExportResult.Success
    else:
        succeeded = exporter.renderPageToImage(0, QSize(), dpi).save(str(path), "PNG")
    if not succeeded:
        raise OutputError(tr("{file} could not be written").format(file=path.name) + ".")
