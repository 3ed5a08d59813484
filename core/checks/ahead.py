"""Tries the slowest checks on the second core, so that the first can pass over those that find nothing."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress

from ..dataset.store import Dataset
from ..runtime.errors import CadastreError
from ..runtime.job import Job
from .findings import Finding
from .inspection import Inspection

Check = Callable[[Inspection], Iterator[Finding]]


class _Stoppable(Job):
    is_stopped = False

    def is_cancelled(self) -> bool:
        return self.is_stopped


@contextmanager
def trying(inspection: Inspection, checks: Sequence[Check]) -> Iterator[Callable[[Check], bool]]:
    """Yields a test whether a check is known to find nothing."""
    job = _Stoppable()
    if inspection.dataset.connection.total_changes:
        checks = ()  # a second connection would not see what this one has written

    def finds_nothing(check: Check) -> bool:
        with suppress(CadastreError, sqlite3.Error), Dataset.open(inspection.dataset.path, job) as dataset:
            twin = Inspection(dataset, inspection.model, inspection.cls, inspection.transfer, None)
            return not any(True for _ in check(twin))
        return False

    with ThreadPoolExecutor(1) as pool:
        tried = {check: pool.submit(finds_nothing, check) for check in checks}
        try:
            yield lambda check: check in tried and tried[check].result()
        finally:
            job.is_stopped = True
