"""Checks a dataset, or some of its objects, in the background."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Collection, Mapping
from pathlib import Path

from qgis.core import QgsTask

from ..core.checks.findings import Finding
from ..core.checks.run import check
from ..core.dataset.store import Dataset
from ..core.errors import CadastreError
from ..core.job import Job
from ..core.language import tr


class _TaskJob(Job):
    def __init__(self, task: QgsTask) -> None:
        super().__init__()
        self._task = task

    def on_progress(self, fraction: float) -> None:
        self._task.setProgress(100 * fraction)

    def is_cancelled(self) -> bool:
        return bool(self._task.isCanceled())


class CheckTask(QgsTask):
    """`only` has fids by class. `on_done` gets the task in the main thread, whatever became of it."""

    def __init__(
        self, path: Path, only: Mapping[str, Collection[int]] | None, on_done: Callable[[CheckTask], None]
    ) -> None:
        super().__init__(tr("Checking {file}").format(file=path.name))
        self.path, self.only = path, only
        self.on_done: Callable[[CheckTask], None] | None = on_done
        self.findings: list[Finding] | None = None
        """None unless the check came to its end."""
        self.problem = ""

    def run(self) -> bool:
        try:
            with Dataset.open(self.path, _TaskJob(self)) as dataset:
                self.findings = list(check(dataset, only=self.only))
        except (CadastreError, sqlite3.Error, OSError) as error:
            self.problem = str(error)
        return True

    def finished(self, _succeeded: bool) -> None:
        if self.isCanceled():
            self.problem = tr("The check was cancelled.")
        if self.on_done:
            self.on_done(self)
