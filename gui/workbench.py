"""The actions of daily work, and the panel, which is made when it is first needed."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from ..core.runtime.errors import CadastreError, InputError
from ..core.runtime.language import tr
from ..forms import hook
from ..processing.algorithm import icon
from .editing import EditWatcher
from .locator import Locator
from .messages import warn


def _companion(name: str) -> type[hook.Companion]:
    from ..forms.road_form import RoadForm
    from ..forms.typed_fields import TypedFields

    return RoadForm if name == hook.ROAD else TypedFields


class Workbench:
    def __init__(self, iface: Any, parent: Any) -> None:
        self._iface = iface
        self._panel: Any = None
        self._card: Any = None
        self._tool: Any = None
        hook.register(_companion)
        self._edits = EditWatcher(
            QgsProject.instance(), self._follow_saved, self._give_way, lambda text: warn(iface, [text])
        )
        self.actions = []
        for name, picture, title, slot in (
            ("NoiseCadastreNew", "new", tr("New cadastre") + "…", self._new),
            ("NoiseCadastreOpen", "open", tr("Open cadastre") + "…", self._open),
            ("NoiseCadastreShowFindings", "validate", tr("Workflow and findings"), self.show_panel),
            ("NoiseCadastrePrint", "map", tr("Print the map") + "…", self._print),
            ("NoiseCadastreAsk", "ask", tr("How loud is it here?"), self._point_at),
        ):
            self.actions.append(QAction(icon(picture), title, parent, objectName=name, triggered=slot))
        self._ask = self.actions[-1]
        self._ask.setCheckable(True)
        self._locator: Any = Locator(lambda *found: self.card().show_found(*found))
        # An application that embeds QGIS may have no search field.
        getattr(iface, "registerLocatorFilter", bool)(self._locator)

    def card(self) -> Any:
        if self._card is None:
            from .card import Card

            self._card = Card(self._iface)
        return self._card

    def _point_at(self, *_: Any) -> None:
        if self._tool is None:
            self._tool = QgsMapToolEmitPoint(self._iface.mapCanvas())
            self._tool.setAction(self._ask)
            self._tool.canvasClicked.connect(self.card().show_clicked)
        self._iface.mapCanvas().setMapTool(self._tool)
        self._ask.setChecked(True)

    def _print(self, *_: Any) -> None:
        """Without the panel, whose opening would change what the screen shows."""
        from ..forms.own_layers import file_of
        from ..project.layers import cadastres_in
        from .printing import Printing
        from .tasks import Worker

        paths, layer = cadastres_in(QgsProject.instance()), self._iface.activeLayer()
        try:
            if not paths:
                raise InputError(tr("The project has no layer of a noise cadastre."))
            Printing(
                self._iface, Worker(None), next((p for p in paths if layer and p == file_of(layer)), paths[0])
            ).print_map()
        except CadastreError as error:
            warn(self._iface, [str(error)])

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
            self._panel.renewed.connect(lambda path: self._card and self._card.refresh(path))
        return self._panel

    def remove(self) -> None:
        self._edits.remove()
        hook.unregister()
        getattr(self._iface, "deregisterLocatorFilter", bool)(self._locator)
        if self._tool is not None:
            self._iface.mapCanvas().unsetMapTool(self._tool)
            self._tool.deleteLater()
        if self._panel is not None:
            self._panel.shut_down()
        for dock in filter(None, (self._panel, self._card)):
            self._iface.mainWindow().removeDockWidget(dock)
            dock.setParent(None)
            dock.deleteLater()
        self._panel = self._card = self._tool = self._locator = None
