"""One state on one day (Zürich 3.1, 2.1). A model without states has all its objects in every view."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from functools import cached_property
from typing import Any

from .. import models
from ..dataset.sql import Sql, joined, literal, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import FeatureClass, Model
from ..models.roles import States, roles_of
from ..models.spelling import code_finder
from ..models.types import Codelist
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr

CURRENT, RULED = "Istzustand", "Verfuegt"
Record = Mapping[str, Any]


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
        self.dataset, self.model, self.day = dataset, dataset.model, day or date.today().isoformat()
        self._states, self._codes = states_of(self.model), state_list(self.model)
        self.is_swiss = self.model.name in models.SWISS
        self.records: dict[str, list[dict[str, Any]]] = {}
        """The versions and the calculations, by class."""
        self.state, self.present = "", list[str]()
        if self._states and self._codes:
            with dataset.job.part(0, 0):
                headings = (cls for cls in self.model.classes if self._states.state in cls.by_name)
                self.records = {cls.name: list(dataset.objects(cls)) for cls in headings}
            found = {record[self._states.state] for records in self.records.values() for record in records}
            self.present = [code for code in self._codes.by_value if code in found]
            self.state = (code_finder(self._codes)(state) or "") if state else next(iter(self.present), CURRENT)
            if not self.state:
                raise InputError(tr("{state} is not a state of the model.").format(state=state))

    def require_state(self) -> View:
        if self.present and self.state not in self.present:
            text = tr("{file} does not have the state {state}. It has: {states}.")
            raise InputError(text.format(file=self.dataset.path.name, state=self.state, states=", ".join(self.present)))
        return self

    def is_valid(self, version: Record) -> bool:
        start, end = (
            (version[name] for name in (self._states.valid_from, self._states.valid_until))
            if self._states
            else ("", "")
        )
        return str(start or "") <= self.day <= str(end or self.day)

    @cached_property
    def hidden(self) -> dict[str, list[Record]]:
        """The versions and the calculations that do not hold, by class."""
        if not (states := self._states) or not self._codes:
            return {}
        found: dict[str, list[Record]] = {}
        for name, records in self.records.items():
            others = [r for r in records if r[states.state] != self.state and r[states.state] in self._codes.by_value]
            ours = [record for record in records if record[states.state] == self.state]
            past = [r for r in ours if not self.is_valid(r)] if name == states.cls else self._superseded(ours, states)
            found[name] = [*others, *past]
        return found

    def _superseded(self, calculations: list[dict[str, Any]], states: States) -> list[dict[str, Any]]:
        """A calculation has no dates. Of one owner's for different years, that with a valid version holds, or else the
        latest whose year has come. Rulings of different years hold side by side.
        """
        roles = roles_of(self.model)

        def owner(record: Record) -> tuple[Any, ...]:
            return record[roles.owner], record[(roles.commune or ("",))[0]]

        valid = {
            (owner(v), v[states.year])
            for v in self.records[states.cls]
            if v[states.state] == self.state and self.is_valid(v)
        }
        rivals: dict[Any, list[dict[str, Any]]] = defaultdict(list)
        for calculation in calculations if self.state != RULED else ():
            if isinstance(calculation[states.year], int):
                rivals[owner(calculation), calculation[roles.analysis.series[0]]].append(calculation)
        found = []
        for (who, _), group in rivals.items():
            years = {calculation[states.year] for calculation in group}
            come = {year for year in years if year <= int(self.day[:4]) or self.state != CURRENT}
            holding = {year for year in years if (who, year) in valid} or {max(come, default=min(years))}
            found += [calculation for calculation in group if calculation[states.year] not in holding]
        return found

    def shown(self, table: str) -> list[dict[str, Any]]:
        """The versions or the calculations that hold."""
        return [record for record in self.records.get(table, ()) if record not in self.hidden[table]]

    def condition(self, cls: FeatureClass) -> Sql:
        """On the rows of the class, in what SQLite and a layer's filter share. Empty if it has none to leave out."""
        tests = []
        if self.hidden.get(cls.name):
            tests.append(sql("fid NOT IN ($fids)", fids=[Sql(record["fid"]) for record in self.hidden[cls.name]]))
        elif self._states and cls.name == roles_of(self.model).analysis.cls and (fids := self._hidden_analyses(cls)):
            tests.append(sql("fid NOT IN ($fids)", fids=map(Sql, fids)))
        elif cls.name not in self.records and (end := cls.column(Role.VALID_UNTIL)):
            is_over = sql("$end <> '' AND $end < $day", end=end, day=literal(self.day))
            query = sql("SELECT 1 FROM $source WHERE $over", source=self.dataset.source(cls), over=is_over)
            if self.dataset.connection.execute(query).fetchone():
                tests.append(sql("($end IS NULL OR NOT ($over))", end=end, over=is_over))
        for column, link in cls.links.items():
            kept = {record[link.key] for record in self.shown(link.parent)}
            if keys := sorted(
                {str(r[link.key]) for r in self.hidden.get(link.parent, ()) if r[link.key] not in (None, *kept)}
            ):
                tests.append(sql("($link IS NULL OR $link NOT IN ($keys))", link=column, keys=map(literal, keys)))
        return joined(tests, " AND ")

    def where(self, cls: FeatureClass) -> Sql:
        return self.condition(cls) or Sql("1")

    def _hidden_analyses(self, cls: FeatureClass) -> list[int]:
        """An analysis names no state. It is that of the calculations which it was counted from, or else which it
        fits.
        """
        roles = roles_of(self.model)
        table = self.model.by_name[roles.points.cls].links[roles.points.calculation].parent
        if not self.hidden[table]:
            return []
        named = (
            self.dataset.connection.execute("SELECT value FROM nc_basis WHERE name = 'COUNTED_CALCULATIONS'").fetchone()
            if self.dataset.columns("nc_basis")
            else None
        )
        counted = json.loads(named[0]) if named else []

        def is_hidden(analysis: Record) -> bool:
            fitting = [
                c for c in self.records[table] if all(c[name] == analysis[name] for name in roles.analysis.series)
            ]
            commune = (roles.commune or ("",))[0]
            fitting = [c for c in fitting if c[commune] == analysis[commune]] or fitting
            first = min(
                fitting, key=lambda c: (c["tid"] not in counted, roles.analysis.rank(c[roles.state])), default=None
            )
            return first is not None and first in self.hidden[table]

        with self.dataset.job.part(0, 0):
            return [analysis["fid"] for analysis in self.dataset.objects(cls) if is_hidden(analysis)]

    def turning_days(self) -> list[str]:
        """On which a version begins, the latest first."""
        versions = self.records[self._states.cls] if self._states else ()
        return sorted(
            {str(v[self._states.valid_from]) for v in versions if self._states and v[self._states.valid_from]},
            reverse=True,
        )

    def first_day(self) -> str | None:
        return next(reversed(self.turning_days()), None)

    @property
    def state_caption(self) -> str:
        return self._codes.by_value[self.state].caption if self._codes else ""

    def describe(self) -> str:
        """Empty for a model without states."""
        day = ".".join(reversed(self.day.split("-")))
        return tr("{state}, valid on {day}").format(state=self.state_caption, day=day) if self.state else ""

    def left_out(self) -> dict[str, int]:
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
