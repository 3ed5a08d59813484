"""Runs a crosswalk, column by column, and counts every value that it drops, shortens or derives."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import chain, compress
from operator import itemgetter
from pathlib import Path
from typing import Any

from .. import models
from ..capture.cells import parameter_value
from ..dataset.editor import batched
from ..dataset.schema import FID, WORKING_PREFIX
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..formats.losses import count_losses
from ..formats.tables.source import LayerSource
from ..models.declaration import TID, FeatureClass
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import mark, tr
from .declaration import ClassWalk, Codes, Computed, Crosswalk, Given, Origin, parameters_of, sources_of
from .fitting import Remark, fitted
from .source import Context, NotGiven, Source

_DERIVED = mark("{table}.{column}: derived ({detail})")
_GIVEN = mark("{table}.{column}: taken from the parameter {detail}")
_NO_CODE = mark("{table}.{column}: left empty, as the target has no code for {detail}")
_NOT_GIVEN = mark("{table}.{column}: left empty; give the parameter {detail}")
_INCOMPLETE = mark("{table}: objects left out, as they have no {column}")
_INCOMPLETE_PARAMETER = mark("{table}: objects left out, as they have no {column}; give the parameter {detail}")
_DROPPED = mark("{table}.{column}: dropped, as it is not carried into the target")
_NOT_CONVERTED = mark("{table}: objects that are not converted")

Note = tuple[str, str, str, str]
"""Message, table, column and detail."""
Names = frozenset[str]


def read_parameters(route: Sequence[Crosswalk], given: Mapping[str, Any], job: Job) -> dict[str, Any]:
    known = {parameter.name: parameter for crosswalk in route for parameter in crosswalk.all_parameters()}
    result = {}
    for name, written in given.items():
        parameter = known.get(name.upper())
        if parameter is None:
            job.warn(
                tr("This conversion has no parameter {name}. It has: {names}.").format(
                    name=name, names=", ".join(known)
                )
            )
            continue
        is_layer = isinstance(written, LayerSource)
        result[parameter.name] = written if is_layer else parameter_value(parameter.name, parameter.type, written)
    return result


def walk(crosswalk: Crosswalk, source: Dataset, path: Path, given: dict[str, Any]) -> DatasetWriter:
    context, model = Context(source, given), models.model(crosswalk.target)
    if crosswalk.prepare:
        crosswalk.prepare(context)
    target = DatasetWriter.create(path, model, source.job, None if model.extent else source.epsg)
    try:
        if crosswalk.uses is None or crosswalk.is_interim:
            _Run(crosswalk, context, target).convert()
        else:
            from .carrying import carry_basis, derive_results

            context.basis = basis = carry_basis(context, target, crosswalk.uses)
            _Run(crosswalk, context, target).convert()
            derive_results(context.view, basis)
    except BaseException:
        target.close()
        raise
    return target


class _Run:
    def __init__(self, crosswalk: Crosswalk, context: Context, target: DatasetWriter) -> None:
        self._crosswalk, self._context, self._target = crosswalk, context, target
        self._notes: Counter[Note] = Counter()
        self._made: set[tuple[str, str]] = set()
        self._lacking: dict[str, str] = {}
        self._carried: dict[tuple[str, int], set[str]] = defaultdict(set)
        """What was taken from parents and children, by their class and fid."""

    def convert(self) -> None:
        dataset = self._context.dataset
        classes = sorted(dataset.model.classes, key=self._is_read_as_relative)
        for position, cls in enumerate(classes):
            walks = [class_walk for class_walk in self._crosswalk.classes if class_walk.source == cls.name]
            with dataset.job.part(position / len(classes), (position + 1) / len(classes)):
                for batch in batched(dataset.objects(cls)):
                    self._convert_batch(cls, [Source(self._context, cls, values) for values in batch], walks)
        if self._lacking:
            names = "; ".join(f"{name} ({label})" for name, label in self._lacking.items())
            raise InputError(
                tr("The target needs what the source lacks. Give these parameters: {names}.").format(names=names)
            )
        for (text, table, column, detail), number in self._notes.items():
            dataset.job.count(tr(text).format(table=table, column=column, detail=tr(detail)), number)
        count_losses(dataset, dataset.model, with_extra_columns=True)

    def _is_read_as_relative(self, cls: FeatureClass) -> bool:
        """Such a class comes last, when it is known what was taken from it."""
        model = self._context.dataset.model
        for class_walk in self._crosswalk.classes:
            parent = next((link.parent for link in model.by_name[class_walk.source].links.values()), None)
            relatives = {
                name.rpartition(".")[0] for origin in class_walk.columns.values() for name in sources_of(origin)
            }
            if cls.name in relatives or ("parent" in relatives and cls.name == parent):
                return True
        return False

    def _convert_batch(self, cls: FeatureClass, sources: list[Source], walks: list[ClassWalk]) -> None:
        carried = {one.values[FID]: frozenset(self._carried.pop((cls.name, one.values[FID]), ())) for one in sources}
        for class_walk in walks:
            chosen = [one for source in sources for one in source.per_parent()] if class_walk.per_parent else sources
            chosen = list(filter(class_walk.when.test, chosen)) if class_walk.when else chosen
            made = self._make_once(class_walk, chosen) if class_walk.once else self._make(class_walk, chosen)
            for names, group in self._by_use(class_walk, cls, made).items():
                own = self._carry_relatives(cls, names, group)
                for fid in (one.values[FID] for one in group):
                    carried[fid] = carried[fid] | own if carried[fid] else own
        groups = defaultdict(list)
        for one in sources:
            groups[carried[one.values[FID]]].append(one.values)
        for names, objects in groups.items():
            self._count_dropped(cls, names, objects)

    def _columns(self, class_walk: ClassWalk, source: FeatureClass) -> dict[str, Origin]:
        columns, target = dict(class_walk.columns), self._target.model.by_name[class_walk.target]
        if target.geometry_column and source.geometry_column:
            columns.setdefault(target.geometry_column, source.geometry_column)
        return columns

    def _by_use(self, class_walk: ClassWalk, cls: FeatureClass, made: list[Source]) -> dict[Names, list[Source]]:
        """The objects, by the sources that they carry over."""
        origins = self._columns(class_walk, cls).values()
        varying = [origin.uses for origin in origins if isinstance(origin, Computed) and origin.uses]
        fixed = frozenset([TID, *(n for o in origins if not getattr(o, "uses", None) for n in sources_of(o))])
        groups: dict[Names, list[Source]] = defaultdict(list) if varying else {fixed: made}
        for one in made if varying else ():
            groups[fixed.union(*(uses(one) for uses in varying))].append(one)
        return groups

    def _carry_relatives(self, cls: FeatureClass, names: Names, group: list[Source]) -> Names:
        """Note what was taken from parents and children. Returns the objects' own names."""
        taken = defaultdict(set)
        for relative, _, attribute in (name.rpartition(".") for name in names):
            taken[relative].add(attribute)
        for relative in filter(None, taken):
            table = next(iter(cls.links.values())).parent if relative == "parent" else relative
            for fid in {values[FID] for one in group for values in one.relatives(relative)}:
                self._carried[table, fid] |= taken[relative]
        return frozenset(taken[""])

    def _count_dropped(self, cls: FeatureClass, carried: Names, objects: list[Mapping[str, Any]]) -> None:
        if not carried:
            self._notes[_NOT_CONVERTED, cls.name, "", ""] += len(objects)
            return
        for name in objects[0]:
            is_structure = name in (FID, TID, *cls.links) or name.startswith(WORKING_PREFIX)
            if name in carried or is_structure:
                continue
            if number := len(objects) - list(map(itemgetter(name), objects)).count(None):
                self._notes[_DROPPED, cls.name, name, ""] += number

    def _make_once(self, class_walk: ClassWalk, sources: list[Source]) -> list[Source]:
        carrying = []
        for source in sources:
            key = class_walk.target, class_walk.tid(source)
            if key in self._made or self._make(class_walk, [source]):
                self._made.add(key)
                carrying.append(source)
        return carrying

    def _make(self, class_walk: ClassWalk, sources: list[Source]) -> list[Source]:
        """Add a target object for each. Returns those that are not left out."""
        if not sources:
            return []
        cls, origins = self._target.model.by_name[class_walk.target], self._columns(class_walk, sources[0].cls)
        columns: dict[str, Sequence[Any]] = {TID: list(map(class_walk.tid, sources))}
        remarks: dict[str, list[tuple[int, Remark]]] = {}
        for name, origin in origins.items():
            values, remarks[name] = _values(origin, sources)
            columns[name], more = fitted(values, cls.by_name[name], self._target.epsg)
            remarks[name] += more
        left_out = set() if self._crosswalk.is_interim else self._incomplete(class_walk, columns, sources)
        for name, found in remarks.items():
            for (text, detail), number in Counter(remark for at, remark in found if at not in left_out).items():
                self._notes[text, cls.name, name, detail] += number
        if left_out:
            is_kept = [at not in left_out for at in range(len(sources))]
            columns = {name: list(compress(values, is_kept)) for name, values in columns.items()}
            sources = list(compress(sources, is_kept))
        if class_walk.working:
            self._add_working(cls, columns, list(map(class_walk.working, sources)))
        filled = {name: values for name, values in columns.items() if name == TID or values.count(None) < len(values)}
        self._target.insert(cls.name, list(filled), zip(*filled.values()))
        return sources

    def _incomplete(self, walk: ClassWalk, columns: dict[str, Sequence[Any]], sources: list[Source]) -> set[int]:
        """The positions of the objects that are left out. Of the others, the parameters that they lack are noted."""
        cls, left_out = self._target.model.by_name[walk.target], set[int]()
        for name in (attribute.name for attribute in cls.attributes if attribute.mandatory):
            values = columns.get(name, [None] * len(sources))
            empty = {at for at, value in enumerate(values) if value is None} - left_out if None in values else set()
            wanted = [p for p in parameters_of(walk.columns.get(name, "")) if empty and sources[0].given(p) is None]
            if empty and walk.optional:
                text = _INCOMPLETE_PARAMETER if wanted else _INCOMPLETE
                self._notes[text, cls.name, name, ", ".join(p.name for p in wanted)] += len(empty)
                left_out |= empty
            else:
                self._lacking.update({parameter.name: tr(parameter.label) for parameter in wanted})
        return left_out

    def _add_working(
        self, cls: FeatureClass, columns: dict[str, Sequence[Any]], handed: list[Mapping[str, Any]]
    ) -> None:
        for name in dict.fromkeys(chain.from_iterable(handed)):
            values = [one.get(name) for one in handed]
            first = next((value for value in values if value is not None), None)
            if first is not None:
                self._target.add_column(cls.name, name, {float: "REAL", int: "INTEGER"}.get(type(first), "TEXT"))
                columns[name] = [old if new is None else new for old, new in zip(columns.get(name, values), values)]


