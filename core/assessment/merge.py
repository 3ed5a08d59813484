"""Several owners' datasets as one (Zürich 4.3.5)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from .. import models
from ..cadastre import calculation_marks as marks
from ..cadastre.copied_roads import carry_roads
from ..cadastre.copies import with_suffix
from ..cadastre.delivered_analyses import keep_analyses_in_doubt, record_analyses
from ..cadastre.delivered_classes import record_classes
from ..cadastre.former_keys import remember_keys
from ..cadastre.joining import Merging, Source, listed
from ..cadastre.remembered_marks import remember_marks
from ..cadastre.stale_emissions import carry_emission_records, record_emissions
from ..cadastre.timeline import Timeline
from ..cadastre.view import states_of
from ..cadastre.working_columns import MAIN_SOURCE_MARK, ORIGIN
from ..checks.identity import check_unique
from ..checks.inspection import Inspection
from ..checks.results import ResultChecks
from ..dataset import blobs
from ..dataset.editor import batched
from ..dataset.output import new_dataset
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import BATCH, Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID, FeatureClass, Unique
from ..models.roles import roles_of
from ..results.steps import step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from ..runtime.scratch import scratch_folder
from .merged_analyses import join_analyses
from .merged_basis import carry_basis
from .merged_buildings import keep_main_sources, report_overruled
from .merged_calculations import Coverage, join_calculations
from .merged_points import keep_equal_points_once
from .merged_scenes import carry_scenes
from .merged_versions import join_versions


def merge(sources: Sequence[str | Path], target: str | Path, *, job: Job | None = None) -> None:
    """Of each dataset, only the owner's own emission sections are taken. Keys that collide get a suffix."""
    job, paths = job or Job(), [Path(source) for source in sources]
    if len({path.resolve() for path in paths}) < max(len(paths), 2):
        raise InputError(tr("Give two or more different datasets to merge."))
    with ExitStack() as stack:
        first, *others = parts = [_up_to_date(stack, path, job) for path in paths]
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
            with job.part(1, 1):
                merger.finish(parts)


def _up_to_date(stack: ExitStack, path: Path, job: Job) -> Dataset:
    """Open a source, or an updated copy if its results are out of date. Without its basis, nothing could tell later."""
    dataset = stack.enter_context(Dataset.open(path, job))
    if dataset.model.name not in models.SWISS or not ResultChecks(dataset, None).pending():
        return dataset
    job.warn(
        tr("The results of {file} are out of date. They are merged as an update gives them.").format(file=path.name)
    )
    copy = stack.enter_context(scratch_folder()) / path.name
    with step("update", path, copy, Job(), {}):
        pass
    return stack.enter_context(Dataset.open(copy, job))


