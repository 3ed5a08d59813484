"""Work on a cadastre in the background, one piece at a time."""

from __future__ import annotations

import sqlite3
import traceback
from collections.abc import Callable
from threading import Event
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsTask
from qgis.PyQt.QtCore import QObject, QThreadPool, QTimer, pyqtSignal

from ..core.runtime.errors import CadastreError
from ..core.runtime.language import tr


class Log(QgsProcessingFeedback):
    """Keeps the lines, and which of them are warnings and errors."""

    def __init__(self) -> None:
        super().__init__(False)
        self.lines: list[str] = []
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushInfo(self, text: str) -> None:
        self.lines.append(text)

    def pushWarning(self, text: str) -> None:
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text: str, _fatal: bool = False) -> None:
        self.errors.append(text.strip().splitlines()[-1].removeprefix("_core.QgsProcessingException: "))


class Work(NamedTuple):
    title: str
    run: Callable[[Log], Any]
    """In another thread."""
    done: Callable[[Any, Log], None]
    """In the main thread. After a failure it gets None, and the log has the error."""
    only_reads: bool = False
    """It gives way to whatever wants to write, and starts again afterwards."""
    prepare: Callable[[Log], bool] = lambda _: True
    """In the main thread, right before `run`."""


class _Task(QgsTask):
    def __init__(self, work: Work, log: Log, on_end: Callable[[_Task], None]) -> None:
        super().__init__(work.title)
        self.work, self.log, self._on_end = work, log, on_end
        self.result: Any = None
        self.has_started, self.has_ended = Event(), Event()
        log.progressChanged.connect(self.setProgress)

    def cancel(self) -> None:
        self.log.cancel()
        super().cancel()

    def run(self) -> bool:
        self.has_started.set()
        try:
            self.result = None if self.log.isCanceled() else self.work.run(self.log)
        except (CadastreError, QgsProcessingException, sqlite3.Error, OSError) as error:
            self.log.errors.append(str(error))
        except Exception:
            self.log.errors.append(traceback.format_exc())
        finally:
            self.has_ended.set()
        return True

    def finished(self, _succeeded: bool) -> None:
        self._on_end(self)


class Worker(QObject):
    """An earlier piece of work never overtakes a later one."""

    changed = pyqtSignal()
    progressed = pyqtSignal(float)

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self._waiting: list[Work] = []
        self._task: _Task | None = None
        self._is_interrupted = False
        self._next = QTimer(self, singleShot=True, timeout=self._start_next)
        self._watch = QTimer(self, interval=1000, timeout=self._revive)

    @property
    def is_busy(self) -> bool:
        return self._task is not None or bool(self._waiting)

    def add(self, work: Work) -> None:
        if work.only_reads:
            self._waiting.append(work)
        else:
            self._interrupt_reading()
            writers = sum(not waiting.only_reads for waiting in self._waiting)
            self._waiting.insert(writers, work)
        self._start_next()

    def give_way(self) -> None:
        """Returns when the file is free for QGIS to write. A reader would keep it from switching to its log mode."""
        self._interrupt_reading()
        if self._task is not None and self._task.has_started.is_set():
            self._task.has_ended.wait(120)

    def _interrupt_reading(self) -> None:
        task = self._task
        if task is not None and task.work.only_reads and not (task.log.isCanceled() or task.has_ended.is_set()):
            self._is_interrupted = True
            task.log.cancel()

    def cancel(self) -> None:
        self._waiting = [work for work in self._waiting if not work.only_reads]
        self._is_interrupted = False
        if self._task is not None:
            self._task.log.cancel()

    def shut_down(self) -> None:
        self._waiting, task, self._task = [], self._task, None
        if task is not None:
            task.log.progressChanged.disconnect(self.progressed)
            task.log.cancel()
            if task.has_started.is_set():
                task.has_ended.wait(5)

    def _start_next(self) -> None:
        while self._waiting and self._task is None:
            work, log = self._waiting.pop(0), Log()
            if not work.prepare(log):
                work.done(None, log)
                continue
            log.progressChanged.connect(self.progressed)
            self.progressed.emit(0)
            self._start(work, log)
        self.changed.emit()

    def _start(self, work: Work, log: Log) -> None:
        self._task = _Task(work, log, self._on_end)
        QgsApplication.taskManager().addTask(self._task)
        self._watch.start()

    def _revive(self) -> None:
        """Clearing a finished task away, QGIS can take a new one out of its queue, if that got the same address."""
        lost = self._task
        if lost is None or lost.has_started.is_set():
            self._watch.stop()
        elif not QThreadPool.globalInstance().activeThreadCount() and not lost.has_started.is_set():
            self._start(lost.work, lost.log)
            QgsTask.cancel(lost)

    def _on_end(self, task: _Task) -> None:
        if task is not self._task:
            return
        is_interrupted, self._is_interrupted = self._is_interrupted, False
        try:
            if is_interrupted and task.result is None:
                self._waiting.insert(sum(not waiting.only_reads for waiting in self._waiting), task.work)
            else:
                if task.log.isCanceled() and (task.result is None or task.work.only_reads):
                    task.result, task.log.errors = None, [tr("Cancelled. Nothing was written.")]
                task.work.done(task.result, task.log)
        finally:
            self._task = None
            # Not before QGIS has cleared this task away; see `_revive`.
            self._next.start()
