"""Appends a layer or a table to a class, or updates the class's objects by id."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from .. import models
from ..cadastre.identifiers import generated
from ..cadastre.loads import LevelLoad
from ..cadastre.timeline import Timeline
from ..cadastre.view import states_of
from ..dataset.editor import batched
from ..dataset.writer import DatasetWriter
from ..formats.tables.source import LayerSource
from ..formats.values import as_id, as_text
from ..models.attribute_roles import Role
from ..models.declaration import TID, Attribute, FeatureClass
from ..models.roles import roles_of
from ..models.types import Boolean, Date, Number, Text, ValueType
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .appending import Appender, Parents, Refused
from .cells import Cell, ColumnReader
from .columns import POSITION, WKT, X, Y, Z, fields_like, header_test, match_columns, target_class, target_named
from .homes import HOME
from .named_states import warn_of_other_times
from .parents import warn_if_ended
from .placing import Placed, Placing
from .table import Row, Table, open_table
from .updating import Updater

_REAL = Number(decimals=None)
_POSITION_TYPES: dict[str, ValueType] = {X: _REAL, Y: _REAL, Z: Number(-999, 9000, None), WKT: Text(multiline=True)}
_EXTRA_TYPES: dict[str, ValueType] = {"INTEGER": Number(), "REAL": _REAL, "BOOLEAN": Boolean(), "DATE": Date()}
_LOGGED_REASONS = 10


class Rejected(NamedTuple):
    number: int
    reason: str
    values: dict[str, Any]
    """The row as the source has it."""
    geometry: bytes | None
    """In the dataset's coordinate system, where it could be read."""


@dataclass
class Outcome:
    class_name: str
    epsg: int
    fields: Sequence[str]
    added: int = 0
    updated: int = 0
    rejected: list[Rejected] = field(default_factory=list)


def load_layer(
    dataset_path: str | Path,
    target_path: Target,
    source: str | Path | LayerSource,
    class_name: str | None = None,
    *,
    update: bool = False,
    key: str | None = None,
    mapping: Mapping[str, str] | None = None,
    constants: Mapping[str, Any] | None = None,
    epsg: int | None = None,
    replace_geometry: bool = False,
    job: Job | None = None,
) -> Outcome:
    """Load a layer, a CSV file or a workbook: into a copy at `target_path`, or in place if that is None.

    The class is recognised unless it is named. `mapping` gives fields their attributes, where the names differ;
    `constants` gives attributes a value for the rows that have none. With `update`, each row changes the object
    that has its `key`, by default the class's identifier. A row is taken whole or not at all: one with a value
    that the model forbids is returned with the reason. Mandatory values may be missing, to be filled in later.
    """
    source, job, mapping, constants = LayerSource.of(source), job or Job(), mapping or {}, constants or {}
    given: dict[str, Any] = {
        "SOURCE": source,
        "CLASS": class_name,
        "UPDATE": update,
        "KEY": key,
        "MAPPING": dict(mapping),
    }
    given |= {"CONSTANTS": dict(constants), "CRS": epsg, "GEOMETRY": replace_geometry or None}
    with step("loadlayer", dataset_path, target_path, job, given, [source.path]) as current:
        dataset = current.dataset
        try:
            table = open_table(source, dataset, header_test(dataset.model, mapping))
        except OSError as error:
            text = tr("{file} could not be read ({cause}).")
            raise InputError(text.format(file=source.path.name, cause=error)) from error
        cls = target_class(dataset.model, table, class_name, [*filter(None, mapping.values()), *constants], update)
        loading = _Loading(dataset, cls, table, mapping, constants)
        if cls.geometry and (replace_geometry or not update):
            loading.take_geometry(Placing(dataset, cls.geometry, table, epsg))
        return loading.update(key) if update else loading.append()


