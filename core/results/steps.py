"""A step: it changes a dataset, brings the results in line, and leaves an entry in the history."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, Union

from .. import models
from ..cadastre import working_columns as working
from ..cadastre.basis import DAY_NIGHT, BasisWriter
from ..cadastre.limit_values import day_night_level
from ..dataset import history
from ..dataset.editor import DatasetEditor, editing
from ..dataset.sql import sql
from ..models.roles import roles_of
from ..runtime.job import Job
from .report import Report, report_of

if TYPE_CHECKING:
    from .surroundings import Scope

Target = Union[str, Path, None]
"""Where a step writes its changed copy. None changes the dataset in place."""
_OWN_SHARE = 0.4
"""Of a step's progress. The rest is the results'."""


class Step:
    def __init__(self, dataset: DatasetEditor) -> None:
        self.dataset, self.basis = dataset, BasisWriter(dataset)
        self.report: Report | None = None
        self.has_unrecorded = False

    def refresh(self, scope: Scope | None = None, log: Job | None = None, write: bool = True) -> Report:
        """Bring the results that the dataset keeps up to date.

        At the latest it is done at the step's end, where it says what changed but keeps its remarks to itself.
        """
        job = self.dataset.job
        with job.part(1, 1 / _OWN_SHARE):
            self.report, self.has_unrecorded = refresh(self.basis, log or job, scope, write)
        return self.report

    def discard(self) -> None:
        """Leave the file as it was."""
        self.dataset.close()


def refresh(basis: BasisWriter, log: Job, scope: Scope | None = None, write: bool = True) -> tuple[Report, bool]:
    if not basis.derives:
        return Report(), False
    from .difference import Difference

    dataset = basis.dataset
    with dataset.job.part(0, 0.5):
        difference = Difference(basis, log, scope)
    report = report_of(difference, dataset.model.by_name[difference.roles.analysis.cls])
    with dataset.job.part(0.5, 0.95):
        return report, write and difference.write(dataset)


@contextmanager
def step(
    name: str, source: str | Path, target: Target, job: Job, parameters: Mapping[str, Any], inputs: Iterable[Path] = ()
) -> Iterator[Step]:
    """`name` is that of the algorithm. A step in place that changes nothing leaves the file alone."""
    with editing(Path(source), None if target is None else Path(target), job, inputs) as dataset:
        current = Step(dataset)
        if dataset.found_version < 2:
            _mark_earlier_results(dataset, current.basis)
        with job.part(0, _OWN_SHARE):
            yield current
            report = current.report or (current.refresh(log=Job()) if dataset.is_open else Report())
        if dataset.is_open and dataset.journal.size:
            history.add_entry(dataset, name, parameters, report.changes)
        elif target is None and not current.has_unrecorded:
            current.discard()
    for change in report.changes:
        job.note(change)


def _mark_earlier_results(dataset: DatasetEditor, basis: BasisWriter) -> None:
    """Format 1 has no marks. Where its assessment has run, what it derived is recognised by its value."""
    roles = roles_of(dataset.model).points if dataset.model.name in models.SWISS else None
    if roles is None or not roles.day_night or working.EXCEEDANCE not in dataset.columns(roles.cls):
        return
    for name, kind in working.of_points(roles).items():
        dataset.add_column(roles.cls, name, kind)
    dataset.connection.create_function("day_night", 2, day_night_level)
    statement = sql(
        "UPDATE $table SET $mark = $given WHERE $day BETWEEN 0 AND 999 AND $night BETWEEN 0 AND 999"
        " AND $given = day_night($day, $night)",
        table=roles.cls,
        mark=working.DAY_NIGHT_MARK,
        given=roles.day_night,
        day=roles.day,
        night=roles.night,
    )
    dataset.connection.execute(statement)
    template = "UPDATE $table SET $origin = substr(tid, 1, length(tid) - 4) WHERE $place = ? AND tid GLOB ?"
    kinds = ((roles.dominant, f"*{working.DOMINANT_SUFFIX}"), (roles.building_maximum, f"*{working.MAXIMUM_SUFFIX}"))
    dataset.connection.executemany(sql(template, table=roles.cls, origin=working.ORIGIN, place=roles.place), kinds)
    basis.keep(DAY_NIGHT)
    dataset.journal.clear()
