"""The small map of one building, with its points and their levels."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsProperty,
    QgsRectangle,
    QgsRendererCategory,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen

from ..core.dataset import blobs
from ..core.dataset.sql import numbers, sql
from ..core.enquiry.directory import Directory
from ..core.enquiry.facts import Building, Spot, loudness
from ..core.enquiry.wording import sides
from ..core.models.attribute_roles import Role
from ..core.models.roles import roles_of
from ..styles import of_class
from ..styles.declaration import MILLIMETRES, Fill, Marker, Stroke
from ..styles.qml import memory_layer
from ..styles.rendering import label_settings
from ..styles.symbols import symbol
from . import layout_parts

_WHITE = (255, 255, 255)


def class_colours(building: Building) -> dict[Any, tuple[int, int, int]]:
    """By code, those of the model's official map."""
    style = next(one for one in of_class(building.view.model.name, building.cls.name) if one.by_code)
    colours = {row.code: getattr(row.symbol[0], "colour", _WHITE) for row in style.rows}
    return dict(colours)


def worst_code(building: Building, spots: Sequence[Spot]) -> Any:
    return max((code for spot in spots for code in spot.codes), key=building.rank)


def _layer(kind: str, rows: Iterable[tuple[Any, Sequence[Any]]], crs: Any, parts: Any = None) -> Any:
    layer = memory_layer(kind, {"label": "TEXT", "code": "TEXT", "rank": "REAL"})
    layer.setCrs(crs)
    features = []
    for shape, values in rows:
        features.append(feature := QgsFeature(layer.fields()))
        feature.setAttributes([*values, *[None] * (3 - len(values))])
        if isinstance(shape, bytes):
            blob, shape = shape, QgsGeometry()
            shape.fromWkb(blobs.wkb(blob))
        feature.setGeometry(shape)
    layer.dataProvider().addFeatures(features)
    if parts:
        layer.renderer().setSymbol(symbol(parts))
    return layer


def _labelled(layer: Any, settings: Any) -> Any:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
    return layer


def _points(building: Building, crs: Any) -> Any:
    """A dot for each place, with its highest levels. The loudest of a facade bears its number."""
    rows = []
    for side in sides(building):
        stacks = defaultdict(list)
        for spot in filter(lambda spot: spot.place, side.spots):
            stacks[spot.place[:2]].append(spot)
        for at, place in enumerate(sorted(stacks, key=lambda place: loudness(stacks[place]), reverse=True)):
            levels = "/".join(f"{level:.1f}" if level else "–" for level in loudness(stacks[place]))
            values = (
                levels if at else f"({side.label}) {levels}",
                str(worst_code(building, stacks[place])),
                1 if at else 10,
            )
            rows.append((QgsGeometry.fromPointXY(QgsPointXY(*place)), values))
    layer, colours = _layer("Point", rows, crs), class_colours(building)
    codes = {spot_code for spot in building.spots for spot_code in spot.codes}
    categories = [
        QgsRendererCategory(str(code), symbol([Marker(colours.get(code, _WHITE), 2.4, MILLIMETRES, 0.2)]), "")
        for code in codes
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("code", categories))
    settings = label_settings('"label"', None, 7)
    properties, keys = settings.dataDefinedProperties(), QgsPalLayerSettings.Property
    for key, formula in (
        (keys.Priority, '"rank"'),
        (keys.Bold, '"rank" > 1'),
        (keys.Show, f'"rank" > 1 OR {len(rows)} <= 24'),
    ):
        properties.setProperty(key, QgsProperty.fromExpression(formula))
    return _labelled(layer, settings)


