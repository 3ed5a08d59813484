"""Remembers where each object of a merged dataset came from, and makes one of two versions or calculations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import FeatureClass
from ..runtime.language import tr
from .timeline import Record

_LISTED = 10


class Source:
    """One of the datasets that are merged."""

    def __init__(self, dataset: Dataset, number: int) -> None:
        self.dataset, self.number = dataset, number
        self.fids: dict[str, dict[int, int]] = defaultdict(dict)
        """By class, the fid in the merged dataset for each of its own."""
        self.scenes: dict[Any, int] = {}
        """By the key of each of its calculations, the number that its present scene has in the merged dataset."""


class Merging:
    """A dataset that has the objects of its sources, which are numbered from 1."""

    def __init__(self, dataset: DatasetWriter) -> None:
        self.dataset = dataset
        self.sources: list[Source] = []
        self.new_ids: dict[str, dict[int, tuple[Any, Any]]] = defaultdict(dict)
        """By class and fid, the identifier before and after it got a suffix."""
        self._last_fids: dict[str, list[int]] = defaultdict(list)
        self._copies: dict[tuple[str, int], int] = {}
        self._joined: dict[tuple[str, int], int] = {}

    def close(self, source: Source) -> None:
        """Note that all objects of a source are in."""
        self.sources.append(source)
        for cls in self.dataset.model.classes:
            self._last_fids[cls.name].append(self.dataset.count(cls.name))

    def origin(self, table: str, fid: int) -> int:
        """Number the source that an object, or its original, came from."""
        return self._copies.get((table, fid)) or 1 + sum(fid > last for last in self._last_fids[table])

    def is_copy(self, table: str, fid: int) -> bool:
        """Tell whether the merge has made an object."""
        return (table, fid) in self._copies

    def add_copies(self, table: str, copies: Sequence[Record]) -> list[int]:
        """Add objects, each of which bears the fid of its original. Returns their own fids."""
        first = self.dataset.next_fid(table)
        self.dataset.add(table, copies)
        for at, copy in enumerate(copies):
            self._copies[table, first + at] = self.origin(table, copy[FID])
        return list(range(first, first + len(copies)))

    def join(self, cls: FeatureClass, children: str, link: str, staying: Record, going: Record) -> None:
        """Give the children of one version or calculation to another, and remove it."""
        dataset = self.dataset
        key = dataset.model.by_name[children].links[link].key
        fids = dataset.fids_where(children, sql("$link = ?", link=link), [going[key]])
        dataset.update(children, [link], [(staying[key], fid) for fid in fids])
        dataset.delete(cls.name, [going[FID]])
        self._joined[cls.name, going[FID]] = staying[FID]

    def has_joined(self, table: str) -> bool:
        """Tell whether any two versions, or calculations, have become one."""
        return any(name == table for name, _ in self._joined)

    def heir(self, table: str, fid: int) -> int:
        """Give the fid of the version or calculation that has the children of this one now."""
        while (table, fid) in self._joined:
            fid = self._joined[table, fid]
        return fid

    def report_joined(self, cls: FeatureClass, staying: Record, going: Record, kept: Collection[str] = ()) -> None:
        """Say that two are joined, and what the second said otherwise, apart from the attributes `kept`."""
        text = tr("{table}: {second} is joined with {first}, as both are of one owner, commune and state.")
        message = text.format(table=cls.name, first=staying[cls.identifier], second=going[cls.identifier])
        names = [one.name for one in cls.fields if one.name not in (cls.identifier, *kept)]
        if lost := [name for name in names if going[name] not in (None, staying[name])]:
            values = "; ".join(f"{name} = {going[name]}" for name in lost)
            self.dataset.job.warn(f"{message} {tr('These values of it are not kept: {values}.').format(values=values)}")
        else:
            self.dataset.job.note(message)


def listed(names: Iterable[Any]) -> str:
    """Write the first few names for a message."""
    texts = list(map(str, names))
    return ", ".join([*texts[:_LISTED], "…"] if len(texts) > _LISTED else texts)
