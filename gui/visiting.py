"""Takes the user to an object: that of a finding, or the original of a generated point."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsAttributeForm
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QTabWidget, QWidget

from ..core.cadastre.working_columns import ORIGIN
from ..core.checks.findings import Finding
from ..core.dataset.sql import sql
from ..core.dataset.store import Dataset
from ..core.runtime.language import tr
from ..forms.own_layers import file_of
from ..project.layers import layers_of
from ..project.refreshing import refresh_dataset
from ..project.view import choice_showing
from ..styles.apply import table_name
from ..styles.unassessed import is_unassessed_layer
from .messages import warn

_MARGIN = 40
"""In metres around the object."""


def _layers(path: Path, table: str) -> list[Any]:
    """Of several layers of one class, first one that is being edited, and then one that shows all its objects."""
    layers = [layer for layer in layers_of(QgsProject.instance(), path) if table_name(layer) == table]
    return sorted(layers, key=lambda layer: (not layer.isEditable(), is_unassessed_layer(layer), not _is_shown(layer)))


def _object_of(path: Path, table: str, fid: int | None) -> tuple[Any, Any]:
    """The layer and the feature; both None if it is gone."""
    found = ((layer, layer.getFeature(fid)) for layer in _layers(path, table) if fid is not None)
    return next(((layer, feature) for layer, feature in found if feature.isValid()), (None, None))


def _start_editing(iface: Any, layer: Any) -> None:
    if not layer.isEditable():
        # QGIS 3.40 fails to read a GeoPackage if editing starts while the map is drawn, as after a first click.
        iface.mapCanvas().waitWhileRendering()
        layer.startEditing()
    iface.setActiveLayer(layer)


def layer_to_edit(iface: Any, path: Path, table: str) -> Any:
    """In edit mode; None if the project lacks it."""
    layer = next(iter(_layers(path, table)), None)
    if layer is None:
        warn(iface, [tr("The table {table} is not in this project.").format(table=table)], seconds=5)
    else:
        _start_editing(iface, layer)
    return layer


def _is_shown(layer: Any) -> bool:
    node = QgsProject.instance().layerTreeRoot().findLayer(layer)
    return node is not None and bool(node.isVisible())


def zoom_to_finding(iface: Any, path: Path, finding: Finding) -> None:
    """An object without a geometry is shown where its parent is."""
    project, canvas = QgsProject.instance(), iface.mapCanvas()
    _, feature = _object_of(path, finding.class_name, finding.fid)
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


def open_original(layer_id: str, fid: int) -> None:
    """The button in a generated point's form calls this."""
    from qgis.utils import iface

    layer = QgsProject.instance().mapLayer(layer_id)
    path, table = file_of(layer) or Path(), table_name(layer)
    with Dataset.open(path) as dataset:
        query = sql("SELECT fid FROM $table WHERE tid = ?", table=table)
        (original,) = dataset.connection.execute(query, (layer.getFeature(fid)[ORIGIN] or None,)).fetchone() or (None,)
    for window in QApplication.topLevelWidgets():
        form = window.findChild(QgsAttributeForm) if window.inherits("QgsAttributeDialog") else None
        if form is not None and form.layer() is layer and form.feature().id() == fid:
            QTimer.singleShot(0, window.close)
    _open(iface, path, table, original, None)


def open_form(iface: Any, path: Path, finding: Finding) -> None:
    """For editing, on the tab of the attribute in question."""
    _open(iface, path, finding.class_name, finding.fid, finding.attribute)


def _open(iface: Any, path: Path, table: str, fid: int | None, attribute: str | None) -> None:
    layer, feature = _object_of(path, table, fid)
    if feature is None and fid is not None and (choice := choice_showing(path, table, fid)):
        refresh_dataset(QgsProject.instance(), path, choice)
        layer, feature = _object_of(path, table, fid)
    if feature is None:
        warn(iface, [tr("The object is not in this project, or it was deleted.")], seconds=5)
        return
    _start_editing(iface, layer)
    dialog = iface.getFeatureForm(layer, feature)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.show()
    editor = dialog.findChild(QWidget, attribute) if attribute else None
    tabs = dialog.findChild(QTabWidget)
    if editor is None or tabs is None:
        return
    for index in range(tabs.count()):
        if tabs.widget(index).isAncestorOf(editor):
            tabs.setCurrentIndex(index)
            editor.setFocus(Qt.FocusReason.TabFocusReason)
