"""Several owners' datasets as one (Zürich 4.3.5)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from itertools import islice
from pathlib import Path
from typing import Any

from .. import models
from ..cadastre.basis import Basis, calculations
from ..cadastre.view import states_of
from ..cadastre.working_columns import DOMINANT_SUFFIX, MAIN_SOURCE_MARK, MAXIMUM_SUFFIX, ORIGIN
from ..checks.identity import check_unique
from ..checks.inspection import Inspection
from ..checks.states import shared_buildings
from ..dataset import blobs
from ..dataset.output import new_dataset
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import BATCH, Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID, FeatureClass
from ..models.roles import roles_of
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr


def merge(sources: Sequence[str | Path], target: str | Path, *, job: Job | None = None) -> None:
    """Of each dataset, only the owner's own emission sections are taken. Keys that collide get a suffix."""
    job, paths = job or Job(), [Path(source) for source in sources]
    if len({path.resolve() for path in paths}) < max(len(paths), 2):
        raise InputError(tr("Give two or more different datasets to merge."))
    with ExitStack() as stack:
        first, *others = parts = [stack.enter_context(Dataset.open(path, job)) for path in paths]
        catalogues = [part.catalogue for part in parts if part.catalogue.lists]
        for other in others:
            if (other.model.name, other.epsg) != (first.model.name, first.epsg) or any(
                c != catalogues[0] for c in catalogues
            ):
                message = tr(
                    "{first} and {second} differ in their model, coordinate system or catalogue. Convert one first."
                )
                raise InputError(message.format(first=first.path.name, second=other.path.name))
        with new_dataset(Path(target), first.edition.model, job, first.epsg, paths) as merged:
            if catalogues:
                merged.set_catalogue(catalogues[0])
            merger = _Merger(merged)
            for number, part in enumerate(parts):
                with job.part(number / len(parts), (number + 1) / len(parts)):
                    merger.take(part, number + 1)
            merger.finish()
        if any(map(Basis, parts)):
            job.warn(
                tr("Each dataset's basis stays with it. Give the merged one its own, to keep its results up to date.")
            )


def _suffixed(tid: str, suffix: str) -> str:
    """A generated point goes on naming its original, which gets the same suffix."""
    ending = next((ending for ending in (DOMINANT_SUFFIX, MAXIMUM_SUFFIX) if str(tid).endswith(ending)), "")
    return f"{str(tid).removesuffix(ending)}{suffix}{ending}"


