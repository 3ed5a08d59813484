"""QGIS announces a deletion or a change only when the earlier state is gone. This remembers it."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest


class LastSeen:
    """Its owner passes on the layer's signals, after it has asked for the earlier state."""

    def __init__(self, layer: Any) -> None:
        self._layer = layer
        self.reset()

    def reset(self) -> None:
        buffer = self._layer.editBuffer()
        self._added = dict(buffer.addedFeatures()) if buffer else {}
        self._values: dict[int, dict[int, Any]] = defaultdict(dict, buffer.changedAttributeValues() if buffer else {})
        self._geometries = dict(buffer.changedGeometries()) if buffer else {}

    def added(self, fid: int) -> None:
        if fid < 0:
            self._added[fid] = self._layer.getFeature(fid)
            self._values.pop(fid, None)
            self._geometries.pop(fid, None)

    def changed(self, fid: int, index: int, value: Any) -> None:
        self._values[fid][index] = value

    def reshaped(self, fid: int, geometry: Any) -> None:
        self._geometries[fid] = type(geometry)(geometry)

    def __getitem__(self, fid: int) -> Any:
        stored = () if fid < 0 else self._layer.dataProvider().getFeatures(QgsFeatureRequest(fid))
        base = self._added.get(fid) or next(iter(stored), None)
        feature = QgsFeature(self._layer.fields(), fid)
        for index, value in {**dict(enumerate(base.attributes() if base else ())), **self._values.get(fid, {})}.items():
            feature.setAttribute(index, value)
        if base is not None:
            feature.setGeometry(self._geometries.get(fid, base.geometry()))
        return feature
