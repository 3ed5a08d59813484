"""Writes a dataset as shapefiles, with .prj, .cpg and the side file."""

from __future__ import annotations

import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...dataset.schema import ogr_geometry_type
from ...dataset.sql import Sql, sql
from ...dataset.store import Dataset
from ...models.declaration import FeatureClass, Model
from ...models.edition_view import Edition
from ...models.types import Codelist, Number, Text
from ...runtime.errors import OutputError
from ...runtime.gdal_access import configured, gdal, ogr, reporting, spatial_reference
from ...runtime.job import Job
from ...runtime.language import tr
from ...runtime.scratch import scratch_folder
from .. import Options, archive
from ..losses import count_losses
from ..tables.export import Column, classes_in_turn, columns_of, copy_rows
from . import DRIVER, names
from .prescribed import with_levels_in_vertices
from .wholeness import is_cut_off

MAX_BYTES = 254
_MAX_FIELDS = 255
_SUFFIXES = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx")


def is_same_kind(path: Path) -> bool:
    """An earlier export of ours, and nothing else with it."""
    if path.is_dir():
        side = names.read_side_file(path) or []
        classes = {entry.cls for entry in side}
        return all(f.name == names.SIDE_FILE or (f.stem in classes and f.suffix in _SUFFIXES) for f in path.iterdir())
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as file:
        members = file.namelist()
    return names.SIDE_FILE in members and all(m == names.SIDE_FILE or m.endswith(_SUFFIXES) for m in members)


def write(dataset: Dataset, path: Path, edition: Edition, options: Options, job: Job) -> None:
    model = dataset.catalogue.applied_to(edition)
    if edition.fixed_fields:
        text = tr("The shapefiles have the fields of the form '{form}', which has no object ids (tid).")
        job.warn(text.format(form=edition.name))
    with with_levels_in_vertices(dataset, model, path.parent) as source:
        count_losses(source, model, with_extra_columns=not edition.fixed_fields)
        if path.suffix.lower() != ".zip":
            path.mkdir()
            _write_folder(source, model, path, edition.fixed_fields)
            return
        with scratch_folder(path.parent) as folder:
            _write_folder(source, model, folder, edition.fixed_fields)
            archive.pack(folder, path, job)


def _write_folder(dataset: Dataset, model: Model, folder: Path, fixed: bool) -> None:
    entries = []
    is_empty = not any(dataset.count(cls.name) for cls in model.classes)
    # A forced export may have vertices without a height.
    with configured(OGR_SHAPE_ALLOW_NON_FINITE_COORDINATES="YES"):
        for cls in classes_in_turn(dataset, model):
            if is_empty or dataset.count(cls.name):
                with reporting(OutputError, tr("{table} could not be written").format(table=cls.name), dataset.job):
                    entries += _write_class(dataset, model, cls, folder, fixed)
    for file in folder.iterdir():
        if is_cut_off(file, dataset.count(file.stem)):
            raise OutputError(tr("{file} was not written to its end. Is the disk full?").format(file=file.name))
    names.write_side_file(folder, entries)


def _write_class(dataset: Dataset, model: Model, cls: FeatureClass, folder: Path, fixed: bool) -> list[names.Entry]:
    path = folder / (cls.name + (".shp" if cls.geometry else ".dbf"))
    target = gdal.GetDriverByName(DRIVER).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    kind = ogr_geometry_type(cls.geometry.kind, cls.geometry.has_z) if cls.geometry else ogr.wkbNone
    reference = spatial_reference(dataset.epsg) if cls.geometry else None
    layer = target.CreateLayer(cls.name, reference, kind, ["ENCODING=UTF-8", "2GB_LIMIT=YES"])
    try:
        entries = []
        values: dict[str, Sql] = {}
        columns = [_typed(dataset, cls, column) for column in columns_of(dataset, cls) if column.attribute or not fixed]
        for column, first in _named(columns):
            if fixed and column.bytes > MAX_BYTES:
                message = tr("{table}.{column} has a text of more than 254 bytes, which its field cannot hold.")
                raise OutputError(message.format(table=cls.name, column=column.name))
            for part, value in enumerate(_parts(dataset, cls, column), 1):
                name = first if part == 1 else names.part_name(first, part)
                if name in values or len(values) == _MAX_FIELDS:
                    message = tr("{table}.{column} does not fit into a shapefile. Export a geodatabase instead.")
                    raise OutputError(message.format(table=cls.name, column=column.name))
                layer.CreateField(_field(name, column))
                values[name] = value
                label = column.attribute.caption if column.attribute else ""
                entries.append(names.Entry(model.name, cls.name, name, column.name, part, label))
        copy_rows(dataset, cls, target, layer.GetName(), values)
        return entries
    finally:
        layer = target = None


