"""The actions of daily work, and the panel, which is made when it is first needed."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from ..core.language import tr
from ..forms import hook
from ..processing.algorithm import icon
from .editing import EditWatcher
from .messages import warn


def _companion(name: str) -> type[hook.Companion]:
    from ..forms.road_form import RoadForm
    from ..forms.typed_fields import TypedFields

    return RoadForm if name == hook.ROAD else TypedFields


class Workbench:
    def __init__(self, iface: Any, parent: Any) -> None:
        self._iface = iface
        self._panel: Any = None
        hook.register(_companion)
        self._edits = EditWatcher(
            QgsProject.instance(), self._follow_saved, self._give_way, lambda text: warn(iface, [text])
        )
        self.actions = []
        for name, picture, title, slot in (
            ("NoiseCadastreNew", "new", tr("New cadastre") + "…", self._new),
            ("NoiseCadastreOpen", "open", tr("Open cadastre") + "…", self._open),
            ("NoiseCadastreShowFindings", "validate", tr("Workflow and findings"), self.show_panel),
        ):
            self.actions.append(QAction(icon(picture), title, parent, objectName=name, triggered=slot))

    def _new(self, *_: Any) -> None:
        from .starting import ask_for_new

        if ask_for_new(self._iface):
            self.show_panel()

    def _open(self, *_: Any) -> None:
        from .starting import ask_for_existing

        ask_for_existing(self._iface, self.open)

    def open(self, path: Path) -> None:
        from .starting import open_cadastre

        if open_cadastre(self._iface, path):
            self.show_panel()

    def show_panel(self, *_: Any) -> None:
        self.panel().setUserVisible(True)
        self.panel().validate_active()

    def _follow_saved(self, path: Path, changed: dict[str, set[int]], earlier: dict[str, Any]) -> None:
        self.panel().follow_saved(path, changed, earlier)

    def _give_way(self) -> None:
        if self._panel is not None:
            self._panel.worker.give_way()

    def panel(self) -> Any:
        if self._panel is None:
            from .panel import Panel

            self._panel = Panel(self._iface)
            self._iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self._panel)
            self._iface.mainWindow().resizeDocks([self._panel], [250], Qt.Orientation.Vertical)
            self._panel.hide()
        return self._panel

    def remove(self) -> None:
        self._edits.remove()
        hook.unregister()
        if self._panel is not None:
            self._panel.shut_down()
            self._iface.mainWindow().removeDockWidget(self._panel)
            self._panel.setParent(None)
            self._panel.deleteLater()
        self._panel = None