def _column(name: str, sources: list[Source]) -> list[Any]:
    if name in sources[0].values:
        return [source.values[name] for source in sources]
    return [source[name] for source in sources]


def _values(origin: Origin, sources: list[Source]) -> tuple[list[Any], list[tuple[int, Remark]]]:
    """Also the remarks, each with the position of its value."""
    if isinstance(origin, Codes):
        codes = _column(origin.source, sources)
        unknown = set(codes) - origin.table.keys() - {None}
        remarks = [(at, (_NO_CODE, str(code))) for at, code in enumerate(codes) if code in unknown] if unknown else []
        return list(map(origin.table.get, codes)), remarks
    if isinstance(origin, Given):
        values = _column(origin.source, sources) if origin.source else [None] * len(sources)
        given, remark = sources[0].given(origin.parameter), (_GIVEN, origin.parameter.name)
        remarks = [(at, remark) for at, value in enumerate(values) if value is None and given is not None]
        return [given if value is None else value for value in values], remarks
    if not isinstance(origin, Computed):
        return _column(origin, sources), []
    if origin.depends is None:
        return _computed(origin, sources)
    keys = list(zip(*(_column(name, sources) for name in origin.depends)))
    found = {key: _computed(origin, [source]) for key, source in dict(zip(keys, sources)).items()}
    remarked = {key: remarks[0][1] for key, (_, remarks) in found.items() if remarks}
    remarks = [(at, remarked[key]) for at, key in enumerate(keys) if key in remarked] if remarked else []
    return [found[key][0][0] for key in keys], remarks


def _computed(origin: Computed, sources: list[Source]) -> tuple[list[Any], list[tuple[int, Remark]]]:
    values = _column(origin.copies, sources) if origin.copies else [None] * len(sources)
    remarks, derived, function = [], (_DERIVED, origin.note), origin.function
    for at, source in enumerate(sources):
        if values[at] is None and origin.is_given:
            values[at] = origin.is_given(source)
        if values[at] is None:
            try:
                values[at] = function(source)
            except NotGiven as missing:
                remarks.append((at, (_NOT_GIVEN, str(missing))))
            except TypeError as error:
                message = tr("{table} {id} has a value of the wrong type. Validate the source and correct it.")
                raise InputError(message.format(table=source.cls.name, id=source[TID])) from error
            if values[at] is not None:
                remarks.append((at, derived))
    return values, remarks
