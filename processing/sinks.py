"""The one way out for an algorithm's layers and reports."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingLayerPostProcessorInterface,
    QgsWkbTypes,
)

from ..core.runtime.errors import OutputError
from ..core.runtime.language import tr
from .algorithm import Call

Rows = Iterable[tuple["bytes | None", Sequence[Any]]]
"""A geometry as a dataset stores it, and the values."""


class _Styling(QgsProcessingLayerPostProcessorInterface):
    # QGIS calls this after the algorithm is gone, so Python must keep it alive.
    waiting: ClassVar[list[Any]] = []

    def __init__(self, style: Callable[[Any], None]) -> None:
        super().__init__()
        self._style = style
        self.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._style(layer)
        self.waiting.remove(self)


def guard_sink(call: Call, name: str, *inputs: Path | None) -> None:
    """QGIS would replace the whole file."""
    from ..core.dataset.store import is_dataset

    file = call.sink_file(name).resolve() if call.is_set(name) else None
    if file and (file in [path.resolve() for path in inputs if path] or (file.is_file() and is_dataset(file))):
        raise OutputError(tr("{file} is an input and is never changed. Choose another name.").format(file=file.name))


def write_features(
    call: Call,
    name: str,
    geometry: str,
    columns: Mapping[str, str],
    epsg: int,
    rows: Rows,
    style: Callable[[Any], None] | None = None,
) -> dict[str, Any]:
    """`columns` has a GeoPackage type for each name. A layer without rows is written, but not opened."""
    from ..core.dataset import blobs
    from ..styles.qml import memory_layer

    if not call.is_set(name):
        return {}
    fields, cells = QgsFields(), call.cells_for(name)
    for title, kind in zip(cells(columns), columns.values()):
        # The way to state a field's type differs between QGIS 3 and 4; a layer's fields do not.
        field = memory_layer("None", {"field": kind}).fields().at(0)
        field.setName(title)
        fields.append(field)
    crs = QgsCoordinateReferenceSystem(f"EPSG:{epsg}")
    sink, destination = call.read("Sink", name, fields, QgsWkbTypes.parseType(geometry), crs)
    is_empty = True
    for blob, values in rows:
        feature, is_empty = QgsFeature(fields), False
        feature.setAttributes(cells(values))
        if blob and not blobs.is_empty(blob):
            shape = QgsGeometry()
            shape.fromWkb(blobs.wkb(blob))
            feature.setGeometry(shape)
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise OutputError(sink.lastError())
    if is_empty:
        waiting = call.context.layersToLoadOnCompletion()
        call.context.setLayersToLoadOnCompletion({key: kept for key, kept in waiting.items() if key != destination})
    elif style and call.context.willLoadLayerOnCompletion(destination):
        call.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_Styling(style))
    return {name: destination}


def text_output(stack: ExitStack, call: Call, name: str, source: Path, results: dict[str, Any]) -> Any:
    from ..core.dataset.output import staged

    if not call.is_set(name):
        return None
    target = call.output(name)
    results[name] = str(target)
    draft = stack.enter_context(
        staged(target, lambda path: path.suffix.lower() in (".html", ".htm", ".json"), call.job, [source])
    )
    return stack.enter_context(draft.open("w", encoding="utf-8"))
