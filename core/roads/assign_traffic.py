"""Gives sections their traffic from a table or from another layer of lines. A doubtful match is listed, not taken."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from ..capture.appending import Refused
from ..capture.cells import ColumnReader
from ..emission.road import Road
from ..formats.tables.source import LayerSource
from ..formats.values import as_id, as_text
from ..models.attribute_roles import Role
from ..models.declaration import TID, Attribute
from ..models.spelling import street_key
from ..models.types import Number
from ..results.steps import Target, step
from ..runtime.job import Job
from ..runtime.language import mark, tr
from . import route_ranges
from .courses import stations
from .filling import Filling
from .sections import Sections, course_of, kilometres
from .traffic_table import ID, POSITION, ROUTE, STREET, TrafficTable

_LISTED = 10
_SEVERAL = mark("Several rows with different values fit it.")


class Doubt(NamedTuple):
    section: str
    """Empty for a row that fits no section."""
    reason: str
    candidates: str
    geometry: bytes | None


@dataclass
class Outcome:
    epsg: int
    matched: int = 0
    unmatched: int = 0
    doubtful: list[Doubt] = field(default_factory=list)


def assign_traffic(
    dataset_path: str | Path,
    target_path: Target,
    source: str | Path | LayerSource,
    *,
    by: str | None = None,
    key: str | None = None,
    mapping: Mapping[str, str] | None = None,
    distance: float = 15.0,
    measure: bool = False,
    complete: bool = False,
    selected: Collection[str] | None = None,
    version: str | None = None,
    job: Job | None = None,
) -> Outcome:
    """`by` is `id`, `street`, `route` or `position`; without it the table's columns tell. `key` is that column.

    `mapping` gives columns their attributes. `measure` counts the kilometres of a route that has none from its start.
    `complete` derives the hourly figures from a daily traffic, or the reverse.
    """
    source, job = LayerSource.of(source), job or Job()
    given = {"SOURCE": source, "BY": by, "KEY": key, "MAPPING": dict(mapping or {}), "VERSION": version}
    with step("assigntraffic", dataset_path, target_path, job, given, [source.path]) as current:
        sections = Sections(current.dataset, version, selected)
        with job.part(0, 0.3):
            table = TrafficTable(source, sections, by, key, mapping or {})
        assigning = _Assigning(sections, table, complete)
        with job.part(0.3, 0.8):
            matches = {
                ID: assigning.by_id,
                STREET: assigning.by_street,
                ROUTE: lambda: assigning.by_route(measure),
                POSITION: lambda: assigning.by_position(distance),
            }[table.by]()
            for road, rows in list(matches):
                assigning.take(road, rows)
        sections.write()
        assigning.report(is_whole=selected is None)
    return assigning.outcome


Matches = Iterator[tuple[Road, Sequence[int]]]


class _Assigning:
    def __init__(self, sections: Sections, table: TrafficTable, complete: bool) -> None:
        self._sections, self._table, self._job = sections, table, sections.dataset.job
        self._filling = Filling(sections, table.columns(), complete)
        self._used: set[int] = set()
        self.outcome = Outcome(sections.dataset.epsg)

    def _rows_by(self, key: Any) -> dict[Any, list[int]]:
        rows = defaultdict(list)
        for at, row in enumerate(self._table.rows):
            if (text := as_id(row.values[self._table.key])) is not None:
                rows[key(text)].append(at)
        return dict(rows)

    def by_id(self) -> Matches:
        rows = self._rows_by(str)
        for road in self._sections.roads:
            yield road, rows.get(as_id(road.line[road.cls.identifier])) or rows.get(road.line[TID], [])

    def by_street(self) -> Matches:
        rows = self._rows_by(street_key)
        names = {road: street_key(as_text(road.get(Role.STREET))) for road in self._sections.roads}
        free = sorted(
            set(rows) - {*names.values(), *(street_key(as_text(r.get(Role.STREET))) for r in self._sections.others)}
        )
        alike = {name: _alike(name, free) for name in set(names.values()) - set(rows) if name}
        for road, name in names.items():
            if alike.get(name):
                found = [row for other in alike[name] for row in rows[other]]
                self._doubt(road, tr("The table has a name that is only similar."), found)
            else:
                yield road, rows.get(name, [])

    def by_route(self, measure: bool) -> Matches:
        table, by_route = self._table, defaultdict(list)
        for road in (*self._sections.roads, *self._sections.others):
            by_route[street_key(as_text(road.get(Role.ROUTE)))].append(road)
        reader = ColumnReader(Attribute("", "km", Number(0, 999, None), "km"))
        cells = reader.read(row.values[name] for row in table.rows for name in table.range)
        ranges = {at: [cells[row.values[name]].value for name in table.range] for at, row in enumerate(table.rows)}
        rows, chosen = self._rows_by(street_key), set(self._sections.roads)
        for route, roads in by_route.items():
            known = [
                route_ranges.Range._make((*ranges[at], at)) for at in rows.get(route, []) if None not in ranges[at]
            ]
            lengths = route_ranges.measured(roads) if measure and known and not any(map(kilometres, roads)) else {}
            for road in filter(chosen.__contains__, roads):
                ends, course = kilometres(road) or lengths.get(road), course_of(road)
                if known and ends and course:
                    cuts, covering = route_ranges.stretches(stations(course)[-1], ends, known)
                    yield from zip(self._sections.cut(road, cuts), covering)
                elif known:
                    self._doubt(road, tr("The section has no kilometres."), [found.row for found in known])
                else:
                    yield road, []

    def by_position(self, distance: float) -> Matches:
        from .line_matching import match_lines

        roads, lines = self._sections.roads, self._table.lines()
        kinds: dict[Any, int] = {}
        numbered = [kinds.setdefault(tuple(self._table.values(at).items()), len(kinds)) for at, _ in lines]
        ours = [course_of(road) for road in (*roads, *self._sections.others)]
        matches = match_lines(ours, [course for _, course in lines], numbered, distance, self._job)
        for road, (found, doubt) in zip(roads, matches):
            rows = [lines[line][0] for line in found]
            if doubt:
                self._doubt(road, tr(doubt), rows)
            else:
                yield road, rows

    def take(self, road: Road, rows: Sequence[int]) -> None:
        table = self._table
        if not rows:
            self.outcome.unmatched += 1
        elif problem := next(filter(None, (table.rows[at].problem for at in rows)), ""):
            self._doubt(road, problem, rows)
        elif any(table.values(at) != table.values(rows[0]) for at in rows):
            self._doubt(road, tr(_SEVERAL), rows)
        else:
            try:
                self._filling.fill(road, table.values(rows[0]))
            except Refused as refusal:
                self._doubt(road, str(refusal), rows)
            else:
                self.outcome.matched += 1
                self._used.update(rows)

    def _doubt(self, road: Road, reason: str, rows: Sequence[int]) -> None:
        self._used.update(rows)
        geometry = road.line[road.cls.geometry_column or ""]
        self.outcome.doubtful.append(Doubt(road.name, reason, self._table.describe(rows), geometry))

    def report(self, is_whole: bool) -> None:
        job, outcome, table = self._job, self.outcome, self._table
        for doubt in outcome.doubtful[:_LISTED]:
            job.note(f"{self._sections.cls.name} {doubt.section}: {doubt.reason} {doubt.candidates}")
        text = tr(
            "Sections with traffic from {layer}: {matched}. Doubtful, and left as they were: {doubtful}. Without a "
            "match: {unmatched}."
        )
        counts = {"matched": outcome.matched, "doubtful": len(outcome.doubtful), "unmatched": outcome.unmatched}
        (job.warn if outcome.doubtful or not outcome.matched else job.note)(text.format(layer=table.name, **counts))
        unused = [at for at in range(len(table.rows)) if at not in self._used]
        if unused and is_whole and table.by != POSITION:
            text = tr("{layer}: rows that fit no section: {count}.").format(layer=table.name, count=len(unused))
            job.warn(f"{text} {table.describe(unused)}")


def _alike(name: str, others: Sequence[str]) -> list[str]:
    """Only names with the same start and the same digits are compared, which keeps it quick and to the point."""
    start, digits = name[:2], re.sub(r"\D", "", name)
    near = [other for other in others if other[:2] == start and re.sub(r"\D", "", other) == digits]
    return get_close_matches(name, near, 3, 0.9)
