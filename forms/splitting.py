"""Gives each new part of a split line copies of the line's children, such as its input data."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsVectorLayerUtils

_ON_THE_LINE = 0.001


class SplitWatcher:
    """For one edit session of a layer. `relations` lead to the children that belong to their parent alone."""

    def __init__(self, layer: Any, relations: list[Any]) -> None:
        self._layer, self._relations = layer, relations
        self._earlier: dict[int, Any] = {}
        self._added: list[int] = []
        self._reshaped: list[int] = []
        self._origins: dict[int, int] = {}
        self._copies: dict[int, list[tuple[Any, int]]] = {}
        self.connections: list[tuple[Any, Any]] = [
            (layer.editCommandStarted, self._begin),
            (layer.geometryChanged, self._on_reshaped),
            (layer.featureAdded, self._on_added),
            (layer.featureDeleted, self._on_deleted),
            (layer.editCommandEnded, self._end),
            (layer.beforeCommitChanges, self._forget),
        ]

    def _begin(self, *_: Any) -> None:
        buffer = self._layer.editBuffer()
        self._added, self._reshaped = [], []
        if buffer is not None:
            self._earlier = {fid: feature.geometry() for fid, feature in buffer.addedFeatures().items()}
            self._earlier.update(buffer.changedGeometries())

    def _on_reshaped(self, fid: int, _geometry: Any) -> None:
        self._reshaped.append(fid)

    def _on_added(self, fid: int) -> None:
        if fid in self._origins and fid not in self._copies:  # the split is redone
            self._copy_children(fid)
        else:
            self._added.append(fid)

    def _on_deleted(self, fid: int) -> None:
        """Each layer has its own undo stack, so undoing a split would leave the copies behind."""
        for children, copy in self._copies.pop(fid, ()):
            if children.isEditable() and children.getFeature(copy).isValid():
                children.deleteFeature(copy)

    def _forget(self, *_: Any) -> None:
        """Saving gives every new feature another fid, which QGIS announces as deleting and adding it."""
        self._origins, self._copies = {}, {}

    def _end(self) -> None:
        for fid in self._added if self._reshaped else ():
            part = self._layer.getFeature(fid)
            origin = max(self._candidates(part), key=lambda line: _likeness(line, part), default=None)
            if origin is not None:
                self._origins[fid] = origin.id()
                self._copy_children(fid)
        self._added, self._reshaped = [], []

    def _candidates(self, part: Any) -> Iterator[Any]:
        """The reshaped features that covered `part` before."""
        inside = part.geometry().pointOnSurface()
        if part.geometry().constGet() is not None and part.geometry().constGet().dimension() == 1:
            inside = part.geometry().interpolate(part.geometry().length() / 2)
        for fid in dict.fromkeys(self._reshaped):
            before = self._earlier.get(fid) or self._saved_geometry(fid)
            if 0 <= before.distance(inside) <= _ON_THE_LINE:
                yield self._layer.getFeature(fid)

    def _saved_geometry(self, fid: int) -> Any:
        saved = self._layer.dataProvider().getFeatures(QgsFeatureRequest(fid))
        return next((feature.geometry() for feature in saved), QgsGeometry())

    def _copy_children(self, fid: int) -> None:
        origin, part = self._layer.getFeature(self._origins[fid]), self._layer.getFeature(fid)
        copies = self._copies[fid] = []
        for relation in self._relations:
            children = relation.referencingLayer()
            ((column, key),) = relation.fieldPairs().items()
            # A child with a geometry of its own stays where it is.
            if children is None or children.isSpatial() or list(relation.getRelatedFeatures(part)):
                continue
            for child in list(relation.getRelatedFeatures(origin)):
                values = {**dict(enumerate(child.attributes())), children.fields().indexOf(column): part[key]}
                children.startEditing()
                children.addFeature(QgsVectorLayerUtils.createFeature(children, QgsGeometry(), values))
                copies.append((children, min(children.editBuffer().addedFeatures())))


def _likeness(line: Any, part: Any) -> int:
    return sum(ours == theirs for ours, theirs in zip(line.attributes(), part.attributes()))
