"""The states and years that the rows of a user's table name, in a column such as Zustand_Art or Referenzjahr."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from functools import cache, cached_property
from typing import Any

from ..cadastre.timeline import CURRENT, HORIZONS, RULED, Record, Timeline, today
from ..cadastre.view import View, state_list
from ..formats.values import as_id
from ..models.spelling import code_finder, fold
from ..runtime.errors import InputError
from ..runtime.language import as_caution, tr
from .table import Row, Table

_LABEL_FIELDS = ("Zustand_Art", "Zustand", "Szenario", "Variante", "Horizont", "etat", "scenario", "stato", "state")
_YEAR_FIELDS = ("Referenzjahr", "Prognosejahr", "Jahr", "annee", "anno", "year")
_PLANNING, _REMEDIATION = HORIZONS
_WORDS = {
    "ist": {CURRENT},
    "planung": {_PLANNING},
    "ph": {_PLANNING},
    "sanierung": {_REMEDIATION},
    "sh": {_REMEDIATION},
    "prognose": {_PLANNING, _REMEDIATION},
    "verfuegt": {RULED},
}
_LABEL = re.compile(rf"({'|'.join(_WORDS)})s?-?(?:horizont|zustand)?\W*(?:\d{{4}}\W*)?")
"""What people call a state, such as `Ist 2025` or `Planungshorizont (2040)`, once it is folded."""
_YEAR = re.compile(r"(?<!\d)2[01]\d\d(?!\d)")
_FAR_AHEAD = 5
"""In years. Figures for so late a year are not those of the current state."""


class NamedStates:
    """Reads the states that each row can be of. In a model without states, no row names any."""

    def __init__(self, timeline: Timeline, fields: Sequence[str]) -> None:
        self._timeline, self._codes = timeline, state_list(timeline.dataset.model)
        present = {fold(field): field for field in fields} if self._codes else {}
        self.fields = [present[name] for name in map(fold, (*_LABEL_FIELDS, *_YEAR_FIELDS)) if name in present]
        self._states_in, self._this_year = cache(self._read), int(today()[:4])

    def of(self, row: Row) -> frozenset[str]:
        """Give what the first of the row's columns says that names a state or a year to come. Empty if none does."""
        found = (self._states_in(as_id(row.values[field]) or "") for field in self.fields)
        return next(filter(None, found), frozenset())

    def unread(self, row: Row) -> tuple[str, str] | None:
        """Give the column and the value of a label that names nothing we know, if the row has no other."""
        labels = (field for field in self.fields if fold(field) in map(fold, _LABEL_FIELDS))
        found = ((field, text) for field in labels if (text := as_id(row.values[field])))
        return None if self.of(row) else next(found, None)

    def years_of(self, row: Row) -> set[int]:
        """Give the row's reference year, and any year to come that it names. An earlier one may be that of a count."""
        found = set()
        for field in self.fields:
            years = map(int, _YEAR.findall(as_id(row.values[field]) or ""))
            found |= {year for year in years if year > self._this_year or fold(field) == fold(_YEAR_FIELDS[0])}
        return found

    def coming_version(self, row: Row) -> Record | None:
        """Find the first current version to come that has the row's year, while no version of today has it."""
        return next((self._coming[year] for year in self.years_of(row) if year in self._coming), None)

    @cached_property
    def _coming(self) -> dict[int, Record]:
        timeline, found, begun = self._timeline, dict[int, Record](), set()
        for version in sorted(timeline.versions, key=timeline.first_day):
            year = timeline.year_of(version)
            if timeline.state_of(version) != CURRENT:
                continue
            if timeline.first_day(version) <= today():
                begun.add(year)
            elif year not in begun and year > self._this_year:
                found.setdefault(year, version)
        return found

    def _read(self, text: str) -> frozenset[str]:
        if not (text and self._codes):
            return frozenset()
        if label := _LABEL.fullmatch(fold(text)):
            present = set(map(self._timeline.state_of, (*self._timeline.versions, *self._timeline.calculations)))
            return frozenset(_WORDS[label[1]] & present or _WORDS[label[1]])
        if state := code_finder(self._codes)(text):
            return frozenset([state])
        year = _YEAR.search(text)
        return self._of_year(int(year[0])) if year else frozenset()

    def _of_year(self, year: int) -> frozenset[str]:
        """Give the states that levels for a year to come can be of. A ruling may rest on any horizon."""
        timeline, this_year = self._timeline, self._this_year
        records = (*timeline.versions, *timeline.calculations)
        states = {timeline.state_of(one) for one in records if timeline.year_of(one) == year}
        if year <= this_year or CURRENT in states:
            return frozenset()
        if not states & HORIZONS.keys() and year >= this_year + _FAR_AHEAD:
            states |= HORIZONS.keys() & map(timeline.state_of, records)
        return frozenset({*states, RULED} if states else ())


