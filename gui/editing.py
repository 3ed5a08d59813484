"""Follows the project's layers in and out of edit mode."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSlot

from ..forms import CLASS_PROPERTY


class EditWatcher(QObject):
    """`on_saved` takes a dataset and, by class, the fids of the objects to check."""

    def __init__(
        self, project: Any, on_saved: Callable[[Path, dict[str, set[int]]], None], on_warning: Callable[[str], None]
    ) -> None:
        super().__init__()
        self._project, self._on_saved, self._on_warning = project, on_saved, on_warning
        self._sessions: dict[str, Any] = {}
        self._saved: dict[Path, dict[str, set[int]]] = {}
        # Layers that are saved together are checked together, or a child would miss its new parent.
        self._timer = QTimer(self, singleShot=True, timeout=self._announce)
        project.layersAdded.connect(self._watch)
        project.layersRemoved.connect(self._forget)
        self._watch(project.mapLayers().values())

    def _watch(self, layers: Any) -> None:
        # Any layer may turn out to be ours: its stored form is loaded only after it is added.
        for layer in layers:
            if isinstance(layer, QgsVectorLayer):
                layer.editingStarted.connect(self._on_started)
                layer.editingStopped.connect(self._on_stopped)
                if layer.isEditable():
                    self._begin(layer)

    def _forget(self, layer_ids: Any) -> None:
        for layer_id in layer_ids:
            self._sessions.pop(layer_id, None)

    @pyqtSlot()
    def _on_started(self) -> None:
        self._begin(self.sender())

    def _begin(self, layer: Any) -> None:
        if layer.customProperty(CLASS_PROPERTY) and layer.providerType() == "ogr" and layer.id() not in self._sessions:
            from ..forms.session import EditSession

            self._sessions[layer.id()] = EditSession(layer, self._project, self._note_saved, self._on_warning)

    @pyqtSlot()
    def _on_stopped(self) -> None:
        layer = self.sender()
        if not layer.isEditable() and (session := self._sessions.pop(layer.id(), None)):
            session.end()

    def _note_saved(self, layer: Any, changed: dict[str, set[int]]) -> None:
        from ..core.dataset.store import is_dataset
        from ..project.layers import file_of, layers_of

        path = file_of(layer)
        if path and changed and is_dataset(path):
            for name, fids in changed.items():
                self._saved.setdefault(path, {}).setdefault(name, set()).update(fids)
            for other in layers_of(self._project, path):
                other.triggerRepaint()
            self._timer.start()

    def _announce(self) -> None:
        saved, self._saved = self._saved, {}
        for path, changed in saved.items():
            self._on_saved(path, changed)

    def remove(self) -> None:
        self._timer.stop()
        self._project.layersAdded.disconnect(self._watch)
        self._project.layersRemoved.disconnect(self._forget)
        for session in self._sessions.values():
            session.disconnect()
        self._sessions = {}
        for layer in self._project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer):
                layer.editingStarted.disconnect(self._on_started)
                layer.editingStopped.disconnect(self._on_stopped)
