"""The plugin's menu and toolbar."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QMenu, QToolButton

from ..core.runtime.language import tr
from ..processing.algorithm import GROUPS, icon
from ..processing.provider import ALGORITHMS, PROVIDER_ID
from .messages import TITLE, warn
from .opening import CadastreDropHandler
from .style_button import StyleButton
from .workbench import Workbench

_DIALOG_SIZE = QSize(960, 640)
# The toolbox has these for batch jobs and models. On the desktop, New cadastre, Style and the panel do their work.
_ONLY_IN_TOOLBOX = (
    "newdataset",
    "applystyle",
    "assess",
    "dominantpoints",
    "mainsource",
    "affectedpersons",
    "update",
    "undo",
    "history",
    "takeroads",
    "assigntraffic",
    "setsections",
    "cutbygradient",
    "drape",
    "newversion",
    "projecttraffic",
    "screen",
    "exportforsoftware",
    "loadresults",
    "maxima",
    "exportmap",
    "extract",
    "listexceedances",
)
IN_MENU = [algorithm for algorithm in ALGORITHMS if algorithm.NAME not in _ONLY_IN_TOOLBOX]
_GROUP_ICONS = {"import": "import", "export": "export", "assessment": "plugin"}


def _windows() -> list[Any]:
    return [widget for widget in QApplication.topLevelWidgets() if widget.isVisible() and not isinstance(widget, QMenu)]


def _widen(earlier: list[Any]) -> None:
    """QGIS's own size cuts off the longer labels."""
    for window in _windows():
        if not any(window is other for other in earlier):
            window.resize(window.size().expandedTo(_DIALOG_SIZE).boundedTo(window.screen().availableSize()))


class Interface:
    """Everything that the plugin adds to QGIS's window. `remove` takes it away again."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.menu = QMenu(TITLE, iface.mainWindow())
        self.menu.setIcon(icon("plugin"))
        self.toolbar = iface.addToolBar(TITLE)
        self.toolbar.setObjectName("NoiseCadastreToolbar")
        self.style_button = StyleButton(iface, self.menu)
        self.workbench = Workbench(iface, self.menu)
        self._drop_handler = CadastreDropHandler(iface, self.workbench.open)
        for holder in (self.menu, self.toolbar):
            holder.addActions(self.workbench.actions)
            holder.addSeparator()

        for group, title in GROUPS.items():
            submenu = self.menu.addMenu(tr(title))
            for algorithm in IN_MENU:
                if group == algorithm.GROUP:
                    self._algorithm_action(submenu, algorithm)
            if group in _GROUP_ICONS:
                submenu.setIcon(icon(_GROUP_ICONS[group]))
                self._add_button(submenu.menuAction(), QToolButton.ToolButtonPopupMode.InstantPopup)
        self.menu.addMenu(self.style_button.menu)
        self._add_button(self.style_button.action, QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        self.menu.addSeparator()
        for name, title, slot in (
            ("NoiseCadastreSample", tr("Open the sample village"), self._open_sample),
            ("NoiseCadastreHelp", tr("Help"), self._open_help),
        ):
            self.menu.addAction(QAction(title, self.menu, objectName=name, triggered=slot))
        iface.pluginMenu().addMenu(self.menu)
        iface.registerCustomDropHandler(self._drop_handler)

    def _algorithm_action(self, menu: Any, algorithm: Any) -> None:
        action = menu.addAction(icon(algorithm.ICON), tr(algorithm.TITLE) + "…")
        action.setObjectName(f"{PROVIDER_ID}:{algorithm.NAME}")
        action.triggered.connect(partial(self._open_algorithm, algorithm.NAME))

    def _add_button(self, action: Any, mode: Any) -> None:
        self.toolbar.addAction(action)
        self.toolbar.widgetForAction(action).setPopupMode(mode)

    def _open_sample(self, *_: Any) -> None:
        from .sample import open_sample

        open_sample(self._iface)
        self.workbench.show_panel()

    def _open_help(self, *_: Any) -> None:
        from .help import show_help

        show_help(self._iface)

    def _open_algorithm(self, name: str, *_: Any) -> None:
        from qgis.utils import plugins

        if "processing" not in plugins:
            warn(self._iface, [tr("Switch on the Processing plugin in the plugin manager.")])
            return
        from qgis import processing

        # From QGIS 4.2 on, the dialog is a widget that QGIS puts into a window or a dock as it shows it.
        QTimer.singleShot(0, partial(_widen, _windows()))
        processing.execAlgorithmDialog(f"{PROVIDER_ID}:{name}")

    def remove(self) -> None:
        self.workbench.remove()
        self._iface.unregisterCustomDropHandler(self._drop_handler)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self._iface.mainWindow().removeToolBar(self.toolbar)
        for widget in (self.toolbar, self.menu):
            widget.setParent(None)
            widget.deleteLater()
