"""Follows the keys of a layer that ili2db made, so that it can be styled where it is."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProject,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from ..core.dataset.sql import literal, sql
from ..core.dataset.store import connect_read_only
from ..core.formats.ili2db import reader
from ..core.formats.ili2db.mapping import Mapping, Place, attribute_named
from ..core.models.declaration import FeatureClass

_COLUMNS = """SELECT a.attname::text FROM pg_attribute a JOIN pg_class c ON c.oid = a.attrelid
JOIN pg_namespace n ON n.oid = c.relnamespace WHERE n.nspname = $schema AND c.relname = $table
AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum"""


class Keyed(NamedTuple):
    model: str
    cls: FeatureClass
    """As the layer's edition has it."""
    mapping: Mapping
    name: str
    """The class's INTERLIS name."""


def keyed(layer: Any, table: str) -> Keyed | None:
    """None unless the layer is a class of a Swiss model in a database of ili2db's."""
    select = _in_postgis(layer) if layer.providerType() == "postgres" else _in_geopackage(layer)
    if select is None or not select("t_ili2db_classname"):
        return None
    mapping = Mapping(select)
    for edition in mapping.editions():
        for name in (name for name, own in mapping.table_of.items() if own == table.lower()):
            if cls := mapping.class_in(edition, name):
                return Keyed(edition.model.name, cls, mapping, name)
    return None


def fields_and_meanings(layer: Any, found: Keyed) -> tuple[dict[str, str], dict[str, dict[Any, Any]]]:
    """By attribute: the layer's field, and the codes that its keys stand for."""
    mapping, names = found.mapping, {name.lower(): name for name in layer.fields().names()}
    codes = {key: item["code"] for key, item in mapping.items().items()}
    fields, meanings = {}, {}
    for place in (*mapping.columns(found.name), *mapping.structures(found.name)):
        attribute = attribute_named(found.cls, place.name)
        is_structure = place.table not in mapping.tables(found.name)
        field = attribute and (_joined(layer, mapping, place) if is_structure else names.get(place.column))
        if attribute and field:
            fields[attribute.name] = field
            known = codes if getattr(attribute.type, "catalogue", False) else mapping.enumeration(place)
            if known is not None:
                meanings[attribute.name] = known
    return fields, meanings


def _joined(layer: Any, mapping: Mapping, structure: Place) -> str | None:
    """A reference that is a row of another table comes into the layer by a join, which follows later edits."""
    reference = next((place for place in mapping.references(structure) if place.table == structure.table), None)
    if reference is None:
        return None
    prefix = f"{structure.name}_"
    if layer.fields().lookupField(prefix + reference.column) < 0:
        table = QgsProject.instance().addMapLayer(_sibling(layer, structure.table), False)
        if table is None or not layer.primaryKeyAttributes():
            return None
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(table)
        join.setJoinFieldName(table.fields()[table.fields().lookupField(structure.column)].name())
        join.setTargetFieldName(layer.fields()[layer.primaryKeyAttributes()[0]].name())
        join.setJoinFieldNamesSubset([table.fields()[table.fields().lookupField(reference.column)].name()])
        join.setPrefix(prefix)
        join.setUsingMemoryCache(True)
        layer.addJoin(join)
    at = layer.fields().lookupField(prefix + reference.column)
    return str(layer.fields()[at].name()) if at >= 0 else None


def _sibling(layer: Any, table: str) -> Any:
    if layer.providerType() != "postgres":
        return QgsVectorLayer(f"{layer.source().partition('|')[0]}|layername={table}", table, "ogr")
    address = QgsDataSourceUri(layer.source())
    address.setDataSource(address.schema(), table, "")
    return QgsVectorLayer(address.uri(False), table, "postgres")


def _in_geopackage(layer: Any) -> Any:
    path = Path(layer.source().partition("|")[0])
    if layer.providerType() != "ogr" or path.suffix.lower() != ".gpkg" or not reader.is_ili2db(path):
        return None

    def select(table: str) -> list[dict[str, Any]]:
        with closing(connect_read_only(path)) as connection:
            return reader.select(connection, table)

    return select


def _in_postgis(layer: Any) -> Any:
    schema = QgsDataSourceUri(layer.source()).schema() or "public"
    connection = QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(layer.source(), {})

    def select(table: str) -> list[dict[str, Any]]:
        try:
            names = [
                name for (name,) in connection.executeSql(sql(_COLUMNS, schema=literal(schema), table=literal(table)))
            ]
            query = sql("SELECT $names FROM $schema.$table", names=names, schema=schema, table=table)
            rows = connection.executeSql(query) if names else []
        except QgsProviderConnectionException:
            return []
        return [
            {name.lower(): value if isinstance(value, (str, int, float)) else None for name, value in zip(names, row)}
            for row in rows
        ]

    return select
