"""Follows up edits that another program, such as QGIS, has just saved."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from .. import models
from ..cadastre.basis import Basis
from ..dataset.store import Dataset
from ..models.roles import roles_of
from ..runtime.job import Job
from ..runtime.language import tr
from .report import Report
from .steps import step

Rows = Mapping[int, Mapping[str, Any]]
MAX_REMEMBERED = 20_000
_LISTED = 20
"""Of the edited values, in the history."""


def feeding_tables(dataset: Dataset) -> tuple[str, ...]:
    """The classes whose edits can put a result of this dataset out of date. The points come first."""
    if dataset.model.name not in models.SWISS or not Basis(dataset).derives:
        return ()
    roles = roles_of(dataset.model)
    calculations = dataset.model.by_name[roles.points.cls].links[roles.points.calculation].parent
    return roles.points.cls, calculations, roles.analysis.cls


def before_saving(path: Path, table: str, fids: Collection[int]) -> Rows | None:
    """The rows that are about to be changed or deleted; None if they are too many or do not matter."""
    with Dataset.open(path) as dataset:
        if table not in feeding_tables(dataset) or len(fids) > MAX_REMEMBERED:
            return None
        columns = list(dataset.columns(table))
        return {fid: dict(zip(columns, row)) for fid, row in dataset.rows_at(table, columns, fids).items()}


def follow(path: Path, saved: Mapping[str, Collection[int]], earlier: Mapping[str, Rows | None], job: Job) -> Report:
    """Update the results. If any changes, it is one step of the history with the edits, which are undone together.

    `saved` has the fids that were added, changed or deleted, and `earlier` what `before_saving` gave, both by class.
    """
    with Dataset.open(path, job) as dataset:
        feeding = feeding_tables(dataset)
    if not (tables := [table for table in feeding if table in saved]):
        return Report()
    from .surroundings import around

    listed: dict[str, str] = {}
    with step("edit", path, None, job, listed) as current:
        dataset, points = current.dataset, feeding[0]
        for table in tables:
            if (rows := earlier.get(table)) is not None and len(saved[table]) <= MAX_REMEMBERED:
                dataset.note_edits(table, saved[table], rows)
        edits, known = dataset.journal.size, earlier.get(points)
        typed = _typed(dataset, points, known or {})
        for fid, name, value in sorted(typed, key=lambda cell: cell[:2])[:_LISTED]:
            before = (known or {})[fid]
            shown = "…" if isinstance(value, bytes) else f"{before.get(name)} → {value}".replace("None →", "– →")
            listed[f"{before.get(dataset.model.by_name[points].identifier)}.{name}"] = shown
        scope = (
            around(current.basis, saved[points], known.values()) if known is not None and tables == [points] else None
        )
        report = current.refresh(scope, Job())
        report.is_whole = scope is None
        report.fids = {table: dataset.journal.fids(table) for table in feeding}
        if overruled := len(typed - _typed(dataset, points, known or {})):
            text = tr(
                "Edits of a result or of a generated point were not kept ({count}), as these follow from the facts. "
                "Change the level, the use or the sensitivity level of the original point instead."
            )
            job.warn(text.format(count=overruled))
        if dataset.journal.size == edits:
            dataset.journal.clear()
            report.fids = {}
    return report


def _typed(dataset: Dataset, table: str, earlier: Rows) -> set[tuple[int, str, Any]]:
    """The values in which the rows differ from what they were. An emptied cell asks for its value to be derived."""
    columns = list(dataset.columns(table))
    return {
        (fid, name, value)
        for fid, row in dataset.rows_at(table, columns, earlier).items()
        for name, value in zip(columns, row)
        if value is not None and value != earlier[fid].get(name)
    }
