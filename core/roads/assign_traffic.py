"""Gives sections their traffic from a table or from another layer of lines. A doubtful match is listed, not taken."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from ..capture.appending import Refused
from ..emission.road import Road
from ..formats.tables.source import LayerSource
from ..formats.values import as_id
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.spelling import route_key
from ..results.steps import Target, step
from ..runtime.job import Job
from ..runtime.language import mark, tr
from . import directions, route_ranges
from .communes import Communes
from .courses import stations
from .filling import Filling
from .sections import Sections, course_of, kilometres
from .traffic_table import ID, POSITION, ROUTE, STREET, TrafficTable, street_name_key

_LISTED = 10
_NAME_IN_SEVERAL = mark(
    "Several communes or places have a street of this name. Give the table a column with the commune, or select the "
    "sections of one."
)
_COMMUNE_UNKNOWN = mark(
    "The cadastre cannot tell whether it lies in the row's commune. Give the cadastre a layer of communes."
)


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
    add_directions: bool = False,
    selected: Collection[str] | None = None,
    version: str | None = None,
    job: Job | None = None,
) -> Outcome:
    """`by` is `id`, `street`, `route` or `position`; without it the table's columns tell. `key` is that column.

    `mapping` gives columns their attributes. `measure` counts the kilometres of a route that has none from its start.
    `complete` derives the hourly figures from a daily traffic, or the reverse. `add_directions` adds up a row for
    each direction of travel, which is otherwise in doubt.
    """
    source, job = LayerSource.of(source), job or Job()
    given = {"SOURCE": source, "BY": by, "KEY": key, "MAPPING": dict(mapping or {}), "VERSION": version}
    with step("assigntraffic", dataset_path, target_path, job, given, [source.path]) as current:
        sections = Sections(current.dataset, version, selected)
        with job.part(0, 0.3):
            table = TrafficTable(source, sections, by, key, mapping or {})
        assigning = _Assigning(sections, table, complete, add_directions)
        with job.part(0.3, 0.8):
            matches = {
                ID: assigning.by_id,
                STREET: assigning.by_street,
                ROUTE: lambda: assigning.by_route(measure),
                POSITION: lambda: assigning.by_position(distance),
            }[table.by]()
            for match in list(matches):
                assigning.take(match)
        sections.write()
        assigning.report(is_whole=selected is None)
    return assigning.outcome


class _Match(NamedTuple):
    road: Road
    rows: Sequence[int]
    senses: Sequence[bool] | None = None
    """Which way each row runs, where its kilometres or its line tell."""


class _Assigning:
    def __init__(self, sections: Sections, table: TrafficTable, complete: bool, add_directions: bool) -> None:
        self._sections, self._table, self._job = sections, table, sections.dataset.job
        self._filling = Filling(sections, table.columns(), complete)
        self._adds_directions = add_directions
        self._communes = Communes(sections.dataset)
        self._row_communes = [table.commune(at) for at in range(len(table.rows))]
        self._used: set[int] = set()
        self.outcome = Outcome(sections.dataset.epsg)

    def _rows_by(self, key_of: Callable[[str], str]) -> dict[str, list[int]]:
        """Group the rows by their key. A row whose key is empty is in no group."""
        rows = defaultdict(list)
        for at, row in enumerate(self._table.rows):
            if key := key_of(as_id(row.values[self._table.key]) or ""):
                rows[key].append(at)
        return dict(rows)

    def _of_its_commune(self, road: Road, rows: Sequence[int]) -> list[int]:
        """Leave out the rows that name another commune than the road's."""
        return [at for at in rows if not self._communes.is_elsewhere(road, self._row_communes[at])]

    def _is_unchecked(self, road: Road, rows: Sequence[int]) -> bool:
        """Say whether a row names a commune of which the cadastre cannot tell if it is the road's."""
        named = filter(None, (self._row_communes[at] for at in rows))
        return any(not self._communes.lies_in(road, commune) for commune in named)

    def by_id(self) -> Iterator[_Match]:
        rows = self._rows_by(_id_key)
        for road in self._sections.roads:
            found = rows.get(as_id(road.line[road.cls.identifier]) or "") or rows.get(road.line[TID], [])
            yield _Match(road, self._of_its_commune(road, found))

    def by_street(self) -> Iterator[_Match]:
        rows, streets = self._rows_by(street_name_key), defaultdict(list)
        for road in self._sections.roads:
            streets[street_name_key(road.get(Role.STREET))].append(road)
        not_chosen = {street_name_key(road.get(Role.STREET)) for road in self._sections.others}
        free = sorted(set(rows) - set(streets) - not_chosen)
        names_several = len(set(filter(None, self._row_communes))) > 1
        for name, roads in streets.items():
            alike = _alike(name, free) if name and name not in rows else []
            is_in_several = name in rows and self._communes.are_several(roads)
            for road in roads:
                found = self._of_its_commune(road, rows.get(name, []))
                if similar := self._of_its_commune(road, [at for other in alike for at in rows[other]]):
                    self._doubt(road, tr("The table has a name that is only similar."), similar)
                elif is_in_several and not all(self._row_communes[at] for at in found):
                    self._doubt(road, tr(_NAME_IN_SEVERAL), found)
                elif (is_in_several or names_several) and self._is_unchecked(road, found):
                    self._doubt(road, tr(_COMMUNE_UNKNOWN), found)
                else:
                    yield _Match(road, found)

    def by_route(self, measure: bool) -> Iterator[_Match]:
        ranges, by_route = self._table.kilometres, defaultdict(list)
        for road in (*self._sections.roads, *self._sections.others):
            by_route[route_key(as_id(road.get(Role.ROUTE)) or "")].append(road)
        rows, chosen = self._rows_by(route_key), set(self._sections.roads)
        for route, roads in by_route.items():
            with_range = [at for at in rows.get(route, []) if at in ranges]
            is_measured = measure and with_range and not any(map(kilometres, roads))
            lengths = route_ranges.measured(roads) if is_measured else {}
            for road in filter(chosen.__contains__, roads):
                known = [route_ranges.Range(*ranges[at], at) for at in self._of_its_commune(road, with_range)]
                ends, course = kilometres(road) or lengths.get(road), course_of(road)
                if known and ends and course:
                    cuts, covering = route_ranges.stretches(stations(course)[-1], ends, known)
                    for part, found in zip(self._sections.cut(road, cuts), covering):
                        yield _Match(part, found, [ranges[at][0] < ranges[at][1] for at in found])
                elif known:
                    self._doubt(road, tr("The section has no kilometres."), [found.row for found in known])
                else:
                    yield _Match(road, [])

    def by_position(self, distance: float) -> Iterator[_Match]:
        from .line_matching import match_lines

        table, roads, lines = self._table, self._sections.roads, self._table.lines()
        kinds: dict[Any, int] = {}
        contents = ((*table.values(at).values(), table.direction(at), self._row_communes[at]) for at, _ in lines)
        numbered = [kinds.setdefault(content, len(kinds)) for content in contents]
        coinciding = defaultdict(list)
        for (at, course), kind in zip(lines, numbered):
            coinciding[tuple(course), kind].append(at)
        ours = [course_of(road) for road in (*roads, *self._sections.others)]
        theirs = [course for _, course in lines]
        matches = match_lines(ours, theirs, numbered, distance, self._job, self._adds_directions)
        for road, (found, doubt, pair) in zip(roads, matches):
            rows = self._of_its_commune(road, [lines[line][0] for line in found])
            both = self._of_its_commune(road, [lines[pair.first][0], lines[pair.second][0]]) if pair else []
            is_two_ways = len(both) == 2 and pair and (pair.is_opposed or len(set(map(table.direction, both))) == 2)
            if not rows:
                yield _Match(road, [])
            elif not doubt:
                same = coinciding[tuple(theirs[found[0]]), numbered[found[0]]]
                yield _Match(road, same, [True] * len(same))
            elif is_two_ways and self._adds_directions:
                yield _Match(road, both, [True, False])
            else:
                self._doubt(road, tr(doubt), rows)

    def take(self, match: _Match) -> None:
        road, rows, senses = match
        if not rows:
            self.outcome.unmatched += 1
            return
        try:
            if problem := next(filter(None, (self._table.rows[at].problem for at in rows)), ""):
                raise Refused(problem)
            chosen = directions.rows_to_take(self._table, road, rows, senses, self._adds_directions)
            entries = [self._filling.read(road, self._table.values(at)) for at in chosen]
            self._filling.enter(road, directions.added(*entries) if len(entries) == 2 else entries[0])
        except Refused as refusal:
            self._doubt(road, str(refusal), rows)
            return
        self.outcome.matched += 1
        self._used.update(rows)
        if len(chosen) == 2:
            self._job.tally(tr("Sections whose two directions were added up"))
        elif self._adds_directions and not directions.is_one_way(road):
            self._job.count(tr("Sections with only one row, which was taken for both directions together"))
        if self._is_unchecked(road, rows):
            self._job.count(tr("Sections whose commune could not be compared with that of the table"))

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


def _id_key(text: str) -> str:
    """Give an id as it is, and nothing for a placeholder such as `-`."""
    return text if any(map(str.isalnum, text)) else ""


def _alike(name: str, others: Sequence[str]) -> list[str]:
    """Only names with the same start and the same digits are compared, which keeps it quick and to the point."""
    start, digits = name[:2], re.sub(r"\D", "", name)
    near = [other for other in others if other[:2] == start and re.sub(r"\D", "", other) == digits]
    return get_close_matches(name, near, 3, 0.9)
