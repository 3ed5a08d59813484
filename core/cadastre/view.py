"""One state on one day (Zürich 3.1, 2.1). A model without states has all its objects in every view."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from .. import models
from ..dataset.schema import FID
from ..dataset.sql import Sql, joined, literal, numbers, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import FeatureClass, Model
from ..models.roles import States, roles_of
from ..models.spelling import code_finder
from ..models.types import Codelist
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .analyses import calculation_behind
from .basis import Basis
from .copies import is_original
from .timeline import CURRENT, HORIZONS, Record, Timeline, day_of_footprints, today


def states_of(model: Model) -> States | None:
    return roles_of(model).traffic.states if model.name in models.SWISS else None


def state_list(model: Model) -> Codelist | None:
    kind = (states := states_of(model)) and model.by_name[states.cls].by_name[states.state].type
    return kind if isinstance(kind, Codelist) else None


class View:
    """`day` is an ISO date, by default today's. The state is by default the current one, or else the first there is.

    An object whose parent is missing or names no state is in every view, so that its mistake stays visible.
    """

    def __init__(self, dataset: Dataset, state: str | None = None, day: str | None = None) -> None:
        self.dataset, self.model, self.day = dataset, dataset.model, day or today()
        self._states, self._codes = states_of(self.model), state_list(self.model)
        self.is_swiss = self.model.name in models.SWISS
        self.records: dict[str, list[dict[str, Any]]] = {}
        """The versions and the calculations, by class."""
        self.state, self.present = "", list[str]()
        if self._states and self._codes:
            timeline = self.timeline
            self.records = {self._states.cls: timeline.versions, timeline.calculation_class.name: timeline.calculations}
            found = {record[self._states.state] for records in self.records.values() for record in records}
            self.present = [code for code in self._codes.by_value if code in found]
            self.state = (code_finder(self._codes)(state) or "") if state else next(iter(self.present), CURRENT)
            if not self.state:
                raise InputError(tr("{state} is not a state of the model.").format(state=state))

    @cached_property
    def timeline(self) -> Timeline:
        return Timeline(self.dataset)

    @property
    def day_of_footprints(self) -> str:
        return day_of_footprints(self.state, self.day)

    def require_state(self) -> View:
        if self.present and self.state not in self.present:
            text = tr("{file} does not have the state {state}. It has: {states}.")
            raise InputError(text.format(file=self.dataset.path.name, state=self.state, states=", ".join(self.present)))
        return self

    @cached_property
    def hidden(self) -> dict[str, list[Record]]:
        """The versions and the calculations that do not hold, by class."""
        if not (self._states and self._codes):
            return {}
        timeline, codes = self.timeline, self._codes.by_value
        holding = (
            timeline.versions_holding(self.state, self.day),
            timeline.calculations_holding(self.state, self.day),
        )
        found: dict[str, list[Record]] = {}
        for (table, records), held in zip(self.records.items(), holding):
            fids = {record[FID] for record in held}
            found[table] = [one for one in records if one[FID] not in fids and timeline.state_of(one) in codes]
        return found

    def shown(self, table: str) -> list[dict[str, Any]]:
        """List the versions or the calculations that hold."""
        hidden = {record[FID] for record in self.hidden.get(table, ())}
        return [record for record in self.records.get(table, ()) if record[FID] not in hidden]

    @property
    def versions(self) -> list[dict[str, Any]]:
        return self.shown(self._states.cls) if self._states else []

    @property
    def calculations(self) -> list[dict[str, Any]]:
        """Those that hold. A later one may replace some of their points."""
        return self.shown(self.timeline.calculation_class.name) if self._states else self.timeline.calculations

    def condition(self, cls: FeatureClass) -> Sql:
        """Give the condition on a class's rows, in what SQLite and a layer's filter share. Empty if all hold."""
        if not self.is_swiss:
            return Sql("")
        tests = []
        if fids := self._hidden_fids(cls):
            tests.append(sql("fid NOT IN ($fids)", fids=numbers(fids)))
        if cls.name not in self.records and (is_absent := self._is_absent(cls)):
            tests.append(sql("NOT ($absent)", absent=is_absent))
        for column, link in cls.links.items():
            kept = {record[link.key] for record in self.shown(link.parent)}
            hidden = {record[link.key] for record in self.hidden.get(link.parent, ())} - kept - {None}
            if hidden:
                keys = [literal(key) for key in sorted(map(str, hidden))]
                tests.append(sql("($link IS NULL OR $link NOT IN ($keys))", link=column, keys=keys))
        return joined(tests, " AND ")

    def where(self, cls: FeatureClass) -> Sql:
        return self.condition(cls) or Sql("1")

    @property
    def originals(self) -> Sql:
        """The condition for the points that hold and copy no other."""
        shown = self.where(self.model.by_name[roles_of(self.model).points.cls])
        return sql("($shown) AND $original", shown=shown, original=is_original(self.dataset))

    def _hidden_fids(self, cls: FeatureClass) -> list[int]:
        roles = roles_of(self.model)
        if cls.name == roles.points.cls and len(self.calculations) > 1:
            return self._replaced_points
        if cls.name == roles.analysis.cls:
            return self._hidden_analyses(cls)
        return [record[FID] for record in self.hidden.get(cls.name, ())]

    @cached_property
    def _replaced_points(self) -> list[int]:
        from .latest import replaced_fids

        return replaced_fids(self.timeline, self.calculations, self.day)

    def _is_absent(self, cls: FeatureClass) -> Sql | None:
        """Give the condition for a barrier that is gone, or only planned for a day to come; None if there is none."""
        tests = []
        if end := cls.column(Role.VALID_UNTIL):
            tests.append(sql("coalesce($end, '') <> '' AND $end < $day", end=end, day=literal(self._day_meant)))
        if start := cls.column(Role.CAPTURED_ON):
            tests.append(sql("coalesce($start, '') > $day", start=start, day=literal(max(self.day, today()))))
        source = self.dataset.source(cls)
        queries = {test: sql("SELECT 1 FROM $source WHERE $test", source=source, test=test) for test in tests}
        return joined((t for t in tests if self.dataset.connection.execute(queries[t]).fetchone()), " OR ") or None

    @property
    def _day_meant(self) -> str:
        """The day that the levels are for. In a horizon it is the first of its year, unless that has come."""
        years = list(filter(None, map(self.timeline.year_of, (*self.versions, *self.calculations))))
        if self.state not in HORIZONS or not years:
            return self.day
        return max(self.day, f"{min(years):04}-01-01")

    def _hidden_analyses(self, cls: FeatureClass) -> list[int]:
        """List the analyses whose calculation does not hold."""
        hidden = {record[FID] for record in self.hidden.get(self.timeline.calculation_class.name, ())}
        if not hidden:
            return []
        basis = Basis(self.dataset)
        with self.dataset.job.part(0, 0):
            behind = {one[FID]: calculation_behind(one, self.timeline, basis) for one in self.dataset.objects(cls)}
        return [fid for fid, calculation in behind.items() if calculation and calculation[FID] in hidden]

    def turning_days(self) -> list[str]:
        """List the days on which a version begins, the latest first."""
        if not (states := self._states):
            return []
        return sorted({str(day) for one in self.timeline.versions if (day := one[states.valid_from])}, reverse=True)

    def first_day(self) -> str | None:
        return next(reversed(self.turning_days()), None)

    @property
    def state_caption(self) -> str:
        return self._codes.by_value[self.state].caption if self._codes else ""

    def describe(self) -> str:
        """Name the state and the day. Empty for a model without states."""
        text = tr("{state}, valid on {day}")
        return text.format(state=self.state_caption, day=shown_day(self.day)) if self.state else ""

    def left_out(self) -> dict[str, int]:
        """Count by class the objects that do not hold."""
        counts = {}
        for cls in self.model.classes:
            if condition := self.condition(cls):
                query = sql(
                    "SELECT count(*) FROM $source WHERE NOT ($shown)", source=self.dataset.source(cls), shown=condition
                )
                counts[cls.name] = self.dataset.connection.execute(query).fetchone()[0]
        return {table: count for table, count in counts.items() if count}

    def report(self, job: Job) -> None:
        if self.state:
            job.note(tr("State used: {state}.").format(state=f"{self.state} ({self.describe()})"))
        for table, count in self.left_out().items():
            job.note(
                tr("{table}: objects of other states or days, left out: {count}.").format(table=table, count=count)
            )


def shown_day(day: str) -> str:
    """Write an ISO date as it is usual in Switzerland."""
    return ".".join(reversed(day.split("-")))


def view_of(timeline: Timeline, calculation: Record, day: str | None = None) -> View:
    """Give the state that a calculation is of, on `day` or else on the day that it stands for."""
    codes, state = state_list(timeline.dataset.model), timeline.state_of(calculation)
    is_known = codes is not None and state in codes.by_value
    return View(timeline.dataset, state if is_known else None, day or timeline.day_of(calculation))
