"""Runs every derivation, and holds what they give against what the dataset has stored."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..cadastre import working_columns
from ..cadastre.basis import MAXIMA, Basis
from ..cadastre.neighbours import lookup_key
from ..cadastre.points import PointTable
from ..dataset.sql import sql
from ..dataset.store import BATCH
from ..dataset.writer import DatasetWriter
from ..models.roles import roles_of
from ..runtime.job import Job
from .analyses import Analyses
from .classes import day_night_levels, limit_classes
from .copies import Copies
from .dominant_points import dominant_points
from .main_source import main_sources
from .maxima import maxima
from .surroundings import Scope

# Each reads the points and the basis, and gives new values by column; none if the basis has nothing for it.
_OF_EACH_POINT = (limit_classes, day_night_levels, main_sources, maxima)


class Difference:
    """`log` gets the derivations' remarks. Nothing is written until `write` is called."""

    def __init__(self, basis: Basis, log: Job, scope: Scope | None = None, with_people: bool = True) -> None:
        dataset, job = basis.dataset, basis.dataset.job
        self.roles = roles_of(dataset.model)
        with job.part(0, 0.5):
            self.points = points = PointTable(dataset, scope and scope.points, basis.keeps(MAXIMA))
        for done, derivation in enumerate(_OF_EACH_POINT):
            job.advance(0.5 + 0.1 * done)
            points.derived.update(derivation(points, basis, log))
        self.chosen = dominant_points(points, basis, log)
        job.advance(0.8)
        self.copies = Copies(dataset, points, self.chosen)
        self.analyses = Analyses(points, self.roles, basis, scope and scope.residents)
        if with_people:
            with job.part(0.9, 1):
                self.analyses.derive(log)
        self.cells = {
            name: (values != points.stored[name]) & ~self.copies.is_ours for name, values in points.derived.items()
        }
        """By column, whether each point's value differs. A generated point is only held against its original."""
        self.changing = np.logical_or.reduce([np.zeros(len(points), bool), *self.cells.values()])

    def changed_cells(self, column: str) -> Iterator[tuple[int, Any, Any]]:
        """Fid, stored value and derived value."""
        rows = np.flatnonzero(self.cells.get(column, ()))
        return zip(self.points.fid[rows].tolist(), self.points.stored[column][rows], self.points[column][rows])

    def write(self, dataset: DatasetWriter) -> bool:
        """Returns whether anything was written that no journal records."""
        points, table = self.points, self.points.cls.name
        for name, kind in working_columns.of_points(points.roles).items():
            dataset.add_column(table, name, kind)
        for name in filter(self.cells.__contains__, working_columns.MAXIMUM_OF.values()):
            dataset.add_column(table, name, "INTEGER")
        rows = np.flatnonzero(self.changing)
        for start in range(0, len(rows), BATCH):
            dataset.job.advance(0.6 * start / len(rows))
            batch = rows[start : start + BATCH]
            names = [name for name, differs in self.cells.items() if differs[batch].any()]
            before, after = ([side[name][batch].tolist() for name in names] for side in (points.stored, points.derived))
            dataset.replace(table, names, points.fid[batch].tolist(), before, after)
        self.copies.write(dataset, self.changing)
        dataset.job.advance(0.9)
        # By this, an edit finds the other points of its building.
        key = lookup_key(dataset)
        template = "CREATE INDEX IF NOT EXISTS $index ON $table ($key)"
        dataset.connection.execute(sql(template, index=f"{table}__building", table=table, key=key))
        return self.analyses.write(dataset)
