"""Reads the noise software's results, in the layouts that we know of, as arrays with a row for each receiver."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import islice
from typing import Any

import numpy as np

from ..cadastre.same_object import places_of
from ..capture.cells import ColumnReader
from ..capture.columns import POSITION, WKT, field_key, fields_like
from ..capture.placing import Placing
from ..capture.table import Row, Table, open_with_any_header
from ..dataset.editor import batched
from ..dataset.store import Dataset
from ..formats.tables.source import LayerSource, field_named
from ..formats.values import as_id, as_text
from ..models.declaration import Attribute
from ..models.spelling import fold
from ..models.types import LINE, POINT, Geometry, Number, Text
from ..runtime.errors import InputError
from ..runtime.language import tr

RATING = ("Lr_Tag Lr_day LrT Lr_T Lr_jour Lr_giorno", "Lr_Nacht Lr_night LrN Lr_N Lr_nuit Lr_notte")
EMISSION = ("Lre_Tag lrEday LreT Lre_T", "Lre_Nacht lrEnight LreN Lre_N")
_PLAIN = ("level_d Tag day jour giorno", "level_n Nacht night nuit notte")
_EUROPEAN = ("Lday", "Lnight")
"""opeNoise's. NoiseModelling has a row for each receiver and PERIOD, with LAEQ."""
_PERIODS = {"d": 0, "day": 0, "n": 1, "night": 1}
_OTHERS = {"floor": "STW", "period": "PERIOD", "level": "LAEQ", "receiver": "IDRECEIVER", "egid": "EGID"}
_OTHERS |= {name: " ".join(names) for name, names in POSITION.items()}
_UNNAMED = ("lp1", "lp2", "lp3", "lp4")
"""CadnaA's, whose meaning the user sets."""
_NUMBER = Number(-1e8, 1e8, None)


def open_results(source: LayerSource, dataset: Dataset, named: Sequence[str | None]) -> Table:
    names = " ".join((*RATING, *EMISSION, *_PLAIN, *_EUROPEAN, *_OTHERS.values(), *_UNNAMED, "id")).split()
    known = set(map(field_key, (*names, *filter(None, named))))
    return open_with_any_header(source, dataset, lambda name: field_key(name) in known)


def sample(table: Table) -> list[Row]:
    return list(islice(table.rows(), 3000))


class UnclearColumns(InputError):
    """The user must say which column is which."""

    def __init__(self, message: str, fields: Sequence[str]) -> None:
        super().__init__(message)
        self.fields = fields


def level_fields(table: Table, of_points: bool | None, day: str | None, night: str | None) -> list[str]:
    """The day's and the night's; or the period's and the level's, where a row has only one period."""
    kinds = [*[RATING] * (of_points is not False), *[EMISSION] * (of_points is not True), _PLAIN, _EUROPEAN]
    found = []
    for at, given in enumerate((day, night)):
        fitting = next(filter(None, (fields_like(table, names[at]) for names in kinds)), [])
        found.append([field_named(table, given)] if given else fitting)
    if not any(found):
        found = [fields_like(table, _OTHERS[name]) for name in ("period", "level")]
    if any(len(fields) != 1 or fields[0] in table.repeated for fields in found) or found[0] == found[1]:
        text = tr("{layer}: say which column has the levels by day, and which by night. Its columns are: {fields}.")
        raise UnclearColumns(text.format(layer=table.name, fields=", ".join(table.fields)), table.fields)
    return [fields[0] for fields in found]


Whose = tuple[int, int, str]
"""The position of a row's target and of its home, or -1; and why it cannot be taken, or an empty text."""


