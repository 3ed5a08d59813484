"""Sums the headcount by commune, and holds it against the stored analyses.

The table `nc_counted` remembers how each row of residents was counted, so that an edit recounts only its own.
"""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterator
from datetime import date
from typing import Any

import numpy as np

from ..cadastre.basis import ESTIMATE, RESIDENTS, Basis
from ..cadastre.points import PointTable
from ..cadastre.working_columns import ORIGIN
from ..dataset.schema import COUNTED, FID
from ..dataset.sql import Sql, literal, numbers, sql
from ..dataset.store import Row
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import Grade, Headcount, Roles
from ..runtime.job import Job
from ..runtime.language import mark, tr
from .headcount import NO_ZONE, Buildings, Residents, Rooms, count
from .main_source import other_sources
from .series import Series, all_series, stated_commune

Analysis = dict[str, Any]
_ESTIMATED = "[~] "
_NO_COMMUNE = mark("Residents in no commune, who are not counted: {people}, such as at {examples}.")
_UNASSESSED = mark(
    "Residents of buildings without a class, who count as not affected: {people}, such as at {examples}."
)
_BY_ROOMS = {
    Rooms.NO_POINT: mark("Residents who match no point and count as not affected: {people}, such as at {examples}."),
    Rooms.OTHER_SOURCE: mark(
        "Residents whose main source is another owner's, who count as not affected: {people}, such as at {examples}."
    ),
    Rooms.NOT_SENSITIVE: mark(
        "Residents of buildings without a noise-sensitive point, who count as not affected: {people}, "
        "such as at {examples}."
    ),
    Rooms.SENSITIVE: mark(
        "Residents of buildings without a dwelling point, who count with the worst noise-sensitive one: {people}, "
        "such as at {examples}."
    ),
}


class Analyses:
    """With `residents`, only these rows are counted afresh, and `points` need only hold their surroundings."""

    def __init__(
        self, points: PointTable, roles: Roles, basis: Basis, residents: Collection[int] | None, log: Job
    ) -> None:
        self._roles, self._basis, self._residents, dataset = roles, basis, residents, basis.dataset
        self._counted: list[Row] = []
        self.added: list[Analysis] = []
        self.changed: list[tuple[Analysis, Analysis]] = []
        """Each as it is stored, with the values that differ."""
        self.surplus: list[Analysis] = []
        self.has_classes = False
        if not basis.origin(RESIDENTS):
            return
        derived = []
        if series := all_series(points.calculations, roles, basis, log):
            rows, is_others = Residents.read(basis, residents), np.not_equal(other_sources(points, roles.owner), None)
            derived = [row for one in series for row in self._derive(points, one, rows, is_others, log)]
            if estimate := basis.get(ESTIMATE):
                log.warn(f"{tr('The affected persons are estimated, not counted.')} {estimate}")
            log.note(tr("Communes analysed: {count}.").format(count=len(derived)))
        with dataset.job.part(1, 1):
            self._compare(derived, list(dataset.objects(dataset.model.by_name[roles.analysis.cls])))

    def _derive(
        self, points: PointTable, series: Series, residents: Residents, is_others: Any, log: Job
    ) -> Iterator[Analysis]:
        roles, basis, calculation = self._roles, self._basis, points.calculations[series.members[0]]
        buildings = Buildings(points, np.isin(points.calculation, series.members), is_others, basis)
        stated = [stated_commune(one, roles, basis) for one in points.calculations]
        counted, located = count(buildings, residents, basis, stated, stated[series.members[0]])
        self._counted += [(series.key, *row) for row in counted]
        heading = f"{calculation[roles.calculation_name]}: " if len(points.calculations) > 1 else ""
        log.tally(heading + tr("Rows of residents that were matched by their location"), located)
        _report(counted, residents, heading, log)
        people: dict[Row, float] = defaultdict(float)
        for row in (*counted, *self._counted_earlier(series)):
            people[row[2:]] += row[1]
        by_commune: dict[Row, list[Row]] = defaultdict(list)
        for (number, name, *exposure), total in people.items():
            if number is not None:
                by_commune[number, name].append((total, *exposure))
        # Before there is any class, zeros would say that nobody is affected.
        is_assessed = any(max(day, night) >= 0 for *_, day, night in people) or _has_class(points, series, basis)
        self.has_classes |= is_assessed
        taken = basis.origin(RESIDENTS)
        default = date.today().year if roles.analysis.year_made or not taken else int(taken.time[:4])
        for (number, name), rows in sorted(by_commune.items(), key=str) if is_assessed else ():
            figures = Headcount(number, name, basis.get("YEAR") or default, calculation, *self._sums(rows))
            yield {**roles.analysis.row(figures), ORIGIN: series.key}

    def _sums(self, rows: list[Row]) -> tuple[float, float, tuple[dict[Grade, float], ...]]:
        """Rounded, so that the order in which they were added does not show."""
        counting = [(people, grades) for people, rooms, *grades in rows if rooms >= Rooms.SENSITIVE]
        by_grade = tuple(
            {grade: round(sum(people for people, of in counting if of[period] == grade), 6) for grade in Grade}
            for period in range(len(self._roles.points.classes.columns))
        )
        without_zone = sum(people for people, grades in counting if max(grades) == NO_ZONE)
        return round(sum(row[0] for row in rows), 6), round(without_zone, 6), by_grade

    def _counted_earlier(self, series: Series) -> list[Row]:
        if self._residents is None:
            return []
        statement = sql(
            "SELECT 0, sum(people), $key FROM nc_counted WHERE series = ? AND resident NOT IN ($fids) GROUP BY $key",
            key=("number", "name", "rooms", "day", "night"),
            fids=numbers(self._residents),
        )
        return self._basis.dataset.connection.execute(statement, (series.key,)).fetchall()

    def _compare(self, derived: list[Analysis], stored: list[Analysis]) -> None:
        """One that was delivered is replaced by ours of the same key, and otherwise stays."""
        analysis = self._roles.analysis
        wanted = {tuple(row[column] for column in analysis.key): row for row in derived}
        remaining = dict(wanted)
        for row in stored:
            key = tuple(row[column] for column in analysis.key)
            if new := remaining.pop(key, None):
                new |= self._remark(row.get(analysis.remark))
                differing = {name: value for name, value in new.items() if row.get(name) != value}
                if set(differing) - {analysis.year_made} or (differing and self._basis.get("YEAR")):
                    self.changed.append((row, differing))
            elif key in wanted or row.get(ORIGIN):
                self.surplus.append(row)
        taken = {row[TID] for row in stored}
        for key, row in remaining.items():
            tid = f"a{hashlib.sha256(repr(key).encode()).hexdigest()[:20]}"
            while tid in taken:
                tid += "_"
            self.added.append({TID: tid, **row, **self._remark(None)})

    def _remark(self, stored: Any) -> Analysis:
        """Ours follows the user's own, after a sign by which it is found again."""
        own, was_estimate, _ = str(stored or "").partition(_ESTIMATED)
        estimate = self._basis.get(ESTIMATE)
        text = f"{own.rstrip()} {_ESTIMATED}{estimate}" if estimate else own
        return {self._roles.analysis.remark: text.strip() or None} if estimate or was_estimate else {}

    def write(self, dataset: DatasetWriter) -> bool:
        """Returns whether `nc_counted` has changed."""
        table = self._roles.analysis.cls
        if self.added or self.changed:
            dataset.add_column(table, ORIGIN)
            if self._basis.get(ESTIMATE):
                dataset.add_column(table, self._roles.analysis.remark)
        dataset.delete(table, [row[FID] for row in self.surplus])
        for row, values in self.changed:
            dataset.update(table, list(values), [(*values.values(), row[FID])])
        dataset.add(table, self.added)
        where = Sql("1") if self._residents is None else sql("resident IN ($fids)", fids=numbers(self._residents))
        rows = sql("FROM $table WHERE $where", table=COUNTED, where=where)
        if set(dataset.connection.execute(sql("SELECT * $rows", rows=rows))) == set(self._counted):
            return False
        dataset.connection.execute(sql("DELETE $rows", rows=rows))
        dataset.connection.executemany("INSERT INTO nc_counted VALUES (?, ?, ?, ?, ?, ?, ?, ?)", self._counted)
        return True


