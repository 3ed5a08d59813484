"""Stores rows that have been read as new objects."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from ..cadastre.identifiers import NewIds, generated, new_tid
from ..cadastre.loads import LevelLoad
from ..cadastre.timeline import Timeline
from ..checks.inspection import shown
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..formats.values import as_id
from ..models.declaration import TID, FeatureClass, Severity
from ..runtime.language import tr
from .parents import in_its_place


class Refused(Exception):
    """A row cannot be taken. The message is the reason."""


def _select(dataset: DatasetWriter, cls: FeatureClass, *columns: str) -> list[Any]:
    statement = sql("SELECT $columns FROM $source", columns=columns, source=dataset.source(cls))
    return dataset.connection.execute(statement).fetchall()


class Parents:
    """Finds a link's parent by its key, or by the identifier that people know it by."""

    def __init__(self, dataset: DatasetWriter, cls: FeatureClass) -> None:
        self._dataset, self.cls = dataset, cls
        self.copies: dict[Any, Any] = {}
        """By the key of a calculation, that of the copy which it stands for."""
        self.used: set[Any] = set()
        """The keys of those whose objects were written."""
        self.keys: dict[str, dict[str | None, Any]] = {}
        self._named: dict[tuple[str, str | None], list[Any]] = defaultdict(list)
        for column, link in cls.links.items():
            parent = dataset.model.by_name[link.parent]
            rows = _select(dataset, parent, link.key, parent.identifier or link.key)
            self.keys[column] = {as_id(key): key for key, _ in rows if key is not None}
            for key, name in rows:
                self._named[column, as_id(name)].append(key)

    def follow_copies(self, named: Collection[str | None]) -> None:
        """Let each calculation that a table names stand for its copy of today, unless it names a later one too."""
        timeline = Timeline(self._dataset)
        key = timeline.calculation_key
        for calculation in timeline.calculations:
            family = (calculation, *timeline.later_than(calculation))
            is_last_named = [one for one in family if as_id(one[key]) in named] == [calculation]
            if is_last_named:
                self.copies[calculation[key]] = in_its_place(timeline, calculation)[key]

    def resolve(self, values: dict[str, Any]) -> None:
        for column, link in self.cls.links.items():
            if (given := values.get(column)) is None:
                continue
            found = [self.keys[column][given]] if given in self.keys[column] else self._named.get((column, given), [])
            if len(found) != 1:
                many = tr("{attribute} is {value}, which several {parent} have.")
                text = many if found else tr("{attribute} refers to {value}, but no {parent} has this id.")
                raise Refused(text.format(attribute=column, value=shown(given), parent=link.parent))
            values[column] = self.copies.get(found[0], found[0])


class Appender:
    def __init__(self, dataset: DatasetWriter, parents: Parents, load: LevelLoad | None = None) -> None:
        self._load, self._calculations, cls = load, dict[Any, Any](), parents.cls
        self._dataset, self._cls, self._parents = dataset, cls, parents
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
        self._next_fid = dataset.insert(cls.name, [TID], [])

    def store(self, values: dict[str, Any], parts: Sequence[bytes]) -> list[int]:
        """One object for each part. Returns their fids."""
        self._parents.resolve(values)
        names_its_parent = any(values.get(column) is not None for column in self._cls.links)
        for column, keys in self._parents.keys.items():
            if values.get(column) is None and self._cls.by_name[column].mandatory and len(keys) == 1:
                (values[column],) = keys.values()
                self._note(tr("objects were linked to the only {parent}").format(parent=self._cls.links[column].parent))
        if self._load:
            link = next(iter(self._cls.links))
            values[link] = self._calculation_for(self._load, values.get(link), names_its_parent)
        objects = [self._object(values, part, number) for number, part in enumerate(parts or [None], 1)]
        for new in objects:
            self._refuse_repeats(new)
        for new in objects:
            self._tids.add(new[TID])
            for key in self._keys:
                self._taken[key].add(tuple(map(new.get, key)))
        self._parents.used.update(map(values.get, self._cls.links))
        self.count += len(objects)
        self._pending += objects
        self._next_fid += len(objects)
        return list(range(self._next_fid - len(objects), self._next_fid))

    def _calculation_for(self, load: LevelLoad, key: Any, is_named: bool) -> Any:
        """Give the calculation that takes the new points of another, which may go on in a copy."""
        if key not in self._calculations:
            self.flush()
            self._calculations[key] = load.key_for(key, load.first_day_if_empty(key) if is_named else None)
            if self._calculations[key] != key:
                self._next_fid = self._dataset.next_fid(self._cls.name)
                self._taken = {columns: set(_select(self._dataset, self._cls, *columns)) for columns in self._keys}
        return self._calculations[key]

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
            given, room = values.get(name), self._cls.by_name[name].room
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
