"""Stores rows that have been read: as new objects, or in the objects that have their ids."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from .. import models
from ..checks.inspection import shown
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..formats.values import as_id, as_text
from ..models.declaration import TID, FeatureClass, Severity
from ..models.roles import roles_of
from ..results.basis import Basis
from ..results.working_columns import ORIGIN
from ..runtime.language import tr
from .identifiers import NewIds, generated, new_tid


class Refused(Exception):
    """A row cannot be taken. The message is the reason."""


def _select(dataset: DatasetWriter, cls: FeatureClass, *columns: str) -> list[Any]:
    statement = sql("SELECT $columns FROM $source", columns=columns, source=dataset.source(cls))
    return dataset.connection.execute(statement).fetchall()


class Parents:
    """Finds a link's parent by its key, or by the identifier that people know it by."""

    def __init__(self, dataset: DatasetWriter, cls: FeatureClass) -> None:
        self._cls = cls
        self.keys: dict[str, dict[str | None, Any]] = {}
        self._named: dict[tuple[str, str | None], list[Any]] = defaultdict(list)
        for column, link in cls.links.items():
            parent = dataset.model.by_name[link.parent]
            rows = _select(dataset, parent, link.key, parent.identifier or link.key)
            self.keys[column] = {as_id(key): key for key, _ in rows if key is not None}
            for key, name in rows:
                self._named[column, as_id(name)].append(key)

    def resolve(self, values: dict[str, Any]) -> None:
        for column, link in self._cls.links.items():
            if (given := values.get(column)) is None:
                continue
            found = [self.keys[column][given]] if given in self.keys[column] else self._named.get((column, given), [])
            if len(found) != 1:
                many = tr("{attribute} is {value}, which several {parent} have.")
                text = many if found else tr("{attribute} refers to {value}, but no {parent} has this id.")
                raise Refused(text.format(attribute=column, value=shown(given), parent=link.parent))
            values[column] = found[0]


class Appender:
    def __init__(self, dataset: DatasetWriter, cls: FeatureClass) -> None:
        self._dataset, self._cls, self._parents = dataset, cls, Parents(dataset, cls)
        self._ids = {a.name: NewIds(a, (known for (known,) in _select(dataset, cls, a.name))) for a in generated(cls)}
        self._tids = {tid for other in dataset.model.classes for (tid,) in _select(dataset, other, TID)}
        # An identifier with a scope may return under another parent; validation has the last word on that.
        self._keys = [
            (unique.attribute, *(list(cls.links)[:1] if unique.scope else ()))
            for unique in cls.unique
            if unique.severity is Severity.ERROR
        ]
        self._keys += [(column,) for column, link in cls.links.items() if link.max_children == 1]
        self._taken = {key: set(_select(dataset, cls, *key)) for key in self._keys}
        self.count = 0
        self._pending: list[dict[str, Any]] = []
        self._first_fid = dataset.insert(cls.name, [TID], [])

    def store(self, values: dict[str, Any], parts: Sequence[bytes]) -> list[int]:
        """One object for each part. Returns their fids."""
        self._parents.resolve(values)
        for column, keys in self._parents.keys.items():
            if values.get(column) is None and self._cls.by_name[column].mandatory and len(keys) == 1:
                (values[column],) = keys.values()
                self._note(tr("objects were linked to the only {parent}").format(parent=self._cls.links[column].parent))
        objects = [self._object(values, part, number) for number, part in enumerate(parts or [None], 1)]
        for new in objects:
            self._refuse_repeats(new)
        for new in objects:
            self._tids.add(new[TID])
            for key in self._keys:
                self._taken[key].add(tuple(map(new.get, key)))
        self.count += len(objects)
        self._pending += objects
        return list(range(self._first_fid + self.count - len(objects), self._first_fid + self.count))

    def flush(self) -> None:
        self._dataset.add(self._cls.name, self._pending)
        self._pending = []

    def reserve(self, given: Iterable[Mapping[str, Any]]) -> None:
        """Ids that later rows bring are not handed out before them."""
        for values in given:
            for name, ids in self._ids.items():
                ids.note(values.get(name))

    def _object(self, values: Mapping[str, Any], part: bytes | None, number: int) -> dict[str, Any]:
        new = {**values, TID: (number == 1 and values.get(TID)) or new_tid()}
        if self._cls.geometry_column:
            new[self._cls.geometry_column] = part
        for name, ids in self._ids.items():
            given, room = values.get(name), getattr(self._cls.by_name[name].type, "length", None) or 999
            if given is None or (number > 1 and len(f"{given}-{number}") > room):
                new[name] = ids.next()
            elif number > 1:
                new[name] = f"{given}-{number}"
            if new[name] != given:
                self._note(tr("objects were given a new {attribute}").format(attribute=name))
        return new

    def _refuse_repeats(self, new: Mapping[str, Any]) -> None:
        taken = tr("Another object has {attribute} {value}. To change that object, update by id.")
        if not re.fullmatch(self._dataset.model.tid_pattern, new[TID]):
            text = tr("The object id is {value}. Use only letters, digits, '_', '-' and '.'.")
            raise Refused(text.format(value=shown(new[TID])))
        if new[TID] in self._tids:
            raise Refused(taken.format(attribute=TID, value=shown(new[TID])))
        for key in self._keys:
            if new.get(key[0]) is not None and tuple(map(new.get, key)) in self._taken[key]:
                raise Refused(taken.format(attribute=key[0], value=shown(new[key[0]])))

    def _note(self, what: str) -> None:
        self._dataset.job.tally(f"{self._cls.name}: {what}")

    def finish(self) -> None:
        self._dataset.job.note(tr("{table}: objects added: {count}.").format(table=self._cls.name, count=self.count))


