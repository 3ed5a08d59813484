"""The plugin's menu and toolbar."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QAction, QMenu, QToolButton

from ..core.language import tr
from ..processing.algorithm import GROUPS, icon
from ..processing.provider import ALGORITHMS, DELIVERY_MODEL, PROVIDER_ID
from .messages import TITLE, warn
from .opening import TransferDropHandler
from .style_button import StyleButton
from .workbench import Workbench

_DIALOG_SIZE = QSize(960, 640)
_GROUP_ICONS = {"import": "import", "export": "export", "assessment": "plugin"}


class Interface:
    """Everything that the plugin adds to QGIS's window. `remove` takes it away again."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.menu = QMenu(TITLE, iface.mainWindow())
        self.menu.setIcon(icon("plugin"))
        self.toolbar = iface.addToolBar(TITLE)
        self.toolbar.setObjectName("NoiseCadastreToolbar")
        self.style_button = StyleButton(iface, self.menu)
        self._drop_handler = TransferDropHandler(iface)
        self.workbench = Workbench(iface, self.menu)
        for holder in (self.menu, self.toolbar):
            holder.addActions(self.workbench.actions)
            holder.addSeparator()

        for group, title in GROUPS.items():
            submenu = self.menu.addMenu(tr(title))
            actions = {a.NAME: self._algorithm_action(submenu, a) for a in ALGORITHMS if group == a.GROUP}
            if group in _GROUP_ICONS:
                submenu.setIcon(icon(_GROUP_ICONS[group]))
                self._add_button(submenu.menuAction(), QToolButton.ToolButtonPopupMode.InstantPopup)
            if "exportmap" in actions:
                self.toolbar.addAction(actions["exportmap"])
        self.menu.addMenu(self.style_button.menu)
        self._add_button(self.style_button.action, QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        self.menu.addSeparator()
        for name, title, slot in (
            ("NoiseCadastreDelivery", tr("Delivery model") + "…", self._open_delivery_model),
            ("NoiseCadastreSample", tr("Open the sample village"), self._open_sample),
        ):
            self.menu.addAction(QAction(title, self.menu, objectName=name, triggered=slot))
        iface.pluginMenu().addMenu(self.menu)
        iface.registerCustomDropHandler(self._drop_handler)

    def _algorithm_action(self, menu: Any, algorithm: Any) -> Any:
        action = menu.addAction(icon(algorithm.ICON), tr(algorithm.TITLE) + "…")
        action.setObjectName(f"{PROVIDER_ID}:{algorithm.NAME}")
        action.triggered.connect(partial(self._open_algorithm, algorithm.NAME))
        return action

    def _add_button(self, action: Any, mode: Any) -> None:
        self.toolbar.addAction(action)
        self.toolbar.widgetForAction(action).setPopupMode(mode)

    def _open_sample(self, *_: Any) -> None:
        from .sample import open_sample

        open_sample(self._iface)

    def _open_delivery_model(self, *_: Any) -> None:
        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(DELIVERY_MODEL))
        # QGIS 3.22 crashes on the dialog of an algorithm without a provider.
        model.setProvider(QgsApplication.processingRegistry().providerById(PROVIDER_ID))
        self._open_dialog(model)

    def _open_algorithm(self, name: str, *_: Any) -> None:
        self._open_dialog(QgsApplication.processingRegistry().createAlgorithmById(f"{PROVIDER_ID}:{name}"))

    def _open_dialog(self, algorithm: Any) -> None:
        """Its dialog, with the active layer's dataset as the input."""
        from qgis.utils import plugins

        if "processing" not in plugins:
            warn(self._iface, [tr("Switch on the Processing plugin in the plugin manager.")])
            return
        from qgis import processing

        from ..core.dataset.store import is_dataset
        from ..project.layers import file_of

        layer, takes = self._iface.activeLayer(), algorithm.parameterDefinition("INPUT")
        path = file_of(layer) if layer else None
        wants_dataset = takes is not None and takes.type() == "file" and "*.gpkg" in takes.fileFilter()
        preset = (
            {"INPUT": str(path)}
            if wants_dataset and path and path.suffix.lower() == ".gpkg" and is_dataset(path)
            else {}
        )
        dialog = processing.createAlgorithmDialog(algorithm, preset)
        # QGIS's own size cuts off the longer labels.
        dialog.resize(dialog.size().expandedTo(_DIALOG_SIZE).boundedTo(dialog.screen().availableSize()))
        dialog.show()
        dialog.exec()
        dialog.close()

    def remove(self) -> None:
        self.workbench.remove()
        self._iface.unregisterCustomDropHandler(self._drop_handler)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self._iface.mainWindow().removeToolBar(self.toolbar)
        for widget in (self.toolbar, self.menu):
            widget.setParent(None)
            widget.deleteLater()