class Results:
    """`levels` is NaN where the table has none. `problems` has, by row, why it cannot be taken.

    `whose` tells from a row's values whom it is for; `named` and `homes` have that by row.
    """

    def __init__(
        self,
        table: Table,
        dataset: Dataset,
        fields: Sequence[str],
        id_field: str | None,
        whose: Callable[[Mapping[str, Any]], Whose],
        rows: Any = None,
    ) -> None:
        self.table, self._job, self._dataset = table, dataset.job, dataset
        self.is_by_period = fields[0] in fields_like(table, _OTHERS["period"])
        self.is_european = self.is_by_period or field_key(fields[0]) == field_key(_EUROPEAN[0])
        self._named = {name: next(iter(fields_like(table, names)), None) for name, names in _OTHERS.items()}
        self.has_positions = bool(table.kind or self._named[WKT] or (self._named["x"] and self._named["y"]))
        self._placing = Placing(dataset, Geometry(LINE if table.kind == LINE else POINT), table, None, is_lenient=True)
        self._readers: dict[str, ColumnReader] = {}
        self.named: list[int] = []
        self.problems: dict[int, str] = {}
        parts, receivers = [], list[Any]()
        for batch in batched(table.rows() if rows is None else rows):
            self.problems |= {len(self.named) + at: row.problem for at, row in enumerate(batch) if row.problem}
            if self.is_by_period:
                periods = [_PERIODS.get(fold(as_text(row.values[fields[0]])), -1) for row in batch]
                levels = np.column_stack([periods, self._numbers(batch, fields[1])])
                receivers += [row.values.get(id_field or self._named["receiver"] or "") for row in batch]
            else:
                levels = np.column_stack([self._numbers(batch, field) for field in fields])
            numbers = np.array([row.number for row in batch])
            targets, homes, reasons = zip(*(whose(row.values) for row in batch))
            self.problems |= {len(self.named) + at: reason for at, reason in enumerate(reasons) if reason}
            floors = self._numbers(batch, self._named["floor"])
            parts.append((numbers, levels, self._places(batch), floors, np.array(homes, np.int32), self._egids(batch)))
            self.named += targets
        if not parts:
            raise InputError(tr("{layer} has no rows.").format(layer=table.name))
        self.numbers, self.levels, self.places, self.floors, self.homes, self.egids = map(np.concatenate, zip(*parts))
        if self.is_by_period:
            self._by_receiver(receivers)

    def __len__(self) -> int:
        return len(self.named)

    def _read(self, batch: list[Row], field: str, kind: Any, then: Callable[[Any], Any]) -> list[Any]:
        reader = self._readers.setdefault(field, ColumnReader(Attribute("", field, kind, field)))
        written = [row.values[field] for row in batch]
        cells = reader.read(written)
        if any(cell.problem for cell in cells.values()):
            faults = ((len(self.named) + at, cells[value].problem) for at, value in enumerate(written))
            self.problems |= {at: problem for at, problem in faults if problem}
        return [then(cells[value].value) for value in written]

    def _numbers(self, batch: list[Row], field: str | None) -> Any:
        if not field:
            return np.full(len(batch), np.nan, np.float32)
        return np.array(self._read(batch, field, _NUMBER, lambda value: value), float)

    def _egids(self, batch: list[Row]) -> Any:
        """Read the EGIDs; 0 where there is none."""
        if not (field := self._named["egid"]):
            return np.zeros(len(batch), np.int8)
        texts = (as_id(row.values[field]) or "" for row in batch)
        return np.array([int(text) if text.isdecimal() and len(text) < 12 else 0 for text in texts])

    def _places(self, batch: list[Row]) -> Any:
        """The height is 0 where there is none."""
        if not self.has_positions:
            return np.broadcast_to(np.nan, (len(batch), 3))
        names = ["z"] if self.table.kind else [WKT, "z"] if self._named[WKT] else ["x", "y", "z"]
        columns = {
            name: self._read(batch, field, Text(multiline=True) if name == WKT else _NUMBER, lambda value: value)
            for name in names
            if (field := self._named[name])
        }
        rows = [(row.geometry, {name: values[at] for name, values in columns.items()}) for at, row in enumerate(batch)]
        return places_of([next(iter(one.parts), None) for one in self._placing.place(rows)])

    def _by_receiver(self, receivers: list[Any]) -> None:
        """One row for each, from those of its day and its night."""
        firsts: dict[Any, int] = {}
        levels, problems = np.full((len(self), 2), np.nan), {}
        for at, (name, (period, level)) in enumerate(zip(receivers, self.levels.tolist())):
            first = firsts.setdefault((self.homes[at], self.places[at].tobytes() if name is None else name), at)
            if period >= 0 and at in self.problems:
                problems[first] = self.problems[at]
            elif period >= 0 and not np.isnan(levels[first, int(period)]) and levels[first, int(period)] != level:
                problems[first] = tr("Several rows give it different levels.")
            elif period >= 0:
                levels[first, int(period)] = level
        self._job.tally(tr("Rows of other periods than day and night"), int((self.levels[:, 0] < 0).sum()))
        kept = list(firsts.values())
        self.named, self.problems = (
            [self.named[at] for at in kept],
            {n: problems[at] for n, at in enumerate(kept) if at in problems},
        )
        self.numbers, self.levels, self.places, self.floors, self.homes, self.egids = (
            a[kept] for a in (self.numbers, levels, self.places, self.floors, self.homes, self.egids)
        )
