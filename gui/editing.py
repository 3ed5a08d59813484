"""Follows the project's layers in and out of edit mode."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSlot

from ..core.runtime.errors import CadastreError
from ..forms import CLASS_PROPERTY


class EditWatcher(QObject):
    """`on_saved` takes a dataset and, by class, the fids of the objects to check and those rows as they were before.

    `on_writing` is called before QGIS needs a file for itself.
    """

    def __init__(
        self,
        project: Any,
        on_saved: Callable[..., None],
        on_writing: Callable[[], None],
        on_warning: Callable[[str], None],
    ) -> None:
        super().__init__()
        self._project, self._on_saved, self._on_writing, self._on_warning = project, on_saved, on_writing, on_warning
        self._earlier: dict[Path, dict[str, Any]] = {}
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
                for signal, slot in self._connections(layer):
                    signal.connect(slot)
                if layer.isEditable():
                    self._begin(layer)

    def _connections(self, layer: Any) -> list[tuple[Any, Any]]:
        return [
            (layer.beforeEditingStarted, self._before_editing),
            (layer.beforeRollBack, self._before_writing),
            (layer.editingStarted, self._on_started),
            (layer.beforeCommitChanges, self._before_saving),
            (layer.editingStopped, self._on_stopped),
        ]

    @pyqtSlot()
    def _before_writing(self) -> None:
        if self.sender().customProperty(CLASS_PROPERTY):
            self._on_writing()

    @pyqtSlot()
    def _before_editing(self) -> None:
        """Record what the levels rest on while that is unchanged. The forms follow a basis that came since."""
        layer = self.sender()
        if layer.customProperty(CLASS_PROPERTY) and layer.providerType() == "ogr":
            from ..core.dataset.store import Dataset
            from ..core.results.steps import record_outside_arrivals
            from ..forms.own_layers import file_of
            from ..project.layers import apply_forms

            self._on_writing()
            if not self._sessions and (path := file_of(layer)):
                with suppress(CadastreError, sqlite3.Error):
                    record_outside_arrivals(path)
            with suppress(CadastreError, sqlite3.Error), Dataset.open(file_of(layer) or "") as dataset:
                apply_forms(self._project, dataset)

    @pyqtSlot()
    def _before_saving(self) -> None:
        """An edit can take a point away from its building, which then has to be computed again too."""
        layer = self.sender()
        if layer.id() not in self._sessions:
            return
        from ..core.results.saved_edits import before_saving
        from ..forms.own_layers import file_of

        self._on_writing()
        buffer, path, table = layer.editBuffer(), file_of(layer), layer.customProperty(CLASS_PROPERTY).partition("/")[2]
        fids = {*buffer.changedAttributeValues(), *buffer.changedGeometries(), *buffer.deletedFeatureIds()}
        if path:
            try:
                rows = before_saving(path, table, fids)
            except (CadastreError, sqlite3.Error):
                rows = None
            known = self._earlier.setdefault(path, {}).get(table, {})
            self._earlier[path][table] = None if rows is None or known is None else {**rows, **known}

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
        from ..forms.own_layers import file_of
        from ..project.layers import layers_of

        path = file_of(layer)
        if path and changed and is_dataset(path):
            for name, fids in changed.items():
                self._saved.setdefault(path, {}).setdefault(name, set()).update(fids)
            for other in layers_of(self._project, path):
                other.triggerRepaint()
        self._timer.start()

    def _announce(self) -> None:
        saved, earlier, self._saved, self._earlier = self._saved, self._earlier, {}, {}
        for path, changed in saved.items():
            self._on_saved(path, changed, earlier.get(path, {}))

    def remove(self) -> None:
        self._timer.stop()
        self._project.layersAdded.disconnect(self._watch)
        self._project.layersRemoved.disconnect(self._forget)
        for session in self._sessions.values():
            session.disconnect()
        self._sessions = {}
        for layer in self._project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer):
                for signal, slot in self._connections(layer):
                    signal.disconnect(slot)
