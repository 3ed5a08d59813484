"""The objects that were added, removed and changed. What a format rounds or regenerates is no change."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from .. import models
from ..cadastre.same_object import Pairs, Side, read_side
from ..cadastre.view import View, states_of
from ..dataset import blobs
from ..dataset.editor import batched
from ..dataset.rounding import half_up
from ..dataset.sql import numbers, sql
from ..dataset.store import Dataset, Row
from ..models.declaration import TID, Attribute, FeatureClass
from ..models.roles import roles_of
from ..models.types import Geometry, Link, Number

ADDED, REMOVED, CHANGED = "added", "removed", "changed"
_MILLIMETRE = 0.00101
"""What a transfer rounds a coordinate to, with room for a geodatabase's grid."""


class Change(NamedTuple):
    class_name: str
    id: str | None
    """The identifier; for input data, that of its line."""
    change: str
    attributes: dict[str, list[Any]]
    """Of a changed object: the old and the new value. A geometry is given as WKT."""

    def as_json(self) -> dict[str, Any]:
        return {"class": self.class_name, "id": self.id, "change": self.change, "attributes": self.attributes}


def rows_of(dataset: Dataset, cls: FeatureClass, columns: Sequence[str], fids: Sequence[int]) -> list[Row]:
    """In the order of `fids`."""
    query = sql(
        "SELECT $all FROM $source WHERE fid IN ($fids)",
        all=["fid", *columns],
        source=dataset.source(cls),
        fids=numbers(fids),
    )
    found = {row[0]: row[1:] for row in dataset.connection.execute(query)}
    return [found[fid] for fid in fids]


class Comparison:
    """With `in_view`, only what each view holds, and the two are taken for versions of each other."""

    def __init__(self, old: View, new: View, in_view: bool) -> None:
        self.views, self._in_view, self.model = (old, new), in_view, new.model
        self.pairs: dict[str, Pairs] = {}
        self._keys: dict[str, tuple[dict[Any, Any], ...]] = {}
        """By parent class and side: for each key, what is equal for a pair, what for a state, and its identifier."""
        self.counts: dict[str, Counter[str]] = {}

    def changes(self) -> Iterator[Change]:
        job = self.views[0].dataset.job
        for done, cls in enumerate(self.model.classes):
            with job.part(done / len(self.model.classes), (done + 1) / len(self.model.classes)):
                pairs = self.pairs[cls.name] = self._match(cls)
                self._note_parents(cls, pairs)
                for change in self._of_class(cls, pairs):
                    self.counts.setdefault(cls.name, Counter())[change.change] += 1
                    yield change

    def _match(self, cls: FeatureClass) -> Pairs:
        roles = roles_of(self.model) if self.model.name in models.SWISS else None
        names = [cls.identifier] if cls.identifier else []
        names = (
            list(roles.analysis.key[: 1 if self._in_view else None])
            if roles and cls.name == roles.analysis.cls
            else names
        )
        kind = roles.points.place if roles and cls.name == roles.points.cls else ""
        parent = next((link.parent for link in cls.links.values()), "")
        # Objects with a geometry are told apart by their state. Others are the children of one parent.
        which = 1 if cls.geometry else 0

        def side(at: int) -> Side:
            view, known = self.views[at], self._keys.get(parent, ({}, {}))[at]
            where = view.where(cls) if self._in_view else "1"
            return read_side(view.dataset, cls, where, lambda key: known.get(key, (None, None))[which], names, kind)

        pairs = Pairs(side(0), side(1))
        if not cls.geometry:
            self._match_by_content(cls, pairs)
        return pairs

    def _match_by_content(self, cls: FeatureClass, pairs: Pairs) -> None:
        """What has no position: first those that are equal but for their ids, then the only one of its parent or
        state.
        """
        content = [a for a in cls.fields if a.name != cls.identifier and not isinstance(a.type, Link)]
        states = states_of(self.model)
        is_heading = bool(self.model.children_of(cls.name))
        state = [cls.by_name[states.state]] if states and states.state in cls.by_name and not self._in_view else []
        for attributes in (content, *([state] if is_heading or (cls.links and not cls.identifier) else [])):
            groups: dict[Any, tuple[list[int], list[int]]] = {}
            for at, (view, side, free) in enumerate(zip(self.views, (pairs.old, pairs.new), pairs.free())):
                for batch in batched(free.tolist()):
                    for position, row in zip(
                        batch, rows_of(view.dataset, cls, [a.name for a in attributes], side.fid[batch].tolist())
                    ):
                        key = (side.scope[position], *map(_comparable, attributes, row))
                        groups.setdefault(key, ([], []))[at].append(position)
            for ours, theirs in groups.values():
                count = min(len(ours), len(theirs)) if attributes is content or len(ours) == len(theirs) == 1 else 0
                pairs.join(ours[:count], theirs[:count])

    def _note_parents(self, cls: FeatureClass, pairs: Pairs) -> None:
        link = next((link for _, _, link in self.model.children_of(cls.name)), None)
        if link is None:
            return
        states = states_of(self.model)
        scope = [states.state, roles_of(self.model).owner] if states and not self._in_view else []
        columns = [link.key, cls.identifier or TID, *(name for name in scope if name in cls.by_name)]
        shared = np.arange(len(pairs.new.fid)) + len(pairs.old.fid)
        shared[pairs.partner[pairs.partner >= 0]] = np.flatnonzero(pairs.partner >= 0)
        found: list[dict[Any, Any]] = [{}, {}]
        for at, (side, numbered) in enumerate(((pairs.old, range(len(pairs.old.fid))), (pairs.new, shared.tolist()))):
            for batch in batched(zip(side.fid.tolist(), numbered)):
                for (_, number), row in zip(
                    batch, rows_of(self.views[at].dataset, cls, columns, [fid for fid, _ in batch])
                ):
                    found[at][row[0]] = (number, row[2:] or None, row[1])
        self._keys[cls.name] = (found[0], found[1])

    def _names(self, cls: FeatureClass, at: int, fids: list[int]) -> list[Any]:
        column, link = next(iter(cls.links.items()), ("", None))
        if cls.identifier or link is None or cls.geometry:
            return [name for (name,) in rows_of(self.views[at].dataset, cls, [cls.identifier or TID], fids)]
        parents = self._keys[link.parent][at]
        return [parents.get(key, (key,))[-1] for (key,) in rows_of(self.views[at].dataset, cls, [column], fids)]

    def _of_class(self, cls: FeatureClass, pairs: Pairs) -> Iterator[Change]:
        for at, (kind, side, free) in enumerate(zip((REMOVED, ADDED), (pairs.old, pairs.new), pairs.free())):
            for fids in batched(side.fid[free].tolist()):
                yield from (Change(cls.name, _text(name), kind, {}) for name in self._names(cls, at, fids))
        # Two states differ in their ids and their parents as a matter of course.
        is_one_file = self._in_view and self.views[0].dataset is self.views[1].dataset
        attributes = [
            a for a in cls.attributes if not (is_one_file and (a.name in cls.links or a.name == cls.identifier))
        ]
        columns, matched = [a.name for a in attributes], np.flatnonzero(pairs.partner >= 0)
        for done, batch in enumerate(batched(matched)):
            self.views[0].dataset.job.advance(done * len(batch) / len(matched))
            fids = [pairs.old.fid[batch].tolist(), pairs.new.fid[pairs.partner[batch]].tolist()]
            old, new = (rows_of(view.dataset, cls, columns, side) for view, side in zip(self.views, fids))
            found: dict[int, dict[str, list[Any]]] = {}
            for attribute, before, after in zip(attributes, zip(*old), zip(*new)):
                for at, values in self._differences(attribute, before, after):
                    found.setdefault(at, {})[attribute.name] = values
            for at, name in zip(sorted(found), self._names(cls, 1, [fids[1][at] for at in sorted(found)])):
                yield Change(cls.name, _text(name), CHANGED, found[at])

    def _differences(
        self, attribute: Attribute, before: Sequence[Any], after: Sequence[Any]
    ) -> Iterator[tuple[int, list[Any]]]:
        kind = attribute.type
        if isinstance(kind, Link):
            old, new = self._keys[kind.parent]
            moved = {(a, b) for a, b in set(zip(before, after)) if old.get(a, (a,))[0] != new.get(b, (b,))[0]}
            pairs = enumerate(zip(before, after)) if moved else ()
            yield from ((at, [old.get(a, (a,))[-1], new.get(b, (b,))[-1]]) for at, (a, b) in pairs if (a, b) in moved)
        elif before != after and isinstance(kind, Geometry):
            yield from ((at, [_wkt(before[at]), _wkt(after[at])]) for at in _reshaped(before, after))
        elif before != after:
            known = {value: _comparable(attribute, value) for value in {*before, *after}}
            yield from (
                (at, [_plain(a), _plain(b)]) for at, (a, b) in enumerate(zip(before, after)) if known[a] != known[b]
            )


