"""Checks a dataset and writes it in an exchange format. With errors, nothing is kept unless it is forced."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from threading import Event
from types import ModuleType

from ..checks.cautions import of_delivery
from ..checks.findings import Summary
from ..checks.run import check
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..formats import Options
from ..models.declaration import Severity
from ..models.edition_view import Edition
from ..runtime.errors import ExportRefused
from ..runtime.job import Job
from ..runtime.language import tr
from .loading import reading


def export(
    dataset: DatasetWriter, writer: ModuleType, draft: Path, edition: Edition, options: Options, is_ours: bool
) -> Summary:
    """Write a private copy of the source, which `is_ours` if it was a dataset already.

    With `options.points` all its points are checked before it is thinned, as the results rest on all.
    """
    job = dataset.job
    if is_ours and not options.points:
        return _while_checking(dataset.path, writer, draft, edition, options, job)
    # What was wrong with the source file is known to this connection only.
    with job.part(0, 0.3):
        summary = _accepted(Summary().add(check(dataset, edition)), options, job)
    if options.points:
        from ..assessment.thinning import keep_only

        keep_only(dataset, options.points)
    with job.part(0.3, 1):
        writer.write(dataset, draft, edition, options, job)
    job.report_counts()
    return summary


def _accepted(summary: Summary, options: Options, job: Job) -> Summary:
    for caution in of_delivery(summary, options.force):
        job.warn(caution)
    summary.log_to(job)
    if summary.errors and not options.force:
        raise ExportRefused(tr("Nothing was exported, as the data has errors. Correct them or force the export."))
    return summary


class _Aside(Job):
    """Keeps its log back, as the export may yet be refused."""

    def __init__(self, stop: Callable[[], bool], progress: Callable[[float], None] = lambda _: None) -> None:
        super().__init__()
        self._stop, self._progress = stop, progress
        self.log: list[tuple[str, bool]] = []

    def on_message(self, message: str, warning: bool) -> None:
        self.log.append((message, warning))

    def on_progress(self, fraction: float) -> None:
        self._progress(fraction)

    def is_cancelled(self) -> bool:
        return self._stop()


def _while_checking(
    source: Path, writer: ModuleType, draft: Path, edition: Edition, options: Options, job: Job
) -> Summary:
    """SQLite and GDAL work without Python's lock, so a second thread checks while the first writes the draft."""
    refused, abandoned = Event(), Event()

    def check_all() -> Summary:
        summary, checking = Summary(), _Aside(abandoned.is_set)
        with reading(source, checking), Dataset.open(source, checking) as dataset:
            for finding in check(dataset, edition):
                summary.add([finding])
                if finding.severity is Severity.ERROR and not options.force:
                    refused.set()
        return summary

    writing = _Aside(lambda: refused.is_set() or job.is_cancelled(), job.advance)
    with ThreadPoolExecutor(1) as pool:
        checked = pool.submit(check_all)
        try:
            try:
                with Dataset.open(source, writing) as dataset:
                    writer.write(dataset, draft, edition, options, writing)
            except Exception as error:
                failure: Exception | None = error
            else:
                failure = None
            while not wait([checked], timeout=0.1).done:
                job.advance()
        finally:
            abandoned.set()
    job.advance()
    # Errors in the data come first: they explain whatever the writer stumbled over.
    summary = _accepted(checked.result(), options, job)
    if failure:
        raise failure
    job.report_counts()
    writing.report_counts()
    for message, warning in writing.log:
        (job.warn if warning else job.note)(message)
    return summary
