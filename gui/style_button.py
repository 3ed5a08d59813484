"""The one-click button: the official style on a click; the other styles, day and night in its drop-down."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QMenu

from .. import styles
from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr
from ..processing.algorithm import icon
from .messages import tell, warn


class StyleButton(QObject):
    def __init__(self, iface: Any, parent: Any) -> None:
        super().__init__(parent)
        self._iface = iface
        self._period = "day"
        self.menu = QMenu(tr("Style"), parent)
        self.menu.aboutToShow.connect(self.fill_menu)
        self.action = self.menu.menuAction()
        self.action.setIcon(icon("style"))
        self.action.setToolTip(tr("Give the selected layers, or all noise layers, their official style"))
        self.action.triggered.connect(lambda: self.apply_official())

    def _targets(self) -> list[Any]:
        """The selected layers that can be drawn, or else all that are recognised."""
        from ..styles.apply import candidates
        from ..styles.unassessed import is_unassessed_layer

        selected = [layer for layer in self._iface.layerTreeView().selectedLayersRecursive() if layer.isSpatial()]
        if len(selected) == 1 and hasattr(selected[0], "fields"):
            return selected
        everything = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers() if node.layer()]
        found = (
            [one for one in layers if candidates(one) and not is_unassessed_layer(one)]
            for layers in (selected, everything)
        )
        return next(filter(None, found), [])

    def fill_menu(self) -> None:
        from ..styles.apply import candidates

        self.menu.clear()
        self.menu.addAction(tr("Official style")).triggered.connect(lambda: self.apply_official())
        for period, title in (("day", tr("Day")), ("night", tr("Night"))):
            action = self.menu.addAction(title)
            action.setCheckable(True)
            action.setChecked(period == self._period)
            action.triggered.connect(partial(self.switch_to, period))
        self.menu.addSeparator()
        fitting = {style.id for layer in self._targets() for style in candidates(layer)}
        for name, title in styles.TITLES.items():
            if name in fitting or not fitting:
                self.menu.addAction(tr(title)).triggered.connect(partial(self.apply_named, name))

    def apply_official(self) -> None:
        from ..styles.apply import current_style

        # A layer that shows the night keeps showing it.
        shown = [(layer, (current_style(layer) or "").rpartition("_")[2]) for layer in self._targets()]
        self._apply([(layer, None, period if period in ("day", "night") else self._period) for layer, period in shown])

    def apply_named(self, name: str, *_: Any) -> None:
        from ..styles.apply import candidates

        targets = self._targets()
        fitting = [layer for layer in targets if name in [style.id for style in candidates(layer)]]
        self._apply([(layer, name, self._period) for layer in fitting or targets[:1]])

    def switch_to(self, period: str, *_: Any) -> None:
        """Where the project has a layer for each period, show the one; otherwise restyle."""
        from ..styles.apply import current_style

        self._period = period
        nodes = [node for node in QgsProject.instance().layerTreeRoot().findLayers() if node.layer()]
        styled = [(node, name) for node in nodes if (name := current_style(node.layer()))]
        changes = []
        for node, name in styled:
            wanted = styles.for_period(name, period)
            same_data = [(other, has) for other, has in styled if other.layer().source() == node.layer().source()]
            twin = next((other for other, has in same_data if has == wanted), None)
            if twin is None:
                changes.append((node.layer(), wanted, period))
            elif twin is not node and node.itemVisibilityChecked():
                node.setItemVisibilityChecked(False)
                twin.setItemVisibilityChecked(True)
        if changes:
            self._apply(changes)

    def _apply(self, changes: Sequence[tuple[Any, str | None, str]]) -> None:
        from ..styles.apply import apply_style
        from .waiting import waiting

        remarks, done = [], 0
        with waiting(self._iface, tr("Style")) as log:
            for at, (layer, name, period) in enumerate(changes):
                log.setProgress(100 * at / len(changes))
                if log.isCanceled():
                    break
                try:
                    remarks += apply_style(layer, name, period)
                    done += 1
                except CadastreError as error:
                    remarks.append(str(error))
        if done:
            tell(self._iface, tr("Layers styled: {count}.").format(count=done))
        warn(self._iface, remarks if changes else [tr("The project has no layer of a noise cadastre.")])
