"""The states that the rows of a user's table name, in a column such as Zustand_Art or by the year of a horizon."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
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


class NamedStates:
    """Reads the state of each row. In a model without states, and in a table without such columns, no row names one."""

    def __init__(self, timeline: Timeline, fields: Sequence[str]) -> None:
        self._timeline, self._codes = timeline, state_list(timeline.dataset.model)
        present = {fold(field): field for field in fields} if self._codes else {}
        self.fields = [present[name] for name in map(fold, _FIELDS) if name in present]
        self._state_in = cache(self._read)

    def of(self, row: Row) -> str | None:
        """Give the state that the first of the row's columns names."""
        return next(filter(None, (self._state_in(as_id(row.values[field]) or "") for field in self.fields)), None)

    def among(self, rows: Iterable[Row]) -> list[str]:
        """List the states that any of the rows names."""
        return sorted({state for state in map(self.of, rows) if state})

    def _read(self, text: str) -> str | None:
        if not (text and self._codes):
            return None
        if label := _LABEL.fullmatch(fold(text)):
            return _BEGINNINGS[label[1]]
        return code_finder(self._codes)(text) or self._horizon_of(text)

    def _horizon_of(self, label: str) -> str | None:
        """Give the one horizon whose year a label ends in, unless that year has come."""
        timeline = self._timeline
        states = {
            timeline.state_of(one)
            for one in (*timeline.versions, *timeline.calculations)
            if timeline.year_of(one) > int(today()[:4]) and label.endswith(str(timeline.year_of(one)))
        }
        return states.pop() if len(states) == 1 and states <= HORIZONS.keys() else None


def state_meant(timeline: Timeline, table: Table, chosen: str | None) -> str | None:
    """Give the state that the rows name, or else the chosen one. Rows for any other state are refused."""
    dataset, states = timeline.dataset, NamedStates(timeline, table.fields)
    if not states.fields:
        return chosen
    with dataset.job.part(0, 0):
        named = states.among(table.rows())
    names = {"layer": table.name, "field": ", ".join(states.fields), "states": ", ".join(named)}
    if len(named) > 1:
        text = tr("{layer} has rows of several states in {field}: {states}. Load those of one state at a time.")
        raise InputError(text.format(**names))
    if named and chosen and View(dataset, chosen).state != named[0]:
        text = tr("{layer} names the state {states} in {field}, but {chosen} is chosen. Choose the one that is meant.")
        raise InputError(text.format(chosen=chosen, **names))
    return named[0] if named else chosen
