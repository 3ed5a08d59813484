"""Lists a cadastre's steps, and offers to undo the last."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTreeWidget, QTreeWidgetItem, QVBoxLayout

from ..core.dataset.history import Entry
from ..core.runtime.language import tr


class HistoryDialog(QDialog):
    """It is accepted if the user wants the last step undone."""

    def __init__(self, parent: Any, name: str, entries: Sequence[Entry]) -> None:
        super().__init__(parent, objectName="NoiseCadastreHistory", windowTitle=f"{tr('History')}: {name}")
        tree = QTreeWidget(headerHidden=True, wordWrap=True)
        for heading, *details in [entry.lines() for entry in reversed(entries)] or [
            [tr("The dataset has no history yet.")]
        ]:
            QTreeWidgetItem(tree, [heading]).addChildren([QTreeWidgetItem([line.strip()]) for line in details])
        tree.topLevelItem(0).setExpanded(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        if entries and entries[-1].can_undo:
            title = tr("Undo '{step}'").format(step=entries[-1].title)
            undo = buttons.addButton(title, QDialogButtonBox.ButtonRole.ActionRole)
            undo.setObjectName("undo")
            undo.setAutoDefault(False)
            undo.clicked.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(tree)
        layout.addWidget(buttons)
        self.resize(860, 420)