class _Loading:
    def __init__(
        self,
        dataset: DatasetWriter,
        cls: FeatureClass,
        table: Table,
        mapping: Mapping[str, str],
        constants: Mapping[str, Any],
    ) -> None:
        self._dataset, self._cls, self._table, self._job = dataset, cls, table, dataset.job
        matched = match_columns(dataset, cls, table, mapping)
        named = {target_named(dataset, cls, name): value for name, value in constants.items()}
        self._position = {name for name in (*matched, *named) if name in POSITION and name not in cls.by_name}
        self._readers = {name: self._reader(name, matched.get(name)) for name in (*matched, *named)}
        self._fields = {name: field for name, field in matched.items() if name not in self._position}
        self._matched = matched
        self._placing: Placing | None = None
        self._constants = {name: self._readers[name].read([value])[value] for name, value in named.items()}
        if problems := [cell.problem for cell in self._constants.values() if cell.problem]:
            raise InputError(" ".join(problems))
        self._outcome = Outcome(cls.name, dataset.epsg, table.fields)
        self._filled: set[str] = set()
        roles = roles_of(dataset.model).points if dataset.model.name in models.SWISS else None
        self._levels = (roles.day, roles.night) if roles and roles.cls == cls.name else ()
        self._load = LevelLoad(dataset) if self._levels else None
        self._calculated: list[int] = []
        self._largest_shares: dict[str, float] = {}
        self._parents = Parents(dataset, cls)
        if (
            roles
            and self._load
            and roles.calculation in self._readers
            and len(self._parents.keys[roles.calculation]) > 1
        ):
            with self._job.part(0, 0):
                self._parents.follow_copies(
                    {key for batch in self._batches() for key in self._ids(batch, roles.calculation)}
                )
            self._job.forget_counts()

    def _reader(self, name: str, field: str | None) -> ColumnReader:
        stored = _EXTRA_TYPES.get(self._dataset.columns(self._cls.name).get(name, ""), Text(multiline=True))
        kind = _POSITION_TYPES[name] if name in self._position else stored
        ids = [TID, self._cls.identifier, *(a.name for a in generated(self._cls))]
        attribute = self._cls.by_name.get(name) or Attribute("", name, kind, name)
        return ColumnReader(attribute, name in ids, self._table.domains.get(field or ""))

    def take_geometry(self, placing: Placing) -> None:
        if not (self._table.kind or WKT in self._position or {X, Y} <= self._position):
            text = tr("{layer} has no geometry and no columns x and y. Map them, or update by id.")
            raise InputError(text.format(layer=self._table.name))
        self._placing, self._fields = placing, self._matched

    def append(self) -> Outcome:
        appender = Appender(self._dataset, self._parents, self._load)
        if name := self._cls.column(Role.NUMBERED_ID):
            with self._job.part(0, 0):
                read = (self._cells(batch, name) for batch in self._batches()) if name in self._readers else ()
                appender.reserve({name: cell.value} for cells in read for cell in cells)
            self._job.forget_counts()
        if self._table.kind and not self._placing:
            self._job.warn(tr("{table}: geometries were dropped, as this class has none").format(table=self._cls.name))
        self._outcome.added = self._store(appender)
        return self._finish()

    def update(self, key: str | None) -> Outcome:
        cls = self._cls
        if fields_like(self._table, HOME) and any(name in self._fields for name in self._levels):
            text = tr("{layer} has the column {column} of an export. Use 'Load results', which sends each row back.")
            raise InputError(text.format(layer=self._table.name, column=HOME))
        single = [column for column, link in cls.links.items() if link.max_children == 1]
        keys = [target_named(self._dataset, cls, key)] if key else [TID, cls.identifier, *single]
        found = next((name for name in keys if name in self._fields), None)
        if found is None:
            wanted = (keys[1:] and (cls.identifier or keys[-1])) or keys[0]
            message = tr("{layer} has no field {field}. Its fields are: {fields}.")
            raise InputError(message.format(layer=self._table.name, field=wanted, fields=", ".join(self._table.fields)))
        with self._job.part(0, 0.3):
            repeated = self._repeated(Updater.identity(cls, found))
        self._job.forget_counts()
        with self._job.part(0.3, 1):
            self._outcome.updated = self._store(Updater(self._dataset, self._parents, found, repeated, self._load))
        return self._finish()

    def _batches(self) -> Iterator[list[Row]]:
        return batched(self._table.rows())

    def _repeated(self, names: list[str]) -> set[Any]:
        given: Counter[Any] = Counter()
        for batch in self._batches():
            given.update(zip(*(self._ids(batch, name) for name in names)))
        return {identity for identity, count in given.items() if count > 1}

    def _ids(self, batch: list[Row], name: str) -> list[str | None]:
        if name not in self._readers:
            return [None] * len(batch)
        return [as_id(cell.value) for cell in self._cells(batch, name)]

    def _cells(self, batch: list[Row], name: str) -> list[Cell]:
        if name not in self._fields:
            return [self._constants.get(name, Cell())] * len(batch)
        written = [row.values[self._fields[name]] for row in batch]
        cells = self._readers[name].read(written)
        kind = self._cls.by_name[name].type if name in self._cls.by_name else None
        if isinstance(kind, Number) and kind.unit == "%":
            shares = (abs(cell.value) for cell in cells.values() if cell.value)
            self._largest_shares[name] = max(0, self._largest_shares.get(name, 0), *shares)
        if name in self._constants:
            cells |= {key: self._constants[name] for key, cell in cells.items() if cell == Cell()}
        return list(map(cells.__getitem__, written))

    def _store_batch(self, store: Appender | Updater, batch: list[Row]) -> None:
        cells = {name: self._cells(batch, name) for name in {**self._constants, **self._fields}}
        values = {name: [cell.value for cell in column] for name, column in cells.items()}
        position = {name: values.pop(name) for name in self._position if name in values}
        problems = {name: column for name, column in cells.items() if any(map(attrgetter("problem"), column))}
        rounded = {name: column for name, column in cells.items() if any(map(attrgetter("rounded"), column))}
        placed = [Placed()] * len(batch)
        if self._placing:
            positions = ({name: column[at] for name, column in position.items()} for at in range(len(batch)))
            placed = self._placing.place([(row.geometry, one) for row, one in zip(batch, positions)])
        unseen = set(self._table.fields) - self._filled
        self._filled.update(name for name in unseen if any(row.values.get(name) is not None for row in batch))
        day, night = (values.get(name, [None] * len(batch)) for name in self._levels or ("", ""))
        for at, (row, place, *given) in enumerate(zip(batch, placed, *values.values())):
            try:
                faults = problems and " ".join(filter(None, (column[at].problem for column in problems.values())))
                if reason := row.problem or faults or place.problem:
                    raise Refused(reason)
                fids = store.store(dict(zip(values, given)), place.parts)
            except Refused as refusal:
                geometry = next(iter(place.parts), None)
                self._outcome.rejected.append(Rejected(row.number, str(refusal), row.values, geometry))
                continue
            if day[at] is not None and night[at] is not None:
                self._calculated += fids
            for name, column in rounded.items():
                if column[at].rounded:
                    self._keep_unrounded(name, row, column[at], fids)
        store.flush()

    def _keep_unrounded(self, name: str, row: Row, cell: Cell, fids: list[int]) -> None:
        written = as_text(row.values.get(self._fields.get(name, "")))
        self._dataset.keep(self._cls.name, [(fid, name, written, "rounded", cell.value) for fid in fids])
        self._job.count(tr("values of {attribute} were rounded to whole numbers").format(attribute=name))

    def _store(self, store: Appender | Updater) -> int:
        for batch in self._batches():
            self._store_batch(store, batch)
        if not store.count and not self._outcome.rejected:
            raise InputError(tr("{layer} has no rows.").format(layer=self._table.name))
        store.finish()
        return store.count

    def _finish(self) -> Outcome:
        if self._load:
            self._load.finish(self._calculated, {})
        self._warn_of_other_times()
        self._report()
        return self._outcome

    def _warn_of_other_times(self) -> None:
        """Say if sections went into the past, or if the table names another state or year than its objects have."""
        if not states_of(self._dataset.model):
            return
        timeline, used = Timeline(self._dataset), self._parents.used
        is_of_lines = self._cls.name == timeline.roles.traffic.lines
        if is_of_lines:
            for version in timeline.versions:
                if version[timeline.version_key] in used:
                    warn_if_ended(timeline, version)
        if is_of_lines or self._load:
            warn_of_other_times(timeline, self._table, used, of_points=not is_of_lines)

    def _report(self) -> None:
        job, layer, rejected = self._job, self._table.name, self._outcome.rejected
        pairs = ", ".join(name if name == source else f"{source} → {name}" for name, source in self._fields.items())
        job.note(tr("{layer}: columns loaded: {columns}.").format(layer=layer, columns=pairs or "–"))
        if left := [name for name in self._table.fields if name in self._filled and name not in self._fields.values()]:
            job.warn(tr("{layer}: columns not loaded: {columns}.").format(layer=layer, columns=", ".join(left)))
        for name, largest in self._largest_shares.items():
            if 0 < largest < 1:
                text = tr("Every value of {attribute} is below 1 %. A spreadsheet stores 10 % as 0.1; write 10.")
                job.warn(text.format(attribute=name))
        for row in rejected[:_LOGGED_REASONS]:
            job.warn(tr("Row {number}: {reason}").format(number=row.number, reason=row.reason))
        job.count(tr("{layer}: rows were not taken").format(layer=layer), len(rejected))