class Updater:
    """`given` counts the rows of the table by `identity`. Neither of two rows for one object is preferred."""

    def __init__(self, dataset: DatasetWriter, cls: FeatureClass, key: str, given: Counter[Any]) -> None:
        self._dataset, self._cls, self._key, self._given = dataset, cls, key, given
        self._parents = Parents(dataset, cls)
        self._scope = [column for column in list(cls.links)[:1] if column != key]
        self._objects: dict[str | None, list[Any]] = defaultdict(list)
        for value, *row in _select(dataset, cls, key, FID, *self._scope):
            self._objects[as_id(value)].append(row)
        self._updated: set[int] = set()
        self._pending: dict[tuple[str, ...], list[list[Any]]] = defaultdict(list)
        self._query = ""
        self._classes: Sequence[str] = ()
        self._grades: Collection[str] = ()
        self._levels: set[str] = set()
        self._unassessed, self._has_stale_class = 0, False
        roles = roles_of(dataset.model).points if dataset.model.name in models.SWISS else None
        if roles and roles.cls == cls.name and not Basis(dataset).gives_sensitivity:
            self._classes, self._grades, self._levels = (
                roles.classes.columns,
                roles.classes.grades,
                {roles.day, roles.night},
            )

    @staticmethod
    def identity(cls: FeatureClass, key: str, values: Mapping[str, Any]) -> tuple[Any, ...]:
        return tuple(as_id(values.get(name)) for name in (key, *list(cls.links)[:1]))

    @property
    def count(self) -> int:
        return len(self._updated)

    def store(self, values: dict[str, Any], parts: Sequence[bytes]) -> list[int]:
        fid = self._find(values)
        if len(parts) > 1:
            raise Refused(tr("The geometry is empty, in several parts or of the wrong kind."))
        names = [name for name in values if name not in (self._key, TID)]
        read = [FID, *names, *self._classes]  # the same for every row
        self._query = self._query or sql("SELECT $read FROM $table WHERE fid = ?", read=read, table=self._cls.name)
        before = dict(zip(read, self._dataset.connection.execute(self._query, (fid,)).fetchone()))
        changes = {name: values[name] for name in names if values[name] not in (None, before[name])}
        for name in names:
            if before[name] is not None and (name in changes or values[name] is None):
                kept = tr("values of {attribute} were kept, as the table's cell is empty")
                text = tr("values of {attribute} were replaced") if name in changes else kept
                self._note(text.format(attribute=name))
        if self._levels & set(changes) and (left := [before[name] for name in self._classes if not values.get(name)]):
            self._unassessed += any(left)
            self._has_stale_class |= any(code in self._grades for code in left)
        if parts and self._cls.geometry_column:
            changes[self._cls.geometry_column] = parts[0]
        if changes:
            self._pending[tuple(changes)].append([*changes.values(), fid])
        self._updated.add(fid)
        return [fid]

    def flush(self) -> None:
        for columns, rows in self._pending.items():
            self._dataset.update(self._cls.name, columns, rows)
        self._pending.clear()

    def _find(self, values: dict[str, Any]) -> int:
        words = {"attribute": self._key, "value": shown(as_text(values[self._key]))}
        if values[self._key] is None:
            raise Refused(tr("{attribute} is mandatory and has no value.").format(**words))
        is_repeated = self._given[self.identity(self._cls, self._key, values)] > 1
        self._parents.resolve(values)
        found = self._objects.get(as_id(values[self._key]), [])
        parent = next((values.get(column) for column in self._scope), None)
        found = [row for row in found if parent is None or row[1] in (parent, None)]
        if not found:
            raise Refused(tr("No object has {attribute} {value}.").format(**words))
        if len(found) > 1:
            raise Refused(tr("Several objects have {attribute} {value}. Give their parent as well.").format(**words))
        if is_repeated or found[0][0] in self._updated:
            raise Refused(tr("Several rows have {attribute} {value}.").format(**words))
        return int(found[0][0])

    def _note(self, what: str, number: int = 1) -> None:
        self._dataset.job.tally(f"{self._cls.name}: {what}", number)

    def finish(self) -> None:
        say = self._dataset.job.count if self._has_stale_class else self._dataset.job.tally
        say(
            f"{self._cls.name}: {tr('levels changed, but not their limit-value class; assess again')}", self._unassessed
        )
        has_marks = ORIGIN in self._dataset.columns(self._cls.name)
        generated = self._dataset.count(self._cls.name, ORIGIN) if has_marks else 0
        self._note(tr("objects were not updated"), max(0, self._dataset.count(self._cls.name) - generated - self.count))
        self._dataset.job.note(tr("{table}: objects updated: {count}.").format(table=self._cls.name, count=self.count))
