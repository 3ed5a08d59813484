"""Sums the headcount by commune, and holds it against the stored analyses.

The table `nc_counted` remembers how each row of residents was counted, so that an edit recounts only its own.
"""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterator
from datetime import date
from typing import Any, NamedTuple

from ..cadastre.basis import CLOSED_CALCULATIONS, ESTIMATE, RESIDENTS, Basis
from ..cadastre.points import PointTable
from ..cadastre.timeline import RULED, day_of_footprints, today
from ..cadastre.view import shown_day
from ..cadastre.working_columns import ORIGIN
from ..dataset.schema import COUNTED, FID
from ..dataset.sql import Sql, numbers, sql
from ..dataset.store import Row
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import Grade, Roles
from ..models.roles import Headcount as Figures
from ..runtime.job import Job
from ..runtime.language import mark, tr
from .givers import Giver, Givers
from .headcount import NO_ZONE, Counted, Headcount, Rooms
from .homes import Residents, demolished_by
from .series import Commune, Series, all_series

Analysis = dict[str, Any]
_ESTIMATED = "[~] "
_NO_COMMUNE = mark("Residents in no commune, who are not counted: {people}, such as at {examples}.")
_OTHER_COMMUNE = mark(
    "Residents of communes that this calculation gives no analysis for: {people}, such as at {examples}."
)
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


class Unmatched(NamedTuple):
    """The residents who match no building of a state, today or on a day to come."""

    heading: str
    """The state and any day to come, unless it is the first."""
    people: float
    rows: list[int]
    """Their fids in the basis."""


class _Choice(NamedTuple):
    """One count as the two analyses of an `Offer`."""

    usual: Analysis | None
    later: Analysis | None


