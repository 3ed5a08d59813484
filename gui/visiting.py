"""Takes the user to the object of a finding."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ..core.checks.findings import Finding
from ..core.language import tr
from ..project.layers import layers_of
from ..styles.apply import table_name
from .messages import warn

_MARGIN = 40
"""In metres around the object."""


def _object_of(path: Path, finding: Finding) -> tuple[Any, Any]:
    """Of several layers of one class, one that is being edited. The feature is None if it is gone."""
    layers = [layer for layer in layers_of(QgsProject.instance(), path) if table_name(layer) == finding.class_name]
    layer = max(layers, key=lambda candidate: (candidate.isEditable(), _is_shown(candidate)), default=None)
    feature = None if layer is None or finding.fid is None else layer.getFeature(finding.fid)
    return layer, feature if feature is not None and feature.isValid() else None


def _is_shown(layer: Any) -> bool:
    node = QgsProject.instance().layerTreeRoot().findLayer(layer)
    return node is not None and bool(node.isVisible())


def zoom_to_finding(iface: Any, path: Path, finding: Finding) -> None:
    """An object without a geometry is shown where its parent is."""
    project, canvas = QgsProject.instance(), iface.mapCanvas()
    _, feature = _object_of(path, finding)
    crs = next((layer.crs() for layer in layers_of(project, path) if layer.isSpatial()), None)
    if finding.x is None or crs is None:
        return
    place = QgsGeometry.fromPointXY(QgsPointXY(finding.x, finding.y))
    # A gap is a few centimetres at one end of a long line.
    shape = (
        feature.geometry() if feature is not None and feature.hasGeometry() and finding.rule != "line-gap" else place
    )
    box = shape.boundingBox()
    box.grow(_MARGIN / (100_000 if crs.isGeographic() else 1))
    try:
        box = QgsCoordinateTransform(crs, canvas.mapSettings().destinationCrs(), project).transformBoundingBox(box)
    except QgsCsException:
        return
    canvas.setExtent(box)
    canvas.refresh()
    canvas.flashGeometries([shape], crs)


def open_form(iface: Any, path: Path, finding: Finding) -> None:
    """For editing, on the tab of the attribute in question."""
    layer, feature = _object_of(path, finding)
    if feature is None:
        warn(iface, [tr("The object is not in this project, or it was deleted.")], seconds=5)
        return
    if not layer.isEditable():
        # QGIS 3.40 fails to read a GeoPackage if editing starts while the map is drawn, as after a first click.
        iface.mapCanvas().waitWhileRendering()
        layer.startEditing()
    iface.setActiveLayer(layer)
    dialog = iface.getFeatureForm(layer, feature)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.show()
    editor = dialog.findChild(QWidget, finding.attribute) if finding.attribute else None
    tabs = dialog.findChild(QTabWidget)
    if editor is None or tabs is None:
        return
    for index in range(tabs.count()):
        if tabs.widget(index).isAncestorOf(editor):
            tabs.setCurrentIndex(index)
            editor.setFocus()
