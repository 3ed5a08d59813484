"""Runs a crosswalk, and counts every value that it drops, shortens or derives."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from .. import models
from ..capture.cells import parameter_value
from ..dataset import blobs, shapes
from ..dataset.rounding import half_up
from ..dataset.schema import FID, WORKING_PREFIX
from ..dataset.store import BATCH, Dataset
from ..dataset.writer import DatasetWriter
from ..formats import values as parsing
from ..formats.losses import count_losses
from ..formats.tables.source import LayerSource
from ..models.declaration import TID, Attribute, FeatureClass
from ..models.types import Geometry, Number, Text
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import mark, tr
from .declaration import ClassWalk, Codes, Computed, Crosswalk, Given, Origin, parameters_of, sources_of
from .source import Context, NotGiven, Source

_DERIVED = mark("{table}.{column}: derived ({detail})")
_GIVEN = mark("{table}.{column}: taken from the parameter {detail}")
_NO_CODE = mark("{table}.{column}: left empty, as the target has no code for {detail}")
_NOT_GIVEN = mark("{table}.{column}: left empty; give the parameter {detail}")
_SHORTENED = mark("{table}.{column}: shortened to {detail} characters")
_ONE_LINE = mark("{table}.{column}: put on one line")
_ROUNDED = mark("{table}.{column}: rounded to the target's decimals")
_OUT_OF_RANGE = mark("{table}.{column}: left empty, as the value is outside the target's range")
_CHANGED_GEOMETRY = mark("{table}.{column}: {detail}")
_INCOMPLETE = mark("{table}: objects left out, as they have no {column}")
_INCOMPLETE_PARAMETER = mark("{table}: objects left out, as they have no {column}; give the parameter {detail}")
_DROPPED = mark("{table}.{column}: dropped, as it is not carried into the target")
_NOT_CONVERTED = mark("{table}: objects that are not converted")

Note = tuple[str, str, str, str]
"""Message, table, column and detail."""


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
            derive_results(source, basis)
    except BaseException:
        target.close()
        raise
    return target


class _Run:
    def __init__(self, crosswalk: Crosswalk, context: Context, target: DatasetWriter) -> None:
        self._crosswalk, self._context, self._target = crosswalk, context, target
        self._notes: Counter[Note] = Counter()
        self._made: set[tuple[str, str]] = set()
        self._pending: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self._working: set[tuple[str, str]] = set()
        self._lacking: dict[str, str] = {}
        self._carried: dict[tuple[str, int], set[str]] = defaultdict(set)
        """What was taken from parents and children, by their class and fid."""

    def convert(self) -> None:
        dataset = self._context.dataset
        classes = sorted(dataset.model.classes, key=self._is_read_as_relative)
        for position, cls in enumerate(classes):
            walks = [class_walk for class_walk in self._crosswalk.classes if class_walk.source == cls.name]
            with dataset.job.part(position / len(classes), (position + 1) / len(classes)):
                for values in dataset.objects(cls):
                    self._convert_object(Source(self._context, cls, values), walks)
        if self._lacking:
            names = "; ".join(f"{name} ({label})" for name, label in self._lacking.items())
            raise InputError(
                tr("The target needs what the source lacks. Give these parameters: {names}.").format(names=names)
            )
        for table, objects in self._pending.items():
            self._target.add(table, objects)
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

    def _convert_object(self, source: Source, walks: list[ClassWalk]) -> None:
        cls = source.cls
        carried = self._carried.pop((cls.name, source[FID]), set())
        turns = [(walk, one) for walk in walks for one in (source.per_parent() if walk.per_parent else [source])]
        for class_walk, one in turns:
            if class_walk.when is None or class_walk.when.test(one):
                for name in set(self._make(class_walk, one)):
                    relative, _, attribute = name.rpartition(".")
                    if not relative:
                        carried.add(name)
                    for values in one.relatives(relative) if relative else ():
                        table = next(iter(cls.links.values())).parent if relative == "parent" else relative
                        self._carried[table, values[FID]].add(attribute)
        if not carried:
            self._notes[_NOT_CONVERTED, cls.name, "", ""] += 1
            return
        for name, value in source.values.items():
            is_structure = name in (FID, TID, *cls.links) or name.startswith(WORKING_PREFIX)
            if value is not None and name not in carried and not is_structure:
                self._notes[_DROPPED, cls.name, name, ""] += 1

    def _make(self, class_walk: ClassWalk, source: Source) -> list[str]:
        """Add the target object. Returns the sources that it carries; none if it is left out."""
        cls, tid = self._target.model.by_name[class_walk.target], class_walk.tid(source)
        columns = dict(class_walk.columns)
        if cls.geometry_column and source.cls.geometry_column:
            columns.setdefault(cls.geometry_column, source.cls.geometry_column)
        carried = [TID, *(name for origin in columns.values() for name in _used(origin, source))]
        if class_walk.once and (cls.name, tid) in self._made:
            return carried
        notes: list[Note] = []
        made: dict[str, Any] = {TID: tid}
        for name, origin in columns.items():
            attribute = cls.by_name[name]
            value = _value(origin, source, cls.name, name, notes)
            made[name] = value if value is None else self._fitted(value, attribute, cls.name, notes)
        for attribute in () if self._crosswalk.is_interim else cls.attributes:
            if attribute.mandatory and made.get(attribute.name) is None:
                wanted = [p for p in parameters_of(columns.get(attribute.name, "")) if source.given(p) is None]
                if class_walk.optional:
                    text = _INCOMPLETE_PARAMETER if wanted else _INCOMPLETE
                    self._notes[text, cls.name, attribute.name, ", ".join(p.name for p in wanted)] += 1
                    return []
                self._lacking.update({parameter.name: tr(parameter.label) for parameter in wanted})
        self._notes.update(notes)
        for name, value in class_walk.working(source).items() if class_walk.working else ():
            if name not in cls.by_name and (cls.name, name) not in self._working and value is not None:
                self._target.add_column(cls.name, name, "REAL" if isinstance(value, float) else "TEXT")
                self._working.add((cls.name, name))
            if value is not None or (cls.name, name) in self._working:
                made[name] = value
        if class_walk.once:
            self._made.add((cls.name, tid))
        self._pending[cls.name].append(made)
        if len(self._pending[cls.name]) >= BATCH:
            self._target.add(cls.name, self._pending.pop(cls.name))
        return carried

    def _fitted(self, value: Any, attribute: Attribute, table: str, notes: list[Note]) -> Any:
        kind, name = attribute.type, attribute.name
        if isinstance(kind, Geometry):
            return self._geometry(value, kind, (table, name), notes)
        if isinstance(kind, Text):
            value = parsing.as_text(value)
            if not kind.multiline and not value.isprintable() and value != " ".join(value.split()):
                notes.append((_ONE_LINE, table, name, ""))
                value = " ".join(value.split())
            if kind.length and len(value) > kind.length:
                notes.append((_SHORTENED, table, name, str(kind.length)))
                value = value[: kind.length]
        elif isinstance(kind, Number) and isinstance(value, (int, float)):
            rounded = value if kind.decimals is None else half_up(value, kind.decimals)
            if abs(rounded - value) > 1e-9:
                notes.append((_ROUNDED, table, name, ""))
            value = int(rounded) if kind.is_integer else rounded
            is_outside = (kind.minimum is not None and value < kind.minimum) or (
                kind.maximum is not None and value > kind.maximum
            )
            # A mandatory value stays, for the checks to report.
            if is_outside and not (attribute.mandatory or attribute.required_when):
                notes.append((_OUT_OF_RANGE, table, name, ""))
                return None
        return value

    def _geometry(self, blob: bytes, kind: Geometry, where: tuple[str, str], notes: list[Note]) -> bytes | None:
        if blobs.vertices(blob) and (blobs.type_code(blob) != blobs.LINE) == kind.has_z:
            return blob
        shape = blobs.to_ogr(blob)
        conformed = None if shape is None else shapes.conform(shape, kind, self._target.epsg)
        notes += [(_CHANGED_GEOMETRY, *where, change) for change in conformed.changes] if conformed else []
        return conformed.blob if conformed and conformed.whole else blob


def _used(origin: Origin, source: Source) -> Sequence[str]:
    return origin.uses(source) if isinstance(origin, Computed) and origin.uses else sources_of(origin)


def _value(origin: Origin, source: Source, table: str, column: str, notes: list[Note]) -> Any:
    if isinstance(origin, Codes):
        code = source[origin.source]
        if code is not None and code not in origin.table:
            notes.append((_NO_CODE, table, column, str(code)))
        return origin.table.get(code)
    if isinstance(origin, Given):
        value = source[origin.source] if origin.source else None
        if value is None and (value := source.given(origin.parameter)) is not None:
            notes.append((_GIVEN, table, column, origin.parameter.name))
        return value
    if isinstance(origin, Computed):
        if origin.copies and source[origin.copies] is not None:
            return source[origin.copies]
        if origin.is_given and (value := origin.is_given(source)) is not None:
            return value
        try:
            value = origin.function(source)
        except NotGiven as missing:
            notes.append((_NOT_GIVEN, table, column, str(missing)))
            return None
        except TypeError as error:
            message = tr("{table} {id} has a value of the wrong type. Validate the source and correct it.")
            raise InputError(message.format(table=source.cls.name, id=source[TID])) from error
        if value is not None:
            notes.append((_DERIVED, table, column, origin.note))
        return value
    return source[origin]
