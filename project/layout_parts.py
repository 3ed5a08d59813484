"""The items of a printed sheet. Lengths are in millimetres."""

from __future__ import annotations

import math
from pathlib import Path
from textwrap import fill
from typing import Any

from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorEffect,
    QgsImageOperation,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsScaleBarSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

from ..styles.legend import entries

NORTH_ARROW = Path(__file__).resolve().parent.parent / "icons" / "north.svg"


def round_scale(scale: float) -> float:
    power = 10 ** math.floor(math.log10(max(scale, 100)))
    return float(next(step * power for step in (1, 1.5, 2, 2.5, 5, 7.5, 10) if step * power >= scale * 0.9999))


def place(layout: Any, item: Any, x: float, y: float, width: float, height: float) -> Any:
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(width, height))
    item.attemptMove(QgsLayoutPoint(x, y))
    return item


_CAUTION_WIDTH = 185
"""In millimetres: what the longest caution needs."""


def font(size: int, bold: bool = False) -> Any:
    made = QFont()
    made.setPointSize(size)
    made.setBold(bold)
    return made


def add_label(layout: Any, text: str, size: int, *box: float) -> None:
    """A label expands [% … %] in its own text, but not in a variable's. So whatever users wrote is a variable."""
    label = place(layout, QgsLayoutItemLabel(layout), *box)
    label.setText(text)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setFont(font(size, bold=size > 10))


def add_cautions(layout: Any, frame: Any, count: int) -> None:
    """Take a band from the top of the map's frame for so many cautions. They are in `@cadastre_cautions`."""
    left, top, width, height = frame.pos().x(), frame.pos().y(), frame.rect().width(), frame.rect().height()
    lines = count * math.ceil(_CAUTION_WIDTH / width)
    band = min(3.6 * lines + 2, height / 2)
    frame.attemptMove(QgsLayoutPoint(left, top + band))
    frame.attemptResize(QgsLayoutSize(width, height - band))
    label = place(layout, QgsLayoutItemLabel(layout), left, top, width, band - 1)
    label.setId("cautions")
    label.setText("[% @cadastre_cautions %]")
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setFont(font(7, bold=True))
    label.setFontColor(QColor("#8a1c00"))
    label.setBackgroundColor(QColor("#ffe9d6"))
    label.setBackgroundEnabled(True)


def add_legend(layout: Any, frame: Any, columns: int, *box: float) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(frame)
    legend.setStyleFont(QgsLegendStyle.Style.Subgroup, font(8, bold=True))
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, font(7))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 0.8)
    legend.setSymbolHeight(3)
    legend.setSymbolWidth(8)
    legend.setLineSpacing(0.4)
    legend.setBoxSpace(0)
    legend.setColumnCount(columns)
    legend.setBackgroundEnabled(False)
    place(layout, legend, *box)


def fill_legend(legend: Any, layers: list[Any], scale: float | None) -> None:
    """With `scale`, only the entries that are drawn at it."""
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        if shown := entries(layer, scale):
            node, items = root.addLayer(layer), layer.renderer().legendSymbolItems()
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, shown)
            for at in shown:
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, at, fill(items[at].label(), 44))
            legend.model().refreshLayerLegend(node)


def add_orientation(layout: Any, frame: Any, x: float, y: float) -> None:
    """North arrow, scale and scale bar, in 70 by 20 mm."""
    place(layout, QgsLayoutItemPicture(layout), x, y + 2, 8, 14).setPicturePath(str(NORTH_ARROW))
    scale = "replace(format_number(item_variables('map')['map_scale'], 0, 'en'), ',', '''')"
    add_label(layout, f"1:[% {scale} %] ([% @cadastre_paper %]), [% @cadastre_crs %]", 7, x + 12, y, 60, 5)
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(frame)
    bar.applyDefaultSettings()
    text = bar.textFormat()
    text.setSize(7)
    bar.setTextFormat(text)
    numbers = QgsBasicNumericFormat()
    numbers.setShowThousandsSeparator(False)
    bar.setNumericFormat(numbers)
    bar.setUnitLabel("m")
    bar.setNumberOfSegments(2)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(20)
    bar.setMaximumBarWidth(48)
    bar.setHeight(2)
    place(layout, bar, x + 11, y + 6, 58, 12)


def in_grey(layer: Any) -> Any:
    """A pale copy. Vectors and rasters also lose their colours."""
    copy = layer.clone()
    if isinstance(copy, QgsVectorLayer) and copy.renderer():
        effect = QgsColorEffect()
        effect.setGrayscaleMode(QgsImageOperation.GrayscaleMode.GrayscaleLuminosity)
        copy.renderer().setPaintEffect(effect)
    elif isinstance(copy, QgsRasterLayer) and copy.hueSaturationFilter():
        copy.hueSaturationFilter().setSaturation(-100)
    copy.setOpacity(0.6 * layer.opacity())
    return copy
