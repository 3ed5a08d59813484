"""The states that the rows of a user's table name, in a column such as Zustand_Art or by the year of a horizon."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

from ..cadastre.timeline import CURRENT, HORIZONS, RULED, Timeline, today
from ..cadastre.view import View, state_list
from ..formats.values import as_id
from ..models.spelling import code_finder, fold
from ..runtime.errors import InputError
from ..runtime.language import tr
from .table import Row, Table

_FIELDS = (
    *("Zustand_Art", "Zustand", "Szenario", "Variante", "Horizont", "etat", "scenario", "stato", "state"),
    *("Referenzjahr", "Prognosejahr", "Jahr", "annee", "anno", "year"),
)
_PLANNING, _REMEDIATION = HORIZONS
_BEGINNINGS = {"ist": CURRENT, "planung": _PLANNING, "sanierung": _REMEDIATION, "verfuegt": RULED}
_LABEL = re.compile(rf"({'|'.join(_BEGINNINGS)})s?-?(?:horizont|zustand)?\W*(?:\d{{4}}\W*)?")
"""What people call a state, such as `Ist 2025` or `Planungshorizont (2040)`, once it is folded."""
_YEAR = re.compile(r"(?<!\d)2[01]\d\d(?!\d)")
_FAR_AHEAD = 5
"""In years. Figures for so late a year are not those of the current state."""


class NamedStates:
    """Reads the states that each row can be of. In a model without states, no row names any."""

    def __init__(self, timeline: Timeline, fields: Sequence[str]) -> None:
        self._timeline, self._codes = timeline, state_list(timeline.dataset.model)
        present = {fold(field): field for field in fields} if self._codes else {}
        self.fields = [present[name] for name in map(fold, _FIELDS) if name in present]
        self._states_in = cache(self._read)

    def of(self, row: Row) -> frozenset[str]:
        """Give what the first of the row's columns says that names a state or a year to come. Empty if none does."""
        found = (self._states_in(as_id(row.values[field]) or "") for field in self.fields)
        return next(filter(None, found), frozenset())

    def _read(self, text: str) -> frozenset[str]:
        if not (text and self._codes):
            return frozenset()
        if label := _LABEL.fullmatch(fold(text)):
            return frozenset([_BEGINNINGS[label[1]]])
        if state := code_finder(self._codes)(text):
            return frozenset([state])
        year = _YEAR.search(text)
        return self._of_year(int(year[0])) if year else frozenset()

    def _of_year(self, year: int) -> frozenset[str]:
        """Give the states that levels for a year to come can be of. A ruling may rest on any horizon."""
        timeline, this_year = self._timeline, int(today()[:4])
        records = (*timeline.versions, *timeline.calculations)
        states = {timeline.state_of(one) for one in records if timeline.year_of(one) == year}
        if year <= this_year or CURRENT in states:
            return frozenset()
        if not states & HORIZONS.keys() and year >= this_year + _FAR_AHEAD:
            states |= HORIZONS.keys()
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
