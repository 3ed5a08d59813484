"""The dock that shows an open cadastre as its workflow, with its findings, and follows up what is saved in it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ..core import models
from ..core.checks.findings import Finding, Summary
from ..core.dataset.store import Dataset
from ..core.models.declaration import Severity
from ..core.results.report import Report
from ..core.results.saved_edits import Rows, follow
from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr
from ..forms.own_layers import file_of
from ..processing.algorithm import FeedbackJob
from ..project.layers import cadastres_in, chosen_view, layers_of, show_unassessed, show_view
from ..project.refreshing import reload_tables, steps
from ..project.view import Choice
from .checking import Checked, Fids, Knowledge, checked, figures, prepare_search, staleness
from .findings_view import FindingsView
from .messages import TITLE, report, warn
from .stages import TITLES, StageBox, stage_of, stages
from .tasks import Log, Work, Worker
from .view_bar import ViewBar
from .workflow import Workflow


class Panel(QgsDockWidget):
    renewed = pyqtSignal(str)
    """With the path of a cadastre that has changed, or is shown in another state."""

    def __init__(self, iface: Any) -> None:
        super().__init__(TITLE, iface.mainWindow())
        # QGIS remembers the dock's place by this name.
        self.setObjectName("NoiseCadastreFindings")
        self._iface = iface
        self._known: dict[Path, Knowledge] = defaultdict(Knowledge)
        self._workflows: dict[Path, Workflow] = {}
        self.worker = Worker(self)
        self._build()
        self.worker.changed.connect(self._show_state)
        self.worker.progressed.connect(lambda percent: self._progress.setValue(int(percent)))
        # A layer gets its form, by which we know it, only after it is added.
        self._refresh = QTimer(self, singleShot=True, timeout=self._follow_project)
        self._connections = [
            (QgsProject.instance().layersAdded, self._on_layers_changed),
            (QgsProject.instance().layersRemoved, self._on_layers_changed),
            (steps().done, self._after_step),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self.list_cadastres()

    def _build(self) -> None:
        self._files = QComboBox(objectName="cadastre")
        self._files.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._files.activated.connect(self._follow_project)
        self._view = ViewBar()
        self._view.chosen.connect(self._switch)
        self._basis = QPushButton(tr("Basis") + "…", objectName="basis", clicked=lambda: self._do("", "show_basis"))
        self._history = QPushButton(
            tr("History") + "…", objectName="history", clicked=lambda: self._do("", "show_history")
        )
        self._validate = QPushButton(tr("Validate"), objectName="validate", clicked=lambda: self.validate())
        self._cancel = QPushButton(tr("Cancel"), objectName="cancel", clicked=lambda: self.worker.cancel())
        self._progress = QProgressBar(maximumWidth=160)
        self._verdict = QLabel(objectName="verdict")
        self._findings = FindingsView(self._iface)
        self._stages = {name: StageBox(name, self._do) for name in TITLES}
        bar, row = QHBoxLayout(), QHBoxLayout()
        for widget in (
            self._files,
            self._view,
            self._basis,
            self._history,
            self._validate,
            self._progress,
            self._cancel,
            self._verdict,
        ):
            bar.addWidget(widget)
        bar.addStretch()
        for widget in self._findings.tools:
            bar.addWidget(widget)
        for box in self._stages.values():
            row.addWidget(box)
        # The labels give way before the layer tree does.
        self.setWidget(QWidget(minimumWidth=1000))
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(4, 0, 4, 4)
        layout.setSpacing(4)
        layout.addLayout(bar)
        layout.addLayout(row)
        layout.addWidget(self._findings, 1)

    @property
    def is_busy(self) -> bool:
        return self.worker.is_busy

    def _path(self) -> Path | None:
        return Path(self._files.currentData()) if self._files.currentData() else None

    def _on_layers_changed(self, *_: Any) -> None:
        self._refresh.start()

    def _follow_project(self, *_: Any) -> None:
        self.list_cadastres()
        if self.isVisible() and (path := self._path()) and path not in self._known:
            # A project that was saved on another day has that day's filters.
            self._show_view(path, saved={})
            self.check(path)

    def list_cadastres(self, chosen: Path | None = None) -> None:
        """What is known of a cadastre that was closed is dropped."""
        paths, chosen = cadastres_in(QgsProject.instance()), chosen or self._path()
        self._files.clear()
        for path in paths:
            self._files.addItem(path.stem, str(path))
        self._files.setCurrentIndex(paths.index(chosen) if chosen in paths else 0)
        for path in {*self._known, *self._workflows} - set(paths):
            self._known.pop(path, None)
            self._workflows.pop(path, None)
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

    def _after_step(self, path: str) -> None:
        self._known.pop(Path(path), None)
        if self.isVisible() and Path(path) in cadastres_in(QgsProject.instance()):
            self.check(Path(path))

    def check(self, path: Path, only: Fids | None = None) -> None:
        """The figures come first, as they take a moment and the findings may take long."""
        self._count(path)
        title, done = tr("Checking {file}").format(file=path.name), partial(self._on_checked, path, only)
        self.worker.add(Work(title, lambda log: checked(path, only, FeedbackJob(log)), done, only_reads=True))
        self._prepare_search(path)

    def _prepare_search(self, path: Path) -> None:
        choice, title = chosen_view(QgsProject.instance(), path), tr("Checking {file}").format(file=path.name)
        self.worker.add(
            Work(
                title,
                lambda log: prepare_search(path, choice, FeedbackJob(log)),
                lambda *_: self.renewed.emit(str(path)),
                only_reads=True,
            )
        )

    def _switch(self, choice: Choice) -> None:
        if (path := self._path()) is None:
            return
        project = QgsProject.instance()
        if unsaved := [layer for layer in layers_of(project, path) if layer.isModified()]:
            warn(self._iface, [tr("The layer '{layer}' still has unsaved edits.").format(layer=unsaved[0].name())], 10)
        else:
            self._show_view(path, choice)
        self._count(path)
        self._prepare_search(path)

    def _show_view(self, path: Path, choice: Choice | None = None, saved: Mapping[str, set[int]] | None = None) -> None:
        try:
            with Dataset.open(path) as dataset:
                show_view(QgsProject.instance(), dataset, choice)
                show_unassessed(QgsProject.instance(), dataset, saved)
        except CadastreError as error:
            warn(self._iface, [str(error)])

    def _count(self, path: Path) -> None:
        known = self._known[path]

        def take(found: Any) -> None:
            known.model, known.status = found

        self._read_view(path, figures, take)

    def _count_stale(self, path: Path) -> None:
        """Show what an edit has made stale before the other figures, which take longer to count."""
        known = self._known[path]

        def take(found: Any) -> None:
            known.status = known.status and known.status._replace(stale=found)

        if known.status:
            self._read_view(path, staleness, take)

    def _read_view(self, path: Path, read: Callable[..., Any], take: Callable[[Any], None]) -> None:
        """Read something about the shown state and day in the background. Then take it, and show the stages anew."""
        choice, title = chosen_view(QgsProject.instance(), path), tr("Checking {file}").format(file=path.name)

        def done(found: Any, _log: Log) -> None:
            if found is not None:
                take(found)
            self._show_stages()

        self.worker.add(Work(title, lambda log: read(path, choice, FeedbackJob(log)), done, only_reads=True))

    def _on_checked(self, path: Path, only: Fids | None, found: Checked | None, log: Log) -> None:
        if found is None:
            warn(self._iface, log.errors)
            return
        self._known[path].take(found, only)
        if only is not None and (new := [finding for finding in found.findings if finding.fid is not None]):
            summary = Summary().add(new)
            if summary.errors:
                text = tr("Your edits were saved, but they have errors: {first}")
                warn(self._iface, [text.format(first=summary.groups()[0][3][0].message)], seconds=15)
            self._findings.show_all()
            self.setUserVisible(True)
        self.list_cadastres(path if found.findings else None)

    def follow_saved(self, path: Path, saved: Mapping[str, set[int]], earlier: Mapping[str, Rows | None]) -> None:
        """The results are updated and drawn first, and then what changed is checked."""

        def done(found: Report | None, log: Log) -> None:
            written = {table: fids for table, fids in found.fids.items() if fids} if found else {}
            reload_tables(QgsProject.instance(), path, written)
            if found is None:
                text = tr("Your edits were saved, but the results are not updated: {cause}")
                warn(self._iface, [text.format(cause=cause) for cause in log.errors])
            else:
                report(self._iface, found.changes, log)
            self._count_stale(path)
            is_whole = found is None or (found.is_whole and self._known[path].is_complete) or self._known[path].pending
            self.check(
                path, None if is_whole else {t: {*saved.get(t, ()), *written.get(t, ())} for t in (*saved, *written)}
            )
            self._show_view(path, saved=saved)

        day = chosen_view(QgsProject.instance(), path).day
        self.worker.add(
            Work(tr("Update results"), lambda log: follow(path, saved, earlier, FeedbackJob(log), day), done)
        )

    def _do(self, stage: str, action: str, button: Any = None) -> None:
        if (path := self._path()) is None:
            return
        try:
            workflow = self._workflows.get(path) or self._workflows.setdefault(
                path, Workflow(self._iface, self.worker, path)
            )
            if action == "findings":
                self._findings.select(partial(self._is_error_of, stage, self._known[path]))
            elif action == "validate":
                self.validate()
            elif action == "deliver":
                workflow.deliveries(self).popup(button.mapToGlobal(button.rect().bottomLeft()))
            else:
                self.worker.give_way()
                getattr(workflow, action)()
        except CadastreError as error:
            warn(self._iface, [str(error)])

    @staticmethod
    def _is_error_of(stage: str, known: Knowledge, finding: Finding) -> bool:
        is_here = stage == "delivery" or (known.model is not None and stage_of(finding, known.model) == stage)
        return finding.severity is Severity.ERROR and is_here

    def shut_down(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._refresh.stop()
        self.worker.shut_down()

    def _shown(self) -> Knowledge:
        path = self._path()
        return (self._known.get(path) if path else None) or Knowledge()

    def _show(self) -> None:
        path, known = self._path(), self._shown()
        if path is None:
            self._verdict.setText(tr("The project has no layer of a noise cadastre."))
        elif known.is_complete:
            self._verdict.setText(Summary(0).add(known.findings).verdict())
        else:
            self._verdict.setText(tr("Only saved edits have been checked so far.") if known.model else "")
        self._findings.show_findings(path, known.findings)
        self._show_stages()

    def _show_stages(self) -> None:
        known = self._shown()
        self._view.show_status(known.model, known.status)
        found = stages(known) if known.model else {}
        for name, box in self._stages.items():
            box.show_stage(found.get(name))
        self._show_state()

    def _show_state(self) -> None:
        known, is_open = self._shown(), self._path() is not None
        self._progress.setVisible(self.is_busy)
        self._cancel.setVisible(self.is_busy)
        self._validate.setEnabled(is_open and not self.is_busy)
        self._history.setEnabled(is_open)
        self._basis.setEnabled(known.model is not None and known.model.name in models.SWISS)