def _text(value: Any) -> str | None:
    return None if value is None else str(value)


def _plain(value: Any) -> Any:
    return (
        value.hex()
        if isinstance(value, bytes)
        else str(value)
        if isinstance(value, float) and not math.isfinite(value)
        else value
    )


def _comparable(attribute: Attribute, value: Any) -> Any:
    """As the coarsest format holds it: CityGML has three decimals, and a shapefile no blanks around a text."""
    if isinstance(attribute.type, Number) and isinstance(value, (int, float)) and abs(value) < 1e15:
        return half_up(value, 3 if attribute.type.decimals is None else attribute.type.decimals)
    return value.replace("\r\n", "\n").strip() or None if isinstance(value, str) else value


def _reshaped(before: Sequence[Any], after: Sequence[Any]) -> list[int]:
    if all(type(shape) is bytes for shape in (*before, *after)):
        old, new = (blobs.joined_points(b"".join(side), len(side)) for side in (before, after))
        if old and new:
            is_same = np.isclose(old, new, 0, _MILLIMETRE, equal_nan=True).all(axis=0)
            return list(np.flatnonzero(~is_same).tolist())
    return [
        at
        for at, (old_shape, new_shape) in enumerate(zip(before, after))
        if old_shape != new_shape and not _is_same_shape(old_shape, new_shape)
    ]


def _is_same_shape(old: Any, new: Any) -> bool:
    first, second = blobs.vertices(old), blobs.vertices(new)
    if first and second:
        first, second = (
            (blobs.at_millimetres(side) for side in (first, second)) if len(first) != len(second) else (first, second)
        )
        return len(first) == len(second) and bool(np.allclose(first, second, 0, _MILLIMETRE, equal_nan=True))
    from ..geometry.planar import area_of

    # Formats turn an outline this way or that.
    ours, theirs = (area_of(shape) if not blobs.is_empty(shape) else None for shape in (old, new))
    if ours is None or theirs is None:
        return _wkt(old) == _wkt(new)
    heights = [
        sorted(
            {
                round(z, 3)
                for polygon in blobs.to_ogr(shape)
                for ring in polygon
                for _, _, z in (map(ring.GetPoint, range(ring.GetPointCount())))
            }
        )
        for shape in (old, new)
    ]
    return bool(ours.hausdorff_distance(theirs) <= 2 * _MILLIMETRE) and heights[0] == heights[1]


def _wkt(blob: Any) -> str | None:
    shape = blobs.to_ogr(blob)
    return None if shape is None else str(shape.ExportToIsoWkt())
