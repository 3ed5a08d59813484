"""Keeps the generated points equal to the points that they copy."""

from __future__ import annotations

from functools import partial
from itertools import compress
from typing import Any

import numpy as np

from ..cadastre.arrays import NONE
from ..cadastre.copies import DOMINANT_SUFFIX, MAXIMUM_SUFFIX, SUFFIXES
from ..cadastre.points import PointTable
from ..cadastre.working_columns import ORIGIN
from ..dataset.editor import batched
from ..dataset.schema import FID, WORKING_PREFIX
from ..dataset.sql import Sql, joined, literal, sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID, FeatureClass
from .dominant_points import Chosen


class Copies:
    """What separates the stored copies from the chosen points. All arrays hold rows of `points`."""

    def __init__(self, dataset: Dataset, points: PointTable, chosen: Chosen) -> None:
        self._points = points
        self.is_ours = chosen.covered & points.is_generated & ~points.is_maximum_without_building
        rows = np.flatnonzero(self.is_ours)
        wanted = np.flatnonzero(np.column_stack(chosen.originals))
        present, first = np.unique(2 * points.original[rows] + points.copy_kind[rows], return_index=True)
        self._staying = rows[first[np.isin(present, wanted)]]
        self.surplus = np.setdiff1d(rows, self._staying)
        self.lacking, self._lacking_kinds = np.divmod(np.setdiff1d(wanted, present), 2)
        """The originals, once for each copy that they lack."""
        self._released = np.flatnonzero(chosen.covered & points.is_marked & ~points.is_generated)
        self.differing, self._unequal = self._compare(dataset)
        """In an attribute, and in any column."""

    def _compare(self, dataset: Dataset) -> tuple[Any, Any]:
        if not len(self._staying):
            return self._staying, self._staying
        values = self._values(dataset)
        tests = {name: sql("c.$name IS NOT $value", name=name, value=value) for name, value in values.items()}
        attributes = joined((test for name, test in tests.items() if not name.startswith(WORKING_PREFIX)), " OR ")
        columns = joined(tests.values(), " OR ") if ORIGIN in dataset.columns(self._points.cls.name) else Sql("1")
        template = "SELECT pair.row, $attributes FROM $pairs JOIN $table c ON c.fid = pair.copy WHERE $columns"
        statement = sql(
            template,
            attributes=attributes,
            pairs=self._pairs(dataset, self._staying),
            table=self._points.cls.name,
            columns=columns,
        )
        found = np.array(dataset.connection.execute(statement).fetchall(), np.int64).reshape(-1, 2)
        return found[found[:, 1] == 1, 0], found[:, 0]

    def _values(self, dataset: Dataset) -> dict[str, Sql]:
        """By column, what a copy of the point `o` holds."""
        cls, roles = self._points.cls, self._points.roles
        dataset.connection.create_function("copy_id", 2, partial(_copy_id, cls))
        own = {
            TID: sql(
                "CASE WHEN pair.suffix = $max AND o.$place = $dominant AND o.tid GLOB $dom"
                " THEN substr(o.tid, 1, length(o.tid) - 4) ELSE o.tid END || pair.suffix",
                max=literal(MAXIMUM_SUFFIX),
                dom=literal(f"*{DOMINANT_SUFFIX}"),
                place=roles.place,
                dominant=literal(roles.dominant),
            ),
            cls.identifier: sql(
                "CASE WHEN length(o.$name) <= $room AND o.$name NOT GLOB $dom THEN o.$name || pair.suffix"
                " ELSE copy_id(o.$name, pair.suffix) END",
                name=cls.identifier,
                room=cls.by_name[cls.identifier].room - len(DOMINANT_SUFFIX),
                dom=literal(f"*{DOMINANT_SUFFIX}"),
            ),
            roles.place: sql(
                "CASE pair.suffix WHEN $max THEN $maximum ELSE $dominant END",
                max=literal(MAXIMUM_SUFFIX),
                maximum=literal(roles.building_maximum),
                dominant=literal(roles.dominant),
            ),
            ORIGIN: Sql("o.tid"),
        }
        return {name: own.get(name) or sql("o.$name", name=name) for name in dataset.columns(cls.name) if name != FID}

    def _pairs(self, dataset: Dataset, copies: Any | None) -> Sql:
        """For a FROM clause: each of `copies`, or else each lacking one, as `pair` with its original as `o`."""
        points = self._points
        if copies is None:
            rows, originals, kinds = self.lacking, self.lacking, self._lacking_kinds
        else:
            rows, originals, kinds = copies, points.original[copies], points.copy_kind[copies]
        dataset.connection.execute("CREATE TEMP TABLE IF NOT EXISTS pair (row, copy, original, suffix)")
        dataset.connection.execute("DELETE FROM pair")
        listed = (values.tolist() for values in (rows, points.fid[rows], points.fid[originals]))
        suffixes = map(SUFFIXES.__getitem__, kinds.tolist())
        dataset.connection.executemany("INSERT INTO pair VALUES (?, ?, ?, ?)", zip(*listed, suffixes))
        return sql("pair CROSS JOIN $table o ON o.fid = pair.original", table=points.cls.name)

    def affected(self, changing: Any) -> Any:
        """The copies that differ in an attribute, or will once the points `changing` are written."""
        return np.union1d(self.differing, self._staying[changing[self._points.original[self._staying]]])

    def write(self, dataset: DatasetWriter, changed: Any) -> None:
        """After the originals, of which `changed` says whether each was written."""
        points, table = self._points, self._points.cls.name
        dataset.delete(table, points.fid[self.surplus].tolist())
        if len(self._released):
            dataset.update(table, [ORIGIN], [(None, fid) for fid in points.fid[self._released].tolist()])
        outdated = np.union1d(self._unequal, self.affected(changed))
        if not (len(outdated) or len(self.lacking)):
            return
        values = self._values(dataset)
        for batch in batched(outdated):
            pairs = self._pairs(dataset, np.array(batch))
            tests = [sql("max(c.$name IS NOT $value)", name=name, value=value) for name, value in values.items()]
            template = "SELECT $columns FROM $pairs JOIN $table c ON c.fid = pair.copy"
            differs = dataset.connection.execute(sql(template, columns=tests, pairs=pairs, table=table)).fetchone()
            if names := list(compress(values, differs)):
                columns = [
                    Sql("c.fid"),
                    *(sql("c.$name", name=name) for name in names),
                    *map(values.__getitem__, names),
                ]
                fids, *sides = zip(
                    *dataset.connection.execute(sql(template, columns=columns, pairs=pairs, table=table))
                )
                dataset.replace(table, names, fids, sides[: len(names)], sides[len(names) :])
        template = "SELECT $values FROM $pairs ORDER BY pair.rowid"
        dataset.insert_results(
            table, list(values), sql(template, values=values.values(), pairs=self._pairs(dataset, None))
        )

    @property
    def were_made(self) -> Any:
        """For each point, whether its calculation has generated points at all."""
        points = self._points
        return np.isin(points.calculation, points.calculation[points.copy_kind != NONE])


def _copy_id(cls: FeatureClass, original: Any, suffix: str) -> str:
    return cls.derived_id(str(original).removesuffix(DOMINANT_SUFFIX) if suffix == MAXIMUM_SUFFIX else original, suffix)
