"""The one way in for an algorithm's layers. A layer is what QGIS shows.

One that is just its file is read from there, which is faster and gets a spreadsheet's cells as they were typed.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.dataset import blobs
from ..core.dataset.store import BATCH
from ..core.dataset.writer import unused
from ..core.formats.tables.layers import GEOMETRY, Layer
from ..core.formats.tables.source import LayerSource
from ..core.models.types import LINE, POINT, POLYGON
from ..core.runtime.job import Job
from ..core.runtime.language import tr
from ..forms.features import plain

# By the number of Qt's type, which is the same in Qt 5 and 6.
_COLUMN_TYPES = {1: "BOOLEAN", **dict.fromkeys((2, 3, 4, 5), "INTEGER"), 6: "REAL", 14: "DATE", 16: "DATETIME"}
_KINDS = {0: POINT, 1: LINE, 2: POLYGON}
_ROW_NUMBERS = ("fid", "objectid", "ogc_fid")


def transfer_in(given: Any) -> Path | None:
    """The INTERLIS transfer that a parameter names, as a file or as a layer's source."""
    source = given.source() if isinstance(given, QgsVectorLayer) else given
    path = Path(source.partition("|")[0]) if isinstance(source, str) else None
    return path if path and path.suffix.lower() in (".xtf", ".xml") else None


def vector_source(call: Any, name: str) -> LayerSource:
    if name == "ZONES" and (transfer := transfer_in(call.parameters.get(name))):
        return LayerSource(transfer)
    given, features = call.parameters.get(name), call.read("Source", name)
    whole = given.source if given is not None and isinstance(given, QgsProcessingFeatureSourceDefinition) else given
    layer = call.algorithm.parameterAsVectorLayer({name: whole}, name, call.context)
    if layer is None or features is None:
        raise QgsProcessingException(call.algorithm.invalidSourceError(call.parameters, name))
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    file = Path(parts["path"]) if parts.get("path") and Path(parts["path"]).exists() else None
    named = [text for value in call.parameters.values() for text in (value if isinstance(value, list) else [value])]
    keys = [layer.fields()[at].name() for at in layer.primaryKeyAttributes()]
    # A file's own numbering of its rows is no value, unless a parameter asks for it.
    numbering = [key for key in keys if key.lower() in _ROW_NUMBERS and key not in named]
    if file and keys == numbering and _is_whole(given) and _is_as_saved(layer):
        crs = _system(layer.crs()) if layer.crs() != layer.dataProvider().crs() else None
        return LayerSource(file, parts.get("layerName") or "", crs=crs)
    # Any other source may hold a password.
    origin = layer.source() if file and layer.providerType() == "ogr" else layer.name()
    return LayerSource(file or Path(os.devnull), origin=origin, shown=_shown(layer, features, numbering))


def raster_source(call: Any, name: str) -> LayerSource:
    layer = call.read("RasterLayer", name)
    if layer is None or layer.providerType() != "gdal":
        raise QgsProcessingException(call.algorithm.invalidRasterError(call.parameters, name))
    is_corrected = layer.crs() != layer.dataProvider().crs()
    return LayerSource(Path(layer.source()), crs=_system(layer.crs()) if is_corrected else None)


def _system(crs: Any) -> int | str | None:
    from ..core.formats.reprojection import identify
    from ..core.runtime.gdal_access import spatial_reference

    authority, _, code = crs.authid().partition(":")
    return identify(spatial_reference(int(code) if authority == "EPSG" else crs.toWkt())) if crs.isValid() else None


def _is_whole(given: Any) -> bool:
    narrowed = getattr(given, "selectedFeaturesOnly", False) or getattr(given, "filterExpression", "")
    return not narrowed and getattr(given, "featureLimit", -1) < 0


def _is_as_saved(layer: Any) -> bool:
    fields, (path, *options) = layer.fields(), layer.source().split("|")
    if layer.providerType() != "ogr" or layer.isModified() or layer.subsetString():
        return False
    if any(fields.fieldOrigin(at) != QgsFields.FieldOrigin.OriginProvider for at in range(fields.count())):
        return False
    suffix = Path(path).suffix.lower()
    if suffix in (".shp", ".dbf", ".csv", ".tsv", ".txt"):
        # Unless the user has chosen the encoding, the bytes tell it better than QGIS's default does.
        fresh = QgsVectorLayer.LayerOptions(False)
        fresh.skipCrsValidation = True
        untouched = QgsVectorLayer(layer.source(), "", "ogr", fresh)
        if layer.dataProvider().encoding() != untouched.dataProvider().encoding():
            return False
        return all(option.startswith("layername=") for option in options)
    if options:
        return all(option.startswith("layername=") for option in options) and suffix not in (".zip", "")
    # Without a layer's name, QGIS takes the file's first.
    return (
        len({entry.split(layer.dataProvider().sublayerSeparator())[1] for entry in layer.dataProvider().subLayers()})
        == 1
    )


def _shown(layer: Any, features: Any, left_out: Sequence[str]) -> Layer:
    fields: dict[str, str] = {}
    positions, domains = {}, {}
    for at, field in enumerate(features.fields()):
        if field.name() not in left_out:
            name = unused(field.name(), fields)
            fields[name], positions[name] = _COLUMN_TYPES.get(int(field.type()), "TEXT"), at
            if codes := _value_map(field.editorWidgetSetup()):
                domains[name] = codes
    kind = int(QgsWkbTypes.geometryType(features.wkbType()))
    if kind not in _KINDS and layer.isSpatial():
        kind = next(
            (int(feature.geometry().type()) for feature in all_features(features) if feature.hasGeometry()), kind
        )
    read = partial(_batches, features, positions, layer.name())
    crs, count = _system(features.sourceCrs()), max(features.featureCount(), 0)
    return Layer(Path(layer.name()), "", layer.name(), fields, _KINDS.get(kind), crs, count, (), domains, read=read)


def _value_map(widget: Any) -> dict[str, str]:
    """QGIS shows a geodatabase's coded domain as a value map."""
    entries = widget.config().get("map") or [] if widget.type() == "ValueMap" else []
    return {
        str(code): text
        for entry in (entries if isinstance(entries, list) else [entries])
        for text, code in entry.items()
    }


def all_features(features: Any) -> Any:
    """Left to itself, Processing would skip an invalid geometry or stop at it."""
    return features.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def _batches(features: Any, positions: dict[str, int], title: str, job: Job) -> Iterator[dict[str, Sequence[Any]]]:
    rows, done, total = all_features(features), 0, max(features.featureCount(), 1)
    while found := list(islice(rows, BATCH)):
        columns = list(zip(*(feature.attributes() for feature in found)))
        batch: dict[str, Sequence[Any]] = {name: list(map(plain, columns[at])) for name, at in positions.items()}
        damaged = sum(type(value) is str and "\ufffd" in value for column in batch.values() for value in column)
        job.count(
            tr("{layer}: texts with bytes that are no characters; these were replaced").format(layer=title), damaged
        )
        batch[GEOMETRY] = [_blob(feature.geometry()) for feature in found]
        yield batch
        done += len(found)
        job.advance(done / total)


def _blob(geometry: Any) -> bytes | None:
    if geometry.isNull() or geometry.isEmpty():
        return None
    box = geometry.boundingBox()
    return blobs.from_wkb(0, bytes(geometry.asWkb()), (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()))
