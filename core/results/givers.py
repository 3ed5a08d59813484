"""Which communes a series of calculations gives an analysis, and for which year.

An analysis bears the year of its commune's calculation. But a neighbour's calculation may have houses there too, as
may that of a former commune after a fusion. When that is continued in a later year, the analysis of the earlier year
stays as it was, and one of the later year follows it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from ..cadastre.basis import UNCOVERED_COMMUNES, Basis
from ..cadastre.points import PointTable
from ..cadastre.timeline import Record, today
from ..cadastre.working_columns import ORIGIN
from ..dataset.schema import FID
from ..dataset.sql import literal, numbers, sql
from ..models.declaration import TID
from .counted_twice import share_in
from .headcount import Headcount, stated_communes_of
from .series import Series


class Giver(NamedTuple):
    calculation: Record
    """The one of the series that the analysis is kept up to date for."""
    year: Any
    """The reference year that the analysis bears."""


class Offer(NamedTuple):
    """How a series can give a commune its analysis."""

    usual: Giver | None
    """With the year of the commune's own calculation."""
    later: Giver | None = None
    """With the later year of a neighbour's. It is taken if another analysis has the usual year."""


class Givers:
    """`stored` are the analyses that the dataset has."""

    def __init__(self, points: PointTable, basis: Basis, stored: Sequence[Record], series: Sequence[Series]) -> None:
        self._points, self._basis, self._stored, self._timeline = points, basis, stored, points.timeline
        self._counted = {one[FID] for each in series for one in each.givers}
        self.has_classes = False
        """Whether any calculation that was asked about has a class."""

    def of(self, series: Series, headcount: Headcount, with_classes: Collection[int]) -> dict[int, Offer]:
        """Give by commune number what a series offers. `with_classes` are the communes whose residents have any."""
        own, reaching = self._communes(series, headcount, with_classes)
        offers = {number: self._offer(series, own.get(number), found) for number, found in reaching.items()}
        if self._points.is_part:
            if series.day < today():
                offers = {number: one for number, one in offers.items() if number not in self._counted_communes}
            offers |= self._as_stored(series)
        uncovered = self._basis.get(UNCOVERED_COMMUNES) or ()
        return {number: offer for number, offer in offers.items() if any(offer) and str(number) not in uncovered}

    def _communes(
        self, series: Series, headcount: Headcount, with_classes: Collection[int]
    ) -> tuple[dict[int, Record], dict[int, list[Record]]]:
        """Give by commune number the latest calculation that states it, and all that count for it, the latest last.

        A commune's calculation takes the place of neither the calculation nor the delivered analysis of a neighbour.
        """
        points, calculated = self._points, headcount.calculated()
        positions = {one[FID]: at for at, one in enumerate(points.calculations)}
        members = sorted(series.members, key=self._timeline.year_of)
        classed = [one for one in members if positions[one[FID]] in calculated or self._has_class_elsewhere(one)]
        self.has_classes |= bool(classed)
        stated = stated_communes_of(classed, points, self._basis)
        own = {commune[0]: one for one, commune in zip(classed, stated) if commune}
        reaching: dict[int, list[Record]] = defaultdict(list)
        # Of a part of the points, we cannot tell which calculation has houses in a commune that is new.
        new = set(with_classes) - self._counted_communes - own.keys() if points.is_part else set()
        for calculation, commune in zip(classed, stated):
            communes = {number for number, _ in calculated.get(positions[calculation[FID]], ())}
            communes |= new - reaching.keys()
            if commune:
                communes -= self._served_otherwise(calculation, commune[0]) - own.keys()
                communes.add(commune[0])
            for number in communes:
                reaching[number].append(calculation)
        return own, reaching

    def _offer(self, series: Series, own: Record | None, reaching: list[Record]) -> Offer:
        timeline, head = self._timeline, own or reaching[-1]
        giving = [one for one in reaching if one in series.givers]

        def giver_with_year_of(dated: Record) -> Giver | None:
            if dated in giving:
                return Giver(dated, dated[timeline.year])
            # On a past day, an ended calculation keeps the analysis of one that goes on.
            keeps_it = giving and series.day < today() and dated[FID] in self._counted and not self._points.is_part
            return Giver(giving[-1], dated[timeline.year]) if keeps_it else None

        later = [one for one in reaching if timeline.year_of(one) > timeline.year_of(head) and self._continues(one)]
        if later and not self._points.is_part:
            return Offer(giver_with_year_of(head), giver_with_year_of(later[-1]))
        return Offer(giver_with_year_of(head))

    def _continues(self, calculation: Record) -> bool:
        """Tell whether a calculation follows another of its commune."""
        timeline, start = self._timeline, self._timeline.start_of(calculation)
        return bool(timeline.states) and any(timeline.start_of(one) < start for one in timeline.family_of(calculation))

    def _as_stored(self, series: Series) -> dict[int, Offer]:
        """Offer the analyses that a series has given already. An edit of some points does not change their years."""
        by_tid, year = {one[TID]: one for one in series.givers}, self._timeline.year
        offers = {}
        for row in self._stored:
            calculation, number = by_tid.get(row.get(ORIGIN)), self._number_of(row)
            if row.get(ORIGIN) and calculation and number is not None and self._has_class(calculation):
                offers[number] = Offer(Giver(calculation, row.get(year, calculation[year])))
        return offers

    def _number_of(self, analysis: Record) -> int | None:
        number = str(analysis[self._timeline.roles.analysis.key[0]])
        return int(number) if number.isdecimal() else None

    @cached_property
    def _counted_communes(self) -> set[Any]:
        return {self._number_of(row) for row in self._stored if row.get(ORIGIN)}

    def _served_otherwise(self, calculation: Record, commune: int) -> set[Any]:
        """Give the communes that have a calculation, or a delivered analysis, of the same roads as one of `commune`."""
        points, timeline, roads = self._points, self._timeline, self._timeline.roles.roads
        others = [
            one
            for one in points.calculations
            if timeline.state_of(one) == timeline.state_of(calculation) and one.get(roads) == calculation.get(roads)
        ]
        found: set[Any] = {stated[0] for stated in stated_communes_of(others, points, self._basis) if stated}
        delivered = [row for row in self._stored if not row.get(ORIGIN) and row.get(roads) == calculation.get(roads)]
        theirs = set(map(self._number_of, delivered)) - self._counted_communes
        if theirs and self._basis.is_former_commune(commune):
            # After a fusion, the commune in which most of its points lie is its own.
            theirs = {one for one in theirs if share_in({str(one)}, points, [calculation], self._basis) <= 0.5}
        return found | theirs

    def _has_class(self, calculation: Record) -> bool:
        points = self._points
        is_classed = points.are_of([calculation]) & (points.grades(points.roles.classes.columns[0]) >= 0)
        return bool(is_classed.any()) or self._has_class_elsewhere(calculation)

    def _has_class_elsewhere(self, calculation: Record) -> bool:
        """Tell whether a point that was not read has a class."""
        points, roles = self._points, self._points.roles
        if not points.is_part:
            return False
        statement = sql(
            "SELECT 1 FROM $table WHERE $link = ? AND $column IN ($codes) AND fid NOT IN ($fids)",
            table=roles.cls,
            link=roles.calculation,
            column=roles.classes.columns[0],
            codes=map(literal, roles.classes.grades),
            fids=numbers(points.fid),
        )
        key = calculation[self._timeline.calculation_key]
        return self._basis.dataset.connection.execute(statement, (key,)).fetchone() is not None
