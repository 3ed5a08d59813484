"""Writes a dataset as a new geodatabase, with domains, aliases and relationship classes."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from ...dataset.schema import ogr_geometry_type
from ...dataset.store import Dataset
from ...dataset.writer import unused
from ...models.declaration import FeatureClass, Model
from ...models.edition_view import Edition
from ...models.types import Codelist, Number, Text
from ...runtime.errors import OutputError
from ...runtime.gdal_access import gdal, ogr, reporting, spatial_reference
from ...runtime.job import Job
from ...runtime.language import tr
from ...runtime.scratch import patiently
from .. import Options
from ..losses import count_losses
from ..tables.export import Column, classes_in_turn, columns_of, copy_rows
from . import DRIVER, XY_SCALE
from .template import write_into_template

_DEFAULT_WIDTH = 255
_ARCGIS_FIELDS = ("OBJECTID", "SHAPE", "SHAPE_LENGTH", "SHAPE_LENG", "SHAPE_AREA")


def is_same_kind(path: Path) -> bool:
    """A geodatabase, and nothing of the user's inside it."""
    if not (path / "a00000001.gdbtable").is_file():
        return False
    endings = (".atx", ".spx", ".freelist", ".horizon", ".lock")
    names = (file.name.lower() for file in path.iterdir())
    return all(name in ("gdb", "timestamps") or ".gdb" in name or name.endswith(endings) for name in names)


def require_gdal(version: int) -> None:
    if version < 3060000:
        message = tr("Writing a geodatabase needs GDAL 3.6 or later; this is GDAL {version}. Update QGIS.")
        raise OutputError(message.format(version=f"{version // 1000000}.{version // 10000 % 100}"))


def write(dataset: Dataset, path: Path, edition: Edition, options: Options, job: Job) -> None:
    require_gdal(int(gdal.VersionInfo()))
    model = dataset.catalogue.applied_to(edition)
    count_losses(dataset, model, with_extra_columns=True)
    # GDAL knows a geodatabase only by a suffix in lower case, and mistakes some names for those of its tables.
    folder = path.with_name("draft.gdb")
    try:
        with reporting(OutputError, tr("{file} could not be written").format(file=path.name), job):
            if options.template:
                write_into_template(dataset, model, options.template, folder)
            else:
                _write_layers(dataset, model, folder, is_valid=not options.force)
                _add_relationships(model, folder)
    except OutputError as error:
        if "encode Z" not in str(error):
            raise
        raise OutputError(f"{error} {tr('A geodatabase cannot hold a vertex without a height.')}") from error
    patiently(Path.rename, folder, path)


def _write_layers(dataset: Dataset, model: Model, path: Path, is_valid: bool) -> None:
    target = gdal.GetDriverByName(DRIVER).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    try:
        for cls in classes_in_turn(dataset, model):
            layer = _create_layer(target, cls, dataset.epsg)
            values: dict[Any, Any] = {}
            columns = columns_of(dataset, cls, is_valid)
            for column in columns:
                layer.CreateField(_field(target, column, _allowed_name(column, [*values, *(c.name for c in columns)])))
                # The driver renames what a geodatabase does not allow, such as reserved words.
                name = layer.GetLayerDefn().GetFieldDefn(len(values)).GetName()
                values[name] = column.value
                if name != column.name:
                    text = tr("{table}.{column} is named {name} in the geodatabase.")
                    dataset.job.note(text.format(table=cls.name, column=column.name, name=name))
            copy_rows(dataset, cls, target, layer.GetName(), values)
    finally:
        layer = target = None


def _create_layer(target: Any, cls: FeatureClass, epsg: int) -> Any:
    options = [f"LAYER_ALIAS={tr(cls.label)}"]
    if cls.geometry is None:
        return target.CreateLayer(cls.name, None, ogr.wkbNone, options)
    reference = spatial_reference(epsg)
    if reference is None or not reference.IsGeographic():
        options += [f"XYSCALE={XY_SCALE}", "XYTOLERANCE=0.001", "XORIGIN=-40000000", "YORIGIN=-40000000"]
    return target.CreateLayer(cls.name, reference, ogr_geometry_type(cls.geometry.kind, cls.geometry.has_z), options)


