"""What holds? For one owner, commune and state, it is one version and one calculation on any day.

Versions have dates. A calculation has none: it begins with its version, and ends when the next one begins.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date, timedelta
from functools import cached_property
from typing import Any

from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import TID
from ..models.roles import roles_of
from . import calculation_marks as marks
from .basis import CALCULATION_MARKS, CONTINUATIONS, SHARED_CALCULATIONS, Basis, calculations
from .working_columns import COMMUNE

CURRENT, RULED = "Istzustand", "Verfuegt"
ALWAYS = "0001-01-02"
"""The first day of what has no beginning."""
HORIZONS = {"Planungshorizont": "9000-01-01", "Sanierungshorizont": "9001-01-01"}
"""Each with a day that no other state reaches. A footprint that counts from then on is the horizon's own."""
Record = Mapping[str, Any]


def today() -> str:
    return date.today().isoformat()


def day_after(day: str, days: int = 1) -> str:
    """Count days on from an ISO date, or back. What is no date stays as it is."""
    try:
        return (date.fromisoformat(day) + timedelta(days)).isoformat()
    except (ValueError, OverflowError):
        return day


def day_of_footprints(state: str, day: str) -> str:
    """Give the day whose footprints count in a state. A horizon has today's, with the changes that were made in it."""
    return HORIZONS.get(state, day) if day >= today() else day


def _kinds_of_roads(code: Any) -> set[str]:
    """Split a code such as Kantons_und_Gemeindestrassen."""
    return {part.removesuffix("strassen") for part in str(code or "").split("_")} - {"und", ""}


def calculations_with_marks(dataset: Dataset) -> list[dict[str, Any]]:
    """Read the calculations, each with the sentences that are remembered for its remark.

    One that serves for two versions gets the sentence of its first day once a user has given it a later year.
    """
    found, roles = calculations(dataset), roles_of(dataset.model)
    if not roles.traffic.states:
        return found
    basis = Basis(dataset)
    remembered, shared = basis.get(CALCULATION_MARKS) or {}, basis.get(SHARED_CALCULATIONS) or {}
    for calculation in found:
        sentences, year = remembered.get(calculation[TID]), calculation[roles.traffic.states.year]
        earlier_year, beginning = shared.get(calculation[TID], (None, None))
        if beginning and isinstance(year, int) and year > earlier_year:
            sentences = beginning
        if sentences:
            calculation[roles.remark] = marks.restored(calculation[roles.remark], sentences)
    return found


