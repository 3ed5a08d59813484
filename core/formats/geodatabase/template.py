"""Exports into a copy of a template geodatabase, following its names and codes."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from ...dataset.sql import Sql, joined, literal, sql
from ...dataset.store import Dataset
from ...models.declaration import FeatureClass, Model
from ...models.spelling import match_fields, recognise
from ...models.types import Codelist
from ...runtime.errors import InputError
from ...runtime.gdal_access import gdal, ogr
from ...runtime.language import tr
from ..tables.export import Column, classes_in_turn, columns_of, copy_rows
from ..tables.layers import Layer, open_layers
from ..values import domain_codes
from . import DRIVER


def write_into_template(dataset: Dataset, model: Model, template: Path, path: Path) -> None:
    layers: dict[str, Layer] = {}
    ranked = [
        (recognise([model], layer.name, layer.kind, list(layer.fields)), layer)
        for layer in open_layers(template, DRIVER)
    ]
    for found, layer in sorted(ranked, key=lambda entry: entry[0].likeness if entry[0] else 0):
        if found:
            layers[found.cls.name] = layer
    if not layers:
        raise InputError(tr("The template {file} has no class of this model.").format(file=template.name))
    path.mkdir()
    for file in template.iterdir():
        if file.is_file() and file.suffix != ".lock":
            shutil.copyfile(file, path / file.name)
    target = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, [DRIVER])
    try:
        for cls in classes_in_turn(dataset, model):
            if cls.name in layers:
                _fill(dataset, model, cls, layers[cls.name], target)
            else:
                text = tr("{table}: not written, as the template lacks this class").format(table=cls.name)
                dataset.job.count(text, dataset.count(cls.name))
    finally:
        target = None


def _fill(dataset: Dataset, model: Model, cls: FeatureClass, layer: Layer, target: Any) -> None:
    job, destination = dataset.job, target.GetLayerByName(layer.name)
    if layer.crs and layer.crs != dataset.epsg:
        message = tr("The template's {layer} is in another coordinate system than the dataset (EPSG:{epsg}).")
        raise InputError(message.format(layer=layer.name, epsg=dataset.epsg))
    if layer.count:
        job.warn(tr("The template's {layer} already holds objects; they stay.").format(layer=layer.name))
    if cls.geometry and cls.geometry.has_z and not ogr.GT_HasZ(destination.GetGeomType()):
        text = tr("{table}: heights are not written, as the template has none").format(table=cls.name)
        job.count(text, dataset.count(cls.name))
    fields = {column: name for name, column in match_fields(model, cls, list(layer.fields)).columns.items()}
    definitions = {definition.GetName(): definition for definition in destination.schema}
    values = {}
    for column in columns_of(dataset, cls):
        name = fields.get(column.name) or (column.name if column.name in layer.fields else None)
        if name:
            values[name] = _value(dataset, cls, column, definitions[name], layer.domains.get(name, {}))
        else:
            text = tr("{table}.{column}: not written, as the template lacks this field")
            job.count(text.format(table=cls.name, column=column.name), dataset.count(cls.name, column.name))
    copy_rows(dataset, cls, target, layer.name, values)


def _value(dataset: Dataset, cls: FeatureClass, column: Column, field: Any, domain: dict[str, str]) -> Sql:
    def count(text: str, condition: Sql) -> None:
        query = sql("SELECT count(*) FROM $source WHERE $condition", source=dataset.source(cls), condition=condition)
        dataset.job.count(
            text.format(table=cls.name, column=column.name), dataset.connection.execute(query).fetchone()[0]
        )

    value, kind = column.value, column.attribute.type if column.attribute else None
    if domain and isinstance(kind, Codelist):
        theirs = {ours: code for code, ours in domain_codes(domain, kind).items()}
        unknown = sql("$value NOT NULL AND $value NOT IN ($known)", value=value, known=map(literal, theirs))
        count(tr("{table}.{column}: codes that the template's domain lacks"), unknown)
        cases = [sql("WHEN $ours THEN $code", ours=literal(ours), code=literal(code)) for ours, code in theirs.items()]
        if cases:
            value = sql("CASE $value $cases ELSE $value END", value=value, cases=joined(cases, " "))
    if field.GetType() == ogr.OFTString:
        too_long = sql("length($value) > $width", value=value, width=field.GetWidth() or 2**31)
        count(tr("{table}.{column}: texts that are longer than the template's field; ArcGIS may cut them"), too_long)
        return value
    if field.GetType() in (ogr.OFTDate, ogr.OFTDateTime):
        fits = sql("date($value) NOT NULL", value=value)
    elif field.GetType() == ogr.OFTReal:
        fits = sql("CAST($value AS REAL) = $value", value=value)
    else:
        limit = 2**15 if field.GetSubType() == ogr.OFSTInt16 else 2**31
        fits = sql("CAST($value AS INTEGER) = $value AND abs($value) < $limit", value=value, limit=limit)
    text = tr("{table}.{column}: not written, as the template's field is of another type")
    count(text, sql("$value NOT NULL AND NOT ($fits)", value=value, fits=fits))
    return sql("CASE WHEN $fits THEN $value END", value=value, fits=fits)
