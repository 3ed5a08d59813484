"""The findings as a table. Qt asks only for the rows on the screen, so their number does not matter."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPen, QPixmap

from ..core.checks.findings import Finding
from ..core.models.declaration import Severity
from ..styles.findings import COLOURS


def severity_icon(severity: Severity) -> Any:
    """A disc for an error and a ring for a warning, so that they differ by more than colour."""
    picture = QPixmap(32, 32)
    picture.fill(Qt.GlobalColor.transparent)
    painter, colour = QPainter(picture), QColor(COLOURS[severity])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(colour, 5))
    if severity is Severity.ERROR:
        painter.setBrush(colour)
    painter.drawEllipse(7, 7, 18, 18)
    painter.end()
    return QIcon(picture)


class FindingsTable(QAbstractTableModel):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.findings: Sequence[Finding] = ()
        self._icons = {severity: severity_icon(severity) for severity in Severity}

    def show(self, findings: Sequence[Finding]) -> None:
        self.beginResetModel()
        self.findings = findings
        self.endResetModel()

    def rowCount(self, parent: Any = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.findings)

    def columnCount(self, _parent: Any = None) -> int:
        return 1

    def data(self, index: Any, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        finding = self.findings[index.row()]
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return finding.message
        if role == Qt.ItemDataRole.ToolTipRole:
            return f"<p>{escape(finding.message)}</p>"
        return self._icons[finding.severity] if role == Qt.ItemDataRole.DecorationRole else None
