"""New cadastre and Open cadastre."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QByteArray, QRect, QSize
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ..core.dataset.store import is_dataset
from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr
from ..project.digitising import area_of_use, enable_snapping, first_to_draw
from ..project.layers import Opened, layers_of
from .importing import ask_where
from .messages import warn
from .new_cadastre import NewCadastreDialog
from .opening import show_dataset

_READABLE = "*.gpkg *.xtf *.xml *.gml *.zip *.shp gdb"
_FIRST_SCALE = 10_000
"""The federal style draws nothing beyond 1:25,000, and the panel takes room from the map."""
_FORM_GEOMETRY, _FORM_SIZE = "Windows/AttributeDialog/geometry", (980, 680)


def ask_for_new(iface: Any) -> Opened | None:
    dialog = NewCadastreDialog(iface.mainWindow())
    opened = open_cadastre(iface, dialog.path) if dialog.exec() else None
    dialog.deleteLater()
    return opened


def ask_for_existing(iface: Any, show: Callable[[Path], Any]) -> None:
    """A geodatabase is chosen by its file `gdb`, and a folder of shapefiles by any of them."""
    kinds = f"{tr('Cadastre')} ({_READABLE} {_READABLE.upper()});;{tr('All files')} (*)"
    file, _ = QFileDialog.getOpenFileName(iface.mainWindow(), tr("Open cadastre"), "", kinds)
    if not file:
        return
    path = Path(file)
    try:
        if is_dataset(path):
            show(path)
        else:
            ask_where(
                iface,
                path.parent if path.parent.suffix.lower() == ".gdb" or path.suffix.lower() == ".shp" else path,
                show,
            )
    except CadastreError as error:
        warn(iface, [str(error)])


def open_cadastre(iface: Any, path: Path, with_remarks: bool = True) -> Opened | None:
    project = QgsProject.instance()
    if layers_of(project, path):
        warn(iface, [tr("{file} is already open in this project.").format(file=path.name)])
        return None
    was_empty = not project.mapLayers()
    if (opened := show_dataset(iface, path, with_remarks)) is None:
        return None
    enable_snapping(project)
    _make_room_for_forms(iface)
    # More legends than that of the points would push the layers out of sight.
    for node in opened.group.findLayers():
        node.setExpanded(node is opened.group.findLayers()[0] and bool(node.layer().featureCount()))
    iface.setActiveLayer(first_to_draw(opened))
    if not any(layer.isSpatial() and layer.featureCount() for layer in opened.layers.values()):
        canvas = iface.mapCanvas()
        if was_empty:
            canvas.setDestinationCrs(project.crs())
            canvas.setExtent(area_of_use(project))
        canvas.zoomScale(min(canvas.scale(), _FIRST_SCALE))
    return opened


def _make_room_for_forms(iface: Any) -> None:
    """QGIS opens every form at the size of the last one, and its first size is too small for a child's form."""
    window = QWidget()
    is_known = window.restoreGeometry(QgsSettings().value(_FORM_GEOMETRY, QByteArray()))
    if not is_known or window.width() < _FORM_SIZE[0]:
        screen = iface.mainWindow().screen().availableGeometry()
        place = QRect(screen.topLeft(), QSize(*_FORM_SIZE).boundedTo(screen.size() * 0.9))
        place.moveCenter(screen.center())
        window.setGeometry(place)
        QgsSettings().setValue(_FORM_GEOMETRY, window.saveGeometry())
