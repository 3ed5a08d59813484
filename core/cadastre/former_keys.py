"""Finds a calculation or version again by what an export said of it, even if a merge has since changed its key.

Two datasets often use the same keys. So an export also gives a badge, and a merged dataset lists in `nc_meta` what has
become of each calculation and version of its sources.
"""

from __future__ import annotations

import hashlib
import json
import uuid
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..models.declaration import TID
from .joining import Merging, Source
from .since_export import GivenScene
from .timeline import Record, Timeline, today
from .view import View, view_of

_MERGE, _FORMER_KEYS = "merge", "former_keys"


class Badge(NamedTuple):
    """Short digests. One that an export does not give is empty."""

    scene: str = ""
    """The fingerprint of what the software was given."""
    owner: str = ""
    tid: str = ""
    merge: str = ""
    """Of the merge that made the dataset, if one did."""

    @staticmethod
    def read(text: str) -> Badge:
        return Badge(*text.split("-")[: len(Badge._fields)])

    def __str__(self) -> str:
        return "-".join(self).rstrip("-")


class Former(NamedTuple):
    """A calculation or version as a source had it."""

    table: str
    """Of its points or sections."""
    key: str
    state: str
    badge: Badge
    new_key: str
    new_ids: Mapping[str, str]
    """Of those of its points or sections that got a suffix."""
    scene: int | None = None
    """Of a calculation, the number of the stored scene that its source had at the merge."""


def _digest(value: Any) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:4]


def badge_of(timeline: Timeline, record: Record, scene: str = "") -> Badge:
    """Make the badge of a calculation or version."""
    return Badge(scene, _digest(timeline.owner_of(record)), _digest(record[TID]), timeline.dataset.meta(_MERGE) or "")


def former_keys(dataset: Dataset) -> list[Former]:
    """List the calculations and versions of the datasets that this one was merged from."""
    stored = json.loads(dataset.meta(_FORMER_KEYS) or "[]")
    return [Former(table, key, state, Badge(*badge), *new) for table, key, state, badge, *new in stored]


def meant_by(formers: Sequence[Former], key: str, state: str, badge: Badge) -> list[Former]:
    """Pick those that an export can be of. The object id and the scene may have changed since, so they only decide."""
    found = [
        one
        for one in formers
        if (one.key, one.badge.merge) == (key, badge.merge)
        and state in ("", one.state)
        and badge.owner in ("", one.badge.owner)
    ]
    found = [one for one in found if one.badge.tid == badge.tid] or found
    return [one for one in found if one.badge.scene == badge.scene] or found


def remember_keys(merging: Merging) -> None:
    """List in a merged dataset what has become of its sources' calculations and versions, and of their sources'."""
    formers: list[Former] = []
    for source in merging.sources:
        own = {(one.table, one.key): one for one in _formers_in(merging, source)}
        formers += own.values()
        for older in former_keys(source.dataset):
            if step := own.get((older.table, older.new_key)):
                new_ids = {**step.new_ids, **{old: step.new_ids.get(new, new) for old, new in older.new_ids.items()}}
                formers.append(older._replace(new_key=step.new_key, new_ids=new_ids, scene=None))
    merging.dataset.set_meta(_FORMER_KEYS, json.dumps(formers))
    merging.dataset.set_meta(_MERGE, uuid.uuid4().hex[:6])


def _formers_in(merging: Merging, source: Source) -> Iterator[Former]:
    dataset, timeline = source.dataset, Timeline(source.dataset)
    roles, scenes = timeline.roles, dict[tuple[str, str], str]()
    kinds = [(roles.points.cls, roles.points.calculation, timeline.calculations)]
    if timeline.states:
        kinds.append((roles.traffic.lines, timeline.version_link, timeline.versions))
    for table, column, records in kinds:
        link, new_ids = dataset.model.by_name[table].links[column], _new_ids(merging, source, table, column)
        for record in records:
            heir = merging.heir(link.parent, source.fids[link.parent][record[FID]])
            (new_key,) = merging.dataset.rows_at(link.parent, [link.key], [heir])[heir]
            view = view_of(timeline, record) if table == roles.points.cls else _view_of_version(timeline, record)
            if (view.state, view.day) not in scenes:
                scenes[view.state, view.day] = GivenScene.of(view).fingerprint
            badge, key = badge_of(timeline, record, scenes[view.state, view.day]), record[link.key]
            scene = source.scenes.get(key) if table == roles.points.cls else None
            yield Former(table, str(key), timeline.state_of(record), badge, str(new_key), new_ids[key], scene)


def _view_of_version(timeline: Timeline, version: Record) -> View:
    """Give a version's state today, or on its nearest day."""
    return view_of(timeline, version, min(max(today(), timeline.first_day(version)), timeline.last_day(version)))


def _new_ids(merging: Merging, source: Source, table: str, link: str) -> dict[Any, dict[str, str]]:
    """Give the ids that got a suffix, by the key of their parent in the source."""
    found: dict[Any, dict[str, str]] = defaultdict(dict)
    if renamed := merging.new_ids[table]:
        for fid, key in source.dataset.connection.execute(sql("SELECT fid, $link FROM $table", link=link, table=table)):
            if ids := renamed.get(source.fids[table].get(fid, 0)):
                found[key][str(ids[0])] = str(ids[1])
    return found