def _surroundings(building: Building, directory: Directory, extent: Any, crs: Any) -> list[Any]:
    view, basis, roles = building.view, building.basis, roles_of(building.view.model)
    box = west, east, south, north = extent.xMinimum(), extent.xMaximum(), extent.yMinimum(), extent.yMaximum()
    lines, walls = view.model.by_name[roles.traffic.lines], view.model.by_name[roles.barriers]
    near = sql("fid IN ($fids)", fids=numbers(directory.roads_in(west, east, south, north)))
    with view.dataset.job.part(0, 0):
        roads = [
            row
            for rows in view.dataset.batches(lines, [lines.geometry_column or "", lines.column(Role.STREET)], near)
            for row in rows
        ]
        barriers = [
            shape
            for rows in view.dataset.batches(walls, [walls.geometry_column or ""], view.where(walls))
            for (shape,) in rows
        ]
    barriers = [
        shape
        for shape in barriers
        if (found := blobs.envelope(shape))
        and found[1] >= west
        and found[0] <= east
        and found[3] >= south
        and found[2] <= north
    ]
    footprints = basis.footprints(["shape"], view.day, box)
    road = [Stroke((90, 90, 90), 1.6, MILLIMETRES), Stroke((255, 245, 200), 1.2, MILLIMETRES)]
    return [
        _layer("LineStringZ", ((shape, ()) for shape in barriers), crs, [Stroke((255, 0, 197), 0.7, MILLIMETRES)]),
        _labelled(
            _layer("LineStringZ", ((s, [name]) for s, name in roads), crs, road), label_settings('"label"', lines, 7)
        ),
        _layer(
            "MultiPolygon",
            ((shape, ()) for (shape,) in footprints),
            crs,
            [Fill((215, 215, 215), 1, Stroke((130, 130, 130), 0.4))],
        ),
    ]


def building_map(
    building: Building, directory: Directory, size: tuple[float, float], dpi: float, background: Any = None
) -> Any:
    """An image of `size` millimetres, at the round scale that shows the building and, if it is close, its road."""
    image = QImage(QSize(*(round(side / 25.4 * dpi) for side in size)), QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(round(dpi / 0.0254))
    image.setDotsPerMeterY(round(dpi / 0.0254))
    image.fill(QColor(*_WHITE))
    if not len(places := building.places):
        return image
    low, high = places.min(axis=0), places.max(axis=0)
    margin = min(30, max(8, *(road.distance + 2 for road in building.roads(directory)[:1]), 0))
    scale = 50 * math.ceil(max(250, *(1000 * (high - low + 2 * margin) / size)) / 50)
    middle, crs = QgsPointXY(*((low + high) / 2)), QgsCoordinateReferenceSystem(f"EPSG:{building.view.dataset.epsg}")
    extent = QgsRectangle.fromCenterAndSize(middle, *(side * scale / 1000 for side in size))
    layers = [_points(building, crs), *_surroundings(building, directory, extent, crs), *filter(None, [background])]
    settings, painter = QgsMapSettings(), QPainter(image)
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputDpi(dpi)
    settings.setOutputSize(image.size())
    settings.setExtent(extent)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    _draw_frame(painter, image, scale, dpi / 25.4)
    painter.end()
    return image


def _draw_frame(painter: Any, image: Any, scale: float, millimetre: float) -> None:
    metres = scale / 50
    painter.setPen(QPen(QColor(0, 0, 0), 0.25 * millimetre))
    painter.setFont(layout_parts.font(7))
    painter.drawRect(image.rect().adjusted(0, 0, -1, -1))
    left, line = 3 * millimetre, image.height() - 3 * millimetre
    painter.fillRect(
        QRectF(left - millimetre, line - 4.5 * millimetre, 22 * millimetre, 6 * millimetre), QColor(255, 255, 255, 210)
    )
    painter.fillRect(QRectF(left, line - 0.3 * millimetre, 20 * millimetre, 0.6 * millimetre), QColor(0, 0, 0))
    painter.drawText(
        QRectF(left, line - 4.5 * millimetre, 20 * millimetre, 4 * millimetre),
        Qt.AlignmentFlag.AlignCenter,
        f"{metres:g} m",
    )
    painter.drawText(
        QRectF(image.width() - 9 * millimetre, millimetre, 8 * millimetre, 5 * millimetre),
        Qt.AlignmentFlag.AlignCenter,
        "↑ N",
    )
