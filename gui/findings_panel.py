"""The dock that lists a cadastre's findings and leads to their objects."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsDockWidget, QgsFilterLineEdit
from qgis.PyQt.QtCore import QSize, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from ..core.checks.findings import Finding, Summary, rule_title
from ..core.language import tr
from ..project.layers import cadastres_in, file_of, layers_of
from .checking import CheckTask
from .findings_table import FindingsTable, severity_icon
from .messages import warn
from .visiting import open_form, zoom_to_finding


class FindingsPanel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Findings"), iface.mainWindow())
        self.setObjectName("NoiseCadastreFindings")
        self._iface = iface
        self._findings: dict[Path, list[Finding]] = {}
        self._complete: set[Path] = set()
        self._waiting: list[tuple[Path, Mapping[str, Collection[int]] | None]] = []
        self._task: CheckTask | None = None
        self._matching: list[Finding] = []
        self._rule_keys: list[Any] = []
        self._build()
        # A layer gets its form, by which we know it, only after it is added.
        self._refresh = QTimer(self, singleShot=True, timeout=self.list_cadastres)
        for signal in (QgsProject.instance().layersAdded, QgsProject.instance().layersRemoved):
            signal.connect(self._on_layers_changed)
        self.list_cadastres()

    def _build(self) -> None:
        self._files = QComboBox(objectName="cadastre")
        self._files.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._files.activated.connect(self._show)
        self._validate = QPushButton(tr("Validate"), objectName="validate", clicked=lambda: self.validate())
        self._cancel = QPushButton(tr("Cancel"), objectName="cancel", clicked=lambda: self._stop())
        self._progress = QProgressBar(maximumWidth=160)
        self._verdict = QLabel(objectName="verdict")
        self._filter = QgsFilterLineEdit()
        self._filter.setObjectName("filter")
        self._filter.setShowSearchIcon(True)
        self._filter.setPlaceholderText(tr("Filter"))
        self._filter.setMaximumWidth(220)
        self._filter.textChanged.connect(self._show)
        self._open = QPushButton(tr("Open form"), objectName="openForm", clicked=lambda: self._open_form())
        self._rules = QListWidget(objectName="rules")
        self._rules.setIconSize(QSize(16, 16))
        self._rules.currentRowChanged.connect(self._show_rule)
        self._model = FindingsTable(self)
        self._table = QTableView(objectName="findings", showGrid=False, wordWrap=False)
        self._table.setModel(self._model)
        self._table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self._table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self._table.horizontalHeader().setStretchLastSection(True)
        self._table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        for header in (self._table.horizontalHeader(), self._table.verticalHeader()):
            header.hide()
        self._table.selectionModel().selectionChanged.connect(self._visit)
        self._table.doubleClicked.connect(self._open_form)

        bar = QHBoxLayout()
        for widget in (self._files, self._validate, self._progress, self._cancel, self._verdict):
            bar.addWidget(widget)
        bar.addStretch()
        bar.addWidget(self._filter)
        bar.addWidget(self._open)
        lists = QSplitter(Qt.Orientation.Horizontal)
        lists.addWidget(self._rules)
        lists.addWidget(self._table)
        lists.setSizes([300, 700])
        for view in (self._rules, self._table):
            view.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        lists.setMinimumHeight(120)
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addLayout(bar)
        layout.addWidget(lists)

    @property
    def is_busy(self) -> bool:
        return self._task is not None

    def _path(self) -> Path | None:
        return Path(self._files.currentData()) if self._files.currentData() else None

    def _on_layers_changed(self, *_: Any) -> None:
        self._refresh.start()

    def list_cadastres(self, chosen: Path | None = None) -> None:
        """Follow the project. The findings of a cadastre that was closed are dropped."""
        paths, chosen = cadastres_in(QgsProject.instance()), chosen or self._path()
        self._files.clear()
        for path in paths:
            self._files.addItem(path.stem, str(path))
        self._files.setCurrentIndex(paths.index(chosen) if chosen in paths else 0)
        self._findings = {path: found for path, found in self._findings.items() if path in paths}
        self._complete &= set(paths)
        self._show()

    def validate_active(self) -> None:
        layer = self._iface.activeLayer()
        self.list_cadastres(file_of(layer) if layer else None)
        self.validate()

    def validate(self) -> None:
        if path := self._path():
            unsaved = [layer for layer in layers_of(QgsProject.instance(), path) if layer.isModified()]
            text = tr("The layer '{layer}' has unsaved edits, which are checked when you save them.")
            warn(self._iface, [text.format(layer=layer.name()) for layer in unsaved])
            self.check(path)

    def check(self, path: Path, only: Mapping[str, Collection[int]] | None = None) -> None:
        """One check runs at a time, so that an earlier one never overwrites the findings of a later."""
        self._waiting.append((path, only))
        self._start_next()

    def _start_next(self) -> None:
        if self._waiting and self._task is None:
            self._task = CheckTask(*self._waiting.pop(0), self._on_checked)
            self._progress.setValue(0)
            self._task.progressChanged.connect(self._on_progress)
            QgsApplication.taskManager().addTask(self._task)
        self._show_state()

    def _on_progress(self, percent: float) -> None:
        self._progress.setValue(int(percent))

    def _stop(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def shut_down(self) -> None:
        for signal in (QgsProject.instance().layersAdded, QgsProject.instance().layersRemoved):
            signal.disconnect(self._on_layers_changed)
        self._refresh.stop()
        self._waiting = []
        if self._task is not None:
            self._task.on_done = None
            self._task.progressChanged.disconnect(self._on_progress)
            self._task.cancel()
            self._task.waitForFinished(2000)

    def _on_checked(self, task: CheckTask) -> None:
        self._task = None
        if task.findings is None:
            warn(self._iface, [task.problem or tr("The check was cancelled.")])
        elif task.only is None:
            self._findings[task.path] = task.findings
            self._complete.add(task.path)
        else:
            self._take_saved(task.path, task.only, task.findings)
        self.list_cadastres(task.path if task.findings else None)
        self._start_next()

    def _take_saved(self, path: Path, saved: Mapping[str, Collection[int]], found: list[Finding]) -> None:
        earlier = self._findings.get(path, [])
        self._findings[path] = found + [f for f in earlier if f.fid not in saved.get(f.class_name, ())]
        if found:
            summary = Summary().add(found)
            if summary.errors:
                text = tr("Your edits were saved, but they have errors: {first}")
                warn(self._iface, [text.format(first=summary.groups()[0][3][0].message)], seconds=15)
            self._filter.clear()
            self._rules.setCurrentRow(0)
            self.setUserVisible(True)

    def _show(self, *_: Any) -> None:
        path = self._path()
        found = self._findings.get(path, []) if path else []
        wanted = self._filter.text().strip().casefold()
        self._matching = [f for f in found if wanted in f.message.casefold()] if wanted else found
        summary = Summary(1).add(found)
        groups = (Summary(1).add(self._matching) if wanted else summary).groups()
        if path is None:
            self._verdict.setText(tr("The project has no layer of a noise cadastre."))
        elif path in self._complete:
            self._verdict.setText(summary.verdict())
        else:
            self._verdict.setText(tr("Only saved edits have been checked so far."))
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
        self._show_state()

    def _show_state(self) -> None:
        self._progress.setVisible(self.is_busy)
        self._cancel.setVisible(self.is_busy)
        self._validate.setEnabled(self._path() is not None and not self.is_busy)
        self._open.setEnabled(self._selected() is not None)

    def _selected(self) -> Finding | None:
        chosen = self._table.selectionModel().selectedIndexes()
        return self._model.findings[chosen[0].row()] if chosen else None

    def _visit(self, *_: Any) -> None:
        self._show_state()
        if (finding := self._selected()) and (path := self._path()):
            zoom_to_finding(self._iface, path, finding)

    def _open_form(self, *_: Any) -> None:
        if (finding := self._selected()) and (path := self._path()):
            open_form(self._iface, path, finding)
