"""Lets the toolbox's dialogs offer the open cadastres. The parameter stays a file, as scripts know it."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsFileWidget, QgsGui, QgsProcessingGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QComboBox
from qgis.utils import iface

from ..core.runtime.language import tr
from ..forms.own_layers import file_of
from ..project.layers import cadastres_in


class CadastreChooser:
    """Processing makes one for the parameter, and gets QGIS's own widget, with a drop-down put in front of it."""

    def __new__(cls, parameter: Any, dialog: Any, *_: Any) -> Any:
        registry, kind = QgsGui.processingGuiRegistry(), type(dialog).__name__
        if kind == "ModelerParametersDialog":
            return registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
        kinds, is_batch = QgsProcessingGui.WidgetType, kind.startswith("Batch")
        wrapper = registry.createParameterWidgetWrapper(parameter, kinds.Batch if is_batch else kinds.Standard)
        wrapper.setDialog(dialog)
        # The dialog has yet to make the widget.
        QTimer.singleShot(0, partial(_offer, wrapper, not is_batch))
        return wrapper


def _offer(wrapper: Any, presets: bool) -> None:
    widget, paths = None if sip.isdeleted(wrapper) else wrapper.wrappedWidget(), cadastres_in(QgsProject.instance())
    if not (isinstance(widget, QgsFileWidget) and paths):
        return
    box = QComboBox(objectName="openCadastres")
    for path in paths:
        box.addItem(path.stem, str(path))
    box.addItem(tr("Another file"), "")
    widget.layout().insertWidget(0, box)

    def follow(file: str) -> None:
        box.setCurrentIndex(box.findData(file) if box.findData(file) >= 0 else len(paths))

    box.activated.connect(lambda _: widget.setFilePath(box.currentData()))
    widget.fileChanged.connect(follow)
    if presets and not widget.filePath():
        layer = iface.activeLayer() if iface else None
        active = file_of(layer) if layer else None
        widget.setFilePath(str(active if active in paths else paths[0]))
    follow(widget.filePath())