def _has_class(points: PointTable, series: Series, basis: Basis) -> bool:
    """Whether any point of the series has one: as derived, or as stored if it is not among `points`."""
    roles, link = points.roles, points.cls.links[points.roles.calculation]
    column = roles.classes.columns[0]
    if (np.isin(points.calculation, series.members) & ~points.is_generated & (points.grades(column) >= 0)).any():
        return True
    keys = [points.calculations[at][link.key] for at in series.members]
    statement = sql(
        "SELECT 1 FROM $table WHERE $link IN ($keys) AND $column IN ($codes) AND fid NOT IN ($fids)",
        table=roles.cls,
        link=roles.calculation,
        keys=[Sql("?")] * len(keys),
        codes=map(literal, roles.classes.grades),
        fids=numbers(points.fid if points.is_part else ()),
        column=column,
    )
    return points.is_part and basis.dataset.connection.execute(statement, keys).fetchone() is not None


def _report(counted: list[Row], residents: Residents, heading: str, log: Job) -> None:
    found: dict[str, list[int]] = defaultdict(list)
    for at, (_, _, number, _, rooms, day, night) in enumerate(counted):
        is_unassessed = rooms >= Rooms.SENSITIVE and max(day, night) < 0
        if text := _NO_COMMUNE if number is None else _UNASSESSED if is_unassessed else _BY_ROOMS.get(rooms):
            found[text].append(at)
    for text, rows in found.items():
        labels = (str(residents.egid[at] or f"{residents.x[at]:.0f}/{residents.y[at]:.0f}") for at in rows[:10])
        message = tr(text).format(people=f"{residents.people[rows].sum():.10g}", examples=", ".join(labels))
        log.warn(f"{heading}{message} {tr('Rows of residents: {count}.').format(count=len(rows))}")
