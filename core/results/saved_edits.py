"""Follows up edits that another program, such as QGIS, has just saved."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from .. import models
from ..cadastre.basis import Basis
from ..dataset.editor import DatasetEditor
from ..dataset.store import Dataset
from ..models.roles import roles_of
from ..runtime.job import Job
from ..runtime.language import tr
from .report import Report
from .steps import step

Rows = Mapping[int, Mapping[str, Any]]
Cell = tuple[int, str, Any]
"""Fid, column and value."""
MAX_REMEMBERED = 20_000
_LISTED = 20
"""Of the edited values, in the history."""


def feeding_tables(dataset: Dataset) -> tuple[str, ...]:
    """List the classes whose edits can put a result of this dataset out of date. The points come first."""
    if dataset.model.name not in models.SWISS or not Basis(dataset).derives:
        return ()
    roles = roles_of(dataset.model)
    calculations = dataset.model.by_name[roles.points.cls].links[roles.points.calculation].parent
    return roles.points.cls, calculations, roles.analysis.cls


def before_saving(path: Path, table: str, fids: Collection[int]) -> Rows | None:
    """Read the rows that are about to be changed or deleted; None if they are too many or do not matter."""
    with Dataset.open(path) as dataset:
        is_points = dataset.model.name in models.SWISS and table == roles_of(dataset.model).points.cls
        if not (is_points or table in feeding_tables(dataset)) or len(fids) > MAX_REMEMBERED:
            return None
        return _rows(dataset, table, fids)


def _rows(dataset: Dataset, table: str, fids: Collection[int]) -> Rows:
    columns = list(dataset.columns(table))
    return {fid: dict(zip(columns, row)) for fid, row in dataset.rows_at(table, columns, fids).items()}


def follow(
    path: Path,
    saved: Mapping[str, Collection[int]],
    earlier: Mapping[str, Rows | None],
    job: Job,
    day: str | None = None,
) -> Report:
    """Update the results. If any changes, it is one step of the history with the edits, which are undone together.

    `saved` has the fids that were added, changed or deleted, and `earlier` what `before_saving` gave, both by class.
    `day` is the one that the user was looking at.
    """
    with Dataset.open(path, job) as dataset:
        if dataset.model.name not in models.SWISS:
            return Report()
        points = roles_of(dataset.model).points.cls
        feeding = feeding_tables(dataset) or (points,)

    listed: dict[str, str] = {}
    with step("edit", path, None, job, listed, records=False) as current:
        dataset, known = current.dataset, earlier.get(points)
        tables = [table for table in feeding if table in saved]
        for table in tables:
            if (rows := earlier.get(table)) is not None and len(saved[table]) <= MAX_REMEMBERED:
                dataset.note_edits(table, saved[table], rows)
        edits = dataset.journal.size
        typed = _typed(dataset, points, known or {})
        listed |= _for_the_history(dataset, points, typed, known or {})

        from ..cadastre.later_edits import keep_from_earlier_days

        is_passed_on = _pass_on(dataset, points, known or {})
        is_moved = points in saved and keep_from_earlier_days(dataset, saved[points], known, day)
        report = current.report = Report()
        if tables:
            from .surroundings import around

            is_local = known is not None and tables == [points] and not (is_moved or is_passed_on)
            scope = around(current.basis, saved[points], (known or {}).values()) if is_local else None
            report = current.refresh(scope, Job())
            report.is_whole = scope is None
        if not is_moved:
            _say_what_was_overruled(len(typed - _typed(dataset, points, known or {})), job)
        changes_results = dataset.journal.size > edits
        if changes_results:
            report.fids = {table: dataset.journal.fids(table) for table in feeding}

        before = dataset.journal.size
        _record(dataset, saved, is_moved)
        current.has_unrecorded |= dataset.journal.size > before
        if not changes_results:
            dataset.journal.clear()
    return report


def _pass_on(dataset: DatasetEditor, table: str, earlier: Rows) -> bool:
    """Let the versions to come have the facts that were corrected. Tells whether any got them."""
    from ..cadastre.coming_copies import Correction, pass_on_corrections

    corrections = (
        Correction(fid, name, earlier[fid].get(name), value)
        for fid, row in _rows(dataset, table, earlier).items()
        for name, value in row.items()
        if value != earlier[fid].get(name)
    )
    return pass_on_corrections(dataset, corrections)


def _record(dataset: DatasetEditor, saved: Mapping[str, Collection[int]], has_moved_points: bool) -> None:
    """Record what the levels that were typed rest on. Only what was saved is read, where that is enough."""
    from ..cadastre.arrivals import complete_records, record_arrivals
    from ..emission.change import inputs_of

    roles = roles_of(dataset.model)
    points: Collection[int] | None = saved.get(roles.points.cls, ())
    if has_moved_points or len(points or ()) > MAX_REMEMBERED:
        points = None
    sections: Collection[int] | None = saved.get(roles.traffic.lines, ())
    has_other_inputs = any(table in saved for table in inputs_of(dataset.model.name) if table != roles.traffic.lines)
    if has_other_inputs or len(sections or ()) > MAX_REMEMBERED:
        sections = None
    with dataset.job.part(1, 1):
        record_arrivals(dataset, points, sections)
        if roles.traffic.lines in saved:
            complete_records(dataset, has_new_footprints=False)


def _for_the_history(dataset: Dataset, table: str, typed: Collection[Cell], earlier: Rows) -> dict[str, str]:
    """Word the first of the edited values."""
    listed = {}
    for fid, name, value in sorted(typed, key=lambda cell: cell[:2])[:_LISTED]:
        before = "–" if earlier[fid].get(name) is None else earlier[fid][name]
        shown = "…" if isinstance(value, bytes) else f"{before} → {value}"
        listed[f"{earlier[fid].get(dataset.model.by_name[table].identifier)}.{name}"] = shown
    return listed


def _say_what_was_overruled(count: int, job: Job) -> None:
    if count:
        text = tr(
            "Edits of a result or of a generated point were not kept ({count}), as these follow from the facts. "
            "Change the level, the use or the sensitivity level of the original point instead."
        )
        job.warn(text.format(count=count))


def _typed(dataset: Dataset, table: str, earlier: Rows) -> set[Cell]:
    """The values in which the rows differ from what they were. An emptied cell asks for its value to be derived."""
    columns = list(dataset.columns(table))
    return {
        (fid, name, value)
        for fid, row in dataset.rows_at(table, columns, earlier).items()
        for name, value in zip(columns, row)
        if value is not None and value != earlier[fid].get(name)
    }