class _Merger:
    def __init__(self, merged: DatasetWriter) -> None:
        self._merged, self._job = merged, merged.job
        self._taken: dict[Any, set[Any]] = defaultdict(set)
        """The tids under TID, and each parent key under its class and column."""
        self._places: dict[Any, int] = {}
        self._reports: dict[str, list[Any]] = defaultdict(list)
        self._last_fids: dict[str, list[int]] = defaultdict(list)

    def take(self, part: Dataset, number: int) -> None:
        renamed: dict[tuple[str, str], dict[Any, Any]] = defaultdict(dict)
        added: dict[Any, set[Any]] = defaultdict(set)
        for table in part.extra_tables(part.model):
            self._job.count(
                tr("{table}: not written, as the target has no such class").format(table=table), part.count(table)
            )
        for cls in part.model.classes:
            existing = {name.lower(): name for name in self._merged.columns(cls.name)}
            for name, kind in part.extra_columns(cls, working=True).items():
                self._merged.add_column(cls.name, existing.get(name.lower(), name), kind)
            objects = (self._unique(cls, values, number, renamed, added) for values in self._own(part, cls))
            while batch := list(islice(objects, BATCH)):
                columns = [name for name in batch[0] if name != FID]
                first = self._merged.insert(cls.name, columns, ([values[name] for name in columns] for values in batch))
                self._carry_kept(part, cls, {values[FID]: first + at for at, values in enumerate(batch)})
            self._last_fids[cls.name].append(self._merged.count(cls.name))
        for scope, keys in added.items():
            self._taken[scope] |= keys

    def _own(self, part: Dataset, cls: FeatureClass) -> Iterator[dict[str, Any]]:
        traffic = roles_of(part.model).traffic if part.model.name in models.SWISS else None
        if not (traffic and traffic.is_own and cls.name == traffic.lines):
            yield from part.objects(cls)
            return
        column, link = next(iter(cls.links.items()))
        versions = {version[link.key]: version for version in part.objects(part.model.by_name[link.parent])}
        for line in part.objects(cls):
            if line[column] not in versions or traffic.is_own(line, versions[line[column]]):
                yield line
            else:
                text = tr("{file}: sections of another owner were left out").format(file=part.path.name)
                self._reports[text].append(line[cls.identifier])

    def _unique(
        self, cls: FeatureClass, values: dict[str, Any], number: int, renamed: Any, added: Any
    ) -> dict[str, Any]:
        keys = {link.key for _, _, link in self._merged.model.children_of(cls.name)}
        for column in dict.fromkeys((TID, *keys)):
            scope, key = TID if column == TID else (cls.name, column), values[column]
            while values[column] is not None and values[column] in self._taken[scope]:
                suffix = f"_{number}"
                values[column] = (
                    _suffixed(values[TID], suffix) if column == TID else cls.derived_id(values[column], suffix, column)
                )
            added[scope].add(values[column])
            if values[column] != key:
                renamed[cls.name, column][key] = values[column]
                self._report_renamed(cls, column, key)
        # Without their basis, a main source and an analysis are no longer ours to replace.
        for name in {MAIN_SOURCE_MARK if cls.geometry else ORIGIN} & set(values):
            values[name] = None
        for column, link in cls.links.items():
            values[column] = renamed[link.parent, link.key].get(values[column], values[column])
        found = blobs.vertices(values.get(cls.geometry_column or ""))
        if found:
            plan = [vertex[:2] if len(found) > 1 else vertex for vertex in blobs.at_millimetres(found)]
            if self._places.setdefault(hash((cls.name, *min(plan, plan[::-1]))), number) != number:
                text = tr("{table}: duplicates of an object of another dataset; both are kept").format(table=cls.name)
                self._reports[text].append(values[cls.identifier or TID])
        return values

    def _report_renamed(self, cls: FeatureClass, column: str, key: Any) -> None:
        text = tr("{table}.{column}: keys that another dataset has too were given a suffix")
        self._reports[text.format(table=cls.name, column=column)].append(key)

    def _carry_kept(self, part: Dataset, cls: FeatureClass, fids: dict[int, int]) -> None:
        query = (
            "SELECT object_fid, attribute, value, problem, stored FROM kept_values"
            " WHERE class = ? AND object_fid BETWEEN ? AND ?"
        )
        rows = part.connection.execute(query, (cls.name, min(fids), max(fids)))
        self._merged.keep(
            cls.name,
            [(fids[fid], name, value, problem, stored) for fid, name, value, problem, stored in rows if fid in fids],
        )

    def finish(self) -> None:
        """Identifiers collide only within their scope, which is known once the parents are in."""
        merged = self._merged
        merged.index_links()
        for cls in merged.model.classes:
            origins: dict[Any, int] = {}
            for finding in list(check_unique(Inspection(merged, merged.model, cls, False, None))):
                number = 1 + sum((finding.fid or 0) > last for last in self._last_fids[cls.name])
                if finding.attribute == cls.identifier and origins.setdefault(finding.value, number) != number:
                    merged.update(
                        cls.name, [cls.identifier], [(cls.derived_id(finding.value, f"_{number}"), finding.fid)]
                    )
                    self._report_renamed(cls, cls.identifier, finding.value)
        if states_of(merged.model):
            self._one_owner_a_building()
        for text, names in self._reports.items():
            self._job.count(f"{text}: {', '.join(map(str, names[:10]))}{', …' * (len(names) > 10)}", len(names))

    def _one_owner_a_building(self) -> None:
        """That of its main source, if the points agree on it (Zürich 4.3.5)."""
        merged, roles = self._merged, roles_of(self._merged.model)
        points, key = roles.points, merged.model.by_name[roles.points.cls].links[roles.points.calculation].key
        owners = {calculation[key]: calculation[roles.owner] for calculation in calculations(merged)}
        shared = {(name, link): keys for keys in shared_buildings(merged) for link, (_, name) in keys.items()}
        found: dict[Any, list[Any]] = defaultdict(list)
        columns = [
            FID,
            sql("coalesce(nullif($a, 0), $b)", a=points.egid, b=points.address),
            points.calculation,
            points.main_source,
        ]
        for rows in merged.batches(merged.model.by_name[points.cls], columns) if shared else ():
            for fid, name, link, source in rows:
                if (name, link) in shared:
                    found[name, tuple(shared[name, link])].append((fid, link, source))
        for (name, links), members in found.items():
            sources = {source for *_, source in members} - {None}
            main = [link for link in links if {owners[link]} == sources]
            if len(main) == 1:
                merged.delete(points.cls, [fid for fid, link, _ in members if link != main[0]])
                text = tr("Buildings that keep only the points of their main source's owner")
            else:
                text = tr("Buildings with points of several owners and no clear main source; all are kept")
            self._reports[text].append(name)
