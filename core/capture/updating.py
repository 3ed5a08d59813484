"""Stores rows that have been read in the objects that have their ids."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any

from .. import models
from ..cadastre.basis import Basis
from ..cadastre.coming_copies import Correction, pass_on_corrections
from ..cadastre.copies import is_original
from ..cadastre.loads import LevelLoad
from ..cadastre.timeline import Timeline, today
from ..cadastre.view import states_of
from ..checks.inspection import shown
from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..emission.traffic_groups import figure_columns, renewed_row
from ..formats.values import as_id, as_text
from ..models.declaration import TID, FeatureClass
from ..models.roles import roles_of
from ..runtime.language import tr
from .appending import Parents, Refused


class Updater:
    """`repeated` has the `identity` that several rows share. Neither of two rows for one object is preferred."""

    def __init__(
        self, dataset: DatasetWriter, parents: Parents, key: str, repeated: Collection[Any], load: LevelLoad | None
    ) -> None:
        self._load, self._parents, cls = load, parents, parents.cls
        self._dataset, self._cls, self._key, self._repeated = dataset, cls, key, repeated
        self._scope = next((column for column in list(cls.links)[:1] if column != key or load), "")
        self._identity = self.identity(cls, key)
        self._not_holding = _not_holding(dataset, cls)
        self._first: dict[str | None, int] = {}
        self._others: dict[str | None, list[int]] = defaultdict(list)
        with dataset.job.part(0, 0):
            for names, fids in dataset.columnar(cls, [key, FID]):
                for name, fid in zip(map(as_id, names), fids):
                    if self._first.setdefault(name, fid) != fid:
                        self._others[name].append(fid)
        self._updated: set[int] = set()
        self._total = len(dataset.fids_where(cls.name, is_original(dataset))) if load else dataset.count(cls.name)
        self._pending: dict[int, dict[str, Any]] = {}
        self._classes: Sequence[str] = ()
        self._grades: Collection[str] = ()
        self._levels: set[str] = set()
        self._unassessed, self._has_stale_class = 0, False
        roles = roles_of(dataset.model).points if dataset.model.name in models.SWISS else None
        if roles and roles.cls == cls.name and not Basis(dataset).gives_sensitivity:
            self._classes, self._grades = roles.classes.columns, roles.classes.grades
            self._levels = {roles.day, roles.night}

    @staticmethod
    def identity(cls: FeatureClass, key: str) -> list[str]:
        """The columns that say which object a row means."""
        return list(dict.fromkeys([key, *list(cls.links)[:1]]))

    @property
    def count(self) -> int:
        return len(self._updated)

    @cached_property
    def _parent_of(self) -> dict[int, Any]:
        with self._dataset.job.part(0, 0):
            return dict(row for rows in self._dataset.batches(self._cls, [FID, self._scope]) for row in rows)

    def store(self, values: dict[str, Any], parts: Sequence[bytes]) -> list[int]:
        fid = self._find(values)
        if len(parts) > 1:
            raise Refused(tr("The geometry is empty, in several parts or of the wrong kind."))
        if parts and self._cls.geometry_column:
            values[self._cls.geometry_column] = parts[0]
        self._updated.add(fid)
        key = self._parent_of[fid] if self._scope else None
        if self._load:
            # Its calculation may go on in a copy, which then gets the values.
            is_named, key = values.get(self._scope) == key, self._load.key_for(key)
            if is_named:
                values[self._scope] = key
            fid = self._load.point(fid)
        self._parents.used.add(key)
        self._pending[fid] = values
        return [fid]

    def flush(self) -> None:
        """An empty cell leaves the object's value as it is."""
        fids, table = sorted(self._pending), self._cls.name
        rows, self._pending = [self._pending[fid] for fid in fids], {}
        in_table = set[str]().union(*rows)
        self._renew_other_traffic(fids, rows)
        names = sorted(set[str]().union(*rows) - {self._key, TID})
        if not names:
            return
        read = [*names, *self._classes]
        before = dict(zip(read, zip(*self._dataset.rows_at(table, read, fids).values())))
        after, changed, new_levels = {}, set[int](), set[int]()
        for name in names:
            old, given = before[name], [row.get(name) for row in rows]
            after[name] = [was if value is None else value for was, value in zip(old, given)]
            differing = [at for at, (was, value) in enumerate(zip(old, after[name])) if was != value]
            changed.update(differing)
            new_levels.update(differing if name in self._levels else ())
            if name != self._cls.geometry_column:
                kept = sum(value is None and was is not None for was, value in zip(old, given))
                replaced = len(differing) - [old[at] for at in differing].count(None)
                self._note(tr("values of {attribute} were replaced").format(attribute=name), replaced)
                text = tr("values of {attribute} were kept, as the table's cell is empty")
                self._note(text.format(attribute=name), kept if name in in_table else 0)
        self._count_unassessed(rows, before, new_levels)
        order = sorted(changed)
        names = [name for name in names if list(before[name]) != after[name]]
        old_new = ([[side[name][at] for at in order] for name in names] for side in (before, after))
        if order:
            self._dataset.replace(table, names, [fids[at] for at in order], *old_new)
        if order and self._load:
            cells = (Correction(fids[at], name, before[name][at], after[name][at]) for name in names for at in order)
            pass_on_corrections(self._dataset, (cell for cell in cells if cell.before != cell.after))

    def _renew_other_traffic(self, fids: list[int], rows: list[dict[str, Any]]) -> None:
        """Let new traffic figures replace those of the other attribute groups too."""
        if columns := figure_columns(self._cls):
            for row, stored in zip(rows, self._dataset.rows_at(self._cls.name, columns, fids).values()):
                renewal = renewed_row(self._cls, dict(zip(columns, stored)), row)
                renewal.report(self._dataset.job)
                row.update(renewal.changes)

    def _count_unassessed(self, rows: list[dict[str, Any]], before: dict[str, Any], changed: set[int]) -> None:
        unassessed = set[int]()
        for name in self._classes:
            left = {at: before[name][at] for at in changed if not rows[at].get(name)}
            unassessed.update(filter(left.get, left))
            self._has_stale_class |= any(code in self._grades for code in set(left.values()))
        self._unassessed += len(unassessed)

    def _find(self, values: dict[str, Any]) -> int:
        if values[self._key] is None:
            raise self._refusal(tr("{attribute} is mandatory and has no value."), values)
        is_repeated = self._repeated and tuple(map(as_id, map(values.get, self._identity))) in self._repeated
        self._parents.resolve(values)
        name, parent = values[self._key], values.get(self._scope)
        name = name if name in self._first else as_id(name)
        found = [self._first[name], *self._others.get(name, ())] if name in self._first else []
        if parent is not None:
            twins = (self._twin(fid, values) for fid in found)
            found = [fid for fid in twins if self._parent_of[fid] in (parent, None)]
        if len(found) > 1 and self._scope:
            found = [fid for fid in found if self._parent_of[fid] not in self._not_holding] or found
        if not found:
            raise self._refusal(tr("No object has {attribute} {value}."), values)
        if len(found) > 1:
            raise self._refusal(tr("Several objects have {attribute} {value}. Give their parent as well."), values)
        if is_repeated or found[0] in self._updated:
            raise self._refusal(tr("Several rows have {attribute} {value}."), values)
        return found[0]

    def _twin(self, fid: int, values: dict[str, Any]) -> int:
        """Give the copy of a point that was found by its object id, if its calculation's key stands for a copy."""
        parent = values.get(self._scope)
        if self._key != TID or parent is None or self._parents.copies.get(self._parent_of[fid]) != parent:
            return fid
        columns = [self._cls.identifier, roles_of(self._dataset.model).points.place]
        return self._by_id.get((parent, *self._dataset.rows_at(self._cls.name, columns, [fid])[fid]), fid)

    @cached_property
    def _by_id(self) -> dict[tuple[Any, ...], int]:
        """The points by their calculation, id and kind."""
        columns = [self._scope, self._cls.identifier, roles_of(self._dataset.model).points.place, FID]
        with self._dataset.job.part(0, 0):
            return {row[:3]: row[3] for rows in self._dataset.batches(self._cls, columns) for row in rows}

    def _refusal(self, text: str, values: dict[str, Any]) -> Refused:
        return Refused(text.format(attribute=self._key, value=shown(as_text(values[self._key]))))

    def _note(self, what: str, number: int = 1) -> None:
        self._dataset.job.tally(f"{self._cls.name}: {what}", number)

    def finish(self) -> None:
        say = self._dataset.job.count if self._has_stale_class else self._dataset.job.tally
        say(
            f"{self._cls.name}: {tr('levels changed, but not their limit-value class; assess again')}", self._unassessed
        )
        self._note(tr("objects were not updated"), max(0, self._total - self.count))
        self._dataset.job.note(tr("{table}: objects updated: {count}.").format(table=self._cls.name, count=self.count))


def _not_holding(dataset: DatasetWriter, cls: FeatureClass) -> set[Any]:
    """Give the keys of the class's versions or calculations that do not hold in their own state today."""
    if not states_of(dataset.model):
        return set()
    timeline = Timeline(dataset)
    if cls.name == timeline.roles.traffic.lines:
        return {one[timeline.version_key] for one in timeline.versions if not timeline.is_valid(one, today())}
    return {one[timeline.calculation_key] for one in timeline.calculations if not timeline.holds(one, today())}