class _Merger:
    def __init__(self, merged: DatasetWriter) -> None:
        self._merged, self._job = merged, merged.job
        self._taken: dict[Any, set[Any]] = defaultdict(set)
        """The tids under TID, and each parent key under its class and column."""
        self._places: dict[Any, int] = {}
        self._reports: dict[str, list[Any]] = defaultdict(list)
        self._duplicates: dict[str, list[tuple[int, int]]] = defaultdict(list)
        """By class, the number of the source and the fid there."""
        self._merging = Merging(merged)
        self._suffix = ""
        """For the colliding keys of the source that is being taken."""

    def take(self, part: Dataset, number: int) -> None:
        source = Source(part, number)
        renamed: dict[tuple[str, str], dict[Any, Any]] = defaultdict(dict)
        added: dict[Any, set[Any]] = defaultdict(set)
        self._suffix = self._free_suffix(part, number)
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
                fids = {values[FID]: first + at for at, values in enumerate(batch)}
                self._carry_kept(part, cls, fids)
                source.fids[cls.name].update(fids)
        self._merging.close(source)
        for scope, keys in added.items():
            self._taken[scope] |= keys

    def _free_suffix(self, part: Dataset, number: int) -> str:
        """Choose a suffix that makes no key into another one. A source that was merged itself has some with "_2"."""
        suffix = f"_{number}"
        if number == 1:
            return suffix
        own: dict[Any, set[Any]] = defaultdict(set)
        for cls in part.model.classes:
            for column, scope in self._key_scopes(cls).items():
                query = sql("SELECT $key FROM $source WHERE $key NOT NULL", key=column, source=part.source(cls))
                own[scope].update(key for (key,) in part.connection.execute(query))
        colliding = [(scope, key) for scope, keys in own.items() for key in keys & self._taken[scope]]

        def is_taken(scope: Any, key: Any) -> bool:
            return key in own[scope] or key in self._taken[scope]

        while any(is_taken(scope, self._suffixed(scope, key, suffix)) for scope, key in colliding):
            suffix += f"_{number}"
        return suffix

    def _key_scopes(self, cls: FeatureClass) -> dict[str, Any]:
        """Give the columns that hold keys, each with the scope in which they are unique."""
        linked = {link.key: (cls.name, link.key) for _, _, link in self._merged.model.children_of(cls.name)}
        return {**linked, TID: TID}

    def _suffixed(self, scope: Any, key: Any, suffix: str) -> str:
        if scope == TID:
            return with_suffix(key, suffix)
        table, column = scope
        return self._merged.model.by_name[table].derived_id(key, suffix, column)

    def _own(self, part: Dataset, cls: FeatureClass) -> Iterator[dict[str, Any]]:
        """Read the objects of a class that are the source's own."""
        traffic = roles_of(part.model).traffic if part.model.name in models.SWISS else None
        if traffic and cls.name == (timeline := Timeline(part)).calculation_class.name:
            yield from timeline.calculations
            return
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
        for column, scope in self._key_scopes(cls).items():
            key = values[column]
            if key is not None and key in self._taken[scope]:
                values[column] = self._suffixed(scope, key, self._suffix)
            added[scope].add(values[column])
            if values[column] != key:
                renamed[cls.name, column][key] = values[column]
                self._report_renamed(cls, column, key)
        # Without their basis, a main source and an analysis are no longer ours to replace.
        for name in {MAIN_SOURCE_MARK if cls.geometry else ORIGIN} & set(values):
            values[name] = None
        for column, link in cls.links.items():
            values[column] = renamed[link.parent, link.key].get(values[column], values[column])
        if cls.geometry and values.get(ORIGIN) in self._taken[TID]:
            values[ORIGIN] = with_suffix(values[ORIGIN], self._suffix)
        self._follow_version(cls, values, renamed)
        found = blobs.vertices(values.get(cls.geometry_column or ""))
        if found:
            plan = [vertex[:2] if len(found) > 1 else vertex for vertex in blobs.at_millimetres(found)]
            if self._places.setdefault(hash((cls.name, *min(plan, plan[::-1]))), number) != number:
                self._duplicates[cls.name].append((number, values[FID]))
        return values

    def _follow_version(self, cls: FeatureClass, values: dict[str, Any], renamed: Any) -> None:
        """Let a calculation's remark go on naming its version, which may have got a suffix."""
        model = self._merged.model
        if not (states := states_of(model)):
            return
        roles = roles_of(model)
        if cls.name == model.by_name[roles.points.cls].links[roles.points.calculation].parent:
            versions = renamed[states.cls, model.by_name[states.cls].identifier]
            if new := versions.get(marks.version_in(values[roles.remark])):
                values[roles.remark] = marks.with_version(values[roles.remark], new)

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

    def finish(self, parts: Sequence[Dataset]) -> None:
        """Settle what only shows once all objects are in."""
        merged, is_swiss = self._merged, self._merged.model.name in models.SWISS
        merged.index_links()
        if is_swiss:
            carry_basis(self._merging)
            self._join()
        for cls in merged.model.classes:
            self._make_identifiers_unique(cls)
            self._report_duplicates(cls)
        if is_swiss:
            remember_keys(self._merging)
        for text, names in self._reports.items():
            self._job.count(f"{text}: {listed(names)}", len(names))

    def _join(self) -> None:
        """Leave one version, calculation and analysis for each owner. Copies take their records along."""
        merged, merging, lines = self._merged, self._merging, roles_of(self._merged.model).traffic.lines
        for source in merging.sources:
            carry_emission_records(source.dataset, merged, source.fids[lines])
        join_versions(merging)
        record_emissions(merged)
        carry_scenes(merging)
        carry_roads(merging)
        coverage = Coverage(merging)
        join_calculations(merging, coverage)
        doubtful = join_analyses(merging, coverage)
        if merging.has_joined(Timeline(merged).calculation_class.name):
            keep_equal_points_once(merging)
        self._reports |= keep_main_sources(merged)
        remember_marks(merged)
        report_overruled(merging)
        record_classes(merged)
        record_analyses(merged)
        keep_analyses_in_doubt(merged, doubtful)

    def _report_duplicates(self, cls: FeatureClass) -> None:
        sources = self._merging.sources
        fids = [sources[number - 1].fids[cls.name][fid] for number, fid in self._duplicates[cls.name]]
        for some in batched(fids):
            for (name,) in self._merged.rows_at(cls.name, [cls.identifier or TID], some).values():
                text = tr("{table}: duplicates of an object of another dataset; both are kept").format(table=cls.name)
                self._reports[text].append(name)

    def _make_identifiers_unique(self, cls: FeatureClass) -> None:
        """Identifiers collide only within their scope, which is known once the parents are in."""
        merged, origins, taken = self._merged, dict[Any, int](), set[Any]()
        if repeated := self._repeated_identifiers(cls):
            taken = {name for rows in merged.batches(cls, [cls.identifier]) for (name,) in rows}
        new_names: dict[tuple[Any, int], str] = {}
        for fid, name in repeated:
            number = self._merging.origin(cls.name, fid)
            if origins.setdefault(name, number) == number:
                continue
            # An object has the same id in every version or calculation of its source.
            if (name, number) not in new_names:
                new_name = name
                while new_name in taken:
                    new_name = cls.derived_id(new_name, f"_{number}")
                taken.add(new_name)
                new_names[name, number] = new_name
            merged.update(cls.name, [cls.identifier], [(new_names[name, number], fid)])
            self._merging.new_ids[cls.name][fid] = name, new_names[name, number]
            self._report_renamed(cls, cls.identifier, name)

    def _repeated_identifiers(self, cls: FeatureClass) -> list[tuple[int, Any]]:
        """List the fids and ids. Sections need ids of their own even where the model does not demand it."""
        merged = self._merged
        is_section = merged.model.name in models.SWISS and cls.name == roles_of(merged.model).traffic.lines
        if is_section and not cls.unique:
            cls = replace(cls, unique=(Unique(cls.identifier),))
        findings = check_unique(Inspection(merged, merged.model, cls, False, None))
        return sorted((one.fid or 0, one.value) for one in findings if one.attribute == cls.identifier)
