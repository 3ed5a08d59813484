"""A new state of the traffic from an existing one, by compound growth (Zürich annex 2)."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from ..capture.parents import chosen_parent
from ..dataset.rounding import half_up
from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..errors import InputError
from ..formats import values
from ..job import Job
from ..language import tr
from ..models.declaration import TID, FeatureClass
from ..models.roles import States, Traffic, roles_of
from ..models.swiss import PER_DAY, PER_HOUR
from ..models.types import Codelist, Number
from ..results.steps import Target, step


def project_traffic(
    source: str | Path,
    target: Target,
    year: int,
    growth: float = 1.0,
    *,
    from_year: int | None = None,
    version: str | None = None,
    state: str = "Planungshorizont",
    new_id: str | None = None,
    job: Job | None = None,
) -> None:
    """`growth` is in per cent a year. `from_year` takes the place of the year that the data states.

    The Zürich model gets a further version, made from `version`. The federal model holds one state, which
    is changed. With `target`, all this happens in a copy; with None, in place.
    """
    job = job or Job()
    if not -100 < growth <= 100:
        raise InputError(tr("The growth must be between -100 and 100 per cent a year."))
    given = {
        "YEAR": year,
        "GROWTH": growth,
        "FROM_YEAR": from_year,
        "VERSION": version,
        "STATE": state,
        "NEW_ID": new_id,
    }
    with step("projecttraffic", source, target, job, given) as current:
        dataset = current.dataset
        traffic = roles_of(dataset.model).traffic
        projection = _Projection(dataset, traffic, year, 1 + growth / 100, from_year)
        count = (
            projection.add_state(traffic.states, version, state, new_id) if traffic.states else projection.in_place()
        )
        text = tr(
            "The traffic of {count} lines is projected to {year}. Their emission levels are now out of date and are "
            "marked so; calculate them, and the immissions, again."
        )
        job.warn(text.format(count=count, year=year))


class _Projection:
    def __init__(self, dataset: DatasetWriter, traffic: Traffic, year: int, rate: float, from_year: int | None) -> None:
        self._dataset, self._traffic, self._year, self._rate, self._from_year = dataset, traffic, year, rate, from_year

    def _grown(self, cls: FeatureClass, row: Mapping[str, Any], stated_year: Any) -> dict[str, Any]:
        """Counts grow; shares and speeds do not."""
        start = self._from_year or stated_year
        if not isinstance(start, int) or abs(self._year - start) > 200:
            message = tr("{table} {id} states no usable year for its traffic. Give the year to start from.")
            raise InputError(message.format(table=cls.name, id=row[TID]))
        grown = {}
        for attribute in cls.fields:
            kind, count = attribute.type, row[attribute.name]
            if isinstance(kind, Number) and kind.unit in (PER_HOUR, PER_DAY) and isinstance(count, (int, float)):
                value = half_up(count * self._rate ** (self._year - start), kind.decimals or 0)
                grown[attribute.name] = int(value) if kind.is_integer and value < 2**53 else value
        return grown

    def in_place(self) -> int:
        dataset, changed = self._dataset, set()
        for table, column in self._traffic.years.items():
            cls = dataset.model.by_name[table]
            for row in dataset.objects(cls):
                self._update(table, row, {**self._grown(cls, row, row[column]), column: self._year})
                changed |= {row[link] for link in cls.links}
        count = 0
        for line in dataset.objects(dataset.model.by_name[self._traffic.lines]):
            if line[TID] in changed:
                self._update(self._traffic.lines, line, self._traffic.outdated(line, self._year))
                count += 1
            else:
                dataset.job.count(tr("Lines without input data, which have no traffic to project"))
        return count

    def _update(self, table: str, row: Mapping[str, Any], changes: dict[str, Any]) -> None:
        self._dataset.update(table, list(changes), [(*changes.values(), row[FID])])

    def add_state(self, states: States, version: str | None, state: str, new_id: str | None) -> int:
        dataset = self._dataset
        lines, head = dataset.model.by_name[self._traffic.lines], dataset.model.by_name[states.cls]
        column, link = next(iter(lines.links.items()))
        old = chosen_parent(dataset, lines.name, column, version)
        codelist = head.by_name[states.state].type
        code = values.lenient(codelist)(state)
        if not isinstance(codelist, Codelist) or code not in codelist.by_value:
            raise InputError(tr("{state} is not a state of the model.").format(state=state))
        suffix = f"_{code[0]}{self._year}"
        key = new_id or head.derived_id(old[link.key], suffix)
        if any(other[link.key] == key or other[TID] == f"{old[TID]}{suffix}" for other in dataset.objects(head)):
            raise InputError(tr("The dataset already has this state ({id}).").format(id=key))
        changes = {states.state: code, states.year: self._year, states.name: f"{code} {self._year}"}
        validity = {states.valid_from: date.today().isoformat(), states.valid_until: None}
        dataset.add(head.name, [{**old, TID: f"{old[TID]}{suffix}", link.key: key, **changes, **validity}])
        before = dataset.count(lines.name)
        copies = (
            {
                **line,
                **self._grown(lines, line, old[states.year]),
                **self._traffic.outdated(line, self._year),
                TID: f"{line[TID]}{suffix}",
                lines.identifier: lines.derived_id(line[lines.identifier], suffix),
                column: key,
            }
            for line in dataset.objects(lines, f'"{column}" = ?', [old[link.key]])
        )
        dataset.add(lines.name, copies)
        return dataset.count(lines.name) - before
