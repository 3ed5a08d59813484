"""A layer of a source file, and its rows in batches.

Asking GDAL for each value is slow from Python. GDAL copies the layer into a scratch GeoPackage instead,
from which SQLite hands over whole rows.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...dataset.sql import sql
from ...dataset.store import BATCH
from ...models.types import LINE, POINT, POLYGON
from ...runtime.errors import InputError
from ...runtime.gdal_access import gdal, ogr, progress, reporting, translate
from ...runtime.job import Job
from ...runtime.language import tr
from ...runtime.scratch import scratch_folder
from ..reprojection import identify

GEOMETRY = "nc__geometry"
_COLUMN_TYPES = {
    ogr.OFTInteger: "INTEGER",
    ogr.OFTInteger64: "INTEGER",
    ogr.OFTReal: "REAL",
    ogr.OFTDate: "DATE",
    ogr.OFTDateTime: "DATETIME",
}


@dataclass
class Layer:
    path: Path
    driver: str
    """Empty for any that GDAL has."""
    name: str
    fields: dict[str, str]
    """GeoPackage column types by field name."""
    kind: str | None
    crs: int | str | None
    count: int
    open_options: Sequence[str] = ()
    domains: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each field with a coded domain: its descriptions by code."""
    decimals: int | None = None
    """To which coordinates are rounded."""
    class_name: str | None = None
    """The class, where the source states it. So does `columns` for the fields."""
    model_name: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    continued: dict[str, list[str]] = field(default_factory=dict)
    """For a text that goes on in further fields: those fields."""
    read: Callable[[Job], Iterator[dict[str, Sequence[Any]]]] | None = None
    """Gives the batches of a layer that GDAL does not read."""


def _open(path: Path, driver: str, options: Sequence[str]) -> Any:
    problem = tr("{file} could not be opened").format(file=path.name)
    # GDAL 3.6 takes a folder such as abgabe_2025_01.gdb for the table a0000000b.gdbtable (OSGeo/gdal 8357).
    is_mistaken = len(path.name.encode()) == 18 and path.name.startswith("a") and path.is_dir()
    with reporting(InputError, problem):
        source = gdal.OpenEx(
            str(path) + "/" * is_mistaken,
            gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR,
            [driver] if driver else [],
            list(options),
        )
    if source is None:
        raise InputError(f"{problem}.")
    return source


def open_layers(path: Path, driver: str, options: Sequence[str] = ()) -> list[Layer]:
    source = _open(path, driver, options)
    with reporting(InputError, tr("{file} could not be read").format(file=path.name)):
        found = (source.GetLayer(index) for index in range(source.GetLayerCount()))
        return [_describe(path, driver, source, layer, options) for layer in found]


def _describe(path: Path, driver: str, source: Any, layer: Any, options: Sequence[str]) -> Layer:
    fields, domains = {}, {}
    for definition in layer.schema:
        name = definition.GetName()
        is_boolean = definition.GetSubType() == ogr.OFSTBoolean
        fields[name] = "BOOLEAN" if is_boolean else _COLUMN_TYPES.get(definition.GetType(), "TEXT")
        if codes := coded_domain(source, definition):
            domains[name] = codes
    if any("\udc80" <= character <= "\udcff" for name in fields for character in name):
        raise InputError(tr("The field names of {file} are damaged.").format(file=path.name))
    crs = identify(layer.GetSpatialRef())
    return Layer(path, driver, layer.GetName(), fields, _kind(layer), crs, layer.GetFeatureCount(), options, domains)


def coded_domain(source: Any, definition: Any) -> dict[str, str]:
    name = definition.GetDomainName() if hasattr(definition, "GetDomainName") else None
    domain = source.GetFieldDomain(name) if name else None
    if domain is None or domain.GetDomainType() != ogr.OFDT_CODED:
        return {}
    return {code: text or "" for code, text in domain.GetEnumeration().items()}


def _kind(layer: Any) -> str | None:
    declared = layer.GetGeomType()
    if declared == ogr.wkbNone:
        return None
    if ogr.GT_Flatten(declared) == ogr.wkbUnknown:
        feature = layer.GetNextFeature()
        shape = feature.GetGeometryRef() if feature else None
    else:
        shape = ogr.Geometry(declared)
    name = shape.GetGeometryName() if shape else ""
    return (
        POINT if "POINT" in name else LINE if "STRING" in name or name.endswith("CURVE") else POLYGON if name else None
    )


def batches(layer: Layer, scratch: Path, job: Job) -> Iterator[dict[str, Sequence[Any]]]:
    """The layer as columns by field name, and its geometries as GeoPackage blobs under `GEOMETRY`."""
    if layer.read:
        yield from layer.read(job)
    if layer.read or not layer.count:
        return
    with scratch_folder(scratch) as folder:
        copy = folder / "layer.gpkg"
        with job.part(0, 0.6):
            _copy(layer, copy, job)
        with closing(sqlite3.connect(copy)) as connection:
            # Fields whose names differ only in case are renamed in the copy, so go by position.
            stored = [row[0] for row in connection.execute("SELECT name FROM pragma_table_info('layer')")][1:]
            names = [GEOMETRY] * (GEOMETRY in stored) + list(layer.fields)
            total = connection.execute("SELECT count(*) FROM layer").fetchone()[0]
            if len(names) != len(stored) or total == 0:
                raise InputError(tr("{file} is damaged: its rows cannot be read.").format(file=layer.path.name))
            for done in range(0, total, BATCH):
                query = sql("SELECT $columns FROM layer WHERE nc__fid > ? LIMIT $limit", columns=stored, limit=BATCH)
                yield dict(zip(names, zip(*_rows(connection, query, done, layer, job))))
                job.advance(0.6 + 0.4 * done / total)


def _rows(connection: sqlite3.Connection, query: str, done: int, layer: Layer, job: Job) -> list[Any]:
    def decode(data: bytes) -> str:
        try:
            return data.decode("utf-8")
        except UnicodeDecodeError:
            job.count(
                tr("{layer}: texts with bytes that are no characters; these were replaced").format(layer=layer.name)
            )
            return data.decode("utf-8", "replace")

    try:
        return connection.execute(query, (done,)).fetchall()
    except sqlite3.OperationalError:
        connection.text_factory = decode
        return connection.execute(query, (done,)).fetchall()


def _copy(layer: Layer, copy: Path, job: Job) -> None:
    arguments = ["-f", "GPKG", "-nln", "layer", "-unsetFid", "-unsetFieldWidth", "-unsetDefault", "-forceNullable"]
    arguments += ["-gt", "unlimited", "-nomd", "-a_srs", "NONE", "-dsco", "ADD_GPKG_OGR_CONTENTS=NO"]
    for option in ("SPATIAL_INDEX=NO", "FID=nc__fid", f"GEOMETRY_NAME={GEOMETRY}"):
        arguments += ["-lco", option]
    source = _open(layer.path, layer.driver, layer.open_options)
    with reporting(InputError, tr("{file} could not be read").format(file=layer.path.name), job) as remarks:
        options = gdal.VectorTranslateOptions(options=arguments, layers=[layer.name], callback=progress(job))
        result = translate(str(copy), source, options)
        del result, source
    # GDAL reads "12,5" or "****" in a numeric field as some other number, and only warns.
    for remark in remarks:
        if "parsed incompletely" in remark or "Invalid value" in remark:
            raise InputError(tr("{file} holds a damaged value ({cause}).").format(file=layer.path.name, cause=remark))
