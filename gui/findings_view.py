"""Lists a cadastre's findings by rule, and leads to their objects."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QTableView,
)

from ..core.checks.findings import Finding, Summary, rule_title
from ..core.runtime.language import tr
from .findings_table import FindingsTable, severity_icon
from .visiting import open_form, zoom_to_finding


class FindingsView(QSplitter):
    def __init__(self, iface: Any) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._iface = iface
        self._path: Path | None = None
        self._findings: Sequence[Finding] = ()
        self._matching: Sequence[Finding] = ()
        self._rule_keys: list[Any] = []
        self._filter = QgsFilterLineEdit()
        self._filter.setObjectName("filter")
        self._filter.setShowSearchIcon(True)
        self._filter.setPlaceholderText(tr("Filter"))
        self._filter.setMaximumWidth(220)
        self._filter.textChanged.connect(self._show)
        self._open = QPushButton(tr("Open form"), objectName="openForm", clicked=lambda: self._open_form())
        self.tools = (self._filter, self._open)
        """For the owner to place."""
        self._rules = QListWidget(objectName="rules")
        self._rules.setIconSize(QSize(16, 16))
        self._rules.currentRowChanged.connect(self._show_rule)
        self._model = FindingsTable(self)
        self._table = QTableView(objectName="findings", showGrid=False, wordWrap=True)
        self._table.setModel(self._model)
        self._table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self._table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self._table.horizontalHeader().setStretchLastSection(True)
        self._table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        for header in (self._table.horizontalHeader(), self._table.verticalHeader()):
            header.hide()
        self._table.selectionModel().selectionChanged.connect(self._visit)
        self._table.doubleClicked.connect(self._open_form)
        for view in (self._rules, self._table):
            self.addWidget(view)
            view.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.setSizes([300, 700])
        self.setMinimumHeight(90)

    def show_findings(self, path: Path | None, findings: Sequence[Finding]) -> None:
        """Without any, the lists leave their room to the map."""
        self._path, self._findings = path, findings
        for widget in (self, *self.tools):
            widget.setVisible(bool(findings))
        self._show()

    def show_all(self) -> None:
        self._filter.clear()
        self._rules.setCurrentRow(0)

    def select(self, is_wanted: Callable[[Finding], bool]) -> None:
        """The first that is wanted."""
        self.show_all()
        self._table.selectRow(next((row for row, finding in enumerate(self._model.findings) if is_wanted(finding)), -1))

    def _show(self, *_: Any) -> None:
        wanted = self._filter.text().strip().casefold()
        self._matching = [f for f in self._findings if wanted in f.message.casefold()] if wanted else self._findings
        groups = Summary(1).add(self._matching).groups()
        chosen = self._rule_keys[self._rules.currentRow()] if self._rules.currentRow() > 0 else None
        self._rules.blockSignals(True)
        self._rules.clear()
        self._rule_keys = [None, *(group[:2] for group in groups)]
        self._rules.addItem(f"{tr('All')} ({len(self._matching)})")
        for severity, rule, count, _example in groups:
            self._rules.addItem(QListWidgetItem(severity_icon(severity), f"{rule_title(rule)} ({count})"))
        self._rules.setCurrentRow(self._rule_keys.index(chosen) if chosen in self._rule_keys else 0)
        self._rules.blockSignals(False)
        self._show_rule(self._rules.currentRow())

    def _show_rule(self, row: int) -> None:
        if key := self._rule_keys[max(row, 0)]:
            self._model.show([f for f in self._matching if f.rule == key[1] and f.severity is key[0]])
        else:
            self._model.show(sorted(self._matching, key=lambda finding: finding.severity))
        self._open.setEnabled(False)

    def _selected(self) -> Finding | None:
        chosen = self._table.selectionModel().selectedIndexes()
        return self._model.findings[chosen[0].row()] if chosen else None

    def _visit(self, selected: Any, deselected: Any) -> None:
        """The chosen row grows to show its whole message."""
        for index in deselected.indexes():
            self._table.setRowHeight(index.row(), self._table.verticalHeader().defaultSectionSize())
        for index in selected.indexes():
            self._table.resizeRowToContents(index.row())
        self._open.setEnabled(self._selected() is not None)
        if (finding := self._selected()) and self._path:
            zoom_to_finding(self._iface, self._path, finding)

    def _open_form(self, *_: Any) -> None:
        if (finding := self._selected()) and self._path:
            open_form(self._iface, self._path, finding)
