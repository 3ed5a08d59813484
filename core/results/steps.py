"""A step: it changes a dataset, brings the results in line, and leaves an entry in the history."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, Union

from .. import models
from ..cadastre import working_columns as working
from ..cadastre.basis import BUILDINGS, DAY_NIGHT, OWN_LEVELS, BasisWriter
from ..cadastre.copies import DOMINANT_SUFFIX, MAXIMUM_SUFFIX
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
        """Whether it wrote something that is worth keeping, though it is in no journal."""
        self.preparation = 0
        """How many rows were written before the step's own work began."""

    def refresh(self, scope: Scope | None = None, log: Job | None = None, write: bool = True) -> Report:
        """Bring the results that the dataset keeps up to date.

        At the latest it is done at the step's end, where it says what changed but keeps its remarks to itself.
        """
        job = self.dataset.job
        self.basis.read_again()
        with job.part(1, 1 / _OWN_SHARE):
            self.report, has_unrecorded = refresh(self.basis, log or job, scope, write)
        self.has_unrecorded |= has_unrecorded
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
    name: str,
    source: str | Path,
    target: Target,
    job: Job,
    parameters: Mapping[str, Any],
    inputs: Iterable[Path] = (),
    records: bool = True,
) -> Iterator[Step]:
    """Run the block as one step. `name` is that of the algorithm. A step in place that changes nothing writes nothing.

    Levels that arrived before the step or in it are recorded, unless the block does that itself (`records`).
    """
    with editing(Path(source), None if target is None else Path(target), job, inputs) as dataset:
        current = Step(dataset)
        _migrate(current)
        keeps_records = records and dataset.model.name in models.SWISS
        if keeps_records:
            _record_before(current)
        with job.part(0, _OWN_SHARE):
            yield current
            report = current.report or (current.refresh(log=Job()) if dataset.is_open else Report())
        if dataset.is_open and dataset.journal.size > current.preparation:
            if keeps_records:
                _record_after(dataset)
            _follow_totals(current.basis, report)
            history.add_entry(dataset, name, parameters, report.changes)
        elif target is None and not current.has_unrecorded:
            current.discard()
        elif dataset.is_open:
            dataset.journal.clear()
    for change in report.changes:
        job.note(change)


def record_outside_arrivals(path: Path, job: Job | None = None) -> None:
    """Record the levels that have no record yet, before another program changes what they rest on. It is no step."""
    with editing(path, None, job or Job()) as dataset:
        current = Step(dataset)
        if dataset.model.name in models.SWISS:
            _migrate(current)
            _record_before(current)
        if current.preparation:
            dataset.journal.clear()
        else:
            current.discard()


def _migrate(current: Step) -> None:
    """Give a dataset of an earlier format the marks that it lacks."""
    if current.dataset.found_version < 2:
        _mark_earlier_results(current.dataset, current.basis)
    if current.dataset.found_version < 3:
        _mark_planning_value(current.dataset, current.basis)


def _record_before(current: Step) -> None:
    """Record the levels that another program has written, before the step changes what they rest on."""
    from ..cadastre.arrivals import record_arrivals

    with current.dataset.job.part(0, 0):
        current.has_unrecorded |= record_arrivals(current.dataset)
    current.basis.read_again()
    current.preparation = current.dataset.journal.size


def _record_after(dataset: DatasetEditor) -> None:
    from ..cadastre.arrivals import complete_records, record_arrivals

    roles = roles_of(dataset.model)
    with dataset.job.part(1, 1):
        record_arrivals(dataset, dataset.journal.few_fids(roles.points.cls))
        has_new_footprints = dataset.journal.has_written(BUILDINGS.table)
        if has_new_footprints or dataset.journal.has_written(roles.traffic.lines):
            complete_records(dataset, has_new_footprints)


def _follow_totals(basis: BasisWriter, report: Report) -> None:
    """Hold the levels of the own roads against the totals, unless the step has brought them."""
    basis.read_again()
    if basis.origins(OWN_LEVELS) and OWN_LEVELS not in basis.taken:
        from ..cadastre.own_levels import follow_totals

        with basis.dataset.job.part(1, 1):
            follow_totals(basis, report.switched)


def _mark_planning_value(dataset: DatasetEditor, basis: BasisWriter) -> None:
    """Format 2 has no mark for it.

    Where the choice for the whole cadastre gave the class, it is no fact of the point.
    """
    if not (basis.practice.planning_value_applies and basis.gives_sensitivity):
        return
    roles = roles_of(dataset.model).points
    if roles.classes.planning_value_applies:
        dataset.add_column(roles.cls, working.PLANNING_MARK)
        dataset.connection.execute(sql("UPDATE $table SET $mark = 'Ja'", table=roles.cls, mark=working.PLANNING_MARK))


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
    kinds = ((roles.dominant, f"*{DOMINANT_SUFFIX}"), (roles.building_maximum, f"*{MAXIMUM_SUFFIX}"))
    dataset.connection.executemany(sql(template, table=roles.cls, origin=working.ORIGIN, place=roles.place), kinds)
    basis.keep(DAY_NIGHT)
    dataset.journal.clear()