def _allowed_name(column: Column, taken: list[str]) -> str:
    name = re.sub(r"\W", "_", column.name)
    name = name if name[:1].isalpha() else f"F{name}"
    is_free = column.attribute or (name == column.name and name.upper() not in _ARCGIS_FIELDS)
    return column.name if is_free else unused(name, [*taken, *_ARCGIS_FIELDS])


def _field(target: Any, column: Column, name: str) -> Any:
    kind = column.attribute.type if column.attribute else None
    limit = max(abs(kind.minimum or 0), abs(kind.maximum or 0)) if isinstance(kind, Number) else 0
    # ArcGIS has no 64-bit integers before Pro 3.2. A double holds ten digits exactly.
    whole = ogr.OFTInteger if max(limit, column.largest) < 2**31 else ogr.OFTReal
    types = {"INTEGER": whole, "BOOLEAN": ogr.OFTInteger, "REAL": ogr.OFTReal, "DATE": ogr.OFTDateTime}
    field = ogr.FieldDefn(name, types.get(column.type, ogr.OFTString))
    if column.type == "TEXT":
        declared = kind.length if isinstance(kind, (Text, Codelist)) else None
        # Only a forced export has texts that are longer than declared.
        field.SetWidth(max(declared or _DEFAULT_WIDTH, column.characters))
    if column.attribute or name != column.name:
        field.SetAlternativeName(column.attribute.caption if column.attribute else column.name)
    domain = _domain(column, field.GetType())
    if domain is not None:
        if target.GetFieldDomain(domain.GetName()) is None:
            target.AddFieldDomain(domain)
        field.SetDomainName(domain.GetName())
    return field


def _domain(column: Column, field_type: int) -> Any:
    kind = column.attribute.type if column.attribute else None
    if column.type == "BOOLEAN":
        return ogr.CreateCodedFieldDomain("Boolean", "", field_type, ogr.OFSTNone, {0: tr("no"), 1: tr("yes")})
    if isinstance(kind, Codelist) and kind.codes:
        codes = {code.value: code.caption for code in kind.codes} | {str(n): str(n) for n in kind.unlabelled}
        return ogr.CreateCodedFieldDomain(kind.name, "", field_type, ogr.OFSTNone, codes)
    if isinstance(kind, Number) and kind.minimum is not None and kind.maximum is not None and column.type != "TEXT":
        stem = "Integer" if field_type == ogr.OFTInteger else "Real"
        name = f"{stem}_{kind.minimum:.15g}_to_{kind.maximum:.15g}".replace("-", "minus").replace(".", "p")
        return ogr.CreateRangeFieldDomain(name, "", field_type, ogr.OFSTNone, kind.minimum, True, kind.maximum, True)
    return None


def _add_relationships(model: Model, path: Path) -> None:
    """GDAL takes relationships only once the tables have been closed."""
    target = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, [DRIVER])
    try:
        for cls in model.classes:
            for column, link in cls.links.items():
                # Esri has no composite relationship but from one to many.
                is_single = link.max_children == 1 and not link.composition
                cardinality = gdal.GRC_ONE_TO_ONE if is_single else gdal.GRC_ONE_TO_MANY
                relationship = gdal.Relationship(f"{link.parent}_{cls.name}", link.parent, cls.name, cardinality)
                relationship.SetLeftTableFields([link.key])
                relationship.SetRightTableFields([column])
                relationship.SetType(gdal.GRT_COMPOSITE if link.composition else gdal.GRT_ASSOCIATION)
                relationship.SetForwardPathLabel(tr(cls.label))
                relationship.SetBackwardPathLabel(tr(model.by_name[link.parent].label))
                relationship.SetRelatedTableType("feature" if int(gdal.VersionInfo()) < 3070000 else "features")
                if not target.AddRelationship(relationship):
                    raise OutputError(
                        tr("The relationship {name} could not be written.").format(name=relationship.GetName())
                    )
    finally:
        target = None
