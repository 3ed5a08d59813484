"""Offers to import a file that is no dataset of ours."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsTask
from qgis.PyQt.QtWidgets import QFileDialog

from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr
from ..processing.algorithm import FeedbackJob
from .messages import offer, tell, warn


class ImportTask(QgsTask):
    """`show` takes the new dataset. `outcome` is said afterwards, before the number of findings."""

    running: ClassVar[list[ImportTask]] = []

    def __init__(self, iface: Any, source: Path, target: Path, show: Callable[[Path], Any], outcome: str) -> None:
        super().__init__(tr("Importing {file}").format(file=source.name))
        self._iface, self._source, self._target, self._show, self._outcome = iface, source, target, show, outcome
        self._feedback = QgsProcessingFeedback()
        self._feedback.progressChanged.connect(self.setProgress)
        self._job = FeedbackJob(self._feedback)
        self._problem, self._has_errors = "", False

    def begin(self) -> None:
        # QGIS does not keep the Python side of a task alive.
        self.running.append(self)
        QgsApplication.taskManager().addTask(self)

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        try:
            from ..core.exchange.operations import convert

            summary = convert(self._source, self._target, job=self._job)
        except CadastreError as error:
            self._problem = str(error)
            return False
        self._outcome, self._has_errors = f"{self._outcome} {summary.verdict()}", bool(summary.errors)
        return True

    def finished(self, succeeded: bool) -> None:
        self.running.remove(self)
        if not succeeded:
            warn(self._iface, [self._problem] if self._problem else [])
            return
        self._show(self._target)
        if self._has_errors:
            warn(self._iface, [self._outcome], details=self._job.messages)
        else:
            tell(self._iface, self._outcome, self._job.messages)


def offer_import(iface: Any, source: Path, show: Callable[[Path], Any]) -> None:
    text = tr("To check and edit {file} here, import it into a cadastre. The file itself stays as it is.")
    offer(iface, text.format(file=source.name), tr("Import") + "…", partial(ask_where, iface, source, show))


def ask_where(iface: Any, source: Path, show: Callable[[Path], Any]) -> None:
    proposal = source.with_name(f"{source.stem}{'_import' * (source.suffix.lower() == '.gpkg')}.gpkg")
    title = tr("Import {file} into a new cadastre").format(file=source.name)
    file, _ = QFileDialog.getSaveFileName(iface.mainWindow(), title, str(proposal), "GeoPackage (*.gpkg)")
    if file:
        target = Path(file if file.lower().endswith(".gpkg") else f"{file}.gpkg")
        text = tr("{source} was imported into {target}.").format(source=source.name, target=target.name)
        ImportTask(iface, source, target, show, text).begin()