class Timeline:
    """The versions and calculations of a Swiss dataset. The federal model has no versions, and no states."""

    def __init__(self, dataset: Dataset) -> None:
        self.dataset, self.roles = dataset, roles_of(dataset.model)
        self.states, by_name = self.roles.traffic.states, dataset.model.by_name
        link = by_name[self.roles.points.cls].links[self.roles.points.calculation]
        self.calculation_class, self.calculation_key = by_name[link.parent], link.key
        self.year = self.calculation_class.column(Role.REFERENCE_YEAR)
        self.calculations = calculations_with_marks(dataset)
        self.versions: list[dict[str, Any]] = []
        self.version_link = self.version_key = ""
        if self.states:
            self.version_link, to_version = next(iter(by_name[self.roles.traffic.lines].links.items()))
            self.version_key = to_version.key
            with dataset.job.part(0, 0):
                self.versions = list(dataset.objects(by_name[self.states.cls]))
        self._days: dict[int, str] = {}

    def state_of(self, record: Record) -> Any:
        return record.get(self.roles.state) or ""

    def year_of(self, record: Record) -> int:
        """Give the reference year; 0 if there is none."""
        year = record[self.year]
        return year if isinstance(year, int) else 0

    def owner_of(self, record: Record) -> tuple[Any, Any]:
        """Give the kind of owner and the commune's number."""
        return record.get(self.roles.owner), record.get(self.roles.commune[0]) if self.roles.commune else None

    def commune_of(self, calculation: Record) -> str:
        """Give the number of a calculation's commune, or "". A federal one has it only if it was converted."""
        return str(calculation.get((self.roles.commune or COMMUNE)[0]) or "")

    def lineage(self, record: Record) -> tuple[Any, ...]:
        """Give what is equal for versions that follow each other, and likewise for calculations."""
        return self.state_of(record), *self.owner_of(record), record.get(self.roles.roads)

    def belongs_to(self, calculation: Record, version: Record) -> bool:
        """Tell whether both are of one state and owner. A canton's version need not name a commune."""
        (owner, commune), (other_owner, other_commune) = self.owner_of(calculation), self.owner_of(version)
        is_same_owner = owner == other_owner and (commune == other_commune or None in (commune, other_commune))
        return is_same_owner and self.state_of(calculation) == self.state_of(version)

    # Versions

    def first_day(self, version: Record) -> str:
        return str((self.states and version[self.states.valid_from]) or ALWAYS)

    def last_day(self, version: Record) -> str:
        return str((self.states and version[self.states.valid_until]) or "9999-12-31")

    def is_valid(self, version: Record, day: str) -> bool:
        return self.first_day(version) <= day <= self.last_day(version)

    def versions_holding(self, state: str, day: str) -> list[Record]:
        """List the valid versions. Of two that have the same roads, only the later holds."""
        valid = [one for one in self.versions if self.state_of(one) == state and self.is_valid(one, day)]
        replaced = set()
        for earlier, later in self.overlaps:
            is_one_edition = self.are_parts(earlier, later) and self.first_day(earlier) == self.first_day(later)
            if self.is_valid(later, day) and not is_one_edition and self.repeats(earlier, later):
                replaced.add(earlier[FID])
        return [version for version in valid if version[FID] not in replaced]

    @cached_property
    def overlaps(self) -> list[tuple[Record, Record]]:
        """The pairs of versions of one owner, commune and state that are valid together, the earlier first."""
        found = []
        for versions in self._by_lineage(self.versions).values():
            versions.sort(key=lambda one: (self.first_day(one), self.year_of(one), one[FID]))
            for at, later in enumerate(versions):
                found += [(one, later) for one in versions[:at] if self.is_valid(one, self.first_day(later))]
        return found

    def are_parts(self, one: Record, other: Record) -> bool:
        """Tell whether two versions are apart only because a version has just one emission model and traffic year."""
        cls = self.dataset.model.by_name[self.states.cls if self.states else ""]
        model, counted = cls.column(Role.EMISSION_MODEL), cls.column(Role.TRAFFIC_YEAR)
        begin_together = self.first_day(one) == self.first_day(other) and self.year_of(one) == self.year_of(other)
        return one[model] != other[model] or (begin_together and one[counted] != other[counted])

    def repeats(self, one: Record, other: Record) -> bool:
        """Tell whether two versions have a road in common."""
        from .courses import share_a_road

        return self.dataset.remembered(
            ("repeats", one[FID], other[FID]), lambda: share_a_road(self.shapes_of(one), self.shapes_of(other))
        )

    def shapes_of(self, version: Record) -> list[Any]:
        """List the lines of a version's sections."""
        lines = self.dataset.model.by_name[self.roles.traffic.lines]
        query = sql(
            "SELECT $shape FROM $table WHERE $link = ?",
            shape=lines.geometry_column or "",
            table=lines.name,
            link=self.version_link,
        )
        return [shape for (shape,) in self.dataset.connection.execute(query, (version[self.version_key],))]

    def is_successor(self, version: Record) -> bool:
        """Tell whether an earlier version of its owner, commune and state has ended before it."""
        family = (one for one in self.versions if self.lineage(one) == self.lineage(version))
        return any(self.first_day(one) < self.first_day(version) and not self.are_parts(one, version) for one in family)

    # Calculations

    def version_of(self, calculation: Record) -> Record | None:
        """Find the version with which a calculation begins: that in its remark, or else the first of its year."""
        return self._version_of.get(calculation[FID])

    @cached_property
    def _version_of(self) -> dict[int, Record]:
        by_key = {(self.state_of(one), str(one[self.version_key])): one for one in self.versions}
        by_year = defaultdict(list)
        for version in sorted(self.versions, key=self.first_day):
            by_year[self.year_of(version)].append(version)
        found: dict[int, Record] = {}
        for calculation in self.calculations:
            named = by_key.get((self.state_of(calculation), marks.version_in(calculation[self.roles.remark]) or ""))
            of_its_year = (one for one in by_year[self.year_of(calculation)] if self.belongs_to(calculation, one))
            if marks.start_in(calculation[self.roles.remark]) and not named:
                continue
            if first := named or next(of_its_year, None):
                found[calculation[FID]] = first
        return found

    def start_of(self, calculation: Record) -> str:
        """Give a calculation's first day. Without a version it is that of its year, unless the year is a horizon."""
        if version := self.version_of(calculation):
            return self.first_day(version)
        if start := marks.start_in(calculation[self.roles.remark]):
            return start
        has_its_year = self.state_of(calculation) in ("", CURRENT, RULED) and self.year_of(calculation) > 1
        return f"{self.year_of(calculation):04}-01-01" if has_its_year else ALWAYS

    def calculations_holding(self, state: str, day: str) -> list[Record]:
        """List the calculations that hold. Rulings and federal calculations replace each other only by building."""
        if not self.states:
            return list(self.calculations)
        families = (family for lineage, family in self._families.items() if lineage[0] == state)
        holding = sorted((one for family in families for one in self._latest(family, day)), key=lambda one: one[FID])
        # One that has not begun stands in only while its owner has no other of these roads.
        begun = [one for one in holding if self.start_of(one) <= day]
        waiting = [one for one in holding if self.start_of(one) > day and state != RULED]
        needless = {one[FID] for one in waiting if any(self.are_rivals(one, other) for other in begun)}
        return [one for one in holding if one[FID] not in needless]

    def are_rivals(self, one: Record, other: Record) -> bool:
        """Tell whether two calculations of one owner name different roads, of which they share some."""
        ours, theirs = (_kinds_of_roads(each.get(self.roles.roads)) for each in (one, other))
        return self.owner_of(one) == self.owner_of(other) and ours != theirs and not ours.isdisjoint(theirs)

    def holds(self, calculation: Record, day: str) -> bool:
        return any(one[FID] == calculation[FID] for one in self.holding_beside(calculation, day))

    def family_of(self, calculation: Record) -> list[Record]:
        """List the calculations of the same owner, commune, state and roads."""
        return self._families[self.lineage(calculation)]

    def later_than(self, calculation: Record) -> list[Record]:
        """List the calculations of its family that begin after it."""
        start = self.start_of(calculation)
        return [one for one in self.family_of(calculation) if self.start_of(one) > start]

    def continuation_of(self, calculation: Record, day: str) -> Record | None:
        """Find the calculation that has taken over from another by a day: its copy, or the only one."""
        named = marks.version_in(calculation[self.roles.remark])
        has_lost_its_version = named and all(str(one[self.version_key]) != named for one in self.versions)
        if has_lost_its_version:
            return None
        holding = self.holding_beside(calculation, day)
        is_followed = len(holding) == 1 and self.start_of(holding[0]) > self.start_of(calculation)
        return self.copy_of(calculation, day) or (holding[0] if is_followed else None)

    def copy_of(self, calculation: Record, day: str) -> Record | None:
        """Find the copy that holds on a day in the place of a calculation, if we made that unasked."""
        originals = Basis(self.dataset).get(CONTINUATIONS) or {}
        if not originals or self.holds(calculation, day):
            return None
        for later in self.holding_beside(calculation, day):
            tid = later[TID]
            while tid := originals.get(tid):
                if tid == calculation[TID]:
                    return later
        return None

    def horizons_after(self, calculation: Record) -> list[Record]:
        """List the owner's calculations of the same roads in later horizons, unless this one has ended."""
        states, state = [CURRENT, *HORIZONS], self.state_of(calculation)
        if state not in states or self.has_ended(calculation):
            return []
        later = (one for one in self.calculations if self.state_of(one) in states[states.index(state) + 1 :])
        return [one for one in later if self.lineage(one)[1:] == self.lineage(calculation)[1:]]

    def holding_beside(self, calculation: Record, day: str) -> list[Record]:
        """List the calculations of the same owner, commune and state that hold on a day."""
        family = self.family_of(calculation)
        return self._latest(family, day) if self.states else family

    def _latest(self, family: list[Record], day: str) -> list[Record]:
        """Pick the latest of those that have begun. Before any has, it is the first."""
        if len(family) == 1:
            return family
        if self.state_of(family[0]) == RULED:
            return self._given_by(family, day)
        undated = [one for one in family if not self.year_of(one)]
        dated = [one for one in family if self.year_of(one)]
        day = max(day, min(map(self.start_of, dated), default=day))
        begun = [one for one in dated if self.start_of(one) <= day]

        def is_outlived(one: Record) -> bool:
            """Tell whether another has come with a later version. That ends it, even if it is for a later year."""
            later = [other for other in begun if self.version_of(other) and self.start_of(other) > self.start_of(one)]
            return any(self.version_of(one) or marks.version_in(other[self.roles.remark]) for other in later)

        def order(one: Record) -> tuple[bool, int, str]:
            return not is_outlived(one), self.year_of(one), self.start_of(one)

        holding: list[Record] = []
        for turn in sorted(set(map(order, begun)), reverse=True):
            latest = [one for one in begun if order(one) == turn]
            holding += latest
            if not any(marks.is_partial(one[self.roles.remark]) for one in latest):
                break
        return holding + undated

    def _given_by(self, rulings: list[Record], day: str) -> list[Record]:
        """Leave out the rulings that were given after a past day. The first stays, as does one for a year to come."""
        year = max(int(day[:4]), min(map(self.year_of, rulings)))
        return [one for one in rulings if not year < self.year_of(one) <= int(today()[:4])]

    def day_of(self, calculation: Record) -> str:
        """Give the day that a calculation stands for: today, or else its first day to come or its last one past."""
        if calculation[FID] not in self._days:
            day = max(today(), self.start_of(calculation)) if self.states else today()
            if not self.holds(calculation, day):
                starts = sorted({self.start_of(one) for one in self.family_of(calculation)})
                ends = (start for start in starts if start > self.start_of(calculation))
                day = day_after(next((end for end in ends if not self.holds(calculation, end)), today()), -1)
            self._days[calculation[FID]] = day
        return self._days[calculation[FID]]

    def day_of_analysis(self, calculation: Record) -> str:
        """Give the day that a calculation's analysis stands for. That ends when a partial one joins it."""
        day, start = self.day_of(calculation), self.start_of(calculation)
        if self.state_of(calculation) == RULED:
            return self._day_of_ruling(calculation)
        if not self.states or not self.holds(calculation, day):
            return day
        beside = (
            one for one in self.holding_beside(calculation, day) if self.year_of(one) > self.year_of(calculation) > 0
        )
        later = [self.start_of(one) for one in beside if self.start_of(one) > start]
        return day_after(min(later), -1) if later else day

    def _day_of_ruling(self, ruling: Record) -> str:
        """Give the last day before the year of the next ruling, or its own first if it is to follow one, or today."""
        own, this_year = self.year_of(ruling), int(today()[:4])
        years = set(map(self.year_of, self.family_of(ruling)))
        if later := [year for year in years if own < year <= this_year and own > 1]:
            return f"{min(later) - 1:04}-12-31"
        return f"{own:04}-01-01" if this_year < own <= 9999 and min(years) < own else today()

    def day_of_footprints(self, calculation: Record) -> str:
        """Give the day whose footprints a calculation's points stand at."""
        return day_of_footprints(self.state_of(calculation), self.day_of(calculation))

    def has_ended(self, calculation: Record) -> bool:
        return self.day_of(calculation) < today()

    @cached_property
    def _families(self) -> dict[tuple[Any, ...], list[Record]]:
        return self._by_lineage(self.calculations)

    def _by_lineage(self, records: Iterable[Record]) -> dict[tuple[Any, ...], list[Record]]:
        families = defaultdict(list)
        for record in records:
            families[self.lineage(record)].append(record)
        return families