def named_states(timeline: Timeline, table: Table) -> set[frozenset[str]]:
    """Gather what the rows say, each as the states that it can be of."""
    states = NamedStates(timeline, table.fields)
    if not states.fields:
        return set()
    with timeline.dataset.job.part(0, 0):
        return set(filter(None, map(states.of, table.rows())))


def state_meant(timeline: Timeline, table: Table, chosen: str | None) -> str | None:
    """Give the state that the rows name, or else the chosen one. Rows for another, or for several, are refused."""
    if not (named := named_states(timeline, table)):
        _warn_of_labels(timeline, table, chosen)
        return chosen
    possible = frozenset.intersection(*named)
    if chosen and View(timeline.dataset, chosen).state in possible:
        return chosen
    likely = possible - {RULED} or possible
    if len(likely) == 1 and not chosen:
        return min(likely)
    names = {"layer": table.name, "field": ", ".join(NamedStates(timeline, table.fields).fields)}
    if not possible:
        text = tr("{layer} has rows of several states in {field}: {states}. Load those of one state at a time.")
        raise InputError(text.format(states=", ".join(sorted(min(one) for one in named)), **names))
    text = tr("{layer} names the state {states} in {field}, but {chosen} is chosen. Choose the one that is meant.")
    raise InputError(
        text.format(states=" / ".join(sorted(likely)), chosen=chosen or View(timeline.dataset).state, **names)
    )


def day_meant(timeline: Timeline, table: Table, state: str | None) -> str | None:
    """Give the first day of the coming version whose year all rows have, if they are for the current state."""
    states = NamedStates(timeline, table.fields)
    if not states.fields or View(timeline.dataset, state).state != CURRENT:
        return None
    with timeline.dataset.job.part(0, 0):
        versions = map(states.coming_version, table.rows())
        days = {timeline.first_day(version) if version else None for version in versions}
    if len(days) > 1:
        text = tr("{layer} has rows of today and of a version to come in {field}. Load those of one year at a time.")
        raise InputError(text.format(layer=table.name, field=", ".join(states.fields)))
    return next(filter(None, days), None)


def warn_of_other_times(timeline: Timeline, table: Table, keys: Collection[Any], of_points: bool) -> None:
    """Say of each calculation or version which a table has changed, if its rows name only other states or years."""
    states = NamedStates(timeline, table.fields)
    if not states.fields:
        return
    named, years = set[str](), set[int]()
    with timeline.dataset.job.part(0, 0):
        for row in table.rows():
            named |= states.of(row)
            years |= states.years_of(row)
    key = timeline.calculation_key if of_points else timeline.version_key
    for record in timeline.calculations if of_points else timeline.versions:
        state, year = timeline.state_of(record), timeline.year_of(record)
        is_other_year = bool(years) and year not in years and state != RULED
        if record[key] in keys and (is_other_year or (named and state not in named)):
            text = tr(
                "{layer} names {theirs}, but it has changed {id}, which is {state} {year}. If it is meant for another "
                "state or day, undo this, and choose that or make its version first."
            )
            theirs = ", ".join(map(str, sorted(years) if is_other_year else sorted(named)))
            names = {"layer": table.name, "theirs": theirs, "id": record[key], "state": state, "year": year}
            timeline.dataset.job.warn(as_caution(text.format(**names)))


def _warn_of_labels(timeline: Timeline, table: Table, chosen: str | None) -> None:
    """Say that a column of states was not understood, where the cadastre has more than one."""
    states, view = NamedStates(timeline, table.fields), View(timeline.dataset, chosen)
    if not states.fields or len(view.present) < 2:
        return
    with timeline.dataset.job.part(0, 0):
        unread = next(filter(None, map(states.unread, table.rows())), None)
    if unread:
        text = tr(
            "{field} is {value} in {layer}, which is no state that we know. The levels go to {state}; if they are "
            "meant for another, undo this and choose it."
        )
        names = {"field": unread[0], "value": unread[1], "layer": table.name, "state": view.state}
        timeline.dataset.job.warn(as_caution(text.format(**names)))