class Analyses:
    """With `residents`, only these rows are counted afresh, and `points` need only hold their surroundings."""

    def __init__(self, points: PointTable, roles: Roles, basis: Basis, residents: Collection[int] | None) -> None:
        self._points, self._roles, self._basis, self._residents = points, roles, basis, residents
        self._counted: list[Row] = []
        self._assessed: list[tuple[Series, Collection[int]]] = []
        """Each series that gives analyses, with the numbers of their communes."""
        self.added: list[Analysis] = []
        self.changed: list[tuple[Analysis, Analysis]] = []
        """Each as it is stored, with the values that differ."""
        self.surplus: list[Analysis] = []
        self.has_classes = False
        self.passed_over: set[int] = set()
        """The fids of the points that may be of a house whose residents are counted by a quieter point."""
        self.stored: list[Analysis] = []

    def derive(self, log: Job) -> None:
        """Count the residents, and find what differs from the stored analyses."""
        points, roles, basis, residents = self._points, self._roles, self._basis, self._residents
        if not basis.origin(RESIDENTS):
            return
        with basis.dataset.job.part(1, 1):
            self.stored = list(basis.dataset.objects(basis.dataset.model.by_name[roles.analysis.cls]))
        derived = []
        if series := all_series(points.timeline, basis, log):
            rows = Residents.read(basis, residents)
            givers = Givers(points, basis, self.stored, series)
            derived = self._choose_years([row for one in series for row in self._derive(one, givers, rows, log)])
            self.has_classes = givers.has_classes
            if estimate := basis.get(ESTIMATE):
                log.warn(f"{tr('The affected persons are estimated, not counted.')} {estimate}")
            log.note(tr("Communes analysed: {count}.").format(count=len(derived)))
        self._compare(derived, self.stored)

    def _derive(self, series: Series, givers: Givers, residents: Residents, log: Job) -> Iterator[_Choice]:
        """Give an analysis for each commune that the series has calculated and that has residents."""
        points, roles, basis = self._points, self._roles, self._basis
        headcount = Headcount(points, series.members, series.day, residents, basis)
        self._counted += [(series.key, *row) for row in headcount.rows]
        if series.day >= today():
            self.passed_over.update(headcount.passed_over())
        heading = ""
        if len(points.calculations) > 1:
            heading = ", ".join(str(one[roles.calculation_name]) for one in series.members[:3]) + ": "
        log.tally(heading + tr("Rows of residents that were matched by their location"), headcount.homes.located)

        by_commune: dict[Commune, list[Counted]] = defaultdict(list)
        for row in (*headcount.rows, *self._counted_earlier(series)):
            if row.number is not None:
                by_commune[row.number, row.name or ""].append(row)
        with_classes = {number for (number, _), rows in by_commune.items() if any(max(r[-2:]) >= 0 for r in rows)}
        offers = givers.of(series, headcount, with_classes)
        self._assessed.append((series, offers.keys()))
        _report(headcount.rows, residents, offers.keys(), heading, log)

        taken = basis.origin(RESIDENTS)
        year = basis.get("YEAR") or (
            date.today().year if roles.analysis.year_made or not taken else int(taken.time[:4])
        )

        def analysis(commune: Commune, giver: Giver | None) -> Analysis | None:
            if giver is None:
                return None
            dated = {**giver.calculation, points.timeline.year: giver.year}
            figures = Figures(commune[0], commune[1], year, dated, *self._sums(by_commune[commune]))
            return {**roles.analysis.row(figures), ORIGIN: dated[TID] or str(dated[FID])}

        for commune in sorted(by_commune, key=str):
            if offer := offers.get(commune[0]):
                yield _Choice(analysis(commune, offer.usual), analysis(commune, offer.later))

    def _choose_years(self, choices: list[_Choice]) -> list[Analysis]:
        """Give an analysis its neighbour's later year where that of a past day has the usual one."""
        names = self._roles.analysis.key

        def key_of(row: Analysis) -> tuple[Any, ...]:
            return tuple(row[name] for name in names)

        taken = {key_of(one.usual) for one in choices if one.usual and not one.later}
        if self._basis.get(CLOSED_CALCULATIONS):
            taken.update(key_of(row) for row in self.stored if not row.get(ORIGIN))
        chosen = []
        for usual, later in choices:
            has_made_way = usual is None or key_of(usual) in taken
            chosen.append(later if later and has_made_way else usual)
        return [row for row in chosen if row]

    def _sums(self, rows: list[Counted]) -> tuple[float, float, tuple[dict[Grade, float], ...]]:
        """Add up all residents, those in no zone, and those of each grade. Rounding hides the order of the rows."""
        by_grade = tuple(
            {
                grade: round(sum(row.people for row in rows if row.counts and row[-2:][period] == grade), 6)
                for grade in Grade
            }
            for period in range(len(self._roles.points.classes.columns))
        )
        without_zone = sum(row.people for row in rows if max(row.day, row.night) == NO_ZONE)
        return round(sum(row.people for row in rows), 6), round(without_zone, 6), by_grade

    def _counted_earlier(self, series: Series) -> list[Counted]:
        """Sum the rows that are not counted afresh."""
        if self._residents is None:
            return []
        statement = sql(
            "SELECT 0, sum(people), $key FROM nc_counted WHERE series = ? AND resident NOT IN ($fids) GROUP BY $key",
            key=("number", "name", "rooms", "day", "night"),
            fids=numbers(self._residents),
        )
        return [Counted(*row) for row in self._basis.dataset.connection.execute(statement, (series.key,))]

    def unmatched(self) -> Iterator[Unmatched]:
        """Find the residents who match no building of the first state, and the further ones of each future."""
        assessed = [(series, communes) for series, communes in self._assessed if communes]
        lasting = [one for one in assessed if one[0].day >= today()] or assessed[:1]
        told: set[int] = set()
        for at, (state, day) in enumerate(self._states_and_days(lasting)):
            is_first = at == 0
            if state == RULED and not is_first:
                continue
            holding = [one for one in lasting if self._holds(one[0], state, day)]
            found = self._in_no_calculation(holding) if holding else {}
            fids = found.keys() - told
            if fids and not is_first:
                fids -= demolished_by(day_of_footprints(state, day), Residents.read(self._basis, fids), self._basis)
            if not fids:
                continue
            told |= fids
            heading = f"{state}, {shown_day(day)}" if day > today() else state
            yield Unmatched("" if is_first else heading, round(sum(found[fid].people for fid in fids), 6), sorted(fids))

    def _states_and_days(self, assessed: list[tuple[Series, Collection[int]]]) -> list[tuple[str, str]]:
        """List those that some series are of, the first state first, and in it the earliest day."""
        views = {(self._points.timeline.state_of(series.members[0]), series.day) for series, _ in assessed}
        return sorted(views, key=lambda view: (self._roles.analysis.rank(view[0]), view[1]))

    def _holds(self, series: Series, state: str, day: str) -> bool:
        """Tell whether a series has begun by a day, and any of its calculations holds in this state then."""
        timeline = self._points.timeline
        return series.day <= day and any(
            timeline.state_of(one) == state and timeline.holds(one, day) for one in series.members
        )

    def _in_no_calculation(self, assessed: list[tuple[Series, Collection[int]]]) -> dict[int, Counted]:
        """Find the rows of residents that none of these series matches, in the communes that they have calculated."""
        homeless = [self._without_point(series) for series, _ in assessed]
        calculated = {None, *(number for _, communes in assessed for number in communes)}
        everywhere = set.intersection(*map(set, homeless))
        return {
            fid: row for rows in homeless for fid, row in rows.items() if fid in everywhere and row.number in calculated
        }

    def _without_point(self, series: Series) -> dict[int, Counted]:
        rows = [Counted(*row[1:]) for row in self._counted if row[0] == series.key and row[5] == Rooms.NO_POINT]
        if self._residents is not None:
            template = "SELECT * FROM nc_counted WHERE series = ? AND rooms = ? AND resident NOT IN ($fids)"
            query, key = sql(template, fids=numbers(self._residents)), (series.key, Rooms.NO_POINT.value)
            rows += [Counted(*row[1:]) for row in self._basis.dataset.connection.execute(query, key)]
        return {row.resident: row for row in rows}

    def _compare(self, derived: list[Analysis], stored: list[Analysis]) -> None:
        """One that was delivered is replaced by ours of the same key, and otherwise stays."""
        analysis = self._roles.analysis
        wanted = {tuple(row[column] for column in analysis.key): row for row in reversed(derived)}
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
        for key, row in reversed(remaining.items()):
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


def _report(counted: list[Counted], residents: Residents, communes: Collection[int], heading: str, log: Job) -> None:
    """Say which residents count as not affected for a reason other than their levels."""
    found: dict[str, list[int]] = defaultdict(list)
    for at, row in enumerate(counted):
        if row.number is None:
            found[_NO_COMMUNE].append(at)
        elif communes and row.number not in communes:
            found[_OTHER_COMMUNE].append(at)
        elif row.counts and row.is_unassessed:
            found[_UNASSESSED].append(at)
        elif text := _BY_ROOMS.get(Rooms(row.rooms)):
            found[text].append(at)
    for text, rows in found.items():
        message = tr(text).format(people=f"{residents.people[rows].sum():.10g}", examples=residents.examples(rows))
        log.warn(f"{heading}{message} {tr('Rows of residents: {count}.').format(count=len(rows))}")