def _typed(dataset: Dataset, cls: FeatureClass, column: Column) -> Column:
    """Numeric codes as numbers, unless a forced export has one that is none."""
    kind = column.attribute.type if column.attribute else None
    if not (isinstance(kind, Codelist) and kind.numeric):
        return column
    number = sql("CAST(nullif($c, '') AS INTEGER)", c=column.value)
    template = "SELECT 1 FROM $source WHERE CAST($number AS TEXT) <> $c"
    if dataset.connection.execute(sql(template, source=dataset.source(cls), number=number, c=column.value)).fetchone():
        return column
    return replace(column, type="INTEGER", value=number, largest=10 ** max(kind.length, column.characters))


def _named(columns: Iterable[Column]) -> Iterator[tuple[Column, str]]:
    taken: list[str] = []
    for column in columns:
        taken.append(names.declared_name(column.attribute) if column.attribute else names.free_name(column.name, taken))
        yield column, taken[-1]


def _field(name: str, column: Column) -> Any:
    kind = column.attribute.type if column.attribute else None
    if column.type == "DATE":
        return ogr.FieldDefn(name, ogr.OFTDate)
    if column.type == "TEXT":
        field = ogr.FieldDefn(name, ogr.OFTString)
        declared = kind.length if isinstance(kind, Text) else None
        if isinstance(kind, Codelist):
            declared = max((len(value.encode()) for value in kind.by_value), default=None)
        field.SetWidth(min(MAX_BYTES, max(declared or 40, column.bytes)))
        return field
    limit = max(abs(kind.minimum or 0), abs(kind.maximum or 0)) if isinstance(kind, Number) else 0
    digits = len(str(int(max(limit, column.largest)) + 1)) + 1
    decimals = 0 if column.type != "REAL" else kind.decimals if isinstance(kind, Number) else None
    if decimals == 0:
        field = ogr.FieldDefn(name, ogr.OFTInteger if digits < 10 else ogr.OFTInteger64)
        field.SetWidth(digits)
    else:
        field = ogr.FieldDefn(name, ogr.OFTReal)
        field.SetPrecision(15 if decimals is None else decimals)
        field.SetWidth(digits + 1 + field.GetPrecision())
    return field


def _parts(dataset: Dataset, cls: FeatureClass, column: Column) -> list[Sql]:
    """The column's value, or its pieces if a text can be longer than a field."""
    if column.type != "TEXT" or not column.bytes:
        return [column.value]
    source = dataset.source(cls)
    if not (column.attribute and isinstance(column.attribute.type, Codelist)):
        query = sql("SELECT count(*) FROM $source WHERE $c <> trim($c, ' ')", source=source, c=column.value)
        text = tr("{table}.{column}: spaces at the start or end of a text are lost in a shapefile")
        dataset.job.count(
            text.format(table=cls.name, column=column.name), dataset.connection.execute(query).fetchone()[0]
        )
    if column.bytes <= MAX_BYTES:
        return [column.value]
    template = "SELECT fid, $c FROM $source WHERE length(CAST($c AS BLOB)) > $limit"
    rows = dataset.connection.execute(sql(template, c=column.value, source=source, limit=MAX_BYTES))
    by_cuts: dict[tuple[int, ...], list[Sql]] = {}
    for fid, value in rows:
        by_cuts.setdefault(_cuts(str(value)), []).append(Sql(str(fid)))
    text = tr("{table}.{column}: texts of more than 254 bytes go on in further fields")
    dataset.job.count(text.format(table=cls.name, column=column.name), sum(map(len, by_cuts.values())))
    parts = []
    for part in range(max(map(len, by_cuts)) - 1):
        template = "WHEN fid IN ($fids) THEN substr($c, $start, $length)"
        cases = [
            sql(template, fids=fids, c=column.value, start=cuts[part] + 1, length=cuts[part + 1] - cuts[part])
            for cuts, fids in by_cuts.items()
            if part + 1 < len(cuts)
        ]
        otherwise = Sql("NULL") if part else column.value
        parts.append(sql("CASE $cases ELSE $otherwise END", cases=Sql(" ".join(cases)), otherwise=otherwise))
    return parts


def _cuts(text: str) -> tuple[int, ...]:
    """Where the pieces begin and end, in characters. Not beside a space, which a DBF table would lose."""
    cuts = [0]
    while cuts[-1] < len(text):
        start = cuts[-1]
        end = start + len(text[start : start + MAX_BYTES].encode()[:MAX_BYTES].decode("utf-8", "ignore"))
        safe = (at for at in range(end, start, -1) if at == len(text) or " " not in text[at - 1 : at + 1])
        cuts.append(next(safe, end))
    return tuple(cuts)
